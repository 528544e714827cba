"""Parsing the final value and the success of each trial."""

import math
import re

import numpy as np
import pandas as pd
import pyarrow as pa
import pyarrow.compute as pc

from intswarm.errors import InputError
from intswarm.inputs.cells import is_blank, with_exponents
from intswarm.inputs.decimals import with_decimal_points
from intswarm.inputs.names import folded, unmarked
from intswarm.inputs.numbers import parse_printed
from intswarm.inputs.sheet import TEXT, Sheet, each

# Spreadsheets save TRUE and FALSE in their own language.
_YES = ("1", "1.0", "1,0", "true", "t", "yes", "y", "wahr", "vrai", "verdadero", "vero", "waar", "verdadeiro")
_NO = ("0", "0.0", "0,0", "false", "f", "no", "n", "falsch", "faux", "falso", "onwaar")
_TRUTH = dict.fromkeys(_YES, True) | dict.fromkeys(_NO, False)
# How Python, Microsoft's C library and spreadsheets write a value that is not there.
NO_VALUE = re.compile(r"(?i)(?<![\w.])(?:none|null|failed|#?n/a|-?nan\(\w+\)|-?1\.#\w+|#[a-z/0]+[!?])(?!\w)")
_NOT_FINITE = re.compile(r"[-+]?(?:inf|infinity|∞|nan)")
UNUSABLE = math.inf  # the value of a trial that did not fail, but whose value is missing or infinite
_AT_ONCE = 50_000  # texts, so that no copy of a whole column is made
_PLAIN_NUMBER = r"^[-+]?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][-+]?[0-9]+)?$"


def successes_of(sheet: Sheet, texts: pd.Series) -> np.ndarray:
    """Convert the texts of successes to booleans, with False for a blank."""
    unknown = texts[each(texts, lambda text: folded(text) not in _TRUTH and not is_blank(text))]
    if not unknown.empty:
        line, text = unknown.index[0], unknown.iloc[0]
        raise sheet.error(line, f"success must be true or false, yes or no, 1 or 0 (got {text!r})")
    return each(texts, lambda text: _TRUTH.get(folded(text), False))


def _value(text: str, has_failed: bool) -> float:
    if is_blank(text) or NO_VALUE.fullmatch(text) or _NOT_FINITE.fullmatch(folded(text)):
        return math.nan if has_failed else UNUSABLE
    if (printed := parse_printed(with_exponents(unmarked(text)))).out_of is not None:
        raise InputError(f"{text!r} is a count of successes, not the value of one trial")
    return printed.value


def values_of(texts: pd.Series, source: str, separator: str, has_failed: np.ndarray | None = None) -> np.ndarray:
    """Convert the texts of final values to floats, with NaN or `UNUSABLE` for a trial that has no finite value.

    NaN is for a failed trial, which counts only towards the successes. For speed, Arrow converts the plain numbers,
    which are nearly all. The other texts are parsed one by one.
    """
    texts = with_decimal_points(texts, source, separator).astype(TEXT)
    values = np.empty(len(texts))
    for start in range(0, len(texts), _AT_ONCE):
        part = pa.array(texts.iloc[start : start + _AT_ONCE])
        plain = pc.if_else(pc.match_substring_regex(part, _PLAIN_NUMBER), part, None)
        values[start : start + _AT_ONCE] = pc.cast(plain, pa.float64()).to_numpy(zero_copy_only=False)
    others = np.flatnonzero(~np.isfinite(values))
    for k, text in zip(others, texts.iloc[others].tolist(), strict=True):
        try:
            values[k] = _value(text, has_failed is not None and has_failed[k])
        except InputError as error:
            raise InputError(f"{source}, line {texts.index[k]}: {error}") from None
    return values
