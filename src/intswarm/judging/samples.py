"""Turning the runs of a cell into a sample, with warnings about what weakens the test."""

import numpy as np
import pandas as pd

from intswarm.analysis.statistics import Array
from intswarm.experiment.protocol import reference_size
from intswarm.judging.account import Account
from intswarm.judging.tables import place
from intswarm.judging.values import UNUSABLE


def _is_sorted(values: Array) -> bool:
    """Return whether the values are in sorted order, and too many differ for chance or ties to explain that."""
    values = values[~np.isnan(values)]
    steps = np.diff(values)
    if len(values) < 10 or ((steps > 0).any() and (steps < 0).any()):
        return False
    return bool(len(values) - np.unique(values, return_counts=True)[1].max() >= 5)


def why_unusable(trials: pd.DataFrame, rows: Array, name: str, account: Account) -> str:
    """Return why the runs in these rows cannot be compared, or "". Leaving out only some runs would bias the sample."""
    unusable = rows[trials["value"].to_numpy()[rows] == UNUSABLE]
    if not len(unusable):
        return ""
    cause = f"a value is missing or infinite in {len(unusable)} of {len(rows)} trials"
    advice = "If those trials failed, mark them as false in a column `success`"
    account.warnings.add("unusable", f"{place(trials, unusable[0])}: {name} is not compared: {cause}. {advice}", name)
    return cause


def sample_of(trials: pd.DataFrame, rows: Array, name: str, runs: int, account: Account) -> tuple[Array, Array | None]:
    """Return the final values of the runs in these rows, and their successes if the trials record them."""
    values, warn = trials["value"].to_numpy()[rows], account.warnings.add
    successes = trials["success"].to_numpy()[rows] if "success" in trials else None
    missing = int(np.isnan(values).sum())
    # If no trial has a value, only the successes can be judged, and every trial counts towards those.
    count = len(values) if missing == len(values) else len(values) - missing
    if count < reference_size(runs):
        warn("few", f"too few trials of {name}: {count}, where the test needs {reference_size(runs)}", name)
    if missing:
        warn("failed", f"{missing} failed trials of {name} have no value, and count only towards the successes", name)
    half = len(values) // 2
    if len(np.unique(values[:100])) >= 10 and np.array_equal(values[:half], values[half:]):
        warn("copied", f"the second half of the trials of {name} is a copy of the first", name)
    if len(values) > runs and (_is_sorted(values) or (successes is not None and _is_sorted(successes.astype(float)))):
        warn("sorted", f"the trials of {name} are sorted, so `replicated` uses {runs} trials drawn at random", name)
        order = np.random.default_rng(0).permutation(len(values))
        return values[order], None if successes is None else successes[order]
    return values, successes
