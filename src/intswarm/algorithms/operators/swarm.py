"""A population that remembers each member's personal best position and the global best position."""

from typing import NamedTuple

import numpy as np

from intswarm.algorithms.operators.placement import Rounding, Walls, apply_walls, round_position, sample_uniformly
from intswarm.engine.jit import kernel
from intswarm.engine.options import Choice, Options, Size
from intswarm.engine.problem import Array
from intswarm.engine.run import Run, copy, evaluate
from intswarm.engine.score import WORST, Score, beats
from intswarm.engine.stream import Rng


class Updating(Choice):
    DEFERRED = 0  # the best positions are updated once per iteration
    IMMEDIATE = 1  # after every evaluation


class Ties(Choice):
    KEEP = 0  # only a strictly better point replaces a best
    REPLACE = 1


class SwarmOptions(Options):
    size: Size = 40
    rounding: Rounding = Rounding.AT_EVALUATION
    walls: Walls = Walls.BOUNCE
    updating: Updating = Updating.DEFERRED
    ties: Ties = Ties.KEEP


class Swarm(NamedTuple):
    position: Array  # x, a row per particle
    velocity: Array  # v
    score: Array
    best: Array  # p_i
    best_score: Array
    global_best: Array  # p_g
    global_best_score: Array  # of length 1
    draws: Array  # scratch for the random factors of one move: r1 and r2, a row each


def new_swarm(size: int, dimension: int) -> Swarm:
    position, velocity, best = np.zeros((3, size, dimension))
    score, best_score = np.full((2, size), WORST)
    global_best, global_best_score = np.zeros(dimension), np.full(1, WORST)
    return Swarm(position, velocity, score, best, best_score, global_best, global_best_score, np.zeros((2, dimension)))


@kernel
def replaces(score: Score, incumbent: Score, ties: Ties) -> bool:
    return beats(score, incumbent) or (ties == Ties.REPLACE and score == incumbent)


@kernel
def set_personal_best(swarm: Swarm, i: int) -> None:
    copy(swarm.position[i], swarm.best[i])
    swarm.best_score[i] = swarm.score[i]


@kernel
def set_global_best(swarm: Swarm, position: Array, score: Score) -> None:
    copy(position, swarm.global_best)
    swarm.global_best_score[0] = score


@kernel
def update_bests(swarm: Swarm, i: int, ties: Ties) -> None:
    """Update particle i's personal best, and the global best, with the particle's current position."""
    if replaces(swarm.score[i], swarm.best_score[i], ties):
        set_personal_best(swarm, i)
        if replaces(swarm.score[i], swarm.global_best_score[0], ties):
            set_global_best(swarm, swarm.position[i], swarm.score[i])


@kernel
def init_bests(swarm: Swarm, i: int) -> None:
    """Make particle i's first position its personal best, whatever the score, and update the global best."""
    set_personal_best(swarm, i)
    if i == 0 or beats(swarm.score[i], swarm.global_best_score[0]):
        set_global_best(swarm, swarm.position[i], swarm.score[i])


@kernel
def takes_start(run: Run, swarm: Swarm) -> bool:
    """Make the user's starting point the first particle, and return whether there was a point to take.

    The point has been evaluated already. The result is True at most once in a run, and never in a paper's trials.
    """
    if not run.state.has_start:
        return False
    copy(run.best_position, swarm.position[0])
    swarm.score[0], run.state.has_start = run.state.best_score, 0
    return True


@kernel
def init_population(run: Run, swarm: Swarm, rounding: Rounding, rng: Rng) -> None:
    """Place and evaluate the first population."""
    for i in range(len(swarm.position)):
        if not takes_start(run, swarm):
            sample_uniformly(run.domain, swarm.position[i], rng)
            round_position(run.domain, swarm.position[i], rounding)
            swarm.score[i] = evaluate(run, swarm.position[i])
        init_bests(swarm, i)


@kernel
def repair_and_evaluate(run: Run, swarm: Swarm, i: int, rounding: int, options: SwarmOptions, rng: Rng) -> None:
    """Apply boundary handling and rounding to particle i after its move, and evaluate the particle.

    With immediate updating, the personal and global best positions are updated too.
    """
    position = swarm.position[i]
    apply_walls(run.domain, position, swarm.velocity[i], swarm.best[i], options.walls, rng)
    round_position(run.domain, position, rounding)
    swarm.score[i] = evaluate(run, position)
    if options.updating == Updating.IMMEDIATE:
        update_bests(swarm, i, options.ties)


@kernel
def update_deferred_bests(swarm: Swarm, options: SwarmOptions) -> None:
    if options.updating == Updating.DEFERRED:
        for i in range(len(swarm.position)):
            update_bests(swarm, i, options.ties)
