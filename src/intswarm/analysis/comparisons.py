"""Whether one sample is lower than another, by how much, and with many such questions asked at once."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
import scipy
from numpy.typing import ArrayLike

from intswarm.analysis.statistics import Array, rank_sum_p

LEVEL = 0.05


class Comparison(NamedTuple):
    p_value: float  # of the two-sided rank-sum test
    effect: float  # Vargha and Delaney's A: the chance that a trial of the first is the lower, a tie counting half
    effect_error: float  # its standard error, after DeLong


def worst_if_missing(sample: ArrayLike) -> Array:
    return np.nan_to_num(np.asarray(sample, dtype=float), nan=np.inf, posinf=np.inf)


def compare(first: ArrayLike, second: ArrayLike) -> Comparison:
    """Lower is better, and NaN, a trial with no result, is worst."""
    a, b = worst_if_missing(first), worst_if_missing(second)
    pooled = scipy.stats.rankdata(np.append(a, b))
    # For each of the first, the share of the second that is lower, and the other way round.
    losses = (pooled[: len(a)] - scipy.stats.rankdata(a)) / len(b)
    wins = (pooled[len(a) :] - scipy.stats.rankdata(b)) / len(a)
    error = np.sqrt(losses.var(ddof=1) / len(a) + wins.var(ddof=1) / len(b))
    return Comparison(float(rank_sum_p(a[np.newaxis], b[np.newaxis])[0]), float(wins.mean()), float(error))


def compare_means(first: ArrayLike, second: ArrayLike) -> tuple[float, float]:
    """The first mean less the second, and the p-value of Welch's test."""
    a, b = (np.asarray(sample, dtype=float) for sample in (first, second))
    if a.min() == a.max() and b.min() == b.max():
        return a[0] - b[0], 1.0 if a[0] == b[0] else 0.0
    summaries = a.mean(), a.std(ddof=1), len(a), b.mean(), b.std(ddof=1), len(b)
    test = scipy.stats.ttest_ind_from_stats(*summaries, equal_var=False)
    return a.mean() - b.mean(), float(test.pvalue)


def compare_pairs(first: ArrayLike, second: ArrayLike) -> tuple[float, float]:
    """The mean of the first less the second, and the p-value of the paired t-test."""
    excess = np.subtract(first, second, dtype=float)
    if excess.min() == excess.max():
        return excess[0], 1.0 if excess[0] == 0 else 0.0
    return excess.mean(), float(scipy.stats.ttest_1samp(excess, 0).pvalue)


def holm(p_values: Sequence[float]) -> Array:
    """Holm's adjusted p-values, which hold the chance of any false finding in the family to the level."""
    order = np.argsort(p_values, kind="stable")
    adjusted = np.empty(len(order))
    adjusted[order] = np.maximum.accumulate(np.asarray(p_values)[order] * np.arange(len(order), 0, -1))
    return np.minimum(adjusted, 1)
