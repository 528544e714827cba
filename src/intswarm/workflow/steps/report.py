"""Write the summary, the report as Markdown pages and as one HTML file, and each paper's README."""

import inspect
from pathlib import Path

import pandas as pd

from intswarm.files import write_text
from intswarm.report.frames import write_csv
from intswarm.report.html import single_page
from intswarm.report.pages import render, report_pages, with_scoreboard
from intswarm.report.score_plot import score_figure
from intswarm.report.style import save_figure, styled
from intswarm.sources import PACKAGE
from intswarm.workflow.project import Paper, Project
from intswarm.workflow.summary import conclusion_of, replication_of


def _makers(paper: Paper) -> dict[str, tuple[str, int]]:
    """By exhibit, the file in the checkout and the line at which the function that makes it starts."""
    exhibits, found = paper.module("exhibits"), {}
    for name, maker in (exhibits.TABLES | exhibits.FIGURES).items():
        function = inspect.unwrap(getattr(maker, "func", maker))
        file = Path(inspect.getfile(function)).resolve()
        folder = Path("src/intswarm", file.parent.relative_to(PACKAGE)) if file.is_relative_to(PACKAGE) else None
        found[name] = ((folder or Path("papers", paper.key)) / file.name).as_posix(), function.__code__.co_firstlineno
    return found


def run(project: Project) -> None:
    layout, papers = project.layout, [replication_of(paper) for paper in project.papers.values()]
    summary = pd.DataFrame([paper.summary for paper in papers])
    write_csv(layout.tables / "summary.csv", summary.assign(run="quick") if layout.quick else summary)
    with styled():
        save_figure(score_figure(papers), layout.figures / "summary", quick=layout.quick)

    has_studies, studies_page = project.comparison.folder.exists(), layout.report / "studies.md"
    conclusions = {key: conclusion_of(paper) for key, paper in project.papers.items()}
    values = {"notice": layout.notice, "seed": project.config.seed, "has_studies": has_studies}
    values |= {"conclusions": conclusions, "in_checkout": project.is_in_place}
    values["makers"] = {key: _makers(paper) for key, paper in project.papers.items()}
    for name, text in report_pages(papers, with_times=False, **values).items():
        write_text(layout.report / name, text)
    pages = report_pages(papers, with_times=True, **values)
    pages |= {studies_page.name: studies_page.read_text("utf-8")} if has_studies else {}
    write_text(layout.results / "report.html", single_page(pages, layout.report))
    for paper in papers:
        write_text(layout.paper_readme(paper.key), render("paper_readme", paper=paper, **values))
    # The rest of the README is not generated, so it is no output of the rule: Snakemake would delete it first.
    readme = project.root / "README.md"
    if project.is_in_place and readme.exists():
        write_text(readme, with_scoreboard(readme.read_text("utf-8"), papers, conclusions))
