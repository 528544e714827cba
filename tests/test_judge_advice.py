"""The flags that a refusal prints work. conftest.py follows each of them, here and in every other test of `judge`."""

import numpy as np
import pandas as pd
import pytest
from advice_support import assert_flags_work, offered_in
from judge_support import FRAME, RUNS, assert_asks, judged, long, trials, wide

import intswarm
from intswarm.judging.flags import Flags

MEANS = FRAME.pivot_table(index="algorithm", columns="problem", values="value").rename_axis(index=None, columns=None)
SECONDS = [0.139, 0.14, 0.11, 0.163, 0.106, 0.107, 0.121, 0.116]


@pytest.mark.parametrize("advice", ["Add --column value=NAME", "Add --pair FIRST,SECOND", "Add --final-row -1"])
def test_the_property_fails_for_advice_that_does_not_work(advice):
    with pytest.raises((AssertionError, intswarm.InputError)):
        assert_flags_work((FRAME, MEANS, None), Flags(8), advice)


def test_alternatives_are_told_from_flags_that_go_together():
    message = "--column a=b: no. Add --column mean=x --column 'sd=y z' or --pair mean,sd; or --final-row -2."
    expected = [["--column", "mean=x", "--column", "sd=y z"], ["--pair", "mean,sd"], ["--final-row", "-2"]]
    assert offered_in(message) == expected


@pytest.mark.parametrize("ours", [trials(), trials("Aufgabe,Verfahren,value")], ids=["usual", "unusual"])
@pytest.mark.parametrize("title", ["", "Average best fitness\n", "Table 2\n"])
@pytest.mark.parametrize(
    ("table", "right"),
    [(MEANS, "--column mean=F1 --column mean=F2"), (MEANS.T, "--column mean=Moth --column mean=Wasp")],
    ids=["problems", "algorithms"],
)
def test_a_title_does_not_become_a_heading_once_flags_name_the_columns(tmp_path, ours, title, table, right):
    assert_asks(tmp_path, ours, title + table.to_csv(), right, count=4)


def test_flags_may_name_an_algorithm_without_trials(tmp_path):
    theirs = wide("problem,Moth,Wasp,Bee", "{mean}", end=",1.5")
    done = judged(tmp_path, None, theirs, *judged(tmp_path, None, theirs).offered()[0])
    assert done._replace(rows=[row for row in done.rows if row["algorithm"] != "Bee"]).is_right(4), done.said


def test_flags_name_the_algorithms_under_their_dimensions(tmp_path):
    ours = pd.concat([FRAME.assign(dim=10), FRAME.assign(dim=30, value=FRAME["value"] * 3)])
    theirs = ours.assign(dim=ours["dim"].astype(str) + "D").pivot_table("value", "problem", ["dim", "algorithm"])
    theirs = theirs.rename_axis(columns=[None, None], index=None).to_csv()
    assert_asks(tmp_path, ours.to_csv(index=False), theirs, "--column mean=Moth --column mean=Wasp")


@pytest.mark.parametrize("ours", [trials(), trials("problem,algorithm,value,metric", "{p},{a},{v},gap")])
@pytest.mark.parametrize(("mean", "sd"), [("value_mean", "value_std"), ("mean", "sd")])
def test_a_metric_column_may_name_the_quantity_and_not_the_statistic(tmp_path, ours, mean, sd):
    theirs = long(f"problem,algorithm,metric,{mean},{sd}", "{p},{a},gap,{mean},{sd}")
    assert_asks(tmp_path, ours, theirs, f"--column mean={mean} --column sd={sd}")


@pytest.mark.parametrize(
    ("ours", "right"),
    [
        (trials("problem,algorithm,statistic,value", "{p},{a},HV,{v}\n{p},{a},IGD,{f}"), "--column statistic=HV"),
        (
            trials("problem,algorithm,run,t,note,w,value", "{p},{a},{k},1,a,7,{early}\n{p},{a},{k},2,a,7,{v}"),
            "--column t=2",
        ),
        (
            trials("problem,algorithm,run,time,value", "{p},{a},{k},1,{early}\n{p},{a},{k},2,{v}"),
            "--column checkpoint=time",
        ),
        (
            trials("problem,algorithm,run,t,value", "{p},{a},{k},10%,{early}\n{p},{a},{k},100%,{v}"),
            "--column checkpoint=t",
        ),
    ],
    ids=lambda text: text[:40],
)
def test_flags_choose_among_the_rows_of_the_trials(tmp_path, ours, right):
    assert_asks(tmp_path, ours, None, right)


@pytest.mark.filterwarnings("ignore:too few")
def test_a_flag_chooses_a_sheet(tmp_path):
    with pd.ExcelWriter(path := tmp_path / "trials.xlsx") as book:
        for name, multiple in {"old": 9, "new": 1}.items():
            FRAME.assign(value=multiple * FRAME["value"]).to_excel(book, sheet_name=name, index=False)
    theirs = pd.DataFrame({"problem": ["F1"], "algorithm": ["Moth"], "mean": ["1.5"]})
    with pytest.raises(intswarm.InputError, match="--column sheet=old"):
        intswarm.judge(path, theirs, 8)
    with pytest.warns(UserWarning, match="nothing is published"):
        verdicts = intswarm.judge(path, theirs, 8, columns={"sheet": "new"})
    assert verdicts["replicated"][0] == pytest.approx(RUNS["F1", "Moth"].mean())


def labelled(rows, labels, **layout):
    return pd.DataFrame(rows, labels).to_csv(**layout)


@pytest.mark.parametrize(
    ("write", "right"),
    [
        (lambda v: labelled(np.c_[v, SECONDS], [f"run {k}" for k in range(8)], header=False), "--column value=2"),
        (
            lambda v: labelled(np.c_[[*v, 99], [*SECONDS, 9]], [*(f"r{k}" for k in range(8)), "mean"]),
            "--column value=0",
        ),
        (lambda v: labelled([v, 9 * v, v, 9 * v, v, SECONDS], [*"12345", "Time"], header=False), "--final-row -2"),
    ],
    ids=["labels", "headings and a mean", "a labelled time"],
)
def test_the_flags_for_a_matrix_count_its_labels_and_summaries(tmp_path, write, right):
    files = {f"{a}_{p}.txt": write(RUNS[p, a]) for p, a in RUNS}
    assert_asks(tmp_path, files, None, right, "--pattern", "{algorithm}_{problem}.txt")


def test_a_flag_settles_a_count_of_one_that_is_printed_with_a_decimal(tmp_path):
    ours = FRAME.assign(success=[1, *[0] * 7] * 4).to_csv(index=False)
    theirs = long("problem,algorithm,hits", "{p},{a},1.0")
    assert_asks(tmp_path, ours, theirs, "--column successes=hits", count=4)


@pytest.mark.parametrize(
    ("ours", "theirs", "edit"),
    [
        (trials("problem,algorithm,outcome", "{p},{a},good"), None, "exactly one column headed `value`"),
        (trials("problem,problem,algorithm,value", "{p},G{n},{a},{v}"), long().replace("F", "H"), "exactly one column"),
        (trials("x,value", "a,{v}"), None, "head the column of the problems' names `problem`"),
        (
            trials("problem,algorithm,run,w,value", "{p},{a},{k},7,{v}\n{p},{a},{k},7,{v}"),
            None,
            "keep one row for each",
        ),
        (None, long().replace("F", "G"), "Write the names alike in both files"),
        (None, long("problem,algorithm,mean,best", "{p},{a},{mean} (1),{best} (2)"), "a column of its own"),
        (None, wide("problem,Moth,Wasp", "{mean} ± {sd}") + "F1,1.5 ± 1,2.5 ± 1\n", "delete one"),
    ],
    ids=range(7),
)
def test_where_no_flag_helps_the_refusal_names_the_edit(tmp_path, ours, theirs, edit):
    done = judged(tmp_path, ours, theirs)
    assert (done.status, done.offered(), edit in done.said) == (2, [], True), done.said
