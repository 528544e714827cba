"""One cell of a paper's table again, with any option or setting changed."""

from numbers import Integral
from pathlib import Path
from typing import Any

import pandas as pd

from intswarm.analysis.reading import Reading
from intswarm.analysis.verdicts import COLUMNS, judge_paper
from intswarm.compat import former_names
from intswarm.errors import InputError
from intswarm.experiment.changes import Plan, named, plan_changes
from intswarm.experiment.protocol import READINGS, Protocol, load_protocol
from intswarm.sources import ROOT
from intswarm.workflow.config import load_config
from intswarm.workflow.load import run_afresh

__getattr__ = former_names(__name__)


def find_protocol(paper: Path | str) -> Protocol:
    """Of a paper's folder, or else of one of the package's papers by its key."""
    if (folder := Path(paper).expanduser()).joinpath("protocol.yaml").exists() or len(folder.parts) > 1:
        return load_protocol(folder if folder.name not in ("", "..") else folder.resolve())
    keys = sorted(path.parent.name for path in ROOT.glob("papers/*/protocol.yaml"))
    return load_protocol(ROOT / "papers" / named("paper", str(paper), keys))


def seed_for(protocol: Protocol, seed: Any = None) -> int:
    """Left out, it is that of the paper's checkout, with which the unchanged cell gives the numbers of its report."""
    own = protocol.folder.resolve().parent.parent
    root = own if (own / "Snakefile").exists() and (own / "config.yaml").exists() else ROOT
    if seed is None:
        return load_config(root / "config.yaml", {}).seed
    if isinstance(seed, bool) or not isinstance(seed, Integral) or seed < 0:
        raise InputError(f"seed: must be a whole number from 0 (got {seed!r})")
    return int(seed)


def run_and_judge(plan: Plan, seed: int) -> tuple[Reading, pd.DataFrame]:
    """Its trials, and the verdicts on its published values. Tests against other algorithms are left out."""
    protocol, choices, cell = plan
    reading = run_afresh(protocol, choices, [cell], seed)
    own = [name for name, statistic in reading.statistics.items() if not statistic.against]
    rows = protocol.published
    lines = (rows["problem"] == cell.problem) & (rows["algorithm"] == cell.algorithm) & rows["statistic"].isin(own)
    return reading, judge_paper(reading, "", lines)


def rerun_cell(
    paper: Path | str,
    problem: str,
    algorithm: str,
    *,
    seed: int | None = None,
    reading: str = "reconstructed",
    **changes: Any,
) -> pd.DataFrame:
    """Run the reference sample of one cell in memory, and return the verdicts on its published values.

    `paper` is a paper's key or folder. `changes` are options of the paper, or settings such as `size=20`, and a wrong
    name lists the right ones. Without a `seed`, the workflow's is used. Tests against other algorithms are left out.
    """
    protocol, reading = find_protocol(paper), named("reading", reading, READINGS)
    plan = plan_changes(protocol, problem, algorithm, reading, changes)
    return run_and_judge(plan, seed_for(protocol, seed))[1].assign(reading=reading)[COLUMNS].reset_index(drop=True)
