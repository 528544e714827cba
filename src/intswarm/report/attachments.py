"""The files that the HTML report cites. Code and tables open in a popover, and any other file is a download."""

import base64
import re
from collections.abc import Callable
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path
from typing import NamedTuple
from urllib.parse import unquote

from pygments import highlight
from pygments.formatters import HtmlFormatter
from pygments.lexers import get_lexer_by_name

from intswarm.inputs.text import read_text
from intswarm.report.code_place import IN_CHECKOUT
from intswarm.sources import PACKAGE

LANGUAGES = {".py": "python", ".yaml": "yaml"}
TYPES = {".png": "image/png", ".pdf": "application/pdf", ".csv": "text/csv"}
MAX_BYTES = 10**7


class Popover(NamedTuple):
    title: str
    body: str
    whole: str = ""  # for some lines, the id of their file


def _id(name: str) -> str:
    return "file-" + re.sub(r"[^\w./#-]", "_", name).replace("#", "-")


def _data(file: Path) -> str:
    kind = TYPES.get(file.suffix, "application/octet-stream")
    return f"data:{kind};base64,{base64.b64encode(file.read_bytes()).decode()}"


@cache
def _lines(text: str, language: str) -> list[str]:
    return highlight(text, get_lexer_by_name(language, stripnl=False), HtmlFormatter(nowrap=True)).split("\n")[:-1]


def _listing(file: Path, first: int = 1, last: int | None = None) -> str:
    lines = _lines(read_text(file, MAX_BYTES), LANGUAGES[file.suffix])[first - 1 : last]
    return f'<ol class="code" start="{first}">{"".join(f"<li>{line}</li>" for line in lines)}</ol>'


@dataclass
class Attachments:
    folder: Path
    root: Path
    render: Callable[[str], str]  # Markdown
    popovers: dict[str, Popover] = field(default_factory=dict)  # by id
    _pictures: set[str] = field(default_factory=set)
    _embedded: list[Path] = field(default_factory=list)

    def _placeholder(self, file: Path) -> str:
        """Return an address that `embed` replaces by the file, so that rendering does not copy its data about."""
        self._embedded.append(file)
        return f"embedded:{len(self._embedded) - 1}"

    def embed(self, html: str) -> str:
        """Return the finished page with the data of its images and downloads."""
        data = cache(_data)
        parts = re.split(r'(?<==")embedded:(\d+)(?=")', html)
        parts[1::2] = [data(self._embedded[int(number)]) for number in parts[1::2]]
        return "".join(parts)

    def _find(self, target: str) -> tuple[str, Path]:
        """Return a linked file's name in a checkout, and where it really is."""
        name = unquote(target).removeprefix("../")
        if name.startswith(IN_CHECKOUT):
            return name, PACKAGE / Path(name).relative_to(IN_CHECKOUT)
        is_source = name.startswith(("papers/", "studies/")) or name.endswith(".py")
        return name, self.root / name if is_source else self.folder / unquote(target)

    def picture(self, target: str) -> dict[str, str]:
        """Return the attributes of an image. Links to its file lead to where it first stands."""
        name, file = self._find(target)
        is_first = name not in self._pictures
        self._pictures.add(name)
        return {"src": self._placeholder(file)} | ({"id": _id(name)} if is_first else {})

    def opener(self, target: str, fragment: str) -> tuple[str, dict[str, str]]:
        """Return the tag and attributes that replace a link to a file, or to its lines `L3-L9`."""
        name, file = self._find(target)
        if name in self._pictures:
            return "a", {"href": f"#{_id(name)}"}
        if not file.is_file():
            return "span", {}
        if file.suffix not in (".md", *LANGUAGES):
            return "a", {"href": self._placeholder(file), "download": file.name}
        if (key := _id(name)) not in self.popovers:
            body = self.render(file.read_text("utf-8")) if file.suffix == ".md" else _listing(file)
            self.popovers[key] = Popover(name, body)
        if lines := re.fullmatch(r"L(\d+)-L(\d+)", fragment):
            whole, key = key, _id(f"{name}#{fragment}")
            if key not in self.popovers:
                self.popovers[key] = Popover(name, _listing(file, int(lines[1]), int(lines[2])), whole)
        return "button", {"popovertarget": key}
