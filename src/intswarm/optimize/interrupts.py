"""Ctrl-C for a user's compiled functions: while numba compiles them, and between their calls."""

import signal
import threading
from collections.abc import Callable
from typing import Any

from llvmlite import ir
from numba import types
from numba.core import cgutils
from numba.extending import intrinsic


@intrinsic
def check_signals(typing_context: Any) -> Any:
    """Run Python's pending signal handlers from compiled code, and pass on what they raise. This takes nanoseconds."""

    def generate(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
        check = cgutils.get_or_insert_function(
            builder.module, ir.FunctionType(ir.IntType(32), []), "PyErr_CheckSignals"
        )
        with cgutils.if_unlikely(builder, cgutils.is_not_null(builder, builder.call(check, []))):
            context.call_conv.return_exc(builder)
        return context.get_dummy_value()

    return types.none(), generate


def keeping_ctrl_c(function: Callable[..., Any], *arguments: Any) -> Any:
    """Return `function(*arguments)`, and re-raise any Ctrl-C that was swallowed during the call.

    The call may compile, and llvmlite's callbacks and finalisers can lose a KeyboardInterrupt.
    """
    in_main_thread = threading.current_thread() is threading.main_thread()
    if not in_main_thread or signal.getsignal(signal.SIGINT) is not signal.default_int_handler:
        return function(*arguments)
    pressed: list[KeyboardInterrupt] = []

    def handler(number: int, frame: Any) -> None:
        pressed.append(KeyboardInterrupt())
        raise pressed[-1]

    try:
        signal.signal(signal.SIGINT, handler)
        return function(*arguments)
    finally:
        signal.signal(signal.SIGINT, signal.default_int_handler)
        if pressed:
            raise pressed[-1] from None
