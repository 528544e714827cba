"""What the abstract, sections 3.3 and 3.4 and the conclusions say of the results."""

from dataclasses import replace

import numpy as np
import pandas as pd
from scipy.stats import rankdata

from intswarm.analysis.claims import Better, Claims, Finding, Outcome, Reliable, untestable
from intswarm.analysis.curves import curves
from intswarm.analysis.grounds import Contest, Grounds, cost, failure, final_value
from intswarm.analysis.npi import TERMS, crossing, npi, published_measures, replicated_measures, subindices
from intswarm.analysis.statistics import Array

EMPSO, DS, INT = "EMPSO", "DS-Deb-PSO", "INT-Deb-PSO"
EARLY = 5  # generations


def problems(*numbers: int) -> list[str]:
    return [f"P{k}" for k in numbers]


def but(grounds: Grounds, excepted: str) -> list[str]:
    return [problem for problem in grounds.problems if problem != excepted]


def full_cost(trials: pd.DataFrame) -> Array:
    return np.where(trials["success"], trials["evaluations"], np.inf)


def deviation(trials: pd.DataFrame) -> Array:
    return np.abs(trials["value"] - trials["value"].median()).round(10)


def early_value(trials: pd.DataFrame) -> Array:
    return curves(trials, "trace_value", EARLY)[:, -1].round(10)


def lower_curves(grounds: Grounds, first: str, rivals: tuple[str, ...], on: list[str]) -> Better:
    """A run is measured by its mean rank, among the runs of both algorithms, over the first 100 generations."""
    contests = []
    for problem in on:
        for rival in rivals:
            pair = [curves(grounds.traced.reference(problem, name), "trace_value", 100) for name in (first, rival)]
            ranks = rankdata(np.vstack(pair).round(10), axis=0).mean(axis=1)
            contests.append(Contest(f"{problem} against {rival}", ranks[: len(pair[0])], ranks[len(pair[0]) :]))
    return Better(contests)


def stays_feasible(grounds: Grounds) -> Finding:
    lost = grounds.evidence.trials.groupby("algorithm")["violation"].agg(lambda violation: (violation > 0).sum())
    evidence = (
        f"Runs that never find a feasible point: {', '.join(f'{lost[name]} of {name}' for name in (EMPSO, DS, INT))}."
    )
    return Finding("fails" if lost[EMPSO] else "holds" if lost.any() else "mixed", evidence)


def npi_lead(grounds: Grounds) -> Finding:
    """The reference sample, cut into experiments of the paper's size.

    Time is left out: it measures an implementation.
    """
    evidence, leads = grounds.evidence, []
    for _, trials in evidence.trials.groupby(evidence.trials["trial"] // evidence.protocol.runs):
        terms = subindices(replicated_measures(replace(evidence, trials=trials))).assign(time=1.0)
        for stressed in (term for term in TERMS if term != "time"):
            index = npi(terms, stressed, np.array([0.5])).iloc[0]
            leads.append(index[EMPSO] - index.drop(EMPSO).max())
    ahead = np.mean(np.array(leads) > 0)
    counts = f"EMPSO leads in {ahead * len(leads):.0f} of {len(leads)} cases (4 weightings of each separate experiment)"
    outcome: Outcome = "holds" if ahead > 0.75 else "mixed" if ahead >= 0.25 else "fails"
    return Finding(outcome, f"{counts}, by {np.mean(leads):+.3f} on average.")


def published_crossing(grounds: Grounds) -> Finding:
    optima = {problem: grounds.evidence.fact(problem, "optimum") for problem in grounds.problems}
    measures = published_measures(grounds.published, optima)
    one, zero = (crossing(subindices(measures, convention), "time", EMPSO, INT) for convention in (1.0, 0.0))
    evidence = f"From Table 2 the curves cross at {one:.3f} if 0/0 is 1, and at {zero:.3f} if it is 0."
    return Finding(
        "holds" if abs(one - 0.4) < 0.05 else "fails",
        f"{evidence} The table of NPI terms has ours, which rest on measured times.",
    )


CLAIMS: Claims = {
    "EMPSO has the highest success rate.": lambda g: Better(g.contests(failure, EMPSO, DS, INT), "never_worse"),
    "EMPSO practically always succeeds, except on P5.": lambda g: Reliable(g.successes(EMPSO, on=but(g, "P5")), 0.95),
    "DS-Deb-PSO practically always succeeds on P1, P2 and P8 to P14.": lambda g: Reliable(
        g.successes(DS, on=problems(1, 2, *range(8, 15))), 0.95
    ),
    "On P9, with its uneven values, EMPSO succeeds more often than INT-Deb-PSO.": lambda g: Better(
        g.contests(failure, EMPSO, INT, on=["P9"])
    ),
    "On P5, EMPSO succeeds more often than DS-Deb-PSO.": lambda g: Better(g.contests(failure, EMPSO, DS, on=["P5"])),
    "EMPSO needs the fewest evaluations on P1 to P4, P10, P11, P13 and P14.": lambda g: Better(
        g.contests(cost, EMPSO, DS, INT, on=problems(1, 2, 3, 4, 10, 11, 13, 14))
    ),
    "INT-Deb-PSO needs the fewest on P6 to P9 and P12.": lambda g: Better(
        g.contests(cost, INT, EMPSO, DS, on=problems(6, 7, 8, 9, 12))
    ),
    "DS-Deb-PSO needs the fewest on P5.": lambda g: Better(g.contests(cost, DS, EMPSO, INT, on=["P5"])),
    "EMPSO converges faster than the other two (as the paper counts evaluations).": lambda g: Better(
        g.contests(cost, EMPSO, DS, INT), "mostly"
    ),
    "EMPSO converges faster than the other two (with the redraws for a feasible start counted).": lambda g: Better(
        g.contests(full_cost, EMPSO, DS, INT), "mostly"
    ),
    "EMPSO's results vary least (measured from each one's median).": lambda g: Better(
        g.contests(deviation, EMPSO, DS, INT), "never_worse"
    ),
    "Except on P8, DS-Deb-PSO's results vary less than INT-Deb-PSO's.": lambda g: Better(
        g.contests(deviation, DS, INT, on=but(g, "P8")), "never_worse"
    ),
    "EMPSO's curve lies lowest on every problem but P13.": lambda g: lower_curves(g, EMPSO, (DS, INT), but(g, "P13")),
    "DS-Deb-PSO's curve lies below that of INT-Deb-PSO.": lambda g: lower_curves(g, DS, (INT,), g.problems),
    f"On P7, P11 and P13, DS-Deb-PSO is ahead of EMPSO at first (after {EARLY} generations).": lambda g: Better(
        g.contests(early_value, DS, EMPSO, on=problems(7, 11, 13), traced=True)
    ),
    "IDeb escapes local optima better than Deb's rule, and so ends lower.": lambda g: Better(
        g.contests(final_value, EMPSO, DS), "never_worse"
    ),
    "EMPSO's results stay feasible, while those of the others may not.": stays_feasible,
    "EMPSO has the highest NPI unless time weighs most.": npi_lead,
    "INT-Deb-PSO overtakes EMPSO in NPI once the weight on time passes about 0.4.": published_crossing,
    "INT-Deb-PSO takes the least time.": untestable(
        "Seconds measure an implementation. Ours are in the table of times."
    ),
}
