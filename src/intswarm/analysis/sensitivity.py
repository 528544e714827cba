"""How a paper's score and claims move when one option does, against how they move when only the seed does."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
import pandas as pd
import scipy

from intswarm.analysis.score import count_verdicts

UNCHANGED = "(none)"  # the option of a run that changes only the seed
LEAST_SD = 0.5  # scores are counts, so a few equal ones do not show that there is no noise


class Outcome(NamedTuple):
    option: str
    value: str
    seed: int
    verdicts: pd.DataFrame
    claims: pd.DataFrame


def compare_outcomes(outcomes: Sequence[Outcome]) -> pd.DataFrame:
    """The score is the consistent values or, for a paper with none to judge, the claims that hold."""
    repeats = pd.concat(outcome.claims for outcome in outcomes if outcome.option == UNCHANGED)
    usual = repeats.groupby("claim")["outcome"].agg(lambda seen: sorted(set(seen)))
    rows = []
    for option, value, seed, verdicts, claims in outcomes:
        counts = count_verdicts(verdicts)
        changes = [
            f"{claim.claim} [{' or '.join(usual[claim.claim])}, now {claim.outcome}]"
            for claim in claims.itertuples()
            if claim.outcome not in usual[claim.claim]
        ]
        scores = {"consistent": counts["consistent"], "comparable": counts["consistent"] + counts["inconsistent"]}
        scores |= {"claims_holding": (claims["outcome"] == "holds").sum(), "claims_changed": len(changes)}
        rows.append({"option": option, "value": value, "seed": seed, **scores, "changed_claims": " ".join(changes)})
    table = pd.DataFrame(rows)
    score = table["consistent" if table["comparable"].any() else "claims_holding"]
    base = score[table["option"] == UNCHANGED]
    noise = (
        scipy.stats.t(len(base) - 1).ppf(0.975) * max(base.std(), LEAST_SD) * np.sqrt(1 + 1 / len(base))
    )  # 95% prediction
    change = score - base.mean()
    table = table.assign(change=change.round(2), noise=round(noise, 2), beyond_noise=change.abs() > noise)
    return table[[*table.columns.drop("changed_claims"), "changed_claims"]]
