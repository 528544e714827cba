"""Flow charts: boxes on a grid, and arrows between them."""

from collections.abc import Mapping, Sequence
from typing import Any, Literal, NamedTuple

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.patches import FancyArrowPatch, FancyBboxPatch, Polygon
from matplotlib.path import Path

from intswarm.analysis.statistics import Array
from intswarm.report.style import new_figure

ROW_HEIGHT = 0.66  # inches
HALF_BOX = np.array([0.42, 0.31])  # in columns and rows
FILLS = {"step": "#E3F0F8", "decision": "#FCF0D6", "terminal": "0.92"}


class Box(NamedTuple):
    text: str  # of one or two lines
    row: float  # downwards
    column: float = 0
    kind: Literal["step", "decision", "terminal"] = "step"


class Arrow(NamedTuple):
    """An arrow between two boxes. It meets each box mid-side, so every segment must be horizontal or vertical."""

    start: str
    end: str
    label: str = ""
    via: Sequence[tuple[float, float]] = ()  # its corners, each as (row, column)


def _centre(box: Box) -> Array:
    return np.array([box.column, box.row], dtype=float)


def _port(box: Box, toward: Array) -> Array:
    return _centre(box) + np.sign(toward - _centre(box)) * HALF_BOX


def _draw_box(axes: Axes, box: Box, aspect: float) -> None:
    centre = _centre(box)
    look: dict[str, Any] = {"facecolor": FILLS[box.kind], "edgecolor": "0.25", "linewidth": 0.7}
    if box.kind == "decision":
        axes.add_patch(Polygon(centre + HALF_BOX * [[1, 0], [0, 1], [-1, 0], [0, -1]], **look))
    else:
        radius = HALF_BOX[1] / aspect if box.kind == "terminal" else 0.005
        (width, height), style = 2 * HALF_BOX, f"round,pad=0,rounding_size={radius}"
        axes.add_patch(FancyBboxPatch(tuple(centre - HALF_BOX), width, height, style, mutation_aspect=aspect, **look))
    axes.text(box.column, box.row, box.text, ha="center", va="center", size=7.5)


def _draw_arrow(axes: Axes, start: Box, end: Box, arrow: Arrow) -> None:
    points = np.array([_centre(start), *(corner[::-1] for corner in arrow.via), _centre(end)])
    points[0], points[-1] = _port(start, points[1]), _port(end, points[-2])
    axes.add_patch(FancyArrowPatch(path=Path(points), arrowstyle="-|>", mutation_scale=8, color="0.25", linewidth=0.8))
    rightwards, downwards = np.sign(points[1] - points[0])
    offset = (4, -7 * downwards) if downwards else (9 * rightwards, 6)
    side = "left" if downwards else "center"
    axes.annotate(arrow.label, tuple(points[0]), offset, textcoords="offset points", ha=side, va="center", size=7)


def flow_chart(boxes: Mapping[str, Box], arrows: Sequence[Arrow]) -> Figure:
    """Return a flow chart. The columns share the page's width, so more than three leave too little room for text."""
    centres = np.array([_centre(box) for box in boxes.values()])
    corners = np.array([corner[::-1] for arrow in arrows for corner in arrow.via]).reshape(-1, 2)
    extent = np.vstack([centres - HALF_BOX, centres + HALF_BOX, corners])
    (left, top), (right, bottom) = extent.min(axis=0) - 0.05, extent.max(axis=0) + 0.05
    figure, axes = new_figure(ROW_HEIGHT * (bottom - top))
    axes.set(xlim=(left, right), ylim=(bottom, top))
    axes.set_axis_off()
    for box in boxes.values():
        _draw_box(axes, box, aspect=figure.get_figwidth() / (right - left) / ROW_HEIGHT)
    for arrow in arrows:
        _draw_arrow(axes, boxes[arrow.start], boxes[arrow.end], arrow)
    return figure
