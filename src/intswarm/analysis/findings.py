"""What each verdict amounts to, and how many there are of each kind."""

import math
from collections.abc import Mapping

import pandas as pd

from intswarm.analysis.rule import CONSISTENT, LEAST_CHANCE, NOT_COMPARABLE, UNINFORMATIVE, Verdict
from intswarm.experiment.protocol import Protocol

IMPOSSIBLE, REPRODUCED, EXPLAINED, UNEXPLAINED = "impossible", "reproduced", "explained", "unexplained"
FINDINGS = (REPRODUCED, UNINFORMATIVE, EXPLAINED, UNEXPLAINED, IMPOSSIBLE, NOT_COMPARABLE)
TESTED = (REPRODUCED, EXPLAINED, UNEXPLAINED)  # the findings of numbers that really put a reading to the test
MISSES = (EXPLAINED, UNEXPLAINED, IMPOSSIBLE)
VERDICT_COLUMNS = ["published", "replicated", "low", "high", "p_value", "verdict", "note", "finding", "cell_verdict"]
NUMBER, SIGN, SETTING = "number", "sign", "setting"


def finding_of(verdict: Verdict, impossible: str = "") -> dict[str, str]:
    """The columns `note` and `finding`, before any experiment has explained a miss."""
    if verdict.verdict == NOT_COMPARABLE:
        return {"note": verdict.note, "finding": NOT_COMPARABLE}
    if impossible:
        return {"note": f"{IMPOSSIBLE}: {impossible}", "finding": IMPOSSIBLE}
    if verdict.verdict == CONSISTENT:
        return {"note": verdict.note, "finding": UNINFORMATIVE if verdict.is_uninformative else REPRODUCED}
    return {"note": verdict.note, "finding": UNEXPLAINED}


def sorts_of(protocol: Protocol, verdicts: pd.DataFrame) -> pd.Series:
    """Whether each row is a measured number, the sign of a test, or a setting."""
    sorts: Mapping[str, str] = {"rank_test": SIGN, "setting": SETTING}
    by_name = {name: sorts.get(str(statistic["kind"]), NUMBER) for name, statistic in protocol.statistics.items()}
    return verdicts["statistic"].map(by_name)


def count_findings(verdicts: pd.DataFrame) -> dict[str, int]:
    return {finding: int((verdicts["finding"] == finding).sum()) for finding in FINDINGS}


def reproduced_share(verdicts: pd.DataFrame) -> float:
    """Of the numbers that test the reading; NaN if there are none."""
    return float((verdicts.loc[verdicts["finding"].isin(TESTED), "finding"] == REPRODUCED).mean())


def score(protocol: Protocol, verdicts: pd.DataFrame) -> dict[str, float]:
    """Of one reading. Findings, shares and the log score are of the measured numbers alone."""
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
    """An impossible number gets the lowest score, so no reading gains by predicting it or ruling it out."""
    return numbers["log_score"].mask(numbers["finding"] == IMPOSSIBLE, math.log(LEAST_CHANCE)).fillna(0.0)
