"""Our verdict on the paper. Each sentence is printed only if its check passes."""

from intswarm.analysis.claims import NO_LEAD
from intswarm.report.conclusion import Sentence
from intswarm.report.replication import Replication


def conclude(paper: Replication) -> list[Sentence]:
    score, impossible = paper.summary, paper.numbers().query("finding == 'impossible'")
    surest, fastest, npi = map(paper.claim, ("surest", "fastest", "npi"))
    true = [len(claim.cases_that_are("true")) for claim in (surest, fastest, npi)]
    behind = [(claim.cases_that_are("false")["ground"] != NO_LEAD).sum() for claim in (surest, fastest)]
    study, aside = paper.study("claims"), ""
    if study is not None and len(
        study.query("id == 'fastest' and option == 'integer_walls' and fits and outcome == 'holds'")
    ):
        aside = (
            " It is the faster in most cases if one baseline treats its bounds otherwise, which fits the table as well."
        )
    return [
        Sentence(
            f"Its table of results does not replicate: {paper.headline}, and its costs are no closer to our runs of the"
            " right algorithm than to those of the wrong one. In our runs the proposed swarm is the most reliable,"
            " though it leads less often than published, and is not clearly the fastest.",
            score.cells_reproduced < 0.5 * score.cells
            and score.wrong_algorithm_factor < 1.05 * score.typical_factor
            and surest.outcome == fastest.outcome == "mixed"
            and behind[0] == 0
            and 0 < true[0] < (surest.cases["on_table"] == "true").sum(),
        ),
        Sentence(
            "We had to guess the swarm size, repair three problems in our copy and solve the equalities of a fourth,"
            ' read "Std" as a variance, change the rule for a success, and read the stopping targets off the table.',
            {*paper.departures()} == {"stop", "success", "std", "p4"} and paper.protocol.options["size"].ours,
        ),
        Sentence(
            f"From the same start as its baselines, EMPSO succeeds more often in {true[0]} of {len(surest.cases)}"
            f" comparisons and clearly less often in none, needs fewer evaluations in {true[1]} and more in"
            f" {behind[1]}, and usually has the best performance index under {true[2]} of the {len(npi.cases)}"
            f" weightings that we can test.{aside}",
            behind[0] == 0 and npi.outcome in ("holds", "mixed"),
        ),
        Sentence(
            "Some published values cannot come from feasible points; they all belong to the baselines, and the paper"
            " warns of some.",
            len(impossible) > 0 and "EMPSO" not in set(impossible["algorithm"]),
        ),
    ]


CONCLUSION = conclude
