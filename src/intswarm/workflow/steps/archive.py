"""Pack the code, the raw trials and the outputs for deposit."""

import io
import tarfile
import textwrap
import time
from pathlib import Path

from intswarm.errors import InputError
from intswarm.files import atomic
from intswarm.sources import PACKAGE, files_in
from intswarm.workflow.checkout import current_among, own_code_of
from intswarm.workflow.code import package_files
from intswarm.workflow.project import Project
from intswarm.workflow.provenance import current_outputs, write_provenance
from intswarm.workflow.studies import from_earlier_code
from intswarm.workflow.study_trials import note_current_study_trials, studies_lacking_trials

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
# With these, a run in the unpacked archive knows what is current.
RECORDS = (
    *("QUICK_RUN.txt", "results/provenance.json"),
    *("results/records", "results/compiled", "tables/studies/page.record.json"),
)
MISSING_TRIALS = "MISSING_TRIALS.txt"


def code_files(project: Project) -> dict[str, Path]:
    """Return the code to pack, by its names in the archive. That includes any helper that a paper imports."""
    members = {f"src/intswarm/{file.relative_to(PACKAGE).as_posix()}": file for file in package_files()}
    root = project.root.resolve()
    files = [*files_in(*(root / name for name in CODE)), *own_code_of(project)]
    return members | {file.relative_to(root).as_posix(): file for file in files if file.is_relative_to(root)}


def _anonymous(member: tarfile.TarInfo) -> tarfile.TarInfo:
    member.uid, member.gid, member.uname, member.gname = 0, 0, "", ""
    return member


def _missing_trials_notice(project: Project) -> str:
    """Return the text that names the studies whose trials the archive lacks, or "" if it lacks none."""
    lacking = studies_lacking_trials(project)
    if not lacking:
        return ""
    words = (
        f"The archive lacks some or all of the raw trials of these studies: {', '.join(lacking)}. Those trials were"
        " missing or out of date when the archive was made. The target `studies` makes them, and the target `archive`"
        " then includes them. With the default configuration, run:"
    )
    return f'{textwrap.fill(words, 100)}\n\n    make ARGS="studies archive"\n'


def _add_text(archive: tarfile.TarFile, name: str, text: str) -> None:
    member, content = tarfile.TarInfo(name), text.encode()
    member.size, member.mtime = len(content), int(time.time())
    archive.addfile(member, io.BytesIO(content))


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
    note_current_study_trials(project)
    write_provenance(project)
    notice = _missing_trials_notice(project)
    outputs = [*current_outputs(project), *files_in(*(layout.out / name for name in RECORDS))]
    members = code_files(project) | {file.relative_to(layout.out).as_posix(): file for file in outputs}
    with atomic(layout.archive) as scratch, tarfile.open(scratch, "w:gz", compresslevel=1) as archive:
        for name, file in members.items():
            archive.add(file, f"intswarm/{name}", filter=_anonymous)
        if notice:
            _add_text(archive, f"intswarm/{MISSING_TRIALS}", notice)
    print(notice, end="")
