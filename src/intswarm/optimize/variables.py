"""From `bounds`, `integrality` and `choices` to variables, and from `x0` to a position among them."""

import math
from collections.abc import Mapping
from numbers import Integral
from typing import Any

import numpy as np
from scipy.optimize import Bounds

from intswarm.engine.problem import Array, Variable, integer, one_of, real
from intswarm.errors import InputError
from intswarm.optimize.rounding_error import allowance

LARGEST_INTEGER = 2**51  # beyond it, a float cannot hold the halves that rounding needs


def numbers(name: str, values: Any) -> Array:
    """Return the values as an array of floats, with NaN for masked entries."""
    try:
        if np.asarray(values).dtype.kind in "USc":
            raise TypeError
        floats = np.array(values, dtype=float)
        return np.where(values.mask, np.nan, floats) if isinstance(values, np.ma.MaskedArray) else floats
    except (TypeError, ValueError, OverflowError):
        raise InputError(f"{name}: must hold real numbers (got {values!r:.80})") from None


def _refuse_changed(name: str, given: Any, floats: Array) -> None:
    """Raise InputError if conversion to float changed a value. From 2**53 on, floats skip whole numbers."""
    for k in np.flatnonzero(abs(floats) >= 2**53):
        if int(given[k]) != int(floats[k]):
            raise InputError(f"{name}: {given[k]} would become {int(floats[k])}, since `fun` is given floats")


def _pairs(bounds: Any) -> list[Any]:
    if isinstance(bounds, Bounds):
        return list(zip(*np.broadcast_arrays(bounds.lb, bounds.ub), strict=True))
    if not np.iterable(bounds) or isinstance(bounds, str | Mapping) or not (pairs := list(bounds)):
        raise InputError("bounds: must be a Bounds, or a (lower, upper) pair for each variable")
    return pairs


def _flags(integrality: Any, count: int) -> Array:
    flags = numbers("integrality", False if integrality is None else integrality)
    if flags.ndim > 1 or flags.size not in (1, count) or not np.isin(flags, (0, 1)).all():
        raise InputError(f"integrality: must be True or False, once or for each of the {count} variables")
    return np.broadcast_to(flags, count) == 1


def _sets(choices: Any, count: int) -> dict[int, Array]:
    if not isinstance(choices, Mapping | None):
        raise InputError("choices: must be a dict from a variable's index to its values")
    sets = {}
    for index, given in (choices or {}).items():
        if isinstance(index, bool) or not isinstance(index, Integral) or not 0 <= int(index) < count:
            raise InputError(f"choices: {index!r} is not the index of one of the {count} variables")
        listed = list(given) if np.iterable(given) else given
        values = numbers(f"choices[{index}]", listed)
        if values.ndim != 1 or not values.size or not np.isfinite(values).all():
            raise InputError(f"choices[{index}]: must be a list of at least one finite number")
        _refuse_changed(f"choices[{index}]", listed, values)
        sets[int(index)] = values
    return sets


def _variable(index: int, pair: Any, is_integer: bool, values: Array | None) -> Variable:
    name = f"bounds[{index}]"
    ends = numbers(name, (None, None) if pair is None else pair)
    if ends.shape != (2,):
        raise InputError(f"{name}: must be a pair (lower, upper) (got {pair!r:.80})")
    lower, upper = ends.tolist()
    if values is not None:
        slack = allowance(abs(values).max())
        if (values < lower - slack).any() or (values > upper + slack).any():
            raise InputError(f"choices[{index}]: has values outside {name}; widen it, or pass None for it")
        if is_integer and (values % 1).any():
            raise InputError(f"choices[{index}]: has fractions, but integrality says that the variable is an integer")
        return one_of(values.tolist())
    if not math.isfinite(upper - lower):
        raise InputError(f"{name}: must be finite (got {pair!r})")
    if lower > upper:
        raise InputError(f"{name}: the lower bound {lower:g} is above the upper bound {upper:g}")
    if not is_integer:
        return real(lower, upper)
    if math.ceil(lower) > math.floor(upper):
        raise InputError(f"{name}: integrality asks for an integer, and none lies between {lower:g} and {upper:g}")
    if max(-lower, upper) > LARGEST_INTEGER:
        raise InputError(f"{name}: an integer variable must lie within plus or minus 2**51")
    return integer(math.ceil(lower), math.floor(upper))


def variables_of(bounds: Any, integrality: Any, choices: Any) -> list[Variable]:
    pairs = _pairs(bounds)
    flags, sets = _flags(integrality, len(pairs)), _sets(choices, len(pairs))
    return [_variable(index, pair, flags[index], sets.get(index)) for index, pair in enumerate(pairs)]


def _coordinate(name: str, value: float, variable: Variable) -> float:
    if variable.values:
        values = np.array(variable.values)
        nearest = int(abs(values - value).argmin())
        if abs(values[nearest] - value) > allowance(abs(values).max()):
            raise InputError(f"{name}: {value} is not one of the variable's choices")
        return nearest
    slack = 0.5 if variable.discrete else allowance(max(-variable.lower, variable.upper))
    if not variable.lower - slack <= value <= variable.upper + slack:
        raise InputError(f"{name}: {value} lies outside the bounds, {variable.lower} to {variable.upper}")
    return min(max(round(value) if variable.discrete else value, variable.lower), variable.upper)


def position_of(x0: Any, variables: list[Variable]) -> Array:
    """Return the starting position for `x0`.

    As in SciPy, an integer variable is rounded, and a point outside the bounds is refused.
    """
    point = np.atleast_1d(numbers("x0", x0))
    if point.shape != (len(variables),) or not np.isfinite(point).all():
        raise InputError(f"x0: must hold a finite number for each of the {len(variables)} variables (got {x0!r:.80})")
    return np.array([_coordinate(f"x0[{j}]", value, variables[j]) for j, value in enumerate(point.tolist())], float)
