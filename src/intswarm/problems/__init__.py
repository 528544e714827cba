"""Benchmark problems. A protocol names one as `module.key`, a key of that module's `PROBLEMS`."""

import importlib
import pkgutil
from functools import cache

from intswarm.engine.problem import Problem
from intswarm.errors import InputError


@cache
def _families() -> list[str]:
    return [module.name for module in pkgutil.iter_modules(__path__)]


@cache
def find_problem(name: str) -> Problem:
    family, _, key = name.partition(".")
    families = _families()
    if family not in families:
        raise InputError(f"unknown problem {name!r}; its family must be one of {', '.join(families)}")
    problems = importlib.import_module(f"{__name__}.{family}").PROBLEMS
    if key not in problems:
        raise InputError(f"unknown problem {name!r}; {family} has {', '.join(problems)}")
    return problems[key]
