"""Figs. 3 to 16: how fast each swarm gets to the optimum."""

from collections.abc import Callable

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.ticker import NullLocator

from intswarm.analysis.curves import curves
from intswarm.analysis.results import Results
from intswarm.report.curve_plot import LEAST_GENERATIONS, draw_reading
from intswarm.report.style import READING_TITLES, legend_below, looks, panels_in_a_row


def distance(axes: Axes, results: Results, problem: str, name: str) -> None:
    reading = results.readings[name]
    trials = {algorithm: reading.replication(problem, algorithm) for algorithm in results.protocol.algorithms}
    last = max(LEAST_GENERATIONS, *(cell["generations"].max() for cell in trials.values()))
    optimum = reading.fact(problem, "optimum")
    runs = {algorithm: (curves(cell, "trace_value", last) - optimum).round(8) for algorithm, cell in trials.items()}
    is_mixed = reading.fact(problem, "integer_variables") < reading.fact(problem, "dimension")
    draw_reading(axes, runs, looks(results.protocol), 1e-6 if is_mixed else None)
    axes.set_ylabel("Best value − optimum")


def solved(axes: Axes, results: Results, problem: str, _: str) -> None:
    """Draw the share of runs solved against function evaluations, under the reconstructed configuration.

    The plot uses all trials. Figures receive those only as the unchanged side of an explanatory experiment, and only
    for the reconstructed configuration.
    """
    reading = results.experiments["baselines_without_start"][0]
    trials = {algorithm: reading.reference(problem, algorithm) for algorithm in results.protocol.algorithms}
    end = 1.2 * max(cell["hit_at"].max() for cell in trials.values())
    for algorithm, look in looks(results.protocol).items():
        hits, counts = np.unique(trials[algorithm].query("success")["hit_at"], return_counts=True)
        shares = np.cumsum([0, *counts, 0]) / len(trials[algorithm])
        axes.step([1, *hits, end], shares, where="post", label=algorithm, **look)
    axes.set(xscale="log", xlim=(1, end), ylim=(0, 1.03), xlabel="Evaluations", ylabel="Share of runs solved")
    axes.xaxis.set_major_formatter("{x:,.0f}")
    axes.xaxis.set_minor_locator(NullLocator())
    axes.grid(visible=True)


Panels = list[tuple[Callable[[Axes, Results, str, str], None], str]]  # a drawing function and its configuration
BOTH_READINGS: Panels = [(distance, "printed"), (distance, "reconstructed")]
# Other panels are drawn where the initial swarm mostly contains the optimum, or both configurations give the same runs.
PANELS: dict[str, Panels] = {
    "P4": [(distance, "printed"), (solved, "reconstructed")],
    "P8": [(distance, "reconstructed")],
    "P10": [(solved, "reconstructed")],
    **{f"P{k}": [(distance, "reconstructed"), (solved, "reconstructed")] for k in range(11, 15)},
}


def convergence_figure(results: Results, problem: str) -> Figure:
    drawn = PANELS.get(problem, BOTH_READINGS)
    figure, panels = panels_in_a_row(len(drawn))
    for axes, (draw, reading) in zip(panels, drawn, strict=True):
        draw(axes, results, problem, reading)
        axes.set_title(f"{problem}: {READING_TITLES[reading].lower()}", y=1)
    if drawn is BOTH_READINGS:
        panels[1].set_ylabel("")
    legend_below(figure)
    return figure
