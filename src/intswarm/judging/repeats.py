"""Handling a cell for which the published table has two different values of one statistic."""

from collections.abc import Collection

import pandas as pd

from intswarm.errors import InputError
from intswarm.inputs.names import statistic_of
from intswarm.inputs.pairs import KIND
from intswarm.inputs.tidy import IS_WIDE
from intswarm.judging.account import Account
from intswarm.judging.flags import ROLES, any_flag_of, column_flag
from intswarm.judging.matching import MatchedCell
from intswarm.judging.tables import labels_of, place
from intswarm.judging.units import PublishedNumber
from intswarm.judging.wording import is_incidental


def _choices(both: pd.DataFrame, of_trials: Collection[str]) -> list[str]:
    """Return the flags that would keep only one of the two rows, by its statistic's name or by another column."""
    names, kind = list(both["statistic"]), both[KIND].iloc[0]
    # A name such as `sd` may come from splitting `a ± b`, and then no column has it.
    flags = [column_flag(kind, name) for name in names if names[0] != names[1] and name != kind]
    for key in labels_of(both, [*of_trials, *ROLES[3:]]):
        if both[key].nunique() > 1 and not is_incidental(key) and not statistic_of(key):
            flags += [column_flag(key, entry) for entry in both[key] if entry]
    return flags


def check_repeats(
    published: pd.DataFrame,
    numbers: list[PublishedNumber],
    cell: MatchedCell,
    of_trials: Collection[str],
    account: Account,
) -> None:
    """Warn if a cell has two different values of one statistic, or refuse them in a single wide table.

    The two values may come from experiments that differ in something that no column gives. `of_trials` has the names of
    the trials' columns.
    """
    first: dict[tuple[str, int], int] = {}
    for row in (row for row in cell.published if numbers[row].printed):
        earlier = first.setdefault((numbers[row].kind, numbers[row].whole), row)
        if numbers[earlier] == numbers[row]:
            continue
        here, there = place(published, row), place(published, earlier)
        text = f"{here}: a second {published['statistic'].iloc[row]} of {cell.name} (the first is in {there})"
        if published[IS_WIDE].iloc[row] and "table" not in published:
            flags = _choices(published.iloc[[earlier, row]], of_trials)
            choice = f", or choose with {any_flag_of(flags)}" if flags else ""
            raise InputError(f"{text}; delete one, or give both files a column that tells them apart{choice}")
        account.warnings.add("repeat", f"{text}; both are judged against the same trials", here)
