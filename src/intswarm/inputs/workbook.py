"""Reading the sheets of an .xlsx file as rows of text."""

import re
import warnings
import zipfile
from collections.abc import Iterator
from decimal import ROUND_HALF_UP, Context, Decimal
from pathlib import Path
from typing import Any

from intswarm.errors import InputError

MAX_UNPACKED_BYTES = 50_000_000
MAX_CELLS = 5_000_000  # counting the empty cells to the left of a filled cell

Row = tuple[int, list[str]]  # the line number and the cells


def is_workbook(path: Path) -> bool:
    try:
        if not path.is_file():  # a pipe can be read only once
            return False
        with path.open("rb") as file:
            return file.read(4) == b"PK\x03\x04"
    except OSError:
        return False


def shown(number: float, number_format: str) -> str:
    """Format a number with the digits that a spreadsheet shows in this format, without thousands separators."""
    section = re.sub(r'"[^"]*"|\[[^\]]*\]|[\\_*].', "", number_format).split(";")[0]
    digits = re.search(r"[0#?][0#?,]*(?:\.([0#?]*))?([eE][-+])?", section)
    if not digits or "/" in section:
        return str(number) if isinstance(number, int) else f"{number:.10G}"
    decimals = len(digits[1] or "")
    percent = "%" if "%" in section else ""
    exact = Decimal(f"{number:.15g}") * (100 if percent else 1)
    exponent = exact.adjusted() if digits[2] and exact else 0
    rounded = exact.scaleb(-exponent).quantize(Decimal(10) ** -decimals, ROUND_HALF_UP, Context(prec=400))
    if digits[2]:
        return f"{float(rounded.scaleb(exponent)):.{decimals}E}{percent}"
    return f"{rounded:f}{percent}"


def _text(cell: Any, as_shown: bool) -> str:
    if as_shown and type(cell.value) in (int, float):
        return shown(cell.value, cell.number_format or "")
    return "" if cell.value is None else str(cell.value)


def read_workbook(path: Path, *, as_shown: bool) -> Iterator[tuple[str, list[Row]]]:
    """Return the name and the rows of each visible sheet. A merged cell has its text at the top left."""
    import openpyxl

    sheets, count = [], 0
    try:
        with zipfile.ZipFile(path) as archive:
            if sum(member.file_size for member in archive.infolist()) > MAX_UNPACKED_BYTES:
                raise InputError(
                    f"{path}: unpacks to more than the limit of {MAX_UNPACKED_BYTES / 1e6:g} MB; save it as CSV"
                )
        with path.open("rb") as file, warnings.catch_warnings(action="ignore"):  # openpyxl warns of unknown styles
            for sheet in openpyxl.load_workbook(file, read_only=True, data_only=True).worksheets:
                if sheet.sheet_state != "visible":
                    continue
                sheet.reset_dimensions()  # some programs state them wrongly
                rows = []
                for line, cells in enumerate(sheet.iter_rows(), 1):
                    if (count := count + len(cells) + 1) > MAX_CELLS:
                        raise InputError(f"{path}: has more than the limit of {MAX_CELLS:,} cells; save it as CSV")
                    if any(texts := [_text(cell, as_shown) for cell in cells]):
                        rows.append((line, texts))
                sheets.append((sheet.title, rows))
    except InputError:
        raise
    except Exception as error:  # openpyxl lets through whatever its ZIP and XML readers raise
        raise InputError(f"{path}: not an .xlsx file, or a damaged one ({error}); save it as CSV") from error
    return iter(sheets)
