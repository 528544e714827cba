"""One step of each algorithm, worked by arithmetic."""

import numpy as np
import pytest

from intswarm.algorithms import barebones, de, pso
from intswarm.algorithms.operators.placement import Rounding, Walls, apply_walls, draw_uniforms, round_position, rounded
from intswarm.algorithms.operators.swarm import new_swarm
from intswarm.algorithms.operators.velocity import falling_inertia
from intswarm.engine.problem import Domain, integer, real


@pytest.mark.parametrize(
    ("constrict", "velocity", "position"),
    [
        # Before chi and the limit of 4: 0.8*2 + 2*0.5*(3-1) + 2*0.25*(7-1) = 6.6, and 0.8*-1 - 1 - 0.5*2 = -2.8.
        ("position", [4, -2.8], [3, -1.4]),
        ("velocity", [3.3, -1.4], [4.3, -1.4]),
        ("clamped_velocity", [2, -1.4], [3, -1.4]),
    ],
)
def test_pso(constrict, velocity, position):
    swarm = new_swarm(4, 2)
    swarm.position[0], swarm.velocity[0], swarm.best[0], swarm.global_best[:] = [1, 0], [2, -1], [3, -1], [7, -2]
    swarm.draws[:] = [[0.5], [0.25]]
    options = pso.PsoOptions(cognitive=2, social=2, constriction=0.5, max_velocity=4, constrict=constrict)
    pso.move(swarm, 0, 0.8, np.ones(2, dtype=bool), options.record)
    assert swarm.velocity[0] == pytest.approx(velocity)
    assert swarm.position[0] == pytest.approx(position)


def test_inertia_falls_and_then_stays():
    assert [falling_inertia(1.0, 0.1, share) for share in (0.0, 0.5, 1.0, 1.3)] == pytest.approx([1, 0.55, 0.1, 0.1])


def test_gradual_truncation_drops_decimals_on_the_papers_schedule():
    assert [pso.gradual_decimals(sweeps) for sweeps in (0, 49, 50, 149, 150, 249, 250)] == [6, 6, 4, 4, 2, 2, 0]
    position = np.array([1.23456, 1.23456])
    pso.keep_decimals(position, np.array([True, False]), 2)
    assert list(position) == [1.23, 1.23456]


def test_de():
    swarm = new_swarm(4, 3)
    swarm.best[:] = [[9, 9, 9], [4, 6, 8], [2, 2, 2], [1, 0, -1]]
    swarm.draws[0] = [0.1, 0.95, 0.95]
    de.breed(swarm, 0, (1, 2, 3), 2, 0.5, 0.9)  # the mutant is (2, 2, 2); gene 0 wins its toss and gene 2 is forced
    assert list(swarm.position[0]) == [2, 9, 2]


def test_de_picks_three_different_others():
    rng = np.random.default_rng(0)
    assert all(set(de.three_others(1, 4, rng)) == {0, 2, 3} for _ in range(50))


def test_barebones():
    assert barebones.gaussian_coordinate(2.0, 6.0, 0.5, barebones.Spread.DEVIATION) == 4 + 0.5 * 4
    assert barebones.gaussian_coordinate(2.0, 6.0, 0.5, barebones.Spread.VARIANCE) == 4 + 0.5 * 2


def test_bbexp_copies_half_of_the_coordinates_and_samples_the_rest():
    swarm = new_swarm(4, 4000)
    swarm.best[0], swarm.global_best[:] = 2, 6
    barebones.move(swarm, 0, barebones.BarebonesOptions(exploit=0.5).record, np.random.default_rng(0))
    sampled = swarm.position[0][swarm.position[0] != 2]
    assert (len(sampled), sampled.mean(), sampled.std()) == pytest.approx((2000, 4, 4), rel=0.07)


@pytest.mark.parametrize(
    ("rule", "expected"),
    [
        ("half_up", [3, -2, 2]),
        ("half_even", [2, -2, 2]),
        ("half_away", [3, -3, 2]),
        ("toward_zero", [2, -2, 1]),
    ],
)
def test_rounding(rule, expected):
    assert [rounded(x, Rounding.named(rule).value) for x in (2.5, -2.5, 1.7)] == expected


@pytest.mark.parametrize(("walls", "expected"), [("none", (7, 3)), ("clip", (5, 3)), ("clip_and_stop", (5, 0))])
def test_walls(walls, expected):
    x, v = np.array([7.0]), np.array([3.0])
    apply_walls(Domain.of([real(0, 5)]), x, v, np.ones(1), Walls.named(walls), np.random.default_rng(0))
    assert (x[0], v[0]) == expected


def test_the_two_halves_of_a_draw_are_uniform_and_uncorrelated():
    draws = np.empty(200_001)
    draw_uniforms(draws, np.random.default_rng(0))
    assert np.histogram(draws, 10, (0, 1))[0] == pytest.approx(20_000, rel=0.03)
    assert abs(np.corrcoef(draws[:100_000], draws[-100_000:])[0, 1]) < 0.01


@pytest.mark.parametrize("rounding", Rounding)
def test_a_position_is_rounded_as_each_of_its_discrete_variables_is(rounding):
    before, variables = np.arange(-2.5, 3, 0.5), [integer(-3, 3)] * 10 + [real(-3, 3)]
    round_position(Domain.of(variables), position := before.copy(), rounding.value)
    assert position.tolist() == [*(rounded(x, rounding.value) for x in before[:-1]), 2.5]
