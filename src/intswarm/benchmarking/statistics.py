"""The statistics of a benchmark: a summary of each algorithm on each problem, rank-sum tests, and average ranks."""

import math
from collections.abc import Iterator
from typing import Any

import numpy as np
import pandas as pd

from intswarm.analysis.comparisons import LEVEL, compare, holm, worst_if_missing
from intswarm.analysis.runtimes import average_ranks, critical_difference, expected_running_time
from intswarm.analysis.statistics import Array
from intswarm.benchmarking.setup import Setup
from intswarm.inputs.kinds import COUNT_KINDS
from intswarm.inputs.numbers import parse_printed

TABLE_COLUMNS = [
    *("problem", "algorithm", "source", "runs", "successes", "success_rate"),
    *("mean_evaluations", "sd_evaluations", "median_evaluations", "ert"),
    *("feasible_runs", "best_value", "median_value", "mean_value", "sd_value", "worst_value"),
    *("published_success_rate", "published_mean_evaluations", "published_mean_value"),
]
TEST_COLUMNS = ["problem", "algorithm", "rival", "win_probability", "p_value", "p_holm", "outcome"]
UNTESTED = "too few runs"
RANK_COLUMNS = ["group", "problems", "algorithm", "average_rank", "critical_difference"]


def _cells(trials: pd.DataFrame) -> dict[Any, pd.DataFrame]:
    return dict(iter(trials.groupby(["problem", "algorithm"], sort=False)))


def _summary(runs: pd.DataFrame, has_goal: bool) -> dict[str, float]:
    """Summarise the evaluations of the successful runs, and the final values of the feasible runs."""
    succeeded = runs["success"].to_numpy()
    evaluations, values = runs.loc[succeeded, "hit_at"], runs["value"].dropna()
    with np.errstate(invalid="ignore", over="ignore"):  # a final value can be infinite
        return {
            "runs": len(runs),
            "successes": int(succeeded.sum()),
            "success_rate": succeeded.mean() if has_goal else math.nan,
            "mean_evaluations": evaluations.mean(),
            "sd_evaluations": evaluations.std(),
            "median_evaluations": evaluations.median(),
            "ert": float(expected_running_time(runs["evaluations"].to_numpy(), succeeded)) if has_goal else math.nan,
            "feasible_runs": len(values),
            "best_value": values.min(),
            "median_value": values.median(),
            "mean_value": values.mean(),
            "sd_value": (values - values.min()).std(),  # the shift makes it exactly 0 for equal values
            "worst_value": values.max(),
        }


def _published(setup: Setup) -> dict[tuple[str, str], dict[str, float]]:
    """Return the published success rates and means, by problem and algorithm."""
    protocol = setup.protocol
    statistics = protocol.statistics_under(protocol.choices(setup.reading))
    found: dict[tuple[str, str], dict[str, float]] = {}
    for row in protocol.published.itertuples():
        statistic = statistics[row.statistic]
        if statistic.kind in COUNT_KINDS:
            column, scale = "published_success_rate", protocol.runs if statistic.kind == "successes" else 1
        elif statistic.kind == "mean":
            column, scale = "published_mean_evaluations" if statistic.of == "counted" else "published_mean_value", 1
        else:
            continue
        found.setdefault((row.problem, row.algorithm), {}).setdefault(column, parse_printed(row.value).value / scale)
    return found


def summary_table(setup: Setup, trials: pd.DataFrame) -> pd.DataFrame:
    """Return a row with `TABLE_COLUMNS` for each problem and algorithm."""
    published, rows = _published(setup), []
    for (problem, algorithm), runs in _cells(trials).items():
        names = {
            "problem": problem,
            "algorithm": algorithm,
            "source": "user" if algorithm in setup.solvers else "paper",
        }
        summary = _summary(runs, has_goal=setup.conditions[problem].has_goal)
        rows.append(names | summary | published.get((problem, algorithm), {}))
    return pd.DataFrame(rows, columns=TABLE_COLUMNS)


def _places(runs: pd.DataFrame) -> Array:
    """Return the place of each run, where the best run has place 0 and equal runs share a place.

    Successful runs come first, ordered by their evaluations. Failed runs follow, ordered by their constraint violation
    and then by their final value.
    """
    succeeded = runs["success"].to_numpy()
    evaluations = np.where(succeeded, runs["hit_at"], np.inf)
    value = np.where(succeeded, 0, worst_if_missing(runs["value"]))
    return np.unique(np.column_stack([evaluations, runs["violation"], value]), axis=0, return_inverse=True)[1].ravel()


def _test(own: pd.DataFrame, rival: pd.DataFrame) -> dict[str, float]:
    """Return the effect and the p-value. The p-value is NaN if no order of so few runs could be significant."""
    if min(len(own), len(rival)) < 2:
        return {"win_probability": math.nan, "p_value": math.nan}
    test = compare(*np.split(_places(pd.concat([own, rival])), [len(own)]))
    least = 2 / math.comb(len(own) + len(rival), len(own))  # the exact p-value of a complete separation
    return {"win_probability": test.effect, "p_value": max(test.p_value, least) if least < LEVEL else math.nan}


def _outcome(p_value: float, win_probability: float) -> str:
    if math.isnan(p_value):
        return UNTESTED
    if p_value >= LEVEL:
        return "not significant"
    return "better" if win_probability > 0.5 else "worse"


def rank_sum_tests(setup: Setup, trials: pd.DataFrame) -> pd.DataFrame:
    """Test each solver against each of the paper's algorithms on each problem, and return rows of `TEST_COLUMNS`.

    Holm's correction covers all the tests of one solver.
    """
    cells, rows = _cells(trials), []
    for solver in setup.solvers:
        tests: list[dict[str, Any]] = [
            {"problem": problem, "algorithm": solver, "rival": rival} | _test(cells[problem, solver], runs)
            for (problem, rival), runs in cells.items()
            if rival not in setup.solvers and (problem, solver) in cells
        ]
        p_values = pd.Series([test["p_value"] for test in tests], dtype=float)
        p_values.loc[p_values.notna()] = holm(list(p_values.dropna()))
        for test, adjusted in zip(tests, p_values, strict=True):
            rows.append(test | {"p_holm": adjusted, "outcome": _outcome(adjusted, test["win_probability"])})
    return pd.DataFrame(rows, columns=TEST_COLUMNS)


def _measures(trials: pd.DataFrame) -> Iterator[dict[str, Any]]:
    for (problem, algorithm), runs in _cells(trials).items():
        succeeded = runs["success"].to_numpy()
        yield {
            "problem": problem,
            "algorithm": algorithm,
            "successes": int(succeeded.sum()),
            "ert": float(expected_running_time(runs["evaluations"].to_numpy(), succeeded)),
            "median_value": np.median(worst_if_missing(runs["value"])),
            "median_violation": np.median(runs["violation"]),
        }


def ranking_groups(setup: Setup, trials: pd.DataFrame) -> list[pd.DataFrame]:
    """Return the measures to rank for each set of algorithms, on all the finished problems that the whole set ran on.

    There is one set, unless the paper runs some algorithms on only some problems.
    """
    counts, sets = trials["problem"].value_counts(), {}
    for problem, conditions in setup.conditions.items():
        algorithms = frozenset([*setup.solvers, *conditions.cells])
        if counts.get(problem) == len(algorithms) * conditions.runs:
            sets[problem] = algorithms
    if not sets:
        return []
    measures, groups = pd.DataFrame(_measures(trials)), []
    # Ranks need only the order of the errors, which exists even without an optimum or a feasible point.
    measures["median_error"] = measures.groupby(["median_value", "median_violation"]).ngroup()
    for algorithms in dict.fromkeys(sets.values()):
        problems = [problem for problem, others in sets.items() if algorithms <= others]
        groups.append(measures[measures["problem"].isin(problems) & measures["algorithm"].isin(algorithms)])
    return groups


def rank_table(groups: list[pd.DataFrame]) -> pd.DataFrame:
    """Return a row of `RANK_COLUMNS` for each algorithm of each group, best first."""
    rows = []
    for number, measures in enumerate(groups, start=1):
        ranks, problems = average_ranks(measures), measures["problem"].nunique()
        difference = critical_difference(len(ranks), problems)
        rows += [(number, problems, algorithm, rank, difference) for algorithm, rank in ranks.items()]
    return pd.DataFrame(rows, columns=RANK_COLUMNS)
