"""`intswarm benchmark`: a solver from a file, against a paper."""

import argparse
import sys
import textwrap
import traceback

from intswarm.benchmarking.benchmark import plan_benchmark, run_benchmark
from intswarm.benchmarking.runner import SolverError
from intswarm.benchmarking.solvers import load_solver
from intswarm.errors import InputError
from intswarm.files import make_folder
from intswarm.terminal import say, show


def run(given: argparse.Namespace) -> int:
    name, solver = load_solver(given.solver)
    setup = plan_benchmark(
        solver,
        given.paper,
        problems=given.problems,
        runs=given.runs,
        seed=given.seed,
        jobs=given.jobs,
        name=name if given.name is None else given.name,
        reading=given.reading,
    )
    outdir = make_folder(given.outdir)
    try:
        result = run_benchmark(setup, rescue_folder=outdir)
    except (SolverError, InputError, KeyboardInterrupt) as error:
        if isinstance(error, SolverError) and error.__cause__:
            traceback.print_exception(error.__cause__, file=sys.stderr)
        for line in [str(error) or "interrupted", *getattr(error, "__notes__", [])]:
            say(line)
        return 130 if isinstance(error, KeyboardInterrupt) else 1
    result.save(outdir)
    show(f"{result}\n\n{textwrap.fill(result.protocol, 100)}\n\nThe tables, figures and trials are in {outdir}\n")
    return 0
