"""The decorators that turn Python into machine code. None imports numba until its function is first used.

Compiled code here never allocates: Python hands it every array. That lets it run without numba's reference counting,
which costs more than a cheap objective does, and nothing can leak when a user's function raises.

With NUMBA_DISABLE_JIT=1 the decorators compile nothing, so that a debugger can step through an algorithm.
"""

from collections.abc import Callable
from functools import cached_property, update_wrapper
from pathlib import Path
from typing import Any, TypeVar, cast

import numpy as np

from intswarm.engine.primitives import INTERPRETS, Callee
from intswarm.sources import edited

Function = TypeVar("Function", bound=Callable[..., Any])


class Jitted(Callee):
    def __init__(self, function: Callable[..., Any], *, is_kernel: bool) -> None:
        update_wrapper(self, function)
        self.function, self.is_kernel = function, is_kernel
        edited([Path(function.__code__.co_filename).resolve()])  # so that a later edit is known as one

    @cached_property
    def dispatcher(self) -> Any:
        """The numba dispatcher that is used when Python calls the function."""
        from intswarm.engine.compiler import dispatcher_of

        return dispatcher_of(self.function, cached=not self.is_kernel)

    @cached_property
    def callee(self) -> Any:
        """The numba dispatcher that is used when compiled code calls the function."""
        from intswarm.engine.compiler import inlined_dispatcher_of

        return inlined_dispatcher_of(self.function) if self.is_kernel else self.dispatcher

    @cached_property
    def pointer(self) -> Any:
        """The function pointer through which a run calls the function as its objective."""
        from intswarm.engine.compiler import ObjectivePointer

        return ObjectivePointer(self.dispatcher)

    def __call__(self, *arguments: Any) -> Any:
        return self.dispatcher(*arguments)


class _Twins(Callee):
    def __init__(self, function: Callable[..., Any], twin: Any) -> None:
        update_wrapper(self, function)
        self.function, self.twin = function, twin

    @cached_property
    def callee(self) -> Any:
        return self.twin.callee

    def __call__(self, *arguments: Any, **named: Any) -> Any:
        return self.function(*arguments, **named)


def in_compiled_code(twin: Callable[..., Any]) -> Callable[[Function], Function]:
    """Return a decorator that makes compiled code call `twin` instead of the decorated function.

    Python still calls the decorated function, which can therefore check its arguments.
    """

    def decorate(function: Function) -> Function:
        return function if INTERPRETS else cast(Function, _Twins(function, twin))

    return decorate


def kernel(function: Function) -> Function:
    """Compile a helper. It is inlined into the `compiled` functions that call it."""
    return function if INTERPRETS else cast(Function, Jitted(function, is_kernel=True))


def compiled(function: Function) -> Function:
    """Compile a function that Python calls, and keep its machine code on disk.

    Call it with one set of argument types only. Processes that compile at the same moment then write the same entry,
    each by an atomic rename, and cannot mix up numba's index.
    """
    if INTERPRETS:
        return np.errstate(all="ignore")(function)  # as silent as compiled code is
    return cast(Function, Jitted(function, is_kernel=False))
