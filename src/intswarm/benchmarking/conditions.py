"""The conditions under which every algorithm meets one problem of a paper: goal, budget, rounding and runs."""

import math
from collections.abc import Iterable
from dataclasses import dataclass, replace

from intswarm.algorithms.operators.placement import Rounding
from intswarm.engine.problem import Problem
from intswarm.engine.run import UNLIMITED, Limits
from intswarm.errors import InputError
from intswarm.experiment.cell import Cell
from intswarm.experiment.changes import problem_named
from intswarm.experiment.guards import check_function
from intswarm.experiment.lookup import is_own, problem_in
from intswarm.experiment.plan import plan_cells
from intswarm.experiment.protocol import Protocol
from intswarm.experiment.trial import limits_of, run_cell
from intswarm.terminal import progress_bar

# The methods that evaluate each member of the population once in a generation.
_ONE_EVALUATION_PER_MEMBER = ("pso", "upso", "de", "barebones", "empso")


@dataclass(frozen=True)
class Conditions:
    name: str  # the problem's key
    cells: dict[str, Cell]  # of the paper's algorithms that run on the problem, by name
    optimum: float  # minus infinity if it is unknown
    goal: float
    budget: int
    allowances: dict[str, int | None]  # the evaluations that the paper's limits allow each algorithm, if known
    rounding: Rounding
    runs: int

    @property
    def has_goal(self) -> bool:
        return self.goal > -math.inf

    @property
    def first_cell(self) -> Cell:
        return next(iter(self.cells.values()))

    def load_problem(self) -> Problem:
        return problem_in(self.first_cell.folder, self.first_cell.settings.function)

    def limits(self) -> Limits:
        """Return the limits and the counting rules that apply to every algorithm, the user's and the paper's alike."""
        return Limits(self.budget, cutoff=self.budget, goal=self.goal, ends_at_success=True, bounded=True)

    def keeps_own_limits(self, algorithm: str) -> bool:
        """Say whether the paper's limits already give one of its algorithms exactly the budget."""
        return self.allowances[algorithm] == self.budget

    def limits_for(self, algorithm: str) -> Limits:
        """Return the limits of one of the paper's algorithms.

        A schedule, such as a falling inertia weight, follows the limits. They are kept where possible, so that a run
        evaluates the same points as in the workflow.
        """
        if not self.keeps_own_limits(algorithm):
            return self.limits()
        own = limits_of(self.cells[algorithm], self.load_problem())
        return replace(self.limits(), evaluations=own.evaluations, generations=own.generations)


def _allowance(cell: Cell) -> int | None:
    """Return the evaluations that a cell's limits allow, or None if its settings do not show that."""
    settings = cell.settings
    evaluations = limits_of(cell, problem_in(cell.folder, settings.function)).evaluations
    if settings.generations is None:
        return evaluations
    if settings.method in _ONE_EVALUATION_PER_MEMBER:
        return min(evaluations, cell.options["size"] * (settings.generations + 1))
    return None if evaluations == UNLIMITED else evaluations


def _measured_allowance(cell: Cell) -> int:
    """Return the evaluations of one run that does not stop at the goal. The seed is fixed, so the budget is too."""
    settings = cell.settings.model_copy(update={"stop_at_target": False})
    (row,) = run_cell(cell.model_copy(update={"settings": settings, "trials": 1, "runs": 0}), seed=0)
    return int(row["evaluations"])


def _rounding(cells: Iterable[Cell]) -> Rounding:
    """Return how the first of the package's algorithms rounds. The engine itself rounds halves up."""
    names = (cell.options.get("rounding") for cell in cells if not is_own(cell.settings.method))
    rounding = Rounding.named(next(filter(None, names), Rounding.HALF_UP))
    return Rounding.HALF_UP if rounding == Rounding.AT_EVALUATION else rounding


def _conditions(protocol: Protocol, cells: list[Cell]) -> Conditions:
    first = cells[0]
    problem = problem_in(first.folder, first.settings.function)
    if len({(cell.settings.function, limits_of(cell, problem).goal) for cell in cells}) > 1:
        raise InputError(
            f"{protocol.path}: the algorithms have different functions or goals on {first.problem}, so they cannot be"
            " compared there. Set `function` and the goal under `problems`, and not under `algorithms`"
        )
    if is_own(first.settings.function):
        check_function(first, problem)
    allowances = {cell.algorithm: _allowance(cell) for cell in cells}
    if protocol.benchmark.budget is None:
        allowances = {cell.algorithm: allowances[cell.algorithm] or _measured_allowance(cell) for cell in cells}
    return Conditions(
        name=first.problem,
        cells={cell.algorithm: cell for cell in cells},
        optimum=float(problem.optimum) if math.isfinite(problem.optimum) else -math.inf,
        goal=float(limits_of(first, problem).goal),
        budget=protocol.benchmark.budget or max(filter(None, allowances.values())),
        allowances=allowances,
        rounding=_rounding(cells),
        runs=max(cell.runs for cell in cells),
    )


def cells_by_problem(protocol: Protocol, reading: str) -> dict[str, list[Cell]]:
    """Return the cells of each problem on which the paper runs an algorithm, in the order of the protocol."""
    found: dict[str, list[Cell]] = {name: [] for name in protocol.problems}
    for algorithm in protocol.algorithms:
        for cell in plan_cells(protocol, protocol.choices(reading), algorithm):
            found[cell.problem].append(cell.model_copy(update={"folder": cell.folder.resolve()}))
    return {name: cells for name, cells in found.items() if cells}


def conditions_of(protocol: Protocol, reading: str, problems: Iterable[str] | None = None) -> dict[str, Conditions]:
    """Return the conditions on the given problems, or on all, by key and in the order of the protocol."""
    cells = cells_by_problem(protocol, reading)
    wanted = set(cells) if problems is None else {problem_named(protocol, name, list(cells)) for name in problems}
    if not wanted:
        raise InputError(f"problems: is empty; choose from {', '.join(cells)}")
    found = {}
    with progress_bar(len(wanted), "finding the budgets", unit="problem", quiet_at_first=True) as bar:
        for name in (name for name in cells if name in wanted):
            found[name] = _conditions(protocol, cells[name])
            bar.update()
    return found
