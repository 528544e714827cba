"""Errors in the print."""

from itertools import product

import numpy as np

from intswarm.analysis.errata import Erratum, Readings, Shown
from intswarm.analysis.rule import INCONSISTENT
from intswarm.problems import find_problem
from intswarm.workflow.rerun import rerun_cell

RUNS, BUDGET = 30, 25_000


def constriction(readings: Readings) -> Shown:
    printed, other = (grounds.evidence.reference("F1_d30", "PSO-Co")["success"] for grounds in readings.values())
    published = readings["printed"].printed("successes").loc["F1_d30", "PSO-Co"].item()
    evidence = (
        f"PSO-Co solves F1 in 30 dimensions in {printed.sum()} of {len(printed)} runs as printed, and in {other.sum()}"
        " with the velocity constricted."
    )
    return Shown(printed.mean() < 0.1 and published == RUNS, f"{evidence} Table I has {published:.0f} of {RUNS}.")


def one_sided_limit(readings: Readings) -> Shown:
    folder = readings["printed"].evidence.protocol.path.parent
    above, both = (
        rerun_cell(folder, "F1_d5", "PSO-Co", seed=0, clamp=clamp).set_index("statistic").loc["mean"]
        for clamp in ("above_only", "both_sides")
    )
    evidence = (
        f"With the other options as reconstructed, PSO-Co needs {above['replicated']:.0f} evaluations on F1 in 5"
        f" dimensions under that rule, and {both['replicated']:.0f} with a limit on both sides. Table I has"
        f" {both['published']}."
    )
    return Shown(above["verdict"] == INCONSISTENT != both["verdict"], evidence)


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
