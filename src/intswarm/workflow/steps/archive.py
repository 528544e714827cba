"""Pack the code, the raw trials and the outputs for deposit."""

import tarfile
from pathlib import Path

from intswarm.errors import InputError
from intswarm.files import atomic
from intswarm.sources import PACKAGE, files_in
from intswarm.workflow.checkout import current_among, own_code_of
from intswarm.workflow.code import package_files
from intswarm.workflow.project import Project
from intswarm.workflow.provenance import write_provenance
from intswarm.workflow.studies import from_earlier_code

CODE = (
    *("Snakefile", "Makefile", "LICENSE", "CITATION.cff", "README.md", "config.yaml", "environment.yml"),
    *(
        "pyproject.toml",
        "references.bib",
        "requirements.lock",
        "requirements-jupyter.lock",
        ".github",
        "article",
        "benchmarks",
        "docs",
        "notebooks",
        "papers",
        "profiles",
        "studies",
        "tests",
        "workflow",
    ),
)
OUTPUTS = ("tables", "figures", "report", "results/trials", "results/captions", "results/report.html")
# With these, a run in the unpacked archive knows what is current.
RECORDS = (
    *("QUICK_RUN.txt", "results/provenance.json"),
    *("results/records", "results/compiled", "tables/studies/page.record.json"),
)


def code_files(project: Project) -> dict[str, Path]:
    """Return the code to pack, by its names in the archive. That includes any helper that a paper imports."""
    members = {f"src/intswarm/{file.relative_to(PACKAGE).as_posix()}": file for file in package_files()}
    root = project.root.resolve()
    files = [*files_in(*(root / name for name in CODE)), *own_code_of(project)]
    return members | {file.relative_to(root).as_posix(): file for file in files if file.is_relative_to(root)}


def _anonymous(member: tarfile.TarInfo) -> tarfile.TarInfo:
    member.uid, member.gid, member.uname, member.gname = 0, 0, "", ""
    return member


def run(project: Project) -> None:
    layout = project.layout
    if project.root.resolve().is_relative_to(PACKAGE):
        raise InputError("archive: an installed package lacks the tests, docs and lock file; use a checkout")
    if not current_among(project, layout.results / "report.html"):
        raise InputError("archive: the outputs are not known to be current. Run it again, and without --no-hooks")
    if earlier := from_earlier_code(project):
        raise InputError(
            f"archive: an earlier version of the code made these studies: {', '.join(earlier)}. Run the target"
            " `studies` first"
        )
    write_provenance(project)
    outputs = current_among(
        project, *(layout.out / name for name in OUTPUTS), *map(layout.paper_readme, project.papers)
    )
    outputs += files_in(*(layout.out / name for name in RECORDS))
    members = code_files(project) | {file.relative_to(layout.out).as_posix(): file for file in outputs}
    with atomic(layout.archive) as scratch, tarfile.open(scratch, "w:gz", compresslevel=1) as archive:
        for name, file in members.items():
            archive.add(file, f"intswarm/{name}", filter=_anonymous)
