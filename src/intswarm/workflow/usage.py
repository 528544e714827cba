"""The time and memory that each job took."""

import json
import sys
import time
from collections.abc import Sequence
from typing import Any

from intswarm.files import write_text
from intswarm.workflow.layout import slug
from intswarm.workflow.project import Project


def _peak_megabytes() -> float | None:
    if sys.platform == "win32":
        return None
    import resource

    peak = max(resource.getrusage(who).ru_maxrss for who in (resource.RUSAGE_SELF, resource.RUSAGE_CHILDREN))
    return round(peak / (2**20 if sys.platform == "darwin" else 2**10), 1)


def record_usage(project: Project, step: str, arguments: Sequence[str], seconds: float) -> None:
    usage = {
        "step": step,
        "arguments": list(arguments),
        "seconds": round(seconds, 2),
        "cpu_seconds": round(time.process_time(), 2),
        "peak_megabytes": _peak_megabytes(),
        "config": project.config.without_outdir(),
    }
    write_text(project.layout.results / "usage" / f"{slug('-'.join([step, *arguments]))}.json", json.dumps(usage))


def read_usage(project: Project) -> list[dict[str, Any]]:
    """Return the time and memory of the last run of each job, if it was under this configuration."""
    jobs = [json.loads(path.read_text("utf-8")) for path in sorted(project.layout.results.glob("usage/*.json"))]
    return [job for job in jobs if job.pop("config", None) == project.config.without_outdir()]
