"""Running the scenarios. A cell that a scenario leaves unchanged is run only once."""

from collections.abc import Iterator, Sequence
from itertools import chain
from pathlib import Path
from typing import Any

import pandas as pd

from intswarm.analysis.reading import Reading
from intswarm.experiment.batch import Batch
from intswarm.experiment.cell import Cell
from intswarm.experiment.store import StoredTrials, write_trials
from intswarm.terminal import progress_bar
from intswarm.workflow.layout import slug
from intswarm.workflow.rerun import Rerun, judge_rerun
from intswarm.workflow.what_if.scenarios import Scenario

Reruns = dict[str, list[Rerun]]  # by the title of the scenario; the first is the unchanged one


def _rows(cell: Cell, seed: int, bar: Any) -> Iterator[dict[str, Any]]:
    for row in Batch([cell], seed).rows():
        bar.update()
        yield row


def run_scenarios(scenarios: Sequence[Scenario], seed: int, outdir: Path | None) -> Reruns:
    """Run and judge every cell. With `outdir`, the trials of each scenario are written as soon as it is finished."""
    unchanged = [plan.cell for plan in scenarios[0].plans]
    changed = [plan.cell for scenario in scenarios for plan in scenario.plans if plan.cell not in unchanged]
    unchanged_rows: list[list[dict[str, Any]]] = []
    reruns: Reruns = {}
    with progress_bar(sum(cell.trials for cell in unchanged + changed), "rerun", quiet_at_first=True) as bar:
        for number, scenario in enumerate(scenarios):
            reruns[scenario.title], rows = [], []
            for k, plan in enumerate(scenario.plans):
                is_known = number > 0 and plan.cell == unchanged[k]
                rows.append(unchanged_rows[k] if is_known else list(_rows(plan.cell, seed, bar)))
                stored = StoredTrials(pd.DataFrame(rows[k]), Batch([plan.cell], seed).header())
                reruns[scenario.title].append(judge_rerun(plan, Reading.of(plan.protocol, plan.choices, [stored])))
            unchanged_rows = unchanged_rows or rows
            if outdir is not None:
                header = Batch([plan.cell for plan in scenario.plans], seed).header()
                write_trials(outdir / f"trials-{slug(scenario.title)}.parquet", header, chain.from_iterable(rows))
    return reruns
