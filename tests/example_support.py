"""The worked example of docs/adding-a-paper.md, taken from the page itself."""

import re

import pandas as pd
from support import ROOT

from intswarm.experiment.batch import Batch
from intswarm.experiment.plan import plan_cells
from intswarm.experiment.protocol import load_protocol

PAGE = (ROOT / "docs/adding-a-paper.md").read_text("utf-8")
PLAIN, COMPILED = "A worked example", "Compiling it for speed"
TRIALS = "results/trials/example2026/printed"


def section(title):
    return re.search(rf"(?ms)^## {title}$(.*?)^## ", PAGE)[1]


def write_example(project, title=PLAIN):
    folder = project / re.search(r"Make the folder `(.*?)`", PAGE)[1]
    folder.mkdir(parents=True, exist_ok=True)
    for name, text in re.findall(r"(?ms)^\*\*`([\w.]+)`\*\*.*?^```\w+\n(.*?)^```", section(title)):
        (folder / name).write_text(text, "utf-8")
    return folder


def trials_of(folder, algorithm="Midpoint", seed=1):
    cells = plan_cells(load_protocol(folder), {}, algorithm, quick=True)
    return pd.DataFrame(Batch(cells, seed).rows())
