"""What worked with release 0.1.0 still works. The files in released/ are frozen: mend the code, not them."""

import json
from types import SimpleNamespace

import numpy as np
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
        find_algorithm(algorithm).options.model_validate(option)


@pytest.mark.parametrize("method", frozen("minimize_options"))
def test_minimize_takes_every_method_and_option(method):
    for option in one_at_a_time(frozen("minimize_options")[method]):
        assert minimize(np.sum, [(0, 9)] * 2, integrality=True, method=method, options=option, max_evals=5, rng=0).nfev


@pytest.mark.parametrize("module", frozen("imports"))
def test_the_names_that_papers_imported_still_import(module):
    names, namespace = frozen("imports")[module], {}
    exec(f"from {module} import {', '.join(names)}", namespace)
    assert set(names) <= set(namespace)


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
    assert callable(findings_figure)
    assert judge is intswarm.judge
    assert "words" in Claim._fields


@pytest.mark.parametrize(("published", "expected"), [("15", 0), ("10", -1), ("65", 2), ("1e9", 3)])
def test_release_0_2_could_place_a_value_in_its_interval(published, expected):
    from intswarm.report.interval_plot import place

    assert place(SimpleNamespace(published=published, low=10, high=20, finding="", verdict="")) == expected
