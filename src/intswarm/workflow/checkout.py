"""The sources of a run as a whole, and the outputs that are known to be current under exactly these."""

from collections.abc import Mapping
from functools import cache
from importlib.metadata import version
from pathlib import Path

from intswarm.experiment.batch import numerical_versions
from intswarm.experiment.folder import data_in
from intswarm.sources import checkout_files, files_in
from intswarm.workflow.code import package_files
from intswarm.workflow.project import Project
from intswarm.workflow.records import checksum, checksums, digest, name_of
from intswarm.workflow.studies import studies_of


@cache
def settings_of(project: Project) -> str:
    """Return a digest of what any job can depend on besides files: the configuration and the libraries."""
    libraries = ("docutils", "jinja2", "markdown-it-py", "matplotlib", "pandas", "pygments", "typst")
    versions = {name: version(name) for name in libraries}
    return digest(project.config.without_outdir(), project.is_in_place, versions, numerical_versions())


@cache
def own_code_of(project: Project) -> list[Path]:
    """Return the Python files of the papers and the comparison, and all that they read outside the package."""
    folders = [paper.folder.resolve() for paper in [*project.papers.values(), project.comparison]]
    files = [*files_in(*folders), *map(Path.resolve, project.prose)]
    return checkout_files(*(file for file in files if file.suffix == ".py"))


@cache
def sources_of(project: Project) -> list[Path]:
    """Return every file that a job may read, apart from the outputs of other jobs."""
    root = project.root.resolve()
    files = [*package_files(), *files_in(root / "Snakefile", root / "workflow"), *map(Path.resolve, project.prose)]
    for paper in [*project.papers.values(), project.comparison]:
        folder = paper.folder.resolve()
        files += [*folder.rglob("*.smk"), *files_in(folder / "protocol.yaml"), *paper.data]
    return [*files, *own_code_of(project)]


def added_data(project: Project) -> list[Path]:
    """Return the data files that have appeared in a paper's folder since the run began."""
    papers = [*project.papers.values(), project.comparison]
    return [file for paper in papers for file in sorted(set(data_in(paper.folder)) - set(paper.data))]


@cache
def checked_list(project: Project) -> Path:
    """Return the file that lists the outputs of exactly these sources. It exists once they have passed their checks."""
    name = digest(settings_of(project), checksums(project, sources_of(project)))
    return project.layout.results / "checked" / name


def note_current(project: Project, outputs: Mapping[str, str]) -> None:
    (file := checked_list(project)).parent.mkdir(parents=True, exist_ok=True)
    with file.open("a", encoding="utf-8") as opened:
        opened.writelines(f"{found} {name}\n" for name, found in outputs.items())


def current_among(project: Project, *paths: Path) -> list[Path]:
    """Return the current outputs among these files and folders, without what other sources or seeds left there."""
    listed = set(file.read_text("utf-8").splitlines()) if (file := checked_list(project)).exists() else set()
    studied = {file for study in studies_of(project) if study.is_kept() for file in study.files}
    return [f for f in files_in(*paths) if f in studied or f"{checksum(f)} {name_of(project, f)}" in listed]
