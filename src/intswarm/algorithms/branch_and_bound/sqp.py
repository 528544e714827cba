"""Sequential quadratic programming (SQP) with bounds and finite-difference gradients.

Laskari et al. do not name their solver, so there are two here. The first is the textbook method. The second follows,
from memory and a description, how MATLAB's Optimization Toolbox worked around 1998.
"""

import math
from typing import NamedTuple

import numpy as np

from intswarm.algorithms.branch_and_bound.box_qp import BoxQp, dot, new_box_qp, solve_box_qp
from intswarm.engine.jit import kernel
from intswarm.engine.primitives import rarely
from intswarm.engine.problem import Array
from intswarm.engine.run import Run, call_objective, copy, exhausted, keep_if_best

EPS = 2.0**-52


class Sqp(NamedTuple):
    x: Array
    lower: Array
    upper: Array
    qp: BoxQp
    previous: Array  # x before the last step
    offsets: Array  # the step sizes of the finite differences
    s: Array  # the last step
    y: Array  # the change in the gradient over the last step
    bs: Array  # B s


def new_sqp(n: int) -> Sqp:
    x, lower, upper, *vectors = np.zeros((8, n))
    return Sqp(x, lower, upper, new_box_qp(n), *vectors)


@kernel
def _is_integer(x: Array) -> bool:
    is_integer = True
    for j in range(len(x)):
        is_integer &= x[j] == np.floor(x[j])
    return is_integer


@kernel
def relaxed_value(run: Run, x: Array) -> float:
    """Return the objective value at an unrounded point. The evaluation counts, but does not change the incumbent.

    A run that ends at its first success also ends here, if the point happens to be an integer point at the goal.
    """
    if exhausted(run):
        return math.inf
    copy(x, run.point)
    value = call_objective(run)
    if rarely(run.state.ends_at_success != 0) and value <= run.state.goal and _is_integer(x):
        keep_if_best(run, x, value, 0.0)
    return value


@kernel
def _start(run: Run, sqp: Sqp) -> float:
    sqp.qp.hessian.fill(0.0)
    for j in range(len(sqp.x)):
        sqp.qp.hessian[j, j] = 1.0
    return relaxed_value(run, sqp.x)


@kernel
def _differentiate(run: Run, sqp: Sqp, value: float) -> None:
    """Estimate the gradient by forward differences, and set s and y. A variable with an offset of 0 gets slope 0."""
    x, gradient = sqp.x, sqp.qp.gradient
    for j in range(len(x)):
        slope, here = 0.0, x[j]
        if sqp.offsets[j] != 0:
            x[j] += sqp.offsets[j]
            slope, x[j] = (relaxed_value(run, x) - value) / sqp.offsets[j], here
        sqp.s[j], sqp.y[j], gradient[j] = here - sqp.previous[j], slope - gradient[j], slope


@kernel
def _bfgs_update(sqp: Sqp) -> None:
    hessian, s, y, bs = sqp.qp.hessian, sqp.s, sqp.y, sqp.bs
    for i in range(len(s)):
        bs[i] = dot(hessian[i], s)
    curvature, expected = dot(y, s), dot(s, bs)
    if curvature > EPS and expected > 0:
        for i in range(len(s)):
            for j in range(len(s)):
                hessian[i, j] += y[i] * y[j] / curvature - bs[i] * bs[j] / expected


@kernel
def _find_direction(sqp: Sqp) -> float:
    """Solve the subproblem for d, and return g'd."""
    for j in range(len(sqp.x)):
        sqp.qp.lower[j], sqp.qp.upper[j] = sqp.lower[j] - sqp.x[j], sqp.upper[j] - sqp.x[j]
    solve_box_qp(sqp.qp)
    copy(sqp.x, sqp.previous)
    return dot(sqp.qp.gradient, sqp.qp.step)


@kernel
def _value_along(run: Run, sqp: Sqp, length: float) -> float:
    for j in range(len(sqp.x)):
        sqp.x[j] = sqp.previous[j] + length * sqp.qp.step[j]
    return relaxed_value(run, sqp.x)


@kernel
def _damp(sqp: Sqp) -> None:
    """Apply Powell's damping: move y towards B s until the curvature y's is at least a fifth of s'Bs."""
    for i in range(len(sqp.s)):
        sqp.bs[i] = dot(sqp.qp.hessian[i], sqp.s)
    curvature, expected = dot(sqp.y, sqp.s), dot(sqp.s, sqp.bs)
    if curvature < 0.2 * expected:
        weight = 0.8 * expected / (expected - curvature)
        for j in range(len(sqp.s)):
            sqp.y[j] = weight * sqp.y[j] + (1 - weight) * sqp.bs[j]


@kernel
def solve_by_textbook(run: Run, sqp: Sqp, tolerance: float, iterations: int) -> tuple[float, bool]:
    """Minimise by damped BFGS with Armijo's rule. Return the value at `sqp.x`, and whether the solver converged."""
    value = _start(run, sqp)
    for iteration in range(iterations):
        for j in range(len(sqp.x)):
            sqp.offsets[j] = math.sqrt(EPS) * max(1.0, abs(sqp.x[j])) if sqp.lower[j] < sqp.upper[j] else 0.0
        _differentiate(run, sqp, value)
        if iteration:
            _damp(sqp)
            _bfgs_update(sqp)
        slope, length = _find_direction(sqp), 1.0
        if not -slope >= tolerance:
            return value, True
        trial = _value_along(run, sqp, length)
        while not trial <= value + 1e-4 * length * slope:
            # Backtrack to the minimum of the interpolating parabola, kept within 0.1 to 0.5 of the last length.
            length *= min(0.5, max(0.1, -slope * length / (2 * (trial - value - slope * length))))
            if not length > 1e-12 or exhausted(run):
                copy(sqp.previous, sqp.x)
                return value, True
            trial = _value_along(run, sqp, length)
        value, gain = trial, value - trial
        if gain < tolerance:
            return value, True
    return value, False


@kernel
def _force_curvature(sqp: Sqp) -> None:
    """Make the curvature y's positive as the old MATLAB toolbox did.

    The components of y that contribute most negatively are halved, and then multiples of s are added.
    """
    s, y, push, size = sqp.s, sqp.y, sqp.bs, 0.0
    while -math.inf < dot(y, s) < -1e-5:
        least = 0
        for j in range(len(s)):
            least = j if y[j] * s[j] < y[least] * s[least] else least
        y[least] /= 2
    for j in range(len(s)):
        size += dot(sqp.qp.hessian[j], sqp.qp.hessian[j])
        push[j] = 2 * s[j] if y[j] * s[j] <= EPS else 0.0
    if dot(push, push) == 0:
        for j in range(len(s)):
            push[j] = 1e-5 * np.sign(s[j])
    weight = 0.01
    while dot(y, s) < EPS * math.sqrt(size) and weight < 1 / EPS:
        for j in range(len(s)):
            y[j] += weight * push[j]
        weight *= 2


@kernel
def _offset_for(slope: float) -> float:
    offset = -1e-8 / (slope + EPS)
    return math.copysign(min(max(abs(offset), 1e-8), 0.1), offset)


@kernel
def solve_as_in_1998(run: Run, sqp: Sqp, tolerance: float) -> tuple[float, bool]:
    """Minimise as the old MATLAB toolbox did. Return the value at `sqp.x`, and whether the solver converged.

    This solver also differentiates with respect to fixed variables. Once its evaluation count exceeds 100 n, the solver
    undoes the last step and gives up.
    """
    qp, limit, length, is_first = sqp.qp, run.state.evaluations + 100 * len(sqp.x), 1.0, True
    value = _start(run, sqp)
    sqp.offsets.fill(_offset_for(10.0))
    while True:
        _differentiate(run, sqp, value)
        if not is_first:
            for j in range(len(sqp.x)):
                sqp.offsets[j] = _offset_for(qp.gradient[j] - qp.multipliers[j])
            if dot(sqp.y, sqp.s) < 1e-3 * length * length:
                _force_curvature(sqp)
            _bfgs_update(sqp)
        slope, length, is_first, before = _find_direction(sqp), 1.0, False, value
        if run.state.evaluations < limit:
            value = _value_along(run, sqp, length)
        while value > before and run.state.evaluations < limit and not exhausted(run):
            length = length / 2 if length / 2 >= 1e-4 else -length / 2
            value = _value_along(run, sqp, length)
        limit -= 1  # an iteration counts as one more evaluation
        longest = 0.0
        for j in range(len(sqp.x)):
            longest = max(longest, abs(qp.step[j]))
        if longest < 2 * tolerance or abs(slope) < 2 * tolerance:
            return value, True
        if run.state.evaluations > limit or exhausted(run):
            copy(sqp.previous, sqp.x)
            return before, False
