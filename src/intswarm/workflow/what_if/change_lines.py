"""The lines that tell the user what their changes did to the settings."""

import json
from collections.abc import Iterable, Iterator, Sequence
from typing import Any

from intswarm.experiment.changes import Plan
from intswarm.words import in_a_list
from intswarm.workflow.rerun import too_few_runs
from intswarm.workflow.what_if.scenarios import Scenario, changed_pairs

MOST_LISTED = 4


def _typed(value: Any) -> str:
    """Return a value as it is written on the command line."""
    if isinstance(value, float):
        return f"{value:.12g}"
    return json.dumps(value) if value is None or isinstance(value, bool) else str(value)


def _word(value: Any) -> str:
    return "not set" if value is None else _typed(value)


def _alternatives(values: Iterable[Any], most: int) -> str:
    words = dict.fromkeys(map(_word, values))
    return in_a_list(words, "or") if len(words) <= most else "a value that depends on the problem"


def _change(word: str, pairs: Sequence[tuple[Plan, Plan]], scenarios: int) -> Iterator[str]:
    """Yield the sentences on one changed name, given the plans before and after the changes."""
    pairs = [(before, after) for before, after in pairs if after.name_of(word)]
    if not pairs:
        return
    name = pairs[0][1].name_of(word)
    old = _alternatives((before.value_of(name) for before, _ in pairs), MOST_LISTED)
    new = _alternatives((after.value_of(name) for _, after in pairs), max(MOST_LISTED, scenarios))
    if old == new:
        yield f"{name} is {new}, as before."
    elif _word(None) in (old, new):
        yield f"{name} is {new}; before, it was {old}."
    else:
        yield f"{name} is {new} instead of {old}."
    if name == "reference_runs":
        yield from dict.fromkeys(filter(None, (too_few_runs(after) for _, after in pairs)))


def change_lines(scenarios: Sequence[Scenario]) -> Iterator[str]:
    """Yield the old and new values of each changed name, and say which changes have no effect."""
    unchanged, *others = scenarios
    affected = {scenario.title: changed_pairs(unchanged, scenario) for scenario in others}
    pairs = [pair for found in affected.values() for pair in found]
    for word in others[0].changes if others else ():
        yield from _change(word, pairs, len(others))
    cells = len(unchanged.plans)
    for scenario in others:
        words = " ".join(f"{name}={_typed(value)}" for name, value in scenario.changes.items())
        if not affected[scenario.title]:
            yield f"Nothing is changed for {'this result' if cells == 1 else 'these results'} by {words}."
        elif len(affected[scenario.title]) < cells:
            yield f"{len(affected[scenario.title])} of the {cells} results are affected by {words}."
