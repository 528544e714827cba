"""The problems of auto_quality.py. Each optimum is planted, or comes from enumeration, algebra or SciPy's MILP solver.

`auto` was tuned on `tuning()`. `held_out()` was written before the tuning and first run after it.
"""

import ast
import csv
import itertools
import json
import math
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
from scipy.optimize import Bounds, LinearConstraint, brentq, milp

from intswarm.engine.problem import Array

BAND = 1e-4  # an equality holds within this, for every solver
FUNCTIONS = {"log": math.log, "exp": math.exp, "sqrt": math.sqrt}
ARITHMETIC = (ast.Expression, ast.BinOp, ast.UnaryOp, ast.operator, ast.unaryop, ast.Constant, ast.Subscript, ast.Load)


class Case(NamedTuple):
    name: str
    fun: Callable[[Array], float]
    lower: Array
    upper: Array
    integers: int  # the number of integer variables, which come first
    optimum: float
    constraints: Callable[[Array], Any] | None = None  # feasible means that all are at most 0
    accuracy: float = 1e-4  # solved means within this of the optimum, relative if |optimum| exceeds 1


def _generator(name: str) -> np.random.Generator:
    return np.random.default_rng(list(name.encode()))


def _rotation(rng: np.random.Generator, n: int) -> Array:
    return np.linalg.qr(rng.normal(size=(n, n)))[0]


def _lattice(values: range, n: int) -> Array:
    return np.array(list(itertools.product(values, repeat=n)), dtype=float)


def _band(residual: Any) -> Array:
    return np.append(residual, -residual) - BAND


def planted(name: str, shape: Callable[[Array], float], integers: int, reals: int, scale: float, turn: bool) -> Case:
    """Return a problem whose minimum of 0 is planted at a random point of [-20, 20]^n.

    `shape` must have its minimum of 0 at the origin. The function is scaled, and with `turn` also rotated.
    """
    rng, n = _generator(name), integers + reals
    centre = np.append(rng.integers(-14, 15, integers), rng.uniform(-14, 14, reals))
    matrix = scale * (_rotation(rng, n) if turn else np.eye(n))
    return Case(name, lambda x: shape(matrix @ (x - centre)), np.full(n, -20.0), np.full(n, 20.0), integers, 0.0)


def linear(name: str, cost: Array, matrix: Array, limits: Array, upper: Array, integers: int) -> Case:
    flags, rows = np.arange(len(cost)) < integers, LinearConstraint(matrix, ub=limits)
    exact = milp(cost, integrality=flags, bounds=Bounds(0, upper), constraints=rows, options={"mip_rel_gap": 0})
    return Case(name, cost.dot, 0 * upper, upper, integers, exact.fun, lambda x: matrix @ x - limits)


def sphere(z: Array) -> float:
    return float(z @ z)


def ellipsoid(z: Array) -> float:
    return 1000 ** (np.arange(len(z)) / (len(z) - 1)) @ z**2


def rastrigin(z: Array) -> float:
    return (z**2 + 10 - 10 * np.cos(2 * np.pi * z)).sum()


def rosenbrock(z: Array) -> float:
    return (100 * (z[1:] + 1 - (z[:-1] + 1) ** 2) ** 2 + z[:-1] ** 2).sum()


def knapsack(name: str, n: int, rows: int, most: float, integers: int) -> Case:
    rng = _generator(name)
    weights = rng.integers(1, 40, (rows, n)).astype(float)
    profits = weights.mean(axis=0) + rng.integers(1, 15, n)
    return linear(name, -profits, weights, np.floor(0.35 * most * weights.sum(axis=1)), np.full(n, most), integers)


def spin_glass(name: str, n: int) -> Case:
    couplings, spins = _generator(name).normal(size=(n, n)), 2 * _lattice(range(2), n) - 1
    least = ((spins @ couplings) * spins).sum(axis=1).min()
    return Case(name, lambda x: (2 * x - 1) @ couplings @ (2 * x - 1), np.zeros(n), np.ones(n), n, least)


def on_a_plane(name: str, integers: int, reals: int) -> Case:
    """Return a Rastrigin problem with a linear equality constraint through its minimiser."""
    rng, n = _generator(name), integers + reals
    centre, normal = np.append(rng.integers(-6, 7, integers), rng.uniform(-6, 6, reals)), rng.integers(1, 9, n)
    ends = np.full(n, -10.0), np.full(n, 10.0)
    return Case(name, lambda x: rastrigin((x - centre) / 6), *ends, integers, 0, lambda x: _band(normal @ (x - centre)))


def fixed_charge(name: str, n: int) -> Case:
    rng = _generator(name)
    cost, capacity = np.append(rng.uniform(10, 40, n), rng.uniform(1, 4, n)), rng.uniform(5, 20, n)
    matrix = np.block([[-np.diag(capacity), np.eye(n)], [np.zeros(n), -np.ones(n)]])
    limits = np.append(np.zeros(n), -0.45 * capacity.sum())
    return linear(name, cost, matrix, limits, np.append(np.ones(n), capacity), n)


def tuning() -> Iterator[Case]:
    yield planted("integer sphere 100", sphere, 100, 0, 1, False)
    yield planted("integer ellipsoid 10", ellipsoid, 10, 0, 1, True)
    yield planted("integer rosenbrock 10", rosenbrock, 10, 0, 0.25, False)
    yield planted("integer rastrigin 15", rastrigin, 15, 0, 0.23, False)
    yield planted("integer rotated rastrigin 5", rastrigin, 5, 0, 0.23, True)
    yield planted("integer plateaus 12", lambda z: np.floor(abs(z)).max(), 12, 0, 0.5, False)
    yield knapsack("binary knapsack 40", 40, 3, 1, 40)
    yield knapsack("integer knapsack 15", 15, 4, 10, 15)
    yield spin_glass("spin glass 18", 18)
    yield on_a_plane("integer equality 8", 8, 0)
    yield planted("mixed sphere 60", sphere, 30, 30, 1, False)
    yield planted("mixed ellipsoid 10", ellipsoid, 5, 5, 1, True)
    yield planted("mixed rosenbrock 8", rosenbrock, 4, 4, 0.25, False)
    yield planted("mixed rastrigin 10", rastrigin, 5, 5, 0.23, False)
    yield planted("mixed rotated rastrigin 4", rastrigin, 2, 2, 0.23, True)
    yield planted("mixed largest deviation 10", lambda z: abs(z).max(), 5, 5, 1, True)
    yield knapsack("mixed knapsack 12", 12, 4, 10, 8)
    yield on_a_plane("mixed equality 6", 3, 3)
    yield fixed_charge("fixed charge 16", 8)


def ackley(z: Array) -> float:
    return 20 + math.e - 20 * math.exp(-0.2 * math.sqrt(z @ z / len(z))) - math.exp(np.cos(2 * np.pi * z).mean())


def griewank(z: Array) -> float:
    return 1 + z @ z / 4000 - np.cos(z / np.sqrt(np.arange(1, len(z) + 1))).prod()


def levy(z: Array) -> float:
    w = z / 4
    inner = w[:-1] ** 2 @ (1 + 10 * np.sin(np.pi * w[:-1] + 1) ** 2)
    return math.sin(np.pi * w[0]) ** 2 + inner + w[-1] ** 2 * (1 + math.sin(2 * np.pi * w[-1]) ** 2)


def zakharov(z: Array) -> float:
    weighted = np.arange(1, len(z) + 1) @ z / 2
    return z @ z + weighted**2 + weighted**4


def least_squares(name: str) -> Case:
    rng = _generator(name)
    matrix = rng.normal(size=(12, 9))
    data = matrix @ rng.uniform(-3, 3, 9) + rng.normal(size=12)
    rest = data[:, None] - matrix[:, :5] @ _lattice(range(-5, 6), 5).T
    least = np.linalg.lstsq(matrix[:, 5:], rest)[1].min()
    upper = np.repeat([5.0, 20.0], [5, 4])
    return Case(name, lambda x: sphere(matrix @ x - data), -upper, upper, 5, least)


def best_subset(name: str) -> Case:
    """Return a least-squares regression problem that may use at most 3 of 8 columns."""
    rng = _generator(name)
    matrix = rng.normal(size=(20, 8)) + rng.normal(size=(20, 1))
    data = matrix @ rng.uniform(-1, 1, 8)
    least = min(np.linalg.lstsq(matrix[:, kept], data)[1][0] for kept in itertools.combinations(range(8), 3))
    ends = np.repeat([0.0, -5.0], 8), np.repeat([1.0, 5.0], 8)
    return Case(name, lambda x: sphere(matrix @ (x[:8] * x[8:]) - data), *ends, 8, least, lambda x: x[:8].sum() - 3)


def dispatch(name: str) -> Case:
    """Return a dispatch problem: which of 6 generators to run, and at what output, to meet a demand exactly."""
    rng, demand, most = _generator(name), 22.0, 10.0
    fixed, slope, curve = rng.uniform(5, 20, 6), rng.uniform(1, 3, 6), rng.uniform(0.05, 0.3, 6)

    def cost(x: Array) -> float:
        return x[:6] @ (fixed + slope * x[6:] + curve * x[6:] ** 2)

    def outputs(price: float) -> Array:
        return ((price - slope) / (2 * curve)).clip(0, most)

    def least_cost(on: Array) -> float:
        return cost(np.append(on, outputs(brentq(lambda price: on @ outputs(price) - demand, 0, 100))))

    least = min(least_cost(on) for on in _lattice(range(2), 6) if most * on.sum() > demand)
    return Case(name, cost, np.zeros(12), np.repeat([1, most], 6), 6, least, lambda x: _band(x[:6] @ x[6:] - demand))


def in_a_ball(name: str) -> Case:
    cost, squared_radius, points = _generator(name).normal(size=8), 60.5, _lattice(range(-8, 9), 4)
    room = squared_radius - (points**2).sum(axis=1)
    least = (points[room >= 0] @ cost[:4] - np.sqrt(room[room >= 0] * sphere(cost[4:]))).min()
    return Case(name, cost.dot, np.full(8, -8.0), np.full(8, 8.0), 4, least, lambda x: x @ x - squared_radius)


def facility_location(name: str) -> Case:
    """Return a facility location problem with 4 sites and 3 customers."""
    rng = _generator(name)
    cost, demand = np.append(rng.uniform(10, 30, 4), rng.uniform(1, 6, 12)), rng.uniform(3, 8, 3)
    supplied = np.hstack([-10 * np.eye(4), np.kron(np.eye(4), np.ones(3))])
    received = np.hstack([np.zeros((3, 4)), -np.tile(np.eye(3), 4)])
    upper = np.repeat([1.0, 8.0], [4, 12])
    return linear(name, cost, np.vstack([supplied, received]), np.append(np.zeros(4), -demand), upper, 4)


def styblinski_tang(name: str) -> Case:
    def term(x: Any) -> Any:
        return (x**4 - 16 * x**2 + 5 * x) / 2

    least = 6 * term(np.arange(-5, 6)).min() + 6 * term(np.roots([4, 0, -32, 5])).min()
    return Case(name, lambda x: term(x).sum(), np.full(12, -5.0), np.full(12, 5.0), 6, least)


def held_out() -> Iterator[Case]:
    yield planted("ackley 10", ackley, 5, 5, 0.7, True)
    yield planted("griewank 6", griewank, 3, 3, 3, False)
    yield planted("levy 12", levy, 6, 6, 1, False)
    yield planted("zakharov 10", zakharov, 5, 5, 0.3, False)
    yield planted("absolute deviations 8", lambda z: abs(z).sum(), 4, 4, 1, True)
    yield planted("square roots 8", lambda z: np.sqrt(abs(z)).sum() ** 2, 4, 4, 1, False)
    yield styblinski_tang("styblinski-tang 12")
    yield least_squares("least squares 9")
    yield best_subset("best subset 16")
    yield dispatch("dispatch 12")
    yield in_a_ball("ball 8")
    yield facility_location("facility location 16")


def _formula(text: str) -> Callable[[Array], Any]:
    tree = ast.parse(text, mode="eval")
    for node in ast.walk(tree):
        is_known_name = isinstance(node, ast.Name) and node.id in ("x", *FUNCTIONS)
        if not (is_known_name or isinstance(node, (*ARITHMETIC, ast.Call, ast.List))):
            raise ValueError(f"not arithmetic: {ast.unparse(node):.80}")
    code = compile(tree, "<formula>", "eval")
    return lambda x: eval(code, {"__builtins__": {}, **FUNCTIONS}, {"x": x.tolist()})


def minlplib(folder: Path) -> Iterator[Case]:
    """Yield the integer problems that `solutions.csv` lists, each read from its JSON file."""
    for row in csv.DictReader((folder / "solutions.csv").read_text("utf-8").splitlines()):
        given = json.loads((folder / f"{row['name']}.json").read_text("utf-8"))
        lower, upper = np.array([given["lower"], given["upper"]], dtype=float)
        rows = ", ".join(f"{text} - 1e-9" for text in given["constraints_le_zero"])  # allows for rounding
        fun, constraints = _formula(given["objective"]), _formula(f"[{rows}]") if rows else None
        yield Case(row["name"], fun, lower, upper, len(lower), float(row["minlplib_optimum"]), constraints, 1e-6)
