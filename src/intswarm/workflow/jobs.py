"""What one of Snakemake's jobs reads and writes. docs/architecture.md describes the params that a rule can give."""

from pathlib import Path
from typing import Any

from intswarm.workflow.checkout import settings_of
from intswarm.workflow.layout import slug
from intswarm.workflow.project import Project
from intswarm.workflow.records import Record, checksums, digest, name_of


def inputs_of(job: Any) -> list[Path]:
    return [*map(Path, job.input), *job.params.get("reads", ())]


def outputs_of(job: Any) -> list[Path]:
    return [*map(Path, job.output), *job.params.get("rewrites", ())]


def record_of(project: Project, job: Any) -> Record:
    """Return the record that the job's present inputs and outputs would have."""
    outputs, fingerprint = outputs_of(job), job.params.get("fingerprint")
    file = job.params.get("record") or project.layout.records / f"{slug(name_of(project, outputs[0]))}.json"
    if not fingerprint:
        with_paths = ("job", "reads", "rewrites", "record")  # these change when the checkout moves
        params = {name: value for name, value in job.params.items() if name not in with_paths}
        fingerprint = digest(settings_of(project), job.rule.shellcmd, params, checksums(project, inputs_of(job)))
    return Record(file, fingerprint, checksums(project, outputs), job.params.get("package_code", ""))
