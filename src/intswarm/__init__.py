"""Particle swarms for integer, mixed-integer and minimax problems, and replications of the papers behind them.

The names in `__all__` are public. Submodules are internal, except those that a paper's folder may import.
"""

import importlib
from typing import TYPE_CHECKING, Any

from intswarm import sources as sources  # first, since it notes the state of the files before they are imported
from intswarm.compat import register_former_modules
from intswarm.version import __version__ as __version__

if TYPE_CHECKING:
    from intswarm.benchmarking.benchmark import benchmark
    from intswarm.benchmarking.suite import suite
    from intswarm.errors import InputError
    from intswarm.experiment.store import read_trials
    from intswarm.judging.judge import judge
    from intswarm.optimize.minimize import minimize
    from intswarm.workflow.rerun import rerun_cell
    from intswarm.workflow.stored import load_trials

__all__ = ["InputError", "benchmark", "judge", "load_trials", "minimize", "read_trials", "rerun_cell", "suite"]
# Loaded on first use, so that no job or command pays for imports that it does not need.
_HOMES = {
    "InputError": "errors",
    "benchmark": "benchmarking.benchmark",
    "judge": "judging.judge",
    "load_trials": "workflow.stored",
    "minimize": "optimize.minimize",
    "read_trials": "experiment.store",
    "rerun_cell": "workflow.rerun",
    "suite": "benchmarking.suite",
}
register_former_modules()


def __getattr__(name: str) -> Any:
    if name not in _HOMES:
        raise AttributeError(f"module 'intswarm' has no attribute {name!r}")
    return getattr(importlib.import_module(f"intswarm.{_HOMES[name]}"), name)


def __dir__() -> list[str]:
    return [*__all__, "__version__"]
