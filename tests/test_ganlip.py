import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from intswarm.algorithms import ganlip
from intswarm.engine.problem import Domain, Problem, integer
from intswarm.engine.run import Limits, new_run


def knapsack(x, params, g):
    g[0] = x.sum() - 10
    return -x @ [1, 2, 3]


@pytest.mark.parametrize(
    ("order", "values", "expected"),
    [([0, 1, 2], [2, 3, 4], [2, 3, 4]), ([0, 1, 2], [6, 7, 3], [6, 1, 3]), ([1, 2, 0], [6, 7, 3], [1, 7, 1])],
)
def test_the_order_decides_which_values_survive_decoding(order, values, expected):
    run, x = new_run(Problem(knapsack, [integer(0, 9)] * 3, 1), Limits()), np.empty(3)
    score = ganlip.decode(run, np.array(order), np.array(values, dtype=float), np.ones(3), -6j, x)
    assert (list(x), score) == (expected, -1j * np.dot(expected, [1, 2, 3]))


@pytest.mark.parametrize(
    ("values", "expected"),
    [([0, 4, 4, 4], [2, 2 / 3, 2 / 3, 2 / 3]), ([0, 0, 0, 4], [4 / 3, 4 / 3, 4 / 3, 0]), ([1, 1, np.inf], [1, 1, 0])],
)
def test_linear_scaling(values, expected):
    copies = np.empty(len(values))
    ganlip.scale_linearly(np.array([complex(0, value) for value in values]), 2.0, copies)
    assert copies == pytest.approx(expected)


@given(st.integers(0, 1000))
def test_selection_gives_everyone_their_expected_copies_rounded(seed):
    expected, chosen = np.array([2.5, 0, 1, 0.3, 1.2]), np.empty(5, dtype=int)
    ganlip.select(expected, chosen, np.random.default_rng(seed))
    assert (np.abs(np.bincount(chosen, minlength=5) - expected) < 1).all()


def test_partially_matched_crossover():
    order, values = np.array([0, 1, 2, 3, 4]), np.zeros(5)
    ganlip.cross(order, values, np.array([2, 4, 0, 1, 3]), np.arange(5.0) + 10, (1, 3), np.empty(5, dtype=int))
    assert (list(order), list(values)) == ([2, 4, 0, 3, 1], [10, 0, 0, 0, 14])


def test_inversion():
    order = np.arange(6)
    ganlip.invert(order, (1, 5))
    assert list(order) == [0, 4, 3, 2, 1, 5]


def test_mutation_changes_about_as_many_genes_as_asked():
    domain, values = Domain.of([integer(0, 1000)] * 100), np.full((500, 100), 500.0)
    rng, options = np.random.default_rng(0), ganlip.GanlipOptions(mutations=2).record
    for row in values:
        ganlip.mutate(domain, row, options, rng)
    assert (values != 500).sum(axis=1).mean() == pytest.approx(2, rel=0.1)
    assert (values == values.round()).all()
