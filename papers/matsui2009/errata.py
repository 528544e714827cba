"""Errors in the print."""

import numpy as np
import pandas as pd

from intswarm.algorithms.rpsodinlip import RpsoOptions, inertia_at
from intswarm.analysis.errata import Erratum, Readings, Shown
from intswarm.engine.run import Limits
from intswarm.experiment.trial import solve
from intswarm.problems import find_problem
from papers.matsui2009.orderings import LOOP, PLAIN


def _column(readings: Readings, table: str, algorithm: str) -> pd.Series:
    rows = readings["printed"].published
    return rows[(rows["table"] == table) & (rows["algorithm"] == algorithm)].set_index("statistic")["value"]


def repeated_column(readings: Readings) -> Shown:
    second = _column(readings, "II", LOOP)
    plain, loop = (int((second == _column(readings, "I", name)).sum()) for name in (PLAIN, LOOP))
    evidence = f"Of its {len(second)} numbers, {plain} equal Table I's without the loop, and {loop} those with it."
    return Shown(plain > loop, f"{evidence} Swapped headers in Table I would explain this.")


def inferior_best(readings: Readings) -> Shown:
    plain, loop = (float(_column(readings, "I", name)["best"]) for name in (PLAIN, LOOP))
    return Shown(loop > plain, f"The problem is a maximisation, and Table I has {loop} with the loop against {plain}.")


def falling_inertia(_: Readings) -> Shown:
    options = RpsoOptions.model_validate({"late_inertia": "falling"})
    last = inertia_at(1.0, options.record)
    return Shown(
        last < options.final_inertia,
        f"From {options.inertia} to a final {options.final_inertia}, it ends at {last:.2f}.",
    )


def second_move(_: Readings) -> Shown:
    def evaluations(escape_move: str) -> int:
        options = {
            "size": 10,
            "stall": 1,
            "escape": 1000,
            "escape_move": escape_move,
            "intensification": False,
            "secession": 0,
        }
        run = solve(
            "rpsodinlip", find_problem("integer.f6"), Limits(generations=1000), np.random.default_rng(0), options
        )
        return run.state["evaluations"]

    ratio = evaluations("as_well") / evaluations("instead")
    return Shown(
        ratio > 1.5,
        f"Followed to the letter, a stalled swarm visits {ratio:.1f} times as many points as section IV-B has it do.",
    )


ERRATA = [
    Erratum("Table II", "The column with the loop repeats Table I's column without it.", repeated_column),
    Erratum("Section IV-A", "The best value with the loop is called inferior, but is the higher one.", inferior_best),
    Erratum("Eq. 4", "The inertia passes its final value after three quarters of the run.", falling_inertia),
    Erratum("Steps 3 and 8", "A particle moves twice in a generation, the second time without repair.", second_move),
]
