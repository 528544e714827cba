"""The default of `minimize`, which is from no paper: rounds of differential evolution and local search.

Each round is longer than the last. No point is evaluated twice, and a domain that the budget covers is enumerated.
"""

import math
import time

import numpy as np
from numpy.random import Generator

from intswarm.algorithms import Algorithm
from intswarm.algorithms.operators.adaptive_de import evolve
from intswarm.algorithms.operators.descent import descend, kick, new_walker, wander
from intswarm.algorithms.operators.ledger import Ledger, is_done, probe, with_ledger
from intswarm.algorithms.operators.polish import Polish
from intswarm.algorithms.operators.swarm import new_swarm
from intswarm.engine.calls import begin, go_on
from intswarm.engine.jit import compiled
from intswarm.engine.options import Options, Probability, Size
from intswarm.engine.problem import Array, Domain
from intswarm.engine.run import UNLIMITED, Run
from intswarm.engine.score import Score

FIRST_ROUND = 100  # evaluations for each variable
GROWTH = 2
LONGEST_ROUND = 10**6
FRESH_START = 150  # evaluations for each variable, below which a population is given the best point so far
MAX_POLISHED = 300  # continuous variables; SLSQP's own time grows with their cube
POLISH_CALLS = 3000  # SLSQP runs in Python, so beyond so many calls the kicks that need it are rationed
EVALUATIONS_PER_CALL = 1000


class AutoOptions(Options):
    size: Size = 20  # evaluations in a generation, and the smallest first population of a round
    local_share: Probability = 0.4  # of each round, for local search
    polish: bool = True  # continuous variables, with SLSQP


def count_points(domain: Domain) -> float:
    widths = (domain.upper - domain.lower).tolist()
    return math.inf if (domain.lower < domain.upper)[~domain.discrete].any() else math.prod(w + 1 for w in widths)


@compiled
def visit_all(run: Run, ledger: Ledger, position: Array) -> None:
    """Count through a finite domain like an odometer, from `position` at its lower corner."""
    j = 0
    while j < len(position) and not is_done(run, np.int64(UNLIMITED)):
        probe(run, ledger, position)
        j = 0
        while j < len(position) and position[j] == run.domain.upper[j]:
            position[j] = run.domain.lower[j]
            j += 1
        if j < len(position):
            position[j] += 1


def _rank(score: Score) -> tuple[float, float]:
    return score.real, score.imag


class Search:
    """The stages of a round. Each lasts until the run has made so many evaluations, or has no more to gain."""

    def __init__(self, run: Run, ledger: Ledger, options: AutoOptions, rng: Generator) -> None:
        self.run, self.ledger, self.options, self.rng = run, ledger, options, rng
        self.walker, self.polish_calls = new_walker(run), 0
        self.free = np.flatnonzero(run.domain.lower < run.domain.upper)
        self.discrete = self.free[run.domain.discrete[self.free]]
        self.polishes = options.polish and 0 < len(self.free) - len(self.discrete) <= MAX_POLISHED

    @property
    def spent(self) -> int:
        return int(self.run.state["evaluations"])

    def explore(self, evaluations: int) -> Array:
        """The best point of a new population."""
        swarm = new_swarm(max(self.options.size, int(math.sqrt(evaluations))), len(self.run.point))
        is_short = self.spent > 0 and evaluations < FRESH_START * len(self.free)
        founder = self.run.best_position.copy() if is_short else np.empty(0)
        evolve(self.run, self.ledger, swarm, founder, self.spent + evaluations, self.rng)
        return swarm.leader

    def polished(self, start: Array, until: int, iterations: int, tolerance: float) -> tuple[Array, Score]:
        polish = Polish(self.run, self.ledger, start, until)
        polish.descend(iterations, tolerance)
        self.polish_calls += polish.calls + 5
        return polish.best, polish.best_score

    def settled(self, position: Array, until: int) -> tuple[Array, Score]:
        """Descend on the discrete and the continuous variables in turn, until the discrete ones stay."""
        while True:
            if self.polishes:
                position, _ = self.polished(position, until, 100, 1e-14)
            descend(self.run, self.ledger, self.walker, position, until, self.rng)
            if not self.polishes or np.array_equal(position, self.walker.position):
                return position if self.polishes else self.walker.position.copy(), self.walker.score[0]
            position = self.walker.position.copy()

    def hop(self, position: Array, score: Score, until: int) -> None:
        """Judge each kick after a short polish, since other integers may need quite other continuous values."""
        while not is_done(self.run, until) and self.polish_calls < POLISH_CALLS + self.spent // EVALUATIONS_PER_CALL:
            kicked = position.copy()
            variables = self.discrete if len(self.discrete) and self.rng.random() < 0.7 else self.free
            kick(self.run.domain, kicked, variables, self.rng)
            kicked, kicked_score = self.polished(kicked, until, 12, 1e-11)
            if _rank(kicked_score) < _rank(score):
                position, score = self.settled(kicked, until)

    def refine(self, start: Array, until: int) -> None:
        position, score = self.settled(start, until)
        if self.polishes:
            self.hop(position, score, until)
        elif len(self.discrete):
            wander(self.run, self.ledger, self.walker, self.discrete, until, self.rng)

    def rounds(self, until: int) -> None:
        """Ends early after a round that found nothing new."""
        share, length = self.options.local_share, FIRST_ROUND * len(self.free)
        if share and not is_done(self.run, until):  # a smooth problem needs no more than this
            self.settled(self.explore(self.options.size), self.spent + int(share * (until - self.spent)))
        while not is_done(self.run, until):
            before, left = self.spent, until - self.spent
            length = left if left < 2 * length else length
            leader = self.explore(math.ceil((1 - share) * length))
            if share:
                self.refine(leader, min(until, self.spent + math.ceil(share * length)))
            if self.spent == before:
                return
            length = min(GROWTH * length, LONGEST_ROUND)


def search(run: Run, options: AutoOptions, rng: Generator) -> None:
    points, budget = count_points(run.domain), int(run.state["max_evaluations"])
    run, ledger = with_ledger(run, min(points, budget), options.size)
    begin(run)
    if points > budget:
        until = budget
    else:  # search first, for a run that is stopped early, but leave enough to visit every point
        until = int(points) // 2 if points < ledger.capacity else (budget - int(points)) // 2
    Search(run, ledger, options, rng).rounds(until)
    if points < math.inf:
        visit_all(run, ledger, run.domain.lower.copy())
    if not is_done(run, UNLIMITED) and run.state["evaluations"] % options.size:
        go_on(run, ledger.recent)
    run.state["seconds"] = time.perf_counter() - run.state["started"]


ALGORITHM = Algorithm(AutoOptions, search)
