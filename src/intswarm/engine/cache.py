"""Machine code on disk. The cache only saves time: whatever is wrong with it, the function is compiled again."""

import hashlib
import os
import warnings
from contextlib import suppress
from functools import cache
from pathlib import Path
from typing import Any

import llvmlite.binding as llvm
import numba
import numpy as np
import platformdirs
from numba.core.caching import FunctionCache, NullCache

from intswarm.sources import edited, is_in_package, source_digest, source_files


class _Cache(FunctionCache):
    def load_overload(self, sig: Any, target_context: Any) -> Any:
        try:
            return super().load_overload(sig, target_context)
        except Exception:  # unpickling a damaged file can raise anything
            with suppress(OSError):
                self.flush()
            return None

    def save_overload(self, sig: Any, data: Any) -> None:
        with suppress(Exception):  # a full disk, or a damaged index that could not be replaced
            super().save_overload(sig, data)


def cache_of(function: Any) -> Any:
    """Return the cache for a function of the package, or a cache that stores nothing.

    numba's own locations are never used, since they miss an edit to an imported helper and load stale code.
    """
    source = Path(function.__code__.co_filename).resolve()
    # Other code, such as a paper's own, may have frozen any data into its machine code, and is compiled afresh.
    if not source.is_file() or not is_in_package(source):
        return NullCache()
    folder = cache_folder(source)
    if changed := edited(source_files(source)):  # the folder would be named after other code than this process runs
        warnings.warn(f"{changed[0]} was edited after Python loaded it; restart Python to use the edit", stacklevel=1)
        return NullCache()
    users = numba.config.CACHE_DIR, numba.config.CACHE_LOCATOR_CLASSES
    numba.config.CACHE_DIR, numba.config.CACHE_LOCATOR_CLASSES = str(folder), "UserProvidedCacheLocator"
    try:
        return _Cache(function)
    except RuntimeError:  # the folder cannot be written
        return NullCache()
    finally:
        numba.config.CACHE_DIR, numba.config.CACHE_LOCATOR_CLASSES = users


def cache_folder(source: Path) -> Path:
    """Return a folder for this processor and this exact source, so that stale or foreign code is never loaded."""
    root = os.environ.get("INTSWARM_CACHE") or platformdirs.user_cache_dir("intswarm")
    return Path(root) / _toolchain() / f"{source.stem}-{source_digest(source)}"


@cache
def processor() -> tuple[str, str]:
    """Return the name and the features of the processor that numba compiles for."""
    name, features = numba.config.CPU_NAME or llvm.get_host_cpu_name(), numba.config.CPU_FEATURES
    return name, numba.core.codegen.get_host_cpu_features() if features is None else features


@cache
def _toolchain() -> str:
    name, features = processor()
    details = f"{features} {numba.__version__} {np.__version__}"
    return f"{name}-{hashlib.sha256(details.encode()).hexdigest()[:12]}"
