"""The orderings of mean values that the paper claims, and the one comparison that it leaves out."""

from typing import NamedTuple

from intswarm.analysis.evidence import Evidence
from intswarm.analysis.statistics import Array

PLAIN, LOOP, FULL, GA = "rPSONLIP", "rPSONLIP with loop", "rPSODINLIP", "GANLIP"
DIVERSE = "rPSONLIP with loop and diversification"
QUADRATIC = "quadratic_n50_m5"
STAND_INS = {QUADRATIC: "quadratic, n = 50", "n20_m3": "reliability, n = 20", "n3_m3": "reliability, n = 30"}


class Ordering(NamedTuple):
    source: str
    problem: str
    better: str
    worse: str


ORDERINGS = [
    Ordering("Table I", QUADRATIC, PLAIN, LOOP),
    Ordering("Table II", QUADRATIC, DIVERSE, LOOP),
    Ordering("Table III", QUADRATIC, FULL, DIVERSE),
    Ordering("Table IV", "n20_m3", FULL, GA),
    Ordering("Table V", "n3_m3", FULL, GA),
    Ordering("not in the paper", QUADRATIC, FULL, GA),
]


def gaps(evidence: Evidence, problem: str, algorithm: str) -> Array:
    """How far each trial falls short of the proven maximum, in percent. Rounding makes equal products tie."""
    values = evidence.reference(problem, algorithm)["value"].to_numpy()
    return (100 * (1 - values / evidence.fact(problem, "optimum"))).round(9) + 0.0
