"""What an ordinary machine can have that would stop a run or mislead it. Each gets one line, and the run goes on."""

import atexit
import os
import platform
import shutil
import sys
import tempfile
import time
from collections.abc import Iterable
from contextlib import suppress
from importlib.util import cache_from_source
from pathlib import Path

import platformdirs

from intswarm.experiment.batch import numerical_versions
from intswarm.sources import PACKAGE

CLOCK_SLACK = 60  # seconds by which a file server's clock may be ahead without a word


def platform_of_run() -> dict[str, str]:
    """Coarse, so that like machines write the same article."""
    python = ".".join(platform.python_version_tuple()[:2])
    return {"system": platform.system(), "processor": platform.machine(), "python": python, **numerical_versions()}


def _say(words: str) -> None:
    print(f"intswarm: {words}", file=sys.stderr, flush=True)


def find_room_for_caches() -> None:
    """The default profile calls this, because Snakemake writes to the cache folder before it reads a Snakefile."""
    folder = Path(platformdirs.user_cache_dir("snakemake"))
    try:
        folder.mkdir(parents=True, exist_ok=True)
        tempfile.TemporaryFile(dir=folder).close()
    except OSError:
        scratch = tempfile.mkdtemp(prefix="intswarm-")
        atexit.register(shutil.rmtree, scratch, ignore_errors=True)
        os.environ["XDG_CACHE_HOME"] = scratch
        for name in ("MPLCONFIGDIR", "IPYTHONDIR", "JUPYTER_RUNTIME_DIR"):
            os.environ.setdefault(name, scratch)
        _say(f"{folder.parent} cannot be written, so caches last for this run only. XDG_CACHE_HOME can name another.")


def ignore_plot_backend() -> None:
    """matplotlib cannot be imported with one that is not installed, and with most others the notebook shows nothing."""
    if backend := os.environ.pop("MPLBACKEND", ""):
        _say(f"MPLBACKEND={backend} is ignored, since figures are drawn to files.")


def check_machine(root: Path, sources: Iterable[Path]) -> None:
    ignore_plot_backend()
    if ahead := next((file for file in sources if file.stat().st_mtime > time.time() + CLOCK_SLACK), None):
        _say(f"sources such as {ahead} are dated in the future. That does no harm, since only content counts.")
    if (own := root.resolve() / "src" / "intswarm").is_dir() and own.resolve() != PACKAGE:
        _say(f"this run uses the code in {PACKAGE}, and not that in {own}. `make` installs the latter.")


def drop_doubtful_bytecode(sources: Iterable[Path]) -> None:
    """Python trusts bytecode whose source has the same size and date, and an edit can keep both."""
    for file in sources:
        with suppress(OSError):
            compiled = Path(cache_from_source(file))
            if file.suffix == ".py" and file.stat().st_ctime_ns >= compiled.stat().st_ctime_ns:
                compiled.unlink()
