"""Finding the row or column of a matrix of checkpoints that holds the runs' final values."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from intswarm.analysis.statistics import Array
from intswarm.errors import InputError
from intswarm.judging.flags import Flags
from intswarm.judging.last_row import NOISE, LastRow, agreement, are_counts, last_row, spread, worsening

# By whether the matrix is transposed, that is, has a row for each run.
_CHECKPOINT_SIDE = {False: "row", True: "column"}
_RUN_SIDE = {False: "column", True: "row"}


class Final(NamedTuple):
    values: Array
    how: str
    has_evaluations: bool = False  # a row of evaluation counts follows the final values


class FinalValuesError(InputError):
    """Raised if the final values are in doubt. It has the rows and the columns that could hold them, as indices."""

    def __init__(self, cause: str, rows: Sequence[int], columns: Sequence[int]) -> None:
        super().__init__(cause)
        self.rows, self.columns = rows, columns


def _worsened(matrix: Array, maximize: bool) -> float:
    return float(worsening(matrix, maximize).mean()) if len(matrix) > 1 else 0.0


def _counts_rows(column: Array) -> bool:
    return len(column) > 2 and column[0] in (0, 1) and bool((np.diff(column) == 1).all())


def _counts_the_rows(matrix: Array, maximize: bool) -> bool:
    """Return whether the first column is an index: the run, the evaluations or the share of the budget.

    The values of a maximised run rise too, but they are not such round numbers.
    """
    column = matrix[:, 0]
    if len(matrix.T) < 3 or len(column) < 2 or (np.diff(column) <= 0).any():
        return len(matrix.T) == 2 and _counts_rows(column)
    is_round = are_counts(column / 50) and (matrix[:, 1:] % 1).any() and not are_counts(matrix[-1, 1:])
    is_whole_or_share = not (column % 1).any() or (column[0] >= 0 and column[-1] == 1)
    return bool(_counts_rows(column) or is_round or (is_whole_or_share and len(column) > 2 and not maximize))


def _given(matrix: Array, flags: Flags, row: int, is_transposed: bool | None, skipped: int) -> Final:
    """Return the final values from the row that `--final-row` names.

    The flag counts columns instead if the labels, the values or the number of runs show that a row is a run.
    """
    upright, transposed = matrix[:, skipped:], matrix.T
    index = row - 1 if row > 0 else row  # --final-row counts from 1, or from -1 at the end
    if is_transposed is None and 1 in upright.shape:
        is_transposed = len(upright.T) == 1
    elif is_transposed is None:
        end = None if index == -1 else index + 1
        rows_to_final, columns_to_final = upright[:end], transposed[:end][skipped:]
        down, across = _worsened(rows_to_final, flags.maximize), _worsened(columns_to_final, flags.maximize)
        has_too_few = len(matrix) == flags.runs > len(matrix.T) and (down > NOISE or row == 1 or skipped > 0)
        is_transposed = has_too_few or (across <= NOISE < down and len(columns_to_final) > 1)
    checkpoints, side = transposed if is_transposed else upright, _CHECKPOINT_SIDE[is_transposed]
    if abs(row) > len(checkpoints):
        raise InputError(f"--final-row is {row}, but the matrix has {len(checkpoints)} {side}s")
    how = f"a {_RUN_SIDE[is_transposed]} is a run, and {side} {row} has the final values (--final-row)"
    return Final(checkpoints[index], how)


def _has_two_values(columns: Array) -> bool:
    """Return whether two columns could be different quantities, such as a value and a time.

    Two such columns can be in order just as two checkpoints are, so only a high rank correlation rules them out.
    """
    *others, last = columns
    if len(others) == 2 and are_counts(others[0]) and spread(others[0]) < 0.01 and not are_counts(others[1]):
        others = others[1:]  # the evaluations
    return len(others) == 1 and agreement(others[0], last) <= min(0.9, 4 / np.sqrt(len(last)))


class _Orientation(NamedTuple):
    """A matrix, read with a row for each checkpoint."""

    checkpoints: Array  # without a last row that is something else
    last: LastRow
    worsened: float  # the share of steps in which a run's value gets worse

    @property
    def implausibility(self) -> tuple[float, bool]:
        """The lower, the likelier this orientation. A last row of evaluation counts breaks a tie in its favour."""
        return self.worsened, self.last != LastRow.EVALUATIONS


def _orientation(matrix: Array, maximize: bool) -> _Orientation:
    last = last_row(matrix, maximize)
    checkpoints = matrix if last == LastRow.CHECKPOINT else matrix[:-1]
    worsened = _worsened(checkpoints, maximize) if len(checkpoints) > 1 or last != LastRow.ODD else NOISE
    return _Orientation(checkpoints, last, worsened)


def _found(matrix: Array, flags: Flags, is_transposed: bool | None, skipped: int) -> Final:
    """Return the final values, taking the checkpoints to run in the direction in which no value gets worse."""
    values = matrix[:, skipped:]
    upright, transposed = _orientation(values, flags.maximize), _orientation(values.T, flags.maximize)
    columns = range(skipped, len(matrix.T))

    def refusal(cause: str, rows: list[int]) -> InputError:
        likely = columns if len(columns) < 5 else columns[-2:]
        return FinalValuesError(cause, [] if is_transposed else rows, [] if is_transposed is False else likely)

    possible = {None: [upright, transposed], False: [upright], True: [transposed]}[is_transposed]
    if all(orientation.worsened > NOISE for orientation in possible):
        turn = "fall" if flags.maximize else "rise"
        raise refusal(f"the values {turn} within a run, so the final values cannot be identified", [-1])
    if is_transposed is None and upright.implausibility == transposed.implausibility:
        if flags.runs not in values.shape and np.ptp(values):
            raise refusal(f"the rows or the columns could be the runs, and neither count is {flags.runs}", [-1])
        is_transposed = len(values) == flags.runs != len(values.T)
    elif is_transposed is None:
        is_transposed = transposed.implausibility < upright.implausibility
    rows, last, _ = transposed if is_transposed else upright
    side = _CHECKPOINT_SIDE[is_transposed]
    if last == LastRow.ODD:
        raise refusal(f"the last {side} is not like the rest", [-2, -1])
    if is_transposed and _has_two_values(rows):
        raise refusal("two columns could each be the value", [])
    has_evaluations = last == LastRow.EVALUATIONS
    final_side = f"the second-to-last {side}" if has_evaluations else f"the last {side}"
    how = f"a {_RUN_SIDE[is_transposed]} is a run, and {final_side} has the final values"
    return Final(rows[-1], how, has_evaluations)


def final_values(matrix: Array, flags: Flags, is_transposed: bool | None = None) -> Final:
    """Return the final value of each run in a matrix, and a description of how the values were found.

    `is_transposed` is whether a row is a run, or None if the labels do not say.
    """
    if _counts_the_rows(matrix.T, flags.maximize) and not is_transposed and not flags.maximize:
        runs = matrix[1:]  # under a row that counts the checkpoints
        if _worsened(runs.T, False) <= NOISE < _worsened(runs, False):
            final = final_values(runs, flags, is_transposed=True)
            return final._replace(how=f"the first row is an index, and {final.how}")
    skipped = 1 if _counts_the_rows(matrix, flags.maximize) else 0  # columns before the values
    if flags.final_row:
        final = _given(matrix, flags, flags.final_row, is_transposed, skipped)
    elif 1 in matrix[:, skipped:].shape:
        final = Final(matrix[:, skipped:].ravel(), "each value is a run")
    else:
        final = _found(matrix, flags, is_transposed, skipped)
    if skipped:
        return final._replace(how=f"the first column is an index, and {final.how}")
    return final
