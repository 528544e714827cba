"""The protocol of a benchmark as a paragraph that a user can quote."""

from collections.abc import Iterable, Iterator, Sequence

import numpy as np
import pandas as pd

from intswarm.algorithms.operators.placement import Rounding
from intswarm.analysis.comparisons import LEVEL
from intswarm.benchmarking.conditions import Conditions, cells_by_problem
from intswarm.benchmarking.setup import Setup
from intswarm.benchmarking.statistics import UNTESTED
from intswarm.benchmarking.suite import SuiteProblem
from intswarm.experiment.cell import TrialSettings
from intswarm.experiment.protocol import Protocol
from intswarm.report.frames import read_csv
from intswarm.version import __version__
from intswarm.words import counted, in_a_list
from intswarm.workflow.config import Config
from intswarm.workflow.layout import Layout

_ROUNDINGS = {
    Rounding.HALF_UP: "to the nearest integer, with halves rounded up",
    Rounding.HALF_EVEN: "to the nearest integer, with halves rounded to even",
    Rounding.HALF_AWAY: "to the nearest integer, with halves rounded away from zero",
    Rounding.TOWARD_ZERO: "towards zero",
}


def _span(numbers: Iterable[int]) -> str:
    ordered = sorted(set(numbers))
    return f"{ordered[0]:,} to {ordered[-1]:,}" if len(ordered) > 2 else " or ".join(f"{n:,}" for n in ordered)


def _decimal(number: float) -> str:
    return np.format_float_positional(number, precision=10, trim="-").replace("-", "−")


def _problem_names(setup: Setup, keys: Sequence[str]) -> str:
    if len(keys) == len(setup.conditions) > 1:
        return "every problem"
    return in_a_list(map(setup.protocol.name, keys))


def _scope(setup: Setup) -> Iterator[str]:
    protocol, conditions = setup.protocol, setup.conditions
    cells = cells_by_problem(protocol, setup.reading)
    problems = counted(len(cells), "problem")
    if len(conditions) < len(cells):
        problems = f"{len(conditions)} of the {problems} ({', '.join(map(protocol.name, conditions))})"
    else:
        problems = f"the {problems}" if len(cells) > 1 else "the one problem"
    yield (
        f"We compared {in_a_list(setup.solvers)} with {in_a_list(setup.rivals)} on {problems} of"
        f" {protocol.citation.short}, using intswarm {__version__} with seed {setup.runner.seed}."
    )
    runs = _span(one.runs for one in conditions.values())
    usual = _span(max(cell.runs for cell in cells[name]) for name in conditions)
    difference = "" if runs == usual else f", instead of the protocol's {usual}"
    yield f"Each algorithm made {runs} {'run' if runs == '1' else 'runs'} per problem{difference}."
    if len({frozenset(one.cells) for one in conditions.values()}) > 1:
        yield "Some of the paper's algorithms ran on only some of the problems."
    budgets = {one.budget for one in conditions.values()}
    variation = ", depending on the problem" if len(budgets) > 1 else ""
    yield f"Every algorithm had the same budget of {_span(budgets)} function evaluations per run{variation}."
    replaced = {name for one in conditions.values() for name in one.cells if not one.keeps_own_limits(name)}
    if adapted := [name for name in setup.rivals if name in replaced]:
        subject = "the paper's algorithms" if adapted == setup.rivals else in_a_list(adapted)
        yield f"For {subject}, this budget replaced the paper's limit."


def _goal_in_words(conditions: Conditions) -> str:
    settings = conditions.first_cell.settings
    if settings.goal is not None:
        return f"of at most {_decimal(settings.goal)}"
    if settings.relative_accuracy * abs(conditions.optimum) > settings.accuracy:
        return f"within {_decimal(100 * settings.relative_accuracy)}% of the optimum"
    return f"within {_decimal(settings.accuracy)} of the optimum" if settings.accuracy else "equal to the optimum"


def _success_rule(settings: TrialSettings) -> tuple[float | None, ...]:
    return settings.goal, settings.accuracy, settings.relative_accuracy


def _goals(setup: Setup) -> Iterator[str]:
    with_goal = {name: one for name, one in setup.conditions.items() if one.has_goal}
    rules: dict[str, list[str]] = {}
    for name, conditions in with_goal.items():
        rules.setdefault(_goal_in_words(conditions), []).append(name)
    if rules:
        usual, *others = sorted(rules, key=lambda rule: -len(rules[rule]))
        yield f"A run ended at its first success, which is a feasible value {usual}."
        if others:
            exceptions = (f"{rule} on {_problem_names(setup, rules[rule])}" for rule in others)
            yield f"The goal was instead a value {in_a_list(exceptions)}."
    if without := len(setup.conditions) - len(with_goal):
        yield f"On {counted(without, 'problem')} with an unknown optimum, no run could succeed or end early."

    literal = {name: cells[0].settings for name, cells in cells_by_problem(setup.protocol, "printed").items()}
    used = {name: conditions.first_cell.settings for name, conditions in setup.conditions.items()}
    if inferred := [name for name in with_goal if _success_rule(used[name]) != _success_rule(literal[name])]:
        yield f"On {_problem_names(setup, inferred)}, the goal was inferred from the paper's tables, not its text."
    elif with_goal:
        yield "No goal was inferred from the paper's tables."
    if changed := [name for name in used if used[name].function != literal[name].function]:
        yield f"The definition of {_problem_names(setup, changed)} was changed to fit the paper's tables."
    if doubtful := [name for name in used if name in setup.protocol.unidentified]:
        yield f"The authors may have used another version of {_problem_names(setup, doubtful)}."


def _counting(setup: Setup) -> Iterator[str]:
    problems = [(conditions, conditions.load_problem()) for conditions in setup.conditions.values()]
    yield "For all algorithms, every evaluation up to the first success was counted, including the initial population."
    if any(problem.constraints for _, problem in problems):
        yield "The objective and the constraints at one point counted as one evaluation."
    yield "A point outside the search bounds was counted, but was never accepted as a solution."
    roundings = [_ROUNDINGS[one.rounding] for one, problem in problems if problem.domain.discrete.any()]
    if roundings:
        yield f"Discrete variables were rounded {in_a_list(dict.fromkeys(roundings), 'or')}."


def _centre_bias(setup: Setup) -> Iterator[str]:
    solved = 0
    for problem in map(SuiteProblem, setup.conditions.values()):
        centre = np.mean(problem.bounds, axis=1)
        if problem(centre) <= problem.goal and (problem.constraints(centre) <= 0).all():
            solved += 1
    if solved:
        yield (
            f"On {counted(solved, 'problem')}, the centre of the search bounds reaches the goal, which favours any"
            " algorithm that starts there."
        )


def _stored_score(protocol: Protocol, reading: str) -> pd.Series | None:
    """Return the paper's score from the workflow's last full run in its checkout. A wheel carries these scores."""
    root = protocol.folder.resolve().parent.parent
    layout = Layout.of(Config(seed=0))  # any seed will do
    file = root / layout.tables / protocol.key / "scores.csv"
    if not file.is_file() or (root / layout.quick_marker).exists():
        return None
    scores = read_csv(file).set_index("reading")
    return scores.loc[reading] if "cells" in scores else None  # release 0.2 had no such score


def _replication(setup: Setup) -> Iterator[str]:
    protocol = setup.protocol
    if len(protocol.distinct_readings) == 1:
        implementation = "a reimplementation"
    elif setup.reading == "printed":
        implementation = "a reimplementation that follows the paper's text"
    else:
        implementation = "a reimplementation with changes that were chosen to fit the published tables"
    yield f"The paper's algorithms were run in {implementation}, and not in the authors' code."
    if not protocol.has_numbers:
        yield "None of the published numbers can be compared with this reimplementation."
    elif (score := _stored_score(protocol, setup.reading)) is None:
        yield "No test of this reimplementation against the published tables was available."
    else:
        yield (
            f"This reimplementation reproduces {score['cells_reproduced']} of the paper's {score['cells']} scored"
            " results, where a result is one algorithm on one problem."
        )
    if protocol.benchmark.note:
        yield protocol.benchmark.note


def _analysis(tests: pd.DataFrame) -> Iterator[str]:
    made = tests[tests["outcome"] != UNTESTED]
    family = _span(made["algorithm"].value_counts()) if len(made) else "0"
    yield (
        "On each problem, we compared algorithms by two-sided Wilcoxon rank-sum tests with the normal approximation, at"
        f" the {LEVEL:.0%} level and with Holm's correction over all tests of one new algorithm ({family} in all)."
    )
    if len(made) < len(tests):
        yield f"We left out {counted(len(tests) - len(made), 'comparison')} with too few runs to reach significance."
    yield (
        "The tests ranked successful runs by their evaluations, ahead of failed runs, which were ranked by constraint"
        " violation and then by final value."
    )
    yield (
        "Average ranks over the problems use the expected running time (all evaluations divided by the successes), or"
        " the median final value for algorithms without a success."
    )


def describe(setup: Setup, tests: pd.DataFrame) -> str:
    """Return the protocol in one paragraph: problems, runs, budgets, goals, counting, implementation and tests."""
    parts = (_scope, _goals, _centre_bias, _counting, _replication)
    return " ".join([*(sentence for part in parts for sentence in part(setup)), *_analysis(tests)])
