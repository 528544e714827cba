"""DS, the discrete move of Sun and Gao (2019), section 2.3.

DS is a roulette wheel that favours the values of the personal and global best positions. The paper lays out an interval
for every value. All but two intervals are equally wide, so none is stored here, and a draw takes the same time for any
number of values.
"""

import numpy as np

from intswarm.engine.jit import kernel
from intswarm.engine.options import Choice


class Agreement(Choice):
    """The weight of a value that the personal and the global best position share."""

    PRODUCT = 0  # c3 c4
    SOCIAL = 1  # c3
    COGNITIVE = 2  # c4


class Overflow(Choice):
    """What happens if the favoured intervals alone are wider than 1, as with two values."""

    RESCALE = 0
    CUT = 1  # what lies beyond 1 is never drawn


@kernel
def joint_weight(social: float, cognitive: float, agreement: Agreement) -> float:
    if agreement == Agreement.PRODUCT:
        return social * cognitive
    return social if agreement == Agreement.SOCIAL else cognitive


@kernel
def roulette(
    r: float, count: float, first: tuple[float, float], second: tuple[float, float], overflow: Overflow
) -> float:
    """Return the index, among `count` values, of the roulette interval that contains r.

    `first` and `second` are the favoured (index, weight) pairs, in rising order of index. If both pairs have the same
    index, only the first weight counts.
    """
    (low, low_weight), (high, high_weight) = first, second
    low_width, high_width = low_weight / count, 0.0 if low == high else high_weight / count
    others = count - (1 if low == high else 2)
    spare = max(1 - low_width - high_width, 0.0) if others else 0.0
    width = spare / others if others else 0.0  # the rest share what is left, as in the worked example
    total = low_width + high_width + spare
    r *= total if overflow == Overflow.RESCALE else min(total, 1.0)

    low_start = low * width
    high_start = low_start + low_width + max(high - low - 1, 0.0) * width
    if r < low_start:
        return np.floor(r / width)
    if r < low_start + low_width:
        return low
    if r < high_start:
        return low + 1 + np.floor((r - low_start - low_width) / width)
    if r < high_start + high_width or width == 0:
        return high
    return min(high + 1 + np.floor((r - high_start - high_width) / width), count - 1)
