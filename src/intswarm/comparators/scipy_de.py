"""SciPy's `differential_evolution`, with its defaults except that it neither stops early nor polishes."""

import numpy as np
from numpy.random import Generator
from scipy.optimize import Bounds, NonlinearConstraint, OptimizeResult, differential_evolution

from intswarm.engine.algorithm import Algorithm
from intswarm.engine.calls import end_generation, score_position, start_timing
from intswarm.engine.options import Options
from intswarm.engine.problem import Array
from intswarm.engine.run import UNLIMITED, Run


def search(run: Run, options: Options, rng: Generator) -> None:
    # SciPy asks for the constraints and the value separately, and the two calls count as one evaluation.
    recent: dict[bytes, tuple[float, Array]] = {}
    no_population = np.empty((0, len(run.point)))

    def outcome(x: Array) -> tuple[float, Array]:
        if (key := x.tobytes()) not in recent:
            recent[key] = score_position(run, np.array(x)).imag, run.constraints.copy()
        return recent[key]

    def value(x: Array) -> float:
        found = outcome(x)[0]
        del recent[x.tobytes()]
        return found

    def is_over(intermediate_result: OptimizeResult) -> bool:
        recent.clear()
        return not end_generation(run, no_population)

    start_timing(run)
    constraints = NonlinearConstraint(lambda x: outcome(x)[1], -np.inf, 0) if len(run.constraints) else ()
    box = Bounds(run.domain.lower, run.domain.upper)
    settings = {"maxiter": UNLIMITED, "tol": 0, "atol": -1, "polish": False}
    with np.errstate(all="ignore"):
        differential_evolution(
            value, box, integrality=run.domain.discrete, constraints=constraints, callback=is_over, rng=rng, **settings
        )


ALGORITHM = Algorithm(Options, search)
