"""Whether a limit is exceeded only because floats round, as 0.3 is by 0.1 + 0.2."""

import math

from numba.extending import register_jitable

from intswarm.engine.problem import Array

RELATIVE = 1e-13  # some hundreds of units in the last place, which a sum of thousands of terms can lose
LARGEST = 1e-3  # so that whole numbers are compared exactly, however large they are
LARGEST_RESIDUE = 1e-9
RESIDUE_BITS = 10


def allowance(size: float) -> float:
    """Return the rounding error that is tolerated among numbers of the given size."""
    return min(RELATIVE * size, LARGEST)


@register_jitable
def is_rounding_error(excess: float, limit: float, matrix: Array, row: int, x: Array) -> bool:
    """Return whether a constraint exceeds its limit only through floating-point rounding.

    `excess` must lie between 0 and LARGEST. The matrix has no rows if the constraint is not linear.
    """
    terms = 0.0
    if len(matrix):
        for j in range(len(x)):
            terms += abs(matrix[row, j] * x[j])
    if terms or limit:
        return excess <= RELATIVE * terms or excess <= RELATIVE * abs(limit)
    # Nothing tells the size of the terms. But what is left when they cancel has few significant bits, and a value that
    # is merely in small units has all 53.
    return excess <= LARGEST_RESIDUE and math.frexp(excess)[0] * 2**RESIDUE_BITS % 1 == 0
