"""A paper's numbers, as printed. No row of results is lost: what cannot be placed is refused."""

import re
from collections.abc import Collection, Iterable, Mapping, Sequence
from decimal import Decimal
from functools import partial
from pathlib import Path

import pandas as pd

from intswarm.errors import InputError
from intswarm.inputs.cells import has_number, is_blank
from intswarm.inputs.header import Sought
from intswarm.inputs.layout import KEY_ROLES, Names, TableLayout, published_layout
from intswarm.inputs.names import folded, is_aside, statistic_of
from intswarm.inputs.numbers import plain
from intswarm.inputs.pairs import Pair, Paired, check_size, check_trailing_minus, could_be_ranks, one_number_each
from intswarm.inputs.sheet import Sheet, read_sheets
from intswarm.inputs.tidy import IS_WIDE, tidy

KEYS = ["table", "problem", "algorithm", "statistic"]


def _refuse_unread_columns(sheet: Sheet, layout: TableLayout) -> None:
    """Refuse a column of results that has no known heading. In a wide table, it would otherwise pass for a label."""
    names, read = sheet.header.names, {*layout.values, *(k for role, k in layout.labels.items() if role in KEY_ROLES)}
    for k in (k for k in range(len(names)) if k not in read and any(layout.values.values())):
        heading = sheet.header.heading(k)
        if not is_aside(heading) and any(has_number(text) or text == "+" for text in sheet.cells[k]):
            cause = f"the protocol has no name for the column {heading!r}; if it holds no results, head it `note`"
            raise sheet.error(sheet.header.rows[-1][0], cause)


def _mean_and_sd(sheet: Sheet, cells: list[Paired]) -> Pair:
    line, name, text, _ = cells[0]
    if name and statistic_of(name) != "mean":
        raise sheet.error(line, f"{text!r} is read only as a mean and its SD, but the statistic is {name}")
    if could_be_ranks(cells) and not re.search(r"(?i)s\.?t?d", name):
        raise sheet.error(line, f"the brackets in {text!r} could hold an SD or a rank; write an SD after ±")
    return Pair("mean", "sd")


def _with_table_names(sheet: Sheet, names: pd.Series) -> pd.Series:
    """Give a row without a table's name that of the rows around it. Between two tables, it is refused."""
    named = names.mask(names == "")
    above, below = named.ffill().bfill().fillna(""), named.bfill().ffill().fillna("")
    for line, first, second in zip(names.index, above, below, strict=True):
        if first != second:
            raise sheet.error(line, f"its `table` is empty, and could be {first} or {second}; fill it in")
    return above


def holds_value(text: str, is_sign: bool) -> bool:
    """Say whether a cell holds a value. A dash is a blank cell, unless it is the outcome of a test."""
    return not is_blank(text) or (is_sign and plain(text) == "-")


def as_rate(text: str) -> str:
    """Return `97.0%` as `0.970`, with the digits that were printed. Other text stays as it is."""
    percent = re.fullmatch(r"(\d+(?:\.\d*)?)\s*%", text)
    return f"{Decimal(percent[1]).scaleb(-2):f}" if percent else text


def read_published(
    path: Path, spellings: Mapping[str, Iterable[str]], keys: Sequence[str] = KEYS, signs: Collection[str] = ()
) -> pd.DataFrame:
    """Read a paper's published values as text, indexed by line number.

    A name that differs from one in `spellings` only in letter case takes that spelling.
    `signs` names the statistics for which a dash of any kind is the outcome of a test.
    """
    known = {
        column: {folded(name): name for name in names} | {name: name for name in names}
        for column, names in spellings.items()
    }
    own = known.get("statistic", {})

    def statistic(name: str) -> str:
        return own.get(name) or own.get(folded(name)) or statistic_of(name)

    required = [*dict.fromkeys([*keys, "value"])]
    (sheet, *others), _ = read_sheets(path, "published values", Sought(required, statistic), as_shown=True)
    if others:
        raise InputError(f"{path}: has several sheets; save them as one CSV file")
    cells = {key: names for key, names in known.items() if key in ("problem", "algorithm")}
    layout = published_layout(sheet, required, names := Names(cells), statistic)
    if cells:
        _refuse_unread_columns(sheet, layout)
    # Every row is kept. One that the protocol does not know is refused when the paper is checked.
    table = tidy(sheet, layout, own=names if cells else None).table
    check_size(sheet, table)
    check_trailing_minus(sheet, table["value"])
    rows = one_number_each(sheet, table, lambda name: statistic_of(name) or name, partial(_mean_and_sd, sheet))
    if missing := [key for key in keys if key not in rows]:
        raise sheet.header_error(f"the header lacks {', '.join(missing)}")
    are_signs = [statistic(name) in signs for name in rows["statistic"]]
    is_filled = [text == "-" or holds_value(text, sign) for text, sign in zip(rows["value"], are_signs, strict=True)]
    rows = rows[~rows[IS_WIDE].to_numpy(bool) | is_filled]
    rows = rows[required].copy()
    for column, spelled in known.items():
        rows[column] = [spelled.get(name) or spelled.get(folded(name), name) for name in rows[column]]
    if "table" in rows:
        rows["table"] = _with_table_names(sheet, rows["table"])
    if own:
        rows["statistic"] = [own.get(name) or own.get(statistic_of(name), name) for name in rows["statistic"]]
    rows.index = rows.index.astype("int64")
    if not rows.index.is_unique:
        rows.index = [f"{line}, value {k + 1}" for line, k in rows.groupby(level=0).cumcount().items()]
    return rows.astype(str)
