"""Storn and Price's differential evolution, DE/rand/1 with binomial crossover.

Equation numbers are those of Omran, Engelbrecht and Salman (2007). The population is stored as a `Swarm`, with the
parents as personal bests and the offspring as positions. Updating a personal best is then the same as DE's selection.
"""

from numpy.random import Generator

from intswarm.algorithms.operators.placement import draw_uniforms, random_index
from intswarm.algorithms.operators.swarm import (
    Swarm,
    SwarmOptions,
    init_population,
    new_swarm,
    repair_and_evaluate,
    update_deferred_bests,
)
from intswarm.engine.algorithm import Algorithm
from intswarm.engine.jit import compiled, kernel
from intswarm.engine.options import Probability, Weight
from intswarm.engine.primitives import no_overlap
from intswarm.engine.run import Run, next_generation, start_clock
from intswarm.engine.stream import Rng, stream_of


class DeOptions(SwarmOptions):
    scale: Weight = 0.5  # F
    crossover: Probability = 0.9  # P_r


@kernel
def three_others(i: int, size: int, rng: Rng) -> tuple[int, int, int]:
    first = second = third = i
    while first == i:
        first = random_index(size, rng)
    while second == i or second == first:
        second = random_index(size, rng)
    while third == i or third == first or third == second:
        third = random_index(size, rng)
    return first, second, third


@kernel
def breed(swarm: Swarm, i: int, others: tuple[int, int, int], forced: int, scale: float, crossover: float) -> None:
    """Make parent i's offspring, with a uniform number for each gene taken from the first row of `swarm.draws`."""
    no_overlap()
    plus, minus, base = swarm.best[others[0]], swarm.best[others[1]], swarm.best[others[2]]
    parent, offspring, coins = swarm.best[i], swarm.position[i], swarm.draws[0]
    for j in range(len(parent)):
        mutant = base[j] + scale * (plus[j] - minus[j])  # eq. 8
        offspring[j] = mutant if (coins[j] < crossover) | (j == forced) else parent[j]  # eq. 9


@kernel
def move(swarm: Swarm, i: int, scale: float, crossover: float, rng: Rng) -> None:
    size, dimension = swarm.position.shape
    others = three_others(i, size, rng)
    forced = random_index(dimension, rng)
    draw_uniforms(swarm.draws[0], rng)
    breed(swarm, i, others, forced, scale, crossover)


@compiled
def main_loop(run: Run, swarm: Swarm, options: DeOptions, rng: Rng) -> None:
    start_clock(run)
    init_population(run, swarm, options.rounding, rng)
    while next_generation(run, swarm.best):
        for i in range(options.size):
            move(swarm, i, options.scale, options.crossover, rng)
            repair_and_evaluate(run, swarm, i, options.rounding, options, rng)
        update_deferred_bests(swarm, options)


def search(run: Run, options: DeOptions, rng: Generator) -> None:
    main_loop(run, new_swarm(options.size, len(run.point)), options.record, stream_of(rng))


ALGORITHM = Algorithm(DeOptions, search)
