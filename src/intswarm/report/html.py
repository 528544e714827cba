"""Markdown pages as one HTML file that needs no other file and no network."""

import base64
import re
from collections.abc import Mapping
from itertools import pairwise
from pathlib import Path

from jinja2 import Template
from markdown_it import MarkdownIt
from markdown_it.token import Token

from intswarm.report.pages import TEMPLATES

LOOK_OF_MARK = {"✓": "holds", "✗": "fails", "⊘": "fails", "≈": "untestable", "○": "untestable"}


def anchor(heading: str) -> str:
    """As code forges make them."""
    return re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-")


def _embedded(picture: Path) -> str:
    return f"data:image/png;base64,{base64.b64encode(picture.read_bytes()).decode()}"


def _relink(tokens: list[Token], page: str, pages: Mapping[str, str], folder: Path) -> None:
    """Embed the images, and turn links between pages into anchors. A link to any other file becomes plain text."""
    unlinked = False
    for token in tokens:
        if token.type == "image":
            token.attrs["src"] = _embedded(folder / str(token.attrs["src"]))
        elif token.type == "link_open":
            target, _, fragment = str(token.attrs["href"]).partition("#")
            unlinked = target not in ("", *pages) and not target.startswith("https://")
            if unlinked:
                token.tag, token.attrs = "span", {}
            elif not target.startswith("https://"):
                token.attrs["href"] = f"#{Path(target or page).stem}{'-' if fragment else ''}{fragment}"
        elif token.type == "link_close" and unlinked:
            token.tag = "span"


def _section(page: str, pages: Mapping[str, str], folder: Path) -> tuple[str, str, str]:
    """Its anchor, title and HTML."""
    parser = MarkdownIt("commonmark").enable("table")
    tokens, headings = parser.parse(pages[page]), []
    for token, following in pairwise(tokens):
        if token.type == "heading_open":
            headings.append("".join(child.content for child in following.children or []))
            token.attrs["id"] = f"{Path(page).stem}-{anchor(headings[-1])}"
        _relink(following.children or [], page, pages, folder)
    body = parser.renderer.render(tokens, parser.options, {})
    body = body.replace("<table>", '<div class="scroll" tabindex="0"><table>').replace("</table>", "</table></div>")
    for mark, look in LOOK_OF_MARK.items():
        body = body.replace(f"\u00a0{mark}", f'\u00a0<span class="{look}">{mark}</span>')
    body = re.sub(r"<strong>(holds|mixed|fails|untestable)</strong>", r'<strong class="\1">\1</strong>', body)
    return Path(page).stem, headings[0], body


def single_page(pages: Mapping[str, str], folder: Path) -> str:
    """`folder` is where the pages' relative links start."""
    template = Template((TEMPLATES / "report.html.jinja").read_text("utf-8"), autoescape=True)
    return template.render(sections=[_section(page, pages, folder) for page in pages])
