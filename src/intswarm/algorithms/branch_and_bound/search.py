"""Depth-first branch and bound with SQP at each node, as in section III of Laskari, Parsopoulos and Vrahatis (2002).

The method solves unconstrained integer problems. Every function evaluation counts, including those for finite
differences. SQP finds local minima, so on a non-convex function a bound can be wrong, and pruning can lose the optimum.
"""

import math
from typing import NamedTuple

import numpy as np
from numpy.random import Generator

from intswarm.algorithms.branch_and_bound.sqp import Sqp, new_sqp, relaxed_value, solve_as_in_1998, solve_by_textbook
from intswarm.algorithms.operators.placement import clip
from intswarm.engine.algorithm import Algorithm
from intswarm.engine.jit import compiled, kernel
from intswarm.engine.options import Choice, Count, Options, Positive
from intswarm.engine.problem import Array
from intswarm.engine.run import UNLIMITED, Run, copy, evaluate, next_generation, start_clock
from intswarm.engine.score import value_of

MOST_OPEN_NODES = 100_000  # a search that needs more ends there
_ONE_BRANCHING = 64  # the most nodes that one branching pushes


class Tree(Choice):
    TWO_WAY = 0  # split the most fractional variable at its value; skip a node whose parent's bound is beaten
    HALVING = 1  # fix the variable that matters most by halving its range, as Kuipers' routine BNB does


class Solver(Choice):
    TEXTBOOK = 0
    MATLAB_1998 = 1


class BudgetCheck(Choice):
    EVERY_EVALUATION = 0
    BETWEEN_NODES = 1  # a run can then exceed the evaluation budget


class NodeStart(Choice):
    PARENT = 0  # the solution of the parent node
    INITIAL_POINT = 1


class Finish(Choice):
    AT_TARGET = 0
    TREE_EXHAUSTED = 1  # go on until the optimum is also proved


class BranchAndBoundOptions(Options):
    tree: Tree = Tree.TWO_WAY
    solver: Solver = Solver.TEXTBOOK
    budget_check: BudgetCheck = BudgetCheck.EVERY_EVALUATION
    node_start: NodeStart = NodeStart.PARENT
    finish: Finish = Finish.AT_TARGET
    integrality_tolerance: Positive = 1e-6
    sqp_tolerance: Positive = 1e-6
    sqp_iterations: Count = 100  # of the textbook solver


class Stack(NamedTuple):
    """The open nodes, with one row for each node."""

    lower: Array
    upper: Array
    start: Array
    bound: Array  # the minimum of the parent node's relaxation
    size: Array  # of length 1


def new_stack(capacity: int, n: int) -> Stack:
    lower, upper, start = np.empty((3, capacity, n))
    return Stack(lower, upper, start, np.empty(capacity), np.zeros(1, dtype=np.int64))


@kernel
def push(stack: Stack, node: Sqp, j: int, lower: float, upper: float, bound: float) -> None:
    """Push a copy of the node just solved, with a new range for variable j."""
    k = stack.size[0]
    copy(node.lower, stack.lower[k])
    copy(node.upper, stack.upper[k])
    copy(node.x, stack.start[k])
    stack.lower[k, j], stack.upper[k, j], stack.bound[k], stack.size[0] = lower, upper, bound, k + 1


@kernel
def pop(stack: Stack, node: Sqp, initial: Array, node_start: NodeStart) -> float:
    k = stack.size[0] = stack.size[0] - 1
    start = stack.start[k] if node_start == NodeStart.PARENT else initial
    for j in range(len(initial)):
        node.lower[j], node.upper[j] = stack.lower[k, j], stack.upper[k, j]
        node.x[j] = clip(start[j], node.lower[j], node.upper[j])
    return stack.bound[k]


@kernel
def fraction(node: Sqp, j: int) -> float:
    """Return the distance from variable j to the nearest integer, or -1 if the variable is fixed."""
    return abs(node.x[j] - np.rint(node.x[j])) if node.lower[j] < node.upper[j] else -1.0


@kernel
def most_fractional(node: Sqp) -> int:
    chosen = 0
    for j in range(len(node.x)):
        chosen = j if fraction(node, j) > fraction(node, chosen) else chosen
    return chosen


@kernel
def most_influential(run: Run, node: Sqp, value: float, least_fraction: float) -> int:
    """Return the free variable whose rounding alone changes the objective value most.

    Each variable that is probed takes one function evaluation.
    """
    chosen, largest = most_fractional(node), -1.0
    for j in range(len(node.x)):
        if fraction(node, j) >= least_fraction:
            here, node.x[j] = node.x[j], np.rint(node.x[j])
            change, node.x[j] = abs(relaxed_value(run, node.x) - value), here
            if change > largest:
                chosen, largest = j, change
    return chosen


@kernel
def split(stack: Stack, node: Sqp, j: int, bound: float) -> None:
    """Branch in two at the value of variable j. The nearer side is pushed last, and so is searched first."""
    below = clip(np.floor(node.x[j]), node.lower[j], node.upper[j] - 1)
    down, up = (node.lower[j], below), (below + 1, node.upper[j])
    nearer, farther = (down, up) if node.x[j] - below < 0.5 else (up, down)
    for lower, upper in (farther, nearer):
        push(stack, node, j, lower, upper, bound)


@kernel
def halve(stack: Stack, node: Sqp, j: int) -> None:
    """Branch by halving the range of variable j until one value is left.

    Each step keeps the half that contains x and pushes the other half. The remaining value is pushed last.
    """
    lower, upper = node.lower[j], node.upper[j]
    while lower < upper:
        middle = (lower + upper) / 2
        if node.x[j] < middle:
            push(stack, node, j, np.floor(middle) + 1, upper, -math.inf)
            upper = np.floor(middle)
        else:
            push(stack, node, j, lower, np.floor(middle), -math.inf)
            lower = np.floor(middle) + 1
    push(stack, node, j, lower, upper, -math.inf)


@kernel
def search_node(run: Run, stack: Stack, node: Sqp, options: BranchAndBoundOptions) -> None:
    """Solve the node's relaxation, and then prune the node, evaluate its integer solution, or branch.

    The incumbent is the run's best point. A solver that has not converged gives no bound.
    """
    if options.solver == Solver.TEXTBOOK:  # step 2
        value, converged = solve_by_textbook(run, node, options.sqp_tolerance, options.sqp_iterations)
    else:
        value, converged = solve_as_in_1998(run, node, options.sqp_tolerance)
    if converged and value >= value_of(run.state.best_score):
        return
    j = most_fractional(node)
    if fraction(node, j) < (options.integrality_tolerance if converged else 0.0):
        evaluate(run, node.x)
    elif options.tree == Tree.TWO_WAY:  # step 4
        split(stack, node, j, value if converged else -math.inf)
    else:
        halve(stack, node, most_influential(run, node, value, options.integrality_tolerance if converged else 0.0))


@compiled
def main_loop(run: Run, stack: Stack, node: Sqp, initial: Array, options: BranchAndBoundOptions) -> None:
    start_clock(run)
    state, budget = run.state, run.state.max_evaluations
    if options.finish == Finish.TREE_EXHAUSTED:
        state.target = -math.inf
    if options.budget_check == BudgetCheck.BETWEEN_NODES:
        state.max_evaluations = UNLIMITED
    evaluate(run, initial)
    push(stack, node, 0, node.lower[0], node.upper[0], -math.inf)  # step 1
    while next_generation(run, stack.start[:0]):  # step 3
        if pop(stack, node, initial, options.node_start) < value_of(state.best_score) - options.sqp_tolerance:
            search_node(run, stack, node, options)
        is_empty, is_full = stack.size[0] <= 0, stack.size[0] > len(stack.bound) - _ONE_BRANCHING
        state.stopped |= state.evaluations >= budget or is_empty or is_full


def search(run: Run, options: BranchAndBoundOptions, rng: Generator) -> None:
    lower, upper = run.domain.lower, run.domain.upper
    initial, node = np.rint(rng.uniform(lower, upper)), new_sqp(len(lower))
    node.x[:], node.lower[:], node.upper[:] = initial, lower, upper
    depth = (upper - lower).sum() if options.tree == Tree.TWO_WAY else (np.log2(upper - lower + 1) + 2).sum()
    main_loop(
        run, new_stack(int(min(depth, MOST_OPEN_NODES)) + 2 * _ONE_BRANCHING, len(lower)), node, initial, options.record
    )


ALGORITHM = Algorithm(BranchAndBoundOptions, search, discrete_only=True)
