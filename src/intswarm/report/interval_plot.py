"""Where each published value lies in the interval that our trials predict for it."""

import math
from typing import Any

import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.lines import Line2D

from intswarm.analysis.findings import MISSES
from intswarm.analysis.results import Results
from intswarm.analysis.rule import CONSISTENT, UNINFORMATIVE
from intswarm.experiment.protocol import READINGS
from intswarm.inputs.numbers import parse_printed
from intswarm.report.style import READING_TITLES, legend_below, looks, new_figure, plain_label

MARKERS = "osD^v<>PX"
EDGE = 3.0  # 100 half-widths
TICKS = {-3: "≥100", -2: "10", -1: "low", 0: "centre", 1: "high", 2: "10", 3: "≥100"}


def place(row: Any) -> float:
    """-1 and 1 are the ends of the interval. Beyond them, each unit is a factor of ten."""
    if row.finding == UNINFORMATIVE:
        return 0.0
    offset, half_width = parse_printed(row.published).value - (row.low + row.high) / 2, (row.high - row.low) / 2
    if not 0 < half_width < math.inf:
        return 0.0 if row.verdict == CONSISTENT else -EDGE if parse_printed(row.published).value < row.low else EDGE
    distance = abs(offset) / half_width
    return math.copysign(distance if distance <= 1 else min(1 + math.log10(distance), EDGE), offset)


def _draw_reading(axes: Axes, rows: pd.DataFrame, problems: list[str], colours: dict[str, str]) -> None:
    offsets = dict(zip(colours, np.linspace(-0.5, 0.5, len(colours) + 2)[1:-1], strict=True))
    axes.axvspan(-1, 1, color="0.92", linewidth=0)
    for marker, (_, group) in zip(MARKERS * 9, rows.groupby("statistic", sort=False), strict=False):
        heights = [problems.index(row.problem) + offsets[row.algorithm] for row in group.itertuples()]
        edges = np.where(group["finding"] == UNINFORMATIVE, "0.7", group["algorithm"].map(colours))
        faces = np.where(group["finding"].isin(MISSES), edges, "none")
        places = [place(row) for row in group.itertuples()]
        axes.scatter(places, heights, s=13, marker=marker, facecolors=faces, edgecolors=list(edges), linewidths=0.7)
    axes.set_yticks(range(len(problems)), [plain_label(problem) for problem in problems])
    axes.set_yticks(np.arange(len(problems) + 1) - 0.5, minor=True)
    axes.tick_params(axis="y", which="both", length=0)
    axes.grid(axis="y", which="minor", color="0.8")
    axes.set(xlim=(-EDGE - 0.2, EDGE + 0.2), ylim=(len(problems) - 0.5, -0.5))
    axes.set_xticks(list(TICKS), list(TICKS.values()))
    axes.set_xlabel("Published value in our 99% interval\n(outside it: half-widths from the centre)")


def interval_figure(results: Results) -> Figure:
    rows = results.verdicts.dropna(subset="low").query("algorithm != ''")
    problems = list(rows["problem"].unique())
    colours = {name: look["color"] for name, look in looks(results.protocol).items() if name in set(rows["algorithm"])}
    figure, panels = new_figure(1.5 + 0.09 * len(problems) * (len(colours) + 0.5), 1, 2, sharey=True)
    for axes, reading in zip(panels, READINGS, strict=True):
        _draw_reading(axes, rows[rows["reading"] == reading], problems, colours)
        axes.set_title(READING_TITLES[reading])
    handles = [Line2D([], [], color=colour, linewidth=4, label=name) for name, colour in colours.items()]
    handles += [
        Line2D([], [], color="k", marker=marker, fillstyle="none", markersize=4, linestyle="", label=plain_label(name))
        for marker, name in zip(MARKERS * 9, rows["statistic"].unique(), strict=False)
    ]
    legend_below(figure, handles, columns=len(handles) if len(handles) <= 8 else 5)
    return figure
