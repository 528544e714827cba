"""The default of `minimize`, which is from no paper: rounds of differential evolution and local search.

Each round is longer than the last. No point is evaluated twice, and a domain that the budget covers is enumerated.
"""

import itertools
import math
import time

import numpy as np
from numpy.random import Generator

from intswarm.algorithms.operators.swarm import new_swarm
from intswarm.engine.algorithm import Algorithm
from intswarm.engine.calls import end_generation, start_timing
from intswarm.engine.jit import compiled
from intswarm.engine.options import Options, Probability, Size
from intswarm.engine.problem import Array, Domain
from intswarm.engine.run import Run, is_over
from intswarm.engine.score import Score
from intswarm.optimize.auto.adaptive_de import Strategy, evolve
from intswarm.optimize.auto.archive import Archive, evaluate_once, has_ended, with_archive
from intswarm.optimize.auto.descent import descend, iterated_descent, kick, new_descent
from intswarm.optimize.auto.newton import newton_step
from intswarm.optimize.auto.polish import Polish

FIRST_ROUND = 100  # evaluations for each variable
GROWTH = 3
LONGEST_ROUND = 10**6
FRESH_START = 150  # evaluations for each variable, below which a population is given the best point so far
MAX_MODELLED = 60  # the most variables in a Newton step
NEWTON_STEPS = 8  # in a row, at most
RETURN_SHARE = 0.5  # the share of a round's kicks that start from the best point of all rounds
MAX_POLISHED = 300  # continuous variables; SLSQP's own time grows with their cube
DISCRETE_KICKS = 0.8  # the share of kicks that leave the continuous variables alone
KICK_ITERATIONS = 6  # of SLSQP after a kick
POLISH_CALLS = 3000  # SLSQP runs in Python, so after this many calls the kicks that need SLSQP are rationed
EVALUATIONS_PER_CALL = 1000
STRATEGIES = (Strategy(0.2, True, 0.0), Strategy(0.9, False, 1.0))  # the rounds use these in turn


class AutoOptions(Options):
    size: Size = 20  # evaluations in a generation, and the smallest first population of a round
    local_share: Probability = 0.5  # of each round, for local search
    polish: bool = True  # refine the continuous variables with SLSQP


def count_points(domain: Domain) -> float:
    has_free_continuous = (domain.lower < domain.upper)[~domain.discrete].any()
    widths = (domain.upper - domain.lower).tolist()
    return math.inf if has_free_continuous else math.prod(w + 1 for w in widths)


@compiled
def enumerate_domain(run: Run, archive: Archive, position: Array) -> None:
    """Evaluate every point of a finite domain in odometer order. `position` must start at the lower corner."""
    j = 0
    while j < len(position) and not is_over(run):
        evaluate_once(run, archive, position)
        j = 0
        while j < len(position) and position[j] == run.domain.upper[j]:
            position[j] = run.domain.lower[j]
            j += 1
        if j < len(position):
            position[j] += 1


def _rank(score: Score) -> tuple[float, float]:
    return score.real, score.imag


class Search:
    """The stages of a round. A stage ends when the run has made `until` evaluations, or the stage stops improving."""

    def __init__(self, run: Run, archive: Archive, options: AutoOptions, rng: Generator) -> None:
        self.run, self.archive, self.options, self.rng = run, archive, options, rng
        self.descent, self.polish_calls = new_descent(run), 0
        self.free = np.flatnonzero(run.domain.lower < run.domain.upper)
        self.discrete = self.free[run.domain.discrete[self.free]]
        widths = run.domain.upper - run.domain.lower
        self.curved = np.flatnonzero(np.where(run.domain.discrete, widths > 1, widths > 0))
        self.polishes = options.polish and 0 < len(self.free) - len(self.discrete) <= MAX_POLISHED

    @property
    def spent(self) -> int:
        return int(self.run.state["evaluations"])

    def explore(self, evaluations: int, strategy: Strategy) -> Array:
        """Evolve a new population for about the given number of evaluations, and return its best point."""
        swarm = new_swarm(max(self.options.size, int(math.sqrt(evaluations))), len(self.run.point))
        is_short = self.spent > 0 and evaluations < FRESH_START * len(self.free)
        incumbent = self.run.best_position.copy() if is_short or self.run.state["has_start"] else np.empty(0)
        self.run.state["has_start"] = False
        evolve(self.run, self.archive, swarm, incumbent, strategy, self.spent + evaluations, self.rng)
        return np.where(self.run.domain.discrete, np.floor(swarm.global_best + 0.5), swarm.global_best)

    def polished(self, start: Array, until: int, iterations: int, tolerance: float) -> tuple[Array, Score]:
        polish = Polish(self.run, self.archive, start, until)
        polish.descend(iterations, tolerance)
        self.polish_calls += polish.calls + 5
        return polish.best, polish.best_score

    def descended(self, start: Array, until: int, *, scans: bool) -> tuple[Array, Score]:
        self.descent.trial[:] = start
        descend(self.run, self.archive, self.descent, scans, until, self.rng)
        return self.descent.position.copy(), self.descent.score[0]

    def local_optimum(self, position: Array, until: int, *, scans: bool) -> tuple[Array, Score]:
        """Descend on the continuous and the discrete variables in turn, until the discrete variables stop changing."""
        while True:
            start = self.polished(position, until, 100, 1e-14)[0] if self.polishes else position
            position, score = self.descended(start, until, scans=scans)
            if not self.polishes or np.array_equal(position, start) or has_ended(self.run, until):
                return position, score

    def after_newton_steps(self, position: Array, until: int) -> Array:
        """Take Newton steps while they help and enough evaluations are left, and return the final position."""
        n = len(self.curved)
        if len(self.discrete) == 0 or not 1 < n <= MAX_MODELLED:
            return position
        for _ in range(NEWTON_STEPS):
            if has_ended(self.run, until - n * (n + 3)):
                break
            start, position = position, newton_step(self.run, self.archive, position, self.curved, self.rng)
            if np.array_equal(position, start):
                break
        return position

    def refine(self, start: Array, until: int) -> None:
        """Run the local search from the result of this round, and then from the best point of all rounds."""
        position, score = self.local_optimum(self.after_newton_steps(start, until), until, scans=True)
        self.iterate(position, score, until - int(RETURN_SHARE * (until - self.spent)))
        self.iterate(self.run.best_position.copy(), self.run.state["best_score"], until)

    def iterate(self, position: Array, score: Score, until: int) -> None:
        if self.polishes:
            self.basin_hopping(position, score, until)
        elif len(self.discrete):
            self.descent.position[:], self.descent.score[0] = position, score
            iterated_descent(self.run, self.archive, self.descent, self.free, until, self.rng)

    def basin_hopping(self, position: Array, score: Score, until: int) -> None:
        """Perturb the position repeatedly, and descend from each perturbed point that is an improvement.

        Each point is compared after a short polish, since other integers may need quite different continuous values.
        """
        while not has_ended(self.run, until) and self.polish_calls < POLISH_CALLS + self.spent // EVALUATIONS_PER_CALL:
            kicked = position.copy()
            variables = self.discrete if len(self.discrete) and self.rng.random() < DISCRETE_KICKS else self.free
            kick(self.run.domain, kicked, variables, self.rng)
            kicked, kicked_score = self.polished(kicked, until, KICK_ITERATIONS, 1e-10)
            if _rank(kicked_score) < _rank(score):
                position, score = self.local_optimum(kicked, until, scans=False)

    def rounds(self, until: int) -> None:
        """Run rounds of growing length until the run has made `until` evaluations, or a round finds no new point."""
        share, length = self.options.local_share, FIRST_ROUND * len(self.free)
        if share and not has_ended(self.run, until):  # a smooth problem needs no more than this
            self.local_optimum(self.explore(self.options.size, STRATEGIES[0]), int(share * until), scans=False)
        strategies = itertools.cycle(STRATEGIES)
        while not has_ended(self.run, until):
            before, left = self.spent, until - self.spent
            length = left if left < 2 * length else length
            leader = self.explore(math.ceil((1 - share) * length), next(strategies))
            if share:
                self.refine(leader, min(until, self.spent + math.ceil(share * length)))
            if self.spent == before:
                return
            length = min(GROWTH * length, LONGEST_ROUND)


def search(run: Run, options: AutoOptions, rng: Generator) -> None:
    points, budget = count_points(run.domain), int(run.state["max_evaluations"])
    run, archive = with_archive(run, min(points, budget), options.size)
    start_timing(run)
    # A domain that the budget covers is searched first, for a run that is stopped early, and then enumerated.
    spare = points if points < archive.capacity else budget - points
    until = budget if points > budget else int(spare) // 2
    Search(run, archive, options, rng).rounds(until)
    if points < math.inf:
        enumerate_domain(run, archive, run.domain.lower.copy())
    if not has_ended(run) and run.state["evaluations"] % options.size:
        end_generation(run, archive.recent)
    run.state["seconds"] = time.perf_counter() - run.state["started"]


ALGORITHM = Algorithm(AutoOptions, search)
