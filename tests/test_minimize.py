"""What `minimize` promises of every method."""

import math
import warnings

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy.optimize import Bounds, LinearConstraint, NonlinearConstraint

from intswarm import minimize
from intswarm.optimize.methods import METHODS

DISCRETE_ONLY = ["rpsodinlip", "ganlip"]
every_method = pytest.mark.parametrize("method", METHODS)
mixed_methods = pytest.mark.parametrize("method", [method for method in METHODS if method not in DISCRETE_ONLY])


def bowl(x):
    return ((x - 0.4) ** 2).sum()


def recorded(fun, bounds, method, **arguments):
    """The result, and the points at which `fun` was called. Variables are integers for a method that needs that."""
    calls = []

    def recorder(x):
        calls.append(x.copy())
        return fun(x)

    arguments = {"integrality": method in DISCRETE_ONLY, "max_evals": 3000, "rng": 0} | arguments
    return minimize(recorder, bounds, method=method, **arguments), np.array(calls)


@every_method
def test_an_integer_variable_is_only_ever_an_integer(method):
    result, calls = recorded(lambda x: (3 * x[0] - 2) ** 2, [(-100, 100)], method, integrality=True)
    assert (result.x.tolist(), result.fun, result.success) == ([1], 1, True)
    assert not (calls % 1).any()


@mixed_methods
def test_only_the_integer_variable_is_rounded(method):
    result, _ = recorded(bowl, [(-5, 5)] * 2, method, integrality=[True, False])
    assert result.x.tolist() == [0, pytest.approx(0.4, abs=1e-3)]
    assert result.fun == pytest.approx(0.16, abs=1e-6)


@every_method
@pytest.mark.parametrize(("wanted", "nearest"), [(1700, 2000), (0, 500), (9000, 7000)])
def test_a_set_valued_variable_takes_its_values_and_reaches_both_ends(method, wanted, nearest):
    values = [2000, 500, 7000, 1000]
    result, calls = recorded(lambda x: abs(x[0] - wanted), [None], method, choices={0: values}, max_evals=500)
    assert result.x.tolist() == [nearest]
    assert np.isin(calls, values).all()


@every_method
@pytest.mark.parametrize(
    "constraint",
    [LinearConstraint([1, 0], lb=2.5), NonlinearConstraint(lambda x: x[0], 2.5, np.inf), Bounds([2.5, -np.inf])],
)
def test_a_constraint_is_met_by_the_integer_itself(method, constraint):
    result, _ = recorded(bowl, [(-5, 5)] * 2, method, integrality=True, constraints=constraint)
    assert (result.x.tolist(), result.fun, result.violation) == ([3, 0], pytest.approx(6.92), 0)


@every_method
def test_an_impossible_constraint_gives_the_least_violation(method):
    result, calls = recorded(bowl, [(-5, 5)] * 2, method, constraints=LinearConstraint([1, 1], lb=20))
    assert not result.success
    assert "No feasible point" in result.message
    assert result.violation == pytest.approx(20 - calls.sum(axis=1).max())


@every_method
def test_nan_loses_every_comparison(method):
    result, _ = recorded(lambda x: math.nan if x[0] < 0 else (x[0] - 2) ** 2, [(-10, 10)], method)
    assert result.x[0] == pytest.approx(2, abs=0.01)


@every_method
def test_a_constraint_that_is_nan_is_not_met(method):
    constraint = NonlinearConstraint(lambda x: math.nan if x[0] < 2 else 0, -1, 1)
    result, _ = recorded(bowl, [(-10, 10)], method, constraints=constraint)
    assert 2 <= result.x[0] < 2.1


@every_method
@pytest.mark.parametrize("value", [math.inf, -math.inf, math.nan])
def test_no_finite_value_is_a_failure_with_its_reason(method, value):
    result, _ = recorded(lambda x: value, [(-5, 5)] * 2, method)
    assert not result.success
    assert "no finite minimum" in result.message


@every_method
@pytest.mark.parametrize("others", [[], [(-5, 5)]])
def test_a_fixed_variable_is_exactly_its_value(method, others):
    value = 3 if method in DISCRETE_ONLY else 0.1
    with warnings.catch_warnings(action="error"):
        result, calls = recorded(bowl, [(value, value), *others], method)
    assert result.success
    assert (calls[:, 0] == value).all()


@pytest.mark.parametrize(
    ("method", "options"),
    [
        ("pso", {"inertia": 2}),
        ("upso", {"constriction": 2}),
        ("empso", {"inertia": 2, "final_inertia": 2}),
        ("rpsodinlip", {"inertia": 2, "final_inertia": 2}),
        ("de", {"scale": 2}),
    ],
)
def test_an_exploding_swarm_stays_in_the_box(method, options):
    _, calls = recorded(bowl, [(-5, 5)] * 2, method, max_evals=20_000, options=options | {"size": 5})
    assert (abs(calls) <= 5).all()


@every_method
def test_a_budget_may_end_within_a_generation(method):
    result, calls = recorded(bowl, [(-50, 50)] * 3, method, max_evals=105, options={"size": 20})
    assert result.nfev == len(calls) == 105


@every_method
def test_a_seed_fixes_the_calls_and_leaves_the_global_generator_alone(method):
    before = np.random.get_state()  # noqa: NPY002
    first, again, other = (recorded(bowl, [(-50, 50)] * 3, method, rng=seed)[1] for seed in (1, 1, 2))
    assert np.array_equal(first, again)
    assert not np.array_equal(first, other)
    np.testing.assert_equal(np.random.get_state(), before)  # noqa: NPY002


@mixed_methods
def test_a_small_swarm_seldom_sticks_to_a_bound(method):
    small = {"method": method, "max_evals": 300, "options": {"size": 5}}
    ends = [minimize(lambda x: (x[0] - 0.95) ** 2, [(0, 1)], rng=seed, **small).x[0] for seed in range(100)]
    assert ends.count(1) <= 5


@every_method
def test_an_equality_holds_within_its_tolerance(method):
    equality = {"constraints": LinearConstraint([1, 1], 3, 3), "options": {"equality_tolerance": 0.01}}
    result, _ = recorded(bowl, [(-5, 5)] * 2, method, **equality)
    assert result.success
    assert abs(result.x.sum() - 3) <= 0.01 + 1e-12


def test_auto_follows_a_thin_curved_band_to_its_optimum():
    sphere = NonlinearConstraint(lambda x: x @ x, 9, 9)
    result, _ = recorded(np.sum, [(-5, 5)] * 3, "auto", integrality=[1, 0, 0], constraints=sphere)
    assert result.x == pytest.approx([-2, -math.sqrt(2.5), -math.sqrt(2.5)], abs=1e-3)


def test_auto_solves_a_bowl_of_hundreds_of_variables():
    result, _ = recorded(bowl, [(-5, 5)] * 300, "auto", integrality=[1, 0] * 150, max_evals=20_000)
    assert result.fun == pytest.approx(150 * 0.16)


@st.composite
def variables(draw, discrete_only):
    """The bounds, whether it is an integer, and its values if it has a set of them."""
    kind = draw(st.sampled_from(["integer", "set"] if discrete_only else ["real", "integer", "set"]))
    if kind == "set":
        return None, False, draw(st.lists(st.floats(-100, 100), min_size=1, max_size=5))
    numbers = st.floats(-1e6, 1e6) if kind == "real" else st.integers(-4, 4) | st.integers(-(10**9), 10**9)
    return tuple(sorted([draw(numbers), draw(numbers)])), kind == "integer", None


@every_method
@settings(max_examples=60)
@given(data=st.data(), budget=st.integers(1, 600), seed=st.integers(0, 2**32), limit=st.none() | st.floats(-50, 50))
def test_any_run_keeps_to_budget_and_domain_and_returns_its_best_call(method, data, budget, seed, limit):
    drawn = data.draw(st.lists(variables(method in DISCRETE_ONLY), min_size=1, max_size=5))
    bounds, integrality, sets = zip(*drawn, strict=True)
    hole, checked = data.draw(st.sampled_from([0.0, math.nan, math.inf])), []

    def fun(x):
        return hole if math.sin(x[0]) > 0.9 else bowl(x) + 10 * np.cos(x).sum()

    def total(x):
        checked.append(x.copy())
        return x.sum()

    result, calls = recorded(
        fun,
        bounds,
        method,
        integrality=integrality,
        choices={j: values for j, values in enumerate(sets) if values},
        constraints=[] if limit is None else NonlinearConstraint(total, -np.inf, limit),
        max_evals=budget,
        rng=seed,
    )
    assert 1 <= result.nfev == len(calls) <= budget
    assert limit is None or np.array_equal(checked, calls)
    for column, (ends, is_integer, values) in zip(calls.T, drawn, strict=True):
        assert np.isin(column, values).all() if values else ends[0] <= column.min() <= column.max() <= ends[1]
        assert not (is_integer and (column % 1).any())
    np.testing.assert_equal(result.fun, fun(result.x))
    feasible = [fun(x) for x in calls if (limit is None or x.sum() <= limit) and math.isfinite(fun(x))]
    assert result.success == bool(feasible)
    assert not feasible or result.fun == min(feasible)
    assert method != "auto" or len(np.unique(calls, axis=0)) == len(calls)
    assert result.history.nfev[-1] == result.nfev
    assert (np.diff(result.history.nfev) > 0).all()
