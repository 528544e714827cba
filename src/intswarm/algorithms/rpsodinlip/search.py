"""The revised particle swarm for nonlinear integer programs, with diversification and intensification (rPSODINLIP).

Steps and equations are those of section IV-D of the paper filed as matsui2009. With `loop`, `diversification` and
`intensification` off, the algorithm is rPSONLIP. The paper names many parts without specifying them, and the paper's
protocol marks the choices that we made.
"""

from typing import Annotated, NamedTuple

import numpy as np
from numpy.random import Generator
from pydantic import Field

from intswarm.algorithms.operators.feasibility import bisect, draw_in_cube, find_feasible_point, map_from_cube
from intswarm.algorithms.operators.placement import random_coordinate, random_index
from intswarm.algorithms.operators.swarm import Swarm, Ties, new_swarm, replaces, set_global_best, set_personal_best
from intswarm.algorithms.operators.velocity import RandomFactors, draw_factors, next_velocity
from intswarm.algorithms.rpsodinlip.lattice_moves import advance, round_velocity
from intswarm.algorithms.rpsodinlip.local_optima import Memory, new_memory, penalised, store, stretched
from intswarm.algorithms.rpsodinlip.tabu_search import Neighbourhood, tabu_step
from intswarm.engine.algorithm import Algorithm
from intswarm.engine.jit import compiled, kernel
from intswarm.engine.options import Choice, Count, Options, Probability, Size, Weight, Whole
from intswarm.engine.primitives import no_overlap
from intswarm.engine.problem import Array, Domain
from intswarm.engine.run import Run, copy, evaluate, next_generation, progress, start_clock
from intswarm.engine.score import WORST, Score, beats, is_feasible, score_of, value_of, violation_of
from intswarm.engine.stream import Rng, stream_of

Small = Annotated[Whole, Field(ge=1, le=1000)]


class LateInertia(Choice):
    HELD = 0  # at its final value, after three quarters of the run
    FALLING = 1  # as eq. 4 prints it


class EscapeMove(Choice):
    INSTEAD = 0  # eq. 5 takes the place of eq. 2
    AS_WELL = 1  # as steps 3 and 8 print it: a second move, without repair


class Jump(Choice):
    RANDOM_POINT = 0
    BOUNDARY = 1
    ALONG_AN_AXIS = 2


class RpsoOptions(Options):
    size: Size = 40
    loop: bool = True
    diversification: bool = True  # off: multiple stretching
    intensification: bool = True
    inertia: Weight = 1.2  # omega_0
    final_inertia: Weight = 0.1  # omega_Tmax
    late_inertia: LateInertia = LateInertia.HELD
    cognitive: Weight = 2.0  # c1
    social: Weight = 2.0  # c2
    random_factors: RandomFactors = RandomFactors.PER_COMPONENT
    ties: Ties = Ties.KEEP
    feasibility_evaluations: Count = 100_000  # the budget for step 1
    mapping_probes: Small = 10
    repaired_share: Probability = 0.5  # the share of the swarm that is repaired by bisection
    stall: Count = 20  # generations without a better global best that count as "long"
    escape: Count = 5  # generations of eq. 5
    escape_move: EscapeMove = EscapeMove.INSTEAD
    penalty: Weight = 1e12  # G
    rescore: bool = True  # score the personal and global bests again when a local optimum is stored
    memory: Small = 20  # local optima that are kept
    neighbourhood: Neighbourhood = Neighbourhood.UNIT_AND_SWAP
    local_steps: Small = 5  # the local search ends after this many steps in a row without improvement
    secession: Probability = 0.1


class Workspace(NamedTuple):
    """Working arrays of the search.

    The scores here and in `swarm.score` are not penalised. The swarm's personal and global best scores are under S(x).
    """

    plain_best_score: Array  # one for each personal best, and the last for the global best
    base: Array  # r
    base_score: Array  # of length 1
    previous: Array
    scratch: Array
    probes: Array
    optima: Memory
    tabu: Memory


@kernel
def inertia_at(share: float, options: RpsoOptions) -> float:
    fallen = share / 0.75 if options.late_inertia == LateInertia.FALLING else min(share / 0.75, 1.0)
    return options.inertia - fallen * (options.inertia - options.final_inertia)  # eq. 4


@kernel
def sits_on(position: Array, point: Array) -> bool:
    same = True
    for j in range(len(position)):
        same &= position[j] == point[j]
    return same


@kernel
def update_velocity(domain: Domain, swarm: Swarm, i: int, guide: Array, inertia: float, c1: float, c2: float) -> None:
    """Update particle i's velocity by eq. 2, or by eq. 5 if c2 is negative.

    R1 and R2 are taken from `swarm.draws`. Each component is limited to the width of the variable's range.
    """
    no_overlap()
    x, v, best, r = swarm.position[i], swarm.velocity[i], swarm.best[i], swarm.draws
    for j in range(len(x)):
        width = domain.upper[j] - domain.lower[j]
        v[j] = min(
            max(next_velocity(inertia, v[j], x[j], best[j], guide[j], c1 * r[0, j], c2 * r[1, j]), -width), width
        )


@kernel
def move(domain: Domain, swarm: Swarm, i: int, inertia: float, away: bool, options: RpsoOptions, rng: Rng) -> None:
    """Move particle i (steps 3 to 5).

    In the modified scheme, a particle that lies on the global best drops its inertia and follows the personal best of
    another particle.
    """
    draw_factors(swarm.draws, options.random_factors, rng)
    guide = swarm.global_best
    if sits_on(swarm.position[i], swarm.global_best):
        guide, inertia = swarm.best[(i + 1 + random_index(options.size - 1, rng)) % options.size], 0.0
    update_velocity(
        domain, swarm, i, guide, inertia, options.cognitive, -options.social if away else options.social
    )  # step 3
    round_velocity(swarm.velocity[i], rng)  # step 4
    advance(domain, swarm.position[i], swarm.velocity[i], options.loop != 0)  # step 5


@kernel
def penalised_score(work: Workspace, position: Array, score: Score, options: RpsoOptions) -> Score:
    """Return the score under S(x): the penalty of eq. 8 with diversification, and multiple stretching without."""
    if options.diversification:
        return score_of(penalised(work.optima, position, value_of(score), options.penalty), violation_of(score))
    return score_of(stretched(work.optima, position, value_of(score)), violation_of(score))


@kernel
def update_best(swarm: Swarm, work: Workspace, i: int, options: RpsoOptions) -> None:
    if replaces(swarm.score[i], swarm.best_score[i], options.ties):  # S(x) >= f(x), so most points skip S(x)
        score = penalised_score(work, swarm.position[i], swarm.score[i], options)
        if replaces(score, swarm.best_score[i], options.ties):
            copy(swarm.position[i], swarm.best[i])
            swarm.best_score[i], work.plain_best_score[i] = score, swarm.score[i]


@kernel
def update_global_best(swarm: Swarm, work: Workspace) -> bool:
    improved = False
    for i in range(len(swarm.best)):
        if beats(swarm.best_score[i], swarm.global_best_score[0]):
            set_global_best(swarm, swarm.best[i], swarm.best_score[i])
            work.plain_best_score[-1], improved = work.plain_best_score[i], True
    return improved


@kernel
def mark_local_optimum(swarm: Swarm, work: Workspace, options: RpsoOptions) -> None:
    """Store the global best as a local optimum, and with `rescore` apply the new S(x) to the best positions.

    Without rescoring, the personal and global best positions go on pulling the swarm back to the local optimum.
    """
    store(work.optima, swarm.global_best, value_of(work.plain_best_score[-1]))
    if options.rescore:
        swarm.global_best_score[0] = penalised_score(work, swarm.global_best, work.plain_best_score[-1], options)
        for i in range(len(swarm.best)):
            swarm.best_score[i] = penalised_score(work, swarm.best[i], work.plain_best_score[i], options)
        update_global_best(swarm, work)


@kernel
def intensify(run: Run, swarm: Swarm, work: Workspace, options: RpsoOptions) -> bool:
    """Run a tabu search from the global best, and return whether the search improved the global best.

    Points of earlier searches are tabu too. The best point visited, under S(x), becomes the global best.
    """
    x, score, improved, in_vain = work.scratch, work.plain_best_score[-1], False, 0
    copy(swarm.global_best, x)
    while in_vain < options.local_steps and score != WORST:
        score = tabu_step(run, x, score, work.tabu, options.neighbourhood)
        in_vain += 1
        under_s = penalised_score(work, x, score, options)
        if beats(under_s, swarm.global_best_score[0]):
            set_global_best(swarm, x, under_s)
            work.plain_best_score[-1], improved, in_vain = score, True, 0
    return improved


@kernel
def jump(run: Run, swarm: Swarm, work: Workspace, i: int, kind: int, rng: Rng) -> None:
    """Put particle i on a feasible point, with zero velocity.

    Depending on `kind`, the point lies anywhere, on the boundary, or along one axis from the particle's personal best.
    """
    x, j = swarm.position[i], random_index(len(work.base), rng)
    swarm.velocity[i].fill(0.0)
    if kind == Jump.ALONG_AN_AXIS:
        copy(swarm.best[i], x)
        x[j] = np.floor(random_coordinate(run.domain, j, rng) + 0.5)
        swarm.score[i] = evaluate(run, x)
        if not is_feasible(swarm.score[i]):
            swarm.score[i] = bisect(run, swarm.best[i], work.plain_best_score[i], x, work.scratch)
    else:
        draw_in_cube(work.scratch, rng)
        if kind == Jump.BOUNDARY:
            work.scratch[j] = np.copysign(1.0, work.scratch[j])
        swarm.score[i] = map_from_cube(run, work.base, work.base_score[0], work.scratch, x, work.probes)


@compiled
def main_loop(run: Run, swarm: Swarm, work: Workspace, options: RpsoOptions, rng: Rng) -> None:
    start_clock(run)
    if not find_feasible_point(run, swarm, options.feasibility_evaluations, rng):  # step 1
        return
    copy(run.best_position, work.base)
    work.base_score[0] = work.plain_best_score[-1] = run.state.best_score
    set_global_best(swarm, work.base, work.base_score[0])
    for i in range(options.size):  # step 2
        jump(run, swarm, work, i, Jump.RANDOM_POINT.value, rng)
        set_personal_best(swarm, i)
        work.plain_best_score[i] = swarm.score[i]
    update_global_best(swarm, work)

    stalled = escaping = 0
    while next_generation(run, swarm.position):  # step 15
        inertia = inertia_at(progress(run), options)
        if stalled >= options.stall:  # step 7
            mark_local_optimum(swarm, work, options)
            stalled, escaping = 0, options.escape if options.diversification else 0
        moves_twice = escaping > 0 and options.escape_move == EscapeMove.AS_WELL
        for i in range(options.size):
            x, before = swarm.position[i], swarm.score[i]
            copy(x, work.previous)
            move(run.domain, swarm, i, inertia, escaping > 0 and not moves_twice, options, rng)  # steps 3 to 5
            swarm.score[i] = evaluate(run, x)  # step 9
            if i < options.repaired_share * options.size and is_feasible(before) and not is_feasible(swarm.score[i]):
                swarm.score[i] = bisect(run, work.previous, before, x, work.scratch)  # step 6
            if moves_twice:  # step 8
                move(run.domain, swarm, i, inertia, True, options, rng)
                swarm.score[i] = evaluate(run, x)
            update_best(swarm, work, i, options)  # step 10
        stalled = 0 if update_global_best(swarm, work) else stalled + 1  # step 11
        escaping = max(0, escaping - 1)
        if options.intensification and stalled >= options.stall and intensify(run, swarm, work, options):  # 12, 13
            stalled = 0
        if stalled >= options.stall:  # step 14
            for i in range(options.size):
                if rng.random() < options.secession:
                    jump(run, swarm, work, i, random_index(3, rng), rng)


def new_workspace(options: RpsoOptions, dimension: int) -> Workspace:
    base, previous, scratch = np.zeros((3, dimension))
    scores, base_score, probes = (np.full(size, WORST) for size in (options.size + 1, 1, options.mapping_probes + 1))
    optima, tabu = new_memory(options.memory, dimension), new_memory(options.memory * options.local_steps, dimension)
    return Workspace(scores, base, base_score, previous, scratch, probes, optima, tabu)


def search(run: Run, options: RpsoOptions, rng: Generator) -> None:
    swarm, work = new_swarm(options.size, len(run.point)), new_workspace(options, len(run.point))
    main_loop(run, swarm, work, options.record, stream_of(rng))


ALGORITHM = Algorithm(RpsoOptions, search, discrete_only=True)
