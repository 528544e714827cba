"""Local search on the discrete variables: unit and doubling steps, chains of steps, pairs, and kicks.

A move is a number: 2j takes variable j up by 1, and 2j + 1 takes it down.
"""

import math
from typing import NamedTuple

import numpy as np
from numpy.random import Generator

from intswarm.algorithms.operators.ledger import Ledger, is_done, probe
from intswarm.algorithms.operators.placement import clip, random_coordinate, random_index
from intswarm.engine.jit import compiled, kernel
from intswarm.engine.problem import Array, Domain
from intswarm.engine.run import Run, copy
from intswarm.engine.score import Score, beats, score_of, value_of

CHAINS = 24  # tried at a point that no single step improves
CHAIN_LENGTH = 10
PAIRS_PER_MOVE = 1
ROUNDING_ERROR = 1e-9  # a predicted constraint may exceed 0 by this share of a typical step's effect


class Walker(NamedTuple):
    position: Array
    score: Array  # of length 1
    outputs: Array  # at `position`: the constraints, then the value
    trial: Array
    moves: Array  # those of the discrete variables that are not fixed
    effects: Array  # of each move on the outputs; the last is NaN if it is not known
    typical: Array  # the mean size of an effect on each output
    predicted: Array  # the outputs at `trial`, if effects add up
    home: Array  # the point that kicks start from


def new_walker(run: Run) -> Walker:
    domain, width = run.domain, len(run.constraints) + 1
    moves = np.flatnonzero(np.repeat(domain.discrete & (domain.lower < domain.upper), 2))
    (position, trial, home), (outputs, typical, predicted) = np.zeros((3, len(run.point))), np.zeros((3, width))
    effects = np.zeros((2 * len(position), width))
    return Walker(position, np.zeros(1, complex), outputs, trial, moves, effects, typical, predicted, home)


@kernel
def shift(domain: Domain, position: Array, move: int, length: float) -> bool:
    """Make a move of this length, or as much of it as the box allows, and say whether anything changed."""
    j, old = move >> 1, position[move >> 1]
    position[j] = clip(old - length if move & 1 else old + length, domain.lower[j], domain.upper[j])
    return position[j] != old


@kernel
def settle(run: Run, walker: Walker, score: Score) -> None:
    """Go to the trial point, which was the last to be probed."""
    copy(walker.trial, walker.position)
    copy(run.constraints, walker.outputs)
    walker.score[0], walker.outputs[-1] = score, value_of(score)


@compiled
def advance(run: Run, ledger: Ledger, walker: Walker, move: int) -> bool:
    """Go to the trial point if it is better, and on that way in doubling steps. Else note the effect of `move`."""
    score = probe(run, ledger, walker.trial)
    if not beats(score, walker.score[0]):
        if move >= 0:
            for k in range(len(run.constraints)):
                walker.effects[move, k] = run.constraints[k] - walker.outputs[k]
            walker.effects[move, -1] = value_of(score) - walker.outputs[-1]
        return False
    while beats(score, walker.score[0]):
        copy(run.constraints, walker.outputs)
        walker.score[0], walker.outputs[-1] = score, value_of(score)
        for j in range(len(walker.trial)):
            here, step = walker.trial[j], walker.trial[j] - walker.position[j]
            walker.position[j], walker.trial[j] = here, clip(here + 2 * step, run.domain.lower[j], run.domain.upper[j])
        score = probe(run, ledger, walker.trial)
    return True


@kernel
def try_single_steps(run: Run, ledger: Ledger, walker: Walker, rng: Generator) -> bool:
    """Try every move once, in random order. If none is an improvement, all their effects are known afterwards."""
    moves, improved = walker.moves, False
    for k in range(len(moves)):
        other = k + random_index(len(moves) - k, rng)
        moves[k], moves[other] = moves[other], moves[k]
        copy(walker.position, walker.trial)
        walker.effects[moves[k], -1] = math.nan
        if shift(run.domain, walker.trial, moves[k], 1.0):
            improved |= advance(run, ledger, walker, moves[k])
    return improved


@kernel
def measure_effects(walker: Walker) -> None:
    for k in range(len(walker.typical)):
        total, count = 0.0, 0
        for move in walker.moves:
            effect = walker.effects[move, k]
            if math.isfinite(walker.effects[move, -1]) and math.isfinite(effect) and effect != 0:
                total, count = total + abs(effect), count + 1
        walker.typical[k] = total / count if count else 1.0


@kernel
def best_link(domain: Domain, walker: Walker, penalty: float) -> int:
    """The move with the least predicted value plus penalised violation, of those that undo none of the chain; or -1."""
    best, least = -1, math.inf
    for move in walker.moves:
        j, sign = move >> 1, 1 - 2 * (move & 1)
        if sign * (walker.trial[j] - walker.position[j]) < 0:
            continue
        if not domain.lower[j] <= walker.trial[j] + sign <= domain.upper[j]:
            continue
        effect, violation = walker.effects[move], 0.0
        for k in range(len(effect) - 1):
            violation += max(walker.predicted[k] + effect[k], 0.0) / walker.typical[k]
        merit = effect[-1] / walker.typical[-1] + penalty * violation
        if merit < least:
            best, least = move, merit
    return best


@kernel
def add_link(walker: Walker, move: int) -> Score:
    """Add the move's effects to the prediction, and return the predicted score."""
    predicted, violation = walker.predicted, 0.0
    for k in range(len(predicted)):
        predicted[k] += walker.effects[move, k]
    for k in range(len(predicted) - 1):
        violation += predicted[k] if predicted[k] > ROUNDING_ERROR * walker.typical[k] else 0.0
    return score_of(predicted[-1], violation)


@compiled
def try_chains(run: Run, ledger: Ledger, walker: Walker, rng: Generator) -> bool:
    """Follow a random move with those that should make up for it. Only a predicted improvement is evaluated."""
    measure_effects(walker)
    for first in walker.moves[:CHAINS]:
        copy(walker.position, walker.trial)
        copy(walker.outputs, walker.predicted)
        move, penalty = first, 10 ** (2 * rng.random() - 0.7)
        for _ in range(CHAIN_LENGTH):
            if move < 0 or not shift(run.domain, walker.trial, move, 1.0):
                break
            if beats(add_link(walker, move), walker.score[0]):
                if advance(run, ledger, walker, np.int64(-1)):
                    return True
                break
            move = best_link(run.domain, walker, penalty)
    return False


@kernel
def try_pairs(run: Run, ledger: Ledger, walker: Walker, rng: Generator) -> bool:
    """Two random moves at once, for variables whose effects do not add up."""
    moves = walker.moves
    for _ in range(PAIRS_PER_MOVE * len(moves)):
        copy(walker.position, walker.trial)
        for _ in range(2):
            shift(run.domain, walker.trial, moves[random_index(len(moves), rng)], 1.0)
        if advance(run, ledger, walker, np.int64(-1)):
            return True
    return False


@compiled
def descend(run: Run, ledger: Ledger, walker: Walker, start: Array, until: int, rng: Generator) -> None:
    """Take the walker from `start` to a point that no step improves, or as far as it gets until so many evaluations."""
    copy(start, walker.trial)
    settle(run, walker, probe(run, ledger, walker.trial))
    improved = True
    while improved and not is_done(run, until):
        improved = (
            try_single_steps(run, ledger, walker, rng)
            or (len(run.constraints) > 0 and try_chains(run, ledger, walker, rng))
            or try_pairs(run, ledger, walker, rng)
        )


@compiled
def kick(domain: Domain, position: Array, variables: Array, rng: Generator) -> None:
    """Change one or more of these variables: by 1, by a length drawn from all scales, or to any value."""
    while True:
        j, kind = variables[random_index(len(variables), rng)], rng.random()
        width, move = domain.upper[j] - domain.lower[j], 2 * j + random_index(2, rng)
        if not domain.discrete[j]:
            position[j] = random_coordinate(domain, j, rng) if kind < 0.5 else position[j]
            length = width * 0.01 ** rng.random() / 2
        else:
            length = 1.0 if kind < 0.4 else np.floor((width + 1) ** rng.random())
        if not shift(domain, position, move, length):
            shift(domain, position, move ^ 1, length)
        if rng.random() < 0.4:
            return


@compiled
def wander(run: Run, ledger: Ledger, walker: Walker, variables: Array, until: int, rng: Generator) -> None:
    """Iterated local search: kick the walker's best point and descend again, until that finds only repeats."""
    copy(walker.position, walker.home)
    best, idle = walker.score[0], 0
    while idle < 20 and not is_done(run, until):
        before = run.state.evaluations
        copy(walker.home, walker.position)
        kick(run.domain, walker.position, variables, rng)
        descend(run, ledger, walker, walker.position, until, rng)
        if not beats(best, walker.score[0]):
            best = walker.score[0]
            copy(walker.position, walker.home)
        idle = 0 if run.state.evaluations > before else idle + 1
    copy(walker.home, walker.position)
    walker.score[0] = best
