"""SciPy's constraint objects, as values g that are at most 0 where a point is feasible."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np
from scipy.optimize import Bounds, LinearConstraint, NonlinearConstraint
from scipy.sparse import issparse

from intswarm.engine.problem import Array
from intswarm.errors import InputError
from intswarm.optimize.variables import numbers


class Sides(NamedTuple):
    """One entry for each finite bound: g = sign * value[component] - limit."""

    component: Array
    sign: Array
    limit: Array


@dataclass(frozen=True, eq=False)
class Constraint:
    name: str
    function: Callable[[Array], Any] | None  # None if it is linear
    matrix: Array
    lower: Array
    upper: Array

    def values(self, x: Array) -> Array:
        if self.function is None:
            return self.matrix @ x
        returned = self.function(x.copy())
        if returned is None:
            raise InputError(f"{self.name}: its function returned None")
        return numbers(f"the result of {self.name}", returned).ravel()

    def sides(self, size: int, tolerance: float) -> Sides:
        """Return the finite bounds as inequalities. An equality becomes a band of `tolerance` on each side."""
        if self.lower.size not in (1, size):
            raise InputError(f"{self.name}: has {size} values, but {self.lower.size} bounds")
        lower, upper = np.broadcast_to(self.lower, size), np.broadcast_to(self.upper, size)
        limits = np.append(-lower, upper) + np.tile(tolerance * (lower == upper), 2)
        binding = limits < np.inf
        return Sides(np.tile(np.arange(size), 2)[binding], np.repeat([-1.0, 1.0], size)[binding], limits[binding])


def _constraint(name: str, given: Any, dimension: int) -> Constraint:
    function, matrix = None, np.empty((0, dimension))
    if isinstance(given, NonlinearConstraint):
        if not callable(function := given.fun):
            raise InputError(f"{name}: its function is not callable")
    elif isinstance(given, LinearConstraint):
        matrix = numbers(name, given.A.toarray() if issparse(given.A) else given.A)
        if matrix.shape[1] != dimension or not np.isfinite(matrix).all():
            raise InputError(f"{name}: its matrix must be finite, with a column for each of the {dimension} variables")
    elif isinstance(given, Bounds):
        matrix = np.eye(dimension)
    else:
        raise InputError(f"{name}: must be a LinearConstraint, NonlinearConstraint or Bounds (got {given!r:.80})")
    lower, upper = numbers(name, given.lb).ravel(), numbers(name, given.ub).ravel()
    if (lower.size != upper.size and 1 not in (lower.size, upper.size)) or not (lower <= upper).all():
        raise InputError(f"{name}: each lower bound needs an upper bound that is at least as large")
    return Constraint(name, function, matrix, *np.broadcast_arrays(lower, upper))


def constraints_of(constraints: Any, dimension: int) -> list[Constraint]:
    if constraints is None:
        return []
    if not np.iterable(constraints) or isinstance(constraints, dict | str):
        return [_constraint("constraints", constraints, dimension)]
    return [_constraint(f"constraints[{k}]", given, dimension) for k, given in enumerate(constraints)]
