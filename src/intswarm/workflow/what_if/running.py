"""Running the scenarios. A cell that a scenario leaves unchanged is run only once."""

from collections.abc import Sequence
from itertools import chain
from pathlib import Path
from typing import Any

import pandas as pd

from intswarm.analysis.reading import Reading
from intswarm.experiment.batch import Batch
from intswarm.experiment.cell import Cell
from intswarm.experiment.changes import Plan
from intswarm.experiment.store import StoredTrials, write_trials
from intswarm.experiment.trial import run_cell
from intswarm.terminal import progress_bar
from intswarm.workflow.layout import slug
from intswarm.workflow.rerun import Rerun, judge_rerun
from intswarm.workflow.what_if.scenarios import Scenario

Reruns = dict[str, list[Rerun]]  # by the title of the scenario; the first is the unchanged one
Rows = list[dict[str, Any]]  # the trials of one cell


def _run(cell: Cell, seed: int, bar: Any) -> Rows:
    rows = []
    for row in run_cell(cell, seed):
        rows.append(row)
        bar.update()
    return rows


def _judge(plan: Plan, rows: Rows, seed: int) -> Rerun:
    stored = StoredTrials(pd.DataFrame(rows), Batch([plan.cell], seed).header())
    return judge_rerun(plan, Reading.of(plan.protocol, plan.choices, [stored]))


def _finish(scenario: Scenario, trials: Sequence[Rows], seed: int, outdir: Path | None) -> list[Rerun]:
    """Write a scenario's trials if there is an `outdir`, and judge them."""
    if outdir is not None:
        header = Batch([plan.cell for plan in scenario.plans], seed).header()
        write_trials(outdir / f"trials-{slug(scenario.title)}.parquet", header, chain.from_iterable(trials))
    return [_judge(plan, rows, seed) for plan, rows in zip(scenario.plans, trials, strict=True)]


def run_scenarios(scenarios: Sequence[Scenario], seed: int, outdir: Path | None) -> Reruns:
    """Run and judge every cell. With `outdir`, the trials of each scenario are written as soon as it is finished."""
    first, *others = scenarios
    unchanged = [plan.cell for plan in first.plans]
    changed = [plan.cell for scenario in others for plan in scenario.plans if plan.cell not in unchanged]
    with progress_bar(sum(cell.trials for cell in unchanged + changed), "rerun", quiet_at_first=True) as bar:
        unchanged_trials = [_run(cell, seed, bar) for cell in unchanged]
        reruns = {first.title: _finish(first, unchanged_trials, seed, outdir)}
        for scenario in others:
            trials = [
                _run(plan.cell, seed, bar) if plan.cell in changed else rows
                for plan, rows in zip(scenario.plans, unchanged_trials, strict=True)
            ]
            reruns[scenario.title] = _finish(scenario, trials, seed, outdir)
    return reruns
