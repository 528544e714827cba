"""The prediction interval against which a published value is tested, formatted for a table."""

import math
from typing import Any

from intswarm.analysis.rule import UNINFORMATIVE
from intswarm.compat import former_names
from intswarm.inputs.numbers import parse_printed
from intswarm.report.paper_table import Beside

__getattr__ = former_names(__name__)
MOST_DIGITS = 11
TINY = 2e-6  # two units of the sixth decimal


def _ends(low: float, high: float, published: float) -> str:
    """Format an interval, with enough digits to show its width and whether the published value lies inside."""
    if math.isnan(low):
        return "none"
    size, width = max(abs(low), abs(high)), high - low
    if width == 0:
        least = MOST_DIGITS
    elif 0 < width < math.inf:
        least = 3 + math.floor(math.log10(size / width))
    else:
        least = 6
    for digits in range(min(least, MOST_DIGITS), MOST_DIGITS + 1):
        texts = [f"{x:.0f}" if 10 ** (digits - 1) <= abs(x) < 1e7 else f"{x + 0:.{digits}g}" for x in (low, high)]
        if (float(texts[0]) <= published <= float(texts[1])) == (low <= published <= high):
            break
    return " to ".join(dict.fromkeys(texts)).replace("inf", "∞")


def _interval(row: Any) -> str:
    """Format the interval of a row of verdicts, without the allowance for rounding where only that would show."""
    printed = parse_printed(row.published)
    width, offset = row.high - row.low, abs(row.high + row.low - 2 * printed.value)
    if row.finding == UNINFORMATIVE and width < 1.01 * printed.unit and (width < TINY or offset < TINY):
        return f"only {row.published}"
    if -TINY < row.low < 0:
        return _ends(0.0, 0.0 if row.high == -row.low else row.high, printed.value)
    return _ends(row.low, row.high, printed.value)


INTERVAL: Beside = "interval", _interval
