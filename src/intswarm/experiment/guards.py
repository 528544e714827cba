"""Runs trials that use a paper's own code, so that a common mistake is either harmless or refused in one line."""

import ast
import time
from collections.abc import Iterator
from contextlib import contextmanager
from copy import deepcopy
from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np
from numpy.random import Generator

from intswarm.engine.algorithm import Algorithm
from intswarm.engine.problem import Array, Problem
from intswarm.engine.run import Limits, Run, new_run
from intswarm.errors import InputError
from intswarm.experiment import watchdog
from intswarm.experiment.cell import Cell
from intswarm.experiment.global_random import seeded_for_trial
from intswarm.experiment.loading import fault_in, last_line_in
from intswarm.experiment.lookup import is_own

_UNWRITTEN = 1.2345e300
_ROOM = 10_000  # after `g`, since compiled code checks no index
_PROBES = 1000  # random points at which a constraint gets the chance to be written
_ROUNDING = 1e-6  # of an optimum, relative to its size if that is above 1


@contextmanager
def _running_own_code(cell: Cell, seeds: Array) -> Iterator[None]:
    """Seed every global generator from three 32-bit numbers, and turn any error into one line."""
    try:
        with seeded_for_trial(seeds):
            yield
    except watchdog.Stalled as stall:
        raise InputError(
            f"{last_line_in(cell.folder, stall)}{cell.algorithm} on {cell.problem} made no evaluation for"
            f" {watchdog.PATIENCE:g} seconds, so it would never end. Let the search return when it has nothing new to"
            " evaluate, and when next_generation is false"
        ) from stall
    except Exception as error:
        raise fault_in(cell.folder, error) from error


def _call(cell: Cell, problem: Problem, point: Array, params: Any, fill: float = 0.0) -> tuple[Any, Array]:
    """Call the function outside any trial. Return its value, and its constraints with spare room after them."""
    room = np.full(problem.constraints + _ROOM, fill)
    with _running_own_code(cell, np.arange(3)):
        return problem.function(point.copy(), params, room[: problem.constraints]), room


def _check_params(cell: Cell, problem: Problem, used: Any, point: Array) -> None:
    """Refuse a change to `params` that alters the function. Using them as scratch space is harmless."""
    if isinstance(used, np.ndarray) and np.array_equal(used.ravel(), np.ravel(problem.params)):
        return
    before, after = (np.hstack(_call(cell, problem, point, deepcopy(params))) for params in (problem.params, used))
    if not np.array_equal(before, after, equal_nan=True):
        raise InputError(
            f"{cell.algorithm} on {cell.problem}: `params` was changed in place, which changes the problem from one"
            " evaluation to the next. Work on a copy"
        )


def check_function(cell: Cell, problem: Problem) -> None:
    """Call a paper's own function at random points, outside any trial, until it has written every constraint."""
    domain, name, rng = problem.domain, cell.settings.function, np.random.default_rng(0)
    params, written = deepcopy(problem.params), set()
    for _ in range(_PROBES):
        position = rng.uniform(domain.lower, domain.upper)
        point = domain.point(np.where(domain.discrete, position.round(), position))
        value, room = _call(cell, problem, point, params, _UNWRITTEN)
        if np.ndim(value) or not hasattr(value, "__float__"):
            raise InputError(f"{name}: its function must return one number, and returned {value!r}")
        written.update(np.flatnonzero(room != _UNWRITTEN).tolist())
        if len(written) < problem.constraints:  # `g[0] += ...` leaves so large a number as it is
            written.update(np.flatnonzero(_call(cell, problem, point, params)[1]).tolist())
        if len(written) >= problem.constraints:
            break
    if written != set(range(problem.constraints)):
        raise InputError(
            f"{name}: it has constraints={problem.constraints}, but its function wrote {len(written)}. Write each of"
            " them in every call, as in g[0] = ..."
        )
    _check_params(cell, problem, params, point)


def _check_trial(cell: Cell, problem: Problem, run: Run) -> None:
    """Refuse a finished trial that cannot be right. `problem` is the original, of which the run had a copy."""
    state, optimum = run.state, problem.optimum
    if not state["evaluations"] or state["generation"] < 0:
        call = "next_generation" if state["evaluations"] else "value_at"
        raise InputError(f"{cell.settings.method}: the search made no call of {call}, so its cost would be wrong")
    for name, original, used in zip(problem.domain._fields, problem.domain, run.domain, strict=True):
        if not np.array_equal(original, used):
            raise InputError(
                f"{cell.settings.method}: the search changed run.domain.{name} in place, which changes the problem."
                f" Work on run.domain.{name}.copy()"
            )
    point = problem.domain.point(run.best_position)
    _check_params(cell, problem, run.problem.params if state["python_objective"] else run.params, point)
    if state["best_score"].real == 0 and state["best_value"] < optimum - _ROUNDING * max(1, abs(optimum)):
        raise InputError(
            f"{cell.algorithm} on {cell.problem} reached {state['best_value']:.8g}, below the optimum of {optimum:.8g},"
            f" at {point.tolist()}. Either that optimum is wrong, or the point is outside the search bounds."
        )


def guarded_trial(cell: Cell, problem: Problem, algorithm: Algorithm, limits: Limits, rng: Generator) -> Run:
    """Run one trial on its own copies of the problem and the options, so that nothing leaks into later trials."""
    options, observer = algorithm.options(**deepcopy(cell.options)), watchdog.Watchdog()
    seeds = rng.bit_generator.seed_seq.generate_state(3)  # draws nothing from `rng`
    with _running_own_code(cell, seeds):
        copy = replace(problem, params=deepcopy(problem.params))
        run = new_run(copy, limits, observer if is_own(cell.settings.method) else None)
        try:
            with observer.watching(run):
                algorithm.search(run, options, rng)
        except watchdog.CutOff:
            run.state["generation"] = max(run.state["generation"], 0)
    if not run.state["seconds"]:  # the search stopped by a rule of its own
        run.state["seconds"] = time.perf_counter() - run.state["started"]
    _check_trial(cell, problem, run)
    return run


def end_alike(first: Run, second: Run) -> bool:
    fields = ("evaluations", "hit_at", "generation", "best_score")
    is_same = all(first.state[name] == second.state[name] for name in fields)
    return is_same and np.array_equal(first.best_position, second.best_position, equal_nan=True)


def _sets_a_seed(file: Path) -> bool:
    """Say whether a Python file calls something like `np.random.seed(42)` or `default_rng(42)`."""
    calls = [node for node in ast.walk(ast.parse(file.read_bytes())) if isinstance(node, ast.Call)]
    names = {ast.unparse(call.func).rpartition(".")[2] for call in calls}
    return not names.isdisjoint({"seed", "default_rng", "RandomState", "Random"})


def check_has_no_fixed_seed(cell: Cell) -> None:
    """Refuse a search that sets a seed. Call this if all its trials end alike although it never draws from `rng`."""
    method = cell.settings.method
    if is_own(method) and _sets_a_seed(cell.folder / method):
        raise InputError(
            f"{method} sets a seed of its own, so all trials of {cell.algorithm} on {cell.problem} are the same trial."
            " Remove that seed, and draw from `rng`"
        )


def check_repeats(cell: Cell, first: Run, again: Run) -> None:
    """Refuse a cell whose first trial ends differently when it is run again after the others."""
    if not end_alike(first, again):
        raise InputError(
            f"{cell.algorithm} on {cell.problem}: one seed gave two different trials. Draw every random number from"
            " `rng` or `np.random`, and keep nothing from one trial to the next, such as a list or a generator at the"
            " top of a file"
        )
