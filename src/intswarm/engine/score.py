"""The score by which points are ranked: first the constraint violation, then the objective value.

The pair is held as one complex number, so that an array of scores is a plain array and a score is copied by assignment.
"""

import math

from intswarm.engine.jit import kernel

Score = complex
WORST = complex(math.inf, math.inf)


@kernel
def score_of(value: float, violation: float) -> Score:
    """Return the score of a value and a violation. If either is NaN, return WORST, which loses every comparison."""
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
    """Return whether `score` is strictly better than `other` by Deb's rule.

    The smaller violation wins. If the violations are equal, the smaller value wins.
    """
    return (score.real < other.real) | ((score.real == other.real) & (score.imag < other.imag))
