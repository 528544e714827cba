"""A paper's numbers, as printed."""

import re
from collections.abc import Callable, Collection, Iterable, Mapping, Sequence
from decimal import Decimal
from pathlib import Path
from typing import Any

import pandas as pd

from intswarm.errors import InputError
from intswarm.inputs.cells import is_blank, numbers_in
from intswarm.inputs.decimals import with_decimal_points
from intswarm.inputs.names import folded, is_aside, statistic_of
from intswarm.inputs.numbers import plain
from intswarm.inputs.sheet import Sheet, Source, read_sheets
from intswarm.inputs.tidy import IS_WIDE, Account, require_names, stacked, tidy

KEYS = ["table", "problem", "algorithm", "statistic"]
MAX_VALUES = 100_000
_FROM_PAIR = "FROM_PAIR"


def _is_summary(row: dict[str, Any], statistic: Callable[[str], str]) -> bool:
    """A row of ranks, of wins, ties and losses, or of averages over the problems."""
    name = row.get("statistic", "")
    if name and not statistic(name) and is_aside(name):
        return True
    labels = [row.get(role, "") for role in ("problem", "algorithm")]
    is_total = any(
        len(label) > 2 and (is_aside(label) or statistic_of(label) == "mean" or re.search(r"(?i)\brank", label))
        for label in labels
    )
    is_tally = re.fullmatch(r"\d+\s*[/|-]\s*\d+\s*[/|-]\s*\d+", row["value"])
    is_sign = labels[0] in ("+", "-", "−", "=", "≈")
    return bool(is_tally) or ((is_total or is_sign) and (row[IS_WIDE] or not statistic(name)))


def _split(row: dict[str, Any], has_spreads: bool) -> list[dict[str, Any]]:
    """A row for each number in the cell. What is no number stays as it is, for the caller to judge."""
    name, text = row.get("statistic", ""), row["value"]
    if (numbers := numbers_in(text)) is None:
        return [row | {"statistic": name or "mean" * has_spreads}]
    number, spread = numbers
    if not spread:
        return [row | {"value": number, "statistic": name or "mean" * has_spreads}]
    if name and statistic_of(name) != ("mean" if number else "sd"):
        raise InputError(f"{text!r} is read only as a mean and its SD, but the statistic is {name}")
    if not number:
        return [row | {"value": spread, "statistic": name or "sd"}]
    mean = name if name and not re.search(r"[±(/]", name) else "mean"
    return [row | {"value": number, "statistic": mean}, row | {"value": spread, "statistic": "sd", _FROM_PAIR: True}]


def _check_trailing_minus(sheet: Sheet, texts: pd.Series) -> None:
    """Accounting programs write -2.5 as 2.5-. A test's sign shows by its fellows, or by a minus in front."""
    if not any(re.search(r"^[-−]\s?\d|\d\s*[+=≈~]$", text) for text in texts):
        for line, text in texts.items():
            if re.fullmatch(r"[\d.,]+[-−]", text):
                raise sheet.error(line, f"the minus in {text!r} could be its sign or a test's; put it first or drop it")


def _numbers(
    sheet: Sheet, table: pd.DataFrame, statistic: Callable[[str], str], account: Account, *, whole: bool = False
) -> pd.DataFrame:
    """One number in each row, without its marks and with a decimal point. Unless `whole`, summaries are left out."""
    if len(table) > MAX_VALUES:
        raise InputError(f"{sheet.source}: has more than the limit of {MAX_VALUES:,} published values")
    _check_trailing_minus(sheet, table["value"])
    rows, totals, spreads = [], [], {}
    for line, row in zip(table.index, table.to_dict("records"), strict=True):
        try:
            if not whole and _is_summary(row, statistic):
                totals.append(line)
                continue
            rows.append((line, row))
            if (numbers := numbers_in(row["value"])) and numbers[1]:
                spreads[line, row["value"], row.get("statistic", "")] = numbers[1]
        except InputError as error:
            raise sheet.error(line, error) from None
    account.left_out(sheet.source, totals, "ranks, tests or totals")
    if not rows:
        raise InputError(f"{sheet.source}: has no published values")
    if spreads:
        line, text, name = next(iter(spreads))
        is_unnamed = "±" not in text and "(" in text and not re.search(r"(?i)s\.?t?d", name)
        if is_unnamed and all(spread.isdigit() for spread in spreads.values()) and set(spreads.values()) != {"0"}:
            raise sheet.error(line, f"the brackets in {text!r} could hold an SD or a rank; write an SD after ±")
        account.notes.append(f"{sheet.source}: a cell such as {text!r} is a mean and its SD")
    lines, split = [], []
    for line, row in rows:
        try:
            split += (parts := _split(row | {_FROM_PAIR: False}, bool(spreads) and "statistic" not in table))
        except InputError as error:
            raise sheet.error(line, error) from None
        lines += [line] * len(parts)
    table = pd.DataFrame(split, lines, dtype=object)
    # A per cent sign would hide 1,234 from the check on decimal signs.
    percents = table["value"].str.extract(r"(\s*%)$")[0].fillna("").to_numpy()
    bare = table["value"].str.replace(r"\s*%$", "", regex=True)
    table["value"] = with_decimal_points(bare, sheet.source, sheet.separator).to_numpy() + percents
    said = table.assign(statistic=table["statistic"].map(statistic)).drop(columns=_FROM_PAIR)
    is_paired = table.pop(_FROM_PAIR).to_numpy(bool)
    given = set(said[~is_paired].itertuples(index=False))  # an SD may stand both beside its mean and by itself
    return table[~(is_paired & [row in given for row in said.itertuples(index=False)])]


def read_foreign_published(source: Source, keys: Collection[str], account: Account) -> pd.DataFrame:
    """A tidy table of text. `keys` are the columns that the trials have."""
    required = [*KEYS[1:], "value"]
    sheets, warnings = read_sheets(source, "published values", required, as_shown=True)
    account.warnings += warnings
    tables = {}
    for sheet in sheets:
        table = tidy(sheet, required, account, keys=keys)
        tables[sheet.source] = numbers = _numbers(sheet, table, statistic_of, account)
        if "statistic" not in table and not numbers["statistic"].any():
            raise sheet.error(
                sheet.header.rows[0][0], "the header lacks statistic, so nothing says what the values are"
            )
        require_names(sheet, numbers.iloc[:1], ["problem"])  # a name that stands in the middle of its rows
    return stacked(tables)


def holds_value(text: str, is_sign: bool) -> bool:
    """A dash is a blank cell, unless it is the outcome of a test."""
    return not is_blank(text) or (is_sign and plain(text) == "-")


def as_rate(text: str) -> str:
    """`97.0%` as `0.970`, with the digits that were printed. Other text stays as it is."""
    percent = re.fullmatch(r"(\d+(?:\.\d*)?)\s*%", text)
    return f"{Decimal(percent[1]).scaleb(-2):f}" if percent else text


def read_published(
    path: Path, spellings: Mapping[str, Iterable[str]], keys: Sequence[str] = KEYS, signs: Collection[str] = ()
) -> pd.DataFrame:
    """Text, indexed by line number. A name that differs from one in `spellings` only in letter case takes that one.

    `signs` names the statistics for which a dash of any kind is the outcome of a test.
    """
    known = {
        column: {folded(name): name for name in names} | {name: name for name in names}
        for column, names in spellings.items()
    }
    own = known.get("statistic", {})

    def statistic(name: str) -> str:
        return own.get(name) or own.get(folded(name)) or statistic_of(name)

    required, account = [*dict.fromkeys([*keys, "value"])], Account()
    sheet = read_sheets(path, "published values", required, as_shown=True)[0][0]
    own_names = {folded(name) for column in ("problem", "algorithm") for name in known.get(column, ())}
    table = tidy(sheet, required, account, statistic, own=own_names)
    # Every row is kept. One that the protocol does not know is refused when the paper is checked.
    rows = _numbers(sheet, table, lambda name: statistic(name) or name, account, whole=True)
    if missing := [key for key in keys if key not in rows]:
        raise sheet.error(sheet.header.rows[0][0], f"the header lacks {', '.join(missing)}")
    are_signs = [statistic(name) in signs for name in rows.get("statistic", [""] * len(rows))]
    is_filled = [text == "-" or holds_value(text, sign) for text, sign in zip(rows["value"], are_signs, strict=True)]
    rows = rows[~rows[IS_WIDE].to_numpy(bool) | is_filled]
    rows = rows[required].copy()
    for column, names in known.items():
        rows[column] = [names.get(name) or names.get(folded(name), name) for name in rows[column]]
    if own:
        rows["statistic"] = [own.get(name) or own.get(statistic_of(name), name) for name in rows["statistic"]]
    rows.index = rows.index.astype("int64")
    if not rows.index.is_unique:
        rows.index = [f"{line}, value {k + 1}" for line, k in rows.groupby(level=0).cumcount().items()]
    return rows.astype(str)
