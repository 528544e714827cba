"""A paper's score: the cells that reproduce, the median ratio of the means, and the negative control for both."""

import math
from collections.abc import Sequence

import pandas as pd

from intswarm.analysis.impossible import span_of
from intswarm.analysis.rule import CONSISTENT
from intswarm.analysis.statistics import SPREADS
from intswarm.experiment.protocol import Statistic
from intswarm.inputs.kinds import COUNT_KINDS
from intswarm.inputs.numbers import Printed

# A cell has a row for our trials of its own algorithm and, as the control, one for those of each other algorithm.
CELL_COLUMNS = ["problem", "algorithm", "trials_of", "is_trivial", "cell_verdict", "p_value", "on_the_tail", "factor"]
_BIND_EVERY_RUN = {"mean", "worst", *COUNT_KINDS}


def is_trivial(numbers: Sequence[tuple[Statistic, Printed]], runs: int, optimum: float | None) -> bool:
    """Return whether every published run ends at the optimum and no evaluation count is published.

    Only the published numbers decide this, and not our trials.
    """

    def says_solved(statistic: Statistic, printed: Printed) -> bool:
        if statistic.kind in COUNT_KINDS:
            return printed.value == (runs if statistic.kind == "successes" else 1)
        solved, span = 0 if statistic.kind in SPREADS else optimum, span_of(statistic, printed)
        return statistic.of == "value" and solved is not None and span.low <= solved <= span.high

    binds_every_run = any(statistic.kind in _BIND_EVERY_RUN and statistic.over == "all" for statistic, _ in numbers)
    return binds_every_run and all(says_solved(*number) for number in numbers)


def factor_between(published: float, ours: float, rounding: float = 0.0) -> float:
    """Return the larger of the published and the replicated mean divided by the smaller.

    The ratio is 1 if both means print as 0. Otherwise it is infinite if a mean is not positive or is missing.
    """
    if published <= rounding and ours <= rounding:  # both print as 0
        return 1.0
    return max(published / ours, ours / published) if published > 0 and ours > 0 else math.inf


def own_cells(cells: pd.DataFrame) -> pd.DataFrame:
    return cells[cells["trials_of"] == cells["algorithm"]]


def score_cells(cells: pd.DataFrame) -> dict[str, float]:
    """Return the number of non-trivial cells, how many of them reproduce, and their median ratio of means."""
    scored = cells[~cells["is_trivial"].astype(bool)]
    factors = scored["factor"].dropna()
    return {
        "cells": len(scored),
        "cells_reproduced": int((scored["cell_verdict"] == CONSISTENT).sum()),
        "typical_factor": round(float(factors.median()), 3) if len(factors) else math.nan,
    }


def score_with_control(cells: pd.DataFrame) -> dict[str, float]:
    """Return the score of one configuration, together with its negative control.

    The control has a row for each of the other algorithms, so its count is scaled to the number of scored cells.
    """
    own = own_cells(cells)
    score, wrong = score_cells(own), score_cells(cells.drop(own.index))
    share = wrong["cells_reproduced"] / wrong["cells"] if wrong["cells"] else math.nan
    return score | {
        "wrong_algorithm_cells": round(share * score["cells"], 1),
        "wrong_algorithm_factor": wrong["typical_factor"],
    }
