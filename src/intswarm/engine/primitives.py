"""The extensions to numba that our compiled code uses, in plain Python. `lowering.py` has their compiled forms."""

import ctypes
import os
from operator import itemgetter, setitem
from typing import Any, TypeVar

import numpy as np
from numpy.typing import NDArray

INTERPRETS = os.environ.get("NUMBA_DISABLE_JIT", "").strip().lstrip("0").isdigit()  # any number but 0
PINNED_WORDS = 256
Lanes = NDArray[np.float64]
Fields = TypeVar("Fields")


class Callee:
    """A base for callable objects. When compiled code calls an instance, the call goes to the `callee` attribute."""

    callee: Any


class FixedTuple:
    """A base for a named tuple whose fields always have the same types, so that numba need not work them out again.

    A field that holds a function is an objective. Compiled code can call the methods that are kernels.
    """


def record_type(fields: list[tuple[str, Any]]) -> np.dtype[Any]:
    """Return a structured dtype whose fields a kernel can use as attributes.

    NumPy's `record` is not used, because its own attributes would hide a field called `size`.
    """

    def attribute(name: str) -> property:
        return property(itemgetter(name), lambda record, value: setitem(record, name, value))

    if INTERPRETS:
        return np.dtype((type("Record", (np.void,), {name: attribute(name) for name, _ in fields}), fields))
    return np.dtype(fields)


def rarely(condition: bool) -> bool:
    """Return the condition, and tell the compiler that it is usually false.

    The compiler then keeps the guarded code out of the usual path and its registers.
    """
    return condition


def call_python(address: int) -> float:
    """Return `float(function())` for the callable whose `id` is `address`. The caller must keep the callable alive.

    This is the only way from compiled code back into Python. Compiled code holds the GIL and there is no shared state,
    so threads and nested runs are safe. An exception, Ctrl-C included, unwinds the compiled frames unchanged.
    """
    return float(ctypes.cast(int(address), ctypes.py_object).value())


def pin(fields: FixedTuple, memory: NDArray[np.int64]) -> int:
    """Return an address from which `pinned` gets the tuple back. The caller must keep both arguments alive.

    Converting a tuple of many arrays for compiled code takes microseconds in every call. Compiled code therefore
    stores the converted tuple in `memory`, which needs `PINNED_WORDS` entries, and later calls pass only the address.
    """
    return id(fields)


def pinned(address: int, kind: type[Fields]) -> Fields:
    """Return the tuple of the given class whose address `pin` returned."""
    return ctypes.cast(int(address), ctypes.py_object).value


def no_overlap() -> None:
    """Promise the compiler that memory which this kernel writes through one array is accessed through no other.

    This is C's `restrict`, applied to the arrays in the kernel's arguments. Without the promise, a short loop spends
    more time checking for overlap than vectorising saves. A `Stream` reaches its state in two ways, so a kernel that
    makes the promise may call only the stream's `random` method.
    """


def lanes(first: float, second: float, third: float, fourth: float) -> Lanes:
    """Return four numbers that `+`, `-` and `*` work on side by side. Compiled code keeps them in one register."""
    return np.array([first, second, third, fourth])


def total(parts: Lanes) -> float:
    return (parts[0] + parts[2]) + (parts[1] + parts[3])


def words_of(rng: Any) -> NDArray[np.uint64]:
    """Return the state `words` of a `Stream`, or an empty array for a NumPy generator."""
    return getattr(rng, "words", np.empty(0, np.uint64))
