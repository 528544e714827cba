"""The integer and minimax problems with the optimum far from the centre of the search bounds.

The bounds move and keep their width, which for a search is the same as moving the function the other way.
"""

import zlib
from dataclasses import replace

import numpy as np

from intswarm.engine.problem import Problem
from intswarm.problems import integer, minimax


def shifted(name: str, problem: Problem) -> Problem:
    """Return the problem with its bounds moved, so that the minimiser lies 10 to 30% of each range from one bound."""
    rng, variables = np.random.default_rng(zlib.crc32(name.encode())), []
    for variable, best in zip(problem.variables, problem.minimiser, strict=True):
        width, share = variable.upper - variable.lower, 0.5 + rng.choice([-1, 1]) * rng.uniform(0.2, 0.4)
        lower = round(best - share * width)
        variables.append(variable._replace(lower=lower, upper=lower + width))
    return replace(problem, variables=variables)


PROBLEMS = {
    f"{family}_{key}": shifted(f"{family}_{key}", problem)
    for family, problems in {"integer": integer.PROBLEMS, "minimax": minimax.PROBLEMS}.items()
    for key, problem in problems.items()
}
