"""Running the trials of a cell."""

import hashlib
import math
from collections.abc import Iterator, Mapping
from typing import Any

import numpy as np

from intswarm.engine.algorithm import Algorithm, find_algorithm
from intswarm.engine.problem import Problem
from intswarm.engine.run import UNLIMITED, Limits, Run, new_run
from intswarm.experiment.cell import Cell
from intswarm.experiment.guards import check_function, check_has_no_fixed_seed, check_repeats, end_alike, guarded_trial
from intswarm.experiment.lookup import algorithm_in, is_own, problem_in

_AT_ONCE = 25  # trials that are set up together; after each search, that code would run from cold caches


def generator(seed: int, paper: str, problem: str, algorithm: str, trial: int) -> np.random.Generator:
    """Return a trial's own random generator. It depends on no reading, batch, order or number of cores."""
    names = hashlib.sha256("\0".join([paper, problem, algorithm]).encode()).digest()[:16]
    sequence = np.random.SeedSequence(seed, spawn_key=(int.from_bytes(names), trial))
    return np.random.Generator(np.random.SFC64(sequence))


def limits_of(cell: Cell, problem: Problem, *, traced: bool = False) -> Limits:
    settings = cell.settings
    trace_rows = settings.trace_rows if traced else 0
    stops = not trace_rows if settings.stop_at_target == "unless_traced" else settings.stop_at_target
    size = abs(problem.optimum) if math.isfinite(problem.optimum) else 0.0
    margin = max(settings.accuracy, settings.relative_accuracy * size)
    goal = problem.optimum + margin if settings.goal is None else settings.goal
    target = goal if settings.target is None else settings.target
    extra = cell.options.get("size", 0) if settings.first_swarm == "extra" else 0
    return Limits(
        evaluations=settings.evaluations + extra if settings.evaluations else UNLIMITED,
        generations=settings.generations or UNLIMITED,
        target=target if stops else -math.inf,
        goal=goal,
        trace_rows=trace_rows,
        trace_diversity=settings.trace_diversity,
    )


def solve(method: str, problem: Problem, limits: Limits, rng: np.random.Generator, options: Mapping[str, Any]) -> Run:
    """Run one of the package's algorithms once, outside any protocol."""
    algorithm, run = find_algorithm(method), new_run(problem, limits)
    algorithm.search(run, algorithm.options(**options), rng)
    return run


def outcome_of(run: Run, reports_infeasible: bool = False) -> dict[str, Any]:
    """Return a finished run as a row of raw trials, without the columns that name the trial."""
    state = run.state
    violation, trace = state["best_score"].real, run.trace[: state["traced"]]
    return {
        "value": state["best_value"] if violation == 0 or reports_infeasible else math.nan,
        "violation": violation,
        "success": bool(state["hit_at"]),
        "evaluations": state["evaluations"],
        "counted": state["evaluations"] - state["uncounted"],
        "hit_at": state["hit_at"],
        "generations": state["generation"],
        "seconds": state["seconds"],
        "solution": run.domain.point(run.best_position) if violation == 0 else None,
        "trace_generation": trace["generation"].copy(),
        "trace_value": np.where(trace["score"].real == 0, trace["score"].imag, math.nan),
        "trace_diversity": trace["diversity"].copy(),
    }


def _generator_of(cell: Cell, seed: int, trial: int) -> np.random.Generator:
    return generator(seed, cell.paper, cell.problem, cell.algorithm, trial)


def _runs_of_package_code(cell: Cell, problem: Problem, algorithm: Algorithm, seed: int) -> Iterator[Run]:
    options = algorithm.options(**cell.options)
    traced, untraced = limits_of(cell, problem, traced=True), limits_of(cell, problem)
    for first in range(0, cell.trials, _AT_ONCE):
        trials = range(cell.trials)[first : first + _AT_ONCE]
        runs = [new_run(problem, traced if trial < cell.runs else untraced) for trial in trials]
        generators = [_generator_of(cell, seed, trial) for trial in trials]
        for run, rng in zip(runs, generators, strict=True):
            algorithm.search(run, options, rng)
        yield from runs


def _runs_of_own_code(cell: Cell, problem: Problem, algorithm: Algorithm, seed: int) -> Iterator[Run]:
    def run(trial: int, rng: np.random.Generator) -> Run:
        return guarded_trial(cell, problem, algorithm, limits_of(cell, problem, traced=trial < cell.runs), rng)

    if is_own(cell.settings.function):
        check_function(cell, problem)
    first = run(0, rng := _generator_of(cell, seed, 0))
    ignores_seed = rng.random() == _generator_of(cell, seed, 0).random()  # so far: it drew nothing from `rng`
    yield first
    for trial in range(1, cell.trials):
        later = run(trial, _generator_of(cell, seed, trial))
        if trial < cell.runs:  # only these have the first trial's limits
            ignores_seed = ignores_seed and end_alike(first, later)
        yield later
    check_repeats(cell, first, run(0, _generator_of(cell, seed, 0)))
    if ignores_seed:
        check_has_no_fixed_seed(cell)


def run_cell(cell: Cell, seed: int) -> Iterator[dict[str, Any]]:
    """Run the trials of a cell, and yield a row for each."""
    settings = cell.settings
    problem, algorithm = problem_in(cell.folder, settings.function), algorithm_in(cell.folder, settings.method)
    runs = _runs_of_own_code if is_own(settings.function) or is_own(settings.method) else _runs_of_package_code
    for trial, run in enumerate(runs(cell, problem, algorithm, seed)):
        outcome = outcome_of(run, settings.reports_infeasible)
        yield {"problem": cell.problem, "algorithm": cell.algorithm, "trial": trial, **outcome}
