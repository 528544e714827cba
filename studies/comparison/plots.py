"""Runtime distributions of many algorithms."""

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
import pandas as pd
from matplotlib.figure import Figure

from intswarm.analysis.runtimes import solved_within
from intswarm.report.style import new_figure


def ecdf_figure(
    families: Mapping[str, pd.DataFrame], groups: Mapping[str, Sequence[str]], looks: Mapping[str, dict[str, Any]]
) -> Figure:
    """Return a grid of runtime distributions, with a column for each family and a row for each group of algorithms.

    Each panel shows the algorithms of the other groups in grey.
    """
    budgets = np.geomspace(10, max(trials["evaluations"].max() for trials in families.values()), 120)
    figure, panels = new_figure(1.2 * len(groups) + 0.8, len(groups), len(families), sharex=True, sharey=True)
    for column, (family, trials) in zip(panels.T, families.items(), strict=True):
        shares = {name: solved_within(runs, budgets) for name, runs in trials.groupby("algorithm")}
        column[0].set_title(family.replace(" ", "\n"), size=7.5)
        for axes, group in zip(column, groups.values(), strict=True):
            axes.plot(budgets, np.transpose(list(shares.values())), color="0.87", linewidth=0.5)
            for name in group:
                axes.plot(budgets, shares.get(name, budgets * np.nan), label=name, linewidth=1, **looks[name])
    for row, title in zip(panels, groups, strict=True):
        row[-1].legend(
            title=title, loc="center left", bbox_to_anchor=(1, 0.5), fontsize=6.5, alignment="left", title_fontsize=7
        )
    panels[0, 0].set(xscale="log", ylim=(-0.02, 1.02), xlim=budgets[[0, -1]], xticks=[100, 10_000], yticks=[0, 0.5, 1])
    figure.supxlabel("Function evaluations", size=8)
    figure.supylabel("Share of runs solved", size=8)
    return figure
