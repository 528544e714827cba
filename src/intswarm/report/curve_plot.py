"""Curves over generations, with their spread over the runs."""

from typing import Any

import numpy as np
from matplotlib.axes import Axes

from intswarm.analysis.statistics import Array


def draw_spread(axes: Axes, runs: Array, label: str, look: dict[str, Any]) -> None:
    """The median of the rows as a line, and the middle 80% of them as a band."""
    quantiles = np.quantile(runs, [0.1, 0.5, 0.9], axis=0, method="nearest")
    low, median, high = np.where(np.isfinite(quantiles), quantiles, np.nan)
    generations = np.arange(runs.shape[1])
    axes.fill_between(generations, low, high, color=look["color"], alpha=0.16, linewidth=0)
    axes.plot(generations, median, label=label, **look)
    axes.set_xlim(0, max(1, generations[-1]))
    axes.set_xlabel("Generation")
    axes.grid(visible=True)
