"""A wrapper of a NumPy generator that is faster in compiled code, and gives exactly the same numbers."""

import ctypes
from functools import cache
from typing import NamedTuple

import numpy as np
from numpy.random import SFC64, Generator

from intswarm.engine.jit import kernel
from intswarm.engine.primitives import FixedTuple, rarely, words_of
from intswarm.engine.problem import Array

State = tuple[np.uint64, np.uint64, np.uint64, np.uint64]  # of SFC64
_Words = ctypes.c_uint64 * 4


@kernel
def _step(state: State) -> tuple[State, float]:
    """Advance Doty-Humphrey's SFC64. Return the next state, and the 53 bits from which NumPy makes a float."""
    a, b, c, count = state
    bits = a + b + count
    rotated = (c << np.uint64(24)) | (c >> np.uint64(40))
    following = b ^ (b >> np.uint64(11)), c + (c << np.uint64(3)), rotated + bits, count + np.uint64(1)
    return following, float(np.int64(bits >> np.uint64(11)))


class _StreamFields(NamedTuple):
    generator: Generator
    words: Array  # SFC64's state, in the generator's own memory; empty for any other generator


class Stream(FixedTuple, _StreamFields):
    @kernel
    def random(self) -> float:
        """Return a uniform number in [0, 1). SFC64 is advanced here, which is faster than a call to NumPy."""
        words = self.words
        if rarely(len(words) == 0):
            return self.generator.random()
        (words[0], words[1], words[2], words[3]), bits = _step((words[0], words[1], words[2], words[3]))
        return bits * 2.0**-53

    @kernel
    def standard_normal(self) -> float:
        return self.generator.standard_normal()

    @kernel
    def standard_exponential(self) -> float:
        return self.generator.standard_exponential()


Rng = Generator | Stream  # an operator takes either


def _words_in(bits: SFC64) -> Array:
    return np.frombuffer(memoryview(_Words.from_address(bits.ctypes.state_address)), np.uint64)


@cache
def _knows_layout() -> bool:
    """Return whether SFC64's state lies in memory as expected. NumPy gives its address, but promises no layout."""
    bits = SFC64(0)
    return np.array_equal(_words_in(bits), bits.state["state"]["state"])


def stream_of(generator: Generator) -> Stream:
    """Return a `Stream` that shares its state with the generator, so that either may draw next."""
    bits = generator.bit_generator
    return Stream(generator, _words_in(bits) if type(bits) is SFC64 and _knows_layout() else np.empty(0, np.uint64))


@kernel
def _split(bits: float, draws: Array, j: int) -> None:
    scaled = bits * 2.0**-27
    upper = np.floor(scaled)
    draws[j], draws[np.uint64(j + len(draws) - len(draws) // 2)] = upper * 2.0**-26, scaled - upper


@kernel
def draw_halves(draws: Array, rng: Rng) -> None:
    """Fill the first half of `draws` from the upper bits of `rng.random()`, and the last half from the lower ones."""
    words = words_of(rng)
    if rarely(len(words) == 0):
        for j in range(len(draws) // 2):
            _split(rng.random() * 2.0**53, draws, j)
        return
    state = words[0], words[1], words[2], words[3]  # so that it stays in registers
    for j in range(len(draws) // 2):
        state, bits = _step(state)
        _split(bits, draws, j)
    words[0], words[1], words[2], words[3] = state
