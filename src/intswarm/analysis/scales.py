"""Effects on scales that do not depend on a problem's units, so that a forest plot can compare them across problems."""

import math
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike
from scipy.special import ndtri

from intswarm.analysis.comparisons import LEVEL, compare
from intswarm.analysis.effects import Effect, is_by_shift
from intswarm.analysis.measures import Contest

RATIO, PROBABILITY, DIFFERENCE = "ratio", "probability", "difference"  # the scales of a comparison with a rival
SHARE, RECURRENCE = "share", "recurrence"  # percentages: of runs that succeed, and of experiments that show a result
_Z = float(ndtri(1 - LEVEL / 2))


class ScaledEffect(NamedTuple):
    """An effect with its 95% interval. A value above `scaled_threshold` favours the algorithm."""

    scale: str = ""
    scaled_effect: float = math.nan
    scaled_low: float = math.nan
    scaled_high: float = math.nan
    scaled_published: float = math.nan
    scaled_threshold: float = math.nan


def fieller_interval(numerator: ArrayLike, denominator: ArrayLike) -> tuple[float, float]:
    """Return Fieller's 95% interval for the ratio of the means of two independent samples of non-negative values.

    The interval excludes 1 exactly when the interval for the difference of the means excludes 0. It reaches 0 or
    infinity if one of the means is not significantly above 0.
    """
    top, bottom = (np.asarray(sample, dtype=float) for sample in (numerator, denominator))
    top_error, bottom_error = (_Z**2 * sample.var(ddof=1) / len(sample) for sample in (top, bottom))
    # The ends are the roots of a r² - 2 b r + c, at which top - r * bottom is just significant.
    a, b, c = bottom.mean() ** 2 - bottom_error, top.mean() * bottom.mean(), top.mean() ** 2 - top_error
    larger = b + math.sqrt(max(0.0, b * b - a * c))
    if not larger:
        return (math.inf, math.inf) if c > 0 else (0.0, 0.0 if a > 0 else math.inf)
    return max(0.0, c / larger), larger / a if a > 0 else math.inf


def ratio_of(numerator: float, denominator: float) -> float:
    """Return the ratio of two non-negative values. Equal values have the ratio 1, even if both are 0."""
    if math.isnan(numerator) or math.isnan(denominator):
        return math.nan
    if numerator == denominator:
        return 1.0
    return numerator / denominator if denominator else math.inf


def _as_ratio(contest: Contest, lead: Effect) -> ScaledEffect:
    low, high = fieller_interval(contest.second, contest.first) if lead.of_algorithm or lead.of_rival else (1.0, 1.0)
    published = ratio_of(contest.published_rival, contest.published_algorithm)
    return ScaledEffect(RATIO, ratio_of(lead.of_rival, lead.of_algorithm), low, high, published, 1.0)


def as_probability(contest: Contest) -> ScaledEffect:
    """Return Vargha and Delaney's A, the chance that a run of the algorithm beats a run of its rival."""
    _, chance, error = compare(contest.first, contest.second)
    low, high = np.clip([chance - _Z * error, chance + _Z * error], 0, 1)
    return ScaledEffect(PROBABILITY, chance, low, high, scaled_threshold=0.5)


def unscaled(scale: str, effect: Effect, threshold: float) -> ScaledEffect:
    """Return an effect that is drawn in its own units."""
    return ScaledEffect(scale, effect.effect, effect.low, effect.high, effect.published_effect, threshold)


def scaled_lead(contest: Contest, lead: Effect) -> ScaledEffect:
    """Return the advantage in a contest as a ratio of means, as a probability, or else as the plain difference.

    The difference is kept for success rates, for a contest that covers several problems or instances, and for values
    that can be negative.
    """
    if is_by_shift(contest):
        return as_probability(contest)
    if contest.by == "mean" and contest.subject.problem and np.append(contest.first, contest.second).min() >= 0:
        return _as_ratio(contest, lead)
    if contest.by in ("best", "worst") and contest.published:
        lead = lead._replace(published_effect=contest.published[1] - contest.published[0])
    return unscaled(DIFFERENCE, lead, 0.0)
