"""What a run was made with, and what it made."""

import json
import os
import platform
from datetime import UTC, datetime
from importlib.metadata import distributions
from pathlib import Path

from intswarm.files import write_text
from intswarm.workflow.baseline import git
from intswarm.workflow.checkout import current_among, own_code_of
from intswarm.workflow.project import Project
from intswarm.workflow.records import checksums
from intswarm.workflow.studies import from_earlier_code
from intswarm.workflow.usage import read_usage

# As git's pathspecs: all that can change a result, and nothing that a run writes.
_SOURCES = (
    *("src", "workflow", "papers", "studies", "profiles", "Snakefile", "config.yaml"),
    *("pyproject.toml", "requirements.lock", ":!papers/*/README.md", ":!papers/*/baseline/*"),
)


def current_outputs(project: Project) -> list[Path]:
    """Return the outputs that the provenance has checksums of, and that the archive packs."""
    layout = project.layout
    results = [layout.results / name for name in ("trials", "captions", "report.html")]
    readmes = map(layout.paper_readme, project.papers)
    return current_among(project, layout.tables, layout.figures, layout.report, *results, *readmes)


def write_provenance(project: Project) -> None:
    own = [str(file) for file in own_code_of(project) if file.is_relative_to(project.root.resolve())]
    changes = git(project.root, "status", "--porcelain", "--untracked-files=all", "--", *_SOURCES, *own)
    record = {
        "finished": datetime.now(UTC).isoformat(timespec="seconds"),
        "commit": git(project.root, "rev-parse", "HEAD"),
        "uncommitted_code": None if changes is None else bool(changes),
        **project.config.without_outdir(),
        "platform": {"system": platform.platform(), "cores": os.cpu_count(), "python": platform.python_version()},
        "packages": dict(sorted((found.name.lower(), found.version) for found in distributions() if found.name)),
        "jobs": read_usage(project),
        "sha256": checksums(project, sorted(current_outputs(project))),
        "studies_from_earlier_code": from_earlier_code(project),
    }
    write_text(project.layout.provenance, json.dumps(record, indent=1) + "\n")
