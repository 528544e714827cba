"""Judge one paper's numbers and claims under each variant, and test its fit on problems that are held out."""

from collections.abc import Iterator, Sequence
from typing import Any

import pandas as pd

from intswarm.analysis.claims import judge_claims_and_cases
from intswarm.analysis.findings import NUMBER, REPRODUCED, TESTED, sorts_of
from intswarm.analysis.reading import Reading
from intswarm.analysis.rule import NOT_COMPARABLE
from intswarm.analysis.score import score_of
from intswarm.analysis.sensitivity import Outcome, choose_without, claim_outcomes, compare_outcomes
from intswarm.analysis.verdicts import judge_numbers_and_cells
from intswarm.report.frames import write_csv
from intswarm.workflow.load import load
from intswarm.workflow.project import Paper, Project
from intswarm.workflow.rerun import run_afresh
from intswarm.workflow.variants import SEEDS, Variant, variants_of

HELD_OUT_COLUMNS = ["problem", "inferred", "option", "value", "tested", "reproduced"]
HELD_OUT_COLUMNS += ["cells", "cells_reproduced", "cells_reproduced_in_sample"]


def _held_out(
    paper: Paper, candidates: Sequence[Variant], outcomes: Sequence[Outcome], in_sample: pd.DataFrame
) -> Iterator[tuple[Any, ...]]:
    """The chosen variant runs the problem anew, with a reference sample of the full size and a seed of its own."""
    numbers = outcomes[0].verdicts
    for problem, rows in numbers[numbers["verdict"] != NOT_COMPARABLE].groupby("problem", sort=False):
        chosen = choose_without(outcomes, problem)
        choices = candidates[chosen].choices
        planned = [cell for cell in paper.cells(choices, *rows["algorithm"].unique()) if cell.problem == problem]
        reading = run_afresh(paper.protocol, choices, planned, paper.config.seed + SEEDS + 1)
        verdicts, cells = judge_numbers_and_cells(reading, "", rows.index)
        counts = verdicts["finding"].isin(TESTED).sum(), (verdicts["finding"] == REPRODUCED).sum()
        held_out, fitted = score_of(cells), score_of(in_sample[in_sample["problem"] == problem])
        scores = held_out["cells"], held_out["cells_reproduced"], fitted["cells_reproduced"]
        yield problem, problem in paper.protocol.inferred_problems, *outcomes[chosen][:2], *counts, *scores


def _judged(paper: Paper, reading: Reading) -> tuple[pd.DataFrame, pd.DataFrame, pd.DataFrame]:
    """Numbers, cells and claims. The trials are let go on return, so that only one variant's are in memory."""
    lines = sorts_of(paper.protocol, paper.protocol.published) == NUMBER
    verdicts, cells = judge_numbers_and_cells(reading, "reconstructed", lines)
    claims, _ = judge_claims_and_cases(paper.optional("claims", {}), reading, verdicts, vary_thresholds=False)
    return verdicts, cells, claims


def _outcome(paper: Paper, variant: Variant) -> Outcome:
    verdicts, _, claims = _judged(paper, load(paper, variant.choices, variant.stored, traces=True))
    return Outcome(variant.option, str(variant.value).lower(), variant.batch.seed, verdicts, claims)


def run(project: Project, key: str) -> None:
    paper = project.papers[key]
    choices, variants = paper.protocol.choices("reconstructed"), list(variants_of(paper).values())
    _, in_sample, by_default = _judged(paper, load(paper, choices, paper.stored("reconstructed"), traces=True))
    outcomes = [_outcome(paper, variant) for variant in variants]
    paired = [k for k, variant in enumerate(variants) if variant.repeat == 1]
    held_out = _held_out(paper, [variants[k] for k in paired], [outcomes[k] for k in paired], in_sample)
    tables = {"sensitivity": compare_outcomes(outcomes), "held_out": pd.DataFrame(held_out, columns=HELD_OUT_COLUMNS)}
    claims = claim_outcomes(outcomes, tables["sensitivity"])
    tables["claims"] = claims.assign(default_outcome=claims["id"].map(by_default.set_index("id")["outcome"]))
    for name, table in tables.items():
        table.insert(0, "paper", key)
        marked = table.assign(run="quick") if project.layout.quick else table
        write_csv(project.layout.tables / "studies" / key / f"{name}.csv", marked)
