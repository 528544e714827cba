"""Snakemake's scheduler wakes when it has something to do, and only then."""

import pytest
from support import snakemake

pytestmark = pytest.mark.slow
SNAKEFILE = """
from intswarm.workflow.scheduler import rest_between_jobs
rest_between_jobs()
rule all:
    input: expand("{k}.done", k=range(4))
rule wait:
    output: touch("{k}.done")
    shell: "sleep 0.3"
"""


def run(folder, limit):
    (folder / "Snakefile").write_text(SNAKEFILE)
    return snakemake(folder, "--verbose", "--scheduler", "greedy", "--max-jobs-per-timespan", limit, cores=1).stderr


def test_jobs_are_selected_once_for_each_that_ends(tmp_path):
    assert run(tmp_path, "1000/50ms").count("Ready jobs:") == 5


def test_a_job_that_the_rate_limit_held_back_still_runs(tmp_path):
    assert "rate limit reached" in run(tmp_path, "1/1s")
    assert len(list(tmp_path.glob("*.done"))) == 4
