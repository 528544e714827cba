"""The measures that a claim compares. A measure gives a number for each trial, and lower is better."""

import math
from collections.abc import Callable, Sequence
from typing import Any, Literal, NamedTuple

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike

from intswarm.errors import InputError
from intswarm.experiment.protocol import Statistic
from intswarm.inputs.kinds import COUNT_KINDS, KINDS, MOMENT_KINDS, SPREAD_KINDS

Measure = Callable[[pd.DataFrame], ArrayLike]
MEDIAN_COST = "median evaluations"
_COMPARABLE_KINDS = (*COUNT_KINDS, *MOMENT_KINDS)


class Subject(NamedTuple):
    """What one case of a claim is about."""

    problem: str = ""
    algorithm: str = ""
    rival: str = ""
    statistics: tuple[str, ...] = ()  # the published statistics by which the paper's table decides the case


class Contest(NamedTuple):
    label: str
    first: ArrayLike
    second: ArrayLike
    by: Literal["rank", "mean", "pairs", "best", "worst"] = "rank"  # pairs: by the mean, with a value for each instance
    published: tuple[Any, Any] | None = None  # the paper's own two results, of which the lower is the better
    is_void: bool = False  # no run of either side succeeds, so their evaluation counts say nothing
    subject: Subject = Subject()
    measure: str = ""  # what is compared, such as "mean evaluations"
    published_lead: float = math.nan  # the published advantage, in the units of the replicated advantage
    published_rival: float = math.nan  # the rival's published mean, in the same units
    published_algorithm: float = math.nan  # the algorithm's published mean, in the same units


def cost(trials: pd.DataFrame) -> ArrayLike:
    """Return each trial's function evaluations as the paper counts them, with infinity for a failed trial."""
    return np.where(trials["success"], trials["counted"], np.inf)


def failure(trials: pd.DataFrame) -> ArrayLike:
    return ~trials["success"]


def final_value(trials: pd.DataFrame) -> ArrayLike:
    """Return each trial's final value, rounded so that equal values tie whatever the order of summation."""
    return trials["value"].round(10)


def needs_successful_runs(statistic: Statistic) -> bool:
    """Return whether a published value of this statistic can be compared only if the paper's successes are known."""
    return statistic.kind == "se" and statistic.over == "successful"


def _published_variance(kind: str, spread: float, runs: float) -> float:
    """Convert a published SD, standard error or variance of `runs` values to a variance."""
    if kind == "se":
        return spread * spread * runs
    return spread * spread if kind == "sd" else spread


def contest_by(
    statistic: Statistic,
    label: str,
    pair: Sequence[pd.DataFrame],
    published: Sequence[float | None],
    runs: float = math.nan,
    *,
    successful_runs: Sequence[float] = (math.nan, math.nan),
) -> Contest:
    """Return the comparison of two cells' successes, means or spreads.

    `pair` has the trials of the two cells, `published` their published values, and `runs` is the paper's run count.

    An SD, a standard error and a variance are all compared as variances, that is, as means of squared deviations. A
    published standard error is converted through the number of runs behind it. For a statistic of the successful runs
    only, those numbers are the paper's `successful_runs`; if they are unknown, the published values are not used.
    """
    if statistic.kind not in _COMPARABLE_KINDS:
        accepted, refused = ", ".join(_COMPARABLE_KINDS), KINDS[statistic.kind]
        raise InputError(f"{label}: a claim can compare the kinds {accepted}, and not {refused.article} {refused.name}")
    a, b = (math.nan if value is None else value for value in published)
    is_published = None not in published
    is_void = not any(trials["success"].any() for trials in pair)
    if statistic.kind in COUNT_KINDS:
        table = (-a, -b) if is_published else None
        lead = 100 * (a - b) / (runs if statistic.kind == "successes" else 1)
        return Contest(label, failure(pair[0]), failure(pair[1]), "rank", table, is_void, published_lead=lead)

    is_void = is_void and statistic.of == "counted"
    is_spread = statistic.kind in SPREAD_KINDS
    table = (a, b) if is_published else None
    if is_spread:
        sizes = (runs, runs) if statistic.over == "all" else successful_runs
        a, b = _published_variance(statistic.kind, a, sizes[0]), _published_variance(statistic.kind, b, sizes[1])
    if needs_successful_runs(statistic):  # standard errors of unequal samples need not be in the order of the variances
        table = None if math.isnan(a) or math.isnan(b) else (a, b)

    samples = [t.loc[t["success"] | (statistic.over == "all"), statistic.of].dropna().round(10) for t in pair]
    if min(map(len, samples)) < 2:  # a side with no result loses to one that has some
        return Contest(label, cost(pair[0]), cost(pair[1]), "rank", table, is_void, measure=MEDIAN_COST)
    quantity = "evaluations" if statistic.of == "counted" else "final value"
    measure = f"variance of the {quantity}" if is_spread else f"mean {quantity}"
    if is_spread:
        samples = [(sample - sample.mean()).round(10) ** 2 for sample in samples]
    return Contest(label, samples[0], samples[1], "mean", table, is_void, Subject(), measure, b - a, b, a)
