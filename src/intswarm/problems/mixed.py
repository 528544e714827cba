"""The constrained mixed-integer and integer problems of Sun and Gao (2019), appendix A.

A point holds the continuous variables x first, then the discrete variables y. Each departure from the printed problems
is noted.
"""

import math

import numpy as np

from intswarm.engine.jit import compiled
from intswarm.engine.problem import Array, Problem, integer, one_of, real

BINARY = integer(0, 1)
P8_LEVELS = 0.01 * np.arange(1, 10)
P8_U = np.array([25 + (-50 * math.log(p)) ** (2 / 3) for p in P8_LEVELS])  # NumPy's last bits vary by processor
P14_FAILURE = np.array([0.07, 0.08, 0.06, 0.09])  # q
P14_BETA = np.array([0.2, 0.06, 0.0, 0.3])
P14_COSTS = np.array([[1.0, 2, 3, 4], [7, 7, 5, 7], [7, 8, 8, 6]])  # d


@compiled
def p1(point: Array, params: Array, g: Array) -> float:
    x, y = point
    g[0] = 1.25 - x**2 - y
    g[1] = x + y - 1.6
    return 2 * x + y


@compiled
def p2(point: Array, params: Array, g: Array) -> float:
    x, y = point
    logarithm = np.log(x / 2)
    g[0] = -x - logarithm + y
    return -y + 2 * x - logarithm


@compiled
def p3(point: Array, params: Array, g: Array) -> float:
    x1, x2, y = point
    g[0] = -np.exp(x1 - 0.2) - x2
    g[1] = x2 + 1.1 * y + 1
    g[2] = x1 - 1.2 * y - 0.2  # printed with 1.2 on the right, which would make the optimum 0.8
    return -0.7 * y + 5 * (x1 - 0.5) ** 2 + 0.8


@compiled
def p4(point: Array, params: Array, g: Array) -> float:
    """Return problem 4, with x computed from the two equality constraints.

    The printed bounds on x are not applied: published results have x2 = 2.08, which lies outside them.
    """
    y1, y2, y3 = point
    x1, x2 = np.sqrt(1.25 - y1), (3 - 1.5 * y2) ** (2 / 3)
    g[0] = x1 + y1 - 1.6
    g[1] = 1.333 * x2 + y2 - 3
    g[2] = y3 - y1 - y2  # Table 1 counts three inequalities and two are printed; public models have this one
    return 2 * x1 + 3 * x2 + 1.5 * y1 + 2 * y2 - 0.5 * y3


@compiled
def p4_printed(point: Array, params: Array, g: Array) -> float:
    """Return problem 4 as printed.

    Here x is searched too, each equality holds within `params[0]`, and there are only two inequalities.
    """
    x1, x2, y1, y2, y3 = point
    g[0] = x1 + y1 - 1.6
    g[1] = 1.333 * x2 + y2 - 3
    g[2] = abs(x1**2 + y1 - 1.25) - params[0]
    g[3] = abs(x2 * np.sqrt(abs(x2)) + 1.5 * y2 - 3) - params[0]
    return 2 * x1 + 3 * x2 + 1.5 * y1 + 2 * y2 - 0.5 * y3


@compiled
def p5(point: Array, params: Array, g: Array) -> float:
    x1, x2, x3, y1, y2, y3, y4 = point
    g[0] = x1 + x2 + x3 + y1 + y2 + y3 - 5
    g[1] = x1**2 + x2**2 + x3**2 + y3**2 - 5.5
    g[2] = x1 + y1 - 1.2
    g[3] = x2 + y2 - 1.8
    g[4] = x3 + y3 - 2.5
    g[5] = x1 + y4 - 1.2
    g[6] = x2**2 + y2**2 - 1.64
    g[7] = x3**2 + y3**2 - 4.25
    g[8] = x3**2 + y2**2 - 4.64
    continuous = (x1 - 1) ** 2 + (x2 - 2) ** 2 + (x3 - 3) ** 2
    return continuous + (y1 - 1) ** 2 + (y2 - 2) ** 2 + (y3 - 1) ** 2 - np.log(y4 + 1)


@compiled
def p6(point: Array, params: Array, g: Array) -> float:
    """Return problem 6, with a corrected coefficient of y1 x2. With the printed 0.0029955, no point is feasible."""
    x1, x2, x3, y1, y2 = point
    g[0] = 85.334407 + 0.0056858 * y2 * x3 + 0.0006262 * y1 * x2 - 0.0022053 * x1 * x3 - 92
    g[1] = 80.51249 + 0.0071317 * y2 * x3 + 0.0029955 * y1 * y2 + 0.0021813 * x1**2 - 110
    g[2] = 9.300961 + 0.0047026 * x1 * x3 + 0.0012547 * y1 * x1 + 0.0019085 * x1 * x2 - 25
    return 5.357854 * x1**2 + 0.835689 * y1 * x3 + 37.29329 * y1 - 40792.141


@compiled
def p7(point: Array, params: Array, g: Array) -> float:
    x, y = point
    g[0] = 100 - (y - 5) ** 2 - (x - 5) ** 2
    g[1] = (y - 6) ** 2 + (x - 5) ** 2 - 82.81
    return (y - 10) ** 3 + (x - 20) ** 3


@compiled
def p8(point: Array, params: Array, g: Array) -> float:
    x, y1, y2 = point
    total = 0.0
    for i in range(9):
        total += (np.exp(-((P8_U[i] - y2) ** x) / y1) - P8_LEVELS[i]) ** 2
    return total


@compiled
def p9(point: Array, params: Array, g: Array) -> float:
    x1, x2, y = point
    g[0] = 0.145 * x2**0.1939 * x1**0.7071 * y**-0.2343 - 0.3
    g[1] = 29.67 * x2**0.4167 * x1**-0.8333 - 7
    return -x1 * x2


@compiled
def p10(point: Array, params: Array, g: Array) -> float:
    y1, y2 = point
    g[0] = 2 * y1 + y2 - 8
    g[1] = -y1 + y2 - 2
    return np.exp(-y1) + y1**2 - y1 * y2 - 3 * y2**2 - 6 * y2 + 4 * y1


@compiled
def p11(point: Array, params: Array, g: Array) -> float:
    y1, y2, y3 = point
    g[0] = 2 * y1**2 + y2**2 - 15
    g[1] = -y1 + 2 * y2 + y3 - 3
    return y1**2 + y1 * y2 + 2 * y2**2 - 6 * y1 - 2 * y2 - 12 * y3


@compiled
def p12(point: Array, params: Array, g: Array) -> float:
    y1, y2, y3, y4, y5 = point
    g[0] = 4 - (y1 + 2 * y2 + y4)
    g[1] = 3 - (y2 + 2 * y3)
    g[2] = 5 - (y1 + 2 * y5)
    g[3] = y1 + 2 * y2 + 2 * y3 - 6
    g[4] = 2 * y1 + y3 - 4
    g[5] = y1 + 4 * y5 - 12
    return y1**2 + y2**2 + y3**2 + y4**2 + y5**2


@compiled
def p13(point: Array, params: Array, g: Array) -> float:
    """Return problem 13, with seven of its eight printed constraints.

    The first printed constraint is also the first of problem 12. It removes no feasible point, and is left out.
    """
    y1, y2, y3, y4, y5, y6, y7 = point
    g[0] = 6 - (y1 + y2 + y3)
    g[1] = 8 - (y4 + y5 + 6 * y6)  # printed without the 6, which makes the constraint impossible to meet
    g[2] = 7 - (y1 * y6 + y2 + 3 * y5)
    g[3] = 25 - (4 * y2 * y7 + 3 * y4 * y5)
    g[4] = 7 - (3 * y1 + 2 * y3 + y5)
    g[5] = 3 * y1 * y3 + 6 * y4 + 4 * y5 - 20
    g[6] = 4 * y1 + 2 * y3 + y6 * y7 - 15
    return y1 * y7 + 3 * y2 * y6 + y3 * y5 + 7 * y4


@compiled
def p14(y: Array, params: Array, g: Array) -> float:
    """Return the negated reliability of four stages in series."""
    g[0], g[1], g[2] = -100, -150, -160
    for j in range(4):
        growth = np.exp(y[j] / 4)
        g[0] += P14_COSTS[0, j] * y[j] ** 2
        g[1] += P14_COSTS[1, j] * (y[j] + growth)
        g[2] += P14_COSTS[2, j] * y[j] * growth
    q, beta = P14_FAILURE, P14_BETA
    r1 = 1 - q[0] * ((1 - beta[0]) * q[0] + beta[0]) ** (y[0] - 1)
    r2 = 1 - (beta[1] * q[1] + (1 - q[1]) * (q[1] * (1 - beta[1])) ** y[1]) / (1 - q[1] + beta[1] * q[1])
    r3 = 1 - q[2] ** y[2]
    r4 = 1 - q[3] * ((1 - beta[3]) * q[3] + beta[3]) ** (y[3] - 1)
    return -r1 * r2 * r3 * r4


PROBLEMS = {
    "p1": Problem(p1, [real(0, 1.6), BINARY], 2, optimum=2, minimiser=[0.5, 1]),
    "p2": Problem(p2, [real(0.5, 1.4), BINARY], 1, optimum=2.124467585, minimiser=[1.374822528, 1]),
    "p3": Problem(
        p3,
        [real(0.2, 1), real(-2.22554, -1), BINARY],
        3,
        optimum=1.076543083,
        minimiser=[0.941937345, -2.1, 1],
        ceiling=1.35,
    ),
    "p4": Problem(
        p4, [BINARY] * 3, 3, optimum=7.667180069, minimiser=[0, 1, 1], ceiling=8.74025147, solved_equalities=2
    ),
    # The tolerance of the equalities is the usual 1e-4, which lowers the optimum a little.
    "p4_printed": Problem(
        p4_printed,
        [real(0, 2)] * 2 + [BINARY] * 3,
        4,
        np.array([1e-4]),
        optimum=7.666915906,
        minimiser=[1.117989267, 1.310312459, 0, 1, 1],
        equalities=2,
    ),
    "p5": Problem(
        p5,
        [real(0, 1.2), real(0, 1.281), real(0, 2.062), *[BINARY] * 4],
        9,
        optimum=4.579582402,
        minimiser=[0.2, 0.8, 1.907878403, 1, 1, 0, 1],
    ),
    "p6": Problem(
        p6,
        [*[real(27, 45)] * 3, integer(78, 102), integer(33, 45)],
        3,
        optimum=-32217.42778,
        minimiser=[27, 27, 27, 78, 33],
    ),
    "p7": Problem(
        p7,
        [real(0, 100), integer(13, 100)],
        2,
        optimum=-4242.00472913,
        minimiser=[3.654637595, 15],
        ceiling=-2420.89527,
    ),
    "p8": Problem(p8, [real(0, 5), integer(1, 100), integer(0, 25)], optimum=0, minimiser=[1.5, 50, 25]),
    "p9": Problem(
        p9,
        [real(8.6, 13.4), real(5, 30), one_of([120, 140, 170, 200, 230, 270, 325, 400, 500])],
        2,
        optimum=-75.134173426,
        minimiser=[13.4, 5.607027868, 500],
        ceiling=-63.268925,
    ),
    "p10": Problem(p10, [integer(0, 3)] * 2, 2, optimum=-42.632120559, minimiser=[1, 3], ceiling=21.04978707),
    "p11": Problem(p11, [integer(0, 10)] * 3, 2, optimum=-68, minimiser=[2, 0, 5], ceiling=1),
    "p12": Problem(p12, [integer(0, 3)] * 5, 6, optimum=8, minimiser=[1, 1, 1, 1, 2], ceiling=27),
    "p13": Problem(
        p13,
        [*[integer(0, 4)] * 3, *[integer(0, 2)] * 3, integer(0, 6)],
        7,
        optimum=14,
        minimiser=[0, 2, 4, 0, 2, 1, 4],
        ceiling=46,
    ),
    "p14": Problem(
        p14,
        [integer(1, 6), integer(1, 6), integer(1, 5), integer(1, 6)],
        3,
        optimum=-0.974565216,
        minimiser=[3, 3, 2, 3],
        ceiling=-0.73188024,
    ),
}
