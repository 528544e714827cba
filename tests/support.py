"""What several test files need."""

import shutil
import subprocess
import sys
from pathlib import Path

import numpy as np

from intswarm.engine.problem import Problem
from intswarm.engine.run import Limits
from intswarm.experiment import trial

ROOT = Path(__file__).parents[1]
PAPERS = sorted(path.parent.name for path in ROOT.glob("papers/*/protocol.yaml"))
TINY = Path(__file__).parent / "tiny2026"


def snakemake_command(*arguments, cores="all", python=sys.executable):
    return [python, "-m", "snakemake", "--cores", str(cores), *map(str, arguments)]


def snakemake(folder, *arguments, ok=True, env=None, **how):
    done = subprocess.run(
        snakemake_command(*arguments, **how), cwd=folder, text=True, capture_output=True, env=env, check=False
    )
    assert (done.returncode == 0) == ok, (done.stdout + done.stderr)[-3000:]
    return done


def tiny_project(folder):
    """The real workflow, with the tiny paper as its only one."""
    for name in ("workflow", "profiles"):
        shutil.copytree(ROOT / name, folder / name)
    for name in ("Snakefile", "config.yaml", "environment.yml"):
        shutil.copy(ROOT / name, folder)
    shutil.copytree(TINY, folder / "papers" / TINY.name)
    return folder


def edit(path, old, new):
    text = path.read_text("utf-8")
    assert old in text
    path.write_text(text.replace(old, new), "utf-8")


def solve(method, problem, seed=0, limits=None, **options):
    return trial.solve(method, problem, limits or Limits(evaluations=2000), np.random.default_rng(seed), options)


def recording(problem):
    """The same problem in plain Python, and the list of the points at which it gets called."""
    calls = []

    def function(x, params, g):
        calls.append(x.copy())
        return problem.function(x, params, g)

    return Problem(function, problem.variables, problem.constraints, problem.params), calls


def lattice(*ranges):
    """Every integer point of a box whose ranges include both ends."""
    axes = np.meshgrid(*(np.arange(low, high + 1.0) for low, high in ranges), indexing="ij")
    return np.stack(axes, axis=-1).reshape(-1, len(ranges))


def drawn(folder):
    """The bytes of every table, figure and page."""
    files = (file for name in ("tables", "figures", "report") for file in (folder / name).rglob("*.*"))
    return {file.relative_to(folder): file.read_bytes() for file in files}


def commit(folder, pathspec):
    """Make the folder a git repository with one commit."""
    identity = ["-c", "user.name=test", "-c", "user.email=test@example.invalid", "-c", "commit.gpgsign=false"]
    for words in (["init"], ["add", pathspec], ["commit", "--message", "Test"]):
        subprocess.run(["git", *identity, *words], cwd=folder, check=True, capture_output=True)
