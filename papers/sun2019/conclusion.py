"""Our verdict on the paper. Each sentence is printed only if its check passes."""

from intswarm.report.conclusion import Brief, Sentence
from intswarm.report.replication import Replication
from papers.sun2019.measures import DS
from papers.sun2019.starts import STATED_LEAD

BRIEF = Brief(
    "Does not replicate under any interpretation that we tried.",
    "Inferred when runs stop and succeed; reformulated one problem; read the table's standard deviations as"
    " variances. Also when following the text: a guessed swarm size, three corrected formulas",
)


def is_no_more_reliable(paper: Replication) -> bool:
    """Return whether EMPSO's mean success rate is at most that of DS-Deb-PSO, under the stated success rule."""
    claim = paper.claim("surest_on_average")
    return claim.outcome == "fails" and float(claim.cases.set_index("rival").loc[DS, "effect"]) <= 0


def advantage_without_start(paper: Replication) -> float:
    """Return EMPSO's advantage under the stated success rule, in points, if DS-Deb-PSO has no feasible start."""
    return float(paper.table("starts").set_index(["Baseline", "Problem"])["No start"][DS, STATED_LEAD])


def index_depends_on_choices(paper: Replication) -> bool:
    """Return whether the claim on the NPI fails, and holds with equal times or with the failed runs included."""
    claim = paper.claim("npi")
    return claim.outcome == "fails" and claim.outcome_with("all_runs") == claim.outcome_with("time_tied") == "holds"


def conclude(paper: Replication) -> list[Sentence]:
    return [
        Sentence(
            f"The paper does not replicate under any interpretation that we tried: only {paper.headline}. In our"
            " implementation, the proposed EMPSO is no more reliable than the baseline DS-Deb-PSO under the paper's"
            " stated success criterion, if both get a feasible start. EMPSO is ahead without that start for the"
            " baseline, or under a stricter criterion that we infer from the published table.",
            paper.tests_our_version
            and is_no_more_reliable(paper)
            and paper.claim("surest_on_average").outcome_with("inferred_rule") == "holds"
            and advantage_without_start(paper) > 0,
        ),
        Sentence(
            "With the paper's formula and our run times, EMPSO seldom has the highest performance index (NPI). EMPSO"
            " does rank first under most weightings if run time is ignored, or if failed runs are included.",
            index_depends_on_choices(paper),
        ),
        Sentence(
            "We had to guess the swarm size, repair three problems and solve the equality constraints of a fourth."
            ' To compare with the published table, we also read "Std" as a variance, and inferred the success'
            " criterion and the stopping targets. These runs therefore test the algorithms as we understand them, and"
            " not the authors' program.",
            {*paper.departures()} == {"stop", "success", "std", "p4"} and paper.protocol.options["size"].ours,
        ),
    ]


CONCLUSION = conclude
