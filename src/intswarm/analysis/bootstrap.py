"""What other experiments from the same source might give, knowing only a finite sample of it."""

from functools import lru_cache

import numpy as np

from intswarm.analysis.statistics import Array

EXPERIMENTS = 10_000
TAIL_TRIALS = 10  # the outermost trials, which set the scale of what lies beyond the sample


@lru_cache(maxsize=8)
def _urn(balls: int, draws: int, experiments: int, stream: int) -> tuple[Array, Array]:
    """Pólya's urn: each ball goes back with a copy, which spreads the experiments as far as a finite sample demands.

    Also returns, for each experiment and end, how far beyond the sample an unseen value lies, in units of the tail.
    """
    rng = np.random.default_rng([balls, draws, stream])
    drawn = np.empty((experiments, draws), dtype=np.int32)
    for k in range(draws):
        drawn[:, k] = rng.integers(balls + k, size=experiments)
        copies = np.flatnonzero(drawn[:, k] >= balls)
        drawn[copies, k] = drawn[copies, drawn[copies, k] - balls]
    # An exponential tail whose scale is estimated from k trials predicts a Lomax distribution.
    return drawn, TAIL_TRIALS * rng.pareto(TAIL_TRIALS, size=(2, experiments, 1))


def tail_scales(sample: Array) -> tuple[float, float]:
    """The mean excess of the outermost trials, at the low and at the high end."""
    ordered = np.sort(sample[np.isfinite(sample)])
    count = min(TAIL_TRIALS, len(ordered) // 2)
    if count == 0:
        return 0.0, 0.0
    return float((ordered[count] - ordered[:count]).mean()), float((ordered[-count:] - ordered[-count - 1]).mean())


def simulate(sample: Array, runs: int, *, floor: float = -np.inf, stream: int = 0, limit: int = EXPERIMENTS) -> Array:
    """A row of `runs` trials for each simulated experiment. Samples to be compared take different streams.

    The urn holds the sample and two more balls, which stand for values below and above all that were seen.
    """
    experiments = max(1000, min(limit, 2_000_000 // runs))
    drawn, beyond = _urn(len(sample) + 2, runs, experiments, stream)
    simulated = np.append(np.sort(sample), [np.nan, np.nan])[drawn]
    seen = sample[~np.isnan(sample)]
    if len(seen):
        low_scale, high_scale = tail_scales(seen)
        below = np.maximum(seen.min() - low_scale * beyond[0], min(floor, seen.min()))
        np.copyto(simulated, below, where=drawn == len(sample))
        np.copyto(simulated, seen.max() + high_scale * beyond[1], where=drawn == len(sample) + 1)
    return simulated
