"""Telling decimal commas from thousands separators, which can take a whole column of numbers."""

import re

import pandas as pd

from intswarm.errors import InputError

_GROUPED = {
    # By decimal sign: thousands set off by the other sign, a space or an apostrophe.
    ".": re.compile(r"[^\w.,]?[1-9]\d{0,2}([,\s'’])\d{3}(\1\d{3})*(\.\d+)?"),
    ",": re.compile(r"[^\w.,]?[1-9]\d{0,2}([.\s'’])\d{3}(\1\d{3})*(,\d+)?"),
}
_EITHER = re.compile(r"[^\w.,]?[1-9]\d{0,2}[.,]\d{3}")  # 1,234 and 1.234
_MAY_NEED_CHANGE = "[,'’]|[0-9][ \t\u00a0\u2007\u2009\u202f][0-9]|[.][0-9]{3}[.]"


def _decimal_sign(text: str) -> str:
    """Return the decimal sign that the cell alone shows, or "" if the cell has none or is ambiguous."""
    if _EITHER.fullmatch(text):
        return ""
    for repeated, other in ((".", ","), (",", ".")):  # a sign that repeats sets off thousands
        if text.count(repeated) > 1 and _GROUPED[other].fullmatch(text):
            return other
    signs = [sign for sign in ".," if text.count(sign) == 1]
    return max(signs, key=text.index, default="")


def _with_point(text: str, decimal: str) -> str:
    for sign in decimal or ".,":
        if grouped := _GROUPED[sign].fullmatch(text):
            text = text.replace(grouped[1], "")
            break
    return text.replace(",", ".") if decimal == "," else text


def with_decimal_points(cells: pd.Series, source: str, separator: str) -> pd.Series:
    """Return the column with decimal points and without thousands separators, keeping every typed digit."""
    if not cells.str.contains(_MAY_NEED_CHANGE + (r"|\.\d{3}$" if separator == ";" else "")).any():
        return cells
    own = {text: _decimal_sign(text) for text in cells.unique()}
    shown = set(own.values()) - {""}
    doubtful = [text for text in own if _EITHER.fullmatch(text)]
    usual = "," if separator == ";" else "."
    for text in doubtful:
        sign = "," if "," in text else "."
        # The cell's sign is taken as decimal unless the other cells or the file's separator suggest otherwise.
        # In a column with decimal points, a comma separates thousands.
        if shown == {sign} or (
            not shown and sign == usual and not any((set(other) & set(".,")) - {sign} for other in doubtful)
        ):
            own[text] = sign
        elif shown == {"."} and usual == ".":
            own[text] = "."
        else:
            line = cells.index[cells == text][0]
            raise InputError(
                f"{source}, line {line}: {text!r} could have three decimals or be in the thousands; write it without"
                " a thousands separator, and with the decimal sign of the other rows"
            )
    return cells.map({text: _with_point(text, sign) for text, sign in own.items()})
