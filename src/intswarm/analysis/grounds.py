"""What a paper's claims and errata are checked against."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from itertools import product
from typing import NamedTuple

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike

from intswarm.analysis.evidence import Evidence
from intswarm.inputs.numbers import parse_printed

Measure = Callable[[pd.DataFrame], ArrayLike]  # a number for each trial; lower is better


class Contest(NamedTuple):
    label: str
    first: ArrayLike
    second: ArrayLike


def cost(trials: pd.DataFrame) -> ArrayLike:
    """Evaluations as the paper counts them. A failure is dearer than any success."""
    return np.where(trials["success"], trials["counted"], np.inf)


def failure(trials: pd.DataFrame) -> ArrayLike:
    return ~trials["success"]


def final_value(trials: pd.DataFrame) -> ArrayLike:
    """Rounded, so that equal values tie whatever the order in which they were summed."""
    return trials["value"].round(10)


@dataclass(frozen=True, eq=False)
class Grounds:
    evidence: Evidence  # the whole reference sample
    traced: Evidence  # the replication, with its traces
    published: pd.DataFrame

    @property
    def problems(self) -> list[str]:
        return list(self.evidence.protocol.problems)

    def contests(
        self, measure: Measure, first: str, *rivals: str, on: Iterable[str] = (), traced: bool = False
    ) -> list[Contest]:
        """One algorithm against each rival, on the given problems or else on all."""
        trials = (self.traced if traced else self.evidence).reference
        return [
            Contest(
                f"{problem} against {rival}" if len(rivals) > 1 else problem,
                measure(trials(problem, first)),
                measure(trials(problem, rival)),
            )
            for problem in list(on) or self.problems
            for rival in rivals
        ]

    def pairings(self, measure: Measure, pairs: Iterable[tuple[str, str]], on: Sequence[str] = ()) -> list[Contest]:
        """Several algorithms, each against its own rival."""
        return [
            contest._replace(label=f"{contest.label} ({first} against {rival})")
            for first, rival in pairs
            for contest in self.contests(measure, first, rival, on=on)
        ]

    def successes(self, *algorithms: str, on: Iterable[str] = ()) -> dict[str, pd.Series]:
        cells = product(list(on) or self.problems, algorithms)
        return {f"{name} on {problem}": self.evidence.reference(problem, name)["success"] for problem, name in cells}

    def printed(self, *statistics: str) -> pd.DataFrame:
        """Published numbers by problem and algorithm, with a column for each statistic."""
        rows = self.published[self.published["statistic"].isin(statistics)]
        rows = rows.assign(value=[parse_printed(text).value for text in rows["value"]])
        return rows.pivot_table("value", ["problem", "algorithm"], "statistic", aggfunc="first", sort=False)
