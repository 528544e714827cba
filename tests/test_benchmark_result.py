"""The tables, tests, files and paragraph of a benchmark."""

import re
import shutil
import subprocess

import numpy as np
import pandas as pd
import pytest
from benchmark_support import PSO, hits_on_call, random_search, small_paper
from scipy import stats
from support import FIVE, ROOT, SEED

from intswarm import InputError, benchmark, read_trials, suite
from intswarm.benchmarking.benchmark import plan_benchmark
from intswarm.benchmarking.result import BenchmarkResult
from intswarm.experiment.plan import plan_cells
from intswarm.experiment.protocol import load_protocol
from intswarm.experiment.trial import run_cell

HOSTILE = "=(μ+λ)_ES & $x$ | 50%"


def result_of(paper, outcomes, reading="reconstructed", runs=None):
    """A result from made-up runs, by problem and algorithm. An integer is a success, and a float a final value."""
    options = dict.fromkeys(["problems", "seed"]) | {"runs": runs, "jobs": 1, "name": "mine", "reading": reading}
    rows = [
        {"problem": problem, "algorithm": algorithm, "trial": trial, "violation": 0.0}
        | (
            {"success": True, "hit_at": run, "evaluations": run, "value": 0.0}
            if isinstance(run, int)
            else {"success": False, "hit_at": 0, "evaluations": 200, "value": run}
        )
        for (problem, algorithm), cell in outcomes.items()
        for trial, run in enumerate(cell)
    ]
    return BenchmarkResult(plan_benchmark(random_search, paper, **options), rows)


@pytest.fixture
def two_problems(tmp_path):
    return small_paper(tmp_path, {"a": "integer.f2_d5", "b": "integer.f1_d5"})


def test_the_table_by_arithmetic(two_problems):
    table = result_of(two_problems, {("a", "mine"): [10, 30, 3.0, 5.0], ("a", "PSO"): [1.0] * 4}).table
    mine, pso = table.to_dict("records")
    expected = {"success_rate": 0.5, "mean_evaluations": 20, "sd_evaluations": 200**0.5, "ert": 220, "mean_value": 2}
    assert {name: mine[name] for name in expected} == pytest.approx(expected)
    assert (mine["source"], mine["median_value"], mine["worst_value"]) == ("user", 1.5, 5)
    assert (pso["source"], pso["ert"], pso["published_success_rate"]) == ("paper", np.inf, 3 / 4)
    assert np.isnan(mine["published_success_rate"])


def test_the_tests_equal_scipys_with_holms_correction(two_problems):
    outcomes = {
        ("a", "mine"): [5, 6, 7, 8, 9, 190],
        ("a", "PSO"): [100, 199, 0.5, 0.5, 2.0, 3.0],
        ("b", "mine"): [50, 4.0, 5.0, 6.0, 7.0, 1.0],
        ("b", "PSO"): [20, 30, 60, 1.0, 2.0, 4.5],
    }
    scores = {cell: [run if isinstance(run, int) else 1000 + run for run in runs] for cell, runs in outcomes.items()}
    first, second = (stats.mannwhitneyu(scores[key, "PSO"], scores[key, "mine"], method="asymptotic") for key in "ab")
    result = result_of(two_problems, outcomes, runs=6)
    assert list(result.tests["p_value"]) == pytest.approx([first.pvalue, second.pvalue])
    assert list(result.tests["p_holm"]) == pytest.approx([2 * first.pvalue, second.pvalue])
    assert list(result.tests["win_probability"]) == pytest.approx([first.statistic / 36, second.statistic / 36])
    assert list(result.tests["outcome"]) == ["better", "not significant"]
    assert list(result.ranks["average_rank"]) == [1.5, 1.5]


def test_too_few_runs_are_not_tested_and_do_not_burden_the_correction(tmp_path):
    folder = small_paper(tmp_path, {"a": {"function": "integer.f2_d5", "runs": 3}, "b": "integer.f1_d5"})
    outcomes = {("a", "mine"): [1] * 3, ("a", "PSO"): [9] * 3, ("b", "mine"): [1] * 4, ("b", "PSO"): [9] * 4}
    tests = result_of(folder, outcomes).tests
    assert list(tests["outcome"]) == ["too few runs", "better"]
    assert tests["p_holm"][1] == pytest.approx(2 / 70)  # two of the 70 orders of 4 and 4 runs are as extreme


def test_without_a_feasible_run_the_smaller_violation_ranks_first(tmp_path):
    folder = small_paper(tmp_path, {"P10": "mixed.p10"})
    solvers = {"far": lambda problem, rng: problem([0, 9]), "near": lambda problem, rng: problem([3, 3])}
    assert list(benchmark(solvers, folder).ranks["algorithm"]) == ["PSO", "near", "far"]


def test_algorithms_are_ranked_only_on_problems_that_all_of_them_ran_on(tmp_path):
    algorithms = {"PSO": PSO, "rare": PSO | {"problems": ["a"]}}
    folder = small_paper(tmp_path, {"a": "integer.f2_d5", "b": "integer.f1_d5"}, algorithms)
    runs = {("a", "mine"): 9, ("a", "PSO"): 2.0, ("a", "rare"): 5, ("b", "mine"): 3.0, ("b", "PSO"): 4.0}
    ranks = result_of(folder, {cell: [run] * 4 for cell, run in runs.items()}).ranks
    assert ranks[["group", "problems", "algorithm", "average_rank"]].to_numpy().tolist() == [
        *([1, 1, "rare", 1], [1, 1, "mine", 2], [1, 1, "PSO", 3]),
        *([2, 2, "mine", 1], [2, 2, "PSO", 2]),
    ]


@pytest.mark.parametrize("reading", ["printed", "reconstructed"])
@pytest.mark.parametrize("paper", ["laskari2002", "parsopoulos2005", "sun2019"])
def test_the_paragraph_has_the_papers_score_and_its_inferred_goals(paper, reading):
    paragraph = result_of(paper, {}, reading).protocol
    score = pd.read_csv(ROOT / "tables" / paper / "scores.csv", index_col="reading").loc[reading]
    assert f"reproduces {score['cells_reproduced']:.0f} of the paper's {score['cells']:.0f} " in paragraph
    inferred = re.findall(r"On ([^.]*), the goal was inferred", paragraph)
    if reading == "printed" or paper == "laskari2002":
        assert inferred == []
    elif paper == "sun2019":
        assert inferred == ["every problem"]
    else:
        assert re.findall(r"\d+", inferred[0]) == ["1", "3", "4", "8", "9", "10"]


def test_the_paragraph_says_what_is_unusual_or_unknown(two_problems):
    paragraph = benchmark(hits_on_call(1), two_problems, problems="B", runs=1, seed=7).protocol
    for fact in (
        "1 of the 2 problems (b)",
        "seed 7",
        "1 run per problem, instead of the protocol's 4",
        "On 1 problem, the centre",
    ):
        assert fact in paragraph
    assert "No test of this reimplementation" in paragraph
    assert "None of the published numbers can be compared" in result_of("matsui2009", {}).protocol


def test_saved_files_keep_a_name_as_text_and_the_trials_whole(two_problems, tmp_path):
    result, out = benchmark(hits_on_call(17), two_problems, name=HOSTILE), tmp_path / "new" / "out"
    result.save(out)
    tables = {f"{name}.{kind}" for name in ("table", "tests", "ranks") for kind in ("csv", "md", "tex")}
    figures = {f"{name}.{kind}" for name in ("solved", "ranks") for kind in ("png", "pdf")}
    assert {file.name for file in out.iterdir()} == {
        *tables,
        *figures,
        "protocol.txt",
        "protocol.tex",
        "trials.parquet",
    }
    pd.testing.assert_frame_equal(read_trials(out / "trials.parquet").trials, result.trials)
    assert pd.read_csv(out / "table.csv")["algorithm"][0] == f"'{HOSTILE}"
    assert r"\$x\$ \| 50%** | 100% | 17 | 0 | 17 |" in (out / "table.md").read_text("utf-8")
    assert r"the 5\% level" in (out / "protocol.tex").read_text("utf-8")
    if shutil.which("pdflatex"):
        body = "".join(rf"\input{{{name}.tex}}" for name in ("table", "tests", "ranks", "protocol"))
        preamble = r"\documentclass{article}\usepackage{amssymb,booktabs,longtable}"
        (out / "main.tex").write_text(rf"{preamble}\begin{{document}}{body}\end{{document}}")
        subprocess.run(["pdflatex", "-halt-on-error", "main.tex"], cwd=out, check=True, capture_output=True)
    with pytest.raises(InputError, match="cannot write to the folder"):
        result.save(out / "table.csv")


@pytest.mark.slow
@pytest.mark.parametrize("paper", FIVE)
def test_every_paper_counts_its_algorithms_like_the_solver(paper, tmp_path):
    keys = ["n20_m3_2", "quadratic_n50_m5_12"] if paper == "matsui2009" else list(suite(paper))
    result = benchmark(lambda problem, rng: problem(np.mean(problem.bounds, axis=1)), paper, problems=keys, runs=2)
    result.save(tmp_path)
    trials = result.trials.set_index(["problem", "algorithm", "trial"])
    budgets = result.trials["problem"].map({key: problem.budget for key, problem in suite(paper).items()})
    assert (result.trials["evaluations"] <= budgets).all()
    assert trials.query("success").eval("evaluations == hit_at").all()
    if paper == "matsui2009":
        assert set(trials.query("not success and algorithm != 'solver'")["evaluations"]) == {1_500_000}
        return
    protocol = load_protocol(ROOT / "papers" / paper)
    for name in protocol.algorithms:
        for cell in plan_cells(protocol, protocol.choices("reconstructed"), name):
            budget = budgets[result.trials["problem"] == cell.problem].iloc[0]
            for row in run_cell(cell.model_copy(update={"trials": 2}), SEED):
                expected = row["hit_at"] if row["hit_at"] <= budget else 0
                found = trials["hit_at"][cell.problem, name, row["trial"]]
                if cell.settings.method == "branch_and_bound" and expected:  # a relaxation may meet the optimum first
                    assert 0 < found <= expected
                elif cell.settings.method != "branch_and_bound":
                    assert found == expected


@pytest.mark.slow
@pytest.mark.parametrize("page", ["README.md", "docs/benchmark.md"])
def test_the_examples_of_the_manual_run(page, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    names = {}
    for block in re.findall(r"(?s)```python\n(.*?)```", (ROOT / page).read_text("utf-8")):
        exec(block, names)
    assert list(tmp_path.glob("*/table.tex"))
