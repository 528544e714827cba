"""Runs one job: `python -m intswarm.workflow ROOT CONFIG STEP [ARGUMENT ...]`. The rules call it; people need not."""

import gc
import importlib
import os
import sys
import time
from pathlib import Path

# Snakemake gives a job one core. This must precede the import of NumPy.
os.environ.update(dict.fromkeys(["OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS"], "1"))
os.environ.setdefault("ARROW_DEFAULT_MEMORY_POOL", "system")  # Arrow's own pool keeps what a finished file used


def main(root: str, config: str, step: str, *arguments: str) -> None:
    started = time.perf_counter()
    from intswarm.terminal import refusing
    from intswarm.workflow.config import Config
    from intswarm.workflow.disk import disk_fault
    from intswarm.workflow.project import Project
    from intswarm.workflow.usage import record_usage

    project = Project(Path(root), Config.model_validate_json(config))
    try:
        with refusing():
            importlib.import_module(f"intswarm.workflow.steps.{step}").run(project, *arguments)
        record_usage(project, step, arguments, time.perf_counter() - started)
    except Exception as error:
        if words := disk_fault(error):
            sys.exit(f"intswarm: {words}")
        raise


if __name__ == "__main__":
    # Imports make many objects and little garbage. Collecting less often, and not at exit, saves every job some time.
    gc.set_threshold(20_000)
    main(*sys.argv[1:])
    gc.freeze()
