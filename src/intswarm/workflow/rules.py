"""What the Snakefile and the rule files call."""

import gc
import shlex
import subprocess
import sys
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from snakemake.io import report

from intswarm.engine.algorithm import module_of
from intswarm.experiment.batch import Batch
from intswarm.experiment.folder import data_in
from intswarm.sources import PACKAGE, drop_doubtful_bytecode, edited, source_digest
from intswarm.terminal import refusing
from intswarm.workflow.checkout import added_data, checked_list, sources_of
from intswarm.workflow.checks import check_project
from intswarm.workflow.code import files_run_by, package_files
from intswarm.workflow.config import load_config, outdir_as_typed
from intswarm.workflow.disk import say_if_full
from intswarm.workflow.freshness import FreshDag
from intswarm.workflow.machine import check_machine
from intswarm.workflow.project import Paper, Project
from intswarm.workflow.records import fingerprint_of as fingerprint_of  # for the rule files


def open_project(root: Path | str, overrides: Mapping[str, Any], settings: Any = None) -> Project:
    """Return the checked project, or exit with a line that says what is wrong with it.

    `settings` are Snakemake's `config_settings`. The full check reads every alternative and published number, so it is
    repeated only after one of its inputs has changed.
    """
    # Imports and planning make many objects and little garbage, so collecting it would only delay the start.
    gc.freeze()
    gc.set_threshold(20_000)
    with refusing():
        typed = outdir_as_typed(settings.configfiles, settings.config_args) if settings else {}
        project = Project(relative(Path(root)), load_config(Path(root) / "config.yaml", {**overrides, **typed}))
        project.layout.check_is_safe()
        edited(sources_of(project))  # so that an edit during the run is known as one
        check_machine(project.root, sources_of(project))
        if not checked_list(project).exists():
            check_project(project)
    return project


def start_run(project: Project, dag: FreshDag) -> None:
    project.layout.prepare()
    project.layout.provenance.unlink(missing_ok=True)  # if this run fails, the last one's would describe other files
    dag.freshness.note_current(dag.freshness.current.values())
    if PACKAGE not in project.root.resolve().parents:  # nobody edits an installed package
        drop_doubtful_bytecode(sources_of(project))


def _refuse_edits(project: Project) -> None:
    """Exit if a source was edited or added during the run."""
    files = [*edited(sources_of(project)), *added_data(project)]
    if not files:
        return
    words = f"{relative(files[0])} was edited during the run, so outputs may be out of date. Run it again"
    if any(files[0] in data_in(paper.folder) for paper in project.papers.values()):
        words += ". If the paper's own code writes that file, start its name with a dot or end it with .log"
    sys.exit(f"intswarm: {words}")


def end_run(project: Project) -> None:
    from intswarm.workflow.provenance import write_provenance
    from intswarm.workflow.summary import closing_words  # with pandas, which a run with nothing to do never needs

    _refuse_edits(project)
    write_provenance(project)
    print(closing_words(project))


def explain_failure(project: Project) -> None:
    """Name the causes of a failed run that the log of its job cannot show."""
    say_if_full(project.layout.out)
    _refuse_edits(project)


def read_by_trials(step: str, paper: Paper, batch: Batch) -> list[Path]:
    """Return the sources that a job of trials reads. An edit to one of them while the job runs voids its trials."""
    return [paper.protocol.path, *files_run_by(step), *batch.sources]


def read_by_notebook(project: Project, notebook: Path) -> list[Path]:
    """Return the package's files, and the sources, trials and verdicts of the papers that a notebook names."""
    files, text = package_files(), notebook.read_text("utf-8")
    for key, paper in project.papers.items():
        if key in text:
            files += [*paper.sources, *paper.trials_files(), project.layout.tables / key / "verdicts.csv"]
    return files


def relative(path: Path) -> Path:
    """Return the path from the working directory where possible, which keeps Snakemake's messages short."""
    path = path.resolve()
    return path.relative_to(Path.cwd().resolve()) if path.is_relative_to(Path.cwd().resolve()) else path


class Job:
    """The start of every rule's shell command; the step and its arguments follow."""

    def __init__(self, project: Project) -> None:
        self._words = [sys.executable, "-m", "intswarm.workflow", str(project.root), project.config.model_dump_json()]

    def __str__(self) -> str:
        return subprocess.list2cmdline(self._words) if sys.platform == "win32" else shlex.join(self._words)


def code_of(step: str, *files: Path) -> list[Path]:
    """Return the source files that a step runs. As inputs of its rule, they make an edit rerun it."""
    return list(files_run_by(step, *files))


def resources_to_load_trials(project: Project, *, minutes: int = 1) -> dict[str, int]:
    """Return the memory and time for a job that loads trials. Each step of `trials_factor` adds `minutes` to the time.

    At a factor of 1 the job asks for nothing, so that a profile's defaults apply.
    """
    steps = project.config.trials_factor - 1
    if steps == 0:
        return {}
    # The first terms are the Slurm profile's defaults. The largest job grows by about 65 MB with each step.
    return {"mem_mb": 1500 + 100 * steps, "runtime": 15 + minutes * steps}


def exhibit_files(paper: Paper, kind: str, reported: str, *suffixes: str) -> list[Any]:
    """Return the files of a paper's tables or figures. Those of the kind `reported` go into `snakemake --report`."""
    files = []
    for name, exhibit in getattr(paper.protocol, kind).items():
        stem, caption = paper.layout.out / kind / paper.key / name, paper.layout.caption(paper.key, name)
        details = {"category": paper.protocol.citation.short, "subcategory": kind, "labels": {"exhibit": exhibit.label}}
        files += [report(f"{stem}.{reported}", str(caption.resolve()), **details), caption]
        files += [f"{stem}.{suffix}" for suffix in suffixes]
    return files


def compiled_flag(project: Project, method: str) -> Path:
    return project.layout.results / "compiled" / f"{method}-{source_digest(module_of(method))}"
