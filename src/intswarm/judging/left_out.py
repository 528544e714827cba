"""Finding the published numbers that belong to a result but are not judged, so that the score can say so."""

import re
from collections.abc import Collection, Iterable

import pandas as pd

from intswarm.inputs.cells import has_number
from intswarm.inputs.layout import CELL_ROLES, KEY_ROLES, Names, TableLayout
from intswarm.inputs.names import folded, role_of, statistic_of
from intswarm.inputs.sheet import Sheet
from intswarm.judging.roles import is_measured
from intswarm.judging.wording import is_incidental, words

# A heading of these words alone names a setting, the row or a time, and no statistic of the result.
_SETTINGS = {"no", "nr", "id", "n", "m", "np", "pop", "population", "swarm", "size", "year", "cpu", "range", "bounds"}
_SETTINGS |= {"tolerance", "target", "goal", "budget", "maxfes", "max", "fes", "variables", "s"}


def unread_columns(sheet: Sheet, layout: TableLayout) -> list[int]:
    """Return the columns of numbers that are not read as values, and that are no keys, times, ranks or settings."""
    header, keys = sheet.header, {k for role, k in layout.labels.items() if role in KEY_ROLES}

    def could_be_results(k: int) -> bool:
        name = header.names[k]
        if any(map(is_incidental, filter(None, [*header.groups[k], name]))) or role_of(name) == "run":
            return False
        if not name:
            return is_measured(sheet, k)  # or else it numbers the rows
        if set(words(name)) <= _SETTINGS and not statistic_of(name):
            return False
        return any(has_number(text) or re.search(r"\d[.,]\d", text) for text in sheet.sample(k))

    return [k for k in range(len(header.names)) if k not in layout.values and k not in keys and could_be_results(k)]


def in_columns(sheet: Sheet, columns: Iterable[int], table: pd.DataFrame, trials: Names) -> list[tuple[str, ...]]:
    """Return, for each row of the tidy table, the headings of those columns that have a number of the same result."""
    found: list[tuple[str, ...]] = [()] * len(table)
    cells = table.reindex(columns=CELL_ROLES, fill_value="").to_numpy().tolist()
    for k in columns:
        heading = sheet.header.heading(k).strip() or f"column {k + 1}"
        owners = {folded(name) for name in (*sheet.header.groups[k], sheet.header.names[k]) if name in trials}
        texts = sheet.cells[k].reindex(table.index, fill_value="")
        for row, (text, names) in enumerate(zip(texts, cells, strict=True)):
            if re.search(r"\d", text) and owners <= set(map(folded, names)):
                found[row] += (heading,)
    return found


def in_rows(dropped: pd.DataFrame, table: pd.DataFrame) -> list[tuple[str, ...]]:
    """Return, for each row of the tidy table, the statistics of the dropped rows of the same result."""
    keys = [role for role in CELL_ROLES if role in table]
    by_cell: dict[tuple[str, ...], dict[str, None]] = {}
    for *cell, statistic, text in dropped[[*keys, "statistic", "value"]].to_numpy().tolist():
        if re.search(r"\d", text):
            by_cell.setdefault(tuple(map(folded, cell)), {})[statistic or "a row without a statistic"] = None
    return [tuple(by_cell.get(tuple(map(folded, cell)), ())) for cell in table[keys].to_numpy().tolist()]


def without_keys(names: Iterable[str], keys: Collection[str]) -> list[str]:
    """Return the names without those of the columns by which trials are matched, since those columns are read."""
    has_checkpoint = "checkpoint" in map(role_of, keys)
    return [n for n in names if folded(n) not in keys and not (has_checkpoint and role_of(n) == "checkpoint")]
