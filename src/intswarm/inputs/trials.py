"""Trials that someone else's implementation made."""

import math
from pathlib import Path

import numpy as np
import pandas as pd

from intswarm.errors import InputError
from intswarm.inputs.decimals import with_decimal_points
from intswarm.inputs.numbers import parse_printed
from intswarm.inputs.sheet import Sheet, folded, read_sheet

# Spreadsheets save TRUE and FALSE in their own language.
_YES = ("1", "1.0", "1,0", "true", "t", "yes", "y", "wahr", "vrai", "verdadero", "vero", "waar", "verdadeiro")
_NO = ("0", "0.0", "0,0", "false", "f", "no", "n", "falsch", "faux", "falso", "onwaar")
_TRUTH = dict.fromkeys(_YES, True) | dict.fromkeys(_NO, False)
_NO_VALUE = ("", "-", "na", "n/a", "#n/a", "nan", "none", "null", "inf", "+inf", "infinity")


def _successes(sheet: Sheet) -> pd.Series:
    successes = sheet.cells["success"].map(lambda text: _TRUTH.get(folded(text)))
    for line in successes.index[successes.isna()][:1]:
        raise sheet.error(
            line, f"success must be true or false, yes or no, 1 or 0 (got {sheet.cells['success'][line]!r})"
        )
    return successes.astype(bool)


def _value(text: str, has_failed: bool) -> float:
    try:
        if math.isfinite(value := float(text)) and "_" not in text:
            return value
    except ValueError:
        pass
    if folded(text) in _NO_VALUE:
        if has_failed:
            return math.nan
        raise InputError(f"{text!r} is no value, which only a trial whose success is false may have")
    if (printed := parse_printed(text)).out_of is not None:
        raise InputError(f"{text!r} is a count of successes, not the value of one trial")
    return printed.value


def read_foreign_trials(path: Path) -> pd.DataFrame:
    """`problem`, `algorithm`, `value` and perhaps `success`, indexed by line number."""
    sheet = read_sheet(path, ["problem", "algorithm", "value"], ["success"])
    trials = sheet.cells[["problem", "algorithm"]].copy()
    for name, column in trials.items():
        for line in column.index[column == ""][:1]:
            raise sheet.error(line, f"the {name} is missing")
    if "success" in sheet.cells and sheet.cells["success"].any():
        trials["success"] = _successes(sheet)
    failed, values = ~trials.get("success", pd.Series(True, trials.index)), np.empty(len(trials))
    for k, (text, has_failed) in enumerate(zip(with_decimal_points(sheet, "value"), failed, strict=True)):
        try:
            values[k] = _value(text, has_failed)
        except InputError as error:
            raise sheet.error(trials.index[k], error) from None
    return trials.assign(value=values)
