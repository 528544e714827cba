import pytest
from hypothesis import settings
from support import ROOT, snakemake, tiny_project

settings.register_profile("seeded", derandomize=True, deadline=None, max_examples=40, database=None)
settings.load_profile("seeded")


@pytest.fixture(scope="session")
def quick_run(tmp_path_factory):
    """The output folder of one quick run of the real workflow. Tests read it, and leave it as it is."""
    work = tmp_path_factory.mktemp("a quick run")
    done = snakemake(work, "--snakefile", ROOT / "Snakefile", "--config", "quick=True", f"outdir={work / 'out put'}")
    (work / "stdout.txt").write_text(done.stdout)
    return work / "out put"


@pytest.fixture(params=["quick", "committed"])
def outputs(request):
    return request.getfixturevalue("quick_run") if request.param == "quick" else ROOT


@pytest.fixture(scope="session")
def tiny_run(tmp_path_factory):
    """A project with the tiny paper alone, after a full run. Tests copy it."""
    project = tiny_project(tmp_path_factory.mktemp("tiny"))
    snakemake(project)
    return project
