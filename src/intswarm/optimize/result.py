"""Conversion of a run to SciPy's `OptimizeResult`, for the final result and for callbacks during the search."""

import inspect
from collections.abc import Callable
from typing import Any

import numpy as np
from scipy.optimize import OptimizeResult

from intswarm.engine.run import Run
from intswarm.errors import InputError

HISTORY = np.dtype([("nfev", np.int64), ("fun", np.float64), ("violation", np.float64)])


def best_so_far(run: Run) -> OptimizeResult:
    excess = np.nan_to_num(run.best_constraints, nan=np.inf, posinf=np.inf).clip(min=0)
    return OptimizeResult(
        x=run.domain.point(run.best_position),
        fun=float(run.state["best_value"]),
        nfev=int(run.state["evaluations"]),
        nit=max(0, int(run.state["generation"])),
        violation=float(excess.sum()),
        constr_violation=float(excess.max(initial=0)),
        maxcv=float(excess.max(initial=0)),
    )


def attach_best_so_far(error: BaseException, run: Run | None) -> None:
    """Attach the best result so far to an exception, as its attribute `best_so_far`.

    The result is written directly to the exception's `__dict__`, since the exception's class may forbid new attributes.
    """
    vars(error)["best_so_far"] = best_so_far(run) if run and run.state["evaluations"] else None


def final_result(run: Run, method: str, *, halted: bool) -> OptimizeResult:
    result, trace = best_so_far(run), run.trace[: run.state["traced"]]
    trace = trace[(np.diff(trace["evaluations"], append=result.nfev) > 0)]
    history = np.recarray(len(trace) + 1, HISTORY)
    history.nfev[:-1] = trace["evaluations"]
    history.fun[:-1] = trace["score"].imag
    history.violation[:-1] = trace["score"].real
    history[-1] = result.nfev, result.fun, result.violation
    if halted:
        failure = "The callback stopped the search."
    elif result.violation > 0:
        failure = (
            f"No feasible point was found in {result.nfev} evaluations. The least violation is {result.violation:g}."
        )
    elif not np.isfinite(result.fun):
        failure = f"The function gave no finite minimum in {result.nfev} evaluations: its best value is {result.fun}."
    else:
        failure = ""
    spent = result.nfev == run.state["max_evaluations"]
    ending = "The budget of evaluations is spent." if spent else "The search found no point left to evaluate."
    result.update(success=not failure, message=failure or ending, method=method, history=history)
    return result


class Watcher:
    """The observer that passes the result so far to the user's callback between generations.

    Because the observer is Python code, it also lets other threads run during a search that is entirely compiled.
    """

    def __init__(self, callback: Callable[..., Any] | None) -> None:
        if not (callback is None or callable(callback)):
            raise InputError(f"callback: must be callable (got {callback!r:.80})")
        self.run: Run | None = None
        self.halted = False
        self._call = None if callback is None else _as_scipy_calls_it(callback)

    def __call__(self) -> bool:
        if self._call and self.run and not self.halted:
            result = best_so_far(self.run)
            result.convergence = result.nfev / int(self.run.state["max_evaluations"])
            try:
                self.halted = bool(self._call(result))
            except StopIteration:
                self.halted = True
        return self.halted


def _as_scipy_calls_it(callback: Callable[..., Any]) -> Callable[[OptimizeResult], Any]:
    try:
        parameters = inspect.signature(callback).parameters
    except ValueError:  # a built-in without a signature
        return lambda result: callback(result.x)
    if set(parameters) == {"intermediate_result"}:
        return lambda result: callback(intermediate_result=result)
    if len(parameters) == 1 and all(p.kind != p.VAR_POSITIONAL for p in parameters.values()):
        return lambda result: callback(result.x)
    if "convergence" in parameters and parameters["convergence"].kind == inspect.Parameter.KEYWORD_ONLY:
        return lambda result: callback(result.x, convergence=result.convergence)
    return lambda result: callback(result.x, result.convergence)
