"""A user's solvers: their names, their arguments, and loading one from a file."""

import inspect
import runpy
import sys
from collections.abc import Callable, Collection, Mapping
from functools import partial
from pathlib import Path
from typing import Any

from numpy.random import Generator

from intswarm.benchmarking.suite import SuiteProblem
from intswarm.errors import InputError
from intswarm.experiment.loading import last_line_in

Solver = Callable[..., Any]


def _default_name(solver: Solver) -> str:
    function = solver.func if isinstance(solver, partial) else solver
    name = getattr(function, "__name__", type(function).__name__)
    return "solver" if name == "<lambda>" else name


def _call_with_bounds(solver: Solver, takes_rng: bool, problem: SuiteProblem, rng: Generator) -> None:
    if takes_rng:
        solver(problem, problem.bounds, rng=rng)
    else:
        solver(problem, problem.bounds)


def _accepts(signature: inspect.Signature, with_rng: bool) -> bool:
    """Say whether a function can be called with two arguments, and with the keyword `rng` if that is asked for."""
    try:
        signature.bind(None, None, **({"rng": None} if with_rng else {}))
    except TypeError:
        return False
    return True


def _with_usual_arguments(name: str, solver: Solver) -> Solver:
    """Return the solver as a function of (problem, rng). It may also take (f, bounds) or (f, bounds, rng)."""
    if not callable(solver):
        raise InputError(f"{name}: a solver must be a function. To compare several, pass a dict of them by name")
    try:
        signature = inspect.signature(solver)
    except ValueError:  # some compiled functions have none
        return solver
    takes_bounds = list(signature.parameters)[1:2] == ["bounds"]
    takes_rng = takes_bounds and "rng" in signature.parameters
    if list(signature.parameters)[:1] == ["rng"] or not _accepts(signature, takes_rng):
        raise InputError(
            f"{name} takes {signature}, but a solver must take (problem, rng) or (f, bounds, rng). Call it from a"
            " function that does, with problem.bounds, problem.budget or whatever else it needs"
        )
    return partial(_call_with_bounds, solver, takes_rng) if takes_bounds else solver


def named_solvers(solver: Solver | Mapping[str, Solver], name: str | None, taken: Collection[str]) -> dict[str, Solver]:
    """Return one or several solvers by name. `taken` has the names of the paper's algorithms."""
    if not isinstance(solver, Mapping):
        solver = {_default_name(solver) if name is None else name: solver}
    elif name is not None:
        raise InputError("name: applies to a single solver. The keys of a dict of solvers are their names")
    if not solver:
        raise InputError("the dict of solvers is empty")
    for key in solver:
        if not isinstance(key, str) or not key.strip() or not key.isprintable():
            raise InputError(f"a solver's name must be one line of text (got {key!r})")
        if key in taken:
            raise InputError(f"the paper already has an algorithm called {key}, so give the solver another `name`")
    return {key: _with_usual_arguments(key, function) for key, function in solver.items()}


def load_solver(address: str) -> tuple[str, Solver]:
    """Run the file of "FILE.py:FUNCTION", and return the function's name and the function."""
    path, _, name = address.rpartition(":")
    if not path or not name.isidentifier():
        raise InputError(f"{address!r} must name a file and a function in it, as in my_solver.py:search")
    file = Path(path).expanduser().resolve()
    if not file.is_file():
        raise InputError(f"{path}: no such file")
    sys.path.insert(0, str(file.parent))  # as for a script, so that the file can import its neighbours
    try:
        names = runpy.run_path(str(file))
    except (Exception, SystemExit) as error:
        place = last_line_in(file.parent, error) or f"{path}: "
        raise InputError(f"{place}{type(error).__name__}: {getattr(error, 'msg', error)}") from error
    if name not in names:
        own = [key for key, found in names.items() if getattr(found, "__module__", None) == names["__name__"]]
        raise InputError(f"{path} has no function {name}; it defines {', '.join(own) or 'none'}")
    return name, names[name]
