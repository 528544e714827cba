"""From the words of the command line to scenarios: the selected cells without changes, and with each set of changes."""

import json
from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

from intswarm.errors import InputError
from intswarm.experiment.changes import Plan, accepted_changes, matching, named, plan_changes, problem_named
from intswarm.experiment.plan import problems_of
from intswarm.experiment.protocol import Protocol

ALL = "all"
UNCHANGED, CHANGED = "unchanged", "changed"
MOST_SWEPT = 50


class Scenario(NamedTuple):
    title: str
    changes: Mapping[str, Any]
    plans: list[Plan]  # one for each selected cell, in the same order in every scenario


def _value(text: str) -> Any:
    """Return a number, True, False or None if the text reads as one in JSON, and else the text."""
    try:
        value = json.loads(text.lower())
    except ValueError:
        return text
    return text if isinstance(value, str | list | dict) else value


def parse_changes(words: Sequence[str]) -> dict[str, Any]:
    """Parse `name=value` words."""
    changes: dict[str, Any] = {}
    for word in words:
        name, _, text = (part.strip() for part in word.partition("="))
        if not name or not text:
            raise InputError(f"{word!r} is not a change such as size=20. A name that has a space needs quotes.")
        if matching(name, changes):
            raise InputError(f"{name} is given twice")
        changes[name] = _value(text)
    return changes


def parse_sweep(words: Sequence[str], changes: Mapping[str, Any]) -> dict[str, dict[str, Any]]:
    """Return the changes of each scenario by its title, given the values of `--sweep` and the changes common to all."""
    if not words:
        return {CHANGED: dict(changes)} if changes else {}
    if len(words) > 1:
        raise InputError("--sweep: can be given only once")
    name, _, listed = (part.strip() for part in words[0].partition("="))
    texts = list(dict.fromkeys(text.strip() for text in listed.split(",")))
    if not name or not all(texts):
        raise InputError(f"--sweep: {words[0]!r} is not a name with its values, such as size=20,40,80")
    if len(texts) > MOST_SWEPT:
        raise InputError(f"--sweep: has {len(texts)} values, and the limit is {MOST_SWEPT}")
    if matching(name, ["seed", "reading"]):
        raise InputError(f"--sweep: {name} applies to every column, so run the command once for each value")
    if matching(name, changes):
        raise InputError(f"{name} is given twice")
    return {f"{name}={text}": {**changes, name: _value(text)} for text in texts}


def _means_all(word: str, names: Sequence[str]) -> bool:
    return word.strip().casefold() == ALL and word not in names


def select_cells(protocol: Protocol, problem: str, algorithm: str) -> list[tuple[str, str]]:
    """Return the selected pairs of a problem and an algorithm, in the order of the protocol. A name may be `all`."""
    algorithms = list(protocol.algorithms)
    if not _means_all(algorithm, algorithms):
        algorithms = [named("algorithm", algorithm, algorithms)]
    runs_on = {name: problems_of(protocol, name) for name in algorithms}
    problems = [name for name in protocol.problems if any(name in found for found in runs_on.values())]
    if not _means_all(problem, problems):
        problems = [problem_named(protocol, problem, problems)]
    return [(key, name) for key in problems for name in algorithms if key in runs_on[name]]


def _plans(protocol: Protocol, cells: list[tuple[str, str]], reading: str, changes: Mapping[str, Any]) -> list[Plan]:
    """Plan the cells. A setting applies to the algorithms that have it, and is refused if none has."""
    accepted = {algorithm: accepted_changes(protocol, algorithm, changes) for _, algorithm in cells}
    unknown = {name: value for name, value in changes.items() if not any(name in own for own in accepted.values())}
    return [plan_changes(protocol, *cell, reading, accepted[cell[1]] | unknown)[1] for cell in cells]


def plan_scenarios(
    protocol: Protocol, cells: list[tuple[str, str]], reading: str, changes: Mapping[str, Mapping[str, Any]]
) -> list[Scenario]:
    """Return the unchanged scenario, and then one for each set of changes."""
    titled: dict[str, Mapping[str, Any]] = {UNCHANGED: {}, **changes}
    return [Scenario(title, own, _plans(protocol, cells, reading, own)) for title, own in titled.items()]


def changed_pairs(unchanged: Scenario, scenario: Scenario) -> list[tuple[Plan, Plan]]:
    """Return the plans before and after the changes, for each cell that the changes affect."""
    pairs = zip(unchanged.plans, scenario.plans, strict=True)
    return [(before, after) for before, after in pairs if not after.is_like(before)]
