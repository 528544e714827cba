"""One run of one algorithm: the only place that counts evaluations, keeps the best point and records the trace."""

import math
import time
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np

from intswarm.engine.jit import Jitted, compiled, kernel
from intswarm.engine.memo import SLOT, find_slot, key_of
from intswarm.engine.primitives import FixedTuple, call_python, no_overlap, rarely, record_type
from intswarm.engine.problem import Array, Domain, Objective, Problem
from intswarm.engine.score import WORST, Score, beats, is_feasible, score_of, value_of

UNLIMITED = 2**62


@dataclass(frozen=True)
class Limits:
    evaluations: int = UNLIMITED  # never exceeded
    generations: int = UNLIMITED  # generations after the first population
    target: float = -math.inf  # the run ends with the generation that reaches it
    goal: float = -math.inf  # a feasible value this low is a success
    trace_rows: int = 0  # an even number; a longer run is thinned to fit
    trace_diversity: bool = False
    memo_slots: int = 0  # a power of two; with any, a point that is remembered is not evaluated again
    repeats: int = UNLIMITED  # so many remembered points in a row end the run, as a spent budget does
    observe_every: int = 0  # evaluations between two calls of the observer, at least
    cutoff: int = UNLIMITED  # like `evaluations`, but no schedule depends on it, and no algorithm can lift it
    ends_at_success: bool = False  # with the evaluation that reaches the goal, even within a generation
    bounded: bool = False  # a point outside the search bounds is counted, but never becomes the best point


STATE = record_type(
    [
        ("max_evaluations", np.int64),
        ("max_generations", np.int64),
        ("cutoff", np.int64),
        ("ends_at_success", np.int64),
        ("bounded", np.int64),
        ("target", np.float64),
        ("goal", np.float64),
        ("evaluations", np.int64),
        ("uncounted", np.int64),  # those of `evaluations` that the paper's own count leaves out
        ("repeats", np.int64),
        ("max_repeats", np.int64),
        ("hit_at", np.int64),  # the evaluation that first reached the goal, or 0
        ("generation", np.int64),
        ("best_score", np.complex128),
        ("best_value", np.float64),  # as the function returned it, even if NaN
        ("relaxed", np.int64),  # evaluate discrete variables without rounding them
        ("stopped", np.int64),  # by the observer
        ("has_start", np.int64),  # the best point is a given start, which no population has taken in yet
        ("traced", np.int64),
        ("trace_stride", np.int64),
        ("trace_diversity", np.int64),
        ("observe_every", np.int64),
        ("observed_at", np.int64),
        ("started", np.float64),
        ("seconds", np.float64),
        # Addresses for `call_python`, or 0.
        ("python_objective", np.intp),
        ("observer", np.intp),
        ("clock", np.intp),
    ]
)
TRACE_ROW = record_type(
    [("generation", np.int64), ("evaluations", np.int64), ("score", np.complex128), ("diversity", np.float64)]
)


class _RunFields(NamedTuple):
    objective: Objective
    params: Array
    domain: Domain
    point: Array  # the argument of the objective
    constraints: Array  # and the constraint values that it writes
    best_position: Array
    best_constraints: Array
    memo: Array
    trace: Array
    state: Any


class Run(FixedTuple, _RunFields):
    problem: Problem  # for Python only
    callables: tuple[Any, ...]  # the objective, observer and clock, kept alive since `state` holds their addresses


@compiled
def _no_objective(x: Array, params: Array, g: Array) -> float:
    return math.nan


def _new_fields(problem: Problem, limits: Limits) -> tuple[Any, ...]:
    """Return the fields of a new run, from `domain` to `state`."""
    state = np.zeros(1, STATE)[0]
    state["max_evaluations"], state["max_generations"] = limits.evaluations, limits.generations
    state["target"], state["goal"], state["max_repeats"] = limits.target, limits.goal, limits.repeats
    state["cutoff"], state["ends_at_success"], state["bounded"] = limits.cutoff, limits.ends_at_success, limits.bounded
    state["trace_stride"], state["trace_diversity"] = 1, limits.trace_diversity
    state["generation"], state["best_score"], state["best_value"] = -1, WORST, math.nan
    state["observe_every"], state["clock"] = limits.observe_every, id(time.perf_counter)
    vectors = [np.zeros(size) for size in (problem.dimension, problem.constraints) * 2]
    records = np.zeros(limits.memo_slots, SLOT), np.zeros(limits.trace_rows, TRACE_ROW)
    return problem.domain, *vectors, *records, state


def new_run(problem: Problem, limits: Limits, observer: Callable[[], bool] | None = None) -> Run:
    """Return a run that has evaluated nothing yet.

    `observer` is called between generations, and ends the run by returning True.
    """
    function = problem.function
    is_compiled = isinstance(function, Jitted) or hasattr(function, "py_func")  # the second is numba's own
    objective: Any = function if is_compiled else _no_objective
    vector = np.require(problem.params if is_compiled else (), float, ["C", "W"]).ravel()  # one type for every run
    run = Run(objective.pointer if isinstance(objective, Jitted) else objective, vector, *_new_fields(problem, limits))
    point, params, constraints = run.point, problem.params, run.constraints

    def python_objective() -> float:
        return function(point, params, constraints)

    run.state["python_objective"] = 0 if is_compiled else id(python_objective)
    run.state["observer"] = id(observer) if observer else 0
    run.problem, run.callables = problem, (python_objective, observer, time.perf_counter)
    return run


@kernel
def copy(source: Array, destination: Array) -> None:
    no_overlap()
    for j in range(len(source)):
        destination[j] = source[j]


@kernel
def distance(first: Array, second: Array) -> float:
    squared = 0.0
    for j in range(len(first)):
        squared += np.square(first[j] - second[j])
    return math.sqrt(squared)


@kernel
def start_clock(run: Run) -> None:
    """Start timing the run. Compiled code does this, so the time includes neither compilation nor the call."""
    run.state.started = call_python(run.state.clock)


@kernel
def exhausted(run: Run) -> bool:
    state = run.state
    return state.evaluations >= min(state.max_evaluations, state.cutoff) or state.repeats >= state.max_repeats


@kernel
def progress(run: Run) -> float:
    """Return the share of the run that is over, by whichever limit is nearer."""
    state = run.state
    return max(state.generation / state.max_generations, state.evaluations / state.max_evaluations)


@kernel
def snap(run: Run, position: Array, snapped: Array) -> None:
    no_overlap()
    discrete, rounds = run.domain.discrete, not run.state.relaxed
    for j in range(len(position)):
        snapped[j] = np.floor(position[j] + 0.5) if discrete[j] & rounds else position[j]


@kernel
def decode(run: Run, position: Array) -> None:
    """Set `run.point` to the position, with its discrete variables rounded and each index replaced by its value."""
    snap(run, position, run.point)
    domain = run.domain
    if rarely(len(domain.value_sets) > 0):
        for k in range(len(domain.value_sets)):
            j, start = domain.value_sets[k, 0], domain.value_sets[k, 1]
            index = min(run.point[j], domain.upper[j]) if run.point[j] > 0 else 0.0
            run.point[j] = domain.values[start + int(index)]


@kernel
def call_objective(run: Run) -> float:
    """Evaluate the problem at `run.point`, and count the evaluation."""
    for k in range(len(run.constraints)):
        run.constraints[k] = 0.0  # a function may write a constraint only where it is violated
    if rarely(run.state.python_objective != 0):
        value = call_python(run.state.python_objective)
    else:
        value = run.objective(run.point, run.params, run.constraints)
    run.state.evaluations += 1
    return value


@kernel
def _rounds_into_bounds(domain: Domain, position: Array) -> bool:
    for j in range(len(position)):
        x = np.floor(position[j] + 0.5) if domain.discrete[j] else position[j]
        if not domain.lower[j] <= x <= domain.upper[j]:
            return False
    return True


@kernel
def keep_if_best(run: Run, position: Array, value: float, outside: float) -> Score:
    """Return the score of the position that was just evaluated, and keep the position if it is the best so far."""
    state, violation = run.state, outside
    for k in range(len(run.constraints)):
        violation += 0.0 if run.constraints[k] <= 0 else run.constraints[k]  # NaN is added
    score = score_of(value, violation)
    is_best = beats(score, state.best_score) or state.evaluations == 1
    if rarely(is_best) and (not state.bounded or _rounds_into_bounds(run.domain, position)):
        state.best_score, state.best_value = score, value
        snap(run, position, run.best_position)
        copy(run.constraints, run.best_constraints)
        if state.hit_at == 0 and is_feasible(score) and value <= state.goal:
            state.hit_at = state.evaluations
            if state.ends_at_success:
                state.cutoff = state.evaluations
    return score


@kernel
def evaluate(run: Run, position: Array, outside: float = 0.0) -> Score:
    """Score a position, with `outside` added to its violation. Once the budget is spent, nothing is called."""
    if rarely(exhausted(run)):
        return WORST
    state = run.state
    decode(run, position)
    key, slot = np.uint64(0), 0
    if rarely(len(run.memo) > 0):
        key = key_of(run.point)
        slot = find_slot(run.memo, key)
        if run.memo[slot].key == key:
            state.repeats += 1
            return run.memo[slot].score
    score = keep_if_best(run, position, call_objective(run), outside)
    if rarely(len(run.memo) > 0):
        run.memo[slot].key, run.memo[slot].score, state.repeats = key, score, 0
    return score


@kernel
def diversity(population: Array, centroid: Array) -> float:
    """Return the mean distance to the centroid. The second argument is scratch space for that centroid."""
    size, dimension = population.shape
    for j in range(dimension):
        centroid[j] = 0.0
        for i in range(size):
            centroid[j] += population[i, j]
        centroid[j] /= size
    total = np.float64(0)  # so that no population gives NaN in plain Python too
    for i in range(size):
        total += distance(population[i], centroid)
    return total / size


@kernel
def _record(run: Run, population: Array) -> None:
    state, trace = run.state, run.trace
    if state.traced == len(trace):
        state.traced //= 2
        state.trace_stride *= 2
        for k in range(state.traced):
            trace[k] = trace[2 * k]
    row = trace[state.traced]
    row.generation, row.evaluations, row.score = state.generation, state.evaluations, state.best_score
    row.diversity = diversity(population, run.point) if state.trace_diversity else math.nan
    state.traced += 1


@kernel
def is_over(run: Run) -> bool:
    state = run.state
    on_target = is_feasible(state.best_score) and value_of(state.best_score) <= state.target
    return on_target or exhausted(run) or state.generation >= state.max_generations or state.stopped != 0


@kernel
def next_generation(run: Run, population: Array) -> bool:
    """Close the generation just made (the first population is generation 0), and say whether to make another."""
    state = run.state
    state.generation += 1
    if len(run.trace) and state.generation % state.trace_stride == 0:
        _record(run, population)
    if state.observer and state.evaluations - state.observed_at >= state.observe_every:
        state.observed_at = state.evaluations
        state.stopped |= call_python(state.observer) != 0
    if is_over(run):
        state.seconds = call_python(state.clock) - state.started
        return False
    return True
