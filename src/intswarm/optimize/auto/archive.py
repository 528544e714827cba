"""Function evaluation for the stages of `auto`. No point is evaluated twice, and generations are counted here."""

from typing import NamedTuple

import numpy as np

from intswarm.engine.jit import compiled, kernel
from intswarm.engine.memo import SLOT, find_slot, key_of
from intswarm.engine.problem import Array
from intswarm.engine.run import UNLIMITED, Run, copy, evaluate, is_over, next_generation
from intswarm.engine.score import WORST, Score, value_of

MAX_SLOTS = 2**21
MAX_BYTES = 2**27
SLOTS_PER_POINT = 4  # so sparse that the memo has no need to overwrite


class Archive(NamedTuple):
    """What is kept of the evaluated points, besides their scores in `run.memo`."""

    constraints: Array  # the constraint values of the point in each slot of the memo
    recent: Array  # the positions of this generation
    capacity: int  # after this many evaluations the memo is emptied


def with_archive(run: Run, points: float, generation_size: int) -> tuple[Run, Archive]:
    """Return the run with a new memo, and an archive. Both have room for `points` points if memory allows."""
    affordable = min(MAX_SLOTS, MAX_BYTES // (SLOT.itemsize + run.constraints.nbytes))
    slots = 64
    while slots < SLOTS_PER_POINT * (points + 1) and 2 * slots <= affordable:
        slots *= 2
    remembering = run._replace(memo=np.zeros(slots, SLOT))
    remembering.problem, remembering.callables = run.problem, run.callables
    recent = np.tile(run.best_position, (generation_size, 1))
    archive = Archive(np.zeros((slots, len(run.constraints))), recent, slots // SLOTS_PER_POINT)
    if run.state["evaluations"]:  # the caller has evaluated a point already
        remember_best(remembering, archive, run.domain.point(run.best_position))
    return remembering, archive


@compiled
def remember_best(run: Run, archive: Archive, point: Array) -> None:
    key = key_of(point)
    slot = find_slot(run.memo, key)
    run.memo[slot].key, run.memo[slot].score = key, run.state.best_score
    copy(run.best_constraints, archive.constraints[slot])


@kernel
def is_done(run: Run, until: int) -> bool:
    """Return whether the run is over, or has made the `until` evaluations at which the current stage ends."""
    return is_over(run) or run.state.evaluations >= until


def has_ended(run: Run, until: int = UNLIMITED) -> bool:
    """Return `is_done(run, until)`, computed in Python, which is quicker than passing the run to compiled code."""
    state, best = run.state, run.state["best_score"]
    return bool(
        state["evaluations"] >= min(until, state["max_evaluations"])
        or state["generation"] >= state["max_generations"]
        or state["repeats"] >= state["max_repeats"]
        or state["stopped"]
        or (best.real == 0 and best.imag <= state["target"])
    )


@compiled
def evaluate_once(run: Run, archive: Archive, position: Array) -> Score:
    """Return the score of a position, and leave its constraint values in `run.constraints` even if it is a repeat.

    Once the run is over, the objective is not called. This function is not inlined, which shortens the compilation of
    the stages.
    """
    if is_over(run):
        return WORST
    before = run.state.evaluations
    score = evaluate(run, position)
    is_new = run.state.evaluations > before
    if len(run.constraints):
        kept = archive.constraints[find_slot(run.memo, key_of(run.point))]
        if is_new:
            copy(run.constraints, kept)
        else:
            copy(kept, run.constraints)
    if is_new:
        row = before % len(archive.recent)
        copy(position, archive.recent[row])
        if run.state.evaluations & (archive.capacity - 1) == 0:
            for slot in range(len(run.memo)):
                run.memo[slot].key = 0
        if row == len(archive.recent) - 1 or is_over(run):
            next_generation(run, archive.recent)
    return score


@compiled
def evaluate_rows(run: Run, archive: Archive, positions: Array, scores: Array, outputs: Array) -> None:
    """Score each row of `positions`. Unless `outputs` is empty, each of its rows gets the constraints and the value.

    All stages in Python share this function, since each compiled caller of `evaluate_once` adds to the compile time.
    """
    for i in range(len(positions)):
        scores[i] = evaluate_once(run, archive, positions[i])
        if len(outputs):
            copy(run.constraints, outputs[i])
            outputs[i, -1] = value_of(scores[i])
