"""Execute the notebook on this run's trials."""

import os

import nbformat
from nbclient import NotebookClient

from intswarm.files import write_text
from intswarm.workflow.project import Project


def run(project: Project, name: str) -> None:
    os.environ.update(INTSWARM_ROOT=str(project.root.resolve()), INTSWARM_OUTDIR=str(project.layout.out.resolve()))
    notebook = nbformat.read(project.root / "notebooks" / f"{name}.ipynb", as_version=4)
    NotebookClient(notebook, kernel_name="python3").execute()
    write_text(project.layout.results / f"{name}.ipynb", nbformat.writes(notebook))
