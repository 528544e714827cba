"""Deciding whether the last row of a matrix with a column for each run is a checkpoint like the other rows."""

from enum import Enum, auto

import numpy as np

from intswarm.analysis.statistics import Array

NOISE = 0.05  # the share of steps in which a run's best value may get worse
_HIGHEST_OPTIMUM = 3000  # the optima of the competitions are round numbers too, as budgets are
_SURE_BUDGET = 10_000
_MOVED, _DOUBLED = 0.002, 0.3  # changes, in orders of magnitude


class LastRow(Enum):
    CHECKPOINT = auto()
    EVALUATIONS = auto()  # CEC 2022 ends each matrix with the evaluations that each run used
    ODD = auto()


def worsening(matrix: Array, maximize: bool) -> Array:
    """Return, for each step from one row to the next, whether the value gets worse, as a best value never does."""
    return np.diff(-matrix if maximize else matrix, axis=0) > 0


def are_counts(values: Array) -> bool:
    return bool((values >= 1).all() and not (values % 1).any())


def spread(values: Array) -> float:
    return float(np.ptp(values) / max(np.abs(values).max(), 1e-300))


def agreement(first: Array, second: Array) -> float:
    """Return the rank correlation of two arrays, which is high between the runs' values at two checkpoints."""
    ranks = [np.searchsorted(np.sort(values), values) for values in (first, second)]
    return float(np.corrcoef(ranks).min()) if all(map(np.ptp, ranks)) else 0.0


def _counts(matrix: Array, leaps: Array, maximize: bool) -> LastRow:
    """Classify a last row of whole numbers, which may count evaluations.

    `leaps` has each run's change from the previous row, in orders of magnitude.
    """
    last, most, worsens = matrix[-1], matrix[-1].max(), worsening(matrix[-2:], maximize)[0]
    fractions = matrix[:-1] % 1
    if worsens.any() and (fractions.any() or worsens.all() or (leaps[worsens] > 2).all()):
        return LastRow.EVALUATIONS if most >= 100 else LastRow.ODD
    if (leaps > _MOVED).all():  # every run's value differs from its previous value
        is_round = not most % 1000 and (last == most).sum() > 1
        if is_round and most >= _SURE_BUDGET and not maximize:
            return LastRow.EVALUATIONS
        is_far, is_large = (leaps > _DOUBLED).all(), most > _HIGHEST_OPTIMUM
        is_alike = spread(last) < min(0.01, spread(matrix[-2]) / 5) and is_large
        could_be_optimum = not is_far and (maximize or not is_large or not (is_round or np.ptp(last)))
        if (is_round or is_alike) and not could_be_optimum:
            return LastRow.ODD
    return LastRow.ODD if fractions.all() and len(np.unique(last)) > 3 else LastRow.CHECKPOINT


def last_row(matrix: Array, maximize: bool) -> LastRow:
    last, sizes = matrix[-1], np.log10(np.abs(matrix) + 1e-300)
    steps = np.abs(np.diff(sizes, axis=0))
    if are_counts(last) and (found := _counts(matrix, steps[-1], maximize)) != LastRow.CHECKPOINT:
        return found
    if worsening(matrix[-2:], maximize).mean() > 0.5:
        return LastRow.ODD
    if len(matrix) < 3 or not np.ptp(last) or (last <= 1e-6).any():  # runs may all reach the optimum in one step
        return LastRow.CHECKPOINT
    # If the last row holds seconds, every run changes more than in the previous step, and the runs' order is lost.
    is_leap = steps[-1].min() > max(_DOUBLED, 2 * steps[-2].max())
    had_settled = len(matrix) > 4 and steps[-2].max() < _DOUBLED and steps[-1].min() > 10 * steps[-2].max()
    lost_order = agreement(matrix[-3], matrix[-2]) > 0.9 and agreement(matrix[-2], last) < 0.7
    return LastRow.ODD if is_leap and (had_settled or lost_order) else LastRow.CHECKPOINT
