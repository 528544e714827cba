"""Curves over generations, with their spread over the runs."""

from collections.abc import Mapping, Sequence

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from intswarm.analysis.results import Results
from intswarm.analysis.statistics import Array
from intswarm.compat import former_names
from intswarm.report.style import legend_below, logarithmic, looks, panels_in_a_row, plain_label, reading_title

__getattr__ = former_names(__name__)
POINTS, EARLY = 250, 20  # a curve is drawn at so many evenly spaced generations, and at each of the early ones
VISIBLE = 0.03  # a median has settled once it stays this close to its final value, as a share of the curves' span
LEAST_GENERATIONS = 5
LOGARITHMIC_FROM = 30  # the ratio of the largest value to the smallest

Curves = Mapping[str, Array]  # by algorithm: a row for each run and a column for each generation
Looks = Mapping[str, Mapping[str, str]]


def _spread(runs: Array, share: float) -> Array:
    """Return the lower end, the median and the upper end of the central `share` of the runs, by generation.

    A quantile is infinite while too few runs have a feasible point.
    """
    return np.quantile(runs, [0.5 - share / 2, 0.5, 0.5 + share / 2], axis=0, method="nearest")


def _draw_band(axes: Axes, spread: Array, label: str, look: Mapping[str, str]) -> None:
    last = spread.shape[1] - 1
    generations = np.unique(np.r_[: min(last, EARLY), np.linspace(0, last, POINTS)].round().astype(int))
    low, median, high = np.where(np.isfinite(spread), spread, np.nan)[:, generations]
    axes.fill_between(generations, low, high, color=look["color"], alpha=0.14, linewidth=0)
    axes.plot(generations, median, label=plain_label(label), color=look["color"], linestyle=look["linestyle"])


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
    axes.text(place, 0.5, words, transform=axes.transAxes, ha="center", va="center", color="0.3", size=7.5)


def _remark_on_emptiness(axes: Axes, shown: Array) -> None:
    """Say why a panel, or its first part, has no curve. `shown` has the quartiles by algorithm and generation."""
    finite = shown[np.isfinite(shown)]
    if len(finite) == 0:
        _remark(axes, 0.5, "Most runs have no\nfeasible point")
    elif not finite.any():
        _remark(axes, 0.5, "Most runs are at 0\nfrom the start")
    elif (empty := np.isinf(shown[:, 1]).all(axis=0).mean()) > 0.3:
        _remark(axes, empty / 2, "Most runs have\nno feasible\npoint yet")


def draw_curves(panels: Sequence[Axes], runs: Sequence[Curves], look: Looks, linear_below: float | None) -> None:
    """Draw medians and quartiles in panels that share both axes. The axes end once all medians have settled."""
    spreads = [np.array([_spread(values, 0.5) for values in curves.values()]) for curves in runs]
    length = max(spread.shape[-1] for spread in spreads)
    # A run that has stopped keeps its last value.
    spreads = [np.pad(spread, [(0, 0), (0, 0), (0, length - spread.shape[-1])], "edge") for spread in spreads]
    medians = np.concatenate(spreads)[:, 1]
    last = last_of_interest(medians if linear_below is None else np.arcsinh(medians / linear_below))
    shown = np.concatenate(spreads)[..., : last + 1]
    finite = shown[np.isfinite(shown)]
    if not finite.any():
        panels[0].set(ylim=(-0.05, 1), yticks=[0])
    elif linear_below is not None and finite.max() > LOGARITHMIC_FROM * finite.min():
        logarithmic(panels[0], finite, linear_below)
    else:
        panels[0].update_datalim([(0, 0)])
    for axes, curves, spread in zip(panels, runs, spreads, strict=True):
        _remark_on_emptiness(axes, spread[..., : last + 1])
        for algorithm, values in zip(curves, spread[..., : last + 1], strict=True):
            _draw_band(axes, values, algorithm, look[algorithm])
        _label_generations(axes, last)


def draw_reading(axes: Axes, runs: Curves, look: Looks, linear_below: float | None) -> None:
    """Draw medians and quartiles in a single panel."""
    draw_curves([axes], [runs], look, linear_below)


def curves_figure(
    results: Results, runs: Mapping[str, Curves], quantity: str, linear_below: float | None = None, subject: str = ""
) -> Figure:
    """Return a figure of medians and quartiles over generations, with a panel for each configuration in `runs`.

    The panels share both axes. If `linear_below` is given, curves that span powers of ten get a logarithmic axis. If
    they also reach 0, the axis is linear below that value. `subject` names the problem in the titles.
    """
    runs = {reading: runs[reading] for reading in runs if reading in results.protocol.distinct_readings} or runs
    figure, panels = panels_in_a_row(len(runs), sharey=True)
    for axes in panels[1:]:
        axes.sharex(panels[0])
    draw_curves(panels, list(runs.values()), looks(results.protocol), linear_below)
    for axes, reading in zip(panels, runs, strict=True):
        title = reading_title(results.protocol, reading)
        axes.set_title(plain_label(f"{subject}: {title.lower()}" if subject else title), y=1)
    panels[0].set_ylabel(quantity)
    legend_below(figure)
    return figure
