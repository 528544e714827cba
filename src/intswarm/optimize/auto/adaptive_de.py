"""Differential evolution with success-based adaptation of the scale and crossover rate, and a shrinking population.

The method follows the ideas of Tanabe and Fukunaga's L-SHADE, without the archive of replaced parents. It is not a
replication of L-SHADE.
"""

import math
from typing import NamedTuple

import numpy as np
from numpy.random import Generator

from intswarm.algorithms.de import three_others
from intswarm.algorithms.operators.placement import clip, draw_uniforms, random_index, sample_uniformly
from intswarm.algorithms.operators.swarm import Swarm, set_global_best, set_personal_best
from intswarm.engine.jit import compiled, kernel
from intswarm.engine.problem import Array, Domain
from intswarm.engine.run import Run, copy
from intswarm.engine.score import Score, beats, violation_of
from intswarm.optimize.auto.archive import Archive, evaluate_once, is_done

FINAL_SIZE = 6
TOURNAMENT = 6  # a parent is pulled towards the best of this many random members
LEARNING_RATE = 0.03  # for each success
PATIENCE = 40  # a population has stalled after this many generations without improvement, plus one per variable
SLACK_SPAN = 0.7  # the share of the evaluations over which the tolerated violation falls to 0


class Strategy(NamedTuple):
    crossover: float  # the mean rate at the start
    on_lattice: bool  # else discrete genes stay real, and are rounded only to be evaluated
    slack: float  # the violation tolerated at the start, as a share of the violation of a good first member


@kernel
def outranks(score: Score, other: Score, slack: float) -> bool:
    """Return whether `score` beats `other` by Deb's rule, when all violations up to `slack` count as equal."""
    return beats(complex(max(score.real, slack), score.imag), complex(max(other.real, slack), other.imag))


@kernel
def tournament_winner(swarm: Swarm, size: int, slack: float, rng: Generator) -> int:
    winner = random_index(size, rng)
    for _ in range(TOURNAMENT - 1):
        rival = random_index(size, rng)
        winner = rival if outranks(swarm.best_score[rival], swarm.best_score[winner], slack) else winner
    return winner


@kernel
def make_offspring(
    domain: Domain, swarm: Swarm, i: int, others: tuple[int, int, int], scale: float, crossover: float
) -> None:
    """Make parent i's offspring by DE/current-to-pbest/1/bin, with a draw for each gene from `swarm.draws`.

    A gene that would leave the search bounds goes halfway from the parent to the bound instead.
    """
    plus, minus, elite = swarm.best[others[0]], swarm.best[others[1]], swarm.best[others[2]]
    parent, offspring, draws = swarm.best[i], swarm.position[i], swarm.draws[0]
    for j in range(len(parent)):
        mutant = parent[j] + scale * (elite[j] - parent[j]) + scale * (plus[j] - minus[j])
        wall = clip(mutant, domain.lower[j], domain.upper[j])
        gene = (
            mutant
            if (wall == mutant) | domain.discrete[j] & (abs(wall - mutant) < 0.5)
            else parent[j] + (wall - parent[j]) / 2
        )
        offspring[j] = clip(gene, domain.lower[j], domain.upper[j]) if draws[j] < crossover else parent[j]


@kernel
def round_at_random(domain: Domain, position: Array, draws: Array) -> None:
    """Round each discrete variable up with a probability equal to its fractional part, and otherwise down.

    A short step thus takes effect rarely, instead of always being lost.
    """
    for j in range(len(position)):
        position[j] = min(np.floor(position[j] + draws[j]), domain.upper[j]) if domain.discrete[j] else position[j]


@kernel
def drop_worst(swarm: Swarm, size: int, slack: float) -> None:
    """Put the last of `size` members in the place of the worst."""
    worst = 0
    for i in range(size):
        worst = i if outranks(swarm.best_score[worst], swarm.best_score[i], slack) else worst
    copy(swarm.best[size - 1], swarm.best[worst])
    swarm.best_score[worst] = swarm.best_score[size - 1]


@kernel
def select(swarm: Swarm, i: int, slack: float) -> bool:
    """Keep the offspring unless it is worse than its parent, and return whether the offspring is strictly better."""
    score = swarm.score[i]
    improves = outranks(score, swarm.best_score[i], slack)
    if not outranks(swarm.best_score[i], score, slack):
        set_personal_best(swarm, i)
    if not beats(swarm.global_best_score[0], score):
        set_global_best(swarm, swarm.position[i], score)
    return improves


@compiled
def evolve(
    run: Run, archive: Archive, swarm: Swarm, incumbent: Array, strategy: Strategy, until: int, rng: Generator
) -> None:
    """Evolve a new population until the run has made `until` evaluations, or the population stalls.

    `incumbent`, unless it is empty, becomes one member of the population.
    """
    domain, (first_size, dimension) = run.domain, swarm.position.shape
    start, size, stalled, mean_scale, mean_crossover = run.state.evaluations, first_size, 0, 0.6, strategy.crossover
    for i in range(size):
        sample_uniformly(domain, swarm.position[i], rng)
        if i == 0:
            copy(incumbent, swarm.position[i])
        swarm.score[i] = evaluate_once(run, archive, swarm.position[i])
        select(swarm, i, 0.0)
    violation = violation_of(swarm.best_score[tournament_winner(swarm, size, 0.0, rng)])
    first_slack = strategy.slack * violation if math.isfinite(violation) else 0.0

    while stalled < PATIENCE + dimension and not is_done(run, until):
        before, leading = run.state.evaluations, swarm.global_best_score[0]
        left = (until - before) / (until - start)
        slack = first_slack * max(0.0, 1 - (1 - left) / SLACK_SPAN) ** 4
        while size > FINAL_SIZE + left * (first_size - FINAL_SIZE) + 1:
            drop_worst(swarm, size, slack)
            size -= 1
        for i in range(size):
            scale = clip(mean_scale + 0.1 * math.tan(math.pi * (rng.random() - 0.5)), 0.1, 1.0)
            crossover = clip(mean_crossover + 0.5 * (rng.random() - 0.5), 0.0, 1.0)
            plus, minus, _ = three_others(i, size, rng)
            draw_uniforms(swarm.draws[0], rng)
            swarm.draws[0, random_index(dimension, rng)] = -1.0  # one gene always changes
            make_offspring(
                domain, swarm, i, (plus, minus, tournament_winner(swarm, size, slack, rng)), scale, crossover
            )
            if strategy.on_lattice:
                draw_uniforms(swarm.draws[1], rng)
                round_at_random(domain, swarm.position[i], swarm.draws[1])
            swarm.score[i] = evaluate_once(run, archive, swarm.position[i])
            if select(swarm, i, slack):
                mean_scale += LEARNING_RATE * scale / mean_scale * (scale - mean_scale)  # favours long steps
                mean_crossover += LEARNING_RATE * (crossover - mean_crossover)
        if 10 * (run.state.evaluations - before) < size:  # nearly all were repeats
            break
        stalled = 0 if slack > 0 or beats(swarm.global_best_score[0], leading) else stalled + 1
