"""Reading the trials of a user's own implementation."""

import os
from pathlib import Path
from typing import NamedTuple

import numpy as np
import pandas as pd

from intswarm.errors import InputError
from intswarm.inputs.cells import is_blank
from intswarm.inputs.header import Sought
from intswarm.inputs.layout import CELL_ROLES, Names
from intswarm.inputs.names import folded, role_of, statistic_of
from intswarm.inputs.sheet import TEXT, Sheet, Source, each, read_sheets
from intswarm.inputs.tidy import IS_WIDE
from intswarm.judging.account import Account
from intswarm.judging.flags import AmbiguityError, Flags, asking, column_flag
from intswarm.judging.folder import files_like
from intswarm.judging.matrices import matrix_trials
from intswarm.judging.matrix_file import read_matrix
from intswarm.judging.tables import require_names, stacked, tidied, unshared_keys
from intswarm.judging.trial_layout import trial_layout
from intswarm.judging.values import UNUSABLE, successes_of, values_of


class Opened(NamedTuple):
    """Trials as far as they can be read without the published names."""

    sheets: dict[Sheet, dict[str, str]]  # each with the names that its file's name gives
    matrices: dict[str, pd.DataFrame]  # by file, tidy already
    names: list[dict[str, str]]  # the names that the pattern finds in each file's name
    faults: dict[str, tuple[dict[str, str], InputError]]  # by file that cannot be read, its names and the cause


def _sheets(source: Source, flags: Flags, account: Account) -> list[Sheet]:
    sought = Sought(["problem", "algorithm", "value"], given=flags.headings(), may_be_absent=True, may_have_footer=True)
    sheets, unread = read_sheets(source, "trials", sought, as_shown=False)
    account.without_header(unread)
    summaries = [
        one for one in sheets if {"mean", "sd"} & set(map(statistic_of, one.header.names[:6])) and len(sheets) > 1
    ]
    for sheet in summaries:
        account.warnings.add(
            "no trials", f"{sheet.source}: left out, since it holds statistics and not trials", sheet.source
        )
    if len(summaries) == len(sheets):
        raise InputError(f"{source}: has no trials")
    return [sheet for sheet in sheets if sheet not in summaries]


def _open_folder(folder: Path, pattern: str, opened: Opened, flags: Flags, account: Account) -> None:
    """Add the folder's files to `opened`, and refuse the folder if none of them can be read."""
    with_empty_edge = []
    for path, names in files_like(pattern, folder, account).items():
        opened.names.append(names)
        try:
            if matrix := read_matrix(path):
                opened.matrices[str(path)] = matrix_trials(path, matrix, names, flags, account)
                if matrix.has_empty_edge:
                    with_empty_edge.append(str(path))
            else:
                opened.sheets.update(dict.fromkeys(_sheets(path, flags, account), names))
        except InputError as error:
            opened.faults[str(path)] = names, error.with_traceback(None)  # which would hold the file's text
    if not opened.matrices and not opened.sheets:
        errors = [error for _, error in opened.faults.values()]
        raise next((error for error in errors if isinstance(error, AmbiguityError)), errors[0])
    if len(with_empty_edge) < len(opened.matrices):  # in every file, it is only how the program writes a row
        for source in with_empty_edge:
            account.empty_edge(source)


def open_trials(source: Source, pattern: str | None, flags: Flags, account: Account) -> Opened:
    opened, is_path = Opened({}, {}, [], {}), isinstance(source, str | os.PathLike)
    if pattern is None:
        if is_path and os.path.isdir(source):  # noqa: PTH112, since Path.is_dir raises on a name that is too long
            raise InputError(
                f"{source}: a folder needs a --pattern with the form of its files' names. For a name such as"
                " PSO_F1_30.txt, the form is '{algorithm}_{problem}_{dim}.txt'"
            )
        opened.sheets.update({sheet: {} for sheet in _sheets(source, flags, account)})
    elif not is_path:
        raise InputError("--pattern needs a folder")
    else:
        _open_folder(Path(source), pattern, opened, flags, account)
    if flags.final_row and not opened.matrices:
        raise InputError("--final-row: is for a folder of matrices, and these trials are a table; remove the flag")
    return opened


def _is_total(text: str) -> bool:
    return bool(statistic_of(text)) or folded(text) in ("total", "sum", "count", "overall", "all", "summary")


def _are_summaries(table: pd.DataFrame) -> np.ndarray:
    """Return a mask of the rows with a word such as `mean` or `std` in place of a run, problem or algorithm."""
    found, keys = np.zeros(len(table), bool), [name for name in ("problem", "algorithm") if name in table]
    for name in table.columns.difference(["value", "success", IS_WIDE]):
        column = table[name]
        is_named = column.str.contains("^[^0-9]+$").to_numpy(bool, copy=True)
        # Among the numbers of runs, any label marks a footer, such as `Seconds`.
        is_numbered = role_of(name) == "run" and 0 < is_named.mean() < 0.5 and column[~is_named].str.isdigit().all()
        if not is_numbered:
            is_named[is_named] = each(column[is_named], _is_total)
        if name in keys and is_named.any():  # an algorithm that is really called `best` has many trials
            is_named[is_named] = ~table[is_named].duplicated(table.columns.intersection([*keys, "dim"]), keep=False)
        elif role_of(name) != "run" and is_named.any():  # elsewhere, only a word among numbers or blanks counts
            is_named &= is_named.mean() < 0.5 and bool(column[~is_named].str.fullmatch("[-+.,0-9eE]*").all())
        found |= is_named
    return found


def _check_one_sample(sheet: Sheet, table: pd.DataFrame, is_wide: bool) -> None:
    keys = [name for name in CELL_ROLES if name in table]
    for name in (name for name in table if role_of(name) == "run"):
        if 0 < (is_empty := (table[name] == "").to_numpy(bool)).mean() < 0.5:
            raise sheet.error(
                table.index[is_empty][0],
                f"the {name} is missing, so the row could be a summary; fill it in, or delete the row",
            )
    if is_wide and "run" in table and not any(role_of(name) == "run" for name in sheet.header.names):
        repeated = table.index[table.drop(columns="value").duplicated()]
        if not repeated.empty:
            cause = (
                "a second row for the same algorithm and problem, so the numbered columns could be runs or checkpoints"
            )
            flag = f"{column_flag('value', table['run'].iloc[-1])} if that is the last checkpoint"
            raise asking(sheet.error(repeated[0], cause), sheet, [flag])
    titles = [line for line, cells in sheet.remarks.items() if any(map(str.isdigit, "".join(cells)))]
    if titles and keys:
        parts = table[keys].assign(part=np.searchsorted(titles, table.index)).drop_duplicates()
        if repeating_parts := parts["part"][parts.duplicated(keys).to_numpy()].tolist():
            cause = "this remark could start a second set of the same trials; remove it, or make it a column"
            raise sheet.error(titles[repeating_parts[0] - 1], cause)


def _trials(sheet: Sheet, names: dict[str, str], flags: Flags, published: Names, account: Account) -> pd.DataFrame:
    table = tidied(sheet, trial_layout(sheet, flags, published, names), published, account, of_trials=True)
    table = table.assign(**{key: pd.Series(name, table.index, TEXT) for key, name in names.items()})
    if (are_summaries := _are_summaries(table)).any():
        account.left_out(sheet.source, table.index[are_summaries], "summaries of the trials")
        table = table[~are_summaries]
    if is_wide := bool(table.pop(IS_WIDE).any()):  # columns or rows of unequal length
        keys = [table[name].to_numpy() for name in CELL_ROLES if name in table]
        is_filled = pd.Series((table["value"] != "").to_numpy(bool))
        table = table[is_filled[::-1].groupby([key[::-1] for key in keys] or (lambda _: 0)).cummax()[::-1].to_numpy()]
    if table.empty:
        raise InputError(f"{sheet.source}: has no trials")
    require_names(sheet, table, ["problem", "algorithm"])
    _check_one_sample(sheet, table, is_wide)
    if "success" in table and (table["success"] == "").all():
        table = table.drop(columns="success")
    if "success" not in table:
        return table.assign(value=values_of(table["value"], sheet.source, sheet.separator))
    successes = successes_of(sheet, table["success"])
    values = values_of(table["value"], sheet.source, sheet.separator, ~successes)
    values[each(table["success"], is_blank)] = UNUSABLE
    return table.assign(success=successes, value=values)


def _is_stray(names: dict[str, str], published: Names) -> bool:
    """Return whether a file is named for a problem or algorithm that the published table does not have."""
    return any(published.by_key.get(key) and not published.has(key, name) for key, name in names.items())


def trials_in(opened: Opened, flags: Flags, published: Names, account: Account) -> pd.DataFrame:
    """Return the trials as a tidy table, with a numeric `value` and, if the trials have it, a boolean `success`.

    A folder's file that cannot be read is left out with a warning. The whole folder is refused only if no file can be
    read, or if a flag must settle how a published result's file is read, since the other files probably need it too.
    """
    tables, faults, strays = dict(opened.matrices), dict(opened.faults), []
    for sheet, names in opened.sheets.items():
        try:
            tables[sheet.source] = _trials(sheet, names, flags, published, account)
        except InputError as error:
            if not names:
                raise
            faults[sheet.source] = names, error
        else:
            if _is_stray(names, published):
                strays.append(sheet.source)
    for names, cause in faults.values():
        if isinstance(cause, AmbiguityError) and not _is_stray(names, published):
            raise cause
    if not tables:
        raise next(iter(faults.values()))[1]
    usual = next((table for source, table in tables.items() if source not in strays), None)
    for source in strays:
        if usual is not None and (unshared := unshared_keys(tables[source], usual)):
            faults[source] = {}, InputError(f"{source}: differs from the other files in the column {min(unshared)}")
            del tables[source]
    for source, (_, cause) in faults.items():
        account.skipped(source, cause)
    return stacked(tables)
