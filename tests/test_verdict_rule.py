import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy import stats

from intswarm.analysis.rule import Sample, judge_rank_test, judge_statistic, judge_successes
from intswarm.analysis.statistics import rank_sum_p, summarise
from intswarm.experiment.protocol import Statistic
from intswarm.inputs.numbers import parse_printed

KINDS = ["mean", "sd", "median", "best", "worst"]
SOURCES = {
    "normal": lambda rng, size: rng.normal(100, 10, size),
    "skewed": lambda rng, size: rng.lognormal(5, 0.7, size),
    "lumpy": lambda rng, size: 20.0 * rng.poisson(8, size),
}


def alarm_rates(source, shift=0.0, references=80, papers=300):
    rng, alarms = np.random.default_rng(1), dict.fromkeys(KINDS, 0)
    for _ in range(references):
        sample, experiments = Sample(source(rng, 300), 30), source(rng, (papers, 30)) + shift
        for kind in KINDS:
            statistic = Statistic(kind=kind)
            verdict = judge_statistic(sample, statistic, parse_printed("0.000"))
            published = summarise(experiments, statistic).round(3)
            alarms[kind] += ((published < verdict.low) | (published > verdict.high)).sum()
    return {kind: count / (references * papers) for kind, count in alarms.items()}


@pytest.mark.parametrize("source", SOURCES)
def test_false_alarms_are_near_one_percent(source):
    rates = alarm_rates(SOURCES[source])
    assert max(rates.values()) <= 0.03
    assert 0.002 <= np.mean(list(rates.values())) <= 0.016


def test_a_shift_of_one_standard_deviation_is_caught():
    rates = alarm_rates(SOURCES["normal"], shift=10, references=10)
    assert rates["mean"] > 0.97
    assert rates["median"] > 0.85


def test_the_interval_of_a_normal_mean_is_the_textbook_prediction_interval():
    values = np.random.default_rng(0).normal(0, 1, 300)
    verdict = judge_statistic(Sample(values, 30), Statistic(kind="mean"), parse_printed("0.0000"))
    half_width = stats.t(299).ppf(0.995) * values.std(ddof=1) * np.sqrt(1 / 30 + 1 / 300)
    assert (verdict.high - verdict.low) / 2 == pytest.approx(half_width, rel=0.1)
    assert verdict.replicated == pytest.approx(values[:30].mean())


@pytest.mark.parametrize(("published", "expected"), [("99", "consistent"), ("90", "inconsistent")])
def test_a_perfect_reference_sample_allows_a_rare_failure(published, expected):
    assert judge_successes(np.ones(300, dtype=bool), 100, parse_printed(published)).verdict == expected


def test_false_alarms_and_power_for_success_counts():
    rng = np.random.default_rng(0)

    def alarm_rate(chance):
        counts = [parse_printed(str(count)) for count in rng.binomial(30, chance, 400)]
        return np.mean([judge_successes(rng.random(300) < 0.8, 30, count).verdict != "consistent" for count in counts])

    assert alarm_rate(0.8) <= 0.02
    assert alarm_rate(0.4) >= 0.9


@pytest.mark.parametrize(
    ("published", "printing", "expected"),
    [
        ("2.7", "rounded", "consistent"),
        ("2.70", "rounded", "inconsistent"),
        ("2.6", "rounded", "inconsistent"),
        ("2.6", "cut", "consistent"),
    ],
)
def test_only_the_printed_digits_are_allowed_for(published, printing, expected):
    sample, statistic = Sample(np.full(300, 2.68), 30), Statistic(kind="mean", printing=printing)
    verdict = judge_statistic(sample, statistic, parse_printed(published))
    assert verdict.verdict == expected
    assert verdict.note.startswith("uninformative") == (expected == "consistent")


def test_a_published_test_outcome_must_be_able_to_arise():
    rng = np.random.default_rng(0)
    low, high = Sample(rng.normal(0, 1, 300), 50), Sample(rng.normal(3, 1, 300), 50)
    assert [judge_rank_test(low, high, 0.01, sign).verdict for sign in "+-"] == ["consistent", "inconsistent"]


@given(*[st.lists(st.integers(0, 6), min_size=3, max_size=20)] * 2)
def test_the_rank_sum_test_is_scipys(first, second):
    ours = rank_sum_p(np.array([[*first, np.nan]]), np.array([second], dtype=float))[0]
    all_tied = len({*first, *second}) == 1
    assert ours == pytest.approx(1 if all_tied else stats.mannwhitneyu(first, second, method="asymptotic").pvalue)
