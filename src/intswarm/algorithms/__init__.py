"""One module per algorithm, each with an `ALGORITHM`. A protocol's `method` is the module's name."""

import importlib
import pkgutil
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from numpy.random import Generator

from intswarm.engine.options import Options
from intswarm.engine.run import Run
from intswarm.errors import InputError


@dataclass(frozen=True)
class Algorithm:
    options: type[Options]
    search: Callable[[Run, Any, Generator], None]  # takes the run to its end, given an instance of `options`
    discrete_only: bool = False


def find_algorithm(method: str) -> Algorithm:
    methods = [module.name for module in pkgutil.iter_modules(__path__) if not module.ispkg]
    if method not in methods:
        raise InputError(f"unknown method {method!r}; choose from {', '.join(methods)}")
    return importlib.import_module(f"{__name__}.{method}").ALGORITHM
