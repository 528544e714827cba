"""Tables as researchers keep them. Each must give the numbers of the plain table, or a refusal that names the cause."""

import re
import warnings
import zipfile

import numpy as np
import openpyxl
import pandas as pd
import pytest

import intswarm
from intswarm.cli import main
from intswarm.errors import InputError
from intswarm.inputs.published import read_published
from intswarm.inputs.text import read_yaml
from intswarm.inputs.workbook import MAX_UNPACKED_BYTES, shown

RNG = np.random.default_rng(3)
VALUES = {"PSO": RNG.normal(10, 2, 40).round(4), "DE": RNG.normal(50, 5, 40).round(4)}
PSO = VALUES["PSO"]
LONG = "problem,algorithm,statistic,value\n"
PUBLISHED = LONG + "F1,PSO,mean,10.1\nF1,PSO,sd,2.10\nF1,DE,mean,50.2\nF1,DE,sd,4.90\n"
EXPECTED = {("PSO", "10.1"): PSO[:30].mean(), ("PSO", "2.10"): PSO[:30].std(ddof=1)}
EXPECTED |= {("DE", "50.2"): VALUES["DE"][:30].mean(), ("DE", "4.90"): VALUES["DE"][:30].std(ddof=1)}


def lines(header, row):
    rows = (row.format(a=a, k=k, v=v, ok=k > 0) for a, values in VALUES.items() for k, v in enumerate(values))
    return "\n".join([header, *rows]) + "\n"


def joined(values, separator=","):
    return separator.join(map(str, values))


TRIALS = lines("problem,algorithm,value,success", "F1,{a},{v},{ok}")


@pytest.fixture
def judge(tmp_path):
    def run(trials=TRIALS, published=PUBLISHED, **options):
        given = {"trials.csv": trials, "published.csv": published}
        for name, text in given.items():
            if isinstance(text, str):
                given[name] = tmp_path / name
                given[name].write_text(text, "utf-8")
        with warnings.catch_warnings(record=True) as caught:
            warnings.simplefilter("always")
            verdicts = intswarm.judge(*given.values(), runs=30, **options)
        return verdicts, "\n".join([*verdicts.attrs["understood"], *(str(one.message) for one in caught)])

    return run


def assert_plain(verdicts):
    assert len(verdicts) == 4
    assert {(row.algorithm, row.published): row.replicated for row in verdicts.itertuples()} == pytest.approx(EXPECTED)


@pytest.mark.parametrize(
    "published",
    [
        "Function,Method,Avg,Std. Dev.,Rank\nF1,PSO,10.1,2.10,1\n,DE,50.2,4.90,2\n",
        "No.,Function,Algorithm,Mean error,Std\n1,f01,PSO,10.1,2.10\n1,f01,DE,50.2,4.90\n",
        "problem,statistic,PSO,DE\nF1,mean,10.1,50.2\n,std,2.10,4.90\n,rank,1,2\nW/T/L,,1/0/0,0/0/1\n",
        "Func,,PSO,DE\nF1,Mean,10.1,50.2\n,Std,2.10,4.90\n",
        "Function,PSO,,DE,\n,Mean,Std,Mean,Std\nF1,10.1,2.10,50.2,4.90\nAverage rank,1.0,,2.0,\n",
        "Table 3: errors\n,PSO,,DE,\nFunction,Mean,Std,Mean,Std\nF1,10.1,2.10,50.2,4.90\n",
        "Function,PSO,,,DE,,\n,Mean,Std,,Mean,Std,\nF1,10.1,2.10,+,50.2,4.90,-\n",
        "problem,algorithm,mean,sd,error\nF1,PSO,10.1,2.10,0.3\nF1,DE,50.2,4.90,0.9\n",
        "Function,Mean,,Std,\n,PSO,DE,PSO,DE\nF1,10.1,50.2,2.10,4.90\n",
        "Function,PSO,DE\n,Mean (Std),Mean (Std)\nF1,10.1 (2.10),50.2 (4.90)\n",
        "problem,PSO mean,PSO std,mean_DE,sd_DE\nF1,10.1,2.10,50.2,4.90\n",
        ",PSO,DE\nF1,10.1±2.10 +,50.2 +/- 4.90 (−)\n+/-/=,1/0/0,0/1/0\n",
        "Algorithm,F1\nPSO,10.1 ± 2.10\nDE,50.2 (4.90)≈\n",
        "problem,PSO,DE\nF1,10.1,50.2\n,(2.10),(4.90)\n",
        "Function;PSO;DE\n1;10,1 ± 2,10;50,2 ± 4,90\n",
        "```markdown\n| Function | PSO | DE |\n|:--|--:|---|\n| F1 | **10.1** ± 2.10 | 50.2† ± 4.90 |\n```\n",
        "\\begin{tabular}{lcccc}\n\\toprule\n & \\multicolumn{2}{c}{PSO} & \\multicolumn{2}{c}{DE} \\\\\n"
        "Function & Mean & Std & Mean & Std \\\\ \\hline\n$f_{1}$ & \\textbf{10.1} & 2.10 & $50.2^{+}$ & 4.90 \\\\\n"
        "\\end{tabular}\n",
        "Results of 30 runs\nproblem algorithm mean sd\nF1 PSO 10.1 2.10\nF1   DE 50.2 4.90\n",
        "Function   Method   Mean   Std Dev\nF1   PSO   10.1   2.10\nF1   DE   50.2   4.90\n",
        ",problem,algorithm,mean,std\n0,F1,PSO,10.1,2.10\n1,F1,DE,50.2,4.90\n",
        "problem,algorithm,mean,sd\n,,(m),(m)\nF1,PSO,10.1,2.10\nF1,DE,50.2,4.90\n* Best, of all, is in, bold, type.\n",
    ],
)
def test_layouts_of_published_values(judge, published):
    assert_plain(judge(TRIALS, published)[0])


@pytest.mark.parametrize(
    "trials",
    [
        lines(",Function,Method,Best fitness", "{k},f01,{a},{v}"),
        lines("problem algorithm value", "1 {a} {v}"),
        lines("run,problem,algorithm,value", "{k},F1,{a},{v}") + "mean,F1,PSO,10\nStd.,F1,PSO,2\n",
        lines("problem,algorithm,value,stop", "F1,{a},{v},target").replace("target", "max", 1),
        TRIALS + "Average,,30,\n",
        lines("problem,algorithm,run,FEs,value", "F1,{a},{k},100,999\nF1,{a},{k},2000,{v}"),
        "problem,run,PSO,DE\n" + "".join(f"F1,{k},{PSO[k]},{VALUES['DE'][k]}\n" for k in range(40)) + "F1,40,9,\n",
        "run,PSO,DE\n" + "".join(f"{k},{PSO[k]},{VALUES['DE'][k]}\n" for k in range(40)) + "mean,10,50\n",
        f"problem,algorithm,{joined(range(1, 41))},mean\nF1,PSO,{joined(PSO)},10\n,DE,{joined(VALUES['DE'])},50\n",
    ],
    ids=lambda text: text[:30],
)
def test_layouts_of_trials(judge, trials):
    assert_plain(judge(trials)[0])


@pytest.mark.parametrize(
    ("typed", "number"),
    [
        ("1.2 × 10⁻⁵", "1.2e-5"),
        ("1.2 x 10^-5", "1.2e-5"),
        (r"$\mathbf{1.20\times10^{+3}}$", "1.20e+3"),
        ("1.2×10−5", "1.2e-5"),
        ("10⁻³", "1e-3"),
        ("1.2D-05", "1.2e-05"),
        ("1.20E-05-", "1.20E-05"),
        ("1.2 [a]", "1.2"),
        ('"1,234.5*"', "1234.5"),
    ],
)
def test_a_cell_keeps_its_digits_and_loses_its_marks(judge, typed, number):
    assert list(judge(TRIALS, f"{LONG}F1,PSO,mean,{typed}\n")[0]["published"]) == [number]


@pytest.mark.parametrize("typed", ["", "-", "—", "NA", "n/a", "<1e-8"])
def test_a_cell_without_a_number_stops_nothing(judge, typed):
    verdicts, _ = judge(TRIALS, f"{LONG}F1,PSO,mean,{typed}\nF1,PSO,sd,2.10\n")
    assert list(verdicts["verdict"]) == ["not comparable", "consistent"]


@pytest.mark.parametrize(
    ("row", "whole"),
    [("success,1.00", 1), ("successes,0.97", 1), ("SR,1", 1), ("success,97%", 100), ("SR (%),100", 100),
     ("Success rate,96.7", 100), ("successes,29", 30), ("successes,29.0", 30)],
)  # fmt: skip
def test_a_rate_is_not_a_count(judge, row, whole):
    verdict = judge(TRIALS, f"{LONG}F1,PSO,{row}\n")[0].iloc[0]
    assert (verdict["verdict"], verdict["replicated"]) == ("consistent", pytest.approx(whole * 29 / 30))


def test_a_rate_that_no_count_gives_is_not_compared(judge):
    assert judge(TRIALS, f"{LONG}F1,PSO,SR,0.95\n")[0]["note"][0] == "no number of successes in 30 runs gives this rate"


@pytest.mark.parametrize("maximize", [False, True])
def test_min_and_max_do_not_depend_on_the_direction(judge, maximize):
    verdicts, _ = judge(TRIALS, "problem,algorithm,min,max,variance\nF1,PSO,6.0,14.0,4.0\n", maximize=maximize)
    assert list(verdicts["replicated"]) == pytest.approx([PSO[:30].min(), PSO[:30].max(), PSO[:30].var(ddof=1)])


@pytest.mark.parametrize(("ours", "theirs", "suffix"), [("dim", "D", "D"), ("swarm size", "Swarm size", ".0")])
def test_a_column_that_both_files_have_tells_cells_apart(judge, ours, theirs, suffix):
    trials = lines(f"problem,{ours},algorithm,value", "F1,{a},PSO,{v}").replace("PSO,PSO", "10,PSO").replace("DE", "30")
    verdicts, _ = judge(trials, f"problem,{theirs},algorithm,mean\nF1,30{suffix},PSO,50.2\nF1,10{suffix},PSO,10.1\n")
    assert list(verdicts["replicated"]) == pytest.approx([VALUES["DE"][:30].mean(), PSO[:30].mean()])
    assert list(verdicts.columns[:4]) == ["problem", "algorithm", ours, "statistic"]


def test_a_shared_column_that_tells_nothing_apart_changes_no_output(judge):
    trials = lines("problem,algorithm,value,dim,note", "F1,{a},{v},30,mine")
    published = PUBLISHED.replace("\n", ",30,theirs\n").replace("30,theirs", "dim,note", 1)
    assert judge(trials, published)[0].equals(judge()[0])


def test_names_that_one_file_keeps_apart_are_not_matched_loosely(judge):
    trials = lines("problem,algorithm,value", "{a},PSO,{v}").replace("PSO,PSO", "F1,PSO").replace("DE", "f01")
    assert list(judge(trials, f"{LONG}1,PSO,mean,10.1\n")[0]["verdict"]) == ["not comparable"]


@pytest.mark.parametrize(
    ("trials", "published", "said"),
    [
        (lines("problem,algorithm,size,value", "F1,{a},20,{v}\nF1,{a},40,{v}"), PUBLISHED, "differ in size (20, 40)"),
        (TRIALS, PUBLISHED + "F1,PSO,mean,11\n", "line 6: a second mean of 'PSO' on 'F1'"),
        (TRIALS + "mean,,3,1\n", PUBLISHED, "left out line 82 (summaries"),
        (TRIALS.replace("value", "Fitness"), PUBLISHED, "value from 'Fitness'"),
        (TRIALS + TRIALS, PUBLISHED, "is a copy of the first"),
    ],
    ids=range(5),
)
def test_what_is_pooled_left_out_or_renamed_is_said(judge, trials, published, said):
    assert said in judge(trials, published)[1]


def test_sorted_trials_do_not_give_the_best_runs_as_the_replication(judge):
    verdicts, said = judge("problem,algorithm,value\n" + "".join(f"F1,PSO,{k}\n" for k in range(300)))
    assert "are sorted" in said
    assert verdicts["replicated"][0] == pytest.approx(149.5, abs=45)  # three standard errors; the first 30 give 14.5


@pytest.mark.parametrize(
    ("trials", "cause"),
    [
        (lines("problem,algorithm,dim,value", "F1,{a},10,{v}\nF1,{a},30,{v}"), "differ in dim (10, 30)"),
        (lines("problem,algorithm,run,value", "F1,{a},{k},99\nF1,{a},{k},{v}"), "repeat their run, as checkpoints"),
        (lines("problem,algorithm,run,w,value", "F1,{a},{k},1,{v}\nF1,{a},{k},2,{v}"), "run and differ in w (1, 2)"),
        (lines("problem,algorithm,iter,value", "F1,{a},1,99\nF1,{a},2,{v}"), "Add --column iter=2"),
        (lines("problem,algorithm,fitness,error", "F1,{a},{v},{v}"), "'fitness' and 'error' could each be the value"),
        (TRIALS + "# D = 30\n" + TRIALS, "line 82: this remark could start a second set"),
        (lines("problem,algorithm,run,value", "F1,{a},{k},{v}") + "F1,DE,,50\n", "line 82: the run is missing"),
        (lines("problem,algorithm,100,200,300", "F1,{a},99,70,{v}"), "could be runs or checkpoints"),
        (lines("problem,value", "F1,{v}"), "do not say which algorithm"),
    ],
    ids=lambda text: text[:30],
)
def test_trials_with_two_readings_are_refused(judge, trials, cause):
    with pytest.raises(InputError, match=re.escape(cause)):
        judge(trials)


@pytest.mark.parametrize(
    ("published", "cause"),
    [
        ("problem,dim,algorithm,mean\nF1,10,PSO,1\nF1,30,PSO,2\n", "do not say which dim"),
        ("problem,PSO,DE\nF1,10.1,50.2\n", "the header lacks statistic"),
        ("problem,PSO,DE\nF1,10.1 (1),50.2 (2)\n", "an SD or a rank"),
        ("problem,algorithm,mean\nF1,PSO,1\nF1,PSO,2\n", "line 3: a second mean"),
        ("problem,statistic,PSO\n,best,1\nF1,mean,2\n,sd,3\n", "line 2: the problem is missing"),
        ("problem algorithm mean sd\nF1 PSO 1 2\nF1 DE 2\n", "line 3: fewer cells"),
        (LONG + "F1,PSO,median,10 ± 2\n", "Add --pair median,iqr"),
        (LONG + "F1,PSO,mean,1.2 ± 0.3 × 10^-5\n", "could belong to both"),
        (LONG + "F1,PSO,mean,1.2×105\n", "is not a number"),
        (LONG + "F1,PSO,mean,10.1-\n", "its sign or a test's"),
        (LONG + "F1,PSO,mean,12%\n", "a fraction or a percentage"),
        (LONG + "F1,PSO,success,1\n", "a count or a rate"),
        (LONG + "F1,PSO,SR,29\n", "a count or a rate"),
        (LONG + "F1,PSO,SR,120%\n", "is not a success rate"),
    ],
)
def test_published_values_with_two_readings_are_refused(judge, published, cause):
    with pytest.raises(InputError, match=re.escape(cause)):
        judge(TRIALS, published)


def write_matrices(folder, change=lambda matrix: matrix, separator=" "):
    folder.mkdir()
    for name, values in VALUES.items():
        np.savetxt(folder / f"{name}_1_30.txt", change(np.outer([100, 10, 1], values)), delimiter=separator)
    return folder


@pytest.mark.parametrize(
    ("change", "separator"),
    [(np.array, " "), (np.transpose, ","), (lambda m: m[-1], " "), (lambda m: np.c_[[10, 20, 30], m], "\t")],
)
def test_competition_matrices(judge, tmp_path, change, separator):
    folder = write_matrices(tmp_path / "cec", change, separator)
    assert_plain(judge(folder, pattern="{algorithm}_{problem}_{dim}.txt")[0])


def test_an_algorithm_in_a_file_name_may_hold_the_separator(judge, tmp_path):
    folder = write_matrices(tmp_path / "cec")
    (folder / "DE_1_30.txt").rename(folder / "L_SHADE_9_30.txt")
    published = "problem,dim,algorithm,mean\nF9,30D,L-SHADE,50.2\n"
    verdicts, _ = judge(folder, published, pattern="{algorithm}_{problem}_{dim}.txt")
    assert verdicts["replicated"][0] == pytest.approx(VALUES["DE"][:30].mean())


@pytest.mark.parametrize(
    ("change", "pattern", "cause"),
    [
        (np.array, None, "needs a --pattern"),
        (np.array, "{algorithm}.csv", "no file is named like"),
        (lambda m: np.r_[m, np.full((1, 40), 2e5 + 0.5)], "{algorithm}_{problem}_30.txt", "not like the rest"),
    ],
)
def test_folders_that_cannot_be_read(judge, tmp_path, change, pattern, cause):
    with pytest.raises(InputError, match=cause):
        judge(write_matrices(tmp_path / "cec", change), pattern=pattern)


@pytest.mark.parametrize(
    ("number", "form", "text"),
    [(2.1, "0.00", "2.10"), (1.23456e-5, "0.00E+00", "1.23E-05"), (9.999, "0.0E+00", "1.0E+01"),
     (0.9667, "0.0%", "96.7%"), (-1234.56, "#,##0.0;[Red]-#,##0.0", "-1234.6"), (0.1 + 0.2, "General", "0.3"),
     (0.125, "0.00", "0.13"), (0, "0.00E+00", "0.00E+00")],
)  # fmt: skip
def test_a_spreadsheet_cell_has_the_digits_that_it_shows(number, form, text):
    assert shown(number, form) == text


def test_workbooks_with_merged_cells_number_formats_and_several_sheets(judge, tmp_path):
    book = openpyxl.Workbook()
    book.active.append(["Made with our own code"])
    for name, values in VALUES.items():
        sheet = book.create_sheet(name)
        for row in [("Function", "Error"), *(("F1", value) for value in values)]:
            sheet.append(row)
        sheet["B2"].number_format = "0"  # a trial counts with all its digits
        sheet.merge_cells("A2:A41")
    book.save(tmp_path / "trials.xlsx")
    sheet = (book := openpyxl.Workbook()).active
    for row in [("Function", "PSO", None, "DE"), (None, "Mean", "Std", "Mean", "Std"), ("F1", 10.123, 2.1, 50.2, 4.9)]:
        sheet.append([None, *row])
    for cells in ("B1:B2", "C1:D1", "E1:F1"):
        sheet.merge_cells(cells)
    sheet["C3"].number_format, sheet["D3"].number_format, sheet["F3"].number_format = "0.0", "0.00", "0.00"
    book.save(tmp_path / "published.xlsx")
    assert_plain(judge(tmp_path / "trials.xlsx", tmp_path / "published.xlsx")[0])


@pytest.mark.parametrize(("size", "cause"), [(MAX_UNPACKED_BYTES + 1, "limit of 50 MB"), (1, "not an .xlsx file")])
def test_a_huge_or_damaged_workbook_is_refused(judge, tmp_path, size, cause):
    with zipfile.ZipFile(tmp_path / "book.xlsx", "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        archive.writestr("xl/worksheets/sheet1.xml", bytes(size))
    with pytest.raises(InputError, match=cause):
        judge(tmp_path / "book.xlsx")


def test_data_frames_with_indexes_and_two_levels_of_columns(judge):
    trials = pd.DataFrame(VALUES).melt(var_name="algorithm").assign(problem="F1")
    columns = pd.MultiIndex.from_product([["PSO", "DE"], ["mean", "std"]])
    published = pd.DataFrame([[10.1, "2.10", 50.2, "4.90"]], pd.Index(["F1"], name="problem"), columns)
    assert_plain(judge(trials, published)[0])
    assert_plain(judge(trials.set_index(["problem", "algorithm"]), published.rename_axis(None))[0])
    with pytest.raises(InputError, match="a path or a data frame"):
        judge([1, 2])


def test_a_papers_own_table_is_reshaped_too(tmp_path):
    text = "```\nTable,Function,Method,Mean,Std\n,,,(m),(m)\nI,F1,pso,1.0*,2\n,,DE,3 × 10^2,\n```\n"
    (tmp_path / "published.csv").write_text(text, "utf-8")
    rows = read_published(tmp_path / "published.csv", {"algorithm": ["PSO"], "statistic": ["mean", "sd"]})
    assert list(map(joined, rows.to_numpy())) == ["I,F1,PSO,mean,1.0", "I,F1,PSO,sd,2", "I,F1,DE,mean,3e2"]
    assert rows.index.is_unique


@pytest.mark.parametrize(
    ("name", "mark"), [("a.png", b"PNG"), ("a.pdf", b"%PDF"), ("a.svg", b"<svg"), ("a.gif", None), ("no/a.png", None)]
)
def test_the_plot_is_written_or_refused_and_the_verdicts_are_printed(tmp_path, monkeypatch, capsys, name, mark):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "t.csv").write_text(TRIALS)
    (tmp_path / "p.csv").write_text(PUBLISHED + "F1,PSO,SR,97%\n")
    status = main(["judge", "t.csv", "p.csv", "--runs", "30", "--plot", name])
    out, err = capsys.readouterr()
    assert len(out.splitlines()) == 6
    assert (status, "--plot: " in err) == ((0, False) if mark else (2, True))
    assert mark in (tmp_path / name).read_bytes()[:500] if mark else not (tmp_path / name).exists()


def test_yaml_that_was_copied_from_a_web_page(tmp_path):
    (tmp_path / "a.yaml").write_text("```yaml\nseed:\xa07\nquick:\n\xa0\xa0name: a\xa0b\n```\n", "utf-8")
    assert read_yaml(tmp_path / "a.yaml") == {"seed": 7, "quick": {"name": "a\xa0b"}}


@pytest.mark.parametrize("gap", ["", "\n", '"F1",DE,1,no\n'])
def test_regular_and_irregular_files_count_their_lines_alike(judge, gap):
    with pytest.raises(InputError, match=f"line {84 + bool(gap)}: 'x' is not a number"):
        judge(f"Our trials\n\n{TRIALS}{gap}F1,DE,x,no\n")
