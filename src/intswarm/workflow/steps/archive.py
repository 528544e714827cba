"""Pack the code, the raw trials and the outputs for deposit."""

import tarfile
from collections.abc import Iterator
from pathlib import Path

from intswarm.errors import InputError
from intswarm.files import atomic
from intswarm.sources import PACKAGE
from intswarm.workflow.project import Project
from intswarm.workflow.provenance import write_provenance

CODE = (
    *("Snakefile", "Makefile", "LICENSE", "CITATION.cff", "README.md", "config.yaml", "environment.yml"),
    *(
        "pyproject.toml",
        "requirements.lock",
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
OUTPUTS = (
    *("tables", "figures", "report", "QUICK_RUN.txt"),
    *("results/trials", "results/report.html", "results/provenance.json"),
)


def _files(source: Path, name: str) -> Iterator[tuple[str, Path]]:
    for file in sorted(source.rglob("*")) if source.is_dir() else [source]:
        if file.is_file() and not any(part.startswith((".", "__pycache__")) for part in file.relative_to(source).parts):
            yield Path("intswarm", name, file.relative_to(source)).as_posix(), file


def _anonymous(member: tarfile.TarInfo) -> tarfile.TarInfo:
    member.uid, member.gid, member.uname, member.gname = 0, 0, "", ""
    return member


def run(project: Project) -> None:
    layout = project.layout
    if project.root.resolve().is_relative_to(PACKAGE):
        raise InputError("archive: an installed package lacks the tests, docs and lock file; use a checkout")
    write_provenance(project)
    sources = [(PACKAGE, "src/intswarm"), *((project.root / name, name) for name in CODE)]
    sources += [(layout.out / name, name) for name in OUTPUTS]
    sources += [(layout.paper_readme(key), f"papers/{key}/README.md") for key in project.papers]
    members = {name: file for source in sources for name, file in _files(*source)}
    members = {name: file for name, file in members.items() if "/_project/" not in name}
    with atomic(layout.archive) as scratch, tarfile.open(scratch, "w:gz", compresslevel=1) as archive:
        for name, file in members.items():
            archive.add(file, name, filter=_anonymous)
