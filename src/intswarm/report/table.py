"""One table, written as CSV, Markdown and LaTeX."""

import re
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import NamedTuple, Self

import pandas as pd

from intswarm.analysis.findings import EXPLAINED, IMPOSSIBLE, REPRODUCED, UNEXPLAINED
from intswarm.analysis.rule import CONSISTENT, INCONSISTENT, NOT_COMPARABLE, UNINFORMATIVE
from intswarm.files import write_text
from intswarm.report import escaping
from intswarm.report.frames import write_csv
from intswarm.report.latex_table import LatexCell, LatexColumn, latex_table

# The mark that a published value gets, by the finding on that value.
MARKS = {REPRODUCED: "✓", UNINFORMATIVE: "≈", EXPLAINED: "✗", UNEXPLAINED: "✗", IMPOSSIBLE: "⊘", NOT_COMPARABLE: "○"}
MEANINGS = {
    "✓": "consistent",
    "≈": "consistent, but the test is weak",
    "✗": "inconsistent",
    "⊘": "arithmetically impossible",
    "○": "not comparable",
}
MARKS |= {CONSISTENT: MARKS[REPRODUCED], INCONSISTENT: MARKS[UNEXPLAINED]}  # for an entry that has only a verdict
WHAT_MARKS_JUDGE = (
    "A published value is consistent if it lies in the 99% prediction interval of the reconstructed implementation."
    " A replicated value comes from a single experiment, so it can lie far from a consistent published value."
)
PUBLISHED_PART = "(paper)"  # the subheading of the published values in a table that has the paper's layout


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
    verdict_columns: Collection[str] = ()  # the names of the columns that LaTeX can hide together with the marks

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
        """Return the table without its empty columns. An unpublished algorithm keeps its empty published column."""
        filled = [column for k, column in enumerate(self.columns) if k == 0 or any(row[k].marked for row in self.rows)]
        if any(column.part == PUBLISHED_PART for column in filled):
            filled += [Column(column.name, PUBLISHED_PART) for column in filled]
        return self.with_columns([k for k, column in enumerate(self.columns) if column in filled])

    def with_columns(self, kept: Sequence[int]) -> Self:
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

    def _shown_rows(self) -> list[list[Entry]]:
        """Return the rows as readers see them. With several key columns, a repeated first cell is left blank."""
        lines, above = [], None
        for row in self.rows:
            lines.append([Entry("") if row[0] == above and self.keys > 1 else row[0], *row[1:]])
            above = row[0]
        return lines

    def markdown(self, links: Mapping[str, str] | None = None) -> str:
        """Return the table as Markdown. A text that is a key of `links` becomes a link to that address."""

        def escape(text: str) -> str:  # a mark stays on the line of its number
            escaped = re.sub(r" (?=[✓✗○≈⊘]$)", "\u00a0", escaping.inline(text))
            return f"[{escaped}]({links[text]})" if links and text in links else escaped

        alignment = [":--"] * self.keys + ["--:"] * (len(self.columns) - self.keys)
        heads = [" ".join(map(escape, column)).strip() for column in self.columns]
        cells = [
            [f"**{escape(entry.marked)}**" if entry.bold else escape(entry.marked) for entry in row]
            for row in self._shown_rows()
        ]
        lines = [heads, alignment, *cells] if self.rows or not self.note else []
        note = f"\n{escaping.line_start(escape(self.note))}\n" if self.note else ""
        return "".join(f"| {' | '.join(line)} |\n" for line in lines) + note

    def latex(self, caption: str, label: str = "") -> str:
        """Return the table as LaTeX, with the explanation of its marks below it."""
        rows = [[LatexCell(entry.text, entry.mark, entry.bold) for entry in row] for row in self._shown_rows()]
        columns = [
            LatexColumn(*column, [row[k] for row in rows], k < self.keys, column.name in self.verdict_columns)
            for k, column in enumerate(self.columns)
        ]
        return latex_table(columns, self.keys, caption, label, self.note, self._marks_explained())

    def _marks_explained(self) -> str:
        if not self.marks():
            return ""
        are_judged = self.marks() != {MARKS[NOT_COMPARABLE]}
        return f"Marks on the published values: {self.legend()}." + (f" {WHAT_MARKS_JUDGE}" if are_judged else "")

    def marks(self) -> set[str]:
        return {entry.mark for row in self.rows for entry in row if entry.mark}

    def legend(self) -> str:
        return legend_of(self.marks())

    def write(
        self, stem: Path, caption: str, *, quick: bool = False, names: Mapping[str, str] | None = None, source: str = ""
    ) -> None:
        """Write the table as CSV, Markdown and LaTeX.

        The display names in `names` do not apply to the CSV file. `source` opens the caption in LaTeX, where the table
        stands among another document's tables.
        """
        frame, shown = self.frame(), (self.shown or self).without_empty_columns().renamed(names or {})
        write_csv(stem.with_suffix(".csv"), frame.assign(run="quick") if quick else frame)
        shown.write_for_readers(stem, caption, f"{stem.parent.name}-{stem.name}", source)

    def write_for_readers(self, stem: Path, caption: str, label: str, source: str = "") -> None:
        """Write the table as Markdown and as LaTeX, where its label is `tab:` followed by `label`."""
        explained, label = f"{caption} {self._marks_explained()}", "tab:" + re.sub(r"[^A-Za-z0-9]+", "-", label)
        write_text(stem.with_suffix(".md"), f"{escaping.markdown(explained)}\n\n{self.markdown()}")
        write_text(stem.with_suffix(".tex"), self.latex(f"{source} {caption}".strip(), label))
