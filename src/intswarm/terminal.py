"""Standard output, which may be a full disk or a closed pipe."""

import io
import os
import sys

from intswarm.errors import InputError


def show(text: str) -> None:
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
