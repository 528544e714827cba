"""Typeset the article."""

import traceback
from collections.abc import Sequence
from typing import Any

from intswarm.errors import InputError
from intswarm.experiment.loading import load_module
from intswarm.files import atomic
from intswarm.report.article import Manuscript, article_pdf
from intswarm.report.citation_file import read_citation
from intswarm.report.frames import read_csv
from intswarm.report.replication import Replication
from intswarm.version import __version__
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


def manuscript_of(project: Project, papers: Sequence[Replication]) -> Manuscript | None:
    """Compute the manuscript's facts. Return None if no written section applies, as in a quick run."""
    root, facts, misfits = project.root.resolve(), {}, []
    folder = root / "article" / "facts"
    if project.config.quick:
        return None
    for paper in papers:
        if (file := folder / f"{paper.key}.py").exists():
            try:
                facts[paper.key] = load_module(file, root).facts(paper)
            # A user may change a paper's folder, for example by removing a claim or a problem that the text discusses.
            except (InputError, ImportError, LookupError, ValueError):
                traceback.print_exc()
                misfits.append(paper.key)
    if not facts:
        return None
    written = {paper.key: paper for paper in papers if paper.key in facts}
    return Manuscript(root, facts | {"overall": load_module(folder / "overall.py", root).facts(written)}, misfits)


def run(project: Project) -> None:
    layout, papers = project.layout, described_papers(project)
    pdf = article_pdf(
        papers,
        {key: conclusion_of(paper) for key, paper in project.papers.items()},
        layout.figures,
        seed=project.config.seed,
        notice=layout.notice,
        colophon=_colophon(project, has_studies=any(paper.study("sensitivity") is not None for paper in papers)),
        manuscript=manuscript_of(project, papers),
    )
    with atomic(layout.report / "article.pdf") as scratch:
        scratch.write_bytes(pdf)
