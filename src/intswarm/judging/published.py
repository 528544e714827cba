"""A user's published table: which statistic each of its numbers is."""

import re
from collections.abc import Collection, Iterable
from functools import partial
from typing import Any

import pandas as pd

from intswarm.errors import InputError
from intswarm.inputs.cells import is_remark
from intswarm.inputs.header import Sought
from intswarm.inputs.layout import CELL_ROLES, KEY_ROLES, Layout, Names, OpenRoleError, holds_values, published_layout
from intswarm.inputs.names import Naming, folded, is_aside, listed, role_of, statistic_of, unmarked
from intswarm.inputs.pairs import KIND, Pair, Paired, check_size, check_trailing_minus, could_be_ranks, one_number_each
from intswarm.inputs.sheet import Sheet, Source, read_sheets
from intswarm.inputs.tidy import IS_WIDE
from intswarm.judging.account import Account
from intswarm.judging.flags import RANK, STATISTICS, Flags, asking, column_flag, columns_of
from intswarm.judging.roles import confirmed_labels, is_measured
from intswarm.judging.tables import require_names, stacked, tidied
from intswarm.judging.wording import (
    CENTRES,
    UNCLEAR,
    could_be_se,
    is_incidental,
    statistic_naming,
    statistics_in,
    words,
)

_REQUIRED = ["problem", "algorithm", "statistic", "value"]


def open_published(source: Source, flags: Flags, account: Account) -> list[Sheet]:
    given = flags.of_statistics()
    sought = Sought(_REQUIRED, statistic_naming([], given), flags.headings(), may_be_absent=bool(given))
    sheets, unread = read_sheets(source, "published values", sought, as_shown=True)
    for name in unread:
        account.warnings.add("no header", f"{name}: left out, since it has no header that is known", name)
    texts = {folded(unmarked(text)) for sheet in sheets for text in _words_in(sheet)} if given else set()
    for role, name in flags.columns:
        if role in STATISTICS and not texts & {folded(unmarked(name)), f"column {name}"}:
            cause = f"{sheets[0].source} has no column or row called {name!r}"
            raise InputError(f"{column_flag(role, name)}: {cause}. The columns are {columns_of(sheets[0])}")
    return sheets


def _words_in(sheet: Sheet) -> list[str]:
    """Its headings and labels, any of which could name a statistic."""
    labels = [text for k in sheet.cells if not is_measured(sheet, k) for text in sheet.cells[k].unique()[:1000]]
    return [*sheet.header.names, *(name for group in sheet.header.groups for name in group), *labels]


def _likely_flags(names: Iterable[str]) -> list[str]:
    """For headings that are not understood, but mention a statistic."""
    mentions = {name: next(filter(None, map(statistic_of, words(name))), "") for name in names}
    return [column_flag(kind, name) for name, kind in mentions.items() if kind and not is_incidental(name)]


def _warn_of_unread(sheet: Sheet, layout: Layout, shared: Collection[str], account: Account) -> None:
    unread = [k for name, k in layout.labels.items() if name not in (*KEY_ROLES, *shared) and is_measured(sheet, k)]
    if flags := _likely_flags(sheet.header.names[k] for k in unread):
        text = f"{sheet.source}: some columns are not judged. If they are of the trials' value, add {listed(flags, 3)}"
        account.warnings.add("unread columns", text, sheet.source)


def _layout(sheet: Sheet, flags: Flags, trials: Names, statistic: Naming, shared: Collection[str]) -> Layout:
    names = sheet.header.names
    # Among algorithms across the columns, `algorithm=PSO` chooses one of them.
    given = {
        role: k
        for role in (*CELL_ROLES, "checkpoint")
        for k in flags.places(sheet, role)
        if names[k] not in trials and (role in shared or not is_measured(sheet, k))
    }
    values = [k for k in flags.places(sheet, "value") if folded(names[k]) in flags.headings()]
    if len(values) == 1 and any(role_of(name) == "statistic" for name in names):
        given["value"] = values[0]
    try:
        labels, across = confirmed_labels(sheet, given, trials)
        layout = published_layout(sheet, _REQUIRED, trials, statistic, labels, across, shared)
    except OpenRoleError as error:
        if error.places:
            raise asking(error, sheet, [column_flag(error.role, names[k]) for k in error.places]) from None
        numeric = [name for k, name in enumerate(names) if name and holds_values(sheet, k) and not role_of(name)]
        is_long = any(role_of(name) == "statistic" for name in names)
        if is_long and numeric:
            raise asking(error, sheet, [column_flag("value", name) for name in numeric]) from None
        flag = [*_likely_flags(numeric), column_flag("mean", [*numeric, "NAME"][0])][0]
        raise asking(error, sheet, [f"{flag}, and the like for each statistic"]) from None
    # `mean=PSO` says what an algorithm's column holds.
    said = flags.of_statistics()
    named = {k: said[name] for k, one in layout.values.items() if (name := folded(names[k])) in said and one}
    if named and "statistic" not in (*layout.labels, *next(iter(layout.values.values()))):
        return layout._replace(values={k: layout.values[k] | {"statistic": kind} for k, kind in named.items()})
    return layout


def _naming(sheet: Sheet, flags: Flags, trials: Names) -> Naming:
    given = flags.of_statistics()
    return statistic_naming(_words_in(sheet), given, {kind for name, kind in given.items() if name not in trials})


def labelled(sheets: list[Sheet], flags: Flags, trials: Names) -> pd.DataFrame:
    """The rows with their labels alone, for the trials to find their roles by."""
    layouts = {sheet: _layout(sheet, flags, trials, _naming(sheet, flags, trials), ()) for sheet in sheets}
    tables = [tidied(sheet, layout, trials, Account(), of_trials=False) for sheet, layout in layouts.items()]
    return pd.concat(tables).fillna("")


def _is_summary(row: dict[str, Any], statistic: Naming, trials: Names) -> bool:
    """A row of ranks, of wins, ties and losses, or of averages over the problems."""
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
    return bool(is_tally) or ((is_total or is_sign) and (row[IS_WIDE] or not statistic(name)))


def _caption(sheet: Sheet) -> str:
    """All the prose around a table, and the corner of its header."""
    ends = [row for row in sheet.cells.iloc[-20:].to_numpy().tolist() if is_remark(row)]
    titles = [] if sheet.caption else [cells for _, cells in sheet.header.above]
    rows = [*titles, *sheet.remarks.values(), *ends, sheet.header.names[:1]]
    return "; ".join([sheet.caption, *(" ".join(cells) for cells in rows)])[:20_000]


def _pair(sheet: Sheet, flags: Flags, statistic: Naming, account: Account, cells: list[Paired]) -> Pair:
    """By the flag, or else by the heading and then the caption. Where neither names any, a mean and its SD."""
    line, name, text, _ = cells[0]
    (firsts, seconds), own = statistics_in(name), statistic(name)
    is_single = bool(own) and not (firsts and seconds)
    if is_single:
        firsts, seconds = {own}, set()
    names = {folded(word) for word in _words_in(sheet) if not statistic_of(word) and word != name}
    said = statistics_in(_caption(sheet), skipping=names)
    by = "as its heading says" if seconds else "as the caption says" if said[1] else ""
    firsts, seconds = firsts or said[0], seconds or said[1]
    if flags.pair and not (is_single and own != flags.pair.first):
        pair, by = flags.pair, "by --pair"
    elif flags.pair:
        raise sheet.error(line, f"by --pair, {text!r} opens with the {flags.pair.first}, but its statistic is {name}")
    elif not seconds and firsts <= {"mean"} and could_be_ranks(cells):
        cause = f"the brackets in {text!r} could hold an SD or a rank"
        raise asking(sheet.error(line, cause), sheet, ["--pair mean,sd", f"--pair mean,{RANK}"])
    elif (not seconds and firsts <= {"mean"}) or (seconds == {"sd"} and (not firsts or "mean" in firsts)):
        pair = Pair("mean", "sd")
    elif len(firsts) == len(seconds) == 1 and UNCLEAR not in firsts | seconds and (not is_single or own in CENTRES):
        pair = Pair(firsts.pop(), seconds.pop())
    else:
        usual = {first: ["iqr", "sd"] if first == "median" else ["sd", "se"] for first in firsts - {UNCLEAR} or CENTRES}
        pairs = [
            f"{first},{second}" for first in sorted(usual) for second in sorted(seconds - {UNCLEAR}) or usual[first]
        ]
        cause = f"the table's words leave open what the two numbers in {text!r} are"
        raise asking(sheet.error(line, cause), sheet, [f"--pair {pair}" for pair in pairs])
    note = (
        f"a cell such as {text!r} holds the {pair.first} and the {pair.second}, {by or 'since nothing says otherwise'}"
    )
    account.notes.add(str(pair), f"{sheet.source}: {note}", sheet.source)
    return pair


def _with_statistics(sheet: Sheet, table: pd.DataFrame, flags: Flags, account: Account) -> pd.DataFrame:
    """The rows whose statistic is known. Once a flag names some, the others are left out, and not refused."""
    table, given = table[table[KIND] != RANK], flags.of_statistics()
    for line, name in table["statistic"].drop_duplicates().items():
        if folded(name) not in given and "sd" not in given.values() and could_be_se(name, table["statistic"].unique()):
            cause = f"{name!r} could be a standard error, or the SD of the error"
            raise asking(sheet.error(line, cause), sheet, [column_flag("se", name), column_flag("sd", name)])
    unknown = table[table[KIND] == ""]
    if len(unknown) == len(table) and not table["statistic"].any():
        headings = [name for k, name in enumerate(sheet.header.names) if holds_values(sheet, k) and name]
        means = " ".join(column_flag("mean", name) for name in headings if not role_of(name) or len(headings) == 1)
        error = sheet.header_error("the header lacks statistic, so nothing says what the values are")
        raise asking(error, sheet, [f"{means or column_flag('mean', 'NAME')}, or another statistic in place of mean"])
    for line, name in unknown["statistic"].items() if not given or len(unknown) == len(table) else ():
        known = table[table[KIND] != ""].iloc[:1]
        asked = [column_flag("STATISTIC", name)]
        asked += [f"{column_flag(row.KIND, row.statistic)} to leave such rows out" for row in known.itertuples()]
        raise asking(
            sheet.error(line, f"the statistic must be one of {listed(STATISTICS, 20)} (got {name!r})"), sheet, asked
        )
    account.left_out(sheet.source, unknown.index, "other statistics")
    return table[table[KIND] != ""]


def _numbers(sheet: Sheet, flags: Flags, trials: Names, shared: Collection[str], account: Account) -> pd.DataFrame:
    statistic = _naming(sheet, flags, trials)
    layout = _layout(sheet, flags, trials, statistic, shared)
    table = tidied(sheet, layout, trials, account, of_trials=False)
    if any(layout.values.values()) and not flags.of_statistics():
        _warn_of_unread(sheet, layout, shared, account)
    check_size(sheet, table)
    check_trailing_minus(sheet, table["value"])
    are_summaries = [_is_summary(row, statistic, trials) for row in table.to_dict("records")]
    account.left_out(sheet.source, table.index[are_summaries], "ranks, tests or totals")
    if all(are_summaries):
        raise InputError(f"{sheet.source}: has no published values")
    table = table[[not is_summary for is_summary in are_summaries]]
    table = one_number_each(sheet, table, statistic, partial(_pair, sheet, flags, statistic, account))
    require_names(sheet, table.iloc[:1], ["problem"])  # a name that stands in the middle of its rows
    return _with_statistics(sheet, table, flags, account)


def read_numbers(
    sheets: list[Sheet], flags: Flags, trials: Names, shared: Collection[str], account: Account
) -> pd.DataFrame:
    """A tidy table of text, with the `KIND` of each number. `shared` are the columns that the trials have."""
    return stacked({sheet.source: _numbers(sheet, flags, trials, shared, account) for sheet in sheets})
