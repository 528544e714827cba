"""Short compilation errors: one sentence that names the failing line and the cause, instead of numba's long report."""

import linecache
import traceback
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import Any

import numba
from numba.core.errors import NumbaError
from numba.core.targetconfig import ConfigStack

from intswarm.errors import AllocationError

_FAILED: list[tuple[Any, tuple[Any, ...], int]] = []  # functions, with types and a line; numba's lock guards it


def _line_of(error: NumbaError, function: Callable[..., Any]) -> int:
    """Return the number of the line in the function's file at which compilation failed.

    A typing error carries its location. A lowering error leaves the location on the stack, in the lowerer's `loc`.
    """
    holders = [error, *(frame.f_locals.get("self") for frame, _ in traceback.walk_tb(error.__traceback__))]
    places: Iterator[Any] = (getattr(holder, "loc", None) for holder in holders)
    code = function.__code__
    return next((at.line for at in places if getattr(at, "filename", "") == code.co_filename), code.co_firstlineno)


def _quoted(function: Callable[..., Any], line: int) -> str:
    file = function.__code__.co_filename
    return f"{file}, line {line}: `{linecache.getline(file, line).strip()}`"


def _other_fault(function: Callable[..., Any], types: tuple[Any, ...]) -> str:
    """Describe why the function cannot be compiled, or return "" if numba compiles it once allocation is allowed."""
    code = function.__code__
    objects = [name for name, kind in zip(code.co_varnames, types, strict=False) if kind == numba.types.pyobject]
    if objects:
        advice = "which compiled code cannot read. Pass options as `options.record`."
        return f"{code.co_filename}: {function.__name__} gets a Python object as `{objects[0]}`, {advice}"
    try:
        numba.njit(function).compile(types)
    except NumbaError as error:
        cause = "".join(str(error).splitlines()[1:2])  # the first line names numba's pass
        return f"{_quoted(function, _line_of(error, function))} cannot be compiled: {cause}"
    return ""


@contextmanager
def naming_the_line(function: Callable[..., Any], argument_types: Any) -> Iterator[None]:
    """Make a compilation error within this context name the failing line.

    Code that allocates memory raises AllocationError. For any other fault, numba's error gets a one-sentence note.
    """
    if is_outermost := not ConfigStack():
        _FAILED.clear()
    try:
        yield
    except NumbaError as error:
        _FAILED.append((function, tuple(argument_types), _line_of(error, function)))
        if not is_outermost:  # until that compilation ends, numba remembers what failed and would not try again
            raise
        innermost, types, line = _FAILED[0]
        if fault := _other_fault(innermost, types):
            error.add_note(fault)
            raise
        raise AllocationError(
            f"{_quoted(innermost, line)} allocates memory, which compiled code cannot do, so make its arrays in Python"
            " and go through them in loops."
        ) from None
