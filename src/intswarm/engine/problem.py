"""What an algorithm is asked to minimise, and over which variables."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, NamedTuple, Self

import numpy as np
from numpy.typing import ArrayLike, NDArray

Array = NDArray[Any]
# f(x, params, g) returns the value at x and writes each constraint into g; feasible means g <= 0.
Objective = Callable[[Array, Array, Array], float]


class Variable(NamedTuple):
    lower: float
    upper: float
    discrete: bool = False
    values: tuple[float, ...] = ()


def real(lower: float, upper: float) -> Variable:
    return Variable(lower, upper)


def integer(lower: float, upper: float) -> Variable:
    return Variable(lower, upper, discrete=True)


def one_of(values: Iterable[float]) -> Variable:
    """Return a variable that takes one of the given values. Algorithms move on the index into the sorted values."""
    ordered = tuple(sorted(set(values)))
    return Variable(0, len(ordered) - 1, discrete=True, values=ordered)


class Domain(NamedTuple):
    """The variables as arrays. Bounds are those of the *position*: for a set-valued variable, of its index."""

    lower: Array
    upper: Array
    discrete: Array
    value_sets: Array  # a row (variable, start in `values`) for each set-valued variable
    values: Array

    @classmethod
    def of(cls, variables: Sequence[Variable]) -> Self:
        value_sets: list[tuple[int, int]] = []
        values: list[float] = []
        for index, variable in enumerate(variables):
            if variable.values:
                value_sets.append((index, len(values)))
                values.extend(variable.values)
        return cls(
            np.array([variable.lower for variable in variables], dtype=float),
            np.array([variable.upper for variable in variables], dtype=float),
            np.array([variable.discrete for variable in variables], dtype=bool),
            np.array(value_sets, dtype=np.int64).reshape(-1, 2),
            np.array(values, dtype=float),
        )

    def point(self, position: Array) -> Array:
        """Return the position with each index replaced by the value that it stands for."""
        point = position.copy()
        for variable, start in self.value_sets:
            point[variable] = self.values[start + int(np.clip(position[variable], 0, self.upper[variable]))]
        return point


@dataclass(frozen=True, eq=False)
class Problem:
    function: Objective
    variables: Sequence[Variable]
    constraints: int = 0
    params: Array = field(default_factory=lambda: np.empty(0))
    optimum: float = -np.inf
    minimiser: Sequence[float] = ()
    ceiling: float = np.inf  # no feasible point has a higher value
    equalities: int = 0  # those of the constraints that are equalities with a tolerance
    solved_equalities: int = 0  # equalities that `function` solves itself, each for a variable that is not searched

    @cached_property
    def domain(self) -> Domain:
        return Domain.of(self.variables)

    @property
    def dimension(self) -> int:
        return len(self.variables)

    def at(self, point: ArrayLike) -> tuple[float, Array]:
        """Return the value and the constraints at one point, outside any run."""
        x, constraints = np.array(point, dtype=float), np.zeros(self.constraints)
        if x.shape != (self.dimension,):  # compiled code checks no index
            raise ValueError(f"the problem has {self.dimension} variables, and the point has the shape {x.shape}")
        return self.function(x, self.params, constraints), constraints
