"""Formulas, which are written once in LaTeX. Markdown keeps the LaTeX, and the HTML and the article get MathML."""

import html
import re
from typing import Any, NamedTuple, Self
from xml.etree import ElementTree

from docutils.utils.math import MathError
from docutils.utils.math.latex2mathml import tex2mathml

from intswarm.errors import InputError

_INLINE = re.compile(r"\$([^$\s](?:[^$]*[^$\s])?)\$(?!\d)")  # so "$5 or $6" is not a formula
_TAG = re.compile(r"\s*\\tag\{([^{}]*)\}\s*$")
# What article.typ can typeset.
_ELEMENTS = {"math", "mrow", "mi", "mn", "mo", "mtext", "mspace", "mfrac", "msqrt"}
_ELEMENTS |= {"msub", "msup", "msubsup", "munder", "munderover"}


class Equation(NamedTuple):
    latex: str
    number: str

    @classmethod
    def of(cls, text: str) -> Self:
        r"""Parse a LaTeX equation. A closing `\tag{2}` gives the equation's number in the paper."""
        tag = _TAG.search(text)
        return cls(_TAG.sub("", text).strip(), tag[1] if tag else "")

    @property
    def with_number(self) -> str:
        r"""The equation followed by its number. `\tag` is avoided, since browsers draw its MathML as a column."""
        return rf"{self.latex} \qquad ({self.number})" if self.number else self.latex


def split(text: str) -> list[str]:
    """Split a text into alternating prose and inline formulas, starting with prose."""
    return _INLINE.split(" ".join(text.split()))


def mathml(latex: str, *, as_block: bool = False) -> str:
    try:
        return tex2mathml(latex, as_block=as_block)
    except (MathError, AttributeError, IndexError, KeyError, TypeError, ValueError) as error:  # it fails in many ways
        raise InputError(f"cannot read the formula {latex}: {error}") from error


def tree(latex: str) -> dict[str, Any]:
    """Return the MathML of a LaTeX formula as nested dictionaries."""

    def node(element: ElementTree.Element) -> dict[str, Any]:
        if (tag := element.tag.rpartition("}")[2]) not in _ELEMENTS:
            raise InputError(f"the formula {latex} needs <{tag}>, which the article cannot typeset")
        words = "" if len(element) else element.text or ""
        return {"tag": tag, "words": words, "width": element.get("width", ""), "parts": [*map(node, element)]}

    if "`" in latex:
        raise InputError(f"the formula {latex} has a backtick")
    # XML knows few of HTML's entities, and Typst needs no invisible operator after a function.
    xml = re.sub(r"&\w+;", lambda entity: html.escape(html.unescape(entity[0])), mathml(latex))
    return node(ElementTree.fromstring(xml.replace("\u2061", "")))
