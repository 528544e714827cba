"""Says in one sentence where compiled code allocates, in place of numba's pages about its runtime."""

import linecache
import traceback
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import Any

import numba
from numba.core.errors import NumbaError
from numba.core.targetconfig import ConfigStack

from intswarm.errors import InputError

_FAILED: list[tuple[Any, tuple[Any, ...], int]] = []  # functions, with types and a line; numba's lock guards it


def _line_of(error: NumbaError, function: Callable[..., Any]) -> int:
    """An error in typing has its place. One in lowering leaves it on the stack, in the `loc` of the lowerer."""
    holders = [error, *(frame.f_locals.get("self") for frame, _ in traceback.walk_tb(error.__traceback__))]
    places: Iterator[Any] = (getattr(holder, "loc", None) for holder in holders)
    code = function.__code__
    return next((at.line for at in places if getattr(at, "filename", "") == code.co_filename), code.co_firstlineno)


@contextmanager
def naming_allocation(function: Callable[..., Any], argument_types: Any) -> Iterator[None]:
    """A failure is due to allocation if numba compiles the function once it may allocate. If not, its error stands."""
    if is_outermost := not ConfigStack():
        _FAILED.clear()
    try:
        yield
    except NumbaError as error:
        _FAILED.append((function, tuple(argument_types), _line_of(error, function)))
        if not is_outermost:  # until that compilation ends, numba remembers what failed and would not try again
            raise
        innermost, types, line = _FAILED[0]
        numba.njit(innermost).compile(types)
        file = innermost.__code__.co_filename
        raise InputError(
            f"{file}, line {line}: `{linecache.getline(file, line).strip()}` allocates memory, which compiled code"
            " cannot do, so make its arrays in Python and go through them in loops."
        ) from None
