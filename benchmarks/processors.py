"""Whether the papers' trials depend on the processor. Run it as `python -m benchmarks.processors`."""

import hashlib
import json
import os
import subprocess
import sys
from pathlib import Path

from intswarm.experiment.batch import Batch
from intswarm.experiment.protocol import READINGS
from intswarm.workflow.config import load_config
from intswarm.workflow.project import Project

TRIALS = 3  # of every cell
PLAIN_CODE = {
    "NPY_DISABLE_CPU_FEATURES": "X86_V3 X86_V4 AVX512_ICL AVX512_SPR",
    "OPENBLAS_CORETYPE": "Nehalem",
    "NUMBA_CPU_NAME": "generic",
}
SETTINGS = {
    "NumPy, OpenBLAS and numba without AVX or FMA": PLAIN_CODE,
    "the C maths library without them too": PLAIN_CODE | {"GLIBC_TUNABLES": "glibc.cpu.hwcaps=-AVX,-AVX2,-FMA,-FMA4"},
}


def digests() -> dict[str, str]:
    root, found = Path(__file__).parents[1], {}
    project = Project(root, load_config(root / "config.yaml", {}))
    for paper in project.papers.values():
        readings_differ = any(option.departs for option in paper.protocol.options.values())
        readings = READINGS if readings_differ else READINGS[:1]
        for reading in readings:
            for cell in paper.cells(paper.protocol.choices(reading)):
                rows = Batch([cell.model_copy(update={"trials": TRIALS, "runs": TRIALS})], project.config.seed).rows()
                ends = [(row["value"], row["evaluations"], row["hit_at"], row["generations"]) for row in rows]
                name = f"{paper.key} {reading} {cell.algorithm} on {cell.problem}"
                found[name] = hashlib.sha256(repr(ends).encode()).hexdigest()
    return found


def main() -> None:
    def under(variables: dict[str, str]) -> dict[str, str]:
        command = [sys.executable, "-m", "benchmarks.processors", "--digests"]
        return json.loads(subprocess.check_output(command, env=os.environ | variables))

    usual = under({})
    for name, variables in SETTINGS.items():
        differing = [cell for cell, digest in under(variables).items() if digest != usual[cell]]
        print(f"With {name}, {len(differing)} of {len(usual)} cells differ.", *differing, sep="\n  ", flush=True)


if __name__ == "__main__":
    if "--digests" in sys.argv:
        print(json.dumps(digests()))
    else:
        main()
