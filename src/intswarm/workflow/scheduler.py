"""Lets Snakemake's scheduler sleep while the jobs run. Like `freshness.py`, this leans on Snakemake's internals."""

import snakemake.api  # first, since it and snakemake.workflow import each other
import snakemake.workflow
from snakemake.scheduling.job_scheduler import JobScheduler

from intswarm.workflow.internals import replace_class


class RestfulScheduler(JobScheduler):
    def _schedule_reevalutation(self, delay: int) -> None:
        """Set a timer for another round of scheduling only if no running job will start one.

        Snakemake sets a timer on every round, in case its limit on jobs a second held one back. Each timer starts a
        round, and so does each job that ends, so they multiply until they take a core's time.
        """
        is_held_back = self.job_rate_limiter is not None and self.job_rate_limiter.get_free_jobs() == 0
        if is_held_back or not self.running:
            super()._schedule_reevalutation(delay)


def rest_between_jobs() -> None:
    replace_class(snakemake.workflow, RestfulScheduler)
