"""The results that `verify` compares a run with. No ordinary run writes them."""

import io
import subprocess
from pathlib import Path

import pandas as pd

from intswarm.errors import InputError
from intswarm.report.frames import read_csv
from intswarm.workflow.project import Paper, Project


def git(root: Path, *arguments: str) -> str | None:
    if not (root / ".git").exists():  # an archive or an installed package, perhaps inside someone else's repository
        return None
    try:
        done = subprocess.run(["git", *arguments], cwd=root, encoding="utf-8", capture_output=True, check=True)
    except (OSError, subprocess.CalledProcessError):
        return None
    return done.stdout.strip()


def baseline_file(paper: Paper, name: str) -> Path:
    return paper.folder / "baseline" / f"{name}.csv"


def baseline_table(project: Project, key: str, name: str) -> pd.DataFrame:
    """Read a table of a paper's baseline, or else the one in git. Files that a run may have replaced are never used."""
    if (file := baseline_file(project.papers[key], name)).exists():
        return read_csv(file)
    if text := git(project.root, "show", f"HEAD:tables/{key}/{name}.csv"):
        return read_csv(io.StringIO(text))
    raise InputError(f"verify: {key} has no baseline to compare with. The target `baseline` makes one from this run")
