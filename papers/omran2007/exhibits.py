"""Table I, and the convergence and diversity of Figs. 1 and 2."""

from matplotlib.figure import Figure

from intswarm.analysis.curves import curves
from intswarm.analysis.results import Results
from intswarm.report.curve_plot import draw_spread
from intswarm.report.interval_plot import interval_figure
from intswarm.report.side_by_side import side_by_side
from intswarm.report.style import READING_TITLES, legend_below, looks, new_figure

STATISTICS = {"mean": "Mean", "sd": "SD", "ci_low": "CI low", "ci_high": "CI high"}


def trace_figure(results: Results, column: str, quantity: str) -> Figure:
    figure, panels = new_figure(3.0, 1, 2, sharey=True)
    for axes, (reading, evidence) in zip(panels, results.readings.items(), strict=True):
        for algorithm, look in looks(results.protocol).items():
            draw_spread(axes, curves(evidence.replication("F1_d30", algorithm), column), algorithm, look)
        axes.set_title(READING_TITLES[reading])
    panels[0].set_yscale("symlog", linthresh=1, linscale=0.5)
    panels[0].set_ylim(bottom=-0.1)
    panels[0].set_ylabel(f"{quantity} (linear below 1)")
    legend_below(figure)
    return figure


TABLES = {"table1": lambda results: side_by_side(results.verdicts_of("I"), STATISTICS, least_decimals=6)}
FIGURES = {
    "fig1_convergence": lambda results: trace_figure(results, "trace_value", "Best value"),
    "fig2_diversity": lambda results: trace_figure(results, "trace_diversity", "Diversity"),
    "intervals": interval_figure,
}
