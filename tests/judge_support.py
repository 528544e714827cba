"""Eight runs of each cell, and tables made from those very runs: in a right reading, `replicated` is `published`."""

import csv
import io
import shlex
from contextlib import chdir, redirect_stderr, redirect_stdout
from typing import NamedTuple

import numpy as np
import pandas as pd
import pytest
from advice_support import offered_in
from scipy import stats

from intswarm.cli import main

PROBLEMS, ALGORITHMS = ["F1", "F2"], ["Moth", "Wasp"]
_RNG = np.random.default_rng(5)
RUNS = {
    (problem, algorithm): _RNG.lognormal(1 + 2 * p + a, 0.2, 8).round(4)
    for p, problem in enumerate(PROBLEMS)
    for a, algorithm in enumerate(ALGORITHMS)
}
FRAME = pd.DataFrame([(*cell, v) for cell in RUNS for v in RUNS[cell]], columns=["problem", "algorithm", "value"])
STATISTICS = {"mean": np.mean, "sd": stats.tstd, "se": stats.sem, "median": np.median, "iqr": stats.iqr}
STATISTICS |= {"best": min, "worst": max}


def summary(cell):
    return {name: f"{statistic(RUNS[cell]):.5f}" for name, statistic in STATISTICS.items()}


def trials(header="problem,algorithm,value", row="{p},{a},{v}"):
    rows = (
        row.format(p=p, a=a, k=k, v=v, n=p[1], f=f"{v + 500:.4f}", early=9 * v, noise=(7 * k * v) % 1 + 0.01)
        for p, a in RUNS
        for k, v in enumerate(RUNS[p, a])
    )
    return "\n".join([header, *rows]).lstrip("\n") + "\n"


def long(header="problem,algorithm,mean,sd", row="{p},{a},{mean},{sd}"):
    return "\n".join([header, *(row.format(p=p, a=a, n=p[1], **summary((p, a))) for p, a in RUNS)]) + "\n"


def wide(header="problem,Moth,Wasp", cell="{mean} ± {sd}", separator=",", end=""):
    rows = [separator.join([p, *(cell.format(**summary((p, a))) for a in ALGORITHMS)]) + end for p in PROBLEMS]
    return "\n".join([header, *rows]) + "\n"


class Done(NamedTuple):
    status: int
    rows: list
    said: str

    def is_right(self, count=8):
        pairs = [(float(row["published"]), float(row["replicated"] or "nan")) for row in self.rows]
        return len(pairs) == count and all(ours == pytest.approx(theirs, abs=1e-5) for theirs, ours in pairs)

    def cells(self):
        return {(row["problem"], row["algorithm"]) for row in self.rows}

    def offered(self):
        """The flags that a refusal prints, each as its words."""
        return offered_in(self.said.splitlines()[-1])


def judged(folder, ours=None, theirs=None, *flags):
    """`ours` is a table's text, or for a folder the text of each file."""
    ours = trials() if ours is None else ours
    files = {f"trials/{name}": text for name, text in ours.items()} if isinstance(ours, dict) else {"trials": ours}
    for name, text in (files | {"published": long() if theirs is None else theirs}).items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_text(text, "utf-8")
    with chdir(folder), redirect_stdout(io.StringIO()) as out, redirect_stderr(io.StringIO()) as err:
        status = main(["judge", "trials", "published", "--runs", "8", *flags])
    return Done(status, list(csv.DictReader(io.StringIO(out.getvalue()))), err.getvalue())


def assert_asks(folder, ours, theirs, right, *flags, count=8):
    """It is refused, and one of the flags that the refusal prints gives the right values."""
    refusal = judged(folder, ours, theirs, *flags)
    assert (refusal.status, refusal.rows) == (2, [])
    assert shlex.split(right) in refusal.offered(), refusal.said
    done = judged(folder, ours, theirs, *flags, *shlex.split(right))
    assert done.is_right(count), done.said
    return refusal.said
