"""All that the pages say about one paper, gathered from the workflow's outputs."""

from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import Any, NamedTuple

import pandas as pd

from intswarm.analysis.claims import OUTCOMES
from intswarm.analysis.rule import INCONSISTENT, NOT_COMPARABLE
from intswarm.analysis.score import count_verdicts
from intswarm.analysis.verdicts import cause_of
from intswarm.experiment.protocol import READINGS, Option, Protocol
from intswarm.report.frames import read_csv, read_verdicts

MOST_LISTED = 12


class Misses(NamedTuple):
    size: int
    where: str
    cause: str


def _where(rows: pd.DataFrame) -> str:
    """Each miss if there are few, and else the algorithms and problems that they fall on."""
    cells = rows.groupby(["problem", "algorithm"], sort=False)["statistic"].agg(", ".join)
    if len(cells) <= MOST_LISTED // 2:
        return "; ".join(f"{algorithm} on {problem} ({names})" for (problem, algorithm), names in cells.items())
    problems = rows["problem"].unique()
    on = ", ".join(problems) if len(problems) <= MOST_LISTED else f"{len(problems)} problems"
    return f"{', '.join(rows['algorithm'].unique())} on {on}"


@dataclass(frozen=True, eq=False)
class Dossier:
    protocol: Protocol
    tables: Path  # the paper's own folder of them

    @cached_property
    def verdicts(self) -> pd.DataFrame:
        return read_verdicts(self.tables / "verdicts.csv")

    @cached_property
    def claims(self) -> pd.DataFrame:
        return read_csv(self.tables / "claims.csv")

    @cached_property
    def errata(self) -> list[dict[str, str]]:
        return read_csv(self.tables / "errata.csv").to_dict("records")

    @property
    def departures(self) -> dict[str, Option]:
        return {name: option for name, option in self.protocol.options.items() if option.departs}

    @property
    def readings(self) -> tuple[str, ...]:
        """One, if the two are the same."""
        return READINGS if self.departures else READINGS[:1]

    def score(self, reading: str) -> dict[str, Any]:
        return count_verdicts(self.verdicts[self.verdicts["reading"] == reading])

    @cached_property
    def _is_sign(self) -> pd.Series:
        tests = [name for name, statistic in self.protocol.statistics.items() if statistic["kind"] == "rank_test"]
        return self.verdicts["statistic"].isin(tests)

    def signs(self) -> int:
        """Published outcomes of tests, as against numbers."""
        return int(self._is_sign.sum()) // len(READINGS)

    def numbers_consistent(self, reading: str) -> float:
        return count_verdicts(self.verdicts[~self._is_sign & (self.verdicts["reading"] == reading)])["consistent"]

    def outcomes(self, reading: str) -> list[int]:
        outcomes = self.claims.loc[self.claims["reading"] == reading, "outcome"]
        return [int((outcomes == outcome).sum()) for outcome in OUTCOMES]

    def claim_rows(self) -> list[tuple[str, list[dict[str, str]]]]:
        shown = self.claims[self.claims["reading"].isin(self.readings)]
        return [(claim, rows.to_dict("records")) for claim, rows in shown.groupby("claim", sort=False)]

    def misses(self, reading: str) -> list[Misses]:
        rows = self.verdicts[(self.verdicts["reading"] == reading) & (self.verdicts["verdict"] == INCONSISTENT)]
        causes = pd.Series([cause_of(self.protocol, row) for row in rows.to_dict("records")], rows.index, dtype=str)
        groups = [Misses(len(group), _where(group), cause) for cause, group in rows.groupby(causes, sort=False)]
        return sorted(groups, key=lambda group: -group.size)

    def not_comparable(self) -> dict[str, int]:
        rows = self.verdicts[(self.verdicts["reading"] == READINGS[0]) & (self.verdicts["verdict"] == NOT_COMPARABLE)]
        return rows["note"].value_counts(sort=False).to_dict()

    def table_markdown(self, name: str) -> str:
        """Without its caption."""
        return (self.tables / f"{name}.md").read_text("utf-8").partition("\n\n")[2]
