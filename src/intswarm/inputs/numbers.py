"""Numbers as papers print them. How many digits were printed is part of the number."""

import math
import re
from typing import NamedTuple

from intswarm.errors import InputError

MINUS_SIGNS = "−–—‐‑‒﹣－"
_PLAIN = str.maketrans(
    dict.fromkeys(MINUS_SIGNS, "-") | dict(zip("０１２３４５６７８９．＋", "0123456789.+", strict=True))
)
_NUMBER = re.compile(r"[-+]?(?=\.?\d)\d*(?:\.(?P<decimals>\d*))?(?:e(?P<exponent>[-+]?\d{1,3}))?", re.ASCII)
_FRACTION = re.compile(r"(\d{1,9})/(\d{1,9})", re.ASCII)


class Printed(NamedTuple):
    value: float
    unit: float  # of the last digit
    out_of: int | None = None  # the 30 of 29/30


def plain(text: str) -> str:
    """Lower case, with an ASCII minus, and without the spaces that typesetting puts around signs."""
    return re.sub(r"\s*([-+/e])\s*", r"\1", text.strip().lower().translate(_PLAIN))


def parse_printed(text: str) -> Printed:
    cleaned = plain(text)
    if fraction := _FRACTION.fullmatch(cleaned):
        return Printed(float(fraction[1]), 1.0, int(fraction[2]))
    number = _NUMBER.fullmatch(cleaned)
    if not number or not math.isfinite(float(cleaned)):
        raise InputError(f"{text!r} is not a number")
    return Printed(float(cleaned), float(f"1e{int(number['exponent'] or 0) - len(number['decimals'] or '')}"))
