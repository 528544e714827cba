import base64
import hashlib
import io
import json
import re
import shutil
import tarfile
import zipfile
from html import escape as html_escape
from html.parser import HTMLParser
from importlib.metadata import version

import pandas as pd
import pytest
import yaml
from hypothesis import assume, example, given
from hypothesis import strategies as st
from markdown_it import MarkdownIt
from support import FIVE, PAPERS, ROOT, SEED, TINY, edit, snakemake, tiny_project

import intswarm
from intswarm.experiment.protocol import load_protocol
from intswarm.report import escaping
from intswarm.report.conclusion import CONTRADICTED
from intswarm.report.frames import csv_text, read_csv, write_csv
from intswarm.report.html import anchor
from intswarm.report.pages import with_formulas, with_scoreboard
from intswarm.report.shared_notes import Note, split_shared
from intswarm.workflow.config import Config
from intswarm.workflow.project import Paper, Project
from intswarm.workflow.summary import brief_of, conclusion_of, replication_of

PROTOCOLS = sorted((load_protocol(ROOT / "papers" / key) for key in PAPERS), key=lambda p: p.citation.year)
FIGURES_IN_PAPER = {"matsui2009": 5, "omran2007": 2, "sun2019": 21}  # by the captions in their texts


class Page(HTMLParser):
    def __init__(self, html):
        super().__init__()
        self.tags, self.ids, self.targets = set(), [], []
        self.feed(html)

    def handle_starttag(self, tag, attributes):
        self.tags.add(tag)
        self.ids += [value for name, value in attributes if name == "id"]
        self.targets += [value for name, value in attributes if name in ("href", "src")]
        self.targets += [f"#{value}" for name, value in attributes if name == "popovertarget"]


def test_no_link_or_image_in_a_markdown_page_is_broken(outputs):
    pages = [
        page
        for pattern in ("*.md", "docs/*.md", "report/*.md", "figures/*.md", "papers/*/*.md")
        for page in outputs.glob(pattern)
    ]
    assert len(pages) >= 2 * len(PAPERS) + 2
    for page in pages:
        for target in Page(MarkdownIt().enable("table").render(page.read_text("utf-8"))).targets:
            file, _, fragment = target.partition("#")
            if not file.startswith("https://"):
                path = page.parent / file if file else page
                assert path.exists(), (page, target)
                if path.suffix == ".py" and path.name != "standins.py":  # which a note cites whole
                    assert re.fullmatch(r"L\d+-L\d+", fragment)  # test_description.py checks the lines
                elif fragment:
                    assert fragment in map(anchor, re.findall(r"(?m)^#+ (.*)", path.read_text("utf-8")))


def test_the_html_report_is_whole_and_needs_nothing_else(quick_run):
    page = Page((quick_run / "results/report.html").read_text("utf-8"))
    assert len(page.ids) == len(set(page.ids))
    assert all(t[1:] in page.ids or t.startswith(("data:", "https://doi.org/")) for t in page.targets)
    pictures = sum(target.startswith("data:image/png;base64,iVBOR") for target in page.targets)
    assert pictures >= sum(len(protocol.figures) for protocol in PROTOCOLS)


def test_the_html_report_holds_the_code_and_the_files_that_it_cites_wherever_it_is_written(quick_run):
    html = (quick_run / "results/report.html").read_text("utf-8")
    assert "<span>" not in html  # which is what a dead link becomes
    popover = re.search(r'popovertarget="([^"]+)"><code>integer.f5<', html)[1]
    shown = re.sub("<[^>]+>", "", re.search(f'(?s)<aside popover id="{popover}">(.*?)</aside>', html)[1])
    assert "def f5(" in shown
    assert "def f6(" not in shown
    article = re.search(r'base64,([^"]+)" download="article.pdf"', html)[1]
    assert base64.b64decode(article) == (quick_run / "report/article.pdf").read_bytes()


@pytest.mark.parametrize("key", PAPERS)
def test_no_figure_of_a_paper_is_skipped(key):
    labels = [figure.label for figure in load_protocol(ROOT / "papers" / key).figures.values()]
    numbers = sorted(int(label[5:]) for label in labels if re.fullmatch(r"Fig\. \d+", label))
    assert numbers == list(range(1, 1 + FIGURES_IN_PAPER.get(key, len(numbers))))


def test_the_readmes_verdicts_are_those_of_the_committed_results_and_none_is_contradicted():
    readme, project = (ROOT / "README.md").read_text("utf-8"), Project(ROOT, Config(seed=0, outdir=str(ROOT)))
    papers = [replication_of(paper) for paper in project.papers.values()]
    conclusions = {key: conclusion_of(paper) for key, paper in project.papers.items()}
    briefs = {key: brief_of(paper) for key, paper in project.papers.items()}
    assert with_scoreboard(readme, papers, conclusions, briefs) == readme
    assert with_scoreboard(readme, papers[1:], conclusions, briefs) != readme
    assert all(3 <= len(conclusions[key]) <= 5 and CONTRADICTED not in conclusions[key] for key in FIVE)


@pytest.mark.parametrize("key", FIVE)
def test_a_run_that_contradicts_a_verdict_does_not_print_it(key, tmp_path):
    claims = shutil.copytree(ROOT / "tables" / key, tmp_path / "tables" / key) / "claims.csv"
    write_csv(claims, read_csv(claims).replace({"outcome": {"holds": "fails", "fails": "holds"}}))
    committed, changed = (
        conclusion_of(Paper(ROOT / "papers" / key, Config(seed=0, outdir=str(out)))) for out in (ROOT, tmp_path)
    )
    assert changed[0] == CONTRADICTED
    assert committed[0] not in changed
    assert brief_of(Paper(ROOT / "papers" / key, Config(seed=0, outdir=str(tmp_path)))).verdict == CONTRADICTED


@pytest.mark.parametrize("key", PAPERS)
def test_a_verdict_does_not_hang_on_the_wording_of_claims_evidence_or_notes(key, tmp_path):
    tables = shutil.copytree(ROOT / "tables" / key, tmp_path / "tables" / key)
    prose = {"claims": ["claim", "evidence", "table_evidence"], "cases": ["case", "measure"], "verdicts": ["note"]}
    for name, columns in prose.items():
        write_csv(
            tables / f"{name}.csv", read_csv(tables / f"{name}.csv").assign(**dict.fromkeys(columns, "Reworded."))
        )
    committed, reworded = (
        conclusion_of(Paper(ROOT / "papers" / key, Config(seed=0, outdir=str(out)))) for out in (ROOT, tmp_path)
    )
    assert reworded == committed


def test_a_published_value_has_one_mark_in_the_file_and_in_the_report():
    """The variance of DS-Deb-PSO on Sun's P2 lies in our interval, but its own best and worst rule it out."""
    for file in ("tables/sun2019/table2.md", "report/sun2019.md"):
        text = (ROOT / file).read_text("utf-8")
        assert re.search(r"2\.124479\xa0. \| [\d.]+ \| 5\.46E-10\xa0(.) \| [\dE.-]+ \|", text)[1] == "⊘"


def test_a_passage_that_texts_share_becomes_one_note():
    shared = "Lines are medians. Bands are quartiles."
    texts = {"a": f"On P1. {shared} See eq. 3.", "b": f"On P2. {shared}", "c": "On P2. It is flat. Yes.", "d": "Yes."}
    note = Note(1, shared, "a")
    parts, notes = split_shared(texts, fewest_words=2, keep_opening=True)
    assert notes == [note]
    assert parts == {
        "a": ["On P1.", note, "See eq. 3."],
        "b": ["On P2.", note],
        "c": ["On P2.", "It is flat. Yes."],
        "d": ["Yes."],
    }
    assert [note.text for note in split_shared(texts, fewest_words=2).notes] == [shared, "On P2."]
    assert [Note(number, "", "").letter for number in (1, 26, 27)] == ["a", "z", "aa"]


@pytest.mark.parametrize(("key", "is_listed"), [("sun2019", False), ("parsopoulos2005", True)])
def test_a_page_lists_the_results_that_do_not_reproduce_only_if_its_tables_cannot_show_them(key, is_listed):
    page = (ROOT / "report" / f"{key}.md").read_text("utf-8")
    assert ("These results do not reproduce" in page, "| Reproduces |" in page) == (is_listed, not is_listed)


def test_the_rule_graph_in_the_docs_names_every_shared_rule():
    graph = (ROOT / "docs/architecture.md").read_text("utf-8").split("```mermaid")[1].split("```")[0]
    rules = {name for file in ROOT.glob("workflow/*.smk") for name in re.findall(r"(?m)^rule (\w+):", file.read_text())}
    assert rules - {"outputs"} <= set(re.findall(r"\w+", graph))


def test_provenance(quick_run):
    record = json.loads((quick_run / "results/provenance.json").read_text())
    checksum = hashlib.sha256((quick_run / "tables/verdicts.csv").read_bytes()).hexdigest()
    assert record["sha256"]["tables/verdicts.csv"] == checksum
    assert record["seed"] == SEED
    assert {"trials", "verdicts", "report"} <= {job["step"] for job in record["jobs"] if job["peak_megabytes"] > 0}
    assert (record["commit"] is not None) == (ROOT / ".git").exists()


def test_the_citation_lists_the_papers_and_only_confirmed_identifiers():
    citation = yaml.safe_load((ROOT / "CITATION.cff").read_text("utf-8"))
    assert citation["version"] == intswarm.__version__ == version("intswarm")
    listed = [(reference["title"], reference["year"], reference.get("doi", "")) for reference in citation["references"]]
    assert listed == [(p.citation.title, p.citation.year, p.citation.doi) for p in PROTOCOLS if p.key in FIVE]


@pytest.mark.slow
def test_a_sixth_paper_is_one_more_folder(tmp_path):
    shutil.copytree(ROOT / "papers", tiny_project(tmp_path) / "papers", dirs_exist_ok=True)
    snakemake(tmp_path, TINY.name)
    verdicts = read_csv(tmp_path / "tables" / TINY.name / "verdicts.csv")
    assert list(verdicts["verdict"]) == ["consistent", "inconsistent"] * 2
    assert f"{TINY.name}/verdicts.csv" in snakemake(tmp_path, "--dry-run", "--summary").stdout


@pytest.fixture(scope="module")
def hostile(tmp_path_factory):
    """A finished run of the tiny paper, with markup of every kind in its prose."""
    project = tiny_project(tmp_path_factory.mktemp("hostile"))
    text = "'<script>x</script> | [a](b) {{ 7*7 }} \\\\input{x} 50% $'"
    edit(project / "papers/tiny2026/protocol.yaml", "Successes and evaluations.", text)
    edit(project / "papers/tiny2026/protocol.yaml", "The first population alone", "=1+1 <b>x</b> | alone")
    claims = '{"=2+2 is said": untestable("@all"), "# not a heading": untestable("1. no list")}'
    (project / "papers/tiny2026/claims.py").write_text(
        f"from intswarm.analysis.claims import Claim, untestable\nCLAIMS = {claims}\n"
        "CLAIMS = {Claim(f'c{k}', '', words, main=True): f for k, (words, f) in enumerate(CLAIMS.items())}\n"
    )
    snakemake(project)
    return project


def test_a_protocols_text_stays_text(hostile):
    html = (hostile / "results/report.html").read_text("utf-8")
    assert not Page(html).tags & {"script", "b"}
    assert "&lt;script&gt;x&lt;/script&gt; | [a](b) {{ 7*7 }}" in html
    assert r"\textbackslash{}input\{x\} 50\% \$" in (hostile / "tables/tiny2026/table1.tex").read_text("utf-8")
    assert read_csv(hostile / "tables/verdicts.csv")["note"][1].startswith("unexplained; a guess: =1+1")


def test_a_claim_that_looks_like_a_formula_or_a_heading_is_shown_as_it_was_written(hostile):
    html = (hostile / "results/report.html").read_text("utf-8")
    assert all(f"</strong> {words}</td>" in html for words in ("=2+2 is said", "# not a heading"))
    assert all(f"</strong>. {words}" in html for words in ("@all", "1. no list"))
    assert not re.search("('|&#39;)(=2|@all)", html)
    assert ",'=2+2 is said," in (hostile / "tables/claims.csv").read_text("utf-8")


MARKUP = st.lists(st.sampled_from([*"#-+=>*_'@1.) a~`", "\t", "12", "---"]), min_size=1, max_size=6).map("".join)


@given(MARKUP)
@example("# a")
@example("- a")
@example("1) a")
@example("a #")
@example("---")
def test_text_stays_text_at_the_start_of_a_line_and_in_a_heading(text):
    shown = html_escape(f"{' '.join(text.split())}", quote=False)
    assume(not re.fullmatch(r"[-+]?|\d+[.)]", shown))  # these stand only in the cells of tables
    for written in (escaping.markdown(text), with_formulas(text)):
        assert MarkdownIt().render(written) == f"<p>{shown}</p>\n"
        assert MarkdownIt().render(f"# {written}") == f"<h1>{shown}</h1>\n"


@given(MARKUP)
@example("'=1")
@example("'-1")
def test_text_comes_back_from_a_csv_file_as_it_was_written(text):
    frame = pd.DataFrame({"=key": ["k"], "text": [text]})
    assert read_csv(io.StringIO(csv_text(frame))).to_dict("list") == frame.to_dict("list")


def test_snakemakes_own_report_has_captions_and_a_category_for_the_paper(hostile):
    snakemake(hostile, "--report", "report.zip")
    with zipfile.ZipFile(hostile / "report.zip") as report:
        html = report.read("report/report.html").decode()
    assert "Tiny (2026)" in html
    assert "Each published value against its interval" in html


def test_from_the_unpacked_archive_everything_is_redrawn_without_a_trial(hostile, tmp_path):
    snakemake(hostile, "archive")
    with tarfile.open(hostile / "results/intswarm-archive.tar.gz") as archive:
        archive.extractall(tmp_path, filter="data")
    unpacked = tmp_path / "intswarm"
    assert (unpacked / "src/intswarm/algorithms/pso.py").exists()
    for folder in ("tables", "figures"):
        shutil.rmtree(unpacked / folder)
    snakemake(unpacked, "exhibits")
    assert not list(unpacked.glob("results/logs/trials*"))
    for file in ("tables/verdicts.csv", "tables/tiny2026/table1.md", "figures/tiny2026/intervals.pdf"):
        assert (unpacked / file).read_bytes() == (hostile / file).read_bytes()


def test_the_readmes_example_of_minimize_runs():
    examples = re.findall(r"```python\n(.*?)```", (ROOT / "README.md").read_text("utf-8"), re.S)
    (example,) = (text for text in examples if "minimize(" in text)
    assert "assert" in example
    exec(example, {})
