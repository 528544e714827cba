"""Commands that only format a LaTeX table change no number, and a cell that cannot be read is named."""

import pytest
from judge_support import judged, long, summary, wide


def table(cell="{mean} ({sd})"):
    rows = wide("\\begin{tabular}{lcc}\n & Moth & Wasp \\\\", "<{mean}|{sd}>", " & ", r" \\") + "\\end{tabular}\n"
    for problem in ("F1", "F2"):
        for numbers in (summary((problem, algorithm)) for algorithm in ("Moth", "Wasp")):
            typed = cell.replace("{mean}", numbers["mean"]).replace("{sd}", numbers["sd"])
            rows = rows.replace("<{mean}|{sd}>".format(**numbers), typed)
    return rows


@pytest.mark.parametrize(
    "cell",
    [
        r"${mean}e\makebox[1mm]{+}00({sd}e\makebox[1mm][c]{+}00)$",
        r"\multicolumn{1}{>{\columncolor{gray}}c}{\fontsize{8}{9}\selectfont \scalebox{0.8}[1]{{mean}}\newline({sd})}",
        r"\phantom{0}{mean}~$\pm$~\hphantom{-1}{sd}",
        r"\makecell[c]{{mean}\\({sd})}",
        r"\begin{tabular}[c]{@{}c@{}}{mean}\\ ({sd})\end{tabular}",
        r"\multicolumn{1}{@{}c@{}}{\textsf{{mean}}\hspace*{2pt}\scalebox{0.8}{({sd})}}",
        r"\colorbox{gray!20}{\uline{{mean}}} \textpm{} {\em {sd}}\tnote{1}",
        r"\(\displaystyle {mean}\:\left({sd}\right)\)\textsuperscript{+}",
        r"\rule{0pt}{2.5ex}\resizebox{1cm}{!}{{mean}}\quad\raisebox{0.5ex}{\mbox{({sd})}}",
    ],
)
def test_commands_that_only_format_a_cell_are_dropped(tmp_path, cell):
    done = judged(tmp_path, None, table(cell))
    assert done.is_right(), done.said


@pytest.mark.parametrize(
    "rule", [r"\cline{1-3}", r"\cmidrule(lr){2-3}", r"\rowcolor[gray]{0.9}", r"\addlinespace[2pt]"]
)
def test_a_rule_at_the_start_of_a_line_does_not_take_its_row_along(tmp_path, rule):
    assert judged(tmp_path, None, table().replace("F2", f"{rule} F2")).is_right()


def in_first_row(text):
    first, second = table(r"\best{{mean}} ({sd})").splitlines(True), text.splitlines(True)
    return "".join(first[:3] + second[3:])


@pytest.mark.parametrize(
    ("theirs", "line"),
    [
        (table(r"\best{{mean}} ({sd})"), 3),
        (in_first_row(table()), 3),
        (table().replace("F2 & ", r"F2 & \best "), 4),
        (long("problem & algorithm & mean & sd \\\\", "{p} & {a} & \\best{{{mean}}} & \\best{{{sd}}} \\\\"), 2),
        (long("Function,Method,Mean", "{p},{a},\\best{{{mean}}}"), 2),
        (wide(",Moth,Wasp", "\\best{{{mean}}}"), 2),
    ],
    ids=["all", "the first row", "one", "long", "long, with commas", "wide, with commas"],
)
def test_a_cell_with_an_unknown_command_is_named(tmp_path, theirs, line):
    done = judged(tmp_path, None, theirs)
    assert done.status == 2
    assert f"published, line {line}: '\\\\best" in done.said
    assert done.said.endswith("remove the command \\best\n")


def test_a_row_in_a_comment_is_not_read(tmp_path):
    assert judged(tmp_path, None, table().replace("F2", "% F3 & 1.5 (1.5) & 2.5 (2.5) \\\\\nF2")).is_right()


def test_two_rows_on_one_line_are_refused(tmp_path):
    assert "line 3: the line has several rows" in judged(tmp_path, None, table().replace("\nF2", " F2")).said
