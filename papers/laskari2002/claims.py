"""What the abstract and sections IV and V say of the results."""

from itertools import product

from intswarm.analysis.claims import Better, Claim, Claims, Similar, reliable, untestable
from intswarm.analysis.measures import MEDIAN_COST, cost

SWARMS = ("PSO-In", "PSO-Co", "PSO-Bo")
LARGE = ("F1_d20", "F1_d25", "F1_d30")

CLAIMS: Claims = {
    Claim(
        "cheaper_than_bb",
        "V",
        "In most cases the swarms need fewer evaluations on average than branch and bound.",
        main=True,
    ): lambda r: Better(r.pairings("mean", product(SWARMS, ["BB"])), "mostly"),
    Claim(
        "surer_than_bb", "V", "In 25 and 30 dimensions the swarms succeed more often than branch and bound.", main=True
    ): lambda r: Better(r.pairings("successes", product(SWARMS, ["BB"]), LARGE[1:])),
    Claim(
        "reliable", "V", "The swarms have high success rates, in high dimensions too (measured as over 90%).", main=True
    ): reliable("successes", SWARMS),
    Claim("bo_fastest", "V", "PSO-Bo is the fastest swarm."): lambda r: Better(
        r.contests("mean", "PSO-Bo", "PSO-In", "PSO-Co"), "mostly"
    ),
    Claim("bo_least_sure", "V", "In high dimensions PSO-In and PSO-Co succeed more often than PSO-Bo."): lambda r: (
        Better(r.pairings("successes", product(SWARMS[:2], ["PSO-Bo"]), LARGE))
    ),
    Claim("co_beats_in", "V", "On most problems PSO-Co is significantly faster than PSO-In."): lambda r: Better(
        r.contests("mean", "PSO-Co", "PSO-In"), "mostly"
    ),
    Claim("gradual", "IV", "Gradual truncation gives almost the same results as plain rounding."): lambda r: Similar(
        r.pairings(cost, [(swarm, f"{swarm} gradual") for swarm in SWARMS], name=MEDIAN_COST)
    ),
    Claim("starting_points", "V", "A swarm could give branch and bound good starting points."): untestable(
        "The paper offers this as a suggestion, with no experiment."
    ),
}
