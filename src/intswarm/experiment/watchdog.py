"""Stops a paper's own search that no longer evaluates anything, and so would never spend its budget."""

import signal
import sys
import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager
from traceback import walk_stack

from intswarm.engine.run import UNLIMITED, Run

PATIENCE = 20.0  # CPU seconds without an evaluation


class Stalled(BaseException):
    """The search has stopped evaluating. It is no `Exception`, so that the search cannot catch it by accident."""


class CutOff(BaseException):
    """The run has reached its cutoff, which a search that was written for the paper's own limits may not expect."""


class Watchdog:
    """Checks a run's progress between generations, as its observer, and from a timer for loops within a generation."""

    run: Run

    def __init__(self) -> None:
        self._progress, self._since = (0, 0), time.thread_time()

    def _has_reason_to_wait(self) -> bool:
        """Say whether the time is going into one slow evaluation, or into compiling."""
        evaluation = self.run.callables[0].__code__
        return any(
            frame.f_code is evaluation or frame.f_globals.get("__name__") == "intswarm.engine.compiler"
            for frame, _ in walk_stack(sys._getframe())
        )

    def __call__(self) -> bool:
        """Observe the run between generations, and at each call after its budget. This never asks for a normal end."""
        if self.run.state["evaluations"] >= self.run.state["cutoff"]:
            raise CutOff
        self._check_progress()
        return False

    def _check_progress(self, *_: object) -> None:
        """Raise `Stalled` if the run has come no nearer to its limits for too long."""
        state, now = self.run.state, time.thread_time()
        limit = state["max_generations"]
        progress = int(state["evaluations"]), 0 if limit == UNLIMITED else int(min(state["generation"], limit))
        is_setting_up = not state["evaluations"] and state["generation"] < 0
        if progress != self._progress or is_setting_up:
            self._progress, self._since = progress, now
        elif now - self._since > PATIENCE:
            self._since = now
            if not self._has_reason_to_wait():
                raise Stalled

    @contextmanager
    def watching(self, run: Run) -> Iterator[None]:
        """Watch a run. The timer needs a POSIX system and the main thread; elsewhere only the observer checks."""
        self.run = run
        if sys.platform == "win32" or threading.current_thread() is not threading.main_thread():
            yield
            return
        handler = signal.signal(signal.SIGVTALRM, self._check_progress)
        timer = signal.setitimer(signal.ITIMER_VIRTUAL, PATIENCE / 10, PATIENCE / 10)
        try:
            yield
        finally:
            signal.setitimer(signal.ITIMER_VIRTUAL, *timer)
            signal.signal(signal.SIGVTALRM, handler)
