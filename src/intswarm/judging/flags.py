"""The flags with which a user describes the files, and helpers for error messages that suggest a flag."""

import re
import shlex
from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from numbers import Integral
from typing import Self

from intswarm.errors import InputError
from intswarm.inputs.kinds import SUMMARY_KINDS
from intswarm.inputs.layout import Names
from intswarm.inputs.names import folded, listed, statistic_of, unmarked
from intswarm.inputs.pairs import Pair
from intswarm.inputs.sheet import Sheet

ROLES = ("problem", "algorithm", "dim", "run", "checkpoint", "value", "success")
# `intswarm.judging.units` turns min, max and rate into kinds of the verdict rule.
STATISTICS = (*SUMMARY_KINDS, "min", "max", "successes", "rate")
MAX_RUNS = 10_000
OTHER = "other"  # marks a pair's second number, such as a rank, as one to ignore
Columns = Mapping[str, str | int | Sequence[str | int]]


class AmbiguityError(InputError):
    """Raised if a file can be read in several ways, among which a flag can choose."""


def _meaning(word: str) -> str:
    word = "dim" if folded(word) == "dimension" else folded(word)
    return word if word in ROLES else statistic_of(word) or word


def _pair(given: str | Sequence[str]) -> Pair:
    words: Sequence[str] = []
    if isinstance(given, str):
        words = given.split(",")
    elif isinstance(given, Sequence):
        words = given
    kinds = [statistic_of(str(word)) or folded(str(word)) for word in words]
    if len(set(kinds)) != 2 or len(kinds) != 2 or kinds[0] == OTHER or set(kinds) - {*STATISTICS, OTHER}:
        raise InputError(
            f"--pair: needs two of {', '.join(STATISTICS)}, or one and {OTHER}, as in mean,se (got {given!r})"
        )
    return Pair(*kinds)


@dataclass(frozen=True)
class Flags:
    runs: int
    maximize: bool = False
    columns: tuple[tuple[str, str], ...] = ()  # role and name
    pair: Pair | None = None
    final_row: int | None = None
    of_cells: frozenset[str] = frozenset()  # statistics given to a problem or algorithm, as by `mean=PSO`

    @classmethod
    def of(
        cls, runs: int, maximize: bool, columns: Columns | None, pair: str | Sequence[str] | None, final_row: int | None
    ) -> Self:
        if not isinstance(runs, Integral) or not 2 <= runs <= MAX_RUNS:
            raise InputError(f"--runs: must be from 2 to {MAX_RUNS} (got {runs!r})")
        if final_row is not None and (not isinstance(final_row, Integral) or not final_row):
            raise InputError(f"--final-row: counts from 1, or from -1 for the last row (got {final_row!r})")
        if not isinstance(columns, Mapping | None):
            raise InputError(f"columns: must give a name for each role, as in {{'value': 'err'}} (got {columns!r})")
        named = dict.fromkeys(
            (_meaning(str(role)), str(name).strip())
            for role, names in (columns or {}).items()
            for name in (names if isinstance(names, list | tuple) else [names])
        )
        for role, name in named:
            if not role or not name:
                raise InputError(f"--column: needs ROLE=NAME, as in value=err (got {f'{role}={name}'!r})")
        return cls(int(runs), maximize, tuple(named), None if pair is None else _pair(pair), final_row)

    def of_statistics(self) -> dict[str, str]:
        """Return the statistic that `--column` assigns to each name, keyed by the folded name."""
        given: dict[str, str] = {}
        for role, name in self.columns:
            if role not in STATISTICS:
                continue
            for spelling in _spellings(name):
                if given.setdefault(spelling, role) != role:
                    raise InputError(f"--column: {name!r} cannot be both the {given[spelling]} and the {role}")
        return given

    def knowing(self, cells: Names) -> Self:
        """Return the flags, marked by which of their statistics they give to one of these problems or algorithms."""
        return replace(self, of_cells=frozenset(kind for name, kind in self.of_statistics().items() if name in cells))

    def names_of_statistics(self) -> dict[str, str]:
        """Return the entries of `of_statistics` that name a statistic, and not a problem's or algorithm's column."""
        return {name: kind for name, kind in self.of_statistics().items() if kind not in self.of_cells}

    def headings(self) -> set[str]:
        return {folded(name) for _, name in self.columns}

    def named(self, role: str) -> list[str]:
        return [name for given, name in self.columns if given == role]

    def places(self, sheet: Sheet, role: str) -> list[int]:
        """Return the columns that `--column` assigns to this role, by heading or, for the value, by number."""
        places = []
        for name in self.named(role):
            found = places_of(sheet, name)
            if role == "value" and not found and name.isdecimal() and 0 < int(name) <= len(sheet.header.names):
                found = [int(name) - 1]
            if len(found) > 1:
                raise sheet.header_error(f"there are two columns called {name!r}; rename one of them")
            places += found
        return places


def _spellings(name: str) -> list[str]:
    spellings = [folded(unmarked(name))]
    if name.isdecimal():
        spellings.append(f"column {name}")  # as the columns of a table without a header are called
    return spellings


def places_of(sheet: Sheet, name: str) -> list[int]:
    names = sheet.header.names
    exact = [k for k, heading in enumerate(names) if heading == name]
    return exact or [k for k, heading in enumerate(names) if folded(unmarked(heading)) in _spellings(name)]


def column_flag(role: str, name: str) -> str:
    return "--column " + shlex.quote(f"{'dimension' if role == 'dim' else role}={name}")


def any_flag_of(flags: Collection[str]) -> str:
    return " or ".join(list(flags)[:6])


def columns_of(sheet: Sheet) -> str:
    headings = (" ".join([*group, name]) for group, name in zip(sheet.header.groups, sheet.header.names, strict=True))
    return listed([repr(heading[:40]) for heading in headings], 15)


def heading_flags(sheet: Sheet, role: str, places: Iterable[int]) -> list[str]:
    """Return a flag that gives the role to each of these columns, except to a column that no flag can single out."""
    flags = []
    for k in places:
        name = re.sub(r"^column (?=\d+$)", "", sheet.header.names[k])
        if name and places_of(sheet, name) == [k]:
            flags.append(column_flag(role, name))
        elif role == "value" and not places_of(sheet, str(k + 1)):
            flags.append(column_flag(role, str(k + 1)))
    return flags


def asking(error: InputError, sheet: Sheet, flags: Iterable[str], edit: str = "") -> InputError:
    """Return the error, extended by the sheet's columns and by the flags that would each resolve the error.

    `edit` is a sentence on how to change the file, which is printed if there is no such flag.
    """
    found = f"{error}. The columns are {columns_of(sheet)}"
    if offered := any_flag_of(dict.fromkeys(flags)):
        return AmbiguityError(f"{found}. Add {offered}")
    return InputError(f"{found}. {edit}")
