"""What a protocol's `method` and `function` name: code of the package, or a file of the paper's own folder."""

import inspect
from pathlib import Path
from typing import Any

from intswarm.engine.algorithm import Algorithm, find_algorithm, module_of
from intswarm.engine.options import Options
from intswarm.engine.problem import Problem, Variable
from intswarm.errors import InputError
from intswarm.experiment.folder import loose_code_in, reached_by_name, trial_data_in
from intswarm.experiment.loading import load_trial_code
from intswarm.problems import find_problem


def is_own(name: str) -> bool:
    """Say whether a method or problem is in the paper's folder, like `midpoint.py` or `problems.py:bowl`."""
    return name.partition(":")[0].endswith(".py")


def _file(folder: Path, name: str) -> Path:
    files = {file.name: file for file in sorted(folder.resolve().glob("*.py"))}
    if (wanted := name.partition(":")[0]) not in files:
        raise InputError(f"the paper's folder has no {wanted}; it has {', '.join(files) or 'no Python file'}")
    return files[wanted]


def own_sources(folder: Path, name: str) -> list[str | Path]:
    """Return the roots, for `source_files`, of all that a paper's own method or problem depends on."""
    code = [_file(folder, name), *loose_code_in(folder)]
    return [*code, *reached_by_name(*code), *trial_data_in(folder)]


def method_sources(folder: Path, method: str) -> list[str | Path]:
    return own_sources(folder, method) if is_own(method) else [module_of(method)]


def problem_sources(folder: Path, function: str) -> list[str | Path]:
    family = f"intswarm.problems.{function.partition('.')[0]}"
    return own_sources(folder, function) if is_own(function) else [family]


def _defined(folder: Path, name: str, variable: str) -> Any:
    return getattr(load_trial_code(_file(folder, name)), variable, None)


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
