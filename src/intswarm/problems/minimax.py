"""The minimax problems on [-50, 50]^n, numbered as in Parsopoulos and Vrahatis (2005).

Each objective is the maximum of several smooth parts. The parts are separate functions, so that a solver for smooth
problems can check the optima.
"""

from collections.abc import Sequence

import numpy as np

from intswarm.engine.jit import compiled, kernel
from intswarm.engine.problem import Array, Objective, Problem, real

Parts = tuple[float, ...]
ALPHA = 10.0
TARGETS10 = tuple(1 / (1 + (-0.5 + i / 20)) for i in range(21))  # 1 / (1 + t) in eq. 23


@kernel
def as_minimax(value: float, constraints: Parts, alpha: float) -> float:
    """Return the largest of F and every F - alpha g, where feasible means g >= 0 (eq. 4)."""
    return max(value, value - alpha * min(constraints))


@kernel
def parts1(x: Array) -> Parts:
    return x[0] ** 2 + x[1] ** 4, (2 - x[0]) ** 2 + (2 - x[1]) ** 2, 2 * np.exp(x[1] - x[0])  # eq. 14


@kernel
def parts2(x: Array) -> Parts:
    return x[0] ** 4 + x[1] ** 2, (2 - x[0]) ** 2 + (2 - x[1]) ** 2, 2 * np.exp(x[1] - x[0])  # eq. 15


@kernel
def rosen_suzuki(x1: float, x2: float, x3: float, x4: float) -> tuple[float, Parts]:
    """Return the value and the constraints of the Rosen-Suzuki problem (eq. 16)."""
    value = x1**2 + x2**2 + 2 * x3**2 + x4**2 - 5 * x1 - 5 * x2 - 21 * x3 + 7 * x4
    return value, (
        -(x1**2) - x2**2 - x3**2 - x4**2 - x1 + x2 - x3 + x4 + 8,
        -(x1**2) - 2 * x2**2 - x3**2 - 2 * x4**2 + x1 + x4 + 10,
        -(x1**2) - x2**2 - x3**2 - 2 * x1 + x2 + x4 + 5,
    )


@kernel
def wong(x: Array, quartic: float) -> tuple[float, Parts]:
    """Return the value and the constraints of eqs. 17 and 22.

    The two equations differ only in `quartic`, the variable whose fourth power is in the first constraint. That
    variable is x3 in eq. 17, and x2 in eq. 22.
    """
    x1, x2, x3, x4, x5, x6, x7 = x[0], x[1], x[2], x[3], x[4], x[5], x[6]
    value = (x1 - 10) ** 2 + 5 * (x2 - 12) ** 2 + x3**4 + 3 * (x4 - 11) ** 2 + 10 * x5**6
    value += 7 * x6**2 + x7**4 - 4 * x6 * x7 - 10 * x6 - 8 * x7
    return value, (
        -2 * x1**2 - 3 * quartic**4 - x3 - 4 * x4**2 - 5 * x5 + 127,
        -7 * x1 - 3 * x2 - 10 * x3**2 - x4 + x5 + 282,
        -23 * x1 - x2**2 - 6 * x6**2 + 8 * x7 + 196,
        -4 * x1**2 - x2**2 + 3 * x1 * x2 - 2 * x3**2 - 5 * x6 + 11 * x7,
    )


@compiled
def f1(x: Array, params: Array, g: Array) -> float:
    return max(parts1(x))


@compiled
def f2(x: Array, params: Array, g: Array) -> float:
    return max(parts2(x))


@compiled
def f3(x: Array, params: Array, g: Array) -> float:
    value, constraints = rosen_suzuki(x[0], x[1], x[2], x[3])
    return as_minimax(value, constraints, ALPHA)


@compiled
def f3_ali_tawhid(x: Array, params: Array, g: Array) -> float:
    """Return problem 3 as Ali and Tawhid (2016) print it.

    Their version has x3 cubed in the first constraint, and -2 x4 instead of -2 x4^2 in the second.
    """
    value, (first, second, third) = rosen_suzuki(x[0], x[1], x[2], x[3])
    return as_minimax(value, (first + x[2] ** 2 - x[2] ** 3, second + 2 * x[3] ** 2 - 2 * x[3], third), ALPHA)


@compiled
def f4(x: Array, params: Array, g: Array) -> float:
    value, constraints = wong(x, x[2])
    return as_minimax(value, constraints, ALPHA)


@compiled
def f5(x: Array, params: Array, g: Array) -> float:
    return max(abs(x[0] + 2 * x[1] - 7), abs(2 * x[0] + x[1] - 5))  # eq. 18


@compiled
def f6(x: Array, params: Array, g: Array) -> float:
    largest = 0.0
    for j in range(len(x)):
        largest = max(largest, abs(x[j]))  # eq. 19
    return largest


@compiled
def f7(x: Array, params: Array, g: Array) -> float:
    b = np.sqrt(x[0] ** 2 + x[1] ** 2)
    return max((x[0] - b * np.cos(b)) ** 2, (x[1] - b * np.sin(b)) ** 2) + 0.005 * b**2  # eq. 20


@compiled
def f8(x: Array, params: Array, g: Array) -> float:
    """Return problem 8 (eq. 21), which is problem 3 after a nonlinear change of coordinates.

    The brackets of f4 in eq. 21 are unbalanced, and are read here as in f2 of the same equation.
    """
    first = x[0] - (x[3] + 1) ** 4
    value, constraints = rosen_suzuki(first, x[1] - first**4, x[2], x[3])
    return as_minimax(value, constraints, ALPHA)


@compiled
def f9(x: Array, params: Array, g: Array) -> float:
    value, constraints = wong(x, x[1])
    return as_minimax(value, constraints, ALPHA)


@compiled
def f10(x: Array, params: Array, g: Array) -> float:
    """Return problem 10 (eq. 23).

    The values of t are evenly spaced, so each exponential follows from the previous one by one multiplication.
    """
    first, second = x[0] * np.exp(-x[2] / 2), x[1] * np.exp(-x[3] / 2)
    first_step, second_step, largest = np.exp(x[2] / 20), np.exp(x[3] / 20), 0.0
    for target in TARGETS10:
        largest = max(largest, abs(first + second - target))
        first, second = first * first_step, second * second_step
    return largest


def _on_the_box(function: Objective, optimum: float, minimiser: Sequence[float]) -> Problem:
    return Problem(function, [real(-50, 50)] * len(minimiser), optimum=optimum, minimiser=minimiser)


PROBLEMS = {
    "f1": _on_the_box(f1, 1.95222449, [1.13903765, 0.89955994]),
    "f2": _on_the_box(f2, 2, [1, 1]),
    "f3": _on_the_box(f3, -44, [0, 1, 2, -1]),
    "f3_ali_tawhid": _on_the_box(f3_ali_tawhid, -40.10449957, [0.55616818, 1.20411213, 1.53547503, -0.90822426]),
    "f4": _on_the_box(
        f4, 246.59684205, [3.1804472, 8.28321959, -0.03894966, 5.2377367, -0.58541777, -0.45387014, 2.52485092]
    ),
    "f5": _on_the_box(f5, 0, [1, 3]),
    "f6": _on_the_box(f6, 0, [0] * 10),
    "f7": _on_the_box(f7, 0, [0, 0]),
    "f8": _on_the_box(f8, -44, [0, 1, 2, -1]),
    "f9": _on_the_box(
        f9, 680.63005737, [2.33049939, 1.95137237, -0.47754138, 4.36572623, -0.62448696, 1.03813092, 1.59422668]
    ),
    "f10": _on_the_box(f10, 0.002016075, [0.09873346, 0.90094426, -4.0618546, -0.64773224]),
}
