"""Small papers and solvers with known outcomes, for the tests of `benchmark`."""

import numpy as np
import yaml

from intswarm import benchmark

PSO = {"method": "pso"}


def small_paper(parent, problems, algorithms=None, **keys):
    """A paper's folder with 4 runs of 200 evaluations. `problems` maps keys to functions or to settings."""
    folder = parent / "papers" / "small2026"
    folder.mkdir(parents=True, exist_ok=True)
    protocol = {
        "citation": {"short": "Small (2026)", "title": "", "authors": [], "year": 2026},
        "summary": "",
        "runs": 4,
        "settings": {"evaluations": 200, "size": 10, "accuracy": 1e-6},
        "problems": {key: {"function": one} if isinstance(one, str) else one for key, one in problems.items()},
        "algorithms": algorithms or {"PSO": PSO},
        "statistics": {"successes": {"kind": "successes"}},
    }
    (folder / "protocol.yaml").write_text(yaml.safe_dump(protocol | keys, sort_keys=False), "utf-8")
    first = next(iter(problems)), next(iter(protocol["algorithms"]))
    (folder / "published.csv").write_text(f"table,problem,algorithm,statistic,value\n1,{','.join(first)},successes,3\n")
    return folder


def own_trials(solver, paper, **options):
    return benchmark(solver, paper, name="mine", **options).trials.query("algorithm == 'mine'")


def hits_on_call(number):
    def solver(problem, rng):
        for _ in range(number - 1):
            problem(np.ones(problem.dimension))
        problem(np.zeros(problem.dimension))
        raise AssertionError("the run went on after its success")

    return solver


def random_search(problem, rng):
    lower, upper = np.transpose(problem.bounds)
    while True:
        problem(rng.uniform(lower, upper, (50, problem.dimension)))
