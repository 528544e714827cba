"""One look for every figure, and files whose bytes depend on the drawing alone."""

from collections.abc import Iterable
from contextlib import AbstractContextManager
from pathlib import Path
from typing import Any

import matplotlib.style
from matplotlib.artist import Artist
from matplotlib.figure import Figure

from intswarm.experiment.protocol import Protocol
from intswarm.files import atomic

SHEET = Path(__file__).with_name("intswarm.mplstyle")
WIDTH = 7.0  # inches, the text block of a two-column page
# Okabe and Ito's palette, which stays distinct under the common kinds of colour blindness.
PALETTE = {
    "blue": "#0072B2",
    "orange": "#E69F00",
    "green": "#009E73",
    "red": "#D55E00",
    "purple": "#CC79A7",
    "sky": "#56B4E9",
    "black": "#000000",
    "yellow": "#F0E442",
}
DASHES = ("-", "--", "-.", ":")
READING_TITLES = {"published": "Published", "printed": "As printed", "reconstructed": "Reconstructed"}
_NO_DATES: dict[str, dict[str, Any]] = {
    "png": {"Software": None},
    "pdf": {"CreationDate": None, "Creator": None, "Producer": None},
}


def styled() -> AbstractContextManager[None]:
    return matplotlib.style.context(["default", SHEET])


def plain_label(text: str) -> str:
    """Keep a name from being read as mathematics."""
    return text.replace("$", r"\$")


def looks(protocol: Protocol) -> dict[str, dict[str, Any]]:
    """Colour and dashes by algorithm. The dashes tell lines apart in black and white."""
    names = list(PALETTE)
    return {
        algorithm: {
            "color": PALETTE[protocol.colours.get(algorithm, names[k % len(names)])],
            "linestyle": DASHES[k % len(DASHES)],
        }
        for k, algorithm in enumerate(protocol.algorithms)
    }


def new_figure(height: float, rows: int = 1, columns: int = 1, **layout: Any) -> tuple[Figure, Any]:
    figure = Figure(figsize=(WIDTH, height))
    return figure, figure.subplots(rows, columns, **layout)


def legend_below(figure: Figure, handles: Iterable[Artist] | None = None, columns: int = 6) -> None:
    handles = figure.axes[0].get_legend_handles_labels()[0] if handles is None else list(handles)
    figure.legend(handles=handles, loc="outside lower center", ncols=columns)


def save_figure(figure: Figure, stem: Path, *, quick: bool = False) -> None:
    if quick:
        figure.text(0.5, 0.5, "QUICK RUN", size=40, alpha=0.2, ha="center", va="center", rotation=20)
    for kind, metadata in _NO_DATES.items():
        with atomic(stem.with_suffix(f".{kind}")) as scratch:
            figure.savefig(scratch, format=kind, metadata=metadata)
        figure.set_layout_engine("none")  # laid out once
