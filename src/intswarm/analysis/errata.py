"""Errors in a paper's print, each shown by a computation."""

from collections.abc import Callable, Mapping, Sequence
from typing import Literal, NamedTuple

import pandas as pd

from intswarm.analysis.grounds import Grounds

Readings = Mapping[str, Grounds]
COLUMNS = ["where", "finding", "evidence", "origin"]


class Shown(NamedTuple):
    confirmed: bool
    evidence: str


class Erratum(NamedTuple):
    where: str
    finding: str
    show: Callable[[Readings], Shown]
    origin: Literal["paper", "possibly our copy"] = "paper"


def confirmed_errata(errata: Sequence[Erratum], readings: Readings) -> pd.DataFrame:
    """One that its computation does not confirm is left out."""
    shown = [(erratum, erratum.show(readings)) for erratum in errata]
    return pd.DataFrame([(e.where, e.finding, s.evidence, e.origin) for e, s in shown if s.confirmed], columns=COLUMNS)
