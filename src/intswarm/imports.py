"""The modules that a Python file imports and the files that it names, found without running it."""

import ast
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

from intswarm.errors import InputError

DECLARATION = "INTSWARM_INPUTS"  # a module's list of the files and folders that it reads
_KEYWORDS = (b"import", b"with_name", DECLARATION.encode())


class Import(NamedTuple):
    module: str  # with its leading dots, if the import is relative
    name: str = ""  # what `from module import name` takes, which may be a submodule


class References(NamedTuple):
    imports: list[Import]
    paths: list[str]  # relative to the file's folder


def _parse(source: bytes) -> ast.Module:
    """Parse as much of the source as can hold a reference. Invalid code gives an empty module.

    Most files end their imports early, and parsing them whole would slow the start of every job.
    """
    end = source.find(b"\n\n\n", max(0, *map(source.rfind, _KEYWORDS)))
    parts = [source[:end], source] if end > 0 else [source]
    for part in parts:
        with suppress(SyntaxError, ValueError):  # the job that runs the file reports the error
            return ast.parse(part)
    return ast.Module([], [])


def _sibling_named_by(node: ast.AST) -> str | None:
    """Return the name in `Path(__file__).with_name("name")`, or None for any other node."""
    match node:
        case ast.Call(ast.Attribute(ast.Call(args=[ast.Name("__file__")]), "with_name"), [ast.Constant(str(name))]):
            return name
    return None


def _declared_by(node: ast.AST, file: Path) -> list[str]:
    """Return the paths that an assignment to INTSWARM_INPUTS lists. A mistyped path would track nothing."""
    match node:
        case ast.Assign([ast.Name(name)], value) | ast.AnnAssign(ast.Name(name), _, value) if name == DECLARATION:
            where = f"{file}, line {node.lineno}: {DECLARATION}"
        case _:
            return []
    if not isinstance(value, ast.List | ast.Tuple):
        raise InputError(f'{where} must be a list of quoted paths, such as ["../../data/cities.tsp"]')
    paths = []
    for item in value.elts:
        if not (isinstance(item, ast.Constant) and isinstance(item.value, str)):
            raise InputError(f"{where} must list quoted paths, and not the expression {ast.unparse(item)}")
        if not (file.parent / item.value).exists():
            raise InputError(f"{where} lists {item.value!r}, which does not exist. A path starts at this file's folder")
        paths.append(item.value)
    return paths


def _statements(node: ast.AST) -> Iterator[ast.AST]:
    """Yield the statements at any depth. This is quicker than `ast.walk`, which also visits every expression."""
    for block in ("body", "orelse", "finalbody", "handlers", "cases"):
        for statement in getattr(node, block, ()):
            yield statement
            yield from _statements(statement)


def _imports_of(node: ast.AST) -> Iterator[Import]:
    if isinstance(node, ast.Import):
        yield from (Import(alias.name) for alias in node.names)
    elif isinstance(node, ast.ImportFrom):
        yield from (Import("." * node.level + (node.module or ""), alias.name) for alias in node.names)


def references_in(file: Path) -> References:
    """Return every import of a Python file, wherever it stands, and the data files that the file names or declares."""
    source, found = file.read_bytes(), References([], [])
    tree = _parse(source)
    for statement in _statements(tree):
        found.imports.extend(_imports_of(statement))
        found.paths.extend(_declared_by(statement, file))
    if b"with_name" in source:
        found.paths.extend(filter(None, map(_sibling_named_by, ast.walk(tree))))
    return found
