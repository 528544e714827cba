"""Make one paper's tables, or its figures."""

from dataclasses import replace

from intswarm.analysis.results import Results
from intswarm.errors import InputError
from intswarm.files import write_text
from intswarm.report import escaping
from intswarm.report.frames import read_verdicts
from intswarm.report.replication import Replication
from intswarm.report.side_by_side import SHOWN_AS
from intswarm.report.style import save_figure, styled
from intswarm.workflow.load import load_experiment, load_readings
from intswarm.workflow.project import Project


def run(project: Project, key: str, kind: str) -> None:
    paper, layout = project.papers[key], project.layout
    whole = load_readings(paper, traces=True)
    readings = {name: reading.traced for name, reading in whole.items()}
    experiments = {name: (whole["reconstructed"], load_experiment(paper, name)) for name in paper.protocol.experiments}
    verdicts = read_verdicts(layout.tables / key / "verdicts.csv")
    is_published = paper.protocol.transcribed.index.isin(paper.protocol.published.index)
    verdicts = verdicts[list(is_published) * len(readings)]  # without the blanks, so that every value parses
    results = Results(paper.protocol, paper.protocol.published, verdicts, readings, experiments)
    makers, listed = getattr(paper.module("exhibits"), kind.upper()), getattr(paper.protocol, kind)
    if unmatched := makers.keys() ^ listed.keys():
        name = min(unmatched)
        raise InputError(f"{paper.folder}: {name} must be under `{kind}` in protocol.yaml and in exhibits.py alike")
    for name, exhibit in listed.items():
        caption = layout.caption_text(exhibit)
        write_text(layout.caption(key, name), escaping.caption(caption))
        if kind == "tables":
            table = makers[name](results)
            if exhibit.across:
                table = replace(table, shown=Replication(paper.protocol, layout.tables / key).in_its_shape(exhibit))
            table.write(layout.tables / key / name, caption, quick=layout.quick, names=SHOWN_AS | paper.protocol.names)
        else:
            with styled():
                save_figure(makers[name](results), layout.figures / key / name, quick=layout.quick)
