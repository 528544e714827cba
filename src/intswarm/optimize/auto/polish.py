"""Local refinement of a point's continuous variables by SLSQP, with the discrete variables held fixed."""

from contextlib import suppress

import numpy as np
from scipy.optimize import minimize

from intswarm.engine.jit import compiled
from intswarm.engine.problem import Array
from intswarm.engine.run import Run, copy
from intswarm.engine.score import WORST
from intswarm.optimize.auto.archive import Archive, evaluate_rows, has_ended

STEP = 1.5e-8  # of a forward difference, relative to the variable's size
MARGIN = 1e-10  # SLSQP ends on either side of a constraint, so it aims this far inside, in units of the ranges
TOUCHING = 1e-6  # there is no margin for a constraint that can only just be met
SNAP = 1e-13  # a variable this close to a bound, as a share of its range, is put on the bound
LARGEST = 1e100  # SLSQP is given nothing that overflows when squared


class _CannotGoOnError(Exception):
    """The evaluations are spent, or there is a number that SLSQP cannot use."""


@compiled
def place_neighbours(position: Array, free: Array, lower: Array, upper: Array, neighbours: Array) -> None:
    """Write a row for each free variable: the position after a small step along it."""
    for row in range(len(free)):
        here = position[free[row]]
        step = STEP * max(abs(here), min(upper[row] - lower[row], 1.0))
        copy(position, neighbours[row])
        neighbours[row, free[row]] = here + step if here + step <= upper[row] else max(here - step, lower[row])


@compiled
def to_slopes(position: Array, free: Array, width: Array, neighbours: Array, outputs: Array, slopes: Array) -> None:
    """Turn the outputs at the neighbours, which `slopes` holds, into derivatives times each variable's range."""
    for row in range(len(free)):
        step = neighbours[row, free[row]] - position[free[row]]
        for k in range(len(outputs)):
            slopes[row, k] = (slopes[row, k] - outputs[k]) / step * width[row]


class Polish:
    """One SLSQP descent. The bounds are scaled to a unit cube, and each output is divided by its slope at the start."""

    def __init__(self, run: Run, archive: Archive, start: Array, until: int) -> None:
        domain = run.domain
        self.run, self.archive, self.until = run, archive, until
        self.free = np.flatnonzero(~domain.discrete & (domain.lower < domain.upper))
        self.lower, self.upper = domain.lower[self.free], domain.upper[self.free]
        self.origin, self.width = start[self.free], self.upper - self.lower
        self.position, self.best, self.best_score = start.copy(), start.copy(), WORST
        self.calls = 0  # a measure of the time spent in Python
        self._outputs = np.zeros(len(run.constraints) + 1)
        self._slopes = np.zeros((len(self.free), len(self._outputs)))
        self._neighbours, self._scores = np.zeros((len(self.free), len(start))), np.zeros(len(self.free) + 1, complex)
        self._outputs_at = self._slopes_at = b""

    def _placed(self, offset: Array) -> Array:
        """Return the free variables at an offset from the start.

        A variable that moves to within rounding error of a bound is put on the bound, since a constraint may allow no
        other value.
        """
        x, near = self.origin + offset * self.width, SNAP * self.width * (offset != 0)
        return np.where(x - self.lower <= near, self.lower, np.where(self.upper - x <= near, self.upper, x))

    def outputs(self, offset: Array) -> Array:
        if offset.tobytes() != self._outputs_at:
            if has_ended(self.run, self.until) or not np.isfinite(offset).all():
                raise _CannotGoOnError
            self.position[self.free] = self._placed(offset)
            evaluate_rows(self.run, self.archive, self.position[None], self._scores, self._outputs[None])
            score = self._scores.item(0)
            if (score.real, score.imag) < (self.best_score.real, self.best_score.imag):
                self.best, self.best_score = self.position.copy(), score
            self._outputs[:] = np.fmin(self._outputs, LARGEST).clip(min=-LARGEST)  # NaN becomes the largest
            self._outputs_at, self.calls = offset.tobytes(), self.calls + 1
        return self._outputs

    def slopes(self, offset: Array) -> Array:
        if offset.tobytes() != self._slopes_at:
            outputs = self.outputs(offset)
            place_neighbours(self.position, self.free, self.lower, self.upper, self._neighbours)
            evaluate_rows(self.run, self.archive, self._neighbours, self._scores, self._slopes)
            to_slopes(self.position, self.free, self.width, self._neighbours, outputs, self._slopes)
            self._slopes[:, outputs == -LARGEST] = 0.0
            if not (abs(self._slopes) < LARGEST).all():
                raise _CannotGoOnError
            self._slopes_at = offset.tobytes()
        return self._slopes

    def descend(self, iterations: int, tolerance: float) -> None:
        with suppress(_CannotGoOnError):
            start = np.zeros(len(self.free))
            box = np.array([self.lower - self.origin, self.upper - self.origin]) / self.width
            slopes = self.slopes(start)
            steepness = np.linalg.norm(slopes, axis=0)
            scale = np.where(steepness > 1 / LARGEST, steepness, 1.0)
            lowest = self.outputs(start) + (box[:, :, None] * slopes).min(axis=0).sum(axis=0)  # if they are linear
            margin = MARGIN * (abs(lowest) > TOUCHING * scale)[:-1]
            inside = {
                "type": "ineq",
                "fun": lambda offset: -self.outputs(offset)[:-1] / scale[:-1] - margin,
                "jac": lambda offset: -(self.slopes(offset)[:, :-1] / scale[:-1]).T,
            }
            minimize(
                lambda offset: self.outputs(offset)[-1] / scale[-1],
                start,
                jac=lambda offset: self.slopes(offset)[:, -1] / scale[-1],
                bounds=box.T,
                constraints=[inside] if len(margin) else [],
                method="SLSQP",
                options={"maxiter": iterations, "ftol": tolerance},
            )
