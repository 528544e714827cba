"""A population with a memory: each member's best point, and the best of all."""

from typing import NamedTuple

import numpy as np
from numpy.random import Generator

from intswarm.algorithms.operators.placement import Rounding, Walls, apply_walls, round_position, scatter
from intswarm.engine.jit import kernel
from intswarm.engine.options import Choice, Options, Size
from intswarm.engine.problem import Array
from intswarm.engine.run import Run, copy, evaluate
from intswarm.engine.score import WORST, Score, beats


class Updating(Choice):
    DEFERRED = 0  # bests change once per sweep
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
    leader: Array  # p_g
    leader_score: Array  # of length 1
    draws: Array  # scratch for the random factors of one move: r1 and r2, a row each


def new_swarm(size: int, dimension: int) -> Swarm:
    position, velocity, best = np.zeros((3, size, dimension))
    score, best_score = np.full((2, size), WORST)
    leader, leader_score = np.zeros(dimension), np.full(1, WORST)
    return Swarm(position, velocity, score, best, best_score, leader, leader_score, np.zeros((2, dimension)))


@kernel
def replaces(score: Score, incumbent: Score, ties: Ties) -> bool:
    return beats(score, incumbent) or (ties == Ties.REPLACE and score == incumbent)


@kernel
def make_best(swarm: Swarm, i: int) -> None:
    copy(swarm.position[i], swarm.best[i])
    swarm.best_score[i] = swarm.score[i]


@kernel
def make_leader(swarm: Swarm, position: Array, score: Score) -> None:
    copy(position, swarm.leader)
    swarm.leader_score[0] = score


@kernel
def remember(swarm: Swarm, i: int, ties: Ties) -> None:
    """Update particle i's best, and the swarm's, with its current position."""
    if replaces(swarm.score[i], swarm.best_score[i], ties):
        make_best(swarm, i)
        if replaces(swarm.score[i], swarm.leader_score[0], ties):
            make_leader(swarm, swarm.position[i], swarm.score[i])


@kernel
def remember_first(swarm: Swarm, i: int) -> None:
    """A particle's first position is its best, however bad."""
    make_best(swarm, i)
    if i == 0 or beats(swarm.score[i], swarm.leader_score[0]):
        make_leader(swarm, swarm.position[i], swarm.score[i])


@kernel
def populate(run: Run, swarm: Swarm, rounding: Rounding, rng: Generator) -> None:
    """Place and evaluate the first population."""
    for i in range(len(swarm.position)):
        scatter(run.domain, swarm.position[i], rng)
        round_position(run.domain, swarm.position[i], rounding)
        swarm.score[i] = evaluate(run, swarm.position[i])
        remember_first(swarm, i)


@kernel
def land(run: Run, swarm: Swarm, i: int, rounding: int, options: SwarmOptions, rng: Generator) -> None:
    """What follows every move: the walls, rounding and the evaluation."""
    position = swarm.position[i]
    apply_walls(run.domain, position, swarm.velocity[i], swarm.best[i], options.walls, rng)
    round_position(run.domain, position, rounding)
    swarm.score[i] = evaluate(run, position)
    if options.updating == Updating.IMMEDIATE:
        remember(swarm, i, options.ties)


@kernel
def end_sweep(swarm: Swarm, options: SwarmOptions) -> None:
    if options.updating == Updating.DEFERRED:
        for i in range(len(swarm.position)):
            remember(swarm, i, options.ties)
