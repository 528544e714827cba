"""One cell of a protocol, with any of its options or settings changed."""

import math
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from typing import Any, NamedTuple

from intswarm.errors import InputError
from intswarm.experiment.cell import Cell, TrialSettings
from intswarm.experiment.lookup import problem_in
from intswarm.experiment.plan import accepted_keys, is_decided_by, plan_cells, problems_of
from intswarm.experiment.protocol import Protocol, Value
from intswarm.experiment.trial import limits_of


class Plan(NamedTuple):
    protocol: Protocol
    choices: Mapping[str, Value]
    cell: Cell

    def is_like(self, other: "Plan") -> bool:
        statistics, others = (plan.protocol.statistics_under(plan.choices) for plan in (self, other))
        return (self.cell, statistics) == (other.cell, others)

    def name_of(self, word: str) -> str:
        return matching(word, {*self.choices, *self.cell.options, *TrialSettings.model_fields})

    def value_of(self, name: str) -> Any:
        """Return the value in effect of an option or a setting, or None if it is not set."""
        cell = self.cell
        goal = limits_of(cell, problem_in(cell.folder, cell.settings.function)).goal
        settings = cell.settings.model_dump() | cell.options | {"runs": cell.runs, "reference_runs": cell.trials}
        for level in ("goal", "target"):
            if settings[level] is None and goal > -math.inf:
                settings[level] = goal
        return ({**self.choices} | settings).get(name)


def matching(given: object, names: Iterable[Any]) -> Any:
    """Return the name that equals `given`, or the only one that does so in another letter case, or else None."""
    names = list(names)
    if given in names:
        return given
    alike = [name for name in names if str(name).casefold() == str(given).strip().casefold()]
    return alike[0] if len(alike) == 1 else None


def named(kind: str, given: str, names: Iterable[str]) -> str:
    names = list(names)
    if (found := matching(given, names)) is None:
        raise InputError(f"unknown {kind} {given!r}; choose from {', '.join(names)}")
    return found


def _option_value(protocol: Protocol, name: str, value: Any, keys: set[str]) -> Value:
    """Return an option's value as the protocol spells it.

    An unknown value is refused if the option only picks among cases, since it would silently pick none.
    """
    option = protocol.options[name]
    values = [*option.values, *option.unstudied]
    if (known := matching(value, values)) is not None:
        return known
    if name not in keys and all(cases is not None for used, cases in protocol.option_uses() if used == name):
        raise InputError(f"{name}: must be one of {', '.join(str(one).lower() for one in values)} (got {value!r})")
    return value


def _with_settings(protocol: Protocol, algorithm: str, settings: Mapping[str, Any]) -> Protocol:
    """Return a protocol that gives these settings to the algorithm itself, where they win over all others."""
    algorithms = protocol.algorithms | {algorithm: {**protocol.algorithms[algorithm], **settings}}
    return protocol.model_copy(update={"algorithms": algorithms})


def _with_runs(protocol: Protocol, runs: int) -> Protocol:
    """Return a protocol with this number of runs. Published counts of successes are then no longer comparable."""
    unjudged = {"kind": "not_comparable", "reason": "The published count is out of a different number of runs."}
    counts = {name: unjudged for name, given in protocol.statistics.items() if given.get("kind") == "successes"}
    changed = {"runs": runs, "statistics": protocol.statistics | counts}
    return protocol if runs == protocol.runs else protocol.model_copy(update=changed)


def _setting_names(protocol: Protocol, algorithm: str, given: Mapping[str, Any]) -> set[str]:
    """Return the names of an algorithm's settings, under the method that the changes may give it."""
    method = {"method": given[word]} if (word := matching("method", given)) else {}
    return accepted_keys(_with_settings(protocol, algorithm, method), algorithm)


def accepted_changes(protocol: Protocol, algorithm: str, given: Mapping[str, Any]) -> dict[str, Any]:
    """Return the changes that name an option of the paper, or a setting of this algorithm."""
    with _as_fault_of_changes(protocol, algorithm):
        names = {*protocol.options, *_setting_names(protocol, algorithm, given)}
    return {word: value for word, value in given.items() if matching(word, names)}


@contextmanager
def _as_fault_of_changes(protocol: Protocol, algorithm: str) -> Iterator[None]:
    """Remove the protocol's file from an error, since the fault is in the changes."""
    try:
        yield
    except InputError as error:
        words = str(error).removeprefix(f"{protocol.path}: ").removeprefix(f"algorithms.{algorithm}.")
        raise InputError(words) from error


def _changed(protocol: Protocol, problem: str, algorithm: str, reading: str, given: Mapping[str, Any]) -> Plan:
    keys, changes = _setting_names(protocol, algorithm, given), {}
    for word, value in given.items():
        if (name := matching(word, {*protocol.options, *keys})) is None:
            others = ", ".join(sorted(keys - protocol.options.keys()))
            raise InputError(
                f"unknown name {word!r}. The paper's options are: {', '.join(protocol.options) or 'none'}. The settings"
                f" of {algorithm} are: {others}. You can also set `seed` and `reading`."
            )
        changes[name] = _option_value(protocol, name, value, keys) if name in protocol.options else value
    options = {name: value for name, value in changes.items() if name in protocol.options}
    settings = {
        name: value
        for name, value in changes.items()
        if name in keys and not (name in options and is_decided_by(protocol, problem, algorithm, name))
    }
    choices = protocol.choices(reading, **options)
    (cell,) = plan_cells(_with_settings(protocol, algorithm, settings | {"problems": [problem]}), choices, algorithm)
    protocol.statistics_under(choices)
    return Plan(_with_runs(protocol, cell.runs) if "runs" in settings else protocol, choices, cell)


def problem_named(protocol: Protocol, given: str, problems: Sequence[str]) -> str:
    """Return the key of one of these problems, given its key or the paper's name for it."""
    by_name = {protocol.name(key): key for key in problems}
    return matching(given, problems) or by_name.get(matching(given, by_name)) or named("problem", given, problems)


def plan_changes(
    protocol: Protocol, problem: str, algorithm: str, reading: str, changes: Mapping[str, Any]
) -> tuple[Plan, Plan]:
    """Plan one cell of a checked protocol without the changes and with them.

    The problem may be given by its key, or by the paper's name for it.
    """
    algorithm = named("algorithm", algorithm, protocol.algorithms)
    problem = problem_named(protocol, problem, problems_of(protocol, algorithm))
    unchanged = _changed(protocol, problem, algorithm, reading, {})
    with _as_fault_of_changes(protocol, algorithm):
        return unchanged, _changed(protocol, problem, algorithm, reading, changes) if changes else unchanged
