"""Finding the paper that a user names, and its seed, outside the workflow."""

from numbers import Integral
from pathlib import Path
from typing import Any

from intswarm.errors import InputError
from intswarm.experiment.changes import named
from intswarm.experiment.plan import check_protocol
from intswarm.experiment.protocol import Protocol
from intswarm.sources import ROOT, paper_keys
from intswarm.workflow.checks import check_published
from intswarm.workflow.config import Config, load_config
from intswarm.workflow.project import Paper


def find_protocol(paper: Path | str) -> Protocol:
    """Load the protocol of a paper, given by its folder or its key, and check it as the workflow would."""
    folder = Path(paper).expanduser()
    if not (folder / "protocol.yaml").exists() and len(folder.parts) <= 1:
        folder = ROOT / "papers" / named("paper", str(paper), paper_keys())
    found = Paper(folder.resolve() if folder.name in ("", "..") else folder, Config(seed=0))  # any seed will do
    check_protocol(found.protocol)
    check_published(found)
    return found.protocol


def seed_for(protocol: Protocol, seed: Any = None) -> int:
    """Check and return the seed. The default is that of the paper's checkout, which gives the numbers of its report."""
    if seed is None:
        own = protocol.folder.resolve().parent.parent
        root = own if (own / "Snakefile").exists() and (own / "config.yaml").exists() else ROOT
        return load_config(root / "config.yaml", {}).seed
    if isinstance(seed, bool) or not isinstance(seed, Integral) or seed < 0:
        raise InputError(f"seed: must be a whole number from 0 (got {seed!r})")
    return int(seed)
