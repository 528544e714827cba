"""Stand-ins for the unpublished instances of the paper filed as matsui2009: a quadratic knapsack, two series systems.

They are maximisations, so each function returns the negated value. papers/matsui2009/standins.py generates the data.
"""

import json
from pathlib import Path
from typing import Any

import numpy as np

from intswarm.engine.jit import compiled
from intswarm.engine.problem import Array, Problem, integer

DATA = Path(__file__).with_name("data")
LARGEST = 10
Instance = dict[str, Any]


@compiled
def quadratic(x: Array, params: Array, g: Array) -> float:
    """`params` holds the five limits; each variable's c and five weights; and each term's (i, j, coefficient)."""
    value, a, b, c, d, e = 0.0, -params[0], -params[1], -params[2], -params[3], -params[4]
    for j in range(len(x)):
        row, amount = params[5 + 6 * j :], x[j]
        value += row[0] * amount
        a, b, c = a + row[1] * amount, b + row[2] * amount, c + row[3] * amount
        d, e = d + row[4] * amount, e + row[5] * amount
    g[0], g[1], g[2], g[3], g[4] = a, b, c, d, e
    terms = params[5 + 6 * len(x) :]
    for k in range(len(terms) // 3):
        value += terms[3 * k + 2] * x[np.uint32(terms[3 * k])] * x[np.uint32(terms[3 * k + 1])]
    return -value


@compiled
def reliability(x: Array, params: Array, g: Array) -> float:
    """`params` holds the three limits, then `stage_table`."""
    value, volume, cost, weight = 1.0, -params[0], -params[1], -params[2]
    for j in range(len(x)):
        row = params[3 + 4 * (LARGEST * j + min(max(int(x[j]), 1), LARGEST) - 1) :]
        value, volume, cost, weight = value * row[0], volume + row[1], cost + row[2], weight + row[3]
    g[0], g[1], g[2] = volume, cost, weight
    return -value


def stage_table(instance: Instance, units: Array) -> Array:
    """By stage and number of units: the reliability, volume, cost and weight."""
    r, p, c, w = (np.array(instance[name])[:, np.newaxis] for name in ("reliability", "volume", "cost", "weight"))
    growth = np.exp(units / 4)
    return np.stack([1 - (1 - r) ** units, p * units**2, c * (units + growth), w * units * growth], axis=-1)


def problem_of(instance: Instance) -> Problem:
    known = {"optimum": -instance.get("maximum", np.inf), "minimiser": instance.get("maximiser", ())}
    if "reliability" in instance:
        params = np.append(instance["limits"], stage_table(instance, np.arange(1, LARGEST + 1)))
        return Problem(reliability, [integer(1, LARGEST)] * len(instance["reliability"]), 3, params, **known)
    rows = np.column_stack([instance["linear"], np.transpose(instance["weights"])])
    params = np.concatenate([instance["limits"], rows.ravel(), np.ravel(instance["terms"])]).astype(float)
    return Problem(quadratic, [integer(0, LARGEST)] * len(rows), 5, params, **known)


INSTANCES: dict[str, Instance] = {path.stem: json.loads(path.read_bytes()) for path in sorted(DATA.glob("*.json"))}
PROBLEMS = {name: problem_of(instance) for name, instance in INSTANCES.items()}
