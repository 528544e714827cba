"""Reading text and YAML files in any common encoding."""

import codecs
import re
from pathlib import Path
from typing import Any

import yaml

from intswarm.errors import InputError

MAX_YAML_BYTES = 1_000_000
_PIECE = 1 << 16  # bytes; a read reserves all that it is asked for
# UTF-32 comes first: its little-endian mark begins with that of UTF-16.
_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
    codecs.BOM_UTF8: "utf-8-sig",
}

# By suffix: what a binary file of results is called, and how to export it.
_BINARY = {
    ".mat": ("MATLAB", "load it in MATLAB, and export its matrix with writematrix(X, 'name.txt')"),
    ".npy": ("NumPy", "export it with numpy.savetxt('name.txt', numpy.load(path))"),
    ".parquet": ("Parquet", "export it with pandas.read_parquet(path).to_csv('name.csv', index=False)"),
    ".xls": (".xls", "save it as .xlsx or CSV"),
}


def _likely_encodings(data: bytearray) -> list[str]:
    for mark, encoding in _MARKS.items():
        if data.startswith(mark):
            return [encoding]
    head = data[:400]
    if head.count(0) > len(head) / 4:
        return ["utf-16-le" if head[1::2].count(0) > head[::2].count(0) else "utf-16-be"]
    return ["utf-8", "cp1252", "latin-1"]


def read_text(path: Path, max_bytes: int) -> str:
    """Return a file's text with `\\n` as the line ending. A file that is not Unicode is read as Windows-1252."""
    data = bytearray()
    try:
        too_large = path.stat().st_size > max_bytes
        with path.open("rb") as file:
            while not too_large and (piece := file.read(_PIECE)):
                data += piece
                too_large = len(data) > max_bytes  # a pipe does not know its size
    except OSError as error:
        raise InputError(f"{path}: cannot be read ({error.strerror})") from error
    if too_large:
        raise InputError(f"{path}: larger than the limit of {max_bytes / 1e6:g} MB")
    for encoding in _likely_encodings(data):
        try:
            text = data.decode(encoding)
        except UnicodeDecodeError:
            continue
        if "\0" not in text:
            return text.replace("\r\n", "\n").replace("\r", "\n")
    if (suffix := ".mat" if data.startswith(b"MATLAB") else path.suffix.lower()) in _BINARY:
        kind, export = _BINARY[suffix]
        raise InputError(f"{path}: {kind} files are not read; {export}")
    raise InputError(f"{path}: not a text file, or a damaged one; from a spreadsheet, save it as CSV")


class _Loader(yaml.CSafeLoader if yaml.__with_libyaml__ else yaml.SafeLoader):  # type: ignore[misc]
    def construct_mapping(self, node: yaml.MappingNode, deep: bool = False) -> dict[Any, Any]:
        """Refuse a repeated key, of which PyYAML would silently keep the last value."""
        seen = set()
        for key, _ in node.value:
            if str(key.value) in seen:
                raise yaml.MarkedYAMLError(problem=f"{key.value}: given twice", problem_mark=key.start_mark)
            seen.add(str(key.value))
        return super().construct_mapping(node, deep)


# YAML 1.1 takes 1e-6 for a string.
_Loader.add_implicit_resolver("tag:yaml.org,2002:float", re.compile(r"^[-+]?\d+\.?\d*[eE][-+]?\d+$"), "-+0123456789")


def _as_typed(text: str) -> str:
    """Remove what copying from a web page adds: code fences, and no-break spaces in the indent or after a key."""
    text = re.sub(r"(?m)^```\w* *$", "", text)
    return re.sub(r"(?m)^[ \xa0-]*(?:[\w.$+-]+\xa0*:[ \xa0]*)?", lambda start: start[0].replace("\xa0", " "), text)


def read_yaml(path: Path, *, as_text: bool = False) -> dict[str, Any]:
    """Read a YAML file of keys and values. With `as_text`, no value is converted to a number, a date or a switch."""
    try:
        content = yaml.load(_as_typed(read_text(path, MAX_YAML_BYTES)), yaml.BaseLoader if as_text else _Loader)
    except yaml.MarkedYAMLError as error:
        line = f", line {error.problem_mark.line + 1}" if error.problem_mark else ""
        raise InputError(f"{path}{line}: {error.problem}") from error
    except yaml.YAMLError as error:
        raise InputError(f"{path}: {error}") from error
    if not isinstance(content, dict | None):
        raise InputError(f"{path}: must hold `key: value` lines")
    return content or {}
