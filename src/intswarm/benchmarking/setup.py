"""What a benchmark runs, in the form that its tables and its description need."""

from dataclasses import dataclass

from intswarm.benchmarking.conditions import Conditions
from intswarm.benchmarking.runner import Runner
from intswarm.experiment.protocol import Protocol


@dataclass(frozen=True)
class Setup:
    protocol: Protocol
    reading: str
    runner: Runner
    jobs: int

    @property
    def conditions(self) -> dict[str, Conditions]:
        return self.runner.conditions

    @property
    def solvers(self) -> list[str]:
        return list(self.runner.solvers)

    @property
    def rivals(self) -> list[str]:
        """The paper's algorithms that run on at least one of the problems."""
        used = {name for conditions in self.conditions.values() for name in conditions.cells}
        return [name for name in self.protocol.algorithms if name in used]
