"""One claim as the report shows it, read from a paper's tables."""

from typing import NamedTuple

import pandas as pd

from intswarm.analysis.claim_words import effect_texts, tally, telling_cases
from intswarm.analysis.effects import Effect
from intswarm.analysis.outcomes import FALSE, NO_LEAD, TRUE
from intswarm.analysis.sensitivity import depends_on
from intswarm.experiment.protocol import EVERY_OPTION


class JudgedClaim(NamedTuple):
    words: str
    section: str
    on_table: str
    table_evidence: str
    outcomes: dict[str, str]  # by configuration, "printed" or "reconstructed"
    evidence: dict[str, str]
    id: str
    main: bool
    hangs_on_threshold: bool
    options: list[str] | None  # the options on which the outcome depends; None where no study can say
    cases: pd.DataFrame  # the claim's rows of cases.csv, under the reconstructed configuration

    @classmethod
    def of(cls, rows: pd.DataFrame, cases: pd.DataFrame, variants: pd.DataFrame | None) -> "JudgedClaim":
        """Build a claim from its rows of claims.csv, the paper's cases.csv, and the sensitivity study's claims."""
        by_reading = rows.set_index("reading")
        last = by_reading.loc["reconstructed"]
        outcomes, evidence = (by_reading[column].to_dict() for column in ("outcome", "evidence"))
        options = None if variants is None else depends_on(variants[variants["id"] == last["id"]], last["outcome"])
        words, section, on_table, table_evidence = last[["claim", "section", "on_table", "table_evidence"]]
        main, hangs = last[["main", "hangs_on_threshold"]] == "True"
        own = cases[(cases["id"] == last["id"]) & (cases["reading"] == "reconstructed")]
        return cls(words, section, on_table, table_evidence, outcomes, evidence, last["id"], main, hangs, options, own)

    @property
    def outcome(self) -> str:
        return self.outcomes["reconstructed"]

    @property
    def firmness(self) -> str:
        choices = ["our threshold"] if self.hangs_on_threshold else []
        choices += ["the reading" if option == EVERY_OPTION else option for option in self.options or []]
        if choices:
            return f"depends on {', '.join(choices)}"
        return "" if self.options is None else "survives the choices tried"

    def cases_that_are(self, outcome: str) -> pd.DataFrame:
        return self.cases[self.cases["outcome"] == outcome]

    @property
    def _tested(self) -> pd.DataFrame:
        return self.cases[self.cases["outcome"] != "untestable"]

    @property
    def tally(self) -> str:
        counts = tally(len(self.cases_that_are(TRUE)), len(self.cases_that_are(FALSE)), len(self._tested))
        short = (self.cases["ground"] == NO_LEAD).sum()
        ground = f" In {short} of the false, our trials only rule out half of the published lead." if short else ""
        return counts + ground if len(self._tested) > 1 else ""

    @property
    def telling_cases(self) -> list[list[str]]:
        """The cases to show, each as its label, the texts that describe its effect, and its outcome."""
        rows = self._tested.to_dict("records")
        effects = [Effect(row["measure"], *(float(row[name] or "nan") for name in Effect._fields[1:])) for row in rows]
        shown = []
        for k, place in telling_cases(effects).items():
            suffix = f", the {place}" if place else ""
            shown.append([f"{rows[k]['case']}{suffix}", *effect_texts(effects[k]), rows[k]["outcome"]])
        return shown
