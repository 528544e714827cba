"""Local search on the discrete variables: unit and doubling steps, chains of steps, pairs, scans and kicks.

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

CHAIN_WORK = 800  # divided by the number of outputs, the chains tried at a point that no single step improves
CHAIN_LENGTH = 12
SCAN_POINTS = 64  # along each variable, at most
MAX_IDLE = 20  # kicks in a row that lead mostly to repeats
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
def accept(domain: Domain, walker: Walker, score: Score, constraints: Array) -> None:
    """Go to the trial point, and make the next one twice as far the same way."""
    copy(constraints, walker.outputs)
    walker.score[0], walker.outputs[-1] = score, value_of(score)
    for j in range(len(walker.trial)):
        here, step = walker.trial[j], walker.trial[j] - walker.position[j]
        walker.position[j], walker.trial[j] = here, clip(here + 2 * step, domain.lower[j], domain.upper[j])


@kernel
def note_effect(walker: Walker, move: int, score: Score, constraints: Array) -> None:
    for k in range(len(constraints)):
        walker.effects[move, k] = constraints[k] - walker.outputs[k]
    walker.effects[move, -1] = value_of(score) - walker.outputs[-1]


@kernel
def shuffle(moves: Array, rng: Generator) -> None:
    for k in range(len(moves)):
        other = k + random_index(len(moves) - k, rng)
        moves[k], moves[other] = moves[other], moves[k]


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


@kernel
def forge_chain(domain: Domain, walker: Walker, rng: Generator) -> bool:
    """Follow a few random moves with those that should make up for them, and say whether a gain is predicted."""
    copy(walker.outputs, walker.predicted)
    random_links, penalty = 1 + random_index(3, rng), 10 ** (2 * rng.random() - 0.7)
    for link in range(CHAIN_LENGTH):
        if link < random_links:
            move = walker.moves[random_index(len(walker.moves), rng)]
        else:
            move = best_link(domain, walker, penalty)
        if move < 0:
            break
        if shift(domain, walker.trial, move, 1.0) and beats(add_link(walker, move), walker.score[0]):
            return True
    return False


@kernel
def scan(domain: Domain, position: Array, j: int, stratum: int, rng: Generator) -> bool:
    """Put variable j in one of SCAN_POINTS equal parts of its range, and say whether it has so many."""
    values = domain.upper[j] - domain.lower[j] + 1
    offset = stratum if values <= SCAN_POINTS else np.floor((stratum + rng.random()) * values / SCAN_POINTS)
    position[j] = domain.lower[j] + offset
    return offset < values


@kernel
def propose(domain: Domain, walker: Walker, failures: int, move: int, chains: int, rng: Generator) -> bool:
    """Make a trial point, and say whether it is worth evaluating. The more have failed in a row, the wilder it is."""
    moves, trial = walker.moves, walker.trial
    copy(walker.position, trial)
    if failures < len(moves):
        walker.effects[move, -1] = math.nan
        return shift(domain, trial, move, 1.0)
    if failures < len(moves) + chains:
        if failures == len(moves):
            measure_effects(walker)
        return forge_chain(domain, walker, rng)
    if failures < 2 * len(moves) + chains:  # a pair, for variables whose effects do not add up
        return shift(domain, trial, move, 1.0) and shift(domain, trial, moves[random_index(len(moves), rng)], 1.0)
    sweep = (failures - 2 * len(moves) - chains) // len(moves)
    return scan(domain, trial, move >> 1, 2 * sweep + (move & 1), rng)


@compiled
def descend(run: Run, ledger: Ledger, walker: Walker, scans: bool, until: int, rng: Generator) -> None:
    """From the trial point, take the walker to one that no proposal improves, or stop at so many evaluations."""
    domain, moves = run.domain, walker.moves
    chains = max(10, CHAIN_WORK // len(walker.outputs)) if len(run.constraints) and len(moves) else 0
    patience = chains + len(moves) * (2 + scans * SCAN_POINTS // 2)
    shuffle(moves, rng)
    copy(walker.trial, walker.position)
    is_first, failures, turn, move = True, -1, 0, 0  # failures of -1: the trial point is the start or a doubled step
    while is_first or (failures < patience and not is_done(run, until)):
        if failures >= 0:
            move, turn = moves[turn % len(moves)], turn + 1
        if failures < 0 or propose(domain, walker, failures, move, chains, rng):
            score = probe(run, ledger, walker.trial)
            if is_first or beats(score, walker.score[0]):
                accept(domain, walker, score, run.constraints)
                is_first, failures = False, -1
                continue
            if 0 <= failures < len(moves):
                note_effect(walker, move, score, run.constraints)
        failures += 1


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
    """Iterated local search: kick the walker, descend from there, and go back if that ends higher."""
    copy(walker.position, walker.home)
    best, idle = walker.score[0], 0
    while idle < MAX_IDLE and not is_done(run, until):
        before = run.state.evaluations
        copy(walker.home, walker.trial)
        kick(run.domain, walker.trial, variables, rng)
        # A literal False would compile `descend` a second time.
        descend(run, ledger, walker, np.bool_(False), until, rng)  # type: ignore[arg-type]
        if not beats(best, walker.score[0]):
            best = walker.score[0]
            copy(walker.position, walker.home)
        idle = 0 if run.state.evaluations - before > len(variables) else idle + 1
