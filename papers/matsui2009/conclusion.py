"""Our verdict on the paper. Each sentence is printed only if its check passes."""

import pandas as pd

from intswarm.report.conclusion import Sentence
from intswarm.report.replication import Replication
from papers.matsui2009.orderings import GA, N30


def gain(paper: Replication, name: str) -> str:
    effect, low, high = paper.claim(name).cases[["effect", "low", "high"]].astype(float).iloc[0]
    return f"{effect:.1f} ({low:.1f} to {high:.1f})"


def conclude(paper: Replication) -> list[Sentence]:
    superior = paper.claim("superior")
    published = pd.to_numeric(superior.cases["published_effect"]).min()
    is_level = superior.cases[["low", "high"]].astype(float).abs().max(axis=None) < published / 10
    diversifies = paper.claim("diversification_mean").outcome
    aside = "" if diversifies == "holds" else ", which is too little for our trials to decide"
    rivals = paper.table("orderings").query(f"Second == '{GA}'")
    instances, equal = rivals[["Instances", "Equal at three decimals"]].astype(int).sum()
    is_ahead = float(superior.cases.set_index("problem").loc[N30, "effect"]) > 0
    return [
        Sentence(
            "Its results cannot be checked, because it does not give its problems. On ours of the same shapes its move"
            " with loop and its local search do help, but its swarm ends about level with our genetic algorithm.",
            paper.score().cells == 0 and paper.hold("loop_mean", "intensification_best") and is_level,
        ),
        Sentence(
            "We had to invent the instances and choose most parameters, so this tests the ideas and not the authors'"
            " runs.",
            sum(option.ours for option in paper.protocol.options.values()) > len(paper.protocol.options) / 2,
        ),
        Sentence(
            f"In percent of the best value known, the loop raises the mean by {gain(paper, 'loop_mean')}, the local"
            f" search by {gain(paper, 'intensification_mean')}, and diversification by"
            f" {gain(paper, 'diversification_mean')}{aside}.",
            paper.hold("loop_mean", "intensification_mean") and diversifies in ("holds", "untestable"),
        ),
        Sentence(
            "At the paper's three decimals, the swarm and the stronger form of the genetic algorithm have the same"
            f" mean on {equal} of our {instances} instances, where the paper has the swarm ahead by"
            f" {published:.0f}% or more. What small lead there is on the larger ones is the swarm's.",
            is_level and is_ahead and 2 * equal > instances,
        ),
    ]


CONCLUSION = conclude
