"""Moves that keep a particle on the integers, and keep it moving."""

import numpy as np

from intswarm.algorithms.operators.placement import clip, larger_magnitude, random_index
from intswarm.engine.jit import kernel
from intswarm.engine.problem import Array, Domain
from intswarm.engine.stream import Rng


@kernel
def round_velocity(velocity: Array, rng: Rng) -> None:
    """Round each component of the velocity, without letting the velocity become zero.

    If every component would round to zero, the largest becomes 1 or -1. If all are exactly zero, a random one does.
    """
    largest = 0.0
    for j in range(len(velocity)):
        largest = larger_magnitude(largest, velocity[j])
    if largest == 0:
        velocity[random_index(len(velocity), rng)] = 1.0 if rng.random() < 0.5 else -1.0
    elif largest <= 0.5:
        forced = False
        for j in range(len(velocity)):
            is_chosen = not forced and abs(velocity[j]) == largest
            velocity[j] = np.sign(velocity[j]) if is_chosen else 0.0
            forced |= is_chosen
    else:
        for j in range(len(velocity)):
            velocity[j] = np.rint(velocity[j])


@kernel
def presses(domain: Domain, j: int, x: float, v: float) -> bool:
    return ((x == domain.upper[j]) & (v > 0)) | ((x == domain.lower[j]) & (v < 0))


@kernel
def pressing_variable(domain: Domain, position: Array, velocity: Array) -> int:
    """Return the fastest variable that lies on a bound with its velocity pointing outwards, or -1 if none does."""
    speed = 0.0
    for j in range(len(position)):
        speed = larger_magnitude(speed, velocity[j] if presses(domain, j, position[j], velocity[j]) else 0.0)
    if speed == 0:
        return -1
    for j in range(len(position)):
        if abs(velocity[j]) == speed and presses(domain, j, position[j], velocity[j]):
            return j
    return -1


@kernel
def advance(domain: Domain, position: Array, velocity: Array, with_loop: bool) -> None:
    """Add the velocity to the position, stopping at the bounds.

    With `with_loop` (the paper's "move with loop"), the `pressing_variable` wraps around to its opposite bound.
    """
    looping = pressing_variable(domain, position, velocity) if with_loop else -1
    for j in range(len(position)):
        position[j] = clip(position[j] + velocity[j], domain.lower[j], domain.upper[j])
    if looping >= 0:
        position[looping] = domain.lower[looping] if velocity[looping] > 0 else domain.upper[looping]
