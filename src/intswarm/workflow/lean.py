"""The start of a job that runs trials. In most such jobs, the imports would take longer than the trials."""

import sys

import pyarrow as pa

from intswarm.problems import find_problem


class _Absent:
    """Hides pandas and scipy.linalg, which Arrow and numba import only to learn whether they are installed."""

    def find_spec(self, name: str, *_: object, **__: object) -> None:
        if name in ("pandas", "scipy.linalg"):
            raise ModuleNotFoundError(name)


def start_lean() -> None:
    """Make the first use of Arrow and of numba, without the libraries that no trial has asked for."""
    sys.meta_path.insert(0, finder := _Absent())
    try:
        pa.array([0])
        find_problem("integer.f6").at([0, 0])
    finally:
        sys.meta_path.remove(finder)
