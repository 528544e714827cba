"""`benchmark`, which runs a user's solvers and a paper's algorithms under that paper's protocol."""

from collections.abc import Iterable, Mapping
from dataclasses import replace
from numbers import Integral
from pathlib import Path

from loky import cpu_count

from intswarm.benchmarking.conditions import conditions_of
from intswarm.benchmarking.processes import run_trials
from intswarm.benchmarking.rescue import rescue, terminating_like_ctrl_c
from intswarm.benchmarking.result import BenchmarkResult
from intswarm.benchmarking.runner import Row, Runner, TrialKey
from intswarm.benchmarking.setup import Setup
from intswarm.benchmarking.solvers import Solver, named_solvers
from intswarm.errors import InputError
from intswarm.experiment.changes import named
from intswarm.experiment.protocol import MAX_TRIALS, READINGS
from intswarm.terminal import progress_bar
from intswarm.workflow.find_paper import find_protocol, seed_for

MAX_JOBS = 1024


def _whole(name: str, number: object, most: int) -> int:
    if isinstance(number, bool) or not isinstance(number, Integral) or not 1 <= int(number) <= most:
        raise InputError(f"{name}: must be a whole number from 1 to {most} (got {number!r})")
    return int(number)


def plan_benchmark(
    solver: Solver | Mapping[str, Solver],
    paper: Path | str,
    *,
    problems: Iterable[str] | str | None,
    runs: int | None,
    seed: int | None,
    jobs: int,
    name: str | None,
    reading: str,
) -> Setup:
    """Check the arguments of `benchmark`, and return what it will run."""
    if not isinstance(paper, Path | str):
        raise InputError(f"paper: must be a paper's key or folder, and comes after the solver (got {paper!r})")
    protocol, reading = find_protocol(paper), named("reading", reading, READINGS)
    solvers, seed = named_solvers(solver, name, protocol.algorithms), seed_for(protocol, seed)
    jobs = cpu_count() if jobs == -1 else _whole("jobs", jobs, MAX_JOBS)
    runs = None if runs is None else _whole("runs", runs, MAX_TRIALS)
    conditions = conditions_of(protocol, reading, [problems] if isinstance(problems, str) else problems)
    if runs is not None:
        conditions = {key: replace(one, runs=runs) for key, one in conditions.items()}
    return Setup(protocol, reading, Runner(protocol.key, conditions, solvers, seed), jobs)


def run_benchmark(setup: Setup, rescue_folder: Path | None = None) -> BenchmarkResult:
    """Run a benchmark. If it stops early, its runs are saved under `rescue_folder`, or else in a temporary folder."""
    keys = list(setup.runner.trial_keys())
    rows: dict[TrialKey, Row] = {}

    def result() -> BenchmarkResult:
        return BenchmarkResult(setup, [rows[key] for key in keys if key in rows])

    def keep(key: TrialKey, row: Row) -> None:
        rows[key] = row
        bar.update()

    try:
        with terminating_like_ctrl_c(), progress_bar(len(keys), setup.protocol.key) as bar:
            run_trials(setup.runner, keys, setup.jobs, keep)
    except BaseException as error:
        rescue(error, result(), rescue_folder)
        raise
    return result()


def benchmark(
    solver: Solver | Mapping[str, Solver],
    paper: Path | str,
    *,
    problems: Iterable[str] | str | None = None,
    runs: int | None = None,
    seed: int | None = None,
    jobs: int = 1,
    name: str | None = None,
    reading: str = "reconstructed",
) -> BenchmarkResult:
    """Run a solver and a paper's algorithms under the paper's protocol, and return their comparison.

    Each run calls `solver(problem, rng)` with a problem like those of `suite`, and with a NumPy generator. The problem
    counts the evaluations and keeps the best feasible point, so the solver's return value is ignored. At the goal or at
    the end of the budget, the problem ends the run with an exception that `except Exception` does not catch. The global
    generators `numpy.random` and `random` are seeded for each run too.

    Args:
        solver: A function of `(problem, rng)` or of `(f, bounds, rng)`, or a dict of several by name.
        paper: A paper's key, such as "laskari2002", or its folder.
        problems: The keys of the problems to use. The default is all.
        runs: The runs of each algorithm on each problem. The default is the paper's number.
        seed: The seed of all runs. The default is the workflow's seed.
        jobs: The number of processes, or -1 for one per core. It does not change the trials.
        name: The solver's name in the tables. The default is the function's name.
        reading: "reconstructed", or "printed" for the literal implementation of the paper.

    Returns:
        A result with `table`, `tests`, `ranks`, `protocol`, `trials` and `save(folder)`.

    Raises:
        InputError: An argument cannot be used.
        RuntimeError: The solver raised an exception. Like a `KeyboardInterrupt`, the error has the finished runs as
            its attribute `result`, and a note that names the temporary folder in which they are saved.
    """
    return run_benchmark(
        plan_benchmark(solver, paper, problems=problems, runs=runs, seed=seed, jobs=jobs, name=name, reading=reading)
    )
