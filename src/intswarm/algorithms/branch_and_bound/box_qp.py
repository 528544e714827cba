"""The quadratic subproblem of SQP: minimise g'd + d'Bd/2 subject to bounds, by a primal active-set method.

The linear algebra is written out, because the last bits of a BLAS result depend on the processor.
"""

import math
from typing import NamedTuple

import numpy as np

from intswarm.engine.jit import kernel
from intswarm.engine.problem import Array


class BoxQp(NamedTuple):
    hessian: Array  # B, positive definite
    gradient: Array  # g
    lower: Array  # bounds on the step
    upper: Array
    step: Array  # d, the solution
    multipliers: Array  # g + B d
    is_held: Array  # the active set: whether each variable is held at a bound
    free: Array  # the indices of the variables that are not held
    factor: Array  # the Cholesky factor of the free variables' block of B
    newton: Array  # the free variables' step to the minimum on the current face


def new_box_qp(n: int) -> BoxQp:
    gradient, lower, upper, step, multipliers, newton = np.zeros((6, n))
    sets = np.zeros(n, dtype=bool), np.zeros(n, dtype=np.int64)
    return BoxQp(np.eye(n), gradient, lower, upper, step, multipliers, *sets, np.zeros((n, n)), newton)


@kernel
def dot(first: Array, second: Array) -> float:
    total = 0.0
    for j in range(len(first)):
        total += first[j] * second[j]
    return total


@kernel
def _newton_on_face(qp: BoxQp) -> int:
    """Fill `free` and `newton`, and return how many variables are free."""
    count, factor, p = 0, qp.factor, qp.newton
    for j in range(len(qp.step)):
        if not qp.is_held[j]:
            qp.free[count] = j
            count += 1
    for a in range(count):
        for b in range(a + 1):
            rest = qp.hessian[qp.free[a], qp.free[b]] - dot(factor[a, :b], factor[b, :b])
            factor[a, b] = math.sqrt(max(rest, 1e-30)) if a == b else rest / factor[b, b]
        p[a] = (-qp.multipliers[qp.free[a]] - dot(factor[a, :a], p[:a])) / factor[a, a]
    for a in range(count - 1, -1, -1):
        for b in range(a + 1, count):
            p[a] -= factor[b, a] * p[b]
        p[a] /= factor[a, a]
    return count


@kernel
def _advance(qp: BoxQp, count: int) -> bool:
    """Follow the Newton step as far as the bounds allow, and return whether a bound stopped the step."""
    share, blocking, wall = 1.0, -1, 0.0
    for a in range(count):
        j = qp.free[a]
        bound = qp.upper[j] if qp.newton[a] > 0 else qp.lower[j]
        room = (bound - qp.step[j]) / qp.newton[a]
        if qp.newton[a] != 0 and room < share:
            share, blocking, wall = room, j, bound
    for a in range(count):
        qp.step[qp.free[a]] += share * qp.newton[a]
    if blocking >= 0:
        qp.step[blocking], qp.is_held[blocking] = wall, True
    for j in range(len(qp.step)):
        qp.multipliers[j] = qp.gradient[j] + dot(qp.hessian[j], qp.step)
    return blocking >= 0


@kernel
def _release(qp: BoxQp) -> bool:
    """Free the held variable whose multiplier points inwards most strongly, and return whether there was one."""
    chosen, strongest = -1, 0.0
    for j in range(len(qp.step)):
        pull = -qp.multipliers[j] if qp.step[j] == qp.lower[j] else qp.multipliers[j]
        if qp.is_held[j] and qp.lower[j] < qp.upper[j] and pull > strongest:
            chosen, strongest = j, pull
    if chosen >= 0:
        qp.is_held[chosen] = False
    return chosen >= 0


@kernel
def solve_box_qp(qp: BoxQp) -> None:
    for j in range(len(qp.step)):
        qp.step[j], qp.multipliers[j] = min(max(0.0, qp.lower[j]), qp.upper[j]), qp.gradient[j]
        qp.is_held[j] = qp.step[j] == qp.lower[j] or qp.step[j] == qp.upper[j]
    _advance(qp, 0)
    for _ in range(10 * len(qp.step)):  # bounded, since rounding errors could make the active set cycle
        if not _advance(qp, _newton_on_face(qp)) and not _release(qp):
            return
