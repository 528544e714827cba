import csv
import io
import re
import runpy
import shlex

import numpy as np
import pytest
from support import PAPERS, ROOT, TINY

from intswarm.cli import main
from intswarm.errors import InputError
from intswarm.experiment.protocol import load_protocol
from intswarm.inputs.published import read_published
from intswarm.inputs.sheet import MAX_BYTES

VALUES = np.random.default_rng(0).normal(-5, 1, 300).round(4)
TRIALS = "problem,algorithm,value,success\n" + "".join(f"Rösen,PSO-a,{v},{v < -3}\n" for v in VALUES)
PUBLISHED = """problem,algorithm,statistic,value
Rösen,PSO-a,mean,-5.1
Rösen,PSO-a,sd,2.51E+05
Rösen,PSO-a,best,-7.00
Rösen,PSO-a,successes,29/30
"""


@pytest.fixture
def judge(tmp_path, capsys):
    def run(trials=TRIALS, published=PUBLISHED, *flags, encoding="utf-8"):
        paths = [tmp_path / "trials.csv", tmp_path / "published.csv"]
        for path, text in zip(paths, (trials, published), strict=True):
            path.write_bytes(text.encode(encoding))
        status = main(["judge", *map(str, paths), "--runs", "30", *flags])
        out, err = capsys.readouterr()
        assert (status == 0) == bool(out)
        return list(csv.DictReader(io.StringIO(out))), err

    return run


def outcome(rows):
    return [[row[key] for key in ("replicated", "low", "high", "p_value", "verdict")] for row in rows]


def test_verdicts_on_clean_files(judge):
    rows, warnings = judge()
    assert [row["verdict"] for row in rows] == ["consistent", "inconsistent", "consistent", "consistent"]
    first = VALUES[:30]
    expected = [first.mean(), first.std(ddof=1), first.min(), (first < -3).sum()]
    assert [float(row["replicated"]) for row in rows] == pytest.approx(expected)
    assert "warning" not in warnings
    assert {row["cell_verdict"] for row in rows} == {"inconsistent"}
    assert warnings.endswith("intswarm: 0 of 1 results reproduce\n")
    assert "trials.csv: 300 values, separated by commas; header in line 1" in warnings


def test_the_finding_follows_the_note(judge):
    published = PUBLISHED.replace("-5.1", "-5.10") + "Rösen,PSO-a,median,-8.00\nother,DE,mean,1\n"
    rows, _ = judge(TRIALS, published)
    assert list(rows[0])[-4:] == ["verdict", "note", "finding", "cell_verdict"]
    findings = ["reproduced", "unexplained", "reproduced", "reproduced", "impossible", "not comparable"]
    assert [row["finding"] for row in rows] == findings


@pytest.mark.parametrize(("flags", "expected"), [((), True), (("--maximize",), False)])
def test_a_best_above_the_worst_is_impossible_unless_maximizing(judge, flags, expected):
    published = "problem,algorithm,statistic,value\nRösen,PSO-a,best,-3.10\nRösen,PSO-a,worst,-7.00\n"
    assert [row["finding"] == "impossible" for row in judge(TRIALS, published, *flags)[0]] == [expected] * 2


@pytest.mark.parametrize(
    ("typed", "expected"), [("0.00E+00", "inconsistent"), ("0", "inconsistent"), ("0.00", "consistent")]
)
def test_a_printed_zero_does_not_pass_for_small_errors(judge, typed, expected):
    trials = "problem,algorithm,value\n" + "".join(f"p,a,{-v * 1e-4}\n" for v in VALUES)
    rows, _ = judge(trials, f"problem,algorithm,statistic,value\np,a,mean,{typed}\np,a,sd,1.02E-04\n")
    assert [row["verdict"] for row in rows] == [expected, "consistent"]


def test_maximize_makes_the_highest_value_the_best(judge):
    assert float(judge(TRIALS, PUBLISHED, "--maximize")[0][2]["replicated"]) == VALUES[:30].max()


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"])
def test_encodings(judge, encoding):
    assert judge(encoding=encoding) == judge()


@pytest.mark.parametrize(
    "retype",
    [
        lambda text: text.replace(",", ";").replace(".", ","),
        lambda text: "sep=;\n" + text.replace(",", ";"),
        lambda text: text.replace(",", "\t").replace(".", ","),
        lambda text: re.sub(r"(-?\d+)\.([\dE+]+)", r'"\1,\2"', text),
        lambda text: "Table 2, as printed\n\n" + text.replace("\n", "\r\n,,,\r\n\r\n"),
        lambda text: text.replace("\n", ",,\r"),
        lambda text: text.replace(",", " , "),
        lambda text: text.replace("-", "−").replace("E+", "E + ").replace("/", " / "),
        lambda text: text + text.splitlines()[0],
        str.upper,
    ],
)
def test_retyped_files_give_the_clean_verdicts(judge, retype):
    clean = outcome(judge()[0])
    assert outcome(judge(retype(TRIALS), PUBLISHED)[0]) == clean
    assert outcome(judge(TRIALS, retype(PUBLISHED))[0]) == clean


@pytest.mark.parametrize(
    ("separator", "typed", "expected"),
    [
        (";", ["1,234"], ["1.234"]),
        (";", ["1.234"], None),
        (";", ["1.234", "0.5"], ["1.234", "0.5"]),
        (";", ["1.234", "0,5"], None),
        (";", ["1.234,50", "25 000"], ["1234.50", "25000"]),
        ("\t", ["1,234"], None),
        ("\t", ["1,234", "0,5"], ["1.234", "0.5"]),
        ("\t", ["1,234", "0.5"], ["1234", "0.5"]),
        ("\t", ["1,234,567", "0,123"], ["1234567", "0.123"]),
        ("\t", ["1.234"], ["1.234"]),
        ("\t", ["12.345", "1.234.567"], None),
        (";", ["1,234", "1,234,567"], None),
    ],
)
def test_decimal_signs_are_decided_by_the_column_or_refused(tmp_path, separator, typed, expected):
    path = tmp_path / "numbers.csv"
    path.write_text(f"name{separator}value\n" + "".join(f"a{separator}{text}\n" for text in typed))
    if expected:
        assert list(read_published(path, {}, ["name"])["value"]) == expected
    else:
        with pytest.raises(InputError, match=r"numbers\.csv, line 2: .* thousands"):
            read_published(path, {}, ["name"])


@pytest.mark.parametrize(
    ("file", "row", "cause"),
    [
        ("published", "a,b,mean,1,5", "line 6: more cells"),
        ("published", "a,b,mode,1", "line 6: the statistic must be"),
        ("published", "a,b,mean,about 3", "line 6: 'about 3' is not a number"),
        ("published", "a,b,successes,29/50", "line 6: '29/50' is not a count of successes out of 30"),
        ("published", "a,b,successes,28.5", "line 6: '28.5' is not a count"),
        ("published", '"a,b,mean,1\na,b,sd,2\n', "line 6: a quote is not closed"),
        ("trials", "a,b,high,true", "line 302: 'high' is not a number"),
        ("trials", "a,b,1,perhaps", "line 302: success must be"),
        ("trials", ",b,1,true", "line 302: the problem is missing"),
    ],
)
def test_a_bad_row_is_named_by_file_line_and_cause(judge, file, row, cause):
    files = {"trials": TRIALS, "published": PUBLISHED}
    assert f"{file}.csv, {cause}" in judge(**files | {file: files[file] + row})[1]


def test_a_missing_column_is_named(judge):
    assert "line 1: the header lacks value" in judge(TRIALS.replace("value", "outcome"))[1]


def test_too_few_trials_and_rows_that_match_nothing_are_named(judge):
    rows, warnings = judge("".join(TRIALS.splitlines(True)[:41]) + "other,DE,1,no\n", PUBLISHED + "=1+1,@x,mean,1\n")
    assert "too few trials of 'PSO-a' on 'Rösen': 40" in warnings
    assert "published.csv, line 6: no trials" in warnings
    assert "trials.csv, line 42: nothing is published" in warnings
    assert [rows[-1][key] for key in ("problem", "algorithm", "verdict")] == ["'=1+1", "'@x", "not comparable"]


def test_a_file_past_the_limit_is_refused_unread(tmp_path, capsys):
    with (tmp_path / "huge.csv").open("wb") as file:
        file.truncate(MAX_BYTES + 1)
    assert main(["judge", str(tmp_path / "huge.csv"), str(TINY / "published.csv"), "--runs", "20"]) == 2
    assert "limit of 500 MB" in capsys.readouterr().err


@pytest.mark.parametrize("key", PAPERS)
def test_a_papers_numbers_read_the_same_from_a_continental_spreadsheet(tmp_path, key):
    protocol = load_protocol(ROOT / "papers" / key)
    rows = [line.rsplit(",", 1) for line in protocol.path.with_name("published.csv").read_text("utf-8").splitlines()]
    text = "".join(f"{names.replace(',', ';').swapcase()};{value.replace('.', ',')}\r\n" for names, value in rows)
    (tmp_path / "published.csv").write_bytes(text.encode("utf-16"))
    assert protocol.model_copy(update={"path": tmp_path / "protocol.yaml"}).published.equals(protocol.published)


def test_the_example_in_the_docs(tmp_path, monkeypatch, capsys):
    blocks = dict(re.findall(r"```(\w+)\n(.*?)```", (ROOT / "docs/judge.md").read_text("utf-8"), re.S))
    monkeypatch.chdir(tmp_path)
    (tmp_path / "mine.py").write_text(blocks["python"])
    (tmp_path / "published.csv").write_text(blocks["csv"])
    runpy.run_path("mine.py")
    assert main(shlex.split(blocks["sh"])[1:]) == 0
    verdicts = [row["verdict"] for row in csv.DictReader(io.StringIO(capsys.readouterr().out))]
    assert verdicts == ["consistent", "inconsistent", "consistent"]


def test_failed_trials_without_a_value_do_not_count_as_a_sample(judge):
    rows, warnings = judge("problem,algorithm,value,success\nRösen,PSO-a,1,yes\n" + "Rösen,PSO-a,,no\n" * 299)
    assert [row["verdict"] for row in rows] == ["not comparable"] * 3 + ["inconsistent"]
    assert "too few trials" in warnings
