"""Depth-first branch and bound on SciPy's SLSQP, as in section III of Laskari, Parsopoulos and Vrahatis (2002).

For unconstrained integer problems. Every evaluation counts, those for finite differences too. SLSQP finds local
minima, so on a function that is not convex a bound can be wrong, and pruning can lose the optimum.
"""

import contextlib
from typing import NamedTuple

import numpy as np
from numpy.random import Generator
from scipy.optimize import Bounds, minimize

from intswarm.algorithms import Algorithm
from intswarm.engine.calls import BudgetSpentError, begin, go_on, relaxed_value, score_position
from intswarm.engine.options import Choice, Count, Options, Positive
from intswarm.engine.problem import Array
from intswarm.engine.run import Run

_STEP = float(np.sqrt(np.finfo(float).eps))  # SciPy's own default for forward differences


class NodeStart(Choice):
    PARENT = 0  # the solution of the node above
    INITIAL_POINT = 1


class Finish(Choice):
    AT_TARGET = 0
    TREE_EXHAUSTED = 1  # go on until the optimum is also proved


class BranchAndBoundOptions(Options):
    node_start: NodeStart = NodeStart.PARENT
    finish: Finish = Finish.AT_TARGET
    integrality_tolerance: Positive = 1e-6
    sqp_tolerance: Positive = 1e-6
    sqp_iterations: Count = 100


class Node(NamedTuple):
    lower: Array
    upper: Array
    start: Array
    bound: float  # the relaxed minimum of the node above


class _Relaxation:
    """The objective over the reals, with forward differences that reuse the value at the point itself."""

    def __init__(self, run: Run, start: Array) -> None:
        self.run, self.point, self.height = run, start.copy(), relaxed_value(run, start)
        self.scale = 1.0

    def value(self, x: Array) -> float:
        if (x != self.point).any():
            self.point, self.height = x.copy(), relaxed_value(self.run, x)
        return self.height / self.scale

    def gradient(self, x: Array) -> Array:
        self.value(x)
        probes = x + _STEP * np.eye(len(x))
        return (np.array([relaxed_value(self.run, probe) for probe in probes]) - self.height) / (_STEP * self.scale)


def solve_relaxation(run: Run, node: Node, options: BranchAndBoundOptions) -> tuple[Array, float]:
    """A local minimum within the node's box, and its value."""
    x = np.clip(node.start, node.lower, node.upper)
    relaxation = _Relaxation(run, x)
    while (node.lower < node.upper).any():
        # SLSQP stalls at a start that is too steep, so it gets the objective scaled to about 1000 at most.
        relaxation.scale = max(1.0, abs(relaxation.height) / 1e3)
        before = relaxation.height
        settings = {"ftol": options.sqp_tolerance, "maxiter": options.sqp_iterations}
        box = Bounds(node.lower, node.upper)
        x = minimize(relaxation.value, x, jac=relaxation.gradient, bounds=box, method="SLSQP", options=settings).x
        x = np.clip(x, node.lower, node.upper)
        relaxation.value(x)
        # The scaling loosened the tolerance, so solve again for as long as the scale falls.
        if relaxation.scale == 1 or abs(relaxation.height) >= abs(before) / 2:
            break
    return x, relaxation.height


def branch(node: Node, x: Array, value: float, start: Array) -> list[Node]:
    """Split at the most fractional variable. The nearer side comes last, and so is searched first."""
    j = np.abs(x - np.rint(x)).argmax()
    below, above = node.upper.copy(), node.lower.copy()
    below[j], above[j] = np.floor(x[j]), np.ceil(x[j])
    down, up = Node(node.lower, below, start, value), Node(above, node.upper, start, value)
    return [up, down] if x[j] - below[j] < 0.5 else [down, up]


def search(run: Run, options: BranchAndBoundOptions, rng: Generator) -> None:
    begin(run)
    if options.finish == Finish.TREE_EXHAUSTED:
        run.state["target"] = -np.inf
    lower, upper = run.domain.lower, run.domain.upper
    initial = np.rint(rng.uniform(lower, upper))
    incumbent = score_position(run, initial).imag
    stack = [Node(lower, upper, initial, -np.inf)]  # step 1
    no_population = np.empty((0, len(initial)))
    with contextlib.suppress(BudgetSpentError):
        while stack and go_on(run, no_population):  # step 3
            node = stack.pop()
            if node.bound >= incumbent - options.sqp_tolerance:
                continue
            x, value = solve_relaxation(run, node, options)  # step 2
            if value >= incumbent - options.sqp_tolerance:
                continue
            if np.abs(x - np.rint(x)).max() <= options.integrality_tolerance:
                incumbent = min(incumbent, score_position(run, np.rint(x)).imag)
            else:
                stack += branch(node, x, value, x if options.node_start == NodeStart.PARENT else initial)  # step 4
    run.state["stopped"] = True
    go_on(run, no_population)


ALGORITHM = Algorithm(BranchAndBoundOptions, search, discrete_only=True)
