"""A paper's problems as plain callables, which any optimiser can take."""

import math
from functools import cached_property
from pathlib import Path
from typing import Any, NoReturn, Self

import numpy as np
from numpy.typing import ArrayLike

from intswarm.benchmarking.conditions import Conditions, conditions_of
from intswarm.benchmarking.counter import Counter, constraints_at, new_counter, objective_at
from intswarm.engine.problem import Array
from intswarm.engine.run import Limits
from intswarm.errors import InputError
from intswarm.experiment.changes import named
from intswarm.experiment.protocol import READINGS


class SuiteProblem:
    """A minimisation problem of a paper. `problem(x)` is its objective, and `problem.constraints(x)` its constraints.

    Both round the discrete variables of `x` as the paper does. A variable with a set of values is searched by its index
    in the sorted set.

    Attributes:
        name: The problem's key in `suite(paper)`.
        dimension: The number of variables.
        bounds: A list with the pair (lower, upper) for each variable.
        integrality: A Boolean array that is true for the discrete variables.
        optimum: The lowest feasible value, or None if that is unknown.
        goal: A feasible value that is at most this is a success. It is minus infinity if the problem has no goal.
        budget: The function evaluations of one run.
    """

    def __init__(self, conditions: Conditions) -> None:
        self._conditions, self._problem = conditions, conditions.load_problem()
        domain = self._problem.domain
        self._shape = domain.lower.shape
        self.name = conditions.name
        self.dimension = self._problem.dimension
        self.bounds = list(zip(domain.lower.tolist(), domain.upper.tolist(), strict=True))
        self.integrality = domain.discrete.copy()
        self.optimum = conditions.optimum if math.isfinite(conditions.optimum) else None
        self.goal = conditions.goal
        self.budget = conditions.budget

    @cached_property
    def _counter(self) -> Counter:
        return new_counter(self._problem, self._conditions.rounding, Limits())

    def _rows(self, points: Array) -> Array:
        """Return a 2-D array of points, or refuse another shape. Compiled code checks no index."""
        if points.shape[1:] != self._shape:
            raise InputError(
                f"{self.name} takes a point of {self._shape[0]} numbers, or a 2-D array with a point in each row, but"
                f" got the shape {points.shape}"
            )
        return np.ascontiguousarray(points)

    def __call__(self, x: ArrayLike) -> Any:
        """Return the objective at a point, or an array of values for a 2-D array with a point in each row."""
        position, address = np.array(x, float), self._counter.address  # a copy, since it is rounded in place
        if position.shape == self._shape:
            return objective_at(address, position)
        return np.array([objective_at(address, row) for row in self._rows(position)])

    def constraints(self, x: ArrayLike) -> Array:
        """Return the constraint values at a point, or a row of them for each row of a 2-D array.

        A point is feasible if every value is at most 0. The bounds are not among the constraints. The array is empty
        for an unconstrained problem.
        """
        position = np.array(x, float)
        is_one_point = position.shape == self._shape
        points = [position] if is_one_point else self._rows(position)
        values = np.empty((len(points), self._problem.constraints))
        if self._problem.constraints:
            for k, point in enumerate(points):
                constraints_at(self._counter.address, point, values[k])
        return values[0] if is_one_point else values

    def __reduce__(self) -> tuple[Any, ...]:
        return SuiteProblem, (self._conditions,)

    def __repr__(self) -> str:
        variables = f"{self.dimension} variables ({self.integrality.sum()} discrete)"
        return f"<{self.name}: {variables}, {self._problem.constraints} constraints, budget {self.budget}>"


class CountedProblem(SuiteProblem):
    """A problem during one run of `benchmark`. It raises `RunEnded` at the goal or at the end of the budget."""

    def __init__(self, conditions: Conditions, counter: Counter) -> None:
        super().__init__(conditions)
        self._counter = counter

    def __copy__(self) -> Self:
        return self

    def __deepcopy__(self, memo: object) -> Self:
        """Return the problem itself. Libraries such as pymoo copy their problem, and its calls must still count."""
        return self

    def __reduce__(self) -> NoReturn:
        raise InputError(
            f"{self.name} cannot be sent to another process during a benchmark, because its evaluations would not be"
            " counted there. Let the solver use one process, and give `jobs` to benchmark"
        )


def suite(paper: Path | str, reading: str = "reconstructed") -> dict[str, SuiteProblem]:
    """Return a paper's problems by key, as callables with their bounds, constraints, optimum, goal and budget.

    `paper` is a paper's key or folder. `reading` is "reconstructed", or "printed" for the literal implementation. These
    problems can be called any number of times: only `benchmark` enforces the goal and the budget.

    >>> problem = suite("laskari2002")["F6"]
    >>> problem([2, -1]), problem.optimum
    (-6.0, -6.0)
    """
    from intswarm.workflow.find_paper import find_protocol  # a worker process needs only the classes above

    found = conditions_of(find_protocol(paper), named("reading", reading, READINGS))
    return {name: SuiteProblem(conditions) for name, conditions in found.items()}
