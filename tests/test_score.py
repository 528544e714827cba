"""The joint test of a cell, the denominator, the typical factor and the control."""

import math

import numpy as np
import pandas as pd
import pytest
from support import ROOT, made_up_reading

import intswarm
from intswarm.analysis.joint import ON_THE_TAIL, judge_cell
from intswarm.analysis.rule import CONSISTENT, Verdict
from intswarm.analysis.score import factor_between, own_cells, score_with_control
from intswarm.analysis.verdicts import judge_numbers_and_cells

NOISE = np.random.default_rng(0).normal(size=300)
NOISE = (NOISE - NOISE.mean()) / NOISE.std()


def normal(mean, **others):
    return {"value": mean + NOISE, **others}


def judged(folder, trials, published):
    return judge_numbers_and_cells(made_up_reading(folder, trials, published), "", control=True)


@pytest.mark.parametrize(
    ("p_values", "expected"),
    [([0.011], "consistent"), ([0.009], "inconsistent"), ([0.004, 1, 1], "consistent"), ([0.004, 1], "inconsistent")],
)
def test_the_least_p_value_is_multiplied_by_the_count_of_numbers(p_values, expected):
    verdicts = [Verdict(p_value=p, verdict=CONSISTENT) for p in p_values]
    cell = judge_cell([*verdicts, Verdict()])  # one that cannot be compared is not counted
    assert (cell.verdict, cell.p_value) == (expected, pytest.approx(min(p_values) * len(p_values)))


def test_every_row_of_a_cell_has_its_verdict_but_signs_and_settings_do_not_decide_it(tmp_path):
    published = "p,A,mean,10.05 p,A,against_b,- p,A,time,1.5 p,B,mean,20.05 p,B,sd,5.00 p,,dimension,4"
    verdicts, _ = judged(tmp_path, {("p", "A"): normal(10), ("p", "B"): normal(20)}, published)
    assert list(verdicts["verdict"].iloc[[1, 3, 5]]) == ["inconsistent", "consistent", "inconsistent"]
    assert list(verdicts["cell_verdict"]) == ["consistent"] * 3 + ["inconsistent"] * 2 + ["not comparable"]


def test_a_cell_with_an_impossible_number_passes_against_no_algorithm(tmp_path):
    published = "p,A,mean,10.20 p,A,median,10.00 p,A,best,-1.00 p,B,mean,10.00"
    trials = {cell: {"value": np.r_[-2, 10 + NOISE]} for cell in [("p", "A"), ("p", "B")]}
    verdicts, cells = judged(tmp_path, trials, published)
    assert set(verdicts["verdict"]) == {"consistent"}
    assert list(cells["cell_verdict"]) == ["inconsistent"] * 2 + ["consistent"] * 2


@pytest.mark.parametrize(
    ("number", "expected"),
    [("worst,1.00", False), ("worst,1.02", True), ("successes,30", False), ("successes,29", True)],
)
def test_a_pass_that_needs_more_than_our_trials_show_says_so(tmp_path, number, expected):
    verdicts, cells = judged(tmp_path, {("p", "A"): {"value": np.linspace(0, 1, 300)}}, f"p,A,mean,0.50 p,A,{number}")
    assert list(cells[["cell_verdict", "on_the_tail"]].iloc[0]) == ["consistent", expected]
    assert [ON_THE_TAIL in note for note in verdicts["note"]] == [False, expected]


@pytest.mark.parametrize("ours", [np.zeros(300), 10 + NOISE])
@pytest.mark.parametrize(
    ("published", "counts"),
    [
        ("mean,0 sd,0", 0),
        ("successes,30", 0),
        ("worst,0.00", 0),
        ("best,0.00", 1),
        ("median,0.00", 1),
        ("mean,0.10 sd,0.30", 1),
        ("successes,29", 1),
        ("mean,0 successes,30 cost,100", 1),
        ("time,1.5", 0),
    ],
)
def test_the_denominator_comes_from_the_published_table_alone(tmp_path, published, counts, ours):
    lines = " ".join(f"p,A,{number}" for number in published.split())
    _, cells = judged(tmp_path, {("p", "A"): {"value": ours, "counted": 100}}, lines)
    assert score_with_control(cells)["cells"] == counts


def test_the_committed_denominators_are_the_same_under_both_readings():
    expected = {"laskari2002": 48, "parsopoulos2005": 85, "omran2007": 5, "matsui2009": 0, "sun2019": 42}
    for key, cells in expected.items():
        assert list(pd.read_csv(ROOT / "tables" / key / "scores.csv")["cells"]) == [cells] * 2


def test_a_trivial_cell_that_we_miss_keeps_its_verdict(tmp_path):
    _, cells = judged(tmp_path, {("p", "A"): normal(10)}, "p,A,mean,0 p,A,sd,0")
    assert list(own_cells(cells)[["is_trivial", "cell_verdict"]].iloc[0]) == [True, "inconsistent"]


def test_the_score_and_its_control_by_arithmetic(tmp_path):
    """The cost decides the factor where there is one, as on p, and else the error does."""
    trials = {("p", name): normal(5, counted=cost + NOISE) for name, cost in {"A": 100, "B": 200, "C": 100}.items()}
    trials |= {("q", "A"): normal(10)}
    published = "p,A,cost,100.0 p,A,mean,5.00 p,B,cost,50.0 p,C,cost,300.0 q,A,mean,15.00"
    assert score_with_control(judged(tmp_path, trials, published)[1]) == {
        "cells": 4,
        "cells_reproduced": 1,
        "typical_factor": 2.25,  # of 1, 4, 3 and 1.5
        "wrong_algorithm_cells": round(4 / 6, 1),  # A passes as C
        "wrong_algorithm_factor": 2,  # of 2, 1; 2, 2; 3, 1.5
    }


@pytest.mark.parametrize(
    ("pair", "expected"), [((2, 8), 4), ((8, 2), 4), ((0, 0), 1), ((0, 0.004, 0.005), 1), ((1, 0), math.inf)]
)
def test_a_factor_is_at_least_one(pair, expected):
    assert factor_between(*pair) == expected


def test_a_cell_with_no_mean_of_ours_is_not_left_out_of_the_factor():
    assert factor_between(100, math.nan) == math.inf


def test_judge_gives_the_same_score():
    samples = {"fits": 10 + NOISE, "differs": 20 + NOISE, "solved": 0 * NOISE}
    trials = pd.concat(pd.DataFrame({"problem": name, "algorithm": "A", "value": v}) for name, v in samples.items())
    rows = [("fits", "10.00", "1.00"), ("differs", "40.00", "1.00"), ("solved", "0.00", "0.00"), ("unrun", "1", "1")]
    published = pd.DataFrame(rows, columns=["problem", "mean", "sd"]).assign(algorithm="A")
    with pytest.warns(UserWarning, match="no trials"):
        verdicts = intswarm.judge(trials, published, runs=30)
    assert verdicts.groupby("problem")["cell_verdict"].agg(set).to_dict() == {
        "fits": {"consistent"},
        "differs": {"inconsistent"},
        "solved": {"consistent"},
        "unrun": {"not comparable"},
    }
    assert verdicts.attrs["score"] == {"cells": 2, "cells_reproduced": 1, "typical_factor": 1.5} | {
        "trivial": 1,
        "trivial_missed": 0,
        "not_comparable": 1,
    }
