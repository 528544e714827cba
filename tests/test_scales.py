"""The scales on which a forest plot compares the cases of a claim."""

import math

import numpy as np
import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy.stats import mannwhitneyu, norm
from support import ROOT

from intswarm.analysis.cases import Better, Recurs, Reliable
from intswarm.analysis.measures import Contest, Subject
from intswarm.analysis.scales import fieller_interval

ON_A_PROBLEM = Subject("F1", "A", "B")
SAMPLES = st.lists(st.integers(0, 50), min_size=3, max_size=12)


def case_of(first, second, by="mean", subject=ON_A_PROBLEM, **more):
    (case,) = Better([Contest("", np.array(first), np.array(second), by, subject=subject, **more)]).cases()
    return case


def test_at_each_end_of_fiellers_interval_the_difference_is_just_significant():
    rng = np.random.default_rng(0)
    top, bottom = rng.exponential(3, 40), rng.exponential(1, 60)
    for ratio, sign in zip(fieller_interval(top, bottom), (1, -1), strict=True):
        error = math.sqrt(top.var(ddof=1) / 40 + ratio**2 * bottom.var(ddof=1) / 60)
        assert (top.mean() - ratio * bottom.mean()) / error == pytest.approx(sign * norm.ppf(0.975))


@given(SAMPLES, SAMPLES)
def test_the_ratio_and_the_difference_agree_on_whether_there_is_an_advantage(first, second):
    case = case_of(first, second)
    assert case.scaled.scaled_low <= case.scaled.scaled_effect * (1 + 1e-9)
    assert case.scaled.scaled_high >= case.scaled.scaled_effect * (1 - 1e-9)
    assert (case.scaled.scaled_low > 1, case.scaled.scaled_high < 1) == (case.effect.low > 0, case.effect.high < 0)


@pytest.mark.parametrize(
    ("first", "second", "expected"),
    [
        ([0, 0, 0], [0, 0, 0], (1, 1, 1)),
        ([0, 0, 0], [5, 6, 7], (math.inf, math.inf, math.inf)),
        ([0, 0, 0], [0, 0, 9], (math.inf, 0, math.inf)),
        ([5, 6, 7], [0, 0, 0], (0, 0, 0)),
    ],
)
def test_a_mean_of_zero_has_a_ratio_too(first, second, expected):
    assert case_of(first, second).scaled[1:4] == expected


def test_a_comparison_by_rank_is_the_share_of_pairs_that_the_algorithm_wins():
    first, second = [1, 2, 2, 9], [2, 3, 5, 8, np.inf]
    scaled = case_of(first, second, "rank").scaled
    assert (scaled.scale, scaled.scaled_threshold) == ("probability", 0.5)
    assert scaled.scaled_effect == pytest.approx(mannwhitneyu(second, first).statistic / 20)


@pytest.mark.parametrize(("first", "subject"), [([-3, -1], ON_A_PROBLEM), ([1, 3], Subject("", "A", "B"))])
def test_negative_values_and_averages_over_problems_keep_their_difference(first, subject):
    scaled = case_of(first, [4, 6], subject=subject).scaled
    assert (scaled.scale, scaled.scaled_effect) == ("difference", 5 - np.mean(first))


def test_a_share_is_drawn_against_its_own_threshold():
    (reliable,) = Reliable({"A": pd.Series([True] * 3 + [False])}, 0.8, [0.5]).cases()
    (recurs,) = Recurs({"A": 0.3}, [True]).cases()
    shown = [(c.scaled.scaled_effect, c.scaled.scaled_published, c.scaled.scaled_threshold) for c in (reliable, recurs)]
    assert shown == [(75, 50, 80), (30, 100, 50)]


def test_the_published_ratio_is_that_of_the_papers_two_means():
    cases = pd.read_csv(ROOT / "tables/laskari2002/cases.csv")
    case = cases.query("id == 'cheaper_than_bb' and problem == 'F1_d5' and algorithm == 'PSO-In'").iloc[-1]
    assert case["scaled_published"] == pytest.approx(1167.83 / 1646.0)  # from its Table I
    assert case["scaled_effect"] == pytest.approx(case["of_rival"] / case["of_algorithm"])
