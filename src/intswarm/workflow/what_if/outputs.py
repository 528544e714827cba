"""The tables and the plot that `intswarm rerun --outdir` writes."""

import math
from collections.abc import Sequence
from pathlib import Path

import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.lines import Line2D

from intswarm.analysis.rule import INCONSISTENT
from intswarm.analysis.verdicts import COLUMNS
from intswarm.inputs.numbers import parse_printed
from intswarm.report.frames import write_csv
from intswarm.report.style import legend_below, looks, new_figure, plain_label, save_figure, styled
from intswarm.report.table import Column, Entry, Table
from intswarm.workflow.rerun import Rerun, compared_mean
from intswarm.workflow.what_if.comparison import PrintedTable, mean_in_words
from intswarm.workflow.what_if.running import Reruns

PANEL_COLUMNS = 3


def _results_frame(reruns: Reruns) -> pd.DataFrame:
    return pd.DataFrame(
        {"scenario": title, "problem": rerun.plan.cell.problem, "algorithm": rerun.plan.cell.algorithm}
        | rerun.over_all_trials
        | {"mean": rerun.mean, "published_mean": rerun.published_mean}
        | {"cell_verdict": rerun.cell_verdict, "is_trivial": rerun.is_trivial}
        for title, own in reruns.items()
        for rerun in own
    )


def _verdicts_frame(reruns: Reruns, reading: str) -> pd.DataFrame:
    frames = [rerun.verdicts.assign(reading=reading, scenario=title) for title, own in reruns.items() for rerun in own]
    return pd.concat(frames)[[*COLUMNS, "scenario"]]


def _draw_result(axes: Axes, reruns: Sequence[Rerun], colour: str, shift: float) -> None:
    """Draw one result's mean in each scenario, and its published mean. The line leaves out the unchanged scenario."""
    places = np.arange(len(reruns)) + shift
    axes.plot(places[1:], [rerun.mean for rerun in reruns[1:]], color=colour, linewidth=0.8)
    for place, rerun in zip(places, reruns, strict=True):
        axes.plot(place, rerun.mean, "x" if rerun.cell_verdict == INCONSISTENT else "o", color=colour, markersize=4)
    if reruns[0].published_mean:
        axes.axhline(parse_printed(reruns[0].published_mean).value, color=colour, linestyle=":", linewidth=0.9)


def means_figure(reruns: Reruns, heading: str) -> Figure:
    """Return a panel for each problem, with each algorithm's mean in each scenario."""
    results = list(zip(*reruns.values(), strict=True))
    protocol = results[0][0].plan.protocol
    problems = list(dict.fromkeys(result[0].plan.cell.problem for result in results))
    colours = {(name := result[0].plan.cell.algorithm): looks(protocol)[name]["color"] for result in results}
    columns = min(PANEL_COLUMNS, len(problems))
    rows = math.ceil(len(problems) / columns)
    figure, grid = new_figure(1.5 + 1.6 * rows, rows, columns, squeeze=False)
    panels = dict(zip(problems, grid.flat, strict=False))
    shifts = dict(zip(colours, np.linspace(-0.25, 0.25, len(colours) + 2)[1:-1], strict=True))  # so that no mark hides
    for result in results:
        cell = result[0].plan.cell
        _draw_result(panels[cell.problem], result, colours[cell.algorithm], shifts[cell.algorithm])
    for problem, axes in panels.items():
        axes.set(title=plain_label(protocol.name(problem)), xlim=(-0.4, len(reruns) - 0.6))
        axes.ticklabel_format(axis="y", useOffset=False)
        low, high = axes.get_ylim()
        if high - low < 1e-12:  # the means are all 0, apart from rounding errors
            axes.set_ylim(low - 1, high + 1)
        axes.set_xticks(range(len(reruns)), map(plain_label, reruns), rotation=30, ha="right", rotation_mode="anchor")
    for axes in grid.flat[len(problems) :]:
        axes.set_axis_off()
    figure.suptitle(plain_label(heading.replace(": ", ":\n", 1)), size=8.5)
    figure.supylabel(mean_in_words(compared_mean(results[0][0].plan)[1]).capitalize(), size=8)
    key = [Line2D([], [], color=colour, linewidth=3, label=plain_label(name)) for name, colour in colours.items()]
    key += [
        Line2D([], [], color="k", linestyle=":", label="published mean"),
        Line2D([], [], color="k", marker="o", markersize=4, linestyle="", label="reproduces, or not comparable"),
        Line2D([], [], color="k", marker="x", markersize=4, linestyle="", label="does not reproduce"),
    ]
    legend_below(figure, key, 3)
    return figure


def write_outputs(outdir: Path, reruns: Reruns, reading: str, heading: Sequence[str], printed: PrintedTable) -> None:
    """Write the results and the verdicts as CSV, the printed table as Markdown and LaTeX, and the plot."""
    write_csv(outdir / "table.csv", _results_frame(reruns))
    write_csv(outdir / "verdicts.csv", _verdicts_frame(reruns, reading))
    headings, *rows = printed.rows
    entries = [[Entry(text) for text in row] for row in rows if any(row)]
    table = Table([Column(name) for name in headings], entries, note=" ".join(printed.notes))
    table.write_for_readers(outdir / "table", " ".join([f"{heading[0]}.", *heading[1:]]), f"rerun-{outdir.name}")
    with styled():
        save_figure(means_figure(reruns, heading[0]), outdir / "means")
