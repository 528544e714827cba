"""The code that a job runs."""

from pathlib import Path

from intswarm.compat import FORMER_MODULES
from intswarm.sources import PACKAGE, files_in, found_by_name, module_file, source_files


def package_files() -> list[Path]:
    """Without the workflow that a wheel carries."""
    return files_in(*(path for path in sorted(PACKAGE.glob("[!.]*")) if path.name not in ("_project", "__pycache__")))


def step_file(step: str) -> Path:
    return module_file(f"intswarm.workflow.steps.{step}")


def files_run_by(step: str, *files: Path) -> tuple[Path, ...]:
    """A step with these files of a paper, and all that they import."""
    own = source_files(*(file.resolve() for file in files))
    roots = [step_file(step), module_file("intswarm.workflow.__main__"), *own, *found_by_name(own)]
    code = b"".join(file.read_bytes() for file in own if file.suffix == ".py" and "papers" in file.parts)
    roots += [module_file(f"intswarm.{home}") for former, home in FORMER_MODULES.items() if former.encode() in code]
    return source_files(*roots)
