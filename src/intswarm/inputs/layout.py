"""Working out which columns of a published table hold labels, and which hold values."""

import re
from collections.abc import Callable, Collection, Iterable, Mapping, Sequence
from typing import NamedTuple

from intswarm.errors import InputError
from intswarm.inputs.cells import has_number, is_blank
from intswarm.inputs.names import (
    Naming,
    folded,
    is_aside,
    is_dimension,
    loosely,
    role_of,
    second_role_of,
    statistic_of,
)
from intswarm.inputs.sheet import Sheet

CELL_ROLES = ("problem", "algorithm", "dim")
KEY_ROLES = ("table", *CELL_ROLES, "statistic")
Values = dict[int, dict[str, str]]  # by column number, what the header says of the column's values


class TableLayout(NamedTuple):
    labels: dict[str, int]  # the number of each column that holds no values, by role or else by folded name
    values: Values


class OpenRoleError(InputError):
    """Raised if no column has a required role, or if several columns could have it."""

    def __init__(self, sheet: Sheet, cause: str, role: str, places: Sequence[int] = ()) -> None:
        super().__init__(*sheet.header_error(cause).args)
        self.role, self.places = role, places


class Names:
    """The problems, algorithms and other keys that are known from elsewhere: a protocol, or the other file."""

    def __init__(self, by_key: Mapping[str, Iterable[str]]) -> None:
        self.by_key = {key: {loosely(key, name) for name in names if name} for key, names in by_key.items()}

    def has(self, key: str, name: str) -> bool:
        return bool(name) and key in self.by_key and loosely(key, name) in self.by_key[key]

    def __contains__(self, name: str) -> bool:
        return self.has("problem", name) or self.has("algorithm", name)

    def support(self, key: str, names: Iterable[str]) -> int:
        """Return how many of the distinct names are known under this key, or 0 if they may agree by chance.

        For a problem, algorithm or dimension, bare numbers count only if most of the names are known. For any other
        key, most of the names must be known, and they must not all be numbers.
        """
        distinct = set(names) - {""}
        known = [name for name in distinct if self.has(key, name)]
        are_numbers, are_most = all(map(has_number, known)), len(known) > max(1, len(distinct) / 2)
        if key in CELL_ROLES:
            return len(known) if are_most or not are_numbers or any(map(is_dimension, known)) else 0
        return len(known) if are_most and not are_numbers else 0

    def key_of(self, names: Collection[str], taken: Collection[str]) -> str:
        supports = {key: self.support(key, names) for key in self.by_key if key not in taken}
        return max((key for key in supports if supports[key]), key=supports.__getitem__, default="")


def usual_key(names: Collection[str], taken: Collection[str]) -> str:
    """Return the likeliest key for names that are not known from elsewhere, or "" if no key is free.

    Names such as `30D` and `F1` show their key by their form. Other names take `algorithm`, or else `problem`.
    """
    forms = {"dim": is_dimension, "problem": lambda name: re.fullmatch(r"(?i)f[ _]?\d+", name)}
    shown = [key for key, has_form in forms.items() if names and all(map(has_form, names))]
    return next((key for key in (*shown, "algorithm", "problem") if key not in taken), "")


def headed(sheet: Sheet, role: str, places: Iterable[int]) -> list[int]:
    """Return the columns headed by the role's own name, or else by a usual synonym, or else by a rare synonym."""
    names = {k: sheet.header.names[k] for k in places}
    for reading in (folded, role_of, second_role_of):
        is_first_only = reading is second_role_of and role == "problem"
        if found := [k for k, name in names.items() if reading(name) == role and not (k and is_first_only)]:
            return found
    return []


def free_columns(sheet: Sheet, labels: Mapping[str, int]) -> list[int]:
    return [k for k, group in enumerate(sheet.header.groups) if not group and k not in labels.values()]


def with_usual_labels(
    sheet: Sheet, labels: Mapping[str, int], roles: Iterable[str], known: Names, across: Collection[str] = ()
) -> dict[str, int]:
    """Return the labels, with each unassigned role given to the column whose heading names that role.

    `across` has the roles whose names run across the header, and which therefore need no column.
    """
    names, labels = sheet.header.names, dict(labels)
    for role in (role for role in dict.fromkeys(roles) if role not in labels and role not in across):
        free = [k for k in free_columns(sheet, labels) if names[k] not in known or folded(names[k]) == role]
        places = headed(sheet, role, free)
        if len(places) > 1 and (folded(names[places[0]]) == role or role not in ("dim", "success")):
            both = " and ".join(repr(names[k]) for k in places)
            raise OpenRoleError(sheet, f"{both} could each be the {role}", role, places)
        if places:
            labels[role] = places[0]
    return labels


def with_first_column(sheet: Sheet, labels: Mapping[str, int], across: Collection[str] = ()) -> dict[str, int]:
    """Return the labels, with a first column of names that has no heading of its own as the problems.

    If the problems run across the header, the first column holds the algorithms instead.
    """
    heading, texts, role = sheet.header.names[0], sheet.sample(0), "algorithm" if "problem" in across else "problem"
    is_free = 0 in free_columns(sheet, labels) and role not in (*labels, *across)
    is_open = is_free and (not heading or role_of(heading) in across)
    return {**labels, role: 0} if is_open and texts and not has_number(texts[0]) else dict(labels)


def holds_values(sheet: Sheet, k: int) -> bool:
    return any(map(has_number, texts := sheet.sample(k))) or all(map(is_blank, texts))


def parts_of(heading: str, statistic: Naming) -> tuple[str, str] | None:
    """Split a heading such as `PSO mean` or `mean_PSO` into the name and the statistic, or return None."""
    for form in (r"(\w+?)[ _.-](.+)", r"(.+)[ _.-]\(?(\w+)\)?"):
        if (parts := re.fullmatch(form, heading)) and not is_aside(heading):
            name, kind = sorted(parts.groups(), key=lambda part: bool(statistic(part)))
            if statistic(kind) and not statistic(name):
                return name, kind
    return None


def by_levels(levels: Mapping[int, Sequence[str]], taken: Collection[str], known: Names, statistic: Naming) -> Values:
    """Return what the headings say of each column under a header of several levels.

    One level may name the statistic, and each other level is a key such as the algorithm.
    """
    depth = max(map(len, levels.values()), default=0)
    levels = {k: names for k, names in levels.items() if len(names) == depth}
    rows = [*zip(*levels.values(), strict=True)]
    counts = [sum(map(bool, map(statistic, row))) for row in rows]
    keys = {max(range(depth), key=lambda level: (counts[level], level)): "statistic"} if any(counts) else {}
    for find in (known.key_of, usual_key):
        for level, row in enumerate(rows):
            names = {name for name in row if name in known or not (is_aside(name) or role_of(name))}
            if level not in keys and names and (key := find(names, {*taken, *keys.values()})):
                keys[level] = key

    def fits(level: int, name: str) -> bool:
        if keys.get(level) == "statistic":
            return bool(statistic(name))
        return name in known or not (is_aside(name) or role_of(name) == "checkpoint")

    return {
        k: {keys[level]: names[level] for level in sorted(keys, key=lambda level: keys[level] == "statistic")}
        for k, names in levels.items()
        if keys and all(fits(*heading) for heading in enumerate(names))
    }


def across_columns(
    sheet: Sheet, labels: Mapping[str, int], key: str, known: Names, is_label: Callable[[str], bool]
) -> Values:
    """Return the value columns of a table that has a column for each algorithm or problem.

    These are the columns with a known name, and any other columns of values that stand after the last label.
    """
    names, free = sheet.header.names, free_columns(sheet, labels)
    first = max([*labels.values(), *(k for k in free if role_of(names[k]) == "run")], default=-1)

    def is_like_them(k: int) -> bool:
        has_meaning = role_of(names[k]) or is_aside(names[k]) or statistic_of(names[k])
        return k > first and not (has_meaning or is_label(names[k])) and holds_values(sheet, k)

    return {k: {key: names[k]} for k in free if known.has(key, names[k]) or is_like_them(k)}


def _published_values(
    sheet: Sheet, labels: Mapping[str, int], known: Names, statistic: Naming, shared: Collection[str]
) -> Values:
    names = sheet.header.names
    if levels := sheet.header.levels:
        return by_levels(levels, labels, known, statistic)
    free = {k: names[k] for k in free_columns(sheet, labels) if folded(names[k]) not in shared}
    unexplained = [name for name in free.values() if "statistic" in labels or not statistic_of(name)]
    parted = {
        k: parts for k, name in free.items() if (parts := parts_of(name, statistic)) and "statistic" not in labels
    }
    if known.key_of([name for name, _ in parted.values()], labels):
        return by_levels(parted, labels, known, statistic)
    if not (key := known.key_of(unexplained, labels)):
        if "statistic" not in labels and any(map(statistic, free.values())):
            return {k: {"statistic": name} for k, name in free.items() if statistic(name)}
        if parted and usual_key([name for name, _ in parted.values()], labels):
            return by_levels(parted, labels, known, statistic)
        key = usual_key([name for k, name in free.items() if not is_aside(name) and holds_values(sheet, k)], labels)
    return across_columns(sheet, labels, key, known, lambda name: folded(name) in shared) if key else {}


def with_other_labels(sheet: Sheet, labels: Mapping[str, int], values: Values) -> TableLayout:
    """Return the layout, in which each remaining column is a label under its own folded heading."""
    if len({tuple(said.values()) for said in values.values()}) < len(values):
        raise sheet.header_error("two columns of values have the same name")
    labels, taken = dict(labels), {"value", *next(iter(values.values()))}
    for k in free_columns(sheet, labels):
        if k not in values and (name := folded(sheet.header.names[k])) not in taken:
            labels.setdefault(name, k)
    return TableLayout(labels, values)


def published_layout(
    sheet: Sheet,
    roles: Sequence[str],
    known: Names,
    statistic: Naming,
    settled: Mapping[str, int] | None = None,
    across: Collection[str] = (),
    shared: Collection[str] = (),
) -> TableLayout:
    """Return the layout of a table of published values.

    `settled` has the columns whose role is already known, and `shared` the names of columns that hold no values.
    """
    names = sheet.header.names
    # `Error` beside `Mean` is not the value.
    if any(map(statistic, names)) and ("value" not in map(folded, names) or statistic("value")):
        roles = [role for role in roles if role != "value"]
    labels = with_usual_labels(sheet, settled or {}, [*roles, *CELL_ROLES, "table"], known, across)
    for k in free_columns(sheet, labels):
        if "statistic" not in labels and 2 * sum(map(bool, map(statistic, sheet.sample(k)))) > len(sheet.sample(k)):
            labels["statistic"] = k
    labels = with_first_column(sheet, labels, across)
    if "value" in labels:
        values: Values = {labels.pop("value"): {}}
    else:
        values = _published_values(sheet, labels, known, statistic, shared)
    if not values:
        missing = [role for role in roles if role not in labels] or ["value"]
        raise OpenRoleError(sheet, f"the header lacks {', '.join(missing)}", "statistic")
    return with_other_labels(sheet, labels, values)
