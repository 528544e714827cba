"""The table that `intswarm rerun` prints: the published values beside those of each scenario."""

import math
from collections.abc import Sequence
from typing import Any, NamedTuple

import pandas as pd

from intswarm.analysis.explanations import LEAST_GAIN, weigh
from intswarm.analysis.rule import CONSISTENT, INCONSISTENT, NOT_COMPARABLE
from intswarm.analysis.score import score_cells
from intswarm.experiment.protocol import Statistic
from intswarm.report.interval_table import INTERVAL
from intswarm.report.paper_table import OURS
from intswarm.report.table import MARKS, legend_of
from intswarm.workflow.rerun import Rerun, compared_mean
from intswarm.workflow.what_if.running import Reruns

_ANSWERS = {CONSISTENT: "yes", INCONSISTENT: "no", NOT_COMPARABLE: "cannot be judged"}


class PrintedTable(NamedTuple):
    rows: list[list[str]]  # the first has the headings
    notes: list[str]  # the lines below the table


def _number(value: float) -> str:
    if math.isnan(value):
        return "none"
    return f"{value:.0f}" if 1e5 <= abs(value) < 1e12 else f"{value:.6g}"


def mean_in_words(statistic: Statistic) -> str:
    quantity = "evaluations" if statistic.of == "counted" else "final value"
    return f"mean {quantity}" + (" of the successful runs" if statistic.over == "successful" else "")


def _has_no_value(row: Any) -> bool:
    return row.finding != NOT_COMPARABLE and math.isnan(row.replicated)


def _judged(row: Any) -> str:
    """Return a row of verdicts as its mark, its replicated value and its interval, as far as those exist."""
    if row.finding == NOT_COMPARABLE:
        return MARKS[row.finding]
    value = "no value" if _has_no_value(row) else OURS[1](row)
    interval = "" if math.isnan(row.low) else f" ({INTERVAL[1](row)})"
    return f"{MARKS[row.finding]} {value}{interval}"


def _total(reruns: Sequence[Rerun], name: str) -> int:
    return sum(int(rerun.over_all_trials[name]) for rerun in reruns)


def _successes(reruns: Sequence[Rerun]) -> str:
    return f"{_total(reruns, 'successes')} of {_total(reruns, 'trials')}"


def _over_all_runs(rerun: Rerun) -> dict[str, str]:
    """Format the summary of all trials, which shows the effect of a change better than the paper's few runs do."""
    return {
        "Successes": _successes([rerun]),
        "Mean final value": _number(rerun.over_all_trials["mean_value"]),
        "Median final value": _number(rerun.over_all_trials["median_value"]),
        "Mean evaluations to success": _number(rerun.over_all_trials["mean_hit_at"]),
        "Evaluations spent": f"{_total([rerun], 'evaluations'):,}",
    }


def _section(title: str, columns: Sequence[dict[str, str]]) -> list[list[str]]:
    """Return an empty row, a title, and a row for each name in the columns."""
    blanks = [""] * (1 + len(columns))
    names = dict.fromkeys(name for own in columns for name in own)
    return [
        ["", *blanks],
        [title, *blanks],
        *([name, "", *(own.get(name, "") for own in columns)] for name in names),
    ]


def one_result(reruns: Reruns) -> PrintedTable:
    """Return the table for one algorithm on one problem, with a row for each published value."""
    found = [rerun for (rerun,) in reruns.values()]
    verdicts, protocol = found[0].verdicts, found[0].plan.protocol
    rows = [["", "published", *reruns]]
    for same_value in zip(*(rerun.verdicts.itertuples() for rerun in found), strict=True):
        rows.append([protocol.name(same_value[0].statistic), same_value[0].published, *map(_judged, same_value)])
    rows.append(["Reproduces", "", *(_ANSWERS[rerun.cell_verdict] for rerun in found)])
    rows += _section("Over all runs", [_over_all_runs(rerun) for rerun in found])
    marks = {MARKS[finding] for rerun in found for finding in rerun.verdicts["finding"]}
    if verdicts.empty or marks == {MARKS[NOT_COMPARABLE]}:
        return PrintedTable(rows, ["The paper has no number for this result that can be compared with these runs."])
    runs = " or ".join(dict.fromkeys(str(rerun.plan.cell.runs) for rerun in found))
    notes = [
        f"Each replicated value is from {runs} runs, with its 99% prediction interval in brackets.",
        f"The mark refers to the published value: {legend_of(marks)}.",
    ]
    if any(_has_no_value(row) for rerun in found for row in rerun.verdicts.itertuples()):
        notes.append("A statistic has no value if too few of those runs succeeded or found a feasible point.")
    return PrintedTable(rows, notes)


def _comparable(reruns: Sequence[Rerun]) -> pd.DataFrame:
    verdicts = pd.concat(rerun.verdicts for rerun in reruns if len(rerun.cells))
    return verdicts[verdicts["finding"] != NOT_COMPARABLE]


def _score(reruns: Sequence[Rerun]) -> dict[str, str]:
    score = score_cells(pd.concat(rerun.cells for rerun in reruns if len(rerun.cells)))
    return {
        "Results reproduced": f"{score['cells_reproduced']} of {score['cells']}",
        "Median ratio of the means": _number(score["typical_factor"]),
    }


def _effect_on_mismatches(before: Sequence[Rerun], after: Sequence[Rerun], on_every_problem: bool) -> dict[str, str]:
    """Weigh a change as the workflow weighs an explanatory experiment."""
    sizes = [[(rerun.plan.cell.runs, rerun.plan.cell.trials) for rerun in side] for side in (before, after)]
    if sizes[0] != sizes[1]:  # the number of runs would itself resolve and create mismatches
        return {"Explains mismatches": "cannot be judged"}
    old, new = _comparable(before), _comparable(after)
    weight = weigh(before[0].plan.protocol, old, new[new.index.isin(old.index)])
    texts = {
        "Mismatches resolved": f"{weight['mended']} of {weight['misses']}",
        "Mismatches created": str(weight["broken"]),
        "Change in the log score": f"{weight['log_score_gain'] + 0:+.1f}",
    }
    if on_every_problem:
        texts["Explains mismatches"] = "yes" if weight["explains"] else "no"
    return texts


def _totals(unchanged: Sequence[Rerun], reruns: Sequence[Rerun], on_every_problem: bool) -> dict[str, str]:
    totals = {"Successes": _successes(reruns), "Evaluations spent": f"{_total(reruns, 'evaluations'):,}"}
    if all(any(len(rerun.cells) for rerun in side) for side in (unchanged, reruns)):
        totals |= _score(reruns)
        if reruns is not unchanged:
            totals |= _effect_on_mismatches(unchanged, reruns, on_every_problem)
    return totals


def many_results(reruns: Reruns, on_every_problem: bool) -> PrintedTable:
    """Return the table for several results, with a row for each and with the score of each scenario."""
    unchanged, *others = reruns.values()
    rows = [["", "published", *reruns]]
    for first, *changed in zip(*reruns.values(), strict=True):
        protocol, _, cell = first.plan
        label = f"{cell.algorithm} on {protocol.name(cell.problem)}" + (" (trivial)" if first.is_trivial else "")
        means = (f"{MARKS[rerun.cell_verdict]} {_number(rerun.mean)}" for rerun in (first, *changed))
        rows.append([label, first.published_mean, *means])
    rows += _section("Over all results", [_totals(unchanged, own, on_every_problem) for own in reruns.values()])
    notes = [
        f"Each number is the {mean_in_words(compared_mean(unchanged[0].plan)[1])}, from all runs of that result.",
        "The mark is the test of all its published values: ✓ reproduces; ✗ does not reproduce; ○ not comparable.",
    ]
    if any(rerun.is_trivial for rerun in unchanged):
        notes.append(
            "A result is trivial, and is not counted as reproduced, if every published run ends at the optimum."
        )
    if others and any(len(rerun.cells) for rerun in unchanged):
        notes.append("A mismatch is one published value that is inconsistent with the runs.")
        notes.append(
            f"A change explains mismatches if, on all problems, it resolves at least {LEAST_GAIN} more than it creates"
            " and raises the log score."
        )
        notes.append("That can be judged only if the change leaves the numbers of runs as they are.")
    return PrintedTable(rows, notes)
