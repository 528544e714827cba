"""The verdicts in words, and what a run prints when it ends."""

import textwrap

from intswarm.report.conclusion import counts_only, in_words
from intswarm.report.replication import Replication
from intswarm.workflow.checkout import current_among
from intswarm.workflow.project import Paper, Project
from intswarm.workflow.studies import sensitivity_study, studies_of


def replication_of(paper: Paper) -> Replication:
    """With its sensitivity study only if that is current."""
    return Replication(paper.protocol, paper.layout.tables / paper.key, sensitivity_study(paper).is_current())


def conclusion_of(paper: Paper) -> list[str]:
    return in_words(paper.optional("conclusion", counts_only), replication_of(paper), quick=paper.config.quick)


def closing_words(project: Project) -> str:
    """Only what is current is named. Committed tables, and those of another seed, are not."""
    layout, lines, tables = project.layout, [], current_among(project, project.layout.tables)
    for key, paper in project.papers.items():
        if all(layout.tables / key / f"{name}.csv" in tables for name in ("scores", "claims")):
            lines += ["", textwrap.fill(f"{key}: {conclusion_of(paper)[0]}", 100, subsequent_indent="  ")]
    places = {
        "Report": layout.results / "report.html",
        "Article": layout.report / "article.pdf",
        "Tables": layout.tables,
        "Figures": layout.figures,
    }
    lines += ["", *(f"{name + ':':9}{path}" for name, path in places.items() if current_among(project, path))]
    if left_out := [study.paper.key for study in studies_of(project) if not study.is_current()]:
        words = f"No current study, so none in the report, for: {', '.join(left_out)}. The target `studies` makes them."
        lines += ["", textwrap.fill(words, 100)]
    return "\n".join([*lines, layout.notice]).rstrip()
