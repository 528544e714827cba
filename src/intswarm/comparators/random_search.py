"""Uniform random search, which any method should beat."""

import numpy as np
from numpy.random import Generator

from intswarm.algorithms.operators.placement import sample_uniformly
from intswarm.engine.algorithm import Algorithm
from intswarm.engine.jit import compiled
from intswarm.engine.options import Options, Size
from intswarm.engine.problem import Array
from intswarm.engine.run import Run, evaluate, next_generation, start_clock
from intswarm.engine.stream import Rng, stream_of


class RandomSearchOptions(Options):
    size: Size = 40  # points that count as one generation


@compiled
def sample(run: Run, points: Array, rng: Rng) -> None:
    start_clock(run)
    while True:
        for i in range(len(points)):
            sample_uniformly(run.domain, points[i], rng)
            evaluate(run, points[i])
        if not next_generation(run, points):
            return


def search(run: Run, options: RandomSearchOptions, rng: Generator) -> None:
    sample(run, np.zeros((options.size, len(run.point))), stream_of(rng))


ALGORITHM = Algorithm(RandomSearchOptions, search)
