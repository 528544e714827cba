"""Deciding which statistics a cell such as `a ± b` holds, from `--pair`, the heading or the caption."""

from intswarm.errors import InputError
from intswarm.inputs.cells import is_remark
from intswarm.inputs.kinds import CENTRE_KINDS
from intswarm.inputs.names import Naming, folded, statistic_of
from intswarm.inputs.pairs import Pair, Paired, could_be_ranks
from intswarm.inputs.sheet import Sheet
from intswarm.judging.account import Account
from intswarm.judging.flags import OTHER, Flags, asking
from intswarm.judging.published_layout import words_in
from intswarm.judging.wording import UNCLEAR, statistics_in


def _caption(sheet: Sheet) -> str:
    """Return all the prose around a table, together with the top left cell of the header."""
    ends = [row for row in sheet.cells.iloc[-20:].to_numpy().tolist() if is_remark(row)]
    titles = [] if sheet.caption and sheet.separator else [cells for _, cells in sheet.header.above]
    rows = [*titles, *sheet.remarks.values(), *ends, sheet.header.names[:1]]
    return "; ".join([sheet.caption, *(" ".join(cells) for cells in rows)])[:20_000]


def _likely_pairs(firsts: set[str], seconds: set[str], own: str) -> list[Pair]:
    """Return the pairs to suggest, starting with the statistics that the table's text mentions."""
    centres = sorted(firsts - {UNCLEAR, OTHER}) or ["mean"]
    spreads = [*sorted(seconds - {UNCLEAR}), *(["iqr"] if "median" in centres else ["sd", "se"]), OTHER]
    pairs = list(dict.fromkeys(Pair(first, second) for second in spreads for first in centres if first != second))
    return pairs[:5] if own else [*pairs[:5], Pair("mean", "sd")]


def _asking(sheet: Sheet, line: int, cause: str, pairs: list[Pair], is_one_kind: bool) -> InputError:
    """Return a refusal that offers these pairs, unless one `--pair` cannot describe all the table's paired cells."""
    flags = [f"--pair {first},{second}" for first, second in pairs if is_one_kind]
    edit = "Give each number a column of its own, or name both statistics in the heading, as in `Mean (SD)`"
    return asking(sheet.error(line, cause), sheet, flags, edit)


def _by_words(sheet: Sheet, cells: list[Paired], own: str, is_one_kind: bool) -> tuple[Pair, str]:
    """Return the pair that the heading or the caption names, and a phrase that says which of them named it.

    `own` is the statistic under which the cells stand, or "" if their heading names no single statistic.
    """
    line, name, text, _ = cells[0]
    firsts, seconds = ({own}, set()) if own else statistics_in(name)
    by = "as its heading says" if seconds else "as the caption says"
    names = {folded(word) for word in words_in(sheet) if not statistic_of(word) and word != name}
    said_firsts, said_seconds = statistics_in(_caption(sheet), skipping=names)
    is_clear = not own or (own in CENTRE_KINDS and (own in said_firsts or not said_firsts))
    firsts, seconds = firsts or said_firsts, seconds or said_seconds
    if not seconds and firsts <= {"mean"}:
        if could_be_ranks(cells):
            cause = f"the brackets in {text!r} could hold an SD or a rank"
            raise _asking(sheet, line, cause, [Pair("mean", "sd"), Pair("mean", OTHER)], is_one_kind)
        return Pair("mean", "sd"), "by default"
    if seconds == {"sd"} and (not firsts or "mean" in firsts):
        return Pair("mean", "sd"), by
    if is_clear and len(firsts) == len(seconds) == 1 and UNCLEAR not in firsts | seconds and OTHER not in firsts:
        return Pair(firsts.pop(), seconds.pop()), by
    cause = f"the headings and caption do not make clear what the two numbers in {text!r} are"
    raise _asking(sheet, line, cause, _likely_pairs(firsts, seconds, own), is_one_kind)


def pair_of(
    sheet: Sheet, flags: Flags, statistic: Naming, is_one_kind: bool, account: Account, cells: list[Paired]
) -> Pair:
    """Return the statistics in these cells. `is_one_kind` is whether all the table's pairs are of one statistic."""
    line, name, text, _ = cells[0]
    own = "" if all(statistics_in(name)) else statistic(name)
    if flags.pair and own not in ("", flags.pair.first):
        cause = f"--pair says that {text!r} starts with the {flags.pair.first}, but it is labelled {name}"
        raise sheet.error(line, f"{cause}; correct the flag, or give each number a column of its own")
    pair, by = (flags.pair, "by --pair") if flags.pair else _by_words(sheet, cells, own, is_one_kind)
    note = f"{sheet.source}: a cell such as {text!r} holds the {pair.first} and the {pair.second}, {by}"
    account.notes.add(str(pair), note, sheet.source)
    return pair
