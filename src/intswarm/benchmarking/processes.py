"""Running the trials of a benchmark, in this process or in several."""

import signal
from collections.abc import Callable, Sequence
from concurrent.futures import BrokenExecutor, as_completed

import cloudpickle
from loky import ProcessPoolExecutor

from intswarm.benchmarking.runner import Row, Runner, SolverError, TrialKey
from intswarm.errors import InputError

Keep = Callable[[TrialKey, Row], None]
_IDLE_SECONDS = 60  # after which a worker ends, so that none outlives a parent that was killed
_WORKER: dict[str, bytes | Runner] = {}


def _start_worker(pickled_runner: bytes) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # the parent answers Ctrl-C, and ends its workers
    _WORKER["runner"] = pickled_runner


def _run_in_worker(key: TrialKey) -> Row:
    runner = _WORKER["runner"]
    if isinstance(runner, bytes):  # unpickled here, where an error reaches the parent
        runner = _WORKER["runner"] = cloudpickle.loads(runner)
    return runner.run(key)


def _run_in_processes(runner: Runner, keys: Sequence[TrialKey], jobs: int, keep: Keep) -> None:
    """Run the trials in new processes. Reused processes could still hold an earlier version of the user's modules."""
    try:
        pickled_runner = cloudpickle.dumps(runner)  # unlike pickle, it takes lambdas and a notebook's functions
    except Exception as error:
        raise InputError(f"jobs: the solver cannot be sent to another process ({error}). Use one job") from error
    pool = ProcessPoolExecutor(jobs, timeout=_IDLE_SECONDS, initializer=_start_worker, initargs=(pickled_runner,))
    pending = {}
    try:
        for key in keys:
            pending[pool.submit(_run_in_worker, key)] = key
        for future in as_completed(pending):
            keep(pending[future], future.result())
            del pending[future]
    except BrokenExecutor as error:
        raise SolverError("a worker process died, perhaps from a crash in a solver or from lack of memory") from error
    finally:
        for future, key in pending.items():
            if future.done() and future.exception() is None:
                keep(key, future.result())
        pool.shutdown(kill_workers=True)


def run_trials(runner: Runner, keys: Sequence[TrialKey], jobs: int, keep: Keep) -> None:
    """Run the trials, and pass each finished trial to `keep`, even if another trial raises an exception."""
    if jobs > 1:
        _run_in_processes(runner, keys, min(jobs, len(keys)), keep)
        return
    for key in keys:
        keep(key, runner.run(key))
