"""What the abstract, section IV and the conclusions say of the results."""

from intswarm.analysis.claims import Better, Claims, Reliable, Similar, untestable
from intswarm.analysis.grounds import Contest, Grounds, Measure, cost, failure

SWARMS = ("PSO-In", "PSO-Co", "PSO-Bo")
LARGE = ("F1_d20", "F1_d25", "F1_d30")


def against(grounds: Grounds, measure: Measure, rivals: dict[str, str], on: tuple[str, ...] = ()) -> list[Contest]:
    return [
        contest._replace(label=f"{contest.label} {swarm}")
        for swarm, rival in rivals.items()
        for contest in grounds.contests(measure, swarm, rival, on=on)
    ]


def reliable(grounds: Grounds, problems: tuple[str, ...]) -> Reliable:
    cells = [(problem, swarm) for problem in problems for swarm in SWARMS]
    return Reliable({" ".join(cell): grounds.evidence.reference(*cell)["success"] for cell in cells})


CLAIMS: Claims = {
    "The swarms solve these problems reliably, without stagnating.": lambda g: reliable(g, tuple(g.problems)),
    "The swarms stay reliable in 20 to 30 dimensions.": lambda g: reliable(g, LARGE),
    "In most cases the swarms need fewer evaluations than branch and bound.": lambda g: Better(
        against(g, cost, dict.fromkeys(SWARMS, "BB")), "mostly"
    ),
    "In 25 and 30 dimensions the swarms succeed more often than branch and bound.": lambda g: Better(
        against(g, failure, dict.fromkeys(SWARMS, "BB"), LARGE[1:])
    ),
    "PSO-Bo is the fastest swarm.": lambda g: Better(g.contests(cost, "PSO-Bo", "PSO-In", "PSO-Co"), "mostly"),
    "In high dimensions PSO-In and PSO-Co succeed more often than PSO-Bo.": lambda g: Better(
        against(g, failure, dict.fromkeys(SWARMS[:2], "PSO-Bo"), LARGE), "never_worse"
    ),
    "PSO-Co is faster than PSO-In on most problems.": lambda g: Better(g.contests(cost, "PSO-Co", "PSO-In"), "mostly"),
    "Gradual truncation gives almost the same results as plain rounding.": lambda g: Similar(
        against(g, cost, {swarm: f"{swarm} gradual" for swarm in SWARMS})
    ),
    "A swarm could give branch and bound good starting points.": untestable("The paper describes no such experiment."),
}
