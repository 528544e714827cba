"""Write the tables, figures and page of both studies."""

import pandas as pd

from intswarm.analysis.runtimes import measure_cells
from intswarm.analysis.sensitivity import UNCHANGED
from intswarm.files import write_text
from intswarm.report.frames import read_sensitivity, write_csv
from intswarm.report.pages import render
from intswarm.report.sensitivity_plot import sensitivity_figure
from intswarm.report.style import save_figure, styled
from intswarm.workflow.project import Project


def run(project: Project) -> None:
    layout, study = project.layout, project.comparison
    tables, figures = layout.tables / "studies", layout.figures / "studies"
    by_paper = {key: read_sensitivity(layout.results / "sensitivity" / f"{key}.csv") for key in project.papers}
    evidence, exhibits = study.evidence("printed"), study.module("exhibits")
    measures = measure_cells(
        evidence.trials, {name: evidence.fact(name, "optimum") for name in study.protocol.problems}
    )
    for name, frame in [("sensitivity", pd.concat(by_paper.values())), ("comparison", measures)]:
        write_csv(tables / f"{name}.csv", frame.assign(run="quick") if layout.quick else frame)

    made = {name: exhibits.TABLES[name](measures) for name in study.protocol.tables}
    for name, exhibit in study.protocol.tables.items():
        made[name].write(tables / name, layout.caption_text(exhibit), quick=layout.quick)
    with styled():
        for name in study.protocol.figures:
            save_figure(exhibits.FIGURES[name](evidence, measures), figures / name, quick=layout.quick)
        for key, rows in by_paper.items():
            figure = sensitivity_figure(rows, project.papers[key].protocol.citation.short)
            save_figure(figure, figures / f"sensitivity_{key}", quick=layout.quick)

    papers = [(project.papers[key].protocol, rows[rows["option"] != UNCHANGED]) for key, rows in by_paper.items()]
    page = render("studies", notice=layout.notice, papers=papers, comparison=study.protocol, tables=made)
    write_text(layout.report / "studies.md", page)
