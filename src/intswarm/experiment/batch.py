"""The cells that one job runs and one file stores, and the fingerprint of all that decides their results."""

import hashlib
import math
import platform
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache, cached_property
from importlib.metadata import version
from itertools import chain
from typing import Any

from intswarm.experiment.cell import Cell
from intswarm.experiment.lookup import is_own, method_sources, problem_in, problem_sources
from intswarm.experiment.trial import limits_of, run_cell
from intswarm.sources import source_digest


@cache
def numerical_versions() -> dict[str, str]:
    """Of the libraries that can change a trial."""
    return {name: version(name) for name in ("llvmlite", "numba", "numpy", "scipy")}


def _describe(cell: Cell) -> dict[str, Any]:
    problem = problem_in(cell.folder, cell.settings.function)
    domain = problem.domain
    facts = {
        "optimum": problem.optimum,
        "ceiling": problem.ceiling if math.isfinite(problem.ceiling) else None,
        "goal": limits_of(cell, problem).goal,
        "dimension": problem.dimension,
        "swarm_size": cell.options.get("size"),
        "total_variables": problem.dimension + problem.solved_equalities,
        "integer_variables": int(domain.discrete.sum()),
        "inequality_constraints": problem.constraints - problem.equalities,
        "equality_constraints": problem.equalities + problem.solved_equalities,
    }
    return cell.model_dump() | {"facts": facts}


@dataclass(frozen=True)
class Batch:
    cells: list[Cell]
    seed: int

    @property
    def methods(self) -> list[str]:
        """Those of the package, which are compiled before any trial."""
        return sorted({cell.settings.method for cell in self.cells if not is_own(cell.settings.method)})

    @cached_property
    def fingerprint(self) -> str:
        digest = hashlib.sha256(f"{self.seed} {numerical_versions()}".encode())
        for cell in self.cells:
            code = (
                *method_sources(cell.folder, cell.settings.method),
                *problem_sources(cell.folder, cell.settings.function),
            )
            sources = source_digest(__name__, "intswarm.experiment.store", *code)
            digest.update(f"{cell.model_dump_json()} {sources}".encode())
        return digest.hexdigest()[:16]

    def header(self) -> dict[str, Any]:
        packages = {name: version(name) for name in ("intswarm", "pyarrow")} | numerical_versions()
        return {
            "seed": self.seed,
            "fingerprint": self.fingerprint,
            "packages": packages | {"python": platform.python_version()},
            "cells": [_describe(cell) for cell in self.cells],
        }

    def rows(self) -> Iterator[dict[str, Any]]:
        return chain.from_iterable(run_cell(cell, self.seed) for cell in self.cells)
