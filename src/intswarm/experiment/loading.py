"""Running the Python files of a paper's folder, so that one process can serve several checkouts and see every edit."""

import importlib
import sys
import traceback
from collections.abc import Iterable
from dataclasses import dataclass, field
from pathlib import Path
from types import ModuleType
from typing import NamedTuple

from intswarm.errors import AllocationError, InputError
from intswarm.experiment.folder import loose_code_in, trial_data_in
from intswarm.experiment.global_random import global_states, seeded_globals
from intswarm.experiment.untracked import is_library, warning_of_untracked
from intswarm.sources import PROTOCOL_FOLDERS, checkout_files, drop_doubtful_bytecode, files_in, state_of


class _Loaded(NamedTuple):
    module: ModuleType
    listing: list[Path]  # its folder's files when it was loaded
    inputs: list[Path]


@dataclass
class _Imported:
    """What this process has loaded from the checkout that it used last."""

    root: Path | None = None
    states: dict[Path, tuple[int, ...]] = field(default_factory=dict)  # of every file that the modules depend on
    modules: dict[Path, _Loaded] = field(default_factory=dict)

    def _module_names(self, files: Iterable[Path]) -> set[str]:
        """Return the names under which Python would import these files from the root."""
        inside = [file.relative_to(self.root) for file in files if self.root and self.root in file.parents]
        stems = [file.with_suffix("") for file in inside if file.suffix == ".py"]
        return {".".join(stem.parts).removesuffix(".__init__") for stem in stems}

    def forget(self) -> None:
        """Make Python import the checkout's modules again."""
        # By path too, since `sys.path` or a symlink can give a file another name.
        stems = {file.stem for file in self.states}
        alike = {name: module for name, module in sys.modules.items() if name.rpartition(".")[2] in stems}
        by_path = {name for name in alike if Path(getattr(alike[name], "__file__", "") or "").resolve() in self.states}
        packages = {name.partition(".")[0] for name in self._module_names(self.states) | by_path} - {"intswarm"}
        for name, module in list(sys.modules.items()):
            if name.partition(".")[0] in packages and not is_library(getattr(module, "__file__", None)):
                del sys.modules[name]
        self.modules.clear()

    def switch_to(self, root: Path, files: Iterable[Path]) -> None:
        """Prepare to import these files from this root, dropping any module that is stale or from another root."""
        if root != self.root:
            self.forget()
            self._put_on_path(root)
            self.root, self.states = root, {}
        changed = {file: state for file in files if (state := state_of(file)) != self.states.get(file)}
        was_edited = any(file in self.states for file in changed)
        self.states |= changed
        if was_edited or self._module_names(changed) & sys.modules.keys():
            self.forget()

    def _put_on_path(self, root: Path) -> None:
        """Put a checkout first, since the working directory may be another checkout with the same modules."""
        if str(self.root) in sys.path:
            sys.path.remove(str(self.root))
        is_checkout = any((root / name).is_dir() for name in PROTOCOL_FOLDERS)
        sys.path.insert(0 if is_checkout else len(sys.path), str(root))


_IMPORTED = _Imported()


def _execute(file: Path) -> ModuleType:
    module = ModuleType(f"{file.parent.name}_{file.stem}")
    module.__file__, sys.modules[module.__name__] = str(file), module  # where pydantic looks for it
    exec(compile(file.read_bytes(), module.__file__, "exec"), vars(module))  # bytecode on disk could be stale
    return module


def load_module(file: Path, root: Path) -> ModuleType:
    """Run a Python file of the checkout at `root`, and return it as a module."""
    if not file.is_file():
        raise InputError(f"{file.parent}: has no {file.name}")
    file = file.resolve()
    _IMPORTED.switch_to(root, checkout_files(file))
    return _execute(file)


def _execute_from_seed(file: Path, seed: int) -> tuple[ModuleType, dict[str, bytes]]:
    """Run a file with the global random generators seeded. Also return the final state of each one that it used."""
    with seeded_globals(seed):
        before = global_states()
        module = _execute(file)
        return module, {name: state for name, state in global_states().items() if state != before[name]}


def _execute_repeatably(file: Path) -> ModuleType:
    """Run a file, and refuse it if it draws unseeded random numbers, which would give each job another problem."""
    module, first = _execute_from_seed(file, 0)
    if not first:
        return module
    _IMPORTED.forget()
    module, second = _execute_from_seed(file, 1)
    if second.items() - first.items():  # a file that sets the seed itself ends in the same state both times
        raise InputError(
            f"{file.name} draws unseeded random numbers when it is loaded, so they would differ from job to job. Draw"
            " them from a generator with a fixed seed, such as np.random.default_rng(1)"
        )
    return module


def load_trial_code(file: Path) -> ModuleType:
    """Return the module of a paper's own problem or algorithm. It is loaded again after any of its inputs changes."""
    folder, root, listing = file.parent, file.parent.parent.parent, files_in(file.parent)
    if loaded := _IMPORTED.modules.get(file):
        _IMPORTED.switch_to(root, loaded.inputs)  # which forgets the module if one of them was edited
        if file in _IMPORTED.modules and listing == loaded.listing:
            return loaded.module
        _IMPORTED.forget()
    inputs = [*checkout_files(file, *loose_code_in(folder)), *trial_data_in(folder)]
    _IMPORTED.switch_to(root, inputs)
    drop_doubtful_bytecode(inputs)
    importlib.invalidate_caches()
    try:
        with warning_of_untracked(inputs):
            module = _execute_repeatably(file)
    except Exception as error:
        raise fault_in(folder, error) from error
    _IMPORTED.modules[file] = _Loaded(module, listing, inputs)
    return module


def last_line_in(folder: Path, error: BaseException) -> str:
    """Return "name.py, line 7: " for the last line of the folder's code that led to an error, or else nothing."""
    places = [(frame.filename, frame.lineno) for frame in traceback.extract_tb(error.__traceback__)]
    if isinstance(error, SyntaxError):
        places.append((error.filename or "", error.lineno))
    own = [f"{Path(name).name}, line {n}: " for name, n in places if Path(name).is_relative_to(folder.resolve())]
    return own[-1] if own else ""


def fault_in(folder: Path, error: Exception) -> InputError:
    """Return an error in a paper's own code as one line that says where it arose."""
    place = last_line_in(folder, error)
    if isinstance(error, AllocationError) or (isinstance(error, InputError) and not place):
        return error
    if type(error).__module__.startswith("numba.") and (notes := getattr(error, "__notes__", [])):
        return InputError(notes[-1])  # from engine/faults.py
    words = f"{place}{type(error).__name__}: {getattr(error, 'msg', error)}"
    if isinstance(error, ImportError):
        words += f". The files of papers/{folder.name} import each other as papers.{folder.name}.<name>"
    return InputError(words)
