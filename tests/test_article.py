import io
import platform
import re
import shutil
import unicodedata
from functools import cache
from itertools import pairwise

import pytest
from pypdf import PdfReader
from support import PAPERS, ROOT, SEED, edit

import intswarm
from intswarm.report import formulas
from intswarm.report.conclusion import TOO_FEW
from intswarm.report.frames import read_csv, write_csv
from intswarm.report.pages import TEMPLATES
from intswarm.report.replication import Replication
from intswarm.workflow.config import Config
from intswarm.workflow.guide import described_papers
from intswarm.workflow.layout import QUICK_NOTICE
from intswarm.workflow.project import Project
from intswarm.workflow.steps import article
from intswarm.workflow.studies import Study

CONFIG = {"seed": SEED}
COMMITTED = ROOT / "report/article.pdf"
MOST_PAGES = 16  # before the appendices
WITHDRAWN = "Not confirmed by this run"


def typeset(folder, root=ROOT):
    article.run(Project(root, Config(**CONFIG, outdir=str(folder))))
    return folder / "report/article.pdf"


def pages(pdf):
    return len(PdfReader(pdf).pages)


def pages_before_appendices(pdf):
    return next(k for k, text in enumerate(_page_texts(pdf.read_bytes())) if text.startswith("ATestproblems"))


def squeezed(text):
    """Return the text without what typesetting changes: spaces, hyphens, minus signs, quotes and italics."""
    return re.sub(r"[\s\xad'’\"“”−-]", "", unicodedata.normalize("NFKC", text))


def words(pdf):
    return "".join(_page_texts(pdf.read_bytes()))


@cache
def _page_texts(content):
    return [squeezed(page.extract_text()) for page in PdfReader(io.BytesIO(content)).pages]


def prints(pdf, passage):
    """Return whether the article has the passage. A page break, with its footer and figures, may interrupt it."""
    wanted, texts = squeezed(passage), _page_texts(pdf.read_bytes())
    splits = [(wanted[:k], wanted[k:]) for k in range(1, len(wanted))]
    return any(wanted in text for text in texts) or any(
        start in text and end in following for text, following in pairwise(texts) for start, end in splits
    )


def has_lost(pdf, passage):
    """Return whether the committed article has the passage and this one does not.

    A passage that the committed article lacks too would be absent whatever the code did.
    """
    return prints(COMMITTED, passage) and not prints(pdf, passage)


def printed_title(pdf):
    """Return the title in the PDF's metadata, after checking that the first page shows it."""
    title = PdfReader(pdf).metadata.title
    assert squeezed(title).replace(":", "") in _page_texts(pdf.read_bytes())[0].replace(":", "")
    return title


def papers_without_study(pdf):
    """Return the keys of the papers that the notice about missing studies names."""
    notice = re.search(f"{squeezed('The studies were not run')}(.*?){squeezed('Statements that')}", words(pdf))[1]
    return {key for key, paper in replications().items() if squeezed(paper.protocol.citation.shortest) in notice}


def replications(folder=ROOT):
    """Return the findings on each paper, from the tables and studies in a folder."""
    papers = Project(ROOT, Config(**CONFIG)).papers
    return {key: Replication(paper.protocol, folder / "tables" / key) for key, paper in papers.items()}


@pytest.fixture
def copy(tmp_path):
    """The committed tables and figures, under a path with a space."""
    for name in ("tables", "figures"):
        shutil.copytree(ROOT / name, tmp_path / "out put" / name, ignore=shutil.ignore_patterns("*.png"))
    return tmp_path / "out put"


def test_the_committed_article_is_what_the_committed_tables_give_in_any_folder(copy, monkeypatch):
    # The code may have changed since the article was committed, which would add a notice about the studies.
    notice = re.search(f"{squeezed('An earlier version of the code made')}(.*?)fromthepresent|$", words(COMMITTED))[0]
    monkeypatch.setattr(Study, "is_from_earlier_code", lambda s: squeezed(s.paper.protocol.citation.shortest) in notice)
    pdf = typeset(copy)
    assert pdf.read_bytes() == COMMITTED.read_bytes()
    assert b"CreationDate" not in pdf.read_bytes()
    assert 8 <= pages_before_appendices(pdf) <= MOST_PAGES


def test_the_abstract_is_short_and_has_the_totals_of_the_summary():
    first_page = PdfReader(COMMITTED).pages[0].extract_text()
    abstract = re.search(r"(?s)Abstract\.(.*?)\n1\s+Introduction", first_page)[1]
    assert 150 < len(abstract.split()) <= 250
    total = read_csv(ROOT / "tables/summary.csv").filter(like="cells").replace("", 0).astype(float).sum().astype(int)
    numbers = [total["cells_reproduced_printed"], total["cells"], total["cells_reproduced"]]
    assert list(map(int, re.findall(r"\d+", abstract))) == numbers


def test_no_text_is_smaller_than_10_points():
    """Subscripts and the labels inside figures are exempt, so the sizes are read from the source."""
    sources = [*(ROOT / "article").rglob("*.typ"), *(TEMPLATES / "article").glob("*.typ")]
    sizes = [
        float(size) for file in sources for size in re.findall(r"text\([^()]*?([\d.]+)pt", file.read_text("utf-8"))
    ]
    assert len(sizes) > 5
    assert min(sizes) >= 10


def test_it_cites_every_source_with_what_is_unconfirmed_and_asks_each_question():
    expected = ["not peer reviewed"]
    for paper in described_papers(Project(ROOT, Config(**CONFIG))):
        works = [paper.protocol.citation, *paper.protocol.sources]
        expected += [part for work in works for part in (work.title, work.doi, work.unconfirmed) if part]
        expected += [part for question in paper.guide.questions for part in formulas.split(question)[::2]]
    assert [part for part in expected if not prints(COMMITTED, part)] == []


def test_the_appendix_has_every_published_value_that_can_be_compared():
    text = words(COMMITTED)
    for paper in replications().values():
        published = paper.numbers().query("statistic not in ['time', 'time_sec']")["published"]
        assert len(published)
        assert [value for value in published if squeezed(value) not in text] == []


def test_every_check_passes_and_no_identifier_of_the_code_is_printed():
    text = words(COMMITTED)
    assert not prints(COMMITTED, WITHDRAWN)
    assert not prints(COMMITTED, "is left out, because")
    assert "_" not in text.replace("x86_64", "")
    assert not re.search(r"minimax\d|sqrt|\de\+\d|\bnan\b", text)


def test_the_manuscript_uses_every_fact():
    project = Project(ROOT, Config(**CONFIG))
    facts = article.manuscript_of(project, described_papers(project)).facts
    source = "".join(file.read_text("utf-8") for file in (ROOT / "article").glob("*.typ"))
    groups = [*(facts[key] for key in PAPERS), *facts["overall"].values()]
    assert {name for group in groups for name in group} - set(re.findall(r"\.(\w+)", source)) == set()


def test_the_saved_error_rates_are_those_of_the_manual():
    manual = (ROOT / "docs/verdicts.md").read_text("utf-8")
    for name in ("false_alarms", "power"):
        rows = read_csv(ROOT / f"article/facts/{name}.csv").to_numpy()
        assert len(rows)
        assert [row for row in rows if f"| {' | '.join(row)} |" not in manual] == []


def test_it_prints_what_the_citation_file_has_and_nothing_else(released_run, tmp_path):
    project = shutil.copytree(released_run, tmp_path / "project", ignore=shutil.ignore_patterns(".snakemake"))
    citation = "date-released: 2026-01-02\nauthors:\n  - name: The intswarm developers\nkeywords: []\n"
    (project / "CITATION.cff").write_text(citation)
    text = words(typeset(project, root=project))
    assert squeezed(f"The intswarm developers Version {intswarm.__version__}, 2026") in text
    assert squeezed(f"snakemake --cores all, on {platform.system()}") in text
    assert not re.search("doi:|Thecodeisat", text)

    more = "  - {given-names: Ada, family-names: Test}\ndoi: 10.0000/test\nrepository-code: https://example.org/code\n"
    edit(project / "CITATION.cff", "keywords:", f"{more}keywords:")
    text = words(typeset(project, root=project))
    parts = ["developers and Ada Test", "doi:10.0000/test", "The code is at https://example.org/code"]
    assert [part for part in parts if squeezed(part) not in text] == []


def test_numbers_follow_the_tables_and_each_papers_contradicted_statements_are_withdrawn(copy):
    for key in PAPERS:
        claims = copy / f"tables/{key}/claims.csv"
        write_csv(claims, read_csv(claims).replace({"outcome": {"holds": "fails", "fails": "holds"}}))
    scores = copy / "tables/parsopoulos2005/scores.csv"
    write_csv(scores, read_csv(scores).assign(signs_consistent="123"))
    pdf = typeset(copy)
    assert prints(pdf, "123 are consistent")
    statements = [  # the end of one statement on each paper
        "outperform the reconstructed branch and bound.",
        "as the paper concludes.",
        "even in the published table.",
        "solutions of the quadratic problems.",
        "no more reliable than DS-Deb-PSO.",
    ]
    assert [words for words in statements if not prints(pdf, f"{words} [{WITHDRAWN}")] == []


def test_without_the_studies_it_says_so_and_is_still_an_article(copy):
    for name in ("tables", "figures"):
        shutil.rmtree(copy / name / "studies")
    pdf = typeset(copy)
    assert 8 <= pages_before_appendices(pdf) <= MOST_PAGES
    assert not prints(pdf, WITHDRAWN)
    papers = replications()
    assert papers_without_study(pdf) == {key for key, paper in papers.items() if paper.protocol.has_numbers}
    assert has_lost(pdf, papers["laskari2002"].protocol.options["tree"].phrase("two_way"))  # it reverses a main claim


def test_a_removed_paper_loses_its_section_and_an_added_or_altered_paper_gets_a_generated_one(copy, released_run):
    for name in ("article", "papers"):
        shutil.copytree(ROOT / name, copy / name)
    for name in ("config.yaml", "references.bib"):
        shutil.copy(ROOT / name, copy)
    shutil.rmtree(copy / "papers/laskari2002")
    for name in ("papers", "tables", "figures"):
        shutil.copytree(released_run / name / "tiny2026", copy / name / "tiny2026")
    claims = copy / "tables/omran2007/claims.csv"
    write_csv(claims, read_csv(claims).query("id != 'premature'"))

    pdf, papers = typeset(copy, root=copy), Project(copy, Config(**CONFIG, outdir=str(copy))).papers
    assert has_lost(pdf, "rounding a standard swarm")
    assert has_lost(pdf, "Omran et al. (2007): bare-bones PSO")
    assert prints(pdf, "The written section is left out")
    assert all(prints(pdf, papers[key].protocol.summary) for key in ("tiny2026", "omran2007"))
    assert prints(pdf, "a swarm for mixed-integer problems")
    assert not prints(pdf, WITHDRAWN)


def test_a_paper_whose_study_is_out_of_date_is_named(copy):
    edit(copy / "tables/studies/omran2007/record.json", '"fingerprint": "', '"fingerprint": "other')
    assert papers_without_study(typeset(copy)) == {"omran2007"}


def test_a_quick_run_is_marked_on_every_page_and_gives_no_verdict(quick_run):
    pdf = quick_run / "report/article.pdf"
    assert words(pdf).count(squeezed(QUICK_NOTICE)) >= pages(pdf)
    assert words(pdf).count(squeezed(TOO_FEW)) == 2 * len(PAPERS)  # in the abstract, and in each paper's section
    assert "no verdict" in printed_title(pdf)


def test_a_bare_paper_gets_an_article_in_which_its_text_stays_text(released_run, tmp_path):
    project = shutil.copytree(released_run, tmp_path / "project", ignore=shutil.ignore_patterns(".snakemake"))
    text = '#panic("x") *a* _b_ $c$ @d <e> [f] \\ // g'
    edit(project / "papers/tiny2026/protocol.yaml", "summary: Counts", f"summary: >\n  {text} Counts")
    assert squeezed(text) in words(typeset(project, root=project))
