"""Which row or column of a matrix of checkpoints holds the runs' final values."""

from pathlib import Path
from typing import NamedTuple

import numpy as np

from intswarm.analysis.statistics import Array
from intswarm.errors import InputError
from intswarm.judging.flags import Flags

_NOISE = 0.05  # the share of steps in which a run's best value may get worse
_SOLVED = 1e-6  # runs may all reach an error as small in their last step
_LEAST_BUDGET, _SURE_BUDGET = 1000, 10_000  # the optima of competitions are whole numbers too, up to 3000
CHECKPOINT, EVALUATIONS, ODD = "checkpoint", "evaluations", "odd"


class Final(NamedTuple):
    values: Array
    how: str
    has_evaluations: bool = False  # in a last row, which is left out


def _worsening(matrix: Array, maximize: bool) -> Array:
    return np.diff(-matrix if maximize else matrix, axis=0) > 0


def _share(steps: Array) -> float:
    return float(steps.mean()) if steps.size else 0.0


def _are_counts(values: Array) -> bool:
    return bool((values >= 1).all() and not (values % 1).any())


def _decades(first: Array, second: Array) -> Array:
    """How far apart in size."""
    return np.abs(np.log10(np.abs(first) + 1e-300) - np.log10(np.abs(second) + 1e-300))


def _last_row(matrix: Array, maximize: bool) -> str:
    """Of a matrix with a column for each run. CEC 2022 ends each with the evaluations that the run used."""
    last, before = matrix[-1], matrix[-2]
    worsens, leaps = _worsening(matrix[-2:], maximize)[0], _decades(last, before)
    are_whole_above = not (matrix[:-1] % 1).any()
    if _are_counts(last) and worsens.any() and (not are_whole_above or (leaps[worsens] > 2).all() or worsens.all()):
        return EVALUATIONS if last.max() >= 100 else ODD
    if _are_counts(last) and last.max() >= _LEAST_BUDGET:
        at_most = last == last.max()
        if at_most.sum() > 1 and last.max() >= _SURE_BUDGET and not last.max() % 1000 and (leaps > 0.005).all():
            return EVALUATIONS
        if (leaps > 0.3).all() and np.ptp(last) < 0.1 * last.max() and np.ptp(last) / last.max() < _spread(before) / 5:
            return ODD
    if worsens.mean() > 0.5 or (_are_counts(last) and (matrix[:-1] % 1).all() and len(np.unique(last)) > 3):
        return ODD
    # Progress that had slowed does not leap in every run at once, as it would to a row of seconds.
    steps = np.median(_decades(matrix[1:-1], matrix[:-2]), axis=1)
    has_slowed = len(steps) > 1 and steps[-1] <= steps[:-1].max() * 1.01
    is_leap = has_slowed and np.ptp(last) > 0 and (last > _SOLVED).all() and leaps.min() > max(1, 1.5 * steps.max())
    return ODD if is_leap else CHECKPOINT


def _spread(values: Array) -> float:
    return float(np.ptp(values) / max(np.abs(values).max(), 1e-300))


def _go_together(first: Array, second: Array) -> bool:
    """As a run's values at two checkpoints do, and its value and its seconds need not."""
    ranks = [np.argsort(np.argsort(values)) for values in (first, second)]
    return min(np.ptp(first), np.ptp(second)) > 0 and np.corrcoef(ranks)[0, 1] > min(0.9, 4 / np.sqrt(len(first)))


def _given(path: Path, matrix: Array, flags: Flags, row: int, is_transposed: bool | None) -> Final:
    """A row is a row, unless the labels, the values or the number of runs show that the matrix is transposed."""
    if is_transposed is None and 1 in matrix.shape:
        is_transposed = matrix.shape[1] == 1
    elif is_transposed is None:
        upto = [one[: row if row > 0 else len(one) + row + 1] for one in (matrix, matrix.T)]
        down, across = (_share(_worsening(one, flags.maximize)) for one in upto)
        has_too_few = matrix.shape[0] == flags.runs > matrix.shape[1] and (down > _NOISE or row == 1)
        is_transposed = (across <= _NOISE and across < down) or has_too_few
    one, (line, run) = (matrix.T, ("column", "row")) if is_transposed else (matrix, ("row", "column"))
    if abs(row) > len(one):
        raise InputError(f"{path}: --final-row is {row}, but there are only {len(one)} {line}s of checkpoints")
    return Final(one[row - 1 if row > 0 else row], f"a {run} is a run, and {line} {row} is final by --final-row")


def _found(path: Path, matrix: Array, flags: Flags, is_transposed: bool | None, skipped: int) -> Final:
    """A run's best value never gets worse, which shows the way that the checkpoints go."""
    ways = (matrix, matrix.T)
    lasts = [_last_row(one, flags.maximize) for one in ways]
    shares = [
        _share(_worsening(one if last == CHECKPOINT else one[:-1], flags.maximize))
        if len(one) > 2 or last == CHECKPOINT
        else 2 * _NOISE * (last == ODD)
        for one, last in zip(ways, lasts, strict=True)
    ]
    if is_transposed is None and shares[0] == shares[1] <= _NOISE and lasts.count(EVALUATIONS) != 1:
        if flags.runs not in matrix.shape and np.ptp(matrix):
            raise InputError(
                f"{path}: either the rows or the columns could be the runs, and neither are {flags.runs}. Add"
                f" --final-row -1 if a column is a run, or --column value={matrix.shape[1] + skipped} if a row is"
            )
        is_transposed = matrix.shape[0] == flags.runs != matrix.shape[1]
    elif is_transposed is None:
        is_transposed = (shares[1], lasts[1] != EVALUATIONS) < (shares[0], lasts[0] != EVALUATIONS)
    one, last, share = ways[is_transposed], lasts[is_transposed], shares[is_transposed]
    size = f"It has {matrix.shape[0]} rows of {matrix.shape[1] + skipped} numbers"
    columns = " or ".join(f"--column value={k + skipped + 1}" for k in range(len(matrix.T))[-3:])
    if share > _NOISE:
        raise InputError(
            f"{path}: the values {'fall' if flags.maximize else 'rise'} where checkpoints would not, so the final value"
            f" of each run cannot be found. {size}. Add --final-row -1 if the last row is final, or another row's"
            f" number; or, if a row is a run, {columns}"
        )
    line, run = ("column", "row") if is_transposed else ("row", "column")
    if last == ODD:
        raise InputError(
            f"{path}: the last {line} is not like the rest, and may be no checkpoint. {size}. Add "
            + (columns if is_transposed else "--final-row -1 if it is final, or --final-row -2")
        )
    one = one[:-1] if last == EVALUATIONS else one
    measures = [values for values in one if not (_are_counts(values) and values.min() >= 100)]
    if is_transposed and len(measures) == 2 and not _go_together(*measures):
        raise InputError(f"{path}: a row is a run, but two of its columns could be the value. {size}. Add {columns}")
    which = f"the last {line}" + " but one" * (last == EVALUATIONS)
    return Final(one[-1], f"a {run} is a run, and {which} is final", last == EVALUATIONS)


def final_values(path: Path, matrix: Array, flags: Flags, is_transposed: bool | None = None) -> Final:
    """`is_transposed` is whether a row is a run, if the labels say."""
    counts = matrix[:, 0]
    is_counter = len(counts) > 2 and (np.diff(counts) > 0).all() and not (counts % 1).any()
    is_numbering = is_counter and (np.diff(counts) == 1).all() and counts[0] in (0, 1)
    skipped = int(is_counter and len(matrix.T) > 1 and (is_numbering or (len(matrix.T) > 2 and not flags.maximize)))
    if flags.final_row and not (skipped and is_numbering and len(matrix) == flags.runs > len(matrix.T)):
        final = _given(path, matrix[:, skipped:], flags, flags.final_row, is_transposed)
    elif flags.final_row:
        return _given(path, matrix, flags, flags.final_row, True)
    elif 1 in matrix[:, skipped:].shape:
        final = Final(matrix[:, skipped:].ravel(), "each value is a run")
    else:
        final = _found(path, matrix[:, skipped:], flags, is_transposed, skipped)
    return final._replace(how="the first column counts the rows, and " * skipped + final.how)
