"""Tables in the paper's shape, and the ratios of the figure of intervals."""

import numpy as np
import pandas as pd
import pytest
from support import ROOT

from intswarm.report.frames import read_csv
from intswarm.report.interval_plot import ratios
from intswarm.report.paper_table import paper_table
from intswarm.workflow.project import load_module

COLUMNS = ["problem", "algorithm", "statistic", "published", "replicated", "finding"]
VERDICTS = pd.DataFrame(
    [
        ("F1", "A", "mean", "12.50", "13.126", "reproduced"),
        ("F1", "A", "rate", "0.8", "0.84", "reproduced"),
        ("F1", "B", "mean", "20.00", "9.5", "unexplained"),
        ("F2", "A", "mean", "0", "0", "uninformative"),
        ("F2", "B", "mean", "0", "0.25", "unexplained"),
    ],
    columns=COLUMNS,
)
CELLS = pd.DataFrame(
    [
        ("F1", "A", False, "consistent"),
        ("F1", "B", False, "inconsistent"),
        ("F2", "A", True, "consistent"),
        ("F2", "B", True, "inconsistent"),
    ],
    columns=["problem", "algorithm", "is_trivial", "cell_verdict"],
).assign(on_the_tail=False)


def test_a_row_has_ours_beside_each_value_and_only_a_trivial_result_that_agrees_is_folded():
    table = paper_table(VERDICTS, CELLS)
    assert [[entry.marked for entry in row] for row in table.rows] == [
        ["F1", "A", "yes", "12.50 ✓", "13.13", "0.8 ✓", "0.84"],
        ["F1", "B", "no", "20.00 ✗", "9.50", "", ""],
        ["F2", "B", "no (trivial)", "0 ✗", "0.25", "", ""],
    ]
    assert table.markdown().endswith(": A on F2.\n")


def test_a_table_of_trivial_results_alone_is_one_line():
    assert paper_table(VERDICTS[3:4], CELLS).markdown().strip().startswith("Every published run")


def test_with_the_algorithms_across_the_papers_best_and_ours_are_bold():
    table = paper_table(VERDICTS, across="algorithm")
    assert [column.title for column in table.columns][2:] == ["A (paper)", "A (ours)", "B (paper)", "B (ours)"]
    assert [entry.text for entry in table.rows[0] if entry.bold] == ["12.50", "9.50"]


@pytest.mark.parametrize(
    ("file", "rows"),
    [
        ("laskari2002/table1", 6 * (4 + 3)),  # and the three unpublished swarms with gradual truncation
        ("parsopoulos2005/table1", 10 * 3),
        ("omran2007/table1", 5),
        ("sun2019/table2", 42),
    ],
)
def test_a_table_has_a_row_for_each_of_the_papers(file, rows):
    assert (ROOT / "tables" / f"{file}.md").read_text("utf-8").count("\n|") == 2 + rows


def test_a_value_is_drawn_at_its_ratio_whatever_its_finding():
    rows = [("6", "3", 1.5, 9), ("-2", "-4", -8, -1), ("0", "2", 0, 4), ("1", "0", 0, 0), ("0", "0", 0, 0)]
    found = ratios(pd.DataFrame(rows, columns=["published", "replicated", "low", "high"]))
    assert list(found["ratio"]) == [2, 0.5, 0, np.inf]
    assert found[["least", "most"]][:2].to_numpy().tolist() == [[0.5, 3], [0.25, 2]]


def test_the_variance_that_rounding_gives_equal_values_has_no_ratio_but_a_small_true_one_has():
    rows = [("4.53E-31", "1.26e-32", 0, 1), ("0", "4.6e-13", 0, 1), ("8E-14", "4e-14", 0, 1)]
    assert list(ratios(pd.DataFrame(rows, columns=["published", "replicated", "low", "high"]))["ratio"]) == [2]


def test_no_figure_of_suns_draws_the_same_runs_twice():
    rows = read_csv(ROOT / "tables/sun2019/table2.csv").query("Algorithm == 'EMPSO' and Source != 'paper'")
    costs = rows.groupby("Problem")["Avg. fun. eval."].nunique()
    panels = load_module(ROOT / "papers/sun2019/convergence.py", ROOT).PANELS
    assert {"P8", "P12"} <= set(costs.index[costs == 1]) <= set(panels)
