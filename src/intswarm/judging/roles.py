"""Assigning roles to a table's columns, from the user's flags and the names in the other file."""

import re
from collections.abc import Collection, Iterable, Mapping

import pandas as pd

from intswarm.inputs.cells import has_number
from intswarm.inputs.layout import CELL_ROLES, Names, OpenRoleError, free_columns, headed, parts_of
from intswarm.inputs.names import folded, role_of, statistic_of
from intswarm.inputs.sheet import Sheet
from intswarm.judging.flags import Flags
from intswarm.judging.tables import labels_of
from intswarm.judging.wording import is_incidental, names_a_value, words

_MOST_NAMES = 20_000  # in a column that names cells


def is_measured(sheet: Sheet, k: int) -> bool:
    """Return whether column `k` holds measurements: numbers that are not whole, or pairs of numbers."""
    pattern = r"\d[.,]\d*[1-9]|\d[eE][-−]\d|±"
    return any(re.search(pattern, text) and has_number(text) for text in sheet.sample(k))


def _distinct(column: pd.Series) -> list[str]:
    return names.tolist() if len(names := column.unique()) <= _MOST_NAMES else []


def names_under_usual_headings(sheets: Iterable[Sheet], flags: Flags) -> dict[str, set[str]]:
    found: dict[str, set[str]] = {role: set() for role in CELL_ROLES}
    for sheet in sheets:
        for role, names in found.items():
            usual = [k for k in free_columns(sheet, {}) if role_of(sheet.header.names[k]) == role]
            names.update(*(_distinct(sheet.cells[k]) for k in flags.places(sheet, role) or usual))
    return found


def possible_names(sheets: Iterable[Sheet], flags: Flags, known: Mapping[str, set[str]]) -> Names:
    """Return the known names, and every label or heading of the trials that could be a problem or an algorithm."""
    texts: set[str] = set()
    for sheet in sheets:
        for k, name in enumerate(sheet.header.names):
            if not is_measured(sheet, k):
                texts.update(text for text in _distinct(sheet.cells[k]) if not has_number(text))
            elif not (role_of(name) or names_a_value(words(name)) or k in flags.places(sheet, "value")):
                texts.update([*sheet.header.groups[k], name])
    return Names({key: known[key] | {text for text in texts if not statistic_of(text)} for key in CELL_ROLES})


def names_in(table: pd.DataFrame) -> Names:
    """Return the names in a tidy table, under each label that could identify a cell."""
    labels = [name for name in labels_of(table) if not is_incidental(name)]
    keys = [name for name in labels if name in CELL_ROLES or role_of(name) in ("", "checkpoint")]
    return Names({key: _distinct(table[key]) for key in sorted(keys, key=lambda key: key not in CELL_ROLES)})


def _best(sheet: Sheet, places: Iterable[int], key: str, other: Names) -> list[int]:
    supports = {k: other.support(key, _distinct(sheet.cells[k])) for k in places}
    most = max(supports.values(), default=0)
    return [k for k, support in supports.items() if support == most > 0]


def _headings(sheet: Sheet, free: list[int]) -> list[list[str]]:
    """Return each row of headings whose names could be problems or algorithms."""
    names, groups = sheet.header.names, sheet.header.groups
    single = [name for k, name in enumerate(names) if (k in free or groups[k]) and not role_of(name)]
    parted = [parts[0] for name in single if (parts := parts_of(name, statistic_of))]
    levels = [list(level) for level in zip(*filter(None, groups), strict=False)]
    return [[name for name in single if not statistic_of(name)], parted, *levels]


def confirmed_labels(
    sheet: Sheet, given: Mapping[str, int], other: Names, elsewhere: Collection[str] = ()
) -> tuple[dict[str, int], set[str]]:
    """Find the columns and the headings whose names also occur in the other file.

    Return the column for each of the other file's keys, and the keys whose names run across the header instead. `given`
    has the columns that flags name, and `elsewhere` the keys that the name of this file gives.
    """
    names, labels, across = sheet.header.names, dict(given), set()
    keys = [key for key in other.by_key if key not in labels and key not in elsewhere]
    for key in keys:
        free = free_columns(sheet, labels)
        usual = [k for k in free if key in (folded(names[k]), role_of(names[k]))] or headed(sheet, key, free)
        if found := _best(sheet, usual, key, other):
            labels[key] = (headed(sheet, key, found) or found)[0]
        elif key in CELL_ROLES and any(other.support(key, row) for row in _headings(sheet, free)):
            across.add(key)
    for key in (key for key in keys if key not in labels and key not in across):
        if key not in CELL_ROLES and key in map(folded, names):
            continue
        # A corner such as `Algorithm` may name the headings beside it, and not the column under it.
        free = [k for k in free_columns(sheet, labels) if role_of(names[k]) in ("", *across) and names[k] not in other]
        free = [k for k in free if not (names[k] and is_incidental(names[k])) and not statistic_of(names[k])]
        found = _best(sheet, [k for k in free if not is_measured(sheet, k)], key, other)
        if len(found) > 1 and key in CELL_ROLES and not sheet.cells[found[0]].equals(sheet.cells[found[1]]):
            both = " and ".join(repr(names[k]) for k in found)
            raise OpenRoleError(sheet, f"{both} could each be the {key}", key, found)
        if found:
            labels[key] = found[0]
    return labels, across
