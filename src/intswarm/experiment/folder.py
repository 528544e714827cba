"""The code and data in a paper's folder."""

import sys
import traceback
from pathlib import Path
from types import ModuleType

from intswarm.errors import AllocationError, InputError
from intswarm.sources import files_in

DATA_SUFFIXES = (".csv", ".tsv", ".txt", ".dat", ".json", ".yaml", ".yml", ".npy", ".npz", ".parquet", ".xlsx")
NOT_DATA = ("protocol.yaml", "description.yaml", "baseline")


def data_in(folder: Path) -> list[Path]:
    """published.csv, and any other data that the paper's code may read."""
    files = files_in(*(path.resolve() for path in sorted(folder.glob("[!.]*")) if path.name not in NOT_DATA))
    return [file for file in files if file.suffix.lower() in DATA_SUFFIXES]


def load_module(file: Path, root: Path) -> ModuleType:
    """A Python file of a checkout. They import each other as `papers.<key>.<name>`."""
    if str(root) not in sys.path:
        sys.path.append(str(root))
    if not file.is_file():
        raise InputError(f"{file.parent}: has no {file.name}")
    module = ModuleType(f"{file.parent.name}_{file.stem}")
    module.__file__, sys.modules[module.__name__] = str(file.resolve()), module  # where pydantic looks for it
    exec(compile(file.read_bytes(), module.__file__, "exec"), vars(module))  # bytecode on disk could be stale
    return module


def fault_in(folder: Path, error: Exception) -> InputError:
    """The error in one line, after the last line of the folder's code that led to it."""
    if isinstance(error, AllocationError):
        return error
    if type(error).__module__.startswith("numba.") and (notes := getattr(error, "__notes__", [])):
        return InputError(notes[-1])  # from engine/faults.py
    places = [(frame.filename, frame.lineno) for frame in traceback.extract_tb(error.__traceback__)]
    places += [(error.filename or "", error.lineno)] if isinstance(error, SyntaxError) else []
    own = [f"{Path(name).name}, line {n}: " for name, n in places if Path(name).is_relative_to(folder.resolve())]
    words = f"{''.join(own[-1:])}{type(error).__name__}: {getattr(error, 'msg', error)}"
    if isinstance(error, ImportError):
        words += f". The files of papers/{folder.name} import each other as papers.{folder.name}.<name>"
    return InputError(words)
