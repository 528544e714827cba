"""Compile one algorithm, so that the jobs which run it find its machine code in the cache."""

import numpy as np

from intswarm.engine.run import Limits
from intswarm.experiment.trial import solve
from intswarm.problems import find_problem
from intswarm.workflow.lean import start_lean
from intswarm.workflow.project import Project


def run(project: Project, method: str) -> None:
    start_lean()
    solve(method, find_problem("integer.f6"), Limits(evaluations=100), np.random.default_rng(0), {})
