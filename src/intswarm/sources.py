"""Which source files a module depends on, and whether they are still what this process loaded.

Neither numba's cache nor Snakemake notices an edit to an imported module, so both are keyed on these files.
"""

import hashlib
import re
from collections.abc import Collection, Iterable, Iterator
from functools import cache
from pathlib import Path

PACKAGE = Path(__file__).resolve().parent
# The workflow and the papers. A wheel carries them inside the package; an editable install finds them in the checkout.
ROOT = PACKAGE / "_project" if (PACKAGE / "_project").is_dir() else PACKAGE.parents[1]
_FOLDERS = ("papers", "studies")  # of a checkout, whose files import each other as `papers.<key>.<name>`
_FROM_IMPORT = re.compile(r"^[ \t]*from +([\w.]+) +import *(\([^)]*\)|(?:.*\\\n)*.*)", re.MULTILINE)
_IMPORT = re.compile(r"^[ \t]*import +(.*)", re.MULTILINE)
_DATA = re.compile(r'Path\(__file__\)\.with_name\("([^"]+)"\)')
# A paper that imports one of these can ask it for any problem or algorithm by name, which no import shows.
_FIND_BY_NAME = {
    "intswarm.problems": ("problems",),
    "intswarm.experiment.trial": ("problems", "algorithms", "comparators", "optimize"),
}


def state_of(file: Path) -> tuple[int, ...]:
    """Unlike the time of modification, that of change cannot be set back."""
    try:
        found = file.stat()
    except OSError:
        return ()
    return found.st_ctime_ns, found.st_mtime_ns, found.st_size


_FIRST_SEEN = {file: state_of(file) for file in PACKAGE.rglob("*.py")}  # before any of them is imported


def edited(files: Iterable[Path]) -> list[Path]:
    """Those that were written to since the package was imported or, outside it, since this was first asked."""
    return [file for file in files if _FIRST_SEEN.setdefault(file, state := state_of(file)) != state]


def files_in(*paths: Path) -> list[Path]:
    """These files, and those under these folders, without hidden ones, backups and bytecode."""
    found = []
    for path in paths:
        if path.is_dir():
            inside = sorted(path.iterdir())
            found += files_in(*(one for one in inside if not re.search(r"^[.#]|^__pycache__$|~$", one.name)))
        elif path.is_file():
            found.append(path)
    return found


def _file_at(stem: Path) -> Path:
    return stem / "__init__.py" if stem.is_dir() else stem.with_suffix(".py")


@cache
def module_file(module: str) -> Path:
    return _file_at(PACKAGE.joinpath(*module.split(".")[1:]))


def _stem(module: str, importer: Path) -> Path | None:
    """Where a module lies, without its suffix, if it is one of ours."""
    top, *rest = module.lstrip(".").split(".")
    if dots := len(module) - len(module.lstrip(".")):
        return importer.parents[dots - 1].joinpath(top, *rest)
    if top == "intswarm":
        return PACKAGE.joinpath(*rest)
    if top not in _FOLDERS:
        return None
    return next((folder.parent.joinpath(top, *rest) for folder in importer.parents if folder.name in _FOLDERS), None)


def _named_in(file: Path) -> Iterator[Path]:
    text = file.read_text(encoding="utf-8-sig", errors="replace")
    for module in re.findall(r"[\w.]+", " ".join(_IMPORT.findall(text))):
        if stem := _stem(module, file):
            yield _file_at(stem)
    for module, names in _FROM_IMPORT.findall(text):
        if stem := _stem(module, file):
            for name in re.findall(r"\w+|\*", names) if stem.is_dir() else [""]:
                # `Run` must not match run.py where the file system ignores case.
                is_submodule = name.islower() and _file_at(stem / name).is_file()
                yield _file_at(stem / name if is_submodule else stem)
    yield from files_in(*map(file.with_name, _DATA.findall(text)))


@cache
def _read_by(file: Path) -> set[Path]:
    """A module that does not exist is left out. The job then fails with Python's own error, which names it."""
    return {found for found in _named_in(file) if found.is_file()} if file.suffix == ".py" else set()


@cache
def source_files(*roots: str | Path) -> tuple[Path, ...]:
    """The given modules or files, the modules of ours that they import, directly or not, and the data beside those."""
    pending = [root if isinstance(root, Path) else module_file(root) for root in roots]
    seen: set[Path] = set()
    while pending:
        if (file := pending.pop()) not in seen:
            seen.add(file)
            pending.extend(_read_by(file))
    return tuple(sorted(seen))


def found_by_name(imported: Collection[Path]) -> list[Path]:
    """What a paper's code can reach beyond the files that it imports."""
    folders = [folder for module, named in _FIND_BY_NAME.items() if module_file(module) in imported for folder in named]
    return files_in(*(PACKAGE / folder for folder in folders))


@cache
def _content_digest(file: Path) -> bytes:
    return hashlib.sha256(file.name.encode() + file.read_bytes().replace(b"\r\n", b"\n")).digest()


@cache
def source_digest(*roots: str | Path) -> str:
    """A digest of `source_files` that does not depend on where they lie or on their line endings."""
    return hashlib.sha256(b"".join(sorted(map(_content_digest, source_files(*roots))))).hexdigest()[:16]
