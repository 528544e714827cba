"""The share of runs that have reached the goal, against function evaluations: an empirical runtime distribution."""

import math
from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.lines import Line2D
from matplotlib.ticker import LogLocator, NullLocator

from intswarm.analysis.reading import Reading
from intswarm.analysis.results import Results
from intswarm.analysis.statistics import Array
from intswarm.report.panels import panel_grid
from intswarm.report.style import legend_below, looks, plain_label, reading_title

UNSEEN_SHARE = 0.02  # the axis starts where the first curve passes this share, and not at one lucky run
LEGEND_COLUMNS = 5

Trials = Mapping[str, pd.DataFrame]  # by algorithm


def solved_curve(trials: pd.DataFrame) -> tuple[Array, Array]:
    """Return each number of evaluations at which a run first succeeded, and the share of all runs solved by then."""
    hits, counts = np.unique(trials.loc[trials["success"], "hit_at"], return_counts=True)
    return hits, np.cumsum(counts) / len(trials)


def trials_on(reading: Reading, problem: str) -> Trials:
    """Return all trials on a problem, for each algorithm that runs on it."""
    names = (name for name in reading.protocol.algorithms if (problem, name) in reading.facts)
    return {name: reading.reference(problem, name) for name in names}


def _limits(panels: Sequence[Trials]) -> tuple[float, float]:
    curves = [solved_curve(trials) for cells in panels for trials in cells.values()]
    starts = [hits[np.searchsorted(shares, min(UNSEEN_SHARE, shares[-1]))] for hits, shares in curves if len(hits)]
    if not starts:
        return 1.0, max(10.0, *(trials["evaluations"].max() for cells in panels for trials in cells.values()))
    return max(1.0, min(starts) / 1.5), 1.3 * max(hits[-1] for hits, _ in curves if len(hits))


def draw_solved(panels: Sequence[Axes], trials: Sequence[Trials], look: Mapping[str, Mapping[str, Any]]) -> None:
    """Draw the runtime distributions of one problem in each panel, all on the same logarithmic axis."""
    start, end = _limits(trials)
    for axes, cells in zip(panels, trials, strict=True):
        for k, (algorithm, runs) in enumerate(cells.items()):
            hits, shares = solved_curve(runs)
            heights = 100 * np.r_[0, shares, shares.max(initial=0)]
            style = {"label": plain_label(algorithm), "linewidth": 1, "zorder": 20 - k, **look[algorithm]}
            axes.step(np.r_[1, hits, end], heights, where="post", **style)
        axes.set(xscale="log", xlim=(start, end), ylim=(-3, 103), yticks=[0, 50, 100])
        axes.xaxis.set_major_locator(LogLocator(subs=(1,) if end > 150 * start else (1, 3), numticks=12))
        axes.xaxis.set_major_formatter("{x:,.0f}")
        axes.xaxis.set_minor_locator(NullLocator())
        axes.grid(visible=True)


def solved_figure(results: Results, problems: Sequence[str] = ()) -> Figure:
    """Return a panel of runtime distributions for each of the problems, or for all, from all reconstructed trials."""
    protocol, problems = results.protocol, problems or list(results.protocol.problems)
    trials = [trials_on(results.references["reconstructed"], problem) for problem in problems]
    look = {name: style for name, style in looks(protocol).items() if any(name in cells for cells in trials)}
    sizes = sorted({len(runs) for cells in trials for runs in cells.values()})
    runs = " to ".join(dict.fromkeys(map(str, (sizes[0], sizes[-1]))))
    figure, panels = panel_grid(
        [protocol.name(problem) for problem in problems],
        f"{reading_title(protocol, 'reconstructed')}, {runs} runs of each algorithm on each problem",
        "Function evaluations",
        "Runs that have reached the goal (%)",
        legend_rows=math.ceil(len(look) / LEGEND_COLUMNS),
    )
    draw_solved(panels, trials, look)
    legend_below(figure, [Line2D([], [], label=plain_label(name), **look[name]) for name in look], LEGEND_COLUMNS)
    return figure
