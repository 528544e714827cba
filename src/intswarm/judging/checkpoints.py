"""Recognising a column that counts the checkpoints of runs, so that its rows are never pooled as separate trials."""

from collections.abc import Sequence
from itertools import pairwise

import numpy as np
import pandas as pd

from intswarm.analysis.statistics import Array
from intswarm.inputs.names import role_of
from intswarm.judging.wording import is_time, words

_CHECKPOINT_WORDS = {"budget", "milestone", "snapshot", "stage", "cutoff", "checkpoints", "steps", "epochs", "iters"}
_NOISE = 0.05  # the share of changes in which a run's best value may get worse
_FEWEST_CHANGES = 5  # fewer could all go one way by chance
_SURE_TREND = 4  # standard deviations of a sign test


def is_setting(codes: Array) -> bool:
    """Return whether a column looks like a setting: a few values that occur equally often or in blocks."""
    counts = np.unique(codes, return_counts=True)[1]
    is_in_blocks = np.count_nonzero(np.diff(codes)) == len(counts) - 1 and counts.min() >= 5
    return 2 <= len(counts) <= len(codes) / 2 and (np.ptp(counts) == 0 or is_in_blocks)


def names_checkpoints(heading: str) -> bool:
    """Return whether a heading has a word for a run's progress, as `max_fes` and `milestone` do."""
    return any(role_of(word) == "checkpoint" or word in _CHECKPOINT_WORDS for word in (heading, *words(heading)))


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
    return most >= _FEWEST_CHANGES and others <= _NOISE * (most + others)


def _is_regular_log(cells: list[tuple[Array, Array]]) -> bool:
    """Return whether the errors fall from one position to the next, in cells with a few common positions."""
    better, worse = _count([_changes_between_levels(*cell) for cell in cells])
    if _is_one_way(better, worse) or better - worse > _SURE_TREND * np.sqrt(better + worse):
        return True
    # Values that rise at every one of several checkpoints are of a maximisation, for which --maximize is missing.
    return _is_one_way(worse, better) and all(len(np.unique(positions)) > 2 for positions, _ in cells)


def _is_irregular_log(cells: list[tuple[Array, Array]]) -> bool:
    """Return whether the rows are runs one after another, in each of which the position rises and the error falls."""
    falls, rises = _count([np.diff(positions) for positions, _ in cells])
    # A quantity that is measured once for each run, such as its evaluations, falls as often as it rises.
    return rises > 1.5 * falls and _is_one_way(*_count([_changes_down_the_file(*cell) for cell in cells]))


class Candidate:
    """A column of the trials that could count checkpoints. `cells` has the rows of each cell."""

    def __init__(self, column: pd.Series, cells: Sequence[Array]) -> None:
        self.column, self.heading, self.positions = column, str(column.name), _positions_of(column)
        self.cells = [rows for rows in cells if self.varies_in(rows)]
        self.is_regular = 2 * sum(is_setting(self.positions[rows]) for rows in self.cells) > len(self.cells)

    def varies_in(self, rows: Array) -> bool:
        positions = self.positions[rows]
        return len(np.unique(positions[~np.isnan(positions)])) > 1

    def looks_like_checkpoints(self, errors: Array) -> bool:
        """Return whether the heading or the values say so. `errors` has the values, signed so that lower is better."""
        is_named = names_checkpoints(self.heading)
        if not self.cells or (self.is_regular and is_named):
            return bool(self.cells)
        is_flag = np.isin(self.positions, (0, 1)).all()  # such as `feasible`
        has_numbers = self.column.iloc[self.cells[0]].str.contains("[0-9]").any()
        if is_flag or not (has_numbers or is_named):
            return False
        cells = [(self.positions[rows], errors[rows]) for rows in self.cells]
        if self.is_regular and _is_regular_log(cells):
            return True
        is_count = is_named or is_time(self.heading) or self.is_regular or not (self.positions % 1 > 0).any()
        return is_count and _is_irregular_log(cells)

    def last_entry(self) -> str:
        """Return the entry of the last checkpoint if every run of every cell reaches the same one, or else ""."""
        last = np.nanmax(self.positions)
        for rows in self.cells:
            levels, counts = np.unique(self.positions[rows], return_counts=True)
            if levels[-1] != last or counts[-1] < max(2, counts.max()):
                return ""
        return str(self.column.iloc[int(np.nanargmax(self.positions))])
