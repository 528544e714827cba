"""Judging each number in a user's published table against the user's trials."""

from collections.abc import Sequence
from typing import Any, NamedTuple
from warnings import warn

import pandas as pd

from intswarm.analysis.findings import VERDICT_COLUMNS, finding_of
from intswarm.analysis.rule import NOT_COMPARABLE, Sample, Verdict
from intswarm.inputs.cells import is_blank
from intswarm.inputs.layout import Names
from intswarm.inputs.names import folded, listed
from intswarm.inputs.pairs import KIND
from intswarm.inputs.sheet import Source
from intswarm.judging.account import Account
from intswarm.judging.choices import check_columns, chosen_rows
from intswarm.judging.flags import Columns, Flags
from intswarm.judging.gaps import Gaps
from intswarm.judging.left_out import without_keys
from intswarm.judging.matching import match_cells, shared_keys
from intswarm.judging.published import labelled, open_published, read_numbers
from intswarm.judging.repeats import check_repeats
from intswarm.judging.roles import names_in, names_under_usual_headings, possible_names
from intswarm.judging.runs import Runs
from intswarm.judging.samples import sample_of, why_unusable
from intswarm.judging.tables import LEFT_OUT, labels_of, place
from intswarm.judging.trials import open_trials, trials_in
from intswarm.judging.units import numbers_of
from intswarm.judging.verdicts import judge_matched_cell, score_of_matches


class Judgement(NamedTuple):
    verdicts: pd.DataFrame
    kinds: list[str]  # the kind of each row's statistic
    score: dict[str, float]
    gaps: list[str]  # a clause for each kind of thing that the score does not cover
    why_none: str  # the reason if no number at all was compared, and otherwise ""


def _read(
    trials_source: Source, published_source: Source, pattern: str | None, flags: Flags, account: Account
) -> list[pd.DataFrame]:
    """Read the trials and the published values into two tidy tables.

    The names in each file decide the roles of the columns in the other file. The process starts from the names that the
    trials have under the usual headings.
    """
    opened = open_trials(trials_source, pattern, flags, account)
    names = names_under_usual_headings(opened.sheets, flags)
    for of_file in opened.names:
        for key, name in of_file.items():
            names.setdefault(key, set()).add(name)
    if flags.of_statistics():
        flags = flags.knowing(possible_names(opened.sheets, flags, names))
    sheets = open_published(published_source, flags, account)
    check_columns(opened.sheets, sheets, flags, names)
    trials = trials_in(opened, flags, names_in(labelled(sheets, flags, Names(names))), account)
    published = read_numbers(sheets, flags, names_in(trials), labels_of(trials), account)
    return chosen_rows([trials, published], [*opened.sheets, *sheets], flags, account)


def _unjudged(published: pd.DataFrame, outputs: list[dict[str, Any]], keys: list[str]) -> list[str]:
    """Return the names of one cell's published numbers that were not read, or that could not be compared."""
    names = without_keys((name for names in published[LEFT_OUT] for name in names), keys)
    for name, text, output in zip(published["statistic"], published["value"], outputs, strict=True):
        if output["verdict"] == NOT_COMPARABLE and not is_blank(text):
            names.append(name)
    return names


def _names(published: pd.DataFrame, keys: list[str]) -> pd.DataFrame:
    """Return the columns that identify each published number in the output, and the number as it was printed.

    A key other than the problem and the algorithm is included only if it is needed to tell cells apart.
    """
    names = published.reindex(columns=["problem", "algorithm"], fill_value="")
    cells = [names[name].map(folded).to_numpy() for name in names]
    needed = [key for key in keys if key not in names and published[key].groupby(cells).nunique().max() > 1]
    columns = {name: published[name].to_numpy() for name in (*needed, "statistic")}
    return names.assign(**columns, published=published["value"].to_numpy()).astype(str).reset_index(drop=True)


def _names_of_both(trials: pd.DataFrame, published: pd.DataFrame, keys: list[str]) -> str:
    ours, theirs = (
        "; ".join(f"{key} {listed([*map(repr, table[key].unique())], 3)}" for key in keys)
        for table in (trials, published)
    )
    if others := listed([*map(repr, labels_of(trials, keys))]):
        ours += f"; and the other columns {others}"
    return (
        f"The trials have {ours}. The published table has {theirs}."
        " Write the names alike in both files. If a column was misidentified, head it `problem` or `algorithm`, or give"
        " it that role with --column"
    )


def judge_files(
    trials_source: Source, published_source: Source, pattern: str | None, flags: Flags, account: Account
) -> Judgement:
    """Judge the published values against the trials.

    Notes on how the files were read are added to `account`, even if the files are then refused.
    """
    trials, published = _read(trials_source, published_source, pattern, flags, account)
    numbers = numbers_of(published, flags, account)
    keys = shared_keys(trials, published, account)
    found: dict[int, dict[str, Any]] = {}
    matched = list(match_cells(trials, published, keys, account))
    runs = Runs(trials, published, keys, matched, flags, account)
    cells, gaps = [], Gaps(account.unread, runs.pooled)
    for cell in matched:
        if len(cell.rows):
            check_repeats(published, numbers, cell, labels_of(trials), account)
            rows = runs.rows(cell)
            obstacle = why_unusable(trials, rows, cell.name, account)
        else:
            text = f"{place(published, cell.published[0])}: no trials of {cell.name}"
            account.warnings.add("unmatched", text, cell.name)
            obstacle = "no trials match this row"
        if obstacle:
            verdict = Verdict(note=obstacle)
            row = verdict._asdict() | finding_of(verdict) | {"cell_verdict": NOT_COMPARABLE}
            found |= dict.fromkeys(cell.published, row)
            cells.append(row)
            continue
        values, successes = sample_of(trials, rows, cell.name, flags.runs, account)
        sample, own = Sample(values, flags.runs, maximize=flags.maximize), [numbers[row] for row in cell.published]
        outputs, scored = judge_matched_cell(sample, successes, own)
        found |= dict(zip(cell.published, outputs, strict=True))
        cells.append(scored)
        if scored["cell_verdict"] != NOT_COMPARABLE:
            leaves_out_failures = 1 < len(sample.seen) < len(values) and any(one.kind != "successes" for one in own)
            gaps.add(_unjudged(published.iloc[cell.published], outputs, keys), leaves_out_failures)
    judged = pd.DataFrame([found[row] for row in range(len(published))], columns=VERDICT_COLUMNS[1:])
    verdicts = _names(published, keys).join(judged)
    why_none = ""
    if (verdicts["verdict"] == NOT_COMPARABLE).all():
        why_none = f"nothing was compared: {'; '.join(verdicts['note'].unique())}"
        if not any(len(cell.rows) for cell in matched):
            why_none += f". {_names_of_both(trials, published, keys)}"
    return Judgement(verdicts, list(published[KIND]), score_of_matches(cells), gaps.clauses(), why_none)


def judge(
    trials: Source,
    published: Source,
    runs: int,
    *,
    maximize: bool = False,
    pattern: str | None = None,
    columns: Columns | None = None,
    pair: str | Sequence[str] | None = None,
    final_row: int | None = None,
) -> pd.DataFrame:
    """Test whether each number in `published` is statistically consistent with the implementation behind `trials`.

    Both are paths or data frames, in any layout that `intswarm judge` reads, and `runs` is the number of runs behind
    a published number. With `maximize`, the best value is the highest. With a `pattern` such as
    `"{algorithm}_{problem}_{dim}.txt"`, `trials` is a folder with a file for each algorithm on each problem.

    Three arguments resolve ambiguities in the files. `columns` gives the roles of columns, as in
    `{"value": "err", "se": "Std. Error"}`. `pair` names the statistics in `a ± b` or `a (b)`, as in
    `("median", "iqr")`. `final_row` is the row of final values in each matrix, where 1 is the first and -1 the last.

    Returns a row for each published number, with the columns that the command prints. `attrs["understood"]` says how
    the tables were read, `attrs["score"]` how many results reproduce, and `attrs["gaps"]` what that score does not
    cover. Doubtful input gives a `UserWarning`, and unusable input raises `InputError`.
    """
    account = Account()
    judgement = judge_files(trials, published, pattern, Flags.of(runs, maximize, columns, pair, final_row), account)
    for text in filter(None, [*account.warnings, judgement.why_none or "; ".join(judgement.gaps)]):
        warn(text, stacklevel=2)
    judgement.verdicts.attrs |= {"understood": list(account.notes), "score": judgement.score, "gaps": judgement.gaps}
    return judgement.verdicts
