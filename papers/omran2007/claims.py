"""What the abstract, section V and the conclusion say of the results."""

import numpy as np
import pandas as pd

from intswarm.analysis.claims import Better, Claims, Similar, untestable
from intswarm.analysis.curves import curves
from intswarm.analysis.grounds import Contest, Grounds, Measure, final_value
from intswarm.analysis.statistics import Array

OTHERS = ("PSO", "DE", "BBExp")
SMALL = ("F1_d5", "F2", "F3", "F4", "F5", "F6_d5")


def generations_until(column: str, level: float) -> Measure:
    def measure(trials: pd.DataFrame) -> Array:
        reached = curves(trials, column) <= level
        return np.where(reached.any(axis=1), reached.argmax(axis=1), np.inf)

    return measure


def first_hit(trials: pd.DataFrame) -> Array:
    return np.where(trials["success"], trials["hit_at"], np.inf)


def racing(grounds: Grounds, first: str, column: str, level: float) -> list[Contest]:
    rivals = [name for name in grounds.evidence.protocol.algorithms if name != first]
    return grounds.contests(generations_until(column, level), first, *rivals, on=["F1_d30"], traced=True)


def stuck_early(grounds: Grounds) -> Better:
    """A run that ends short of the optimum stalled at its last improvement; one that gets there never did."""

    def stalled_at(trials: pd.DataFrame) -> Array:
        return np.where(trials["success"], np.inf, curves(trials, "trace_value").argmin(axis=1))

    return Better(grounds.contests(stalled_at, "BB", *OTHERS, on=["F1_d30"], traced=True))


CLAIMS: Claims = {
    "On the small problems, all four algorithms are equally accurate.": lambda g: Similar(
        g.contests(final_value, "BBExp", "PSO", "DE", "BB", on=SMALL)
    ),
    "On the small problems, all four reach the optimum about equally fast.": lambda g: Similar(
        g.contests(first_hit, "BBExp", "PSO", "DE", "BB", on=SMALL)
    ),
    "On F1 in 30 dimensions, BBExp ends significantly lower than each of the others.": lambda g: Better(
        g.contests(final_value, "BBExp", "PSO", "DE", "BB", on=["F1_d30"])
    ),
    "On F1 in 15 and 30 dimensions, each of the others ends lower than BB.": lambda g: Better(
        g.pairings(final_value, [(other, "BB") for other in OTHERS], ["F1_d15", "F1_d30"])
    ),
    "On F1 in 30 dimensions, BBExp converges fastest (measured to a value of 100).": lambda g: Better(
        racing(g, "BBExp", "trace_value", 100)
    ),
    "On F1 in 30 dimensions, BBExp gets to good solutions fastest (measured to a value of 5).": lambda g: Better(
        racing(g, "BBExp", "trace_value", 5)
    ),
    "BB stalls short of the optimum sooner than the others.": stuck_early,
    "BB loses its diversity first (measured to a diversity of 0.5).": lambda g: Better(
        racing(g, "BB", "trace_diversity", 0.5)
    ),
    "BBExp needs no tuning, while PSO and DE depend on their parameters.": untestable(
        "The paper runs one setting of each, so it gives no experiment to repeat."
    ),
}
