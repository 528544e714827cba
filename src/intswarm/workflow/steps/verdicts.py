"""Judge every published number of one paper, and summarise its samples for `verify`."""

import pandas as pd

from intswarm.analysis.drift import summarise_samples
from intswarm.analysis.verdicts import judge_paper
from intswarm.experiment.protocol import READINGS
from intswarm.report.frames import write_csv
from intswarm.workflow.project import Project


def run(project: Project, key: str) -> None:
    paper, layout, verdicts, samples = project.papers[key], project.layout, [], []
    for reading in READINGS:
        evidence = paper.evidence(reading)
        verdicts.append(judge_paper(evidence, paper.published, reading))
        samples.append(summarise_samples(evidence, reading))
    write_csv(layout.tables / key / "verdicts.csv", layout.marked(pd.concat(verdicts), "note"))
    write_csv(layout.tables / key / "samples.csv", pd.concat(samples))
