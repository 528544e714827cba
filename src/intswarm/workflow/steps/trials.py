"""Run one algorithm of one paper under one reading."""

from intswarm.workflow.project import Project


def run(project: Project, key: str, reading: str, algorithm: str) -> None:
    paper = project.experiment(key)
    paper.batch(reading, algorithm).run_into(paper.trials_file(reading, algorithm))
