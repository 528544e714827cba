"""Join one file of every paper."""

import pandas as pd

from intswarm.report.frames import read_csv, write_csv
from intswarm.workflow.project import Project


def run(project: Project, name: str) -> None:
    tables = project.layout.tables
    write_csv(tables / f"{name}.csv", pd.concat(read_csv(tables / key / f"{name}.csv") for key in project.papers))
