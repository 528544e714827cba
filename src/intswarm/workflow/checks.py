"""What is refused before any trial runs."""

from intswarm.errors import InputError
from intswarm.experiment.plan import check_protocol
from intswarm.experiment.protocol import Statistic
from intswarm.inputs.kinds import UNMEASURED_KINDS
from intswarm.inputs.numbers import parse_printed, plain
from intswarm.report.citation_file import read_citation
from intswarm.report.description import load_description
from intswarm.terminal import say
from intswarm.workflow.project import Paper, Project


def _check_value(value: str, statistic: Statistic, runs: int) -> None:
    if statistic.kind == "rank_test":
        if plain(value) not in ("+", "-"):
            raise InputError(f"{value!r} is neither + nor -")
    elif value.endswith("%"):
        raise InputError(f"{value!r} is a percentage, which only a statistic of the kind success_rate can be")
    elif (out_of := parse_printed(value).out_of) is not None and (out_of != runs or statistic.kind != "successes"):
        raise InputError(f"{value!r} is not a count of successes out of {runs} runs")


def check_published(paper: Paper) -> None:
    protocol = paper.protocol
    statistics = protocol.statistics_under(protocol.choices("printed"))
    cells = {(cell.problem, name) for name in protocol.algorithms for cell in paper.batch("printed", name).cells}
    cells |= {(problem, "") for problem in protocol.problems}
    for row in protocol.transcribed.itertuples():
        try:
            if row.statistic not in statistics:
                raise InputError(f"the protocol has no statistic {row.statistic!r}")
            needs_trials = statistics[row.statistic].kind not in UNMEASURED_KINDS
            if (row.problem, row.algorithm) not in cells or (needs_trials and not row.algorithm):
                raise InputError(f"the protocol does not run {row.algorithm!r} on {row.problem!r}")
            if row.Index in protocol.published.index:
                _check_value(protocol.published.at[row.Index, "value"], statistics[row.statistic], protocol.runs)
        except InputError as error:
            raise InputError(f"{paper.folder / 'published.csv'}, line {row.Index}: {error}") from error


def warn_of_unshown_tables(paper: Paper) -> None:
    """Warn about a name under `table` that may be mistyped, since its rows would be missing from the paper's table."""
    names = paper.protocol.transcribed["table"]
    shown = {table.published_table for table in paper.protocol.tables.values()}
    if shown.isdisjoint(names):
        return  # its exhibits choose their rows in another way
    for line, name in names[~names.isin(shown)].drop_duplicates().items():
        say(f"{paper.folder / 'published.csv'}, line {line}: no entry under `tables` shows the table {name!r}.")


def check_project(project: Project) -> None:
    read_citation(project.root / "CITATION.cff")
    for paper in project.papers.values():
        check_protocol(paper.protocol)
        check_published(paper)
        warn_of_unshown_tables(paper)
        if not (paper.folder / "exhibits.py").exists():
            raise InputError(f"{paper.folder}: has no exhibits.py, which must define TABLES and FIGURES")
        load_description(paper.protocol)
    if project.comparison.folder.exists():
        check_protocol(project.comparison.protocol)
