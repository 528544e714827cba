"""Write the tables and figures of the comparison on equal terms."""

from intswarm.analysis.runtimes import measure_cells
from intswarm.report.frames import write_csv
from intswarm.report.style import save_figure, styled
from intswarm.workflow.load import load_readings
from intswarm.workflow.project import Project


def run(project: Project) -> None:
    layout, study = project.layout, project.comparison
    tables, figures = layout.tables / "studies", layout.figures / "studies"
    reading, exhibits = load_readings(study)["printed"], study.module("exhibits")
    measures = measure_cells(reading.trials, {name: reading.fact(name, "optimum") for name in study.protocol.problems})
    write_csv(tables / "comparison.csv", measures.assign(run="quick") if layout.quick else measures)
    for name, exhibit in study.protocol.tables.items():
        exhibits.TABLES[name](measures).write(tables / name, layout.caption_text(exhibit), quick=layout.quick)
    with styled():
        for name in study.protocol.figures:
            save_figure(exhibits.FIGURES[name](reading, measures), figures / name, quick=layout.quick)
