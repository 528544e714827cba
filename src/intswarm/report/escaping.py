"""Keeping text as text in each format that is written."""

import re
import unicodedata

_GREEK = {letter: unicodedata.name(letter).split()[-1].lower() for letter in "αβγδεζηθικμνξπρστυφχψω"} | {"λ": "lambda"}
_GREEK |= {letter: _GREEK[letter.lower()].capitalize() for letter in "ΓΔΘΛΞΠΣΥΦΨΩ"}
_LATEX = {
    **{letter: f"$\\{name}$" for letter, name in _GREEK.items()},  # as in (μ+λ)-ES
    **{character: f"\\{character}" for character in "&%$#_{}"},
    **{"\\": r"\textbackslash{}", "~": r"\textasciitilde{}", "^": r"\textasciicircum{}", "|": r"\textbar{}"},
    **{"<": r"\textless{}", ">": r"\textgreater{}", "[": "{[}", "]": "{]}", "*": "{*}", "\n": " "},
    **{"✓": r"$\checkmark$", "✗": r"$\times$", "○": r"$\circ$", "−": "$-$", "×": r"$\times$", "±": r"$\pm$"},
    **{"≤": r"$\le$", "≥": r"$\ge$", "≈": r"$\approx$", "⊘": r"$\oslash$", "∞": r"$\infty$"},
}
_PLAIN_NUMBER = re.compile(r"[-+]?((\d+\.?\d*|\.\d+)( ?[eE] ?[-+]? ?\d+)?|inf)?")
_BLOCK_MARK = re.compile(r"^(?=#{1,6}(?: |$)|[-+] |[-=]{2,}$)|(?<= )(?=#+$)")  # a heading may also end in hashes
_NUMBERED_ITEM = re.compile(r"^(\d{1,9})(?=[.)] )")


def latex(text: str) -> str:
    escaped = "".join(_LATEX.get(character, character) for character in text)
    return re.sub(r'"([^"]*)"', r"``\1''", escaped)


def line_start(text: str) -> str:
    """Escape what Markdown would take for a heading, a list item or a rule, should the text open a line."""
    return _NUMBERED_ITEM.sub(r"\1\\", _BLOCK_MARK.sub(r"\\", text))


def inline(text: str) -> str:
    """Escape Markdown's inline markup. An underscore between letters or digits cannot start emphasis, and is kept."""
    return re.sub(r"[\\`*\[\]<>|&~$]|(?<![^\W_])_|_(?![^\W_])", r"\\\g<0>", " ".join(text.split()))


def markdown(text: str) -> str:
    """Escape text so that Markdown shows it as it is, wherever it stands."""
    return line_start(inline(text))


def caption(text: str) -> str:
    """Escape a caption for Snakemake's report, which reads it as a Jinja template and then as reStructuredText."""
    return re.sub(r"[^\w\s]|_", r"\\\g<0>", " ".join(text.split())) + "\n"


def spreadsheet(text: str) -> str:
    """Put an apostrophe before text that a spreadsheet would take for a formula. Numbers and lone signs need none.

    Text that already looks guarded gets one too, so that `from_spreadsheet` can always undo this.
    """
    bare = text.lstrip("'")
    is_risky = bare.lstrip().startswith(("=", "+", "-", "@")) or bare.startswith(("\t", "\r"))
    return f"'{text}" if is_risky and not _PLAIN_NUMBER.fullmatch(bare) else text


def from_spreadsheet(text: str) -> str:
    """Remove the apostrophe that `spreadsheet` adds."""
    return text[1:] if text.startswith("'") and spreadsheet(text[1:]) == text else text
