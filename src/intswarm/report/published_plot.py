"""A figure of published values beside the replicated values and their prediction intervals, in the original units."""

import math
import textwrap
from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.collections import PolyCollection
from matplotlib.figure import Figure
from matplotlib.lines import Line2D
from matplotlib.patches import Patch

from intswarm.analysis.findings import IMPOSSIBLE
from intswarm.analysis.results import Results
from intswarm.analysis.rule import CONSISTENT, NOT_COMPARABLE
from intswarm.analysis.statistics import Array
from intswarm.analysis.unpublished import with_unpublished
from intswarm.errors import InputError
from intswarm.inputs.numbers import parse_printed
from intswarm.report.style import PALETTE, WIDTH, legend_below, logarithmic, looks, plain_label

LOGARITHMIC_FROM = 20  # the ratio of the largest value to the smallest
MOST_LABELS = 45  # of problems, across the page
MOST_RESULTS = 50  # across the page; with more, each published table gets panels of its own
INSIDE: dict[str, Any] = {"marker": "D", "color": "black", "mfc": "none", "markeredgewidth": 0.6, "linestyle": ""}
OUTSIDE: dict[str, Any] = {"marker": "x", "color": "black", "markeredgewidth": 1.0, "linestyle": ""}


def _set_scale(axes: Axes, values: Array) -> None:
    """Choose the vertical scale from the published and replicated values alone, since an interval may be infinite."""
    values = values[np.isfinite(values)]
    sizes = np.abs(values[values != 0])
    is_count = bool(np.all(values == values.round())) and sizes.max(initial=0) <= 100
    if is_count:
        axes.locator_params(axis="y", integer=True, nbins=6)
    elif len(sizes) and sizes.max() / LOGARITHMIC_FROM > sizes.min():
        least = max(sizes.min(), sizes.max() * 1e-30)
        logarithmic(axes, values, 10 ** np.floor(np.log10(least)))


def _draw_statistic(axes: Axes, rows: pd.DataFrame, problems: Sequence[str], colours: Mapping[str, str]) -> None:
    """Draw each result as a bar for its interval, with the replicated value left of the published value."""
    step = 0.88 / len(colours)
    offsets = {name: step * (k - (len(colours) - 1) / 2) for k, name in enumerate(colours)}
    places = np.array([problems.index(row.problem) + offsets[row.algorithm] for row in rows.itertuples()])
    published, ours = rows["published_value"].to_numpy(), rows["replicated_value"].to_numpy()
    inks, is_inside = rows["algorithm"].map(colours).to_numpy(), rows["is_inside"].to_numpy()
    half = min(0.48 * step, 0.02 * len(problems))
    size = float(np.clip(440 * half / len(problems), 3, 5))  # in points, about half the width of a bar
    left, right = places - half / 2, places + half / 2
    axes.scatter(left, ours, s=size**2, c=list(inks), linewidths=0, zorder=3)
    axes.plot(right[is_inside], published[is_inside], **INSIDE, markersize=0.75 * size, zorder=4)
    axes.plot(right[~is_inside], published[~is_inside], **OUTSIDE, markersize=size, zorder=4)
    if (apart := ~is_inside & np.isfinite(ours) & np.isfinite(published)).any():  # link each cross to its result
        axes.vlines(right[apart], ours[apart], published[apart], colors=list(inks[apart]), linewidth=0.6)
    low, high = np.clip(rows[["low", "high"]].to_numpy(float), *(limits := axes.get_ylim())).T
    corners = np.stack([places[:, None] + [-half, half, half, -half], np.c_[low, low, high, high]], axis=-1)
    has_bar = ~np.isnan(low)
    # The outline keeps a narrow interval visible.
    bars = PolyCollection(list(corners[has_bar]), color=list(inks[has_bar]), alpha=0.3, linewidths=0.5)
    axes.add_collection(bars, autolim=False)
    axes.set(xlim=(-0.5, len(problems) - 0.5), xticks=[])
    axes.vlines(np.arange(1, len(problems)) - 0.5, *limits, color="0.8", linewidth=0.5, zorder=0)
    axes.tick_params(axis="x", length=0)


def _fix_axis(panels: Sequence[Axes], rows: pd.DataFrame) -> None:
    """Give the panels of one statistic a common vertical axis that holds all values and finite intervals."""
    first, values = panels[0], rows[["published_value", "replicated_value", "low", "high"]].to_numpy(float)
    for axes in panels[1:]:
        axes.sharey(first)
    _set_scale(first, values[:, :2])
    first.update_datalim([(0, value) for value in values[np.isfinite(values)]])
    first.autoscale_view()
    first.set_ylim(first.get_ylim())


def _name_problems(axes: Axes, problems: Sequence[str]) -> None:
    places = range(0, len(problems), math.ceil(len(problems) / MOST_LABELS))
    room = max(1, 100 // len(problems))  # in characters
    lines = [textwrap.wrap(problem, room, break_long_words=False) for problem in problems]
    if all(len(words) <= 2 and max(map(len, words), default=0) <= room for words in lines):
        axes.set_xticks(places, [plain_label("\n".join(lines[k])) for k in places])
    else:
        axes.set_xticks(places, [plain_label(problems[k]) for k in places], rotation=40, ha="right")


def _blocks(rows: pd.DataFrame) -> list[pd.DataFrame]:
    """Return the rows whole, or else table by table if their marks would hide each other on one axis."""
    if "table" not in rows or rows["problem"].nunique() * rows["algorithm"].nunique() <= MOST_RESULTS:
        return [rows]
    table_of = rows.groupby("problem", sort=False)["table"].transform("first")
    return [block for _, block in rows.groupby(table_of, sort=False)]


def _draw_key(figure: Figure, colours: Mapping[str, str], *, has_impossible: bool) -> None:
    outside = "published, outside or impossible" if has_impossible else "published, outside"
    key = [
        Line2D([], [], marker="o", color="0.4", markersize=4, linestyle="", label="replicated"),
        Patch(color="0.75", label="99% prediction interval"),
        Line2D([], [], **INSIDE, markersize=4, label="published, inside"),
        Line2D([], [], **OUTSIDE, markersize=5, label=outside),
    ]
    figure.legend(handles=key, loc="outside upper center", ncols=len(key), columnspacing=1.6, handletextpad=0.4)
    if any(colours):
        swatches = [Patch(color=ink, label=plain_label(name)) for name, ink in colours.items()]
        legend_below(figure, swatches, 6 if len(swatches) <= 6 else 4)


def published_beside_ours(
    verdicts: pd.DataFrame, labels: Mapping[str, str], colours: Mapping[str, str] | None = None
) -> Figure:
    """Return a figure with a panel for each statistic in `labels` that can be compared.

    `verdicts` must come from one configuration.
    """
    rows = verdicts[verdicts["statistic"].isin(list(labels)) & (verdicts["verdict"] != NOT_COMPARABLE)]
    if rows.empty:
        raise InputError("nothing to plot: no published value could be compared")
    is_impossible = rows["finding"] == IMPOSSIBLE
    names = {
        column: rows[column].fillna("").astype(str) if column in rows else "" for column in ("problem", "algorithm")
    }
    rows = rows.assign(
        **names,
        is_inside=(rows["verdict"] == CONSISTENT) & ~is_impossible,
        published_value=[parse_printed(str(text)).value if text != "" else np.nan for text in rows["published"]],
        replicated_value=pd.to_numeric(rows["replicated"], errors="coerce").astype(float),
    )
    labels = {statistic: label for statistic, label in labels.items() if (rows["statistic"] == statistic).any()}
    blocks, inks = _blocks(rows), list(PALETTE.values())
    colours = {
        name: (colours or {}).get(name, inks[k % len(inks)]) for k, name in enumerate(rows["algorithm"].unique())
    }
    figure = Figure(figsize=(WIDTH, 0.8 + (0.3 + (1.8 if len(blocks) == 1 else 1.35) * len(labels)) * len(blocks)))
    panels = figure.subplots(len(blocks) * len(labels), squeeze=False).reshape(len(blocks), len(labels))
    for column, (statistic, label) in zip(panels.T, labels.items(), strict=True):
        _fix_axis(list(column), rows[rows["statistic"] == statistic])
        for axes, block in zip(column, blocks, strict=True):
            _draw_statistic(axes, block[block["statistic"] == statistic], list(block["problem"].unique()), colours)
            axes.set_ylabel(plain_label(label if len(blocks) == 1 or len(label) <= 16 else textwrap.fill(label, 13)))
    for row, block in zip(panels, blocks, strict=True):
        _name_problems(row[-1], list(block["problem"].unique()))
        if len(blocks) > 1:
            row[0].set_title(plain_label(f"Table {block['table'].iloc[0]}"), loc="left", y=1)
    # Powers of ten need the room more than counts do.
    ratios = [1 if axes.get_yscale() == "linear" else 1.9 for axes in panels.ravel()]
    panels[0, 0].get_gridspec().set_height_ratios(ratios)
    _draw_key(figure, colours, has_impossible=bool(is_impossible.any()))
    return figure


def main_figure(results: Results, labels: Mapping[str, str], problems: Sequence[str] = ()) -> Figure:
    """Return `published_beside_ours` for the reconstructed configuration, on the given problems or else on all."""
    rows = with_unpublished(results.verdicts.query("reading == 'reconstructed'"), results.unpublished)
    colours = {name: look["color"] for name, look in looks(results.protocol).items()}
    rows = rows[rows["problem"].isin(problems)] if problems else rows
    return published_beside_ours(rows.assign(problem=rows["problem"].map(results.protocol.name)), labels, colours)
