"""Judge one paper's numbers and claims under each variant, and test its fit on problems that are held out."""

from collections.abc import Iterator, Sequence
from typing import Any

import pandas as pd

from intswarm.analysis.claims import Claims, judge_claims
from intswarm.analysis.findings import NUMBER, REPRODUCED, TESTED, sorts_of
from intswarm.analysis.rule import NOT_COMPARABLE
from intswarm.analysis.sensitivity import Outcome, choose_without, claim_outcomes, compare_outcomes
from intswarm.analysis.verdicts import judge_paper
from intswarm.report.frames import write_csv
from intswarm.workflow.load import load
from intswarm.workflow.project import Paper, Project
from intswarm.workflow.rerun import judge_afresh
from intswarm.workflow.variants import SEEDS, Variant, variants_of

HELD_OUT_COLUMNS = ["problem", "inferred", "option", "value", "tested", "reproduced"]


def _held_out(paper: Paper, candidates: Sequence[Variant], outcomes: Sequence[Outcome]) -> Iterator[tuple[Any, ...]]:
    """The chosen variant runs the problem anew, with a reference sample of the full size and a seed of its own."""
    numbers = outcomes[0].verdicts
    for problem, rows in numbers[numbers["verdict"] != NOT_COMPARABLE].groupby("problem", sort=False):
        chosen = choose_without(outcomes, problem)
        choices = candidates[chosen].choices
        cells = [cell for cell in paper.cells(choices, *rows["algorithm"].unique()) if cell.problem == problem]
        findings = judge_afresh(paper.protocol, choices, cells, paper.config.seed + SEEDS + 1, rows.index)["finding"]
        counts = findings.isin(TESTED).sum(), (findings == REPRODUCED).sum()
        yield problem, problem in paper.protocol.inferred_problems, *outcomes[chosen][:2], *counts


def _outcome(paper: Paper, variant: Variant, claims: Claims) -> Outcome:
    """Its trials are let go on return, so that only one variant's are in memory."""
    reading = load(paper, variant.choices, variant.stored, traces=True)
    verdicts = judge_paper(reading, "reconstructed", sorts_of(paper.protocol, paper.protocol.published) == NUMBER)
    value = str(variant.value).lower()
    return Outcome(variant.option, value, variant.batch.seed, verdicts, judge_claims(claims, reading))


def run(project: Project, key: str) -> None:
    paper = project.papers[key]
    claims, variants = paper.optional("claims", {}), list(variants_of(paper).values())
    outcomes = [_outcome(paper, variant, claims) for variant in variants]
    paired = [k for k, variant in enumerate(variants) if variant.repeat == 1]
    held_out = _held_out(paper, [variants[k] for k in paired], [outcomes[k] for k in paired])
    tables = {"sensitivity": compare_outcomes(outcomes), "held_out": pd.DataFrame(held_out, columns=HELD_OUT_COLUMNS)}
    tables["claims"] = claim_outcomes(outcomes, tables["sensitivity"])
    for name, table in tables.items():
        table.insert(0, "paper", key)
        marked = table.assign(run="quick") if project.layout.quick else table
        write_csv(project.layout.tables / "studies" / key / f"{name}.csv", marked)
