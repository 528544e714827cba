import io
import platform
import re
import shutil
from functools import cache

import pytest
from pypdf import PdfReader
from support import PAPERS, ROOT, SEED, edit

import intswarm
from intswarm.report.conclusion import CONTRADICTED, TOO_FEW
from intswarm.report.frames import read_csv, write_csv
from intswarm.workflow.config import Config
from intswarm.workflow.layout import QUICK_NOTICE
from intswarm.workflow.project import Project
from intswarm.workflow.steps import article
from intswarm.workflow.summary import conclusion_of

CONFIG = {"seed": SEED}
COMMITTED = ROOT / "report/article.pdf"
MOST_PAGES = 2 + 2 * len(PAPERS)


def typeset(folder, root=ROOT):
    article.run(Project(root, Config(**CONFIG, outdir=str(folder))))
    return folder / "report/article.pdf"


def pages(pdf):
    return len(PdfReader(pdf).pages)


def squeezed(text):
    """Without what typesetting changes: spaces, hyphens and the shape of quotes."""
    return re.sub(r"[\s\xad'’\"“”-]", "", text)


def words(pdf):
    return _words(pdf.read_bytes())


@cache
def _words(content):
    return squeezed("".join(page.extract_text() for page in PdfReader(io.BytesIO(content)).pages))


def has_lost(pdf, sentence):
    """Words that the committed article lacks too would be absent whatever the code did."""
    return (squeezed(sentence) in words(COMMITTED), squeezed(sentence) in words(pdf)) == (True, False)


@pytest.fixture
def copy(tmp_path):
    """The committed tables and figures, under a path with a space."""
    for name in ("tables", "figures"):
        shutil.copytree(ROOT / name, tmp_path / "out put" / name, ignore=shutil.ignore_patterns("*.png"))
    return tmp_path / "out put"


def test_the_committed_article_is_what_the_committed_tables_give_in_any_folder(copy):
    pdf = typeset(copy)
    assert pdf.read_bytes() == COMMITTED.read_bytes()
    assert b"CreationDate" not in pdf.read_bytes()
    assert 8 <= pages(pdf) <= MOST_PAGES


def test_it_has_the_verdicts_and_totals_of_the_pages_and_cites_every_source():
    text = words(COMMITTED)
    total = read_csv(ROOT / "tables/summary.csv")[["cells", "cells_reproduced"]].astype(int).sum()
    expected = [f"{total['cells_reproduced']} of {total['cells']} results reproduce once", "not peer reviewed"]
    for paper in Project(ROOT, Config(**CONFIG)).papers.values():
        works = [paper.protocol.citation, *paper.protocol.sources]
        expected += [conclusion_of(paper)[0], *(work.title for work in works), *(work.doi for work in works)]
    assert [part for part in expected if squeezed(part) not in text] == []


def test_it_has_the_methods_and_the_discussion_and_no_identifier_of_the_code():
    text = words(COMMITTED)
    parts = ["Discussion", "new performance index (NPI)", "Laskari's F5", "no main conclusion is overturned"]
    parts += ["no other choice matters as much", "How were the equalities of P4 met?"]
    assert [part for part in parts if squeezed(part) not in text] == []
    assert squeezed(CONTRADICTED) not in text
    assert "_" not in text.replace("x86_64", "")
    assert not re.search(r"minimax\d|sqrt|\de\+\d|x3", text)


def test_it_prints_what_the_citation_file_has_and_nothing_else(released_run, tmp_path):
    project = shutil.copytree(released_run, tmp_path / "project", ignore=shutil.ignore_patterns(".snakemake"))
    shutil.copy(ROOT / "CITATION.cff", project)
    text = words(typeset(project, root=project))
    assert squeezed(f"The intswarm developers Version {intswarm.__version__}, 2026") in text
    assert squeezed(f"snakemake --cores all, on {platform.system()}") in text
    assert not re.search("doi:|Thecodeisat", text)

    more = "  - {given-names: Ada, family-names: Test}\ndoi: 10.0000/test\nrepository-code: https://example.org/code\n"
    edit(project / "CITATION.cff", "keywords:", f"{more}keywords:")
    text = words(typeset(project, root=project))
    parts = ["developers and Ada Test", "doi:10.0000/test", "The code is at https://example.org/code"]
    assert [part for part in parts if squeezed(part) not in text] == []


def test_a_verdict_that_the_tables_contradict_is_not_printed(copy):
    claims = copy / "tables/laskari2002/claims.csv"
    write_csv(claims, read_csv(claims).assign(outcome="fails"))
    assert squeezed(CONTRADICTED) in words(pdf := typeset(copy))
    assert has_lost(pdf, "the swarms do beat that baseline")
    assert has_lost(pdf, "no main conclusion is overturned")


def test_without_the_studies_it_says_so_and_is_still_an_article(copy):
    for name in ("tables", "figures"):
        shutil.rmtree(copy / name / "studies")
    pdf = typeset(copy)
    assert 8 <= pages(pdf) <= MOST_PAGES
    assert squeezed("The studies were not run") in words(pdf)
    assert has_lost(pdf, "survives the choices tried")


def test_a_paper_whose_study_is_out_of_date_is_named(copy):
    edit(copy / "tables/studies/omran2007/record.json", '"fingerprint": "', '"fingerprint": "other')
    named = re.search("seedandcodefor(.*?)Therewe", words(typeset(copy)))[1]
    assert ("Omran" in named, "Laskari" in named) == (True, False)


def test_a_quick_run_is_marked_on_every_page_and_gives_no_verdict(quick_run):
    pdf = quick_run / "report/article.pdf"
    assert words(pdf).count(squeezed(QUICK_NOTICE)) >= pages(pdf)
    assert words(pdf).count(squeezed(TOO_FEW)) == len(PAPERS)
    assert has_lost(pdf, "results reproduce once")


def test_a_bare_paper_gets_an_article_in_which_its_text_stays_text(released_run, tmp_path):
    project = shutil.copytree(released_run, tmp_path / "project", ignore=shutil.ignore_patterns(".snakemake"))
    text = '#panic("x") *a* _b_ $c$ @d <e> [f] \\ // g'
    edit(project / "papers/tiny2026/protocol.yaml", "summary: Counts", f"summary: >\n  {text} Counts")
    assert squeezed(text) in words(typeset(project, root=project))
