"""Writing for the user: results on standard output, and notices on standard error."""

import io
import os
import sys
from collections.abc import Iterator
from contextlib import contextmanager

from intswarm.errors import InputError


def say(words: str) -> None:
    print(f"intswarm: {words}", file=sys.stderr, flush=True)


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
