"""A table in LaTeX that fits the page: headings and long texts wrap, and a table that is still too wide is split."""

import math
import re
import textwrap
from collections.abc import Sequence
from itertools import groupby
from typing import NamedTuple

from intswarm.report import escaping

# Line widths in points, on A4 paper: upright with margins of an inch, and sideways with the geometry package's margins.
PORTRAIT, LANDSCAPE = 450, 590
LARGE, SMALL = 8, 7  # font sizes in points
PADDING = 3  # points on each side of a column
MOST_CHARACTERS, FEWEST_CHARACTERS = 28, 16  # on one line of a cell
MARK_WIDTH = 1.1  # em
VERDICT = r"\intswarmverdict"
# In em, rounded up from the 7-point size of Computer Modern, which is wider than the usual text fonts.
_WIDTHS = {
    **dict.fromkeys(" .,:;'ijlf-I", 0.39),
    **dict.fromkeys("()rstcez", 0.5),
    **dict.fromkeys("0123456789/ago", 0.57),
    **dict.fromkeys("bdhknpquvxyJS", 0.63),
    **dict.fromkeys("ABCDEFGHKLNOPQRTUVXYZw", 0.86),
}
_MINUS = re.compile(r"(?:^|(?<=[ (]))-(?=\d|$)")


class LatexCell(NamedTuple):
    text: str
    mark: str = ""
    bold: bool = False


class LatexColumn(NamedTuple):
    name: str
    part: str  # the subheading, where neighbouring columns share a name
    cells: Sequence[LatexCell]
    is_left: bool = False
    is_verdict: bool = False  # it disappears with the marks
    line_length: int = MOST_CHARACTERS


Group = Sequence[LatexColumn]  # neighbouring columns with one name, which are never split


def _em(text: str) -> float:
    """Return an upper estimate of a text's width in em."""
    return sum(_WIDTHS.get(character, 1.05) for character in text)


def _wrapped(text: str, characters: int) -> list[str]:
    """Break a text into lines, within a word only if that word alone is longer than a cell may be."""
    text = text.replace(" = ", "\0=\0")  # so that "n = 20" stays on one line
    longest = min(MOST_CHARACTERS, max(map(len, text.split()), default=1))
    lines = textwrap.wrap(text, max(characters, longest), break_on_hyphens=False)
    return [line.replace("\0", " ") for line in lines] or [""]


def _characters(group: Group) -> int:
    """Return how many characters fit on a line above these columns without widening them."""
    total = 0
    for column in group:
        texts = [*column.part.split(), *(cell.text for cell in column.cells)]
        total += min(column.line_length, max(map(len, texts), default=0))
    return total


def _cell_em(column: LatexColumn, cell: LatexCell) -> float:
    text = max(_em(_MINUS.sub("−", line)) for line in _wrapped(cell.text, column.line_length))
    return text * (1.15 if cell.bold else 1) + (MARK_WIDTH if cell.mark else 0)


def _width(groups: Sequence[Group], size: int) -> float:
    """Return an upper estimate of the width of these columns, in points."""
    total = 0.0
    for group in groups:
        columns = [
            max(
                *map(_em, _wrapped(column.part, _characters([column]))),
                *(_cell_em(column, cell) for cell in column.cells),
                0.0,
            )
            for column in group
        ]
        name = max(map(_em, _wrapped(group[0].name, _characters(group))))
        total += max(size * sum(columns) + 2 * PADDING * len(group), size * name + 2 * PADDING)
    return total


def _grouped(columns: Sequence[LatexColumn]) -> list[Group]:
    return [list(group) for _, group in groupby(columns, lambda column: column.name)]


def _split(columns: Sequence[LatexColumn], repeated: int) -> list[list[Group]]:
    """Return the fewest parts that fit a landscape page. Each part starts with the first `repeated` columns."""
    keys, values = _grouped(columns[:repeated]), _grouped(columns[repeated:])
    parts: list[list[Group]] = [[*keys, *values[:1]]]
    for group in values[1:]:
        if _width([*parts[-1], group], SMALL) <= LANDSCAPE:
            parts[-1].append(group)
        else:
            parts.append([*(key for key in keys if not key[0].is_verdict), group])
    return parts


def _stacked(text: str, characters: int, side: str, anchor: str) -> str:
    lines = [escaping.latex(_MINUS.sub("−", line)) for line in _wrapped(text, characters)]
    if len(lines) == 1:
        return lines[0]
    return rf"\begin{{tabular}}[{anchor}]{{@{{}}{side}@{{}}}}" + r"\\".join(lines) + r"\end{tabular}"


def _side(column: LatexColumn) -> str:
    return "l" if column.is_left else "r"


def _as_verdict(text: str) -> str:
    return f"{VERDICT}{{{text}}}" if text else ""


def _in_column(column: LatexColumn, text: str) -> str:
    return _as_verdict(text) if column.is_verdict else text


def _cell(column: LatexColumn, cell: LatexCell) -> str:
    text = _stacked(cell.text, column.line_length, _side(column), "t")
    mark = rf"\makebox[{MARK_WIDTH}em][r]{{{escaping.latex(cell.mark)}}}" if cell.mark else ""
    return _in_column(column, rf"\textbf{{{text}}}" if cell.bold else text) + _as_verdict(mark)


def _row(texts: Sequence[str]) -> str:
    return " & ".join(texts) + r" \\"


def _head(groups: Sequence[Group]) -> list[str]:
    names, rules, first = [], [], 1
    for group in groups:
        if len(group) == 1:
            names.append(_in_column(group[0], _stacked(group[0].name, _characters(group), _side(group[0]), "b")))
        else:
            name = _stacked(group[0].name, _characters(group), "c", "b")
            names.append(rf"\multicolumn{{{len(group)}}}{{c}}{{{name}}}")
            rules.append(rf"\cmidrule(lr){{{first}-{first + len(group) - 1}}}")
        first += len(group)
    columns = [column for group in groups for column in group]
    parts = [_stacked(column.part, _characters([column]), _side(column), "b") for column in columns]
    return [r"\toprule", _row(names), *rules, *([_row(parts)] if any(parts) else []), r"\midrule"]


def _longtable(groups: Sequence[Group], caption: str, continued: str) -> list[str]:
    columns = [column for group in groups for column in group]
    cells = ([_cell(column, cell) for cell in column.cells] for column in columns)
    return [
        rf"\begin{{longtable}}{{{''.join(map(_side, columns))}}}",
        _row([caption]),
        *_head(groups),
        r"\endfirsthead",
        _row([continued]),
        *_head(groups),
        r"\endhead",
        *map(_row, zip(*cells, strict=True)),
        r"\bottomrule",
        r"\end{longtable}",
    ]


def latex_table(columns: Sequence[LatexColumn], keys: int, caption: str, label: str, note: str, legend: str) -> str:
    """Return a numbered table, with the note and the legend of its marks below it.

    The first `keys` columns name the rows.
    """
    repeated = min(keys, 3)  # more would leave little room in a part of a split table
    narrow = [column._replace(line_length=FEWEST_CHARACTERS) if column.is_left else column for column in columns]
    parts = min(_split(columns, repeated), _split(narrow, repeated), key=len)
    size = LARGE if len(parts) == 1 and _width(parts[0], LARGE) <= PORTRAIT else SMALL
    width = math.ceil(max(_width(part, size) for part in parts))
    first = rf"\caption{{{escaping.latex(caption)}}}" + (rf"\label{{{label}}}" if label else "")
    continued = r"\caption[]{(continued)}"
    hint = rf"% To hide the verdicts, put \newcommand{{{VERDICT}}}[1]{{}} in the preamble."
    has_verdicts = bool(legend) or any(column.is_verdict for column in columns)
    lines = [
        "% Needs the packages amssymb, booktabs and longtable.",
        f"% It is at most {width} pt wide, so use {'a portrait' if width <= PORTRAIT else 'a landscape'} page.",
        *([hint] if has_verdicts else []),
        r"\begingroup",
        rf"\providecommand{{{VERDICT}}}[1]{{#1}}",
        rf"\fontsize{{{size}}}{{{size + 2}}}\selectfont",
        rf"\setlength{{\tabcolsep}}{{{PADDING}pt}}\setlength{{\LTcapwidth}}{{\linewidth}}",
        *_longtable(parts[0], first, continued),
    ]
    for part in parts[1:]:
        lines += [r"\addtocounter{table}{-1}", *_longtable(part, continued, continued)]
    if note or legend:
        lines.append(rf"\noindent {escaping.latex(note)} {_as_verdict(escaping.latex(legend))}\par")
    return "\n".join([*lines, r"\endgroup"]) + "\n"
