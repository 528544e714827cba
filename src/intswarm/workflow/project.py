"""The papers of a checkout, under one configuration."""

import importlib.util
import sys
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path
from types import ModuleType
from typing import Any

import pandas as pd

from intswarm.analysis.evidence import Evidence
from intswarm.analysis.grounds import Grounds
from intswarm.analysis.results import Results
from intswarm.errors import InputError
from intswarm.experiment.batch import Batch
from intswarm.experiment.plan import plan_cells
from intswarm.experiment.protocol import READINGS, Protocol, load_protocol
from intswarm.experiment.store import StoredTrials, read_trials
from intswarm.workflow.config import Config
from intswarm.workflow.layout import Layout


def read_batch(path: Path, batch: Batch, *, lists: bool = False, first: int | None = None) -> StoredTrials:
    """Stored trials, provided that they are the ones that this batch would give."""
    advice = "Delete it and run the workflow again"
    try:
        stored = read_trials(path, lists=lists, first=first)
    except InputError as error:
        raise InputError(f"{error}. {advice}") from error
    if stored.header["fingerprint"] != batch.fingerprint:
        raise InputError(f"{path}: made by another seed, protocol or version of the code. {advice}")
    return stored


@dataclass(frozen=True, eq=False)
class Paper:
    folder: Path
    config: Config
    _batches: dict[tuple[str, str], Batch] = field(default_factory=dict)

    @property
    def key(self) -> str:
        return self.folder.name

    @property
    def sources(self) -> list[Path]:
        return [self.folder / "protocol.yaml", self.folder / "published.csv"]

    @cached_property
    def protocol(self) -> Protocol:
        return load_protocol(self.folder)

    @cached_property
    def published(self) -> pd.DataFrame:
        return self.protocol.read_published()

    @cached_property
    def layout(self) -> Layout:
        return Layout.of(self.config)

    def batch(self, reading: str, algorithm: str) -> Batch:
        if (reading, algorithm) not in self._batches:
            config, choices = self.config, self.protocol.choices(reading)
            cells = plan_cells(
                self.protocol, choices, algorithm, quick=config.quick, trials_factor=config.trials_factor
            )
            self._batches[reading, algorithm] = Batch(cells, config.seed)
        return self._batches[reading, algorithm]

    def stored_under(self, reading: str, algorithm: str) -> str:
        """Where the two readings agree about an algorithm, its trials are run and stored once."""
        return next(other for other in READINGS if self.batch(other, algorithm) == self.batch(reading, algorithm))

    def trials_file(self, reading: str, algorithm: str) -> Path:
        return self.layout.trials(self.key, self.stored_under(reading, algorithm), algorithm)

    def trials_files(self) -> list[Path]:
        return sorted({self.trials_file(reading, name) for reading in READINGS for name in self.protocol.algorithms})

    def evidence(self, reading: str, *, lists: bool = False, first: int | None = None) -> Evidence:
        files = (
            read_batch(self.trials_file(reading, algorithm), self.batch(reading, algorithm), lists=lists, first=first)
            for algorithm in self.protocol.algorithms
        )
        return Evidence.of(self.protocol, self.protocol.choices(reading), files)

    def results(self, verdicts: pd.DataFrame) -> Results:
        readings = {reading: self.evidence(reading, lists=True, first=self.protocol.runs) for reading in READINGS}
        return Results(self.protocol, self.published, verdicts, readings)

    def grounds(self, reading: str) -> Grounds:
        traced = self.evidence(reading, lists=True, first=self.protocol.runs)
        return Grounds(self.evidence(reading), traced, self.published)

    def optional(self, name: str, default: Any) -> Any:
        """`CLAIMS` of claims.py, and the like, if the paper has that file."""
        return getattr(self.module(name), name.upper()) if (self.folder / f"{name}.py").exists() else default

    def code(self, *left_out: str) -> list[Path]:
        """The paper's Python files."""
        return [file for file in sorted(self.folder.glob("*.py")) if file.stem not in left_out]

    def module(self, name: str) -> ModuleType:
        """One of the Python files in the paper's folder. They import each other as `papers.<key>.<name>`."""
        if (root := str(self.folder.resolve().parents[1])) not in sys.path:
            sys.path.append(root)
        spec = importlib.util.spec_from_file_location(f"{self.key}_{name}", self.folder / f"{name}.py")
        if spec is None or spec.loader is None:
            raise InputError(f"{self.folder}: cannot load {name}.py")
        module = importlib.util.module_from_spec(spec)
        spec.loader.exec_module(module)
        return module


@dataclass(frozen=True, eq=False)
class Project:
    root: Path
    config: Config

    @cached_property
    def layout(self) -> Layout:
        return Layout.of(self.config)

    @property
    def is_in_place(self) -> bool:
        """Whether the outputs go into the checkout itself."""
        return self.layout.out.resolve() == self.root.resolve()

    @cached_property
    def papers(self) -> dict[str, Paper]:
        """In the order of publication."""
        papers = [Paper(path.parent, self.config) for path in sorted(self.root.glob("papers/*/protocol.yaml"))]
        return {paper.key: paper for paper in sorted(papers, key=lambda paper: paper.protocol.citation.year)}

    @cached_property
    def comparison(self) -> Paper:
        """A protocol like a paper's, with nothing published."""
        return Paper(self.root / "studies" / "comparison", self.config)

    def experiment(self, key: str) -> Paper:
        return self.papers.get(key) or {self.comparison.key: self.comparison}[key]
