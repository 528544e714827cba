"""The cells that one job runs and one file stores, and the fingerprint of all that decides their results."""

import hashlib
import math
import platform
from collections.abc import Collection, Iterable, Iterator
from dataclasses import dataclass
from functools import cache, cached_property
from importlib.metadata import version
from itertools import islice
from pathlib import Path
from typing import Any

from intswarm.experiment.cell import Cell
from intswarm.experiment.lookup import algorithm_in, is_own, method_sources, problem_in, problem_sources
from intswarm.experiment.trial import limits_of, run_cell
from intswarm.sources import source_digest, source_files


@cache
def numerical_versions() -> dict[str, str]:
    """Return the versions of the libraries that can change a trial."""
    return {name: version(name) for name in ("llvmlite", "numba", "numpy", "scipy")}


def package_versions() -> dict[str, str]:
    """Return the versions that the header of a file of trials records."""
    packages = {name: version(name) for name in ("intswarm", "pyarrow")} | numerical_versions()
    return packages | {"python": platform.python_version()}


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


@cache
def _code_of(folder: Path, method: str, function: str) -> tuple[str | Path, ...]:
    """Return the roots of the code and data that decide a cell's stored trials."""
    return __name__, "intswarm.experiment.store", *method_sources(folder, method), *problem_sources(folder, function)


def _in_effect(cell: Cell) -> Cell:
    """Return the cell without the options that have no effect on its trials."""
    algorithm = algorithm_in(cell.folder, cell.settings.method)
    unread = algorithm.unread(algorithm.options(**cell.options))
    return cell.model_copy(update={"options": {name: cell.options[name] for name in cell.options.keys() - unread}})


@dataclass(frozen=True)
class Batch:
    cells: list[Cell]
    seed: int

    @property
    def methods(self) -> list[str]:
        """The package's methods that the cells use. They are compiled before any trial."""
        return sorted({cell.settings.method for cell in self.cells if not is_own(cell.settings.method)})

    @cached_property
    def _code(self) -> list[tuple[str | Path, ...]]:
        return [_code_of(cell.folder, cell.settings.method, cell.settings.function) for cell in self.cells]

    @property
    def sources(self) -> set[Path]:
        """The files that the fingerprint covers."""
        return {file for code in set(self._code) for file in source_files(*code)}

    @cached_property
    def fingerprint(self) -> str:
        digest = hashlib.sha256(f"{self.seed} {numerical_versions()}".encode())
        for cell, code in zip(self.cells, self._code, strict=True):
            digest.update(f"{cell.model_dump_json()} {source_digest(*code)}".encode())
        return digest.hexdigest()[:16]

    def header(self) -> dict[str, Any]:
        return {
            "seed": self.seed,
            "fingerprint": self.fingerprint,
            "packages": package_versions(),
            "cells": [_describe(cell) for cell in self.cells],
        }

    def shared_with(self, other: "Batch") -> set[str]:
        """Return the problems on which the same algorithm, under another reading, has the same trials."""
        pairs = zip(self.cells, other.cells, strict=True)
        return {cell.problem for cell, twin in pairs if _in_effect(cell) == _in_effect(twin)}

    def rows(self, shared: Collection[str] = (), stored: Iterable[dict[str, Any]] = ()) -> Iterator[dict[str, Any]]:
        """Yield a row for each trial. Those of the `shared` problems are not run, but taken from the `stored` rows."""
        copies = (row for row in stored if row["problem"] in shared)
        for cell in self.cells:
            yield from islice(copies, cell.trials) if cell.problem in shared else run_cell(cell, self.seed)
