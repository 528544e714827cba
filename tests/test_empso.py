import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from support import ROOT, recording, solve

from intswarm.algorithms.empso import search as empso
from intswarm.algorithms.empso.ideb import Multiples, ideb_replaces
from intswarm.algorithms.operators.swarm import new_swarm
from intswarm.engine.problem import Domain, Problem, integer, one_of, real
from intswarm.engine.run import Limits
from intswarm.engine.score import WORST
from intswarm.experiment.plan import plan_cells
from intswarm.experiment.protocol import load_protocol
from intswarm.experiment.trial import run_cell
from intswarm.problems.mixed import PROBLEMS

HYBRIDS = [{"discrete_move": move, "update_rule": rule} for move in ("ds", "int") for rule in ("ideb", "deb")]


def draws(rs, values, best, leader, **options):
    record = empso.EmpsoOptions(**options).record
    return [empso.discrete_draw(float(r), 1.0, float(values), float(best), float(leader), record) for r in rs]


def never_feasible(x, params, g):
    g[0] = 1 + x[0] ** 2
    return x[0]


def test_the_papers_worked_example_of_ds():
    assert draws([0.625], 4, best=3, leader=1) == [3]
    assert draws([0.374, 0.376, 0.537, 0.538, 0.837, 0.838], 4, best=3, leader=1) == [1, 2, 2, 3, 3, 4]


@pytest.mark.parametrize(
    ("values", "best", "leader", "options", "widths"),
    [
        (1, 1, 1, {}, [1]),
        (2, 1, 2, {}, [1.2 / 2.7, 1.5 / 2.7]),
        (2, 1, 2, {"overflow": "cut"}, [0.6, 0.4]),
        (2, 2, 2, {}, [0.1, 0.9]),
        (3, 2, 2, {"agreement": "social"}, [0.25, 0.5, 0.25]),
        (3, 2, 2, {"agreement": "cognitive"}, [0.3, 0.4, 0.3]),
        (6, 2, 5, {}, [0.1375, 0.2, 0.1375, 0.1375, 0.25, 0.1375]),
    ],
)
def test_ds_gives_each_value_its_width(values, best, leader, options, widths):
    drawn = draws((np.arange(2000) + 0.5) / 2000, values, best, leader, **options)
    assert [drawn.count(value + 1) / 2000 for value in range(values)] == pytest.approx(widths, abs=1e-3)


@given(st.sampled_from([1, 2, 3, 7, 10**9]), st.floats(0, 1, exclude_max=True), st.floats(0, 9), st.data())
def test_ds_draws_a_value_of_the_variable(values, r, weight, data):
    best, leader = (data.draw(st.integers(1, values)) for _ in range(2))
    (value,) = draws([r], values, best, leader, discrete_social=weight)
    assert value.is_integer() and 1 <= value <= values


@pytest.mark.parametrize(
    ("new", "best", "r", "expected"),  # a score is the violation plus the value times 1j, and Pr is 0.3
    [
        (1j, 2j, 0.5, True),
        (3j, 2j, 0.1, False),
        (1 + 1j, 2j, 0.2, True),
        (1 + 1j, 2j, 0.4, False),
        (1 + 3j, 2j, 0.2, False),
        (1j, 1 + 2j, 0.2, True),
        (3j, 1 + 2j, 0.4, True),
        (3j, 1 + 2j, 0.2, False),
        (1 + 1j, 2 + 2j, 0.5, True),
        (1 + 2j, 2 + 2j, 0.5, True),
        (3 + 3j, 2 + 2j, 0.5, False),
        (1 + 4j, 3 + 2j, 0.5, True),  # 3 > 2
        (1 + 8j, 3 + 2j, 0.5, False),  # 3 < 4
        (4 + 1j, 1 + 2j, 0.5, True),  # 1/4 < 1/2
        (4 + 1j, 3 + 2j, 0.5, False),  # 3/4 > 1/2
        (WORST, 1 - 2j, 0.0, False),
        (1 - 2j, WORST, 0.0, True),
    ],
)
def test_every_branch_of_ideb(new, best, r, expected):
    assert ideb_replaces(new, best, 0.3, r, Multiples.UNCHANGED) == expected


def test_inverted_multiples_weigh_the_gain_in_value_against_the_loss_in_feasibility():
    assert [ideb_replaces(4 + 1j, best, 0.3, 0.5, Multiples.INVERTED) for best in (1 + 2j, 3 + 2j)] == [False, True]


def test_one_move_by_arithmetic():
    swarm, domain = new_swarm(4, 2), Domain.of([real(0, 4), integer(0, 4)])
    swarm.position[0], swarm.velocity[0], swarm.best[0], swarm.global_best[:] = 1, 2, 3, 4
    swarm.draws[:] = [[0.5], [0.2]]
    empso.move(domain, swarm, 0, 0.5, empso.EmpsoOptions(discrete_move="int").record, np.random.default_rng(0))
    assert swarm.position[0] == pytest.approx(1 + 0.5 * 2 + 1.7 * 0.5 * 2 + 1.7 * 0.2 * 3)
    assert empso.confine(domain, swarm.position[0], empso.IntegerWalls.CLIP) == pytest.approx(0.72)
    assert swarm.position[0] == pytest.approx([4.72, 4])


@pytest.mark.parametrize("hybrid", HYBRIDS)
def test_only_points_of_the_domain_are_evaluated_even_if_the_swarm_explodes(hybrid):
    variables = [real(-1, 1), real(2, 2), integer(3, 3), integer(0, 10**9), one_of([5, 70])]
    problem, calls = recording(Problem(lambda x, params, g: abs(x - 0.3).sum(), variables))
    solve("empso", problem, limits=Limits(evaluations=6005), size=4, inertia=9, final_inertia=9, **hybrid)
    x, fixed, single, wide, listed = np.array(calls).T
    assert len(calls) == 6005
    assert (abs(x) <= 1).all() and {*fixed} == {2} and {*single} == {3} and {*listed} == {5, 70}
    assert ((wide % 1 == 0) & (wide >= 0) & (wide <= 10**9)).all()


@pytest.mark.parametrize("hybrid", HYBRIDS)
def test_nan_loses_every_comparison(hybrid):
    problem = Problem(lambda x, params, g: np.nan if x[0] < 0 else (x[0] - 2) ** 2, [real(-50, 5)])
    assert solve("empso", problem, limits=Limits(evaluations=6000), **hybrid).best_position == pytest.approx(
        2, abs=1e-3
    )


@pytest.mark.parametrize(
    ("limits", "redraws"), [(Limits(evaluations=3000), 300), (Limits(generations=70), 500), (Limits(evaluations=1), 0)]
)
def test_the_search_for_a_feasible_start_gives_up(limits, redraws):
    problem = Problem(never_feasible, [real(-5, 5)], 1)
    state = solve("empso", problem, limits=limits, feasible_start="all", max_redraws=500).state
    assert state["uncounted"] == redraws
    assert state["evaluations"] == min(limits.evaluations, 71 * 40 + 500 if redraws == 500 else np.inf)


@pytest.mark.parametrize(("start", "feasible"), [("first", 1), ("all", 10)])
def test_redraws_are_evaluations_that_the_papers_count_leaves_out(start, feasible):
    problem, calls = recording(PROBLEMS["p12"])
    state = solve("empso", problem, limits=Limits(generations=3), size=10, feasible_start=start).state
    assert len(calls) == state["evaluations"] == state["uncounted"] + 40
    found = np.flatnonzero([(PROBLEMS["p12"].at(x)[1] <= 0).all() for x in calls])
    assert found[feasible - 1] + 1 == state["uncounted"] + feasible


@pytest.mark.parametrize("name", ["p1", "p3", "p9", "p13"])
def test_the_defaults_find_the_optimum(name):
    state = solve("empso", PROBLEMS[name], limits=Limits(evaluations=40_000)).state
    assert state["best_score"].real == 0
    assert state["best_value"] == pytest.approx(PROBLEMS[name].optimum, rel=1e-4)


@pytest.mark.parametrize(
    ("walls", "position", "outside"),
    [("clip", [3, 0], 0), ("violation", [4.6, -0.3], 2), ("none", [4.6, -0.3], 0)],  # they round to 5 and 0
)
def test_integers_outside_their_range(walls, position, outside):
    x = np.array([4.6, -0.3])
    assert empso.confine(Domain.of([integer(0, 3)] * 2), x, empso.IntegerWalls.named(walls)) == outside
    assert list(x) == position


@pytest.mark.parametrize("leader", ["first_particle", "best_particle"])
def test_only_the_first_global_best_stands_still_in_the_first_move(leader):
    problem, calls = recording(Problem(lambda x, *_: x[0], [real(0, 1)]))
    solve("empso", problem, limits=Limits(generations=1), size=10, first_leader=leader)
    before, after = np.reshape(calls, (2, 10))
    assert before.argmin() != 0
    assert list(np.flatnonzero(before == after)) == [0 if leader == "first_particle" else before.argmin()]


@pytest.mark.parametrize(("start", "has_value"), [("none", False), ("unchecked", True)])
def test_only_an_unchecked_baseline_reports_an_infeasible_point_and_never_as_a_success(start, has_value):
    protocol = load_protocol(ROOT / "papers" / "sun2019")
    choices = protocol.choices("reconstructed", baseline_start=start, generations=1)
    (cell,) = (cell for cell in plan_cells(protocol, choices, "INT-Deb-PSO") if cell.problem == "P7")
    rows = [row for row in run_cell(cell.model_copy(update={"trials": 5}), 0) if row["violation"] > 0]
    assert {(bool(np.isfinite(row["value"])), row["success"]) for row in rows} == {(has_value, False)}
