"""Writing for the user: results on standard output, and notices on standard error."""

import io
import os
import sys
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from typing import Any

from intswarm.errors import InputError


def say(words: str) -> None:
    print(f"intswarm: {words}", file=sys.stderr, flush=True)


def aligned(rows: Sequence[Sequence[str]]) -> str:
    """Return rows of text as lines, with each column flush left."""
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    return "\n".join("   ".join(map(str.ljust, row, widths)).rstrip() for row in rows)


def progress_bar(total: int, title: str, *, unit: str = "run", quiet_at_first: bool = False) -> Any:
    """Return a progress bar on standard error. With `quiet_at_first`, it appears only after two seconds."""
    from tqdm import tqdm

    is_watched = "ipykernel" in sys.modules or (sys.stderr is not None and sys.stderr.isatty())
    interval = 0.2 if is_watched else 10  # seconds; a log file needs few updates
    delay = 2 if quiet_at_first else 0
    return tqdm(total=total, desc=title, unit=unit, delay=delay, smoothing=0, miniters=1, mininterval=interval)


@contextmanager
def refusing() -> Iterator[None]:
    """End the process with one line if the block raises an `InputError`."""
    try:
        yield
    except InputError as error:
        sys.exit(f"intswarm: {error}")


def show(text: str) -> None:
    """Write to standard output, which may be a full disk or a closed pipe."""
    if sys.stdout is None:
        raise InputError("cannot write to standard output (it is closed)")
    try:
        if isinstance(sys.stdout, io.TextIOWrapper):
            sys.stdout.reconfigure(encoding="utf-8")
        sys.stdout.write(text)
        sys.stdout.flush()
    except OSError as error:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())  # or Python would try again at its exit
        raise InputError(f"cannot write to standard output ({error.strerror})") from error
