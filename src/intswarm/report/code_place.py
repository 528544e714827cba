"""The lines at which a function stands, for a link to them."""

import ast
import inspect
from collections.abc import Callable
from functools import cache, partial
from pathlib import Path
from typing import Any, NamedTuple

from intswarm.errors import InputError
from intswarm.sources import PACKAGE, checkout_of, is_in_package

IN_CHECKOUT = "src/intswarm"


class CodePlace(NamedTuple):
    file: str  # in the checkout
    first: int
    last: int
    name: str  # its module's and its own

    @property
    def address(self) -> str:
        """The link to these lines from the folder of the report, in the form that GitHub and GitLab use."""
        return f"../{self.file}#L{self.first}-L{self.last}"


@cache
def _functions(file: Path) -> list[ast.FunctionDef | ast.Lambda]:
    return [node for node in ast.walk(ast.parse(file.read_bytes())) if isinstance(node, ast.FunctionDef | ast.Lambda)]


def _path_in_checkout(file: Path) -> str:
    """Return a file's path from the root of its checkout, or only its name if it lies in none."""
    if is_in_package(file):
        return f"{IN_CHECKOUT}/{file.relative_to(PACKAGE).as_posix()}"
    roots = [folder for folder in file.parents if (folder / "Snakefile").exists()]
    root = roots[0] if roots else checkout_of(file)
    return file.relative_to(root).as_posix() if root else file.name


def _place(file: Path, node: ast.FunctionDef | ast.Lambda) -> CodePlace:
    file = file.resolve()
    module = file.parent.name if file.stem == "search" else file.stem
    name = f"{module}.{node.name}" if isinstance(node, ast.FunctionDef) else file.name
    return CodePlace(_path_in_checkout(file), node.lineno, node.end_lineno or node.lineno, name)


def place_in(file: Path, *names: str) -> CodePlace:
    """Return the place of the first of these functions that the file has."""
    found = {node.name: node for node in _functions(file) if isinstance(node, ast.FunctionDef)}
    for name in names:
        if name in found:
            return _place(file, found[name])
    raise InputError(f"{file.name} has no function {names[-1]!r}")


def place_named(target: str, *folders: Path) -> CodePlace:
    """Return the place of a function such as `algorithms/pso.py:move`, in the package or in one of the folders."""
    file, _, name = target.rpartition(":")
    for folder in (PACKAGE, *folders):
        if file.endswith(".py") and ".." not in Path(file).parts and (folder / file.lstrip("/")).is_file():
            return place_in(folder / file.lstrip("/"), name)
    raise InputError(f"{target!r} names no Python file; write it as algorithms/pso.py:move")


def place_of(function: Callable[..., Any]) -> CodePlace:
    inner: Any = function
    while isinstance(inner := inspect.unwrap(inner), partial):
        inner = inner.func
    code = getattr(inner, "__code__", None) or inner.__call__.__code__
    file = Path(code.co_filename)
    # A decorated function starts at its decorator, some lines above its `def`.
    later = [node for node in _functions(file) if node.lineno >= code.co_firstlineno]
    return _place(file, min(later, key=lambda node: node.lineno))
