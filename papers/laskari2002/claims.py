"""The claims that the abstract and sections IV and V make about the results."""

from collections.abc import Sequence
from itertools import product

from intswarm.analysis.claims import Better, Check, Claim, Claims, Ruling, Similar, Where, reliable, untestable
from intswarm.analysis.measures import MEDIAN_COST, cost
from intswarm.analysis.reading import Reading

SWARMS = ("PSO-In", "PSO-Co", "PSO-Bo")
LARGE = ("F1_d20", "F1_d25", "F1_d30")


def beat_bb(statistic: str, on: Sequence[str] = (), where: Where = "everywhere") -> Check:
    def check(reading: Reading) -> Better | Ruling:
        if reading.choices == reading.protocol.choices("printed"):
            return Ruling("untestable", "The text does not say how its baseline works, so this reading's is our own.")
        return Better(reading.pairings(statistic, product(SWARMS, ["BB"]), on), where)

    return check


CLAIMS: Claims = {
    Claim(
        "cheaper_than_bb",
        "V",
        "In most cases the swarms need fewer evaluations on average than its branch and bound.",
        main=True,
    ): beat_bb("mean", where="mostly"),
    Claim(
        "surer_than_bb",
        "V",
        "In 25 and 30 dimensions the swarms succeed more often than its branch and bound.",
        main=True,
    ): beat_bb("successes", LARGE[1:]),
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
