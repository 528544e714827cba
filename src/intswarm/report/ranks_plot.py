"""Critical-difference plots: the average ranks of several algorithms over many problems."""

from collections.abc import Mapping

import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from intswarm.analysis.runtimes import average_ranks, critical_difference
from intswarm.report.style import PALETTE, new_figure, plain_label


def _draw_ranks(axes: Axes, ranks: pd.Series, difference: float) -> None:
    """Draw the average ranks. A bar joins each maximal group of algorithms whose ranks do not differ significantly."""
    axes.plot(ranks, range(len(ranks)), "o", color=PALETTE["blue"], markersize=4)
    axes.set_yticks(range(len(ranks)), map(plain_label, ranks.index))
    ends = np.searchsorted(ranks, ranks + difference, side="right") - 1
    stretches = [(k, end) for k, end in enumerate(ends) if end > k and (k == 0 or end > ends[k - 1])]
    for lane, (first, last) in enumerate(stretches):
        axes.plot([len(ranks) + 1 + 0.6 * lane] * 2, [first, last], color="black", linewidth=1.6, solid_capstyle="butt")
    axes.errorbar(1 + difference / 2, len(ranks) - 0.7, xerr=difference / 2, color="black", capsize=2, linewidth=0.8)
    axes.text(1 + difference / 2, len(ranks) - 1, f"CD = {difference:.1f}", ha="center", va="bottom", size=7)
    ticks = [1, *range(5, len(ranks) + 1, 5)] if len(ranks) > 12 else range(1, len(ranks) + 1)
    axes.set(ylim=(len(ranks), -0.7), xticks=ticks, xlabel="Average rank (1 is best)")
    axes.grid(axis="y")


def ranks_figure(panels: Mapping[str, pd.DataFrame], height: float = 4.2, *, stacked: bool = False) -> Figure:
    """Return a figure with a critical-difference plot for each set of measures, each `height` inches high."""
    rows, columns = (len(panels), 1) if stacked else (1, len(panels))
    figure, grid = new_figure(height * rows, rows, columns, squeeze=False)
    for axes, (title, measures) in zip(grid.flat, panels.items(), strict=True):
        ranks, problems = average_ranks(measures), measures["problem"].nunique()
        _draw_ranks(axes, ranks, critical_difference(len(ranks), problems))
        axes.set_title(f"{title} ({problems})")
    return figure
