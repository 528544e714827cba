"""Working out what each value in a user's published table measures, and in which unit."""

import re
from typing import NamedTuple

import pandas as pd

from intswarm.errors import InputError
from intswarm.inputs.cells import is_blank, unreadable
from intswarm.inputs.names import folded, unmarked
from intswarm.inputs.numbers import Printed, in_context, parse_printed
from intswarm.inputs.pairs import KIND
from intswarm.judging.account import Account
from intswarm.judging.flags import Flags, column_flag
from intswarm.judging.tables import place

_UNITS = {0: "counts", 1: "rates from 0 to 1", 100: "percentages"}


class PublishedNumber(NamedTuple):
    kind: str  # as in the rule, `best` is the lowest and `worst` the highest
    printed: Printed | None  # None for a blank, a dash or a bound
    whole: int = 0  # the value of a success rate if all runs succeed, 1 or 100; 0 for any other number


def _parse(name: str, kind: str, text: str, maximize: bool) -> PublishedNumber:
    kinds = {"min": "best", "max": "worst", "rate": "successes"}
    if maximize:
        kinds |= {"best": "worst", "worst": "best"}
    kind = kinds.get(kind, kind)
    if is_blank(text) or re.fullmatch(r"[<>≤≥]=?\s*[-+.\d][-+.\deE]*|[-+]?(?:inf|∞)", folded(unmarked(text))):
        return PublishedNumber(kind, None)
    if kind != "successes" and text.endswith("%"):
        raise InputError(f"{text!r} could stand for a fraction or a percentage; write it in the unit of the trials")
    try:
        printed = parse_printed(text.removesuffix("%"))
    except InputError:
        raise InputError(unreadable(text)) from None
    if kind != "successes" and printed.out_of is not None:
        raise InputError(f"{text!r} is a count of successes, but the statistic is {kind}")
    is_percent = kind == "successes" and printed.out_of is None and "%" in text + name
    return PublishedNumber(kind, printed, 100 if is_percent else 0)


def _whole(name: str, is_rate: bool, is_given: bool, numbers: list[Printed], runs: int) -> int | None:
    """Return the scale of these successes: 0 for counts, 1 for rates, 100 for percentages, or None if unclear."""
    most = max(number.value for number in numbers)
    has_fractions = any(number.value % 1 for number in numbers)
    if most > 1:
        if not is_rate:
            return 0
        return 100 if has_fractions or most > runs or runs == 100 else None
    if is_rate or has_fractions or (most == 1 and min(number.unit for number in numbers) <= 0.01):
        return 1
    if most == 0:
        return 0
    is_bare = all(number.unit == 1 for number in numbers)
    if folded(name) == "success" and not is_given:
        return None if is_bare else 1
    return 0 if is_bare or is_given else None


def numbers_of(published: pd.DataFrame, flags: Flags, account: Account) -> list[PublishedNumber]:
    runs = flags.runs
    names, kinds, texts = (list(published[column]) for column in ("statistic", KIND, "value"))
    numbers = []
    for row, (name, kind, text) in enumerate(zip(names, kinds, texts, strict=True)):
        try:
            numbers.append(_parse(name, kind, text, flags.maximize))
        except InputError as error:
            raise InputError(f"{place(published, row)}: {error}") from None
    measured = [row for row, number in enumerate(numbers) if number.printed and number.kind != "successes"]
    for row, precise in zip(measured, in_context(texts[row] for row in measured), strict=True):
        numbers[row] = numbers[row]._replace(printed=precise)
    open_units: dict[str, dict[int, Printed]] = {}
    for row, (kind, printed, whole) in enumerate(numbers):
        if kind == "successes" and printed and not whole and printed.out_of is None:
            open_units.setdefault(folded(names[row]), {})[row] = printed
    for name, group in open_units.items():
        unit = _whole(name, kinds[min(group)] == "rate", name in flags.of_statistics(), list(group.values()), runs)
        if unit is None:
            row = max(group, key=lambda row: group[row].value)
            cause = f"{texts[row]!r} could be a count or a rate; write it over /{runs}, or with a per cent sign"
            cause += f", or add {column_flag('successes', names[row])} for a count"
            raise InputError(f"{place(published, row)}: {cause}")
        account.notes.add(f"unit of {name}", f"the published values of {name!r} are {_UNITS[unit]}")
        for row in group:
            numbers[row] = numbers[row]._replace(whole=unit)
    for row, (kind, printed, whole) in enumerate(numbers):
        if kind == "successes" and printed:
            is_count = printed.out_of in (None, runs) and not printed.value % 1
            if not (whole or is_count) or not 0 <= printed.value <= (whole or runs):
                what = "a success rate" if whole else f"a count of successes out of {runs} runs"
                raise InputError(f"{place(published, row)}: {texts[row]!r} is not {what}")
    return numbers
