"""Recognising the labelled lines, such as `Average 8.5`, that programs print under their results."""

import re
from collections.abc import Iterable, Iterator

from intswarm.inputs.workbook import Row

_LABEL = r"[^\W\d_]{2}[^\d]*?[\s:=]"
_FOOTER = re.compile(rf"(?:{_LABEL}(?:[-+]?\d[-+\d.,:eEms]*+|(?i:nan|inf))[\s,;]*+)++\D*")
_LONGEST = 300  # characters


def _is_footer(cells: list[str]) -> bool:
    """Return whether a row is a single piece of text, or has only labels that are each followed by one number."""
    text = " ".join(cells).strip()
    is_text = len(cells) == 1 and text[0].isalpha()
    return len(text) <= _LONGEST and (is_text or bool(_FOOTER.fullmatch(text)))


def _filled(cells: list[str]) -> int:
    return sum(1 for cell in cells if cell.strip())


def above_footer(rows: Iterable[Row], width: int, footer: dict[int, list[str]]) -> Iterator[Row]:
    """Yield the rows of a table of this width, and add the lines of its footer to `footer`.

    A footer's lines come last. Each starts with a label that no row above starts with, and either has fewer entries
    than the table's last row or is wider than the table.
    """
    held: list[Row] = []
    above: list[str] = []
    openings = set()
    for line, cells in rows:
        is_irregular = len(cells) != width or not cells[-1].strip()
        if is_irregular and not "".join(cells).strip(" \t-="):  # blank, or a rule
            continue
        is_apart = is_irregular and cells[0] not in openings and above and not _filled(above) <= _filled(cells) <= width
        if cells[0][:1].isalpha():
            openings.add(cells[0])
        if is_apart and _is_footer(cells):
            held.append((line, cells))
            continue
        if held:
            yield from held
            held.clear()
        above = cells
        yield line, cells
    footer.update(held)
