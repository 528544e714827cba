"""Judge one paper's values and claims under each variant."""

from intswarm.analysis.claims import judge_claims
from intswarm.analysis.grounds import Grounds
from intswarm.analysis.sensitivity import Outcome, compare_outcomes
from intswarm.analysis.verdicts import judge_paper
from intswarm.report.frames import write_csv
from intswarm.workflow.project import Project
from intswarm.workflow.variants import variants_of


def run(project: Project, key: str) -> None:
    paper, outcomes = project.papers[key], []
    claims = paper.optional("claims", {})
    for variant in variants_of(paper).values():
        grounds = Grounds(variant.evidence(), variant.evidence(lists=True, first=paper.protocol.runs), paper.published)
        judged = judge_paper(grounds.evidence, paper.published, "reconstructed"), judge_claims(claims, grounds)
        outcomes.append(Outcome(variant.option, str(variant.value).lower(), variant.batch.seed, *judged))
    table = compare_outcomes(outcomes)
    table.insert(0, "paper", key)
    write_csv(project.layout.results / "sensitivity" / f"{key}.csv", table)
