"""Reshaping a table whose layout is known into a tidy table, with one row for each value."""

import re
from collections.abc import Collection, Sequence
from typing import NamedTuple

import numpy as np
import pandas as pd

from intswarm.errors import InputError
from intswarm.inputs.cells import has_number, is_blank, is_remark
from intswarm.inputs.layout import KEY_ROLES, Names, TableLayout
from intswarm.inputs.names import is_aside, role_of
from intswarm.inputs.numbers import MINUS_SIGNS
from intswarm.inputs.sheet import TEXT, Sheet

IS_WIDE = "IS_WIDE"  # in capitals, so that it cannot clash with a column's folded name
_UNIT = re.compile(r"[(\[]\D*[)\]]|units?|%|s|ms|sec")
_SIGNS = ("+", "=", "≈", "-", *MINUS_SIGNS)


class Tidied(NamedTuple):
    table: pd.DataFrame  # text, indexed by line: `value`, and the labels under their names in the layout
    left_out: dict[str, list[int]]  # lines, by what they hold
    merged: list[str]  # the labels whose blanks were filled from above


def _without_text_rows(
    sheet: Sheet, layout: TableLayout, own: Names | None
) -> tuple[pd.DataFrame, dict[str, list[int]]]:
    cells, width = sheet.cells, len(sheet.header.names)
    keys = [k for role, k in layout.labels.items() if role in KEY_ROLES]

    def is_result(row: Sequence[str]) -> bool:
        return own is not None and (any(row[k] in own for k in keys) or any(row[k] in _SIGNS for k in layout.values))

    for line, row in sheet.header.above:
        if len(row) >= width and is_result(row) and any(has_number(row[k]) or row[k] in _SIGNS for k in layout.values):
            raise sheet.error(line, "this row of results stands above the header")
    remarks = {line: (row + [""] * width)[:width] for line, row in sheet.remarks.items()}
    if results := {line: row for line, row in remarks.items() if is_result(row)}:
        cells = pd.concat([cells, pd.DataFrame.from_dict(results, "index", TEXT)]).sort_index()

    def is_text(line: int) -> bool:
        row = list(cells.loc[line])
        return not any(re.search("[0-9]", row[k]) for k in layout.values) and not is_result(row)

    are_units = keys and all(is_blank(text) or _UNIT.fullmatch(text) for text in cells.iloc[0][keys])
    units = [cells.index[0]] if are_units and is_text(cells.index[0]) else []
    last = zip(cells.index[-20:], cells.iloc[-20:].to_numpy().tolist(), strict=True)
    ends = [line for line, row in last if is_remark(row) and is_text(line)]
    left_out = {"units": units, "remarks": [*remarks.keys() - results.keys(), *ends]}
    return cells.drop(units + ends) if units + ends else cells, left_out


def _fill_merged(cells: pd.DataFrame, layout: TableLayout, wary_of: Collection[str]) -> tuple[pd.DataFrame, list[str]]:
    """Fill merged cells from the row above, and return the cells and the labels that were filled.

    A blank label counts as merged only if the labels to its left are blank too. In the columns `wary_of`, a blank is
    a missing name and not a merged cell if other rows repeat their names.
    """
    last = max((k for role, k in layout.labels.items() if role in KEY_ROLES and role != "statistic"), default=-1)
    is_open, merged = np.ones(len(cells), bool), []
    for role, k in sorted(layout.labels.items(), key=lambda label: label[1]):
        if k > last or is_aside(role) or role == "statistic" or role_of(role) == "run":
            continue
        is_empty = (cells[k] == "").to_numpy(bool)
        is_open &= is_empty
        if not is_open.any():
            break
        if is_open[0] or (role in wary_of and (cells[k] == cells[k].shift())[~is_empty].any()):
            continue
        cells = cells.copy()
        cells[k] = cells[k].mask(is_open).ffill()
        merged.append(role)
    return cells, merged


def tidy(sheet: Sheet, layout: TableLayout, *, own: Names | None = None, of_trials: bool = False) -> Tidied:
    """Return the sheet as a table with one row for each value, without rows of units and remarks.

    `own` has the names of a paper's problems and algorithms. If `own` is given, no row of results is left out.
    """
    cells, left_out = _without_text_rows(sheet, layout, own)
    if cells.empty:
        raise InputError(f"{sheet.source}: has a header, but no rows")
    wary_of = set(layout.labels) if of_trials else set()
    if own is not None:
        wary_of.add("table")
    cells, merged = _fill_merged(cells, layout, wary_of)
    table = cells[list(layout.labels.values())].set_axis(list(layout.labels), axis=1)
    said = list(layout.values.values())
    if said[0]:
        rows, columns = np.divmod(np.arange(len(cells) * len(said)), len(said))
        table = table.iloc[rows].copy()
        for role in said[0]:
            table[role] = pd.array([one[role] for one in said], TEXT).take(columns)
        table["value"] = pd.concat([cells[k] for k in layout.values]).array.take(columns * len(cells) + rows)
    else:
        table["value"] = cells[next(iter(layout.values))]
    table[IS_WIDE] = bool(said[0])
    return Tidied(table, left_out, merged)
