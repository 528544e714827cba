import errno
import importlib.util
import io
import os
import shutil
import signal
import subprocess
import sys
import threading
from pathlib import Path

import numba
import pytest
from support import TINY

from intswarm import minimize
from intswarm.engine.algorithm import Algorithm
from intswarm.engine.cache import cache_folder
from intswarm.engine.compiler import _Library, _Notice, announcing_compilation
from intswarm.engine.options import Options
from intswarm.optimize import methods
from intswarm.sources import PACKAGE

SOURCE = """
from intswarm.engine.jit import compiled, kernel

@kernel
def step(x):
    return x + STEP

@compiled
def advance(x):
    return step(x)

@compiled
def constants():
    return step(1) + step(2)
"""


class Terminal(io.StringIO):
    def isatty(self):
        return True


@pytest.fixture
def load(tmp_path, monkeypatch):
    """Imports SOURCE afresh, as a new process would. `step` stands for what an imported module supplies."""
    monkeypatch.setenv("INTSWARM_CACHE", str(tmp_path / "cache"))
    monkeypatch.setattr("intswarm.engine.cache.is_in_package", lambda file: True)  # no other code is cached
    (tmp_path / "tiny.py").write_text(SOURCE)

    def load(step=1):
        spec = importlib.util.spec_from_file_location("tiny", tmp_path / "tiny.py")
        module = importlib.util.module_from_spec(spec)
        monkeypatch.setitem(sys.modules, "tiny", module)
        spec.loader.exec_module(module)
        module.STEP = step
        return module

    return load


def test_a_kernel_is_compiled_once_for_all_constants(load):
    tiny = load()
    assert tiny.constants() == 5
    assert len(tiny.step.callee.signatures) == 1


def test_a_kernel_serves_compiled_code_and_python(load):
    tiny = load()
    assert (tiny.advance(1), tiny.step(2), tiny.step(0.5)) == (2, 3, 1.5)


@pytest.mark.parametrize("locators", ["", "InTreeCacheLocator"])
def test_code_is_cached_in_our_folder_whatever_numba_is_told(load, tmp_path, monkeypatch, locators):
    monkeypatch.setattr(numba.config, "CACHE_DIR", str(tmp_path / "theirs"))
    monkeypatch.setattr(numba.config, "CACHE_LOCATOR_CLASSES", locators)
    first, second = load().advance, load().advance
    assert first(1) == second(1) == 2
    assert second.dispatcher.stats.cache_hits
    (index,) = tmp_path.rglob("*.nbi")
    assert index.is_relative_to(cache_folder(tmp_path / "tiny.py"))
    assert (Path(numba.config.CACHE_DIR).name, numba.config.CACHE_LOCATOR_CLASSES) == ("theirs", locators)


def test_nothing_is_cached_if_our_folder_cannot_be_written(load, tmp_path):
    (tmp_path / "cache").write_text("a file, so no folder can be made beneath it")
    assert (load(step=1).advance(1), load(step=5).advance(1)) == (2, 6)
    assert not list(tmp_path.rglob("*.nbi"))


@pytest.mark.parametrize("kind", ["nbi", "nbc"])
@pytest.mark.parametrize("kept", [0, 0.5])
def test_a_truncated_cache_file_is_replaced(load, tmp_path, kind, kept):
    load().advance(1)
    (file,) = tmp_path.rglob(f"*.{kind}")
    os.truncate(file, int(kept * file.stat().st_size))
    assert load().advance(1) == (again := load().advance)(1) == 2
    assert again.dispatcher.stats.cache_hits


def test_a_cache_that_cannot_grow_stops_nothing(load, tmp_path, monkeypatch):
    def full(*_):
        raise OSError(errno.ENOSPC, "No space left on device")

    monkeypatch.setattr(os, "replace", full)
    assert load().advance(1) == 2
    assert not list(tmp_path.rglob("*.nb?"))


def test_code_that_was_loaded_before_an_edit_is_not_cached_even_if_the_edit_is_undone(load, tmp_path):
    tiny = load()
    (tmp_path / "tiny.py").write_text(SOURCE.replace("+ STEP", "- STEP"))
    with pytest.warns(UserWarning, match="tiny.py was edited after Python loaded it"):
        assert tiny.advance(1) == 2
    shutil.rmtree(tmp_path / "__pycache__", ignore_errors=True)
    tiny = load()
    (tmp_path / "tiny.py").write_text(SOURCE)
    with pytest.warns(UserWarning, match="tiny.py was edited"):
        assert tiny.advance(1) == 0
    assert not list(tmp_path.rglob("*.nb?"))


@pytest.mark.slow
def test_an_edit_to_a_shared_operator_in_mid_process_does_not_poison_later_runs(tmp_path):
    package = shutil.copytree(PACKAGE, tmp_path / "intswarm", ignore=shutil.ignore_patterns("__pycache__"))
    start = "from intswarm import rerun_cell\n"
    start += f"def run(name): print(rerun_cell({str(TINY)!r}, 'sphere', name, seed=1)['replicated'][0])\n"
    # PSO then never learns of a better point.
    spoilt = "@kernel\ndef replaces(score, incumbent, ties): return False\n"
    spoil = f"print({spoilt!r}, file=open({str(package / 'algorithms/operators/swarm.py')!r}, 'a'), flush=True)"

    def last_line(program):
        environment = os.environ | {"INTSWARM_CACHE": str(tmp_path / "cache")}
        command = [sys.executable, "-c", start + program]
        return subprocess.check_output(command, cwd=tmp_path, env=environment, text=True).split()[-1]

    assert last_line(f"run('DE'); {spoil}; run('PSO')") == "20.0"
    assert last_line("run('PSO')") == "0.0"


def said_while(monkeypatch, stream, *functions):
    monkeypatch.setattr(sys, "stderr", stream)
    monkeypatch.setattr(_Notice, "given", False)
    with announcing_compilation():
        for function in functions:
            function(1)
    return stream.getvalue()


def test_a_terminal_is_told_once_of_compiling_and_never_of_loading(load, monkeypatch):
    tiny = load()
    said = said_while(monkeypatch, Terminal(), tiny.advance, tiny.step)
    assert said == "intswarm: compiling the search. This happens once, and the code is then cached.\n"
    assert said_while(monkeypatch, Terminal(), load().advance) == ""


def test_a_pipe_is_told_nothing(load, monkeypatch):
    assert said_while(monkeypatch, io.StringIO(), load().advance) == ""


def test_compiling_a_users_function_is_not_announced(monkeypatch):
    assert said_while(monkeypatch, Terminal(), numba.njit(lambda x: x)) == ""


def test_no_cache_is_promised_if_there_is_none(load, tmp_path, monkeypatch):
    (tmp_path / "cache").touch()
    assert "cannot be cached" in said_while(monkeypatch, Terminal(), load().advance)


def test_minimize_announces_what_its_search_compiles(load, monkeypatch):
    tiny, terminal = load(), Terminal()
    algorithm = Algorithm(Options, lambda run, options, rng: tiny.advance(1))
    monkeypatch.setattr(methods, "find_algorithm", lambda name: algorithm)
    monkeypatch.setattr(sys, "stderr", terminal)
    monkeypatch.setattr(_Notice, "given", False)
    minimize(sum, [(0, 1)])
    assert terminal.getvalue().count("compiling") == 1


@pytest.fixture
def searching_with(monkeypatch):
    """Makes `minimize` call this function in place of a search."""

    def install(function):
        algorithm = Algorithm(Options, lambda run, options, rng: function(1))
        monkeypatch.setattr(methods, "find_algorithm", lambda name: algorithm)

    previous = signal.signal(signal.SIGINT, signal.default_int_handler)
    yield install
    signal.signal(signal.SIGINT, previous)


def test_ctrl_c_does_not_wait_for_llvm_and_leaves_the_cache_sound(load, searching_with, tmp_path, monkeypatch):
    tiny, optimise, released, workers = load(), _Library._optimize_final_module, threading.Event(), []

    def stuck(library):
        workers.append(threading.current_thread())
        signal.raise_signal(signal.SIGINT)
        released.wait(60)
        optimise(library)

    searching_with(tiny.advance)
    with monkeypatch.context() as patch, pytest.raises(KeyboardInterrupt):
        patch.setattr(_Library, "_optimize_final_module", stuck)
        minimize(sum, [(0, 1)])
    (worker,) = workers
    assert worker is not threading.main_thread()
    assert worker.is_alive()
    released.set()
    worker.join()
    assert not list(tmp_path.rglob("*.nb?"))

    minimize(sum, [(0, 1)])
    again = load().advance
    assert tiny.advance(1) == again(1) == 2
    assert again.dispatcher.stats.cache_hits


def test_an_error_in_compiling_reaches_the_caller(load, searching_with):
    searching_with(load(step=None).advance)
    with pytest.raises(numba.TypingError):
        minimize(sum, [(0, 1)])
