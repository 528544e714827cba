"""Working out what the columns of a table of trials hold."""

from collections.abc import Collection, Mapping

import numpy as np
import pandas as pd

from intswarm.errors import InputError
from intswarm.inputs.cells import has_number
from intswarm.inputs.layout import (
    CELL_ROLES,
    Names,
    OpenRoleError,
    TableLayout,
    Values,
    across_columns,
    by_levels,
    free_columns,
    headed,
    usual_key,
    with_first_column,
    with_other_labels,
    with_usual_labels,
)
from intswarm.inputs.names import folded, is_run_column, role_of, statistic_of
from intswarm.inputs.sheet import Sheet
from intswarm.judging.flags import ROLES, Flags, asking, heading_flags
from intswarm.judging.roles import confirmed_labels, is_measured
from intswarm.judging.wording import is_incidental, is_value_word, names_a_value, words

_SAMPLE = 2000  # rows


def _checkpoint_in(heading: str) -> int | None:
    """Return the number in a checkpoint's heading, such as 3 for `Iter3`, or None for any other heading."""
    parts = sorted(words(heading), key=str.isdecimal)
    return int(parts[1]) if len(parts) == 2 and role_of(parts[0]) == "checkpoint" and parts[1].isdecimal() else None


def _numeric(sheet: Sheet, places: Collection[int]) -> list[int]:
    """Return the columns among `places` that hold numbers and are not times, counts or labels."""
    names = sheet.header.names
    places = [k for k in places if role_of(names[k]) in ("", "value") and not is_incidental(names[k])]
    return [k for k in places if any(map(has_number, sheet.sample(k)))]


def _is_shifted(sheet: Sheet, first: int, second: int, labels: Mapping[str, int]) -> bool:
    """Return whether two columns differ by a constant in each cell, as a value and its error do."""
    cells = sheet.cells.iloc[:_SAMPLE]
    a, b = (pd.to_numeric(cells[k].str.replace(",", "."), errors="coerce").astype(float) for k in (first, second))
    keys = [cells[k] for role, k in labels.items() if role in CELL_ROLES] or [np.zeros(len(cells))]
    spread, shifts = a.groupby(keys).std(), (a - b).groupby(keys).std()
    return bool((spread > 0).any() and (shifts <= spread / 100)[spread > 0].mean() > 0.5)


def _could_be_the_value(sheet: Sheet, labels: Mapping[str, int]) -> list[int]:
    """Return the columns whose heading names a value, and any column that differs only by a constant."""
    names, free = sheet.header.names, free_columns(sheet, labels)
    usual, numeric = headed(sheet, "value", free), _numeric(sheet, free)
    if usual and folded(names[usual[0]]) == "value":
        return usual
    found = [k for k in numeric if k in usual or names_a_value(words(names[k]))] or usual
    found = found or [k for k in free if names_a_value(words(names[k]))]  # the first trials may all lack a value
    if len(measured := [k for k in numeric if is_measured(sheet, k)]) == 1 and not found:
        found = [k for k in measured if any(map(is_value_word, words(names[k])[-1:]))]
    found += [k for k in measured[:50] if found and k not in found and _is_shifted(sheet, found[0], k, labels)]
    return [
        k
        for k in found
        if k == found[0] or (k in usual and found[0] in usual) or not sheet.cells[k].equals(sheet.cells[found[0]])
    ]


def _across(sheet: Sheet, labels: Mapping[str, int], published: Names, taken: Collection[str]) -> Values:
    """Return the value columns if there is one for each algorithm or problem, judging by the published names."""
    names = sheet.header.names
    if levels := sheet.header.levels:
        return by_levels(levels, taken, published, lambda _: "")
    key = published.key_of([names[k] for k in free_columns(sheet, labels) if not role_of(names[k])], taken)
    return across_columns(sheet, labels, key, published, is_incidental) if key else {}


def _values(sheet: Sheet, labels: Mapping[str, int], flags: Flags, published: Names, taken: Collection[str]) -> Values:
    names, free = sheet.header.names, free_columns(sheet, labels)
    if given := flags.places(sheet, "value"):
        if key := published.key_of([names[k] for k in given], taken):
            return {k: {key: names[k]} for k in given}
        return {k: {"run": names[k]} if len(given) > 1 else {} for k in given}
    across, found = _across(sheet, labels, published, taken), _could_be_the_value(sheet, labels)
    if across and not any(k not in across and role_of(names[k]) == "value" for k in found):
        return across
    if len(found) > 1:
        raise OpenRoleError(
            sheet, " and ".join(repr(names[k]) for k in found) + " could each be the value", "value", found
        )
    if found:
        return {found[0]: {}}
    if len(steps := {k: step for k in free if (step := _checkpoint_in(names[k])) is not None}) > 1:
        key = next((key for key in published.by_key if role_of(key) == "checkpoint"), "")
        return {k: {key: str(step)} for k, step in steps.items()} if key else {max(steps, key=steps.__getitem__): {}}
    runs = [k for k in free if is_run_column(names[k])]
    if len(runs) > 1 and "run" not in (*labels, *map(role_of, names)):
        return {k: {"run": names[k]} for k in runs}
    numeric = [
        k for k in _numeric(sheet, free) if not statistic_of(names[k]) and folded(names[k]) not in published.by_key
    ]
    key = usual_key([names[k] for k in numeric], taken)
    if len(numeric) == 1 and key and key not in published.by_key:  # one algorithm, which the published table leaves out
        return {numeric[0]: {key: names[numeric[0]]}}
    raise OpenRoleError(
        sheet, "the header lacks value", "value", sorted(numeric, key=lambda k: not is_measured(sheet, k))
    )


def _given(sheet: Sheet, flags: Flags, published: Names) -> dict[str, int]:
    given: dict[int, str] = {}
    for role in ROLES:
        # Among algorithms across the columns, `algorithm=PSO` chooses one of them.
        places = [k for k in flags.places(sheet, role) if not published.has(role, sheet.header.names[k])]
        if len(places) > 1 and role != "value":
            raise InputError(f"--column: {sheet.source} can have only one column for the {role}")
        for k in places:
            if given.setdefault(k, role) != role:
                raise InputError(f"--column: {sheet.header.names[k]!r} cannot be both the {given[k]} and the {role}")
    return {role: k for k, role in given.items()}


def trial_layout(sheet: Sheet, flags: Flags, published: Names, elsewhere: Collection[str]) -> TableLayout:
    """Return the layout of a table of trials. `elsewhere` has the roles that the file's name gives."""
    try:
        labels, across = confirmed_labels(sheet, _given(sheet, flags, published), published, elsewhere)
        across |= set(elsewhere)
        labels = with_usual_labels(sheet, labels, [*CELL_ROLES, "success"], published, across)
        if not any(map(is_run_column, sheet.sample(0)[:1])):
            labels = with_first_column(sheet, labels, across)
        labels.pop("value", None)
        values = _values(sheet, labels, flags, published, {*labels, *elsewhere})
    except OpenRoleError as error:
        asked = heading_flags(sheet, error.role, error.places)
        if error.role == "value" and len(asked) > 4:
            asked = [*asked[:4], "one such flag for each column, if the columns are runs"]
        raise asking(error, sheet, asked, f"Give the trials exactly one column headed `{error.role}`") from None
    layout = with_other_labels(sheet, labels, values)
    if "run" in next(iter(values.values())):  # a column with the mean of the runs is not a label
        return layout._replace(
            labels={name: k for name, k in layout.labels.items() if k in labels.values() or not statistic_of(name)}
        )
    return layout
