"""Our verdict on the paper. Each sentence is printed only if its check passes."""

import pandas as pd

from intswarm.report.conclusion import Brief, Sentence
from intswarm.report.replication import Replication

BRIEF = Brief(
    "Replicates after our changes. PSO with rounding beats our reconstruction of the paper's branch and bound, but"
    " loses to a textbook branch and bound.",
    "Replaced the printed constriction equation by the usual one; inferred the inertia schedule and the details of"
    " branch and bound. Also when following the text: random numbers drawn per coordinate",
)


def replicates(paper: Replication) -> bool:
    score = paper.summary
    return score.cells_reproduced > 0.85 * score.cells > score.cells_reproduced_printed


def textbook_wins(paper: Replication) -> pd.Series:
    """Return, by problem, whether the textbook branch and bound needs fewer mean evaluations than every swarm.

    The swarms are the reconstructed ones, and all means are over all runs, failed ones included.
    """
    cases = paper.table("cases").query("id == 'cheaper_than_bb'").astype({"of_algorithm": float, "of_rival": float})
    least = cases.groupby(["reading", "problem"])[["of_algorithm", "of_rival"]].min()
    return least.loc["printed", "of_rival"] < least.loc["reconstructed", "of_algorithm"]


def conclude(paper: Replication) -> list[Sentence]:
    return [
        Sentence(
            f"The paper replicates after reconstruction: {paper.headline}. In most cases, the swarms need fewer"
            " function evaluations than our reconstruction of the paper's branch and bound. A textbook branch and"
            " bound, however, needs fewer evaluations than the swarms.",
            replicates(paper) and paper.hold("cheaper_than_bb") and textbook_wins(paper).mean() > 0.5,
        ),
        Sentence(
            "The reconstruction applies the constriction factor to the velocity, against the paper's eq. 3. We inferred"
            " that change, the inertia schedule and the details of the branch and bound from the published tables. We"
            " also draw the random factors for each coordinate, where the text has one pair for each particle.",
            {*paper.departures("stated")} == {"constrict"}
            and {*paper.departures("silent")} == {"inertia_span", "tree", "solver", "budget_check"},
        ),
        Sentence(
            "As the paper concludes, PSO-Co is faster than PSO-In on most problems, and both are more reliable than"
            " PSO-Bo in high dimensions. PSO-Bo is the fastest swarm in most comparisons if its failed runs are left"
            " out of the means.",
            paper.hold("co_beats_in", "bo_least_sure")
            and paper.claim("bo_fastest").outcome_with("successful") == "holds",
        ),
    ]


CONCLUSION = conclude
