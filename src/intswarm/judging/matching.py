"""Matching a user's trials to the published numbers."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np
import pandas as pd

from intswarm.analysis.statistics import Array
from intswarm.errors import InputError
from intswarm.inputs.layout import Names
from intswarm.inputs.names import folded, listed, loosely, role_of
from intswarm.judging.account import Account
from intswarm.judging.flags import column_flag
from intswarm.judging.tables import NOT_LABELS, labels_of, place
from intswarm.judging.wording import is_incidental

Key = tuple[int, ...]
_NAMES = ("problem", "algorithm")


class MatchedCell(NamedTuple):
    name: str
    rows: Array  # positions among the trials
    published: Array  # positions among the published values


def shared_keys(trials: pd.DataFrame, published: pd.DataFrame, account: Account) -> list[str]:
    """Return the columns of both tables that identify a cell.

    As a side effect, the checkpoint column of `published` is renamed to the name that it has in `trials`.
    """
    checkpoints = [[name for name in table if role_of(name) == "checkpoint"] for table in (published, trials)]
    if [len(names) for names in checkpoints] == [1, 1]:
        published[checkpoints[1][0]] = published.pop(checkpoints[0][0])
    keys = [name for name in _NAMES if name in trials and name in published]
    for name in published.columns.intersection(trials.columns).difference([*_NAMES, *NOT_LABELS], sort=False):
        if is_incidental(name) or role_of(name) == "run" or name in ("sheet", "table"):
            continue
        is_measured = name != "dim" and trials[name].nunique() > max(len(trials) / 2, len(published))
        if not is_measured and (trials[name] != "").any() and (published[name] != "").any():
            keys.append(name)
    if not keys:
        ours, theirs = (listed([*map(repr, labels_of(table))]) or "none" for table in (trials, published))
        raise InputError(
            f"the trials and the published values share no column such as problem or algorithm. Apart from the values,"
            f" the trials have {ours} and the published table has {theirs}. In each file, head the column of the"
            " problems' names `problem`, or give it that role with --column"
        )
    account.notes.add("keys", f"trials are matched to published values by {', '.join(keys)}")
    return keys


def _codes(name: str, ours: pd.Series, theirs: pd.Series, account: Account) -> tuple[Array, Array]:
    """Encode one key's names in the trials and in the published table as integers, equal for equal names.

    Two similar spellings, one in each file, count as the same name if no third spelling is similar to them.
    """
    (our_codes, our_names), (their_codes, their_names) = pd.factorize(ours), pd.factorize(theirs)
    numbers = {text: k for k, text in enumerate(dict.fromkeys(map(folded, [*our_names, *their_names])))}
    alike: dict[str, tuple[dict[str, str], dict[str, str]]] = {}
    for side, names in enumerate((our_names, their_names)):
        for text in names:
            alike.setdefault(loosely(name, text), ({}, {}))[side][folded(text)] = text
    pairs = []
    for mine, printed in alike.values():
        if len(mine) == len(printed) == 1 and mine.keys() != printed.keys():
            numbers[next(iter(printed))] = numbers[next(iter(mine))]
            pairs.append(f"{next(iter(mine.values()))!r} for {next(iter(printed.values()))!r}")
    if pairs:
        account.notes.add(f"spellings of {name}", f"as the {name}, the trials have {listed(pairs, 3)}")
    our_numbers, their_numbers = ([numbers[folded(text)] for text in names] for names in (our_names, their_names))
    return np.array(our_numbers, np.int32)[our_codes], np.array(their_numbers, np.int32)[their_codes]


def _groups(codes: list[Array]) -> dict[Key, Array]:
    order = np.lexsort(codes)
    starts = np.flatnonzero(np.logical_or.reduce([np.diff(column[order]) != 0 for column in codes])) + 1
    groups = sorted(np.split(order, starts), key=lambda rows: rows[0])
    return {tuple(int(column[rows[0]]) for column in codes): rows for rows in groups}


def _name(table: pd.DataFrame, row: int, keys: list[str]) -> str:
    names = " on ".join(repr(table[key].iloc[row]) for key in _NAMES[::-1] if key in table)
    return ", ".join(filter(None, [names, *(f"{key} {table[key].iloc[row]}" for key in keys if key not in _NAMES)]))


def _check_one_cell(trials: pd.DataFrame, published: pd.DataFrame, rows: Array, keys: list[str]) -> None:
    """Refuse published rows that match the same trials, but differ in their problem, algorithm or dimension."""
    for role in (*_NAMES, "dim"):
        if role in published and role not in keys and len(names := published[role].iloc[rows].unique()) > 1:
            message = (
                f"{place(published, rows[0])}: the trials do not say which {role} they belong to ({listed(names)})."
                f" Choose one, as with {column_flag(role, next(filter(None, names)))}"
            )
            known = Names({role: names})
            for column in labels_of(trials, keys):
                if not is_incidental(column) and any(known.has(role, entry) for entry in trials[column].unique()):
                    message += f", or add {column_flag(role, column)} if that column says it"
            raise InputError(f"{message}, or add a column `{role}` to the trials")


def match_cells(
    trials: pd.DataFrame, published: pd.DataFrame, keys: list[str], account: Account
) -> Iterator[MatchedCell]:
    """Yield each published cell with the positions of its trials, which are empty if no trials match."""
    codes = [_codes(key, trials[key], published[key], account) for key in keys]
    ours, theirs = (_groups([pair[side] for pair in codes]) for side in (0, 1))
    for key, rows in theirs.items():
        name = _name(published, rows[0], keys)
        if key in ours:
            _check_one_cell(trials, published, rows, keys)
        yield MatchedCell(name, ours.pop(key, np.array([], int)), rows)
    for rows in ours.values():
        name = _name(trials, rows[0], keys)
        text = f"{place(trials, rows[0])}: nothing is published for the {len(rows)} trials of {name}"
        account.warnings.add("unpublished", text, name)
