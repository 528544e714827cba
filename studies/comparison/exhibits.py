"""The comparison's tables and figures. A problem's family is the start of its name."""

import pandas as pd
from matplotlib.figure import Figure

from intswarm.analysis.reading import Reading
from intswarm.analysis.runtimes import average_ranks, critical_difference
from intswarm.report.ranks_plot import ranks_figure
from intswarm.report.style import looks
from intswarm.report.table import Table
from studies.comparison.plots import ecdf_figure

FAMILIES = {
    "integer": "Integer",
    "shifted-integer": "Integer, shifted",
    "minimax": "Minimax",
    "shifted-minimax": "Minimax, shifted",
    "mixed": "Mixed, constrained",
    "constrained": "Integer, constrained",
}
# The algorithms by source paper. Each maps to the method of `minimize` that implements it, or to "" if none does.
GROUPS = {
    "Laskari et al.": {"PSO-In": "pso", "PSO-Co": "pso", "PSO-Bo": "pso", "Branch and bound": ""},
    "Parsopoulos, Vrahatis": dict.fromkeys(["PSOg", "PSOl", "UPSO1", "UPSO2", "UPSOm"], "upso"),
    "Omran et al.": {"PSO": "pso", "DE": "de", "BB": "bb", "BBExp": "bbexp"},
    "Matsui et al.": {"rPSONLIP": "rpsodinlip", "rPSODINLIP": "rpsodinlip", "GANLIP": "ganlip"},
    "Sun, Gao": dict.fromkeys(["EMPSO", "DS-Deb-PSO", "INT-Deb-PSO"], "empso"),
    "Others": {"auto": "auto", "SciPy DE": "", "Random search": ""},
}
METHODS = {name: method for group in GROUPS.values() for name, method in group.items()}


def by_family(rows: pd.DataFrame) -> dict[str, pd.DataFrame]:
    family = rows["problem"].str.rpartition("-")[0]
    return {title: rows[family == key] for key, title in FAMILIES.items()}


def solved(measures: pd.DataFrame) -> pd.Series:
    totals = measures.groupby("algorithm")[["successes", "trials"]].sum()
    return (totals["successes"] / totals["trials"]).map("{:.0%}".format)


def families_table(measures: pd.DataFrame) -> Table:
    columns = {
        title: solved(rows) + average_ranks(rows).map(" ({:.1f})".format) for title, rows in by_family(measures).items()
    }
    return Table.of(pd.DataFrame(columns).reindex(list(METHODS)).fillna("").reset_index(names="Algorithm"))


def _advice(measures: pd.DataFrame) -> list[str]:
    """Return one row of the advice table, without its title.

    A method is advised only if its average rank beats the next method's by more than the critical difference, and the
    same holds for every method ranked above it.
    """
    shares, ranks = solved(measures), average_ranks(measures)
    difference = critical_difference(len(ranks), measures["problem"].nunique())
    methods = ranks[[name for name in ranks.index if METHODS[name]]]
    is_clear = (methods.diff(-1) < -difference).cummin()
    advised = []
    for name in methods.index[:2]:
        setting = "" if name == "auto" else f", set as {name}"
        advised.append(f"{METHODS[name]}{setting} ({shares[name]})" if is_clear[name] else "")
    best, close = ranks.index[0], ranks.index[1:][ranks.iloc[1:] <= ranks.iloc[0] + difference]
    return [*advised, f"{best} ({shares[best]})", f"{difference:.1f}", ", ".join(close) or "none"]


def advice_table(measures: pd.DataFrame) -> Table:
    rows = [[title, *_advice(family)] for title, family in (by_family(measures) | {"All": measures}).items()]
    columns = [
        "Kind of problem",
        "Try first",
        "Then",
        "Best rank of all",
        "Critical difference",
        "Not told apart from the best",
    ]
    return Table.of(pd.DataFrame(rows, columns=columns), keys=len(columns))


def runtimes(reading: Reading, _: pd.DataFrame) -> Figure:
    return ecdf_figure(
        by_family(reading.trials), {k: list(group) for k, group in GROUPS.items()}, looks(reading.protocol)
    )


def ranks(_: Reading, measures: pd.DataFrame) -> Figure:
    all_integer = measures["problem"].isin(measures.loc[measures["algorithm"] == "GANLIP", "problem"])
    return ranks_figure({"All problems": measures, "All-integer problems": measures[all_integer]})


TABLES = {"families": families_table, "advice": advice_table}
FIGURES = {"runtimes": runtimes, "ranks": ranks}
