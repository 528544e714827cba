"""A Newton step that lands on the integers, for narrow valleys that no step along one or two axes can follow."""

import numpy as np
from numpy.random import Generator

from intswarm.engine.problem import Array
from intswarm.engine.run import Run
from intswarm.optimize.auto.archive import Archive, evaluate_rows

SPACING = 1e-3  # of the differences along a continuous variable, in widths of the box
FLATTEST = 1e-9  # the least curvature of the model, as a share of the greatest
DRAWS = 300  # roundings that the model judges
KEPT = 6  # of them are evaluated


def stencil(n: int) -> Array:
    """The steps that determine a quadratic: none, each variable up, each down, and each pair up."""
    unit, (first, second) = np.eye(n), np.triu_indices(n, 1)
    return np.vstack([np.zeros(n), unit, -unit, unit[first] + unit[second]])


def fit_quadratic(values: Array, n: int) -> tuple[Array, Array]:
    """The gradient and the Hessian, from the values on the stencil."""
    (up, down, pairs), (first, second) = np.split(values[1:] - values[0], [n, 2 * n]), np.triu_indices(n, 1)
    hessian = np.diag(up + down)
    hessian[first, second] = hessian[second, first] = pairs - up[first] - up[second]
    return (up - down) / 2, hessian


def lattice_minima(gradient: Array, hessian: Array, discrete: Array, box: Array, rng: Generator) -> Array:
    """Steps to low points of the quadratic, the lowest first. The model is made convex.

    Variables are fixed one at a time, each near its best value given the earlier ones: first the discrete ones, with
    noise, from the best determined on.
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
    """The best of `start` and the points that a model around it suggests. Each variable needs at least three values."""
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
