"""Reading a user's published table, and identifying the statistic of each number."""

import re
from collections.abc import Collection
from functools import partial
from typing import Any

import pandas as pd

from intswarm.errors import InputError
from intswarm.inputs.cells import has_number, is_blank, is_pair, unreadable
from intswarm.inputs.header import Sought
from intswarm.inputs.kinds import SPREAD_KINDS
from intswarm.inputs.layout import Names, TableLayout
from intswarm.inputs.names import Naming, folded, is_aside, listed, statistic_of, unmarked
from intswarm.inputs.pairs import KIND, check_size, check_trailing_minus, one_number_each
from intswarm.inputs.sheet import Sheet, Source, read_sheets
from intswarm.inputs.tidy import IS_WIDE
from intswarm.judging import left_out
from intswarm.judging.account import Account
from intswarm.judging.captions import pair_of
from intswarm.judging.flags import OTHER, STATISTICS, Flags, asking, column_flag, columns_of
from intswarm.judging.published_layout import (
    REQUIRED,
    layout_of,
    naming_of,
    warn_of_unread,
    with_given_statistics,
    words_in,
)
from intswarm.judging.roles import is_measured
from intswarm.judging.tables import LEFT_OUT, require_names, stacked, tidied
from intswarm.judging.wording import could_be_se, statistic_and_quantity, statistic_naming


def open_published(source: Source, flags: Flags, account: Account) -> list[Sheet]:
    given = flags.of_statistics()
    sought = Sought(
        REQUIRED, statistic_naming([], flags.names_of_statistics()), flags.headings(), may_be_absent=bool(given)
    )
    sheets, unread = read_sheets(source, "published values", sought, as_shown=True)
    account.without_header(unread)
    texts = {folded(unmarked(text)) for sheet in sheets for text in words_in(sheet)} if given else set()
    for role, name in flags.columns:
        if role in STATISTICS and not texts & {folded(unmarked(name)), f"column {name}"}:
            cause = f"{sheets[0].source} has no column or row called {name!r}"
            raise InputError(f"{column_flag(role, name)}: {cause}. The columns are {columns_of(sheets[0])}")
    return sheets


def labelled(sheets: list[Sheet], flags: Flags, trials: Names) -> pd.DataFrame:
    """Return the sheets as one tidy table of unparsed values, whose labels help to find the trials' columns."""
    tables = []
    for sheet in sheets:
        layout = layout_of(sheet, flags, trials, naming_of(sheet, flags), ())
        tables.append(tidied(sheet, layout, trials, Account(), of_trials=False))
        check_size(sheet, tables[-1])
    return pd.concat(tables).fillna("")


def _is_summary(row: dict[str, Any], statistic: Naming, trials: Names) -> bool:
    """Return whether a row holds ranks, a tally of wins, ties and losses, averages over the problems or a footer."""
    name = row.get("statistic", "")
    if name and not statistic(name) and is_aside(name):
        return True
    labels = [row.get(role, "") for role in ("problem", "algorithm")]
    is_total = any(
        len(label) > 2 and (is_aside(label) or statistic_of(label) == "mean" or re.search(r"(?i)\brank", label))
        for label in labels
        if label not in trials
    )
    is_tally = re.fullmatch(r"\d+\s*[/|-]\s*\d+\s*[/|-]\s*\d+", row["value"])
    is_sign = labels[0] in ("+", "-", "−", "=", "≈")
    is_footer = "statistic" in row and not (name or row["value"]) and labels[0] not in trials  # such as `Runs,30`
    return bool(is_tally) or is_footer or ((is_total or is_sign) and (row[IS_WIDE] or not statistic(name)))


def _check_rows_are_named(sheet: Sheet, layout: TableLayout, table: pd.DataFrame) -> None:
    """Refuse a table in which nothing tells one row from the next."""
    labels = [name for name, k in layout.labels.items() if not is_measured(sheet, k)]
    lines = {line for line, text in table["value"].items() if text[:1].isdigit()}  # without a row of `(0.3)`
    if len(lines) > 1 and not labels:
        role = "algorithm" if "problem" in table else "problem"
        raise sheet.header_error(f"the rows have no {role} names; add a first column `{role}` that names each row")


def _lacking_statistic(sheet: Sheet, layout: TableLayout, table: pd.DataFrame) -> InputError:
    """Return the refusal of a table in which nothing names a statistic."""
    for line, text in table["value"].items():
        if not (has_number(text) or is_blank(text)) and any(map(str.isdigit, text)):
            return sheet.error(line, unreadable(text))
    names = dict.fromkeys(sheet.header.names[k] for k in layout.values)
    means = " ".join(column_flag("mean", name) for name in names)
    error = sheet.header_error("the header lacks statistic, so the meaning of the values is unknown")
    advice = [f"{means}, or another statistic in place of mean"] if all(names) else []
    return asking(error, sheet, advice, "Add a column `statistic`, with entries such as `mean`")


def _check_statistics(sheet: Sheet, layout: TableLayout, table: pd.DataFrame, flags: Flags) -> None:
    """Refuse a row with an unknown statistic, unless `--column` names some statistics; then the row is left out."""
    table, given = table[table[KIND] != OTHER], flags.of_statistics()
    for line, name in table["statistic"].drop_duplicates().items():
        if folded(name) not in given and "sd" not in given.values() and could_be_se(name, table["statistic"].unique()):
            cause = f"{name!r} could be a standard error, or the SD of the error"
            raise asking(sheet.error(line, cause), sheet, [column_flag("se", name), column_flag("sd", name)])
    unknown = table[table[KIND] == ""]
    if len(unknown) == len(table) and not table["statistic"].any():
        raise _lacking_statistic(sheet, layout, table)
    if not unknown.empty and (not given or len(unknown) == len(table)):
        line, name = unknown.index[0], unknown["statistic"].iloc[0]
        typed = set(words_in(sheet))  # a statistic that a caption names is no entry of the table
        known = table[(table[KIND] != "") & table["statistic"].isin(typed)].iloc[:1]
        asked = [f"{column_flag(row.KIND, row.statistic)} to leave such rows out" for row in known.itertuples()]
        if name and (kind := statistic_and_quantity(name)[0] or "mean") not in set(table[KIND]):
            asked.insert(0, f"{column_flag(kind, name)} if that is the {kind}")
        cause = f"the statistic must be one of {listed(STATISTICS, 20)} (got {name!r})"
        raise asking(sheet.error(line, cause), sheet, asked, "Rename the statistic, or delete its rows")


def _numbers(sheet: Sheet, flags: Flags, trials: Names, shared: Collection[str], account: Account) -> pd.DataFrame:
    statistic = naming_of(sheet, flags)
    whole = layout_of(sheet, flags, trials, statistic, shared)
    layout, unread = with_given_statistics(sheet, whole, flags), left_out.unread_columns(sheet, whole)
    table = tidied(sheet, layout, trials, account, of_trials=False)
    _check_rows_are_named(sheet, layout, table)
    if any(layout.values.values()):
        warn_of_unread(sheet, [k for k in unread if folded(sheet.header.names[k]) not in shared], flags, account)
    check_trailing_minus(sheet, table["value"])
    are_summaries = [_is_summary(row, statistic, trials) for row in table.to_dict("records")]
    account.left_out(sheet.source, table.index[are_summaries], "ranks, tests or totals")
    if all(are_summaries):
        raise InputError(f"{sheet.source}: has no published values")
    table = table[[not is_summary for is_summary in are_summaries]]
    paired = table[[is_pair(text) for text in table["value"]]]
    if flags.pair and paired.empty:
        account.warnings.add("no pair", f"--pair is not used, since no cell of {sheet.source} has two numbers")
    is_one_kind = len(set(map(statistic, paired.get("statistic", ()))) - {"", *SPREAD_KINDS}) < 2
    table = one_number_each(sheet, table, statistic, partial(pair_of, sheet, flags, statistic, is_one_kind, account))
    require_names(sheet, table.iloc[:1], ["problem"])  # blank if a name is centred beside its group of rows
    _check_statistics(sheet, layout, table, flags)
    account.left_out(sheet.source, table.index[table[KIND] == ""], "other statistics")
    table.loc[table[KIND] == OTHER, "statistic"] = "the second number of a pair"
    is_known = ~table[KIND].isin(["", OTHER])
    table, dropped = table[is_known], table[~is_known]
    found = zip(left_out.in_columns(sheet, unread, table, trials), left_out.in_rows(dropped, table), strict=True)
    return table.assign(**{LEFT_OUT: [(*columns, *rows) for columns, rows in found]})


def read_numbers(
    sheets: list[Sheet], flags: Flags, trials: Names, shared: Collection[str], account: Account
) -> pd.DataFrame:
    """Return the published values as a tidy table of text, with the `KIND` and `LEFT_OUT` of each number.

    `shared` has the names of the label columns of the trials.
    """
    return stacked({sheet.source: _numbers(sheet, flags, trials, shared, account) for sheet in sheets})
