"""What a score does not cover, in the words that the score's own line uses."""

from dataclasses import dataclass, field

from intswarm.inputs.names import listed
from intswarm.words import counted


@dataclass
class Gaps:
    unread: list[str]  # files and sheets
    pooled: dict[str, None]  # the settings in which pooled trials differ
    partial: int = 0  # the compared results that have a published number which is not judged
    unjudged: dict[str, None] = field(default_factory=dict)  # the names of those numbers
    without_failures: int = 0  # the compared results whose statistics leave out failed trials

    def add(self, unjudged: list[str], leaves_out_failures: bool) -> None:
        """Count one compared result, given the names of its published numbers that are not judged."""
        self.partial += bool(unjudged)
        self.unjudged |= dict.fromkeys(unjudged)
        self.without_failures += leaves_out_failures

    def clauses(self) -> list[str]:
        found = []
        if self.partial:
            found.append(
                f"only part of the published numbers is judged for {counted(self.partial, 'result')}"
                f" (not judged: {listed(list(self.unjudged))})"
            )
        if self.without_failures:
            found.append(f"failed trials without a value are left out of {counted(self.without_failures, 'result')}")
        if self.pooled:
            found.append(f"trials that differ in {listed(list(self.pooled))} are pooled")
        if self.unread:
            found.append(f"part of the input is not read ({listed(self.unread, 2)})")
        return found
