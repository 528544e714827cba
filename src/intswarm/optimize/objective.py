"""A user's function and constraints as one objective of the engine, which is compiled only if all of them are."""

import math
from collections.abc import Callable, Sequence
from functools import lru_cache
from numbers import Real
from typing import Any, NamedTuple

import numba
import numpy as np
from numba.core.errors import NumbaError
from numba.extending import is_jitted

from intswarm.engine.lowering import OBJECTIVE_SIGNATURE
from intswarm.engine.problem import Array, Objective
from intswarm.errors import InputError
from intswarm.optimize.constraints import Constraint, Sides
from intswarm.optimize.interrupts import check_signals
from intswarm.optimize.rounding_error import LARGEST, is_rounding_error

Function = Callable[..., Any]


class Block(NamedTuple):
    """A constraint whose number of values is known."""

    constraint: Constraint
    size: int
    sides: Sides

    def g(self, x: Array, values: Array) -> Array:
        if len(values) != self.size:
            raise InputError(f"{self.constraint.name}: returned {len(values)} values, after {self.size} at first")
        component, sign, limit = self.sides
        g = sign * values[component] - limit
        for k in ((g > 0) & (g <= LARGEST)).nonzero()[0]:
            if is_rounding_error(g[k], limit[k], self.constraint.matrix, component[k], x):
                g[k] = 0.0
        return g


def as_float(returned: Any) -> float:
    array = np.asarray(returned)
    if array.size == 1 and np.ma.is_masked(returned):
        return math.nan
    if isinstance(returned, Real) or (array.size == 1 and array.dtype.kind in "biuf"):
        return float(array.item())
    if array.dtype.kind == "O" and hasattr(returned, "__float__") and array.size == 1:  # such as a Decimal
        return float(returned)
    raise InputError(f"fun: must return one real number (got {returned!r:.80})")


def python_objective(fun: Function, args: tuple[Any, ...], blocks: Sequence[Block]) -> Objective:
    """Return an uncompiled objective. Each of the user's functions gets a copy of the point, to keep or change."""

    def objective(x: Array, params: Array, g: Array) -> float:
        value = fun(x.copy(), *args)
        if blocks:
            g[:] = np.concatenate([block.g(x, block.constraint.values(x)) for block in blocks])
        return value if isinstance(value, float) else as_float(value)

    return objective


@numba.njit
def _write_nothing(x: Array, g: Array) -> int:
    return 0


@numba.njit
def _product(matrix: Array, x: Array) -> Array:
    """Return `matrix @ x`, written as loops, which compile in a fraction of the time that array expressions take."""
    product = np.zeros(len(matrix))
    for i in range(len(matrix)):
        for j in range(len(x)):
            product[i] += matrix[i, j] * x[j]
    return product


def _then_write(write_earlier: Function, block: Block) -> Function:
    function, matrix, size, (component, sign, limit) = block.constraint.function, block.constraint.matrix, *block[1:]
    values_at = numba.njit(lambda x: _product(matrix, x)) if function is None else function

    def write(x: Array, g: Array) -> int:
        start, values = write_earlier(x, g), np.asarray(values_at(x.copy())).ravel()
        if len(values) != size:
            raise ValueError("constraints: a function changed the number of values that it returns")
        for k in range(len(limit)):
            excess = sign[k] * values[component[k]] - limit[k]
            is_forgiven = 0 < excess <= LARGEST and is_rounding_error(excess, limit[k], matrix, component[k], x)
            g[start + k] = 0.0 if is_forgiven else excess
        return start + len(limit)

    return numba.njit(write)


def _compile(fun: Function, args: tuple[Any, ...], write_constraints: Function) -> Objective:
    def objective(x: Array, params: Array, g: Array) -> float:
        check_signals()
        write_constraints(x, g)  # first, since `fun` may change x
        return fun(x, *args)

    return numba.njit(OBJECTIVE_SIGNATURE)(objective)


@lru_cache(maxsize=32, typed=True)
def _compile_once(fun: Function, *args: float) -> Objective:
    return _compile(fun, args, _write_nothing)


def objective_of(fun: Function, args: tuple[Any, ...], blocks: Sequence[Block]) -> Objective:
    functions = [fun, *(block.constraint.function for block in blocks if block.constraint.function is not None)]
    if all(map(is_jitted, functions)) and all(isinstance(arg, Real | np.ndarray) for arg in args):
        try:
            if not blocks and all(isinstance(arg, Real) for arg in args):
                return _compile_once(fun, *args)
            write = _write_nothing
            for block in blocks:
                write = _then_write(write, block)
            return _compile(fun, args, write)
        except NumbaError:  # say, `fun` returns an array or changes `args`; in Python it works, or says why not
            pass
    return python_objective(fun, args, blocks)
