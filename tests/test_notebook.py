"""The executed notebook, and the copy with outputs that is committed."""

import io
import re

import nbformat
import pandas as pd
import pytest
from nbformat.v4 import new_code_cell, new_notebook
from support import ROOT, snakemake, tiny_project

from intswarm.workflow.config import Config
from intswarm.workflow.project import Project
from intswarm.workflow.steps import notebook

NAME = "follow_a_number.ipynb"
NOISY = "import os, sys\nprint(6 * 7, flush=True)\nprint(os.getcwd(), file=sys.stderr, flush=True)\nprint('done')"


def shown_table(path, start):
    """The data frame under the cell whose last line starts so."""
    (cell,) = (cell for cell in nbformat.read(path, 4).cells if cell.source.splitlines()[-1].startswith(start))
    rows = re.findall(r"<tr.*?</tr>", cell.outputs[-1].data["text/html"], re.DOTALL)
    lines = [",".join(re.findall(r"<t[hd]>(.*?)</t[hd]>", row)) for row in rows]
    return pd.read_csv(io.StringIO("\n".join(lines)), index_col=0)


def assert_shows_the_verdicts_of(folder, path):
    shown = shown_table(path, "verdicts[")
    verdicts = pd.read_csv(folder / "tables/laskari2002/verdicts.csv").query(
        "problem == 'F1_d10' and algorithm == 'PSO-Co' and statistic == 'mean'"
    )
    assert list(shown["reading"]) == ["printed", "reconstructed"]
    for column in ("verdict", "finding"):
        assert list(shown[column]) == list(verdicts[column])
    for column in ("published", "replicated", "low", "high"):
        assert list(shown[column]) == pytest.approx(list(verdicts[column].astype(float)), abs=0.051)


def with_notebook(folder):
    source = folder / "notebooks" / "small.ipynb"
    source.parent.mkdir()
    nbformat.write(new_notebook(cells=[new_code_cell(NOISY, id="only")]), source)
    return source


def test_the_committed_notebook_shows_the_committed_verdicts():
    assert_shows_the_verdicts_of(ROOT, ROOT / "notebooks" / NAME)


@pytest.mark.parametrize("name", [NAME, "benchmark_your_algorithm.ipynb"])
def test_the_committed_notebook_is_a_full_run_with_a_picture_and_nothing_of_its_machine(name):
    text = (ROOT / "notebooks" / name).read_text("utf-8")
    cells = [cell for cell in nbformat.reads(text, 4).cells if cell.cell_type == "code"]
    assert [cell.execution_count for cell in cells] == list(range(1, len(cells) + 1))
    assert any("image/png" in output.get("data", {}) for cell in cells for output in cell.outputs)
    for unwanted in ("QUICK RUN", '"stderr"', '"execution"', "language_info", "site-packages"):
        assert unwanted not in text


def test_a_quick_run_executes_the_notebook_on_its_own_trials(quick_run):
    executed = quick_run / "results" / NAME
    assert_shows_the_verdicts_of(quick_run, executed)
    assert "QUICK RUN" in executed.read_text("utf-8")
    assert set(shown_table(executed, "changed[")["verdict"]) & {"consistent", "inconsistent"}


@pytest.mark.parametrize("config", [{"quick": True, "outdir": "."}, {"outdir": "elsewhere"}])
def test_quick_runs_and_other_folders_leave_the_source_alone(tmp_path, monkeypatch, config):
    monkeypatch.chdir(tmp_path)
    for name in ("INTSWARM_ROOT", "INTSWARM_OUTDIR"):  # so that they are restored
        monkeypatch.setenv(name, "")
    before = (source := with_notebook(tmp_path)).read_bytes()
    notebook.run(Project(tmp_path, Config(seed=1, **config)), "small")
    assert source.read_bytes() == before
    (output,) = nbformat.read(tmp_path / config["outdir"] / "results/small.ipynb", 4).cells[0].outputs
    assert output.text == "42\ndone\n"


@pytest.mark.slow
def test_a_run_in_place_writes_the_outputs_back_once(tmp_path):
    source, target = with_notebook(tiny_project(tmp_path)), "results/small.ipynb"
    snakemake(tmp_path, target)
    assert source.read_bytes() == (tmp_path / target).read_bytes()
    assert nbformat.read(source, 4).cells[0].outputs[0].text == "42\ndone\n"
    assert str(tmp_path) not in source.read_text("utf-8")

    written = source.stat().st_mtime_ns
    again = snakemake(tmp_path, target)
    assert "Nothing to be done" in again.stdout + again.stderr
    snakemake(tmp_path, "--force", target)
    assert source.stat().st_mtime_ns == written
