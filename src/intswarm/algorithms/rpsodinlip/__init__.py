"""rPSODINLIP of matsui2009: the main loop, its moves, the memory of local optima, and the local search."""

from intswarm.compat import former_names

__getattr__ = former_names(__name__)
