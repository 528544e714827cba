"""Write the report as Markdown pages and as one HTML file, and each paper's README."""

from typing import Any

from intswarm.files import write_text
from intswarm.report.code_place import CodePlace, place_of
from intswarm.report.html import single_page
from intswarm.report.pages import render, report_pages, with_scoreboard
from intswarm.workflow.guide import described_papers
from intswarm.workflow.project import Paper, Project
from intswarm.workflow.summary import conclusion_of


def _makers(paper: Paper) -> dict[str, CodePlace]:
    exhibits = paper.module("exhibits")
    return {name: place_of(maker) for name, maker in (exhibits.TABLES | exhibits.FIGURES).items()}


def page_values(project: Project) -> dict[str, Any]:
    """Return what the templates of the pages need, besides the papers."""
    return {
        "notice": project.layout.notice,
        "seed": project.config.seed,
        "has_studies": project.comparison.folder.exists(),
        "conclusions": {key: conclusion_of(paper) for key, paper in project.papers.items()},
        "makers": {key: _makers(paper) for key, paper in project.papers.items()},
    }


def run(project: Project) -> None:
    layout, papers, values = project.layout, described_papers(project), page_values(project)
    for name, text in report_pages(papers, with_times=False, in_checkout=project.is_in_place, **values).items():
        write_text(layout.report / name, text)
    pages = report_pages(papers, with_times=True, in_checkout=True, **values)  # it carries its own copy of the code
    if values["has_studies"]:
        pages["studies.md"] = (layout.report / "studies.md").read_text("utf-8")
    write_text(layout.results / "report.html", single_page(pages, layout.report, project.root))
    for paper in papers:
        write_text(layout.paper_readme(paper.key), render("paper_readme", paper=paper, **values))
    # The rest of the README is not generated, so it is no output of the rule: Snakemake would delete it first.
    readme = project.root / "README.md"
    if project.is_in_place and readme.exists():
        write_text(readme, with_scoreboard(readme.read_text("utf-8"), papers, values["conclusions"]))
