"""The kinds of statistic that a paper can publish, and the groups of kinds that are treated alike.

A new kind needs a row in `KINDS`, a formula in `intswarm.analysis.statistics` and, for `intswarm judge`, its spellings
in `intswarm.judging.wording`. Jobs that avoid NumPy, pandas and SciPy import this module, so it must not import them.
"""

from typing import Literal, NamedTuple

# The keys of `KINDS` again, because a type checker cannot read them from the table.
KindKey = Literal[
    "successes", "success_rate", "mean", "sd", "se", "variance", "median", "iqr", "best", "worst",
    "interval_low", "interval_high", "rank_test", "setting", "not_comparable",
]  # fmt: skip
KindRole = Literal["count", "centre", "extreme", "spread", "interval_end", "test", "unmeasured"]


class StatisticKind(NamedTuple):
    role: KindRole
    name: str  # for readers, in labels and messages
    article: str = "a"  # before the name in a sentence
    is_moment: bool = False  # the mean, or a function of the variance, so that one outlying run moves it


KINDS: dict[str, StatisticKind] = {
    "successes": StatisticKind("count", "successes", article=""),
    "success_rate": StatisticKind("count", "success rate"),
    "mean": StatisticKind("centre", "mean", is_moment=True),
    "sd": StatisticKind("spread", "SD", article="an", is_moment=True),
    "se": StatisticKind("spread", "standard error", is_moment=True),
    "variance": StatisticKind("spread", "variance", is_moment=True),
    "median": StatisticKind("centre", "median"),
    "iqr": StatisticKind("spread", "IQR", article="an"),
    "best": StatisticKind("extreme", "best"),
    "worst": StatisticKind("extreme", "worst"),
    "interval_low": StatisticKind("interval_end", "lower confidence limit"),
    "interval_high": StatisticKind("interval_end", "upper confidence limit", article="an"),
    "rank_test": StatisticKind("test", "rank test"),
    "setting": StatisticKind("unmeasured", "setting"),
    "not_comparable": StatisticKind("unmeasured", "number that cannot be compared"),
}


def kinds_with(*roles: KindRole) -> tuple[str, ...]:
    """Return the kinds that have any of these roles, in the order of `KINDS`."""
    return tuple(key for key, kind in KINDS.items() if kind.role in roles)


COUNT_KINDS = kinds_with("count")
CENTRE_KINDS = kinds_with("centre")
SPREAD_KINDS = kinds_with("spread")
SUMMARY_KINDS = kinds_with("centre", "extreme", "spread")  # each summarises the values of one sample of runs
UNMEASURED_KINDS = kinds_with("unmeasured")  # no trial measures them
MOMENT_KINDS = tuple(key for key, kind in KINDS.items() if kind.is_moment)
