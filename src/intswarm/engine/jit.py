"""The two decorators that turn Python into machine code, and where that code is cached.

Compiled code here never allocates: Python hands it every array. That lets it run without numba's reference counting,
which costs more than a cheap objective does, and nothing can leak when a user's function raises.
"""

import hashlib
import os
from collections.abc import Callable
from functools import cache
from pathlib import Path
from typing import Any, TypeVar, cast

import llvmlite.binding as llvm
import numba
import numpy as np
import platformdirs

from intswarm.sources import source_digest

Function = TypeVar("Function", bound=Callable[..., Any])

# Division by zero gives inf or NaN, as in NumPy. No fastmath: it would let the processor change the results.
_FLAGS = {"error_model": "numpy", "_nrt": False}


def kernel(function: Function) -> Function:
    """Compile a helper. It is inlined into the `compiled` functions that call it."""
    return cast(Function, numba.njit(forceinline=True, no_cfunc_wrapper=True, **_FLAGS)(function))


def compiled(function: Function) -> Function:
    """Compile a function that Python calls, and keep its machine code on disk.

    Call it with one set of argument types only. Processes that compile at the same moment then write the same entry,
    each by an atomic rename, and cannot mix up numba's index.
    """
    dispatcher = numba.njit(**_FLAGS)(function)
    users_folder = numba.config.CACHE_DIR
    numba.config.CACHE_DIR = str(cache_folder(Path(function.__code__.co_filename).resolve()))
    try:
        dispatcher.enable_caching()
    except RuntimeError:  # nowhere to write: compile in every process instead
        pass
    finally:
        numba.config.CACHE_DIR = users_folder
    return cast(Function, dispatcher)


def cache_folder(source: Path) -> Path:
    """A folder for this processor and this exact source, so that stale or foreign code is never loaded."""
    root = os.environ.get("INTSWARM_CACHE") or platformdirs.user_cache_dir("intswarm")
    return Path(root) / _toolchain() / f"{source.stem}-{source_digest(source)}"


@cache
def _toolchain() -> str:
    processor = numba.config.CPU_NAME or llvm.get_host_cpu_name()
    features = numba.config.CPU_FEATURES or numba.core.codegen.get_host_cpu_features()
    details = f"{features} {numba.__version__} {np.__version__}"
    return f"{processor}-{hashlib.sha256(details.encode()).hexdigest()[:12]}"
