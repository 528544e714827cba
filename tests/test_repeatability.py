"""What reruns, what does not, and what stays the same."""

import os
import shutil
import sys
from pathlib import Path

import pytest
from support import FIVE, ROOT, TINY, commit, drawn, edit, snakemake, tiny_project

from intswarm.experiment import batch
from intswarm.experiment.plan import plan_cells
from intswarm.experiment.protocol import load_protocol
from intswarm.experiment.store import read_trials
from intswarm.report.frames import read_csv
from intswarm.workflow.config import Config
from intswarm.workflow.project import Project
from intswarm.workflow.rules import Job


@pytest.fixture
def project(tmp_path, tiny_run):
    return shutil.copytree(tiny_run, tmp_path / "moved copy")


def test_one_core_gives_the_bytes_that_many_give(tmp_path, tiny_run):
    snakemake(tiny_project(tmp_path), cores=1)
    assert drawn(tmp_path) == drawn(tiny_run) != {}


def test_a_second_run_has_nothing_to_do_even_in_a_moved_folder(project):
    assert "Nothing to be done" in snakemake(project).stderr


@pytest.mark.slow
def test_an_edit_reruns_the_trials_that_depend_on_it_and_no_others(tmp_path):
    project = tiny_project(tmp_path)
    package = shutil.copytree(ROOT / "src/intswarm", project / "src/intswarm")
    environment = os.environ | {"PYTHONPATH": str(project / "src")}

    def rerun(*arguments):
        log = snakemake(project, *arguments, env=environment).stderr
        return {name for name in ("running PSO", "running DE", "drawing") if name in log}

    def counts():
        return list(read_trials(project / "results/trials/tiny2026/printed/PSO.parquet").trials["counted"])

    rerun()
    edit(package / "report/interval_plot.py", "s=8,", "s=14,")
    assert rerun() == {"drawing"}
    edit(project / "papers/tiny2026/protocol.yaml", "method: de", "method: de, scale: 0.6")
    assert rerun() == {"running DE", "drawing"}
    before = counts()
    # A helper in another file than the algorithm's, which numba's own cache would miss.
    edit(package / "algorithms/operators/velocity.py", "return inertia * v +", "return 0.8 * inertia * v +")
    assert rerun() == {"running PSO", "drawing"}
    assert counts() != before


def test_verify_passes_on_other_random_numbers_and_fails_on_a_changed_constriction_factor(project):
    commit(project, "tables")
    assert "agrees with the baseline" in snakemake(project, "verify", "--config", "seed=1").stdout
    edit(project / "papers/tiny2026/protocol.yaml", "constriction: 0.729", "constriction: 0.75")
    failure = snakemake(project, "verify", ok=False).stdout
    assert "PSO on sphere" in failure
    assert "DE on sphere" not in failure


@pytest.mark.slow
def test_without_git_a_changed_algorithm_fails_verify_even_after_its_tables_have_replaced_the_shipped_ones(project):
    assert "has no baseline" in snakemake(project, "verify", ok=False).stderr
    snakemake(project, "baseline")
    edit(project / "papers/tiny2026/protocol.yaml", "constriction: 0.729", "constriction: 0.75")
    snakemake(project, "tiny2026_verdicts")
    assert "PSO on sphere" in snakemake(project, "verify", "--config", "outdir=other", ok=False).stdout


@pytest.mark.parametrize("key", FIVE)
def test_the_baseline_is_the_committed_run(key):
    for name in ("verdicts", "samples"):
        baseline = read_csv(ROOT / "papers" / key / "baseline" / f"{name}.csv")
        assert baseline.equals(read_csv(ROOT / "tables" / key / f"{name}.csv")[baseline.columns])


def test_a_job_is_quoted_for_the_shell_of_its_platform(monkeypatch):
    job = Job(Project(Path("my papers"), Config(seed=1)))
    assert "'my papers'" in str(job)
    monkeypatch.setattr(sys, "platform", "win32")
    assert r'"my papers" {\"seed\":1,' in str(job)


def test_a_cluster_gives_the_local_results(tmp_path, tiny_run):
    submit = tmp_path / "submit.sh"
    submit.write_text('#!/bin/sh\nsh "$1" > /dev/null 2>&1 &\necho $!\n')
    submit.chmod(0o755)
    cluster = ["--executor", "cluster-generic", "--cluster-generic-submit-cmd", submit, "--jobs", 6]
    cluster += ["--seconds-between-status-checks", 1]
    # Snakemake does not quote Python's path in a job script, so it gets one without spaces.
    (tmp_path / "environment").symlink_to(sys.prefix)
    python = tmp_path / "environment" / Path(sys.executable).relative_to(sys.prefix)
    assert "Submitted job" in snakemake(tiny_project(tmp_path), *cluster, python=python).stderr
    assert drawn(tmp_path) == drawn(tiny_run) != {}


@pytest.mark.parametrize("library", ["numba", "numpy", "scipy"])
def test_another_version_of_a_numerical_library_changes_the_fingerprint(monkeypatch, library):
    protocol = load_protocol(TINY)
    cells = plan_cells(protocol, protocol.choices("printed"), "DE")
    before, installed = batch.Batch(cells, 1).fingerprint, batch.version
    monkeypatch.setattr(batch, "numerical_versions", batch.numerical_versions.__wrapped__)
    assert batch.Batch(cells, 1).fingerprint == before
    monkeypatch.setattr(batch, "version", lambda name: "0.0" if name == library else installed(name))
    assert batch.Batch(cells, 1).fingerprint != before
