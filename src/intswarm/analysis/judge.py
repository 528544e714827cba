"""Our verdicts, on trials and published numbers that a user brings. docs/judge.md is the manual."""

from pathlib import Path
from typing import Any, NamedTuple

import pandas as pd

from intswarm.analysis.rule import Sample, Verdict, judge_statistic, judge_successes
from intswarm.errors import InputError
from intswarm.experiment.protocol import Statistic, reference_size
from intswarm.inputs.numbers import Printed, parse_printed
from intswarm.inputs.published import read_published
from intswarm.inputs.sheet import folded
from intswarm.inputs.trials import read_foreign_trials

KEYS = ["problem", "algorithm", "statistic"]
KINDS = ("mean", "sd", "median", "best", "worst", "successes")
_SYNONYMS = {"std": "sd", "stdev": "sd", "st.d.": "sd", "average": "mean", "success": "successes"}
MAX_RUNS = 10_000


class Judgement(NamedTuple):
    verdicts: pd.DataFrame
    warnings: list[str]


def _parse(row: Any, runs: int) -> tuple[str, Printed]:
    kind = _SYNONYMS.get(folded(row.statistic), folded(row.statistic))
    if kind not in KINDS:
        raise InputError(f"the statistic must be one of {', '.join(KINDS)} (got {row.statistic!r})")
    printed = parse_printed(row.value)
    if kind != "successes" and printed.out_of is not None:
        raise InputError(f"{row.value!r} is a count of successes, but the statistic is {kind}")
    if kind == "successes" and (
        printed.out_of not in (None, runs) or printed.value % 1 or not 0 <= printed.value <= runs
    ):
        raise InputError(f"{row.value!r} is not a count of successes out of {runs} runs")
    return kind, printed


def _verdict(trials: pd.DataFrame, sample: Sample, kind: str, printed: Printed, maximize: bool) -> Verdict:
    if (len(trials) if kind == "successes" else trials["value"].count()) < 2:
        return Verdict(note="fewer than two trials have this quantity")
    if kind == "successes":
        if "success" not in trials:
            return Verdict(note="the trials have no column `success`")
        return judge_successes(trials["success"].to_numpy(), sample.runs, printed._replace(unit=1.0))
    kind = {"best": "worst", "worst": "best"}.get(kind, kind) if maximize else kind
    return judge_statistic(sample, Statistic.model_validate({"kind": kind}), printed)


def judge_files(trials_path: Path, published_path: Path, runs: int, *, maximize: bool = False) -> Judgement:
    if not 2 <= runs <= MAX_RUNS:
        raise InputError(f"--runs: must be from 2 to {MAX_RUNS} (got {runs})")
    published, parsed = read_published(published_path, {}, KEYS), {}
    for row in published.itertuples():
        try:
            parsed[row.Index] = _parse(row, runs)
        except InputError as error:
            raise InputError(f"{published_path}, line {row.Index}: {error}") from None
    trials = read_foreign_trials(trials_path)
    cells, warnings = dict(iter(_by_cell(trials))), []
    verdicts: dict[int, Verdict] = {}
    for key, rows in _by_cell(published):
        name = f"{rows['algorithm'].iloc[0]!r} on {rows['problem'].iloc[0]!r}"
        if (cell := cells.pop(key, None)) is None:
            warnings += [f"{published_path}, line {line}: no trials of {name}" for line in rows.index]
            verdicts |= dict.fromkeys(rows.index, Verdict(note="no trials match this row"))
            continue
        if (count := cell["value"].count() or len(cell)) < reference_size(runs):
            warnings.append(f"too few trials of {name}: {count}, where the rule wants {reference_size(runs)}")
        if missing := cell["value"].isna().sum():
            warnings.append(f"{missing} failed trials of {name} have no value, and count only towards the successes")
        sample = Sample(cell["value"].to_numpy(), runs)
        verdicts |= {line: _verdict(cell, sample, *parsed[line], maximize) for line in rows.index}
    for cell in cells.values():
        name = f"{cell['algorithm'].iloc[0]!r} on {cell['problem'].iloc[0]!r}"
        warnings.append(
            f"{trials_path}, line {cell.index[0]}: nothing is published for the {len(cell)} trials of {name}"
        )
    judged = pd.DataFrame([verdicts[line] for line in published.index], published.index)
    return Judgement(published.rename(columns={"value": "published"}).join(judged), warnings)


def _by_cell(rows: pd.DataFrame) -> Any:
    return rows.groupby([rows["problem"].map(folded), rows["algorithm"].map(folded)], sort=False)
