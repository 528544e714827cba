"""Tables I to III, and the second round with gradual truncation."""

from itertools import product

from intswarm.analysis.reading import Reading
from intswarm.analysis.results import Results
from intswarm.report.interval_plot import interval_figure
from intswarm.report.published_plot import main_figure
from intswarm.report.side_by_side import SHORT, side_by_side
from intswarm.report.solved_plot import solved_figure
from intswarm.report.table import Column, Entry, Table

SWARMS = ("PSO-In", "PSO-Co", "PSO-Bo")
STATISTICS = {"successes": "Succ.", "mean": "Mean", "sd": "St.D.", "median": "Median"}
GRADUAL_COLUMNS = ("succ. plain", "succ. gradual", "mean plain", "mean gradual", "ratio")


def _gradual_entries(evidence: Reading, problem: str, swarm: str) -> list[str]:
    rounds = [evidence.replication(problem, name) for name in (swarm, f"{swarm} gradual")]
    plain, gradual = (trials["counted"].mean() for trials in rounds)
    successes = [f"{trials['success'].sum()}/{len(trials)}" for trials in rounds]
    return [*successes, f"{plain:.1f}", f"{gradual:.1f}", f"{gradual / plain:.2f}"]


def gradual_table(results: Results) -> Table:
    columns = [Column("Problem"), Column("Algorithm")]
    columns += [Column(SHORT[reading], part) for reading in results.readings for part in GRADUAL_COLUMNS]
    rows = []
    for problem, swarm in product(results.protocol.problems, SWARMS):
        texts = [text for evidence in results.readings.values() for text in _gradual_entries(evidence, problem, swarm)]
        rows.append([Entry(text) for text in (problem, swarm, *texts)])
    return Table(columns, rows, keys=2)


def problems_of(results: Results, table: str) -> list[str]:
    return list(results.verdicts_of(table)["problem"].unique())


TABLES = {
    "table1": lambda results: side_by_side(results.verdicts_of("I"), STATISTICS),
    "table2": lambda results: side_by_side(results.verdicts_of("II"), STATISTICS),
    "table3": lambda results: side_by_side(results.verdicts_of("III"), {"dimension": "Dim.", "swarm_size": "Swarm"}),
    "gradual": gradual_table,
}
FIGURES = {
    "published_beside_ours": lambda results: main_figure(
        results, {"mean": "Mean evaluations", "successes": "Successes in 30 runs"}
    ),
    "solved_f1": lambda results: solved_figure(results, problems_of(results, "I")),
    "solved_f2_to_f7": lambda results: solved_figure(results, problems_of(results, "II")),
    "intervals": interval_figure,
}
