"""Combining the tidy tables of several sheets or files, and recording where each row came from."""

from collections.abc import Collection, Sequence

import numpy as np
import pandas as pd

from intswarm.errors import InputError
from intswarm.inputs.header import ABSENT
from intswarm.inputs.layout import CELL_ROLES, KEY_ROLES, Names, TableLayout
from intswarm.inputs.names import folded, is_dimension, listed, statistic_of
from intswarm.inputs.pairs import KIND
from intswarm.inputs.sheet import SEPARATORS, TEXT, Sheet, each
from intswarm.inputs.tidy import IS_WIDE, tidy
from intswarm.judging.account import Account

SOURCE = "SOURCE"
LEFT_OUT = "LEFT_OUT"  # for a published number, the names of the same result's numbers that are not read
NOT_LABELS = ("value", "success", "statistic", KIND, SOURCE, LEFT_OUT, IS_WIDE)


def _columns_read(sheet: Sheet, layout: TableLayout) -> list[str]:
    names, said = sheet.header.names, list(layout.values.values())
    roles = {
        role: k
        for role, k in sorted(layout.labels.items(), key=lambda label: label[1])
        if role in (*KEY_ROLES, "success") or role != folded(names[k])  # or named by a flag or the other file
    }
    if not said[0]:
        roles["value"] = next(iter(layout.values))
    parts = [f"columns for {', '.join(roles) or 'values alone'}"]
    parts += [
        f"{role} from {repr(names[k]) if names[k] else f'column {k + 1}'}"
        for role, k in roles.items()
        if folded(names[k]) != role
    ]
    parts += [f"{role} across the columns ({listed(list(dict.fromkeys(s[role] for s in said)))})" for role in said[0]]
    used = {*layout.values, *roles.values()}
    others = [sheet.header.heading(k) for k, name in enumerate(names) if name and k not in used]
    if others:
        parts.append(f"other columns: {listed([*map(repr, dict.fromkeys(others))])}")
    return parts


def _role_of_title(sheet: Sheet, table: pd.DataFrame, other: Names, of_trials: bool) -> str:
    roles = [role for role in CELL_ROLES if other.has(role, sheet.title) and not sheet.title.isdigit()]
    if is_dimension(sheet.title):
        roles.append("dim")
    if not of_trials and statistic_of(sheet.title):
        roles.append("statistic")
    roles += ["algorithm", "problem"]
    return next((role for role in roles if role not in table), "sheet")


def tidied(sheet: Sheet, layout: TableLayout, other: Names, account: Account, *, of_trials: bool) -> pd.DataFrame:
    """Return the sheet as a tidy table, and add a note on how it was read to the account.

    Sheets and files that are read in the same way share one note.
    """
    table, left_out, merged = tidy(sheet, layout, of_trials=of_trials)
    how = _columns_read(sheet, layout) + [f"a blank {role} is taken from the row above" for role in merged]
    if sheet.title:
        role = _role_of_title(sheet, table, other, of_trials)
        table[role] = pd.Series(sheet.title, table.index, TEXT)
        if role != "sheet":
            how.append(f"{role} from the name of the sheet")
    form = [f"{len(table)} values"]
    if sheet.separator:
        form.append(f"separated by {SEPARATORS[sheet.separator]}")
    header = "no header" if sheet.header.fit[0] == ABSENT else f"header in line {sheet.header.rows[0][0]}"
    roles = [role for role in layout.labels if role in KEY_ROLES]
    values = {tuple(said) or sheet.header.names[k] for k, said in layout.values.items()}
    text = f"{sheet.source}: {'; '.join([', '.join(form), header, *how])}"
    account.notes.add(str((of_trials, roles, values)), text, sheet.source)
    for why, lines in left_out.items():
        account.left_out(sheet.source, lines, why)
    return table


def unshared_keys(first: pd.DataFrame, second: pd.DataFrame) -> set[str]:
    return (set(first) ^ set(second)) & {*KEY_ROLES, "success"}


def stacked(tables: dict[str, pd.DataFrame]) -> pd.DataFrame:
    first, *others = tables.values()
    for source, table in tables.items():
        if unshared := unshared_keys(table, first):
            cause = f"only one of them gives the {min(unshared)}; add that column to the other, or move it away"
            raise InputError(f"{source} and {next(iter(tables))}: {cause}")
    table = first
    if others:
        table = pd.concat(tables.values())
        for name in table:
            if name != "value" and table[name].hasnans:
                table[name] = table[name].fillna("")
    codes = np.repeat(np.arange(len(tables), dtype=np.int32), [len(one) for one in tables.values()])
    table[SOURCE] = pd.Categorical.from_codes(codes, list(tables))
    return table


def labels_of(table: pd.DataFrame, but: Collection[str] = ()) -> list[str]:
    return [name for name in table if name and name not in NOT_LABELS and name not in but]


def place(table: pd.DataFrame, row: int) -> str:
    return f"{table[SOURCE].iloc[row]}, line {table.index[row]}"


def require_names(sheet: Sheet, table: pd.DataFrame, roles: Sequence[str]) -> None:
    for role in roles:
        if role in table and (is_missing := each(table[role], lambda name: not name)).any():
            raise sheet.error(table.index[is_missing][0], f"the {role} is missing; write it in that row")
