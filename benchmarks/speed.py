"""Evaluations per CPU second of our PSO and DE beside other libraries': `python -m benchmarks.speed`.

All minimise the 30-dimensional Rosenbrock function on [-5, 10] with 40 individuals and the same budget. They take
turns, so that a change in the machine's load affects all alike. A first round, not timed, does all the compiling.
"""

import contextlib
import statistics
import tempfile
import time
from collections import defaultdict
from collections.abc import Callable, Iterable
from functools import partial
from importlib.metadata import version
from itertools import product
from typing import Any

import numba
import numpy as np
import pygmo
from pymoo.algorithms.soo.nonconvex.de import DE
from pymoo.algorithms.soo.nonconvex.pso import PSO
from pymoo.optimize import minimize as pymoo_minimize
from pymoo.problems.functional import FunctionalProblem
from scipy.optimize import differential_evolution

import intswarm
from intswarm.algorithms.operators.placement import draw_uniforms
from intswarm.engine.problem import Array
from intswarm.engine.stream import Stream, stream_of

DIMENSION, SIZE, ROUNDS = 30, 40, 7
BUDGET = 40_000
COMPILED_BUDGETS = (10_000, 40_000, 200_000, 1_000_000)  # a call has a fixed cost, which only the fastest feel
LOWER, UPPER = np.full(DIMENSION, -5.0), np.full(DIMENSION, 10.0)
BOUNDS = list(zip(LOWER, UPPER, strict=True))


def plain(x: Array) -> float:
    return float(np.sum(100 * (x[1:] - x[:-1] ** 2) ** 2 + (1 - x[:-1]) ** 2))


@numba.njit
def jitted(x: Array) -> float:
    total = 0.0
    for j in range(len(x) - 1):
        total += 100 * (x[j + 1] - x[j] ** 2) ** 2 + (1 - x[j]) ** 2
    return total


class PlainForPygmo:
    def fitness(self, x: Array) -> list[float]:
        return [plain(x)]

    def get_bounds(self) -> tuple[Array, Array]:
        return LOWER, UPPER


@numba.njit
def _draw(rng: Stream, numbers: Array, times: int) -> None:
    for _ in range(times):
        draw_uniforms(numbers, rng)


# Each of these makes one run and returns its number of evaluations.


def floor(method: str, budget: int, seed: int) -> int:
    """Draw only the random numbers of a run, which gives a lower bound on the run's time.

    Each draw gives two numbers. PSO needs r1 and r2, and DE needs a number for each gene and four indices.
    """
    count = 2 * DIMENSION if method == "pso" else DIMENSION + 2 * 4
    _draw(stream_of(np.random.Generator(np.random.SFC64(seed))), np.empty(count), budget)
    return budget


def ours(fun: Callable[[Array], float], method: str, budget: int, seed: int) -> int:
    return intswarm.minimize(fun, BOUNDS, method=method, max_evals=budget, rng=seed, options={"size": SIZE}).nfev


def with_pygmo(problem: Any, method: str, budget: int, seed: int) -> int:
    if method == "pso":
        algorithm = pygmo.pso(budget // SIZE - 1, neighb_type=1, seed=seed)  # global best
    else:
        algorithm = pygmo.de(budget // SIZE - 1, F=0.5, CR=0.9, variant=7, ftol=0, xtol=0, seed=seed)  # rand/1/bin
    return pygmo.algorithm(algorithm).evolve(pygmo.population(problem, SIZE, seed=seed)).problem.get_fevals()


def with_pymoo(method: str, budget: int, seed: int) -> int:
    algorithm = PSO(SIZE, adaptive=False) if method == "pso" else DE(SIZE, variant="DE/rand/1/bin", F=0.5, CR=0.9)
    problem = FunctionalProblem(DIMENSION, plain, xl=LOWER, xu=UPPER)
    return pymoo_minimize(problem, algorithm, ("n_eval", budget), seed=seed).algorithm.evaluator.n_eval


def with_scipy(method: str, budget: int, seed: int) -> int:
    start = np.random.default_rng(seed).uniform(LOWER, UPPER, (SIZE, DIMENSION))
    settings = {"mutation": 0.5, "recombination": 0.9, "tol": 0, "polish": False, "init": start, "rng": seed}
    return differential_evolution(plain, BOUNDS, strategy="rand1bin", maxiter=budget // SIZE - 1, **settings).nfev


def with_pyswarms(method: str, budget: int, seed: int) -> int:
    """Run pyswarms' global-best PSO. pyswarms evaluates the whole swarm at once, so its objective is vectorised."""
    with tempfile.TemporaryDirectory() as folder, contextlib.chdir(folder):  # it writes a log wherever it runs
        from pyswarms.single import GlobalBestPSO

        swarm = GlobalBestPSO(SIZE, DIMENSION, {"w": 0.7298, "c1": 1.49618, "c2": 1.49618}, (LOWER, UPPER))
        swarm.optimize(
            lambda x: (100 * (x[:, 1:] - x[:, :-1] ** 2) ** 2 + (1 - x[:, :-1]) ** 2).sum(1),
            budget // SIZE,
            verbose=False,
        )
    return budget


BOTH = ("pso", "de")
ENTRANTS: dict[tuple[str, str], tuple[Callable[[str, int, int], int], tuple[str, ...]]] = {
    ("floor: our random numbers alone", "none"): (floor, BOTH),
    ("intswarm", "numba"): (partial(ours, jitted), BOTH),
    ("pygmo", "C++"): (partial(with_pygmo, pygmo.rosenbrock(DIMENSION)), BOTH),
    ("intswarm", "Python"): (partial(ours, plain), BOTH),
    ("pygmo", "Python"): (partial(with_pygmo, PlainForPygmo()), BOTH),
    ("pyswarms", "NumPy, whole swarm"): (with_pyswarms, ("pso",)),
    ("scipy", "Python"): (with_scipy, ("de",)),
    ("pymoo", "Python"): (with_pymoo, BOTH),
}


def measure(entrants: Iterable[tuple[str, str]], budget: int) -> dict[tuple[tuple[str, str], str], float]:
    """Return the median number of evaluations per CPU second, by entrant and method."""
    rates = defaultdict(list)
    for seed, entrant in product(range(ROUNDS + 1), entrants):
        run, methods = ENTRANTS[entrant]
        for method in methods:
            started = time.process_time()
            evaluations = run(method, budget, seed)
            rates[entrant, method].append(evaluations / (time.process_time() - started))
    return {key: statistics.median(measured[1:]) for key, measured in rates.items()}


def print_row(*cells: object) -> None:
    print(f"| {' | '.join(map(str, cells))} |", flush=True)


def main() -> None:
    pair = ("intswarm", "numba"), ("pygmo", "C++")
    print_row("evaluations", *(f"{m.upper()}: {name}" for m in BOTH for name in ("intswarm", "pygmo", "ratio")))
    print_row(*["--:"] * 7)
    for budget in COMPILED_BUDGETS:
        rates = measure(pair, budget)
        pairs = [[rates[entrant, method] / 1000 for entrant in pair] for method in BOTH]
        print_row(f"{budget:,}", *(cell for a, b in pairs for cell in (f"{a:.0f}", f"{b:.0f}", f"{a / b:.2f}")))

    rates = measure([entrant for entrant in ENTRANTS if entrant not in pair], BUDGET)
    print()
    print_row("library", "function", "PSO", "DE")
    print_row("---", "---", "--:", "--:")
    for entrant in dict.fromkeys(entrant for entrant, _ in rates):
        print_row(*entrant, *(f"{rates[entrant, m] / 1000:.0f}" if (entrant, m) in rates else "" for m in BOTH))
    print("\n" + ", ".join(f"{name} {version(name)}" for name in ("numba", "pygmo", "pyswarms", "scipy", "pymoo")))


if __name__ == "__main__":
    main()
