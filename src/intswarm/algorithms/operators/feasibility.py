"""Feasible integer points from black-box constraints alone: a first one, many more, and one near a given point."""

import numpy as np

from intswarm.algorithms.operators.placement import Rounding, clip, larger_magnitude
from intswarm.algorithms.operators.swarm import Swarm, Ties, init_population, update_bests
from intswarm.algorithms.operators.velocity import RandomFactors, draw_factors, next_velocity
from intswarm.engine.jit import kernel
from intswarm.engine.problem import Array
from intswarm.engine.run import Run, copy, evaluate, exhausted, next_generation
from intswarm.engine.score import Score, beats, is_feasible
from intswarm.engine.stream import Rng

# Clerc's constriction, as an inertia and a pull.
_INERTIA, _PULL = 0.7298, 1.49618
_RESTART_AFTER = 30  # sweeps that bring no less violation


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
    """Let a swarm minimise the violation.

    The point is the run's best; with none in so many evaluations, the run ends.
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
    """The integer point nearest to that share of the way."""
    for j in range(len(point)):
        point[j] = np.rint(start[j] + share * (end[j] - start[j]))


@kernel
def bisect(run: Run, inside: Array, inside_score: Score, position: Array, outside: Array) -> Score:
    """Pull an infeasible position back towards a feasible point, as little as bisection finds. `outside` is scratch."""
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
    """Koziel and Michalewicz's homomorphous mapping of y in [-1, 1]^n to a feasible point. It overwrites y.

    y's direction picks a ray from the base point to the box, and its largest component how far to go along the ray's
    feasible parts. These need not be connected: they are found by scoring as many even steps as `probes` has room for.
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
