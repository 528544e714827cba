import re
import shutil

import numpy as np
import pandas as pd
import pytest
from support import FIVE, ROOT, SEED, STUDIED, drawn, edit, recording, snakemake, solve, tiny_project

from intswarm.analysis.runtimes import average_ranks, critical_difference, measure_cells, solved_within
from intswarm.engine.run import Limits
from intswarm.experiment.protocol import UNCHANGED, load_protocol
from intswarm.problems import find_problem, shifted
from studies.comparison.exhibits import _advice

TRIALS = pd.DataFrame(
    {
        "problem": "p",
        "algorithm": "a",
        "success": [True, True, False],
        "hit_at": [10, 30, 0],
        "evaluations": [40, 40, 100],
    }
).assign(value=[1, 1, np.nan])


def test_the_expected_running_time_charges_failures_in_full():
    row = measure_cells(TRIALS, {"p": 1}).iloc[0]
    assert (row["ert"], row["ert_low"], row["ert_high"]) == ((10 + 30 + 100) / 2, 10, np.inf)
    assert list(solved_within(TRIALS, np.array([9, 10, 100]))) == [0, 1 / 3, 2 / 3]


def test_ranks_go_by_ert_then_by_error_and_leave_out_partial_entrants():
    rows = [
        ("p", "a", 1, 5, 9),
        ("p", "b", 1, 5, 0),
        ("p", "c", 1, 1, 0),
        ("q", "a", 0, np.inf, 1),
        ("q", "b", 0, np.inf, 2),
    ]
    measures = pd.DataFrame(rows, columns=["problem", "algorithm", "successes", "ert", "median_error"])
    assert average_ranks(measures).to_dict() == {"a": 1.25, "b": 1.75}


def test_the_critical_difference_of_two_algorithms_is_that_of_a_normal_test():
    assert critical_difference(2, 25) == pytest.approx(1.96 / 5, rel=1e-4)


@pytest.mark.parametrize(("problems", "advised"), [(2, ["", ""]), (30, ["auto (100%)", "de, set as DE (100%)"])])
def test_no_advice_lies_within_the_critical_difference(problems, advised):
    rows = [(k, name, ert) for k in range(problems) for ert, name in enumerate(["auto", "DE", "PSO"])]
    measures = pd.DataFrame(rows, columns=["problem", "algorithm", "ert"]).assign(successes=1, trials=1, median_error=0)
    assert _advice(measures)[:2] == advised  # ranks 1 apart, against differences of 2.3 and 0.6


@pytest.mark.parametrize("name", shifted.PROBLEMS)
def test_a_shifted_box_holds_the_optimum_far_from_its_centre(name):
    problem = shifted.PROBLEMS[name]
    lower, upper = problem.domain.lower, problem.domain.upper
    assert np.abs((problem.minimiser - lower) / (upper - lower) - 0.5) == pytest.approx(0.3, abs=0.11)
    assert solve("de", problem, limits=Limits(evaluations=20_000)).state["best_value"] >= problem.optimum - 1e-7


@pytest.mark.parametrize("method", ["scipy_de", "random_search"])
def test_the_comparators_count_every_point_and_keep_to_the_budget(method):
    problem, calls = recording(find_problem("mixed.p11"))
    state = solve(method, problem, limits=Limits(evaluations=5000)).state
    assert (state["evaluations"], len(calls), state["best_value"]) == (5000, 5000, -68)


def test_the_quick_configuration_covers_both_studies(tmp_path, quick_run):
    out = shutil.copytree(quick_run, tmp_path / "out")
    arguments = "-s", ROOT / "Snakefile", "--config", "quick=True", "outdir=out"
    snakemake(tmp_path, "studies", *arguments)
    sensitivity, comparison = (pd.read_csv(out / "tables/studies" / f"{n}.csv") for n in ("sensitivity", "comparison"))
    assert set(sensitivity["paper"]) & set(FIVE) == set(STUDIED)
    assert sensitivity.query("option == 'constrict' and value == 'position'")["change"].item() < -10
    planned = load_protocol(ROOT / "studies/comparison")
    assert (set(comparison["problem"]), set(comparison["algorithm"])) == ({*planned.problems}, {*planned.algorithms})
    assert "QUICK RUN" in (out / "report/studies.md").read_text("utf-8")
    assert "is left out, because" not in (out / "report/studies.md").read_text("utf-8")

    # An altered table of a study reaches the report and the article, though it is no input of theirs.
    snakemake(tmp_path, *arguments)
    before = (table := out / "tables/studies/omran2007/claims.csv").read_bytes()
    table.write_bytes(b"paper\n")
    planned = snakemake(tmp_path, "--dry-run", *arguments).stdout
    assert all(re.search(rf"(?m)^{rule} +1$", planned) for rule in ("report", "article"))
    table.write_bytes(before)

    # One paper's budget is cut, a sixth paper is added, and a figure is lost.
    project = tiny_project(tmp_path / "project")
    for name in ("papers", "studies"):
        shutil.copytree(ROOT / name, project / name, dirs_exist_ok=True)
    edit(project / "papers/omran2007/protocol.yaml", "evaluations: 50000", "evaluations: 2000")
    kept = {f: data for f, data in drawn(out).items() if "studies" in f.parts and f.name != "page.record.json"}
    (out / "figures/studies/claims_sun2019.png").unlink()
    said = snakemake(tmp_path, "-s", project / "Snakefile", *arguments[2:]).stdout
    assert "for: omran2007, tiny2026." in said
    assert kept.items() <= drawn(out).items()
    for key in [*STUDIED, "tiny2026"]:
        page, is_left_out = (out / f"report/{key}.md").read_text("utf-8"), key in ("omran2007", "tiny2026")
        assert ("--cores all studies" in page, f"claims_{key}.png" not in page) == (is_left_out, is_left_out)
        assert (f"sensitivity_{key}.png" not in (out / "report/studies.md").read_text("utf-8")) == is_left_out
    assert "--cores all studies" not in (out / "report/matsui2009.md").read_text("utf-8")
    held_out = pd.read_csv(out / "tables/summary.csv", index_col="paper")["held_out_numbers"]
    assert held_out.notna()[["laskari2002", "omran2007"]].tolist() == [True, False]


def test_the_committed_study_changes_at_least_25_options_on_other_seeds():
    rows = pd.read_csv(ROOT / "tables/studies/sensitivity.csv")
    assert len(rows[rows["option"] != UNCHANGED].groupby(["paper", "option"])) >= 25
    assert SEED not in set(rows["seed"])
    assert "run" not in rows


def test_the_in_sample_score_beside_the_held_out_one_is_the_papers_own():
    held_out = pd.read_csv(ROOT / "tables/studies/held_out.csv").groupby("paper").sum(numeric_only=True).loc[STUDIED]
    summary = pd.read_csv(ROOT / "tables/summary.csv", index_col="paper").loc[STUDIED]
    assert list(held_out["cells"]) == list(summary["cells"])
    assert list(held_out["cells_reproduced_in_sample"]) == list(summary["cells_reproduced"])
