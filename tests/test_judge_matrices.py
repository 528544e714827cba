"""A folder with a matrix for each cell gives each run's final value, or asks which row has it."""

import numpy as np
import pandas as pd
import pytest
from judge_support import RUNS, assert_asks, judged, long

import intswarm

PATTERN = ("--pattern", "{algorithm}_{problem}.txt")
SECONDS = np.array([0.139, 0.14, 0.11, 0.163, 0.106, 0.107, 0.121, 0.116])
USED = np.array([50000, 31200, 50000, 8730, 50000, 50000, 44010, 50000])


def files(change):
    def text(values):
        matrix = change(np.outer([50, 9, 2, 1], values))
        return matrix if isinstance(matrix, str) else pd.DataFrame(matrix).to_csv(sep=" ", index=False, header=False)

    return {f"{algorithm}_{problem}.txt": text(values) for (problem, algorithm), values in RUNS.items()}


def with_rows(matrix, *rows):
    return np.vstack([matrix, *(np.broadcast_to(row, 8) for row in rows)])


def read(folder, matrix, **options):
    """The mean of the final values that are found."""
    (folder / "trials").mkdir()
    np.savetxt(folder / "trials/Moth_F1.txt", matrix)
    theirs = pd.DataFrame({"problem": ["F1"], "mean": ["1"]})
    return intswarm.judge(folder / "trials", theirs, 8, pattern=PATTERN[1], **options)["replicated"][0]


@pytest.mark.filterwarnings("ignore:too few", "ignore:the trials")
@pytest.mark.parametrize("turn", [np.array, np.transpose])
@pytest.mark.parametrize("used", [50000, USED], ids=["all", "some"])
@pytest.mark.parametrize("scale", [1e-9, 1, 2e4, 1e9, np.array([1e-9, 1e-9, 1e9, 1e-9, 1e9, 1e9, 1e-9, 1e9])], ids=str)
def test_a_last_row_of_evaluations_is_left_out_whatever_the_size_of_the_errors(tmp_path, scale, used, turn):
    matrix = scale * np.outer([50, 9, 2, 1], RUNS["F1", "Wasp"])
    with pytest.warns(UserWarning, match="counts the evaluations"):
        assert read(tmp_path, turn(with_rows(matrix, used))) == pytest.approx(matrix[-1].mean())


@pytest.mark.filterwarnings("ignore:too few")
@pytest.mark.parametrize("turn", [np.array, np.transpose])
@pytest.mark.parametrize(
    "matrix",
    [
        with_rows(np.outer([50, 9, 2], RUNS["F1", "Moth"]), 0),
        with_rows(np.outer([50, 9, 2], RUNS["F1", "Moth"]), 1e-8),
        with_rows(np.outer([5000, 900, 200], RUNS["F1", "Moth"]), 0) + 300,
        with_rows(np.outer([50, 9, 2], RUNS["F1", "Moth"]), 0) + 2500,
        np.outer([50000, 9000, 2000, 1000], RUNS["F2", "Wasp"]).round(),
        np.outer([1e4, 1e3, 1e-3], RUNS["F1", "Moth"]),
    ],
    ids=["zero", "floor", "optimum 300", "optimum 2500", "whole numbers", "speeding up"],
)
def test_runs_that_end_alike_or_whole_keep_their_last_row(tmp_path, matrix, turn):
    assert read(tmp_path, turn(matrix)) == pytest.approx(matrix[-1].mean())


@pytest.mark.filterwarnings("ignore:too few")
@pytest.mark.parametrize(("optimum", "maximize"), [(2000, False), (1000, True), (10_000, True)])
def test_runs_that_close_in_on_a_round_optimum_keep_their_last_row(tmp_path, optimum, maximize):
    gaps = with_rows(np.outer([0.1, 0.03, 0.01], RUNS["F1", "Moth"]), 0)
    assert read(tmp_path, optimum * (1 - gaps if maximize else 1 + gaps), maximize=maximize) == optimum


def labelled(matrix, rows, corner="", **layout):
    columns = [f"Run {k + 1}" for k in range(8)]
    return pd.DataFrame(matrix, pd.Index(rows, name=corner), columns).to_csv(**layout)


@pytest.mark.parametrize(
    "change",
    [
        lambda m: labelled(m, [f"{k} evaluations" for k in (100, 500, 1000, 5000)], "after"),
        lambda m: labelled(m, [100, 500, 1000, 5000], "FEs", sep="\t"),
        lambda m: labelled(m, range(4), index=False).replace(",", " "),
        lambda m: labelled(with_rows(m, 0.5), ["1e2", "1e3", "1e4", "1e5", "Time"], sep=";"),
        lambda m: labelled(m, [""] * 4, "after"),
        lambda m: pd.DataFrame(m).to_csv(),
        lambda m: pd.DataFrame(m).to_csv(index=False),
        lambda m: pd.DataFrame(m.T, [f"run_{k}" for k in range(8)]).add_prefix("Iter").to_csv(),
        lambda m: pd.DataFrame({"fitness": m[-1]}).to_csv(index=False),
        lambda m: pd.DataFrame({"run": range(8), "fitness": m[-1], "time": SECONDS}).to_csv(index=False, sep=" "),
        lambda m: pd.Series(m[-1]).to_csv(),
        lambda m: pd.Series(m[-1]).to_csv(index=False),
        lambda m: pd.DataFrame(m).add_prefix("V").to_csv(index=False),
        lambda m: np.c_[[0.01, 0.1, 0.5, 1], m],
        lambda m: np.c_[[100, 500, 1000, 5000], m].T,
        lambda m: np.c_[np.arange(1, 9), m[-1]],
        lambda m: np.c_[np.arange(1, 9), m[-2:].T],
    ],
)
def test_labels_and_counters_are_passed_over(tmp_path, change):
    done = judged(tmp_path, files(change), None, *PATTERN)
    assert done.is_right(), done.said


@pytest.mark.parametrize(
    ("change", "right"),
    [
        (lambda m: with_rows(m, SECONDS), "--final-row -2"),
        (lambda m: with_rows(m, 1000 * SECONDS + 0.5), "--final-row -2"),
        (lambda m: m[[0, 3, 1, 3, 2, 3]], "--final-row -1"),
        (lambda m: np.c_[np.arange(1, 9), m[-1], SECONDS], "--column value=2"),
        (lambda m: np.c_[m[-1], SECONDS], "--column value=1"),
        (lambda m: np.c_[np.arange(8), np.full(8, 9000), m[-1], SECONDS], "--column value=3"),
    ],
)
def test_a_matrix_whose_final_values_are_in_doubt_asks(tmp_path, change, right):
    assert_asks(tmp_path, files(change), long(), right, *PATTERN)


@pytest.mark.filterwarnings("ignore:too few")
@pytest.mark.parametrize("turn", [np.array, np.transpose])
@pytest.mark.parametrize(("row", "index"), [(1, 0), (3, 2), (-1, 4), (-2, 3)])
def test_final_row_counts_from_one_or_from_the_end(tmp_path, row, index, turn):
    matrix = with_rows(np.outer([50, 9, 2, 1], RUNS["F1", "Moth"]), USED)
    assert read(tmp_path, turn(matrix), final_row=row) == pytest.approx(matrix[index].mean())


@pytest.mark.parametrize("used", [2000, 5000, 50_000 + np.arange(8) % 3])
def test_a_last_row_that_may_be_a_budget_or_an_optimum_asks(tmp_path, used):
    done = judged(tmp_path, files(lambda m: with_rows(1e6 * m + 0.5, used)), None, *PATTERN)
    assert (done.status, done.offered()) == (2, [["--final-row", "-2"], ["--final-row", "-1"]])


def test_a_final_row_that_the_matrix_lacks_is_refused(tmp_path):
    assert (
        "--final-row is 9, but the matrix has 4 rows"
        in judged(tmp_path, files(np.array), None, *PATTERN, "--final-row=9").said
    )


@pytest.mark.parametrize("header", ["", "iteration,fitness\n"])
def test_a_log_for_each_run(tmp_path, header):
    logs = {
        f"{a}_{p}_{k}.txt": f"{header}1,{9 * v}\n2,{2 * v}\n3,{v}\n" for p, a in RUNS for k, v in enumerate(RUNS[p, a])
    }
    done = judged(tmp_path, logs, None, "--pattern", "{algorithm}_{problem}_{run}.txt")
    assert done.is_right(), done.said
    assert len(done.said.splitlines()) <= 6
