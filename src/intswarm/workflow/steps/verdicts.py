"""Judge every published number of one paper."""

import pandas as pd

from intswarm.analysis.verdicts import judge_paper
from intswarm.experiment.protocol import READINGS
from intswarm.report.frames import write_csv
from intswarm.workflow.project import Project


def run(project: Project, key: str) -> None:
    paper = project.papers[key]
    verdicts = pd.concat(judge_paper(paper.evidence(reading), paper.published, reading) for reading in READINGS)
    write_csv(project.layout.tables / key / "verdicts.csv", project.layout.marked(verdicts, "note"))
