"""How good a point is: its constraint violation first, then its value.

The pair is held as one complex number, so that an array of scores is a plain array and a score is copied by assignment.
"""

import math

from intswarm.engine.jit import kernel

Score = complex
WORST = complex(math.inf, math.inf)


@kernel
def score_of(value: float, violation: float) -> Score:
    """A NaN on either side makes the worst score, so it loses every comparison."""
    return WORST if math.isnan(value) or math.isnan(violation) else complex(violation, value)


@kernel
def value_of(score: Score) -> float:
    return score.imag


@kernel
def violation_of(score: Score) -> float:
    return score.real


@kernel
def is_feasible(score: Score) -> bool:
    return score.real == 0


@kernel
def beats(score: Score, other: Score) -> bool:
    """Deb's rule: the smaller violation wins, and of two equal violations the smaller value."""
    return (score.real < other.real) | ((score.real == other.real) & (score.imag < other.imag))
