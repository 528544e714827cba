"""The replication as an article. Typst gets every finding as JSON, so nothing in a protocol is read as markup."""

import json
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

import typst

from intswarm.experiment.protocol import Citation
from intswarm.report.judged_claim import JudgedClaim
from intswarm.report.pages import TEMPLATES
from intswarm.report.replication import Replication

NOTES_SHOWN = 2  # of a protocol; the paper's page has them all


def _totals(papers: Sequence[Replication]) -> dict[str, int]:
    names = ("cells", "cells_reproduced", "cells_reproduced_printed")
    return {name: sum(int(paper.summary[name]) for paper in papers) for name in names}


def _claim(claim: JudgedClaim) -> dict[str, Any]:
    return {
        name: getattr(claim, name) for name in ("words", "main", "outcome", "on_table", "firmness", "telling_cases")
    }


def _departures(paper: Replication, text: str) -> list[dict[str, str]]:
    return [
        {
            "name": name,
            "printed": str(option.printed).lower(),
            "reconstructed": str(option.reconstructed).lower(),
            "about": option.about,
            "why": option.why,
        }
        for name, option in paper.departures(text).items()
    ]


def _section(paper: Replication, verdict: Sequence[str], references: list[Citation]) -> dict[str, Any]:
    protocol = paper.protocol
    return {
        "key": paper.key,
        "short": protocol.citation.short,
        "reference": references.index(protocol.citation),
        "sources": [references.index(source) for source in protocol.sources],
        "summary": protocol.summary,
        "notes": [" ".join(note.split()) for note in protocol.notes[:NOTES_SHOWN]],
        "verdict": verdict,
        "closeness": paper.closeness,
        "lacks_study": paper.lacks_study,
        "signs": [int(paper.score()[name]) for name in ("signs_consistent", "signs")],
        "figures": [
            {"file": f"/{paper.key}/{name}.pdf", "caption": figure.caption}
            for name, figure in protocol.figures.items()
            if figure.main and not figure.timed
        ],
        "stated": _departures(paper, "stated"),
        "silent": _departures(paper, "silent"),
        "claims": [_claim(claim) for claim in paper.claims],
        "errata": paper.errata("matters"),
        "misses": [misses._asdict() for misses in paper.misses("reconstructed")],
        "experiments": [experiment.found for experiment in protocol.experiments.values() if experiment.found],
        "not_comparable": list(paper.not_comparable().items()),
    }


def _choices(papers: Sequence[Replication]) -> dict[str, str] | None:
    """The claims-by-choices picture of the paper with the most claims that depend on an option."""
    paper = max(papers, key=lambda paper: sum(bool(claim.options) for claim in paper.claims))
    if not any(claim.options for claim in paper.claims):
        return None
    return {"file": f"/studies/claims_{paper.key}.pdf", "short": paper.protocol.citation.short}


def article_pdf(
    papers: Sequence[Replication], conclusions: Mapping[str, Sequence[str]], figures: Path, *, seed: int, notice: str
) -> bytes:
    works = [paper.protocol.citation for paper in papers] + [s for paper in papers for s in paper.protocol.sources]
    references = [work for k, work in enumerate(works) if work not in works[:k]]
    data = {
        "notice": notice,
        "seed": str(seed),
        "total": _totals(papers),
        "papers": [_section(paper, conclusions[paper.key], references) for paper in papers],
        "choices": _choices(papers),
        "references": [work.model_dump() for work in references],
    }
    return typst.compile(  # type: ignore[type-var]  # its stub wants the root to be bytes too
        (TEMPLATES / "article.typ").read_bytes(),
        root=str(figures.resolve()),
        sys_inputs={"data": json.dumps(data)},
        ignore_system_fonts=True,  # so that the bytes do not depend on the machine
    )
