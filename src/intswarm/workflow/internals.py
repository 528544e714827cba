"""Replacing parts of Snakemake. If a part is gone, the run stops at once, since stale outputs could otherwise pass."""

import sys
from importlib.metadata import version
from inspect import isfunction
from typing import Any


def require(owner: Any, name: str) -> Any:
    """Return an attribute of one of Snakemake's modules or classes, or exit if it is gone."""
    if not hasattr(owner, name):
        sys.exit(
            f"intswarm: Snakemake {version('snakemake')} has no {owner.__name__}.{name}, which intswarm relies on."
            " Install the version of Snakemake that intswarm requires, as `make install` does"
        )
    return getattr(owner, name)


def replace(owner: Any, name: str, replacement: Any) -> None:
    """Replace an attribute of one of Snakemake's modules or classes."""
    require(owner, name)
    setattr(owner, name, replacement)


def replace_class(module: Any, subclass: type) -> None:
    """Make a module of Snakemake use a subclass in place of its base. Each method of the subclass must override one."""
    (base,) = subclass.__bases__
    for name, member in vars(subclass).items():
        if isfunction(member):
            require(base, name)
    replace(module, base.__name__, subclass)
