"""The `intswarm` command."""

import argparse
import os
import signal
import subprocess
import sys
from collections.abc import Sequence
from pathlib import Path
from typing import Any

from intswarm.errors import InputError
from intswarm.sources import ROOT, paper_keys
from intswarm.terminal import say, show
from intswarm.version import __version__

Commands = Any  # argparse has no public type for its subparsers
TARGETS = ("all", "exhibits", "studies", "verify")
TAKE_RULES = ("-R", "--forcerun", "-U", "--until", "-O", "--omit-from", "-P", "--prioritize", "--allowed-rules")
JUDGE_FILES = """\
TRIALS has a row for each trial:         problem,algorithm,value[,success]
PUBLISHED has a row for each number:     problem,algorithm,statistic,value
A statistic is mean, sd, se, variance, median, iqr, best, worst or successes. Type
each value with the digits that were printed. For each algorithm on each problem,
supply at least 300 trials and at least 5 times N. Wide tables, entries such as
1.2 +/- 0.3, Markdown, LaTeX and .xlsx are also accepted. The size limit is 500 MB
for a text file, and 50 MB unpacked for a workbook.

An ambiguous file is refused, and the message gives the flag to add or the edit.
A ROLE is problem, algorithm, dimension, run, checkpoint, value or success, or a
statistic, as in 'sd=Std. Error'. --column may be given several times.

The verdicts go to standard output as CSV. Standard error says how each file was
read, gives any warnings, and counts the results that reproduce. A result is one
algorithm on one problem. The exit status is 2 if a file is refused or nothing is
compared."""


def _list(_: argparse.Namespace) -> int:
    from intswarm.optimize.methods import METHODS
    from intswarm.workflow.config import Config
    from intswarm.workflow.project import Project

    show("Papers, for `intswarm reproduce`, `rerun` and `benchmark`:\n")
    for key, paper in Project(ROOT, Config(seed=0)).papers.items():  # nothing runs, so any seed will do
        show(f"  {key:17}{paper.protocol.citation.short}: {', '.join(paper.protocol.algorithms)}\n")
    show(f"\nMethods, for `intswarm.minimize`:\n  {', '.join(METHODS)}\n")
    return 0


def _judge(given: argparse.Namespace) -> int:
    from intswarm.judging.command import run

    return run(given)


def _benchmark(given: argparse.Namespace) -> int:
    from intswarm.benchmarking.command import run

    return run(given)


def _rerun(given: argparse.Namespace) -> int:
    from intswarm.workflow.what_if.command import run

    usual = signal.signal(signal.SIGINT, signal.SIG_DFL)  # Python's handler would wait for compiled code to return
    try:
        return run(given)
    finally:
        signal.signal(signal.SIGINT, usual)


def _split_config(word: str) -> list[str]:
    return word.split("=", 1) if word.startswith("--config=") else [word]


def snakemake_arguments(words: Sequence[str], outdir: Path) -> list[str]:
    """Return Snakemake's command line, with the targets first so that no option takes them for its own values."""
    rest = list(words)
    # A paper's key is a target anywhere. A word such as `all` may also be an option's value, so it must come first.
    leading = next((k for k, word in enumerate(rest) if word.startswith("-")), len(rest))
    for word in rest[:leading]:
        if word.lower() not in (*paper_keys(), *TARGETS):
            raise InputError(f"unknown paper {word!r}; choose from {', '.join(paper_keys())}")
    is_target = [
        k < leading or (word.lower() in paper_keys() and rest[k - 1] not in TAKE_RULES) for k, word in enumerate(rest)
    ]
    targets = [word.lower() for word, target in zip(rest, is_target, strict=True) if target]
    rest = [word for word, target in zip(rest, is_target, strict=True) if not target]
    rest = [part for word in rest for part in _split_config(word)]
    if any(word.startswith("outdir=") for word in rest):
        raise InputError("give the output folder as --outdir DIR")
    # Snakemake keeps only the last --config, so ours joins it.
    last = max((k for k, word in enumerate(rest) if word in ("--config", "-C")), default=None)
    rest = [*rest, "--config", "outdir=."] if last is None else [*rest[: last + 1], "outdir=.", *rest[last + 1 :]]
    return [*targets, "--snakefile", str(ROOT / "Snakefile"), "--directory", str(outdir), "--cores", "all", *rest]


def _reproduce(given: argparse.Namespace) -> int:
    outdir = given.outdir.expanduser().resolve()
    arguments = snakemake_arguments(given.rest, outdir)
    try:
        outdir.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise InputError(f"--outdir: cannot make {outdir} ({error.strerror})") from error
    show(f"Outputs go to {outdir}\n")
    command = [sys.executable, "-m", "snakemake", *arguments]
    if os.name == "posix":
        os.execv(sys.executable, command)  # so that signals reach Snakemake itself
    return subprocess.call(command)


def _add_reproduce(commands: Commands) -> None:
    reproduce = commands.add_parser(
        "reproduce",
        help="rerun the papers' experiments, and write the tables and figures",
        usage="intswarm reproduce [PAPER ...] [--outdir DIR] [SNAKEMAKE OPTIONS]",
        description=f"Rerun the named papers ({', '.join(paper_keys())}), or all papers and the report.",
        epilog="Other options go to Snakemake, such as --cores 4, --dry-run or --config quick=True seed=7.",
        allow_abbrev=False,
    )
    reproduce.add_argument(
        "--outdir", type=Path, default=Path("intswarm-output"), metavar="DIR", help="default: %(default)s"
    )
    reproduce.set_defaults(run=_reproduce)


def _add_rerun(commands: Commands) -> None:
    rerun = commands.add_parser(
        "rerun",
        help="rerun a paper, or one of its results, with changed settings",
        description="Rerun a paper's algorithms with changed settings, and compare them with the published values.",
        epilog="For example: intswarm rerun omran2007 F1_d30 BBExp size=20, or intswarm rerun omran2007 all all"
        " walls=none. If a name is unknown, the error message lists the valid names.",
    )
    rerun.add_argument("paper", metavar="PAPER", help=f"{', '.join(paper_keys())}, or a paper's folder")
    rerun.add_argument("problem", metavar="PROBLEM", help="a problem of the paper, or all")
    rerun.add_argument("algorithm", metavar="ALGORITHM", help="an algorithm of the paper, or all")
    rerun.add_argument(
        "changes",
        nargs="*",
        default=[],
        metavar="name=value",
        help="an option of the paper, a setting such as size=20, seed=N, or reading=printed for the literal"
        " implementation",
    )
    rerun.add_argument(
        "--sweep", action="append", default=[], metavar="name=a,b,c", help="run once with each of these values"
    )
    rerun.add_argument("--outdir", type=Path, metavar="DIR", help="write the trials, the tables and a plot here")
    rerun.set_defaults(run=_rerun)


def _add_benchmark(commands: Commands) -> None:
    benchmark = commands.add_parser(
        "benchmark",
        help="compare your own algorithm with a paper's algorithms",
        description="Run your solver and a paper's algorithms under the paper's protocol, and write their comparison.",
        epilog="The function takes (problem, rng), and calls problem(x) to evaluate a point within problem.bounds. The"
        " run ends by itself at the goal or the budget. If the solver fails or you press Ctrl-C, the finished runs are"
        " saved in a new folder under DIR.",
    )
    benchmark.add_argument("solver", metavar="FILE.py:FUNCTION", help="your solver, as in my_solver.py:search")
    benchmark.add_argument("paper", metavar="PAPER", help=f"{', '.join(paper_keys())}, or a paper's folder")
    benchmark.add_argument(
        "--outdir", type=Path, default=Path("intswarm-benchmark"), metavar="DIR", help="default: %(default)s"
    )
    benchmark.add_argument("--problems", nargs="+", metavar="KEY", help="the problems to use; default: all")
    benchmark.add_argument("--runs", type=int, metavar="N", help="runs on each problem; default: the paper's number")
    benchmark.add_argument("--seed", type=int, metavar="N", help="default: the workflow's seed")
    benchmark.add_argument("--jobs", type=int, default=1, metavar="N", help="processes, or -1 for one per core")
    benchmark.add_argument("--name", help="the solver's name in the tables; default: the function's name")
    benchmark.add_argument(
        "--reading",
        default="reconstructed",
        help="reconstructed (the default), or printed for the literal implementation",
    )
    benchmark.set_defaults(run=_benchmark)


def _add_judge(commands: Commands) -> None:
    judge = commands.add_parser(
        "judge",
        help="judge published numbers against your own trials",
        description="Test whether each published number is statistically consistent with your trials.",
        epilog=JUDGE_FILES,
        formatter_class=argparse.RawDescriptionHelpFormatter,
    )
    judge.add_argument("trials", type=Path, metavar="TRIALS", help="a table of your trials, or a folder with --pattern")
    judge.add_argument("published", type=Path, metavar="PUBLISHED", help="a table of the published values")
    judge.add_argument("--runs", type=int, required=True, metavar="N", help="the paper's number of runs")
    judge.add_argument("--maximize", action="store_true", help="higher values are better")
    judge.add_argument("--pattern", help="the names of a folder's files, such as '{algorithm}_{problem}_{dim}.txt'")
    judge.add_argument(
        "--column", action="append", default=[], metavar="ROLE=NAME", help="the role of a column, as in value=err"
    )
    judge.add_argument(
        "--pair", metavar="FIRST,SECOND", help="the statistics in 'a +/- b' or 'a (b)', as in median,iqr"
    )
    judge.add_argument(
        "--final-row", type=int, metavar="N", help="the row of final values in a matrix (1 is the first, -1 the last)"
    )
    judge.add_argument(
        "--plot", type=Path, metavar="FILE", help="plot the published values and yours, as .png, .pdf or .svg"
    )
    judge.set_defaults(run=_judge)


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="intswarm",
        description="Replicate papers on particle swarms, benchmark your algorithm against them, or judge published"
        " numbers against trials of your own.",
        epilog="To optimise a function of your own, call intswarm.minimize from Python.",
    )
    parser.add_argument("--version", action="version", version=f"intswarm {__version__}")
    commands = parser.add_subparsers(required=True, metavar="COMMAND")
    commands.add_parser("list", help="list the papers and the optimisation methods").set_defaults(run=_list)
    for add in (_add_reproduce, _add_rerun, _add_benchmark, _add_judge):
        add(commands)
    return parser


def main(arguments: Sequence[str] | None = None) -> int:
    parser = _parser()
    given, rest = parser.parse_known_args(arguments)
    if given.run is _rerun:  # argparse leaves over the changes that follow a flag
        given.changes = [*given.changes, *(word for word in rest if not word.startswith("-"))]
        rest = [word for word in rest if word.startswith("-")]
    if rest and given.run is not _reproduce:
        parser.error(f"unrecognized arguments: {' '.join(rest)}")
    given.rest = rest
    try:
        return given.run(given)
    except InputError as error:
        say(str(error))
        return 2
    except MemoryError:
        say("there is not enough memory")
        return 2
    except KeyboardInterrupt:
        return 130
