"""Common mistakes in a paper's own code are harmless, or are refused in one line."""

import random
import shutil

import numpy as np
import pandas as pd
import pytest
from example_support import COMPILED, PLAIN, trials_of, write_example
from support import edit

from intswarm import InputError
from intswarm.experiment import watchdog
from intswarm.problems import find_problem

# ruff: noqa: NPY002


def assert_same(first, second):
    pd.testing.assert_frame_equal(first.drop(columns="seconds"), second.drop(columns="seconds"))


def take_from(title, name, paper):
    """Replace one file of the example with its form in that section of the page."""
    shutil.copy(write_example(paper.parents[1] / "other", title) / name, paper)


@pytest.mark.parametrize("title", [PLAIN, COMPILED])
def test_a_constraint_may_be_written_only_where_it_is_violated(paper, title):
    take_from(title, "problems.py", paper)
    edit(paper / "problems.py", "optimum=0", "constraints=1, optimum=0")
    edit(paper / "problems.py", "    return", "    g[0] = x[0] - 4\n    return")
    always = trials_of(paper)
    edit(paper / "problems.py", "g[0] = x", "if x[0] > 4: g[0] = x")
    assert always["success"].any()
    assert_same(trials_of(paper), always)


def test_a_constraint_may_be_summed_up_in_g(paper):
    edit(paper / "problems.py", "optimum=0", "constraints=1, optimum=0")
    edit(paper / "problems.py", "    return", "    g[0] = np.maximum(0, x - 10).sum()\n    return")
    assigned = trials_of(paper)
    edit(paper / "problems.py", "g[0] = ", "g[0] += ")
    assert_same(trials_of(paper), assigned)


def test_a_constraint_that_is_seldom_violated_is_not_taken_for_one_that_is_never_written(paper):
    edit(paper / "problems.py", "optimum=0", "constraints=1, optimum=0")
    edit(paper / "problems.py", "    return", "    if x[0] > 18: g[0] = 1\n    return")
    assert trials_of(paper)["success"].any()


@pytest.mark.parametrize(
    ("params", "line"),
    [("np.full(3, 3.0)", "params -= x"), ("[3]", "params[0] += int(x[0] == 3)"), ("np.full(3, 3.0)", "params *= -1")],
)
def test_a_change_to_params_that_alters_the_problem_is_refused(paper, params, line):
    edit(paper / "problems.py", "optimum=0", f"params={params}, optimum=0")
    edit(paper / "problems.py", "    return np.sum((x - 3)", f"    {line}\n    return np.sum((x - params)")
    with pytest.raises(InputError, match="`params` was changed in place"):
        trials_of(paper)


def test_params_and_x_may_serve_as_scratch_space(paper):
    expected = trials_of(paper)
    edit(paper / "problems.py", "optimum=0", "params=np.zeros(3), optimum=0")
    edit(paper / "problems.py", "    return np.sum((x - 3)", "    x -= 3\n    params[:] = x\n    return np.sum(params")
    assert_same(trials_of(paper), expected)


def test_a_change_to_the_bounds_is_refused_and_never_reaches_the_packages_problem(paper):
    edit(paper / "protocol.yaml", '"problems.py:bowl"', "integer.f6")
    edit(paper / "midpoint.py", "    values =", "    upper *= 0.9\n    values =")
    with pytest.raises(InputError, match=r"changed run\.domain\.upper in place"):
        trials_of(paper)
    problem = find_problem("integer.f6")
    assert list(problem.domain.upper) == [variable.upper for variable in problem.variables]


def test_a_change_to_the_options_stays_within_its_trial(paper):
    expected = trials_of(paper)
    edit(paper / "midpoint.py", "    noise:", "    factors: list[float] = [1.0]\n    noise:")
    edit(paper / "midpoint.py", "    values =", "    factor = options.factors.pop()\n    values =")
    assert_same(trials_of(paper), expected)


@pytest.mark.parametrize(
    ("title", "draw"),
    [
        (PLAIN, "np.random.random()"),
        (PLAIN, "random.random()"),
        (COMPILED, "(np.random.random() + random.random()) / 2"),
    ],
)
def test_the_global_generators_are_seeded_for_each_trial_and_left_as_they_were(paper, title, draw):
    take_from(title, "midpoint.py", paper)
    edit(paper / "midpoint.py", "import numpy as np", "import random\nimport numpy as np")
    edit(paper / "midpoint.py", "rng.random()", draw)
    edit(paper / "midpoint.py", "= rng.uniform", "= np.random.uniform")
    edit(paper / "midpoint.py", "rng.standard_normal", "np.random.standard_normal")
    np.random.seed(5)
    random.seed(5)
    first = trials_of(paper)
    assert (np.random.random(), random.random()) == (np.random.RandomState(5).random(), random.Random(5).random())
    assert_same(trials_of(paper), first)
    assert first["hit_at"].nunique() > 1
    assert not trials_of(paper, seed=2)["hit_at"].equals(first["hit_at"])


@pytest.mark.parametrize(
    "line", ["rng = np.random.default_rng()", "SEEN.append(0); rng.random(len(SEEN))"], ids=["unseeded", "leak"]
)
def test_trials_that_one_seed_does_not_repeat_are_refused(paper, line):
    edit(
        paper / "midpoint.py",
        "def search(run, options, rng):",
        f"SEEN = []\ndef search(run, options, rng):\n    {line}",
    )
    with pytest.raises(InputError, match="one seed gave two different trials"):
        trials_of(paper)


@pytest.mark.parametrize("line", ["np.random.seed(42); rng = np.random", "rng = np.random.default_rng(42)"])
def test_a_search_that_fixes_its_seed_is_refused_and_one_without_random_numbers_is_not(paper, line):
    edit(paper / "midpoint.py", "    lower,", f"    {line}\n    lower,")
    with pytest.raises(InputError, match="sets a seed of its own"):
        trials_of(paper)
    edit(paper / "midpoint.py", line, "value_at(run, [3, 3, 3]); next_generation(run, [3, 3, 3]); return")
    assert set(trials_of(paper)["hit_at"]) == {1}


def test_a_problem_that_is_drawn_at_random_needs_a_seed(paper):
    edit(paper / "problems.py", "def bowl", "SHIFT = np.random.random()\ndef bowl")
    with pytest.raises(InputError, match=r"problems\.py draws unseeded random numbers"):
        trials_of(paper)
    edit(paper / "problems.py", "SHIFT", "np.random.seed(1)\nSHIFT")
    assert trials_of(paper)["success"].any()


@pytest.fixture
def impatient(paper, monkeypatch):
    """The example with a goal that it never reaches, and little time to spend without an evaluation."""
    monkeypatch.setattr(watchdog, "PATIENCE", 0.1)
    edit(paper / "protocol.yaml", "evaluations: 3000", "evaluations: 30, goal: -1")
    return paper


@pytest.mark.parametrize(
    ("title", "old", "new"),
    [
        (PLAIN, "            value = ", "            continue\n            value = "),
        (PLAIN, "            value = ", "            while True: pass\n            value = "),
        (PLAIN, "next_generation(run, points):", "True:"),
        (PLAIN, "value_at(run, ", "sum("),
        (COMPILED, "            value = ", "            if i >= 0: continue\n            value = "),
        (COMPILED, "next_generation(run, points):", "options.size:"),
    ],
    ids=[
        "skips",
        "resamples",
        "ignores the budget",
        "never evaluates",
        "compiled, skips",
        "compiled, ignores the budget",
    ],
)
def test_a_search_that_stops_evaluating_is_refused(impatient, title, old, new):
    take_from(title, "midpoint.py", impatient)
    edit(impatient / "midpoint.py", old, new)
    with pytest.raises(InputError, match=r"^midpoint\.py, line \d+: Midpoint on bowl made no evaluation for 0\.1 s"):
        trials_of(impatient)


def test_a_search_that_skips_evaluations_may_end_by_its_generations(impatient):
    edit(impatient / "protocol.yaml", "goal: -1", "goal: -1, generations: 5")
    edit(impatient / "midpoint.py", "            value = ", "            continue\n            value = ")
    assert set(trials_of(impatient)["generations"]) == {5}


def test_one_slow_evaluation_is_no_stall(impatient):
    slow = "    CALLS.append(0)\n    end = time.thread_time() + (0.3 if len(CALLS) == 9 else 0)\n"
    slow += "    while time.thread_time() < end: pass\n"
    edit(
        impatient / "problems.py",
        "def bowl(x, params, g):\n",
        f"import time\nCALLS = []\ndef bowl(x, params, g):\n{slow}",
    )
    assert set(trials_of(impatient)["counted"]) == {30}
