"""One faulty result, file or line leaves the rest to be judged, and the score's line says what it does not cover."""

import io

import numpy as np
import openpyxl
import pandas as pd
import pytest
import scipy.io
from judge_support import FRAME, RUNS, assert_asks, judged, long, summary, trials, wide

import intswarm

pytestmark = pytest.mark.slow  # over a hundred runs of the command

PATTERN = ("--pattern", "{algorithm}_{problem}.txt")


def matrix(cell, change=np.array, separator=" "):
    rows = change(np.outer([50, 9, 2, 1], RUNS[cell]))
    return "".join(separator.join(map(str, row)) + "\n" for row in rows)


def folder(**layout):
    return {f"{a}_{p}.txt": matrix((p, a), **layout) for p, a in RUNS}


def score_line(done):
    assert done.status == 0, done.said
    return done.said.splitlines()[-1]


def assert_only_missing(done, cell):
    """The result of this cell is not comparable, and the three others are read correctly."""
    others = [row for row in done.rows if (row["problem"], row["algorithm"]) != cell]
    assert done._replace(rows=others).is_right(6), done.said
    assert [row["verdict"] for row in done.rows if row not in others] == ["not comparable"] * 2
    assert "3 of 3 results reproduce" in score_line(done)
    assert "1 more cannot be compared" in score_line(done)


@pytest.mark.parametrize(
    ("theirs", "flags", "unjudged"),
    [
        (long("problem,algorithm,mean,Streuung"), (), "Streuung"),
        (long("problem,algorithm,mean,Treffer", "{p},{a},{mean},8"), (), "Treffer"),
        (long("problem,algorithm,Bst,mean", "{p},{a},7542,{mean}"), (), "Bst"),
        (long("problem,algorithm,mean,SR", "{p},{a},{mean},100%"), (), "SR"),
        (long(row="{p},{a},{mean},<9"), (), "sd"),
        (long("problem,algorithm,Mean error,Mean fitness"), ("--column", "mean=Mean error"), "Mean fitness"),
        (long("problem,algorithm,stat,value", "{p},{a},mean,{mean}\n{p},{a},Q1,1"), ("--column", "mean=mean"), "Q1"),
        (wide(), ("--pair", "mean,other"), "the second number of a pair"),
        (wide("problem,Moth,,Wasp,\n,Mean,Q1,Mean,Q1", "{mean},{sd}"), (), "Moth Q1, Wasp Q1"),
    ],
    ids=range(9),
)
def test_the_score_names_the_published_numbers_that_it_does_not_rest_on(tmp_path, theirs, flags, unjudged):
    assert f"for 4 results (not judged: {unjudged})" in score_line(judged(tmp_path, None, theirs, *flags))


@pytest.mark.parametrize(
    ("ours", "theirs"),
    [
        (None, long("No.,problem,algorithm,mean,sd,Rank,Time (s),Pop", "7,{p},{a},{mean},{sd},1.5,0.3,40")),
        (None, long(row="{p},{a},{mean},-")),
        (
            trials("problem,algorithm,value,w", "{p},{a},{v},0.7"),
            long("problem,algorithm,mean,w", "{p},{a},{mean},0.7"),
        ),
    ],
    ids=["ranks and times", "a dash", "a shared setting"],
)
def test_a_score_on_all_the_published_numbers_has_no_reservation(tmp_path, ours, theirs):
    assert score_line(judged(tmp_path, ours, theirs)).endswith("the median ratio of the means is 1")


@pytest.mark.filterwarnings("ignore:too few")
def test_python_counts_the_partly_judged_results_and_warns():
    theirs = pd.read_csv(io.StringIO(long()), dtype=str).assign(Q1=["1.5", "", "2.5", ""])
    with pytest.warns(UserWarning, match="not judged: Q1"):
        (gap,) = intswarm.judge(FRAME, theirs, 8).attrs["gaps"]
    assert "for 2 results" in gap


def test_the_score_says_that_failed_trials_have_no_value(tmp_path):
    ours = trials("problem,algorithm,value,success", "{p},{a},{v},1") + "F1,Moth,,0\n"
    assert "failed trials without a value are left out of 1 result" in score_line(judged(tmp_path, ours))


@pytest.mark.parametrize("quantity", ["fbest", "hv"])
def test_the_chosen_value_picks_its_own_statistics_beside_a_success_rate(tmp_path, quantity):
    ours = trials(f"problem,algorithm,{quantity},err,success", "{p},{a},{v},{f},1")
    header = f"problem,algorithm,{quantity}_mean,{quantity}_std,err_mean,succ_rate"
    done = judged(tmp_path, ours, long(header, "{p},{a},{mean},{sd},500.5,1.00"), "--column", f"value={quantity}")
    assert done.is_right(12), done.said
    assert "(not judged: err_mean)" in score_line(done)


def test_a_success_rate_does_not_hide_the_statistics_of_a_named_quantity(tmp_path):
    ours = trials("problem,algorithm,err,success", "{p},{a},{v},1")
    assert judged(tmp_path, ours, long("problem,algorithm,err_mean,SR", "{p},{a},{mean},1.00")).is_right(8)


@pytest.mark.parametrize("count", [1, 8])
@pytest.mark.parametrize("entry", ["", "NaN", "inf", "-Inf", "∞", "#NUM!", "-nan(ind)", "1.#INF"])
@pytest.mark.parametrize("header", ["problem,algorithm,value", "Function,Method,best_err"])
def test_a_result_with_missing_or_infinite_values_is_not_compared(tmp_path, header, entry, count):
    lines = trials(header).splitlines(True)
    lines[1 : 1 + count] = [f"F1,Moth,{entry}\n"] * count
    done = judged(tmp_path, "".join(lines))
    assert_only_missing(done, ("F1", "Moth"))
    assert done.rows[0]["note"] == f"a value is missing or infinite in {count} of 8 trials"


@pytest.mark.parametrize("entry", ["", "inf"])
@pytest.mark.parametrize("header", ["problem,algorithm,value", "Function,Method,best_err"])
def test_the_first_result_may_have_hundreds_of_trials_without_a_value(tmp_path, header, entry):
    rest = [line for line in trials(header).splitlines(True)[1:] if not line.startswith("F1,Moth")]
    assert_only_missing(judged(tmp_path, "".join([f"{header}\n", f"F1,Moth,{entry}\n" * 300, *rest])), ("F1", "Moth"))


def test_a_gap_in_a_column_of_runs_is_a_missing_value(tmp_path):
    table = FRAME.assign(run=list(range(8)) * 4).pivot(index=["problem", "run"], columns="algorithm", values="value")
    table.iloc[2, 0] = np.nan
    assert_only_missing(judged(tmp_path, table.to_csv()), ("F1", "Moth"))


def with_entry(where, entry):
    def change(values):
        values[where] = entry
        return values

    return change


@pytest.mark.parametrize("turn", [np.array, np.transpose])
@pytest.mark.parametrize("where", [np.s_[-1, 3], np.s_[:, 0], np.s_[-1], np.s_[:]], ids=["one", "run", "row", "all"])
@pytest.mark.parametrize("entry", [np.nan, np.inf])
def test_a_matrix_whose_final_values_are_missing_is_not_compared(tmp_path, entry, where, turn):
    files = folder() | {"Wasp_F1.txt": matrix(("F1", "Wasp"), lambda m: turn(with_entry(where, entry)(m)))}
    assert_only_missing(judged(tmp_path, files, None, *PATTERN), ("F1", "Wasp"))


@pytest.mark.parametrize(
    "text",
    [
        "1.5,2.5,,3.5,4.5",
        "1.5\t2.5\t\t3.5",
        "1.5\n2.5\nNone",
        "null\n1.5\n2.5",
        "1.5\n2.5\ndiverged",
        "5 6 7\n#N/A 2 3",
    ],
)
def test_a_lost_run_is_never_taken_for_a_heading_a_footer_or_a_comment(tmp_path, text):
    files = folder() | {"Wasp_F1.txt": text}
    assert_only_missing(judged(tmp_path, files, None, *PATTERN), ("F1", "Wasp"))


@pytest.mark.parametrize("where", [np.s_[0], np.s_[:2, 4]], ids=["all runs", "one run"])
def test_runs_may_start_without_a_finite_value(tmp_path, where):
    assert judged(tmp_path, folder(change=with_entry(where, np.inf)), None, *PATTERN).is_right()


@pytest.mark.parametrize("text", ["", "\0\1\2", "1.5 2.5 3.5\n1.5\n", "Segmentation fault\n"])
def test_a_damaged_file_costs_only_its_own_result(tmp_path, text):
    done = judged(tmp_path, folder() | {"Wasp_F1.txt": text}, None, *PATTERN)
    assert_only_missing(done, ("F1", "Wasp"))
    assert "not read (trials/Wasp_F1.txt)" in score_line(done)


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("Wasp_v2_pop_big.txt", "1.5 2.5\n"),
        ("read_me.txt", "These are our results.\n"),
        ("all_summary.txt", long()),
        ("run_times.txt", "1.5 9.5\n2.5 3.5\n9.5 4.5\n0.5 8.5\n"),
        ("other_log.txt", trials("problem,algorithm,dim,value", "{p},{a},10,{v}")),
    ],
)
def test_a_stray_file_is_left_out_by_name(tmp_path, name, text):
    done = judged(tmp_path, folder() | {name: text}, None, *PATTERN)
    assert done.is_right(), done.said
    assert f"warning: left out trials/{name}" in done.said


def test_a_doubt_about_one_published_result_still_asks_because_the_other_files_may_share_it(tmp_path):
    files = folder() | {"Wasp_F1.txt": matrix(("F1", "Wasp"), lambda m: m[[0, 3, 1, 3, 2, 3]])}
    assert_asks(tmp_path, files, None, "--final-row -1", *PATTERN)


@pytest.mark.parametrize("separator", [" ", ","])
@pytest.mark.parametrize(
    "footer",
    [
        "\nAverage 8.529\nSeconds 12.5\n",
        "Mean = 8.5; Std = 2.1\n",
        "Best 1 Mean 2 Worst 3 Std 4\n",
        "Elapsed time is 12.5 seconds.\n",
        "Average:\n8.529\n",
        "----------\nSeconds 1 2 3 4 5 6 7 8\n",
    ],
)
def test_a_footer_under_a_matrix_is_left_out(tmp_path, footer, separator):
    files = {name: text + footer for name, text in folder(separator=separator).items()}
    done = judged(tmp_path, files, None, *PATTERN)
    assert (done.is_right(), "(a footer)" in done.said) == (True, True), done.said


def test_a_labelled_line_with_a_number_for_each_run_is_no_footer(tmp_path):
    files = {name: "{}\nFinal {}".format(*text.strip().rsplit("\n", 1)) for name, text in folder().items()}
    assert "line 4: this labelled line could hold the final values" in judged(tmp_path, files, None, *PATTERN).said


@pytest.mark.parametrize("text", ["3.5,2.5,1.5,\n", ",8.5,7.5\n", "9.5,8.5,7.5\n,,\n"])
def test_the_score_names_a_matrix_that_alone_has_empty_cells_at_its_edge(tmp_path, text):
    done = judged(tmp_path, folder(separator=",") | {"Wasp_F1.txt": text}, None, *PATTERN)
    assert "empty cells in trials/Wasp_F1.txt" in score_line(done)


def test_a_separator_at_the_end_of_every_row_of_every_file_is_no_missing_value(tmp_path):
    files = {name: text.replace("\n", ",\n") for name, text in folder(separator=",").items()}
    assert score_line(judged(tmp_path, files, None, *PATTERN)).endswith("the median ratio of the means is 1")


def test_a_footer_may_repeat_the_final_values(tmp_path):
    files = {name: f"{text}Best {text.splitlines()[-1]}" for name, text in folder().items()}
    assert judged(tmp_path, files, None, *PATTERN).is_right()


def test_a_footer_may_be_as_wide_as_the_table(tmp_path):
    files = {
        f"{a}_{p}.txt": pd.DataFrame({"fitness": [*RUNS[p, a], 12.5], "run": [*range(8), "Seconds"]}).to_csv(
            index=False
        )
        for p, a in RUNS
    }
    done = judged(tmp_path, files, None, *PATTERN)
    assert (done.is_right(), "too few trials of 'Moth' on 'F1': 8," in done.said) == (True, True)


def test_a_run_whose_log_ends_without_a_value_makes_its_result_not_comparable(tmp_path):
    logs = {f"{a}_{p}_{k}.txt": f"{9 * v}\n{v}\n" for p, a in RUNS for k, v in enumerate(RUNS[p, a])}
    done = judged(
        tmp_path, logs | {"Wasp_F1_3.txt": "5.5\n4.5\nnan"}, None, "--pattern", "{algorithm}_{problem}_{run}.txt"
    )
    assert_only_missing(done, ("F1", "Wasp"))


def test_a_missing_success_is_a_missing_value(tmp_path):
    ours = trials("problem,algorithm,value,success", "{p},{a},{v},TRUE") + "F1,Wasp,NA,NA\n"
    assert_only_missing(judged(tmp_path, ours), ("F1", "Wasp"))


def test_a_label_between_two_matrices_is_no_footer(tmp_path):
    done = judged(tmp_path, {name: f"{text}Second 30\n{text}" for name, text in folder().items()}, None, *PATTERN)
    assert (done.status, "line 5" in done.said) == (2, True)


@pytest.mark.parametrize("separator", [",", " "])
@pytest.mark.parametrize(
    "footer", ["Average,8.5\nSeconds,12.5\n", "Laufzeit: 12.5 s\n", "-----\nMean: 8.5\nStd: NaN\n"]
)
def test_a_footer_under_a_table_of_trials_is_left_out(tmp_path, footer, separator):
    ours = (trials("problem,algorithm,run,value", "{p},{a},{k},{v}") + footer).replace(",", separator)
    done = judged(tmp_path, ours)
    assert (done.is_right(), "left out line" in done.said) == (True, True), done.said


def test_the_last_trials_are_no_footer_for_having_an_empty_last_cell(tmp_path):
    ours = trials("problem,algorithm,value,note", "{p},{a},{v},").replace("F2", "Sphere")
    assert judged(tmp_path, ours, long().replace("F2", "Sphere")).is_right()


def test_a_footer_under_the_published_values_is_left_out(tmp_path):
    theirs = long("problem,algorithm,statistic,value", "{p},{a},mean,{mean}") + "Runs,30\n"
    assert judged(tmp_path, None, theirs).is_right(4)


def test_a_field_may_occur_twice_in_a_pattern(tmp_path):
    files = {f"{name.partition('_')[0]}/{name}": text for name, text in folder().items()} | {"Moth/Wasp_F1.txt": "7 8"}
    done = judged(tmp_path, files, None, "--pattern", "{algorithm}/{algorithm}_{problem}.txt")
    assert (done.is_right(), "not read: Moth/Wasp_F1.txt" in done.said) == (True, True)


def workbook(path, **sheets):
    book = openpyxl.Workbook()
    for kind, corner in sheets.items():
        sheet = book.create_sheet(kind)
        sheet.append([*corner, "Moth", "Wasp"])
        for p in ("F1", "F2"):
            sheet.append([*([p] if corner else []), *(summary((p, a))[kind] for a in ("Moth", "Wasp"))])
    book.save(path)
    return path


@pytest.mark.filterwarnings("ignore:too few", "ignore:.*header was not recognised")
def test_the_score_says_that_a_sheet_is_not_read(tmp_path):
    with pytest.warns(UserWarning, match="part of the input is not read .*sheet 'sd'"):
        intswarm.judge(FRAME, workbook(tmp_path / "a.xlsx", mean=["problem"], sd=[]), 8)


def test_rows_without_names_are_refused_for_that(tmp_path):
    with pytest.raises(intswarm.InputError, match="the rows have no problem names"):
        intswarm.judge(FRAME, workbook(tmp_path / "a.xlsx", mean=[], sd=[]), 8)
    assert "the rows have no problem names" in judged(tmp_path, None, "Moth,Wasp\n1.5,2.5\n3.5,4.5\n").said


def test_a_matlab_file_is_refused_with_the_way_to_export_it(tmp_path):
    scipy.io.savemat(tmp_path / "Moth_F1.mat", {"X": RUNS["F1", "Moth"]})
    with pytest.raises(intswarm.InputError, match=r"MATLAB files are not read.*writematrix"):
        intswarm.judge(tmp_path, pd.read_csv(io.StringIO(long())), 8, pattern="{algorithm}_{problem}.mat")
