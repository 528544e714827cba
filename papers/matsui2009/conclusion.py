"""Our verdict on the paper. Each sentence is printed only if its check passes."""

from intswarm.report.conclusion import Sentence
from intswarm.report.replication import Replication


def conclude(paper: Replication) -> list[Sentence]:
    diversifies, superior = paper.claim("diversification_best").outcome, paper.claim("superior")
    gain = (
        "Diversification improves"
        if diversifies == "holds"
        else "Our trials leave open whether diversification improves"
    )
    return [
        Sentence(
            "Its results cannot be checked, because it does not give its problems; on ours of the same shapes its move"
            " with loop and its local search do help, and its swarm beats the genetic algorithm on some of them.",
            paper.score().cells == 0
            and paper.hold("loop_mean", "intensification_best")
            and superior.outcome in ("holds", "mixed"),
        ),
        Sentence(
            "We had to invent the instances and choose most parameters, so this tests the ideas and not the authors'"
            " runs.",
            sum(option.ours for option in paper.protocol.options.values()) > len(paper.protocol.options) / 2,
        ),
        Sentence(f"{gain} the best value.", diversifies in ("holds", "untestable")),
        Sentence(
            f"Of our {len(superior.cases)} stand-ins for the comparison with the genetic algorithm, the swarm is shown"
            f" to be the better on {len(superior.cases_that_are('true'))} and the worse on none.",
            superior.cases_that_are("false").empty,
        ),
    ]


CONCLUSION = conclude
