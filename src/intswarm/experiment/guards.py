"""Refuses the slips in a paper's own code that would otherwise give wrong trials without a word."""

import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import Any

import numpy as np
from numpy.random import Generator

from intswarm.engine.problem import Problem
from intswarm.engine.run import Run
from intswarm.errors import InputError
from intswarm.experiment.cell import Cell
from intswarm.experiment.folder import fault_in
from intswarm.experiment.lookup import is_own

Search = Callable[[Run, Any, Generator], None]
_UNWRITTEN = 1.2345e300
_ROOM = 10_000  # after `g`, since compiled code checks no index
_ROUNDING = 1e-6  # of an optimum, relative to its size if that is above 1


@contextmanager
def _in_one_line(cell: Cell) -> Iterator[None]:
    try:
        yield
    except Exception as error:
        raise fault_in(cell.folder, error) from error


def _try_out(cell: Cell, problem: Problem) -> None:
    """One call, which belongs to no trial."""
    domain, name = problem.domain, cell.settings.function
    position = np.random.default_rng(0).uniform(domain.lower, domain.upper)
    point = domain.point(np.where(domain.discrete, position.round(), position))
    room = np.full(problem.constraints + _ROOM, _UNWRITTEN)
    with _in_one_line(cell):
        value = problem.function(point, problem.params, room[: problem.constraints])
    if np.ndim(value) or not hasattr(value, "__float__"):
        raise InputError(f"{name}: its function must return one number, and returned {value!r}")
    if (written := np.flatnonzero(room != _UNWRITTEN).tolist()) != list(range(problem.constraints)):
        raise InputError(
            f"{name}: it has constraints={problem.constraints}, but its function wrote {len(written)}. Every call must"
            " write each of them, as in g[0] = ..."
        )


def _check_trial(cell: Cell, run: Run) -> None:
    state, optimum = run.state, run.problem.optimum
    if not state["evaluations"] or state["generation"] < 0:
        call = "next_generation" if state["evaluations"] else "value_at"
        raise InputError(f"{cell.settings.method}: the search made no call of {call}, so its cost would be wrong")
    if state["best_score"].real == 0 and state["best_value"] < optimum - _ROUNDING * max(1, abs(optimum)):
        raise InputError(
            f"{cell.algorithm} on {cell.problem} reached {state['best_value']:.8g}, below the optimum of {optimum:.8g},"
            f" at {run.domain.point(run.best_position).tolist()}. Either that optimum is wrong, or the point is outside"
            " the box."
        )


def guarded(cell: Cell, problem: Problem, search: Search) -> Search:
    """The search itself, if all the cell's code is the package's."""
    if is_own(cell.settings.function):
        _try_out(cell, problem)
    elif not is_own(cell.settings.method):
        return search

    def checked(run: Run, options: Any, rng: Generator) -> None:
        with _in_one_line(cell):
            search(run, options, rng)
        _check_trial(cell, run)
        if not run.state["seconds"]:  # it stopped by a rule of its own
            run.state["seconds"] = time.perf_counter() - run.state["started"]

    return checked
