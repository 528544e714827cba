"""What `intswarm judge` prints and draws."""

import argparse
import os
from pathlib import Path

import pandas as pd

from intswarm.errors import InputError
from intswarm.files import atomic
from intswarm.inputs.kinds import KINDS
from intswarm.inputs.names import folded
from intswarm.judging.account import Account
from intswarm.judging.flags import Flags
from intswarm.judging.judge import Judgement, judge_files
from intswarm.report.frames import csv_text
from intswarm.terminal import say, show

_PANELS = {key: kind.name for key, kind in KINDS.items()} | {"rate": KINDS["success_rate"].name}


def _by_panel(judgement: Judgement) -> pd.DataFrame:
    """Return the verdicts, relabelled for the figure.

    Each name gets one spelling, success percentages get a panel apart from counts, and any further keys are appended to
    the problem's name.
    """
    verdicts = judgement.verdicts
    kinds = pd.Series([_PANELS.get(kind, kind) for kind in judgement.kinds])
    is_percent = (verdicts["statistic"] + verdicts["published"]).str.contains("%")
    rows = verdicts.assign(
        statistic=kinds.mask(is_percent, "success (%)"), published=verdicts["published"].str.removesuffix("%")
    )
    for name in ("problem", "algorithm"):
        rows[name] = rows[name].groupby(rows[name].map(folded)).transform("first")
    for key in verdicts.columns[2 : verdicts.columns.get_loc("statistic")]:
        rows["problem"] += f", {key} " + verdicts[key]
    return rows


def _plot(judgement: Judgement, path: Path) -> None:
    os.environ.pop("MPLBACKEND", None)  # a file needs no backend, and a missing backend would stop the import
    from intswarm.report.published_plot import published_beside_ours
    from intswarm.report.style import styled

    if (kind := path.suffix[1:].lower()) not in ("png", "pdf", "svg"):
        raise InputError(f"--plot: {path} must end in .png, .pdf or .svg")
    rows = _by_panel(judgement)
    try:
        if not path.parent.is_dir():
            raise InputError(f"--plot: there is no folder {path.parent}")
        with styled(), atomic(path) as scratch:
            published_beside_ours(rows, {name: name for name in rows["statistic"]}).savefig(scratch, format=kind)
    except OSError as error:
        raise InputError(f"--plot: cannot write {path} ({error.strerror})") from error


def _score_line(judgement: Judgement) -> str:
    score = judgement.score
    parts = [f"{score['cells_reproduced']} of {score['cells']} results reproduce"]
    if score["typical_factor"] >= 1:  # it is NaN if no mean was compared
        parts.append(f"the median ratio of the means is {score['typical_factor']:.3g}")
    if score["trivial"]:
        parts.append(f"{score['trivial']} more are trivial, of which {score['trivial_missed']} do not reproduce")
    if score["not_comparable"]:
        parts.append(f"{score['not_comparable']} more cannot be compared")
    return "; ".join([*parts, *judgement.gaps])


def run(given: argparse.Namespace) -> int:
    columns: dict[str, list[str]] = {}
    for role, _, name in (text.partition("=") for text in given.column):
        columns.setdefault(role, []).append(name)
    flags, account = Flags.of(given.runs, given.maximize, columns, given.pair, given.final_row), Account()
    try:
        judgement = judge_files(given.trials, given.published, given.pattern, flags, account)
    finally:
        for line in (*account.notes, *(f"warning: {warning}" for warning in account.warnings)):
            say(line)
    if judgement.why_none:
        raise InputError(judgement.why_none)
    show(csv_text(judgement.verdicts))
    say(_score_line(judgement))
    if given.plot:  # last, so that an error in plotting does not lose the verdicts
        _plot(judgement, given.plot)
    return 0
