"""What a job made, and from what. An output is current if its record has the present fingerprint and its bytes."""

import hashlib
import json
import stat
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any

from intswarm.experiment.batch import Batch
from intswarm.files import write_text
from intswarm.sources import PACKAGE, files_in
from intswarm.workflow.code import step_file
from intswarm.workflow.layout import slug
from intswarm.workflow.project import Project


def digest(*parts: object) -> str:
    return hashlib.sha256(json.dumps(parts, sort_keys=True, default=str).encode()).hexdigest()[:16]


@cache
def _sha256(file: Path, *state: int) -> str:
    with file.open("rb") as opened:
        return hashlib.file_digest(opened, "sha256").hexdigest()


def checksum(path: Path) -> str:
    """Return the SHA-256, or "" for a missing file. Within one process, an untouched file is read only once."""
    try:
        found = path.stat()
        if stat.S_ISDIR(found.st_mode):
            return digest({file.relative_to(path).as_posix(): checksum(file) for file in files_in(path)})
        return _sha256(path, found.st_ino, found.st_ctime_ns, found.st_mtime_ns, found.st_size)
    except (FileNotFoundError, NotADirectoryError):
        return ""


@cache
def name_of(project: Project, file: Path) -> str:
    """Return a name for a file that stays the same when the checkout, the outputs or the package move."""
    return _name_of_folder(project, file.parent) + file.name


@cache
def _name_of_folder(project: Project, folder: Path) -> str:
    folder = folder.resolve()
    places = [(PACKAGE, "src/intswarm/"), (project.layout.out.resolve(), ""), (project.root.resolve(), "")]
    innermost_first = sorted(places, key=lambda place: -len(place[0].parts))
    for place, prefix in innermost_first:
        if folder.is_relative_to(place):
            return prefix + "".join(f"{part}/" for part in folder.relative_to(place).parts)
    return f"{folder.as_posix()}/"


def checksums(project: Project, files: Iterable[Path]) -> dict[str, str]:
    return {name_of(project, file): checksum(file) for file in files}


def fingerprint_of(step: str, batch: Batch) -> str:
    """Return the fingerprint of a job of trials. The step's imports stay out, since they only plan the batch."""
    return digest(batch.fingerprint, checksum(step_file(step)))


def record_file(project: Project, output: Path) -> Path:
    """Return the usual place for the record of the job that has this first output."""
    return project.layout.records / f"{slug(name_of(project, output))}.json"


@dataclass(frozen=True)
class Record:
    file: Path
    fingerprint: str  # of the inputs
    outputs: dict[str, str]  # their checksums, by name
    package_code: str = ""  # a digest of the package's code, for a job whose fingerprint leaves that out

    def _stored(self) -> dict[str, Any]:
        """Return the record on disk if it has this fingerprint, and otherwise nothing."""
        try:
            stored = json.loads(self.file.read_bytes())
            return stored | {"outputs": dict(stored["outputs"])} if stored["fingerprint"] == self.fingerprint else {}
        except (OSError, ValueError, KeyError, TypeError):
            return {}

    def matches_inputs(self) -> bool:
        """Say whether the outputs were made from the present inputs, by whichever version of the package's code."""
        return self._stored().get("outputs") == self.outputs

    def is_current(self) -> bool:
        stored = self._stored()
        return stored.get("outputs") == self.outputs and stored.get("package_code", "") == self.package_code

    def altered(self) -> list[str]:
        """Return the outputs that something else has changed since they were made from the present inputs."""
        stored = self._stored().get("outputs", {})
        return [name for name, found in self.outputs.items() if found and stored.get(name, found) != found]

    def write(self) -> None:
        record = {"fingerprint": self.fingerprint, "outputs": self.outputs}
        if self.package_code:
            record["package_code"] = self.package_code
        write_text(self.file, json.dumps(record, indent=1, sort_keys=True) + "\n")
