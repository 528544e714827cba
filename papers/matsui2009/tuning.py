"""Tuning of our options for both algorithms, with equal effort and on instances other than the reported ones.

`python -m papers.matsui2009.tuning` makes one pass over the options, keeps each value with the least mean gap, and
prints what it tried. The first value listed is the starting guess. With six trials of each kind of instance, the tuning
finds large differences only.
"""

from collections.abc import Mapping
from typing import Any

import numpy as np

from intswarm.engine.problem import Problem
from intswarm.engine.run import Limits
from intswarm.experiment.trial import solve
from intswarm.problems.constrained_integer import problem_of
from papers.matsui2009.standins import generate, prove

INSTANCE_SEEDS, TRIALS = (1, 2), 3
KINDS = ("quadratic_n50", "reliability_n20", "reliability_n30")
CANDIDATES: dict[str, dict[str, list[Any]]] = {
    "rpsodinlip": {
        "random_factors": ["per_component", "per_particle"],
        "stall": [100, 50, 200],
        "escape": [20, 5],
        "neighbourhood": ["unit_and_swap", "unit"],
        "local_steps": [5, 2],
        "secession": [0.1, 0.5],
        "repaired_share": [0.5, 0.2],
        "ties": ["keep", "replace"],
    },
    "ganlip": {
        "mutations": [2.0, 1.0, 3.0],
        "uniform_mutation": [0.5, 1.0],
        "mutation_width": [0.1, 0.3],
        "scaling": [2.0, 1.4, 4.0],
        "crossover": [0.8, 0.4],
        "inversion": [0.05, 0.5],
    },
}


def mean_gap(method: str, options: Mapping[str, Any], problems: list[Problem]) -> float:
    gaps = []
    for k, problem in enumerate(problems * TRIALS):
        run = solve(method, problem, Limits(generations=5000), np.random.default_rng(k), {"size": 100, **options})
        gaps.append(100 * (1 - run.state["best_value"] / problem.optimum))
    return float(np.mean(gaps))


def settle(method: str, problems: list[Problem]) -> None:
    options = {name: values[0] for name, values in CANDIDATES[method].items()}
    least = mean_gap(method, options, problems)
    print(f"{method}, starting guess: {least:.3f}%", flush=True)
    for name, values in CANDIDATES[method].items():
        for value in values[1:]:
            gap = mean_gap(method, options | {name: value}, problems)
            print(f"  {name} = {value}: {gap:.3f}%", flush=True)
            if gap < least:
                least, options[name] = gap, value
    print(f"{method}, settled: {options}", flush=True)


if __name__ == "__main__":
    instances = [generate(seed)[name] for seed in INSTANCE_SEEDS for name in KINDS]
    for method in CANDIDATES:
        settle(method, [problem_of(instance | prove(instance)) for instance in instances])
