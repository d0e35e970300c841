"""Sketches: lines, arrows, dimensions and labels to one scale."""

import math
from typing import Any

import numpy as np
from matplotlib.figure import Figure
from matplotlib.patches import Circle, Polygon

from tribosheet.record.figures import Point, Shape, Sketch
from tribosheet.report.plots import Labeller


def draw_sketch(figure: Figure, sketch: Sketch, label: Labeller) -> None:
    axes: Any = figure.add_subplot(aspect="equal")
    axes.set_axis_off()
    for shape in sketch.shapes:
        axes.update_datalim(shape.points)
        place, (dx, dy) = _draw(axes, shape)
        if shape.label:
            axes.annotate(
                label(shape.label),
                place,
                xytext=(3 * dx, 3 * dy),
                textcoords="offset points",
                ha=("right", "center", "left")[dx + 1],
                va=("top", "center", "bottom")[dy + 1],
                annotation_clip=False,
            )
    axes.margins(0.06)
    axes.autoscale_view()


def _arrow(axes: Any, tail: Point, head: Point, style: str = "-|>", width: float = 1.1) -> None:
    look = {"arrowstyle": style, "color": "black", "lw": width, "shrinkA": 0, "shrinkB": 0}
    axes.annotate("", head, tail, arrowprops=look, annotation_clip=False)


def _draw(axes: Any, shape: Shape) -> tuple[Point, tuple[int, int]]:
    """Returns where the label goes, and to which side of that point."""
    (x, y), last = shape.points[0], shape.points[-1]
    dx, dy = last[0] - x, last[1] - y
    is_level, radius = abs(dx) > abs(dy), math.hypot(dx, dy)
    if shape.form == "arrow":
        _arrow(axes, (x, y), last)
        return (x, y), (-int(np.sign(dx)), 0) if is_level else (0, -int(np.sign(dy)))
    if shape.form == "dimension":
        _arrow(axes, (x, y), last, "<->", 0.5)
        return (x + dx / 2, y + dy / 2), (0, 1) if is_level else (1, 0)
    if shape.form.startswith("moment"):
        turn = np.linspace(-2.2, 2.2, 30) * (1 if shape.form == "moment-ccw" else -1)
        angles = math.atan2(dy, dx) + turn
        arc = np.column_stack((x + radius * np.cos(angles), y + radius * np.sin(angles)))
        axes.plot(*arc[:-1].T, color="black")
        _arrow(axes, tuple(arc[-3]), tuple(arc[-1]))
        return last, (int(np.sign(dx)), int(np.sign(dy)))
    if shape.form == "circle":
        axes.add_patch(Circle((x, y), radius, fc="white", ec="black", lw=0.8))
        return (x, y + radius), (0, 1)
    if shape.form == "polygon":
        axes.add_patch(Polygon(shape.points, fc="0.88", ec="black", lw=0.8))
        return tuple(np.mean(shape.points, axis=0)), (0, 0)
    if shape.form != "label":
        is_dashed = shape.form == "dashed"
        axes.plot(
            *np.transpose(shape.points), "k-." if is_dashed else "k-", lw=0.5 if is_dashed else 1.1
        )
        return last, (1, 0)
    return (x, y), (0, 0)
