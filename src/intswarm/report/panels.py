"""Placing panels at fixed distances in inches. Automatic layout would take as long as the drawing itself."""

import math
from collections.abc import Sequence

from matplotlib.axes import Axes
from matplotlib.figure import Figure

from intswarm.report.style import WIDTH, plain_label

RIGHT_MARGIN = 0.15


def fixed_figure(height: float) -> Figure:
    """Return an empty figure of the usual width, without automatic layout."""
    figure = Figure(figsize=(WIDTH, height))
    figure.set_layout_engine("none")
    return figure


def add_row(figure: Figure, count: int, top: float, height: float, left: float, gap: float = 0.15) -> list[Axes]:
    """Add a row of equal panels that ends at the right margin. `top` is measured from the figure's upper edge."""
    width, whole = (WIDTH - left - RIGHT_MARGIN - gap * (count - 1)) / count, figure.get_figheight()
    return [
        figure.add_axes(((left + k * (width + gap)) / WIDTH, 1 - (top + height) / whole, width / WIDTH, height / whole))
        for k in range(count)
    ]


def add_text(figure: Figure, left: float, top: float, words: str, **look: object) -> None:
    """Write a text whose upper edge is `top` inches below the figure's."""
    figure.text(left / WIDTH, 1 - top / figure.get_figheight(), plain_label(words), None, va="top", **look)


def panel_grid(
    titles: Sequence[str], heading: str, xlabel: str, ylabel: str, columns: int = 3, legend_rows: int = 1
) -> tuple[Figure, list[Axes]]:
    """Return a figure with a titled panel for each title, and room for a legend below. All panels share both axes."""
    columns, top, height, pitch, left = min(columns, len(titles)), 0.5, 1.15, 1.45, 0.65
    rows = math.ceil(len(titles) / columns)
    figure = fixed_figure(top + pitch * rows + 0.25 + 0.2 * legend_rows)
    panels = [axes for row in range(rows) for axes in add_row(figure, columns, top + pitch * row, height, left, 0.2)]
    for axes in panels[len(titles) :]:
        axes.remove()
    for k, (axes, title) in enumerate(zip(panels, titles, strict=False)):
        if k:
            axes.sharex(panels[0])
            axes.sharey(panels[0])
        axes.set_title(plain_label(title), y=1, pad=3, size=8)
        axes.tick_params(labelleft=k % columns == 0, labelbottom=k + columns >= len(titles), pad=2)
    add_text(figure, WIDTH / 2, 0.07, heading, ha="center", size=8.5)
    add_text(figure, (WIDTH + left) / 2, top + pitch * rows - 0.05, xlabel, ha="center")
    figure.supylabel(plain_label(ylabel), x=0.008, size=8)
    return figure, panels[: len(titles)]
