"""What the Snakefile and the rule files call."""

import shlex
import subprocess
import sys
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from snakemake.io import report

from intswarm.engine.algorithm import module_of
from intswarm.errors import InputError
from intswarm.experiment.batch import Batch
from intswarm.sources import PACKAGE, edited, source_digest
from intswarm.workflow.checkout import checked_list, note_current, sources_of
from intswarm.workflow.checks import check_project
from intswarm.workflow.code import files_run_by, package_files, step_file
from intswarm.workflow.config import load_config
from intswarm.workflow.freshness import FreshDag, decide_by_content
from intswarm.workflow.machine import check_machine, drop_doubtful_bytecode
from intswarm.workflow.project import Paper, Project
from intswarm.workflow.records import checksum, digest
from intswarm.workflow.scheduler import rest_between_jobs


@contextmanager
def _refusing() -> Iterator[None]:
    try:
        yield
    except InputError as error:
        sys.exit(f"intswarm: {error}")


def open_project(root: Path | str, overrides: Mapping[str, Any]) -> Project:
    """The project with both readings planned, or an exit that names what is wrong with it.

    The full check reads every alternative and published number, so it is repeated only once one of its inputs changes.
    """
    with _refusing():
        project = Project(relative(Path(root)), load_config(Path(root) / "config.yaml", overrides))
        project.layout.check_is_safe()
        edited(sources_of(project))  # so that an edit during the run is known as one
        check_machine(project.root, sources_of(project))
        if not checked_list(project).exists():
            check_project(project)
    decide_by_content(project)
    rest_between_jobs()
    return project


def start_run(project: Project, dag: FreshDag) -> None:
    project.layout.prepare()
    project.layout.provenance.unlink(missing_ok=True)  # if this run fails, the last one's would describe other files
    note_current(project, dag.outputs_that_stand())
    if PACKAGE not in project.root.resolve().parents:  # nobody edits an installed package
        drop_doubtful_bytecode(sources_of(project))


def end_run(project: Project) -> None:
    from intswarm.workflow.provenance import write_provenance
    from intswarm.workflow.summary import closing_words  # with pandas, which a run with nothing to do never needs

    for file in edited(sources_of(project)):
        sys.exit(f"intswarm: {relative(file)} was edited during the run, so outputs may be out of date. Run it again")
    write_provenance(project)
    print(closing_words(project))


def read_by_notebook(project: Project, notebook: Path) -> list[Path]:
    """The package, and the sources, trials and verdicts of the papers that it names."""
    files, text = package_files(), notebook.read_text("utf-8")
    for key, paper in project.papers.items():
        if key in text:
            files += [*paper.sources, *paper.trials_files(), project.layout.tables / key / "verdicts.csv"]
    return files


def relative(path: Path) -> Path:
    """Relative where possible, which keeps Snakemake's messages short."""
    path = path.resolve()
    return path.relative_to(Path.cwd().resolve()) if path.is_relative_to(Path.cwd().resolve()) else path


class Job:
    """The start of every rule's shell command; the step and its arguments follow."""

    def __init__(self, project: Project) -> None:
        self._words = [sys.executable, "-m", "intswarm.workflow", str(project.root), project.config.model_dump_json()]

    def __str__(self) -> str:
        return subprocess.list2cmdline(self._words) if sys.platform == "win32" else shlex.join(self._words)


def code_of(step: str, *files: Path) -> list[Path]:
    """The source files that a step runs. As inputs of its rule, they make an edit rerun it."""
    return list(files_run_by(step, *files))


def fingerprint_of(step: str, batch: Batch) -> str:
    """The step's imports only plan the cells, which the batch's own fingerprint covers."""
    return digest(batch.fingerprint, checksum(step_file(step)))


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
    return project.layout.results / "compiled" / f"{method}-{source_digest(module_of(method))}"
