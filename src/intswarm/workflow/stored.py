"""`load_trials`, which reads all the trials that the workflow has stored for a paper."""

import warnings
from contextlib import suppress
from pathlib import Path

import pandas as pd

from intswarm.errors import InputError
from intswarm.experiment.changes import matching
from intswarm.experiment.protocol import READINGS
from intswarm.experiment.store import read_trials
from intswarm.sources import ROOT, files_in
from intswarm.workflow.config import Config
from intswarm.workflow.layout import QUICK_NOTICE, Layout
from intswarm.workflow.project import Paper


def _stored_files(folder: Path, reading: str) -> dict[str, Path]:
    return {file.name: file for file in files_in(folder / reading) if file.suffix == ".parquet"}


def _trials_folder(layout: Layout, paper: Path | str) -> Path:
    parent = layout.results / "trials"
    stored = [folder.name for folder in sorted(parent.glob("*")) if any(_stored_files(folder, r) for r in READINGS)]
    name = Path(paper).expanduser().resolve().name if Path(paper).name in ("", "..") else Path(paper).name
    if (key := matching(name, stored)) is None:
        found = f"It has those of {', '.join(stored)}" if stored else "`outdir` must be the folder that holds results/"
        raise InputError(
            f"{layout.out.resolve()} has no trials of {name}. {found}. To make the trials, run the workflow or"
            " `intswarm reproduce`"
        )
    return parent / key


def _planned_files(folders: list[Path], config: Config) -> set[Path] | None:
    """Return the files that the workflow would store for the first usable paper in these folders, or else None."""
    for folder in folders:
        if (folder / "protocol.yaml").is_file():
            with suppress(InputError):  # stored trials must open even if the paper's code no longer loads
                return set(Paper(folder, config).trials_files())
    return None


def load_trials(paper: Path | str, outdir: Path | str = ".") -> pd.DataFrame:
    """Return all of a paper's stored trials in one data frame, with the configuration in the column `reading`.

    `paper` is a paper's key or folder, and `outdir` is the folder that holds the workflow's `results/`. Trials that
    both configurations share are stored once, but appear here under both, so select one `reading` before you compute a
    statistic. The trials of explanatory experiments are left out.

    The function warns if the trials come from a quick run, if they have different seeds, or if a file is missing.
    """
    config = Config(seed=0, outdir=str(outdir))  # any seed will do
    layout = Layout.of(config)
    folder = _trials_folder(layout, paper)
    printed, reconstructed = (_stored_files(folder, reading) for reading in READINGS)
    found = {*printed.values(), *reconstructed.values()}
    homes = [Path(paper).expanduser(), layout.out / "papers" / folder.name, ROOT / "papers" / folder.name]
    planned = _planned_files(homes, config) or found
    # A printed file serves both readings, unless the workflow has yet to make its reconstructed counterpart.
    shared = {name: file for name, file in printed.items() if folder / READINGS[1] / name not in planned}
    stored = {file: read_trials(file) for file in found}
    if planned != found:
        files = ", ".join(str(file.relative_to(folder)) for file in sorted(planned ^ found))
        warnings.warn(f"{folder} does not match the paper's protocol. Missing or left over: {files}", stacklevel=2)
    if len({file.header["seed"] for file in stored.values()}) > 1:
        warnings.warn(f"{folder} has trials of different seeds. Run the workflow to its end", stacklevel=2)
    if layout.quick_marker.exists():
        warnings.warn(QUICK_NOTICE, stacklevel=2)
    frames = [
        stored[file].trials.assign(reading=reading)
        for reading, files_by_name in zip(READINGS, (printed, shared | reconstructed), strict=True)
        for _, file in sorted(files_by_name.items())
    ]
    return pd.concat(frames, ignore_index=True)
