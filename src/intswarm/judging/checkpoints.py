"""Recognising a column that counts the checkpoints of runs, so that its rows are never pooled as separate trials."""

import re
from collections.abc import Sequence
from itertools import pairwise

import numpy as np
import pandas as pd

from intswarm.analysis.statistics import Array
from intswarm.inputs.names import folded, role_of
from intswarm.judging.last_row import NOISE, agreement
from intswarm.judging.wording import is_time, words

_PROGRESS = re.compile(
    r"(?:max|num|n|total|function)*(?:fes?|f?evals?|evaluations?|nfev?|iter(?:ation)?s?|gen(?:eration)?s?|steps?|epochs?"
    r"|checkpoints?|budget|milestone|snapshot|progress|cutoff)(?:used|pct|percent)?"
)
_ENDS = {"initial", "start", "early", "final", "last", "end"}
_FLAGS = {"0", "1", "true", "false", "yes", "no"}
_FEWEST_CHANGES = 5  # fewer could all go one way by chance
_CLOSE = 0.7  # a rank correlation that a count which is measured once for each run rarely has with the error
_SURE_TREND = 4  # standard deviations of a sign test


def is_setting(codes: Array) -> bool:
    """Return whether a column looks like a setting: a few values that occur equally often or in blocks."""
    counts = np.unique(codes, return_counts=True)[1]
    is_in_blocks = np.count_nonzero(np.diff(codes)) == len(counts) - 1 and counts.min() >= 5
    return 2 <= len(counts) <= len(codes) / 2 and (np.ptp(counts) == 0 or is_in_blocks)


def _names_checkpoints(heading: str) -> bool:
    """Return whether a heading names a run's progress, as `max_fes` and `milestone` do."""
    return role_of(heading) == "checkpoint" or bool(_PROGRESS.fullmatch("".join(words(heading))))


def numbers_in_labels(column: pd.Series) -> Array:
    """Return the number in each entry of a column of entries such as `500`, `10%` or `FE_500`, and otherwise NaN."""
    codes, texts = pd.factorize(column)
    numbers = pd.to_numeric(texts, errors="coerce").to_numpy(float, na_value=np.nan)
    if np.isnan(numbers).all():
        parts = texts.str.extract(r"^(\D*)(\d+(?:[.,]\d+)?)(\D*)$")
        if parts[0].nunique() == parts[2].nunique() == 1:
            numbers = pd.to_numeric(parts[1].str.replace(",", ".")).to_numpy(float, na_value=np.nan)
    return np.where(np.isfinite(numbers), numbers, np.nan)[codes]


def _positions_of(column: pd.Series) -> Array:
    """Return each entry's place in a run: its number, or the order in the file if some entries have no number."""
    numbers, is_blank = numbers_in_labels(column), (column == "").to_numpy(bool)
    return np.where(is_blank, np.nan, pd.factorize(column)[0]) if np.isnan(numbers[~is_blank]).any() else numbers


def _changes_down_the_file(positions: Array, errors: Array) -> Array:
    """Return the change of the error from each row to the next, where the position rises."""
    return np.diff(errors)[np.diff(positions) > 0]


def _changes_between_levels(positions: Array, errors: Array) -> Array:
    """Return the changes of the error from each position to the next, pairing the rows of two positions in order."""
    order = np.argsort(positions, kind="stable")
    levels = np.split(errors[order], np.flatnonzero(np.diff(positions[order])) + 1)
    return np.concatenate([late[: len(early)] - early[: len(late)] for early, late in pairwise(levels)])


def _count(changes: list[Array]) -> tuple[int, int]:
    """Return how many of the changes are improvements, and how many are deteriorations."""
    joined = np.concatenate(changes)
    return int((joined < 0).sum()), int((joined > 0).sum())


def _is_one_way(most: int, others: int) -> bool:
    return most >= _FEWEST_CHANGES and others <= NOISE * (most + others)


class Candidate:
    """A column of the trials that could count checkpoints.

    `cells` has the rows of each cell, and `errors` the trials' values, signed so that lower is better.
    """

    def __init__(self, column: pd.Series, cells: Sequence[Array], errors: Array) -> None:
        self.column, self.heading, self.positions = column, str(column.name), _positions_of(column)
        self.is_named = _names_checkpoints(self.heading)
        self.rows = [rows for rows in cells if self.varies_in(rows)]
        self.cells = [(self.positions[rows], errors[rows]) for rows in self.rows]

    def varies_in(self, rows: Array) -> bool:
        positions = self.positions[rows]
        return len(np.unique(positions[~np.isnan(positions)])) > 1

    def _falls_and_rises(self) -> tuple[int, int]:
        """Return how often the position falls and rises from one row to the next."""
        return _count([np.diff(positions) for positions, _ in self.cells])

    def _between_levels(self) -> tuple[int, int]:
        return _count([_changes_between_levels(*cell) for cell in self.cells])

    def _is_regular_log(self, has_runs: bool) -> bool:
        """Return whether the errors fall from one position to the next, in cells with a few common positions."""
        entries = set(map(folded, self.column.iloc[self.rows[0]].unique()))
        has_several = all(len(np.unique(positions)) > 2 for positions, _ in self.cells)
        says_so = self.is_named or bool(_ENDS & {*entries, *words(self.heading)})
        # Two entries are more often two settings or outcomes, such as `ring` and `star`, or `feasible` of 0 and 1.
        are_counts = not has_runs and not entries <= _FLAGS and all(re.search("[0-9]", entry) for entry in entries)
        if not (has_several or says_so or are_counts):
            return False
        better, worse = self._between_levels()
        if _is_one_way(better, worse) or (has_several and _is_one_way(worse, better)):  # it may count down
            return True
        return (says_so or not has_runs) and better - worse > _SURE_TREND * np.sqrt(better + worse)

    def _is_irregular_log(self) -> bool:
        """Return whether the rows are the logs of runs, in each of which the position rises and the error falls."""
        if self.is_named and sum(len(positions) for positions, _ in self.cells) >= 30:  # in any order of the rows
            agreements = [agreement(positions, -errors) for positions, errors in self.cells]
            if np.median(agreements) > _CLOSE:
                return True
        falls, rises = self._falls_and_rises()
        # A quantity that is measured once for each run falls as often as it rises, and a row's number never falls.
        is_restarted = rises > 1.5 * falls and (falls > 0 or self.is_named or is_time(self.heading))
        return is_restarted and _is_one_way(*_count([_changes_down_the_file(*cell) for cell in self.cells]))

    def looks_like_checkpoints(self, has_runs: bool) -> bool:
        """Return whether the heading or the values say so. That takes more evidence if each row names its own run."""
        if not self.cells:
            return False
        is_regular = 2 * sum(is_setting(positions) for positions, _ in self.cells) > len(self.cells)
        if is_regular and ((self.is_named and not has_runs) or self._is_regular_log(has_runs)):
            return True
        return not has_runs and self._is_irregular_log()

    def last_entry(self) -> str:
        """Return the entry of the last checkpoint if every run of every cell reaches the same one, or else ""."""
        (falls, rises), (better, worse) = self._falls_and_rises(), self._between_levels()
        positions = -self.positions if falls > rises and worse > better else self.positions  # it counts down
        for rows in self.rows:
            levels, counts = np.unique(positions[rows], return_counts=True)
            if levels[-1] != np.nanmax(positions) or counts[-1] < max(2, counts.max()):
                return ""
        return str(self.column.iloc[int(np.nanargmax(positions))])
