"""The package's version, in a module of its own, so that a step which prints it depends on nothing else."""

__version__ = "0.4.0"
