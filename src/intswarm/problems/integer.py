"""The unconstrained integer problems on [-100, 100]^n, numbered as in Laskari, Parsopoulos and Vrahatis (2002)."""

from collections.abc import Sequence

import numpy as np

from intswarm.engine.jit import compiled
from intswarm.engine.problem import Array, Objective, Problem, integer

F3_LINEAR = np.array([15.0, 27, 36, 18, 12])
F3_QUADRATIC = np.array(
    [
        [35.0, -20, -10, 32, -10],
        [-20, 40, -6, -31, 32],
        [-10, -6, 11, -6, -10],
        [32, -31, -6, 38, -20],
        [-10, 32, -10, -20, 31],
    ]
)


@compiled
def f1(x: Array, params: Array, g: Array) -> float:
    total = 0.0
    for j in range(len(x)):
        total += abs(x[j])
    return total


@compiled
def f2(x: Array, params: Array, g: Array) -> float:
    total = 0.0
    for j in range(len(x)):
        total += x[j] ** 2
    return total


@compiled
def f3(x: Array, params: Array, g: Array) -> float:
    total = 0.0
    for i in range(5):
        total -= F3_LINEAR[i] * x[i]
        for j in range(5):
            total += x[i] * F3_QUADRATIC[i, j] * x[j]
    return total


@compiled
def f4(x: Array, params: Array, g: Array) -> float:
    return (9 * x[0] ** 2 + 2 * x[1] ** 2 - 11) ** 2 + (3 * x[0] + 4 * x[1] ** 2 - 7) ** 2


@compiled
def f4_unsquared(x: Array, params: Array, g: Array) -> float:
    """Return F4 as Omran et al. (2007) print it, without the second square on x2."""
    return (9 * x[0] ** 2 + 2 * x[1] ** 2 - 11) ** 2 + (3 * x[0] + 4 * x[1] - 7) ** 2


@compiled
def f5(x: Array, params: Array, g: Array) -> float:
    return (x[0] + 10 * x[1]) ** 2 + 5 * (x[2] - x[3]) ** 2 + (x[1] - 2 * x[2]) ** 4 + 10 * (x[0] - x[3]) ** 4


@compiled
def f6(x: Array, params: Array, g: Array) -> float:
    return 2 * x[0] ** 2 + 3 * x[1] ** 2 + 4 * x[0] * x[1] - 6 * x[0] - 3 * x[1]


@compiled
def f7(x: Array, params: Array, g: Array) -> float:
    return -3803.84 - 138.08 * x[0] - 232.92 * x[1] + 123.08 * x[0] ** 2 + 203.64 * x[1] ** 2 + 182.25 * x[0] * x[1]


def _on_the_box(function: Objective, optimum: float, minimiser: Sequence[float]) -> Problem:
    return Problem(function, [integer(-100, 100)] * len(minimiser), optimum=optimum, minimiser=minimiser)


PROBLEMS = {
    **{f"f1_d{dimension}": _on_the_box(f1, 0, [0] * dimension) for dimension in range(5, 31, 5)},
    "f2_d5": _on_the_box(f2, 0, [0] * 5),
    "f3": _on_the_box(f3, -737, [0, 11, 22, 16, 6]),
    "f4": _on_the_box(f4, 0, [1, 1]),
    "f4_unsquared": _on_the_box(f4_unsquared, 0, [1, 1]),
    "f5": _on_the_box(f5, 0, [0, 0, 0, 0]),
    "f6": _on_the_box(f6, -6, [2, -1]),
    "f7": _on_the_box(f7, -3833.12, [0, 1]),
}
