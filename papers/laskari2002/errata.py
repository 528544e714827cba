"""Errors in the print."""

from collections.abc import Mapping
from itertools import product
from typing import Any

import numpy as np

from intswarm.analysis.errata import Erratum, Shown
from intswarm.analysis.grounds import Grounds
from intswarm.engine.run import Limits
from intswarm.experiment.trial import solve
from intswarm.problems import find_problem

Readings = Mapping[str, Grounds]
RUNS, BUDGET = 30, 25_000


def constriction(readings: Readings) -> Shown:
    printed, other = (grounds.evidence.reference("F1_d30", "PSO-Co")["success"] for grounds in readings.values())
    published = readings["printed"].printed("successes").loc["F1_d30", "PSO-Co"].item()
    evidence = (
        f"PSO-Co solves F1 in 30 dimensions in {printed.sum()} of {len(printed)} runs as printed, and in {other.sum()}"
        " with the velocity constricted."
    )
    return Shown(printed.mean() < 0.1 and published == RUNS, f"{evidence} Table I has {published:.0f} of {RUNS}.")


def one_sided_limit(_: Readings) -> Shown:
    def solved(clamp: str) -> int:
        options: dict[str, Any] = {
            "size": 50,
            "inertia": 1,
            "constriction": 0.729,
            "cognitive": 2,
            "social": 2,
            "max_velocity": 4,
        }
        options |= {"walls": "none", "rounding": "half_even", "initial_velocity": "box", "clamp": clamp}
        limits = Limits(evaluations=BUDGET, target=0)
        runs = (
            solve("pso", find_problem("integer.f1_d15"), limits, np.random.default_rng(k), options) for k in range(RUNS)
        )
        return sum(run.state["best_value"] == 0 for run in runs)

    above, both = solved("above_only"), solved("both_sides")
    evidence = (
        f"With the velocity constricted, PSO-Co solves F1 in 15 dimensions in {above} of {RUNS} runs under that rule"
    )
    return Shown(above < both / 2, f"{evidence}, and in {both} with the limit on both sides.")


def cut_means(readings: Readings) -> Shown:
    """A swarm's count is a multiple of its size, so the mean of 30 counts is a multiple of size / 30."""
    grounds = readings["printed"]
    means = grounds.printed("mean")["mean"].drop("BB", level="algorithm")
    steps = np.array([grounds.evidence.fact(problem, "swarm_size") / RUNS for problem, _ in means.index])
    excess = np.ceil((means - 0.05) / steps) * steps - means
    cut = int(excess.between(0.05, 0.1).sum())
    return Shown(
        cut > 0, f"{cut} of the {len(means)} means of swarms are possible only if cut off, as 692.6 is for 692.67."
    )


def median_over_budget(readings: Readings) -> Shown:
    cell = readings["printed"].printed("successes", "median").loc["F1_d25", "BB"]
    evidence = (
        f"{cell['successes']:.0f} of {RUNS} runs succeed within {BUDGET}, yet the median is {cell['median']:.0f}."
    )
    return Shown(cell["successes"] > RUNS / 2 and cell["median"] > BUDGET, evidence)


def spread_too_small(readings: Readings) -> Shown:
    successes, mean, sd = (
        readings["printed"].printed("successes", "mean", "sd").loc["F1_d30", "BB"][["successes", "mean", "sd"]]
    )
    least = (mean - BUDGET) * np.sqrt(successes * RUNS / (RUNS - successes) / (RUNS - 1))
    evidence = (
        f"With {successes:.0f} runs within {BUDGET} and a mean of {mean}, the SD is at least {least:.0f}; {sd} is"
        " printed."
    )
    return Shown(sd < least, evidence)


def other_minimisers(_: Readings) -> Shown:
    found = {}
    for name in ("f4", "f6"):
        problem = find_problem(f"integer.{name}")
        found[name] = [x for x in product(range(-100, 101), repeat=2) if problem.at(x)[0] == problem.optimum]
    evidence = "; ".join(f"{name.upper()} is least at {', '.join(map(str, points))}" for name, points in found.items())
    return Shown(min(map(len, found.values())) > 1, f"By enumeration, {evidence}.")


ERRATA = [
    Erratum("Eq. 3", "Constricting the step and not the velocity cannot give Table I.", constriction),
    Erratum("Section II", "The velocity limit is stated for positive velocities only.", one_sided_limit),
    Erratum("Tables I and II", "Means are cut off at the last digit, not rounded.", cut_means),
    Erratum(
        "Table I, BB on F1 in 25 dimensions", "The median and the successes contradict the budget.", median_over_budget
    ),
    Erratum(
        "Table I, BB on F1 in 30 dimensions", "The SD is too small for the mean and the successes.", spread_too_small
    ),
    Erratum("Test problems 4 and 6", "One solution is given where there are several.", other_minimisers),
]
