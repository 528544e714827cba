"""Substitutes for the unpublished instances of the paper filed as matsui2009: quadratic knapsacks and series systems.

All are maximisation problems, so each function returns the negated value. papers/matsui2009/standins.py generates the
data.
"""

import json
import math
from collections.abc import Iterable
from pathlib import Path
from typing import Any

import numpy as np

from intswarm.compat import former_names
from intswarm.engine.jit import compiled
from intswarm.engine.problem import Array, Problem, integer

__getattr__ = former_names(__name__)
DATA = Path(__file__).with_name("data")
LARGEST = 10
Instance = dict[str, Any]


@compiled
def quadratic(x: Array, params: Array, g: Array) -> float:
    """Return the negated objective of a quadratic knapsack, and write its five constraints to g.

    `params` starts with the five limits. Seven numbers follow for each variable: the linear coefficient, five weights
    and the coefficient of the square. Last comes a triple (i, j, q) for each product of two different variables.
    """
    value, a, b, c, d, e = 0.0, -params[0], -params[1], -params[2], -params[3], -params[4]
    rows, terms = params[5:], params[5 + 7 * len(x) :]
    for j in range(len(x)):
        amount = x[j]
        value += (rows[7 * j] + rows[7 * j + 6] * amount) * amount
        a, b, c = a + rows[7 * j + 1] * amount, b + rows[7 * j + 2] * amount, c + rows[7 * j + 3] * amount
        d, e = d + rows[7 * j + 4] * amount, e + rows[7 * j + 5] * amount
    g[0], g[1], g[2], g[3], g[4] = a, b, c, d, e
    for k in range(len(terms) // 3):
        value += terms[3 * k + 2] * x[np.uint32(terms[3 * k])] * x[np.uint32(terms[3 * k + 1])]
    return -value


@compiled
def reliability(x: Array, params: Array, g: Array) -> float:
    """Return the negated reliability of a series system, and write the volume, cost and weight constraints to g.

    `params` holds the three limits, followed by the flattened `stage_table`.
    """
    value, volume, cost, weight = 1.0, -params[0], -params[1], -params[2]
    for j in range(len(x)):
        row = 3 + 4 * np.uint32(LARGEST * j + min(max(int(x[j]), 1), LARGEST) - 1)
        value, volume = value * params[row], volume + params[row + 1]
        cost, weight = cost + params[row + 2], weight + params[row + 3]
    g[0], g[1], g[2] = volume, cost, weight
    return -value


def stage_table(instance: Instance, units: Iterable[float] = range(1, LARGEST + 1)) -> Array:
    """Return the reliability, volume, cost and weight of each design of each stage.

    Unless the instance lists its designs, a design is a number of parallel units, taken from `units`. NumPy's own `exp`
    and power are avoided, since their last bits differ between processors.
    """
    if "designs" in instance:
        return np.array(instance["designs"], dtype=float)
    stages = zip(*(instance[name] for name in ("reliability", "volume", "cost", "weight")), strict=True)
    sizes = [(k, math.exp(k / 4)) for k in units]
    return np.array([[(1 - (1 - r) ** k, p * k**2, c * (k + e), w * k * e) for k, e in sizes] for r, p, c, w in stages])


def problem_of(instance: Instance) -> Problem:
    known = {"optimum": -instance.get("maximum", np.inf), "minimiser": instance.get("maximiser", ())}
    if "linear" not in instance:
        table = stage_table(instance)
        return Problem(
            reliability, [integer(1, LARGEST)] * len(table), 3, np.append(instance["limits"], table), **known
        )
    squares = [sum(q for i, j, q in instance["terms"] if i == j == k) for k in range(len(instance["linear"]))]
    products = [term for term in instance["terms"] if term[0] != term[1]]
    rows = np.column_stack([instance["linear"], np.transpose(instance["weights"]), squares])
    params = np.concatenate([instance["limits"], rows.ravel(), np.ravel(products)]).astype(float)
    return Problem(quadratic, [integer(0, LARGEST)] * len(rows), 5, params, **known)


STORED: dict[str, Instance] = {path.stem: json.loads(path.read_bytes()) for path in sorted(DATA.glob("*.json"))}
PROBLEMS = {name: problem_of(instance) for name, instance in STORED.items()}
