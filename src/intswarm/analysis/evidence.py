"""The trials of one paper under one set of options, in the form that verdicts, claims and exhibits work on."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any, Self

import pandas as pd

from intswarm.analysis.statistics import Array
from intswarm.experiment.protocol import Protocol, Value
from intswarm.experiment.store import StoredTrials


@dataclass(frozen=True, eq=False)
class Evidence:
    protocol: Protocol
    choices: Mapping[str, Value]
    trials: pd.DataFrame  # the whole reference sample
    facts: dict[tuple[str, str], dict[str, Any]]  # by problem and algorithm: optimum, goal, dimension, ...

    @classmethod
    def of(cls, protocol: Protocol, choices: Mapping[str, Value], files: Iterable[StoredTrials]) -> Self:
        frames = []
        facts: dict[tuple[str, str], dict[str, Any]] = {}
        for trials, header in files:
            frames.append(trials)
            facts |= {(cell["problem"], cell["algorithm"]): cell["facts"] for cell in header["cells"]}
        return cls(protocol, choices, pd.concat(frames, ignore_index=True), facts)

    @cached_property
    def _rows(self) -> dict[Any, Array]:
        return self.trials.groupby(["problem", "algorithm"], sort=False).indices

    def reference(self, problem: str, algorithm: str) -> pd.DataFrame:
        return self.trials.iloc[self._rows[problem, algorithm]]

    def replication(self, problem: str, algorithm: str) -> pd.DataFrame:
        """As many trials as the paper ran: the first ones."""
        return self.reference(problem, algorithm).iloc[: self.protocol.runs]

    def fact(self, problem: str, name: str) -> Any:
        """A fact about a problem, from the first of its cells that has it."""
        known = (facts.get(name) for (other, _), facts in self.facts.items() if other == problem)
        return next((fact for fact in known if fact is not None), None)
