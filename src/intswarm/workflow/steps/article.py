"""Typeset the article."""

from collections.abc import Sequence
from typing import Any

from intswarm import __version__
from intswarm.experiment.loading import load_module
from intswarm.files import atomic
from intswarm.report.article import article_pdf
from intswarm.report.citation_file import read_citation
from intswarm.report.conclusion import checked
from intswarm.report.frames import read_csv
from intswarm.report.replication import Replication
from intswarm.workflow.config import load_config
from intswarm.workflow.guide import described_papers
from intswarm.workflow.project import Project
from intswarm.workflow.summary import conclusion_of


def _colophon(project: Project, *, has_studies: bool) -> dict[str, Any]:
    usual = load_config(project.root / "config.yaml", {}).without_outdir()
    changed = [
        f"{key}={value}".lower() for key, value in project.config.without_outdir().items() if value != usual[key]
    ]
    flags = ["--config", *changed] if changed else []
    targets = [["studies"], []] if has_studies else [[]]
    return read_citation(project.root / "CITATION.cff") | {
        "version": __version__,
        "platform": read_csv(project.layout.tables / "platform.csv").iloc[0].to_dict(),
        "commands": [" ".join(["snakemake --cores all", *target, *flags]) for target in targets],
    }


def _discussion(project: Project, papers: Sequence[Replication]) -> dict[str, list[str]]:
    file = project.root.resolve() / "papers" / "discussion.py"
    if project.config.quick or not file.exists():
        return {}
    parts = load_module(file, project.root.resolve()).discuss({paper.key: paper for paper in papers})
    return {name: checked(sentences) for name, sentences in parts.items()}


def run(project: Project) -> None:
    layout, papers = project.layout, described_papers(project)
    pdf = article_pdf(
        papers,
        {key: conclusion_of(paper) for key, paper in project.papers.items()},
        layout.figures,
        seed=project.config.seed,
        notice=layout.notice,
        colophon=_colophon(project, has_studies=any(paper.study("sensitivity") is not None for paper in papers)),
        discussion=_discussion(project, papers),
    )
    with atomic(layout.report / "article.pdf") as scratch:
        scratch.write_bytes(pdf)
