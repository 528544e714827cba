"""Our verdicts, on trials and published numbers that a user brings. docs/judge.md is the manual."""

import os
from numbers import Integral
from pathlib import Path
from typing import NamedTuple
from warnings import warn

import numpy as np
import pandas as pd

from intswarm.analysis.findings import VERDICT_COLUMNS, finding_of
from intswarm.analysis.foreign_cells import foreign_score, judge_foreign_cell
from intswarm.analysis.foreign_values import Number, numbers_of
from intswarm.analysis.matching import Cell, Runs, is_sorted, match_cells, shared_keys
from intswarm.analysis.rule import NOT_COMPARABLE, Sample, Verdict
from intswarm.analysis.statistics import Array
from intswarm.errors import InputError
from intswarm.experiment.protocol import reference_size
from intswarm.inputs.matrices import read_matrices
from intswarm.inputs.names import folded, statistic_of
from intswarm.inputs.published import read_foreign_published
from intswarm.inputs.sheet import Source
from intswarm.inputs.tidy import IS_WIDE, Account, place
from intswarm.inputs.trials import read_foreign_trials

MAX_RUNS = 10_000


class Judgement(NamedTuple):
    verdicts: pd.DataFrame
    warnings: list[str]
    score: dict[str, float]


def _check_repeats(published: pd.DataFrame, numbers: list[Number], cell: Cell, account: Account) -> None:
    """One statistic with two values: the tables may differ in something that no column gives."""
    first: dict[tuple[str, int], int] = {}
    for row in (row for row in cell.published if numbers[row].printed):
        earlier = first.setdefault((numbers[row].kind, numbers[row].whole), row)
        if numbers[earlier] != numbers[row]:
            text = (
                f"{place(published, row)}: a second {published['statistic'].iloc[row]} of {cell.name}, after that in"
                f" {place(published, earlier)}"
            )
            if published[IS_WIDE].iloc[row] and "table" not in published:
                raise InputError(f"{text}; give both files a column that tells them apart")
            account.warnings.append(f"{text}; both are judged against the same trials")


def _sample(trials: pd.DataFrame, rows: Array, name: str, runs: int, account: Account) -> tuple[Array, Array | None]:
    values = trials["value"].to_numpy()[rows]
    successes = trials["success"].to_numpy()[rows] if "success" in trials else None
    missing = int(np.isnan(values).sum())
    if (count := len(values) - missing or len(values)) < reference_size(runs):
        account.warnings.append(f"too few trials of {name}: {count}, where the rule wants {reference_size(runs)}")
    if missing:
        account.warnings.append(
            f"{missing} failed trials of {name} have no value, and count only towards the successes"
        )
    if len(np.unique(values[:100])) >= 10 and np.array_equal(values[: len(values) // 2], values[len(values) // 2 :]):
        account.warnings.append(f"the second half of the trials of {name} is a copy of the first")
    if len(values) > runs and (is_sorted(values) or (successes is not None and is_sorted(successes.astype(float)))):
        account.warnings.append(f"the trials of {name} are sorted, so `replicated` is of {runs} drawn at random")
        order = np.random.default_rng(0).permutation(len(values))
        return values[order], None if successes is None else successes[order]
    return values, successes


def _read_trials(source: Source, pattern: str | None, runs: int, maximize: bool, account: Account) -> pd.DataFrame:
    is_path = isinstance(source, str | os.PathLike)
    if pattern is not None:
        if not is_path:
            raise InputError("--pattern needs a folder")
        return read_matrices(Path(source), pattern, runs, account, maximize=maximize)
    if is_path and os.path.isdir(source):  # noqa: PTH112, since Path.is_dir raises on a name that is too long
        raise InputError(f"{source}: a folder needs a --pattern, such as '{{algorithm}}_{{problem}}_{{dim}}.txt'")
    return read_foreign_trials(source, account)


def _names(published: pd.DataFrame, keys: list[str]) -> pd.DataFrame:
    """Problem and algorithm, and any other key that they leave open."""
    names = published.reindex(columns=["problem", "algorithm"], fill_value="")
    cells = [names[name].map(folded).to_numpy() for name in names]
    needed = [key for key in keys if key not in names and published[key].groupby(cells).nunique().max() > 1]
    columns = {name: published[name].to_numpy() for name in (*needed, "statistic")}
    return names.assign(**columns, published=published["value"].to_numpy()).astype(str).reset_index(drop=True)


def judge_files(
    trials_source: Source,
    published_source: Source,
    runs: int,
    *,
    maximize: bool = False,
    pattern: str | None = None,
    account: Account | None = None,
) -> Judgement:
    """`account` learns how the files were understood, even if they are then refused."""
    if not isinstance(runs, Integral) or not 2 <= runs <= MAX_RUNS:
        raise InputError(f"--runs: must be from 2 to {MAX_RUNS} (got {runs!r})")
    account = account or Account()
    trials = _read_trials(trials_source, pattern, runs, maximize, account)
    published = read_foreign_published(published_source, list(trials.columns), account)
    numbers = numbers_of(published, runs, account, maximize=maximize)
    keys = shared_keys(trials, published, account)
    found, cells, picker = {}, [], Runs(trials, keys, account)
    for cell in match_cells(trials, published, keys, account):
        if not len(cell.rows):
            account.warnings += [f"{place(published, row)}: no trials of {cell.name}" for row in cell.published]
            verdict = Verdict(note="no trials match this row")
            row = verdict._asdict() | finding_of(verdict) | {"cell_verdict": NOT_COMPARABLE}
            found |= dict.fromkeys(cell.published, row)
            cells.append(row)
            continue
        _check_repeats(published, numbers, cell, account)
        values, successes = _sample(trials, picker.of(cell), cell.name, runs, account)
        sample = Sample(values, int(runs), maximize=maximize)
        rows, scored = judge_foreign_cell(sample, successes, [numbers[row] for row in cell.published])
        found |= dict(zip(cell.published, rows, strict=True))
        cells.append(scored)
    judged = pd.DataFrame([found[row] for row in range(len(published))], columns=VERDICT_COLUMNS[1:])
    return Judgement(_names(published, keys).join(judged), account.warnings, foreign_score(cells))


def by_panel(verdicts: pd.DataFrame) -> pd.DataFrame:
    """For the figure: one spelling of each name, percentages apart from counts, and other keys in the problem."""
    kinds = verdicts["statistic"].map(statistic_of).replace({"rate": "success rate", "sd": "SD"})
    is_percent = (verdicts["statistic"] + verdicts["published"]).str.contains("%")
    rows = verdicts.assign(
        statistic=kinds.mask(is_percent, "success (%)"), published=verdicts["published"].str.removesuffix("%")
    )
    for name in ("problem", "algorithm"):
        rows[name] = rows[name].groupby(rows[name].map(folded)).transform("first")
    for key in verdicts.columns[2 : verdicts.columns.get_loc("statistic")]:
        rows["problem"] += f", {key} " + verdicts[key]
    return rows


def judge(
    trials: Source, published: Source, runs: int, *, maximize: bool = False, pattern: str | None = None
) -> pd.DataFrame:
    """Say whether the implementation behind `trials` could have printed each number in `published`.

    Each is a path or a data frame, in any layout that `intswarm judge` reads, and `runs` is the number of runs behind
    a published number. With `maximize`, the best value is the highest. With a `pattern` such as
    `"{algorithm}_{problem}_{dim}.txt"`, `trials` is a folder with a file for each cell.

    Returns a row for each published number, with the columns that the command prints. `attrs["understood"]` says how
    the tables were read, and `attrs["score"]` how many results reproduce. What needs a look is a `UserWarning`, and
    what cannot be used raises `InputError`.
    """
    account = Account()
    verdicts, _, score = judge_files(trials, published, runs, maximize=maximize, pattern=pattern, account=account)
    for text in account.warnings:
        warn(text, stacklevel=2)
    verdicts.attrs |= {"understood": account.notes, "score": score}
    return verdicts
