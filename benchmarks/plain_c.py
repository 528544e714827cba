"""The time per evaluation of UPSO, beside the same algorithm in plain C: `python -m benchmarks.plain_c`.

The two versions take turns on the same seeds, and must end at the same point. The benchmark fails if intswarm takes
more than LIMIT times as long as C on a problem with LIMITED_DIMENSION variables. It needs the C compiler `cc`.
"""

import ctypes
import os
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from pathlib import Path

import numpy as np
from numpy.random import SFC64, Generator

from intswarm.algorithms.operators.placement import Walls
from intswarm.algorithms.upso import LocalFactors, UpsoOptions, search
from intswarm.engine.problem import Array, Problem
from intswarm.engine.run import Limits, new_run
from intswarm.problems import find_problem

LIMIT, LIMITED_DIMENSION = 1.7, 10
SIZE, SWEEPS, TURNS = 50, 1000, 200
OPTIONS = UpsoOptions(size=SIZE, unification=0.5, local_factors=LocalFactors.OWN, walls=Walls.CLIP)
IN_C = {"minimax.f6": "largest", **{f"integer.f1_d{dimension}": "rounded_sum" for dimension in (5, 10, 30)}}
# Fused multiply-adds would change last bits, and with them the course of a run.
FLAGS = "-O3", "-march=native", "-ffp-contract=off"


def build(folder: Path) -> ctypes.CDLL:
    source, library = Path(__file__).with_name("upso.c"), folder / "upso.so"
    subprocess.run([os.environ.get("CC", "cc"), *FLAGS, "-shared", "-fPIC", source, "-o", library, "-lm"], check=True)
    return ctypes.CDLL(str(library))


def ours(problem: Problem, seed: int) -> Array:
    """Run UPSO as the workflow runs a trial, including the overhead in Python, and return the best point."""
    search(run := new_run(problem, Limits(generations=SWEEPS)), OPTIONS, Generator(SFC64(seed)))
    return run.best_position


def plain(library: ctypes.CDLL, name: str, seed: int) -> Array:
    problem, words = find_problem(name), SFC64(seed).state["state"]["state"]
    found, is_discrete = np.empty(problem.dimension), problem.domain.discrete[0]
    box = ctypes.c_double(problem.domain.upper[0]), ctypes.c_double(0.5 if is_discrete else 0.0)
    library.upso(library[IN_C[name]], problem.dimension, *box, SIZE, SWEEPS, words.ctypes, found.ctypes)
    return np.floor(found + 0.5) if is_discrete else found


def timed(version: Callable[..., Array], *arguments: object) -> tuple[Array, float]:
    """Run one version, and return its best point and its CPU time per evaluation in nanoseconds."""
    started = time.thread_time_ns()
    return version(*arguments), (time.thread_time_ns() - started) / (SIZE * (SWEEPS + 1))


def measure(library: ctypes.CDLL, name: str) -> list[float]:
    """Return the medians of intswarm's time, C's time and their ratio. The first turn compiles and is left out."""
    turns = []
    for seed in range(TURNS + 1):
        (point, cost), (c_point, c_cost) = timed(ours, find_problem(name), seed), timed(plain, library, name, seed)
        if not np.array_equal(point, c_point):
            sys.exit(f"{name}, seed {seed}: the two versions end at different points, so they cannot be compared")
        turns.append((cost, c_cost, cost / c_cost))
    return [statistics.median(column) for column in zip(*turns[1:], strict=True)]


def main() -> None:
    print("| problem | variables | intswarm | C | ratio |\n| --- | --: | --: | --: | --: |")
    over = []
    with tempfile.TemporaryDirectory() as folder:
        library = build(Path(folder))
        for name in IN_C:
            (cost, c_cost, ratio), dimension = measure(library, name), find_problem(name).dimension
            print(f"| `{name}` | {dimension} | {cost:.0f} | {c_cost:.0f} | {ratio:.2f} |", flush=True)
            if dimension == LIMITED_DIMENSION and ratio > LIMIT:
                over.append(name)
    if over:
        sys.exit(f"Over the limit of {LIMIT}: {', '.join(over)}")


if __name__ == "__main__":
    main()
