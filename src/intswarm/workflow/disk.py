"""One line, in place of a traceback, for a disk that is full or a folder that cannot be written."""

import errno
import logging
import os
import shutil
from pathlib import Path
from typing import Any

from intswarm.terminal import say

LEAST_FREE = 2**20  # bytes; with fewer left, a job may have been unable to write even its log
_FULL = "Free some space and run it again; finished jobs are kept"
_READ_ONLY = "Change its permissions, or add `--directory` with a folder that you can write to"
_ADVICE = {errno.ENOSPC: _FULL, errno.EDQUOT: _FULL, errno.EROFS: _READ_ONLY, errno.EACCES: _READ_ONLY}


def disk_fault(error: BaseException | None) -> str | None:
    """Return what to tell the user if the disk caused this error or one that led to it, and otherwise None."""
    if error is None:
        return None
    if isinstance(error, OSError) and error.errno in _ADVICE:
        place = f"{Path(error.filename).absolute()}: " if isinstance(error.filename, str | Path) else ""
        return f"{place}{os.strerror(error.errno)}. {_ADVICE[error.errno]}"
    return disk_fault(error.__cause__ or error.__context__)


def say_if_full(folder: Path) -> None:
    if folder.exists() and shutil.disk_usage(folder).free < LEAST_FREE:
        say(f"the disk of {folder.resolve()} is full. {_FULL}")


def shorten_disk_errors() -> None:
    """Make Snakemake print one line for such an error.

    The default profile calls this, because Snakemake writes to the working directory before it reads a Snakefile.
    """
    from snakemake.api import SnakemakeApi  # not at the top, since jobs do without Snakemake

    from intswarm.workflow.internals import replace, require

    usual = require(SnakemakeApi, "print_exception")

    def print_exception(api: Any, error: Exception) -> None:
        if words := disk_fault(error):
            say(words)
        else:
            usual(api, error)

    replace(SnakemakeApi, "print_exception", print_exception)
    logging.raiseExceptions = False  # or each line that its log cannot take gets a traceback
