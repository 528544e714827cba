"""What the workflow found about one paper, read from its tables. The pages, the article and the verdict all use it."""

from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import Any, NamedTuple

import pandas as pd

from intswarm.analysis.findings import EXPLAINED, IMPOSSIBLE, NUMBER, TESTED, UNEXPLAINED, sorts_of
from intswarm.analysis.rule import NOT_COMPARABLE
from intswarm.analysis.sensitivity import robustness
from intswarm.analysis.summary import summarise
from intswarm.experiment.protocol import READINGS, Option, Protocol
from intswarm.report.frames import read_csv, read_study, read_verdicts

MOST_LISTED = 12


class Misses(NamedTuple):
    size: int
    finding: str
    where: str
    why: str


class Claim(NamedTuple):
    words: str
    section: str
    on_table: str
    table_evidence: str
    outcomes: dict[str, str]  # by reading
    evidence: dict[str, str]
    firmness: str  # empty without the sensitivity study, and for a claim that is untestable

    @property
    def outcome(self) -> str:
        return self.outcomes["reconstructed"]


def _where(rows: pd.DataFrame) -> str:
    """Each miss if there are few, and else the algorithms and problems that they fall on."""
    cells = rows.groupby(["problem", "algorithm"], sort=False)["statistic"].agg(", ".join)
    if len(cells) <= MOST_LISTED // 2:
        return "; ".join(f"{algorithm} on {problem} ({names})" for (problem, algorithm), names in cells.items())
    problems = rows["problem"].unique()
    on = ", ".join(problems) if len(problems) <= MOST_LISTED else f"{len(problems)} problems"
    return f"{', '.join(rows['algorithm'].unique())} on {on}"


def _why(finding: str, note: str) -> str:
    if finding == IMPOSSIBLE:
        return "No run on the problem as stated could print them. The errata have the arithmetic."
    if finding == EXPLAINED:
        return f"They are {note.partition(': ')[2]}."
    guess = note.partition("a guess: ")[2]
    return f"A guess: {guess}" if guess else "We know of no cause."


@dataclass(frozen=True, eq=False)
class Replication:
    protocol: Protocol
    tables: Path  # the paper's own folder of them, which stands beside that of the studies
    is_studied: bool = True  # false if its sensitivity study is out of date

    @property
    def key(self) -> str:
        return self.protocol.key

    @cached_property
    def verdicts(self) -> pd.DataFrame:
        return read_verdicts(self.tables / "verdicts.csv")

    def numbers(self, reading: str = "reconstructed") -> pd.DataFrame:
        """The verdicts on measured numbers, without the signs of tests and the settings."""
        rows = self.verdicts
        return rows[(rows["reading"] == reading) & (sorts_of(self.protocol, rows) == NUMBER)]

    def table(self, name: str) -> pd.DataFrame:
        """One of the paper's CSV files, as text."""
        return read_csv(self.tables / f"{name}.csv")

    def records(self, name: str) -> list[dict[str, str]]:
        return self.table(name).to_dict("records")

    def study(self, name: str) -> pd.DataFrame | None:
        """A table of the paper's sensitivity study, if that has been run and is current."""
        path = self.tables.parent / "studies" / self.key / f"{name}.csv"
        rows = read_study(path) if self.is_studied and path.exists() else ()
        return rows if len(rows) else None

    @cached_property
    def _scores(self) -> pd.DataFrame:
        return pd.read_csv(self.tables / "scores.csv", index_col="reading").astype(object)

    def score(self, reading: str = "reconstructed") -> pd.Series:
        """A row of scores.csv, and the number of values that are `tested`."""
        score = self._scores.loc[reading].copy()
        score["tested"] = sum(score[finding] for finding in TESTED)
        return score

    @cached_property
    def summary(self) -> pd.Series:
        return summarise(self.key, self._scores, self.study("held_out"))

    @cached_property
    def claims(self) -> list[Claim]:
        variants, found = self.study("claims"), []
        for words, rows in self.table("claims").groupby("claim", sort=False):
            by_reading = rows.set_index("reading")
            last, firmness = by_reading.loc["reconstructed"], ""
            if variants is not None and last["outcome"] != "untestable":
                firmness = robustness(variants[variants["claim"] == words], last["outcome"])
            outcomes, evidence = (by_reading[column].to_dict() for column in ("outcome", "evidence"))
            on_table, table_evidence = last["on_table"], last["table_evidence"]
            found.append(Claim(words, last["section"], on_table, table_evidence, outcomes, evidence, firmness))
        return found

    def claim(self, part: str) -> Claim:
        """The one claim that has these words in it."""
        (found,) = (claim for claim in self.claims if part in claim.words)
        return found

    def hold(self, *parts: str) -> bool:
        return all(self.claim(part).outcome == "holds" for part in parts)

    def count(self, outcome: str) -> int:
        return sum(claim.outcome == outcome for claim in self.claims)

    def errata(self, weight: str) -> list[dict[str, str]]:
        return [erratum for erratum in self.records("errata") if erratum["weight"] == weight]

    def departures(self, text: str = "") -> dict[str, Option]:
        """The options that the reconstructed reading changes: all, or those on which the text is silent, or stated."""
        return {name: o for name, o in self.protocol.options.items() if o.departs and text in ("", o.text)}

    @property
    def readings(self) -> tuple[str, ...]:
        """One, if the two are the same."""
        return READINGS if self.departures() else READINGS[1:]

    def effect(self, name: str) -> Any:
        """The sensitivity study's row for one option going back to its printed value, if there is one."""
        if (rows := self.study("sensitivity")) is None:
            return None
        printed = str(self.protocol.options[name].printed).lower()
        return next(rows[(rows["option"] == name) & (rows["value"] == printed)].itertuples(), None)

    def misses(self, reading: str) -> list[Misses]:
        rows = self.numbers(reading)
        rows = rows[rows["finding"].isin([IMPOSSIBLE, EXPLAINED, UNEXPLAINED])]
        rows = rows.assign(why=[_why(row.finding, row.note) for row in rows.itertuples()])
        groups = [Misses(len(g), finding, _where(g), why) for (finding, why), g in rows.groupby(["finding", "why"])]
        return sorted(groups, key=lambda group: (group.finding, -group.size))

    def not_comparable(self) -> dict[str, int]:
        rows = self.numbers()
        return rows.loc[rows["finding"] == NOT_COMPARABLE, "note"].value_counts(sort=False).to_dict()
