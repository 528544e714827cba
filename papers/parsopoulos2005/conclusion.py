"""Our verdict on the paper. Each sentence is printed only if its check passes."""

from intswarm.report.conclusion import Brief, Sentence
from intswarm.report.replication import Replication

BRIEF = Brief(
    "Largely replicates after our changes. On integer and minimax problems, unified PSO does beat standard PSO in"
    " most comparisons.",
    "Inferred the values at which runs stop; used the same random numbers for the global and local directions;"
    " took one problem from a later paper; averaged only successful runs",
)


def replicates(paper: Replication) -> bool:
    score = paper.summary
    return score.cells_reproduced > 0.7 * score.cells > score.cells_reproduced_printed


def conclude(paper: Replication) -> list[Sentence]:
    missed = paper.missed_cells()
    gathered = (missed["algorithm"].isin(["PSOl", "UPSOm"]) | (missed["problem"] == "minimax9")).sum()
    return [
        Sentence(
            f"The paper largely replicates after reconstruction: {paper.headline}. As the paper concludes, the unified"
            " swarms outperform the standard swarms in most cases.",
            replicates(paper) and paper.hold("unified_win", "unified_solves"),
        ),
        Sentence(
            "The reconstruction uses the same random factors for the global and the local velocity, against the paper's"
            " eq. 9. It takes minimax problem 3 from another source, and averages over the successful runs only. We"
            f" inferred the stopping targets of {len(paper.protocol.inferred_problems)} minimax problems from the"
            " published table, so agreement on those problems is weaker evidence.",
            {*paper.departures()} == {"local_factors", "minimax3", "failures", "goals"},
        ),
        Sentence(
            f"Of the {len(missed)} results that do not reproduce, {gathered} belong to PSOl, to UPSOm or to minimax"
            " problem 9, whose definition we could not identify.",
            2 * gathered > len(missed),
        ),
    ]


CONCLUSION = conclude
