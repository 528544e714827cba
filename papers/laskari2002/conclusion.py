"""Our verdict on the paper. Each sentence is printed only if its check passes."""

import pandas as pd

from intswarm.analysis.rule import CONSISTENT
from intswarm.report.conclusion import Sentence
from intswarm.report.replication import Replication


def textbook_wins(paper: Replication) -> pd.Series:
    """Return, by problem, whether the textbook branch and bound beats every published swarm.

    To win, the baseline of the literal implementation must succeed in every run, and need fewer evaluations on average
    than each published swarm.
    """
    rows = paper.numbers("printed").set_index(["statistic", "algorithm", "problem"]).sort_index()
    ours, published = rows["replicated"].astype(float), rows.loc["mean", "published"].astype(float)
    is_cheaper = ours["mean", "BB"] < published.drop("BB").groupby("problem").min()
    return is_cheaper & (ours["successes", "BB"] == paper.protocol.runs)


def conclude(paper: Replication) -> list[Sentence]:
    score, swarms, wins = paper.summary, paper.cells("printed").query("algorithm != 'BB'"), textbook_wins(paper)
    by_letter = (swarms["cell_verdict"] == CONSISTENT).sum()
    unreliable = paper.claim("reliable").cases_that_are("false")
    return [
        Sentence(
            f"It replicates once one equation is corrected and its baseline is rebuilt: {score.cells_reproduced} of"
            f" {score.cells} results reproduce ({by_letter} of the swarms' {len(swarms)} by the letter of its text),"
            " and the swarms do beat that baseline in most cases.",
            score.cells_reproduced > 0.85 * score.cells
            and by_letter < 0.85 * len(swarms)
            and paper.hold("cheaper_than_bb"),
        ),
        Sentence(
            "We had to let the constriction factor damp the velocity, against eq. 3, and to infer two things on which"
            " the text is silent: how fast the inertia falls, and how its branch and bound works.",
            {*paper.departures("stated")} == {"constrict"}
            and {*paper.departures("silent")} == {"inertia_span", "tree", "solver", "budget_check"},
        ),
        Sentence(
            "As the paper says, the swarms succeed more often than its branch and bound in high dimensions, and their"
            " success rates are high, except for PSO-Bo where its own table shows the same.",
            paper.hold("surer_than_bb")
            and paper.claim("reliable").outcome == "mixed"
            and set(zip(unreliable["algorithm"], unreliable["on_table"], strict=True)) == {("PSO-Bo", "false")},
        ),
        Sentence(
            "That lead does not carry over to every branch and bound: a textbook one of our own choosing always"
            f" succeeds, and is cheaper than each published swarm, on {wins.sum()} of the {len(wins)} problems.",
            wins.mean() > 0.5,
        ),
    ]


CONCLUSION = conclude
