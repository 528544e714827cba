"""Our verdict on the paper. Each sentence is printed only if its check passes."""

from intswarm.report.conclusion import Sentence
from intswarm.report.replication import Replication


def conclude(paper: Replication) -> list[Sentence]:
    score, cells, by_letter = paper.summary, paper.cells(), paper.missed_cells("printed")
    trivial, on_the_tail = cells["is_trivial"].sum(), (cells["on_the_tail"] & ~cells["is_trivial"]).sum()
    aside = f"; {on_the_tail} of the {score.cells} could pass only with a run further out than any of ours" * bool(
        on_the_tail
    )
    behind = [set(paper.claim(name).cases_that_are("false")["rival"]) for name in ("significant", "good_solutions")]
    return [
        Sentence(
            f"It replicates, though the test is weak: {paper.headline}, and the proposed swarm does have the best mean"
            " on the hardest problem.",
            score.cells_reproduced > 0.85 * score.cells and trivial > score.cells and paper.hold("lowest_mean"),
        ),
        Sentence(
            f"In its {trivial} other results every run ends at the optimum, so they are not counted{aside}.",
            trivial > 1,
        ),
        Sentence(
            "The miss by the letter of the text comes from our own first guess at how halves are rounded.",
            list(by_letter["algorithm"]) == ["DE"] and {*paper.departures("silent")} == {"rounding"},
        ),
        Sentence(
            "All four algorithms are equally accurate on the small problems, and BBExp does beat plain barebones and"
            " differential evolution; but with 30 runs its lead over the standard swarm is seldom significant, and that"
            " swarm gets sooner to what we take for a good solution.",
            paper.hold("equally_accurate", "lowest_mean") and behind == [{"PSO"}, {"PSO"}],
        ),
    ]


CONCLUSION = conclude
