"""Aligning the traces of many trials on one axis of generations."""

import numpy as np
import pandas as pd

from intswarm.analysis.statistics import Array


def curves(trials: pd.DataFrame, column: str, last_generation: int | None = None) -> Array:
    """Return a traced quantity with a row per trial and a column per generation.

    A run that has stopped keeps its last value. A run that has no feasible point yet gives infinity, so that the run
    still counts in a quantile over the runs.
    """
    end = trials["generations"].max() if last_generation is None else last_generation
    generations = np.arange(end + 1)
    rows = [
        np.asarray(values)[np.searchsorted(recorded, generations, side="right") - 1]
        for recorded, values in zip(trials["trace_generation"], trials[column], strict=True)
    ]
    return np.nan_to_num(np.array(rows), nan=np.inf, posinf=np.inf)
