"""Makes Snakemake decide by content, for every rule. docs/architecture.md describes the params that a rule can give.

Snakemake goes by dates and by `.snakemake/`, and has no documented way to change that. So this leans on its internals,
which is why pyproject.toml caps its version.
"""

import sys
from pathlib import Path
from typing import Any, ClassVar

import snakemake.api  # first, since it and snakemake.workflow import each other
import snakemake.jobs
import snakemake.workflow
from snakemake.dag import DAG

from intswarm.sources import edited
from intswarm.workflow.checkout import note_current, settings_of, sources_of
from intswarm.workflow.layout import slug
from intswarm.workflow.project import Project
from intswarm.workflow.records import Record, checksums, digest, name_of


def _read_by(job: Any) -> list[Path]:
    return [*map(Path, job.input), *job.params.get("reads", ())]


def _record_of(project: Project, job: Any) -> Record:
    params = {name: value for name, value in job.params.items() if name not in ("job", "reads")}  # they hold paths
    outputs = [*map(Path, job.output), *params.pop("rewrites", ())]
    file = params.pop("record", None) or project.layout.records / f"{slug(name_of(project, outputs[0]))}.json"
    fingerprint = params.get("fingerprint") or digest(
        settings_of(project), job.rule.shellcmd, params, checksums(project, _read_by(job))
    )
    return Record(file, fingerprint, checksums(project, outputs))


class FreshDag(DAG):
    project: ClassVar[Project]

    def __init__(self, *arguments: Any, **named: Any) -> None:
        super().__init__(*arguments, **named)
        self._records: dict[Any, Record | None] = {}  # None for a job that is out of date

    def _judge(self, job: Any) -> Record | None:
        if (record := _record_of(self.project, job)).is_current():
            return record
        if any(record.outputs.values()):  # with no output at all, it runs if anything asks for one
            self.forcefiles.update(job.output)
        for name in record.altered() if not job.params.get("rewrites") else []:
            print(f"intswarm: {name} is not as the workflow wrote it, so it is made again.", file=sys.stderr)
        return None

    async def update_needrun(self, create_inventory: bool = False) -> None:
        if self.workflow.is_main_process:
            self._records |= {job: self._judge(job) for job in self.jobs if job.output and job not in self._records}
        await super().update_needrun(create_inventory)

    def outputs_that_stand(self) -> dict[str, str]:
        kept = [record for job, record in self._records.items() if record and not self.needrun(job)]
        return {name: found for record in kept for name, found in record.outputs.items()}

    async def finish(self, job: Any, *arguments: Any, **named: Any) -> Any:
        workflow = self.workflow
        only_pretends = workflow.dryrun or workflow.touch or workflow.remote_execution_settings.immediate_submit
        if workflow.is_main_process and not only_pretends:
            changed = set(edited(sources_of(self.project)))
            for one in filter(lambda one: one.output, job if job.is_group() else [job]):
                record = _record_of(self.project, one)
                if changed and changed & {file.resolve() for file in _read_by(one)}:  # it may have read either text
                    record.file.unlink(missing_ok=True)
                    continue
                record.write()
                if not changed:
                    note_current(self.project, record.outputs)
        return await super().finish(job, *arguments, **named)

    async def check_output_mtime(self, job: Any, expanded_output: Any) -> None:
        """Snakemake would fail a finished job whose input is dated in the future."""


async def _no_date(job: Any) -> None:
    """An output without a date is never older than an input."""


def decide_by_content(project: Project) -> None:
    FreshDag.project = project
    snakemake.workflow.DAG = FreshDag
    snakemake.jobs.Job.output_mintime = property(_no_date)
