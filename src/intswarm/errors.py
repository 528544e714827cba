"""Errors that are the input's fault, worded for the person who wrote the input."""

from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from pydantic import ValidationError


class InputError(ValueError):
    """A file, option or argument cannot be used. The message names it and says why."""


class AllocationError(InputError):
    """Compiled code tries to allocate memory. The message names the file and the line."""


def explain(error: "ValidationError") -> str:
    """Return one `key: cause` clause for each value that failed validation."""
    clauses = []
    for fault in error.errors():
        key = ".".join(str(part) for part in fault["loc"])
        cause = fault["msg"].removeprefix("Value error, ")
        if fault["type"] == "extra_forbidden":
            cause = "unknown key"
        elif fault["type"] != "missing" and not isinstance(fault["input"], dict):
            cause += f" (got {fault['input']!r})"
        clauses.append(f"{key}: {cause}" if key else cause)
    return "; ".join(clauses)
