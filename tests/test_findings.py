"""What a verdict amounts to: findings, impossible numbers, the negative control and explaining experiments."""

from dataclasses import replace

import numpy as np
import pandas as pd
import pytest
from hypothesis import example, given
from hypothesis import strategies as st
from support import ROOT, made_up_reading

from intswarm.analysis.explanations import explained, judge_experiment, weigh, with_guesses
from intswarm.analysis.findings import score
from intswarm.analysis.impossible import Span, impossible_values, span_of
from intswarm.analysis.reading import Reading
from intswarm.analysis.verdicts import impossible_rows, judge_paper
from intswarm.experiment.batch import Batch
from intswarm.experiment.plan import plan_cells
from intswarm.experiment.protocol import ExplainingExperiment, Statistic, load_protocol
from intswarm.inputs.numbers import parse_printed


def normal(mean, sd=1.0):
    return {"value": mean + sd * np.random.default_rng(0).normal(size=300)}


def impossible(runs=50, floor=-np.inf, ceiling=np.inf, **printed):
    spans = {kind: span_of(Statistic(kind=kind), parse_printed(text)) for kind, text in printed.items()}
    return set(impossible_values(spans, runs, floor, ceiling))


def test_each_number_gets_its_finding_and_signs_and_settings_are_counted_apart(tmp_path):
    expected = {
        "p,A,mean,10.05": "reproduced",
        "p,A,sd,5.00": "unexplained",
        "p,A,median,-1.00": "impossible",
        "p,A,successes,30": "uninformative",
        "p,A,time,1.5": "not comparable",
        "p,A,against_b,+": "reproduced",
        "p,,dimension,5": "uninformative",
    }
    reading = made_up_reading(tmp_path, {("p", "A"): normal(10), ("p", "B"): normal(20)}, " ".join(expected))
    verdicts = judge_paper(reading, "printed")
    assert list(verdicts["finding"]) == list(expected.values())
    counts = dict.fromkeys(["reproduced", "unexplained", "impossible", "uninformative", "not_comparable"], 1)
    counts |= dict.fromkeys(["signs", "signs_consistent", "settings", "settings_consistent"], 1)
    assert (counts | {"explained": 0, "reproduced_share": 0.5}).items() <= score(reading.protocol, verdicts).items()


def test_impossible_comes_before_consistent(tmp_path):
    reading = made_up_reading(tmp_path, {("p", "A"): normal(10)}, "p,A,best,8.50 p,A,worst,11.50 p,A,sd,1.00")
    assert "impossible" not in set(judge_paper(reading, "")["finding"])
    capped = replace(reading, facts={("p", "A"): {"optimum": 0.0, "ceiling": 11.0}})
    assert list(judge_paper(capped, "").iloc[1][["verdict", "finding"]]) == ["consistent", "impossible"]


@pytest.mark.parametrize(
    ("numbers", "expected"),
    [
        ({"floor": 2.124468, "mean": "2.124452"}, {"mean"}),
        ({"floor": 2.124468, "mean": "2.124"}, set()),
        ({"ceiling": 1, "worst": "16.0", "best": "0.0"}, {"worst"}),
        ({"best": "1.00", "worst": "2.00", "median": "2.10", "mean": "0.90"}, {"median", "mean"}),
        ({"best": "2.00", "worst": "1.00"}, {"best", "worst"}),
        # 50 runs from 0 to 1 have an SD from 1 / sqrt(98) = 0.1010 to sqrt(50 / 49) / 2 = 0.5051.
        ({"best": "0.0000", "worst": "1.0000", "sd": "0.100"}, {"sd"}),
        ({"best": "0.0000", "worst": "1.0000", "sd": "0.101"}, set()),
        ({"best": "0.0000", "worst": "1.0000", "sd": "0.505"}, set()),
        ({"best": "0.0000", "worst": "1.0000", "sd": "0.506"}, {"sd"}),
        ({"best": "0.0000", "worst": "1.0000", "variance": "0.300"}, {"variance"}),
        ({"best": "0.0000", "worst": "1.0000", "se": "0.0715"}, {"se"}),  # above 0.5051 / sqrt(50) = 0.07143
        ({"best": "0.0000", "worst": "1.0000", "se": "0.0142"}, {"se"}),
        ({"best": "0.0000", "worst": "1.0000", "iqr": "1.010"}, {"iqr"}),
        ({"sd": "-1.0"}, {"sd"}),
    ],
)
def test_impossible_values(numbers, expected):
    assert impossible(**numbers) == expected


@given(st.lists(st.integers(-1000, 1000), min_size=2, max_size=30), st.sampled_from([".1f", ".6f", ".2E"]))
@example([201] * 3, ".2E")
def test_no_statistic_of_real_runs_is_impossible(runs, form):
    values = np.array(runs) / 7
    summary = pd.Series(values).agg(["min", "max", "mean", "median", "std", "var", "sem"])
    summary["iqr"] = np.ptp(np.quantile(values, [0.25, 0.75]))
    kinds = ["best", "worst", "mean", "median", "sd", "variance", "se", "iqr"]
    printed = {kind: format(number, form) for kind, number in zip(kinds, summary, strict=True)}
    assert impossible(len(runs), values.min(), values.max(), **printed) == set()


@pytest.mark.parametrize(("text", "expected"), [("2.6", Span(2.6, 2.7)), ("-2.6", Span(-2.7, -2.6))])
def test_a_number_that_is_cut_off_lies_further_from_zero(text, expected):
    assert span_of(Statistic(kind="mean", printing="cut"), parse_printed(text)) == pytest.approx(expected)


def test_the_impossible_values_of_sun2019():
    protocol = load_protocol(ROOT / "papers/sun2019")
    choices = protocol.choices("reconstructed")
    cells = Batch(plan_cells(protocol, choices, "EMPSO"), 0).header()["cells"]
    facts = {(cell["problem"], cell["algorithm"]): cell["facts"] for cell in cells}
    rows = impossible_rows(Reading(protocol, choices, pd.DataFrame(), facts))
    assert rows.groupby(["algorithm", "problem"])["statistic"].agg(set).to_dict() == {
        ("DS-Deb-PSO", "P2"): {"best", "std"},
        ("DS-Deb-PSO", "P4"): {"best", "worst", "std"},
        ("INT-Deb-PSO", "P2"): {"best", "mean", "std"},
        ("INT-Deb-PSO", "P3"): {"worst"},
        ("INT-Deb-PSO", "P7"): {"best", "worst", "std"},
        ("INT-Deb-PSO", "P9"): {"worst", "median", "mean", "std"},
        ("INT-Deb-PSO", "P11"): {"best", "worst"},
        ("INT-Deb-PSO", "P14"): {"worst", "std"},
    }


def test_the_negative_control_is_the_share_of_other_algorithms_that_would_pass(tmp_path):
    trials = {("p", "A"): normal(10), ("p", "B"): normal(10.1), ("p", "C"): normal(20), ("q", "A"): normal(10)}
    reading = made_up_reading(tmp_path, trials, "p,A,mean,10.05 p,B,mean,10.05 p,C,mean,20.05 q,A,mean,10.05")
    verdicts = judge_paper(reading, "", control=True)
    assert list(verdicts["wrong_algorithm_share"]) == pytest.approx([0.5, 0.5, 0, np.nan], nan_ok=True)
    scores = score(reading.protocol, verdicts)
    assert (scores["reproduced_share"], scores["wrong_algorithm_share"]) == (1, 0.333)


FOR_A = ExplainingExperiment(option="walls", value="clip", algorithm="A")
THREE = "p,A,mean,20.00 p,A,median,20.00 p,A,best,18.00"


def experiment_on(folder, published, before, after):
    """Every verdict before it, those that it can change after it, and what it weighs."""
    first, second = (
        made_up_reading(folder, {("p", "A"): trials, ("p", "B"): normal(10)}, f"{published} p,B,mean,50.00")
        for trials in (before, after)
    )
    verdicts, again = judge_paper(first, "reconstructed"), judge_experiment(FOR_A, second)
    return verdicts, again, weigh(first.protocol, verdicts, again)


def test_an_experiment_explains_the_misses_that_it_mends_and_leaves_their_verdict(tmp_path):
    verdicts, again, weight = experiment_on(tmp_path, THREE, normal(10), normal(20))
    assert set(again["algorithm"]) == {"A"}
    assert {"misses": 3, "mended": 3, "broken": 0, "explains": True}.items() <= weight.items()
    after = explained(verdicts, {"with walls": again})
    assert list(after["finding"]) == ["explained"] * 3 + ["unexplained"]
    assert set(after["verdict"]) == {"inconsistent"}
    assert after["note"].iloc[0] == "explained: consistent with walls"


@pytest.mark.parametrize(
    ("published", "after", "mended", "broken"),
    [("p,A,mean,20.00 p,A,median,20.00", normal(20), 2, 0), (f"{THREE} p,A,sd,0.50", normal(20), 3, 1)],
)
def test_an_experiment_must_mend_three_more_than_it_breaks(tmp_path, published, after, mended, broken):
    weight = experiment_on(tmp_path, published, normal(10, 0.5), after)[2]
    assert (weight["mended"], weight["broken"], weight["explains"]) == (mended, broken, False)


def test_an_experiment_explains_nothing_by_a_worse_log_score(tmp_path):
    verdicts, again, _ = experiment_on(tmp_path, THREE, normal(10), normal(20))
    protocol = made_up_reading(tmp_path, {("p", "A"): normal(10)}, THREE).protocol
    weight = weigh(protocol, verdicts.assign(log_score=-2.0), again.assign(log_score=-3.0))
    assert (weight["mended"], weight["log_score_gain"], weight["explains"]) == (3, -3, False)


def test_a_number_that_an_experiment_makes_impossible_is_not_mended(tmp_path):
    verdicts, again, _ = experiment_on(tmp_path, THREE, normal(10), normal(20))
    assert set(explained(verdicts, {"": again.assign(finding="impossible")})["finding"]) == {"unexplained"}


def test_a_typed_cause_is_called_a_guess_and_explains_nothing(tmp_path):
    causes = [{"cause": "Another budget."}]
    reading = made_up_reading(tmp_path, {("p", "A"): normal(10)}, "p,A,mean,20.00 p,A,sd,1.00", causes=causes)
    verdicts = with_guesses(reading.protocol, judge_paper(reading, "printed"))
    assert list(verdicts["finding"]) == ["unexplained", "reproduced"]
    assert list(verdicts["note"]) == ["unexplained; a guess: Another budget.", ""]


def test_omrans_intervals_are_the_sd_over_the_root_of_the_dimension():
    protocol = load_protocol(ROOT / "papers" / "omran2007")
    cell = Batch(plan_cells(protocol, protocol.choices("reconstructed"), "BB")[1:2], 0)
    values = np.tile([0.0, 1, 5], 100)
    trials = pd.DataFrame({"problem": "F1_d15", "algorithm": "BB", "value": values, "success": values == 0})
    facts = {("F1_d15", "BB"): cell.header()["cells"][0]["facts"]}
    lines = protocol.published.eval("problem == 'F1_d15' and algorithm == 'BB' and statistic == 'ci_high'")
    for name, half_width in {"printed": 1.96 / 30**0.5, "reconstructed": 1 / 15**0.5}.items():
        verdicts = judge_paper(Reading(protocol, protocol.choices(name), trials, facts), name, lines)
        assert verdicts["replicated"].item() == pytest.approx(2 + half_width * values[:30].std(ddof=1))
