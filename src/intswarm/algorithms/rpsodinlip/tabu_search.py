"""Tabu search on the integers: each step goes to the best neighbour that is not tabu, even if that is worse."""

from intswarm.algorithms.rpsodinlip.local_optima import Memory, count_within, store
from intswarm.engine.jit import kernel
from intswarm.engine.options import Choice
from intswarm.engine.problem import Array
from intswarm.engine.run import Run, evaluate, exhausted
from intswarm.engine.score import WORST, Score, beats, is_feasible, value_of


class Neighbourhood(Choice):
    UNIT = 0  # one variable up or down by 1
    UNIT_AND_SWAP = 1  # or one up and another down


@kernel
def _shift(x: Array, up: int, down: int, by: float) -> None:
    if up >= 0:
        x[up] += by
    if down >= 0:
        x[down] -= by


@kernel
def tabu_step(run: Run, x: Array, score: Score, tabu: Memory, neighbourhood: Neighbourhood) -> Score:
    """Make x tabu, move x to its best feasible neighbour that is not tabu, and return the new score.

    If there is no such neighbour, x stays where it is and WORST is returned.
    """
    store(tabu, x, value_of(score))
    best, best_up, best_down = WORST, -1, -1
    for up in range(-1, len(x)):  # -1 stands for no variable
        if exhausted(run) or (up >= 0 and x[up] >= run.domain.upper[up]):
            continue
        may_decrease = up < 0 or neighbourhood == Neighbourhood.UNIT_AND_SWAP
        candidates = len(x) if may_decrease else 0
        for down in range(-1, candidates):
            if down == up or (down >= 0 and x[down] <= run.domain.lower[down]):
                continue
            _shift(x, up, down, 1.0)
            probed = evaluate(run, x)
            if is_feasible(probed) and beats(probed, best) and count_within(tabu, x, 0.0) == 0:
                best, best_up, best_down = probed, up, down
            _shift(x, up, down, -1.0)
    _shift(x, best_up, best_down, 1.0)
    return best
