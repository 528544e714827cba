import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
from support import PAPERS, ROOT, commit

import intswarm
from intswarm.cli import main, snakemake_arguments


def test_version_and_list(capsys):
    with pytest.raises(SystemExit):
        main(["--version"])
    assert capsys.readouterr().out == f"intswarm {intswarm.__version__}\n"
    assert main(["list"]) == 0
    listing = capsys.readouterr().out
    assert all(name in listing for name in [*PAPERS, "rpsodinlip"])


def test_an_unknown_paper_is_named(capsys):
    assert main(["reproduce", "omran2008"]) == 2
    assert "unknown paper 'omran2008'" in capsys.readouterr().err


def test_papers_become_targets_and_the_rest_goes_to_snakemake():
    words = snakemake_arguments(["--cores", "all", "--config", "seed=7", "Omran2007"], Path("out"))
    assert words[0] == "omran2007"
    assert words[-5:] == ["--cores", "all", "--config", "outdir=.", "seed=7"]


def test_the_value_of_an_option_is_no_target():
    words = snakemake_arguments(["--omit-from", "sun2019", "--until", "verify"], Path("out"))
    assert words[0] == "--snakefile"
    assert words[-6:-2] == ["--omit-from", "sun2019", "--until", "verify"]


def snapshot(folder):
    return {file: file.stat().st_mtime_ns for file in folder.rglob("*")}


@pytest.fixture
def site(tmp_path_factory):
    """The same path for every installation. With the same file times too, they share their machine code."""
    folder = tmp_path_factory.mktemp("site", numbered=False)
    yield folder
    for path in folder.rglob("*"):
        path.chmod(0o755)
    shutil.rmtree(folder)


@pytest.mark.parametrize("source", ["wheel", "git"])
def test_a_read_only_installation_outside_the_checkout_reproduces_a_paper(tmp_path, quick_run, site, source):
    copy = tmp_path / "copy"
    shutil.copytree(ROOT, copy, ignore=shutil.ignore_patterns(".*", "results", "figures", "__pycache__"))
    for folder in ("notebooks", "papers/omran2007"):
        (copy / folder / ".ipynb_checkpoints").mkdir()
        (copy / folder / ".ipynb_checkpoints/draft.ipynb").touch()
    pip, offline = [sys.executable, "-m", "pip", "--quiet"], ["--no-deps", "--no-build-isolation", "--no-index"]
    if source == "wheel":
        subprocess.run([*pip, "wheel", *offline, "--wheel-dir", tmp_path, copy], check=True)
        requirement = next(tmp_path.glob("*.whl"))
    else:
        commit(copy, ".")
        requirement = f"git+{copy.as_uri()}"
    subprocess.run([*pip, "install", *offline, "--target", site, requirement], check=True)
    shutil.rmtree(copy)
    for path in site.rglob("*"):
        os.utime(path, (1e9, 1e9))
        path.chmod(0o555)
    before = snapshot(site)  # root may write anyway, so it is also checked that nothing did

    environment = os.environ | {"PYTHONPATH": str(site), "PYTHONDONTWRITEBYTECODE": "1"}
    command = [site / "bin/intswarm", "reproduce", "omran2007", "--outdir", "my out", "--config", "quick=True"]
    done = subprocess.run(command, cwd=tmp_path, env=environment, text=True, capture_output=True, check=False)
    assert done.returncode == 0, done.stderr[-3000:]
    verdicts = "tables/omran2007/verdicts.csv"
    assert (tmp_path / "my out" / verdicts).read_bytes() == (quick_run / verdicts).read_bytes()
    command = [site / "bin/intswarm", "rerun", "omran2007", "F4", "DE", "size=20"]
    assert b"size is 20 instead of 50" in subprocess.check_output(command, cwd=tmp_path, env=environment)
    (tmp_path / "mine.py").write_text("def search(problem, rng): problem([2, -1])")
    command = [site / "bin/intswarm", "benchmark", "mine.py:search", "omran2007", "--problems", "F4", "--runs", "2"]
    subprocess.run(command, cwd=tmp_path, env=environment, check=True, capture_output=True)
    assert "This reimplementation reproduces" in (tmp_path / "intswarm-benchmark/protocol.txt").read_text("utf-8")
    assert {file.name for file in site.glob("intswarm/_project/tables/**/*.*")} == {"scores.csv"}
    assert {file.name for file in site.rglob("*.ipynb")} == {file.name for file in ROOT.glob("notebooks/*.ipynb")}
    assert (site / "intswarm/py.typed").exists()
    assert (site / "intswarm/_project/Snakefile").exists()
    assert snapshot(site) == before
