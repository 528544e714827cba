"""The generator that is stepped inside compiled code, against NumPy's own."""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from numpy.random import MT19937, PCG64, SFC64, Generator

from intswarm.algorithms.operators.placement import draw_uniforms
from intswarm.engine.jit import kernel
from intswarm.engine.stream import stream_of

SEEDS = st.integers(0, 2**64)


@kernel
def draw_all_kinds(draws, rng):
    for j in range(len(draws)):
        draws[j] = rng.standard_normal() if j % 5 == 1 else rng.standard_exponential() if j % 5 == 3 else rng.random()


def test_only_sfc64_is_stepped_inline():
    assert [len(stream_of(Generator(kind(0))).words) for kind in (SFC64, PCG64, MT19937)] == [4, 0, 0]


@pytest.mark.parametrize("kind", [SFC64, PCG64, MT19937])
@given(seed=SEEDS)
def test_a_stream_draws_what_numpy_draws_and_leaves_the_generator_where_numpy_would(kind, seed):
    ours, theirs, draws = Generator(kind(seed)), Generator(kind(seed)), np.empty(500)
    draw_all_kinds(draws, stream_of(ours))
    kinds = [theirs.random, theirs.standard_normal, theirs.random, theirs.standard_exponential, theirs.random]
    assert draws.tolist() == [draw() for draw in kinds * 100]
    assert ours.random() == theirs.random()


@pytest.mark.parametrize("form", [stream_of, lambda generator: generator])
@pytest.mark.parametrize("kind", [SFC64, PCG64])
@given(seed=SEEDS, count=st.integers(0, 11))
def test_uniforms_are_the_upper_and_lower_bits_of_numpys(form, kind, seed, count):
    ours, theirs, draws = Generator(kind(seed)), Generator(kind(seed)), np.empty(count)
    draw_uniforms(draws, form(ours))
    upper, lower = np.divmod(theirs.random(count // 2) * 2**26, 1)
    assert draws.tolist() == [*upper / 2**26, *theirs.random(count % 2), *lower]
    assert ours.random() == theirs.random()
