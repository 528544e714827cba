"""What a run prints when it ends."""

import pandas as pd

from intswarm.analysis.score import scoreboard
from intswarm.report.frames import read_verdicts
from intswarm.workflow.layout import QUICK_NOTICE
from intswarm.workflow.project import Project


def closing_words(project: Project) -> str:
    layout = project.layout
    files = [file for key in project.papers if (file := layout.tables / key / "verdicts.csv").exists()]
    if not files:
        return ""
    board = scoreboard(pd.concat(map(read_verdicts, files))).rename(columns=lambda name: name.replace("_", " "))
    places = {"Report": layout.results / "report.html", "Tables": layout.tables, "Figures": layout.figures}
    lines = ["", board.to_string(index=False), "", "The uninformative values are among the consistent ones."]
    lines += [f"{name + ':':9}{path}" for name, path in places.items() if path.exists()]
    return "\n".join([*lines, QUICK_NOTICE] if layout.quick else lines)
