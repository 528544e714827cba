"""Differential evolution that learns its scale and crossover rate from its successes, and shrinks as it goes.

It follows the ideas of Tanabe and Fukunaga's L-SHADE, without the archive, and is no replication of it.
"""

import math

import numpy as np
from numpy.random import Generator

from intswarm.algorithms.de import three_others
from intswarm.algorithms.operators.ledger import Ledger, is_done, probe
from intswarm.algorithms.operators.placement import Rounding, clip, draw_uniforms, random_index, round_position, scatter
from intswarm.algorithms.operators.swarm import Swarm, make_best, make_leader
from intswarm.engine.jit import compiled, kernel
from intswarm.engine.problem import Array, Domain
from intswarm.engine.run import Run, copy
from intswarm.engine.score import beats

FINAL_SIZE = 6
TOURNAMENT = 6  # a parent is pulled towards the best of so many members
LEARNING_RATE = 0.03  # for each success
PATIENCE = 40  # generations without a better leader, besides one for each variable


@kernel
def tournament_winner(swarm: Swarm, size: int, rng: Generator) -> int:
    winner = random_index(size, rng)
    for _ in range(TOURNAMENT - 1):
        rival = random_index(size, rng)
        winner = rival if beats(swarm.best_score[rival], swarm.best_score[winner]) else winner
    return winner


@kernel
def breed(domain: Domain, swarm: Swarm, i: int, size: int, scale: float, crossover: float, rng: Generator) -> None:
    """DE/current-to-pbest/1/bin. A discrete gene is rounded at random, so that a short step is rare but not lost."""
    first, second, _ = three_others(i, size, rng)
    plus, minus, elite = swarm.best[first], swarm.best[second], swarm.best[tournament_winner(swarm, size, rng)]
    parent, offspring, coins, dither = swarm.best[i], swarm.position[i], swarm.draws[0], swarm.draws[1]
    draw_uniforms(coins, rng)
    draw_uniforms(dither, rng)
    coins[random_index(len(parent), rng)] = -1.0
    for j in range(len(parent)):
        mutant = parent[j] + scale * (elite[j] - parent[j]) + scale * (plus[j] - minus[j])
        wall = clip(mutant, domain.lower[j], domain.upper[j])
        gene = mutant if wall == mutant else parent[j] + (wall - parent[j]) / 2
        gene = clip(np.floor(gene + dither[j]) if domain.discrete[j] else gene, domain.lower[j], domain.upper[j])
        offspring[j] = gene if coins[j] < crossover else parent[j]


@kernel
def drop_worst(swarm: Swarm, size: int) -> None:
    """Put the last of `size` members in the place of the worst."""
    worst = 0
    for i in range(size):
        worst = i if beats(swarm.best_score[worst], swarm.best_score[i]) else worst
    copy(swarm.best[size - 1], swarm.best[worst])
    swarm.best_score[worst] = swarm.best_score[size - 1]


@kernel
def try_offspring(run: Run, ledger: Ledger, swarm: Swarm, i: int) -> bool:
    """Keep it unless it is worse than its parent, and say whether it is better."""
    score = swarm.score[i] = probe(run, ledger, swarm.position[i])
    improves = beats(score, swarm.best_score[i])
    if not beats(swarm.best_score[i], score):
        make_best(swarm, i)
        if not beats(swarm.leader_score[0], score):
            make_leader(swarm, swarm.position[i], score)
    return improves


@compiled
def evolve(run: Run, ledger: Ledger, swarm: Swarm, founder: Array, until: int, rng: Generator) -> None:
    """Evolve a new swarm until so many evaluations, or until it stalls. `founder`, unless empty, is one member."""
    first_size, dimension = swarm.position.shape
    start, size, stalled, mean_scale, mean_crossover = run.state.evaluations, first_size, 0, 0.6, 0.5
    for i in range(size):
        scatter(run.domain, swarm.position[i], rng)
        round_position(run.domain, swarm.position[i], Rounding.HALF_UP.value)
        if i == 0:
            copy(founder, swarm.position[i])
        try_offspring(run, ledger, swarm, i)

    while stalled < PATIENCE + dimension and not is_done(run, until):
        before, leading = run.state.evaluations, swarm.leader_score[0]
        for i in range(size):
            scale = clip(mean_scale + 0.1 * math.tan(math.pi * (rng.random() - 0.5)), 0.1, 1.0)
            crossover = clip(mean_crossover + 0.2 * rng.standard_normal(), 0.0, 1.0)
            breed(run.domain, swarm, i, size, scale, crossover, rng)
            if try_offspring(run, ledger, swarm, i):
                mean_scale += LEARNING_RATE * scale / mean_scale * (scale - mean_scale)  # favours long steps
                mean_crossover += LEARNING_RATE * (crossover - mean_crossover)
        if 10 * (run.state.evaluations - before) < size:  # nearly all were repeats
            break
        stalled = 0 if beats(swarm.leader_score[0], leading) else stalled + 1
        left = (until - run.state.evaluations) / (until - start)
        while size > FINAL_SIZE + max(left, 0.0) * (first_size - FINAL_SIZE) + 1:
            drop_worst(swarm, size)
            size -= 1
