"""Curves over generations, with their spread over the runs."""

from collections.abc import Mapping

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from intswarm.analysis.results import Results
from intswarm.analysis.statistics import Array
from intswarm.compat import former_names
from intswarm.report.style import READING_TITLES, legend_below, logarithmic, looks, panels_in_a_row

__getattr__ = former_names(__name__)
POINTS = 250  # the most points that are drawn for one curve
VISIBLE = 0.03  # a median has settled once it stays this close to its final value, as a share of the curves' span
LEAST_GENERATIONS = 5
LOGARITHMIC_FROM = 30  # the ratio of the largest value to the smallest

Curves = Mapping[str, Array]  # by algorithm: a row for each run and a column for each generation


def _spread(runs: Array, share: float) -> Array:
    """Return the lower end, the median and the upper end of the central `share` of the runs, by generation.

    A quantile is infinite while too few runs have a feasible point.
    """
    return np.quantile(runs, [0.5 - share / 2, 0.5, 0.5 + share / 2], axis=0, method="nearest")


def _draw_band(axes: Axes, spread: Array, label: str, look: Mapping[str, str]) -> None:
    generations = np.unique(np.linspace(0, spread.shape[1] - 1, POINTS).round().astype(int))
    low, median, high = np.where(np.isfinite(spread), spread, np.nan)[:, generations]
    axes.fill_between(generations, low, high, color=look["color"], alpha=0.14, linewidth=0)
    axes.plot(generations, median, label=label, color=look["color"], linestyle=look["linestyle"])


def _label_generations(axes: Axes, last: int) -> None:
    axes.set(xlim=(0, max(1, last)), xlabel="Generation")
    axes.locator_params(axis="x", integer=True, nbins=6)
    axes.grid(visible=True)


def last_of_interest(heights: Array) -> int:
    """Return the last generation to plot: a little after every median has visibly reached its final value.

    Each row of `heights` is one median curve.
    """
    finite, last = heights[np.isfinite(heights)], heights.shape[1] - 1
    if len(finite) == 0:
        return last
    is_moving = ~np.isclose(heights, heights[:, -1:], rtol=0, atol=VISIBLE * np.ptp(finite)).all(axis=0)
    return min(last, max(LEAST_GENERATIONS, round(1.2 * (1 + np.flatnonzero(is_moving).max(initial=0)))))


def _remark(axes: Axes, place: float, words: str) -> None:
    axes.text(place, 0.5, words, transform=axes.transAxes, ha="center", va="center", color="0.3")


def draw_reading(axes: Axes, runs: Curves, look: Mapping[str, Mapping[str, str]], linear_below: float | None) -> None:
    quartiles = {algorithm: _spread(values, 0.5) for algorithm, values in runs.items()}
    medians = np.array([median for _, median, _ in quartiles.values()])
    last = last_of_interest(medians if linear_below is None else np.arcsinh(medians / linear_below))
    shown = np.array(list(quartiles.values()))[..., : last + 1]
    finite = shown[np.isfinite(shown)]
    if len(finite) == 0:
        _remark(axes, 0.5, "Most runs have no feasible point")
    elif not finite.any():
        _remark(axes, 0.5, "Most runs are at 0 from\nthe start, for every algorithm")
        axes.set(ylim=(-0.05, 1), yticks=[0])
    elif linear_below is not None and finite.max() > LOGARITHMIC_FROM * finite.min():
        logarithmic(axes, finite, linear_below)
    else:
        axes.update_datalim([(0, 0)])
    if len(finite) and (empty := np.isinf(medians[:, : last + 1]).all(axis=0).mean()) > 0.3:
        _remark(axes, empty / 2, "Most runs have\nno feasible\npoint yet")
    for algorithm, values in zip(runs, shown, strict=True):
        _draw_band(axes, values, algorithm, look[algorithm])
    _label_generations(axes, last)


def curves_figure(
    results: Results, runs: Mapping[str, Curves], quantity: str, linear_below: float | None = None, subject: str = ""
) -> Figure:
    """Return a figure of medians and quartiles over generations, with a panel for each configuration in `runs`.

    Each panel ends once its medians have settled. If `linear_below` is given, curves that span powers of ten get a
    logarithmic axis. If they also reach 0, the axis is linear below that value.
    """
    figure, panels = panels_in_a_row(len(runs))
    for axes, (reading, curves) in zip(panels, runs.items(), strict=True):
        draw_reading(axes, curves, looks(results.protocol), linear_below)
        title = READING_TITLES[reading]
        axes.set_title(f"{subject}: {title.lower()}" if subject else title, y=1)
    panels[0].set_ylabel(quantity)
    legend_below(figure)
    return figure
