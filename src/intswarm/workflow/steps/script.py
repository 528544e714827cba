"""Call `run(paper)` of a Python file in a paper's folder, for a rule that only this paper has."""

from intswarm.workflow.project import Project


def run(project: Project, key: str, name: str) -> None:
    project.papers[key].module(name).run(project.papers[key])
