"""What worked with a release still works. The files in released/ are frozen: mend the code, not them."""

import json
from types import SimpleNamespace

import numpy as np
import pandas as pd
import pytest
from support import RELEASED, ROOT

import intswarm
from intswarm import minimize
from intswarm.engine.algorithm import find_algorithm
from intswarm.experiment.plan import plan_cells
from intswarm.experiment.protocol import load_protocol
from intswarm.experiment.store import read_trials
from intswarm.problems.constrained_integer import INSTANCES, STAND_INS
from intswarm.report.frames import read_csv
from intswarm.report.interval_table import interval_table
from intswarm.workflow.config import Config
from intswarm.workflow.project import Paper
from intswarm.workflow.summary import replication_of


def frozen(name):
    return json.loads((RELEASED / f"{name}.json").read_text("utf-8"))


def one_at_a_time(options):
    return [{name: value} for name, values in options.items() for value in values]


def test_the_tiny_paper_runs_unchanged(released_run):
    assert list(read_csv(released_run / "tables/verdicts.csv")["verdict"]) == ["consistent", "inconsistent"] * 2
    assert len(read_csv(released_run / "tables/tiny2026/table1.csv"))
    assert (released_run / "figures/tiny2026/intervals.png").read_bytes().startswith(b"\x89PNG")
    assert "Tiny (2026)" in (released_run / "results/report.html").read_text("utf-8")


def test_stored_trials_open_whole():
    (trials, header), expected = read_trials(RELEASED / "trials.parquet"), frozen("trials")
    assert expected["header"].items() <= header.items()
    for column, values in expected["columns"].items():
        np.testing.assert_equal(list(trials[column]), values, err_msg=column)


@pytest.mark.parametrize("key", frozen("paper_options"))
def test_a_paper_takes_every_option_and_value(key):
    protocol = load_protocol(ROOT / "papers" / key)
    for change in one_at_a_time(frozen("paper_options")[key]):
        choices = protocol.choices("reconstructed", **change)
        protocol.statistics_under(choices)
        assert all(plan_cells(protocol, choices, algorithm) for algorithm in protocol.algorithms)


@pytest.mark.parametrize("algorithm", frozen("algorithm_options"))
def test_an_algorithm_takes_every_option_and_named_value(algorithm):
    for option in one_at_a_time(frozen("algorithm_options")[algorithm]):
        assert find_algorithm(algorithm).options.model_validate(option).model_fields_set == set(option)


@pytest.mark.parametrize("method", frozen("minimize_options"))
def test_minimize_takes_every_method_and_option(method):
    for option in one_at_a_time(frozen("minimize_options")[method]):
        assert minimize(np.sum, [(0, 9)] * 2, integrality=True, method=method, options=option, max_evals=5, rng=0).nfev


@pytest.mark.parametrize("listing", ["imports", "names_0_2"])
def test_the_names_that_papers_could_import_are_still_there(listing):
    names = [(module, name) for module, names in frozen(listing).items() for name in names]
    assert len(names) > 50
    assert [(module, name) for module, name in names if not hasattr(__import__(module, fromlist=[name]), name)] == []


def test_the_instances_that_the_released_proof_goes_through():
    assert list(INSTANCES) == ["quadratic_n50", "reliability_n20", "reliability_n30"]
    assert list(STAND_INS) == ["designs_n20_1", "designs_n20_2", "designs_n20_3", *INSTANCES]


def test_names_of_release_0_2_that_have_moved_still_import():
    from intswarm.analysis.claims import SELDOM, SIMILAR_WITHIN, USUALLY
    from intswarm.analysis.judge import judge
    from intswarm.report.findings_plot import findings_figure
    from intswarm.report.pages import percent
    from intswarm.report.replication import Claim

    assert (SIMILAR_WITHIN, USUALLY, SELDOM, percent(0.5)) == (0.14, 0.5, 0.25, "50%")
    assert (
        len(findings_figure([replication_of(Paper(ROOT / "papers/omran2007", Config(seed=0, outdir=str(ROOT))))]).axes)
        == 2
    )
    assert judge is intswarm.judge
    assert "words" in Claim._fields


@pytest.mark.parametrize(("published", "expected"), [("15", 0), ("10", -1), ("65", 2), ("1e9", 3)])
def test_release_0_2_could_place_a_value_in_its_interval(published, expected):
    from intswarm.report.interval_plot import place

    assert place(SimpleNamespace(published=published, low=10, high=20, finding="", verdict="")) == expected


def test_a_conclusion_of_release_0_2_still_finds_its_claims_and_their_evidence():
    paper = replication_of(Paper(ROOT / "papers/omran2007", Config(seed=0, outdir=str(ROOT))))
    assert paper.hold("lowest mean")
    assert "False on: PSO." in paper.claim("is significant").evidence["reconstructed"]
    assert paper.score().tested == paper.score()[["reproduced", "explained", "unexplained"]].sum()
    with pytest.raises(intswarm.InputError, match="no claim has the id 'lowest_man'; choose from lowest_mean, "):
        paper.claim("lowest_man")


@pytest.mark.parametrize(
    ("low", "high", "shown"),
    [
        (7264.9, 7800.87, "7265 to 7801"),
        (2.000041, 2.000062, "2.000041 to 2.000062"),
        (-6, -6, "-6"),
        (7.5003, 20.04, "7.5003 to 20.04"),
        (0, float("inf"), "0 to ∞"),
        (-5e-07, 0.9, "0 to 0.9"),
        (111262.4, 250000.2, "111262 to 250000"),
    ],
)
def test_an_open_table_has_the_published_value_ours_and_the_interval(low, high, shown):
    row = {"problem": "p", "algorithm": "a", "statistic": "mean", "published": "7.5", "replicated": "7.44"}
    table = interval_table(pd.DataFrame([row | {"low": low, "high": high, "finding": "unexplained"}]))
    assert [line[-1].text for line in table.rows] == ["7.5 ✗", "7.4", shown]


@pytest.mark.parametrize(("high", "shown"), [(-5.95, "only -6.0"), (2.0, "-6 to 2")])
def test_an_interval_that_is_only_rounding_is_shown_as_one_number(high, shown):
    row = {"problem": "p", "algorithm": "a", "statistic": "worst", "published": "-6.0", "replicated": "-6"}
    row |= {"finding": "uninformative"}
    assert interval_table(pd.DataFrame([row | {"low": -6.05, "high": high}])).rows[-1][-1].text == shown


def test_a_rate_that_is_printed_as_1_keeps_its_interval():
    row = {"problem": "p", "algorithm": "a", "statistic": "rate", "published": "1", "replicated": "1"}
    table = interval_table(pd.DataFrame([row | {"finding": "uninformative", "low": 0.96, "high": 1.0}]))
    assert table.rows[-1][-1].text == "0.96 to 1"
