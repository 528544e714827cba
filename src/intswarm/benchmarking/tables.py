"""The tables of a benchmark as readers see them, in Markdown and LaTeX."""

import math
from typing import Any

import pandas as pd

from intswarm.analysis.comparisons import LEVEL
from intswarm.benchmarking.setup import Setup
from intswarm.benchmarking.statistics import UNTESTED
from intswarm.report.table import Column, Entry, Table

SIGNS = {"better": "+", "not significant": "=", "worse": "−"}
# For each column of the summary that is shown: its heading, its subheading, and its format.
_SHOWN = {
    "success_rate": ("Success rate", "", ".0%"),
    "mean_evaluations": ("Evaluations to success", "mean", ",.0f"),
    "sd_evaluations": ("Evaluations to success", "SD", ",.0f"),
    "ert": ("ERT", "", ",.0f"),
    "mean_value": ("Final value", "mean", ".7g"),
    "sd_value": ("Final value", "SD", ".3g"),
    "feasible_runs": ("Feasible runs", "", "d"),
    "published_success_rate": ("Published", "success rate", ".0%"),
    "published_mean_evaluations": ("Published", "mean evaluations", ",.0f"),
    "published_mean_value": ("Published", "mean value", ".7g"),
}


def _text(number: float, form: str) -> str:
    if math.isnan(number):
        return ""
    if form == ".0%" and (0 < number < 0.01 or 0.99 < number < 1):
        return "<1%" if number < 0.01 else ">99%"
    return format(number + 0, form).replace("inf", "∞")


def summary(setup: Setup, table: pd.DataFrame) -> tuple[Table, str]:
    """Return the table of success rates, evaluations and final values, and its caption."""
    shown = {name: look for name, look in _SHOWN.items() if table[name].notna().any()}
    if table["feasible_runs"].equals(table["runs"]):
        del shown["feasible_runs"]
    columns = [Column("Problem"), Column("Algorithm"), *(Column(name, part) for name, part, _ in shown.values())]
    rows = [
        [
            Entry(setup.protocol.name(row["problem"])),
            Entry(row["algorithm"], bold=row["source"] == "user"),
            *(Entry(_text(row[name], form)) for name, (_, _, form) in shown.items()),
        ]
        for row in table.to_dict("records")
    ]
    caption = (
        f"Results on the problems of {setup.protocol.citation.short}, from {runs_of(table)} of each algorithm on each"
        " problem. New algorithms are in bold. Evaluations to success cover the successful runs, and final values cover"
        " the runs that found a feasible point. A run ends at its first success. The expected running time (ERT) is the"
        " evaluations of all runs divided by the successes."
    )
    if any(name.startswith("published") for name in shown):
        caption += (
            " The published values follow the paper's own rules for stopping and counting, so they are not directly"
            " comparable with the other columns."
        )
    return Table(columns, rows, keys=2), caption


def runs_of(table: pd.DataFrame) -> str:
    fewest, most = table["runs"].min(), table["runs"].max()
    if fewest == most:
        return "1 run" if most == 1 else f"{most} runs"
    return f"{fewest} to {most} runs"


def _sign(test: Any) -> str:
    if test.outcome not in SIGNS:
        return test.outcome
    p_value = "<0.001" if test.p_holm < 0.001 else f"{test.p_holm:.3f}"
    return f"{SIGNS[test.outcome]} ({p_value})"


def totals(tests: pd.DataFrame) -> str:
    """Return how many tests find the solver better, not significantly different, and worse."""
    if len(tests) and not tests["outcome"].isin(SIGNS).any():
        return UNTESTED
    return " / ".join(str((tests["outcome"] == outcome).sum()) for outcome in SIGNS)


def tests(setup: Setup, found: pd.DataFrame) -> tuple[Table, str]:
    """Return the table of rank-sum tests, with a column for each of the paper's algorithms, and its caption."""
    rows = []
    for solver, own in found.groupby("algorithm", sort=False):
        for problem, on_problem in own.groupby("problem", sort=False):
            signs = {test.rival: _sign(test) for test in on_problem.itertuples()}
            rows.append([solver, setup.protocol.name(problem), *(signs.get(rival, "") for rival in setup.rivals)])
        rows.append([solver, "Total + / = / −", *(totals(own[own["rival"] == rival]) for rival in setup.rivals)])
    caption = (
        f"Wilcoxon rank-sum tests against the algorithms of {setup.protocol.citation.short}. The new algorithm is"
        f" significantly better (+), not significantly different (=) or significantly worse (−) at the {LEVEL:.0%}"
        " level. The p-values in brackets have Holm's correction over all tests of that algorithm. Successful runs are"
        " ranked by their evaluations, ahead of failed runs, which are ranked by constraint violation and final value."
    )
    columns = [Column(name) for name in ("New algorithm", "Problem", *setup.rivals)]
    return Table(columns, [list(map(Entry, row)) for row in rows], keys=2), caption


def ranks(setup: Setup, found: pd.DataFrame) -> tuple[Table, str]:
    """Return the table of average ranks, and its caption."""
    rows = [
        [
            Entry(f"Group {row.group}"),
            Entry(row.algorithm, bold=row.algorithm in setup.solvers),
            *map(Entry, (f"{row.average_rank:.2f}", str(row.problems), f"{row.critical_difference:.2f}")),
        ]
        for row in found.itertuples()
    ]
    columns = [Column(name) for name in ("Group", "Algorithm", "Average rank", "Problems", "Critical difference")]
    table = Table(columns, rows, keys=2)
    caption = (
        f"Average ranks on the problems of {setup.protocol.citation.short}, where 1 is best. On each problem,"
        " algorithms are ranked by expected running time, and those without a success by median final value. Two ranks"
        " differ significantly at the 5% level if their difference exceeds Nemenyi's critical difference."
    )
    if found["group"].nunique() > 1:
        return table, f"{caption} Each group of algorithms is ranked on the problems on which all its members ran."
    return table.with_columns(range(1, len(columns))), caption
