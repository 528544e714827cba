"""Rows that differ in something like a checkpoint are never pooled, and rows that are whole runs are not refused."""

import numpy as np
import pandas as pd
import pytest
from judge_support import FRAME, RUNS, assert_asks, judged

pytestmark = pytest.mark.slow  # each case runs the command several times

STEPS = {1: 900, 10: 40, 50: 3, 100: 1}  # by checkpoint, the multiple of the final value


def log(heading="t", label="{}", steps=STEPS):
    rows = [
        {"problem": p, "algorithm": a, "id": f"r{k}", heading: label.format(step), "value": round(v * multiple, 4)}
        for p, a in RUNS
        for k, v in enumerate(RUNS[p, a])
        for step, multiple in steps.items()
    ]
    return pd.DataFrame(rows)


def text(frame):
    return frame.drop(columns="id").to_csv(index=False)


@pytest.mark.parametrize("heading", ["milestone", "max_fes", "Iteration", "t", "Anteil", "time"])
@pytest.mark.parametrize(
    "order",
    [
        lambda frame, _: frame,
        lambda frame, _: frame[::-1],
        lambda frame, heading: frame.sort_values(heading, kind="stable"),
        lambda frame, _: frame.sample(frac=1, random_state=0),
    ],
    ids=["by run", "reversed", "by checkpoint", "shuffled"],
)
def test_checkpoints_without_a_run_column_ask_for_the_last(tmp_path, heading, order):
    assert_asks(tmp_path, text(order(log(heading), heading)), None, f"--column {heading.lower()}=100")


@pytest.mark.parametrize("label", ["{}%", "FE_{}", "{}.0"])
def test_checkpoints_may_be_labels(tmp_path, label):
    assert_asks(tmp_path, text(log(label=label)), None, f"--column t={label.format(100)}")


@pytest.mark.parametrize(
    "entries", [("early", "middle", "done"), ("initial", "final"), ("FE_1e3", "FE_1e4"), (900, 500, 0)], ids=str
)
@pytest.mark.parametrize("run", ["run", "note"])
def test_the_last_checkpoint_may_be_a_word_or_the_end_of_a_countdown(tmp_path, entries, run):
    frame = log(steps=dict(zip(entries, [40, 3, 1][-len(entries) :], strict=True))).rename(columns={"id": run})
    assert_asks(tmp_path, frame.to_csv(index=False), None, f"--column t={entries[-1]}")


@pytest.mark.parametrize(("heading", "order"), [("cpu", ["id", "cpu"]), ("evaluations", ["value"])])
def test_irregular_logs_are_not_pooled(tmp_path, heading, order):
    frame = log(heading)
    frame[heading] = frame[heading].astype(float) * np.random.default_rng(0).uniform(1, 1.9, 128)
    done = judged(tmp_path, text(frame.sort_values(order)))
    assert (done.status, "as a run's checkpoints do" in done.said) == (2, True)


def test_the_score_names_a_setting_that_is_pooled(tmp_path):
    assert judged(tmp_path, FRAME.assign(size=[20, 40] * 16).to_csv()).said.endswith("differ in size are pooled\n")


def test_two_checkpoints_that_differ_less_than_the_runs_do(tmp_path):
    assert_asks(tmp_path, text(log(steps={50: 1.001, 100: 1})), None, "--column t=100")


@pytest.mark.parametrize("flags", [(), ("--maximize",)])
def test_checkpoints_of_a_maximisation(tmp_path, flags):
    assert_asks(tmp_path, text(log(steps={1: 0.1, 10: 0.9, 100: 1})), None, "--column t=100", *flags)


@pytest.mark.parametrize("run", [range(128), 42], ids=["a number for each row", "one seed"])
def test_a_run_column_that_does_not_name_the_runs_hides_no_checkpoints(tmp_path, run):
    assert_asks(tmp_path, text(log().assign(seed=run)), None, "--column t=100")


def test_a_folder_with_a_file_for_each_checkpoint(tmp_path):
    files = {f"{a}_{p}_{t}.txt": " ".join(map(str, m * RUNS[p, a])) for p, a in RUNS for t, m in STEPS.items()}
    assert_asks(tmp_path, files, None, "--column t=100", "--pattern", "{algorithm}_{problem}_{t}.txt")


def test_logs_of_unequal_length_need_their_runs_and_are_offered_no_last_checkpoint(tmp_path):
    frame = log().assign(t=np.random.default_rng(0).integers(1, 500, (32, 4)).cumsum(axis=1).ravel())
    assert_asks(tmp_path, frame.to_csv(index=False), None, "--column run=id --column checkpoint=t")
    refusal = judged(tmp_path, text(frame))
    assert (refusal.status, refusal.offered()) == (2, [])
    assert "Keep only the last row of each run" in refusal.said


@pytest.mark.parametrize(
    "column",
    [
        {"evaluations": np.random.default_rng(1).integers(100, 9000, 32)},
        {"evaluations": (1e5 / FRAME["value"]).round(), "run": list(range(8)) * 4},
        {"nfev": [10_000, 10_050] * 16, "run": list(range(8)) * 4},
        {"exitflag": 2 * (FRAME.groupby(["problem", "algorithm"])["value"].rank() < 5), "run": list(range(8)) * 4},
        {"step_size": [0.1, 0.2] * 16},
        {"time": np.random.default_rng(2).random(32)},
        {"accuracy": 1 / (1 + FRAME["value"])},
        {"size": [20, 40] * 16},
        {"topology": ["ring"] * 16 + ["star"] * 16},
    ],
    ids=lambda column: next(iter(column)),
)
def test_a_quantity_that_each_run_has_once_is_no_checkpoint(tmp_path, column):
    done = judged(tmp_path, FRAME.assign(**column).to_csv(index=False))
    assert done.is_right(), done.said
