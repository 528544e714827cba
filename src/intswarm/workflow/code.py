"""The code that a job runs."""

from functools import cache
from pathlib import Path

from intswarm.experiment.folder import reached_by_name
from intswarm.sources import PACKAGE, files_in, module_file, source_files


def package_files() -> list[Path]:
    """Return the package's files, without the workflow and the papers that a wheel carries."""
    return files_in(*(path for path in sorted(PACKAGE.glob("[!.]*")) if path.name not in ("_project", "__pycache__")))


def step_file(step: str) -> Path:
    return module_file(f"intswarm.workflow.steps.{step}")


@cache
def files_run_by(step: str, *files: Path) -> tuple[Path, ...]:
    """Return the source of a step and these files of a paper, with all that they import."""
    own = [file.resolve() for file in files]
    return source_files(step_file(step), "intswarm.workflow.__main__", *own, *reached_by_name(*own))
