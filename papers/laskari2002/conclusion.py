"""Our verdict on the paper. Each sentence is printed only if its check passes."""

from intswarm.report.conclusion import Sentence
from intswarm.report.replication import Replication


def conclude(paper: Replication) -> list[Sentence]:
    score, missed = paper.summary, paper.missed_cells()
    unreliable = paper.claim("reliable").cases_that_are("false")
    return [
        Sentence(
            f"It replicates once one equation is corrected and its baseline is rebuilt: {paper.headline}, and the"
            " swarms do beat that baseline in most cases.",
            score.cells_reproduced > 0.85 * score.cells > score.cells_reproduced_printed
            and paper.hold("cheaper_than_bb"),
        ),
        Sentence(
            "We had to let the constriction factor damp the velocity, against eq. 3, and to infer two things on which"
            " the text is silent: how fast the inertia falls, and how its branch and bound works.",
            {*paper.departures("stated")} == {"constrict"}
            and {*paper.departures("silent")} == {"inertia_span", "tree", "solver", "budget_check"},
        ),
        Sentence(
            "As the paper says, the swarms succeed more often than branch and bound in high dimensions, and their"
            " success rates are high, except for PSO-Bo where its own table shows the same.",
            paper.hold("surer_than_bb")
            and paper.claim("reliable").outcome == "mixed"
            and set(zip(unreliable["algorithm"], unreliable["on_table"], strict=True)) == {("PSO-Bo", "false")},
        ),
        Sentence(
            f"Of the {len(missed)} results that do not reproduce, {(missed['algorithm'] == 'BB').sum()} are of branch"
            " and bound.",
            len(missed) > 1,
        ),
    ]


CONCLUSION = conclude
