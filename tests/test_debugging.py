"""With NUMBA_DISABLE_JIT=1, every method runs as plain Python, where a debugger can follow it."""

import json
import os
import subprocess
import sys

import numpy as np
import pytest

from intswarm.engine.run import Limits
from intswarm.experiment.trial import solve
from intswarm.problems import find_problem

METHODS = ["pso", "de", "barebones", "upso", "empso", "rpsodinlip", "ganlip", "branch_and_bound", "auto"]
PROGRAM = f"""
import json, sys
from intswarm import minimize
from test_debugging import outcome

def followed(method):
    entered = set()
    sys.settrace(lambda frame, event, argument: entered.add(frame.f_code.co_name))
    return [outcome(method), {{"evaluate", "p12"}} <= entered]

found = {{method: followed(method) for method in {METHODS}}}
found["minimize"] = minimize(lambda x: (3 * x[0] - 2) ** 2, [(-9, 9)], integrality=True, max_evals=50, rng=0).x.tolist()
print(json.dumps(found))
"""


def outcome(method):
    rng, limits = np.random.Generator(np.random.SFC64(1)), Limits(evaluations=600, trace_rows=4, trace_diversity=True)
    run = solve(method, find_problem("mixed.p12"), limits, rng, {})
    return [run.best_position.tolist(), run.trace["evaluations"].tolist(), int(run.state["evaluations"]), rng.random()]


@pytest.fixture(scope="module")
def interpreted():
    environment = os.environ | {"NUMBA_DISABLE_JIT": "1", "PYTHONPATH": os.pathsep.join(sys.path)}
    return json.loads(subprocess.check_output([sys.executable, "-W", "error", "-c", PROGRAM], env=environment))


@pytest.mark.parametrize("method", METHODS)
def test_a_debugger_sees_the_run_that_compiled_code_makes(interpreted, method):
    assert interpreted[method] == [outcome(method), True]


def test_minimize_runs_too(interpreted):
    assert interpreted["minimize"] == [1]
