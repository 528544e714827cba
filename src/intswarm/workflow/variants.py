"""The sensitivity study's runs: the reconstructed reading on several seeds, with one option changed, and as printed."""

from dataclasses import dataclass
from functools import cache, cached_property
from pathlib import Path

from intswarm.experiment.batch import Batch
from intswarm.experiment.cell import Cell
from intswarm.experiment.plan import plan_cells
from intswarm.experiment.protocol import EVERY_OPTION, UNCHANGED, Value
from intswarm.workflow.layout import slug
from intswarm.workflow.project import Paper

SEEDS = 4  # those that follow the default run's. The changed options all use the first.
QUICK_SEEDS, QUICK_CHANGES = 2, 2


@dataclass(frozen=True, eq=False)
class Variant:
    paper: Paper
    repeat: int
    option: str = UNCHANGED
    value: Value = ""
    base: "Variant | None" = None  # whose trials serve for the cells that the change does not reach

    @property
    def name(self) -> str:
        return slug(f"{self.option}-{self.value}").lstrip("_") if self.base else f"seed-{self.repeat}"

    @property
    def file(self) -> Path:
        return self.paper.layout.results / "trials" / "sensitivity" / self.paper.key / f"{self.name}.parquet"

    @property
    def choices(self) -> dict[str, Value]:
        if self.option == EVERY_OPTION:
            return self.paper.protocol.choices("printed")
        changes = {self.option: self.value} if self.base else {}
        return self.paper.protocol.choices("reconstructed", **changes)

    @cached_property
    def cells(self) -> list[Cell]:
        protocol, quick = self.paper.protocol, self.paper.config.quick
        cells = [cell for name in protocol.algorithms for cell in plan_cells(protocol, self.choices, name, quick=quick)]
        most = protocol.study_runs or protocol.runs
        return [
            cell.model_copy(update={"trials": min(cell.trials, most), "runs": min(cell.runs, most)}) for cell in cells
        ]

    @cached_property
    def batch(self) -> Batch:
        """The cells that this variant runs itself. There are none if it changes only how trials are summarised."""
        own = [cell for k, cell in enumerate(self.cells) if not self.base or cell != self.base.cells[k]]
        return Batch(own, self.paper.config.seed + self.repeat)

    @property
    def stored(self) -> dict[Path, Batch]:
        return {variant.file: variant.batch for variant in (self.base, self) if variant and variant.batch.cells}


@cache
def variants_of(paper: Paper) -> dict[str, Variant]:
    quick = paper.config.quick
    repeats = [Variant(paper, repeat) for repeat in range(1, 1 + (QUICK_SEEDS if quick else SEEDS))]
    changes = [
        Variant(paper, 1, name, value, repeats[0])
        for name, o in paper.protocol.options.items()
        for value in o.values[1:]
    ]
    printed = Variant(paper, 1, EVERY_OPTION, "printed", repeats[0])
    return {variant.name: variant for variant in [*repeats, *changes[: QUICK_CHANGES if quick else None], printed]}
