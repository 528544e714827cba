"""A slip of indexing that might lie behind some results of Parsopoulos and Vrahatis (2005). No paper describes it.

It exists for one explaining experiment, and that paper's protocol says how it was found.
"""

import numpy as np

from intswarm.algorithms.operators.swarm import Swarm
from intswarm.engine.jit import kernel


def with_spare_best(swarm: Swarm) -> Swarm:
    """One more row of bests, which belongs to no particle, for the misread guide."""
    return swarm._replace(best=np.pad(swarm.best, [(0, 1), (0, 0)]))


@kernel
def slipped(swarm: Swarm, i: int, leader: int) -> int:
    """The last particle takes its leader's index for a place in the flat list of all current coordinates.

    That one number becomes every coordinate of its guide. Returns the guide's row of `swarm.best`.
    """
    size, dimension = swarm.position.shape
    if i < size - 1:
        return leader
    swarm.best[size].fill(swarm.position[leader // dimension, leader % dimension])
    return size
