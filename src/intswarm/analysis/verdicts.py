"""A verdict for every row of a paper's `published.csv`."""

from collections.abc import Callable, Mapping
from functools import lru_cache, partial
from typing import Any

import numpy as np
import pandas as pd

from intswarm.analysis import rule
from intswarm.analysis.evidence import Evidence
from intswarm.analysis.rule import INCONSISTENT, Sample, Verdict
from intswarm.errors import InputError
from intswarm.experiment.protocol import Protocol, Statistic
from intswarm.inputs.numbers import parse_printed, plain
from intswarm.inputs.published import KEYS

COLUMNS = ["paper", *KEYS, "reading", "published", *Verdict._fields]
NO_KNOWN_CAUSE = "No cause is known."


def sample_of(evidence: Evidence, problem: str, algorithm: str, of: str, over: str) -> Sample:
    trials = evidence.reference(problem, algorithm)
    values = np.where(trials["success"] | (over == "all"), trials[of], np.nan)
    floor = evidence.fact(problem, "optimum") if of == "value" else 0.0
    return Sample(values, evidence.protocol.runs, floor, never_failed=over == "all" and bool(trials["success"].all()))


def _judge_row(evidence: Evidence, row: dict[str, Any], statistic: Statistic, sample: Callable[..., Sample]) -> Verdict:
    problem, algorithm = row["problem"], row["algorithm"]
    if statistic.kind == "not_comparable":
        return Verdict(note=statistic.reason)
    if statistic.kind == "rank_test":
        # In one order, so that the two halves of a symmetric matrix get one verdict.
        first, second = (
            sample(problem, a, statistic.of, statistic.over) for a in sorted([algorithm, statistic.against])
        )
        return rule.judge_rank_test(first, second, statistic.level, plain(row["value"]))
    published = parse_printed(row["value"])
    if statistic.kind == "setting":
        if (ours := evidence.fact(problem, row["statistic"])) is None:
            raise InputError(f"{evidence.protocol.path}: statistics.{row['statistic']}: {problem} has no such setting")
        return rule.judge_setting(ours, published)
    if statistic.kind in ("successes", "success_rate"):
        successes, as_rate = evidence.reference(problem, algorithm)["success"], statistic.kind == "success_rate"
        if as_rate:  # a rate printed as 1 is every run, and not anything above 0.5
            published = published._replace(unit=min(published.unit, 0.01))
        return rule.judge_successes(successes.to_numpy(), evidence.protocol.runs, published, as_rate=as_rate)
    return rule.judge_statistic(sample(problem, algorithm, statistic.of, statistic.over), statistic, published)


def cause_of(protocol: Protocol, row: Mapping[str, Any]) -> str:
    return next((cause.cause for cause in protocol.causes if cause.covers(row)), NO_KNOWN_CAUSE)


def judge_paper(evidence: Evidence, published: pd.DataFrame, reading: str) -> pd.DataFrame:
    protocol = evidence.protocol
    statistics = protocol.statistics_under(evidence.choices)
    sample = lru_cache(maxsize=6)(partial(sample_of, evidence))  # a sample keeps its simulation
    rows = []
    for row in published.to_dict("records"):
        verdict = _judge_row(evidence, row, statistics[row["statistic"]], sample)
        row |= {"paper": protocol.key, "reading": reading, "published": row["value"], **verdict._asdict()}
        if verdict.verdict == INCONSISTENT:
            cause = cause_of(protocol, row)
            row["note"] = f"{verdict.note.capitalize()}. {cause}" if verdict.note else cause
        rows.append(row)
    return pd.DataFrame(rows, columns=COLUMNS)
