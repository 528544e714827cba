"""Classifying verdicts into findings, such as reproduced or unexplained, and counting the findings."""

import math
from collections.abc import Mapping

import pandas as pd

from intswarm.analysis.rule import CONSISTENT, LEAST_CHANCE, NOT_COMPARABLE, UNINFORMATIVE, Verdict
from intswarm.experiment.protocol import Protocol

IMPOSSIBLE, REPRODUCED, EXPLAINED, UNEXPLAINED = "impossible", "reproduced", "explained", "unexplained"
FINDINGS = (REPRODUCED, UNINFORMATIVE, EXPLAINED, UNEXPLAINED, IMPOSSIBLE, NOT_COMPARABLE)
TESTED = (REPRODUCED, EXPLAINED, UNEXPLAINED)  # the findings of numbers that really test an implementation
MISSES = (EXPLAINED, UNEXPLAINED, IMPOSSIBLE)
VERDICT_COLUMNS = ["published", "replicated", "low", "high", "p_value", "verdict", "note", "finding", "cell_verdict"]
NUMBER, SIGN, SETTING = "number", "sign", "setting"


def finding_of(verdict: Verdict, impossible: str = "") -> dict[str, str]:
    """Return the columns `note` and `finding` of a verdict, before any experiment has explained a discrepancy."""
    if verdict.verdict == NOT_COMPARABLE:
        return {"note": verdict.note, "finding": NOT_COMPARABLE}
    if impossible:
        return {"note": f"{IMPOSSIBLE}: {impossible}", "finding": IMPOSSIBLE}
    if verdict.verdict == CONSISTENT:
        return {"note": verdict.note, "finding": UNINFORMATIVE if verdict.is_uninformative else REPRODUCED}
    return {"note": verdict.note, "finding": UNEXPLAINED}


def sorts_of(protocol: Protocol, verdicts: pd.DataFrame) -> pd.Series:
    """Return, for each row of verdicts, whether it is a measured number, the sign of a test, or a setting."""
    sorts: Mapping[str, str] = {"rank_test": SIGN, "setting": SETTING}
    by_name = {name: sorts.get(str(statistic["kind"]), NUMBER) for name, statistic in protocol.statistics.items()}
    return verdicts["statistic"].map(by_name)


def count_findings(verdicts: pd.DataFrame) -> dict[str, int]:
    return {finding: int((verdicts["finding"] == finding).sum()) for finding in FINDINGS}


def reproduced_share(verdicts: pd.DataFrame) -> float:
    """Return the share of reproduced numbers among those with a finding in `TESTED`, or NaN if none has."""
    return float((verdicts.loc[verdicts["finding"].isin(TESTED), "finding"] == REPRODUCED).mean())


def score(protocol: Protocol, verdicts: pd.DataFrame) -> dict[str, float]:
    """Return the counts and scores of one configuration's verdicts.

    The findings, the shares and the log score cover only the measured numbers, and not the signs and settings.
    """
    sorts = sorts_of(protocol, verdicts)
    numbers = verdicts[sorts == NUMBER]
    scores: dict[str, float] = {name.replace(" ", "_"): count for name, count in count_findings(numbers).items()}
    for sort in (SIGN, SETTING):
        scores[f"{sort}s"] = int((sorts == sort).sum())
        scores[f"{sort}s_consistent"] = int(((sorts == sort) & (verdicts["verdict"] == CONSISTENT)).sum())
    return scores | {
        "log_score": round(log_scores(numbers).sum(), 1),
        "reproduced_share": round(reproduced_share(numbers), 3),
        "wrong_algorithm_share": round(numbers.loc[numbers["finding"].isin(TESTED), "wrong_algorithm_share"].mean(), 3),
    }


def log_scores(numbers: pd.DataFrame) -> pd.Series:
    """Return the log score of each number, with 0 for a number that has no score.

    An impossible number gets the lowest score, so that no configuration gains by predicting it or ruling it out.
    """
    return numbers["log_score"].mask(numbers["finding"] == IMPOSSIBLE, math.log(LEAST_CHANCE)).fillna(0.0)
