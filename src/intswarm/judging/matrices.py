"""Trials as competitions keep them: a file for each cell, with a row for each checkpoint and a column for each run."""

import re
from pathlib import Path
from typing import NamedTuple

import numpy as np
import pandas as pd

from intswarm.analysis.statistics import Array
from intswarm.errors import InputError
from intswarm.inputs.names import is_run_column, role_of, statistic_of
from intswarm.inputs.sheet import MAX_BYTES, TEXT
from intswarm.inputs.text import read_text
from intswarm.inputs.workbook import is_workbook
from intswarm.judging.account import Account
from intswarm.judging.final_row import Final, final_values
from intswarm.judging.flags import Flags, column_flag
from intswarm.judging.values import values_of
from intswarm.judging.wording import is_incidental, words

_WORD = re.compile(r"(?i)(?<![^\W_])(?!(?:nan?|inf(?:inity)?|[edx])(?![^\W\d_]))[^\W\d_]")
_NUMBERED = re.compile(r"(?i)\b(run|trial|seed|iter\w*|gen\w*) +(?=\d)")


class Matrix(NamedTuple):
    values: Array
    last_line: int
    rows: list[str]  # their labels, if they have any
    columns: list[str]


def _cells(line: str, separator: str) -> list[str]:
    if not _WORD.search(line) and not line.lstrip(" ").startswith((separator, '"')):
        return line.replace(separator, " ").split()
    marks = next((mark for mark in (separator, "\t") if mark in line.strip()), r"\s+")
    line = _NUMBERED.sub(r"\1", line.rstrip(f" \t{separator}").lstrip(" "))
    return [cell.strip(' "') for cell in re.split(marks, re.sub(r"(?<=\d) (?=[a-z]{4})", "_", line))]


def _is_position(label: str) -> bool:
    """It counts runs or checkpoints, or sums them up. A name such as `F1` or `PSO` does neither."""
    is_counted = label[:1].isdigit() or any(role_of(word) in ("run", "checkpoint") for word in words(label))
    return is_counted or is_run_column(label) or _is_extra(label)


def _is_extra(label: str) -> bool:
    return bool(label) and bool(statistic_of(label) or is_incidental(label) or role_of(label) == "checkpoint")


def read_matrix(path: Path) -> Matrix | None:
    """None if the file has headings or labels that make it a table."""
    if is_workbook(path):
        return None
    text = read_text(path, MAX_BYTES)
    has_decimal_commas = "." not in text and re.search(r"\d,\d+(?:[eE][-+]?\d+)?[ \t]+[-\d]", text)
    separator = ";" if ";" in text or has_decimal_commas else ","
    rows, headings, labels = {}, [], []
    for line, cells in enumerate(text.split("\n"), 1):
        if cells.strip(" \t,;") and not cells.lstrip().startswith(("#", "%")):
            rows[line] = _cells(cells, separator)
            if len(rows) == 1 and _WORD.search(" ".join(rows[line][1:])) and not _are_positions(rows[line]):
                return None
    first, *others = [*rows.values()] or [[]]
    numbers = first[len(first) > 0 and not first[0].isdecimal() :]
    is_numbering = len(numbers) > 3 and numbers in ([str(k + start) for k in range(len(numbers))] for start in (0, 1))
    if others and (is_numbering or _WORD.search(" ".join(first[1:] or first))):
        headings = rows.pop(next(iter(rows)))
    if not rows:
        raise InputError(f"{path}: has no trials")
    width = len(next(iter(rows.values())))
    for line, row in rows.items():
        if len(row) != width:
            raise InputError(f"{path}, line {line}: has {len(row)} values, and the first row has {width}")
    has_corner = headings and (len(headings) < width or not any(map(str.isdigit, headings[0])))
    if width > 1 and (has_corner or any(_WORD.search(row[0]) for row in rows.values())):
        labels, width = [row.pop(0) for row in rows.values()], width - 1
        if not all(map(_is_position, labels)):
            return None
    if separator == "," and width == 2 and not labels and "." not in text and re.search(r"\d,\d", text):
        raise InputError(f"{path}: the commas could be decimal signs or set off two columns; write decimal points")
    texts = pd.Series([cell for row in rows.values() for cell in row], np.repeat(list(rows), width), TEXT)
    values = values_of(texts, str(path), "," if "." in text else separator).reshape(-1, width)
    return Matrix(values, max(rows), labels, headings[-width:] if len(headings) >= width > 1 else [])


def _are_positions(headings: list[str]) -> bool:
    is_keyed = role_of(headings[0]) in ("problem", "algorithm", "dim", "value")
    return (
        not is_keyed and all(map(_is_position, headings[1:])) and sum(map(_is_extra, headings[1:])) < len(headings) / 2
    )


def _are_runs(labels: list[str]) -> bool:
    return sum(is_run_column(label) and not label.isdigit() for label in labels) > len(labels) / 2


def _final(path: Path, matrix: Matrix, flags: Flags) -> Final:
    values = matrix.values
    for name in (name for role, name in flags.columns if role == "value"):
        numbers = [str(k + 1 + bool(matrix.rows)) for k in range(len(values.T))]
        if name not in (names := matrix.columns if name in matrix.columns else numbers):
            raise InputError(f"{column_flag('value', name)}: {path} has the columns {names[0]} to {names[-1]}")
        return Final(values[:, names.index(name)], f"a row is a run, and column {name} is final by --column")
    is_transposed = True if _are_runs(matrix.rows) else False if _are_runs(matrix.columns) else None
    for axis, labels in enumerate((matrix.rows, matrix.columns)):
        is_counted_by_flag = flags.final_row and axis == bool(is_transposed)
        if labels and not is_counted_by_flag and not all(extras := [_is_extra(label) for label in labels]):
            values = np.delete(values, np.flatnonzero(extras), axis)
    try:
        final = final_values(values, flags, is_transposed)
    except InputError as error:
        raise InputError(f"{path}: {error}") from None
    return final._replace(
        how=final.how
        + ", without labels" * bool(matrix.rows or matrix.columns)
        + " and summaries" * (values.shape != matrix.values.shape)
    )


def matrix_trials(path: Path, matrix: Matrix, names: dict[str, str], flags: Flags, account: Account) -> pd.DataFrame:
    values, how, has_evaluations = _final(path, matrix, flags)
    if "run" in names and len(values) > 1:
        is_log = (
            len(values) in matrix.values.shape
            and min(matrix.values.shape) <= 2
            and len(values) == max(matrix.values.shape)
        )
        if not is_log or (np.diff(-values if flags.maximize else values) > 0).any():
            raise InputError(f"{path}: its name is that of one run, but its values are not one run's checkpoints")
        values, how = values[-1:], "the last value is final"
    account.notes.add(how, f"{path}: {how}", path.name)
    if has_evaluations:
        cause = "left out the last row of checkpoints, which counts the evaluations used; --final-row -1 would keep it"
        account.warnings.add("evaluations", f"{path}: {cause}", path.name)
    return pd.DataFrame(names | {"value": values}, np.full(len(values), matrix.last_line))
