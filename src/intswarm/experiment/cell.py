"""One algorithm on one problem, with every setting decided."""

import math
from pathlib import Path
from typing import Annotated, Any, Literal

from pydantic import BaseModel, ConfigDict, Field

from intswarm.engine.options import Count, Number, Options, Weight, Whole

Level = Annotated[Number, Field(ge=-math.inf)]  # any number but NaN


class TrialSettings(Options):
    """The settings of a cell that are not options of its algorithm."""

    function: str
    method: str
    evaluations: Count | None = None
    generations: Count | None = None
    first_swarm: Literal["within_budget", "extra"] = "within_budget"
    accuracy: Weight = 0.0
    relative_accuracy: Weight = 0.0
    goal: Level | None = None  # success; left out, it is the optimum plus the wider of the two accuracies
    target: Level | None = None  # where a run stops; left out, it is the goal
    stop_at_target: bool | Literal["unless_traced"] = True
    trace_rows: Whole = Field(0, ge=0, le=100_000, multiple_of=2)
    trace_diversity: bool = False
    reports_infeasible: bool = False  # a run with no feasible point has the value of its least violating one
    runs: Whole | None = Field(None, ge=2)  # left out, the paper's
    reference_runs: Whole | None = Field(None, ge=2)


class Cell(BaseModel):
    model_config = ConfigDict(frozen=True)

    paper: str
    folder: Path = Field(exclude=True)  # the paper's, which may hold the code; no result depends on where it lies
    problem: str
    algorithm: str
    settings: TrialSettings
    options: dict[str, Any]
    trials: int
    runs: int  # the first so many trials are the replication, and only they are traced
