"""All that a paper's exhibits are made from."""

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
    experiments: dict[str, tuple[Reading, Reading]] = field(default_factory=dict)  # all trials, without it and with it

    def verdicts_of(self, table: str) -> pd.DataFrame:
        return self.verdicts[self.verdicts["table"] == table]
