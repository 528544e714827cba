"""Tables that set each published value beside the values of the literal and the reconstructed implementation."""

import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace
from typing import Any

import pandas as pd

from intswarm.analysis.unpublished import with_unpublished
from intswarm.experiment.protocol import READINGS
from intswarm.inputs.numbers import parse_printed, plain
from intswarm.report.table import PUBLISHED_PART, Column, Entry, Table

SOURCES = ("published", *READINGS)
SHORT = {"published": "paper", "printed": "as printed", "reconstructed": "reconstr."}  # in CSV files
SHOWN_AS = {  # for readers
    **{SHORT["published"]: "published", SHORT["printed"]: "literal", SHORT["reconstructed"]: "reconstructed"},
    **{PUBLISHED_PART: "published", "(ours)": "replicated", "(interval)": "interval"},
}


def like_published(value: str, published: str, least_decimals: int = 0) -> str:
    """Format a replicated value in the notation of the published value.

    Trailing zeros that only `least_decimals` would add are dropped.
    """
    if value in ("", "+", "-"):
        return value or "none"
    number, printed = float(value), plain(published)
    if math.isnan(number):
        return "none"
    if "/" in printed:
        return f"{number:.0f}/{printed.partition('/')[2]}"
    if "e" in printed or (0 < abs(number) < 1e-4 and printed == "0" and not least_decimals):
        return f"{number:.2E}"
    decimals = len(printed.partition(".")[2])
    text = f"{number:.{max(decimals, least_decimals)}f}"
    if least_decimals > decimals:
        text = text.rstrip("0").rstrip(".")
    elif decimals == 0 and abs(number) < 100:
        text = f"{number:.3g}"
    return text.removeprefix("-") if float(text) == 0 else text


def notation_of(row: Any) -> str:
    """Return the published text whose notation a row's replicated value follows, even if the row is unpublished."""
    return getattr(row, "printed_like", row.published)


def entries(verdicts: pd.DataFrame, least_decimals: int = 0) -> dict[tuple[str, str, str, str], Entry]:
    """Return the table entries, keyed by problem, algorithm, statistic and source.

    The mark on a published value is the finding under the reconstructed configuration.
    """
    found = {}
    for row in verdicts.itertuples():
        key = (row.problem, row.algorithm, row.statistic)
        if row.reading == "reconstructed" or (*key, "published") not in found:
            found[*key, "published"] = Entry(row.published, finding=row.finding)
        ours = like_published(row.replicated, notation_of(row), least_decimals)
        found[*key, row.reading] = Entry(ours, row.verdict, finding="")
    return found


def embolden_best(row: list[Entry], best: Callable[..., Any]) -> list[Entry]:
    values = [parse_printed(entry.text).value if any(map(str.isdigit, entry.text)) else None for entry in row]
    winner = best((value for value in values if value is not None), default=float("nan"))
    return [entry._replace(bold=value == winner) for entry, value in zip(row, values, strict=True)]


@dataclass(frozen=True)
class SideBySide(Table):
    """A table from `side_by_side`. It remembers its arguments, so that the workflow can add unpublished algorithms."""

    verdicts: pd.DataFrame = field(default_factory=pd.DataFrame, compare=False)
    labels: Mapping[str, str] = field(default_factory=dict)
    least_decimals: int = 0

    def with_unpublished(self, unpublished: pd.DataFrame) -> Table:
        """Return the table with a row for each unpublished result, unless the paper's code has edited the table."""
        made = side_by_side(self.verdicts, self.labels, self.least_decimals)
        if unpublished.empty or (self.columns, self.rows) != (made.columns, made.rows):
            return self
        full = side_by_side(with_unpublished(self.verdicts, unpublished), self.labels, self.least_decimals)
        return replace(self, rows=full.rows)


def with_one_reading(table: Table) -> Table:
    """Return the table with one replicated column in place of two, for a paper whose readings are the same."""
    if all(column.part != SHORT["reconstructed"] for column in table.columns):
        return table
    kept = [k for k, column in enumerate(table.columns) if column.part != SHORT["printed"]]
    return table.with_columns(kept).renamed({SHORT["reconstructed"]: "replicated"})


def side_by_side(verdicts: pd.DataFrame, labels: Mapping[str, str], least_decimals: int = 0) -> Table:
    """Return a table with a row for each problem and algorithm, and three columns for each statistic in `labels`."""
    found = entries(verdicts, least_decimals)
    keys = ["Problem", "Algorithm"] if verdicts["algorithm"].any() else ["Problem"]
    columns = [*map(Column, keys), *(Column(label, SHORT[source]) for label in labels.values() for source in SOURCES)]
    rows = [
        [Entry(name) for name in cell[: len(keys)]]
        + [found.get((*cell, statistic, source), Entry("")) for statistic in labels for source in SOURCES]
        for cell in dict.fromkeys((problem, algorithm) for problem, algorithm, _, _ in found)
    ]
    return SideBySide(columns, rows, len(keys), verdicts=verdicts, labels=labels, least_decimals=least_decimals)
