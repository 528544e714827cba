"""Count the runs that `auto`, SciPy's differential evolution and pymoo's GA solve with the same budget.

    python -m benchmarks.auto_quality tuning held-out FOLDER_OF_MINLPLIB_FILES

It prints a Markdown table for each set. pymoo comes with the `bench` extra.
"""

import argparse
from collections.abc import Callable, Iterable
from pathlib import Path
from typing import Any

import numpy as np
from scipy.optimize import Bounds, NonlinearConstraint, differential_evolution

import intswarm
from benchmarks.auto_problems import Case, held_out, minlplib, tuning
from intswarm.engine.problem import Array


class RunOverError(Exception):
    """The problem is solved, or the budget is spent."""


class Referee:
    """A wrapper of a problem that counts a solver's evaluations and detects success, whatever the solver reports."""

    def __init__(self, case: Case, budget: int) -> None:
        self.case, self.budget, self.evaluations, self.solved = case, budget, 0, False
        self.integrality = np.arange(len(case.lower)) < case.integers
        self.bounds = Bounds(case.lower, case.upper)
        self.constraints = [NonlinearConstraint(lambda x: self.at(x)[1], -np.inf, 0)] if case.constraints else []
        self._goal = case.optimum + case.accuracy * max(1, abs(case.optimum))
        self._last, self._outputs = b"", (0.0, np.empty(0))

    def at(self, x: Array) -> tuple[float, Array]:
        """Return the value and the constraints at x. Consecutive requests for the same point count once."""
        if x.tobytes() != self._last:
            if self.evaluations == self.budget:
                raise RunOverError
            self.evaluations += 1
            value, g = self.case.fun(x), np.atleast_1d(self.case.constraints(x) if self.case.constraints else [])
            self._last, self._outputs = x.tobytes(), (value, g)
            if value <= self._goal and (g <= 0).all() and self._allows(x):
                self.solved = True
                raise RunOverError
        return self._outputs

    def fun(self, x: Array) -> float:
        return self.at(x)[0]

    def _allows(self, x: Array) -> bool:
        return bool(((self.case.lower <= x) & (x <= self.case.upper)).all() and not (x[self.integrality] % 1).any())


def auto(referee: Referee, rng: np.random.Generator) -> None:
    shared: dict[str, Any] = {"integrality": referee.integrality, "constraints": referee.constraints, "rng": rng}
    intswarm.minimize(referee.fun, referee.bounds, max_evals=referee.budget, **shared)


def scipy_de(referee: Referee, rng: np.random.Generator) -> None:
    """Run SciPy's differential evolution, restarting whenever its population collapses.

    The settings are SciPy's defaults, but with no early stop and no polish.
    """
    shared = {"integrality": referee.integrality, "constraints": referee.constraints, "rng": rng}
    fun = referee.case.fun if referee.constraints else referee.fun  # SciPy asks for the constraints first
    while True:
        differential_evolution(fun, referee.bounds, tol=0, maxiter=referee.budget, polish=False, **shared)


def pymoo_ga(referee: Referee, rng: np.random.Generator) -> None:
    """Run pymoo's GA with its defaults, with integers rounded and duplicates eliminated.

    If all variables are integers, crossover and mutation use wider distributions.
    """
    from pymoo.algorithms.soo.nonconvex.ga import GA
    from pymoo.core.problem import Problem
    from pymoo.core.repair import Repair
    from pymoo.operators.crossover.sbx import SBX
    from pymoo.operators.mutation.pm import PM
    from pymoo.optimize import minimize

    case = referee.case

    class Refereed(Problem):
        def _evaluate(self, points: Array, out: dict[str, Any], *args: Any, **kwargs: Any) -> None:
            out["F"], out["G"] = map(np.array, zip(*map(referee.at, points), strict=True))

    class Round(Repair):
        def _do(self, problem: Problem, points: Array, **kwargs: Any) -> Array:
            return np.where(referee.integrality, np.rint(points), points)

    count = np.size(case.constraints(case.lower)) if case.constraints else 0
    problem = Refereed(n_var=len(case.lower), n_ieq_constr=count, xl=case.lower, xu=case.upper)
    wider = {"crossover": SBX(prob=1.0, eta=3.0), "mutation": PM(prob=1.0, eta=3.0)}
    while True:
        algorithm = GA(repair=Round(), **(wider if referee.integrality.all() else {}))
        minimize(problem, algorithm, ("n_eval", referee.budget), seed=int(rng.integers(2**31)), copy_algorithm=False)


SOLVERS: dict[str, Callable[[Referee, np.random.Generator], None]] = {
    "auto": auto,
    "scipy-de": scipy_de,
    "pymoo-ga": pymoo_ga,
}


def solves(solver: str, case: Case, budget: int, seed: int) -> bool:
    referee = Referee(case, budget)
    try:
        SOLVERS[solver](referee, np.random.default_rng(seed))
    except RunOverError:
        return referee.solved
    return False


def print_row(*cells: object) -> None:
    print("|", " | ".join(map(str, cells)), "|", flush=True)


def print_table(title: str, cases: Iterable[Case], solvers: list[str], budget: int, seeds: int) -> None:
    print_row(title, *solvers)
    print_row(*["---"] * (len(solvers) + 1))
    rows = []
    for case in cases:
        rows.append([sum(solves(solver, case, budget, seed) for seed in range(seeds)) for solver in solvers])
        print_row(case.name, *rows[-1])
    print_row(f"solved, of {seeds * len(rows)}", *np.sum(rows, axis=0))
    print()


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("sets", nargs="+", help="tuning, held-out, or a folder of JSON files with a solutions.csv")
    parser.add_argument("--solvers", nargs="+", choices=SOLVERS, default=list(SOLVERS))
    parser.add_argument("--budget", type=int, default=10_000, help="evaluations in a run")
    parser.add_argument("--seeds", type=int, default=3, help="runs of each problem, with seeds from 0")
    arguments, built_in = parser.parse_args(), {"tuning": tuning, "held-out": held_out}
    for name in arguments.sets:
        if name not in built_in and not Path(name, "solutions.csv").is_file():
            parser.error(f"{name} is not tuning, held-out or a folder with a solutions.csv")
    for name in arguments.sets:
        cases = built_in[name]() if name in built_in else minlplib(Path(name))
        print_table(Path(name).name, cases, arguments.solvers, arguments.budget, arguments.seeds)


if __name__ == "__main__":
    main()
