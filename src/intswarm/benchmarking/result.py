"""The result of a benchmark, and its files."""

import textwrap
from collections.abc import Iterator
from functools import cached_property
from pathlib import Path
from typing import Any

import pandas as pd

from intswarm.benchmarking import plots, statistics, tables
from intswarm.benchmarking.description import describe
from intswarm.benchmarking.runner import Row
from intswarm.benchmarking.setup import Setup
from intswarm.experiment.batch import package_versions
from intswarm.experiment.store import trials_frame, write_trials
from intswarm.files import make_folder, write_text
from intswarm.report import escaping
from intswarm.report.frames import write_csv
from intswarm.report.style import save_figure, styled
from intswarm.terminal import aligned
from intswarm.words import counted


class BenchmarkResult:
    """The comparison of a user's solvers with a paper's algorithms. docs/benchmark.md describes every column.

    Attributes:
        trials: A data frame with a row for each run, of the solvers and of the paper's algorithms.
    """

    def __init__(self, setup: Setup, rows: list[Row]) -> None:
        self._setup, self._rows = setup, rows
        self._planned = sum(1 for _ in setup.runner.trial_keys())
        self.trials = trials_frame(rows)

    @cached_property
    def table(self) -> pd.DataFrame:
        """Success rates, evaluations and final values, with a row for each problem and algorithm."""
        return statistics.summary_table(self._setup, self.trials)

    @cached_property
    def tests(self) -> pd.DataFrame:
        """The rank-sum test of each solver against each of the paper's algorithms, on each problem."""
        return statistics.rank_sum_tests(self._setup, self.trials)

    @cached_property
    def _ranking_groups(self) -> list[pd.DataFrame]:
        return statistics.ranking_groups(self._setup, self.trials)

    @cached_property
    def ranks(self) -> pd.DataFrame:
        """The average rank of each algorithm over the problems, best first."""
        return statistics.rank_table(self._ranking_groups)

    @cached_property
    def protocol(self) -> str:
        """A paragraph that states the protocol, to quote in a manuscript."""
        return self._marked(describe(self._setup, self.tests))

    def _marked(self, text: str) -> str:
        """Return the text, with a warning in front if the benchmark did not finish."""
        if len(self._rows) == self._planned:
            return text
        return f"INCOMPLETE: only {len(self._rows)} of the {self._planned} planned runs finished. {text}"

    def _header(self) -> dict[str, Any]:
        setup, cells = self._setup, []
        for (problem, algorithm), count in self.trials.groupby(["problem", "algorithm"], sort=False).size().items():
            conditions = setup.conditions[problem]
            cell = conditions.cells.get(algorithm)
            cells.append(
                {"paper": setup.protocol.key, "problem": problem, "algorithm": algorithm, "trials": count}
                | {"options": cell.options if cell else {}}
                | {"facts": {"optimum": conditions.optimum, "goal": conditions.goal, "budget": conditions.budget}}
            )
        return {"seed": setup.runner.seed, "reading": setup.reading, "packages": package_versions(), "cells": cells}

    def _save_tables(self, folder: Path) -> None:
        layouts = {"table": tables.summary, "tests": tables.tests, "ranks": tables.ranks}
        for name, frame in {"table": self.table, "tests": self.tests, "ranks": self.ranks}.items():
            shown, caption = layouts[name](self._setup, frame)
            write_csv(folder / f"{name}.csv", frame)
            shown.write_for_readers(
                folder / name, self._marked(caption), f"benchmark-{self._setup.protocol.key}-{name}"
            )

    def _save_figures(self, folder: Path) -> None:
        setup = self._setup
        heading = self._marked(f"{setup.protocol.citation.shortest}, {tables.runs_of(self.table)} per problem")
        with styled():
            figures = {
                "solved": plots.solved_figure(setup, self.trials, heading),
                "ranks": plots.average_ranks_figure(setup, self._ranking_groups, heading),
            }
            for name, figure in figures.items():
                if figure is not None:
                    save_figure(figure, folder / name)
                    continue
                for kind in ("png", "pdf"):  # an earlier benchmark's figure would pass for this one's
                    (folder / f"{name}.{kind}").unlink(missing_ok=True)

    def save(self, folder: Path | str) -> None:
        """Write the trials, the three tables, the figures and the protocol to a folder.

        The folder is made if necessary. Files with the same names, such as those of an earlier result, are replaced.
        """
        folder = make_folder(folder)
        write_trials(folder / "trials.parquet", self._header(), self._rows)
        write_text(folder / "protocol.txt", f"{self.protocol}\n")
        write_text(folder / "protocol.tex", f"{escaping.latex(self.protocol)}\\par\n")
        if self._rows:
            self._save_tables(folder)
            self._save_figures(folder)

    def __repr__(self) -> str:
        """Return an overview with a line for each algorithm."""
        setup, one_group = self._setup, self.ranks["group"].nunique() == 1
        ranks = self.ranks.set_index("algorithm")["average_rank"].map("{:.2f}".format) if one_group else {}
        rows = [["Algorithm", "Runs solved", "Average rank" if one_group else "", *setup.solvers]]
        for name, runs in self.trials.groupby("algorithm", sort=False):
            against = self.tests[self.tests["rival"] == name]
            totals = [tables.totals(against[against["algorithm"] == solver]) for solver in setup.solvers]
            solved = f"{runs['success'].sum()} of {len(runs)}"
            rows.append([name, solved, ranks.get(name, ""), *(totals if len(against) else [""] * len(totals))])
        heading = f"Benchmark on {counted(len(setup.conditions), 'problem')} of {setup.protocol.citation.short}"
        return f"{self._marked(heading)}\n\n{aligned(rows)}\n\n{textwrap.fill(' '.join(self._remarks()), 100)}"

    def _remarks(self) -> Iterator[str]:
        yield (
            "Under a solver's name: the problems on which that solver is significantly better than the row's algorithm"
            " / not significantly different / significantly worse."
        )
        if untested := (self.tests["outcome"] == statistics.UNTESTED).sum():
            yield f"Too few runs for a test: {untested} of {counted(len(self.tests), 'comparison')}."
        infeasible = self.trials.loc[self.trials["violation"] > 0, "algorithm"].value_counts()
        for solver in self._setup.solvers:
            if solver in infeasible:
                yield f"{solver} found no feasible point within the bounds in {counted(infeasible[solver], 'run')}."
