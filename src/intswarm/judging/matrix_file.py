"""Reading a file of numbers in rows, with or without labels for its runs and checkpoints."""

import re
from collections.abc import Iterator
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
from intswarm.judging.values import NO_VALUE, values_of
from intswarm.judging.wording import is_incidental, words

# The start of a word that is no part of a number.
_WORD = re.compile(r"(?i)(?<![^\W_])(?!(?:nan?|inf(?:inity)?|[edx])(?![^\W\d_]))[^\W\d_]")
_LETTER = re.compile(r"[^\W\d_eE]")  # a quick test for a line without words
_NO_ROW = re.compile(r"\s*(?:[#%]|[-=*_]{3,}\s*$)")  # a comment or a rule
_UNNAMED = re.compile(r"(?i)(?:v|var|x|col(?:umn)?) ?\d+")  # as R and MATLAB head a matrix
_NUMBERED = re.compile(r"(?i)\b(run|trial|seed|iter\w*|gen\w*) +(?=\d)")


class Matrix(NamedTuple):
    values: Array
    last_line: int
    rows: list[str]  # the labels of the rows, if there are any
    columns: list[str]
    footer: dict[int, list[str]]  # the labelled lines under the matrix, by number
    has_empty_edge: bool  # the last row starts or ends with an empty cell, or a row of empty cells follows


def _is_numbering(cells: list[str]) -> bool:
    """Return whether a row counts up from 0 or 1, as the header that pandas gives to unnamed columns does."""
    has_empty_corner = cells[:1] == [""]
    numbers = cells[1:] if has_empty_corner else cells
    is_long = len(numbers) > 3 or (has_empty_corner and bool(numbers))
    return is_long and numbers in ([str(k + start) for k in range(len(numbers))] for start in (0, 1))


def _cells(line: str, separator: str, is_first: bool) -> list[str]:
    if not (_LETTER.search(line) and _WORD.search(line)) and '"' not in line:
        cells = line.replace(separator, " ").split()
        # An empty cell between numbers is a missing value. Two tabs may also just align the columns.
        for mark, gap in ((separator, rf"\d{separator} *{separator}.*\d"), ("\t", r"\d\t[-+.\deE]+\t\t+[-\d]")):
            if line.count(mark) > 1 and re.search(gap, line):
                cells = [cell.strip() for cell in line.strip(f" \t{separator}").split(mark)]
        has_empty_corner = is_first and line.startswith((separator, "\t")) and _is_numbering(["", *cells])
        return ["", *cells] if has_empty_corner else cells
    marks = next((mark for mark in (separator, "\t") if mark in line.strip()), r"\s+")
    line = _NUMBERED.sub(r"\1", line.rstrip(f" \t{separator}").lstrip(" "))
    return [cell.strip(' "') for cell in re.split(marks, re.sub(r"(?<=\d) (?=[a-z]{4})", "_", line))]


def _is_position(label: str) -> bool:
    """Return whether a label names a run, a checkpoint or a summary, unlike a name such as `F1` or `PSO`."""
    is_counted = label[:1].isdigit() or any(role_of(word) in ("run", "checkpoint") for word in words(label))
    is_counted |= words(label) == ("final",)
    return is_counted or bool(_UNNAMED.fullmatch(label)) or is_run_column(label) or is_extra(label)


def is_extra(label: str) -> bool:
    """Return whether a label names a summary statistic, a time or the evaluations used."""
    return bool(label) and bool(statistic_of(label) or is_incidental(label) or role_of(label) == "checkpoint")


def _are_positions(headings: list[str]) -> bool:
    is_keyed = role_of(headings[0]) in ("problem", "algorithm", "dim", "value")
    return (
        not is_keyed and all(map(_is_position, headings[1:])) and sum(map(is_extra, headings[1:])) < len(headings) / 2
    )


def _rows(text: str, separator: str) -> Iterator[tuple[int, list[str]]]:
    lines = enumerate((NO_VALUE.sub("nan", line) if _LETTER.search(line) else line for line in text.split("\n")), 1)
    filled = ((line, cells) for line, cells in lines if cells.strip(" \t,;") and not _NO_ROW.match(cells))
    return ((line, _cells(cells, separator, k == 0)) for k, (line, cells) in enumerate(filled))


def _footer(rows: dict[int, list[str]]) -> list[int]:
    """Return the lines from the first labelled one that does not fit the matrix, such as `Average 8.5`, to the end.

    Return no lines if a row of the matrix follows, since the label could then start a second matrix.
    """
    first = next(iter(rows.values()))
    is_labelled = bool(_WORD.search(first[0]))

    def fits(row: list[str]) -> bool:
        is_cut_short = is_labelled and _is_position(row[0]) and any(map(str.isdigit, row[0]))
        is_lost_run = len(first) == 1 and not any(map(str.isdigit, "".join(row)))  # such as `diverged`
        return is_cut_short or is_lost_run or (len(row) == len(first) and not _WORD.search(" ".join(row[1:] or row)))

    lines: list[int] = []
    for line in reversed(rows):
        if fits(rows[line]):
            break
        lines.insert(0, line)
    return lines if lines and len(lines) < len(rows) and _WORD.search(rows[lines[0]][0]) else []


def _separator(text: str) -> str:
    """Return the separator of cells besides white space, judged without the labelled lines at the end."""
    end = len(text)
    while (start := text.rfind("\n", 0, end)) > 0 and len(re.findall(r"\d+", line := text[start:end][:300])) < 5:
        if line.strip() and not _WORD.match(line.strip()):
            break
        end = start
    text = text[:end]
    has_decimal_commas = "." not in text and re.search(r"\d,\d+(?:[eE][-+]?\d+)?[ \t]+[-\d]", text)
    return ";" if ";" in text or has_decimal_commas else ","


def read_matrix(path: Path) -> Matrix | None:
    """Read a file as a matrix, or return None if it is a workbook or its headings or labels make it a table."""
    if is_workbook(path):
        return None
    text = read_text(path, MAX_BYTES)
    separator = _separator(text)
    lines = _rows(text, separator)
    line, first = next(lines, (0, []))
    if _WORD.search(" ".join(first[1:])) and not _are_positions(first):
        return None
    rows = dict(lines)
    has_headings = rows and (_is_numbering(first) or not first[0] or _WORD.search(" ".join(first[1:] or first)))
    headings = first if has_headings else []
    if first and not headings:
        rows = {line: first} | rows
    if not rows:
        raise InputError(f"{path}: has no trials")
    footer = {line: rows.pop(line) for line in _footer(rows)}
    width = len(next(iter(rows.values())))
    for line, row in rows.items():
        if len(row) != width:
            cause = f"has {len(row)} values, and the first row has {width}; complete the line, or delete it"
            raise InputError(f"{path}, line {line}: {cause}")
    labels: list[str] = []
    has_corner = 0 < len(headings) < width or (len(headings) == width and not any(map(str.isdigit, headings[0])))
    if width > 1 and (has_corner or any(_WORD.search(row[0]) for row in rows.values())):
        labels, width = [row.pop(0) for row in rows.values()], width - 1
        if not all(map(_is_position, labels)):
            return None
    if separator == "," and width == 2 and not labels and "." not in text and re.search(r"\d,\d", text):
        raise InputError(f"{path}: the commas could be decimal commas or column separators; write decimal points")
    texts = pd.Series([cell for row in rows.values() for cell in row], np.repeat(list(rows), width), TEXT)
    values = values_of(texts, str(path), "," if "." in text else separator).reshape(-1, width)
    last, *after = text.split("\n", max(rows) + 1)[max(rows) - 1 : max(rows) + 1]
    has_empty_edge = last != last.strip(",;\t") or any(re.fullmatch(r"[,;\t]+", line) for line in after)
    columns = headings[-width:] if len(headings) >= width > 1 else []
    return Matrix(values, max(rows), labels, columns, footer, has_empty_edge)
