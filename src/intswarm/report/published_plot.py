"""A figure of published values beside the replicated values and their prediction intervals, in the original units."""

import math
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
from intswarm.errors import InputError
from intswarm.inputs.numbers import parse_printed
from intswarm.report.style import PALETTE, legend_below, logarithmic, looks, new_figure, plain_label

LOGARITHMIC_FROM = 20  # the ratio of the largest value to the smallest
MOST_LABELS = 45  # of problems, across the page
INSIDE: dict[str, Any] = {"marker": "_", "color": "black", "markeredgewidth": 1.2, "linestyle": ""}
OUTSIDE: dict[str, Any] = {"marker": "x", "color": "black", "markeredgewidth": 1.1, "linestyle": ""}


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
    step = 0.84 / len(colours)
    offsets = {name: step * (k - (len(colours) - 1) / 2) for k, name in enumerate(colours)}
    places = np.array([problems.index(row.problem) + offsets[row.algorithm] for row in rows.itertuples()])
    published = np.array([parse_printed(str(text)).value for text in rows["published"]])
    ours = pd.to_numeric(rows["replicated"], errors="coerce").to_numpy(float)
    inks, is_inside = rows["algorithm"].map(colours).to_numpy(), rows["is_inside"].to_numpy()
    size = float(np.clip(400 * step / len(problems), 4, 11))  # in points, about the width of a bar
    _set_scale(axes, np.append(published, ours))
    axes.scatter(places, ours, s=2 * size, c=list(inks), linewidths=0, zorder=3)
    axes.plot(places[is_inside], published[is_inside], **INSIDE, markersize=size, zorder=4)
    axes.plot(places[~is_inside], published[~is_inside], **OUTSIDE, markersize=min(0.8 * size, 5), zorder=4)
    if (apart := ~is_inside & np.isfinite(ours)).any():  # link each cross to its replicated value
        axes.vlines(places[apart], ours[apart], published[apart], colors=list(inks[apart]), linewidth=0.6)
    ends = rows[["low", "high"]].to_numpy(float)
    axes.update_datalim([(0, end) for end in ends.ravel() if np.isfinite(end)])
    axes.autoscale_view()
    low, high = np.clip(ends, *(limits := axes.get_ylim())).T
    half = min(0.42 * step, 0.012 * len(problems))
    corners = np.stack([places[:, None] + [-half, half, half, -half], np.c_[low, low, high, high]], axis=-1)
    axes.add_collection(PolyCollection(list(corners), facecolors=list(inks), alpha=0.35, linewidths=0), autolim=False)
    axes.set(ylim=limits, xlim=(-0.5, len(problems) - 0.5))
    axes.vlines(np.arange(1, len(problems)) - 0.5, *limits, color="0.88", linewidth=0.5, zorder=0)
    axes.tick_params(axis="x", length=0)


def _name_problems(axes: Axes, problems: Sequence[str]) -> None:
    places = range(0, len(problems), math.ceil(len(problems) / MOST_LABELS))
    is_crowded = max(map(len, problems)) * len(problems) > 90
    slant: dict[str, Any] = {"rotation": 40, "ha": "right", "rotation_mode": "anchor"} if is_crowded else {}
    axes.set_xticks(places, [plain_label(problems[k]) for k in places], **slant)


def _draw_key(figure: Figure, colours: Mapping[str, str], *, has_impossible: bool) -> None:
    outside = "published, outside it or impossible" if has_impossible else "published, outside it"
    key = [
        Line2D([], [], marker="o", color="0.4", markersize=3.5, linestyle="", label="ours"),
        Patch(color="0.75", label="our 99% interval"),
        Line2D([], [], **INSIDE, markersize=7, label="published, inside it"),
        Line2D([], [], **OUTSIDE, markersize=5, label=outside),
    ]
    figure.legend(handles=key, loc="outside upper center", ncols=len(key), columnspacing=1.6, handletextpad=0.4)
    if any(colours):
        legend_below(figure, [Patch(color=ink, label=plain_label(name)) for name, ink in colours.items()])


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
    rows = rows.assign(**names, is_inside=(rows["verdict"] == CONSISTENT) & ~is_impossible)
    labels = {statistic: label for statistic, label in labels.items() if (rows["statistic"] == statistic).any()}
    problems, inks = list(rows["problem"].unique()), list(PALETTE.values())
    colours = {
        name: (colours or {}).get(name, inks[k % len(inks)]) for k, name in enumerate(rows["algorithm"].unique())
    }
    figure, panels = new_figure(1.1 + 1.8 * len(labels), len(labels), sharex=True, squeeze=False)
    for axes, (statistic, label) in zip(panels[:, 0], labels.items(), strict=True):
        _draw_statistic(axes, rows[rows["statistic"] == statistic], problems, colours)
        axes.set_ylabel(plain_label(label))
    # Powers of ten need the room more than counts do.
    panels[0, 0].get_gridspec().set_height_ratios(
        [1 if axes.get_yscale() == "linear" else 1.6 for axes in panels[:, 0]]
    )
    _name_problems(panels[-1, 0], problems)
    _draw_key(figure, colours, has_impossible=bool(is_impossible.any()))
    return figure


def main_figure(results: Results, labels: Mapping[str, str], problems: Sequence[str] = ()) -> Figure:
    """Return `published_beside_ours` for the reconstructed configuration, on the given problems or else on all."""
    rows = results.verdicts.query("reading == 'reconstructed'")
    colours = {name: look["color"] for name, look in looks(results.protocol).items()}
    rows = rows[rows["problem"].isin(problems)] if problems else rows
    return published_beside_ours(rows.assign(problem=rows["problem"].map(results.protocol.name)), labels, colours)
