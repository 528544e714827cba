"""The figures of a benchmark."""

import math
from itertools import cycle
from typing import Any

import pandas as pd
from matplotlib.figure import Figure
from matplotlib.lines import Line2D

from intswarm.benchmarking.setup import Setup
from intswarm.report.panels import panel_grid
from intswarm.report.ranks_plot import ranks_figure
from intswarm.report.solved_plot import Trials, draw_solved
from intswarm.report.style import DASHES, legend_below, looks, plain_label

SOLVER_COLOURS = ("#882255", "#332288", "#666633", "#777777", "#AA4400")  # darker than those of any paper
LEGEND_CHARACTERS = 105  # that fit in a row, with about 9 for each line and its spacing


def _looks(setup: Setup) -> dict[str, dict[str, Any]]:
    """Return a thick line for each solver, and the line of the paper's own figures for each of its algorithms."""
    styles = zip(setup.solvers, cycle(SOLVER_COLOURS), cycle(DASHES))
    own = {
        name: {"color": colour, "linestyle": dashes, "linewidth": 2.2, "zorder": 3} for name, colour, dashes in styles
    }
    return own | {name: look for name, look in looks(setup.protocol).items() if name in setup.rivals}


def _by_algorithm(trials: pd.DataFrame) -> Trials:
    return dict(iter(trials.groupby("algorithm", sort=False)))


def solved_figure(setup: Setup, trials: pd.DataFrame, heading: str) -> Figure | None:
    """Return the share of runs solved against evaluations on each problem that has a goal, or None if none has.

    The first panel pools these problems, if every algorithm has equally many runs on each.
    """
    trials = trials[trials["problem"].isin([name for name, one in setup.conditions.items() if one.has_goal])]
    if trials.empty:
        return None
    problems = trials.groupby("problem", sort=False)
    panels = [(setup.protocol.name(problem), _by_algorithm(runs)) for problem, runs in problems]
    if len(panels) > 1 and pd.crosstab(trials["problem"], trials["algorithm"]).stack().nunique() == 1:
        panels.insert(0, (f"All {len(panels)} problems", _by_algorithm(trials)))
    look = {name: style for name, style in _looks(setup).items() if name in set(trials["algorithm"])}
    columns = max(1, LEGEND_CHARACTERS // (9 + max(map(len, look))))
    figure, axes = panel_grid(
        [title for title, _ in panels],
        heading,
        "Function evaluations",
        "Runs solved (%)",
        legend_rows=math.ceil(len(look) / columns),
    )
    draw_solved(axes, [runs for _, runs in panels], look)
    budget = max(conditions.budget for conditions in setup.conditions.values())
    axes[0].set_xlim(right=min(axes[0].get_xlim()[1], 1.05 * max(budget, 2)))
    legend_below(figure, [Line2D([], [], label=plain_label(name), **look[name]) for name in look], columns)
    return figure


def average_ranks_figure(setup: Setup, groups: list[pd.DataFrame], heading: str) -> Figure | None:
    """Return a critical-difference plot for each group of algorithms, or None if no problem is finished."""
    if not groups:
        return None
    titles = (
        ["Problems in this benchmark"]
        if len(groups) == 1
        else [f"Group {k}: shared problems" for k in range(1, len(groups) + 1)]
    )
    height = 0.9 + 0.24 * (1 + max(measures["algorithm"].nunique() for measures in groups))
    figure = ranks_figure(dict(zip(titles, groups, strict=True)), height, stacked=True)
    key = "A vertical bar joins algorithms that are closer than the critical difference (CD) at the 5% level."
    solvers = set(map(plain_label, setup.solvers))
    for axes in figure.axes:
        for label in axes.get_yticklabels():
            label.set_fontweight("bold" if label.get_text() in solvers else "normal")
    figure.suptitle(plain_label(heading), size=8.5)
    figure.supxlabel(key, size=7.5)
    return figure
