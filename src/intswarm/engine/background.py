"""Compilation in a worker thread, so that the main thread can respond to Ctrl-C while it waits.

If the main thread compiled, Ctrl-C would wait for calls into LLVM that last seconds, and be lost in llvmlite's
callbacks.
"""

import atexit
import sys
import threading
from collections.abc import Callable, Iterator
from concurrent.futures import Future, wait
from contextlib import contextmanager
from contextvars import ContextVar
from typing import Any

POLL_SECONDS = 0.05  # on Windows, no signal ends a wait
_WANTED = ContextVar("compiles_in_background", default=False)


class _Worker(threading.Thread):
    def __init__(self, job: Callable[[], Any]) -> None:
        super().__init__(name="intswarm compiler", daemon=True)
        self.job, self.abandoned = job, False
        self.outcome: Future[Any] = Future()

    def run(self) -> None:
        try:
            self.outcome.set_result(self.job())
        except BaseException as error:
            self.outcome.set_exception(error)


@contextmanager
def compiling_in_background() -> Iterator[None]:
    """Make `interruptibly` run its jobs in a worker thread within this context.

    This is not the default, since a thread that compiles a function of a module must wait until that module is
    imported.
    """
    token = _WANTED.set(True)
    try:
        yield
    finally:
        _WANTED.reset(token)


def interruptibly(job: Callable[[], Any]) -> Any:
    """Run the job and return its result, or raise its exception.

    Within `compiling_in_background`, the main thread hands the job to a worker and waits. If the wait is interrupted,
    the job ends at its next call of `stop_if_abandoned`.
    """
    if not _WANTED.get() or threading.current_thread() is not threading.main_thread():
        return job()
    worker = _Worker(job)
    try:
        worker.start()
        while not worker.outcome.done():
            wait([worker.outcome], POLL_SECONDS)
    finally:
        worker.abandoned = True
    return worker.outcome.result()


def stop_if_abandoned() -> None:
    """Raise KeyboardInterrupt in a worker thread for which the main thread no longer waits.

    Call this only where a compilation can fail without leaving anything half done.
    """
    thread = threading.current_thread()
    if isinstance(thread, _Worker) and thread.abandoned:
        raise KeyboardInterrupt


@atexit.register
def _wait_for_workers() -> None:
    """Wait for the worker threads at exit, which would otherwise destroy LLVM while a worker still uses it.

    After an uncaught Ctrl-C there is no need to wait, because Python then ends by a signal.
    """
    if isinstance(getattr(sys, "last_value", None), KeyboardInterrupt) and not hasattr(sys, "ps1"):
        return
    for thread in threading.enumerate():
        if isinstance(thread, _Worker) and thread.is_alive():
            thread.join()
