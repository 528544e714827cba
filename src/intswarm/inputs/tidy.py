"""From a table in any usual layout to one with a row for each value."""

import re
from collections.abc import Callable, Collection, Sequence
from dataclasses import dataclass, field

import numpy as np
import pandas as pd

from intswarm.errors import InputError
from intswarm.inputs.cells import has_number, is_blank, is_remark
from intswarm.inputs.names import (
    folded,
    is_aside,
    is_run_column,
    listed,
    role_of,
    second_role_of,
    statistic_of,
)
from intswarm.inputs.numbers import MINUS_SIGNS
from intswarm.inputs.sheet import SEPARATORS, TEXT, Sheet, each

SOURCE, IS_WIDE = "SOURCE", "IS_WIDE"  # in capitals, which no folded name of a column has
KEY_ROLES = ("table", "problem", "algorithm", "dim", "statistic")
_UNIT = re.compile(r"[(\[]\D*[)\]]|units?|%|s|ms|sec")
_SIGNS = ("+", "=", "≈", "-", *MINUS_SIGNS)
_SAMPLE = 200  # rows that show what a column holds


@dataclass
class Account:
    """What the user is told: how the files were understood, and what to look into."""

    notes: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)

    def left_out(self, source: str, lines: Sequence[int], why: str) -> None:
        if len(lines := sorted(set(lines))):
            self.warnings.append(f"{source}: left out line{'s' * (len(lines) > 1)} {listed(lines)} ({why})")


@dataclass
class _Layout:
    labels: dict[str, int]  # the place of each column that holds no values, by role or else by folded name
    values: dict[int, dict[str, str]]  # by place, what the header says of a column's values


def _labels(
    sheet: Sheet, required: Sequence[str], statistic: Callable[[str], str], own: Collection[str]
) -> dict[str, int]:
    """The columns with a role. A role's own name goes before its usual names, and those before its rare ones."""
    names, line, of_trials = sheet.header.names, sheet.header.rows[0][0], "statistic" not in required
    free = {k: name for k, name in enumerate(names) if not sheet.header.groups[k]}
    free = {k: name for k, name in free.items() if folded(name) not in own or folded(name) in required}
    labels: dict[str, int] = {}
    for role in dict.fromkeys([*required, "problem", "algorithm", "dim", "success" if of_trials else "table"]):
        for reading in (folded, role_of, second_role_of):
            places = [k for k, name in free.items() if reading(name) == role and k not in labels.values()]
            if reading is not folded and role == "value" and not of_trials:
                places = [] if any(map(statistic, names)) else places
            if reading is second_role_of and role == "problem":
                places = [k for k in places if k == 0]
            if len(places) > 1 and (reading is folded or role in required):
                both = " and ".join(repr(names[k]) for k in places)
                cause = f"{both} could each be the {role}; call one of them {role}"
                raise sheet.error(line, f"there are two columns called {role}" if reading is folded else cause)
            if places:
                labels[role] = places[0]
                break
    for k, name in free.items():
        if k in labels.values() or (name and not is_aside(name) and "value" in labels and of_trials):
            continue
        texts = [text for text in sheet.cells[k].iloc[:_SAMPLE] if text]
        if not of_trials and "statistic" not in labels and sum(bool(statistic(t)) for t in texts) > len(texts) / 2:
            labels["statistic"] = k
        elif k == 0 and not name and "problem" not in labels and texts and not has_number(texts[0]):
            labels["problem"] = k
    return labels


def _layout(
    sheet: Sheet, required: Sequence[str], statistic: Callable[[str], str], keys: Collection[str], own: Collection[str]
) -> _Layout:
    names, groups, of_trials = sheet.header.names, sheet.header.groups, "statistic" not in required
    labels = _labels(sheet, required, statistic, own)
    rest = [k for k in range(len(names)) if k not in labels.values()]
    across = next((role for role in ("algorithm", "problem") if role not in labels), "")
    values: dict[int, dict[str, str]] = {}
    if "value" in labels:
        values = {labels.pop("value"): {}}
    elif any(groups) and across and not of_trials:
        for k in rest:
            under, over = (groups[k], names[k]) if statistic(groups[k]) else (names[k], groups[k])
            if over and statistic(under):
                values[k] = {across: over, "statistic": under}
    elif (
        of_trials
        and len(runs := [k for k in rest if is_run_column(names[k])]) > 1
        and not any(role_of(name) == "run" for name in names)
    ):
        values = {k: {"run": names[k]} for k in runs}
        rest = [k for k in rest if not statistic_of(names[k])]
    elif not of_trials and "statistic" not in labels:
        values = {k: {"statistic": names[k]} for k in rest if statistic(names[k])}
        for k in rest if across else []:  # "PSO mean" or "mean_PSO"
            for parts in (
                re.fullmatch(r"(.+)[ _.-]\(?(\w+)\)?", names[k]),
                re.fullmatch(r"(\w+?)[ _.-](.+)", names[k]),
            ):
                if parts and not any(map(statistic, names)) and not is_aside(names[k]):
                    name, kind = sorted(parts.groups(), key=lambda part: bool(statistic(part)))
                    if statistic(kind) and not statistic(name):
                        values[k] = {across: name, "statistic": kind}
    if not values and across and not any(groups) and "success" not in labels:
        first = max([*labels.values(), *(k for k in rest if role_of(names[k]) == "run")], default=-1)
        for k in rest:
            is_label = role_of(names[k]) or is_aside(names[k]) or statistic(names[k]) or folded(names[k]) in keys
            texts = sheet.cells[k].iloc[:_SAMPLE]
            holds_values = any(map(has_number, texts)) or all(map(is_blank, texts))
            if folded(names[k]) in own or (k > first and not is_label and holds_values):
                values[k] = {across: names[k]}
    if not values:
        missing = [role for role in required if role not in labels] or ["value"]
        raise sheet.error(sheet.header.rows[0][0], f"the header lacks {', '.join(missing)}")
    if len({tuple(said.values()) for said in values.values()}) < len(values):
        raise sheet.error(sheet.header.rows[0][0], "two columns of values have the same name")
    taken = {"value", *labels, *next(iter(values.values()))}
    for k in rest:
        if k not in values and not groups[k] and (name := folded(names[k])) not in taken:
            labels.setdefault(name, k)
    return _Layout(labels, values)


def _refuse_unread_columns(sheet: Sheet, layout: _Layout) -> None:
    """In a wide table, a column whose heading is mistyped would otherwise pass for a label."""
    names, read = sheet.header.names, {*layout.values, *(k for role, k in layout.labels.items() if role in KEY_ROLES)}
    for k in (k for k in range(len(names)) if k not in read and any(layout.values.values())):
        heading = f"{sheet.header.groups[k]} {names[k]}".strip()
        if not is_aside(heading) and any(has_number(text) or text == "+" for text in sheet.cells[k]):
            cause = f"the protocol has no name for the column {heading!r}; if it holds no results, head it `note`"
            raise sheet.error(sheet.header.rows[-1][0], cause)


def _without_text_rows(sheet: Sheet, layout: _Layout, account: Account, own: Collection[str]) -> pd.DataFrame:
    cells, first, width = sheet.cells, sheet.cells.iloc[0], len(sheet.header.names)
    keys = [k for role, k in layout.labels.items() if role in KEY_ROLES]

    def is_result(row: Sequence[str]) -> bool:
        return bool(own) and (any(folded(row[k]) in own for k in keys) or any(row[k] in _SIGNS for k in layout.values))

    for line, row in sheet.header.above:
        if len(row) >= width and is_result(row) and any(has_number(row[k]) or row[k] in _SIGNS for k in layout.values):
            raise sheet.error(line, "this row of results stands above the header")
    remarks = {line: (row + [""] * width)[:width] for line, row in sheet.remarks.items()}
    if results := {line: row for line, row in remarks.items() if is_result(row)}:
        cells = pd.concat([cells, pd.DataFrame.from_dict(results, "index", TEXT)]).sort_index()
        first = cells.iloc[0]
    account.left_out(sheet.source, list(remarks.keys() - results.keys()), "remarks")
    lacks_digits = np.logical_and.reduce([~cells[k].str.contains("[0-9]").to_numpy(bool) for k in layout.values])
    are_units = [is_blank(text) or _UNIT.fullmatch(text) for text in first[keys]]
    units = list(cells.index[:1]) if lacks_digits[0] and keys and all(are_units) else []
    ends = [line for line in cells.index[-20:][lacks_digits[-20:]] if is_remark(list(cells.loc[line]))]
    units, ends = ([line for line in lines if not is_result(list(cells.loc[line]))] for lines in (units, ends))
    account.left_out(sheet.source, units, "units")
    account.left_out(sheet.source, ends, "remarks")
    return cells.drop(units + ends) if units + ends else cells


def _fill_merged(sheet: Sheet, cells: pd.DataFrame, layout: _Layout, of_trials: bool, account: Account) -> pd.DataFrame:
    """A name that is left blank, like all names before it in its row, is that of the row above."""
    last = max((k for role, k in layout.labels.items() if role in KEY_ROLES and role != "statistic"), default=-1)
    is_open = np.ones(len(cells), bool)
    for role, k in sorted(layout.labels.items(), key=lambda label: label[1]):
        if k > last or is_aside(role) or role == "statistic" or role_of(role) == "run":
            continue
        is_open &= (is_empty := (cells[k] == "").to_numpy(bool))
        if not is_open.any():
            break
        # Where names are repeated down the rows of trials, a blank is no merged cell but a gap.
        if is_open[0] or (of_trials and (cells[k] == cells[k].shift())[~is_empty].any()):
            continue
        cells = cells.copy()
        cells[k] = cells[k].mask(is_open).ffill()
        account.notes.append(f"{sheet.source}: a blank {role} is that of the row above")
    return cells


def _describe(sheet: Sheet, layout: _Layout, count: int) -> str:
    names, said = sheet.header.names, list(layout.values.values())
    roles = {role: k for role, k in layout.labels.items() if role in (*KEY_ROLES, "success")}
    roles |= {} if said[0] else {"value": next(iter(layout.values))}
    parts = [f"{count} values" + (f", separated by {SEPARATORS[sheet.separator]}" if sheet.separator else "")]
    parts += [f"header in line {sheet.header.rows[0][0]}", f"columns for {', '.join(roles) or 'values alone'}"]
    parts += [f"{role} from {names[k]!r}" for role, k in roles.items() if folded(names[k]) != role]
    parts += [f"{role} across the columns ({listed(list(dict.fromkeys(s[role] for s in said)))})" for role in said[0]]
    used = {*layout.values, *roles.values()}
    if others := list(dict.fromkeys(repr(name) for k, name in enumerate(names) if name and k not in used)):
        parts.append(f"other columns: {listed(others)}")
    return f"{sheet.source}: {'; '.join(parts)}"


def tidy(
    sheet: Sheet,
    required: Sequence[str],
    account: Account,
    statistic: Callable[[str], str] = statistic_of,
    keys: Collection[str] = (),
    own: Collection[str] = (),
) -> pd.DataFrame:
    """Text, indexed by line: `value`, the columns that have a role under its name, and the rest under their own.

    The table is one of trials unless `statistic` is required. `keys` names columns that are known to hold no values.
    `own` has a paper's problems and algorithms, folded. With them, no row or column of results is left out.
    """
    layout = _layout(sheet, required, statistic, keys, own)
    if own:
        _refuse_unread_columns(sheet, layout)
    if (cells := _without_text_rows(sheet, layout, account, own)).empty:
        raise InputError(f"{sheet.source}: has a header, but no rows")
    cells = _fill_merged(sheet, cells, layout, "statistic" not in required, account)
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
    account.notes.append(_describe(sheet, layout, len(table)))
    if sheet.title:
        is_dim = re.fullmatch(r"(?i)\d+ ?-?d|d(im)? ?[=_]? ?\d+", sheet.title.strip())
        role = next((role for role in ["dim"] * bool(is_dim) + ["algorithm", "problem"] if role not in table), "sheet")
        table[role] = pd.Series(sheet.title, table.index, TEXT)
        if role != "sheet":
            account.notes.append(f"{sheet.source}: {role} from the name of the sheet")
    table[IS_WIDE] = bool(said[0])
    return table


def stacked(tables: dict[str, pd.DataFrame]) -> pd.DataFrame:
    """The tables of several sheets or files as one, with the `SOURCE` of each row."""
    first, *others = tables.values()
    for source, table in tables.items():
        for role in (set(table) ^ set(first)) & {*KEY_ROLES, "success"}:
            raise InputError(f"{source} and {next(iter(tables))}: only one of them gives the {role}")
    table = pd.concat(tables.values()) if others else first
    for name in table if others else []:
        if name != "value" and table[name].hasnans:
            table[name] = table[name].fillna("")
    codes = np.repeat(np.arange(len(tables), dtype=np.int32), [len(one) for one in tables.values()])
    table[SOURCE] = pd.Categorical.from_codes(codes, list(tables))
    return table


def place(table: pd.DataFrame, row: int) -> str:
    return f"{table[SOURCE].iloc[row]}, line {table.index[row]}"


def require_names(sheet: Sheet, table: pd.DataFrame, roles: Sequence[str]) -> None:
    for role in roles:
        for line in table.index[each(table[role], lambda name: not name)][:1] if role in table else []:
            raise sheet.error(line, f"the {role} is missing")
