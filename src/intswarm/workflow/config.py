"""The keys that `config.yaml` and `--config` take."""

from collections.abc import Mapping
from pathlib import Path
from typing import Any

from pydantic import ConfigDict, Field, ValidationError

from intswarm.errors import InputError, explain
from intswarm.experiment.protocol import Strict
from intswarm.inputs.text import read_yaml

MAX_TRIALS_FACTOR = 100


class Config(Strict):
    model_config = ConfigDict(coerce_numbers_to_str=True)

    seed: int = Field(ge=0, lt=2**63)
    outdir: str | None = None
    quick: bool = False
    trials_factor: int = Field(default=1, ge=1, le=MAX_TRIALS_FACTOR)

    def without_outdir(self) -> dict[str, Any]:
        """The keys that can change a result."""
        return self.model_dump(exclude={"outdir"})


def load_config(defaults: Path, overrides: Mapping[str, Any]) -> Config:
    try:
        return Config.model_validate(read_yaml(defaults) | dict(overrides))
    except ValidationError as error:
        source = "--config" if error.errors()[0]["loc"][0] in overrides else defaults
        raise InputError(f"{source}: {explain(error)}. The keys are {', '.join(Config.model_fields)}") from error
