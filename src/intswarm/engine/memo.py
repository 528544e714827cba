"""A hash table of the scores of points, for runs that should spend no evaluation on a repeat."""

import numpy as np

from intswarm.engine.jit import kernel
from intswarm.engine.primitives import record_type
from intswarm.engine.problem import Array

SLOT = record_type([("key", np.uint64), ("score", np.complex128)])  # a key of 0 marks a free slot
_PROBES = 32
_MULTIPLIER = np.uint64(0x9E3779B97F4A7C15)


@kernel
def key_of(point: Array) -> np.uint64:
    """Return a non-zero 64-bit hash of the point.

    The hash stands in for the point. Among a million points, two share a hash about once in ten million runs.
    """
    key = _MULTIPLIER
    for j in range(len(point)):
        key ^= np.float64(point[j] + 0.0).view(np.uint64)  # adding zero makes -0.0 into 0.0
        for _ in range(2):
            key = (key ^ (key >> np.uint64(32))) * _MULTIPLIER
    return max(key ^ (key >> np.uint64(32)), np.uint64(1))


@kernel
def find_slot(memo: Array, key: np.uint64) -> int:
    """Return the slot that holds the key, or else a free slot, or else a slot to overwrite."""
    mask = len(memo) - 1
    home = int(np.int64(key >> np.uint64(1))) & mask
    for step in range(_PROBES):
        slot = (home + step) & mask
        if memo[slot].key == key or memo[slot].key == 0:
            return slot
    return home
