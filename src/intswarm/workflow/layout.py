"""Where every output goes."""

import re
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING, Self

from intswarm.errors import InputError
from intswarm.experiment.protocol import Exhibit
from intswarm.files import write_text
from intswarm.workflow.config import Config

if TYPE_CHECKING:
    import pandas as pd

QUICK_NOTICE = "QUICK RUN: too few trials to say anything about the paper."
STUDY_TABLES = ("sensitivity", "claims", "held_out")


def slug(name: str) -> str:
    return re.sub(r"[^\w+-]", "_", name)


@dataclass(frozen=True)
class Layout:
    out: Path
    quick: bool

    @classmethod
    def of(cls, config: Config) -> Self:
        if config.outdir and re.search(r"[{}]", config.outdir):
            raise InputError(f"outdir: {config.outdir!r} has a brace, which Snakemake would take for a wildcard")
        return cls(Path(config.outdir or ("results/quick" if config.quick else ".")).expanduser(), config.quick)

    @property
    def tables(self) -> Path:
        return self.out / "tables"

    @property
    def figures(self) -> Path:
        return self.out / "figures"

    @property
    def results(self) -> Path:
        return self.out / "results"

    @property
    def report(self) -> Path:
        return self.out / "report"

    @property
    def gallery(self) -> Path:
        return self.figures / "README.md"

    @property
    def records(self) -> Path:
        return self.results / "records"

    @property
    def provenance(self) -> Path:
        return self.results / "provenance.json"

    @property
    def written(self) -> Path:
        """The list of the files that runs wrote here. It stands beside `results/`, which users delete to start anew."""
        return self.out / ".intswarm-written.json"

    @property
    def archive(self) -> Path:
        return self.results / "intswarm-archive.tar.gz"

    @property
    def quick_marker(self) -> Path:
        return self.out / "QUICK_RUN.txt"

    def trials(self, paper: str, reading: str, algorithm: str) -> Path:
        return self.results / "trials" / paper / reading / f"{slug(algorithm)}.parquet"

    def paper_readme(self, paper: str) -> Path:
        return self.out / "papers" / paper / "README.md"

    def caption(self, paper: str, exhibit: str) -> Path:
        """Return the file of a caption for `snakemake --report`."""
        return self.results / "captions" / paper / f"{exhibit}.rst"

    def log(self, name: str) -> Path:
        return self.results / "logs" / f"{name}.log"

    def check_is_safe(self) -> None:
        """Refuse to let a quick run and a full one share a folder, so neither can overwrite or pass for the other."""
        if self.out.is_file():
            raise InputError(f"outdir: {self.out} is a file")
        if self.quick_marker.exists() and not self.quick:
            raise InputError(f"outdir: {self.out.resolve()} holds a quick run; give a full run another outdir")
        used = any(path.exists() for path in (self.tables, self.figures, self.results / "trials"))
        if self.quick and used and not self.quick_marker.exists():
            raise InputError(f"outdir: {self.out.resolve()} holds real outputs; give a quick run another outdir")

    @property
    def notice(self) -> str:
        return QUICK_NOTICE if self.quick else ""

    def caption_text(self, exhibit: Exhibit) -> str:
        return f"{self.notice} {exhibit.label}. {exhibit.caption}".strip()

    def marked(self, frame: "pd.DataFrame", column: str) -> "pd.DataFrame":
        """Return the frame, with "(quick run)" added to this column of every row if the run is a quick one."""
        if not self.quick:
            return frame
        return frame.assign(**{column: [f"{text} (quick run)".strip() for text in frame[column]]})

    def prepare(self) -> None:
        """Sweep up after a run that was killed in mid-write, and mark a quick run's folder."""
        results = (self.results / name for name in ("trials", "usage", "records"))
        for folder in (self.tables, self.figures, self.report, *results):
            for scratch in folder.rglob(".*.partial"):
                scratch.unlink()
        if self.quick and not self.quick_marker.exists():
            write_text(self.quick_marker, QUICK_NOTICE + "\n")
