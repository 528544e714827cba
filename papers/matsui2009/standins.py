"""Generation of the substitute instances, and proofs of their optima by an exact solver where that is quick.

`python -m papers.matsui2009.standins` rewrites the committed instances. The workflow calls `run` to prove the optima
again.
"""

import json
import math
from typing import Any

import numpy as np
import pandas as pd
from scipy.optimize import Bounds, LinearConstraint, milp
from scipy.sparse import block_diag, eye, hstack, kron, lil_array, vstack

from intswarm.engine.problem import Array
from intswarm.errors import InputError
from intswarm.files import write_text
from intswarm.problems.constrained_integer import DATA, LARGEST, STORED, Instance, problem_of, stage_table
from intswarm.report.frames import write_csv
from intswarm.workflow.project import Paper

REPORTED_SEED = 2009  # fixed before any algorithm ran; options were settled on the instances of other seeds
QUADRATICS, SERIES = 30, 10  # instances of each family, on that seed and the next ones


def quadratic_instance(seed: int, n: int = 50) -> Instance:
    """Return a random instance: maximise c'x + x'Qx/2 over the integers 0..10, under five knapsack constraints.

    Q is symmetric, with 4% of its off-diagonal entries filled.
    """
    rng = np.random.default_rng([seed, n])
    q = np.triu(rng.integers(-20, 21, (n, n)) * ((rng.random((n, n)) < 0.04) | np.eye(n, dtype=bool)))
    weights = rng.integers(1, 100, (5, n))
    return {
        "linear": rng.integers(1, 201, n).tolist(),
        "terms": [[i, j, float(q[i, j]) / (2 if i == j else 1)] for i, j in np.argwhere(q).tolist()],
        "weights": weights.tolist(),
        "limits": (3 * weights.sum(axis=1)).tolist(),
    }


def reliability_instance(seed: int, n: int, units: float) -> Instance:
    """Return a random instance: maximise the reliability of n stages in series.

    The limits are the resources that `units` parallel units in every stage would use.
    """
    rng = np.random.default_rng([seed, n])
    instance: Instance = {"reliability": rng.uniform(0.70, 0.95, n).round(2).tolist()}
    instance |= {name: rng.integers(1, 11, n).tolist() for name in ("volume", "cost", "weight")}
    return instance | {"limits": stage_table(instance, [units]).sum(axis=0)[0, 1:].round().tolist()}


def designs_instance(seed: int, n: int = 20) -> Instance:
    """Return a random instance: maximise the reliability of n stages in series, each with a choice of ten designs.

    The designs are in rising order of reliability. A design's use of the three resources grows with its number of nines
    of reliability, each by a random factor of its own. The limits are the mean use.
    """
    rng = np.random.default_rng([seed, n, LARGEST])
    nines = np.sort(rng.uniform(1.5, 3.5, (n, LARGEST)))
    uses = (100 * nines[..., np.newaxis] * rng.uniform(0.9, 1.1, (n, LARGEST, 3))).round()
    designs = np.dstack([(1 - 10**-nines).round(5), uses])
    return {"designs": designs.tolist(), "limits": uses.mean(axis=1).sum(axis=0).round().tolist()}


def generate(seed: int) -> dict[str, Instance]:
    def numbered(name: str, k: int) -> str:
        return f"{name}_{k + 1}" if k else name

    return (
        {numbered("quadratic_n50", k): quadratic_instance(seed + k) for k in range(QUADRATICS)}
        | {f"designs_n20_{k + 1}": designs_instance(seed + k) for k in range(SERIES)}
        | {numbered("reliability_n30", k): reliability_instance(seed + k, 30, 3.5) for k in range(SERIES)}
        | {"reliability_n20": reliability_instance(seed, 20, 3.6)}
    )


def gets_proof(name: str) -> bool:
    """Return whether the optimum of the named instance is proved. Of the quadratic instances, only the first is.

    The proof for a quadratic instance can take longer than all its runs, and a comparison of methods needs no proof.
    """
    return not name.startswith("quadratic_n50_")


def _tabulate(instance: Instance) -> tuple[Array, Array, Array, list[Any]]:
    """Return the data of an instance in the form that the linear program needs.

    The four parts are the values that a variable can take, the gains and the resource uses by variable and value, and
    the quadratic terms that join two variables.
    """
    if "linear" not in instance:
        levels, table = np.arange(1, LARGEST + 1), stage_table(instance)
        return levels, 1e6 * np.log(table[..., 0]), np.moveaxis(table[..., 1:], -1, 0), []  # far above the solver's gap
    levels = np.arange(LARGEST + 1)
    gains = np.outer(instance["linear"], levels).astype(float)
    for i, j, coefficient in instance["terms"]:
        if i == j:
            gains[i] += coefficient * levels**2
    uses = np.multiply.outer(instance["weights"], levels)
    return levels, gains, uses, [term for term in instance["terms"] if term[0] != term[1]]


def prove(instance: Instance) -> Instance:
    """Return the proven maximum of an instance, and a point that attains it.

    The proof is a mixed-integer linear program with a binary for each value of each variable, and a weight for each
    pair of values of two variables that share a term.
    """
    levels, gains, uses, pairs = _tabulate(instance)
    n, size = gains.shape
    ones, identity = np.ones((1, size)), eye(size)
    singles = vstack([kron(eye(n), ones), uses.reshape(len(uses), -1)])
    low, high = [1] * n + [-np.inf] * len(uses), [1] * n + instance["limits"]
    matrix, objective = singles, gains.ravel()
    if pairs:
        # A pair's weights sum, by row and by column, to the binaries of its two variables.
        picks = lil_array((2 * len(pairs), n))
        picks[np.arange(2 * len(pairs)), [variable for pair in pairs for variable in pair[:2]]] = -1
        sums = block_diag([vstack([kron(identity, ones), kron(ones, identity)])] * len(pairs))
        padding = lil_array((singles.shape[0], sums.shape[1]))
        matrix = vstack([hstack([singles, padding]), hstack([kron(picks, identity), sums])])
        low, high = low + [0] * sums.shape[0], high + [0] * sums.shape[0]
        objective = np.append(objective, [pair[2] * np.outer(levels, levels) for pair in pairs])
    is_binary = np.arange(len(objective)) < n * size
    constraints = LinearConstraint(matrix, low, high)
    found = milp(
        -objective, constraints=constraints, integrality=is_binary, bounds=Bounds(0, 1), options={"mip_rel_gap": 0}
    )
    if found.status != 0:
        raise RuntimeError(f"no proof: {found.message}")
    x = levels[found.x[: n * size].reshape(n, size).argmax(axis=1)]
    value, g = problem_of(instance).at(x)
    bound = -found.mip_dual_bound if "linear" in instance else math.exp(-found.mip_dual_bound / 1e6)
    if g.max() > 0 or not math.isclose(-value, bound, rel_tol=1e-8):
        raise RuntimeError(
            f"no proof: the solver's bound is {bound}, and its point gives {-value} with constraints {g}"
        )
    return {"maximum": -value, "maximiser": x.tolist()}


def run(paper: Paper) -> None:
    rows = []
    for name in filter(gets_proof, STORED):
        instance = STORED[name]
        proved = prove(instance)["maximum"]
        if not math.isclose(proved, instance["maximum"], rel_tol=1e-9):
            raise InputError(f"{name}.json: its maximum is {proved}, and not {instance['maximum']}")
        rows.append({"instance": name, "variables": len(instance["maximiser"]), "proven_maximum": proved})
    write_csv(paper.layout.tables / paper.key / "optima.csv", pd.DataFrame(rows))


if __name__ == "__main__":
    for name, instance in generate(REPORTED_SEED).items():
        proof = prove(instance) if gets_proof(name) else {}
        lines = [f' "{key}": {json.dumps(value)}' for key, value in (instance | proof).items()]
        write_text(DATA / f"{name}.json", "{\n" + ",\n".join(lines) + "\n}\n")
