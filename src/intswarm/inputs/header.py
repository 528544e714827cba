"""Which row of a table is its header, and whether that has a second row."""

from collections.abc import Sequence
from itertools import zip_longest
from typing import NamedTuple

from intswarm.inputs.cells import has_number, is_blank
from intswarm.inputs.names import folded, is_run_column, role_of, second_role_of, statistic_of, unmarked
from intswarm.inputs.workbook import Row

TITLE_LINES = 100  # the header is looked for among so many lines that are not blank


class Header(NamedTuple):
    fit: tuple[int, ...]  # the better, the higher
    rows: list[Row]
    names: list[str]
    groups: list[str]  # the upper row of two, with each merged cell repeated
    above: list[Row]


def _width(cells: Sequence[str]) -> int:
    return max((k + 1 for k, cell in enumerate(cells) if cell.strip()), default=0)


def _has_data(cells: Sequence[str]) -> bool:
    if {"problem", "statistic"} <= set(map(role_of, cells)):  # the algorithms may go by a parameter's value
        return False
    runs = [cell for cell in cells if is_run_column(cell)]
    are_run_numbers = len(set(runs)) == len(runs) > 2 and any(map(role_of, cells[:3]))
    return any(has_number(cell) and not (are_run_numbers and is_run_column(cell)) for cell in cells)


def _are_two_rows(upper: list[str], lower: list[str]) -> bool:
    """Algorithms over their statistics, or statistics over the algorithms."""
    if _has_data(upper) or _has_data(lower) or _width(upper) < 2:
        return False
    pairs = [pair for pair in zip_longest(upper, lower, fillvalue="") if not any(map(role_of, pair))]
    over_first = next((over for over, under in pairs if statistic_of(under)), "")
    if over_first and not statistic_of(over_first):
        return not any(role_of(name) == "statistic" for name in upper) and not _is_long(lower)
    names = [under for _, under in pairs if not is_blank(under)]
    is_grouped = 1 < len(set(names)) < len(names) and not _is_long(upper)
    return is_grouped and any(statistic_of(over) and under for over, under in pairs)


def _is_long(names: list[str]) -> bool:
    return {"problem", "algorithm"} <= set(map(role_of, names))


def _joined(upper: list[str], lower: list[str]) -> tuple[list[str], list[str]]:
    names, groups, group = [], [], ""
    for over, under in zip_longest(upper, lower, fillvalue=""):
        group = over or group
        is_key = not under or (role_of(under) and not statistic_of(under)) or (role_of(over) and not statistic_of(over))
        names.append(over if not under or (is_key and not role_of(under)) else under)
        groups.append("" if is_key else group)
    return names, groups


def find_header(rows: list[Row], required: Sequence[str]) -> Header | None:
    """The first row with the required names; else the one above the numbers that has the most names that we know."""
    rows = [(line, [cell.strip() for cell in cells]) for line, cells in rows]
    for k, row in enumerate(rows[:TITLE_LINES]):
        if set(required) <= set(map(folded, row[1])):
            return Header((2, -row[0]), [row], row[1][: _width(row[1])], [""] * _width(row[1]), rows[:k])
    found: list[Header] = []
    for k, (line, cells) in enumerate(rows[:TITLE_LINES]):
        if _has_data(cells):
            if found and found[-1].fit[1]:
                break
            continue
        names, groups, own = [unmarked(cell) for cell in cells], [""] * len(cells), rows[k : k + 1]
        if k + 1 < len(rows) and _are_two_rows(names, lower := [unmarked(cell) for cell in rows[k + 1][1]]):
            (names, groups), own = _joined(names, lower), rows[k : k + 2]
        width = _width(names)
        known = sum(bool(role_of(name) or statistic_of(name) or second_role_of(name)) for name in names)
        below = next((cells for _, cells in rows[k + len(own) :] if _has_data(cells)), [])
        covers = 2 <= _width(below) <= width <= len(below)
        if width >= 2 and (known or (covers and not names[0])):
            has_key = any(role_of(name) in ("problem", "algorithm") for name in names)
            fit = (1, covers, has_key, len(own), known, -line)
            found.append(Header(fit, own, names[:width], groups[:width], rows[:k]))
    return max(found, key=lambda header: header.fit, default=None)
