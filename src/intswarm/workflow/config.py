"""The keys that `config.yaml` and `--config` take."""

from collections.abc import Iterable, Mapping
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
        """Return the keys that can change a result."""
        return self.model_dump(exclude={"outdir"})


def _read_config(file: Path) -> dict[str, Any]:
    """Read a file of settings. Its outdir is taken as typed, where YAML would make 2026_12_25 a number."""
    config = read_yaml(file)
    if config.get("outdir") is not None:
        config["outdir"] = read_yaml(file, as_text=True)["outdir"]
    return config


def outdir_as_typed(files: Iterable[Path], words: Iterable[str]) -> dict[str, Any]:
    """Return the outdir of Snakemake's `--configfile` and `--config`, which it too would read as a number or a list."""
    found = {}
    for config in map(_read_config, files):
        if "outdir" in config:
            found["outdir"] = config["outdir"]
    for word in words:
        key, _, text = word.partition("=")
        if key == "outdir":
            found["outdir"] = text.strip("'\"") or None  # Snakemake drops quotes too
    return found


def load_config(defaults: Path, overrides: Mapping[str, Any]) -> Config:
    try:
        return Config.model_validate(_read_config(defaults) | dict(overrides))
    except ValidationError as error:
        source = "--config" if error.errors()[0]["loc"][0] in overrides else defaults
        raise InputError(f"{source}: {explain(error)}. The keys are {', '.join(Config.model_fields)}") from error
