"""Run the trials of one variant of the sensitivity study."""

from intswarm.experiment.store import write_trials
from intswarm.workflow.lean import start_lean
from intswarm.workflow.project import Project
from intswarm.workflow.variants import variants_of


def run(project: Project, key: str, name: str) -> None:
    variant = variants_of(project.papers[key])[name]
    start_lean()
    write_trials(variant.file, variant.batch.header(), variant.batch.rows())
