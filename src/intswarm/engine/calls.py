"""The run's bookkeeping, for algorithms whose main loop is Python."""

from intswarm.engine.jit import compiled
from intswarm.engine.problem import Array
from intswarm.engine.run import Run, evaluate, next_generation, start_clock
from intswarm.engine.score import Score


@compiled
def begin(run: Run) -> None:
    start_clock(run)


@compiled
def score_position(run: Run, position: Array) -> Score:
    return evaluate(run, position)


@compiled
def go_on(run: Run, population: Array) -> bool:
    return next_generation(run, population)


class BudgetSpentError(Exception):
    """Unwinds a solver that has no way of its own to stop at a number of evaluations."""


def relaxed_value(run: Run, point: Array) -> float:
    """The value at a real point of an unconstrained integer problem. It is counted, but can never be the best."""
    state = run.state
    if state["evaluations"] >= state["max_evaluations"]:
        raise BudgetSpentError
    state["evaluations"] += 1
    return run.problem.function(point, run.params, run.constraints)
