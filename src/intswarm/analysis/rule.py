"""The verdict on one published number. docs/verdicts.md explains the rule."""

import math
from dataclasses import dataclass
from functools import cached_property, lru_cache
from typing import NamedTuple

import numpy as np
import scipy  # which loads scipy.stats on first use; most jobs need only the names here

from intswarm.analysis.bootstrap import simulate, tail_scales
from intswarm.analysis.statistics import Array, rank_sum_p, summarise
from intswarm.experiment.protocol import Statistic
from intswarm.inputs.numbers import Printed

CONSISTENT, INCONSISTENT, NOT_COMPARABLE = "consistent", "inconsistent", "not comparable"
UNINFORMATIVE = "uninformative"  # opens the note of a value that agrees without testing anything
ALPHA = 0.01
RANK_TEST_EXPERIMENTS = 2000


class Verdict(NamedTuple):
    replicated: float | str = math.nan
    low: float = math.nan
    high: float = math.nan
    p_value: float = math.nan
    verdict: str = NOT_COMPARABLE
    note: str = ""


@dataclass(frozen=True, eq=False)
class Sample:
    """One quantity of a cell's reference trials, in the order they were run, with NaN for a trial that is left out."""

    values: Array
    runs: int  # the paper's trial count
    floor: float = -math.inf  # nothing can lie below it
    never_failed: bool = False

    @cached_property
    def simulated(self) -> Array:
        return simulate(self.values, self.runs, floor=self.floor)

    @property
    def replication(self) -> Array:
        return self.values[np.newaxis, : self.runs]


def _decide(is_consistent: bool, uninformative: str) -> tuple[str, str]:
    if not is_consistent:
        return INCONSISTENT, ""
    return CONSISTENT, f"{UNINFORMATIVE}: {uninformative}" if uninformative else ""


def judge_successes(successes: Array, runs: int, published: Printed, *, as_rate: bool = False) -> Verdict:
    """Beta-binomial, with a uniform prior on the chance of success."""
    hits, unit = int(successes.sum()), runs if as_rate else 1
    prediction = scipy.stats.betabinom(runs, hits + 1, len(successes) - hits + 1)
    chances = prediction.pmf(np.arange(runs + 1))
    at_most, at_least = chances.cumsum(), chances[::-1].cumsum()[::-1]
    possible = np.flatnonzero((at_most >= ALPHA / 2) & (at_least >= ALPHA / 2))
    # The counts that would print as the published value.
    printing = np.flatnonzero(np.abs(np.arange(runs + 1) / unit - published.value) <= published.unit / 2 + 1e-12)
    p_value = min(1.0, 2 * at_most[printing[-1]], 2 * at_least[printing[0]]) if len(printing) else 0.0
    all_alike = "every trial ends alike" if hits in (0, len(successes)) else ""
    replicated = successes[:runs].mean() * runs / unit
    return Verdict(replicated, possible[0] / unit, possible[-1] / unit, p_value, *_decide(p_value >= ALPHA, all_alike))


def _allowance(sample: Sample, statistic: Statistic, published: Printed) -> tuple[float, float]:
    """How far below and above a true value the printed one may lie: the last digit, and the noise of summing floats."""
    unit = published.unit if statistic.decimals is None else min(published.unit, 10.0**-statistic.decimals)
    noise = sample.runs * np.finfo(float).eps * np.abs(sample.values[np.isfinite(sample.values)]).max(initial=0)
    noise = noise**2 if statistic.kind == "variance" else noise
    if statistic.printing == "rounded":
        return unit / 2 + noise, unit / 2 + noise
    return (unit + noise, noise) if published.value >= 0 else (noise, unit + noise)


def _unseen_end(sample: Sample, statistic: Statistic) -> float | None:
    """How far a best or worst value could lie, where the sample's tail gives no scale for it; else None.

    That is so if the outermost trials tie, or if none failed, since a failure need not be near any success.
    """
    if sample.runs / (len(sample.values) + sample.runs) < ALPHA / 2:  # the chance of a value beyond the sample
        return None
    low_scale, high_scale = tail_scales(sample.values)
    if statistic.kind == "best" and low_scale == 0:
        return min(sample.floor, np.nanmin(sample.values))
    if statistic.kind == "worst" and (high_scale == 0 or sample.never_failed):
        return math.inf
    return None


def judge_statistic(sample: Sample, statistic: Statistic, published: Printed) -> Verdict:
    replicated = float(summarise(sample.replication, statistic)[0])
    predicted = summarise(sample.simulated, statistic)
    predicted = np.sort(predicted[~np.isnan(predicted)])
    if len(predicted) < ALPHA * len(sample.simulated):
        return Verdict(replicated, p_value=0.0, verdict=INCONSISTENT, note="too few of our trials have this quantity")

    seen = sample.values[~np.isnan(sample.values)]
    uninformative = "every trial gives the same value" if seen.min() == seen.max() else ""
    if (end := _unseen_end(sample, statistic)) is not None:
        beyond = math.ceil(len(predicted) * sample.runs / (len(sample.values) + sample.runs))
        predicted[slice(beyond) if statistic.kind == "best" else slice(-beyond, None)] = end
        if math.isinf(end):
            uninformative = uninformative or "the trials set no bound on this side"

    below, above = _allowance(sample, statistic, published)
    tail = math.ceil(len(predicted) * ALPHA / 2)
    low, high = predicted[tail - 1] - below, predicted[-tail] + above
    share = min((predicted - below <= published.value).mean(), (predicted + above >= published.value).mean())
    return Verdict(replicated, low, high, min(1.0, 2 * share), *_decide(low <= published.value <= high, uninformative))


@lru_cache(maxsize=10)  # a matrix of tests has each pair twice
def _share_significant(first: Sample, second: Sample, level: float) -> float:
    pair = [simulate(s.values, s.runs, stream=k, limit=RANK_TEST_EXPERIMENTS) for k, s in enumerate([first, second])]
    return float((rank_sum_p(*pair) < level).mean())


def judge_rank_test(first: Sample, second: Sample, level: float, published: str) -> Verdict:
    """`+` is a significant difference and `-` none. The p-value is the share of experiments that end as published."""
    significant = _share_significant(first, second, level)
    share = significant if published == "+" else 1 - significant
    replicated = "+" if rank_sum_p(first.replication, second.replication)[0] < level else "-"
    note = "the more likely outcome" if share >= 0.5 else "the less likely outcome"
    return Verdict(replicated, p_value=share, verdict=CONSISTENT if share >= ALPHA else INCONSISTENT, note=note)


def judge_setting(ours: float, published: Printed) -> Verdict:
    return Verdict(ours, ours, ours, math.nan, *_decide(ours == published.value, "a setting, compared exactly"))
