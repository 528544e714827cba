"""The algorithms of the five papers. Each module defines an `ALGORITHM`, and shared parts are in `operators/`."""

from intswarm.engine.algorithm import Algorithm

__all__ = ["Algorithm"]  # for an algorithm that a user adds here
