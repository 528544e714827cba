"""A paper's numbers, as printed."""

from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path

import pandas as pd

from intswarm.inputs.decimals import with_decimal_points
from intswarm.inputs.sheet import folded, read_sheet

KEYS = ["table", "problem", "algorithm", "statistic"]


def read_published(path: Path, spellings: Mapping[str, Iterable[str]], keys: Sequence[str] = KEYS) -> pd.DataFrame:
    """Text, indexed by line number. A name that differs from one in `spellings` only in letter case takes that one."""
    sheet = read_sheet(path, [*keys, "value"])
    rows = sheet.cells.assign(value=with_decimal_points(sheet, "value"))
    for column, names in spellings.items():
        known = {folded(name): name for name in names} | {name: name for name in names}
        rows[column] = [known.get(name) or known.get(folded(name), name) for name in rows[column]]
    return rows.astype(str)
