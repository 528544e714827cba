"""The schema of a `protocol.yaml`. docs/adding-a-paper.md describes each key."""

import re
from collections.abc import Mapping
from fnmatch import fnmatchcase
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any, Literal, Self

from pydantic import BaseModel, BeforeValidator, ConfigDict, Field, ValidationError, model_validator

from intswarm.errors import InputError, explain
from intswarm.inputs.kinds import UNMEASURED_KINDS, KindKey
from intswarm.inputs.text import read_yaml

if TYPE_CHECKING:
    import pandas as pd

READINGS = ("printed", "reconstructed")
EXPLAINING = "experiments"  # replaces the reading's name where an explaining experiment's trials are stored
UNCHANGED = "(none)"  # replaces the option's name in a variant that changes only the seed
EVERY_OPTION = "(all)"  # replaces the option's name in the variant that is the literal implementation
MAX_TRIALS = 100_000  # per cell

Value = bool | int | float | str
Settings = dict[str, Any]
Label = Annotated[str, Field(pattern=r"^\w[\w .+-]*$")]
FileStem = Annotated[str, Field(pattern=r"^[a-z0-9_]+$")]
TrialCount = Annotated[int, Field(ge=2, le=MAX_TRIALS)]


class Strict(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True)


class Citation(Strict):
    short: str
    title: str
    authors: list[str]
    year: int | Literal["undated"]
    venue: str = ""
    doi: str = ""
    unconfirmed: str = ""  # what about this citation could not be checked

    @property
    def shortest(self) -> str:
        """The short citation, with "et al." in place of a list of three or more names."""
        return re.sub(r",[^()]* and [^()]*(?= \()", " et al.", self.short)


class Option(Strict):
    """A detail that the paper does not specify, or states in a way that cannot give the paper's tables."""

    about: str
    printed: Value
    reconstructed: Value | None = None  # left out: the same as printed
    alternatives: list[Value] = []
    unstudied: list[Value] = []  # usable, but the sensitivity study leaves them out
    text: Literal["silent", "stated", "overridden"] = "silent"  # the paper gives no value, the printed one, or another
    why: str = ""
    inferred_for: list[str] = []  # problems whose published results were used to infer the reconstructed value
    ours: bool = False  # the paper names the mechanism at most, and the value is our choice
    in_words: dict[Value, str] = {}  # a phrase for a value, which completes "the claim fails with ..."

    @property
    def departs(self) -> bool:
        return self.reconstructed not in (None, self.printed)

    @property
    def values(self) -> list[Value]:
        return list(dict.fromkeys([self.value("reconstructed"), self.printed, *self.alternatives]))

    def allows(self, value: Value) -> bool:
        return value in self.values or value in self.unstudied

    def phrase(self, value: Value) -> str:
        """Return the words that name a value in the report. The value may be given as a CSV file has it."""
        text = str(value).lower()
        phrases = {str(known).lower(): words for known, words in self.in_words.items()}
        return phrases.get(text, f"{text} for {self.about[:1].lower()}{self.about[1:]}")

    def value(self, reading: str) -> Value:
        return self.printed if reading == "printed" or self.reconstructed is None else self.reconstructed

    @model_validator(mode="after")
    def _is_explained(self) -> Self:
        if self.departs and not self.why:
            raise ValueError("a departure from the printed text needs a `why`")
        if strangers := [value for value in self.in_words if not self.allows(value)]:
            raise ValueError(f"`in_words` names {strangers[0]!r}, which is not a value of the option")
        return self


class Statistic(Strict):
    """What a row of `published.csv` measures."""

    kind: KindKey
    of: Literal["value", "counted"] = "value"  # a trial's final value, or its evaluations as the paper counts them
    over: Literal["all", "successful"] = "all"
    printing: Literal["rounded", "cut"] = "rounded"
    decimals: int | None = Field(default=None, ge=0, le=20)  # where the paper drops trailing zeros
    standard_errors: float = Field(default=1.96, gt=0)  # the half-width of an interval, in standard errors
    root_of: Literal["runs", "dimension"] = "runs"  # the n in the standard error SD / sqrt(n) of an interval
    against: str = ""  # the other algorithm of a rank test
    level: float = Field(default=0.01, gt=0, lt=1)  # the significance level of a rank test
    reason: str = ""  # why the statistic is not comparable

    @model_validator(mode="after")
    def _has_what_its_kind_needs(self) -> Self:
        needed = {"rank_test": "against", "not_comparable": "reason"}.get(self.kind)
        if needed and not getattr(self, needed):
            raise ValueError(f"{self.kind} needs `{needed}`")
        if self.kind == "se" and self.root_of != "runs":
            raise ValueError("`root_of` applies to the ends of an interval, and not to a standard error")
        return self


class ExplainingExperiment(Strict):
    """One change to the reconstructed configuration that may explain discrepancies.

    The change applies to one `problem`, to the given `algorithm` or algorithms, or else to the whole paper.
    """

    option: str
    value: Value
    problem: str = ""
    algorithm: str | list[str] = []
    found: str = ""  # what it does, and how it was found among how many candidates

    @property
    def algorithms(self) -> list[str]:
        return list(filter(None, [self.algorithm] if isinstance(self.algorithm, str) else self.algorithm))

    @property
    def about(self) -> str:
        scope = f"on {self.problem}" if self.problem else f"for {', '.join(self.algorithms) or 'the whole paper'}"
        return f"{self.option} = {str(self.value).lower()} {scope}"

    def covers(self, problem: str, algorithm: str) -> bool:
        return self.problem in ("", problem) and (not self.algorithms or algorithm in self.algorithms)

    @model_validator(mode="after")
    def _is_not_for_one_cell(self) -> Self:
        if self.problem and self.algorithms:
            raise ValueError("an experiment names either a `problem` or an `algorithm`, and not both")
        return self


class Cause(Strict):
    """A guess at the cause of a group of unexplained values. The patterns that select them take `*` and `?`."""

    cause: str
    reading: list[str] = ["*"]
    problem: list[str] = ["*"]
    algorithm: list[str] = ["*"]
    statistic: list[str] = ["*"]

    def covers(self, row: Mapping[str, Any]) -> bool:
        keys = ("reading", "problem", "algorithm", "statistic")
        return all(any(fnmatchcase(row[key], pattern) for pattern in getattr(self, key)) for key in keys)


def _joined(caption: object) -> object:
    """Join a caption that is given as a list of passages, so that figures can share a passage through a YAML anchor."""
    if isinstance(caption, list) and all(isinstance(passage, str) for passage in caption):
        return " ".join(caption)
    return caption


class Exhibit(Strict):
    label: str  # the paper's label, such as "Table II", or our label for a table or figure that we add
    caption: Annotated[str, BeforeValidator(_joined)]
    timed: bool = False  # holds a measured time, so it differs from run to run
    main: bool = False  # the figure that stands under the verdict on the paper's page
    table: str = ""  # the table of published.csv that it shows, if its label is not "Table" and that name
    across: Literal["statistic", "algorithm"] | None = None  # what heads the columns of that table in the paper
    claims: list[str] = []  # the ids of the claims that a figure draws as forest plots; it then needs no code

    @property
    def published_table(self) -> str:
        return self.table or self.label.removeprefix("Table ")


class BenchmarkTerms(Strict):
    """What `intswarm.benchmark` needs to know about a paper, beyond the settings of its cells."""

    budget: int | None = Field(default=None, ge=1, le=10**15)  # evaluations of a run; left out, the cells decide
    note: str = ""  # what anyone who compares an algorithm with this paper should state


class Protocol(Strict):
    path: Path
    citation: Citation
    summary: str
    notes: list[str] = []  # paragraphs on how we read the paper
    sources: list[Citation] = []  # other works that confirm a repair or a reading
    runs: TrialCount
    study_runs: TrialCount | None = None  # trials of a cell in the sensitivity study; left out, `runs`
    settings: Settings = {}
    quick: Settings = {}
    options: dict[FileStem, Option] = {}
    problems: dict[Label, Settings] = Field(min_length=1)
    algorithms: dict[Label, Settings] = Field(min_length=1)
    unidentified: list[str] = []  # problems that may not be the authors', so that no claim is tested on them
    colours: dict[str, Literal["blue", "orange", "green", "red", "purple", "sky", "yellow", "black"]] = {}
    statistics: dict[str, Settings] = {}
    names: dict[str, str] = {}  # the paper's names for problems and statistics
    experiments: dict[FileStem, ExplainingExperiment] = {}
    tried: list[str] = []  # changes that were tried in vain, and that the workflow does not run
    causes: list[Cause] = []
    benchmark: BenchmarkTerms = BenchmarkTerms()
    tables: dict[FileStem, Exhibit] = {}
    figures: dict[FileStem, Exhibit] = {}

    @property
    def key(self) -> str:
        return self.path.parent.name

    @property
    def folder(self) -> Path:
        return self.path.parent

    def name(self, key: str) -> str:
        return self.names.get(key, key)

    def with_names(self, text: str) -> str:
        """Return the text with each problem's key replaced by the paper's name for that problem."""
        return re.sub(
            r"\w+(?:[.+-]\w+)*", lambda word: self.name(word[0]) if word[0] in self.problems else word[0], text
        )

    @property
    def has_numbers(self) -> bool:
        """Whether any published statistic is of a kind that trials can be compared with."""
        return any(settings.get("kind") not in UNMEASURED_KINDS for settings in self.statistics.values())

    @property
    def distinct_readings(self) -> tuple[str, ...]:
        """The readings to show: both, or only the reconstructed reading if no option departs from the text."""
        return READINGS if any(option.departs for option in self.options.values()) else READINGS[1:]

    @property
    def inferred_problems(self) -> set[str]:
        return {problem for option in self.options.values() for problem in option.inferred_for}

    @cached_property
    def transcribed(self) -> "pd.DataFrame":
        """Every row of published.csv, with names in the letter case that this protocol uses."""
        from intswarm.inputs.published import read_published  # planning and trials need no pandas

        tables = ("I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX", "X")
        names = {"problem": self.problems, "algorithm": self.algorithms, "statistic": self.statistics}
        signs = [name for name, settings in self.statistics.items() if "against" in settings]
        return read_published(self.path.with_name("published.csv"), {"table": tables, **names}, signs=signs)

    @cached_property
    def published(self) -> "pd.DataFrame":
        """The rows of published.csv that hold a number or a test's sign, with success percentages as rates."""
        from intswarm.inputs.published import as_rate, holds_value

        statistics = self.statistics_under(self.choices("printed"))
        kinds = self.transcribed["statistic"].map({name: statistic.kind for name, statistic in statistics.items()})
        values = self.transcribed["value"]
        rows = self.transcribed.assign(value=values.mask(kinds == "success_rate", values.map(as_rate)))
        return rows[list(map(holds_value, values, kinds == "rank_test"))]

    def choices(self, reading: str, **changes: Value) -> dict[str, Value]:
        """Return the value of every option in the `printed` or `reconstructed` reading, with `changes` applied."""
        if reading not in READINGS:
            raise InputError(f"unknown reading {reading!r}; choose from {', '.join(READINGS)}")
        if unknown := changes.keys() - self.options.keys():
            raise InputError(f"{self.path}: has no option {min(unknown)!r}; it has {', '.join(self.options)}")
        return {name: option.value(reading) for name, option in self.options.items()} | changes

    def option_uses(self) -> list[tuple[str, dict[Value, Any] | None]]:
        """Return the option's name and the cases, as `reference` gives them, of each setting that refers to an option.

        The settings are those under `settings`, `quick`, `problems`, `algorithms` and `statistics`, in that order.
        """
        sections = [self.settings, self.quick]
        sections += [*self.problems.values(), *self.algorithms.values(), *self.statistics.values()]
        references = [reference(setting) for section in sections for setting in section.values()]
        return [(name, cases) for name, cases in references if name is not None]

    def guess_at(self, row: Mapping[str, Any]) -> str:
        """Return the text of the first cause that covers a row of verdicts, or "" if no cause does."""
        return next((cause.cause for cause in self.causes if cause.covers(row)), "")

    def choices_in(self, experiment: ExplainingExperiment) -> dict[str, Value]:
        return self.choices("reconstructed") | {experiment.option: experiment.value}

    def resolve(self, settings: Settings, choices: Mapping[str, Value], where: str) -> Settings:
        """Return the settings with their references to options resolved.

        `$option` becomes the option's value. `{$option: {value: setting}}` becomes the setting for the option's value,
        and the key is dropped if that value has no setting. `where` names the section in error messages.
        """
        resolved = {}
        for key, setting in settings.items():
            name, cases = reference(setting)
            if name is None:
                resolved[key] = setting
            elif name not in choices:
                raise InputError(f"{self.path}: {where}.{key}: unknown option {name!r}")
            elif cases is None:
                resolved[key] = choices[name]
            elif strangers := [case for case in cases if not self.options[name].allows(case)]:
                raise InputError(f"{self.path}: {where}.{key}: {strangers[0]!r} is not a value of option {name!r}")
            elif choices[name] in cases:
                resolved[key] = cases[choices[name]]
        return resolved

    def statistics_under(self, choices: Mapping[str, Value]) -> dict[str, Statistic]:
        statistics = {}
        for name, settings in self.statistics.items():
            try:
                statistics[name] = Statistic(**self.resolve(settings, choices, f"statistics.{name}"))
            except ValidationError as error:
                raise InputError(f"{self.path}: statistics.{name}: {explain(error)}") from error
            if statistics[name].against not in ("", *self.algorithms):
                raise InputError(f"{self.path}: statistics.{name}.against: unknown algorithm")
        return statistics


def reference_size(runs: int) -> int:
    return max(300, 5 * runs)


def reference(setting: object) -> tuple[str | None, dict[Value, Any] | None]:
    """Return the name of the option that a setting refers to, and the setting for each of the option's values.

    `$option` gives `(option, None)`, `{$option: cases}` gives `(option, cases)`, and any other setting `(None, None)`.
    """
    if isinstance(setting, str) and setting.startswith("$"):
        return setting[1:], None
    if isinstance(setting, dict) and len(setting) == 1:
        ((key, cases),) = setting.items()
        if str(key).startswith("$") and isinstance(cases, dict):
            return key[1:], cases
    return None, None


def load_protocol(folder: Path | str) -> Protocol:
    path = Path(folder) / "protocol.yaml"
    try:
        protocol = Protocol.model_validate(read_yaml(path) | {"path": path})
    except ValidationError as error:
        raise InputError(f"{path}: {explain(error)}") from error
    if unknown := protocol.colours.keys() - protocol.algorithms.keys():
        raise InputError(f"{path}: colours.{min(unknown)}: unknown algorithm")
    if unknown := protocol.names.keys() - protocol.problems.keys() - protocol.statistics.keys():
        raise InputError(f"{path}: names.{min(unknown)}: unknown problem or statistic")
    if unknown := protocol.inferred_problems - protocol.problems.keys():
        raise InputError(f"{path}: options: inferred_for: unknown problem {min(unknown)!r}")
    if unknown := set(protocol.unidentified) - protocol.problems.keys():
        raise InputError(f"{path}: unidentified: unknown problem {min(unknown)!r}")
    if with_claims := [name for name, table in protocol.tables.items() if table.claims]:
        raise InputError(f"{path}: tables.{with_claims[0]}.claims: only a figure can draw claims")
    for name, experiment in protocol.experiments.items():
        named = {"option": [experiment.option], "problem": [experiment.problem], "algorithm": experiment.algorithms}
        for key, names in named.items():
            if set(names) - {"", *getattr(protocol, f"{key}s")}:
                raise InputError(f"{path}: experiments.{name}.{key}: unknown {key}")
    return protocol
