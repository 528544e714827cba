"""From `bounds`, `integrality` and `choices` to variables."""

import math
from collections.abc import Mapping
from numbers import Integral
from typing import Any

import numpy as np
from scipy.optimize import Bounds

from intswarm.engine.problem import Array, Variable, integer, one_of, real
from intswarm.errors import InputError

LARGEST_INTEGER = 2**51  # beyond it, a float cannot hold the halves that rounding needs


def numbers(name: str, values: Any) -> Array:
    try:
        if np.asarray(values).dtype.kind in "USc":
            raise TypeError
        return np.array(values, dtype=float)
    except (TypeError, ValueError, OverflowError):
        raise InputError(f"{name}: must hold real numbers (got {values!r:.80})") from None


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
        values = numbers(f"choices[{index}]", list(given) if np.iterable(given) else given)
        if values.ndim != 1 or not values.size or not np.isfinite(values).all():
            raise InputError(f"choices[{index}]: must be a list of at least one finite number")
        sets[int(index)] = values
    return sets


def _variable(index: int, pair: Any, is_integer: bool, values: Array | None) -> Variable:
    name = f"bounds[{index}]"
    ends = numbers(name, (None, None) if pair is None else pair)
    if ends.shape != (2,):
        raise InputError(f"{name}: must be a pair (lower, upper) (got {pair!r:.80})")
    lower, upper = ends.tolist()
    if values is not None:
        if (values < lower).any() or (values > upper).any():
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
