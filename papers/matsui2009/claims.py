"""What sections IV and V say of the results, judged on the paper's tables and tested on the stand-ins.

Read with its tables, the paper's "efficiency" is the mean of 40 runs, and its "accuracy" is their best.
"""

from collections.abc import Sequence
from functools import partial
from itertools import product

import numpy as np

from intswarm.analysis.claims import Better, Check, Claim, Claims, Finding, outcome_of
from intswarm.analysis.measures import Contest, Subject
from intswarm.analysis.reading import Reading
from papers.matsui2009.orderings import (
    DIVERSE,
    FULL,
    GA,
    LOOP,
    N20_FAMILY,
    N30,
    PLAIN,
    QUADRATIC,
    STAND_INS,
    gaps,
    meant_value,
)

TAIL = 0.1  # of two methods' runs together. One best or worst run allows no test, so this share stands for it.


def contest(reading: Reading, problem: str, statistic: str, first: str, second: str, tail: float = TAIL) -> Contest:
    """By the mean, the best or the worst final value. The paper's instance says nothing of the lead on ours."""
    a, b = (gaps(reading, problem, name) for name in (first, second))
    ours, theirs = (meant_value(reading, problem, name, statistic) for name in (first, second))
    published = None if ours is None or theirs is None else (-ours, -theirs)  # the paper maximises
    label, both = f"{STAND_INS[problem].capitalize()} ({statistic})", np.append(a, b)
    found = Contest(label, a, b, "mean", published, subject=Subject(problem, first, second), measure="mean gap in %")
    if statistic == "mean":
        return found
    if statistic == "best":  # ties stay out: two methods that often reach the optimum have the same best
        limit, measure = np.quantile(both, tail, method="higher"), "% of runs among the best"
    else:
        limit, measure = np.quantile(both, 1 - tail, method="higher"), "% of runs not among the worst"
    label += ", where no run stands out" if limit == both.min() else ""
    return found._replace(label=label, first=a >= limit, second=b >= limit, by="rank", measure=measure)


def better(statistics: Sequence[str], first: str, second: str, on: Sequence[str] = (QUADRATIC,)) -> Check:
    def contests(reading: Reading, tail: float) -> list[Contest]:
        return [contest(reading, *case, first, second, tail) for case in product(on, statistics)]

    return lambda reading: Better.at(partial(contests, reading), "a tail of {:.0%}", TAIL, TAIL / 2, TAIL * 2)


def always_optimal(reading: Reading) -> Finding:
    def rate(problem: str, algorithm: str) -> str:
        successes = reading.reference(problem, algorithm)["success"]
        return f"{successes.sum()}/{len(successes)}"

    swarm, ga = (", ".join(rate(problem, name) for problem in N20_FAMILY) for name in (FULL, GA))
    table = reading.printed("best", "worst").loc[N20_FAMILY[0]]
    best, worst, rival = table.loc[FULL, "best"], table.loc[FULL, "worst"], table.loc[GA, "best"]
    return Finding(
        "untestable",
        "That is a property of the paper's instance, which is not published. On our instances of that size,"
        f" {FULL} reaches the proven optimum in {swarm} runs, and {GA} in {ga}.",
        "holds" if best == worst > rival else "fails",
        f"{FULL} ends between {worst:g} and {best:g}, and {GA} at {rival:g} at best.",
    )


def faster(first: str, second: str, *problems: str) -> Check:
    def check(reading: Reading) -> Finding:
        pairs = [
            [meant_value(reading, problem, name, "time_sec") or 0 for name in (first, second)] for problem in problems
        ]
        return Finding(
            "untestable",
            "Seconds measure an implementation and a machine. Our times and evaluation counts are in the tables.",
            outcome_of([theirs - ours for ours, theirs in pairs]),
            " ".join(f"{ours:g} s against {theirs:g} s." for ours, theirs in pairs),
        )

    return check


CLAIMS: Claims = {
    Claim(
        "loop_mean",
        "IV-A",
        "The loop improves efficiency: the mean is better (Table I with its headers swapped).",
        main=True,
    ): better(["mean"], LOOP, PLAIN),
    Claim(
        "loop_best", "IV-A", "The loop worsens accuracy: the best value is worse (Table I with its headers swapped)."
    ): better(["best"], PLAIN, LOOP),
    Claim("diversification_mean", "IV-B", "Diversification improves efficiency: the mean is better."): better(
        ["mean"], DIVERSE, LOOP
    ),
    Claim(
        "diversification_best", "IV-B", "Diversification improves accuracy: the best value is better.", main=True
    ): better(["best"], DIVERSE, LOOP),
    Claim("diversification_time", "IV-B", "Diversification takes less time than multiple stretching."): faster(
        DIVERSE, LOOP, QUADRATIC
    ),
    Claim("intensification_mean", "IV-C", "Intensification improves the mean further."): better(
        ["mean"], FULL, DIVERSE
    ),
    Claim("intensification_best", "IV-C", "Intensification improves the best value further.", main=True): better(
        ["best"], FULL, DIVERSE
    ),
    Claim(
        "always_optimal",
        "V",
        "On the problem of 20 variables, rPSODINLIP always finds the optimum and GANLIP does not.",
    ): always_optimal,
    Claim(
        "beats_ga_n30", "V", "On the other problem, rPSODINLIP beats GANLIP in the best, the mean and the worst value."
    ): better(["best", "mean", "worst"], FULL, GA, [N30]),
    Claim("less_time", "V", "On both problems, rPSODINLIP takes less time than GANLIP."): faster(
        FULL, GA, N20_FAMILY[0], N30
    ),
    Claim("superior", "V", "rPSODINLIP is superior to GANLIP (measured by the mean).", main=True): better(
        ["mean"], FULL, GA, [*N20_FAMILY, N30]
    ),
}
