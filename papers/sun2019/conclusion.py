"""Our verdict on the paper. Each sentence is printed only if its check passes."""

from intswarm.analysis.claims import NO_LEAD
from intswarm.report.conclusion import Sentence
from intswarm.report.replication import Replication
from papers.sun2019.starts import LEAD


def conclude(paper: Replication) -> list[Sentence]:
    score, numbers = paper.summary, paper.numbers()
    impossible = numbers.query("finding == 'impossible'")
    counts = numbers.query("statistic == 'avg_fun_eval'")["published"].astype(float)
    leads = paper.table("starts").set_index(["Problem", "Baseline"]).astype(float).loc[LEAD]
    published, equal, added = (" and ".join(map(str, leads[name])) for name in ("Paper", "Equal starts", "Change"))
    surest, fastest, npi = map(paper.claim, ("surest", "fastest", "npi"))
    true = [len(claim.cases_that_are("true")) for claim in (fastest, npi)]
    dearer = (fastest.cases_that_are("false")["ground"] != NO_LEAD).sum()
    study, aside = paper.study("claims"), ""
    if study is not None and len(
        study.query("id == 'fastest' and option == 'integer_walls' and fits and outcome == 'holds'")
    ):
        aside = (
            " It is the faster in most cases if one baseline treats its bounds otherwise, which fits the table as well."
        )
    return [
        Sentence(
            f"Its Table 2 does not reproduce under any reading that we tried: only {paper.headline}, and its costs are"
            " no closer to our runs of the right algorithm than to those of the wrong one. In our runs the proposed"
            " swarm is still the most reliable on average, by less than published, and is not clearly the fastest.",
            score.cells_reproduced < 0.5 * score.cells
            and score.wrong_algorithm_factor < 1.05 * score.typical_factor
            and surest.outcome == fastest.outcome == "mixed"
            and leads["Equal starts"].between(0, leads["Paper"], "neither").all(),
        ),
        Sentence(
            "We had to guess the swarm size, repair three problems in our copy and solve the equalities of a fourth,"
            ' read "Std" as a variance, change the rule for a success, and read the stopping targets off the table.',
            {*paper.departures()} == {"stop", "success", "std", "p4"} and paper.protocol.options["size"].ours,
        ),
        Sentence(
            "By the table's own arithmetic, no one swarm size gives its counts in 1000 generations, and INT-Deb-PSO"
            " cannot both have started feasible and followed Deb's rule. We infer that the baselines lacked EMPSO's"
            f" feasible start. The paper has EMPSO succeed more often than DS-Deb-PSO and INT-Deb-PSO by {published}"
            f" points. We find {equal} from equal starts, and taking the baselines' start away adds {added}.",
            counts.max() / 1001 > counts.min()
            and "INT-Deb-PSO" in set(impossible.query("problem == 'P7'")["algorithm"])
            and (leads["Low"] > 0).all(),
        ),
        Sentence(
            f"From equal starts, EMPSO needs fewer evaluations in {true[0]} of"
            f" {(fastest.cases['outcome'] != 'untestable').sum()} comparisons and more in {dearer}, and usually has the"
            f" best performance index under {true[1]} of the {len(npi.cases)} weightings that we can test.{aside}",
            npi.outcome in ("holds", "mixed"),
        ),
    ]


CONCLUSION = conclude
