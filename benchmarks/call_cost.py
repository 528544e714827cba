"""The time of one counted call of a problem from Python, beside COCO's: `python -m benchmarks.call_cost`.

All functions have 10 variables, and take turns within each run of `intswarm.benchmark`. COCO's function is the sphere,
without an observer. The script fails if a counted call takes more than twice as long as COCO's.
"""

import statistics
import sys
import timeit
from collections import defaultdict
from collections.abc import Callable
from functools import partial
from importlib.metadata import version
from typing import Any

import cocoex
import numpy as np

import intswarm

PROBLEMS = {"laskari2002": "F1_d10", "parsopoulos2005": "minimax6"}
CALLS, ROUNDS = 20_000, 31  # the calls of one round fit into one run's budget
LARGEST_RATIO = 2.0


def microseconds(function: Callable[[Any], Any], point: Any) -> float:
    return 1e6 * timeit.timeit(partial(function, point), number=CALLS) / CALLS


def times_on(paper: str, key: str) -> dict[str, list[float]]:
    """Return the time per call in each round, for the paper's problem and for COCO's sphere."""
    coco_suite = cocoex.Suite("bbob", "", "dimensions:10 function_indices:1 instance_indices:1")
    sphere, times = coco_suite[0], defaultdict(list)

    def take_turns(problem: Any, rng: np.random.Generator) -> None:
        point = rng.uniform(1, 5, 10)
        times["intswarm"].append(microseconds(problem, point))
        times["cocoex"].append(microseconds(sphere, point))

    result = intswarm.benchmark(take_turns, paper, problems=[key], runs=ROUNDS)
    if set(result.trials.query("algorithm == 'take_turns'")["evaluations"]) != {CALLS}:
        sys.exit("the calls were not all counted")
    return times


def main() -> None:
    ratios = []
    print("| problem | intswarm (µs) | cocoex (µs) | ratio |\n| --- | --: | --: | --: |")
    for paper, key in PROBLEMS.items():
        times = times_on(paper, key)
        ratios.append(statistics.median(np.divide(times["intswarm"], times["cocoex"])))
        ours, theirs = (statistics.median(times[name]) for name in ("intswarm", "cocoex"))
        print(f"| `{key}` of {paper} | {ours:.2f} | {theirs:.2f} | {ratios[-1]:.2f} |")
    print(f"\nVersions: coco-experiment {version('coco-experiment')}, numba {version('numba')}.")
    if max(ratios) > LARGEST_RATIO:
        sys.exit(f"a counted call takes more than {LARGEST_RATIO:g} times as long as COCO's")


if __name__ == "__main__":
    main()
