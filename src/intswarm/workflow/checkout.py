"""The sources of a run as a whole, and the outputs that are known to be current under exactly these."""

from collections.abc import Mapping
from functools import cache
from importlib.metadata import version
from pathlib import Path

from intswarm.experiment.batch import numerical_versions
from intswarm.sources import files_in
from intswarm.workflow.code import package_files
from intswarm.workflow.project import Project
from intswarm.workflow.records import checksum, checksums, digest, name_of
from intswarm.workflow.studies import studies_of


@cache
def settings_of(project: Project) -> str:
    """What any job can depend on that is no file."""
    libraries = ("docutils", "jinja2", "markdown-it-py", "matplotlib", "pandas", "pygments", "typst")
    versions = {name: version(name) for name in libraries}
    return digest(project.config.without_outdir(), project.is_in_place, versions, numerical_versions())


@cache
def sources_of(project: Project) -> list[Path]:
    root = project.root.resolve()
    files = [*package_files(), *files_in(root / "Snakefile", root / "workflow"), *map(Path.resolve, project.prose)]
    for paper in [*project.papers.values(), project.comparison]:
        files += [file for file in files_in(paper.folder.resolve()) if file.suffix in (".py", ".smk")]
        files += files_in(*(file.resolve() for file in paper.sources))
    return files


@cache
def checked_list(project: Project) -> Path:
    """It exists once these sources have passed their checks, and has a line for each output that they give."""
    name = digest(settings_of(project), checksums(project, sources_of(project)))
    return project.layout.results / "checked" / name


def note_current(project: Project, outputs: Mapping[str, str]) -> None:
    (file := checked_list(project)).parent.mkdir(parents=True, exist_ok=True)
    with file.open("a", encoding="utf-8") as opened:
        opened.writelines(f"{found} {name}\n" for name, found in outputs.items())


def current_among(project: Project, *paths: Path) -> list[Path]:
    """Of these files and those under these folders. What an earlier run left under other sources is not among them."""
    listed = set(file.read_text("utf-8").splitlines()) if (file := checked_list(project)).exists() else set()
    studied = {file for study in studies_of(project) if study.is_current() for file in study.files}
    return [f for f in files_in(*paths) if f in studied or f"{checksum(f)} {name_of(project, f)}" in listed]
