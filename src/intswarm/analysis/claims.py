"""Whether our trials bear out what a paper says in words. docs/verdicts.md explains the outcomes."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Literal, NamedTuple

import numpy as np
import pandas as pd
from scipy.special import ndtr
from scipy.stats import binomtest

from intswarm.analysis.comparisons import LEVEL, Comparison, compare, holm
from intswarm.analysis.grounds import Contest, Grounds
from intswarm.analysis.statistics import Array

Outcome = Literal["holds", "fails", "mixed", "untestable"]
OUTCOMES = ("holds", "mixed", "fails", "untestable")
SIMILAR_WITHIN = 0.14  # of A = 0.5: less than what Vargha and Delaney call a medium effect
MOST_NAMED = 4


class Finding(NamedTuple):
    outcome: Outcome
    evidence: str


def _named(opening: str, labels: Sequence[str], chosen: Iterable[bool]) -> str:
    names = [label for label, is_chosen in zip(labels, chosen, strict=True) if is_chosen]
    more = f" and {len(names) - MOST_NAMED} more" if len(names) > MOST_NAMED else ""
    return f" {opening} {', '.join(names[:MOST_NAMED])}{more}." if names and len(labels) > 1 else ""


def _of_all(met: Array) -> Outcome:
    return "holds" if met.all() else "mixed" if met.mean() >= 0.5 else "fails"


@dataclass(frozen=True)
class _Contests:
    contests: Sequence[Contest]

    @cached_property
    def comparisons(self) -> list[Comparison]:
        return [compare(contest.first, contest.second) for contest in self.contests]

    @property
    def labels(self) -> list[str]:
        return [contest.label for contest in self.contests]

    @property
    def effects(self) -> Array:
        return np.array([comparison.effect for comparison in self.comparisons])

    def summary(self) -> str:
        low, middle, high = np.quantile(self.effects, [0, 0.5, 1])
        return f"A = {middle:.2f}" if len(self.contests) == 1 else f"median A = {middle:.2f} ({low:.2f} to {high:.2f})"


@dataclass(frozen=True)
class Better(_Contests):
    """The first of each pair is better: in every contest, in most, or in some and worse in none."""

    where: Literal["everywhere", "mostly", "never_worse"] = "everywhere"

    def p_values(self) -> list[float]:
        return [comparison.p_value for comparison in self.comparisons]

    def finding(self, adjusted: Array) -> Finding:
        wins, losses = (adjusted < LEVEL) & (self.effects > 0.5), (adjusted < LEVEL) & (self.effects < 0.5)
        met = {"everywhere": wins.all(), "mostly": wins.mean() > 0.5, "never_worse": wins.any() and not losses.any()}
        outcome: Outcome = "holds" if met[self.where] else "mixed" if wins.sum() > losses.sum() else "fails"
        if len(wins) == 1:
            verdict = "Better" if wins[0] else "Worse" if losses[0] else "No difference shown"
            return Finding(outcome, f"{verdict}: {self.summary()}, adjusted p = {adjusted[0]:.2g}.")
        counts = f"Better in {wins.sum()} and worse in {losses.sum()} of {len(wins)} comparisons"
        return Finding(outcome, f"{counts}; {self.summary()}.{_named('Worse on', self.labels, losses)}")


@dataclass(frozen=True)
class Similar(_Contests):
    """Each pair is shown to differ little, by two one-sided tests.

    A difference that is merely not found is not enough.
    """

    def p_values(self) -> list[float]:
        """Where neither ever succeeds, the two tie without showing anything."""
        has_result = [np.isfinite(np.append(contest.first, contest.second)).any() for contest in self.contests]
        distances = [(abs(c.effect - 0.5) - SIMILAR_WITHIN) / max(c.effect_error, 1e-12) for c in self.comparisons]
        return np.where(has_result, ndtr(distances), 1.0).tolist()

    def finding(self, adjusted: Array) -> Finding:
        shown = adjusted < LEVEL
        counts = f"Shown similar in {shown.sum()} of {len(shown)} comparisons"
        return Finding(_of_all(shown), f"{counts}; {self.summary()}.{_named('Not on', self.labels, ~shown)}")


@dataclass(frozen=True)
class Reliable:
    """In each cell, the chance of success is above `least`, by an exact binomial test."""

    successes: Mapping[str, pd.Series]
    least: float = 0.9

    def p_values(self) -> list[float]:
        return [binomtest(int(s.sum()), len(s), self.least, "greater").pvalue for s in self.successes.values()]

    def finding(self, adjusted: Array) -> Finding:
        shown, rates = adjusted < LEVEL, [successes.mean() for successes in self.successes.values()]
        counts = f"Success is above {self.least:.0%} in {shown.sum()} of {len(shown)} cells"
        named = _named("Not shown for", list(self.successes), ~shown)
        return Finding(_of_all(shown), f"{counts}; rates run from {min(rates):.0%} to {max(rates):.0%}.{named}")


Claims = Mapping[str, Callable[[Grounds], Better | Similar | Reliable | Finding]]


def untestable(reason: str) -> Callable[[Grounds], Finding]:
    return lambda _: Finding("untestable", reason)


def judge_claims(claims: Claims, grounds: Grounds) -> pd.DataFrame:
    """All the tests of one paper under one reading are one family for Holm's correction."""
    checks = [make(grounds) for make in claims.values()]
    p_values = [[] if isinstance(check, Finding) else check.p_values() for check in checks]
    adjusted = np.split(
        holm([p for group in p_values for p in group]), np.cumsum([len(p) for p in p_values], dtype=int)
    )
    findings = [c if isinstance(c, Finding) else c.finding(p) for c, p in zip(checks, adjusted, strict=False)]
    return pd.DataFrame(findings, columns=list(Finding._fields)).assign(claim=list(claims))
