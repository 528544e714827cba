"""Whether a paper's own table, and our trials, bear out what it says in words. docs/verdicts.md explains how."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from itertools import islice, product
from typing import Literal, NamedTuple

import numpy as np
import pandas as pd
import scipy
from scipy.special import ndtr

from intswarm.analysis.comparisons import LEVEL, compare, compare_means, holm
from intswarm.analysis.measures import Contest
from intswarm.analysis.reading import Reading

Outcome = Literal["holds", "fails", "mixed", "untestable"]
Where = Literal["everywhere", "mostly", "never_worse"]
OUTCOMES = ("holds", "mixed", "fails", "untestable")
SIMILAR_WITHIN = 0.14  # of A = 0.5: less than what Vargha and Delaney call a medium effect
USUALLY, SELDOM = 0.5, 0.25  # shares of repeated experiments
MOST_NAMED = 4


class Finding(NamedTuple):
    outcome: Outcome
    evidence: str
    on_table: Outcome | Literal[""] = ""  # empty where the paper's tables do not bear on the claim
    table_evidence: str = ""


class Case(NamedTuple):
    """One part of a claim, such as one problem and rival. 1 is for the claim, -1 against it, and 0 neither."""

    label: str
    leaning: float
    p_value: float  # of the leaning; 0 if it needs no test
    on_table: float | None = None
    is_void: bool = False
    detail: str = ""


def outcome_of(signs: Sequence[float], where: Where = "everywhere") -> Outcome:
    true, false = sum(sign > 0 for sign in signs), sum(sign < 0 for sign in signs)
    if not true and not false:
        return "untestable"
    if where == "mostly":
        return "holds" if 2 * true > len(signs) else "fails" if 2 * false >= len(signs) else "mixed"
    if not false:
        return "holds" if where == "never_worse" or 2 * true > len(signs) else "mixed"
    return "fails" if false > true else "mixed"


def _named(opening: str, labels: Sequence[str]) -> str:
    more = f" and {len(labels) - MOST_NAMED} more" if len(labels) > MOST_NAMED else ""
    return f" {opening}: {', '.join(labels[:MOST_NAMED])}{more}." if labels else ""


def _tally(signs: Sequence[tuple[str, float]], neither: str) -> str:
    true, false = ([label for label, sign in signs if sign == side] for side in (1, -1))
    if len(signs) == 1:
        return "True." if true else "False." if false else f"{neither.capitalize()}."
    counts = {"false": len(false), neither: len(signs) - len(true) - len(false)}
    rest = "".join(f", {word} in {count}" for word, count in counts.items() if count)
    return f"True in {len(true)} of {len(signs)} cases{rest}.{_named('False on', false)}"


def _finding(cases: Sequence[Case], adjusted: Iterable[float], where: Where, neither: str) -> Finding:
    """`neither` is the word for a case that the paper's table leaves open."""
    shown = [(case, case.leaning if p < LEVEL else 0) for case, p in zip(cases, adjusted, strict=True)]
    signs = [(case.label, sign) for case, sign in shown if not case.is_void]
    outcome = outcome_of([sign for _, sign in signs], where)
    evidence = _tally(signs, "undecided") if signs else ""
    evidence += " Our trials show it neither true nor false." if signs and outcome == "untestable" else ""
    if len(cases) <= MOST_NAMED:
        evidence += "".join(f" {case.detail}" for case in cases if case.detail and not case.is_void)
    evidence += _named("No run on either side succeeds on", [case.label for case in cases if case.is_void])
    if not (table := [(case.label, case.on_table) for case in cases if case.on_table is not None]):
        return Finding(outcome, evidence.strip())
    return Finding(outcome, evidence.strip(), outcome_of([sign for _, sign in table], where), _tally(table, neither))


@dataclass(frozen=True)
class Better:
    """The first of each pair is better: in every contest, in most, or in some and worse in none."""

    contests: Sequence[Contest]
    where: Where = "everywhere"

    def cases(self) -> Iterable[Case]:
        for contest in self.contests:
            if contest.by == "mean":
                excess, p_value = compare_means(contest.first, contest.second)
                detail = f"{np.mean(np.asarray(contest.first)):.6g} against {np.mean(np.asarray(contest.second)):.6g}"
            else:
                p_value, effect, _ = compare(contest.first, contest.second)
                excess, detail = 0.5 - effect, f"A = {effect:.2f}"
            ours, theirs = contest.published or (0, 0)
            on_table = int(ours < theirs) - int(ours > theirs) if contest.published else None
            yield Case(
                contest.label, -np.sign(excess), p_value, on_table, _is_void(contest), f"{contest.label}: {detail}."
            )


def _is_void(contest: Contest) -> bool:
    return contest.is_void or not np.isfinite(np.append(contest.first, contest.second)).any()


@dataclass(frozen=True)
class Similar:
    """Each pair is shown to differ little, by two one-sided tests. A difference that is not found is not enough."""

    contests: Sequence[Contest]
    where: Where = "everywhere"

    def cases(self) -> Iterable[Case]:
        for contest in self.contests:
            _, effect, error = compare(contest.first, contest.second)
            room = SIMILAR_WITHIN - abs(effect - 0.5)
            on_table = contest.published and int(contest.published[0] == contest.published[1])
            p_value, detail = float(ndtr(-abs(room) / max(error, 1e-12))), f"{contest.label}: A = {effect:.2f}."
            yield Case(contest.label, np.sign(room), p_value, on_table, _is_void(contest), detail)


@dataclass(frozen=True)
class Reliable:
    """In each cell, the chance of success is above `least`, by an exact binomial test."""

    successes: Mapping[str, pd.Series]
    least: float = 0.9
    published: Sequence[float | None] = ()  # each cell's rate, if the paper gives it
    where: Where = "everywhere"

    def cases(self) -> Iterable[Case]:
        for k, (label, successes) in enumerate(self.successes.items()):
            side = "greater" if successes.mean() > self.least else "less"
            p_value = scipy.stats.binomtest(int(successes.sum()), len(successes), self.least, side).pvalue
            rate = self.published[k] if self.published else None
            on_table = None if rate is None else 1 if rate >= self.least else -1
            yield Case(
                label, 1 if side == "greater" else -1, p_value, on_table, detail=f"{label}: {successes.mean():.0%}."
            )


@dataclass(frozen=True)
class Recurs:
    """What the paper saw in its one experiment, such as a significant test, is what most such experiments show."""

    shares: Mapping[str, float]  # of simulated experiments of the paper's size; NaN where no run succeeds
    published: Sequence[bool] = ()  # whether the paper's table shows it
    where: Where = "everywhere"

    def cases(self) -> Iterable[Case]:
        for k, (label, share) in enumerate(self.shares.items()):
            on_table = (1 if self.published[k] else -1) if self.published else None
            leaning = int(share >= USUALLY) - int(share < SELDOM)
            yield Case(label, leaning, 0.0, on_table, bool(np.isnan(share)), f"{label}: so in {share:.0%} of repeats.")


Check = Callable[[Reading], Better | Similar | Reliable | Recurs | Finding]
Claims = Mapping[str | tuple[str, str], Check]  # by the claim's words, or by its section and its words


def untestable(reason: str) -> Check:
    return lambda _: Finding("untestable", reason)


def reliable(statistic: str, algorithms: Sequence[str], on: Sequence[str] = (), least: float = 0.9) -> Check:
    """`Reliable` on our trials, and on the paper's counts or rates of success."""

    def check(reading: Reading) -> Reliable:
        whole = reading.protocol.runs if reading.statistics[statistic].kind == "successes" else 1
        cells = product(on or reading.problems, algorithms)
        values = [reading.published_value(*cell, statistic) for cell in cells]
        rates = [None if value is None else value / whole for value in values]
        return Reliable(reading.successes(*algorithms, on=on), least, rates)

    return check


def judge_claims(claims: Claims, reading: Reading) -> pd.DataFrame:
    """All the tests of one paper under one reading are one family for Holm's correction."""
    checks = [make(reading) for make in claims.values()]
    cases = [[] if isinstance(check, Finding) else list(check.cases()) for check in checks]
    adjusted = iter(holm([0.0 if case.is_void else case.p_value for group in cases for case in group]))
    rows = []
    for key, check, group in zip(claims, checks, cases, strict=True):
        p_values, neither = islice(adjusted, len(group)), "undecided" if isinstance(check, Similar) else "level"
        found = check if isinstance(check, Finding) else _finding(group, p_values, check.where, neither)
        rows.append((*(("", key) if isinstance(key, str) else key), *found))
    return pd.DataFrame(rows, columns=["section", "claim", *Finding._fields])
