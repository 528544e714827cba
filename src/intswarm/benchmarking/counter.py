"""The compiled side of a problem that Python calls: it rounds a point, evaluates it, and counts the evaluation."""

from copy import deepcopy
from dataclasses import replace
from typing import NamedTuple, NoReturn

import numpy as np

from intswarm.algorithms.operators.placement import Rounding, round_position
from intswarm.engine.jit import compiled, kernel
from intswarm.engine.memo import find_slot, key_of
from intswarm.engine.primitives import PINNED_WORDS, FixedTuple, call_python, pin, pinned, record_type
from intswarm.engine.problem import Array, Problem
from intswarm.engine.run import UNLIMITED, Limits, Run, call_objective, copy, decode, exhausted, keep_if_best, new_run
from intswarm.terminal import say

# A point's `surplus` is the number of calls for its objective minus the number for its constraints.
_CALLS = record_type([("key", np.uint64), ("surplus", np.int64)])
_OBJECTIVE, _CONSTRAINTS = 1, -1
_MOST_SLOTS = 2**24
_SUSPICIOUS_CALLS = 1000  # after the end of a run


class RunEnded(BaseException):
    """The run has reached its goal or spent its budget. It is no `Exception`, so `except Exception` lets it pass."""


class _CounterFields(NamedTuple):
    run: Run
    rounding: int
    calls: Array  # a hash table of the points; empty if the problem has no constraints or no budget


class Counter(FixedTuple, _CounterFields):
    memory: Array  # for Python only
    address: int  # the argument of `objective_at` and `constraints_at`


class _Ending:
    """Raises `RunEnded` for compiled code, which can itself raise only an `Exception`."""

    def __init__(self) -> None:
        self.times = 0

    def __call__(self) -> NoReturn:
        self.times += 1
        if self.times == _SUSPICIOUS_CALLS:
            say("the solver keeps calling the problem after its run ended. Replace `except:` by `except Exception:`")
        raise RunEnded


def new_counter(problem: Problem, rounding: Rounding, limits: Limits) -> Counter:
    """Return a counter for a new run. The run has its own copy of the problem's parameters."""
    slots = 0
    if problem.constraints and limits.evaluations != UNLIMITED:
        slots = min(2 ** (limits.evaluations.bit_length() + 1), _MOST_SLOTS)  # so that half of them stay free
    run = new_run(replace(problem, params=deepcopy(problem.params)), limits, observer=_Ending())
    counter = Counter(run, int(rounding), np.zeros(slots, _CALLS))
    counter.memory = np.zeros(PINNED_WORDS, np.int64)
    counter.address = _pin(counter, counter.memory)
    return counter


@compiled
def _pin(counter: Counter, memory: Array) -> int:
    return pin(counter, memory)


@kernel
def _completes_a_pair(calls: Array, point: Array, part: int) -> bool:
    """Note a call for one part of a point, and say whether an earlier call for the other part has paid for it."""
    key = key_of(point)
    entry = calls[find_slot(calls, key)]
    if entry.key != key:
        entry.key, entry.surplus = key, 0
    is_paid = entry.surplus * part < 0
    entry.surplus += part
    return is_paid


@kernel
def _evaluate(counter: Counter, position: Array, part: int) -> float:
    """Round a position in place and evaluate it. Raise `RunEnded` if the run is over, before or after the call."""
    run = counter.run
    if exhausted(run):
        call_python(run.state.observer)
    round_position(run.domain, position, counter.rounding)
    decode(run, position)
    is_paid = len(counter.calls) > 0 and _completes_a_pair(counter.calls, run.point, part)
    value = call_objective(run)
    if is_paid:
        run.state.evaluations -= 1
    else:
        keep_if_best(run, position, value, 0.0)
    if exhausted(run):
        call_python(run.state.observer)
    return value


@compiled
def objective_at(address: int, position: Array) -> float:
    return _evaluate(pinned(address, Counter), position, _OBJECTIVE)


@compiled
def constraints_at(address: int, position: Array, constraints: Array) -> None:
    counter = pinned(address, Counter)
    _evaluate(counter, position, _CONSTRAINTS)
    copy(counter.run.constraints, constraints)
