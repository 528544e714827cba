"""The interval that judges a published value, as the text of a table."""

import math
from typing import Any

import pandas as pd

from intswarm.analysis.rule import NOT_COMPARABLE, UNINFORMATIVE
from intswarm.inputs.numbers import parse_printed
from intswarm.report.paper_table import OURS, Beside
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


def _interval(row: Any) -> str:
    """Without the allowance for rounding, where that would be all that shows."""
    printed = parse_printed(row.published)
    width, offset = row.high - row.low, abs(row.high + row.low - 2 * printed.value)
    if row.finding == UNINFORMATIVE and width < 1.01 * printed.unit and (width < TINY or offset < TINY):
        return f"only {row.published}"
    if -TINY < row.low < 0:
        return _ends(0.0, 0.0 if row.high == -row.low else row.high, printed.value)
    return _ends(row.low, row.high, printed.value)


INTERVAL: Beside = "interval", _interval


def interval_table(verdicts: pd.DataFrame) -> Table:
    """For a paper's own exhibits: three lines for each result, with the published values, ours and the intervals."""
    verdicts = verdicts[verdicts["finding"] != NOT_COMPARABLE]
    statistics, rows = list(verdicts["statistic"].unique()), []
    for (problem, algorithm), cell in verdicts.groupby(["problem", "algorithm"], sort=False):
        found = {row.statistic: row for row in cell.itertuples()}
        published: Beside = f"{problem}, {algorithm}", lambda row: f"{row.published} {MARKS[row.finding]}"
        for k, (source, text_of) in enumerate((published, OURS, INTERVAL)):
            texts = [source, *(text_of(found[name]) if name in found else "" for name in statistics)]
            rows.append([Entry(text, bold=bool(text) and k == 0) for text in texts])
    return Table([Column("Published in bold"), *(Column(name.replace("_", " ")) for name in statistics)], rows)
