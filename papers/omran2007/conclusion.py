"""Our verdict on the paper. Each sentence is printed only if its check passes."""

from intswarm.report.conclusion import Sentence
from intswarm.report.replication import Replication


def conclude(paper: Replication) -> list[Sentence]:
    score, cells, cases = paper.summary, paper.cells(), paper.table("cases")
    trivial, on_the_tail = cells["is_trivial"].sum(), (cells["on_the_tail"] & ~cells["is_trivial"]).sum()
    aside = f"; {on_the_tail} of the {score.cells} could pass only with a run further out than any of ours"
    against_de = cases.query("id == 'lowest_mean' and rival == 'DE'").set_index("reading")["outcome"]
    behind = [
        set(paper.claim(name).cases_that_are("false")["rival"])
        for name in ("significant", "good_solutions", "converges_fastest")
    ]
    return [
        Sentence(
            f"It replicates, though the test is weak: {paper.headline}, and the proposed swarm does have the best mean"
            " on the hardest problem.",
            score.cells_reproduced > 0.85 * score.cells and trivial > score.cells and paper.hold("lowest_mean"),
        ),
        Sentence(
            f"In its {trivial} other results every published run ends at the optimum, so they are not counted"
            f"{aside if on_the_tail else ''}.",
            trivial > 1,
        ),
        Sentence(
            "We infer from its table that particles stop at the wall and that halves are rounded up. BBExp's lead over"
            " differential evolution hangs on that rounding: with halves to even, which was our first guess and causes"
            " the miss by the letter, differential evolution wins.",
            {*paper.departures("silent")} == {"rounding", "walls"}
            and list(paper.missed_cells("printed")["algorithm"]) == ["DE"]
            and against_de.to_dict() == {"printed": "false", "reconstructed": "true"},
        ),
        Sentence(
            "All four algorithms are equally accurate on the small problems, but with 30 runs BBExp's lead over the"
            " standard swarm is seldom significant. Which of the two is the faster hangs on our threshold: the standard"
            " swarm gets sooner to a value of 5, and not to the optimum.",
            paper.hold("equally_accurate") and behind == [{"PSO"}, {"PSO"}, set()],
        ),
    ]


CONCLUSION = conclude
