"""What a protocol's `method` and `function` name: code of the package, or a file of the paper's own folder."""

import inspect
import sys
from functools import cache
from pathlib import Path
from types import ModuleType
from typing import Any

from intswarm.engine.algorithm import Algorithm, find_algorithm, module_of
from intswarm.engine.options import Options
from intswarm.engine.problem import Problem, Variable
from intswarm.errors import InputError
from intswarm.experiment.folder import data_in, fault_in, load_module
from intswarm.problems import find_problem
from intswarm.sources import found_by_name, source_files, state_of


def is_own(name: str) -> bool:
    """As `midpoint.py` and `problems.py:bowl` are, and `pso` and `integer.f1_d5` are not."""
    return name.partition(":")[0].endswith(".py")


def _file(folder: Path, name: str) -> Path:
    files = {file.name: file for file in sorted(folder.resolve().glob("*.py"))}
    if (wanted := name.partition(":")[0]) not in files:
        raise InputError(f"the paper's folder has no {wanted}; it has {', '.join(files) or 'no Python file'}")
    return files[wanted]


def _data(folder: Path) -> list[Path]:
    """Published numbers never feed a trial."""
    return [file for file in data_in(folder) if file != folder.resolve() / "published.csv"]


def own_sources(folder: Path, name: str) -> list[str | Path]:
    file = _file(folder, name)
    return [file, *found_by_name(source_files(file)), *_data(folder)]


def method_sources(folder: Path, method: str) -> list[str | Path]:
    return own_sources(folder, method) if is_own(method) else [module_of(method)]


def problem_sources(folder: Path, function: str) -> list[str | Path]:
    family = f"intswarm.problems.{function.partition('.')[0]}"
    return own_sources(folder, function) if is_own(function) else [family]


@cache
def _loaded(file: Path, *states: object) -> ModuleType:
    """Again after an edit to the folder, so that a notebook never runs the old code."""
    for name in [name for name in sys.modules if name.startswith(f"papers.{file.parent.name}.")]:
        del sys.modules[name]
    try:
        return load_module(file, file.parents[2])
    except Exception as error:
        raise fault_in(file.parent, error) from error


def _defined(folder: Path, name: str, variable: str) -> Any:
    file = _file(folder, name)
    module = _loaded(file, *map(state_of, [*sorted(file.parent.rglob("*.py")), *_data(folder)]))
    return getattr(module, variable, None)


def _check_arguments(function: Any, name: str, *arguments: str) -> None:
    try:
        inspect.signature(function).bind(*arguments)
    except TypeError as error:
        raise InputError(f"{name}: its function must take ({', '.join(arguments)})") from error


def algorithm_in(folder: Path, method: str) -> Algorithm:
    if not is_own(method):
        try:
            return find_algorithm(method)
        except InputError as error:
            raise InputError(f"{error}, or name a file of the paper's folder, as in {method}.py") from error
    if not isinstance(algorithm := _defined(folder, method, "ALGORITHM"), Algorithm):
        raise InputError(f"{method} must define ALGORITHM = Algorithm(options class, search function)")
    if not (isinstance(algorithm.options, type) and issubclass(algorithm.options, Options)):
        raise InputError(f"{method}: the first argument of Algorithm must be Options, or a class derived from it")
    _check_arguments(algorithm.search, method, "run", "options", "rng")
    return algorithm


def problem_in(folder: Path, function: str) -> Problem:
    if not is_own(function):
        try:
            return find_problem(function)
        except InputError as error:
            raise InputError(f"{error}. One of the paper's own is named as in problems.py:key") from error
    file, _, key = function.partition(":")
    problems = _defined(folder, file, "PROBLEMS")
    if not isinstance(problems, dict) or not all(isinstance(problem, Problem) for problem in problems.values()):
        raise InputError(f"{file} must define PROBLEMS, a dict with a Problem for each name")
    if key not in problems:
        raise InputError(f"unknown problem {function!r}; choose from {', '.join(f'{file}:{k}' for k in problems)}")
    problem = problems[key]
    _check_arguments(problem.function, function, "x", "params", "g")
    variables = problem.variables
    if not variables or not all(isinstance(one, Variable) and one.lower <= one.upper for one in variables):
        raise InputError(
            f"{function}: its variables must be a list of integer(low, high), real(low, high) or one_of(...)"
        )
    return problem
