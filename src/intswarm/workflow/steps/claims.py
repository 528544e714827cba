"""Check one paper's claims and errata."""

from intswarm.analysis.claims import judge_claims_and_cases
from intswarm.analysis.errata import confirmed_errata
from intswarm.report.frames import by_reading, read_verdicts, write_csv
from intswarm.workflow.load import load_readings
from intswarm.workflow.project import Project

COLUMNS = ["claim", "reading", "outcome", "evidence", "section", "on_table", "table_evidence"]
COLUMNS += ["id", "main", "hangs_on_threshold"]


def run(project: Project, key: str) -> None:
    paper, layout = project.papers[key], project.layout
    readings, verdicts = load_readings(paper, traces=True), read_verdicts(layout.tables / key / "verdicts.csv")
    stated, claims, cases = paper.optional("claims", {}), {}, {}
    for name, reading in readings.items():
        claims[name], cases[name] = judge_claims_and_cases(stated, reading, verdicts[verdicts["reading"] == name])
    tables = {
        "claims": layout.marked(by_reading(claims).sort_index(kind="stable")[COLUMNS], "evidence"),
        "cases": layout.marked(by_reading(cases), "case"),
        "errata": layout.marked(confirmed_errata(paper.optional("errata", []), readings), "evidence"),
    }
    for name, frame in tables.items():
        frame.insert(0, "paper", key)
        write_csv(layout.tables / key / f"{name}.csv", frame)
