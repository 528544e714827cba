"""One cell of a paper's table again, with options of the reader's choosing."""

from collections.abc import Mapping
from pathlib import Path
from typing import Any

import pandas as pd

from intswarm.analysis.reading import Reading
from intswarm.analysis.verdicts import COLUMNS, judge_paper
from intswarm.errors import InputError
from intswarm.experiment.batch import Batch
from intswarm.experiment.cell import Cell
from intswarm.experiment.plan import check_reach, plan_cells
from intswarm.experiment.protocol import Protocol, Value, load_protocol
from intswarm.experiment.store import StoredTrials


def run_afresh(protocol: Protocol, choices: Mapping[str, Value], cells: list[Cell], seed: int) -> Reading:
    """Run some cells in memory."""
    batch = Batch(cells, seed)
    return Reading.of(protocol, choices, [StoredTrials(pd.DataFrame(batch.rows()), batch.header())])


def judge_afresh(
    protocol: Protocol, choices: Mapping[str, Value], cells: list[Cell], seed: int, lines: Any
) -> pd.DataFrame:
    """Those lines of published.csv."""
    return judge_paper(run_afresh(protocol, choices, cells, seed), "", lines)


def rerun_cell(
    paper: Path | str, problem: str, algorithm: str, *, seed: int, reading: str = "reconstructed", **options: Value
) -> pd.DataFrame:
    """Run the reference sample of one cell in memory, and return the verdicts on its published values.

    `paper` is the paper's folder, and `options` change the reading's. Tests against other algorithms are left out.
    """
    protocol = load_protocol(paper)
    choices = protocol.choices(reading, **options)
    check_reach(protocol, options)
    cells = plan_cells(protocol, choices, algorithm) if algorithm in protocol.algorithms else []
    if not (cells := [cell for cell in cells if cell.problem == problem]):
        raise InputError(f"{protocol.path}: does not run {algorithm!r} on {problem!r}")
    own = [name for name, statistic in protocol.statistics_under(choices).items() if not statistic.against]
    rows = protocol.published
    lines = (rows["problem"] == problem) & (rows["algorithm"] == algorithm) & rows["statistic"].isin(own)
    return judge_afresh(protocol, choices, cells, seed, lines).assign(reading=reading)[COLUMNS].reset_index(drop=True)
