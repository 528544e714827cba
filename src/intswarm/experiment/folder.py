"""Which files are the inputs of a paper's own code."""

import re
from pathlib import Path

from intswarm.compat import FORMER_MODULES
from intswarm.sources import PACKAGE, checkout_files, files_in, imports_of, module_file, source_files

_NOT_DATA = ("protocol.yaml", "description.yaml", "baseline")
_RUN_BY_WORKFLOW = ("exhibits", "claims", "errata", "conclusion")
_DEFINES_TRIAL_CODE = re.compile(rb"(?m)^(ALGORITHM|PROBLEMS)\b")
_CODE = (".py", ".smk")
_PROSE = (".md", ".rst", ".pdf", ".docx", ".bib", ".ipynb")
_GENERATED = (".log", ".pyc")
# Code that imports one of these can ask it for any problem or algorithm by name, which no import shows.
_FIND_BY_NAME = {
    "intswarm.problems": ("problems",),
    "intswarm.experiment.trial": ("problems", "algorithms", "comparators", "optimize"),
}


def data_in(folder: Path) -> list[Path]:
    """Return every file under a paper's folder that is not code, prose or generated. published.csv is among them."""
    folder = folder.resolve()
    return [
        file
        for file in files_in(folder)
        if file.relative_to(folder).parts[0] not in _NOT_DATA
        and file.suffix.lower() not in (*_CODE, *_PROSE, *_GENERATED)
    ]


def trial_data_in(folder: Path) -> list[Path]:
    """Return the data files that a trial may read. Published numbers never feed a trial."""
    return [file for file in data_in(folder) if file != folder.resolve() / "published.csv"]


def _is_entry_point(file: Path) -> bool:
    """Say whether the workflow or a protocol runs this file by name."""
    return file.stem in _RUN_BY_WORKFLOW or bool(_DEFINES_TRIAL_CODE.search(file.read_bytes()))


def loose_code_in(folder: Path) -> list[Path]:
    """Return the Python files of a paper's folder that nothing is seen to use.

    A problem or an algorithm may still load them, through `importlib` or `sys.path`, so they count as its inputs.
    """
    folder = folder.resolve()
    code = [file for file in files_in(folder) if file.suffix == ".py"]
    entries = [file for file in code if file.parent == folder and _is_entry_point(file)]
    return sorted(set(code) - set(checkout_files(*entries)))


def reached_by_name(*files: Path) -> list[Path]:
    """Return the package's files that a paper's code can reach although no import leads to them."""
    imports = [imported for file in checkout_files(*files) for imported in imports_of(file)]
    names = {name for imported in imports for name in (imported.module, ".".join(imported))}
    renamed = [module_file(f"intswarm.{new}") for old, new in FORMER_MODULES.items() if f"intswarm.{old}" in names]
    imported = source_files(*files, *renamed)
    folders = [folder for module, named in _FIND_BY_NAME.items() if module_file(module) in imported for folder in named]
    return [*renamed, *files_in(*(PACKAGE / folder for folder in folders))]
