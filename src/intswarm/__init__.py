"""Particle swarms for integer, mixed-integer and minimax problems, and replications of the papers behind them."""

__version__ = "0.1.0"
