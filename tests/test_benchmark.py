"""`benchmark`: counting, repeatability and failures, with solvers whose outcome is known."""

import contextlib
import copy
import os
import pickle
import random
import re
import signal
import tempfile

import numpy as np
import pandas as pd
import pytest
from benchmark_support import PSO, hits_on_call, own_trials, random_search, small_paper
from scipy import optimize, stats
from support import SEED, TINY, edit

from intswarm import InputError, benchmark, read_trials, suite
from intswarm.cli import main
from intswarm.experiment.plan import plan_cells
from intswarm.experiment.protocol import load_protocol
from intswarm.experiment.trial import run_cell

# ruff: noqa: NPY002


@pytest.fixture(autouse=True)
def rescues_go_to_the_tests_folder(tmp_path, monkeypatch):
    monkeypatch.setattr(tempfile, "tempdir", str(tmp_path))


@pytest.fixture
def sphere(tmp_path):
    return small_paper(tmp_path, {"sphere": "integer.f2_d5"})


@pytest.fixture
def constrained(tmp_path):
    return small_paper(tmp_path, {"P10": "mixed.p10"})


def test_a_solver_that_hits_the_optimum_on_its_17th_call():
    trials = own_trials(hits_on_call(17), TINY)
    assert list(trials["trial"]) == list(range(20))
    assert set(zip(*(trials[name] for name in ("hit_at", "evaluations", "counted", "value")), strict=True)) == {
        (17, 17, 17, 0)
    }
    assert trials["success"].all()


@pytest.mark.parametrize(("call", "succeeds"), [(1, True), (200, True), (201, False)])
def test_the_last_evaluation_of_the_budget_still_counts(sphere, call, succeeds):
    trials = own_trials(hits_on_call(call), sphere)
    assert (set(trials["success"]), set(trials["evaluations"])) == ({succeeds}, {min(call, 200)})


def test_a_solver_that_never_stops_and_catches_every_exception_ends_at_the_budget(sphere):
    def stubborn(problem, rng):
        while True:
            try:
                problem(np.ones((7, 5)))
            except Exception:
                continue

    trials = own_trials(stubborn, sphere)
    assert (set(trials["evaluations"]), set(trials["value"]), set(trials["hit_at"])) == ({200}, {5}, {0})


def test_no_call_counts_after_the_end_and_a_library_may_convert_the_exception(sphere):
    def converting(problem, rng):
        try:
            problem(np.ones((500, 5)))
        except BaseException:
            with pytest.raises(BaseException):  # noqa: B017
                problem(np.zeros(5))
            raise ValueError("the callback failed") from None

    assert set(own_trials(converting, sphere)["value"]) == {5}


def test_a_solver_that_leaves_the_bounds_is_counted_but_solves_nothing(constrained):
    def leaving(problem, rng):
        assert problem([1, 4]) < problem.goal  # and infeasible
        assert problem([-1, 0]) < 0  # and feasible
        assert np.isnan(problem([np.nan, 0]))

    def returning(problem, rng):
        leaving(problem, rng)
        problem([-0.4, 0])

    left, returned = own_trials(leaving, constrained).iloc[0], own_trials(returning, constrained).iloc[0]
    assert (left["evaluations"], left["success"], left["solution"], left["violation"]) == (3, False, None, np.inf)
    assert (returned["evaluations"], returned["value"], list(returned["solution"])) == (4, 1, [0, 0])


def test_neither_side_succeeds_outside_the_bounds(tmp_path):
    folder = small_paper(
        tmp_path, {"slope": {"function": "own.py:slope", "goal": -10}}, {"PSO": PSO | {"walls": "none"}}
    )
    (folder / "own.py").write_text(
        "from intswarm.toolkit import Problem, real\nPROBLEMS = {'slope': Problem(lambda x, p, g: x[0], [real(-9, 9)])}"
    )
    (cell,) = plan_cells(load_protocol(folder), {}, "PSO", quick=True)
    assert any(row["success"] for row in run_cell(cell, SEED))
    trials = benchmark(lambda problem, rng: problem([[-20], [3]]), folder).trials
    assert not trials["success"].any()
    assert trials["value"].between(-9, 9).all()


def test_random_search_follows_its_exact_distribution(constrained):
    # The optimum is (1, 3) in [0, 3]^2. A uniform draw rounds to 1 with probability 1/3, and to the bound 3 with 1/6.
    hits = own_trials(random_search, constrained, runs=400)["hit_at"]
    edges = [0, 2, 5, 9, 14, 21, 35, np.inf]
    expected = np.diff(stats.geom(1 / 18).cdf(edges)) * len(hits)
    assert stats.chisquare(pd.cut(hits, edges).value_counts(sort=False), expected).pvalue > 0.01


@pytest.mark.parametrize(
    ("calls", "evaluations"),
    [("fA gA", 1), ("gA fA", 1), ("gA gB gC fA fC", 3), ("fA fA", 2), ("gA gA fA", 2), ("fA gB", 2), ("fA ga", 1)],
)
def test_the_objective_and_the_constraints_at_one_point_are_one_evaluation(constrained, calls, evaluations):
    points = {"A": [0, 0], "a": [0.2, -0.2], "B": [0, 1], "C": [3, 3]}

    def solver(problem, rng):
        for kind, point in calls.split():
            (problem if kind == "f" else problem.constraints)(points[point])

    assert set(own_trials(solver, constrained, runs=1)["evaluations"]) == {evaluations}


def test_an_infeasible_point_is_no_solution_and_a_call_of_the_constraints_can_succeed(constrained):
    trial = own_trials(lambda problem, rng: problem([3, 3]), constrained).iloc[0]
    assert (trial["success"], trial["violation"], np.isnan(trial["value"])) == (False, 1, True)
    assert own_trials(lambda problem, rng: problem.constraints([1, 3]), constrained)["success"].all()


@pytest.mark.parametrize("settings", [{"evaluations": 1500}, {"generations": 149}])
def test_the_papers_algorithms_repeat_the_workflows_runs_up_to_the_first_success(tmp_path, settings):
    falling = PSO | {"inertia": 1, "inertia_drop": 0.6, "size": 10, "accuracy": 1e-6}
    folder = small_paper(tmp_path, {"sphere": "integer.f2_d5"}, {"PSO": falling}, settings=settings)
    (cell,) = plan_cells(load_protocol(folder), {}, "PSO", quick=True)
    workflow = pd.DataFrame(run_cell(cell, SEED))
    trials = benchmark(hits_on_call(1), folder, runs=len(workflow)).trials.query("algorithm == 'PSO'")
    assert suite(folder)["sphere"].budget == 1500
    assert list(trials["hit_at"]) == list(workflow["hit_at"])
    assert list(trials["evaluations"]) == list(workflow["hit_at"].replace(0, 1500))
    assert list(workflow["evaluations"]) != list(trials["evaluations"])


def test_every_algorithm_gets_the_largest_budget_or_the_one_that_the_protocol_sets(tmp_path):
    algorithms = {"small": PSO | {"size": 5}, "large": PSO | {"size": 8}}
    for keys, budget in [({}, 8 * 11), ({"benchmark": {"budget": 70}}, 70)]:
        folder = small_paper(tmp_path, {"F1": "integer.f1_d30"}, algorithms, settings={"generations": 10}, **keys)
        result = benchmark(random_search, folder)
        assert set(result.trials["evaluations"]) == {budget}
        assert "this budget replaced the paper's limit" in result.protocol


def test_a_paper_with_its_own_code_has_a_measured_budget(paper):
    edit(paper / "protocol.yaml", "evaluations: 3000", "generations: 6")
    edit(paper / "midpoint.py", "value = value_at(run, child)", "value = min(value_at(run, child) for _ in 'ab')")
    assert suite(paper)["bowl"].budget == 10 + 6 * 2 * 10
    table = benchmark(lambda problem, rng: problem([[0, 0, 0], [3, 3, 3]]), paper, runs=3).table
    assert list(table["algorithm"]) == ["solver", "Midpoint", "PSO"]
    assert table["mean_evaluations"][0] == 2


def test_a_papers_own_search_keeps_its_generations_and_is_stopped_within_any_loop(paper):
    edit(paper / "protocol.yaml", "evaluations: 3000", "generations: 40")
    waiting = (
        "assert run.state['max_generations'] == 40\n            while (value := value_at(run, child)) == np.inf: pass"
    )
    edit(paper / "midpoint.py", "value = value_at(run, child)", waiting)
    trials = benchmark(random_search, paper, runs=5).trials.query("algorithm == 'Midpoint' and success")
    assert len(trials)
    assert list(trials["evaluations"]) == list(trials["hit_at"])


def test_algorithms_with_different_goals_are_refused(tmp_path):
    folder = small_paper(tmp_path, {"sphere": "integer.f2_d5"}, {"A": PSO, "B": PSO | {"goal": 5}})
    with pytest.raises(InputError, match="different functions or goals on sphere"):
        suite(folder)


def from_global_generators(problem, rng):
    problem([np.random.uniform(-99, 99), random.uniform(-99, 99), rng.uniform(-99, 99), 1, 1])


def test_each_run_seeds_the_global_generators_and_gives_the_callers_back(sphere):
    np.random.seed(3)
    first, after = own_trials(from_global_generators, sphere), np.random.random()
    assert after == np.random.RandomState(3).random()
    points = np.stack(first["solution"])
    assert all(len(set(points[:, j])) > 1 for j in range(3))
    renamed = benchmark(from_global_generators, sphere, runs=2).trials
    assert (np.stack(renamed["solution"][:2]) == points[:2]).all()
    assert (np.stack(own_trials(from_global_generators, sphere, seed=1)["solution"]) != points).any()


def test_ordinary_signatures_and_scipys_optimisers_are_solvers(sphere):
    def with_bounds(f, bounds, rng):
        f(rng.uniform(*np.transpose(bounds)))

    solvers = {
        "three": with_bounds,
        "two": lambda f, bounds: f(np.mean(bounds, axis=1)),
        "DE": optimize.differential_evolution,
        "copying": lambda problem, rng: copy.deepcopy(problem)(np.ones((3, 5))),
    }
    spent = benchmark(solvers, sphere).trials.groupby("algorithm")["evaluations"].max()
    assert list(spent[list(solvers)]) == [1, 1, 200, 3]


@pytest.mark.parametrize(
    ("solver", "options", "said"),
    [
        (lambda f, lower, upper, rng: 0, {}, r"solver takes \(f, lower, upper, rng\), but a solver must take"),
        (lambda rng, problem: 0, {}, r"takes \(rng, problem\), but"),
        (5, {}, "must be a function"),
        ({}, {}, "empty"),
        ({"PSO": random_search}, {}, "already has an algorithm called PSO"),
        ({"a": random_search}, {"name": "b"}, "applies to a single solver"),
        (random_search, {"name": " "}, "one line of text"),
        (random_search, {"problems": ["cube"]}, "unknown problem 'cube'; choose from sphere"),
        (random_search, {"problems": []}, "problems: is empty"),
        (random_search, {"runs": 0}, "runs: must be"),
        (random_search, {"runs": 10**6}, "to 100000"),
        (random_search, {"jobs": 0}, "jobs: must be"),
        (random_search, {"seed": -1}, "seed: must be"),
        (random_search, {"reading": "mine"}, "choose from printed, reconstructed"),
    ],
)
def test_a_wrong_argument_is_named(sphere, solver, options, said):
    with pytest.raises(InputError, match=said):
        benchmark(solver, sphere, **options)


@pytest.mark.parametrize(
    ("solver", "said"),
    [
        (lambda problem, rng: None, "returned without calling the problem"),
        (lambda problem, rng: pickle.dumps(problem), "would not be counted"),
        (lambda problem, rng: problem([1, 2]), "takes a point of 5 numbers"),
    ],
)
def test_a_solver_that_cannot_be_counted_is_refused(sphere, solver, said):
    with pytest.raises(RuntimeError, match=f"solver on sphere, run 1 of 4.*{said}"):
        benchmark(solver, sphere)


@pytest.mark.parametrize(("raised", "caught"), [(ZeroDivisionError, RuntimeError), (KeyboardInterrupt,) * 2])
def test_an_exception_or_ctrl_c_keeps_the_finished_runs(tmp_path, raised, caught):
    folder, starts = small_paper(tmp_path, {"first": "integer.f2_d5", "second": "integer.f1_d5"}), []

    def failing(problem, rng):
        starts.append(problem(np.ones(5)))
        if len(starts) == 4 + 3:
            raise raised("no luck")

    with pytest.raises(caught) as stop:
        benchmark(failing, folder)
    if caught is RuntimeError:
        assert re.match("failing on second, run 3 of 4.*ZeroDivisionError: no luck", str(stop.value))
        assert isinstance(stop.value.__cause__, raised)
    result, (saved,) = stop.value.result, tmp_path.glob("intswarm-incomplete-*")
    assert list(result.table["runs"]) == [4, 4, 2]
    assert set(result.ranks["problems"]) == {1}
    assert str(saved) in stop.value.__notes__[0]
    assert len(read_trials(saved / "trials.parquet").trials) == 10
    assert all("INCOMPLETE" in (saved / name).read_text("utf-8") for name in ("protocol.txt", "table.tex", "tests.md"))


def test_sigterm_keeps_the_finished_runs_too(sphere):
    def terminated(problem, rng):
        starts.append(problem(np.ones(5)))
        if len(starts) == 3:
            signal.raise_signal(signal.SIGTERM)

    starts = []
    with pytest.raises(KeyboardInterrupt) as stop:
        benchmark(terminated, sphere)
    assert len(stop.value.result.trials) == 2
    assert signal.getsignal(signal.SIGTERM) == signal.SIG_DFL


def test_a_solver_that_swallows_the_end_of_its_run_or_finds_nothing_is_told(sphere, capsys):
    def swallowing(problem, rng):
        for _ in range(1500):
            with contextlib.suppress(BaseException):
                problem(np.full(5, np.nan))

    overview = " ".join(repr(benchmark(swallowing, sphere, runs=1)).split())
    assert "swallowing found no feasible point within the bounds in 1 run" in overview
    assert capsys.readouterr().err.count("keeps calling the problem") == 1


@pytest.mark.slow
def test_any_number_of_processes_gives_the_same_trials(paper, capsys):
    solvers = {"closure": lambda problem, rng: problem(np.random.uniform(-20, 20, (30, 3)) + rng.random())}
    one, three = (benchmark(solvers, paper, runs=6, jobs=jobs).trials.drop(columns="seconds") for jobs in (1, 3))
    pd.testing.assert_frame_equal(one, three)
    assert "18/18" in capsys.readouterr().err


@pytest.mark.slow
@pytest.mark.parametrize(("fail", "said"), [(lambda: 1 / 0, "on second, run . of 4"), (lambda: os._exit(1), "died")])
def test_a_failure_in_a_worker_keeps_the_finished_runs(tmp_path, fail, said):
    folder = small_paper(tmp_path, {"first": "integer.f2_d5", "second": "integer.f1_d5"})
    with pytest.raises(RuntimeError, match=said) as stop:
        benchmark(lambda problem, rng: fail() if problem.name == "second" else problem(np.ones(5)), folder, jobs=2)
    assert len(stop.value.result.trials) >= 6  # of the first 8, at most one run is still under way in each worker


@pytest.mark.parametrize(
    ("address", "said"),
    [
        ("mine.py", "must name a file and a function"),
        ("other.py:search", "no such file"),
        ("mine.py:serch", "has no function serch; it defines search"),
        ("broken.py:search", "broken.py, line 2: NameError"),
    ],
)
def test_the_command_names_a_fault_in_the_solvers_file(sphere, tmp_path, monkeypatch, capsys, address, said):
    monkeypatch.chdir(tmp_path)
    monkeypatch.syspath_prepend(tmp_path)
    (tmp_path / "mine.py").write_text("from os import getcwd\ndef search(problem, rng): pass")
    (tmp_path / "broken.py").write_text("\nunknown")
    assert main(["benchmark", address, str(sphere)]) == 2
    assert said in capsys.readouterr().err


def test_a_failed_command_leaves_an_earlier_result_alone(sphere, tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    monkeypatch.syspath_prepend(tmp_path)
    (tmp_path / "my file.py").write_text(
        "left = [1, 2, 3, 4, 5]\ndef search(problem, rng): problem([left.pop()] * 5)\nassert __name__ != '__main__'"
    )
    command = ["benchmark", "my file.py:search", str(sphere), "--outdir", "out"]
    assert main([*command, "--runs", "2"]) == 0
    assert "We compared search with PSO" in capsys.readouterr().out
    assert main([*command, "--runs", "6"]) == 1
    assert "search on sphere, run 6 of 6" in capsys.readouterr().err
    sizes = [len(read_trials(file).trials) for file in sorted((tmp_path / "out").rglob("trials.parquet"))]
    assert sizes == [5, 4]
