"""Testing a paper's verbal claims on its own tables and on our trials. docs/verdicts.md explains how."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import chain, product
from typing import Any, Literal, NamedTuple

import pandas as pd

from intswarm.analysis.cases import Better as Better
from intswarm.analysis.cases import Case, Reliable, Similar, Test
from intswarm.analysis.cases import Recurs as Recurs
from intswarm.analysis.cases import Where as Where
from intswarm.analysis.claim_words import evidence_of, table_evidence_of
from intswarm.analysis.effects import Effect
from intswarm.analysis.findings import REPRODUCED
from intswarm.analysis.measures import Subject
from intswarm.analysis.outcomes import (
    FALSE,
    TRUE,
    UNDECIDED,
    JudgedCase,
    Outcome,
    claim_outcome,
    judge_cases,
    outcome_after,
    outcome_of,
)
from intswarm.analysis.outcomes import NO_LEAD as NO_LEAD
from intswarm.analysis.outcomes import OUTCOMES as OUTCOMES
from intswarm.analysis.reading import Reading
from intswarm.analysis.rule import UNINFORMATIVE
from intswarm.analysis.verdicts import judge_paper
from intswarm.compat import former_names
from intswarm.errors import InputError

__getattr__ = former_names(__name__)
CASE_COLUMNS = ["id", "case", "problem", "algorithm", "rival", *Effect._fields, "outcome", "ground"]
CASE_COLUMNS += ["is_excused", "on_table"]
_ON_TABLE: dict[float | None, str] = {1: TRUE, -1: FALSE, 0: UNDECIDED, None: ""}


class Claim(NamedTuple):
    id: str
    section: str
    words: str
    main: bool = False  # one of the few claims, from the abstract and the conclusion, in the paper's overall verdict


class Ruling(NamedTuple):
    outcome: Outcome
    evidence: str
    on_table: Outcome | Literal[""] = ""  # empty where the paper's tables do not bear on the claim
    table_evidence: str = ""


Check = Callable[[Reading], Test | Ruling]
Claims = Mapping[Claim | tuple[str, str] | str, Check]  # a key may also be (section, words), or the words alone


def untestable(reason: str) -> Check:
    return lambda _: Ruling("untestable", reason)


def reliable(statistic: str, algorithms: Sequence[str], on: Sequence[str] = (), least: float = 0.9) -> Check:
    """Return a check that the algorithms are `Reliable`, on our trials and on the paper's published successes."""

    def check(reading: Reading) -> Reliable:
        whole = reading.protocol.runs if reading.statistics[statistic].kind == "successes" else 1
        cells = list(product(on or reading.problems, algorithms))
        values = [reading.published_value(*cell, statistic) for cell in cells]
        rates = [None if value is None else value / whole for value in values]
        subjects = [Subject(*cell, statistics=(statistic,)) for cell in cells]
        return Reliable(reading.successes(*algorithms, on=on), least, rates, subjects=subjects)

    return check


def _with_ids(claims: Claims) -> list[Claim]:
    """Return the claims as `Claim` objects. A claim without an id gets its position, counted from 1."""
    found = [
        key if isinstance(key, Claim) else Claim(str(k), *(("", key) if isinstance(key, str) else key))
        for k, key in enumerate(claims, 1)
    ]
    ids = [claim.id for claim in found]
    if repeated := [name for name in ids if ids.count(name) > 1]:
        raise InputError(f"claims.py: two claims have the id {repeated[0]!r}")
    return found


@dataclass(frozen=True)
class _Family:
    """The cases of all of a paper's claims in one configuration, which are one family for Holm's correction."""

    reading: Reading | None  # may be None if the checks bring their own samples
    verdicts: pd.DataFrame | None
    groups: list[list[Case]]

    @cached_property
    def _consistent(self) -> set[tuple[str, ...]]:
        if self.reading is None:
            return set()
        rows = judge_paper(self.reading, "") if self.verdicts is None else self.verdicts
        rows = rows[rows["finding"].isin([REPRODUCED, UNINFORMATIVE])]
        return set(zip(rows["problem"], rows["algorithm"], rows["statistic"], strict=True))

    def _is_consistent(self, case: Case) -> bool:
        if not (subject := case.subject).statistics:
            return case.is_consistent
        numbers = product([subject.problem], filter(None, [subject.algorithm, subject.rival]), subject.statistics)
        return self._consistent.issuperset(numbers)

    def judge(self, place: int, cases: Sequence[Case]) -> list[JudgedCase]:
        """Judge the given cases as those of the claim at `place`, together with the cases of all other claims."""
        family = [*cases, *chain(*self.groups[:place], *self.groups[place + 1 :])]
        unidentified = self.reading.protocol.unidentified if self.reading else []
        return judge_cases(family, unidentified, self._is_consistent)[: len(cases)]

    def outcomes_elsewhere(self, place: int, test: Test, judged: Sequence[JudgedCase]) -> dict[str, str]:
        """Return the claim's outcome at each alternative threshold at which the outcome differs."""
        outcomes = {
            name: outcome_after(judged, self.judge(place, list(other.cases())), test.where)
            for name, other in test.at_other_thresholds().items()
        }
        return {name: outcome for name, outcome in outcomes.items() if outcome != claim_outcome(judged, test.where)}


def _ruling(test: Test, judged: Sequence[JudgedCase], elsewhere: Mapping[str, str]) -> Ruling:
    found = Ruling(claim_outcome(judged, test.where), evidence_of(judged, elsewhere))
    if not (table := [case for case, *_ in judged if case.on_table is not None]):
        return found
    return found._replace(
        on_table=outcome_of([case.on_table or 0 for case in table], test.where),
        table_evidence=table_evidence_of(table, "undecided" if isinstance(test, Similar) else "level"),
    )


def _case_row(claim: Claim, judged: JudgedCase) -> tuple[Any, ...]:
    case, *decision = judged
    return claim.id, case.label, *case.subject[:3], *case.effect, *decision, _ON_TABLE[case.on_table]


def judge_claims_and_cases(
    claims: Claims, reading: Reading, verdicts: pd.DataFrame | None = None, *, vary_thresholds: bool = True
) -> tuple[pd.DataFrame, pd.DataFrame]:
    """Judge a paper's claims, and return a table of the claims and a table of their cases.

    `verdicts` are the verdicts on the published numbers for this `reading`. They are computed if needed and not given.
    """
    checks, rows, case_rows = [make(reading) for make in claims.values()], [], []
    family = _Family(reading, verdicts, [[] if isinstance(check, Ruling) else list(check.cases()) for check in checks])
    for place, (claim, check) in enumerate(zip(_with_ids(claims), checks, strict=True)):
        elsewhere: dict[str, str] = {}
        where = getattr(check, "where", "")
        if not isinstance(check, Ruling):
            judged = family.judge(place, family.groups[place])
            elsewhere = family.outcomes_elsewhere(place, check, judged) if vary_thresholds else {}
            case_rows += [_case_row(claim, case) for case in judged]
            check = _ruling(check, judged, elsewhere)
        rows.append((claim.section, claim.words, *check, claim.id, claim.main, bool(elsewhere), where))
    columns = ["section", "claim", *Ruling._fields, "id", "main", "hangs_on_threshold", "where"]
    return pd.DataFrame(rows, columns=columns), pd.DataFrame(case_rows, columns=CASE_COLUMNS)
