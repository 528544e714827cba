"""Check one paper's claims and errata."""

import pandas as pd

from intswarm.analysis.claims import ALTERNATIVE_COLUMNS, JudgedClaims, judge_paper_claims
from intswarm.analysis.errata import confirmed_errata
from intswarm.report.frames import by_reading, read_verdicts, write_csv
from intswarm.workflow.load import load_experiment, load_readings
from intswarm.workflow.project import Paper, Project

COLUMNS = ["claim", "reading", "outcome", "evidence", "section", "on_table", "table_evidence"]
COLUMNS += ["id", "main", "hangs_on_threshold"]
COLUMNS += ["is_inconclusive", "substitutions", "nearby_outcome", "on_substitute_instances", "where"]


def _under_experiment(paper: Paper, name: str) -> pd.DataFrame:
    """Return the outcome of each claim under an explaining experiment, as rows of the table of alternatives."""
    experiment = paper.protocol.experiments[name]
    found = judge_paper_claims(paper.optional("claims", {}), load_experiment(paper, name, traces=True), vary=False)
    choice = paper.protocol.options[experiment.option].phrase(experiment.value)
    return found.claims.assign(alternative=name, choice=choice)[ALTERNATIVE_COLUMNS]


def run(project: Project, key: str) -> None:
    paper, layout = project.papers[key], project.layout
    experiments = [_under_experiment(paper, name) for name in paper.protocol.experiments]
    readings, verdicts = load_readings(paper, traces=True), read_verdicts(layout.tables / key / "verdicts.csv")
    judged: dict[str, JudgedClaims] = {}
    for name, reading in readings.items():
        judged[name] = judge_paper_claims(paper.optional("claims", {}), reading, verdicts[verdicts["reading"] == name])
    claims = by_reading({name: found.claims for name, found in judged.items()})
    tables = {
        "claims": layout.marked(claims.sort_index(kind="stable")[COLUMNS], "evidence"),
        "cases": layout.marked(by_reading({name: found.cases for name, found in judged.items()}), "case"),
        "alternatives": layout.marked(pd.concat([judged["reconstructed"].alternatives, *experiments]), "evidence"),
        "errata": layout.marked(confirmed_errata(paper.optional("errata", []), readings), "evidence"),
    }
    for name, frame in tables.items():
        frame.insert(0, "paper", key)
        write_csv(layout.tables / key / f"{name}.csv", frame)
