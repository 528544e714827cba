"""Selecting rows with `--column ROLE=NAME`, where NAME is an entry of a column and not a heading."""

from collections.abc import Collection, Sequence
from functools import partial

import pandas as pd

from intswarm.errors import InputError
from intswarm.inputs.layout import Names
from intswarm.inputs.names import folded, listed, role_of
from intswarm.inputs.sheet import Sheet, each
from intswarm.judging.account import Account
from intswarm.judging.flags import ROLES, STATISTICS, Flags, column_flag, columns_of, places_of
from intswarm.judging.wording import is_incidental


def check_columns(
    sheets: Collection[Sheet], published: Collection[Sheet], flags: Flags, fields: Collection[str]
) -> None:
    """Refuse a `--column` flag that cannot apply to these files, before it causes a misleading error later."""
    headings = {folded(name) for sheet in (*sheets, *published) for name in sheet.header.names} | {*fields, "sheet"}
    for role, name in flags.columns:
        if role not in (*ROLES, *STATISTICS, *headings):
            roles = ", ".join(["problem", "algorithm", "dimension", *ROLES[3:], *STATISTICS])
            raise InputError(f"{column_flag(role, name)}: the role must be one of {roles}, or a column's heading")
        if role in ("success", "run") and not sheets:
            raise InputError(f"{column_flag(role, name)}: a matrix has no such column")
        if role in ("value", "success", "run") and sheets:
            found = [flags.places(sheet, role) and (places_of(sheet, name) or name.isdecimal()) for sheet in sheets]
            if not any(found) and not (role == "value" and any(places_of(sheet, name) for sheet in published)):
                sheet = next(iter(sheets))
                cause = f"{sheet.source} has no column called {name!r}. The columns are {columns_of(sheet)}"
                raise InputError(f"{column_flag(role, name)}: {cause}")


def _columns(table: pd.DataFrame, role: str) -> list[str]:
    return [name for name in table if name != "value" and role in (name, role_of(name))]


def chosen_rows(
    tables: Sequence[pd.DataFrame], sheets: Collection[Sheet], flags: Flags, account: Account
) -> list[pd.DataFrame]:
    tables = list(tables)
    roles = [role for role, _ in flags.columns if role not in (*STATISTICS, "value", "success", "run")]
    for role in dict.fromkeys(roles):
        columns = [(k, column) for k, table in enumerate(tables) for column in _columns(table, role)]
        entries = list(dict.fromkeys(entry for k, column in columns for entry in tables[k][column].unique()))
        names = flags.named(role)
        chosen = [name for name in names if Names({role: entries}).has(role, name)]
        for name in names:
            if name not in chosen and not (role in ROLES and any(places_of(sheet, name) for sheet in sheets)):
                found = [f"The columns of {sheet.source} are {columns_of(sheet)}" for sheet in sheets][-2:]
                if entries:
                    found.append(f"As the {role} there are {listed(entries)}")
                raise InputError(f"{column_flag(role, name)}: no column or {role} has that name. {'. '.join(found)}")
        if not chosen:
            continue
        for k, column in columns:
            if (is_kept := each(tables[k][column], partial(Names({role: chosen}).has, role))).any():
                tables[k] = tables[k][is_kept]
            elif not (is_incidental(role) or role in ("sheet", "statistic")):  # these are never matched
                raise InputError(f"{column_flag(role, chosen[0])}: only one of the files has that {role}")
            account.notes.add(f"chosen {role}", f"only the rows whose {role} is {' or '.join(chosen)} are read")
    return tables
