"""What the abstract, section IV and the conclusions say of the results."""

from itertools import product

from intswarm.analysis.claims import Better, Claims, Reliable, Similar, untestable
from intswarm.analysis.grounds import cost, failure

SWARMS = ("PSO-In", "PSO-Co", "PSO-Bo")
LARGE = ("F1_d20", "F1_d25", "F1_d30")


CLAIMS: Claims = {
    "The swarms solve these problems reliably, without stagnating.": lambda g: Reliable(g.successes(*SWARMS)),
    "The swarms stay reliable in 20 to 30 dimensions.": lambda g: Reliable(g.successes(*SWARMS, on=LARGE)),
    "In most cases the swarms need fewer evaluations than branch and bound.": lambda g: Better(
        g.pairings(cost, product(SWARMS, ["BB"])), "mostly"
    ),
    "In 25 and 30 dimensions the swarms succeed more often than branch and bound.": lambda g: Better(
        g.pairings(failure, product(SWARMS, ["BB"]), LARGE[1:])
    ),
    "PSO-Bo is the fastest swarm.": lambda g: Better(g.contests(cost, "PSO-Bo", "PSO-In", "PSO-Co"), "mostly"),
    "In high dimensions PSO-In and PSO-Co succeed more often than PSO-Bo.": lambda g: Better(
        g.pairings(failure, product(SWARMS[:2], ["PSO-Bo"]), LARGE), "never_worse"
    ),
    "PSO-Co is faster than PSO-In on most problems.": lambda g: Better(g.contests(cost, "PSO-Co", "PSO-In"), "mostly"),
    "Gradual truncation gives almost the same results as plain rounding.": lambda g: Similar(
        g.pairings(cost, [(swarm, f"{swarm} gradual") for swarm in SWARMS])
    ),
    "A swarm could give branch and bound good starting points.": untestable("The paper describes no such experiment."),
}
