"""Simulating repeats of an experiment from a finite sample of trials."""

from functools import lru_cache

import numpy as np

from intswarm.analysis.statistics import Array

EXPERIMENTS = 10_000
MOST_DRAWS, FEWEST_EXPERIMENTS = 2_000_000, 1000  # so fewer experiments are simulated above 200 runs
TAIL_TRIALS = 10  # the outermost trials, which set the scale of what lies beyond the sample
LIGHT_TAIL = 0.05  # taken off Hill's index, which is about 0.1 even for a normal sample
_LARGEST = 1e300  # so that a sum of simulated trials stays finite


@lru_cache(maxsize=8)
def _urn(balls: int, draws: int, experiments: int, stream: int) -> tuple[Array, Array]:
    """Return the balls that each experiment draws from a Pólya urn, and the distances of the unseen values.

    Each drawn ball goes back with a copy, which adds the uncertainty that comes from the sample being finite. The
    distances say, for each end of the sample and each experiment, how far beyond the sample an unseen value lies, in
    units of the tail's scale.
    """
    rng = np.random.default_rng([balls, draws, stream])
    drawn = np.empty((experiments, draws), dtype=np.int32)
    for k in range(draws):
        drawn[:, k] = rng.integers(balls + k, size=experiments)
        copies = np.flatnonzero(drawn[:, k] >= balls)
        drawn[copies, k] = drawn[copies, drawn[copies, k] - balls]
    # An exponential tail whose scale is estimated from k trials predicts a Lomax distribution.
    return drawn, TAIL_TRIALS * rng.pareto(TAIL_TRIALS, size=(2, experiments, 1))


def _spacings(rising: Array) -> Array:
    """Return the gaps between the highest values times their ranks, which are i.i.d. for an exponential tail."""
    gaps = np.diff(rising)[::-1]
    return gaps * np.arange(1, len(gaps) + 1)


def tail_scales(rising: Array) -> tuple[float, float]:
    """Return the exponential scale and the power-law index (Hill's) of the upper tail of a sorted sample.

    The power law is fitted to the distance from the lowest value. Its widest gap is replaced by its second widest,
    since one jump to a few stuck runs does not show a long tail.
    """
    count = min(TAIL_TRIALS, len(rising) // 2)
    if count == 0:
        return 0.0, 0.0
    top = rising[-count - 1 :]
    logarithms = np.sort(_spacings(np.log((top - rising[0])[top > rising[0]])))
    index = (logarithms[:-1].sum() + logarithms[-2]) / (len(logarithms) - 1) if len(logarithms) > 2 else 0.0
    return float(_spacings(top).mean()), max(0.0, float(index) - LIGHT_TAIL)


def _above(rising: Array, distances: Array) -> Array:
    """Return values above a sorted sample, from the exponential or the power-law tail, whichever reaches further."""
    scale, index = tail_scales(rising)
    with np.errstate(over="ignore"):
        excess = np.maximum(scale * distances, (rising[-1] - rising[0]) * np.expm1(np.minimum(index * distances, 700)))
    return rising[-1] + np.minimum(excess, _LARGEST)


def simulate(
    sample: Array,
    runs: int,
    *,
    floor: float = -np.inf,
    ceiling: float = np.inf,
    stream: int = 0,
    limit: int = EXPERIMENTS,
) -> Array:
    """Return simulated experiments, each a row of `runs` trials.

    The urn holds the sample and two more balls, which stand for values below and above all observed values. Samples
    that will be compared with each other must use different values of `stream`.
    """
    drawn, beyond = _urn(len(sample) + 2, runs, max(FEWEST_EXPERIMENTS, min(limit, MOST_DRAWS // runs)), stream)
    simulated = np.append(np.sort(sample), [np.nan, np.nan])[drawn]
    if len(seen := np.sort(sample[~np.isnan(sample)])):
        below = np.maximum(-_above(-seen[::-1], beyond[0]), min(floor, seen[0]))
        np.copyto(simulated, below, where=drawn == len(sample))
        np.copyto(
            simulated, np.minimum(_above(seen, beyond[1]), max(ceiling, seen[-1])), where=drawn == len(sample) + 1
        )
    return simulated
