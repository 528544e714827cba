"""Working out what the columns of a user's published table hold."""

from collections.abc import Collection, Iterable

from intswarm.errors import InputError
from intswarm.inputs.cells import has_number
from intswarm.inputs.layout import (
    CELL_ROLES,
    Names,
    OpenRoleError,
    TableLayout,
    published_layout,
)
from intswarm.inputs.names import Naming, folded, role_of
from intswarm.inputs.sheet import Sheet
from intswarm.judging.account import Account
from intswarm.judging.flags import Flags, any_flag_of, asking, column_flag, heading_flags
from intswarm.judging.roles import confirmed_labels, is_measured
from intswarm.judging.wording import is_incidental, statistic_and_quantity, statistic_naming, words

REQUIRED = ["problem", "algorithm", "statistic", "value"]


def words_in(sheet: Sheet) -> list[str]:
    """Return a sheet's headings and labels, any of which could name a statistic."""
    labels = [text for k in sheet.cells if not is_measured(sheet, k) for text in sheet.cells[k].unique()[:1000]]
    return [*sheet.header.names, *(name for group in sheet.header.groups for name in group), *labels]


def _likely_flags(sheet: Sheet, places: Iterable[int]) -> list[str]:
    """Return, for each quantity, the flags for those of these columns whose headings mention a statistic of it."""
    by_quantity: dict[tuple[str, ...], dict[str, str]] = {}
    for k in places:
        kind, quantity = statistic_and_quantity(name := sheet.header.names[k])
        if kind and not is_incidental(name) and heading_flags(sheet, kind, [k]):
            by_quantity.setdefault(quantity, {}).setdefault(kind, column_flag(kind, name))
    return [" ".join(flags.values()) for flags in by_quantity.values()]


def warn_of_unread(sheet: Sheet, unread: Iterable[int], flags: Flags, account: Account) -> None:
    """Warn of columns that could be judged with a flag, unless the user has already chosen what is judged."""
    chosen, read = map(words, flags.named("value")), {statistic_and_quantity(name)[1] for name in sheet.header.names}
    if flags.of_statistics() or read.intersection(filter(None, chosen)):
        return
    if likely := _likely_flags(sheet, unread):
        text = f"{sheet.source}: some columns are not judged. If they summarise the trials, add {any_flag_of(likely)}"
        account.warnings.add("unread columns", text, sheet.source)


def _refusal(sheet: Sheet, error: OpenRoleError, is_long: bool) -> InputError:
    if error.places:
        edit = f"Rename the columns, so that only one of them is headed `{error.role}`"
        return asking(error, sheet, heading_flags(sheet, error.role, error.places), edit)
    names = sheet.header.names
    numeric = [k for k, name in enumerate(names) if not role_of(name) and not is_incidental(name)]
    numeric = [k for k in numeric if any(map(has_number, sheet.sample(k)))]
    if is_long:
        return asking(error, sheet, heading_flags(sheet, "value", numeric), "Head the column of numbers `value`")
    numeric = [k for k in numeric if is_measured(sheet, k)] or numeric
    flags = _likely_flags(sheet, numeric) or heading_flags(sheet, "mean", numeric)
    return asking(error, sheet, flags, "Head each column of numbers with its statistic, such as `mean` or `sd`")


def layout_of(sheet: Sheet, flags: Flags, trials: Names, statistic: Naming, shared: Collection[str]) -> TableLayout:
    names = sheet.header.names
    # Among algorithms across the columns, `algorithm=PSO` chooses one of them.
    given = {
        role: k
        for role in (*CELL_ROLES, "checkpoint")
        for k in flags.places(sheet, role)
        if names[k] not in trials and (role in shared or not is_measured(sheet, k))
    }
    values = [k for k in flags.places(sheet, "value") if folded(names[k]) in flags.headings()]
    columns = [k for k, name in enumerate(names) if role_of(name) == "statistic"]
    # A column such as `metric` may name the quantity, while the headings beside it name the statistics.
    is_long = any(statistic(text) for k in columns for text in sheet.sample(k))
    if len(values) == 1 and columns:
        given["value"] = values[0]
    roles = REQUIRED
    if not is_long and "value" not in given and any(folded(name) in flags.of_statistics() for name in names):
        roles = [role for role in REQUIRED if role != "statistic"]
    try:
        labels, across = confirmed_labels(sheet, given, trials)
        return published_layout(sheet, roles, trials, statistic, labels, across, shared)
    except OpenRoleError as error:
        raise _refusal(sheet, error, is_long) from None


def with_given_statistics(sheet: Sheet, layout: TableLayout, flags: Flags) -> TableLayout:
    """Return the layout with only those algorithms' or problems' columns whose statistic a flag gives, if any."""
    names, said = sheet.header.names, flags.of_statistics()
    named = {k: said[name] for k, one in layout.values.items() if (name := folded(names[k])) in said and one}
    if named and "statistic" not in (*layout.labels, *next(iter(layout.values.values()))):
        return layout._replace(values={k: layout.values[k] | {"statistic": kind} for k, kind in named.items()})
    return layout


def naming_of(sheet: Sheet, flags: Flags) -> Naming:
    given, quantities = flags.names_of_statistics(), {words(name) for name in flags.named("value")}
    return statistic_naming(words_in(sheet), given, set(given.values()), quantities)
