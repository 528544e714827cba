"""Check one paper's claims and errata."""

import pandas as pd

from intswarm.analysis.claims import judge_claims
from intswarm.analysis.errata import confirmed_errata
from intswarm.experiment.protocol import READINGS
from intswarm.report.frames import write_csv
from intswarm.workflow.project import Project


def run(project: Project, key: str) -> None:
    paper = project.papers[key]
    readings = {reading: paper.grounds(reading) for reading in READINGS}
    stated = paper.optional("claims", {})
    judged = [judge_claims(stated, grounds).assign(reading=r) for r, grounds in readings.items()]
    claims = pd.concat(judged).sort_index(kind="stable")[["claim", "reading", "outcome", "evidence"]]
    for name, frame in [("claims", claims), ("errata", confirmed_errata(paper.optional("errata", []), readings))]:
        frame.insert(0, "paper", key)
        write_csv(project.layout.tables / key / f"{name}.csv", project.layout.marked(frame, "evidence"))
