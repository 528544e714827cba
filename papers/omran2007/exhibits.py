"""Table I, and the convergence and diversity of Figs. 1 and 2."""

from matplotlib.figure import Figure

from intswarm.analysis.curves import curves
from intswarm.analysis.results import Results
from intswarm.report.curve_plot import curves_figure
from intswarm.report.interval_plot import interval_figure
from intswarm.report.published_plot import main_figure
from intswarm.report.side_by_side import side_by_side

STATISTICS = {"mean": "Mean", "sd": "SD", "ci_low": "CI low", "ci_high": "CI high"}


def trace_figure(results: Results, column: str, quantity: str) -> Figure:
    runs = {
        name: {method: curves(reading.replication("F1_d30", method), column) for method in results.protocol.algorithms}
        for name, reading in results.readings.items()
    }
    return curves_figure(results, runs, f"{quantity} (linear below 1)", 1, results.protocol.name("F1_d30"))


TABLES = {"table1": lambda results: side_by_side(results.verdicts_of("I"), STATISTICS, least_decimals=6)}
FIGURES = {
    "published_beside_ours": lambda results: main_figure(
        results, {"mean": "Mean final value", "sd": "SD of the final value"}, ["F1_d5", "F1_d15", "F1_d30"]
    ),
    "fig1_convergence": lambda results: trace_figure(results, "trace_value", "Best value so far"),
    "fig2_diversity": lambda results: trace_figure(results, "trace_diversity", "Diversity"),
    "intervals": interval_figure,
}
