"""What the abstract, section 3 and the conclusions say of the results."""

from collections.abc import Callable
from itertools import product

from intswarm.analysis.claims import Better, Claims, Reliable, Similar, untestable
from intswarm.analysis.grounds import Grounds, cost, failure

ALGORITHMS = ("PSOg", "PSOl", "UPSO1", "UPSO2", "UPSOm")


def minimax(*numbers: int) -> list[str]:
    return [f"minimax{k}" for k in numbers]


def integer(*numbers: int) -> list[str]:
    return [f"integer{k}" for k in numbers]


def fastest(algorithm: str, problems: list[str], *excepted: str) -> Callable[[Grounds], Better]:
    rivals = [name for name in ALGORITHMS if name not in (algorithm, *excepted)]
    return lambda grounds: Better(grounds.contests(cost, algorithm, *rivals, on=problems))


CLAIMS: Claims = {
    "In most cases the unified swarms beat the standard ones.": lambda g: Better(
        g.pairings(cost, product(ALGORITHMS[2:], ALGORITHMS[:2])), "mostly"
    ),
    "Every algorithm solves minimax problems 1 to 9 practically always.": lambda g: Reliable(
        g.successes(*ALGORITHMS, on=minimax(*range(1, 10))), 0.95
    ),
    "UPSOm is fastest on minimax problems 1, 2 and 5.": fastest("UPSOm", minimax(1, 2, 5)),
    "UPSO2 is fastest on minimax problems 3, 4, 6 and 8.": fastest("UPSO2", minimax(3, 4, 6, 8)),
    "UPSO1 comes second on those four.": fastest("UPSO1", minimax(3, 4, 6, 8), "UPSO2"),
    "PSOg is fastest on minimax problem 7.": fastest("PSOg", minimax(7)),
    "On minimax problem 9, PSOg is faster than all but UPSO2.": fastest("PSOg", minimax(9), "UPSO2"),
    "On minimax problem 9, PSOg and UPSO2 do not differ.": lambda g: Similar(
        g.contests(cost, "PSOg", "UPSO2", on=minimax(9))
    ),
    "UPSOm is the most efficient on the hardest minimax problem, 10.": fastest("UPSOm", minimax(10)),
    "On minimax problem 10, PSOl succeeds more often than PSOg.": lambda g: Better(
        g.contests(failure, "PSOl", "PSOg", on=minimax(10))
    ),
    "On minimax problems 1 to 9, PSOg is faster than PSOl.": lambda g: Better(
        g.contests(cost, "PSOg", "PSOl", on=minimax(*range(1, 10)))
    ),
    "UPSOm and UPSO2 are the best on the minimax problems overall.": lambda g: Better(
        g.pairings(cost, product(ALGORITHMS[3:], ALGORITHMS[:3]), minimax(*range(1, 11))), "mostly"
    ),
    "PSOl succeeds more often than PSOg on integer problems 1 to 6.": lambda g: Better(
        g.contests(failure, "PSOl", "PSOg", on=integer(*range(1, 7)))
    ),
    "UPSO1 is best on integer problems 2 and 3.": fastest("UPSO1", integer(2, 3)),
    "UPSO2 is best on integer problems 1 and 5.": fastest("UPSO2", integer(1, 5)),
    "UPSOm is best on integer problems 4 and 6.": fastest("UPSOm", integer(4, 6)),
    "On integer problem 7, UPSOm does not differ from the others.": lambda g: Similar(
        g.contests(cost, "UPSOm", *ALGORITHMS[:4], on=integer(7))
    ),
    "Where PSOl does well, so do the unified swarms that explore more.": untestable(
        "The paper does not say what counts as doing well."
    ),
}
