"""What a job made, and from what. An output is current if its record has the present fingerprint and its bytes."""

import hashlib
import json
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cache
from pathlib import Path

from intswarm.files import write_text
from intswarm.sources import PACKAGE, files_in
from intswarm.workflow.project import Project


def digest(*parts: object) -> str:
    return hashlib.sha256(json.dumps(parts, sort_keys=True, default=str).encode()).hexdigest()[:16]


@cache
def _sha256(file: Path, *state: int) -> str:
    with file.open("rb") as opened:
        return hashlib.file_digest(opened, "sha256").hexdigest()


def checksum(path: Path) -> str:
    """SHA-256, or nothing for a file that is missing. Within one process, an untouched file is read once."""
    if path.is_dir():
        return digest({file.relative_to(path).as_posix(): checksum(file) for file in files_in(path)})
    try:
        found = path.stat()
        return _sha256(path, found.st_ino, found.st_ctime_ns, found.st_mtime_ns, found.st_size)
    except (FileNotFoundError, NotADirectoryError):
        return ""


@cache
def name_of(project: Project, file: Path) -> str:
    """A name that stays the same when the checkout, the outputs or the package move."""
    file = file.resolve()
    for folder, prefix in _places(project):
        if file.is_relative_to(folder):
            return prefix + file.relative_to(folder).as_posix()
    return file.as_posix()


@cache
def _places(project: Project) -> list[tuple[Path, str]]:
    """The innermost first."""
    places = [(PACKAGE, "src/intswarm/"), (project.layout.out.resolve(), ""), (project.root.resolve(), "")]
    return sorted(places, key=lambda place: -len(place[0].parts))


def checksums(project: Project, files: Iterable[Path]) -> dict[str, str]:
    return {name_of(project, file): checksum(file) for file in files}


@dataclass(frozen=True)
class Record:
    file: Path
    fingerprint: str  # of all that decides the outputs
    outputs: dict[str, str]  # their checksums, by name

    def _stored_outputs(self) -> dict[str, str] | None:
        """None unless the stored record has this fingerprint."""
        try:
            stored = json.loads(self.file.read_bytes())
            return dict(stored["outputs"]) if stored["fingerprint"] == self.fingerprint else None
        except (OSError, ValueError, KeyError, TypeError):
            return None

    def is_current(self) -> bool:
        return self._stored_outputs() == self.outputs

    def altered(self) -> list[str]:
        """Outputs that something else has changed since they were made from the present inputs."""
        stored = self._stored_outputs() or {}
        return [name for name, found in self.outputs.items() if found and stored.get(name, found) != found]

    def write(self) -> None:
        record = {"fingerprint": self.fingerprint, "outputs": self.outputs}
        write_text(self.file, json.dumps(record, indent=1, sort_keys=True) + "\n")
