"""Finding the rows of a table that form its header."""

from collections.abc import Collection, Sequence
from itertools import accumulate, zip_longest
from typing import NamedTuple

from intswarm.inputs.cells import has_number, is_blank
from intswarm.inputs.names import (
    Naming,
    folded,
    is_dimension,
    is_run_column,
    role_of,
    second_role_of,
    statistic_of,
    unmarked,
)
from intswarm.inputs.workbook import Row

TITLE_LINES = 100  # the header must be among this many first non-blank lines
EXACT, USUAL, UNKNOWN, ABSENT = 2, 1, 0, -1  # how well a header's names are recognised; the first item of `fit`
_MOST_ROWS = 3
_KEYS = ("table", "problem", "algorithm", "dim", "statistic", "run")


class Sought(NamedTuple):
    """The names by which a header is recognised."""

    required: Sequence[str]
    statistic: Naming = statistic_of
    given: Collection[str] = ()  # headings that the user has named, folded
    may_be_absent: bool = False  # the columns are then called `column 1` and so on
    may_have_footer: bool = False  # labelled lines at the end, such as `Seconds 12.5`, are then remarks


class Header(NamedTuple):
    fit: tuple[int, ...]  # a sort key; the likelier header has the higher fit
    rows: list[Row]
    names: list[str]
    groups: list[tuple[str, ...]]  # for each column, what stands over its name, with merged cells repeated
    above: list[Row]

    def heading(self, column: int) -> str:
        return " ".join([*self.groups[column], self.names[column]])

    @property
    def levels(self) -> dict[int, tuple[str, ...]]:
        """The headings, from the top down, of each column that stands under a group heading."""
        return {k: (*group, self.names[k]) for k, group in enumerate(self.groups) if group}


def _width(cells: Sequence[str]) -> int:
    return max((k + 1 for k, cell in enumerate(cells) if cell.strip()), default=0)


def _has_data(cells: Sequence[str]) -> bool:
    roles = [role_of(cell) for cell in cells[:8]]
    # A header may hold numbers too: an algorithm may be named by a parameter's value, and a checkpoint by a count.
    if {"problem", "statistic"} <= set(roles) or {"problem", "algorithm"} <= set(roles[:2]):
        return False
    numbered = [cell for cell in cells if is_run_column(cell)] if any(roles[:3]) else []
    headings = set(numbered) if len(set(numbered)) == len(numbered) > 1 else set()
    return any(cell not in headings and has_number(cell) and not is_dimension(cell) for cell in cells)


def _is_long(names: list[str]) -> bool:
    return {"problem", "algorithm"} <= set(map(role_of, names))


def _goes_on(upper: list[str], lower: list[str], statistic: Naming) -> bool:
    """Return whether the lower row continues the header, as `Mean` and `SD` subdivide an algorithm's columns."""
    are_whole = all(cell.isdigit() or not has_number(cell) for cell in lower)  # dimensions, say
    if (_has_data(lower) and not (are_whole and role_of(lower[0] or "problem") in _KEYS)) or _width(upper) < 2:
        return False
    pairs = list(zip_longest(upper, lower, fillvalue=""))
    names = [under for _, under in pairs if not is_blank(under) and role_of(under) not in _KEYS]
    is_grouped = 1 < len(set(names)) < len(names)
    if is_grouped and any(under in names and (not over or upper.count(over) > 1) for over, under in pairs[1:]):
        return len({over for over, under in pairs if over and under in names}) > 1
    if _has_data(lower):
        return False
    pairs = [pair for pair in pairs if not any(map(role_of, pair))]
    over_first = next((over for over, under in pairs if statistic(under)), "")
    is_named = over_first and not statistic_of(over_first)
    return bool(is_named) and "statistic" not in map(role_of, upper) and not _is_long(lower)


def _lined_up(upper: list[str], lower: list[str], width: int, statistic: Naming) -> list[list[str]]:
    """Return the two header rows, with each group's name moved over the first of the group's statistics.

    The name may have been centred over its statistics, or pasted without the blank cells between the names.
    """
    kinds = [name for name in lower if statistic(name)]
    each, keys = len(set(kinds)), width - len(kinds)
    count = len(kinds) // max(each, 1)
    if not kinds or not kinds == kinds[:each] * count == lower[: _width(lower)][-len(kinds) :]:
        return [upper, lower]
    under = lower[: _width(lower) - len(kinds)]
    if all(upper) and count <= len(upper) < width:
        over, names = upper[:-count], upper[-count:]
    else:
        over, names = upper[: len(under)], [name for name in upper[len(under) :] if name]
    if len(names) != count or keys < max(len(over), len(under)) or (not all(upper) and keys != len(under)):
        return [upper, lower]
    groups = [cell for name in names for cell in [name] + [""] * (each - 1)]
    return [over + [""] * (keys - len(over)) + groups, under + [""] * (keys - len(under)) + kinds]


def _joined(rows: list[list[str]], statistic: Naming) -> tuple[list[str], list[tuple[str, ...]]]:
    columns = list(zip_longest(*rows, fillvalue=""))
    merged = accumulate(columns, lambda left, column: tuple(a or b for a, b in zip(column, left, strict=True)))
    names, groups = [], []
    for (*overs, under), filled in zip(columns, merged, strict=True):
        over = next(filter(None, overs[::-1]), "")
        is_key = not under or (not statistic(under) and any(role_of(name) in _KEYS for name in (over, under)))
        is_key |= bool(role_of(under)) and not statistic(under) and not any(filled[:-1])
        names.append(over if is_key and not role_of(under) and over else under)
        groups.append(() if is_key else tuple(filter(None, filled[:-1])))
    return names, groups


def _names_the_index(cells: list[str], width: int) -> bool:
    """Return whether a row holds only the names of a frame's index, which pandas writes in a separate row."""
    roles = {role_of(cell) for cell in cells[: _width(cells)]}
    return 0 < _width(cells) < width and bool(roles & set(_KEYS)) and not _has_data(cells)


def _first_data(rows: list[Row]) -> list[str]:
    return next((cells for _, cells in rows if _has_data(cells)), [])


def _header_at(rows: list[Row], k: int, sought: Sought) -> Header | None:
    texts = [[unmarked(cell) for cell in cells] for _, cells in rows[k : k + _MOST_ROWS + 2]]
    # A pivot table of pandas repeats the name of its values in a row of their own.
    repeats_one_name = len(texts) > 2 and len(set(texts[1])) == 2 < len(texts[1]) and not texts[1][0]
    is_pivot = (
        repeats_one_name and not sought.statistic(texts[1][-1]) and _goes_on(texts[0], texts[2], sought.statistic)
    )
    if is_pivot:
        del texts[1]
    if len(texts) > 1:
        texts[:2] = _lined_up(texts[0], texts[1], _width(_first_data(rows[k + 1 :])), sought.statistic)
    count = 1
    while count < min(len(texts), _MOST_ROWS) and _goes_on(texts[count - 1], texts[count], sought.statistic):
        count += 1
    if count == 1 and _has_data(rows[k][1]):
        return None
    names, groups = _joined(texts[:count], sought.statistic)
    width, levels = _width(names), count
    if count < len(texts) and _names_the_index(texts[count], width):
        keys = _width(texts[count])
        names[:keys], groups[:keys], count = texts[count][:keys], [()] * keys, count + 1
    if is_pivot:
        count += 1  # the row that was deleted above
    readings = (role_of, second_role_of, sought.statistic, lambda name: folded(name) in sought.given)
    known = sum(any(reading(name) for reading in readings) for name in names)
    below = _first_data(rows[k + count :])
    covers = 2 <= _width(below) <= width <= len(below)
    is_usual = known or (covers and not names[0])
    if width < 2 or not (is_usual or (covers and rows[k + count][1] is below)):
        return None
    has_key = any(role_of(name) in ("problem", "algorithm") for name in names)
    fit = (USUAL if is_usual else UNKNOWN, covers, has_key, levels, known, -rows[k][0])
    return Header(fit, rows[k : k + count], names[:width], groups[:width], rows[:k])


def find_header(rows: list[Row], sought: Sought) -> Header | None:
    """Return the table's header, or None if no row could be the header.

    The header is the first row that has the required names. Failing that, it is the candidate above the numbers that
    has the best `fit`, such as the most recognised names.
    """
    rows = [(line, [cell.strip() for cell in cells]) for line, cells in rows]
    for k, (line, cells) in enumerate(rows[:TITLE_LINES]):
        if set(sought.required) <= set(map(folded, cells)):
            return Header((EXACT, -line), [rows[k]], cells[: _width(cells)], [()] * _width(cells), rows[:k])
    found: list[Header] = []
    first = None
    for k, (_, cells) in enumerate(rows[:TITLE_LINES]):
        has_data = _has_data(cells)
        if has_data and found and found[-1].fit[1]:
            break
        may_be_groups = not any(has_number(cell) and not cell.isdigit() for cell in cells)  # 10 and 30 over Mean and SD
        if (not has_data or may_be_groups) and (header := _header_at(rows, k, sought)):
            found.append(header)
        elif has_data and first is None and _width(cells) > 1:
            first = k
    if not found and sought.may_be_absent and first is not None:
        line, cells = rows[first]
        names = [f"column {k + 1}" for k in range(_width(cells))]
        return Header((ABSENT, True, -line), [(line - 1, names)], names, [()] * len(names), rows[:first])
    return max(found, key=lambda header: (header.fit[1], header.fit), default=None)
