"""The replicated values of algorithms that a protocol runs on a problem, although the paper publishes none for them."""

from collections.abc import Iterator

import pandas as pd

from intswarm.analysis.reading import Reading
from intswarm.analysis.verdicts import replicated_value
from intswarm.inputs.kinds import UNMEASURED_KINDS
from intswarm.inputs.published import KEYS

UNPUBLISHED_COLUMNS = [*KEYS, "reading", "replicated"]


def _keys(reading: Reading) -> Iterator[tuple[str, str, str, str]]:
    """Yield the table, problem, algorithm and statistic of each value that would stand beside the published values."""
    published = reading.published
    is_measured = [reading.statistics[name].kind not in UNMEASURED_KINDS for name in published["statistic"]]
    measured = published.loc[is_measured]
    published_cells = set(zip(measured["problem"], measured["algorithm"], strict=True))
    for (table, problem), rows in measured.groupby(["table", "problem"], sort=False):
        for algorithm in reading.protocol.algorithms:
            if (problem, algorithm) in reading.facts and (problem, algorithm) not in published_cells:
                yield from ((table, problem, algorithm, statistic) for statistic in rows["statistic"].unique())


def unpublished_values(reading: Reading, name: str) -> pd.DataFrame:
    """Return the statistics of each published table for the algorithms that the paper leaves out on a problem."""
    rows = [(*key, name, replicated_value(reading, *key[1:])) for key in _keys(reading)]
    return pd.DataFrame(rows, columns=UNPUBLISHED_COLUMNS)


def with_unpublished(verdicts: pd.DataFrame, unpublished: pd.DataFrame) -> pd.DataFrame:
    """Return the verdicts with the unpublished values of their tables, problems and statistics, for display.

    The added rows follow the published rows of their problem. Their `published`, `verdict` and `finding` are empty.
    The new column `printed_like` has a published value whose notation the replicated value should follow.
    """
    keys = ["reading", "table", "problem", "statistic"]
    peers = verdicts.drop_duplicates(keys)[[*keys, "published"]].rename(columns={"published": "printed_like"})
    added = unpublished.merge(peers).assign(published="", verdict="", finding="")
    if added.empty:
        return verdicts
    rows = pd.concat([verdicts.assign(printed_like=verdicts["published"]), added], ignore_index=True)
    return rows.iloc[rows.groupby(keys[:3], sort=False).ngroup().argsort(kind="stable")]
