"""The data from which a paper's tables and figures are made."""

from dataclasses import dataclass, field

import pandas as pd

from intswarm.analysis.reading import Reading
from intswarm.experiment.protocol import Protocol


@dataclass(frozen=True, eq=False)
class Results:
    protocol: Protocol
    published: pd.DataFrame
    verdicts: pd.DataFrame
    readings: dict[str, Reading]  # the replication only, with its solutions and traces
    experiments: dict[str, tuple[Reading, Reading]] = field(default_factory=dict)  # all trials, before and after

    def verdicts_of(self, table: str) -> pd.DataFrame:
        return self.verdicts[self.verdicts["table"] == table]
