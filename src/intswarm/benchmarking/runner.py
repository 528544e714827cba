"""Making one run of a benchmark, of a user's solver or of a paper's algorithm."""

import time
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from functools import cache
from typing import Any, NamedTuple

import numpy as np
from numpy.random import Generator

from intswarm.algorithms.operators.placement import Rounding
from intswarm.benchmarking.conditions import Conditions
from intswarm.benchmarking.counter import RunEnded, constraints_at, new_counter, objective_at
from intswarm.benchmarking.solvers import Solver
from intswarm.benchmarking.suite import CountedProblem
from intswarm.engine.background import compiling_in_background
from intswarm.engine.run import Limits, Run, new_run
from intswarm.experiment.global_random import seeded_for_trial
from intswarm.experiment.guards import guarded_trial
from intswarm.experiment.lookup import algorithm_in, is_own
from intswarm.experiment.trial import generator, outcome_of
from intswarm.problems import find_problem

Row = dict[str, Any]  # of raw trials


class SolverError(RuntimeError):
    """A user's solver failed. The message names the solver, the problem and the run."""


class TrialKey(NamedTuple):
    problem: str
    algorithm: str
    trial: int


@cache
def _compile_counter() -> None:
    """Compile the counted calls, so that the first run's time does not include that."""
    counter = new_counter(find_problem("integer.f6"), Rounding.HALF_UP, Limits(cutoff=0))
    with suppress(RunEnded):
        objective_at(counter.address, np.zeros(2))
    with suppress(RunEnded):
        constraints_at(counter.address, np.zeros(2), np.zeros(0))


def _run_solver(solver: Solver, conditions: Conditions, key: TrialKey, rng: Generator) -> Run:
    _compile_counter()
    counter = new_counter(conditions.load_problem(), conditions.rounding, conditions.limits())
    problem, state = CountedProblem(conditions, counter), counter.run.state
    where = f"{key.algorithm} on {key.problem}, run {key.trial + 1} of {conditions.runs}"
    with seeded_for_trial(rng.bit_generator.seed_seq.generate_state(3)):
        started = time.perf_counter()
        try:
            solver(problem, rng)
        except RunEnded:
            pass
        except (Exception, SystemExit) as error:
            if state["evaluations"] < state["cutoff"]:  # otherwise a library has turned RunEnded into its own error
                raise SolverError(f"{where}: {type(error).__name__}: {error}") from error
        state["seconds"], state["generation"] = time.perf_counter() - started, 0
    if not state["evaluations"]:
        raise SolverError(f"{where}: the solver returned without calling the problem")
    return counter.run


def _run_algorithm(name: str, conditions: Conditions, rng: Generator) -> Run:
    cell, problem, limits = conditions.cells[name], conditions.load_problem(), conditions.limits_for(name)
    algorithm = algorithm_in(cell.folder, cell.settings.method)
    if is_own(cell.settings.function) or is_own(cell.settings.method):
        return guarded_trial(cell, problem, algorithm, limits, rng)
    run = new_run(problem, limits)
    algorithm.search(run, algorithm.options(**cell.options), rng)
    return run


@dataclass(frozen=True)
class Runner:
    """All that decides the trials of a benchmark. It is sent once to each worker process."""

    paper: str
    conditions: dict[str, Conditions]
    solvers: dict[str, Solver]
    seed: int

    def trial_keys(self) -> Iterator[TrialKey]:
        """Yield the trials problem by problem. The solvers come first, so that a fault in one shows early."""
        for problem, conditions in self.conditions.items():
            for algorithm in [*self.solvers, *conditions.cells]:
                yield from (TrialKey(problem, algorithm, trial) for trial in range(conditions.runs))

    def run(self, key: TrialKey) -> Row:
        conditions = self.conditions[key.problem]
        with compiling_in_background():
            if key.algorithm in self.solvers:
                rng = generator(self.seed, self.paper, key.problem, "", key.trial)  # a solver's name changes no run
                run = _run_solver(self.solvers[key.algorithm], conditions, key, rng)
            else:
                run = _run_algorithm(key.algorithm, conditions, generator(self.seed, self.paper, *key))
        return key._asdict() | outcome_of(run) | {"counted": run.state["evaluations"]}
