"""Local search on the discrete variables: unit and doubling steps, chains of steps, pairs, scans and random kicks.

A move is encoded as a number: 2j increases variable j by 1, and 2j + 1 decreases it. The outputs at a point are its
constraint values followed by its objective value. A move's effect is the change that it causes in the outputs.
"""

import math
from typing import NamedTuple

import numpy as np
from numpy.random import Generator

from intswarm.algorithms.operators.placement import clip, random_coordinate, random_index
from intswarm.engine.jit import compiled, kernel
from intswarm.engine.problem import Array, Domain
from intswarm.engine.run import Run, copy
from intswarm.engine.score import Score, beats, score_of, value_of
from intswarm.optimize.auto.archive import Archive, evaluate_once, is_done

CHAIN_WORK = 800  # this over the number of outputs is how many chains are tried where no single step improves
CHAIN_LENGTH = 12
MANY_MOVES = 200  # with more moves, measuring the effects again after each successful chain takes too many evaluations
SCAN_POINTS = 64  # along each variable, at most
MAX_IDLE = 20  # kicks in a row that lead mostly to repeats
ROUNDING_ERROR = 1e-9  # a predicted constraint may exceed 0 by this share of a typical step's effect


class Descent(NamedTuple):
    """The state of the local search."""

    position: Array
    score: Array  # of length 1
    outputs: Array  # at `position`: the constraints, then the value
    trial: Array
    moves: Array  # the moves of the discrete variables that are not fixed
    effects: Array  # a row for each move, whose last entry is NaN if the move's effect is unknown
    typical: Array  # the mean size of an effect on each output
    predicted: Array  # the outputs at `trial`, if effects add up
    incumbent: Array  # the point that kicks start from


def new_descent(run: Run) -> Descent:
    domain, width = run.domain, len(run.constraints) + 1
    moves = np.flatnonzero(np.repeat(domain.discrete & (domain.lower < domain.upper), 2))
    (position, trial, incumbent), (outputs, typical, predicted) = np.zeros((3, len(run.point))), np.zeros((3, width))
    effects = np.zeros((2 * len(position), width))
    return Descent(position, np.zeros(1, complex), outputs, trial, moves, effects, typical, predicted, incumbent)


@kernel
def shift(domain: Domain, position: Array, move: int, length: float) -> bool:
    """Make a move of the given length, or as much of it as the bounds allow, and return whether anything changed."""
    j, old = move >> 1, position[move >> 1]
    position[j] = clip(old - length if move & 1 else old + length, domain.lower[j], domain.upper[j])
    return position[j] != old


@kernel
def accept(domain: Domain, descent: Descent, score: Score, constraints: Array) -> None:
    """Move to the trial point, and set the next trial point to a step twice as long in the same direction."""
    copy(constraints, descent.outputs)
    descent.score[0], descent.outputs[-1] = score, value_of(score)
    for j in range(len(descent.trial)):
        here, step = descent.trial[j], descent.trial[j] - descent.position[j]
        descent.position[j], descent.trial[j] = here, clip(here + 2 * step, domain.lower[j], domain.upper[j])


@kernel
def record_effect(descent: Descent, move: int, score: Score, constraints: Array) -> None:
    for k in range(len(constraints)):
        descent.effects[move, k] = constraints[k] - descent.outputs[k]
    descent.effects[move, -1] = value_of(score) - descent.outputs[-1]


@kernel
def record_way_back(descent: Descent) -> None:
    """Record, for each move that led to the trial point, that the reverse move has the opposite effect."""
    for j in range(len(descent.trial)):
        if descent.trial[j] != descent.position[j]:
            move = 2 * j + 1 if descent.trial[j] < descent.position[j] else 2 * j
            for k in range(len(descent.outputs)):
                descent.effects[move ^ 1, k] = -descent.effects[move, k]


@kernel
def shuffle(moves: Array, rng: Generator) -> None:
    for k in range(len(moves)):
        other = k + random_index(len(moves) - k, rng)
        moves[k], moves[other] = moves[other], moves[k]


@kernel
def measure_effects(descent: Descent) -> None:
    for k in range(len(descent.typical)):
        total, count = 0.0, 0
        for move in descent.moves:
            effect = descent.effects[move, k]
            if math.isfinite(descent.effects[move, -1]) and math.isfinite(effect) and effect != 0:
                total, count = total + abs(effect), count + 1
        descent.typical[k] = total / count if count else 1.0


@kernel
def best_move(domain: Domain, descent: Descent, penalty: float) -> int:
    """Return the move with the least predicted value plus penalised violation, or -1 if no move qualifies.

    Moves that would undo part of the current chain, or leave the bounds, are skipped.
    """
    best, least = -1, math.inf
    for move in descent.moves:
        j, sign = move >> 1, 1 - 2 * (move & 1)
        if sign * (descent.trial[j] - descent.position[j]) < 0:
            continue
        if not domain.lower[j] <= descent.trial[j] + sign <= domain.upper[j]:
            continue
        effect, violation = descent.effects[move], 0.0
        for k in range(len(effect) - 1):
            violation += max(descent.predicted[k] + effect[k], 0.0) / descent.typical[k]
        merit = effect[-1] / descent.typical[-1] + penalty * violation
        if merit < least:
            best, least = move, merit
    return best


@kernel
def predict_move(descent: Descent, move: int) -> Score:
    """Add the move's effects to the prediction, and return the predicted score."""
    predicted, violation = descent.predicted, 0.0
    for k in range(len(predicted)):
        predicted[k] += descent.effects[move, k]
    for k in range(len(predicted) - 1):
        violation += predicted[k] if predicted[k] > ROUNDING_ERROR * descent.typical[k] else 0.0
    return score_of(predicted[-1], violation)


@kernel
def build_chain(domain: Domain, descent: Descent, rng: Generator) -> bool:
    """Build a trial point from a few random moves and the moves that should compensate for them.

    Return whether the trial point is predicted to be an improvement.
    """
    copy(descent.outputs, descent.predicted)
    random_moves, penalty = 1 + random_index(3, rng), 10 ** (2 * rng.random() - 0.7)
    for step in range(CHAIN_LENGTH):
        if step < random_moves:
            move = descent.moves[random_index(len(descent.moves), rng)]
        else:
            move = best_move(domain, descent, penalty)
        if move < 0:
            break
        if shift(domain, descent.trial, move, 1.0) and beats(predict_move(descent, move), descent.score[0]):
            return True
    return False


@kernel
def scan(domain: Domain, position: Array, j: int, stratum: int, rng: Generator) -> bool:
    """Put variable j in part `stratum` of the SCAN_POINTS equal parts of its range.

    Return False if the variable has too few values for that part to exist.
    """
    values = domain.upper[j] - domain.lower[j] + 1
    offset = stratum if values <= SCAN_POINTS else np.floor((stratum + rng.random()) * values / SCAN_POINTS)
    position[j] = domain.lower[j] + offset
    return offset < values


@kernel
def propose(domain: Domain, descent: Descent, failures: int, move: int, chains: int, rng: Generator) -> bool:
    """Make a trial point, and return whether it is worth evaluating.

    As the failures in a row grow, the proposals reach further: single moves, chains, pairs, and then scans.
    """
    moves, trial = descent.moves, descent.trial
    copy(descent.position, trial)
    if failures < len(moves):
        descent.effects[move, -1] = math.nan
        return shift(domain, trial, move, 1.0)
    if failures < len(moves) + chains:
        if failures == len(moves):
            measure_effects(descent)
        return build_chain(domain, descent, rng)
    if failures < 2 * len(moves) + chains:  # a pair, for variables whose effects do not add up
        return shift(domain, trial, move, 1.0) and shift(domain, trial, moves[random_index(len(moves), rng)], 1.0)
    sweep = (failures - 2 * len(moves) - chains) // len(moves)
    return scan(domain, trial, move >> 1, 2 * sweep + (move & 1), rng)


@compiled
def descend(run: Run, archive: Archive, descent: Descent, scans: bool, until: int, rng: Generator) -> None:
    """Descend from the trial point until no proposal improves the position, or the run has made `until` evaluations."""
    domain, moves = run.domain, descent.moves
    chains = max(10, CHAIN_WORK // len(descent.outputs)) if len(run.constraints) and len(moves) else 0
    scan_passes = SCAN_POINTS // 2 if scans else 0  # a pass over the moves visits each variable twice
    patience = chains + len(moves) * (2 + scan_passes)
    shuffle(moves, rng)
    copy(descent.trial, descent.position)
    is_first, failures, turn, move = True, -1, 0, 0  # failures of -1: the trial point is the start or a doubled step
    is_stale = False  # the effects were measured at an earlier point
    while is_first or (failures < patience and not is_done(run, until)):
        if failures >= 0:
            move, turn = moves[turn % len(moves)], turn + 1
        if failures < 0 or propose(domain, descent, failures, move, chains, rng):
            score = evaluate_once(run, archive, descent.trial)
            if is_first or beats(score, descent.score[0]):
                is_stale = MANY_MOVES < len(moves) <= failures < len(moves) + chains
                if is_stale:
                    record_way_back(descent)
                accept(domain, descent, score, run.constraints)
                is_first, failures = False, len(moves) if is_stale else -1
                continue
            if 0 <= failures < len(moves):
                record_effect(descent, move, score, run.constraints)
        failures += 1
        if is_stale and failures == len(moves) + chains:
            is_stale, failures = False, 0


@compiled
def kick(domain: Domain, position: Array, variables: Array, rng: Generator) -> None:
    """Perturb one or more of the given variables by 1 or by a length of any scale. A real one may also be redrawn."""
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
def iterated_descent(
    run: Run, archive: Archive, descent: Descent, variables: Array, until: int, rng: Generator
) -> None:
    """Run an iterated local search: perturb the point, descend from there, and go back if the result is worse."""
    copy(descent.position, descent.incumbent)
    best, idle = descent.score[0], 0
    while idle < MAX_IDLE and not is_done(run, until):
        before = run.state.evaluations
        copy(descent.incumbent, descent.trial)
        kick(run.domain, descent.trial, variables, rng)
        descend(run, archive, descent, False, until, rng)
        if not beats(best, descent.score[0]):
            best = descent.score[0]
            copy(descent.position, descent.incumbent)
        idle = 0 if run.state.evaluations - before > len(variables) else idle + 1
