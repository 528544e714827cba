"""CPU time and peak memory of `intswarm judge` on a million trial rows: `python -m benchmarks.judge_speed [SRC ...]`.

Each SRC is the `src` folder of another checkout to time beside this one. The checkouts take turns, so that a change in
the machine's load affects all alike. The benchmark needs a POSIX system, and reports memory as Linux counts it.
"""

import os
import random
import statistics
import subprocess
import sys
import tempfile
from pathlib import Path

PROBLEMS, ALGORITHMS, TRIALS, ROUNDS = 25, 4, 10_000, 3


def write_files(folder: Path) -> None:
    rng = random.Random(1)
    with (folder / "trials.csv").open("w") as trials, (folder / "published.csv").open("w") as published:
        print("problem,algorithm,run,value,success", file=trials)
        print("problem,algorithm,statistic,value", file=published)
        for cell in (f"F{p},PSO{a}" for p in range(PROBLEMS) for a in range(ALGORITHMS)):
            print(f"{cell},mean,10.1\n{cell},sd,2.05\n{cell},successes,29/30", file=published)
            for run in range(TRIALS):
                print(f"{cell},{run},{(value := rng.gauss(10, 2))},{value < 14}", file=trials)


def measure(source: Path, folder: Path) -> tuple[float, float]:
    """Run `intswarm judge` from the given source folder, and return its CPU seconds and peak megabytes."""
    command = [sys.executable, "-m", "intswarm", "judge", "trials.csv", "published.csv", "--runs", "30"]
    environment = os.environ | {"PYTHONPATH": str(source)}
    child = subprocess.Popen(command, cwd=folder, env=environment, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    _, status, usage = os.wait4(child.pid, 0)
    child.returncode = os.waitstatus_to_exitcode(status)
    if child.returncode:
        raise SystemExit(f"{source}: judge failed")
    return usage.ru_utime + usage.ru_stime, usage.ru_maxrss * 1024 / 1e6


def main() -> None:
    sources = [Path(__file__).resolve().parents[1] / "src", *(Path(word).resolve() for word in sys.argv[1:])]
    with tempfile.TemporaryDirectory() as folder:
        write_files(Path(folder))
        rounds = [[measure(source, Path(folder)) for source in sources] for _ in range(ROUNDS)]
    for source, results in zip(sources, zip(*rounds, strict=True), strict=True):
        seconds, megabytes = map(statistics.median, zip(*results, strict=True))
        print(f"{source}: {seconds:.1f} CPU seconds, {megabytes:.0f} MB")


if __name__ == "__main__":
    main()
