"""Expected running times, their distributions, and ranks over many problems."""

import numpy as np
import pandas as pd
from scipy.stats import studentized_range

from intswarm.analysis.statistics import Array

RESAMPLES = 2000


def expected_running_time(spent: Array, succeeded: Array) -> Array:
    """Return the expected running time (ERT) along the last axis: total evaluations divided by successes.

    The ERT is the expected number of evaluations if the algorithm is restarted until it succeeds.
    """
    with np.errstate(divide="ignore"):
        return spent.sum(axis=-1) / succeeded.sum(axis=-1)


def _measures(trials: pd.DataFrame, optimum: float) -> dict[str, float]:
    succeeded = trials["success"].to_numpy()
    spent = np.where(succeeded, trials["hit_at"], trials["evaluations"])
    picks = np.random.default_rng(0).integers(len(trials), size=(RESAMPLES, len(trials)))
    low, high = np.quantile(expected_running_time(spent[picks], succeeded[picks]), [0.025, 0.975], method="nearest")
    return {
        "trials": len(trials),
        "successes": int(succeeded.sum()),
        "ert": float(expected_running_time(spent, succeeded).round(1)),
        "ert_low": low.round(1),
        "ert_high": high.round(1),
        "median_error": float(f"{(trials['value'] - optimum).fillna(np.inf).clip(lower=0).median():.6g}"),
    }


def measure_cells(trials: pd.DataFrame, optima: dict[str, float]) -> pd.DataFrame:
    cells = trials.groupby(["problem", "algorithm"], sort=False)
    rows = (
        {"problem": problem, "algorithm": name, **_measures(cell, optima[problem])} for (problem, name), cell in cells
    )
    return pd.DataFrame(rows)


def average_ranks(measures: pd.DataFrame) -> pd.Series:
    """Return the average ranks of the algorithms that ran on all the problems, best first.

    On each problem, algorithms are ranked by ERT. Algorithms without a success are ranked by median error.
    """
    counts = measures["algorithm"].value_counts()
    rows = measures[measures["algorithm"].map(counts) == measures["problem"].nunique()]
    order = rows.assign(error=rows["median_error"].where(rows["successes"] == 0, 0)).groupby(["ert", "error"]).ngroup()
    return order.groupby(rows["problem"]).rank().groupby(rows["algorithm"]).mean().sort_values(kind="stable")


def critical_difference(algorithms: int, problems: int, level: float = 0.05) -> float:
    """Return Nemenyi's critical difference. Two average ranks that differ by more are significantly different."""
    return studentized_range.isf(level, algorithms, np.inf) * np.sqrt(algorithms * (algorithms + 1) / (12 * problems))


def solved_within(trials: pd.DataFrame, budgets: Array) -> Array:
    """Return the share of the runs that had succeeded within each budget of evaluations."""
    return np.searchsorted(np.sort(trials.loc[trials["success"], "hit_at"]), budgets, side="right") / len(trials)
