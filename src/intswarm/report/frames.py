"""Data frames as CSV files, and back."""

from collections.abc import Mapping
from pathlib import Path
from typing import TextIO

import pandas as pd

from intswarm.files import write_text
from intswarm.report.escaping import from_spreadsheet, spreadsheet

_NUMERIC = ["low", "high", "p_value"]


def _cell(value: object) -> str:
    if pd.isna(value):
        return ""
    return f"{value:.12g}" if isinstance(value, float) else spreadsheet(str(value))


def by_reading(frames: Mapping[str, pd.DataFrame]) -> pd.DataFrame:
    """Join the frames into one, whose first column names the reading."""
    return pd.concat(frames, names=["reading"]).reset_index("reading")


def csv_text(frame: pd.DataFrame) -> str:
    return frame.astype(object).map(_cell).rename(columns=_cell).to_csv(index=False, lineterminator="\n")


def write_csv(path: Path, frame: pd.DataFrame) -> None:
    write_text(path, csv_text(frame))


def _unguarded(frame: pd.DataFrame) -> pd.DataFrame:
    """Remove the apostrophes that keep a spreadsheet from taking text for a formula."""
    for name in frame.select_dtypes(exclude=["number", "bool"]):
        if frame[name].str.startswith("'").any():
            frame[name] = frame[name].map(from_spreadsheet)
    return frame.rename(columns=from_spreadsheet)


def read_csv(path: Path | TextIO) -> pd.DataFrame:
    """Read every cell as the text that `write_csv` was given, so that no printed digit is lost."""
    return _unguarded(pd.read_csv(path, dtype=str, keep_default_na=False))


def read_verdicts(path: Path) -> pd.DataFrame:
    verdicts = read_csv(path)
    return verdicts.assign(**{name: verdicts[name].replace("", "nan").astype(float) for name in _NUMERIC})


def read_study(path: Path) -> pd.DataFrame:
    as_text = dict.fromkeys(["id", "value", "changed_claims"], str)
    return _unguarded(pd.read_csv(path, dtype=as_text, keep_default_na=False))
