"""What a claim compares: a number for each trial, of which the lower is the better."""

import math
from collections.abc import Callable, Sequence
from typing import Any, Literal, NamedTuple

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike

from intswarm.errors import InputError
from intswarm.experiment.protocol import Statistic

Measure = Callable[[pd.DataFrame], ArrayLike]
MEDIAN_COST = "median evaluations"


class Subject(NamedTuple):
    """What one case of a claim is about."""

    problem: str = ""
    algorithm: str = ""
    rival: str = ""
    statistics: tuple[str, ...] = ()  # the published ones by which the paper's table decides it


class Contest(NamedTuple):
    label: str
    first: ArrayLike
    second: ArrayLike
    by: Literal["rank", "mean", "pairs"] = "rank"  # pairs: by the mean, with a value for each instance on each side
    published: tuple[Any, Any] | None = None  # the paper's own two results, of which the lower is the better
    is_void: bool = False  # no run of either succeeds, so that their costs say nothing
    subject: Subject = Subject()
    measure: str = ""  # what is compared, such as "mean evaluations"
    published_lead: float = math.nan  # in the units of our lead
    published_rival: float = math.nan  # the same for the rival's own mean


def cost(trials: pd.DataFrame) -> ArrayLike:
    """Evaluations as the paper counts them. A failure costs more than any success."""
    return np.where(trials["success"], trials["counted"], np.inf)


def failure(trials: pd.DataFrame) -> ArrayLike:
    return ~trials["success"]


def final_value(trials: pd.DataFrame) -> ArrayLike:
    """Rounded, so that equal values tie whatever the order in which they were summed."""
    return trials["value"].round(10)


def contest_by(
    statistic: Statistic,
    label: str,
    pair: Sequence[pd.DataFrame],
    published: Sequence[float | None],
    runs: float = math.nan,
) -> Contest:
    """Two cells' successes, means or spreads. A spread is the mean of the squared deviations."""
    if statistic.kind not in ("successes", "success_rate", "mean", "sd", "variance"):
        raise InputError(f"{label}: a claim can compare successes, means or spreads, and not a {statistic.kind}")
    a, b = (math.nan if value is None else value for value in published)
    counts_successes = statistic.kind in ("successes", "success_rate")
    table = None if None in published else (-a, -b) if counts_successes else (a, b)
    is_void = not any(trials["success"].any() for trials in pair)
    if counts_successes:
        lead = 100 * (a - b) / (runs if statistic.kind == "successes" else 1)
        return Contest(label, failure(pair[0]), failure(pair[1]), "rank", table, is_void, published_lead=lead)
    is_void &= statistic.of == "counted"
    samples = [t.loc[t["success"] | (statistic.over == "all"), statistic.of].dropna().round(10) for t in pair]
    if min(map(len, samples)) < 2:  # a side with no result loses to one that has some
        return Contest(label, cost(pair[0]), cost(pair[1]), "rank", table, is_void, measure=MEDIAN_COST)
    quantity = "evaluations" if statistic.of == "counted" else "final value"
    measure = f"mean {quantity}"
    if statistic.kind in ("sd", "variance"):
        samples, measure = (
            [(sample - sample.mean()).round(10) ** 2 for sample in samples],
            f"variance of the {quantity}",
        )
        a, b = (a * a, b * b) if statistic.kind == "sd" else (a, b)
    return Contest(label, samples[0], samples[1], "mean", table, is_void, Subject(), measure, b - a, b)
