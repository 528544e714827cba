"""The claims that the abstract, sections 3.3 and 3.4 and the conclusions make about the results."""

import numpy as np
import pandas as pd
from scipy.stats import rankdata

from intswarm.analysis.claims import Better, Check, Claim, Claims, Recurs, Ruling, reliable, untestable
from intswarm.analysis.curves import curves
from intswarm.analysis.measures import Contest, Subject
from intswarm.analysis.npi import TERMS, crossing, npi, published_measures, resampled_terms, subindices
from intswarm.analysis.reading import Reading
from intswarm.analysis.statistics import Array
from intswarm.analysis.verdicts import impossible_rows

EMPSO, DS, INT = "EMPSO", "DS-Deb-PSO", "INT-Deb-PSO"
EARLY, CURVE = 5, 100  # generations
REPEATS = 1000
STRESSED = [term for term in TERMS if term != "time"]
TIMED = "Seconds measure an implementation. Ours are in the table of times."


def problems(*numbers: int) -> list[str]:
    return [f"P{k}" for k in numbers]


def but(reading: Reading, excepted: str) -> list[str]:
    return [problem for problem in reading.problems if problem != excepted]


def ahead_at_first(reading: Reading) -> Better:
    def contests(generations: int) -> list[Contest]:
        def value(trials: pd.DataFrame) -> Array:
            return curves(trials, "trace_value", generations)[:, -1].round(10)

        return reading.contests(value, DS, EMPSO, on=problems(7, 11, 13), traced=True, name="median value")

    return Better.at(contests, "{} generations", EARLY, EARLY // 2, EARLY * 2)


def lower_curves(reading: Reading, first: str, rivals: tuple[str, ...], on: list[str]) -> Better:
    """Test whether the convergence curves of `first` lie below those of its rivals.

    A run is measured by its mean rank, among the runs of both algorithms, over the first generations.
    """

    def contest(problem: str, rival: str, generations: int) -> Contest:
        pair = [curves(reading.replication(problem, name), "trace_value", generations) for name in (first, rival)]
        ours, theirs = np.split(rankdata(np.vstack(pair).round(10), axis=0).mean(axis=1), [len(pair[0])])
        subject = Subject(problem, first, rival)
        return Contest(f"{problem} against {rival}", ours, theirs, subject=subject, measure="median rank of a curve")

    def contests(generations: int) -> list[Contest]:
        return [contest(problem, rival, generations) for problem in on for rival in rivals]

    return Better.at(contests, "{} generations", CURVE, CURVE // 2, CURVE * 2)


def stays_feasible(reading: Reading) -> Ruling:
    """Check, on the published table alone, whether EMPSO's results are feasible where the others' are not.

    Our swarms report their best feasible point, so our trials cannot test this claim.
    """
    beyond = impossible_rows(reading).query("statistic in ('best', 'worst')")["algorithm"].value_counts()
    counts = ", ".join(f"{beyond.get(name, 0)} for {name}" for name in (EMPSO, DS, INT))
    return Ruling(
        "untestable",
        "All three of our swarms report their best feasible point.",
        "fails" if EMPSO in beyond else "holds" if len(beyond) else "mixed",
        f"Best and worst values that no feasible point has: {counts}.",
    )


def _published_terms(reading: Reading, zero_over_zero: float = 1.0) -> pd.DataFrame:
    optima = {problem: reading.fact(problem, "optimum") for problem in reading.problems}
    return subindices(published_measures(reading.published, optima), zero_over_zero)


def _leads(terms: pd.DataFrame, term: str) -> Array:
    """Return, for each experiment, whether EMPSO has the highest NPI when `term` has half of the weight."""
    index = npi(terms, term, np.array([0.5])).iloc[0]
    return (index.unstack("algorithm").idxmax(axis=1) == EMPSO).to_numpy()


def npi_lead(reading: Reading) -> Recurs:
    """Test how often EMPSO has the highest NPI in resampled experiments.

    Run time measures an implementation, so all algorithms get the same time term in our experiments.
    """
    ours, published = resampled_terms(reading, REPEATS).assign(time=1.0), pd.concat({0: _published_terms(reading)})
    shares = {f"Half of the weight on {term}": _leads(ours, term).mean() for term in STRESSED}
    subjects = [Subject(algorithm=EMPSO)] * len(STRESSED)
    return Recurs(shares, [_leads(published, term).item() for term in STRESSED], subjects=subjects, repeats=REPEATS)


def published_crossing(reading: Reading) -> Ruling:
    one, zero = (crossing(_published_terms(reading, convention), "time", EMPSO, INT) for convention in (1.0, 0.0))
    evidence = f"The curves cross at {one:.3f} if 0/0 is 1, and at {zero:.3f} if it is 0."
    return Ruling("untestable", TIMED, "holds" if abs(one - 0.4) < 0.05 else "fails", evidence)


def fewest(first: str, *numbers: int) -> Check:
    rivals = [name for name in (EMPSO, DS, INT) if name != first]
    return lambda reading: Better(reading.contests("avg_fun_eval", first, *rivals, on=problems(*numbers)))


CLAIMS: Claims = {
    Claim("surest", "3.3", "EMPSO has the highest success rate.", main=True): lambda r: Better(
        r.contests("success_rate", EMPSO, DS, INT), "never_worse"
    ),
    Claim("fastest", "4", "EMPSO converges faster than the other two (in mean evaluations).", main=True): lambda r: (
        Better(r.contests("avg_fun_eval", EMPSO, DS, INT), "mostly")
    ),
    Claim("empso_reliable", "3.3", "EMPSO practically always succeeds (over 95%), except on P5."): reliable(
        "success_rate", [EMPSO], problems(*range(1, 5), *range(6, 15)), 0.95
    ),
    Claim("ds_reliable", "3.3", "DS-Deb-PSO practically always succeeds on P1, P2 and P8 to P14."): reliable(
        "success_rate", [DS], problems(1, 2, *range(8, 15)), 0.95
    ),
    Claim(
        "uneven_values", "3.3", "On P9, with its uneven values, EMPSO succeeds more often than INT-Deb-PSO."
    ): lambda r: Better(r.contests("success_rate", EMPSO, INT, on=["P9"])),
    Claim("p5_success", "3.3", "On P5, EMPSO succeeds more often than DS-Deb-PSO."): lambda r: Better(
        r.contests("success_rate", EMPSO, DS, on=["P5"])
    ),
    Claim("empso_cheapest", "3.3", "EMPSO needs the fewest evaluations on P1 to P4, P10, P11, P13 and P14."): fewest(
        EMPSO, 1, 2, 3, 4, 10, 11, 13, 14
    ),
    Claim("int_cheapest", "3.3", "INT-Deb-PSO needs the fewest on P6 to P9 and P12."): fewest(INT, 6, 7, 8, 9, 12),
    Claim("ds_cheapest", "3.3", "DS-Deb-PSO needs the fewest on P5."): fewest(DS, 5),
    Claim("empso_spread", "3.3", "EMPSO's results have the smallest spread on every problem."): lambda r: Better(
        r.contests("std", EMPSO, DS, INT), "never_worse"
    ),
    Claim("ds_spread", "3.3", "Except on P8, DS-Deb-PSO's spread is smaller than INT-Deb-PSO's."): lambda r: Better(
        r.contests("std", DS, INT, on=but(r, "P8")), "never_worse"
    ),
    Claim(
        "empso_curve", "3.3", "EMPSO's curve drops fastest on every problem but P13 (over 100 generations)."
    ): lambda r: lower_curves(r, EMPSO, (DS, INT), but(r, "P13")),
    Claim("ds_curve", "3.3", "DS-Deb-PSO's curve lies below that of INT-Deb-PSO."): lambda r: lower_curves(
        r, DS, (INT,), r.problems
    ),
    Claim(
        "ds_ahead", "3.3", f"On P7, P11 and P13, DS-Deb-PSO is ahead of EMPSO at first (after {EARLY} generations)."
    ): ahead_at_first,
    Claim(
        "ideb_escapes",
        "3.3",
        "IDeb leaves local optima better than Deb's rule (in successes on the 0-1 problems, which have such optima).",
    ): lambda r: Better(r.contests("success_rate", EMPSO, DS, on=problems(1, 2, 3, 4, 5)), "never_worse"),
    Claim("feasible", "3.3", "EMPSO's results stay feasible, while those of the others may not."): stays_feasible,
    Claim("npi", "3.4", "EMPSO has the highest NPI unless time weighs most.", main=True): npi_lead,
    Claim(
        "npi_crossing", "3.4", "INT-Deb-PSO overtakes EMPSO in NPI once the weight on time passes about 0.4."
    ): published_crossing,
    Claim("int_time", "3.3", "INT-Deb-PSO takes the least time, except on P4."): untestable(TIMED),
}
