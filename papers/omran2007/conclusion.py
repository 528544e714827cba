"""Our verdict on the paper. Each sentence is printed only if its check passes."""

from intswarm.report.conclusion import Brief, Sentence
from intswarm.report.replication import Replication

BRIEF = Brief(
    "Replicates, but most results are not scored, because all their published runs reach the optimum. The advantage of"
    " the best bare-bones swarm over standard PSO is not significant in the paper's own table.",
    "Rounded halves such as 2.5 up; clipped positions to the bounds",
)


def replicates(paper: Replication) -> bool:
    return paper.summary.cells_reproduced > 0.75 * paper.summary.cells


def is_not_significant(paper: Replication) -> bool:
    """Return whether both the published table and our runs refute a significant advantage of BBExp over PSO."""
    claim = paper.claim("significant")
    return claim.on_table == claim.outcome == "fails" and list(claim.cases_that_are("false")["rival"]) == ["PSO"]


def rounding_decides(paper: Replication) -> bool:
    """Return whether DE beats BBExp in the literal implementation, where DE does not reproduce, and loses otherwise."""
    against_de = paper.table("cases").query("id == 'lowest_mean' and rival == 'DE'").set_index("reading")["outcome"]
    fits_worse = "DE" in list(paper.missed_cells("printed")["algorithm"])
    return fits_worse and against_de.to_dict() == {"printed": "false", "reconstructed": "true"}


def conclude(paper: Replication) -> list[Sentence]:
    trivial = paper.cells()["is_trivial"].sum()
    return [
        Sentence(
            f"The paper's table replicates: {paper.headline}. The paper calls its exploiting bare-bones swarm, BBExp,"
            " significantly better than the other algorithms on the hardest problem. Against standard PSO, neither the"
            " published table nor most of our experiments of 30 runs show a significant difference by Welch's test.",
            replicates(paper) and is_not_significant(paper),
        ),
        Sentence(
            f"The replication is a weak test. In another {trivial} results every published run ends at the optimum, so"
            " we do not count those results.",
            trivial > paper.summary.cells,
        ),
        Sentence(
            "Over all our runs, BBExp does have the lowest mean on the hardest problem, provided that exact halves are"
            " rounded up. With halves rounded to even, which fits the published table worse, differential evolution"
            " beats BBExp. We inferred the rounding rule and the boundary handling from the table.",
            {*paper.departures("silent")} == {"rounding", "walls"}
            and (paper.claim("lowest_mean").cases["effect"].astype(float) > 0).all()
            and rounding_decides(paper),
        ),
    ]


CONCLUSION = conclude
