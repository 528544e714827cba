"""Deciding which discrepancies an experiment explains. docs/verdicts.md gives the rule."""

from collections.abc import Mapping
from typing import Any

import pandas as pd

from intswarm.analysis.findings import EXPLAINED, IMPOSSIBLE, NUMBER, UNEXPLAINED, log_scores, sorts_of
from intswarm.analysis.reading import Reading
from intswarm.analysis.rule import CONSISTENT
from intswarm.analysis.verdicts import judge_paper
from intswarm.experiment.protocol import ExplainingExperiment, Protocol

LEAST_GAIN = 3  # discrepancies resolved minus those created; the price of an experiment's one free choice
COLUMNS = ["experiment", "change", "misses", "mended", "broken", "log_score_gain", "explains"]


def judge_experiment(experiment: ExplainingExperiment, reading: Reading) -> pd.DataFrame:
    """Return the verdicts on the published values that the experiment can affect."""
    lines = [
        row.Index
        for row in reading.published.itertuples()
        if any(
            experiment.covers(row.problem, name) for name in (row.algorithm, reading.statistics[row.statistic].against)
        )
    ]
    return judge_paper(reading, "reconstructed", lines)


def _passes(verdicts: pd.DataFrame) -> pd.Series:
    return (verdicts["verdict"] == CONSISTENT) & (verdicts["finding"] != IMPOSSIBLE)


def weigh(protocol: Protocol, before: pd.DataFrame, after: pd.DataFrame) -> dict[str, Any]:
    """Count the discrepancies that an experiment resolves and creates, and decide whether it explains any.

    The log score has to rise too, so that an experiment cannot explain a discrepancy by only widening the intervals.
    """
    after = after[sorts_of(protocol, after) == NUMBER]
    before = before.loc[after.index]
    missed = before["finding"] == UNEXPLAINED
    mended = int((missed & _passes(after)).sum())
    broken = int((_passes(before) & ~_passes(after)).sum())
    gain = round(float(log_scores(after).sum() - log_scores(before).sum()), 1)
    counts = {"misses": int(missed.sum()), "mended": mended, "broken": broken, "log_score_gain": gain}
    return counts | {"explains": mended - broken >= LEAST_GAIN and gain > 0}


def explained(verdicts: pd.DataFrame, by: Mapping[str, pd.DataFrame]) -> pd.DataFrame:
    """Return the verdicts, with each discrepancy that another configuration resolves marked as explained.

    `by` maps a description of each configuration to its verdicts on the same rows. The note of a discrepancy names the
    first configuration that resolves it.
    """
    verdicts = verdicts.copy()
    for how, again in by.items():
        mended = (verdicts["finding"] == UNEXPLAINED) & verdicts.index.isin(again.index[_passes(again)])
        verdicts.loc[mended, ["finding", "note"]] = EXPLAINED, f"{EXPLAINED}: consistent {how}"
    return verdicts


def with_guesses(protocol: Protocol, verdicts: pd.DataFrame) -> pd.DataFrame:
    def note(row: Any) -> str:
        if row["finding"] != UNEXPLAINED:
            return row["note"]
        parts = [UNEXPLAINED, row["note"]]
        if guess := protocol.guess_at(row):
            parts.append(f"a guess: {guess}")
        return "; ".join(filter(None, parts))

    return verdicts.assign(note=[note(row) for row in verdicts.to_dict("records")])
