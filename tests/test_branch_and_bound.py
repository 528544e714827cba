"""Laskari's branch and bound: its subproblem, its solvers, its two trees and its options."""

from itertools import product

import numpy as np
import pytest
from scipy.optimize import lsq_linear
from support import lattice, recording, solve

from intswarm.algorithms.branch_and_bound import search
from intswarm.algorithms.branch_and_bound.box_qp import new_box_qp, solve_box_qp
from intswarm.algorithms.branch_and_bound.sqp import new_sqp, solve_as_in_1998
from intswarm.engine.problem import Problem, integer
from intswarm.engine.run import Limits, new_run
from intswarm.problems.integer import PROBLEMS

CHOICES = {
    "tree": ["two_way", "halving"],
    "solver": ["textbook", "matlab_1998"],
    "budget_check": ["every_evaluation", "between_nodes"],
    "node_start": ["parent", "initial_point"],
    "finish": ["at_target", "tree_exhausted"],
}


def node_at(x, lower=-5, upper=5):
    node = new_sqp(len(x))
    node.x[:], node.lower[:], node.upper[:] = x, lower, upper
    return node


def ranges(stack, j):
    """From the first node stacked to the last, which is searched first."""
    return [(stack.lower[k, j], stack.upper[k, j]) for k in range(stack.size[0])]


def test_the_box_qp_is_scipys_bounded_least_squares():
    rng = np.random.default_rng(0)
    for n in [1, 2, 5, 12] * 10:
        matrix, target, qp = rng.normal(size=(n + 2, n)), rng.normal(0, 3, n + 2), new_box_qp(n)
        qp.hessian[:], qp.gradient[:] = matrix.T @ matrix, -matrix.T @ target
        qp.lower[:] = rng.choice([-1, -0.3, 0, 0.2], n)
        qp.upper[:] = qp.lower + rng.choice([0.3, 1, 4], n)
        solve_box_qp(qp)
        assert qp.step == pytest.approx(lsq_linear(matrix, target, (qp.lower, qp.upper), "bvls").x, abs=1e-8)
        assert qp.multipliers == pytest.approx(matrix.T @ (matrix @ qp.step - target), abs=1e-8)


def test_the_box_qp_leaves_a_fixed_variable_alone():
    qp = new_box_qp(2)
    qp.hessian[:], qp.gradient[:], qp.lower[:], qp.upper[:] = [[2, 1], [1, 2]], [-9, -4], [0, -5], [0, 5]
    solve_box_qp(qp)
    assert qp.step == pytest.approx([0, 2])


@pytest.mark.parametrize(("x", "expected"), [(2.4, [(3, 5), (-5, 2)]), (2.6, [(-5, 2), (3, 5)])])
def test_branching_splits_the_most_fractional_variable_and_searches_the_nearer_side_first(x, expected):
    node, stack = node_at([0.9, x]), search.new_stack(8, 2)
    search.split(stack, node, search.most_fractional(node), 1.0)
    assert (ranges(stack, 0), ranges(stack, 1)) == ([(-5, 5)] * 2, expected)


def test_halving_stacks_the_far_halves_and_then_the_one_value_left():
    stack = search.new_stack(16, 1)
    search.halve(stack, node_at([2.3], -100, 100), 0)
    assert ranges(stack, 0) == [(-100, 0), (51, 100), (26, 50), (14, 25), (8, 13), (5, 7), (3, 4), (1, 1), (2, 2)]


def test_the_probe_picks_the_variable_whose_rounding_matters_most_and_counts_each_try():
    # Rounding changes the value by 0.5, 1 and 0.6. The fourth variable is an integer already.
    problem = Problem(lambda x, *_: x @ [1, 10, 2, 1000], [integer(-5, 5)] * 4)
    run, node = new_run(problem, Limits()), node_at([0.5, 1.1, 2.3, 1])
    assert search.most_influential(run, node, problem.at(node.x)[0], 1e-6) == 1
    assert run.state["evaluations"] == 3
    assert list(node.x) == [0.5, 1.1, 2.3, 1]


@pytest.mark.parametrize("values", list(product(*CHOICES.values())), ids="-".join)
def test_every_choice_of_options_finds_the_enumerated_minimum_of_a_convex_problem(values):
    # A narrow, tilted valley, so that rounding the relaxed minimum does not give the integer one.
    matrix, centre = np.array([[3, -4.4, 1], [0.2, 0.3, 0], [0, 1, -2.6]]), np.array([1.4, -0.45, 2.3])
    problem = Problem(lambda x, *_: np.square(matrix @ (x - centre)).sum(), [integer(-4, 4)] * 3)
    least = min(problem.at(x)[0] for x in lattice(*[(-4, 4)] * 3))
    assert problem.at(np.rint(centre))[0] > least
    for seed in range(3):
        run = solve("branch_and_bound", problem, seed, Limits(25_000), **dict(zip(CHOICES, values, strict=True)))
        assert run.state["best_value"] == pytest.approx(least)


@pytest.mark.parametrize("options", [{}, {"tree": "halving", "solver": "matlab_1998"}])
@pytest.mark.parametrize("name", ["f3", "f6", "f7"])
def test_branch_and_bound_solves_convex_problems_and_counts_every_call(name, options):
    problem, calls = recording(PROBLEMS[name])
    run = solve("branch_and_bound", problem, limits=Limits(evaluations=25_000), **options)
    assert run.state["best_value"] == pytest.approx(PROBLEMS[name].optimum)
    assert run.state["evaluations"] == len(calls) < 25_000


@pytest.mark.parametrize("solver", CHOICES["solver"])
def test_only_a_check_between_nodes_lets_a_run_pass_its_budget(solver):
    exact, passed = (
        solve("branch_and_bound", PROBLEMS["f3"], 0, Limits(20), solver=solver, budget_check=check).state["evaluations"]
        for check in CHOICES["budget_check"]
    )
    assert exact == 20 < passed


def test_searching_the_whole_tree_goes_on_after_the_optimum():
    goal = PROBLEMS["f3"].optimum + 1e-6
    early, late = (
        solve("branch_and_bound", PROBLEMS["f3"], 0, Limits(25_000, target=goal, goal=goal), finish=finish).state
        for finish in CHOICES["finish"]
    )
    assert 0 < early["hit_at"] == early["evaluations"] == late["hit_at"] < late["evaluations"]


@pytest.mark.parametrize(("start", "expected"), [("parent", [0.9, 3]), ("initial_point", [-4, 5])])
def test_a_node_starts_from_a_point_clipped_to_its_box(start, expected):
    node, stack = node_at([0.9, 2.4]), search.new_stack(8, 2)
    search.push(stack, node, 1, 3.0, 5.0, 7.0)
    assert search.pop(stack, node, np.array([-4.0, 9.0]), search.NodeStart.named(start)) == 7
    assert list(node.x) == expected


def test_the_solver_of_1998_counts_its_iteration_and_undoes_the_step_that_passes_its_limit():
    # Every point but the start is worse, so the line search runs until the count is 100 n. The iteration makes it more.
    problem = Problem(lambda x, *_: 1.0 + np.abs(x).sum() if x.any() else 0.0, [integer(-5, 5)] * 2)
    run, node = new_run(problem, Limits()), node_at([0, 0])
    assert solve_as_in_1998(run, node, 1e-6) == (0, False)
    assert (run.state["evaluations"], list(node.x)) == (200, [0, 0])


def test_the_solver_of_1998_gives_up_early_by_one_evaluation_for_each_iteration():
    def ever_lower(x, params, g):
        calls.append(x[0])
        return -((len(calls) - 1) // 2) - 1e-8 * (
            len(calls) % 2 == 0
        )  # a probe sees a slope of 1, and each step a lower value

    calls = []
    run = new_run(Problem(ever_lower, [integer(-(10**9), 10**9)]), Limits())
    node = node_at([0], -1e300, 1e300)
    assert not solve_as_in_1998(run, node, 1e-300)[1]
    assert len(calls) == 1 + 33 * 2 + 1  # after 33 iterations of 2 + 1 the count is 100, which leaves a gradient alone


@pytest.mark.parametrize("seed", range(3))
def test_a_run_that_ends_at_its_first_success_ends_when_a_relaxation_evaluates_the_optimum(seed):
    problem, calls = recording(PROBLEMS["f6"])
    limits = Limits(evaluations=5000, goal=-6, ends_at_success=True)
    run = solve("branch_and_bound", problem, seed, limits, tree="halving", solver="matlab_1998")
    are_optimal = [(x == np.round(x)).all() and PROBLEMS["f6"].at(x)[0] == -6 for x in calls]
    assert run.state["hit_at"] == len(calls) == are_optimal.index(True) + 1
