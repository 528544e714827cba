"""The replication as an article. Typst gets every finding as JSON, so nothing in a protocol is read as markup."""

import json
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

import typst

from intswarm.analysis.sensitivity import ROBUST
from intswarm.experiment.protocol import Citation
from intswarm.report.pages import TEMPLATES, percent
from intswarm.report.replication import Replication

NOTES_SHOWN = 2  # of a protocol; the paper's page has them all
SHARES = ("printed_share", "reproduced_share", "held_out_share", "held_out_share_inferred", "wrong_algorithm_share")
COUNTS = (
    *("tested", "reproduced", "uninformative", "explained", "unexplained", "impossible", "not_comparable"),
    *("signs", "signs_consistent"),
)


def _counts(papers: Sequence[Replication]) -> dict[str, int]:
    """Summed over the papers."""
    counts = {name: sum(int(paper.score()[name]) for paper in papers) for name in COUNTS}
    for name in ("tested", "reproduced"):
        counts[f"printed_{name}"] = sum(int(paper.score("printed")[name]) for paper in papers)
    for outcome in ("holds", "mixed", "fails", "untestable"):
        counts[outcome] = sum(paper.count(outcome) for paper in papers)
    claims = [claim for paper in papers for claim in paper.claims]
    return counts | {
        "claims": len(claims),
        "studied": sum(bool(claim.firmness) for claim in claims),
        "robust": sum(claim.firmness == ROBUST for claim in claims),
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
        "is_studied": paper.is_studied,
        "counts": _counts([paper]),
        "shares": {name: percent(paper.summary[name]) for name in SHARES if paper.summary.notna()[name]},
        "figures": [
            {"file": f"/{paper.key}/{name}.pdf", "caption": figure.caption}
            for name, figure in protocol.figures.items()
            if figure.main and not figure.timed
        ],
        "stated": _departures(paper, "stated"),
        "silent": _departures(paper, "silent"),
        "claims": [claim._asdict() | {"outcome": claim.outcome} for claim in paper.claims],
        "errata": paper.errata("matters"),
        "misses": [misses._asdict() for misses in paper.misses("reconstructed")],
        "not_comparable": list(paper.not_comparable().items()),
    }


def _choices(papers: Sequence[Replication]) -> dict[str, str] | None:
    """The claims-by-choices picture of the paper with the largest share of claims that are not robust."""
    counts = {paper: _counts([paper]) for paper in papers}
    robust = {paper: count["robust"] / count["studied"] for paper, count in counts.items() if count["studied"]}
    if not robust:
        return None
    paper = min(robust, key=robust.__getitem__)
    return {"file": f"/studies/claims_{paper.key}.pdf", "short": paper.protocol.citation.short}


def article_pdf(
    papers: Sequence[Replication], conclusions: Mapping[str, Sequence[str]], figures: Path, *, seed: int, notice: str
) -> bytes:
    works = [paper.protocol.citation for paper in papers] + [s for paper in papers for s in paper.protocol.sources]
    references = [work for k, work in enumerate(works) if work not in works[:k]]
    data = {
        "notice": notice,
        "seed": str(seed),
        "total": _counts(papers),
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
