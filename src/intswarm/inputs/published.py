"""A paper's numbers, as printed."""

from pathlib import Path

import pandas as pd

KEYS = ["table", "problem", "algorithm", "statistic"]


def read_published(path: Path) -> pd.DataFrame:
    frame = pd.read_csv(path, dtype=str, keep_default_na=False)
    return frame.set_axis(frame.index + 2)
