"""SLSQP on the continuous variables of one point, with the discrete ones held."""

from contextlib import suppress

import numpy as np
from scipy.optimize import minimize

from intswarm.algorithms.operators.ledger import Ledger, has_ended, probe
from intswarm.engine.jit import compiled
from intswarm.engine.problem import Array
from intswarm.engine.run import Run, copy
from intswarm.engine.score import WORST, Score, value_of

STEP = 1.5e-8  # of a forward difference, relative to the variable's size
MARGIN = 1e-10  # SLSQP ends on either side of a constraint, so it aims this far inside, in widths of the box
TOUCHING = 1e-6  # there is no margin for a constraint that can only just be met
SNAP = 1e-13  # in widths of the box
LARGEST = 1e100  # SLSQP is given nothing that overflows when squared


class _CannotGoOnError(Exception):
    """The evaluations are spent, or there is a number that SLSQP cannot use."""


@compiled
def read_outputs(run: Run, ledger: Ledger, position: Array, outputs: Array) -> Score:
    """Write the constraints, then the value."""
    score = probe(run, ledger, position)
    copy(run.constraints, outputs)
    outputs[-1] = value_of(score)
    return score


@compiled
def read_slopes(run: Run, ledger: Ledger, position: Array, free: Array, outputs: Array, slopes: Array) -> None:
    """Write a row for each free variable: the derivatives of the outputs, per width of the box."""
    for row in range(len(free)):
        j = free[row]
        here, lower, upper = position[j], run.domain.lower[j], run.domain.upper[j]
        step = STEP * max(abs(here), min(upper - lower, 1.0))
        position[j] = here + step if here + step <= upper else max(here - step, lower)
        read_outputs(run, ledger, position, slopes[row])
        for k in range(len(outputs)):
            slopes[row, k] = (slopes[row, k] - outputs[k]) / (position[j] - here) * (upper - lower)
        position[j] = here


class Polish:
    """One descent. SLSQP sees the box as a unit cube, and every output divided by its slope at the start."""

    def __init__(self, run: Run, ledger: Ledger, start: Array, until: int) -> None:
        domain = run.domain
        self.run, self.ledger, self.until = run, ledger, until
        self.free = np.flatnonzero(~domain.discrete & (domain.lower < domain.upper))
        self.lower, self.upper = domain.lower[self.free], domain.upper[self.free]
        self.origin, self.width = start[self.free], self.upper - self.lower
        self.position, self.best, self.best_score = start.copy(), start.copy(), WORST
        self.calls = 0  # a measure of the time spent in Python
        self._outputs = np.zeros(len(run.constraints) + 1)
        self._slopes = np.zeros((len(self.free), len(self._outputs)))
        self._outputs_at = self._slopes_at = b""

    def _placed(self, offset: Array) -> Array:
        """What comes within rounding error of a bound goes on it, since a constraint may allow nothing else."""
        x, near = self.origin + offset * self.width, SNAP * self.width * (offset != 0)
        return np.where(x - self.lower <= near, self.lower, np.where(self.upper - x <= near, self.upper, x))

    def outputs(self, offset: Array) -> Array:
        if offset.tobytes() != self._outputs_at:
            if has_ended(self.run, self.until) or not np.isfinite(offset).all():
                raise _CannotGoOnError
            self.position[self.free] = self._placed(offset)
            score = read_outputs(self.run, self.ledger, self.position, self._outputs)
            if (score.real, score.imag) < (self.best_score.real, self.best_score.imag):
                self.best, self.best_score = self.position.copy(), score
            self._outputs[:] = np.fmin(self._outputs, LARGEST).clip(min=-LARGEST)  # NaN becomes the largest
            self._outputs_at, self.calls = offset.tobytes(), self.calls + 1
        return self._outputs

    def slopes(self, offset: Array) -> Array:
        if offset.tobytes() != self._slopes_at:
            outputs = self.outputs(offset)
            read_slopes(self.run, self.ledger, self.position, self.free, outputs, self._slopes)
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
