"""Markdown pages as one HTML file that needs no other file, no script and no network."""

import re
from collections.abc import Mapping
from itertools import pairwise
from pathlib import Path
from typing import Any, NamedTuple

from jinja2 import Template
from markdown_it import MarkdownIt
from markdown_it.rules_inline import StateInline
from markdown_it.token import Token

from intswarm.report.attachments import Attachments
from intswarm.report.formulas import Equation, mathml
from intswarm.report.gallery import GALLERY_PAGE
from intswarm.report.pages import TEMPLATES, anchor

LOOK_OF_MARK = {"✓": "holds", "✗": "fails", "⊘": "fails", "≈": "untestable", "○": "untestable"}
_FORMULA = re.compile(r"\$`([^`]+)`\$")


class Section(NamedTuple):
    id: str
    title: str
    body: str


def _page_id(page: str) -> str:
    return "gallery" if page == GALLERY_PAGE else Path(page).stem


def _inline_formula(state: StateInline, silent: bool) -> bool:
    if found := _FORMULA.match(state.src, state.pos):
        if not silent:
            state.push("html_inline", "", 0).content = mathml(found[1])
        state.pos = found.end()
    return bool(found)


def _fence(renderer: Any, tokens: list[Token], k: int, *rest: Any) -> str:
    if tokens[k].info != "math":
        return type(renderer).fence(renderer, tokens, k, *rest)
    latex = Equation.of(tokens[k].content).with_number
    return f'<div class="equation scroll">{mathml(latex, as_block=True)}</div>'


_PARSER = MarkdownIt("commonmark").enable("table")
_PARSER.inline.ruler.before("backticks", "formula", _inline_formula)
_PARSER.add_render_rule("fence", _fence)


def _rendered(tokens: list[Token]) -> str:
    body = _PARSER.renderer.render(tokens, _PARSER.options, {})
    body = body.replace("<table>", '<div class="scroll" tabindex="0"><table>').replace("</table>", "</table></div>")
    for mark, look in LOOK_OF_MARK.items():
        body = body.replace(f"\u00a0{mark}", f'\u00a0<span class="{look}">{mark}</span>')
    return re.sub(r"<strong>(holds|mixed|fails|untestable)</strong>", r'<strong class="\1">\1</strong>', body)


def _relink(tokens: list[Token], page: str, pages: Mapping[str, str], attachments: Attachments) -> None:
    """Turn links between pages into anchors, and embed the other linked files, including images."""
    tag = "a"
    for token in tokens:
        if token.type == "image":
            token.attrs |= attachments.picture(str(token.attrs["src"]))
        elif token.type == "link_open":
            address, tag = str(token.attrs["href"]), "a"
            target, _, fragment = address.partition("#")
            if target in ("", *pages):
                token.attrs["href"] = f"#{_page_id(target or page)}{'-' if fragment else ''}{fragment}"
            elif not target.startswith("https://"):
                tag, attributes = attachments.opener(target, fragment)
                token.tag, token.attrs = tag, dict(attributes)
        elif token.type == "link_close":
            token.tag = tag


def _section(page: str, pages: Mapping[str, str], attachments: Attachments) -> Section:
    tokens, headings = _PARSER.parse(pages[page]), []
    for token, following in pairwise(tokens):
        if token.type == "heading_open":
            headings.append("".join(child.content for child in following.children or []))
            token.attrs["id"] = f"{_page_id(page)}-{anchor(headings[-1])}"
        _relink(following.children or [], page, pages, attachments)
    return Section(_page_id(page), headings[0], _rendered(tokens))


def single_page(pages: Mapping[str, str], folder: Path, root: Path | None = None) -> str:
    """Return the Markdown pages as one self-contained HTML document.

    The pages' relative links start at `folder`. `root` is the folder that holds `papers/`, by default the parent of
    `folder`.
    """
    attachments = Attachments(folder, root or folder.parent, lambda text: _rendered(_PARSER.parse(text)))
    sections = [_section(page, pages, attachments) for page in pages]
    template = Template((TEMPLATES / "report.html.jinja").read_text("utf-8"), autoescape=True)
    return attachments.embed(template.render(sections=sections, popovers=attachments.popovers))
