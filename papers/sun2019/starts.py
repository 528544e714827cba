"""How much of EMPSO's lead in reliability comes from the baselines' start alone."""

import numpy as np

from intswarm.analysis.effects import lead_of
from intswarm.analysis.measures import Contest
from intswarm.analysis.reading import Reading
from intswarm.analysis.results import Results
from intswarm.analysis.statistics import Array
from intswarm.report.table import Column, Entry, Table

EMPSO, BASELINES = "EMPSO", ("DS-Deb-PSO", "INT-Deb-PSO")
PARTS = ("paper", "equal starts", "no start", "change", "low", "high")


def _successes(reading: Reading, algorithm: str) -> Array:
    """100 or 0, with a row for each problem and a column for each trial."""
    return 100.0 * np.array(list(reading.successes(algorithm).values()))


def _with_summaries(own: Array, empso: Array) -> Array:
    """Two more rows: the mean over the problems, and EMPSO's lead in it."""
    return np.vstack([own, own.mean(axis=0), (empso - own).mean(axis=0)])


def starts_table(results: Results) -> Table:
    """A trial has the same random stream under both starts, so the two are compared in pairs."""
    equal, unequal = results.experiments["baselines_without_start"]
    rates = 100 * equal.printed("success_rate").swaplevel()
    published, ours = rates.loc[EMPSO].to_numpy(), _successes(equal, EMPSO)
    numbers = [np.append(side.mean(axis=1), [side.mean(), np.nan]) for side in (published, ours)]
    for name in BASELINES:
        before, after = (_with_summaries(_successes(reading, name), ours) for reading in (equal, unequal))
        changes = [lead_of(Contest("", *pair, "pairs")) for pair in zip(before, after, strict=True)]
        numbers += [
            _with_summaries(rates.loc[name].to_numpy(), published)[:, 0],
            before.mean(axis=1),
            after.mean(axis=1),
        ]
        numbers += list(np.transpose([(change.effect, change.low, change.high) for change in changes]))
    columns = [Column("Problem"), Column(EMPSO, "paper"), Column(EMPSO, "ours")]
    columns += [Column(name, part) for name in BASELINES for part in PARTS]
    rows = [
        [Entry(label), *(Entry("" if np.isnan(value) else f"{round(value, 1) + 0.0:.1f}") for value in row)]
        for label, row in zip([*equal.problems, "Mean", "Lead"], np.transpose(numbers), strict=True)
    ]
    return Table(columns, rows)
