"""What the abstract and sections IV to VI say of the results, tested on the stand-ins."""

from collections.abc import Callable

import numpy as np

from intswarm.analysis.claims import Better, Claims, Finding, untestable
from intswarm.analysis.grounds import Contest, Grounds, final_value
from papers.matsui2009.orderings import DIVERSE, FULL, GA, LOOP, PLAIN, QUADRATIC, STAND_INS, gaps

TIMED = "Seconds measure an implementation and a machine. Our times and evaluation counts are in the tables."


def better(first: str, second: str, *problems: str) -> Callable[[Grounds], Better]:
    return lambda grounds: Better(grounds.contests(final_value, first, second, on=problems))


def steadier(grounds: Grounds) -> Better:
    samples = (gaps(grounds.evidence, QUADRATIC, name) for name in (FULL, PLAIN))
    return Better([Contest(QUADRATIC, *(np.abs(sample - np.median(sample)) for sample in samples))])


def always_optimal(grounds: Grounds) -> Finding:
    swarm, ga = (grounds.evidence.reference("n20_m3", name)["success"] for name in (FULL, GA))
    evidence = f"{FULL} is optimal in {swarm.sum()} of {len(swarm)} runs, and {GA} in {ga.sum()}."
    return Finding("fails" if not swarm.all() else "mixed" if ga.all() else "holds", evidence)


CLAIMS: Claims = {
    "Without the loop, rPSONLIP is more accurate than with it.": better(PLAIN, LOOP, QUADRATIC),
    "Diversification makes the swarm with the loop more accurate.": better(DIVERSE, LOOP, QUADRATIC),
    "Intensification makes it more accurate still.": better(FULL, DIVERSE, QUADRATIC),
    "rPSODINLIP is more accurate than rPSONLIP.": better(FULL, PLAIN, QUADRATIC),
    "Its results also vary less than those of rPSONLIP (measured from each one's median).": steadier,
    "On 20 variables, rPSODINLIP always finds the optimum and GANLIP does not.": always_optimal,
    "On 20 variables, rPSODINLIP ends higher than GANLIP.": better(FULL, GA, "n20_m3"),
    "On the larger problem, rPSODINLIP ends higher than GANLIP.": better(FULL, GA, "n3_m3"),
    "rPSODINLIP is superior to GANLIP (here on the quadratic too).": better(FULL, GA, *STAND_INS),
    "The loop and diversification each shorten the run, and rPSODINLIP takes less time than GANLIP.": untestable(TIMED),
}
