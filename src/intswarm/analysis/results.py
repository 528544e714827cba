"""The data from which a paper's tables and figures are made."""

from dataclasses import dataclass, field

import pandas as pd

from intswarm.analysis.reading import Reading
from intswarm.analysis.unpublished import UNPUBLISHED_COLUMNS, with_unpublished
from intswarm.experiment.protocol import Protocol


@dataclass(frozen=True, eq=False)
class Results:
    protocol: Protocol
    published: pd.DataFrame
    verdicts: pd.DataFrame
    readings: dict[str, Reading]  # the replication only, with its solutions and traces
    experiments: dict[str, tuple[Reading, Reading]] = field(default_factory=dict)  # all trials, before and after
    references: dict[str, Reading] = field(default_factory=dict)  # all trials, by reading
    unpublished: pd.DataFrame = field(default_factory=lambda: pd.DataFrame(columns=UNPUBLISHED_COLUMNS))

    def verdicts_of(self, table: str) -> pd.DataFrame:
        return self.verdicts[self.verdicts["table"] == table]

    def values_of(self, table: str) -> pd.DataFrame:
        """Return a table's verdicts, and the replicated values of the algorithms that the paper does not publish."""
        return with_unpublished(self.verdicts_of(table), self.unpublished)

    @property
    def distinct_readings(self) -> dict[str, Reading]:
        """The readings to show: both, or only the reconstructed reading if they are the same."""
        return {name: reading for name, reading in self.readings.items() if name in self.protocol.distinct_readings}
