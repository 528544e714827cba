"""Seeding the global random generators, from which a paper's own code or a library that it calls may draw."""

import pickle
import random
from collections.abc import Iterator
from contextlib import contextmanager

import numpy as np

from intswarm.engine.jit import compiled
from intswarm.engine.primitives import INTERPRETS
from intswarm.engine.problem import Array

# ruff: noqa: NPY002


def global_states() -> dict[str, bytes]:
    """Return the states of Python's and NumPy's global generators, in a form that can be compared."""
    return {"random": pickle.dumps(random.getstate()), "np.random": pickle.dumps(np.random.get_state())}


@contextmanager
def seeded_globals(seed: int) -> Iterator[None]:
    """Seed `random` and `np.random` with a 32-bit number, and give the caller its own states back afterwards."""
    python_state, numpy_state = random.getstate(), np.random.get_state()
    random.seed(seed + 2**32)  # both are Mersenne Twisters, and should not give the same numbers
    np.random.seed(seed)
    try:
        yield
    finally:
        random.setstate(python_state)
        np.random.set_state(numpy_state)


@compiled
def seed_compiled_globals(numpy_seed: int, python_seed: int) -> None:
    """Seed numba's copies of the two generators, which compiled code draws from."""
    np.random.seed(numpy_seed)
    random.seed(python_seed)


@contextmanager
def seeded_for_trial(seeds: Array) -> Iterator[None]:
    """Seed every global generator, those of compiled code included, from three 32-bit numbers."""
    with seeded_globals(int(seeds[0])):
        if not INTERPRETS:
            seed_compiled_globals(int(seeds[1]), int(seeds[2]))
        yield
