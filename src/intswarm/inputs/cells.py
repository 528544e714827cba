"""Parsing one cell of a published table: its numbers, without significance marks and markup."""

import re

from intswarm.errors import InputError
from intswarm.inputs.names import folded, unmarked
from intswarm.inputs.numbers import MINUS_SIGNS

_RAISED = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺" + MINUS_SIGNS, "0123456789-+" + "-" * len(MINUS_SIGNS))
_SIGN = f"[-+{MINUS_SIGNS}]"
_NUMBER = rf"{_SIGN}?\s?[.,]?\d(?:[\d.,'’]|\s\d{{3}})*(?:\s*[eE]\s*{_SIGN}?\s*\d+|\s*/\s*\d+)?(?:\s*%)?"
_EXPONENT = rf"\^\s*(?P<opened>\()?(?P<typed>{_SIGN}?\d+)(?(opened)\))|(?P<raised>[⁻⁺]?[⁰¹²³⁴⁵⁶⁷⁸⁹]+)"
# An exponent that lost its superscript in copying is recognised by its sign: 1.2x10-5, but not 1.2x105.
_TIMES_TEN = re.compile(rf"\s*(?:[x×X*·⋅∙]|\\times|\\cdot)\s*10\s*(?:{_EXPONENT}|(?P<fallen>{_SIGN}\d+))")
_BARE_TEN = re.compile(rf"(?<![\d.,])10(?:{_EXPONENT})")
_MARK = rf"[+=≈~∼*†‡§¶↑↓#ᵃᵇᶜᵈ\-{MINUS_SIGNS}]+|\\(?:approx|sim|d?dagger|ast)|[a-d]"
_MARKS = rf"(?:\s*(?:\^?(?>{_MARK})|\((?>{_MARK})\)|\[(?>{_MARK}|\d+)\])){{0,3}}"
_ONE = re.compile(rf"[*_]?({_NUMBER})_?{_MARKS}")
_PART = rf"{_NUMBER}|(?i:nan|n/?a|-?inf)|{_SIGN}+"  # either half of a pair
_TWO = re.compile(rf"({_PART}){_MARKS}\s*(?:±\s*({_PART})(?:\s*\(\d+\))?|[(\[]\s*±?\s*({_PART})\s*[)\]]){_MARKS}")
_SUBSCRIPT = re.compile(r"(?<=[\dn}])_\{([^{}]*[\d.][^{}]*|nan)\}")  # jMetal writes $mean_{sd}$
_TWO_SCALED = re.compile(rf"\(({_NUMBER})\s*±\s*({_NUMBER})\)\s*([eE]{_SIGN}?\d+){_MARKS}")
_BRACKETED = re.compile(rf"(?:\(\s*±?\s*({_NUMBER})\s*\)|±\s*({_NUMBER})){_MARKS}")
_NOTHING = re.compile(r"-*|n\.?/?[ad]\.?|#n/a|nan|none|null|<na>|[/\\?*…]|\.+")
_LONGEST = 200  # characters; a longer cell is not parsed as numbers


def is_blank(text: str) -> bool:
    """Return whether a cell is empty, or holds only a dash, NA or a similar placeholder."""
    return bool(_NOTHING.fullmatch(folded(unmarked(text))))


def _exponent(power: re.Match[str]) -> str:
    return "e" + (power["typed"] or power["raised"] or power["fallen"]).translate(_RAISED)


def with_exponents(text: str) -> str:
    """Rewrite powers of ten in e-notation: `1.2 × 10⁻⁵` and Fortran's `1.2D-5` both become `1.2e-5`."""
    text = re.sub(r"(?<=\d)[dD](?=[-+]\d)", "e", _TIMES_TEN.sub(_exponent, text))
    return _BARE_TEN.sub(lambda power: "1" + _exponent(power), text)


def numbers_in(text: str) -> tuple[str, str] | None:
    """Return the text of a cell's number and of the spread that follows it, either of which may be empty.

    Return None if the cell holds anything else.
    """
    if len(text) > _LONGEST:
        return None
    typed = unmarked(_SUBSCRIPT.sub(r"(\1)", re.sub(r"<sup>(.*?)</sup>", r"^\1", text)))
    typed = re.sub(r"\+/?-(?=\s*(?:[\d.]|nan))", "±", typed)
    cleaned = with_exponents(typed)
    if one := _ONE.fullmatch(cleaned):
        return one[1], ""
    if two := _TWO.fullmatch(cleaned):
        if two[2] and len(_TIMES_TEN.findall(typed)) == 1 and _TIMES_TEN.search(typed.partition("±")[2]):
            raise InputError(f"the power of ten in {text!r} could belong to both numbers; give each its own")
        return two[1], two[2] or two[3]
    if scaled := _TWO_SCALED.fullmatch(cleaned):
        return scaled[1] + scaled[3], scaled[2] + scaled[3]
    if spread := _BRACKETED.fullmatch(cleaned):
        return "", spread[1] or spread[2]
    return None


def unreadable(text: str) -> str:
    """Return a message for a cell that should hold a number or a pair, but cannot be parsed."""
    cause = f"{text!r} is not a number, or a pair such as 1.2 ± 0.3 or 1.2 (0.3)"
    commands = [command for command in re.findall(r"\\[a-zA-Z]+", text) if command in unmarked(text)]
    if commands := [command for command in commands if command not in (r"\times", r"\cdot")]:
        return f"{cause}; remove the command {commands[0]}"
    return f"{cause}; retype it"


def has_number(text: str) -> bool:
    try:
        return numbers_in(text) is not None
    except InputError:
        return True


def is_pair(text: str) -> bool:
    try:
        numbers = numbers_in(text)
    except InputError:
        return True
    return numbers is not None and numbers[1] != ""


def is_remark(cells: list[str]) -> bool:
    """Return whether a row is a title, comment or footnote, which its commas may have split into cells."""
    filled = [cell.strip() for cell in cells if cell.strip()]
    if not filled or any(map(has_number, filled[1:])):
        return False
    is_announced = re.match(
        r"(?i)[#%†‡]|//|\*(?!\*)|(?:notes?|source) ?[:.]|table [\divx]+\b", unmarked(filled[0]) + " "
    )
    return bool(is_announced) or (len(filled[0].split()) >= 3 and (len(filled) == 1 or filled[-1].endswith(".")))
