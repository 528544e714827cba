"""Execute a notebook on this run's trials."""

import os
import sys

import nbformat
from nbclient import NotebookClient

from intswarm.files import write_text
from intswarm.workflow.project import Project


def _keep_what_repeats(notebook: nbformat.NotebookNode) -> None:
    """Remove what differs between machines: Python's version, and warnings, which name paths and go to the log."""
    notebook.metadata.pop("language_info", None)
    for cell in notebook.cells:
        cell.metadata.pop("execution", None)
        for warning in [output for output in cell.get("outputs", []) if output.get("name") == "stderr"]:
            sys.stderr.write(warning.text)
            cell.outputs.remove(warning)


def run(project: Project, name: str) -> None:
    os.environ.update(INTSWARM_ROOT=str(project.root.resolve()), INTSWARM_OUTDIR=str(project.layout.out.resolve()))
    source = project.root / "notebooks" / f"{name}.ipynb"
    notebook = nbformat.read(source, as_version=4)
    NotebookClient(notebook, kernel_name="python3", record_timing=False, coalesce_streams=True).execute()
    _keep_what_repeats(notebook)
    text = nbformat.writes(notebook) + "\n"
    # The source is an input of this rule. Written before the output, it gives the next run nothing to redo.
    if project.is_in_place and not project.layout.quick and source.read_text("utf-8") != text:
        write_text(source, text)
    write_text(project.layout.results / source.name, text)
