"""Reading LaTeX tables: their rows, their captions, and the commands that only format a cell."""

import re

from intswarm.errors import InputError

_ARGUMENT = r"\s?\{(?:[^{}]|\{(?:[^{}]|\{[^{}]*\})*\})*\}"
_OPTIONS = r"\*?(?:\[[^\]]*\])*"
# Commands that only format, by the number of arguments that go with them. Any further argument is the cell's text.
_BY_ARGUMENTS = {
    0: r"text(?:bf|it|rm|sc|sf|sl|tt|up|md|normal)?|math(?:bf|it|rm|sf|tt|normal)|(?:bf|md)series|(?:it|sc|sl|up)shape"
    r"|(?:rm|sf|tt)family|normalfont|bold(?:symbol|math)|pmb|bm|bf|it|rm|sf|tt|sc|em|emph|underline|uu?line|ul|hl"
    r"|(?:script|footnote|normal)size|small|tiny|[lL]arge|(?:display|text|script)style|ensuremath|left|right"
    r"|[mhf]box|boxed|(?:math)?[lrc]lap|q?quad|(?:en|thin|x)space|hfill?|strut|ragged(?:left|right)|relax"
    r"|selectfont|arraybackslash|newline|linebreak",
    1: r"(?:cell|row|text|arrayrule)?color|colorbox|[hv]?phantom|[hv]space|(?:par|rotate|adjust)box|cite\w?|tnote",
    2: r"fcolorbox|resizebox|rule|fontsize",
}
_WITH_OPTIONS = r"makebox|framebox|makecell|shortstack|thead|num|tablenum|footnotemark|bigstrut"
FORMATTING = "|".join(
    [
        rf"\\(?:{_BY_ARGUMENTS[0]})(?![a-z])",
        rf"\\(?:{_WITH_OPTIONS})(?![a-z]){_OPTIONS}",
        *(rf"~?\\(?:{_BY_ARGUMENTS[count]}){_OPTIONS}(?:{_ARGUMENT}){{{count}}}" for count in (1, 2)),
        rf"\\(?:raise|scale)box{_ARGUMENT}{_OPTIONS}",
        r"\\(?=[%_])|\\[,;:! ()]",
    ]
)
_SYMBOLS = {"pm": "±", "textpm": "±", "infty": "∞", "textminus": "-", "textendash": "-", "textemdash": "-"}
_SYMBOLS |= {"textsuperscript": "^"}
_SYMBOL = re.compile(rf"\\({'|'.join(_SYMBOLS)})(?![a-z])")
_LAYOUT = re.compile(
    r"\\(?:hline|hdashline|centering|(?:top|mid|bottom)rule(?:\[[^\]]*\])?|addlinespace(?:\[[^\]]*\])?)"
    rf"|\\(?:cline|cmidrule|hhline|noalign|specialrule)(?:\[[^\]]*\]|\(\w*\))*(?:{_ARGUMENT})+"
    r"|\\(?:begin|end|caption|label)\b.*"
    r"|\\multirow(?:\[\w\])?\{[-.\d]+\}(?:\[\d+\])?(?:\*|\{[^}]*\})(?:\[[^\]]*\])?"
)
_SPAN = re.compile(rf"\\multicolumn\{{(\d{{1,2}})\}}{_ARGUMENT}([^&]*)")
_STACK = re.compile(r"\\begin\{tabular\}(?:\[\w\])?" + _ARGUMENT + r"([^&]*?)\\end\{tabular\}")
_ROW = re.compile(r"&.*\\(?:\\|tabularnewline)")
_CAPTION = re.compile(r"^[^%\n]*?\\caption\b(.*(?:\n(?!\s*\\(?:begin|end|label)|.*&).*){0,5})", re.MULTILINE)


def with_symbols(text: str) -> str:
    """Return the text with commands such as `\\pm` replaced by the characters that they print."""
    return _SYMBOL.sub(lambda command: _SYMBOLS[command[1]], text) if "\\" in text else text


def is_row(line: str) -> bool:
    return bool(_ROW.search(line[-500:]))


def _up_to_end_of_row(line: str) -> str:
    """Return the line up to the `\\\\` that ends its row. Inside braces, that command only breaks a cell's line."""
    row, *others = _STACK.sub(r"{\1}", line).replace(r"\tabularnewline", "\\\\").split("\\\\")
    while others and row.count("{") > row.count("}"):
        row += " " + others.pop(0)
    if "&" in row and "&" in "".join(others).partition("%")[0]:
        raise InputError("the line has several rows of the table; start a new line after each \\\\")
    return next((part for part in (row, *others[:1]) if "&" in part.partition("%")[0]), row)


def cells_of(line: str) -> list[str]:
    """Split a line of a table into cells, where one that spans several columns is followed by blank cells.

    A comment has no cells.
    """
    if line.lstrip().startswith("%"):
        return []
    row = _LAYOUT.sub("", _up_to_end_of_row(line)).replace("~", " ")
    return _SPAN.sub(lambda span: span[2] + "&" * (int(span[1]) - 1), row).split("&")


def caption_of(text: str) -> str:
    """Return a table's caption and the notes under the table.

    For a fragment without a caption, return all lines that are not rows of the table.
    """
    if not (captions := _CAPTION.findall(text)) and "\\documentclass" not in text:
        return "\n".join(line for line in text.split("\n") if "&" not in line)
    _, *below = re.split(r"\\end\{(?:tabular|longtable)[x*]?\}", text)
    return "; ".join([*captions, *below[-1:]])
