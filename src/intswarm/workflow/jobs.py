"""What one of Snakemake's jobs reads and writes. docs/architecture.md describes the params that a rule can give."""

from pathlib import Path
from typing import Any

from snakemake.sourcecache import LocalSourceFile

from intswarm.workflow.checkout import settings_of
from intswarm.workflow.internals import require
from intswarm.workflow.project import Project
from intswarm.workflow.records import Record, checksums, digest, record_file


def _scripts_of(job: Any) -> list[Path]:
    """Return the file that the rule's `script` or `notebook` directive names, if that is a local file."""
    name = job.rule.script or job.rule.notebook
    if not name:
        return []
    source = require(type(job), "_path_to_source_file")(job, name)
    return [Path(source.get_path_or_uri(secret_free=True))] if isinstance(source, LocalSourceFile) else []


def inputs_of(job: Any) -> list[Path]:
    return [*map(Path, job.input), *job.params.get("reads", ()), *_scripts_of(job)]


def outputs_of(job: Any) -> list[Path]:
    return [*map(Path, job.output), *job.params.get("rewrites", ())]


def record_of(project: Project, job: Any) -> Record:
    """Return the record that the job's present inputs and outputs would have."""
    outputs, fingerprint = outputs_of(job), job.params.get("fingerprint")
    file = job.params.get("record") or record_file(project, outputs[0])
    if not fingerprint:
        with_paths = ("job", "reads", "rewrites", "record")  # these change when the checkout moves
        params = {name: value for name, value in job.params.items() if name not in with_paths}
        command = job.rule.run_func_src if job.rule.is_run else job.rule.shellcmd
        fingerprint = digest(settings_of(project), command, params, checksums(project, inputs_of(job)))
    return Record(file, fingerprint, checksums(project, outputs), job.params.get("package_code", ""))
