"""Judging every row and every cell of a paper's `published.csv`, with the negative control."""

import math
from collections.abc import Iterator, Mapping, Sequence
from typing import Any

import numpy as np
import pandas as pd

from intswarm.analysis import rule
from intswarm.analysis.findings import VERDICT_COLUMNS, finding_of
from intswarm.analysis.impossible import impossible_values, span_of
from intswarm.analysis.joint import judge_cell, noting_the_tail
from intswarm.analysis.reading import Reading
from intswarm.analysis.rule import CONSISTENT, NOT_COMPARABLE, Sample, Verdict
from intswarm.analysis.score import CELL_COLUMNS, factor_between, is_trivial, own_cells
from intswarm.analysis.statistics import SPREADS, summarise
from intswarm.errors import InputError
from intswarm.experiment.protocol import Protocol, Statistic
from intswarm.inputs.kinds import COUNT_KINDS, SUMMARY_KINDS, kinds_with
from intswarm.inputs.numbers import in_context, parse_printed, plain
from intswarm.inputs.published import KEYS

COLUMNS = ["paper", *KEYS, "reading", *VERDICT_COLUMNS]
_IN_UNITS_OF_TRIALS = (*SUMMARY_KINDS, *kinds_with("interval_end"))  # and so printed with similar precision
_IN_JOINT_TEST = (*SUMMARY_KINDS, *COUNT_KINDS)  # the ends of an interval are arithmetic on the mean and the SD


def sample_of(reading: Reading, problem: str, algorithm: str, of: str, over: str) -> Sample:
    trials = reading.reference(problem, algorithm)
    values = np.where(trials["success"] | (over == "all"), trials[of], np.nan)
    floor, ceiling = _limits(reading, problem, of)
    return Sample(values, reading.protocol.runs, floor, over == "all" and bool(trials["success"].all()), ceiling)


def _limits(reading: Reading, problem: str, of: str) -> tuple[float, float]:
    if of != "value":
        return 0.0, math.inf
    ceiling = reading.fact(problem, "ceiling")
    optimum = reading.fact(problem, "optimum")
    return -math.inf if optimum is None else optimum, math.inf if ceiling is None else ceiling


def _measure(reading: Reading, problem: str, name: str) -> Statistic:
    """Return the named statistic, with an interval's half-width converted to true standard errors.

    The conversion is for a paper that divides the SD by the root of the dimension, and not of the number of runs.
    """
    statistic = reading.statistics[name]
    if statistic.root_of == "runs" or (dimension := reading.fact(problem, "dimension")) is None:
        return statistic
    errors = statistic.standard_errors * math.sqrt(reading.protocol.runs / dimension)
    return statistic.model_copy(update={"standard_errors": errors})


def replicated_value(reading: Reading, problem: str, algorithm: str, name: str) -> float | str:
    """Return the named statistic of as many trials as the paper ran, without comparing it with a published value."""
    statistic = _measure(reading, problem, name)
    if statistic.kind in COUNT_KINDS:
        rate = reading.replication(problem, algorithm)["success"].mean()
        return rate if statistic.kind == "success_rate" else rate * reading.protocol.runs
    sample = sample_of(reading, problem, algorithm, statistic.of, statistic.over)
    if statistic.kind == "rank_test":
        rival = sample_of(reading, problem, statistic.against, statistic.of, statistic.over)
        return rule.replicated_sign(sample, rival, statistic.level)
    return float(summarise(sample.replication, statistic)[0])


def _with_numbers(reading: Reading) -> pd.DataFrame:
    """Return the published rows with their `Statistic` as `measure`, and their `Printed` value as `number`.

    `number` is None for the sign of a test, and for a value that is not comparable.
    """
    rows = reading.published
    measures = [_measure(reading, row.problem, row.statistic) for row in rows.itertuples()]
    rows = rows.assign(measure=pd.Series(measures, rows.index, dtype=object))
    peers: dict[tuple[str, str], dict[int, str]] = {}
    for row in rows.itertuples():
        if row.measure.kind in _IN_UNITS_OF_TRIALS:
            peers.setdefault((row.table, row.measure.of), {})[row.Index] = row.value
    found = {
        line: number for texts in peers.values() for line, number in zip(texts, in_context(texts.values()), strict=True)
    }
    others = rows[[measure.kind in ("setting", *COUNT_KINDS) for measure in rows["measure"]]]
    found |= {line: parse_printed(text) for line, text in others["value"].items()}
    return rows.assign(number=pd.Series([found.get(line) for line in rows.index], rows.index, dtype=object))


class _Problem:
    """Judges the rows of one problem. Each sample keeps its simulation, which serves several rows."""

    def __init__(self, reading: Reading, name: str) -> None:
        self.reading, self.name = reading, name
        self._samples: dict[tuple[str, str, str], Sample] = {}
        self._verdicts: dict[tuple[str, int], Verdict] = {}

    def sample(self, algorithm: str, statistic: Statistic) -> Sample:
        if (key := (algorithm, statistic.of, statistic.over)) not in self._samples:
            self._samples[key] = sample_of(self.reading, self.name, *key)
        return self._samples[key]

    def judge_number(self, algorithm: str, row: Any) -> Verdict:
        """Judge a published number against the given algorithm's trials, which may be another algorithm's."""
        if (key := (algorithm, row.Index)) not in self._verdicts:
            statistic, runs = row.measure, self.reading.protocol.runs
            if statistic.kind in COUNT_KINDS:
                successes = self.reading.reference(self.name, algorithm)["success"].to_numpy()
                verdict = rule.judge_successes(successes, runs, row.number, as_rate=statistic.kind == "success_rate")
            else:
                verdict = rule.judge_statistic(self.sample(algorithm, statistic), statistic, row.number)
            self._verdicts[key] = verdict
        return self._verdicts[key]

    def judge(self, row: Any) -> Verdict:
        statistic = row.measure
        if statistic.kind == "not_comparable":
            return Verdict(note=statistic.reason)
        if statistic.kind == "rank_test":
            # In one order, so that the two halves of a symmetric matrix get one verdict.
            first, second = (self.sample(name, statistic) for name in sorted([row.algorithm, statistic.against]))
            return rule.judge_rank_test(first, second, statistic.level, plain(row.value))
        if statistic.kind == "setting":
            if (ours := self.reading.fact(self.name, row.statistic)) is None:
                path = self.reading.protocol.path
                raise InputError(f"{path}: statistics.{row.statistic}: {self.name} has no such setting")
            return rule.judge_setting(ours, row.number)
        return self.judge_number(row.algorithm, row)

    def wrong_algorithm_share(self, row: Any, algorithms: list[str]) -> float:
        """Return the share of the other algorithms whose trials are also consistent with this number."""
        others = [name for name in algorithms if name != row.algorithm]
        if not others or row.number is None or row.measure.kind == "setting":
            return math.nan
        return float(np.mean([self.judge_number(name, row).verdict == CONSISTENT for name in others]))

    def factor(self, algorithm: str, rows: Sequence[Any]) -> float:
        """Return the ratio, larger over smaller, between a cell's published mean and the algorithm's mean.

        The means are of the function evaluations if the paper gives those, and otherwise of the error.
        """
        means = {row.measure.of: row for row in rows if row.measure.kind == "mean"}
        if (row := means.get("counted") or means.get("value")) is None:
            return math.nan
        if math.isinf((sample := self.sample(algorithm, row.measure)).floor):
            return math.nan  # with no known optimum, there is no error
        ours = sample.seen.mean() if len(sample.seen) else math.nan
        rounding = max(rule.printing_allowance(row.measure, row.number))
        return factor_between(row.number.value - sample.floor, ours - sample.floor, rounding)

    def judge_cell(self, algorithm: str, rows: Sequence[Any], impossible: Mapping[int, str]) -> dict[str, Any]:
        """Judge a cell against the given algorithm's trials, and return its `CELL_COLUMNS` and `tail_lines`.

        `tail_lines` are the lines of the numbers that pass only because of the extrapolated tail.
        """
        verdicts = [self.judge_number(algorithm, row) for row in rows]
        cell = judge_cell(verdicts, is_impossible=any(row.Index in impossible for row in rows))
        numbers, optimum = [(row.measure, row.number) for row in rows], self.reading.fact(self.name, "optimum")
        return {
            "problem": self.name,
            "algorithm": rows[0].algorithm,
            "trials_of": algorithm,
            "is_trivial": is_trivial(numbers, self.reading.protocol.runs, optimum),
            "cell_verdict": cell.verdict,
            "p_value": cell.p_value,
            "on_the_tail": bool(cell.on_the_tail),
            "factor": self.factor(algorithm, rows),
            "tail_lines": [rows[k].Index for k in cell.on_the_tail],
        }


def _impossible(reading: Reading, rows: pd.DataFrame) -> Iterator[tuple[int, str]]:
    """Yield the line and the reason of each published number that is arithmetically impossible."""
    samples: dict[tuple[str, ...], dict[str, Any]] = {}
    for row in rows.itertuples():
        if row.measure.kind in SUMMARY_KINDS and row.number:
            key = (row.problem, row.measure.of, row.measure.over, row.algorithm, row.table)
            samples.setdefault(key, {})[row.measure.kind] = row
    for (problem, of, over, *_), cell in samples.items():
        if over != "all":  # the bounds on a spread need the number of runs
            cell = {kind: row for kind, row in cell.items() if kind not in SPREADS}
        spans = {kind: span_of(row.measure, row.number) for kind, row in cell.items()}
        faults = impossible_values(spans, reading.protocol.runs, *_limits(reading, problem, of))
        yield from ((cell[kind].Index, fault) for kind, fault in faults.items())


def impossible_rows(reading: Reading) -> pd.DataFrame:
    """Return the published rows that are arithmetically impossible, each with its `reason`."""
    reasons = pd.Series(dict(_impossible(reading, _with_numbers(reading))), dtype=str).sort_index()
    return reading.published.loc[reasons.index].assign(reason=reasons)


def _with_cell_verdicts(verdicts: pd.DataFrame, cells: pd.DataFrame) -> pd.DataFrame:
    """Add the column `cell_verdict`, which is `not comparable` for a row in no judged cell, such as a setting."""
    found = {(cell.problem, cell.algorithm): cell.cell_verdict for cell in cells.itertuples()}
    keys = zip(verdicts["problem"], verdicts["algorithm"], strict=True)
    return verdicts.assign(cell_verdict=[found.get(key, NOT_COMPARABLE) for key in keys])


def with_blank_cells(protocol: Protocol, verdicts: pd.DataFrame, name: str) -> pd.DataFrame:
    """Add a row for each value that the paper leaves blank or dashed, in its place."""
    blanks = protocol.transcribed.drop(protocol.published.index).rename(columns={"value": "published"})
    if blanks.empty:
        return verdicts
    verdict = Verdict(note=rule.NO_NUMBER)
    blanks = blanks.assign(paper=protocol.key, reading=name, **verdict._asdict() | finding_of(verdict))
    return pd.concat([verdicts, _with_cell_verdicts(blanks, verdicts)]).loc[protocol.transcribed.index]


def judge_numbers_and_cells(
    reading: Reading, name: str, lines: Any = slice(None), *, control: bool = False
) -> tuple[pd.DataFrame, pd.DataFrame]:
    """Return the table of `judge_paper`, and a table with `CELL_COLUMNS` for each comparable cell."""
    rows = _with_numbers(reading)
    impossible, judged, found = dict(_impossible(reading, rows)), {}, []
    for problem_name, group in rows.loc[lines].groupby("problem", sort=False):
        problem = _Problem(reading, problem_name)
        controls = [algorithm for algorithm in group["algorithm"].unique() if algorithm and control]
        tested: dict[str, list[Any]] = {}
        for row in group.itertuples():
            verdict = problem.judge(row)
            judged[row.Index] = verdict._asdict() | finding_of(verdict, impossible.get(row.Index, ""))
            judged[row.Index]["wrong_algorithm_share"] = problem.wrong_algorithm_share(row, controls)
            if row.measure.kind in _IN_JOINT_TEST:
                tested.setdefault(row.algorithm, []).append(row)
        for algorithm, cell in tested.items():
            found += [problem.judge_cell(trials_of, cell, impossible) for trials_of in controls or [algorithm]]
    cells = pd.DataFrame(found, columns=[*CELL_COLUMNS, "tail_lines"])
    for line in own_cells(cells)["tail_lines"].explode().dropna():
        judged[line]["note"] = noting_the_tail(judged[line]["note"])
    rows = rows.loc[lines].rename(columns={"value": "published"}).assign(paper=reading.protocol.key, reading=name)
    verdicts = _with_cell_verdicts(rows.join(pd.DataFrame.from_dict(judged, orient="index")), own_cells(cells))
    return verdicts.reindex(columns=[*COLUMNS, "log_score", "wrong_algorithm_share"]), cells[CELL_COLUMNS]


def judge_paper(reading: Reading, name: str, lines: Any = slice(None), *, control: bool = False) -> pd.DataFrame:
    """Return the verdicts on the given lines of published.csv, or on all lines.

    The table has `COLUMNS`, `log_score` and `wrong_algorithm_share`, which is computed only with `control`.
    """
    return judge_numbers_and_cells(reading, name, lines, control=control)[0]
