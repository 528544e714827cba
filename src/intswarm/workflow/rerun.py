"""One cell of a paper's table again, with options of the reader's choosing."""

from pathlib import Path

import pandas as pd

from intswarm.analysis.evidence import Evidence
from intswarm.analysis.verdicts import judge_paper
from intswarm.errors import InputError
from intswarm.experiment.batch import Batch
from intswarm.experiment.plan import plan_cells
from intswarm.experiment.protocol import Value, load_protocol


def rerun_cell(
    paper: Path | str, problem: str, algorithm: str, *, seed: int, reading: str = "reconstructed", **options: Value
) -> pd.DataFrame:
    """Run the reference sample of one cell in memory, and return the verdicts on its published values.

    `paper` is the paper's folder, and `options` change the reading's. Tests against other algorithms are left out.
    """
    protocol = load_protocol(paper)
    choices = protocol.choices(reading, **options)
    cells = plan_cells(protocol, choices, algorithm) if algorithm in protocol.algorithms else []
    if not (cells := [cell for cell in cells if cell.problem == problem]):
        raise InputError(f"{protocol.path}: does not run {algorithm!r} on {problem!r}")
    own = [name for name, statistic in protocol.statistics_under(choices).items() if not statistic.against]
    rows = protocol.read_published()
    rows = rows[(rows["problem"] == problem) & (rows["algorithm"] == algorithm) & rows["statistic"].isin(own)]
    return judge_paper(Evidence.of(protocol, choices, [Batch(cells, seed).run()]), rows, reading)
