"""Tables I to V beside our results on the stand-ins, the tests of their orderings, and the figures."""

from collections.abc import Callable
from functools import partial

import numpy as np
import pandas as pd
from matplotlib.figure import Figure

from intswarm.analysis.comparisons import LEVEL, compare, holm
from intswarm.analysis.results import Results
from intswarm.analysis.rule import NOT_COMPARABLE
from intswarm.report.style import looks, new_figure
from intswarm.report.table import Column, Entry, Table
from papers.matsui2009 import schematics
from papers.matsui2009.orderings import FULL, GA, ORDERINGS, QUADRATIC, STAND_INS, gaps

READING = "printed"  # the two are one
SUMMARIES: dict[str, Callable[..., float]] = {"best": np.max, "mean": np.mean, "worst": np.min}


def beside_published(results: Results, problem: str, algorithms: list[str], published: pd.DataFrame) -> Table:
    evidence, rows = results.readings[READING], []
    printed = published.set_index(["algorithm", "statistic"])["value"]
    maximum, decimals = -evidence.fact(problem, "optimum"), 1 if problem == QUADRATIC else 6
    for algorithm in algorithms:
        trials = evidence.replication(problem, algorithm)
        values = -trials["value"].to_numpy()
        ours = {name: f"{summary(values):.{decimals}f}" for name, summary in SUMMARIES.items()}
        ours |= {"runs at the optimum": f"{trials['success'].sum()}/{len(trials)}"}
        ours |= {"mean evaluations": f"{trials['evaluations'].mean():.0f}", "time_sec": ""}
        for name, text in ours.items():
            theirs = printed.get((algorithm, name), "")
            gap = f"{abs(100 * (1 - SUMMARIES[name](values) / maximum)):.4f}" if name in SUMMARIES else ""
            if text or theirs:
                label = name.replace("time_sec", "time (s)")
                rows.append(
                    [Entry(algorithm), Entry(label), Entry(theirs, theirs and NOT_COMPARABLE), Entry(text), Entry(gap)]
                )
    ours_columns = ["Ours, on a different instance", f"Gap to its proven maximum of {maximum:.{decimals}f} (%)"]
    return Table([*map(Column, ["Method", "Statistic", "Paper, on its instance", *ours_columns])], rows, keys=2)


def papers_table(results: Results, table: str) -> Table:
    published = results.published[results.published["table"] == table]
    return beside_published(results, published["problem"].iloc[0], list(published["algorithm"].unique()), published)


def orderings_table(results: Results) -> Table:
    evidence = results.readings[READING]
    tests = [compare(gaps(evidence, o.problem, o.better), gaps(evidence, o.problem, o.worse)) for o in ORDERINGS]
    rows = []
    for ordering, test, p in zip(ORDERINGS, tests, holm([test.p_value for test in tests]), strict=True):
        outcome = (
            "no difference shown" if p >= LEVEL else "first is better" if test.effect > 0.5 else "second is better"
        )
        names = [ordering.source, STAND_INS[ordering.problem], ordering.better, ordering.worse]
        rows.append([*names, f"{test.effect:.2f}", f"{p:.2g}", outcome])
    return Table.of(pd.DataFrame(rows, columns=["Source", "Stand-in", "First", "Second", "A", "p", "Outcome"]), keys=4)


def times_table(results: Results) -> Table:
    means = results.readings[READING].trials.groupby(["problem", "algorithm"], sort=False)["seconds"].mean()
    rows = [[STAND_INS[problem], algorithm, f"{seconds:.3f}"] for (problem, algorithm), seconds in means.items()]
    return Table.of(
        pd.DataFrame(sorted(rows, key=lambda row: row[0]), columns=["Stand-in", "Method", "Seconds"]), keys=2
    )


def gaps_figure(results: Results) -> Figure:
    evidence, look = results.readings[READING], looks(results.protocol)
    figure, panels = new_figure(5.0, 3, 1, height_ratios=[5, 2, 2])
    for axes, (problem, title) in zip(panels, STAND_INS.items(), strict=True):
        algorithms = [algorithm for other, algorithm in evidence.facts if other == problem]
        samples = [gaps(evidence, problem, algorithm) for algorithm in algorithms]
        for row, (algorithm, sample) in enumerate(zip(algorithms, samples, strict=True)):
            heights = row + np.linspace(-0.28, 0.28, len(sample))
            axes.scatter(sample, heights, s=8, color=look[algorithm]["color"], alpha=0.75, linewidths=0)
            axes.vlines(sample.mean(), row - 0.38, row + 0.38, color="black", linewidth=1.2)
        optimal = [f"{(sample == 0).sum()}/{len(sample)} optimal" for sample in samples]
        axes.set_yticks(range(len(algorithms)), [name.replace(" and ", "\nand ") for name in algorithms])
        axes.secondary_yaxis("right").set_yticks(range(len(algorithms)), optimal)
        widest = max(0.001, *(sample.max() for sample in samples))
        axes.set(ylim=(len(algorithms) - 0.5, -0.5), xlim=(-0.03 * widest, 1.03 * widest), title=f"Stand-in: {title}")
        axes.grid(axis="x")
    panels[-1].set_xlabel("Gap to the proven maximum (%)")
    return figure


TABLES = {
    **{f"table{k}": partial(papers_table, table=name) for k, name in enumerate(["I", "II", "III", "IV", "V"], 1)},
    "ga_on_quadratic": lambda results: beside_published(results, QUADRATIC, [FULL, GA], results.published.iloc[:0]),
    "orderings": orderings_table,
    "times": times_table,
}
FIGURES = {
    "fig1_move": lambda _: schematics.move_figure(away=False),
    "fig2_flow": lambda _: schematics.flow_figure(),
    "fig3_loop": lambda _: schematics.loop_figure(),
    "fig4_escape": lambda _: schematics.move_figure(away=True),
    "fig5_local_search": lambda _: schematics.local_search_figure(),
    "gaps": gaps_figure,
}
