"""The tables in LaTeX."""

import re
import shutil
import subprocess

import pandas as pd
import pytest
from pypdf import PdfReader
from support import ROOT

from intswarm.report.table import Table

FILES = sorted(ROOT.glob("tables/*/*.tex"))
needs_latex = pytest.mark.skipif(not shutil.which("pdflatex"), reason="pdflatex is not installed")


def wide_table():
    numbers = {f"Column {k}": [f"-{k}00000.125", f"{k}00000.5"] for k in range(1, 31)}
    return Table.of(pd.DataFrame({"Name": ["a & b_1 " * 20, "W" * 90], **numbers}))


def compiled(folder, files, page, preamble=""):
    """Return the log and the text of a document that inputs the files."""
    packages = rf"\usepackage[a4paper,{page}]{{geometry}}\usepackage{{amssymb,booktabs,longtable}}{preamble}"
    inputs = "\n".join(rf"\input{{{shutil.copy(file, folder / f'{k}.tex').name}}}" for k, file in enumerate(files))
    document = rf"\documentclass[12pt]{{article}}{packages}\begin{{document}}{inputs}\end{{document}}"
    (folder / "all.tex").write_text(document, "utf-8")
    for _ in range(3):  # longtable needs several passes to settle its widths
        subprocess.run(["pdflatex", "-interaction=batchmode", "all"], cwd=folder, check=True, capture_output=True)
    text = " ".join(page.extract_text() for page in PdfReader(folder / "all.pdf").pages)
    return (folder / "all.log").read_text("latin-1"), text


def test_every_table_has_a_numbered_caption_and_a_label_of_its_own():
    texts = [file.read_text("utf-8") for file in FILES]
    labels = [label for text in texts for label in re.findall(r"\\caption\{.*\}\\label\{(tab:[\w-]+)\}", text)]
    assert len(set(labels)) == len(labels) == len(FILES)
    assert "tab:sun2019-table2" in labels


def test_a_table_that_is_too_wide_is_split_and_loses_no_value():
    text = wide_table().latex("Wide.", "tab:wide")
    assert text.count(r"\begin{longtable}") == text.count(r"\addtocounter{table}{-1}") + 1 > 2
    assert re.findall(r"\$-\$(\d+)00000\.125", text) == [str(k) for k in range(1, 31)]


@pytest.mark.slow
@needs_latex
@pytest.mark.parametrize("page", ["landscape", "margin=1in"])
def test_every_table_fits_the_page_that_it_asks_for(tmp_path, page):
    wide_table().write(tmp_path / "wide", "Wide.")
    files = [*FILES, tmp_path / "wide.tex"]
    files = [file for file in files if page == "landscape" or "a portrait page" in file.read_text("utf-8")]
    log, text = compiled(tmp_path, files, page)
    assert re.findall(r"Overfull \\hbox.*|.*multiply.defined.*", log) == []
    assert set(re.findall(r"Table (\d+):", text)) == {str(k + 1) for k in range(len(files))}


@pytest.mark.slow
@needs_latex
def test_one_macro_hides_the_verdicts_and_keeps_the_numbers(tmp_path):
    files = [ROOT / "tables/omran2007/table1.tex"]
    _, marked = compiled(tmp_path, files, "landscape")
    _, plain = compiled(tmp_path, files, "landscape", re.search(r"\\newcommand\S+", files[0].read_text("utf-8"))[0])
    for part in ("Reproduces", "yes", "Marks on", "≈"):
        assert (part in marked, part in plain) == (True, False)
    assert "4.066667" in plain
