"""Reading trials in the competitions' format: a file per cell, with a row per checkpoint and a column per run."""

from itertools import dropwhile
from pathlib import Path

import numpy as np
import pandas as pd

from intswarm.analysis.statistics import Array
from intswarm.errors import InputError
from intswarm.inputs.cells import has_number
from intswarm.inputs.names import is_run_column, role_of
from intswarm.judging.account import Account
from intswarm.judging.final_row import Final, FinalValuesError, final_values
from intswarm.judging.flags import AmbiguityError, Flags, any_flag_of, column_flag
from intswarm.judging.last_row import worsening
from intswarm.judging.matrix_file import Matrix, is_extra
from intswarm.judging.values import UNUSABLE
from intswarm.judging.wording import is_time, words


def _are_runs(labels: list[str]) -> bool:
    return sum(is_run_column(label) and not label.isdigit() for label in labels) > len(labels) / 2


def _column_names(matrix: Matrix) -> list[str]:
    """Return the number of each column in the file, whose first column may hold the labels of the rows."""
    first = 2 if matrix.rows else 1
    return [str(first + k) for k in range(len(matrix.values.T))]


def _kept(labels: list[str], count: int) -> list[int]:
    """Return the indices of the rows or columns whose labels name no summary, time or count of evaluations."""
    return [k for k, label in enumerate(labels) if not is_extra(label)] or list(range(count))


def _given_column(matrix: Matrix, name: str) -> Final:
    names = matrix.columns if name in matrix.columns else _column_names(matrix)
    if name not in names:
        raise InputError(f"{column_flag('value', name)}: the columns of numbers are {names[0]} to {names[-1]}")
    values = matrix.values[_kept(matrix.rows, len(matrix.values)), names.index(name)]
    return Final(values, f"a row is a run, and column {name} has the final values (--column)")


def _asking(matrix: Matrix, error: FinalValuesError, is_one_run: bool) -> InputError:
    """Return the refusal with its flags, which count the file's rows and columns, including any summaries."""
    height, width = matrix.values.shape
    rows, columns = _kept(matrix.rows, height), _kept(matrix.columns, width)
    names = matrix.columns if len(set(matrix.columns)) == width else _column_names(matrix)
    by_row = [f"--final-row {rows[k] - height}" for k in error.rows]
    by_column = [column_flag("value", names[columns[k]]) for k in error.columns]
    asked = []
    if by_row and not is_one_run:
        asked.append(f"{any_flag_of(by_row)} if a column is a run")
    if by_column:
        asked.append(any_flag_of(by_column) + ("" if is_one_run else " if a row is a run"))
    found = f"{error}. It has {height} rows and {width} columns"
    if not asked:
        return InputError(f"{found}. Keep only the run's final value in the file")
    return AmbiguityError(f"{found}. Add {'; or '.join(asked)}")


def _is_transposed(matrix: Matrix) -> bool | None:
    """Return whether the labels show a row for each run (True), a column for each run (False), or neither (None)."""
    if _are_runs(matrix.rows):
        return True
    return False if _are_runs(matrix.columns) else None


def _final(matrix: Matrix, flags: Flags) -> Final:
    if given := flags.named("value"):
        if len(given) > 1 or flags.final_row:
            raise InputError("a matrix takes only one flag that names its final values; remove the others")
        return _given_column(matrix, given[0])
    values, is_transposed = matrix.values, _is_transposed(matrix)
    checkpoint_axis = 1 if is_transposed else 0
    for axis, labels in enumerate((matrix.rows, matrix.columns)):
        if labels and not (flags.final_row and axis == checkpoint_axis):  # that flag counts the summaries too
            values = np.take(values, _kept(labels, len(labels)), axis)
    # pandas writes `0` as the heading of a single column. The sign of that is one value too many for the runs.
    if values.shape[1] == 1 and np.flatnonzero(values == 0).tolist() == [0] and len(values) % flags.runs == 1:
        return Final(values[1:, 0], "the first line is a heading, and each other value is a run")
    final = final_values(values, flags, is_transposed)
    left_out = []
    if matrix.rows or matrix.columns:
        left_out.append("labels")
    if values.size < matrix.values.size:
        left_out.append("summaries")
    if left_out:
        return final._replace(how=f"{final.how}; the {' and '.join(left_out)} are ignored")
    return final


def _of_one_run(matrix: Matrix, values: Array, flags: Flags) -> Final:
    is_log = flags.named("value") or (min(matrix.values.shape) <= 2 and len(values) == max(matrix.values.shape))
    if not is_log or worsening(values[np.isfinite(values)], flags.maximize).any():
        raise InputError(
            "the file is named as a single run, but its values are not the checkpoints of one run; keep only the run's"
            " final value in the file, or remove {run} from the pattern"
        )
    return Final(values[-1:], "the last number is the final value of the run")


def _check_footer(path: Path, matrix: Matrix, is_one_run: bool) -> None:
    """Refuse a footer that has a number for each run, since those could be the final values."""
    height, width = matrix.values.shape
    counts = {1} if is_one_run else {height, width} - {1}
    for line, cells in matrix.footer.items():
        label = list(dropwhile(has_number, reversed(cells)))
        numbers = pd.to_numeric(cells[len(label) :], errors="coerce")
        is_aside = any(is_time(word) or role_of(word) in ("run", "checkpoint") for word in words(" ".join(label)))
        if len(numbers) not in counts or is_aside or np.array_equal(numbers, matrix.values[-1, -len(numbers) :]):
            continue
        cause = f"{path}, line {line}: this labelled line could hold the final values. If it does, remove the label"
        if len(numbers) == width and not is_one_run:
            raise AmbiguityError(f"{cause}; otherwise add --final-row {height}")
        raise InputError(f"{cause}; otherwise delete the line")


def matrix_trials(path: Path, matrix: Matrix, names: dict[str, str], flags: Flags, account: Account) -> pd.DataFrame:
    if (flags.final_row or 0) <= 0:  # a row that is counted from the top cannot be mistaken
        _check_footer(path, matrix, "run" in names)
    account.left_out(str(path), matrix.footer, "a footer")
    # While the final values are sought, a missing value stands in as the worst of all, since a run starts without one.
    is_usable = np.isfinite(matrix.values)
    worst = (2 * float(np.abs(matrix.values[is_usable]).max(initial=0)) + np.pi) * (-1 if flags.maximize else 1)
    matrix = matrix._replace(values=np.where(is_usable, matrix.values, worst))
    try:
        values, how, has_evaluations = _final(matrix, flags)
        values = np.where(values == worst, UNUSABLE, values)
        if "run" in names and len(values) > 1:
            values, how, has_evaluations = _of_one_run(matrix, values, flags)
    except FinalValuesError as error:
        if is_usable[-1].any() and is_usable[:, -1].any():
            refusal = _asking(matrix, error, "run" in names)
            # The missing values may be all that is unusual here, and then the other files need no flag.
            kind = type(refusal) if is_usable.all() else InputError
            raise kind(f"{path}: {refusal}") from None
        values, how, has_evaluations = Final(np.array([UNUSABLE]), "the last values are missing or infinite")
    except InputError as error:
        raise InputError(f"{path}: {error}") from None
    account.notes.add(how, f"{path}: {how}", path.name)
    if has_evaluations:
        cause = "left out the last row of checkpoints, which counts the evaluations used; --final-row -1 would keep it"
        account.warnings.add("evaluations", f"{path}: {cause}", path.name)
    return pd.DataFrame(names | {"value": values}, np.full(len(values), matrix.last_line))
