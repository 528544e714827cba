"""EMPSO, a particle swarm for constrained mixed-integer problems, and the hybrids that its paper compares it with.

Sections and equation numbers are those of Sun and Gao (2019). The discrete move and the update rule are independent: DS
with IDeb is EMPSO, DS with Deb is DS-Deb-PSO, and INT with Deb is INT-Deb-PSO.
"""

import math

import numpy as np
from numpy.random import Generator

from intswarm.algorithms.empso.ideb import Multiples, ideb_replaces
from intswarm.algorithms.empso.spacing import Agreement, Overflow, joint_weight, roulette
from intswarm.algorithms.operators.placement import (
    Rounding,
    Walls,
    apply_walls,
    clip,
    round_position,
    rounded,
    sample_uniformly,
)
from intswarm.algorithms.operators.swarm import (
    Swarm,
    SwarmOptions,
    Updating,
    init_bests,
    new_swarm,
    replaces,
    set_global_best,
    set_personal_best,
    takes_start,
)
from intswarm.algorithms.operators.velocity import (
    InitialVelocity,
    RandomFactors,
    draw_factors,
    falling_inertia,
    init_velocities,
    next_velocity,
)
from intswarm.engine.algorithm import Algorithm
from intswarm.engine.jit import compiled, kernel
from intswarm.engine.options import Choice, Count, Positive, Probability, Weight
from intswarm.engine.primitives import no_overlap
from intswarm.engine.problem import Array, Domain
from intswarm.engine.run import Run, evaluate, exhausted, next_generation, progress, start_clock
from intswarm.engine.score import is_feasible
from intswarm.engine.stream import Rng, stream_of


class DiscreteMove(Choice):
    DS = 0  # drawn afresh, favouring the values of the personal and global best positions
    INT = 1  # moved like a continuous variable, and rounded


class UpdateRule(Choice):
    IDEB = 0
    DEB = 1  # the smaller violation wins, then the smaller value


class FeasibleStart(Choice):
    """Which particles are redrawn until they are feasible."""

    NONE = 0
    FIRST = 1
    ALL = 2


class FirstLeader(Choice):
    """The global best that guides the first move."""

    BEST_PARTICLE = 0
    FIRST_PARTICLE = 1  # as section 2.2 says


class IntegerWalls(Choice):
    """What happens to a rounded variable that leaves its range, when `walls` applies no boundary handling."""

    CLIP = 0
    VIOLATION = 1  # the distance outside is one more violation, as for a continuous variable
    NONE = 2


class EmpsoOptions(SwarmOptions):
    discrete_move: DiscreteMove = DiscreteMove.DS
    update_rule: UpdateRule = UpdateRule.IDEB
    inertia: Weight = 0.9  # w_max
    final_inertia: Weight = 0.5  # w_min
    cognitive: Weight = 1.7  # c1
    social: Weight = 1.7  # c2
    discrete_social: Weight = 1.5  # c3
    discrete_cognitive: Weight = 1.2  # c4
    tolerance: Probability = 0.5  # Pr2, the probability that an infeasible point is preferred at the start
    final_tolerance: Probability = 0.0  # Pr1
    agreement: Agreement = Agreement.PRODUCT
    overflow: Overflow = Overflow.RESCALE
    multiples: Multiples = Multiples.UNCHANGED
    feasible_start: FeasibleStart = FeasibleStart.FIRST
    first_leader: FirstLeader = FirstLeader.BEST_PARTICLE
    start_share: Probability = 0.1  # the redraws take at most this share of a budget of evaluations
    max_redraws: Count = 10_000  # the limit on redraws, over all particles
    integer_walls: IntegerWalls = IntegerWalls.CLIP
    velocity_limit: Positive = math.inf  # as a multiple of each variable's range
    initial_velocity: InitialVelocity = InitialVelocity.ZERO
    random_factors: RandomFactors = RandomFactors.PER_COMPONENT


@kernel
def start(run: Run, swarm: Swarm, options: EmpsoOptions, rng: Rng) -> None:
    """Place and evaluate the first swarm, redrawing infeasible particles as the options ask (section 2.2).

    Once the allowed redraws are used up, a particle keeps its position even if that is infeasible.
    """
    allowance = min(options.max_redraws, options.start_share * run.state.max_evaluations)
    for i in range(options.size):
        insist = options.feasible_start == FeasibleStart.ALL or (
            options.feasible_start == FeasibleStart.FIRST and i == 0
        )
        while not takes_start(run, swarm):
            sample_uniformly(run.domain, swarm.position[i], rng)
            round_position(run.domain, swarm.position[i], options.rounding)
            swarm.score[i] = evaluate(run, swarm.position[i])
            if not insist or is_feasible(swarm.score[i]) or run.state.uncounted + 1 > allowance or exhausted(run):
                break
            run.state.uncounted += 1
        init_bests(swarm, i)
    if options.first_leader == FirstLeader.FIRST_PARTICLE:
        set_global_best(swarm, swarm.position[0], swarm.score[0])


@kernel
def discrete_draw(
    r: float, lower: float, upper: float, best: float, global_best: float, options: EmpsoOptions
) -> float:
    """Return the next value of one discrete variable, for r uniform in [0, 1) (section 2.3)."""
    c3, c4 = options.discrete_social, options.discrete_cognitive
    own, shared = rounded(best, Rounding.HALF_UP.value) - lower, rounded(global_best, Rounding.HALF_UP.value) - lower
    if own == shared:
        c3 = c4 = joint_weight(c3, c4, options.agreement)
    first, second = ((own, c4), (shared, c3)) if own < shared else ((shared, c3), (own, c4))
    return lower + roulette(r, upper - lower + 1, first, second, options.overflow)


@kernel
def move(domain: Domain, swarm: Swarm, i: int, inertia: float, options: EmpsoOptions, rng: Rng) -> None:
    """Move particle i, with r1 and r2 taken from `swarm.draws`."""
    no_overlap()
    x, v, best, r1, r2 = swarm.position[i], swarm.velocity[i], swarm.best[i], swarm.draws[0], swarm.draws[1]
    c1, c2 = options.cognitive, options.social
    for j in range(len(x)):
        lower, upper = domain.lower[j], domain.upper[j]
        if domain.discrete[j] and options.discrete_move == DiscreteMove.DS:
            x[j] = discrete_draw(rng.random(), lower, upper, best[j], swarm.global_best[j], options)
            continue
        fastest = options.velocity_limit * (upper - lower) if upper > lower else 0.0
        free = next_velocity(inertia, v[j], x[j], best[j], swarm.global_best[j], c1 * r1[j], c2 * r2[j])  # eq. 2
        v[j] = clip(free, -fastest, fastest)
        x[j] += v[j]  # eq. 3


@kernel
def confine(domain: Domain, position: Array, integer_walls: IntegerWalls) -> float:
    """Apply `integer_walls` to the discrete variables, and return the total distance outside the search bounds."""
    outside = 0.0
    for j in range(len(position)):
        nearest = clip(position[j], domain.lower[j], domain.upper[j])
        if not domain.discrete[j]:
            outside += abs(position[j] - nearest)
        elif integer_walls == IntegerWalls.CLIP:
            position[j] = nearest
        elif integer_walls == IntegerWalls.VIOLATION:
            outside += abs(np.floor(position[j] + 0.5) - nearest) if position[j] != nearest else 0.0
    return outside


@kernel
def repair_and_evaluate(run: Run, swarm: Swarm, i: int, options: EmpsoOptions, rng: Rng) -> None:
    """Apply boundary handling and rounding to particle i, and evaluate the particle.

    Without boundary handling, the distance outside the search bounds is added to the constraint violation.
    """
    position = swarm.position[i]
    apply_walls(run.domain, position, swarm.velocity[i], swarm.best[i], options.walls, rng)
    outside = confine(run.domain, position, options.integer_walls) if options.walls == Walls.NONE else 0.0
    round_position(run.domain, position, options.rounding)
    swarm.score[i] = evaluate(run, position, outside)


@kernel
def update_bests(swarm: Swarm, i: int, tolerance: float, options: EmpsoOptions, rng: Rng) -> None:
    """Update particle i's personal best and the global best (section 2.4).

    The paper assumes that a feasible point is known. Until one is, the global best is the point of least violation.
    """
    score, best = swarm.score[i], swarm.best_score[i]
    if options.update_rule == UpdateRule.IDEB and score != best:
        improves = ideb_replaces(score, best, tolerance, rng.random(), options.multiples)
    else:
        improves = replaces(score, best, options.ties)
    if improves:
        set_personal_best(swarm, i)
    if replaces(score, swarm.global_best_score[0], options.ties):
        set_global_best(swarm, swarm.position[i], score)


@compiled
def main_loop(run: Run, swarm: Swarm, options: EmpsoOptions, rng: Rng) -> None:
    start_clock(run)
    start(run, swarm, options, rng)  # steps 1 and 2
    init_velocities(run.domain, swarm.velocity, options.initial_velocity, rng)
    while next_generation(run, swarm.position):  # step 5
        inertia = falling_inertia(options.inertia, options.final_inertia, progress(run))  # eq. 4
        tolerance = options.tolerance - (options.tolerance - options.final_tolerance) * progress(run)  # Pr
        for i in range(options.size):
            draw_factors(swarm.draws, options.random_factors, rng)
            move(run.domain, swarm, i, inertia, options, rng)  # step 3
            repair_and_evaluate(run, swarm, i, options, rng)
            if options.updating == Updating.IMMEDIATE:
                update_bests(swarm, i, tolerance, options, rng)
        if options.updating == Updating.DEFERRED:
            for i in range(options.size):
                update_bests(swarm, i, tolerance, options, rng)  # step 4


def search(run: Run, options: EmpsoOptions, rng: Generator) -> None:
    main_loop(run, new_swarm(options.size, len(run.point)), options.record, stream_of(rng))


ALGORITHM = Algorithm(EmpsoOptions, search)
