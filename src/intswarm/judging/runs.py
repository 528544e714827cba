"""Selecting one row for each run from the rows of a cell, after checking that the rows are one sample."""

from functools import cached_property

import numpy as np
import pandas as pd

from intswarm.analysis.statistics import Array
from intswarm.errors import InputError
from intswarm.inputs.layout import CELL_ROLES, Names
from intswarm.inputs.names import listed, role_of
from intswarm.judging.account import Account
from intswarm.judging.checkpoints import Candidate, is_setting, numbers_in_labels
from intswarm.judging.flags import Flags, any_flag_of, column_flag
from intswarm.judging.matching import MatchedCell
from intswarm.judging.tables import labels_of, place
from intswarm.judging.wording import is_incidental, is_time, words


class Runs:
    """Selects one row for each run from a cell's rows, and refuses rows that are not from one experiment."""

    def __init__(
        self,
        trials: pd.DataFrame,
        published: pd.DataFrame,
        keys: list[str],
        cells: list[MatchedCell],
        flags: Flags,
        account: Account,
    ) -> None:
        self.trials, self.cells, self.flags, self.account = trials, cells, flags, account
        self.values = trials["value"].to_numpy()
        self.unmatched = Names(
            {key: published[key].unique() for key in CELL_ROLES if key in labels_of(published, keys)}
        )
        others = [name for name in labels_of(trials, keys) if not is_incidental(name)]
        if "statistic" in trials:
            others.append("statistic")
        self.ids = [name for name in others if role_of(name) == "run"]
        self.codes = {name: pd.factorize(trials[name])[0].astype(np.int32) for name in others}
        self.pooled: dict[str, None] = {}  # the settings in which the pooled trials of some cell differ
        self.times = [
            name for name in labels_of(trials, keys) if (is_time(name) or name == "timestamp") and name not in others
        ]

    @cached_property
    def checkpoints(self) -> list[Candidate]:
        """The columns that look like checkpoints, judged on all cells together so that chance decides less."""
        errors = np.where(np.isfinite(self.values), -self.values if self.flags.maximize else self.values, np.nan)
        names = [name for name in (*self.codes, *self.times) if name not in (*self.ids, *CELL_ROLES)]
        if not names:
            return []
        cells = [cell.rows for cell in self.cells if len(cell.rows)]
        has_runs = bool(self.ids) and all(self._runs(self.ids, rows).max() + 1 == len(rows) for rows in cells)
        if has_runs:  # then only a column with few entries can count, so the others need not be parsed
            names = [name for name in names if 2 * self.trials[name].nunique() <= len(self.trials)]
        candidates = (Candidate(self.trials[name], cells, errors) for name in names)
        return [candidate for candidate in candidates if candidate.looks_like_checkpoints(has_runs)]

    def _error(self, cell: MatchedCell, cause: str) -> InputError:
        return InputError(f"{place(self.trials, cell.rows[0])}: the trials of {cell.name} {cause}")

    def _mixed(self, name: str, rows: Array) -> str:
        return f"differ in {name} ({listed(self.trials[name].iloc[rows].unique(), 4)})"

    def _choice(self, name: str, rows: Array) -> str:
        entries = [entry for entry in self.trials[name].iloc[rows].unique() if entry]
        flag = any_flag_of({column_flag(name, entry): None for entry in (entries[0], entries[-1])})
        return f"{self._mixed(name, rows)}; give the published values that column too, or choose one, as with {flag}"

    def _last_rows(self, name: str, rows: Array, runs: Array) -> Array | None:
        """Return the last row of each run if this column counts the runs' checkpoints, and otherwise None."""
        steps = numbers_in_labels(self.trials[name].iloc[rows])
        order = np.lexsort([steps, runs])
        goes_on = np.diff(runs[order]) == 0
        is_logged = (np.diff(order)[goes_on] > 0).all() or is_setting(steps)
        if is_logged and (np.diff(steps[order])[goes_on] > 0).all():
            return rows[np.sort(order[np.append(~goes_on, True)])]
        return None

    def _counters(self, rows: Array, runs: Array) -> list[str]:
        """Return the columns that count up, and would tell the rows of a run apart as a checkpoint."""
        names = [name for name in (*self.codes, *self.times) if name not in self.ids]
        counters = []
        for name in names:
            steps = np.diff(numbers_in_labels(self.trials[name].iloc[rows]))
            if (steps > 0).sum() >= (steps < 0).sum() and self._last_rows(name, rows, runs) is not None:
                counters.append(name)
        return counters

    def _runs(self, ids: list[str], rows: Array) -> Array:
        """Return the number of each row's run, from 0."""
        runs = np.zeros(len(rows), np.int64)
        for name in ids:
            runs = pd.factorize(runs * len(self.values) + self.codes[name][rows])[0]
        return runs

    def _last_checkpoints(self, cell: MatchedCell, runs: Array) -> Array | None:
        for name in (name for name in self.codes if role_of(name) == "checkpoint"):
            if (last := self._last_rows(name, cell.rows, runs)) is not None:
                text = f"the runs of {cell.name} have several rows: only the last {name} of each run is used"
                self.account.warnings.add("checkpoints", text, cell.name)
                return last
        return None

    def _check_repeated_runs(self, cell: MatchedCell, runs: Array) -> None:
        """Refuse repeated run numbers if the rows could be checkpoints, copies or settings, and otherwise warn."""
        repeated = f"repeat their {' and '.join(self.ids)}"
        counters = self._counters(cell.rows, runs)
        for name, codes in self.codes.items():
            if name in self.ids or not is_setting(codes[cell.rows]):
                continue
            if name in counters:
                flag, entries = column_flag("checkpoint", name), self.trials[name].iloc[cell.rows]
                last = column_flag(name, entries.iloc[int(np.argmax(numbers_in_labels(entries)))])
                advice = f"if that counts a run's checkpoints, add {flag}; otherwise choose one, as with {last}"
                raise self._error(cell, f"{repeated} and {self._mixed(name, cell.rows)}; {advice}")
            raise self._error(cell, f"{repeated} and {self._choice(name, cell.rows)}")
        order = np.argsort(runs, kind="stable")
        with np.errstate(invalid="ignore"):  # infinite values
            steps = np.diff(self.values[cell.rows[order]])[np.diff(runs[order]) == 0]
        is_log = any(column.heading in counters for column in self.checkpoints)
        if is_log or not ((steps > 0).any() and (steps < 0).any()):
            cause = f"{repeated}, as checkpoints or copies would; keep one row for each run"
            flags = [column_flag("checkpoint", name) for name in counters]
            raise self._error(cell, f"{cause}, or add {any_flag_of(flags)}" if flags else cause)
        self.account.warnings.add(
            "runs", f"the trials of {cell.name} {repeated}; each row counts as a trial", cell.name
        )

    def _refuse_checkpoints(self, cell: MatchedCell) -> None:
        """Refuse rows that differ in a column which looks like a checkpoint, since they are not separate runs."""
        for column in self.checkpoints:
            name = column.heading
            if not column.varies_in(cell.rows):
                continue
            asked = []
            if last := column.last_entry():
                asked.append(f"{column_flag(name, last)} to use the last checkpoint")
            for other in (other for other in self.codes if other != name and not self.ids):
                runs = self._runs([other], cell.rows)
                if 0 < runs.max() < len(runs) / 2 and self._last_rows(name, cell.rows, runs) is not None:
                    flags = f"{column_flag('run', other)} {column_flag('checkpoint', name)}"
                    asked.append(f"{flags} if {other} names the runs")
            advice = f"Add {any_flag_of(asked)}" if asked else "Keep only the last row of each run"
            cause = f"{self._mixed(name, cell.rows)}, as a run's checkpoints do"
            raise self._error(cell, f"{cause}. {advice}. If each row is a whole run, delete the column {name}")

    def _refuse_setting(self, cell: MatchedCell, name: str, rows: Array) -> None:
        """Refuse trials that differ in a key of the published table, or in the quantity that they measure."""
        for key in self.unmatched.by_key:
            if any(self.unmatched.has(key, entry) for entry in self.trials[name].iloc[rows].unique()):
                raise self._error(
                    cell, f"{self._mixed(name, rows)}; if that is the {key}, add {column_flag(key, name)}"
                )
        if "statistic" in map(role_of, words(name)):
            raise self._error(cell, self._choice(name, rows))

    def rows(self, cell: MatchedCell) -> Array:
        """Return the position of one row for each of the cell's runs."""
        for name in (name for name in (*CELL_ROLES, "sheet") if name in self.codes):
            if np.ptp(self.codes[name][cell.rows]):
                raise self._error(cell, self._choice(name, cell.rows))
        runs = self._runs(self.ids, cell.rows)
        are_repeated = bool(self.ids) and runs.max() + 1 < len(runs)
        last = self._last_checkpoints(cell, runs) if are_repeated else None
        if last is None and are_repeated and runs.any():  # a single number is one seed for the whole experiment
            self._check_repeated_runs(cell, runs)
        rows = cell.rows if last is None else last
        settings = [name for name, codes in self.codes.items() if name not in self.ids and is_setting(codes[rows])]
        for name in settings:
            self._refuse_setting(cell, name, rows)
        if last is None:
            self._refuse_checkpoints(cell)
        for name in settings:
            text = f"the trials of {cell.name} {self._mixed(name, rows)}, and are pooled"
            self.account.warnings.add("pooled", text, f"{cell.name} in {name}")
            self.pooled[name] = None
        return rows
