"""The committed outputs, which a run in the checkout has just written over."""

import io
import subprocess
from pathlib import Path

import pandas as pd

from intswarm.errors import InputError
from intswarm.report.frames import read_csv
from intswarm.workflow.project import Project


def git(root: Path, *arguments: str) -> str | None:
    if not (root / ".git").exists():  # an archive or an installed package, perhaps inside someone else's repository
        return None
    try:
        done = subprocess.run(["git", *arguments], cwd=root, encoding="utf-8", capture_output=True, check=True)
    except (OSError, subprocess.CalledProcessError):
        return None
    return done.stdout.strip()


def committed_table(project: Project, key: str, name: str) -> pd.DataFrame:
    file = f"tables/{key}/{name}.csv"
    if text := git(project.root, "show", f"HEAD:{file}"):
        return read_csv(io.StringIO(text))
    if project.is_in_place or not (project.root / file).exists():
        raise InputError(
            f"{file}: git has no copy to compare with. Keep the shipped one, and verify with another outdir"
        )
    return read_csv(project.root / file)
