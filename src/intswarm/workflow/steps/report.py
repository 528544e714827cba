"""Write the report, as Markdown pages and as one HTML file, and each paper's README."""

from pathlib import Path

from intswarm.files import write_text
from intswarm.report.dossier import Dossier
from intswarm.report.frames import read_sensitivity
from intswarm.report.html import single_page
from intswarm.report.pages import render, report_pages, with_scoreboard
from intswarm.workflow.project import Project


def _effects(sensitivity: Path) -> dict[tuple[str, str, str], str]:
    """By paper, option and value: what that one change does to the score."""
    rows = read_sensitivity(sensitivity).itertuples()
    return {(row.paper, row.option, row.value): f"{row.change:+.0f} (noise ±{row.noise:.0f})" for row in rows}


def run(project: Project) -> None:
    layout = project.layout
    papers = [Dossier(paper.protocol, layout.tables / key) for key, paper in project.papers.items()]
    studies_page, sensitivity = layout.studies
    has_studies = studies_page.exists() and sensitivity.exists()
    values = {"notice": layout.notice, "seed": project.config.seed, "has_studies": has_studies}
    values["effects"] = _effects(sensitivity) if has_studies else {}
    for name, text in report_pages(papers, with_times=False, **values).items():
        write_text(layout.report / name, text)
    pages = report_pages(papers, with_times=True, **values)
    pages |= {studies_page.name: studies_page.read_text("utf-8")} if has_studies else {}
    write_text(layout.results / "report.html", single_page(pages, layout.report))
    for paper in papers:
        write_text(layout.paper_readme(paper.protocol.key), render("paper_readme", paper=paper, **values))
    # The README is written by people, so it is no output of the rule: Snakemake would delete it first.
    readme = project.root / "README.md"
    if project.is_in_place and readme.exists():
        write_text(readme, with_scoreboard(readme.read_text("utf-8"), papers))
