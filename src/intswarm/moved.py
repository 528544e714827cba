"""Keeps papers that were written against an earlier release working. Nothing is loaded until one asks for it."""

import importlib
import math
import pkgutil
import sys
from collections.abc import Sequence
from functools import partial
from types import ModuleType
from typing import Any

# For each module of release 0.1 or 0.2, the one that has its names now.
MOVED = {
    "analysis.evidence": "analysis.reading",
    "analysis.grounds": "analysis.measures",
    "analysis.judge": "judging.judge",
    "algorithms.operators.lattice_moves": "algorithms.rpsodinlip.lattice_moves",
    "algorithms.operators.local_optima": "algorithms.rpsodinlip.local_optima",
    "algorithms.operators.tabu_search": "algorithms.rpsodinlip.tabu_search",
    "report.findings_plot": "report.score_plot",
}
# The same for the names that changed, or whose module has become a folder.
_RENAMED = {
    "Evidence": "analysis.reading:Reading",
    "Grounds": "analysis.reading:Reading",
    "RpsoOptions": "algorithms.rpsodinlip.search:RpsoOptions",
    "inertia_at": "algorithms.rpsodinlip.search:inertia_at",
    "steer": "algorithms.rpsodinlip.search:update_velocity",
    **{name: f"analysis.cases:{name}" for name in ("SIMILAR_WITHIN", "USUALLY", "SELDOM")},
    "percent": "moved:percent",
    "place": "moved:place",
    "Claim": "report.judged_claim:JudgedClaim",
    "findings_figure": "report.score_plot:score_figure",
}


def renamed(name: str) -> Any:
    """A module's `__getattr__`."""
    if name not in _RENAMED:
        raise AttributeError(name)
    return pkgutil.resolve_name(f"intswarm.{_RENAMED[name]}")


def claims_with_words(claims: Sequence[Any], part: str) -> list[Any]:
    """Release 0.2 had no ids, so a conclusion of that time names a claim by some of its words."""
    return [claim for claim in claims if part in claim.words]


def percent(share: float) -> str:
    return "none" if math.isnan(share) else f"{share:.0%}"


def place(row: Any) -> float:
    """Of a published value in our interval, whose ends are -1 and 1. Beyond them, each unit is a factor of ten."""
    if row.finding == "uninformative":
        return 0.0
    value = pkgutil.resolve_name("intswarm.inputs.numbers:parse_printed")(row.published).value
    half_width, edge = (row.high - row.low) / 2, 3.0
    if not 0 < half_width < math.inf:
        return 0.0 if row.verdict == "consistent" else -edge if value < row.low else edge
    offset = (value - row.low) / half_width - 1
    return offset if abs(offset) <= 1 else math.copysign(min(1 + math.log10(abs(offset)), edge), offset)


def _moved(home: str, name: str) -> Any:
    if name in _RENAMED or name.startswith("_"):  # tools that inspect every module ask for `__file__` and the like
        return renamed(name)
    return getattr(importlib.import_module(f"intswarm.{home}"), name)


def register_former_modules() -> None:
    for former, home in MOVED.items():
        module = sys.modules[f"intswarm.{former}"] = ModuleType(f"intswarm.{former}")
        vars(module)["__getattr__"] = partial(_moved, home)
