"""Counting verdicts."""

import pandas as pd

from intswarm.analysis.rule import ALPHA, CONSISTENT, INCONSISTENT, NOT_COMPARABLE, UNINFORMATIVE


def count_verdicts(verdicts: pd.DataFrame) -> dict[str, float]:
    """The uninformative are among the consistent. A true reading would miss 1% of the other comparable values."""
    consistent, inconsistent = (int((verdicts["verdict"] == kind).sum()) for kind in (CONSISTENT, INCONSISTENT))
    uninformative = int(verdicts["note"].str.startswith(UNINFORMATIVE).sum())
    return {
        "values": len(verdicts),
        "consistent": consistent,
        "uninformative": uninformative,
        "inconsistent": inconsistent,
        "not_comparable": int((verdicts["verdict"] == NOT_COMPARABLE).sum()),
        "chance_misses": round(ALPHA * (consistent + inconsistent - uninformative), 1),
    }


def scoreboard(verdicts: pd.DataFrame) -> pd.DataFrame:
    groups = verdicts.groupby(["paper", "reading"], sort=False)
    return pd.DataFrame(
        {"paper": paper, "reading": reading, **count_verdicts(rows)} for (paper, reading), rows in groups
    )
