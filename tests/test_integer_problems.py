import numpy as np
import pytest
from support import lattice

from intswarm.problems.integer import F3_LINEAR, F3_QUADRATIC, PROBLEMS


def minimisers(problem, points):
    values = np.array([problem.at(point)[0] for point in points])
    assert values.min() == pytest.approx(problem.optimum, abs=1e-9)
    return {tuple(point) for point in points[values < values.min() + 1e-9]}


@pytest.mark.parametrize(
    ("name", "expected"),
    [
        ("f4", {(1, 1), (1, -1)}),
        ("f4_unsquared", {(1, 1)}),
        ("f6", {(2, -1), (3, -1), (3, -2), (4, -2)}),
        ("f7", {(0, 1)}),
    ],
)
def test_optima_in_two_dimensions_by_enumerating_the_box(name, expected):
    assert minimisers(PROBLEMS[name], lattice((-100, 100), (-100, 100))) == expected


def test_f3_by_enumerating_all_that_its_convexity_leaves_possible():
    assert np.linalg.eigvalsh(F3_QUADRATIC).min() > 0
    centre = np.linalg.solve(2 * F3_QUADRATIC, F3_LINEAR)
    slack = -737 + F3_LINEAR @ centre / 2
    reach = np.sqrt(slack * np.diag(np.linalg.inv(F3_QUADRATIC)))  # the box around the ellipsoid f <= -737
    points = lattice(*zip(np.ceil(centre - reach), np.floor(centre + reach), strict=True))
    assert minimisers(PROBLEMS["f3"], points) == {(0, 11, 22, 16, 6), (0, 12, 23, 17, 6)}


@pytest.mark.parametrize("name", [name for name in PROBLEMS if name.startswith(("f1", "f2", "f5"))])
def test_sums_of_nonnegative_terms_vanish_at_the_origin_only(name):
    problem = PROBLEMS[name]
    points = np.random.default_rng(0).integers(-3, 4, (300, problem.dimension))
    assert problem.at(problem.minimiser)[0] == problem.optimum == 0
    assert all(problem.at(point)[0] >= 1 for point in points if point.any())


def test_values_worked_by_arithmetic():
    assert PROBLEMS["f1_d5"].at([1, -2, 3, -4, 5])[0] == 15
    assert PROBLEMS["f2_d5"].at([1, -2, 3, -4, 5])[0] == 55
    assert PROBLEMS["f5"].at([3, -1, 0, 1])[0] == 49 + 5 + 1 + 160
