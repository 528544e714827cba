"""The claims that the abstract, section V and the conclusion make about the results."""

from functools import partial
from typing import Any

import numpy as np
import pandas as pd
from scipy.stats import ttest_ind_from_stats

from intswarm.analysis.bootstrap import simulate
from intswarm.analysis.claims import Better, Check, Claim, Claims, Recurs, Similar, untestable
from intswarm.analysis.comparisons import LEVEL
from intswarm.analysis.curves import curves
from intswarm.analysis.measures import MEDIAN_COST, Contest, Measure, Subject, failure
from intswarm.analysis.reading import Reading
from intswarm.analysis.statistics import Array

OTHERS = ("PSO", "DE", "BBExp")
SMALL = ("F1_d5", "F2", "F3", "F4", "F5", "F6_d5")


def generations_until(column: str, level: float) -> Measure:
    def measure(trials: pd.DataFrame) -> Array:
        reached = curves(trials, column) <= level
        return np.where(reached.any(axis=1), reached.argmax(axis=1), np.inf)

    return measure


def first_hit(trials: pd.DataFrame) -> Array:
    return np.where(trials["success"], trials["hit_at"], np.inf)


def racing(first: str, column: str, *levels: float) -> Check:
    """Return a check that `first` brings `column` down to the first level in fewer generations than its rivals.

    The other levels show whether the outcome depends on that threshold.
    """

    def contests(reading: Reading, level: float) -> list[Contest]:
        rivals = [name for name in reading.protocol.algorithms if name != first]
        measure = generations_until(column, level)
        return reading.contests(measure, first, *rivals, on=["F1_d30"], traced=True, name="median generations")

    return lambda reading: Better.at(partial(contests, reading), "a level of {}", *levels)


def stuck_early(reading: Reading) -> Better:
    """Test whether bare-bones PSO stalls earlier than the other algorithms.

    A run that ends short of the optimum stalled at its last improvement. A run that reaches the optimum never stalled.
    """

    def stalled_at(trials: pd.DataFrame) -> Array:
        return np.where(trials["success"], np.inf, curves(trials, "trace_value").argmin(axis=1))

    return Better(
        reading.contests(stalled_at, "BB", *OTHERS, on=["F1_d30"], traced=True, name="median generation of the stall")
    )


def equally_accurate(reading: Reading) -> Similar:
    """Test whether the four algorithms reach the optimum equally often on the small problems.

    All published runs end at the optimum. We compare successes, because one run stuck at a bound would decide a mean.
    """
    ours, published = (reading.contests(by, "BBExp", "PSO", "DE", "BB", on=SMALL) for by in (failure, "mean"))
    pairs = zip(ours, published, strict=True)
    return Similar([contest._replace(published=table.published, subject=table.subject) for contest, table in pairs])


def significantly_lower(reading: Reading) -> Recurs:
    """Test how often 30 runs give BBExp a significantly lower mean than each rival on F1 in 30 dimensions.

    The paper names no test. We use Welch's test at 5%, which can also be applied to the published means and SDs.
    """
    runs, table = reading.protocol.runs, reading.printed("mean", "sd").loc["F1_d30"]
    rivals, moments = ("PSO", "DE", "BB"), {}
    for stream, name in enumerate(("BBExp", *rivals)):
        experiments = simulate(reading.reference("F1_d30", name)["value"].to_numpy(), runs, floor=0, stream=stream)
        moments[name] = experiments.mean(axis=1), experiments.std(axis=1, ddof=1)

    def is_lower(first: Any, second: Any) -> Any:
        test = ttest_ind_from_stats(*first, runs, *second, runs, equal_var=False)
        return (test.statistic < 0) & (test.pvalue < LEVEL)

    shares = {rival: is_lower(moments["BBExp"], moments[rival]).mean() for rival in rivals}
    published = [is_lower(*table.loc[["BBExp", rival], ["mean", "sd"]].to_numpy()) for rival in rivals]
    subjects = [Subject("F1_d30", "BBExp", rival) for rival in rivals]
    return Recurs(shares, published, subjects=subjects, repeats=len(experiments))


CLAIMS: Claims = {
    Claim("lowest_mean", "V", "On F1 in 30 dimensions, BBExp has the lowest mean.", main=True): lambda r: Better(
        r.contests("mean", "BBExp", "PSO", "DE", "BB", on=["F1_d30"])
    ),
    Claim(
        "significant", "V", "With 30 runs, its lead there over each of the others is significant.", main=True
    ): significantly_lower,
    Claim("bb_worst", "V", "On F1 in 15 and 30 dimensions, BB does worse than each of the others."): lambda r: Better(
        r.pairings("mean", [(other, "BB") for other in OTHERS], ["F1_d15", "F1_d30"])
    ),
    Claim(
        "equally_accurate", "V", "On the small problems, all four algorithms are equally accurate.", main=True
    ): equally_accurate,
    Claim(
        "converge_alike", "V", "On the small problems, all four converge alike (measured to the optimum)."
    ): lambda r: Similar(r.contests(first_hit, "BBExp", "PSO", "DE", "BB", on=SMALL, name=MEDIAN_COST)),
    Claim(
        "converges_fastest", "V", "On F1 in 30 dimensions, BBExp converges fastest (measured to the optimum)."
    ): racing("BBExp", "trace_value", 0, 5, 100),
    Claim(
        "good_solutions",
        "VI",
        "On F1 in 30 dimensions, BBExp gets to good solutions fastest (measured to a value of 5).",
        main=True,
    ): racing("BBExp", "trace_value", 5, 100, 0),
    Claim(
        "premature", "V", "There, BB converges prematurely (it stalls short of the optimum sooner than the others)."
    ): stuck_early,
    Claim("diversity", "V", "There, BB loses its diversity first (measured to a diversity of 0.5)."): racing(
        "BB", "trace_diversity", 0.5, 5, 0.05
    ),
    Claim("no_tuning", "V", "BBExp needs no tuning, while PSO and DE depend on their parameters."): untestable(
        "The paper runs one setting of each, so it gives no experiment to repeat."
    ),
}
