"""Kennedy's barebones particle swarm (BB) and its exploiting variant (BBExp).

Equation numbers are those of Omran, Engelbrecht and Salman (2007).
"""

import math

from numpy.random import Generator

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
from intswarm.engine.options import Choice, Probability
from intswarm.engine.run import Run, next_generation, start_clock
from intswarm.engine.stream import Rng, stream_of


class Spread(Choice):
    """Whether the second argument of N( , ) in eq. 6 is a standard deviation or a variance."""

    DEVIATION = 0
    VARIANCE = 1


class Coin(Choice):
    PER_DIMENSION = 0
    PER_PARTICLE = 1


class BarebonesOptions(SwarmOptions):
    exploit: Probability = 0.0  # the probability of copying the personal best: 0 is BB, 0.5 is BBExp
    spread: Spread = Spread.DEVIATION
    coin: Coin = Coin.PER_DIMENSION


@kernel
def gaussian_coordinate(best: float, global_best: float, normal: float, spread: Spread) -> float:
    gap = abs(best - global_best)
    return (best + global_best) / 2 + normal * (gap if spread == Spread.DEVIATION else math.sqrt(gap))  # eq. 6


@kernel
def move(swarm: Swarm, i: int, options: BarebonesOptions, rng: Rng) -> None:
    x, best = swarm.position[i], swarm.best[i]
    exploits = False
    for j in range(len(x)):
        if options.exploit > 0 and (j == 0 or options.coin == Coin.PER_DIMENSION):
            exploits = rng.random() < options.exploit
        if exploits or best[j] == swarm.global_best[j]:  # eq. 7; with no gap, eq. 6 needs no draw
            x[j] = best[j]
        else:
            x[j] = gaussian_coordinate(best[j], swarm.global_best[j], rng.standard_normal(), options.spread)


@compiled
def main_loop(run: Run, swarm: Swarm, options: BarebonesOptions, rng: Rng) -> None:
    start_clock(run)
    init_population(run, swarm, options.rounding, rng)
    while next_generation(run, swarm.position):
        for i in range(options.size):
            move(swarm, i, options, rng)
            repair_and_evaluate(run, swarm, i, options.rounding, options, rng)
        update_deferred_bests(swarm, options)


def search(run: Run, options: BarebonesOptions, rng: Generator) -> None:
    main_loop(run, new_swarm(options.size, len(run.point)), options.record, stream_of(rng))


ALGORITHM = Algorithm(BarebonesOptions, search)
