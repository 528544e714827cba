"""Rerunning one algorithm on one problem of a paper, with changed options or settings."""

import math
import warnings
from pathlib import Path
from typing import Any, NamedTuple

import pandas as pd

from intswarm.analysis.reading import Reading
from intswarm.analysis.rule import NOT_COMPARABLE
from intswarm.analysis.verdicts import COLUMNS, judge_numbers_and_cells, sample_of
from intswarm.compat import former_names
from intswarm.experiment.changes import Plan, named, plan_changes
from intswarm.experiment.protocol import READINGS, Statistic
from intswarm.workflow.find_paper import find_protocol, seed_for
from intswarm.workflow.load import run_afresh

__getattr__ = former_names(__name__)


class Rerun(NamedTuple):
    """What the trials of one cell gave."""

    plan: Plan
    verdicts: pd.DataFrame  # on its published values
    cells: pd.DataFrame  # its row of cells.csv, or no row if nothing can be compared
    over_all_trials: dict[str, float]
    mean: float  # over all trials, of the quantity that `compared_mean` names

    @property
    def cell_verdict(self) -> str:
        return self.cells["cell_verdict"].iloc[0] if len(self.cells) else NOT_COMPARABLE

    @property
    def is_trivial(self) -> bool:
        return bool(self.cells["is_trivial"].any())

    @property
    def published_mean(self) -> str:
        """The published value that corresponds to `mean`, or "" if the paper has none."""
        published = self.verdicts.loc[self.verdicts["statistic"] == compared_mean(self.plan)[0], "published"]
        return published.iloc[0] if len(published) else ""


def compared_mean(plan: Plan) -> tuple[str, Statistic]:
    """Return the paper's mean of the evaluations, or else its mean of the final values, with that statistic's name."""
    statistics = plan.protocol.statistics_under(plan.choices)
    means = [(name, statistic) for name, statistic in statistics.items() if statistic.kind == "mean"]
    return min(means, key=lambda mean: mean[1].of != "counted", default=("", Statistic(kind="mean")))


def judge_rerun(plan: Plan, reading: Reading) -> Rerun:
    """Judge a cell's published values by its trials. Tests against other algorithms are left out."""
    protocol, _, cell = plan
    own = [name for name, statistic in reading.statistics.items() if not statistic.against]
    rows, trials = protocol.published, reading.trials
    lines = (rows["problem"] == cell.problem) & (rows["algorithm"] == cell.algorithm) & rows["statistic"].isin(own)
    over_all_trials = {
        "trials": len(trials),
        "successes": int(trials["success"].sum()),
        "mean_value": float(trials["value"].mean()),
        "median_value": float(trials["value"].dropna().median()),
        "mean_hit_at": float(trials.loc[trials["success"], "hit_at"].mean()),
        "evaluations": int(trials["evaluations"].sum()),
    }
    _, statistic = compared_mean(plan)
    seen = sample_of(reading, cell.problem, cell.algorithm, statistic.of, statistic.over).seen
    mean = float(seen.mean()) if len(seen) else math.nan
    return Rerun(plan, *judge_numbers_and_cells(reading, "", lines), over_all_trials, mean)


def too_few_runs(plan: Plan) -> str:
    """Return a sentence if the cell makes more runs than its `reference_runs` asks for, and else ""."""
    asked, runs = plan.cell.settings.reference_runs, plan.cell.runs
    if asked is None or asked >= runs:
        return ""
    return f"reference_runs cannot be below runs, which is {runs}. To make only {asked} runs, add runs={asked}."


def rerun_cell(
    paper: Path | str,
    problem: str,
    algorithm: str,
    *,
    seed: int | None = None,
    reading: str = "reconstructed",
    **changes: Any,
) -> pd.DataFrame:
    """Rerun one algorithm on one problem in memory, and return the verdicts on the published values.

    `paper` is a paper's key or folder. `changes` are options of the paper, or settings such as `size=20`. An unknown
    name raises an `InputError` that lists the valid names. `reading` is "reconstructed", or "printed" for the literal
    implementation. `seed` defaults to the workflow's seed. Significance tests against other algorithms are left out.
    """
    protocol, reading = find_protocol(paper), named("reading", reading, READINGS)
    unchanged, plan = plan_changes(protocol, problem, algorithm, reading, changes)
    if changes and plan.is_like(unchanged):
        warnings.warn(f"nothing is changed for this result by {', '.join(changes)}", stacklevel=2)
    if "reference_runs" in map(plan.name_of, changes) and (sentence := too_few_runs(plan)):
        warnings.warn(sentence, stacklevel=2)
    rerun = judge_rerun(plan, run_afresh(plan.protocol, plan.choices, [plan.cell], seed_for(protocol, seed)))
    verdicts = rerun.verdicts.assign(reading=reading)[COLUMNS].reset_index(drop=True)
    verdicts.attrs["over_all_trials"] = rerun.over_all_trials
    return verdicts
