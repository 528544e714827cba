"""Inferring from the words of a heading or a caption which statistics a table holds."""

import re
from collections.abc import Collection, Iterable, Mapping
from functools import lru_cache

from intswarm.inputs.kinds import CENTRE_KINDS
from intswarm.inputs.names import Naming, folded, is_aside, role_of, statistic_of, unmarked
from intswarm.judging.flags import OTHER

UNCLEAR = "unclear"
# The first pattern that matches decides. `Std. Error` may be a standard error or the SD of an error.
_TERMS = {
    "se": r"standard errors?(?: of the mean)?|standard deviations? of the mean(?! \w)|s\.?e\.?m?",
    UNCLEAR: r"(?<=± )\d(?:\.\d+)? ?[×*]? ?(?:s[de]|σ|standard \w+)"
    r"|std?\.? ?err(?:ors?)?|confidence intervals?|ci|mad|(?:mean|median) absolute deviations?|quartiles?",
    "sd": r"(?:standard|std?\.?) ?dev(?:iations?)?|s\.?t?d|σ",
    "iqr": r"iqrs?|inter-? ?quartile(?: ranges?)?",
    "variance": r"variances?|var",
    "mean": r"means?|averages?|avg|μ",
    "median": r"medians?",
}
# These words have many meanings in a caption, so they count only beside a bracket, a ± or each other.
_WEAK = r"(?:best|worst|min(?:imum)?|max(?:imum)?|ranges?|ranks?|times?)"
_TERM = re.compile("|".join(rf"\b(?P<{kind}>{words})\b" for kind, words in _TERMS.items()))
_ANY = rf"\b(?:{'|'.join(_TERMS.values())}|{_WEAK})\b"
_PAIR = re.compile(rf"({_ANY})\.?\s*(±|\+/?-|[(\[]\s*±?|and(?: the)?(?= ))\s*({_ANY})\.?(\s*[)\]])?")
_BRACKETS = r"(?:brackets|parenthes[ei]s|subscripts?)"
_WEAK_IN_BRACKETS = re.compile(
    rf"\b{_WEAK}(?: \w+){{0,5}} in {_BRACKETS}|{_BRACKETS}(?: \w+){{0,3}} {_WEAK}\b"
    r"|\((?:\w+ )?(?:time|rank)\b|\((?:best|worst|range)\)"
)
# Phrases that name no statistic, such as `p-median`, `low variance noise` and the Spanish `se`.
_IDIOMS = re.compile(
    r"(?i:analysis of variance|\b\w-(?:medians?|means)\b|(?:mean-|minimum |low |high )variance)|(?<=\w )se(?= \w)"
)
_LISTED_NAME = re.compile(r"(?<=…)(?:,| and| vs\.?) (?:se|ci|mad)\b(?! in\b)")  # as in `PSO and SE`
_LATEX = {r"\pm": "±", r"\mu": "μ", r"\sigma": "σ"}
_VALUE_WORDS = {"err", "val", "fit", "obj", "gap", "regret", "f"}
_BESIDE_THEM = {"best", "final", "abs", "absolute", "min", "raw", "function", "x", "of", "so", "far"}


@lru_cache(maxsize=10_000)
def words(heading: str) -> tuple[str, ...]:
    """Split a heading into lower-case words, such as `execution` and `time` for `ExecutionTime`."""
    return tuple(re.findall(r"[^\W\d_]+|\d+", folded(re.sub(r"(?<=[a-z])(?=[A-Z])", " ", unmarked(heading)))))


def is_value_word(word: str) -> bool:
    return word in _VALUE_WORDS or role_of(word) == "value"


def names_a_value(parts: Collection[str]) -> bool:
    """Return whether the words name a final value, as `best_err` does and `initial_fitness` does not."""
    return any(map(is_value_word, parts)) and all(is_value_word(word) or word in _BESIDE_THEM for word in parts)


def is_time(heading: str) -> bool:
    return bool({"time", "runtime", "seconds", "sec", "elapsed", "duration"} & set(words(heading)))


def is_incidental(heading: str) -> bool:
    """Return whether a heading names a time, a rank or the like, which is no result and identifies no cell."""
    return not role_of(heading) and (is_aside(heading) or is_time(heading))


def _kind(term: str) -> str:
    found = _TERM.fullmatch(term)
    return (found.lastgroup if found else statistic_of(term)) or (OTHER if re.match("rank|time", term) else UNCLEAR)


def statistics_in(text: str, skipping: Collection[str] = ()) -> tuple[set[str], set[str]]:
    """Return the statistics that the text names for the first and for the second number of a pair.

    `skipping` has words to ignore because they are names, such as an algorithm called SE.
    """
    text = re.sub(r"\\[a-z]+|[~_]", lambda command: _LATEX.get(command[0], " "), text)
    text = folded(_IDIOMS.sub("…", unmarked(text))).replace("±", " ± ").replace("  ", " ")
    text = re.sub(r"\w+", lambda word: "…" if word[0] in skipping else word[0], text)
    text = _LISTED_NAME.sub("", text)
    kinds = {str(term.lastgroup) for term in _TERM.finditer(text)}
    firsts, seconds = kinds & set(CENTRE_KINDS), kinds - set(CENTRE_KINDS)
    pairs, is_loose = set(), False
    for first, link, second, closed in _PAIR.findall(text):
        pair = _kind(first), _kind(second)
        if link.startswith("and") and (pair[0] not in firsts or pair[1] not in seconds):
            is_loose = True
        elif pair[0] != pair[1] and (closed or link[0] not in "([" or pair[1] in seconds):
            pairs.add(pair)
    if pairs:
        return {first for first, _ in pairs}, {second for _, second in pairs}
    if seconds - {"sd", "iqr"} and not re.search(_BRACKETS, text):  # a mention need not be of the pair
        return firsts, seconds | {UNCLEAR}
    if not seconds and (is_loose or _WEAK_IN_BRACKETS.search(text)):
        return firsts, {UNCLEAR}
    return firsts, seconds


def _named(name: str) -> tuple[str, tuple[str, ...]]:
    """Return the statistic that a heading names, and the words for its quantity, as `err` in `mean_err`."""
    kind = _kind(folded(unmarked(name)).rstrip("."))
    if kind in ("se", "iqr"):  # the two that `statistic_of` does not know
        return kind, ()
    if is_aside(name):
        return "", ()
    parts = words(name)
    if len(parts) > 1:
        for word, rest in [(parts[0], parts[1:]), (parts[-1], parts[:-1])]:
            if (kind := statistic_of(word) or _kind(word)) not in (UNCLEAR, OTHER) and names_a_value(rest):
                return kind, rest
    firsts, seconds = statistics_in(name)
    is_pair = len(firsts) == len(seconds) == 1 and _PAIR.match(folded(unmarked(name))) and not firsts & {UNCLEAR, OTHER}
    return statistic_of(name) or (firsts.pop() if is_pair else ""), ()


def statistic_and_quantity(heading: str) -> tuple[str, tuple[str, ...]]:
    """Return the statistic that a heading mentions, or "", and its other words: `mean` and `hv` for `mean_hv`."""
    parts = words(heading)
    # `Best mean` is a mean.
    found = sorted(filter(statistic_of, parts), key=lambda word: statistic_of(word) == "best")
    if not found:
        return "", ()
    k = parts.index(found[0])
    return statistic_of(found[0]), parts[:k] + parts[k + 1 :]


def statistic_naming(
    texts: Iterable[str],
    given: Mapping[str, str],
    replaced: Collection[str] = (),
    quantities: Collection[tuple[str, ...]] = (),
) -> Naming:
    """Return a function that gives the statistic of a name, for a table with these headings and labels.

    `mean_err` counts as a mean only if all the table's statistics are of that same quantity, or if `err` is among
    the `quantities` that the user has chosen. The `replaced` statistics are recognised only by the names in `given`.
    """
    texts = set(texts)
    found = {rest for kind, rest in map(_named, texts) if kind and kind not in ("successes", "rate")}
    chosen = {rest for kind, rest in map(statistic_and_quantity, texts) if kind and rest in quantities}
    are_alike = len(found | chosen) == 1
    plain = {statistic_of(text) for text in texts}

    @lru_cache(maxsize=10_000)
    def statistic(name: str) -> str:
        kind, rest = _named(name)
        if usual := statistic_of(name):
            kind = usual
        elif could_be_se(name, ()):
            kind = "sd"
        elif (own := statistic_and_quantity(name))[1] in quantities and own[0] not in plain:
            kind = own[0]
        elif rest and not are_alike:
            kind = ""
        return given.get(folded(unmarked(name))) or ("" if kind in replaced else kind)

    return statistic


def could_be_se(name: str, others: Iterable[str]) -> bool:
    """Return whether a heading such as `Std. Error` could be either a standard error or the SD of the error.

    Beside a heading such as `Mean error`, it can only be the SD.
    """
    if not re.fullmatch(r"st(d|andard)?err(or)?", "".join(words(name))) or "standard" in words(name):
        return False
    return not any(kind not in ("", "sd") and {"err", "error"} & set(rest) for kind, rest in map(_named, others))
