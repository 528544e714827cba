"""One configuration of a paper, with a value for each option: our trials beside the published numbers."""

import math
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import product
from typing import Any, Self

import pandas as pd

from intswarm.analysis.measures import Contest, Measure, Subject, contest_by, needs_successful_runs
from intswarm.analysis.statistics import Array
from intswarm.compat import evidence_of_reading
from intswarm.experiment.protocol import Protocol, Statistic, Value
from intswarm.experiment.store import StoredTrials
from intswarm.inputs.kinds import COUNT_KINDS
from intswarm.inputs.numbers import parse_printed


@dataclass(frozen=True, eq=False)
class Reading:
    protocol: Protocol
    choices: Mapping[str, Value]
    trials: pd.DataFrame  # the whole reference sample; only the replication's trials have traces
    facts: dict[tuple[str, str], dict[str, Any]]  # by problem and algorithm: optimum, goal, dimension, ...
    evidence = evidence_of_reading

    @classmethod
    def of(cls, protocol: Protocol, choices: Mapping[str, Value], files: Iterable[StoredTrials]) -> Self:
        """Build a reading from files of stored trials. A cell that is in two files is taken from the later file."""
        frames: list[pd.DataFrame] = []
        facts: dict[tuple[str, str], dict[str, Any]] = {}
        for trials, header in files:
            cells = {(cell["problem"], cell["algorithm"]): cell["facts"] for cell in header["cells"]}
            if repeated := list(cells.keys() & facts.keys()):
                frames = [frame[~frame.set_index(["problem", "algorithm"]).index.isin(repeated)] for frame in frames]
            frames.append(trials)
            facts |= cells
        return cls(protocol, choices, pd.concat(frames, ignore_index=True), facts)

    @property
    def problems(self) -> list[str]:
        return list(self.protocol.problems)

    @property
    def published(self) -> pd.DataFrame:
        return self.protocol.published

    @cached_property
    def statistics(self) -> dict[str, Statistic]:
        return self.protocol.statistics_under(self.choices)

    @cached_property
    def traced(self) -> Self:
        """This reading with only the replication's trials, which are the trials that have traces."""
        return replace(self, trials=self.trials[self.trials["trial"] < self.protocol.runs])

    @cached_property
    def _rows(self) -> dict[Any, Array]:
        return self.trials.groupby(["problem", "algorithm"], sort=False).indices

    def reference(self, problem: str, algorithm: str) -> pd.DataFrame:
        return self.trials.iloc[self._rows[problem, algorithm]]

    def replication(self, problem: str, algorithm: str) -> pd.DataFrame:
        """Return the first trials of a cell, as many as the paper ran."""
        return self.reference(problem, algorithm).iloc[: self.protocol.runs]

    def fact(self, problem: str, name: str) -> Any:
        """Return a fact about a problem, such as its optimum, from the first cell that has the fact, or None."""
        known = (facts.get(name) for (other, _), facts in self.facts.items() if other == problem)
        return next((fact for fact in known if fact is not None), None)

    def contests(
        self,
        measure: Measure | str,
        first: str,
        *rivals: str,
        on: Iterable[str] = (),
        traced: bool = False,
        name: str = "",
    ) -> list[Contest]:
        """Return the comparisons of one algorithm with each rival, on the given problems or else on all.

        If `measure` is the name of a published statistic, the algorithms are compared as the paper compares them, and
        on the paper's table too. Any other measure should be given a `name`, such as "median generations".
        """
        trials, found = self.replication if traced else self.reference, []
        for problem, rival in product(list(on) or self.problems, rivals):
            label = f"{problem} against {rival}" if len(rivals) > 1 else problem
            pair = trials(problem, first), trials(problem, rival)
            if isinstance(measure, str):
                found.append(self._contest_by_statistic(measure, label, pair, Subject(problem, first, rival)))
            else:
                subject = Subject(problem, first, rival)
                found.append(Contest(label, measure(pair[0]), measure(pair[1]), subject=subject, measure=name))
        return found

    def _contest_by_statistic(self, name: str, label: str, pair: Sequence[pd.DataFrame], subject: Subject) -> Contest:
        statistic, runs = self.statistics[name], self.protocol.runs
        published = [self.published_value(subject.problem, side, name) for side in (subject.algorithm, subject.rival)]
        used, successful_runs = [name], [math.nan, math.nan]
        if needs_successful_runs(statistic) and (successes := self._published_successes(subject)):
            count_name, successful_runs = successes
            used.append(count_name)
        contest = contest_by(statistic, label, pair, published, runs, successful_runs=successful_runs)
        return contest._replace(subject=subject._replace(statistics=tuple(used)))

    def _published_successes(self, subject: Subject) -> tuple[str, list[float]] | None:
        """Return the name of a published count or rate of successes, and the number of successful runs on each side.

        Return None unless the paper gives both sides at least two successes, which a standard error needs.
        """
        for name in (name for name, statistic in self.statistics.items() if statistic.kind in COUNT_KINDS):
            scale = self.protocol.runs if self.statistics[name].kind == "success_rate" else 1
            values = [self.published_value(subject.problem, side, name) for side in (subject.algorithm, subject.rival)]
            counts: list[float] = [round(value * scale) for value in values if value is not None]
            if len(counts) == 2 and min(counts) >= 2:
                return name, counts
        return None

    def pairings(
        self, measure: Measure | str, pairs: Iterable[tuple[str, str]], on: Sequence[str] = (), name: str = ""
    ) -> list[Contest]:
        """Return the comparisons of several algorithms, each with its own rival."""
        return [
            contest._replace(label=f"{contest.label} ({first} against {rival})")
            for first, rival in pairs
            for contest in self.contests(measure, first, rival, on=on, name=name)
        ]

    @cached_property
    def _published_texts(self) -> dict[tuple[str, str, str], str]:
        return {(row.problem, row.algorithm, row.statistic): row.value for row in self.published.itertuples()}

    def published_value(self, problem: str, algorithm: str, statistic: str) -> float | None:
        text = self._published_texts.get((problem, algorithm, statistic))
        return None if text is None else parse_printed(text).value

    def successes(self, *algorithms: str, on: Iterable[str] = ()) -> dict[str, pd.Series]:
        cells = product(list(on) or self.problems, algorithms)
        return {f"{name} on {problem}": self.reference(problem, name)["success"] for problem, name in cells}

    def printed(self, *statistics: str) -> pd.DataFrame:
        """Return the published numbers by problem and algorithm, with a column for each statistic."""
        rows = self.published[self.published["statistic"].isin(statistics)]
        rows = rows.assign(value=[parse_printed(text).value for text in rows["value"]])
        return rows.pivot_table("value", ["problem", "algorithm"], "statistic", aggfunc="first", sort=False)
