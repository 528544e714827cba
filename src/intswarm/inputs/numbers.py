"""Parsing numbers as papers print them, together with the precision that their digits imply."""

import math
import re
from collections.abc import Iterable
from statistics import median_low
from typing import NamedTuple

from intswarm.errors import InputError

MINUS_SIGNS = "−–—‐‑‒﹣－"
_PLAIN = str.maketrans(
    dict.fromkeys(MINUS_SIGNS, "-") | dict(zip("０１２３４５６７８９．＋", "0123456789.+", strict=True))
)
_NUMBER = re.compile(r"[-+]?(?=\.?\d)\d*(?:\.(?P<decimals>\d*))?(?:e(?P<exponent>[-+]?\d{1,3}))?", re.ASCII)
_BARE = re.compile(r"[-+]?\d+", re.ASCII)
_FRACTION = re.compile(r"(\d{1,9})/(\d{1,9})", re.ASCII)


class Printed(NamedTuple):
    value: float
    unit: float  # the place value of the last printed digit
    out_of: int | None = None  # the 30 of 29/30


def plain(text: str) -> str:
    """Return the text in lower case, with ASCII minus signs, and without the typeset spaces around signs."""
    return re.sub(r"\s*([-+/e])\s*", r"\1", text.strip().lower().translate(_PLAIN))


def parse_printed(text: str) -> Printed:
    cleaned = plain(text)
    if fraction := _FRACTION.fullmatch(cleaned):
        return Printed(float(fraction[1]), 1.0, int(fraction[2]))
    number = _NUMBER.fullmatch(cleaned)
    if not number or not math.isfinite(float(cleaned)):
        raise InputError(f"{text!r} is not a number")
    if number["exponent"] and float(cleaned) == 0:  # 0.00E+00: any other number would show its first digit
        return Printed(0.0, 0.0)
    return Printed(float(cleaned), float(f"1e{int(number['exponent'] or 0) - len(number['decimals'] or '')}"))


def in_context(texts: Iterable[str]) -> list[Printed]:
    """Parse the numbers of one table and quantity, inferring the precision of bare integers from the others.

    A bare `2` among longer numbers has lost its trailing zeros, so it gets their median number of significant digits. A
    bare `0` gets the finest of their units.
    """
    parsed = [(parse_printed(text), bool(_BARE.fullmatch(plain(text)))) for text in texts]
    long = [number for number, is_bare in parsed if not is_bare and number.value]
    if not long:
        return [number for number, _ in parsed]
    digits = median_low(round(_magnitude(number.value) - math.log10(number.unit or 1)) for number in long)
    finest = min(number.unit for number in long)

    def unit(value: float) -> float:
        return min(1.0, 10.0 ** (_magnitude(value) - digits) if value else finest)

    return [number._replace(unit=unit(number.value)) if is_bare else number for number, is_bare in parsed]


def _magnitude(value: float) -> int:
    return math.floor(math.log10(abs(value)))
