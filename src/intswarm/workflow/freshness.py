"""Makes Snakemake decide by content which jobs to run, for every rule.

Snakemake goes by dates and by `.snakemake/`, and has no documented way to change that. So this leans on its internals,
which is why pyproject.toml caps its version.
"""

import sys
from collections.abc import Iterable
from dataclasses import replace as with_fields
from functools import cached_property
from pathlib import Path
from typing import Any, ClassVar

import snakemake.api  # first, since it and snakemake.workflow import each other
import snakemake.jobs
import snakemake.workflow
from snakemake.dag import DAG
from snakemake.io import is_flagged

from intswarm.sources import edited
from intswarm.terminal import refusing, say
from intswarm.workflow.checkout import added_data, note_current, sources_of
from intswarm.workflow.internals import replace, replace_class, require
from intswarm.workflow.jobs import inputs_of, outputs_of, record_of
from intswarm.workflow.ownership import Ownership
from intswarm.workflow.project import Project
from intswarm.workflow.records import Record

_CREATE_REPORT = require(snakemake.workflow.Workflow, "create_report")


class Freshness:
    """Which jobs of one run are current, and the records that say so."""

    def __init__(self, project: Project, *, is_partial: bool) -> None:
        self.project, self.ownership = project, Ownership(project)
        self.is_partial = is_partial  # some rules are switched off, so their stale outputs may feed the other jobs
        self.judged: set[Any] = set()
        self.current: dict[Any, Record] = {}
        self.claimed: set[Any] = set()

    def must_rerun(self, job: Any) -> bool:
        """Judge a job by its record, and say whether it has outputs that are out of date."""
        self.judged.add(job)
        record = record_of(self.project, job)
        if record.is_current():
            self.current[job] = record
            return False
        if not job.params.get("rewrites"):
            for name in record.altered():
                say(f"{name} differs from what the workflow wrote, so it is regenerated.")
        return any(record.outputs.values())  # a job with no output at all runs if anything asks for one

    def note_current(self, records: Iterable[Record]) -> None:
        outputs = {name: found for record in records for name, found in record.outputs.items()}
        if not self.is_partial:
            note_current(self.project, outputs)

    def make_way_for(self, jobs: Iterable[Any], *, is_dry_run: bool) -> None:
        """Check that these jobs would replace none of the user's files, and note their outputs as the workflow's."""
        new = set(jobs) - self.claimed
        if not new:
            return
        outputs = [file for job in new for file in outputs_of(job)]
        logs = [self.project.layout.provenance, *(Path(file) for job in new for file in job.log)]
        self.ownership.refuse_foreign([*outputs, *logs])
        if not is_dry_run:
            self.ownership.set_aside_edited(outputs)
            self.ownership.claim([*outputs, *logs])
            self.claimed |= new

    def record(self, job: Any) -> None:
        """Write the record of a job that has finished."""
        record, changed = record_of(self.project, job), edited(sources_of(self.project))
        self.ownership.note_written(outputs_of(job))
        has_read_an_edit = changed and set(map(Path.resolve, changed)) & set(map(Path.resolve, inputs_of(job)))
        if has_read_an_edit or added_data(self.project):
            record = with_fields(record, fingerprint="")  # the job may have read either version, so nothing matches
        elif not changed:
            self.note_current([record])
        record.write()


class FreshDag(DAG):
    """Every method overrides one of Snakemake's, which `replace_class` checks."""

    project: ClassVar[Project]

    @cached_property
    def freshness(self) -> Freshness:
        return Freshness(self.project, is_partial=bool(self.workflow.dag_settings.allowed_rules))

    async def update_needrun(self, create_inventory: bool = False) -> None:
        if self.workflow.is_main_process:
            for job in self.jobs:
                if job.output and job not in self.freshness.judged and self.freshness.must_rerun(job):
                    self.forcefiles.update(job.output)
                    # Snakemake overlooks a forced job if an ancient input of that job is made again in the same run.
                    for file in job.input:
                        file.flags.pop("ancient", None)
        await super().update_needrun(create_inventory)
        # Now, since --until and --omit-from later take jobs out of the DAG that are still out of date.
        for job in self.needrun_jobs():
            self.freshness.current.pop(job, None)

    async def check_jobs(self) -> None:
        """Protect the user's files, once the jobs to run are known and before their old outputs are deleted."""
        await super().check_jobs()
        if self.workflow.is_main_process:
            if self.workflow.touch:
                say("--touch changes only dates, which decide nothing here. Outputs that are out of date remain so.")
            with refusing():
                is_dry_run = self.workflow.dryrun or self.workflow.touch
                self.freshness.make_way_for(self.needrun_jobs(), is_dry_run=is_dry_run)

    async def clean(self, only_temp: bool = False, dryrun: bool = False) -> None:
        """Protect the user's files from --delete-all-output."""
        outputs = [] if only_temp else [Path(file) for job in self.jobs for file in job.output]
        with refusing():
            self.freshness.ownership.refuse_foreign(outputs)
        if not dryrun:
            self.freshness.ownership.set_aside_edited(outputs)
        await super().clean(only_temp=only_temp, dryrun=dryrun)

    async def finish(self, job: Any, *arguments: Any, **named: Any) -> Any:
        workflow = self.workflow
        only_pretends = workflow.dryrun or workflow.touch or workflow.remote_execution_settings.immediate_submit
        if workflow.is_main_process and not only_pretends:
            members = job if job.is_group() else [job]
            for member in members:
                if member.output:
                    self.freshness.record(member)
        return await super().finish(job, *arguments, **named)

    async def check_output_mtime(self, job: Any, expanded_output: Any) -> None:
        """Check nothing. Snakemake would fail a finished job whose input is dated in the future."""


async def _no_date(job: Any) -> None:
    """Give an output no date, so that it is never older than an input."""


def _create_report(workflow: Any, *arguments: Any, **named: Any) -> None:
    """Make Snakemake's own report only from current files. Snakemake would pack whatever it finds."""
    import snakemake.report  # not at the top, since every other run would wait for it

    pack = require(snakemake.report, "auto_report")

    async def pack_if_current(dag: FreshDag, *settings: Any) -> None:
        stale = [file for job in dag.needrun_jobs() for file in job.output if is_flagged(file, "report")]
        if stale:
            sys.exit(f"intswarm: --report: {min(stale)} is missing or out of date. Run the workflow first")
        await pack(dag, *settings)

    replace(snakemake.report, "auto_report", pack_if_current)
    _CREATE_REPORT(workflow, *arguments, **named)


def decide_by_content(project: Project) -> None:
    """Replace Snakemake's DAG with one that goes by the records."""
    FreshDag.project = project
    replace_class(snakemake.workflow, FreshDag)
    replace(snakemake.jobs.Job, "output_mintime", property(_no_date))
    replace(snakemake.workflow.Workflow, "create_report", _create_report)
