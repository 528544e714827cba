import shutil

import pytest
from example_support import write_example
from hypothesis import settings
from support import RELEASED, ROOT, TINY, snakemake, tiny_project

settings.register_profile("seeded", derandomize=True, deadline=None, max_examples=40, database=None)
settings.load_profile("seeded")

SLOW_FIXTURES = {"quick_run", "tiny_run", "hostile", "interpreted"}
# The algorithm that a file's tests compile where they have no `method` parameter.
ALGORITHM_OF_FILE = {"minimize": "auto", "minimize_interface": "auto", "engine": "pso", "steps": "pso", "rerun": "pso"}
ALGORITHM_OF_FILE |= dict.fromkeys(["benchmark", "benchmark_result", "load_trials"], "pso")
# The tiny paper runs both PSO and DE.
SHARES_CODE_WITH = {"bb": "barebones", "bbexp": "barebones", "de": "pso", "released_run": "pso", "shared_cells": "upso"}


def group_of(item):
    """Tests of one group go to one worker, so that no two build the same run or compile the same algorithm."""
    parameters = item.callspec.params if hasattr(item, "callspec") else {}
    runs = (SLOW_FIXTURES | {"released_run"}) & {*item.fixturenames, f"{parameters.get('outputs')}_run"}
    file = item.path.stem.removeprefix("test_")
    group = min(runs) if runs else str(parameters.get("method", ALGORITHM_OF_FILE.get(file, file)))
    return SHARES_CODE_WITH.get(group, group)


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    for item in items:
        item.add_marker(pytest.mark.xdist_group(group := group_of(item)))
        if group in SLOW_FIXTURES:
            item.add_marker(pytest.mark.slow)


@pytest.fixture(autouse=True)
def every_flag_that_judge_prints_works(request, monkeypatch):
    """A property of all the tests of `judge`: whenever it refuses or warns, each flag that it offers is tried."""
    if request.path.stem.startswith("test_judge"):
        from advice_support import judge_and_follow_advice

        for module in ("command", "judge"):
            monkeypatch.setattr(f"intswarm.judging.{module}.judge_files", judge_and_follow_advice)


@pytest.fixture(scope="session")
def quick_run(tmp_path_factory):
    """The output folder of one quick run of the real workflow. Tests read it, and leave it as it is."""
    work = tmp_path_factory.mktemp("a quick run")
    done = snakemake(work, "--snakefile", ROOT / "Snakefile", "--config", "quick=True", f"outdir={work / 'out put'}")
    (work / "stdout.txt").write_text(done.stderr + done.stdout)
    return work / "out put"


@pytest.fixture(params=["quick", "committed"])
def outputs(request):
    return request.getfixturevalue("quick_run") if request.param == "quick" else ROOT


@pytest.fixture
def paper(tmp_path):
    """The folder of the manual's worked example."""
    return write_example(tmp_path)


@pytest.fixture
def tiny_paper(tmp_path):
    return shutil.copytree(TINY, tmp_path / TINY.name)


@pytest.fixture(scope="session")
def tiny_run(tmp_path_factory):
    """A project with the tiny paper alone, after a full run. Tests copy it."""
    project = tiny_project(tmp_path_factory.mktemp("tiny"))
    snakemake(project)
    return project


@pytest.fixture(scope="session")
def released_run(tmp_path_factory):
    """A project with the tiny paper of the release alone, after a full run."""
    project = tiny_project(tmp_path_factory.mktemp("released"), RELEASED / "tiny2026")
    snakemake(project)
    return project
