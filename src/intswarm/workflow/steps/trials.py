"""Run one algorithm of one paper under one reading."""

from intswarm.experiment.store import write_trials
from intswarm.workflow.lean import start_lean
from intswarm.workflow.project import Project


def run(project: Project, key: str, reading: str, algorithm: str) -> None:
    paper = project.paper_or_comparison(key)
    batch = paper.batch(reading, algorithm)
    start_lean()
    write_trials(paper.trials_file(reading, algorithm), batch.header(), batch.rows())
