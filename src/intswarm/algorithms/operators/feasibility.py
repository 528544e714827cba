"""Operators that find feasible integer points when the constraints are a black box.

They find a first feasible point, map random points to feasible ones, and repair an infeasible point.
"""

import numpy as np

from intswarm.algorithms.operators.placement import Rounding, clip, larger_magnitude
from intswarm.algorithms.operators.swarm import Swarm, Ties, init_population, update_bests
from intswarm.algorithms.operators.velocity import RandomFactors, draw_factors, next_velocity
from intswarm.engine.jit import kernel
from intswarm.engine.problem import Array
from intswarm.engine.run import Run, copy, evaluate, exhausted, next_generation
from intswarm.engine.score import Score, beats, is_feasible
from intswarm.engine.stream import Rng

# Clerc's constriction, written as an inertia weight and an acceleration coefficient.
_INERTIA, _PULL = 0.7298, 1.49618
_RESTART_AFTER = 30  # iterations in a row without a smaller violation


@kernel
def _sweep_down_the_violation(run: Run, swarm: Swarm, rng: Rng) -> None:
    lower, upper, r = run.domain.lower, run.domain.upper, swarm.draws
    for i in range(len(swarm.position)):
        x, v, best = swarm.position[i], swarm.velocity[i], swarm.best[i]
        draw_factors(r, RandomFactors.PER_COMPONENT, rng)
        for j in range(len(x)):
            v[j] = next_velocity(_INERTIA, v[j], x[j], best[j], swarm.global_best[j], _PULL * r[0, j], _PULL * r[1, j])
            x[j] = clip(x[j] + v[j], lower[j], upper[j])
        swarm.score[i] = evaluate(run, x)
        update_bests(swarm, i, Ties.REPLACE)


@kernel
def find_feasible_point(run: Run, swarm: Swarm, evaluations: int, rng: Rng) -> bool:
    """Minimise the constraint violation with a particle swarm, and return whether a feasible point was found.

    The point found is the run's best point. If there is none after the given number of evaluations, the run ends.
    """
    stalled = _RESTART_AFTER
    while not (is_feasible(run.state.best_score) or exhausted(run) or run.state.evaluations >= evaluations):
        before = swarm.global_best_score[0]
        if stalled >= _RESTART_AFTER:
            swarm.velocity.fill(0.0)
            init_population(run, swarm, Rounding.AT_EVALUATION, rng)
            stalled = 0
        else:
            _sweep_down_the_violation(run, swarm, rng)
            stalled = 0 if beats(swarm.global_best_score[0], before) else stalled + 1
    if not is_feasible(run.state.best_score):
        run.state.stopped = True
        next_generation(run, swarm.position)
    return is_feasible(run.state.best_score)


@kernel
def between(start: Array, end: Array, share: float, point: Array) -> None:
    """Set `point` to the integer point nearest to the given share of the way from `start` to `end`."""
    for j in range(len(point)):
        point[j] = np.rint(start[j] + share * (end[j] - start[j]))


@kernel
def bisect(run: Run, inside: Array, inside_score: Score, position: Array, outside: Array) -> Score:
    """Move an infeasible position towards the feasible point `inside`, and return the new score.

    The position moves no further than bisection finds necessary. `outside` is scratch space.
    """
    copy(position, outside)
    length = 0.0
    for j in range(len(position)):
        length = larger_magnitude(length, outside[j] - inside[j])
    low, high, score = 0.0, 1.0, inside_score
    while (high - low) * length > 1:
        middle = (low + high) / 2
        between(inside, outside, middle, position)
        probed = evaluate(run, position)
        if is_feasible(probed):
            low, score = middle, probed
        else:
            high = middle
    between(inside, outside, low, position)
    return score


@kernel
def map_from_cube(run: Run, base: Array, base_score: Score, y: Array, position: Array, probes: Array) -> Score:
    """Map y in [-1, 1]^n to a feasible position, and return the score of that position.

    This is Koziel and Michalewicz's homomorphous mapping. The direction of y picks a ray from the base point to the
    search bounds, and the largest component of y decides how far to go along the ray's feasible parts. Those parts need
    not be connected: they are found by evaluating as many evenly spaced points as `probes` has room for. The function
    overwrites y.
    """
    lower, upper = run.domain.lower, run.domain.upper
    reach = 0.0
    for j in range(len(y)):
        reach = larger_magnitude(reach, y[j])
    for j in range(len(y)):
        direction = y[j] / reach if reach > 0 else 0.0
        y[j] = (lower[j] + upper[j]) / 2 + direction * (upper[j] - lower[j]) / 2
    steps, feasible = len(probes) - 1, 1
    probes[0] = base_score
    for k in range(1, steps + 1):
        between(base, y, k / steps, position)
        probes[k] = evaluate(run, position)
        if is_feasible(probes[k]):
            feasible += 1
    chosen = 0
    for _ in range(min(int(reach * feasible), feasible - 1)):
        chosen += 1
        while not is_feasible(probes[chosen]):
            chosen += 1
    between(base, y, chosen / steps, position)
    return probes[chosen]


@kernel
def draw_in_cube(y: Array, rng: Rng) -> None:
    for j in range(len(y)):
        y[j] = 2 * rng.random() - 1
