"""The style that all figures share, and the saving of figures as byte-for-byte reproducible files."""

from collections.abc import Iterable
from contextlib import AbstractContextManager
from itertools import cycle
from pathlib import Path
from typing import Any

import matplotlib.style
import numpy as np
from matplotlib.artist import Artist
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.ticker import LogLocator, NullLocator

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
READING_TITLES = {
    "published": "Published",
    "printed": "Literal implementation",
    "reconstructed": "Reconstructed implementation",
}
_SUPERSCRIPTS = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")
_NO_DATES: dict[str, dict[str, Any]] = {
    "png": {"Software": None},
    "pdf": {"CreationDate": None, "Creator": None, "Producer": None},
}


def styled() -> AbstractContextManager[None]:
    return matplotlib.style.context(["default", SHEET])


def plain_label(text: str) -> str:
    """Escape dollar signs, so that matplotlib does not read a name as mathematics."""
    return text.replace("$", r"\$")


def reading_title(protocol: Protocol, reading: str) -> str:
    """Return a reading's name in a figure. A paper whose two readings are the same has only one implementation."""
    return READING_TITLES[reading] if len(protocol.distinct_readings) > 1 else "Our implementation"


def looks(protocol: Protocol) -> dict[str, dict[str, Any]]:
    """Return the colour and line style of each algorithm. The line styles tell lines apart in black and white.

    An algorithm without a colour in the protocol gets one that no other has, as long as the palette lasts.
    """
    spare = cycle(sorted(PALETTE, key=lambda name: name in protocol.colours.values()))
    return {
        algorithm: {
            "color": PALETTE[protocol.colours[algorithm] if algorithm in protocol.colours else next(spare)],
            "linestyle": DASHES[k % len(DASHES)],
        }
        for k, algorithm in enumerate(protocol.algorithms)
    }


def new_figure(height: float, rows: int = 1, columns: int = 1, **layout: Any) -> tuple[Figure, Any]:
    figure = Figure(figsize=(WIDTH, height))
    return figure, figure.subplots(rows, columns, **layout)


def panels_in_a_row(columns: int, *, sharey: bool = False) -> tuple[Figure, Any]:
    """Return a figure and its row of axes, with fixed margins for a title, two axis labels and a legend.

    The margins are fixed because automatic layout would take as long as the drawing.
    """
    figure = Figure(figsize=(WIDTH, 2.6))
    figure.set_layout_engine("none")
    margins = {"left": 0.09, "right": 0.975, "bottom": 0.24, "top": 0.91, "wspace": 0.12 if sharey else 0.2}
    return figure, figure.subplots(1, columns, sharey=sharey, squeeze=False, gridspec_kw=margins)[0]


def tick_label(value: float, _: float) -> str:
    """Format a tick as plain text, with a power of ten for a very large or very small value."""
    if value == 0 or 1e-3 <= abs(value) <= 1e5:
        return f"{value:,g}".replace("-", "−")
    digit, exponent = f"{value:.0e}".split("e")
    digit = digit.replace("-", "−")
    factor = digit.removesuffix("1") if digit.endswith("1") else f"{digit}×"
    return f"{factor}10{str(int(exponent)).translate(_SUPERSCRIPTS)}"


def logarithmic(axes: Axes, values: np.ndarray, linear_below: float) -> None:
    """Make the vertical axis logarithmic, with plain-text labels and no minor ticks, which is also far faster to draw.

    `values` must be finite. If some are not positive, the axis is linear within `linear_below` of 0. `linear_below`
    should be a power of ten.
    """
    if values.min() <= 0:
        decades = np.log10(max(np.abs(values).max(), linear_below) / linear_below)
        axes.set_yscale("symlog", linthresh=linear_below, linscale=max(0.7, decades / 5))  # room for the labels at 0
        axes.locator_params(axis="y", numticks=8)
    else:
        axes.set_yscale("log")
        if values.max() / 500 < values.min():
            axes.yaxis.set_major_locator(LogLocator(subs=(1, 3), numticks=12))
    axes.yaxis.set_major_formatter(tick_label)
    axes.yaxis.set_minor_locator(NullLocator())


def legend_below(figure: Figure, handles: Iterable[Artist] | None = None, columns: int = 6) -> None:
    handles = figure.axes[0].get_legend_handles_labels()[0] if handles is None else list(handles)
    figure.legend(handles=handles, loc="outside lower center", ncols=columns, borderaxespad=0.2)


def save_figure(figure: Figure, stem: Path, *, quick: bool = False) -> None:
    if quick:
        figure.text(0.5, 0.5, "QUICK RUN", size=40, alpha=0.2, ha="center", va="center", rotation=20)
    if engine := figure.get_layout_engine():
        figure.set_dpi(matplotlib.rcParams["savefig.dpi"])
        engine.execute(figure)
    # A figure that has any layout engine, even "none", is drawn twice for each file.
    with matplotlib.rc_context({"figure.constrained_layout.use": False}):
        figure.set_layout_engine(None)
        for kind, metadata in _NO_DATES.items():
            with atomic(stem.with_suffix(f".{kind}")) as scratch:
                figure.savefig(scratch, format=kind, metadata=metadata)
