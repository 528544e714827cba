"""Keeping text as text in each format that is written."""

import re

_LATEX = {
    **{character: f"\\{character}" for character in "&%$#_{}"},
    **{"\\": r"\textbackslash{}", "~": r"\textasciitilde{}", "^": r"\textasciicircum{}", "|": r"\textbar{}"},
    **{"<": r"\textless{}", ">": r"\textgreater{}", "[": "{[}", "]": "{]}", "*": "{*}", "\n": " "},
    **{"✓": r"$\checkmark$", "✗": r"$\times$", "○": r"$\circ$", "−": "$-$", "×": r"$\times$", "±": r"$\pm$"},
    **{"≤": r"$\le$", "≥": r"$\ge$", "χ": r"$\chi$", "≈": r"$\approx$", "⊘": r"$\oslash$"},
}
_PLAIN_NUMBER = re.compile(r"[-+]?((\d+\.?\d*|\.\d+)( ?[eE] ?[-+]? ?\d+)?|inf)?")


def latex(text: str) -> str:
    return "".join(_LATEX.get(character, character) for character in text)


def markdown(text: str) -> str:
    """An underscore between letters or digits is left alone: it cannot start emphasis there."""
    return re.sub(r"[\\`*\[\]<>|&~$]|(?<![^\W_])_|_(?![^\W_])", r"\\\g<0>", " ".join(text.split()))


def caption(text: str) -> str:
    """For Snakemake's report, which reads a caption as a Jinja template and then as reStructuredText."""
    return re.sub(r"[^\w\s]|_", r"\\\g<0>", " ".join(text.split())) + "\n"


def spreadsheet(text: str) -> str:
    """A leading apostrophe stops a spreadsheet from taking a cell for a formula. Numbers and lone signs need none."""
    is_risky = text.lstrip().startswith(("=", "+", "-", "@")) or text.startswith(("\t", "\r"))
    return f"'{text}" if is_risky and not _PLAIN_NUMBER.fullmatch(text) else text
