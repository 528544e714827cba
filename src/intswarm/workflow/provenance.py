"""What a run was made with, and what it made."""

import hashlib
import json
import os
import platform
from datetime import UTC, datetime
from importlib.metadata import distributions

from intswarm.files import write_text
from intswarm.workflow.baseline import git
from intswarm.workflow.project import Project
from intswarm.workflow.usage import read_usage


def write_provenance(project: Project) -> None:
    layout = project.layout
    folders = (layout.tables, layout.figures, layout.report, layout.results / "trials")
    outputs = sorted(file for folder in folders for file in folder.rglob("[!.]*") if file.is_file())
    changes = git(project.root, "status", "--porcelain", "--", "src", "workflow", "papers/*/*.py", "papers/*/*.yaml")
    record = {
        "finished": datetime.now(UTC).isoformat(timespec="seconds"),
        "commit": git(project.root, "rev-parse", "HEAD"),
        "uncommitted_code": None if changes is None else bool(changes),
        **project.config.model_dump(exclude={"outdir"}),
        "platform": {"system": platform.platform(), "cores": os.cpu_count(), "python": platform.python_version()},
        "packages": dict(sorted((found.name.lower(), found.version) for found in distributions() if found.name)),
        "jobs": read_usage(layout),
        "sha256": {f.relative_to(layout.out).as_posix(): hashlib.sha256(f.read_bytes()).hexdigest() for f in outputs},
    }
    write_text(layout.results / "provenance.json", json.dumps(record, indent=1) + "\n")
