"""Splitting published cells, which may hold two numbers and marks, into one row for each number."""

import re
from collections.abc import Callable
from typing import Any, NamedTuple

import pandas as pd

from intswarm.errors import InputError
from intswarm.inputs.cells import numbers_in
from intswarm.inputs.decimals import with_decimal_points
from intswarm.inputs.kinds import SPREAD_KINDS
from intswarm.inputs.names import Naming
from intswarm.inputs.sheet import Sheet

KIND = "KIND"  # the column with the meaning of each statistic's name
MAX_VALUES = 100_000
_FROM_PAIR = "FROM_PAIR"


class Pair(NamedTuple):
    """The statistics in `a ± b` or `a (b)`."""

    first: str
    second: str


class Paired(NamedTuple):
    """A cell that has a second number, as in `a ± b`, or only the second number, as in `(b)`."""

    line: int
    name: str  # the name of the cell's statistic, or ""
    text: str
    second: str


def check_size(sheet: Sheet, table: pd.DataFrame) -> None:
    if len(table) > MAX_VALUES:
        raise InputError(f"{sheet.source}: has more than the limit of {MAX_VALUES:,} published values")


def check_trailing_minus(sheet: Sheet, texts: pd.Series) -> None:
    """Refuse a value such as `2.5-`, which is -2.5 in accounting programs but may be 2.5 with a test's sign.

    The minus is accepted as a test's sign if another cell ends in a test's sign or has a leading minus.
    """
    if not any(re.search(r"^[-−]\s?\d|\d\s*[+=≈~]$", text) for text in texts):
        for line, text in texts.items():
            if re.fullmatch(r"[\d.,]+[-−]", text):
                raise sheet.error(line, f"the minus in {text!r} could be its sign or a test's; put it first or drop it")


def could_be_ranks(cells: list[Paired]) -> bool:
    seconds = {cell.second for cell in cells}
    return "(" in cells[0].text and "±" not in cells[0].text and all(map(str.isdigit, seconds)) and seconds != {"0"}


def one_number_each(
    sheet: Sheet, table: pd.DataFrame, statistic: Naming, pair_of: Callable[[list[Paired]], Pair]
) -> pd.DataFrame:
    """Return the table with one row for each number, with decimal points, and with the column `KIND`.

    Text that is not a number is kept for the caller to judge. `pair_of` decides which two statistics are in the paired
    cells under one statistic's name.
    """
    rows: list[tuple[int, dict[str, Any], str, str]] = []
    paired: dict[str, list[Paired]] = {}
    for line, row in zip(table.index, table.to_dict("records"), strict=True):
        name, text = row.setdefault("statistic", ""), row["value"]
        try:
            number, second = numbers_in(text) or (text, "")
        except InputError as error:
            raise sheet.error(line, error) from None
        if second and not number and statistic(name) in SPREAD_KINDS:
            number, second = second, ""
        if second:
            paired.setdefault(name, []).append(Paired(line, name, text, second))
        rows.append((line, row, number, second))
    pairs = {name: pair_of(cells) for name, cells in paired.items()}
    lines, split = [], []
    for line, row, number, second in rows:
        name, parts = row["statistic"], []
        pair = pairs.get(name) if name or second or "statistic" not in table else None
        if number or not second:
            is_kept = not pair or (statistic(name) and not re.search(r"[±(/]", name))
            kind = pair.first if pair else statistic(name)
            parts.append({"value": number, "statistic": name if is_kept else kind, KIND: kind, _FROM_PAIR: False})
        if pair and second:
            parts.append({"value": second, "statistic": pair.second, KIND: pair.second, _FROM_PAIR: bool(number)})
        split += [row | part for part in parts]
        lines += [line] * len(parts)
    table = pd.DataFrame(split, lines, dtype=object)
    # A per cent sign would hide 1,234 from the check on decimal signs.
    percents = table["value"].str.extract(r"(\s*%)$")[0].fillna("").to_numpy()
    bare = table["value"].str.replace(r"\s*%$", "", regex=True)
    table["value"] = with_decimal_points(bare, sheet.source, sheet.separator).to_numpy() + percents
    is_paired = table.pop(_FROM_PAIR).to_numpy(bool)
    said = table.drop(columns="statistic")
    given = set(said[~is_paired].itertuples(index=False))  # an SD may stand both beside its mean and by itself
    return table[~(is_paired & [row in given for row in said.itertuples(index=False)])]
