"""Errors in the print."""

import numpy as np

from intswarm.analysis.errata import Erratum, Readings, Shown
from intswarm.problems import find_problem


def dimension(_: Readings) -> Shown:
    problem = find_problem("minimax.f4")
    moved = np.array(problem.minimiser) + np.eye(problem.dimension)
    used = sum(problem.at(x)[0] > problem.optimum + 1e-3 for x in moved)
    return Shown(used != 5, f"The printed function depends on {used} variables.")


def wrong_power(_: Readings) -> Shown:
    here, standard = (find_problem(f"minimax.{name}").optimum for name in ("f4", "f9"))
    return Shown(
        here != standard, f"With x3 to the fourth its minimum is {here:.2f}; with x2, as in problem 9, {standard:.2f}."
    )


def accuracy(readings: Readings) -> Shown:
    grounds, problems = readings["printed"], [f"minimax{k}" for k in (3, 4, 8, 9, 10)]
    trials = grounds.evidence.trials
    ours, theirs = (
        trials.loc[trials["problem"].isin(problems), "success"].mean(),
        grounds.printed("successes").loc[problems],
    )
    share = theirs["successes"].mean() / grounds.evidence.protocol.runs
    evidence = (
        f"On minimax problems 3, 4, 8, 9 and 10, {ours:.0%} of our runs get within 1e-4 in 1000 sweeps; Table 1 has"
        f" {share:.0%}."
    )
    return Shown(ours < share / 2, evidence)


def second_place(readings: Readings) -> Shown:
    means = readings["printed"].printed("mean")["mean"]
    seconds = {k: means[f"minimax{k}"].sort_values().index[1] for k in (3, 4, 6, 8)}
    evidence = ", ".join(f"{name} on problem {k}" for k, name in seconds.items())
    return Shown(set(seconds.values()) != {"UPSO1"}, f"The second lowest mean in Table 1 is that of {evidence}.")


def success_rates(readings: Readings) -> Shown:
    successes = readings["printed"].printed("successes")["successes"]
    lead = {k: np.sign(successes[f"integer{k}", "PSOl"] - successes[f"integer{k}", "PSOg"]) for k in range(1, 8)}
    better, equal, worse = (", ".join(str(k) for k in lead if lead[k] == sign) for sign in (1, 0, -1))
    return Shown(
        min(lead[k] for k in range(1, 7)) < 1,
        f"In Table 3 it is better on {better}, equal on {equal}, and worse on {worse}.",
    )


def _signs(readings: Readings) -> dict[tuple[str, str, str], str]:
    rows = readings["printed"].published.query("table == '4'").itertuples()
    return {(row.problem, row.algorithm, row.statistic.removeprefix("differs_from_")): row.value for row in rows}


def last_problem(readings: Readings) -> Shown:
    rivals = [
        b for (problem, a, b), sign in _signs(readings).items() if (problem, a, sign) == ("integer7", "UPSOm", "+")
    ]
    return Shown(bool(rivals), f"Table 4 has + against {', '.join(rivals)}.")


def asymmetry(readings: Readings) -> Shown:
    signs = _signs(readings)
    pairs = [
        f"{a} and {b} on {problem}" for (problem, a, b), sign in signs.items() if a < b and sign != signs[problem, b, a]
    ]
    return Shown(bool(pairs), f"The two entries differ for {'; '.join(pairs)}.")


ERRATA = [
    Erratum("Minimax problem 4", "It is called 5-dimensional.", dimension),
    Erratum(
        "Eq. 17",
        "The first constraint differs in one index from the same problem in eq. 22.",
        wrong_power,
        "possibly our copy",
    ),
    Erratum("Section 3", "The stated accuracy of 1e-4 does not give Table 1.", accuracy),
    Erratum("Section 3", "UPSO1 is said to follow UPSO2 on minimax problems 3, 4, 6 and 8.", second_place),
    Erratum(
        "Section 3", "PSOl is said to succeed more often than PSOg on all integer problems but the last.", success_rates
    ),
    Erratum("Section 3", "UPSOm is said not to differ significantly on integer problem 7.", last_problem),
    Erratum("Table 4", "A symmetric test has an asymmetric matrix.", asymmetry, "possibly our copy"),
]
