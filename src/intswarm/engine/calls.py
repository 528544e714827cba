"""Entry points to the run's bookkeeping, for algorithms whose main loop is not compiled."""

from intswarm.engine.jit import compiled
from intswarm.engine.problem import Array
from intswarm.engine.run import Run, evaluate, next_generation, start_clock
from intswarm.engine.score import Score


@compiled
def start_timing(run: Run) -> None:
    start_clock(run)


@compiled
def score_position(run: Run, position: Array) -> Score:
    return evaluate(run, position)


@compiled
def end_generation(run: Run, population: Array) -> bool:
    return next_generation(run, population)
