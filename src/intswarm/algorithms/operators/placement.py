"""Operators on positions: random initialisation, boundary handling and rounding."""

import numpy as np

from intswarm.engine.jit import kernel
from intswarm.engine.options import Choice
from intswarm.engine.primitives import no_overlap
from intswarm.engine.problem import Array, Domain
from intswarm.engine.stream import Rng, draw_halves


class Walls(Choice):
    NONE = 0  # the search bounds apply only to the first population
    CLIP = 1
    CLIP_AND_STOP = 2  # and zero that component of the velocity
    BOUNCE = 3  # stop at a random point between the bound and the personal best


class Rounding(Choice):
    AT_EVALUATION = 0  # the position stays real
    HALF_UP = 1
    HALF_EVEN = 2
    HALF_AWAY = 3
    TOWARD_ZERO = 4


@kernel
def random_index(count: int, rng: Rng) -> int:
    return int(rng.random() * count)


@kernel
def draw_uniforms(draws: Array, rng: Rng) -> None:
    """Fill `draws` with uniform numbers in [0, 1).

    Random draws take most of the time of a move, so each draw of 53 bits is split into two numbers.
    """
    draw_halves(draws, rng)
    if len(draws) % 2:
        draws[len(draws) // 2] = rng.random()


@kernel
def clip(x: float, lower: float, upper: float) -> float:
    """Return x limited to [lower, upper]. NaN, which an exploding velocity can produce, becomes the lower bound."""
    return min(x if x >= lower else lower, upper)


@kernel
def larger_magnitude(largest: float, x: float) -> float:
    """Return `max(largest, abs(x))`, ignoring an x that is NaN.

    Non-negative floats have the same order as their bit patterns. The bit patterns are compared as integers, because
    only then does the compiler vectorise the calling loop.
    """
    other = abs(x) if abs(x) > 0 else 0.0  # not NaN
    return np.int64(max(np.float64(largest).view(np.int64), np.float64(other).view(np.int64))).view(np.float64)


@kernel
def random_coordinate(domain: Domain, j: int, rng: Rng) -> float:
    """Return a uniform random value of variable j within its bounds.

    For a discrete variable, the result rounds to each of the variable's values equally often.
    """
    margin = 0.5 if domain.discrete[j] else 0.0
    lower, upper = domain.lower[j], domain.upper[j]
    return clip(lower - margin + rng.random() * (upper - lower + 2 * margin), lower, upper)


@kernel
def sample_uniformly(domain: Domain, position: Array, rng: Rng) -> None:
    for j in range(len(position)):
        position[j] = random_coordinate(domain, j, rng)


@kernel
def rounded(x: float, rounding: int) -> float:
    if rounding == Rounding.HALF_UP:
        return np.floor(x + 0.5)
    if rounding == Rounding.HALF_EVEN:
        return np.rint(x)
    if rounding == Rounding.HALF_AWAY:
        return np.copysign(np.floor(abs(x) + 0.5), x)
    if rounding == Rounding.TOWARD_ZERO:
        return np.trunc(x)
    return x


@kernel
def _round_discrete(discrete: Array, position: Array, rounding: int) -> None:
    no_overlap()
    for j in range(len(position)):
        position[j] = rounded(position[j], rounding) if discrete[j] else position[j]


@kernel
def round_position(domain: Domain, position: Array, rounding: int) -> None:
    """Round the discrete variables of a position in place.

    Each rounding mode has its own branch, because the loop is vectorised only if the mode is a constant.
    """
    if rounding == Rounding.HALF_UP:
        _round_discrete(domain.discrete, position, Rounding.HALF_UP.value)
    elif rounding == Rounding.HALF_EVEN:
        _round_discrete(domain.discrete, position, Rounding.HALF_EVEN.value)
    elif rounding == Rounding.HALF_AWAY:
        _round_discrete(domain.discrete, position, Rounding.HALF_AWAY.value)
    elif rounding == Rounding.TOWARD_ZERO:
        _round_discrete(domain.discrete, position, Rounding.TOWARD_ZERO.value)


@kernel
def is_inside(domain: Domain, position: Array) -> bool:
    inside = True
    for j in range(len(position)):  # no early exit, so that the loop is vectorised
        inside &= (position[j] >= domain.lower[j]) & (position[j] <= domain.upper[j])
    return inside


@kernel
def apply_walls(domain: Domain, position: Array, velocity: Array, best: Array, walls: Walls, rng: Rng) -> None:
    if walls == Walls.NONE or is_inside(domain, position):
        return
    for j in range(len(position)):
        wall = clip(position[j], domain.lower[j], domain.upper[j])
        if wall == position[j]:
            continue
        rounds_to_wall = domain.discrete[j] and abs(position[j] - wall) <= 0.5
        position[j] = wall
        if walls != Walls.CLIP:
            velocity[j] = 0.0
        if walls == Walls.BOUNCE and not rounds_to_wall:
            position[j] = clip(wall + rng.random() * (best[j] - wall), domain.lower[j], domain.upper[j])
