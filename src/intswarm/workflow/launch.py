"""What the Snakefile and the rule files call."""

import shlex
import sys
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from snakemake.io import report

from intswarm.errors import InputError
from intswarm.sources import module_file, source_digest, source_files
from intswarm.workflow.checks import check_project
from intswarm.workflow.config import load_config
from intswarm.workflow.project import Paper, Project


def open_project(root: Path | str, overrides: Mapping[str, Any]) -> Project:
    """The checked project, or an exit that names what is wrong with it."""
    try:
        project = Project(near(Path(root)), load_config(Path(root) / "config.yaml", overrides))
        check_project(project)
    except InputError as error:
        sys.exit(f"intswarm: {error}")
    return project


def near(path: Path) -> Path:
    """Relative where possible, so that moving the checkout reruns nothing."""
    path = path.resolve()
    return path.relative_to(Path.cwd().resolve()) if path.is_relative_to(Path.cwd().resolve()) else path


class Job:
    """The start of every rule's shell command; the step and its arguments follow.

    Snakemake reruns a rule when a param that is a string changes. This one is not, so a moved checkout reruns nothing.
    """

    def __init__(self, project: Project) -> None:
        self._words = [sys.executable, "-m", "intswarm.workflow", str(project.root), project.config.model_dump_json()]

    def __str__(self) -> str:
        return shlex.join(self._words)


def code_of(step: str, *files: Path) -> list[Path]:
    """The source files that a step runs. As inputs of its rule, they make an edit rerun it."""
    roots = [module_file(f"intswarm.workflow.steps.{step}"), *(file.resolve() for file in files)]
    return [near(file) for file in source_files(*roots)]


def exhibit_files(paper: Paper, kind: str, reported: str, *suffixes: str) -> list[Any]:
    """The outputs of a paper's tables or figures. Those with the first suffix go into `snakemake --report`."""
    files = []
    for name, exhibit in getattr(paper.protocol, kind).items():
        stem, caption = paper.layout.out / kind / paper.key / name, paper.layout.caption(paper.key, name)
        details = {"category": paper.protocol.citation.short, "subcategory": kind, "labels": {"exhibit": exhibit.label}}
        files += [report(f"{stem}.{reported}", str(caption.resolve()), **details), caption]
        files += [f"{stem}.{suffix}" for suffix in suffixes]
    return files


def compiled_flag(project: Project, method: str) -> Path:
    return project.layout.results / "compiled" / f"{method}-{source_digest(f'intswarm.algorithms.{method}')}"
