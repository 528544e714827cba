"""Write the report, as Markdown pages and as one HTML file, and each paper's README."""

from intswarm.files import write_text
from intswarm.report.dossier import Dossier
from intswarm.report.html import single_page
from intswarm.report.pages import render, report_pages, with_scoreboard
from intswarm.workflow.layout import QUICK_NOTICE
from intswarm.workflow.project import Project


def run(project: Project) -> None:
    layout = project.layout
    papers = [Dossier(paper.protocol, layout.tables / key) for key, paper in project.papers.items()]
    values = {
        "notice": QUICK_NOTICE if layout.quick else "",
        "seed": project.config.seed,
        "has_studies": False,
        "undoing": {},
    }
    for name, text in report_pages(papers, with_times=False, **values).items():
        write_text(layout.report / name, text)
    write_text(
        layout.results / "report.html", single_page(report_pages(papers, with_times=True, **values), layout.report)
    )
    for paper in papers:
        write_text(layout.paper_readme(paper.protocol.key), render("paper_readme", paper=paper, **values))
    # The README is written by people, so it is no output of the rule: Snakemake would delete it first.
    readme = project.root / "README.md"
    if project.is_in_place and readme.exists():
        write_text(readme, with_scoreboard(readme.read_text("utf-8"), papers))
