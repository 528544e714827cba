"""The code and data in a paper's folder."""

import importlib.util
import sys
import traceback
from pathlib import Path
from types import ModuleType

from intswarm.errors import InputError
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
    spec = importlib.util.spec_from_file_location(f"{file.parent.name}_{file.stem}", file.resolve())
    if spec is None or spec.loader is None or not file.is_file():
        raise InputError(f"{file.parent}: has no {file.name}")
    module = sys.modules[spec.name] = importlib.util.module_from_spec(spec)  # where dataclasses look for it
    spec.loader.exec_module(module)
    return module


def fault_in(file: Path, error: Exception) -> InputError:
    """The error in one line, at the last line of the file's folder that led to it."""
    places = [(frame.filename, frame.lineno) for frame in traceback.extract_tb(error.__traceback__)]
    places += [(error.filename or "", error.lineno)] if isinstance(error, SyntaxError) else []
    own = [f"{Path(name).name}, line {line}" for name, line in places if Path(name).is_relative_to(file.parent)]
    return InputError(f"{own[-1] if own else file.name}: {type(error).__name__}: {getattr(error, 'msg', error)}")
