"""Which studies are current. Their records are committed with them, so a clone can tell without their trials."""

import json
from collections.abc import Collection
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any

from intswarm.experiment.lookup import method_sources, own_sources
from intswarm.sources import PACKAGE, source_digest
from intswarm.workflow.code import files_run_by, step_file
from intswarm.workflow.layout import STUDY_TABLES
from intswarm.workflow.project import Paper, Project
from intswarm.workflow.records import Record, checksums, digest

# What a protocol says that no sensitivity study reads.
_UNREAD: dict[str, Any] = {
    **dict.fromkeys(["path", "citation", "summary", "notes", "sources", "causes", "experiments"], True),
    **dict.fromkeys(["tried", "names", "colours", "tables", "figures"], True),
    "options": {"__all__": {"about", "why", "text", "ours"}},
}


@dataclass(frozen=True, eq=False)
class Study:
    paper: Paper
    record_file: Path
    fingerprint: str
    outputs: list[Path]

    def is_current(self) -> bool:
        project = Project(self.paper.folder.parents[1], self.paper.config)
        return Record(self.record_file, self.fingerprint, checksums(project, self.outputs)).is_current()

    @property
    def files(self) -> list[Path]:
        return [self.record_file, *self.outputs]


def _fingerprint(paper: Paper, unread: Any, *files: Path) -> str:
    """From the sources alone, with no planning. Versions of libraries stay out, so that they drop no study."""
    settings = json.dumps(paper.protocol.model_dump(exclude=unread), default=str)
    methods = [str(algorithm.get("method")) for algorithm in paper.protocol.algorithms.values()]
    own = [file.name for file in paper.code() if f'"{file.name}' in settings]  # also as the value of an option
    roots = [root for name in methods for root in method_sources(paper.folder, name)]
    roots += [root for name in own for root in own_sources(paper.folder, name)]
    families = [file for file in PACKAGE.glob("problems/*.py") if f'"{file.stem}.' in settings]
    code = source_digest(*roots, *families, *files)
    return digest(paper.config.without_outdir(), settings, code)


@cache
def sensitivity_study(paper: Paper) -> Study:
    folder = paper.layout.tables / "studies" / paper.key
    code = [*files_run_by("sensitivity", *paper.folder.glob("claims.py")), step_file("variant")]
    fingerprint = _fingerprint(paper, _UNREAD, *code, *paper.data)
    return Study(paper, folder / "record.json", fingerprint, [folder / f"{name}.csv" for name in STUDY_TABLES])


@cache
def comparison_study(project: Project) -> Study:
    """Its figures are drawn from its trials, so they belong to it."""
    paper, tables, figures = project.comparison, project.layout.tables / "studies", project.layout.figures / "studies"
    code = [*files_run_by("comparison", *paper.code()), step_file("trials")]
    outputs = [tables / "comparison.csv"]
    outputs += [tables / f"{name}.{kind}" for name in paper.protocol.tables for kind in ("csv", "md", "tex")]
    outputs += [figures / f"{name}.{kind}" for name in paper.protocol.figures for kind in ("png", "pdf")]
    fingerprint = _fingerprint(paper, {"path", "citation", "summary", "notes"}, *code, *paper.data)
    return Study(paper, tables / "comparison.record.json", fingerprint, outputs)


def studies_of(project: Project) -> list[Study]:
    """A project without the comparison has no target `studies`."""
    if not project.comparison.folder.exists():
        return []
    return [*map(sensitivity_study, project.papers_with_numbers.values()), comparison_study(project)]


def studied_papers(project: Project) -> list[str]:
    """The keys of the papers whose sensitivity study is current."""
    return [key for key, paper in project.papers_with_numbers.items() if sensitivity_study(paper).is_current()]


def made_with_page(project: Project, keys: Collection[str]) -> list[Path]:
    """The figures of these papers' studies and, if no paper is left out, the tables that join them."""
    tables, figures = project.layout.tables / "studies", project.layout.figures / "studies"
    stems = [f"{name}_{key}" for key in keys for name in ("sensitivity", "claims")]
    joined = [tables / f"{name}.csv" for name in STUDY_TABLES if 0 < len(keys) == len(project.papers_with_numbers)]
    return [*joined, *(figures / f"{stem}.{kind}" for stem in stems for kind in ("png", "pdf"))]
