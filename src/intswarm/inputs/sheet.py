"""Tables as people type them and spreadsheets save them."""

import csv
import io
import unicodedata
from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache
from itertools import islice
from pathlib import Path

import pandas as pd

from intswarm.errors import InputError
from intswarm.inputs.numbers import MINUS_SIGNS
from intswarm.inputs.text import read_text

MAX_BYTES = 500_000_000
SEPARATORS = ",;\t|"
TITLE_LINES = 100  # the header is looked for among so many lines that are not blank
_DASHES = str.maketrans(dict.fromkeys(MINUS_SIGNS, "-") | dict.fromkeys("\ufeff\u200b\u00ad"))


@lru_cache(maxsize=100_000)
def folded(name: str) -> str:
    """What is left of a name when letter case, spacing and the kind of dash do not count."""
    return " ".join(unicodedata.normalize("NFKC", name).translate(_DASHES).casefold().split())


@dataclass(frozen=True, eq=False)
class Sheet:
    path: Path
    separator: str
    cells: pd.DataFrame  # text, indexed by line number

    def error(self, line: int, cause: object) -> InputError:
        return InputError(f"{self.path}, line {line}: {cause}")


def _find_header(path: Path, text: io.StringIO, required: Sequence[str]) -> tuple[int, str, list[str]]:
    """Its line, the separator and the column names. The text is left at the line after it."""
    lines = ((number, line) for number, line in enumerate(iter(text.readline, ""), 1) if line.strip(f"{SEPARATORS} \n"))
    nearest: tuple[int, list[str]] = (0, list(required))
    for number, line in islice(lines, TITLE_LINES):
        for separator in SEPARATORS:
            names = [
                folded(name) for name in next(csv.reader([line[:50_000]], delimiter=separator, skipinitialspace=True))
            ]
            missing = [name for name in required if name not in names]
            if not missing:
                return number, separator, names
            nearest = min(nearest, (number, missing), key=lambda candidate: len(candidate[1]))
    if nearest[0]:
        raise InputError(f"{path}, line {nearest[0]}: the header lacks {', '.join(nearest[1])}")
    raise InputError(f"{path}: no header with the columns {', '.join(required)}")


def read_sheet(path: Path, required: Sequence[str], optional: Sequence[str] = ()) -> Sheet:
    """The named columns. Other columns, blank rows, repeats of the header and lines above it are passed over."""
    text = io.StringIO(read_text(path, MAX_BYTES))
    header_line, separator, names = _find_header(path, text, required)
    wanted = [name for name in (*required, *optional) if name in names]
    for name in wanted:
        if names.count(name) > 1:
            raise InputError(f"{path}, line {header_line}: there are two columns called {name}")
    places, width = [names.index(name) for name in wanted], max(k for k, name in enumerate(names) if name) + 1
    reader, lines = csv.reader(text, delimiter=separator, skipinitialspace=True), []
    columns: list[list[str]] = [[] for _ in wanted]
    line = header_line + 1
    try:
        for row in reader:
            if len(row) > width and "".join(row[width:]).strip():
                hint = "; if a number has a comma, put it in quotes" if separator == "," else ""
                raise InputError(f"{path}, line {line}: more cells than the header has{hint}")
            row += [""] * (width - len(row))
            if header_line + reader.line_num > line and any(
                cell.count(separator) >= len(required) - 1 and "\n" in cell for cell in row
            ):
                raise InputError(f"{path}, line {line}: a quote is not closed, and takes in the rows below")
            is_header = folded(row[places[0]]) == wanted[0] and [folded(row[place]) for place in places] == wanted
            if "".join(row).strip() and not is_header:
                lines.append(line)
                for column, place in zip(columns, places, strict=True):
                    column.append(row[place].strip())
            line = header_line + reader.line_num + 1
    except csv.Error as error:
        raise InputError(f"{path}, line {line}: {error}; is a quote not closed?") from error
    if not lines:
        raise InputError(f"{path}: has a header, but no rows")
    return Sheet(path, separator, pd.DataFrame(dict(zip(wanted, columns, strict=True)), lines, dtype=object))
