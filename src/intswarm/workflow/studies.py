"""Which studies the report can use. Their records are committed with them, so a clone can tell without their trials.

A record has two parts. A study whose inputs have changed is left out. One whose inputs are the same is kept even if the
package's code has changed, and the run and the pages then say that an earlier version of the code made it.
"""

import json
from collections.abc import Collection, Iterable
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any

from intswarm.engine.algorithm import module_of
from intswarm.experiment.lookup import is_own, own_sources
from intswarm.sources import PACKAGE, digest_of_files, is_in_package, source_files
from intswarm.workflow.code import files_run_by
from intswarm.workflow.layout import STUDY_TABLES
from intswarm.workflow.project import Paper, Project
from intswarm.workflow.records import Record, checksums, digest

# What a protocol says that no sensitivity study reads.
_UNREAD: dict[str, Any] = {
    **dict.fromkeys(["path", "citation", "summary", "notes", "sources", "causes", "experiments"], True),
    **dict.fromkeys(["tried", "benchmark", "names", "colours", "tables", "figures"], True),
    "options": {"__all__": {"about", "why", "text", "ours", "in_words"}},
}


@dataclass(frozen=True, eq=False)
class Study:
    paper: Paper
    record_file: Path
    outputs: list[Path]
    sources: list[Path]  # every file that the two digests cover
    fingerprint: str  # of its inputs: the configuration, the protocol, and the paper's data, claims and own code
    package_code: str  # a digest of the package's code that runs and judges it

    def _record(self) -> Record:
        project = _project_of(self.paper)
        return Record(self.record_file, self.fingerprint, checksums(project, self.outputs), self.package_code)

    def is_kept(self) -> bool:
        """Say whether the study's files were made from the present inputs, so that the report uses them."""
        return self._record().matches_inputs()

    def is_from_earlier_code(self) -> bool:
        """Say whether the study is kept although the package's code has changed since it was made."""
        record = self._record()
        return record.matches_inputs() and not record.is_current()

    @property
    def files(self) -> list[Path]:
        return [self.record_file, *self.outputs]


@cache
def _project_of(paper: Paper) -> Project:
    return Project(paper.folder.parents[1], paper.config)


def _study(paper: Paper, record_file: Path, outputs: list[Path], unread: Any, code: Iterable[Path]) -> Study:
    """Digest a study's sources, without planning its cells. Library versions stay out, so that they drop no study."""
    # Defaults are the package's code, so a new key of the protocol is no change of the inputs.
    protocol = paper.protocol.model_dump(exclude=unread, exclude_defaults=True)
    settings = json.dumps(protocol, default=str, ensure_ascii=False)
    methods = [str(algorithm.get("method")) for algorithm in paper.protocol.algorithms.values()]
    roots: list[str | Path] = [module_of(method) for method in methods if not is_own(method)]
    # A problem or a file can also be named by the value of an option, so all the settings are searched.
    roots += [file for file in PACKAGE.glob("problems/*.py") if f'"{file.stem}.' in settings]
    for file in paper.code():
        if f'"{file.name}' in settings:
            roots += own_sources(paper.folder, file.name)
    files = {*source_files(*roots), *code, *paper.data}
    package = set(filter(is_in_package, files))
    fingerprint = digest(paper.config.without_outdir(), settings, digest_of_files(files - package))
    return Study(paper, record_file, outputs, sorted(files), fingerprint, digest_of_files(package))


@cache
def sensitivity_study(paper: Paper) -> Study:
    folder = paper.layout.tables / "studies" / paper.key
    code = [*files_run_by("sensitivity", *paper.folder.glob("claims.py")), *files_run_by("variant")]
    return _study(paper, folder / "record.json", [folder / f"{name}.csv" for name in STUDY_TABLES], _UNREAD, code)


@cache
def comparison_study(project: Project) -> Study:
    """Return the comparison on equal terms. Its figures are among its outputs, since they are drawn from its trials."""
    paper, tables, figures = project.comparison, project.layout.tables / "studies", project.layout.figures / "studies"
    code = [*files_run_by("comparison", *paper.code()), *files_run_by("trials")]
    outputs = [tables / "comparison.csv"]
    outputs += [tables / f"{name}.{kind}" for name in paper.protocol.tables for kind in ("csv", "md", "tex")]
    outputs += [figures / f"{name}.{kind}" for name in paper.protocol.figures for kind in ("png", "pdf")]
    return _study(paper, tables / "comparison.record.json", outputs, {"path", "citation", "summary", "notes"}, code)


def studies_of(project: Project) -> list[Study]:
    """Return every study of a project. A project without the comparison has none, and no target `studies`."""
    if not project.comparison.folder.exists():
        return []
    return [*map(sensitivity_study, project.papers_with_numbers.values()), comparison_study(project)]


def studies_in_figures(project: Project, paper: Paper) -> list[Study]:
    """Return the paper's sensitivity study if a forest plot cites it, to name the options that reverse a claim."""
    if not any(figure.claims for figure in paper.protocol.figures.values()):
        return []
    return [study for study in studies_of(project) if study.paper.key == paper.key]


def studied_papers(project: Project) -> list[str]:
    """Return the keys of the papers whose sensitivity study the report uses."""
    return [key for key, paper in project.papers_with_numbers.items() if sensitivity_study(paper).is_kept()]


def from_earlier_code(project: Project) -> list[str]:
    """Return the keys of the studies that are kept although an earlier version of the code made them."""
    return [study.paper.key for study in studies_of(project) if study.is_from_earlier_code()]


def made_with_page(project: Project, keys: Collection[str]) -> list[Path]:
    """Return the figures of these papers' studies and, if no paper is left out, the tables that join them."""
    tables, figures = project.layout.tables / "studies", project.layout.figures / "studies"
    stems = [f"{name}_{key}" for key in keys for name in ("sensitivity", "claims")]
    joined = [tables / f"{name}.csv" for name in STUDY_TABLES if 0 < len(keys) == len(project.papers_with_numbers)]
    return [*joined, *(figures / f"{stem}.{kind}" for stem in stems for kind in ("png", "pdf"))]
