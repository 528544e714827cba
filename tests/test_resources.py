"""The memory and time that jobs ask a cluster for."""

import re
import shutil

import pytest
from support import RELEASED, ROOT, snakemake, tiny_project

LOAD_TRIALS = {"verdicts", "claims", "tables", "figures", "verify", "sensitivity", "comparison"}


def requested(project, factor, *arguments):
    """By rule, the megabytes and the minutes that a dry run under the Slurm profile asks for."""
    words = ["all", "verify", "studies", "--dry-run", "--profile", "profiles/slurm", *arguments]
    said = snakemake(project, *words, "--config", f"trials_factor={factor}").stdout
    jobs = re.findall(r"(?ms)^rule (?:tiny2026_)?(\w+):$.*?^    resources: (.*?)$", said)
    return {rule: [int(re.search(rf"\b{key}=(\d+)", line)[1]) for key in ("mem_mb", "runtime")] for rule, line in jobs}


@pytest.mark.slow
def test_the_jobs_that_load_trials_ask_for_more_with_a_larger_factor_unless_the_user_overrides_that(tmp_path):
    project = tiny_project(tmp_path, RELEASED / "tiny2026")
    shutil.copytree(ROOT / "studies", project / "studies")
    with (project / "Snakefile").open("a", encoding="utf-8") as snakefile:  # a message would hide the resources
        snakefile.write("\n\nfor each in workflow.rules:\n    each.message = None\n")
    small, medium = requested(project, 1), requested(project, 10)
    large = requested(project, 100, "--set-resources", "tiny2026_claims:mem_mb=1234")
    assert {rule for rule in small if small[rule][0] < medium[rule][0]} == LOAD_TRIALS
    assert {rule for rule in LOAD_TRIALS if medium[rule][0] < large[rule][0]} == LOAD_TRIALS - {"claims"}
    assert large["claims"][0] == 1234
    slower = {rule for rule in small if small[rule][1] < medium[rule][1] < large[rule][1]}
    assert slower == LOAD_TRIALS | {"trials", "comparison_trials"}
