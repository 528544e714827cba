"""Reading a table from typed text, a spreadsheet or a data frame into a header and cells of text."""

import csv
import io
import os
import re
from array import array
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import islice
from pathlib import Path
from typing import Any, TypeAlias

import numpy as np
import pandas as pd
import pyarrow as pa
import pyarrow.compute as pc
import pyarrow.csv

from intswarm.errors import InputError
from intswarm.inputs import latex
from intswarm.inputs.cells import has_number, is_remark, unreadable
from intswarm.inputs.footers import above_footer
from intswarm.inputs.header import ABSENT, EXACT, TITLE_LINES, UNKNOWN, Header, Sought, find_header
from intswarm.inputs.names import folded, statistic_of
from intswarm.inputs.text import read_text
from intswarm.inputs.workbook import Row, is_workbook, read_workbook

MAX_BYTES = 500_000_000
MAX_CELLS = 100_000_000
SEPARATORS = {
    ",": "commas",
    ";": "semicolons",
    "\t": "tabs",
    "|": "bars",
    "&": "ampersands",
    "  ": "spaces",
    " ": "spaces",
}
TEXT = pd.StringDtype("pyarrow")  # a fifth of the memory of Python's strings
_ROWS_AT_ONCE = 2000
_SAMPLE = 200  # rows that show what a column holds
_FENCE_OR_RULE = re.compile(r"\s*+(?:```|~~~)\w*+[\s,;]*+|(?=.*(?:[-=]{3}|:-|-:|-\|))[-=\s|+:]++")

Source: TypeAlias = str | os.PathLike[str] | pd.DataFrame


@dataclass(frozen=True, eq=False)
class Sheet:
    source: str  # for messages
    separator: str  # empty for a workbook
    header: Header
    cells: pd.DataFrame  # text, indexed by line number, with numbered columns
    remarks: dict[int, list[str]]  # prose among the rows, by line
    title: str = ""  # the sheet's name, if the workbook has several sheets
    caption: str = ""  # of a LaTeX table, with its notes; or the name of a workbook's sheet

    def sample(self, k: int) -> list[str]:
        """Return the non-empty cells among the first rows of column `k`."""
        return [text for text in self.cells[k].iloc[:_SAMPLE].tolist() if text]

    def header_error(self, cause: object) -> InputError:
        return self.error(max(1, self.header.rows[0][0]), cause)

    def error(self, line: int, cause: object) -> InputError:
        return InputError(f"{self.source}, line {line}: {cause}")


def each(column: pd.Series, function: Callable[[str], Any], dtype: type = bool) -> np.ndarray:
    """Apply a function to a column, like `Series.map`, but with only one call for each distinct text."""
    codes, texts = pd.factorize(column)
    return np.array([function(text) for text in texts], dtype=dtype)[codes]


def _split(line: str, separator: str) -> list[str]:
    """Split a line of a LaTeX table, or a line of columns that are aligned with spaces, into cells."""
    if separator == "&":
        return latex.cells_of(line)
    if separator == "  ":
        return re.split(r"\s{2,}", line.strip())
    line = re.sub(r" (±|\+/-|[x×](?= 10)) ", r"\1", " ".join(line.split()))
    return next(csv.reader([re.sub(r"(?<=\d) \(", "(", line)], delimiter=" "))


def _rows(source: str, lines: Iterable[str], separator: str, first_line: int = 1) -> Iterator[Row]:
    line = first_line
    try:
        if separator in ("&", "  ", " "):
            for line, text in enumerate(lines, first_line):
                try:
                    cells = [] if _FENCE_OR_RULE.fullmatch(text) else _split(text, separator)
                except InputError as error:
                    raise InputError(f"{source}, line {line}: {error}") from None
                yield line, cells
            return
        if separator == "|":
            lines = ("\n" if _FENCE_OR_RULE.fullmatch(t) else re.sub(r"^\s*+\|(.*)\|\s*+$", r"\1\n", t) for t in lines)
        reader = csv.reader(lines, delimiter=separator, skipinitialspace=True)
        for cells in reader:
            if reader.line_num + first_line - 1 > line and any(
                cell.count(separator) >= 2 and "\n" in cell for cell in cells
            ):
                raise InputError(f"{source}, line {line}: a quote is not closed, and takes in the rows below")
            yield line, cells
            line = reader.line_num + first_line
    except csv.Error as error:
        raise InputError(f"{source}, line {line}: {error}; is a quote not closed?") from error


def _fitted(source: str, row: Row, width: int, separator: str) -> list[str]:
    """Pad or trim a row to the header's width, and refuse the row if a value could be lost or misplaced."""
    line, cells = row
    if "".join(cells[width:]).strip(" \t\xa0+-−=≈"):  # a test's sign often has no heading
        hint = "; if a number has a comma, put it in quotes" if separator == "," else ""
        raise InputError(f"{source}, line {line}: more cells than the header has{hint}")
    if separator in (" ", "  ") and any(map(has_number, cells)):
        raise InputError(
            f"{source}, line {line}: fewer cells than the header has, and the spacing does not show which are missing"
        )
    return cells[:width] + [""] * (width - len(cells))


def _is_prose(cells: list[str], separator: str) -> bool:
    if separator == " " and not any(map(has_number, cells[-1:])):
        return is_remark([" ".join(cells)])
    return not any(map(statistic_of, cells[1:])) and is_remark(cells)


def _sheet(source: str, separator: str, header: Header, rows: Iterable[Row], sought: Sought) -> Sheet:
    """Build a sheet from the rows under the header, without blank rows, code fences and repeated headers.

    Remarks among the rows and the lines of a footer are kept apart from the cells.
    """
    width, lines = len(header.names), array("i")
    remarks: dict[int, list[str]] = {}
    if sought.may_have_footer:
        rows = above_footer(rows, width, remarks)
    repeats = [[folded(cell) for cell in (cells + [""] * width)[:width]] for _, cells in header.rows]
    openings, block_size = {cells[0] for cells in repeats}, width * min(_ROWS_AT_ONCE, 1 + 500_000 // width)
    columns: list[list[pa.Array]] = [[] for _ in range(width)]
    block: list[str] = []  # flat, since a list for each row would keep the garbage collector busy

    def store() -> None:
        if len(lines) * width > MAX_CELLS:
            raise InputError(f"{source}: has more than the limit of {MAX_CELLS:,} cells")
        for k, column in enumerate(columns):
            column.append(pc.utf8_trim_whitespace(pa.array(block[k::width], pa.large_string())))
        block.clear()

    for line, cells in rows:
        if len(cells) != width or not cells[-1].strip():
            if not (text := "".join(cells).strip()) or _FENCE_OR_RULE.fullmatch(text):
                continue
            if _is_prose(cells, separator):
                remarks[line] = [cell.strip() for cell in cells]
                continue
            cells = cells if len(cells) == width else _fitted(source, (line, cells), width, separator)
        if folded(cells[0]) not in openings or [folded(cell) for cell in cells] not in repeats:
            lines.append(line)
            block.extend(cells)
            if len(block) == block_size:
                store()
    if not lines:
        raise InputError(f"{source}: has a header, but no rows")
    store()
    texts = {k: pd.array(pa.chunked_array(parts), TEXT) for k, parts in enumerate(columns)}
    return Sheet(source, separator, header, pd.DataFrame(texts, np.array(lines)), remarks)


def _regular_sheet(source: str, separator: str, header: Header, data: bytes) -> Sheet | None:
    """Read a sheet with Arrow's much faster reader, or return None if the table is irregular.

    A table is irregular if it may have a row that `_sheet` would skip, pad, trim or refuse.
    """
    above, names = header.rows[-1][0], [str(k) for k in range(len(header.names))]
    if separator not in ",;\t" or b'"' in data or data.count(b"\n") * len(names) > MAX_CELLS:
        return None
    try:
        table = pa.csv.read_csv(
            pa.BufferReader(data),
            pa.csv.ReadOptions(skip_rows=above, column_names=names, use_threads=False),
            pa.csv.ParseOptions(delimiter=separator, ignore_empty_lines=False),
            pa.csv.ConvertOptions(column_types=dict.fromkeys(names, pa.large_string())),
        )
    except pa.ArrowInvalid:
        return None
    columns, has_spaces = {}, not data.isascii() or any(space in data for space in b" \t\v\f")
    for k, name in enumerate(names):
        columns[k] = pd.array(pc.utf8_trim_whitespace(table[name]) if has_spaces else table[name], TEXT)
        table = table.drop_columns(name)
    cells = pd.DataFrame(columns)
    cells.index += above + 1
    if cells.empty or (cells[len(names) - 1] == "").any():
        return None
    openings = cells[0][~cells[0].str.fullmatch("[0-9]+")]
    if {folded(row[0]) for _, row in header.rows} & set(map(folded, openings.unique())):
        return None
    return Sheet(source, separator, header, cells, {})


def _check_readable(source: str, rows: Iterable[Row]) -> None:
    """Refuse a table without any number, naming a cell that was probably meant as one."""
    cells = [(line, cell.strip()) for line, row in rows for cell in row[1:]]
    if any(has_number(cell) for _, cell in cells):
        return
    for line, cell in cells:
        if re.search(r"\d[.,]\d", cell) and not re.search(r"[,;\t|]\s*\S*\s*[,;\t|]", cell):
            raise InputError(f"{source}, line {line}: {unreadable(cell)}")


def _no_header(source: str, required: Sequence[str]) -> InputError:
    return InputError(
        f"{source}: no header with the columns {', '.join(required)}, or others that stand for them; add a first row"
        " that names the columns"
    )


def _with_index(header: Header, rows: list[Row]) -> Header:
    """Return the header with a name added for a leading column of row numbers, if the table has one.

    R and pandas print that column without a heading, and splitting on spaces leaves no blank cell for it.
    """
    below = [cells for line, cells in rows if line > header.rows[-1][0] and any(cells)][:3]
    is_indexed = [cells[0] for cells in below] in (["0", "1", "2"], ["1", "2", "3"])
    if not is_indexed or {len(cells) for cells in below} != {len(header.names) + 1}:
        return header
    return header._replace(names=["index", *header.names], groups=[(), *header.groups])


def _from_text(source: str, data: bytes, sought: Sought, separators: Iterable[str]) -> Sheet:
    def lines() -> Iterator[str]:  # StringIO would take four bytes for each letter
        return io.TextIOWrapper(io.BytesIO(data), "utf-8", newline="\n")

    filled = ((line, text) for line, text in enumerate(lines(), 1) if text.strip(",;\t| \n"))
    # The first lines get more room, since a header may have a column for each of many iterations.
    # The start of a later line is enough to show what kind of row it is.
    top = [
        (line, text[: 50_000 if k > 3 else 500_000]) for k, (line, text) in enumerate(islice(filled, TITLE_LINES + 2))
    ]
    if "&" in separators and sum(1 for _, text in top if latex.is_row(text)) > 1:
        separators = ["&"]  # a LaTeX table
    found, splits = [], []
    for separator in separators:
        rows = [row for line, text in top for row in _rows(source, [text.rstrip("\n")], separator, line)]
        splits.append(rows)
        if header := find_header([row for row in rows if "".join(row[1]).strip()], sought):
            header = header if separator.strip(" ") else _with_index(header, rows)
            # Spaces split any title into words, so they come last.
            is_clear = separator.strip(" ") != "" and header.fit[1] != 0
            found.append(
                ((header.fit[0] == EXACT, header.fit[0] != ABSENT and is_clear, header.fit), header, separator)
            )
            if header.fit[0] == EXACT and header.rows[0][0] == top[0][0]:
                break
    if not found:
        _check_readable(source, max(splits, key=lambda rows: sum(len(cells) > 1 for _, cells in rows)))
        raise _no_header(source, sought.required)
    _, header, separator = max(found, key=lambda one: one[0])
    above = header.rows[-1][0]
    rows_below = _rows(source, islice(lines(), above, None), separator, above + 1)
    sheet = _regular_sheet(source, separator, header, data) or _sheet(source, separator, header, rows_below, sought)
    return replace(sheet, caption=latex.caption_of(data.decode())) if separator == "&" else sheet


def _as_csv(frame: pd.DataFrame, as_shown: bool) -> str:
    if any(frame.index.names) or not pd.api.types.is_integer_dtype(frame.index):
        frame = frame.rename_axis([name or "" for name in frame.index.names]).reset_index(allow_duplicates=True)
    names = pd.DataFrame([frame.columns.get_level_values(k) for k in range(frame.columns.nlevels)])
    layout: dict[str, Any] = {"index": False, "header": False, "lineterminator": "\n"}
    return names.to_csv(**layout) + frame.to_csv(**layout, float_format="%.15g" if as_shown else None)


def _from_workbook(path: Path, sought: Sought, as_shown: bool) -> tuple[list[Sheet], list[str]]:
    filled = {title: rows for title, rows in read_workbook(path, as_shown=as_shown) if rows}
    is_alone = len(filled) == 1
    names = {title: str(path) if is_alone else f"{path}, sheet {title!r}" for title in filled}
    tables = {}
    for title, rows in filled.items():
        margin = min(next(k for k, cell in enumerate(cells) if cell) for _, cells in rows)
        rows = [(line, cells[margin:]) for line, cells in rows]
        header = find_header(rows[: TITLE_LINES + 2], sought._replace(may_be_absent=sought.may_be_absent and is_alone))
        if header and (body := [row for row in rows if row[0] > header.rows[-1][0]]):
            tables[title] = header, body
    if not tables:
        for title, rows in filled.items():
            _check_readable(names[title], rows[:TITLE_LINES])
        raise _no_header(str(path), sought.required)
    # Beside sheets with the usual headings, a sheet without any holds something else, such as settings.
    known = [title for title, (header, _) in tables.items() if header.fit[0] != UNKNOWN] or list(tables)
    sheets = [
        replace(_sheet(names[title], "", *tables[title], sought), title="" if is_alone else title, caption=title)
        for title in known
    ]
    return sheets, [name for title, name in names.items() if title not in known]


def read_sheets(source: Source, what: str, sought: Sought, *, as_shown: bool) -> tuple[list[Sheet], list[str]]:
    """Read the table in a text file or data frame, or the tables in a workbook.

    Return the tables, and the names of the workbook's sheets in which no table was found.
    """
    if isinstance(source, pd.DataFrame):
        return [_from_text(f"the data frame of {what}", _as_csv(source, as_shown).encode(), sought, ",")], []
    if not isinstance(source, str | os.PathLike):
        raise InputError(f"the {what} must be a path or a data frame (got {type(source).__name__})")
    if not is_workbook(path := Path(source)):
        return [_from_text(str(path), read_text(path, MAX_BYTES).encode(), sought, SEPARATORS)], []
    return _from_workbook(path, sought, as_shown)
