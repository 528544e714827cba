"""Keeping the finished runs of a benchmark that stops early."""

import signal
import tempfile
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import NoReturn

from intswarm.benchmarking.result import BenchmarkResult
from intswarm.errors import InputError
from intswarm.terminal import say


def _interrupt(*_: object) -> NoReturn:
    raise KeyboardInterrupt("terminated")


@contextmanager
def terminating_like_ctrl_c() -> Iterator[None]:
    """Treat SIGTERM, which a cluster sends at its time limit, like Ctrl-C. A program's own handler stays in place."""
    if threading.current_thread() is not threading.main_thread() or signal.getsignal(signal.SIGTERM) != signal.SIG_DFL:
        yield
        return
    signal.signal(signal.SIGTERM, _interrupt)
    try:
        yield
    finally:
        signal.signal(signal.SIGTERM, signal.SIG_DFL)


def rescue(error: BaseException, result: BenchmarkResult, parent: Path | None) -> None:
    """Attach the finished runs to an exception, and save them in a new folder in case the process ends."""
    error.result = result  # type: ignore[attr-defined]
    if result.trials.empty:
        return
    finished = f"finished runs ({len(result.trials)})"
    try:
        folder = Path(tempfile.mkdtemp(prefix="intswarm-incomplete-", dir=parent))
        say(f"saving the {finished} in {folder}")  # first, since an impatient second Ctrl-C would hide the note
        result.save(folder)
    except (OSError, InputError) as failure:
        error.add_note(f"The {finished} are in this exception's `result`, but could not be saved: {failure}")
    else:
        error.add_note(f"The {finished} are saved in {folder}")
