"""A Newton step that lands on the integers, for narrow valleys that no step along one or two axes can follow."""

import numpy as np
from numpy.random import Generator

from intswarm.engine.problem import Array
from intswarm.engine.run import Run
from intswarm.optimize.auto.archive import Archive, evaluate_rows

SPACING = 1e-3  # the finite-difference step of a continuous variable, as a share of its range
FLATTEST = 1e-9  # the least curvature of the model, as a share of the greatest
DRAWS = 300  # the number of random roundings that the model ranks
KEPT = 6  # the number of best-ranked roundings that are evaluated


def stencil(n: int) -> Array:
    """Return the steps that determine a quadratic: no step, each variable up, each variable down, and each pair up."""
    unit, (first, second) = np.eye(n), np.triu_indices(n, 1)
    return np.vstack([np.zeros(n), unit, -unit, unit[first] + unit[second]])


def fit_quadratic(values: Array, n: int) -> tuple[Array, Array]:
    """Return the gradient and the Hessian of the quadratic through the values on the stencil."""
    (up, down, pairs), (first, second) = np.split(values[1:] - values[0], [n, 2 * n]), np.triu_indices(n, 1)
    hessian = np.diag(up + down)
    hessian[first, second] = hessian[second, first] = pairs - up[first] - up[second]
    return (up - down) / 2, hessian


def lattice_minima(gradient: Array, hessian: Array, discrete: Array, box: Array, rng: Generator) -> Array:
    """Return steps to low points of the quadratic model, the lowest first. The model is first made convex.

    Variables are fixed one at a time, each near its best value given the variables already fixed. The discrete
    variables come first, starting with the best determined, and are rounded with random noise.
    """
    curvatures, axes = np.linalg.eigh(hessian)
    curvatures = np.maximum(abs(curvatures), FLATTEST * abs(curvatures).max())
    inverse = axes / curvatures @ axes.T
    steps, noise = np.tile(-inverse @ gradient, (DRAWS, 1)), np.linspace(0, 0.6, DRAWS)
    unfixed = list(range(len(gradient)))
    while unfixed:
        j = min(unfixed, key=lambda j: (not discrete[j], inverse[j, j]))
        unfixed.remove(j)
        wanted = np.rint(steps[:, j] + noise * rng.standard_normal(DRAWS)) if discrete[j] else steps[:, j]
        fixed = wanted.clip(*box[:, j])
        pull = inverse[j] / inverse[j, j]
        steps[:, unfixed] += np.outer(fixed - steps[:, j], pull[unfixed])
        steps[:, j], inverse = fixed, inverse - np.outer(pull, inverse[j])
    _, lowest = np.unique(steps @ gradient + (steps @ axes) ** 2 @ curvatures / 2, return_index=True)
    return steps[lowest[:KEPT]]


def newton_step(run: Run, archive: Archive, start: Array, variables: Array, rng: Generator) -> Array:
    """Return the best of `start` and the points that a quadratic model around `start` suggests.

    Each of the given variables must have at least three possible values.
    """
    lower, upper, discrete = (field[variables] for field in run.domain[:3])
    spacing = np.where(discrete, 1.0, SPACING * (upper - lower))
    centre = start[variables].clip(lower + spacing, upper - spacing)

    def scored(steps: Array) -> tuple[Array, Array]:
        positions, scores = np.tile(start, (len(steps) + 1, 1)), np.zeros(len(steps) + 1, complex)
        positions[1:, variables] = (centre + steps * spacing).clip(lower, upper)
        evaluate_rows(run, archive, positions, scores, np.empty((0, 0)))
        return positions, scores

    values = scored(stencil(len(variables)))[1][1:].imag
    with np.errstate(all="ignore"):  # what is not finite is left out below
        gradient, hessian = fit_quadratic(values, len(variables))
        if not (np.isfinite(hessian).all() and hessian.any()):
            return start
        steps = lattice_minima(gradient, hessian, discrete, (np.array([lower, upper]) - centre) / spacing, rng)
    positions, scores = scored(steps[np.isfinite(steps).all(axis=1)])
    return positions[scores.argmin()]  # NumPy orders complex numbers as Deb's rule does
