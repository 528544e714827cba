"""What our compiled code uses beyond numba's own language, in plain Python. `lowering.py` teaches it to numba."""

import ctypes
import os
from operator import itemgetter, setitem
from typing import Any

import numpy as np
from numpy.typing import NDArray

INTERPRETS = os.environ.get("NUMBA_DISABLE_JIT", "").strip().lstrip("0").isdigit()  # any number but 0


class Callee:
    """Compiled code that calls an instance calls its `callee`."""

    callee: Any


class FixedTuple:
    """A base for a named tuple whose fields always have the same types, so that numba need not work them out again.

    A field that holds a function is an objective. Compiled code can call the methods that are kernels.
    """


def record_type(fields: list[tuple[str, Any]]) -> np.dtype[Any]:
    """A structured type whose fields a kernel can use as attributes. NumPy's `record` would hide one called `size`."""

    def attribute(name: str) -> property:
        return property(itemgetter(name), lambda record, value: setitem(record, name, value))

    if INTERPRETS:
        return np.dtype((type("Record", (np.void,), {name: attribute(name) for name, _ in fields}), fields))
    return np.dtype(fields)


def rarely(condition: bool) -> bool:
    """The condition, with a hint to keep what it guards out of the usual path and its registers."""
    return condition


def call_python(address: int) -> float:
    """`float(function())` for the callable whose `id` is `address`. The caller keeps it alive.

    It is the one way from compiled code back into Python. That code holds the GIL and there is no shared state, so
    threads and nested runs are safe. An exception, Ctrl-C included, unwinds the compiled frames unchanged.
    """
    return float(ctypes.cast(int(address), ctypes.py_object).value())


def no_overlap() -> None:
    """Promise that what this kernel writes through one array of its arguments, it reaches through no other.

    It is C's `restrict`. Without it, a short loop spends more on checking for overlap than vectorising saves. A
    `Stream` reaches its state in two ways, so such a kernel may call only its `random`.
    """


def words_of(rng: Any) -> NDArray[np.uint64]:
    """The `words` of a `Stream`. A NumPy generator has none."""
    return getattr(rng, "words", np.empty(0, np.uint64))
