import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from support import recording, solve

from intswarm.algorithms.operators.ring_slip import slipped, with_spare_best
from intswarm.algorithms.operators.swarm import new_swarm
from intswarm.algorithms.upso import Neighbours, RingTies, UpsoOptions, move, ring_best
from intswarm.engine.run import Limits
from intswarm.problems.minimax import PROBLEMS


def path(method, **options):
    problem, calls = recording(PROBLEMS["f6"])
    solve(method, problem, limits=Limits(generations=15), size=9, initial_velocity="box", **options)
    return np.array(calls)


@pytest.mark.parametrize(
    ("options", "expected"),
    [
        # G = 0.5 (2 + 2*0.5*(3-1) + 2*0.25*(9-1)) = 4, and L = 0.5 (2 + 2*0.25*(3-1) + 2*0.5*(-4-1)) = -1.
        ({"unification": 1}, 4),
        ({"unification": 0}, -1),
        ({"unification": 0.4}, 1.6 - 0.6),
        ({"unification": 0.4, "mutation": "global_direction"}, 3 * 1.6 - 0.6),
        ({"unification": 0.4, "mutation": "local_direction"}, 1.6 - 3 * 0.6),
    ],
)
def test_one_step(options, expected):
    swarm = new_swarm(4, 1)
    swarm.position[0], swarm.velocity[0], swarm.best[0], swarm.global_best[0], swarm.draws[:] = (
        1,
        2,
        3,
        9,
        [[0.5], [0.25]],
    )
    record = UpsoOptions(constriction=0.5, cognitive=2, social=2, **options).record
    move(swarm, 0, np.array([-4.0]), np.array([[0.25], [0.5]]), np.array([3.0]), record)
    assert (swarm.velocity[0, 0], swarm.position[0, 0]) == pytest.approx((expected, 1 + expected))


def test_the_ring_wraps_and_has_its_radius():
    scores = 1j * np.array([5, 6, 1, 7, 8, 9, 4])
    assert [ring_best(scores, i, 1, Neighbours.WITH_SELF) for i in range(7)] == [6, 2, 2, 2, 3, 6, 6]
    assert ring_best(scores, 0, 2, Neighbours.WITH_SELF) == 2
    assert ring_best(scores, 2, 1, Neighbours.WITHOUT_SELF) == 1


def test_u_of_1_is_global_pso_and_u_of_0_is_local_pso():
    global_pso = path("pso", inertia=1, constriction=0.729, cognitive=2.05, social=2.05)
    assert path("upso", unification=1) == pytest.approx(global_pso)
    assert path("upso", unification=0, radius=4) == pytest.approx(global_pso)  # a ring of the whole swarm
    assert path("upso", unification=0, radius=1) != pytest.approx(global_pso)


@given(st.lists(st.integers(0, 2), min_size=4, max_size=9), st.integers(1, 6), st.sampled_from(Neighbours))
def test_the_ring_takes_the_first_of_its_equal_bests(values, radius, neighbours):
    size, reach = len(values), min(radius, len(values) // 2)
    for i in range(size):
        ring = [(i + offset) % size for offset in range(-reach, reach + 1) if offset]
        first = i if neighbours == Neighbours.WITH_SELF else (i + 1) % size
        assert ring_best(1j * np.array(values), i, radius, neighbours) == min([first, *ring], key=values.__getitem__)


@given(st.lists(st.integers(0, 2), min_size=4, max_size=9), st.integers(1, 6), st.sampled_from(Neighbours))
def test_ties_can_go_to_the_first_from_left_to_right(values, radius, neighbours):
    size, reach = len(values), min(radius, len(values) // 2)
    for i in range(size):
        ring = [(i + k) % size for k in range(-reach, reach + 1) if k or neighbours == Neighbours.WITH_SELF]
        found = ring_best(1j * np.array(values), i, radius, neighbours, RingTies.FIRST)
        assert found == min(ring, key=values.__getitem__)


def test_the_slip_gives_the_last_particle_one_coordinate_of_another_as_its_guide():
    swarm = with_spare_best(new_swarm(6, 3))
    swarm.position[:] = [[10 * i + j for j in range(3)] for i in range(6)]
    assert slipped(swarm, 4, 5) == 5
    assert list(swarm.best[slipped(swarm, 5, 4)]) == [11] * 3  # coordinate 4 mod 3 of particle 4 div 3
    assert not swarm.best[:6].any()


def test_the_slip_first_shows_in_the_last_particle_and_never_in_the_global_swarm():
    plain, slip = (path("upso", unification=0, ring_slip=value) for value in (False, True))
    assert np.flatnonzero((plain != slip).any(axis=1))[0] == 2 * 9 - 1
    assert (path("upso", unification=1, ring_slip=True) == path("upso", unification=1)).all()
