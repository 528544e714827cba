"""Errors in the print."""

from collections.abc import Iterable
from itertools import product
from typing import Any

import numpy as np
import pandas as pd

from intswarm.analysis.errata import Erratum, Readings, Shown
from intswarm.problems.mixed import PROBLEMS

RUNS = 50


def _table(readings: Readings) -> pd.DataFrame:
    grounds = readings["printed"]
    table = grounds.printed("best", "worst", "median", "mean", "std", "success_rate", "avg_fun_eval")
    return table.assign(optimum=[grounds.evidence.fact(problem, "optimum") for problem, _ in table.index])


def _cells(table: pd.DataFrame) -> str:
    return ", ".join(f"{algorithm} on {problem}" for problem, algorithm in table.index)


def _points(name: str) -> list[tuple[int, ...]]:
    return list(product(*(range(int(v.lower), int(v.upper) + 1) for v in PROBLEMS[name].variables)))


def _possible_sd(table: pd.DataFrame, sd: pd.Series) -> pd.Series:
    """Fifty values with a range R have an SD between R / sqrt(98) and R sqrt(50 / 49) / 2."""
    width = table["worst"] - table["best"]
    return sd.between(
        0.99 * (width - 1e-6) / np.sqrt(2 * (RUNS - 1)), 1.01 * (width + 1e-6) * np.sqrt(RUNS / (RUNS - 1)) / 2
    )


def variance(readings: Readings) -> Shown:
    table = _table(readings).query("worst - best > 1e-5")
    as_sd, as_variance = _possible_sd(table, table["std"]), _possible_sd(table, np.sqrt(table["std"]))
    evidence = (
        f"Of {len(table)} cells whose best and worst differ enough to tell, their range allows the entry as an SD in"
        f" {as_sd.sum()}"
    )
    return Shown(as_variance.sum() > as_sd.sum(), f"{evidence}, and as a variance in {as_variance.sum()}.")


def repeated_entry(readings: Readings) -> Shown:
    table = _table(readings)
    cell, other = table.loc["P4", "DS-Deb-PSO"], table.loc["P2", "DS-Deb-PSO"]
    least = (cell["worst"] - cell["best"]) ** 2 / (2 * (RUNS - 1))
    evidence = f"Both are {cell['std']:g}, while the best and worst on P4 need a variance of at least {least:.2g}."
    return Shown(cell["std"] == other["std"] < least, evidence)


def success_rule(readings: Readings) -> Shown:
    table = _table(readings).query("abs(worst - optimum) < 0.001 * abs(optimum) and success_rate < 1")
    rates = " and ".join(f"{rate:g}" for rate in table["success_rate"])
    return Shown(len(table) > 0, f"The worst run is within 0.1% for {_cells(table)}, yet the rates are {rates}.")


def below_the_optimum(readings: Readings) -> Shown:
    table = _table(readings).query("best < optimum - 2e-6").drop([("P7", "INT-Deb-PSO"), ("P11", "INT-Deb-PSO")])
    return Shown(
        len(table) > 0, f"Beyond the two that the text names, the best is below the minimum for {_cells(table)}."
    )


def above_all_feasible(readings: Readings) -> Shown:
    """P3 is highest at a corner, which its grid holds. P7 is feasible only within x, y < 16, and rises with both."""
    worst = _table(readings)["worst"].xs("INT-Deb-PSO", level="algorithm")
    grids: dict[str, Iterable[Any]] = {
        "P3": product(np.linspace(0.2, 1, 41), np.linspace(-2.22554, -1, 41), (0, 1)),
        "P7": product(np.linspace(0, 16, 3201), range(13, 17)),
        "P11": _points("p11"),
    }
    highest = {
        name: max(v for v, g in map(PROBLEMS[name.lower()].at, grid) if g.max() <= 0) for name, grid in grids.items()
    }
    found = [f"{worst[name]} on {name} against {top:.4g}" for name, top in highest.items() if worst[name] > top]
    return Shown(bool(found), f"It is above the highest feasible value: {'; '.join(found)}.")


def impossible_values(readings: Readings) -> Shown:
    worst = _table(readings)["worst"].xs("INT-Deb-PSO", level="algorithm")
    p9 = PROBLEMS["p9"].at([variable.lower for variable in PROBLEMS["p9"].variables[:2]] + [120])[0]
    p14 = max(PROBLEMS["p14"].at(y)[0] for y in _points("p14"))
    evidence = (
        f"In the box, P9 is at most {p9:g} and P14 at most {p14:.5f}; the worst values are {worst['P9']:g} and"
        f" {worst['P14']:g}."
    )
    return Shown(worst["P9"] > p9 and worst["P14"] > p14, evidence)


def least_spread(readings: Readings) -> Shown:
    spreads = _table(readings)["std"].unstack()
    beaten = spreads.index[spreads["EMPSO"] > spreads.min(axis=1)]
    return Shown(len(beaten) > 0, f"In Table 2 another algorithm has a smaller entry on {', '.join(beaten)}.")


def no_one_swarm_size(readings: Readings) -> Shown:
    counts = _table(readings)["avg_fun_eval"]
    most, least = counts.min(), counts.max() / 1001
    evidence = (
        f"A mean of {most:.0f} evaluations allows at most {most:.0f} particles; {counts.max():.0f} in 1000 generations"
        f" needs {np.ceil(least):.0f}."
    )
    return Shown(least > most, evidence)


def p2_optimum(_: Readings) -> Shown:
    value, g = PROBLEMS["p2"].at([1.37483, 1])
    return Shown(g[0] <= 0 and value < 2.12465, f"x = 1.37483, y = 1 is feasible and gives {value:.5f}.")


def p3_constraint(_: Readings) -> Shown:
    value, g = PROBLEMS["p3"].at([0.5, -1, 0])
    evidence = f"With 1.2, x = (0.5, -1), y = 0 is feasible and gives {value:g}; the stated optimum needs 0.2."
    return Shown(max(g[0], g[1], g[2] - 1) <= 0 and value < PROBLEMS["p3"].optimum, evidence)


def p4_point(_: Readings) -> Shown:
    return Shown(round(1.25**0.5, 3) != 1.117, f"With y1 = 0 the first equality gives x1 = {1.25**0.5:.4f}.")


def p4_box(readings: Readings) -> Shown:
    value, worst = PROBLEMS["p4"].at([1, 0, 0])[0], _table(readings).loc["P4", "worst"].max()
    return Shown(
        abs(value - worst) < 1e-3,
        f"The worst value, {worst}, is that of y = (1, 0, 0), {value:.6f}, where x2 = {3 ** (2 / 3):.3f}.",
    )


def p6_coefficient(_: Readings) -> Shown:
    """The constraint is linear in each variable, so it is least at a corner."""
    corners = product(*((v.lower, v.upper) for v in PROBLEMS["p6"].variables))
    least = min(PROBLEMS["p6"].at(x)[1][0] + 92 + (0.0029955 - 0.0006262) * x[3] * x[1] for x in corners)
    return Shown(least > 92, f"Its left side is then at least {least:.2f} in the whole box, against a limit of 92.")


def p6_any(_: Readings) -> Shown:
    excess = PROBLEMS["p6"].at([27, 45, 27, 78, 45])[1].max()
    return Shown(excess > 0, f"Even with the coefficient repaired, x2 = y2 = 45 breaks a constraint by {excess:.2f}.")


def p13_constraint(_: Readings) -> Shown:
    most = sum(variable.upper for variable in PROBLEMS["p13"].variables[3:6])
    return Shown(most < 8, f"y4 + y5 + y6 is at most {most:g}, and must be at least 8.")


def p13_extra(_: Readings) -> Shown:
    feasible = [y for y in _points("p13") if PROBLEMS["p13"].at(y)[1].max() <= 0]
    removed = sum(y[0] + 2 * y[1] + y[3] < 4 for y in feasible)
    return Shown(
        removed == 0, f"The first, which is also P12's, removes {removed} of the {len(feasible)} feasible points."
    )


ERRATA = [
    Erratum("Table 2", "The column Std holds variances.", variance),
    Erratum("Table 2", "The Std of DS-Deb-PSO on P4 repeats its entry on P2.", repeated_entry),
    Erratum("Table 2", "The success rates do not follow the stated 0.1% rule.", success_rule),
    Erratum("Table 2", "Some best values are infeasible, and not marked so.", below_the_optimum),
    Erratum("Table 2", "The worst value of INT-Deb-PSO is infeasible, and not marked so.", above_all_feasible),
    Erratum("Table 2", "INT-Deb-PSO has values that no point in the box has.", impossible_values),
    Erratum("Table 2", "No one swarm size gives all the evaluation counts.", no_one_swarm_size),
    Erratum("Section 3.3", "EMPSO is said to have the smallest Std on every problem.", least_spread),
    Erratum("Appendix, P2", "The optimum is given as 2.1247.", p2_optimum),
    Erratum("Appendix, P3", "The third constraint's right side is printed as 1.2.", p3_constraint, "possibly our copy"),
    Erratum("Appendix, P4", "The optimal x1 is given as 1.117.", p4_point),
    Erratum("Appendix, P4", "The bound of 2 on x2 was not kept in the runs.", p4_box),
    Erratum("Appendix, P6", "With 0.0029955 for y1 x2 in the first constraint, nothing is feasible.", p6_coefficient),
    Erratum("Appendix, P6", "Any x2 and y2 are said to be optimal.", p6_any),
    Erratum("Appendix, P13", "The third constraint cannot be met.", p13_constraint, "possibly our copy"),
    Erratum("Appendix, P13", "Eight constraints are printed, and Table 1 counts seven.", p13_extra),
]
