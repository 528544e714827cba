"""Recognising the names that researchers give to columns, statistics and problems."""

import re
import unicodedata
from collections.abc import Callable, Sequence
from functools import lru_cache

from intswarm.inputs.latex import FORMATTING, with_symbols
from intswarm.inputs.numbers import MINUS_SIGNS

Naming = Callable[[str], str]  # returns what a name stands for, or ""

_DASHES = str.maketrans(dict.fromkeys(MINUS_SIGNS, "-") | dict.fromkeys("\ufeff\u200b\u00ad"))
_MARKUP = re.compile(rf"{FORMATTING}|</?(?:b|i|u|strong|em)>|\*\*|__|[${{}}`]")


def _by_name(**groups: str) -> dict[str, str]:
    return {name: meaning for meaning, names in groups.items() for name in names.split()}


_ROLES = _by_name(
    problem="problem problems prob function functions func fun fn fcn benchmark benchmarks testfunction testproblem"
    " benchmarkfunction functionname problemname functionid problemid funcid fid funcno functionno funcnum",
    algorithm="algorithm algorithms algo alg method methods optimizer optimiser solver algorithmname approach",
    statistic="statistic statistics stat stats metric metrics measure measures criterion criteria indicator",
    value="value values fitness result results error cost objective score bestfitness finalfitness bestvalue"
    " finalvalue besterror finalerror objectivevalue functionvalue errorvalue fval fbest bestf fx gbest bestcost"
    " bestsofar loss published",
    success="success successful succeeded solved converged",
    dim="dim dims dimension dimensions dimensionality d ndim",
    run="run runs trial trials seed rep repeat repetition replicate replication batch runid runno runnumber trialid"
    " execution executionid",
    checkpoint="checkpoint evaluations evaluation evals fes fe nfe nfes nfev fevals iteration iterations iter"
    " generation generations gen step epoch",
    table="table",
)
# These headings are ambiguous, so they count only if no other column has the role.
_SECOND_CHOICES = _by_name(problem="f instance dataset no name id", algorithm="variant model", value="best final y")
_STATISTICS = _by_name(
    mean="mean average avg ave aver meansd meanstd avgstd avgsd averagestd averagesd meanstddev meanstdev μ μσ",
    sd="sd std stdev stddev stdv standarddeviation stddeviation stdd σ",
    variance="variance var",
    median="median med",
    best="best",
    worst="worst",
    min="min minimum",
    max="max maximum",
    successes="successes success successfulruns nsuccess hits",
    rate="sr successrate successratio succrate rateofsuccess",
)
_ASIDE = re.compile(
    r"(?:avg|average|mean|overall|final|total|friedman)?rank(?:s|ing)?|p|pval(?:ue)?|h|sig|sign|significance|ttest"
    r"|wilcoxon|wtl|wlt|wintieloss|wins?|ties?|loss(?:es)?|better|worse|similar|total|sum|overall|count"
    r"|(?:cpu|run|wall|elapsed)?times?|seconds|optimum|optimal|fmin|fopt|notes?|comments?|remarks?|source|reference"
    r"|date|timestamp|author|units?|file|index|unnamed\d*|level\d|low|high|verdict|finding|replicated|"
)


@lru_cache(maxsize=100_000)
def folded(name: str) -> str:
    """Return the name in a normal form that ignores letter case, spacing and the kind of dash."""
    return " ".join(unicodedata.normalize("NFKC", name).translate(_DASHES).casefold().split())


def unmarked(text: str) -> str:
    """Return the text without the bold, italic and mathematical markup of LaTeX, Markdown or HTML."""
    return _MARKUP.sub("", with_symbols(text)).strip()


@lru_cache(maxsize=100_000)
def _letters(name: str) -> str:
    return re.sub(r"[\W_]", "", folded(unmarked(name)))


def statistic_of(name: str) -> str:
    """Return the statistic that a name stands for, as `sd` for `Std. Dev.` and `mean` for `Mean error`, or ""."""
    letters = _letters(name)
    return _STATISTICS.get(letters) or _STATISTICS.get(re.sub(r"(error|fitness|value|result|cost)$", "", letters), "")


@lru_cache(maxsize=100_000)
def role_of(name: str) -> str:
    """Return the role that a heading stands for, such as `problem`, or "". A unit in brackets is ignored."""
    return _ROLES.get(_letters(name)) or _ROLES.get(_letters(re.sub(r"\s[(\[].{,30}[)\]]$", "", name)), "")


def second_role_of(name: str) -> str:
    return _SECOND_CHOICES.get(_letters(name), "")


def is_aside(name: str) -> bool:
    """Return whether a heading names a rank, test, time or remark, which is no result and identifies no cell."""
    return bool(_ASIDE.fullmatch(_letters(name)))


def is_run_column(name: str) -> bool:
    return bool(re.fullmatch(r"(?:run|trial|seed|rep|r)?\d+", _letters(name))) and "." not in name


def is_dimension(name: str) -> bool:
    return bool(re.fullmatch(r"(?i)\d+ ?-?d|d(im)? ?[=_]? ?\d+", name.strip()))


@lru_cache(maxsize=100_000)
def loosely(column: str, name: str) -> str:
    """Return a form that is equal for variants such as `F1`, `f01` and `1`, or `L-SHADE [7]` and `LSHADE`.

    `column` is the name's role. Under `dim`, `30` and `30D` have the same form.
    """
    name = re.sub(r"\s*\[\d+\]$|[†‡.]+$|\(x\)$", "", folded(unmarked(name)))
    around = {"problem": r"(?:f|fn|fun|func|function|problem)?(\d+)(?:\.0)?", "dim": r"(?:d|dim|n)?=?(\d+)(?:\.0|d)?"}
    if column in around and (number := re.fullmatch(around[column], re.sub(r"[ _-]", "", name))):
        return number[1].lstrip("0")
    try:
        return repr(float(name))
    except ValueError:
        return re.sub(r"(?<!\d)[ _-]|[ _-](?!\d)", "", name) if re.search(r"^[^\W\d]", name) else name


def listed(names: Sequence[object], most: int = 6) -> str:
    return ", ".join(map(str, names[:most])) + (f" and {len(names) - most} more" if len(names) > most else "")
