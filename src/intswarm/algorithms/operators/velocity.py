"""The velocity rule that all the particle swarms share."""

from intswarm.algorithms.operators.placement import draw_uniforms
from intswarm.engine.jit import kernel
from intswarm.engine.options import Choice
from intswarm.engine.primitives import no_overlap
from intswarm.engine.problem import Array, Domain
from intswarm.engine.stream import Rng


class InitialVelocity(Choice):
    ZERO = 0
    BOX = 1  # uniform in plus or minus half of the domain's width
    RANGE = 2  # uniform in plus or minus the domain's width


class RandomFactors(Choice):
    PER_COMPONENT = 0
    PER_PARTICLE = 1


@kernel
def next_velocity(
    inertia: float, v: float, x: float, best: float, guide: float, pull_to_best: float, pull_to_guide: float
) -> float:
    """Return one component of the new velocity. `pull_to_best` is c1 r1, and `pull_to_guide` is c2 r2."""
    return inertia * v + pull_to_best * (best - x) + pull_to_guide * (guide - x)


@kernel
def falling_inertia(start: float, end: float, share: float) -> float:
    """Return the inertia weight, which runs linearly from `start` at share 0 to `end` at share 1 and stays there."""
    return start - (start - end) * min(share, 1.0)


@kernel
def draw_factors(draws: Array, factors: RandomFactors, rng: Rng) -> None:
    """Fill the rows of `draws` with r1 and r2, uniform in [0, 1)."""
    no_overlap()
    if factors == RandomFactors.PER_COMPONENT:
        draw_uniforms(draws[0], rng)
        draw_uniforms(draws[1], rng)
    else:
        for row in range(2):
            draws[row].fill(rng.random())


@kernel
def init_velocities(domain: Domain, velocity: Array, initial: InitialVelocity, rng: Rng) -> None:
    """Give every particle its first velocity."""
    reach = 1.0 if initial == InitialVelocity.RANGE else 0.5
    for i in range(velocity.shape[0]):
        for j in range(velocity.shape[1]):
            width = domain.upper[j] - domain.lower[j]
            velocity[i, j] = 0.0 if initial == InitialVelocity.ZERO else reach * width * (2 * rng.random() - 1)
