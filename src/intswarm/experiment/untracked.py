"""Warns when a paper's own code reads a file whose edits would rerun no trial."""

import os
import site
import sys
import sysconfig
from collections.abc import Collection, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from functools import cache
from importlib.util import source_from_cache
from pathlib import Path
from traceback import walk_stack
from typing import Any

from intswarm.imports import DECLARATION
from intswarm.sources import is_in_package
from intswarm.terminal import say

_TRACKED: ContextVar[Collection[Path]] = ContextVar("tracked", default=())


@cache
def is_library(file: str | None) -> bool:
    """Say whether a file is part of Python, of an installed library or of this package."""
    if file is None:
        return False
    path = Path(file).resolve()
    folders = [sysconfig.get_path("stdlib"), *site.getsitepackages(), site.getusersitepackages()]
    return is_in_package(path) or any(path.is_relative_to(Path(folder).resolve()) for folder in folders)


def _reader(tracked: Collection[Path]) -> str | None:
    """Return the paper's file that is opening a file, or None if a library is opening one for its own purposes."""
    for frame, _ in walk_stack(sys._getframe(2)):
        file = Path(frame.f_code.co_filename)
        if file in tracked:
            return file.name
        if frame.f_code.co_name == "<module>" or is_in_package(file):
            break
    return None


@cache
def _warn_once(reader: str, file: Path) -> None:
    say(
        f"{reader} reads {file}, but an edit to that file would rerun no trial. List the file in {reader}, as in"
        f' {DECLARATION} = ["path/from/this/folder"].'
    )


def _on_event(event: str, arguments: tuple[Any, ...]) -> None:
    if event != "open" or not (tracked := _TRACKED.get()):
        return
    name, _, flags = arguments
    if isinstance(name, int) or flags & os.O_WRONLY or (reader := _reader(tracked)) is None:
        return
    file = Path(os.fsdecode(name))
    if file.parent.name == "__pycache__":
        file = Path(source_from_cache(file))
    if file.is_file() and not is_library(str(file)) and file.resolve() not in map(Path.resolve, tracked):
        _warn_once(reader, file.resolve())


@cache
def _listen() -> None:
    """Install the audit hook once, since Python cannot remove one."""
    sys.addaudithook(_on_event)


@contextmanager
def warning_of_untracked(tracked: Collection[Path]) -> Iterator[None]:
    """Within this block, warn about each file that the tracked code opens and that is not tracked itself."""
    _listen()
    token = _TRACKED.set(tracked)
    try:
        yield
    finally:
        _TRACKED.reset(token)
