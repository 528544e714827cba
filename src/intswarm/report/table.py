"""One table, written as CSV, Markdown and LaTeX."""

import re
from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import groupby
from pathlib import Path
from typing import NamedTuple, Self

import pandas as pd

from intswarm.analysis.findings import EXPLAINED, IMPOSSIBLE, REPRODUCED, UNEXPLAINED
from intswarm.analysis.rule import CONSISTENT, INCONSISTENT, NOT_COMPARABLE, UNINFORMATIVE
from intswarm.files import write_text
from intswarm.report import escaping
from intswarm.report.frames import write_csv

# The mark that a published value gets, by the finding on that value.
MARKS = {REPRODUCED: "✓", UNINFORMATIVE: "≈", EXPLAINED: "✗", UNEXPLAINED: "✗", IMPOSSIBLE: "⊘", NOT_COMPARABLE: "○"}
MEANINGS = {
    "✓": "agrees",
    "≈": "agrees, but could hardly have failed",
    "✗": "does not agree",
    "⊘": "is impossible",
    "○": "cannot be compared",
}
MARKS |= {CONSISTENT: MARKS[REPRODUCED], INCONSISTENT: MARKS[UNEXPLAINED]}  # for an entry that has only a verdict
WHAT_MARKS_JUDGE = (
    "They go by our 99% interval under the reconstructed reading, which is in verdicts.csv. Our value is one"
    " experiment, and can lie far from a published one that agrees."
)


def legend_of(marks: Collection[str]) -> str:
    return "; ".join(f"{mark} {meaning}" for mark, meaning in MEANINGS.items() if mark in marks)


class Entry(NamedTuple):
    text: str
    verdict: str = ""
    bold: bool = False
    finding: str | None = None  # decides the mark; empty for none, and None to leave it to the verdict

    @property
    def mark(self) -> str:
        return MARKS.get(self.verdict if self.finding is None else self.finding, "")

    @property
    def marked(self) -> str:
        return f"{self.text} {self.mark}".strip()


class Column(NamedTuple):
    name: str
    part: str = ""  # the subheading, where several columns share a name

    @property
    def title(self) -> str:
        return f"{self.name} {self.part}".strip()


@dataclass(frozen=True)
class Table:
    columns: Sequence[Column]
    rows: Sequence[Sequence[Entry]]
    keys: int = 1  # this many columns on the left name the row; the rest are set flush right
    note: str = ""  # printed below the table
    shown: "Table | None" = None  # used for Markdown and LaTeX, if those differ from the CSV file in content or shape

    @classmethod
    def of(cls, frame: pd.DataFrame, keys: int = 1) -> Self:
        rows = [[Entry(str(value)) for value in row] for row in frame.itertuples(index=False)]
        return cls([Column(str(name)) for name in frame.columns], rows, keys)

    def frame(self) -> pd.DataFrame:
        """Return the table as a data frame. Verdicts and findings get their own columns, so numbers stay numbers."""
        data, findings = {}, {}
        for column, entries in zip(self.columns, zip(*self.rows, strict=True), strict=True):
            data[column.title] = [entry.text for entry in entries]
            if any(entry.verdict for entry in entries):
                data[f"{column.title} verdict"] = [entry.verdict for entry in entries]
            if any(entry.bold for entry in entries):
                data[f"{column.title} is best"] = ["yes" if entry.bold else "" for entry in entries]
            if any(entry.finding for entry in entries):
                findings[f"{column.title} finding"] = [entry.finding for entry in entries]
        return pd.DataFrame(data | findings)

    def without_empty_columns(self) -> Self:
        kept = [k for k in range(len(self.columns)) if k == 0 or any(row[k].marked for row in self.rows)]
        rows = [[row[k] for k in kept] for row in self.rows]
        return replace(self, columns=[self.columns[k] for k in kept], rows=rows, keys=sum(k < self.keys for k in kept))

    def renamed(self, names: Mapping[str, str]) -> Self:
        """Return a copy with `names` substituted in the headings and in the columns that name the rows."""
        columns = [Column(*(names.get(word, word) for word in column)) for column in self.columns]
        rows = [
            [*(entry._replace(text=names.get(entry.text, entry.text)) for entry in row[: self.keys]), *row[self.keys :]]
            for row in self.rows
        ]
        return replace(self, columns=columns, rows=rows)

    def _cells(self, escape: Callable[[str], str], bold: str) -> list[list[str]]:
        """Return the escaped text of each cell. With several key columns, a repeated first cell is left blank."""
        lines, above = [], None
        for row in self.rows:
            cells = [bold.format(escape(entry.marked)) if entry.bold else escape(entry.marked) for entry in row]
            lines.append(["" if row[0] == above and self.keys > 1 else cells[0], *cells[1:]])
            above = row[0]
        return lines

    def markdown(self, links: Mapping[str, str] | None = None) -> str:
        """Return the table as Markdown. A text that is a key of `links` becomes a link to that address."""

        def escape(text: str) -> str:  # a mark stays on the line of its number
            escaped = re.sub(r" (?=[✓✗○≈⊘]$)", "\u00a0", escaping.inline(text))
            return f"[{escaped}]({links[text]})" if links and text in links else escaped

        alignment = [":--"] * self.keys + ["--:"] * (len(self.columns) - self.keys)
        heads = [" ".join(map(escape, column)).strip() for column in self.columns]
        lines = [heads, alignment, *self._cells(escape, "**{}**")] if self.rows or not self.note else []
        note = f"\n{escaping.line_start(escape(self.note))}\n" if self.note else ""
        return "".join(f"| {' | '.join(line)} |\n" for line in lines) + note

    def latex(self, caption: str) -> str:
        spans = [(name, len(list(group))) for name, group in groupby(column.name for column in self.columns)]
        names = [escaping.latex(name) for name, _ in spans]
        head = [[rf"\multicolumn{{{n}}}{{c}}{{{s}}}" if n > 1 else s for s, (_, n) in zip(names, spans, strict=True)]]
        if any(column.part for column in self.columns):
            head.append([escaping.latex(column.part) for column in self.columns])
        body = self._cells(escaping.latex, r"\textbf{{{}}}")
        lines = [
            "% Needs the packages amssymb, booktabs and longtable. A wide table wants a landscape page.",
            r"{\scriptsize\setlength{\tabcolsep}{3pt}",
            rf"\begin{{longtable}}{{{'l' * self.keys}{'r' * (len(self.columns) - self.keys)}}}",
            rf"\caption*{{{escaping.latex(caption)}}} \\ \toprule",
            *(" & ".join(line) + r" \\" for line in head),
            r"\midrule \endhead",
            *(" & ".join(line) + r" \\" for line in body),
            r"\bottomrule",
            rf"\end{{longtable}}{escaping.latex(self.note)}}}",
        ]
        return "\n".join(lines) + "\n"

    def marks(self) -> set[str]:
        return {entry.mark for row in self.rows for entry in row if entry.mark}

    def legend(self) -> str:
        return legend_of(self.marks())

    def write(self, stem: Path, caption: str, *, quick: bool = False, names: Mapping[str, str] | None = None) -> None:
        """Write the table as CSV, Markdown and LaTeX. The display names in `names` do not apply to the CSV file."""
        frame, shown = self.frame(), (self.shown or self).without_empty_columns().renamed(names or {})
        if legend := shown.legend():
            caption += f" Marks on the published values: {legend}."
        if shown.marks() - {MARKS[NOT_COMPARABLE]}:
            caption += f" {WHAT_MARKS_JUDGE}"
        write_csv(stem.with_suffix(".csv"), frame.assign(run="quick") if quick else frame)
        write_text(stem.with_suffix(".md"), f"{escaping.markdown(caption)}\n\n{shown.markdown()}")
        write_text(stem.with_suffix(".tex"), shown.latex(caption))
