"""Tables 1 and 3 (successes and evaluations), and the Wilcoxon matrices of Tables 2 and 4."""

from itertools import product

import pandas as pd

from intswarm.analysis.results import Results
from intswarm.report.agreement_plot import agreement_figure
from intswarm.report.interval_plot import interval_figure
from intswarm.report.published_plot import main_figure
from intswarm.report.side_by_side import SHORT, SOURCES, embolden_best, entries
from intswarm.report.solved_plot import solved_figure
from intswarm.report.table import Column, Entry, Table

STATISTICS = {"successes": ("Suc.", max), "mean": ("Mean", min), "sd": ("St.D.", min)}
PREFIX = "differs_from_"
MINIMAX, INTEGER = [f"minimax{k}" for k in range(1, 11)], [f"integer{k}" for k in range(1, 8)]


def results_table(results: Results, table: str) -> Table:
    verdicts, algorithms = results.values_of(table), list(results.protocol.algorithms)
    found, rows = entries(verdicts), []
    for problem, (statistic, (label, best)), source in product(
        verdicts["problem"].unique(), STATISTICS.items(), SOURCES
    ):
        values = embolden_best([found.get((problem, name, statistic, source), Entry("")) for name in algorithms], best)
        rows.append([Entry(problem), Entry(label), Entry(SHORT[source]), *values])
    return Table([*map(Column, ["Problem", "Statistic", "Source", *algorithms])], rows, keys=3)


def wilcoxon_table(results: Results, table: str) -> Table:
    verdicts, algorithms = results.values_of(table), list(results.protocol.algorithms)
    found, pairs = entries(verdicts), list(product(SOURCES, algorithms))
    rows = [
        [Entry(problem), Entry(algorithm)]
        + [found.get((problem, algorithm, PREFIX + other, source), Entry("")) for source, other in pairs]
        for problem, algorithm in product(verdicts["problem"].unique(), algorithms)
    ]
    columns = [Column("Problem"), Column("Algorithm"), *(Column(SHORT[source], other) for source, other in pairs)]
    return Table(columns, rows, keys=2)


def rank_tests(results: Results, table: str) -> pd.DataFrame:
    verdicts, statistics = results.verdicts_of(table), results.readings["printed"].statistics
    against = [statistics[name].against for name in verdicts["statistic"]]
    return verdicts.assign(against=against, problem=verdicts["problem"].map(results.protocol.name))


TABLES = {
    "table1": lambda results: results_table(results, "1"),
    "table2": lambda results: wilcoxon_table(results, "2"),
    "table3": lambda results: results_table(results, "3"),
    "table4": lambda results: wilcoxon_table(results, "4"),
}
FIGURES = {
    "published_beside_ours": lambda results: main_figure(
        results, {"mean": "Mean evaluations", "successes": "Successes in 100 runs"}
    ),
    "table2_agreement": lambda results: agreement_figure(rank_tests(results, "2")),
    "table4_agreement": lambda results: agreement_figure(rank_tests(results, "4")),
    "solved_minimax": lambda results: solved_figure(results, MINIMAX),
    "solved_integer": lambda results: solved_figure(results, INTEGER),
    "intervals": lambda results: interval_figure(results, MINIMAX),
    "intervals_integer": lambda results: interval_figure(results, INTEGER),
}
