"""Compile one algorithm, so that the jobs which run it find its machine code in the cache."""

import numpy as np

from intswarm.algorithms import find_algorithm
from intswarm.engine.run import Limits, new_run
from intswarm.problems import find_problem
from intswarm.workflow.project import Project


def run(project: Project, method: str) -> None:
    algorithm, short_run = find_algorithm(method), new_run(find_problem("integer.f6"), Limits(evaluations=100))
    algorithm.search(short_run, algorithm.options(), np.random.default_rng(0))
