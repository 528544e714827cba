"""`suite`: the papers' problems as callables."""

import copy
import math
import pickle

import cma
import numpy as np
import pytest
from benchmark_support import small_paper
from scipy import optimize
from support import FIVE

from intswarm import InputError, suite
from intswarm.problems import find_problem


@pytest.fixture(scope="module")
def suites():
    return {key: suite(key) for key in FIVE}


@pytest.mark.parametrize(
    ("paper", "key", "dimension", "optimum", "goal", "budget"),
    [
        ("laskari2002", "F3", 5, -737, -737 + 1e-6, 25_000),
        ("parsopoulos2005", "minimax6", 10, 0, 1e-4, 50 * 1001),
        ("parsopoulos2005", "minimax8", 4, -44, -43.9, 50 * 1001),
        ("parsopoulos2005", "integer2", 5, 0, 1e-4, 10 * 1001),
        ("omran2007", "F1_d30", 30, 0, 1e-6, 50_000),
        ("sun2019", "P11", 3, -68, -67.999, 60 * 1001),
        ("matsui2009", "quadratic_n50_m5_2", 50, None, -math.inf, 1_500_000),
    ],
)
def test_a_problem_has_its_papers_goal_and_budget(suites, paper, key, dimension, optimum, goal, budget):
    problem = suites[paper][key]
    assert (problem.name, problem.dimension, problem.optimum, problem.budget) == (key, dimension, optimum, budget)
    assert problem.goal == pytest.approx(goal, abs=1e-12)
    assert len(problem.bounds) == len(problem.integrality) == dimension


def test_the_literal_reading_has_the_stated_goals():
    assert suite("parsopoulos2005", "printed")["minimax8"].goal == pytest.approx(-44 + 1e-4)
    assert suite("SUN2019", reading="Printed")["P11"].goal == pytest.approx(-68 + 0.068)


def test_halves_are_rounded_as_in_each_paper(suites):
    point = np.array([0.5, 1.5, 2.5, -0.5, -2.5])
    assert suites["laskari2002"]["F1_d5"](point) == 0 + 2 + 2 + 0 + 2
    assert suites["omran2007"]["F1_d5"](point) == 1 + 2 + 3 + 0 + 2
    assert list(point) == [0.5, 1.5, 2.5, -0.5, -2.5]


def test_a_variable_with_a_set_of_values_is_searched_by_its_index(suites):
    problem = suites["sun2019"]["P9"]
    assert (problem.bounds[2], list(problem.integrality)) == ((0, 8), [False, False, True])
    value, constraints = find_problem("mixed.p9").at([10, 6, 170])
    assert (problem([10, 6, 2.2]), list(problem.constraints([10, 6, 2.2]))) == (value, list(constraints))


def test_rows_are_points_in_any_layout_and_type(suites):
    problem, points = suites["sun2019"]["P10"], np.array([[1, 3], [3, 3], [0, 0]])
    frozen = points.astype(float)
    frozen.flags.writeable = False
    for given in (points, points.tolist(), np.asfortranarray(points), frozen):
        assert list(problem(given)) == [problem(point) for point in points]
        assert problem.constraints(given).tolist() == [[-3, 0], [1, -2], [-8, -2]]
    assert type(problem((0, 0))) is float
    assert suites["omran2007"]["F4"].constraints(points).shape == (3, 0)


@pytest.mark.parametrize("shape", [(), (3,), (2, 5), (1, 1, 2)])
def test_another_shape_is_refused(suites, shape):
    for call in (suites["sun2019"]["P10"], suites["sun2019"]["P10"].constraints):
        with pytest.raises(InputError, match="P10 takes a point of 2 numbers"):
            call(np.zeros(shape))


def test_outside_a_run_nothing_ends_and_a_problem_can_be_copied(tmp_path):
    problem = suite(small_paper(tmp_path, {"sphere": "integer.f2_d5"}))["sphere"]
    assert problem(np.zeros((3 * problem.budget, 5))).sum() == 0
    assert pickle.loads(pickle.dumps(problem))([1] * 5) == copy.deepcopy(problem)([1] * 5) == 5


def test_scipy_takes_the_problems_unchanged(suites):
    mixed, smooth = suites["sun2019"]["P10"], suites["parsopoulos2005"]["minimax5"]
    constraints = optimize.NonlinearConstraint(mixed.constraints, -np.inf, 0)
    found = optimize.differential_evolution(
        mixed, mixed.bounds, constraints=constraints, integrality=mixed.integrality, rng=0, polish=False
    )
    assert list(found.x) == [1, 3]
    assert optimize.minimize(smooth, [0, 0], bounds=smooth.bounds, method="Nelder-Mead", tol=1e-8).fun <= smooth.goal
    assert optimize.direct(smooth, smooth.bounds, maxfun=500).fun < 0.1
    assert optimize.dual_annealing(smooth, smooth.bounds, maxiter=20, rng=0).fun < smooth([0, 0])


def test_pycma_takes_the_problems_unchanged(suites):
    problem = suites["parsopoulos2005"]["minimax5"]
    options = {"bounds": np.transpose(problem.bounds).tolist(), "ftarget": problem.goal, "seed": 1, "verbose": -9}
    best, _ = cma.fmin2(problem, [0, 0], 10, options)
    assert best == pytest.approx([1, 3], abs=1e-3)
