"""How much of EMPSO's advantage in success rate comes from the initialisation of the baselines alone."""

from dataclasses import replace

import numpy as np
import pandas as pd

from intswarm.analysis.effects import lead_of
from intswarm.analysis.measures import Contest
from intswarm.analysis.reading import Reading
from intswarm.analysis.results import Results
from intswarm.analysis.statistics import Array
from intswarm.report.table import Table

EMPSO, BASELINES = "EMPSO", ("DS-Deb-PSO", "INT-Deb-PSO")
LEAD = "EMPSO's lead"
COLUMNS = ("Baseline", "Problem", "Paper", "Equal starts", "No start", "Change", "Low", "High")


def _successes(reading: Reading, algorithm: str) -> Array:
    """Return 100 for each success and 0 for each failure, with a row for each problem and a column for each trial."""
    return 100.0 * np.array(list(reading.successes(algorithm).values()))


def _with_summaries(own: Array, empso: Array) -> Array:
    """Return `own` with two more rows: its mean over the problems, and EMPSO's advantage in that mean."""
    return np.vstack([own, own.mean(axis=0), (empso - own).mean(axis=0)])


def starts_table(results: Results) -> Table:
    """Return the table of the baselines' success rates with and without a feasible start.

    A trial has the same random stream under both starts, so the two starts are compared in pairs.
    """
    equal, unequal = results.experiments["baselines_without_start"]
    rates, empso, rows = 100 * equal.printed("success_rate").swaplevel(), _successes(equal, EMPSO), []
    for name in BASELINES:
        published = _with_summaries(rates.loc[name].to_numpy(), rates.loc[EMPSO].to_numpy())[:, 0]
        samples = (_with_summaries(_successes(reading, name), empso) for reading in (equal, unequal))
        for label, theirs, before, after in zip([*equal.problems, "Mean", LEAD], published, *samples, strict=True):
            change = lead_of(Contest(label, before, after, "pairs"))
            numbers = theirs, before.mean(), after.mean(), change.effect, change.low, change.high
            rows.append([name, label, *(f"{round(number, 1) + 0.0:.1f}" for number in numbers)])
    table = Table.of(pd.DataFrame(rows, columns=COLUMNS), keys=2)
    return replace(table, shown=table.renamed({LEAD: "EMPSO's advantage", "Paper": "Published"}))
