"""Algorithms that a protocol runs, although the paper publishes no numbers for them."""

from dataclasses import replace

import numpy as np
import pandas as pd
import pytest
from support import TINY, edit, made_up_reading, snakemake, tiny_project

from intswarm.analysis.results import Results
from intswarm.analysis.unpublished import unpublished_values, with_unpublished
from intswarm.analysis.verdicts import judge_paper
from intswarm.experiment.store import read_trials
from intswarm.report.frames import read_csv, read_verdicts, write_csv
from intswarm.report.paper_table import paper_table
from intswarm.report.published_plot import main_figure
from intswarm.report.side_by_side import side_by_side, with_one_reading
from intswarm.report.style import styled

LABELS = {"successes": "Succ.", "mean": "Mean"}


@pytest.fixture(scope="module")
def results(tmp_path_factory):
    """A is published on both problems. B is published on P only, and C runs on Q only."""
    folder, values = tmp_path_factory.mktemp("unpublished"), np.arange(40.0)
    cells = {("P", "A"): values, ("P", "B"): values + 1, ("Q", "A"): values, ("Q", "B"): 2 * values, ("Q", "C"): values}
    trials = {cell: {"value": found, "success": found < 12} for cell, found in cells.items()}
    published = "P,A,mean,19.50 P,B,mean,20.50 Q,A,mean,19.50 Q,A,successes,9/30"
    reading = made_up_reading(folder, trials, published)
    for name, table in {"verdicts": judge_paper, "unpublished": unpublished_values}.items():
        write_csv(folder / name, pd.concat(table(reading, which) for which in ("printed", "reconstructed")))
    verdicts, unpublished = read_verdicts(folder / "verdicts"), read_csv(folder / "unpublished")
    return Results(reading.protocol, reading.published, verdicts, {}, unpublished=unpublished)


def texts(table):
    return [[entry.text for entry in row] for row in table.rows]


def test_the_values_are_those_of_as_many_runs_as_the_paper_made(results):
    rows = results.unpublished.query("reading == 'printed'")[["problem", "algorithm", "statistic", "replicated"]]
    assert rows.to_numpy().tolist() == [
        ["Q", "B", "mean", "29"],
        ["Q", "B", "successes", "6"],
        ["Q", "C", "mean", "14.5"],
        ["Q", "C", "successes", "12"],
    ]


def test_a_papers_own_code_still_gets_only_published_rows_unless_it_asks(results):
    assert (results.verdicts_of("1")["published"] != "").all()
    assert (results.values_of("1")["published"] == "").sum() == len(results.unpublished)


def test_it_gets_a_row_with_empty_published_values_in_the_papers_notation(results):
    table = side_by_side(results.verdicts_of("1"), LABELS).with_unpublished(results.unpublished)
    assert texts(with_one_reading(table))[-3:] == [
        ["Q", "A", "9/30", "12/30", "19.50", "14.50"],
        ["Q", "B", "", "6/30", "", "29.00"],
        ["Q", "C", "", "12/30", "", "14.50"],
    ]


def test_a_table_that_the_papers_code_has_edited_is_left_as_it_is(results):
    table = side_by_side(results.verdicts_of("1"), LABELS)
    edited = replace(table, rows=table.rows[:1])
    assert edited.with_unpublished(results.unpublished).rows == table.rows[:1]


def test_with_the_algorithms_across_it_keeps_an_empty_published_column(results):
    rows = with_unpublished(results.verdicts.query("reading == 'reconstructed'"), results.unpublished)
    table = paper_table(rows, across="algorithm")
    assert [column.title for column in table.columns][-2:] == ["C (paper)", "C (ours)"]
    assert [row[-2:] for row in texts(table)] == [["", ""], ["", "14.50"], ["", "12/30"]]


def test_the_main_figure_has_its_value_and_no_published_mark(results):
    with styled():
        (axes,) = main_figure(results, {"mean": "Mean"}).axes
    assert list(axes.collections[0].get_offsets()[:, 1]) == [14.5, 15.5, 14.5, 29, 14.5]
    assert sum(np.isfinite(line.get_ydata()).sum() for line in axes.lines) == 3


@pytest.mark.slow
def test_the_workflow_shows_it_in_every_format_and_judges_nothing_more(tmp_path):
    project = tiny_project(tmp_path)
    edit(project / "papers" / TINY.name / "protocol.yaml", "  DE:", "  Mine: {method: de, scale: 0.7}\n  DE:")
    edit(project / "papers" / TINY.name / "published.csv", "1,sphere,DE", "1,sphere,PSO,mean,700.0\n1,sphere,DE")
    snakemake(project)
    trials = read_trials(project / "results/trials/tiny2026/printed/Mine.parquet").trials[:20]
    mean, successes = f"{trials['counted'].mean():.1f}", f"{trials['success'].sum()}/20"
    table = read_csv(project / "tables/tiny2026/table1.csv").set_index("Algorithm")
    assert list(table.loc["Mine", ["Mean paper", "Mean as printed", "Mean reconstr."]]) == ["", mean, mean]
    markdown = (project / "tables/tiny2026/table1.md").read_text("utf-8")
    assert "| Succ. published | Succ. replicated | Mean published | Mean replicated |" in markdown
    assert f"| Mine |  | {successes} |  | {mean} |" in markdown
    assert f"Mine &  & {successes} &  & {mean}" in (project / "tables/tiny2026/table1.tex").read_text("utf-8")
    assert f"| {successes} |  | {mean} |" in (project / "report/tiny2026.md").read_text("utf-8")
    assert "Mine" not in set(read_csv(project / "tables/verdicts.csv")["algorithm"])
