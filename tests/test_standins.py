import numpy as np
import pytest
from scipy.stats import mannwhitneyu
from support import lattice

from intswarm.analysis.comparisons import compare, holm
from intswarm.problems.constrained_integer import INSTANCES, PROBLEMS, problem_of
from papers.matsui2009.standins import REPORTED_SEED, generate, prove, quadratic_instance, reliability_instance


def test_the_committed_instances_are_the_generators():
    for name, instance in generate(REPORTED_SEED).items():
        assert instance.items() <= INSTANCES[name].items()
        value, g = PROBLEMS[name].at(PROBLEMS[name].minimiser)
        assert value == pytest.approx(PROBLEMS[name].optimum, rel=1e-12)
        assert g.max() <= 0


@pytest.mark.parametrize("seed", range(3))
def test_the_proof_agrees_with_enumeration(seed):
    quadratic = quadratic_instance(seed, 3)
    quadratic["terms"] += [[0, 1, -15.0], [1, 2, 12.0]]
    for instance, lowest in [(quadratic, 0), (reliability_instance(seed, 3, 3.5), 1)]:
        outcomes = map(problem_of(instance).at, lattice(*[(lowest, 10)] * 3))
        assert prove(instance)["maximum"] == pytest.approx(max(-value for value, g in outcomes if g.max() <= 0))


def test_the_functions_by_arithmetic():
    quadratic = {"linear": [3, 5], "terms": [[0, 0, 0.5], [0, 1, -2]], "weights": [[1, 2]] * 5, "limits": [7] * 5}
    value, g = problem_of(quadratic).at([4, 1])
    assert (value, list(g)) == (-(12 + 5 + 8 - 8), [-1] * 5)
    stage = {"reliability": [0.5], "volume": [2], "cost": [3], "weight": [5], "limits": [1, 1, 1]}
    value, g = problem_of(stage).at([4])
    assert [value, *g] == pytest.approx([-15 / 16, 31, 3 * (4 + np.e) - 1, 20 * np.e - 1])


def test_the_effect_size_is_the_share_of_pairs_won():
    first, second = [1, 2, 2, 5], [2, 3, 4]
    assert compare(first, second).effect == pytest.approx(mannwhitneyu(second, first).statistic / 12)
    assert compare([np.nan, np.nan], [1, 2]).effect == 0


def test_holm():
    assert holm([0.01, 0.04, 0.03, 0.005]) == pytest.approx([0.03, 0.06, 0.06, 0.02])
