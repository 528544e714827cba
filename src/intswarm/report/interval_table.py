"""A published table with three lines for each entry: the paper's value, ours, and the interval that judges it."""

import math
from typing import Any

import pandas as pd

from intswarm.analysis.rule import CONSISTENT, NOT_COMPARABLE, UNINFORMATIVE
from intswarm.inputs.numbers import parse_printed, plain
from intswarm.report.side_by_side import like_published
from intswarm.report.table import MARKS, Column, Entry, Table

MOST_DIGITS = 11
TINY = 2e-6  # two units of the sixth decimal


def _ends(low: float, high: float, published: float) -> str:
    """With enough digits to show the width, and on which side of each end the published value lies."""
    if math.isnan(low):
        return "none"
    size, width = max(abs(low), abs(high)), high - low
    least = 3 + math.floor(math.log10(size / width)) if 0 < width < math.inf else 6 if width else MOST_DIGITS
    for digits in range(min(least, MOST_DIGITS), MOST_DIGITS + 1):
        texts = [f"{x:.0f}" if 10 ** (digits - 1) <= abs(x) < 1e7 else f"{x + 0:.{digits}g}" for x in (low, high)]
        if (float(texts[0]) <= published <= float(texts[1])) == (low <= published <= high):
            break
    return " to ".join(dict.fromkeys(texts)).replace("inf", "∞")


def _lines(row: Any) -> tuple[str, str, str]:
    # Where the paper prints a bare 0, ours needs digits of its own.
    ours = like_published(row.replicated, row.published, 2 if plain(row.published) == "0" else 0)
    printed = parse_printed(row.published)
    # An interval that is nothing but the allowance for rounding would only be clutter.
    width, offset = row.high - row.low, abs(row.high + row.low - 2 * printed.value)
    is_a_point = row.finding == UNINFORMATIVE and width < 1.01 * printed.unit and (width < TINY or offset < TINY)
    interval = f"only {row.published}" if is_a_point else _ends(row.low, row.high, printed.value)
    return f"{row.published} {MARKS[row.finding]}", ours, interval


def _result(cell: Any) -> str:
    if cell.cell_verdict != CONSISTENT:
        return "trivial, but missed" if cell.is_trivial else "does not reproduce"
    return "trivial" if cell.is_trivial else "reproduces, by the tail" if cell.on_the_tail else "reproduces"


def interval_table(verdicts: pd.DataFrame, cells: pd.DataFrame | None = None) -> Table:
    """`verdicts` are on measured numbers and `cells` on their results, under one reading."""
    verdicts = verdicts[verdicts["finding"] != NOT_COMPARABLE]
    results = {} if cells is None else {(cell.problem, cell.algorithm): _result(cell) for cell in cells.itertuples()}
    statistics, rows = list(verdicts["statistic"].unique()), []
    for (problem, algorithm), cell in verdicts.groupby(["problem", "algorithm"], sort=False):
        found = {row.statistic: _lines(row) for row in cell.itertuples()}
        for k, source in enumerate((f"{problem}, {algorithm}", "ours", "interval")):
            result = "" if k else results.get((problem, algorithm), "")
            texts = [source, *(found[name][k] if name in found else "" for name in statistics), result]
            rows.append([Entry(text, bold=bool(text) and k == 0) for text in texts])
    names = ["Published in bold", *(name.replace("_", " ") for name in statistics), "result"]
    return Table([*map(Column, names)], rows).without_empty_columns()
