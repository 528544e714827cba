import numpy as np
import pandas as pd
import pytest
from support import PAPERS, ROOT

from intswarm.analysis.claims import OUTCOMES, Better, Reliable, Similar, judge_claims
from intswarm.analysis.errata import Erratum, Shown, confirmed_errata
from intswarm.analysis.grounds import Contest
from intswarm.report.frames import read_csv


def contests(*shifts, size=300, seed=0):
    rng = np.random.default_rng(seed)
    return [Contest(f"p{k}", rng.normal(0, 1, size), rng.normal(shift, 1, size)) for k, shift in enumerate(shifts)]


def outcome(check):
    return judge_claims({"claim": lambda _: check}, None)["outcome"].item()


@pytest.mark.parametrize(
    ("shifts", "where", "expected"),
    [
        ((1, 1), "everywhere", "holds"),
        ((1, 0), "everywhere", "mixed"),
        ((0, 0), "everywhere", "fails"),
        ((1, -1, -1), "everywhere", "fails"),
        ((1, 1, -1), "mostly", "holds"),
        ((1, 0, 0), "mostly", "mixed"),
        ((1, 0, 0), "never_worse", "holds"),
        ((1, 1, -1), "never_worse", "mixed"),
    ],
)
def test_better(shifts, where, expected):
    assert outcome(Better(contests(*shifts), where)) == expected


def test_similarity_has_to_be_shown():
    assert outcome(Similar(contests(0))) == "holds"
    assert outcome(Similar(contests(1))) == "fails"
    assert outcome(Similar(contests(0, size=5))) == "fails"
    assert outcome(Similar([Contest("never solved", [np.inf] * 300, [np.inf] * 300)])) == "fails"


def test_reliability_has_to_be_shown():
    assert [outcome(Reliable({"cell": pd.Series([True] * count)})) for count in (300, 10)] == ["holds", "fails"]


def test_many_claims_about_nothing_seldom_hold():
    def any_holds(seed):
        claims = {c.label: lambda _, c=c: Better([c]) for c in contests(*[0] * 40, size=30, seed=seed)}
        return (judge_claims(claims, None)["outcome"] == "holds").any()

    assert sum(map(any_holds, range(40))) <= 4  # uncorrected, it would be about 25


def test_an_erratum_that_is_not_confirmed_is_dropped():
    errata = [Erratum(where, "", lambda _, real=where == "real": Shown(real, "")) for where in ("real", "imagined")]
    assert list(confirmed_errata(errata, {})["where"]) == ["real"]


def test_the_workflow_writes_claims_and_errata_for_every_paper(outputs):
    claims, errata = (read_csv(outputs / "tables" / f"{name}.csv") for name in ("claims", "errata"))
    assert list(claims.columns) == ["paper", "claim", "reading", "outcome", "evidence"]
    assert list(errata.columns) == ["paper", "where", "finding", "evidence", "origin"]
    assert set(claims["paper"]) == set(errata["paper"]) == set(PAPERS)
    assert set(claims["outcome"]) <= set(OUTCOMES)
    assert (claims.groupby(["paper", "claim"])["reading"].nunique() == 2).all()
    assert errata["evidence"].str.contains(r"\d|UPSO|PSO").all()


def test_errata_agree_with_arithmetic_done_apart():
    evidence = " ".join(read_csv(ROOT / "tables/errata.csv")["evidence"])
    assert "the SD is at least 864;" in evidence  # 908.6 sqrt(14 * 30 / (16 * 29))
    assert "at least 94.03 " in evidence  # at x1 = x3 = 45, x2 = 27, y = (78, 33)
