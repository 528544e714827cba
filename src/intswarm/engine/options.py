"""Validated options that compiled code can read by name."""

from enum import IntEnum
from functools import cached_property
from typing import Annotated, Any, Self

import numpy as np
from pydantic import BaseModel, BeforeValidator, ConfigDict, Field
from pydantic_core import core_schema

from intswarm.engine.primitives import record_type


def _not_a_switch(value: object) -> object:
    if isinstance(value, bool):
        raise ValueError("must be a number")
    return value


Number = Annotated[float, BeforeValidator(_not_a_switch)]
Whole = Annotated[int, BeforeValidator(_not_a_switch)]
Probability = Annotated[Number, Field(ge=0, le=1)]
Finite = Annotated[Number, Field(allow_inf_nan=False)]
Weight = Annotated[Number, Field(ge=0, allow_inf_nan=False)]
Positive = Annotated[Number, Field(gt=0)]
Count = Annotated[Whole, Field(ge=1, le=10**15)]
Size = Annotated[Whole, Field(ge=4, le=100_000)]


class Choice(IntEnum):
    """An option with named values: written by name, in any letter case, and an integer in compiled code."""

    @classmethod
    def named(cls, name: object) -> Self:
        if isinstance(name, cls):
            return name
        if isinstance(name, str) and name.upper() in cls.__members__:
            return cls[name.upper()]
        raise ValueError(f"must be one of {', '.join(member.name.lower() for member in cls)}")

    @classmethod
    def __get_pydantic_core_schema__(cls, source: Any, handler: Any) -> core_schema.CoreSchema:
        by_name = core_schema.plain_serializer_function_ser_schema(lambda member: member.name.lower())
        return core_schema.no_info_plain_validator_function(cls.named, serialization=by_name)


class Options(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True)

    @cached_property
    def record(self) -> Any:
        """The same fields as a NumPy record, which is the form that compiled code receives."""
        values = {name: getattr(self, name) for name in type(self).model_fields}
        kinds = [(name, np.float64 if isinstance(value, float) else np.int64) for name, value in values.items()]
        return np.array([tuple(values.values())], dtype=record_type(kinds))[0]
