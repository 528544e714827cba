"""Trials that someone else's implementation made."""

import math

import numpy as np
import pandas as pd
import pyarrow as pa
import pyarrow.compute as pc

from intswarm.errors import InputError
from intswarm.inputs.cells import is_blank, with_exponents
from intswarm.inputs.decimals import with_decimal_points
from intswarm.inputs.names import folded, role_of, statistic_of, unmarked
from intswarm.inputs.numbers import parse_printed
from intswarm.inputs.sheet import TEXT, Sheet, Source, each, read_sheets
from intswarm.inputs.tidy import IS_WIDE, Account, require_names, stacked, tidy

REQUIRED = ["problem", "algorithm", "value"]
# Spreadsheets save TRUE and FALSE in their own language.
_YES = ("1", "1.0", "1,0", "true", "t", "yes", "y", "wahr", "vrai", "verdadero", "vero", "waar", "verdadeiro")
_NO = ("0", "0.0", "0,0", "false", "f", "no", "n", "falsch", "faux", "falso", "onwaar")
_TRUTH = dict.fromkeys(_YES, True) | dict.fromkeys(_NO, False)
_ENDLESS = ("inf", "+inf", "infinity")
_AT_ONCE = 50_000  # texts, so that no copy of a whole column is made
_PLAIN_NUMBER = r"^[-+]?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][-+]?[0-9]+)?$"


def _successes(sheet: Sheet, texts: pd.Series) -> np.ndarray:
    for line, text in texts[each(texts, lambda text: folded(text) not in _TRUTH)].iloc[:1].items():
        raise sheet.error(line, f"success must be true or false, yes or no, 1 or 0 (got {text!r})")
    return each(texts, lambda text: _TRUTH[folded(text)])


def _value(text: str, has_failed: bool) -> float:
    if is_blank(text) or folded(text) in _ENDLESS:
        if has_failed:
            return math.nan
        raise InputError(f"{text!r} is no value, which only a trial whose success is false may have")
    if (printed := parse_printed(with_exponents(unmarked(text)))).out_of is not None:
        raise InputError(f"{text!r} is a count of successes, not the value of one trial")
    return printed.value


def values_of(texts: pd.Series, source: str, separator: str, has_failed: np.ndarray | None = None) -> np.ndarray:
    """Arrow converts the plain numbers, which are nearly all, and the others are read one by one."""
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


def _is_total(text: str) -> bool:
    return bool(statistic_of(text)) or folded(text) in ("total", "sum", "count", "overall", "all", "summary")


def _are_summaries(table: pd.DataFrame) -> np.ndarray:
    """Rows such as `mean` and `std`, so named where a run's number, a problem or an algorithm should stand."""
    found, keys = np.zeros(len(table), bool), [name for name in ("problem", "algorithm") if name in table]
    for name in table.columns.difference(["value", "success", IS_WIDE]):
        column = table[name]
        is_named = column.str.contains("^[^0-9]+$").to_numpy(bool, copy=True)
        is_named[is_named] = each(column[is_named], _is_total)
        if name in keys and is_named.any():  # an algorithm that is really called `best` has many trials
            is_named[is_named] = ~table[is_named].duplicated(table.columns.intersection([*keys, "dim"]), keep=False)
        elif role_of(name) != "run" and is_named.any():  # elsewhere, only a word among numbers or blanks counts
            is_named &= is_named.mean() < 0.5 and bool(column[~is_named].str.fullmatch("[-+.,0-9eE]*").all())
        found |= is_named
    return found


def _check_one_sample(sheet: Sheet, table: pd.DataFrame, is_wide: bool) -> None:
    keys = [name for name in ("problem", "algorithm", "dim") if name in table]
    for name in (name for name in table if role_of(name) == "run"):
        if 0 < (is_empty := (table[name] == "").to_numpy(bool)).mean() < 0.5:
            raise sheet.error(table.index[is_empty][0], f"the {name} is missing, so the row could be a summary")
    if is_wide and "run" in table and not any(role_of(name) == "run" for name in sheet.header.names):
        for line in table.index[table.drop(columns="value").duplicated()][:1]:
            raise sheet.error(line, "a second row of one cell, so the numbered columns could be runs or checkpoints")
    titles = [line for line, cells in sheet.remarks.items() if any(map(str.isdigit, "".join(cells)))]
    if titles and keys:
        parts = table[keys].assign(part=np.searchsorted(titles, table.index)).drop_duplicates()
        for part in parts["part"][parts.duplicated(keys).to_numpy()][:1]:
            cause = "this remark could open another experiment on the same cell; remove it, or make it a column"
            raise sheet.error(titles[part - 1], cause)


def _trials(sheet: Sheet, account: Account) -> pd.DataFrame:
    table = tidy(sheet, REQUIRED, account)
    if (are_summaries := _are_summaries(table)).any():
        account.left_out(sheet.source, table.index[are_summaries], "summaries of the trials")
        table = table[~are_summaries]
    if is_wide := bool(table.pop(IS_WIDE).any()):  # columns or rows of unequal length
        keys = [table[name].to_numpy() for name in ("problem", "algorithm", "dim") if name in table]
        is_filled = pd.Series((table["value"] != "").to_numpy(bool))
        table = table[is_filled[::-1].groupby([key[::-1] for key in keys] or (lambda _: 0)).cummax()[::-1].to_numpy()]
    if table.empty:
        raise InputError(f"{sheet.source}: has no trials")
    require_names(sheet, table, ["problem", "algorithm"])
    _check_one_sample(sheet, table, is_wide)
    if "success" in table and (table["success"] == "").all():
        table = table.drop(columns="success")
    if "success" in table:
        table = table.assign(success=_successes(sheet, table["success"]))
    has_failed = ~table["success"].to_numpy() if "success" in table else None
    return table.assign(value=values_of(table["value"], sheet.source, sheet.separator, has_failed))


def read_foreign_trials(source: Source, account: Account) -> pd.DataFrame:
    """A tidy table, in which `value` is a number and `success`, if it is there, true or false."""
    sheets, warnings = read_sheets(source, "trials", REQUIRED, as_shown=False)
    account.warnings += warnings
    tables = {}
    for sheet in sheets:
        if len(sheets) > 1 and any(statistic_of(name) in ("mean", "sd") for name in sheet.header.names[:6]):
            account.warnings.append(f"{sheet.source}: left out, since it holds statistics and not trials")
        else:
            tables[sheet.source] = _trials(sheet, account)
    if not tables:
        raise InputError(f"{source}: has no trials")
    return stacked(tables)
