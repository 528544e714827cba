"""The claims of sections IV and V, checked against the paper's tables and tested on substitute instances.

Read together with its tables, the paper's "efficiency" is the mean of 40 runs, and its "accuracy" is the best of them.
"""

from intswarm.analysis.claims import Better, Check, Claim, Claims, Ruling, outcome_of
from intswarm.analysis.measures import Contest, Subject
from intswarm.analysis.reading import Reading
from intswarm.analysis.statistics import Array
from papers.matsui2009.orderings import (
    DIVERSE,
    FAMILIES,
    FULL,
    GA,
    LOOP,
    N20,
    N30,
    PLAIN,
    QUADRATIC,
    SUMMARIES,
    by_instance,
    contest,
    gaps,
    instances,
    meant_value,
)


def better(statistic: str, first: str, second: str, *families: str) -> Check:
    return lambda reading: Better([contest(reading, on, statistic, first, second) for on in families or [QUADRATIC]])


def fewer_evaluations(reading: Reading) -> Better:
    """Test whether diversification needs fewer function evaluations than multiple stretching.

    The paper compares seconds, which measure an implementation. We count evaluations, on which both swarms spend most
    of their time.
    """

    def evaluations(reading: Reading, problem: str, algorithm: str) -> Array:
        return reading.reference(problem, algorithm)["evaluations"].to_numpy()

    problems = instances(reading, QUADRATIC, DIVERSE, LOOP)
    ours, theirs = (by_instance(reading, problems, name, "mean", evaluations) for name in (DIVERSE, LOOP))
    seconds = meant_value(reading, QUADRATIC, DIVERSE, "time_sec"), meant_value(reading, QUADRATIC, LOOP, "time_sec")
    label, subject = f"{len(problems)} {FAMILIES[QUADRATIC]}", Subject(QUADRATIC, DIVERSE, LOOP)
    return Better([Contest(label, ours, theirs, "pairs", seconds, subject=subject, measure="mean evaluations")])


def on_its_instance(reading: Reading, family: str) -> str:
    def rate(algorithm: str) -> str:
        runs = [gap for problem in instances(reading, family) for gap in gaps(reading, problem, algorithm)]
        return f"{runs.count(0)} of {len(runs)}"

    return (
        "That is a property of the paper's instance, which is not published. On our instances of that size,"
        f" {FULL} reaches the proven optimum in {rate(FULL)} runs, and {GA} in {rate(GA)}."
    )


def always_optimal(reading: Reading) -> Ruling:
    table = reading.printed("best", "worst").loc[N20]
    best, worst, rival = table.loc[FULL, "best"], table.loc[FULL, "worst"], table.loc[GA, "best"]
    return Ruling(
        "untestable",
        on_its_instance(reading, N20),
        "holds" if best == worst > rival else "fails",
        f"{FULL} ends between {worst:g} and {best:g}, and {GA} at {rival:g} at best.",
    )


def beats_in_all_three(reading: Reading) -> Ruling:
    table = reading.printed(*SUMMARIES).loc[N30]
    leads = table.loc[FULL] - table.loc[GA]
    evidence = f"It leads by {leads.min():.3f} to {leads.max():.3f}."
    return Ruling("untestable", on_its_instance(reading, N30), outcome_of(list(leads)), evidence)


def faster(first: str, second: str, *problems: str) -> Check:
    def check(reading: Reading) -> Ruling:
        pairs = [
            [meant_value(reading, problem, name, "time_sec") or 0 for name in (first, second)] for problem in problems
        ]
        return Ruling(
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
    ): better("mean", LOOP, PLAIN),
    Claim(
        "loop_best",
        "IV-A",
        "The loop worsens accuracy: the best run is worse (of 40 in Table I with its headers swapped, of three here).",
    ): better("best", PLAIN, LOOP),
    Claim("diversification_mean", "IV-B", "Diversification improves efficiency: the mean is better."): better(
        "mean", DIVERSE, LOOP
    ),
    Claim(
        "diversification_best",
        "IV-B",
        "Diversification improves accuracy: the best of three runs is better.",
        main=True,
    ): better("best", DIVERSE, LOOP),
    Claim(
        "diversification_time",
        "IV-B",
        "Diversification costs less than multiple stretching (seconds in the paper, evaluations here).",
    ): fewer_evaluations,
    Claim("intensification_mean", "IV-C", "Intensification improves the mean further."): better("mean", FULL, DIVERSE),
    Claim(
        "intensification_best", "IV-C", "Intensification improves the best of three runs further.", main=True
    ): better("best", FULL, DIVERSE),
    Claim(
        "always_optimal",
        "V",
        "On the problem of 20 variables, rPSODINLIP always finds the optimum and GANLIP does not.",
    ): always_optimal,
    Claim(
        "beats_ga_n30", "V", "On the other problem, rPSODINLIP beats GANLIP in the best, the mean and the worst value."
    ): beats_in_all_three,
    Claim("less_time", "V", "On both problems, rPSODINLIP takes less time than GANLIP."): faster(FULL, GA, N20, N30),
    Claim(
        "superior",
        "V",
        "rPSODINLIP is superior to GANLIP (by the mean, on our instances and with our GANLIP).",
        main=True,
    ): better("mean", FULL, GA, N20, N30),
}
