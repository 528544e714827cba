"""Statistics of many experiments at once. An array has a row per experiment, and NaN for a trial that is left out."""

import warnings
from collections.abc import Callable
from functools import wraps
from typing import Any

import numpy as np
from numpy.typing import NDArray
from scipy.special import ndtr

from intswarm.experiment.protocol import Statistic
from intswarm.inputs.kinds import SPREAD_KINDS

Array = NDArray[Any]
SPREADS = frozenset(SPREAD_KINDS)
_BLOCK = 20_000  # trials


def _in_blocks(function: Callable[..., Array]) -> Callable[..., Array]:
    """Make a function process a few experiments at a time, so that its temporary arrays stay in the CPU cache."""

    @wraps(function)
    def blockwise(*samples: Array) -> Array:
        rows = max(1, _BLOCK // max(1, sum(sample.shape[1] for sample in samples)))
        starts = range(0, max(1, len(samples[0])), rows)
        return np.concatenate([function(*(sample[k : k + rows] for sample in samples)) for k in starts])

    return blockwise


def _median(experiments: Array) -> Array:
    ordered, count = np.sort(experiments, axis=1), (~np.isnan(experiments)).sum(axis=1)  # NaN sorts last
    rows = np.arange(len(ordered))
    return (ordered[rows, (count - 1) // 2] + ordered[rows, count // 2]) / 2


def _iqr(experiments: Array) -> Array:
    """Return each row's interquartile range, with NumPy's default quartiles.

    `np.nanquantile` is not used, because it would loop over the rows in Python.
    """
    ordered, last = np.sort(experiments, axis=1), (~np.isnan(experiments)).sum(axis=1, keepdims=True) - 1
    places = last.clip(0) * np.array([0.25, 0.75])
    below, above = (np.take_along_axis(ordered, side(places).astype(int), axis=1) for side in (np.floor, np.ceil))
    return np.diff(below + (above - below) * (places % 1), axis=1)[:, 0]


def _mean(experiments: Array) -> Array:
    means = experiments.mean(axis=1)
    if (has_gaps := np.isnan(means)).any():  # nanmean is several times slower
        means[has_gaps] = np.nanmean(experiments[has_gaps], axis=1)
    return means


@_in_blocks
def _sd(experiments: Array) -> Array:
    """Return each row's sample standard deviation.

    Each row is scaled first, so that the squares of values near 1e-200 or 1e200 stay within a float's range.
    """
    deviations = experiments - _mean(experiments)[:, np.newaxis]
    is_missing = np.isnan(deviations)
    deviations[is_missing] = 0
    scale, count = np.abs(deviations).max(axis=1), experiments.shape[1] - is_missing.sum(axis=1)
    deviations /= np.where(scale > 0, scale, 1)[:, np.newaxis]
    return np.where(count > 1, scale * np.sqrt(np.square(deviations).sum(axis=1) / (count - 1)), np.nan)


def _se(experiments: Array) -> Array:
    return _sd(experiments) / np.sqrt((~np.isnan(experiments)).sum(axis=1))


def summarise(experiments: Array, statistic: Statistic) -> Array:
    """Return the statistic of each row, or NaN where too few trials are left to define the statistic."""
    with warnings.catch_warnings(action="ignore", category=RuntimeWarning):
        match statistic.kind:
            case "mean":
                return _mean(experiments)
            case "sd":
                return _sd(experiments)
            case "se":
                return _se(experiments)
            case "variance":
                return _sd(experiments) ** 2
            case "median":
                return _median(experiments)
            case "iqr":
                return _iqr(experiments)
            case "best":
                return np.nanmin(experiments, axis=1)
            case "worst":
                return np.nanmax(experiments, axis=1)
            case "interval_low" | "interval_high":
                side = -1 if statistic.kind == "interval_low" else 1
                return _mean(experiments) + side * statistic.standard_errors * _se(experiments)
    raise ValueError(f"{statistic.kind} is not a statistic of one sample")


@_in_blocks
def rank_sum_p(first: Array, second: Array) -> Array:
    """Return the p-value of the two-sided Wilcoxon rank-sum test for each pair of rows.

    The test uses the normal approximation, corrected for ties and continuity. The result equals that of
    `scipy.stats.mannwhitneyu`, which falls back to a loop in Python if the rows contain NaN.
    """
    pooled = np.hstack([np.sort(first), np.sort(second)])
    order = np.argsort(pooled, kind="stable")  # which only has to merge the two
    pooled.sort()
    place = np.arange(pooled.shape[1], dtype=np.int32)
    opens = np.ones(pooled.shape, dtype=bool)
    opens[:, 1:] = pooled[:, 1:] != pooled[:, :-1]
    tie_start = np.maximum.accumulate(np.where(opens, place, 0), axis=1)
    closes = np.roll(opens, -1, axis=1)
    tie_end = np.minimum.accumulate(np.where(closes, place, len(place))[:, ::-1], axis=1)[:, ::-1]

    in_first = (order < first.shape[1]) & ~np.isnan(pooled)
    m, total = in_first.sum(axis=1), (~np.isnan(pooled)).sum(axis=1)
    u = ((tie_start + tie_end + 2) * in_first).sum(axis=1, dtype=np.int64) / 2 - m * (m + 1) / 2
    ties = ((tie_end - tie_start + 1) ** 2 - 1).sum(axis=1, dtype=np.int64)
    pairs = m * (total - m)
    with np.errstate(divide="ignore", invalid="ignore"):
        spread = np.sqrt(pairs / 12 * (total + 1 - ties / (total * (total - 1))))
        p = 2 * ndtr(-(np.abs(u - pairs / 2) - 0.5) / spread)
    return np.where(spread > 0, np.minimum(p, 1), 1.0)
