"""Global-best particle swarm with inertia, constriction or both.

Equation numbers are those of Laskari, Parsopoulos and Vrahatis (2002). Omran et al. (2007), eqs. 4 and 5, is the case
without constriction.
"""

import math

import numpy as np
from numpy.random import Generator

from intswarm.algorithms.operators.placement import Rounding
from intswarm.algorithms.operators.swarm import (
    Swarm,
    SwarmOptions,
    init_population,
    new_swarm,
    repair_and_evaluate,
    update_deferred_bests,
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
from intswarm.engine.options import Choice, Positive, Weight
from intswarm.engine.primitives import no_overlap
from intswarm.engine.problem import Array
from intswarm.engine.run import Run, next_generation, progress, start_clock
from intswarm.engine.stream import Rng, stream_of


class Constrict(Choice):
    POSITION = 0  # v = clamp(...), x += chi v, as eq. 3 prints it
    VELOCITY = 1  # v = clamp(chi (...)), x += v
    CLAMPED_VELOCITY = 2  # v = chi clamp(...), x += v


class Clamp(Choice):
    BOTH_SIDES = 0
    ABOVE_ONLY = 1


class GradualEvaluation(Choice):
    ROUNDED = 0  # at the nearest integers
    UNROUNDED = 1  # at the particle itself, decimals and all


class PsoOptions(SwarmOptions):
    inertia: Weight = 0.7298  # w at the start
    inertia_drop: Weight = 0.0  # by how much w falls
    inertia_span: Positive = 1.0  # the share of the run over which w falls
    constriction: Weight = 1.0  # chi
    constrict: Constrict = Constrict.VELOCITY
    cognitive: Weight = 1.49618  # c1
    social: Weight = 1.49618  # c2
    max_velocity: Positive = math.inf
    clamp: Clamp = Clamp.BOTH_SIDES
    round_velocity: bool = False
    initial_velocity: InitialVelocity = InitialVelocity.ZERO
    random_factors: RandomFactors = RandomFactors.PER_COMPONENT
    gradual: bool = False  # keep decimals for the first 250 iterations
    gradual_evaluation: GradualEvaluation = GradualEvaluation.ROUNDED


@kernel
def move(swarm: Swarm, i: int, inertia: float, discrete: Array, options: PsoOptions) -> None:
    """Move particle i, with r1 and r2 taken from `swarm.draws`."""
    no_overlap()
    x, v, best, r1, r2 = swarm.position[i], swarm.velocity[i], swarm.best[i], swarm.draws[0], swarm.draws[1]
    c1, c2, chi, fastest = options.cognitive, options.social, options.constriction, options.max_velocity
    slowest = -fastest if options.clamp == Clamp.BOTH_SIDES else -math.inf
    chi_before_clamp = chi if options.constrict == Constrict.VELOCITY else 1.0
    chi_after_clamp = chi if options.constrict == Constrict.CLAMPED_VELOCITY else 1.0
    chi_on_step = chi if options.constrict == Constrict.POSITION else 1.0
    round_velocity = options.round_velocity != 0
    for j in range(len(x)):
        free = next_velocity(inertia, v[j], x[j], best[j], swarm.global_best[j], c1 * r1[j], c2 * r2[j])  # eq. 2
        clamped = chi_after_clamp * min(max(chi_before_clamp * free, slowest), fastest)
        v[j] = np.rint(clamped) if round_velocity & discrete[j] else clamped
    for j in range(len(x)):
        x[j] += chi_on_step * v[j]  # eq. 3


@kernel
def gradual_decimals(sweeps_done: int) -> int:
    """Return how many decimals gradual truncation keeps, as in the paper's second round of experiments.

    The schedule is 6 decimals for 50 iterations, then 4 and 2 for 100 iterations each, and then none.
    """
    if sweeps_done < 50:
        return 6
    if sweeps_done < 150:
        return 4
    return 2 if sweeps_done < 250 else 0


@kernel
def keep_decimals(position: Array, discrete: Array, decimals: int) -> None:
    scale = 10.0**decimals
    for j in range(len(position)):
        if discrete[j]:
            position[j] = np.rint(position[j] * scale) / scale


@compiled
def main_loop(run: Run, swarm: Swarm, options: PsoOptions, rng: Rng) -> None:
    start_clock(run)
    init_population(run, swarm, options.rounding, rng)
    init_velocities(run.domain, swarm.velocity, options.initial_velocity, rng)
    final_inertia = options.inertia - options.inertia_drop
    while next_generation(run, swarm.position):
        inertia = falling_inertia(options.inertia, final_inertia, progress(run) / options.inertia_span)
        decimals = gradual_decimals(run.state.generation) if options.gradual else 0
        rounding = Rounding.AT_EVALUATION.value if decimals else options.rounding
        run.state.relaxed = decimals > 0 and options.gradual_evaluation == GradualEvaluation.UNROUNDED
        for i in range(options.size):
            draw_factors(swarm.draws, options.random_factors, rng)
            move(swarm, i, inertia, run.domain.discrete, options)
            if decimals:
                keep_decimals(swarm.position[i], run.domain.discrete, decimals)
            repair_and_evaluate(run, swarm, i, rounding, options, rng)
        update_deferred_bests(swarm, options)


def search(run: Run, options: PsoOptions, rng: Generator) -> None:
    main_loop(run, new_swarm(options.size, len(run.point)), options.record, stream_of(rng))


ALGORITHM = Algorithm(PsoOptions, search)
