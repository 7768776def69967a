"""The nonlinear stress field in the 3D view. It is the report's figure, on white paper in the part's plane."""

import textwrap
from collections import defaultdict
from typing import Any

from stmworkbench.gui.scene import shapes
from stmworkbench.gui.scene.shapes import AMBER, WHITE
from stmworkbench.model.results import Design
from stmworkbench.output.drawing.items import LAYERS, DrawingLayer, Polyline, TextItem
from stmworkbench.output.views.stress_field import views_of
from stmworkbench.text.formatter import Formatter
from stmworkbench.text.message import Message

PAPER_WIDTH = 170.0  # mm: the figure is drawn as if it were so wide
PIXELS_PER_MM = 4.0  # of a line's weight
LARGER = 1.5  # are its labels than on paper
KEY_HEIGHT = 3.0  # mm of paper
KEY_LETTERS = 80  # in a line


def field_nodes(design: Design, name: str, words: Formatter, is_stale: bool) -> list[Any]:
    """Nothing, if the result has no view of that name."""
    views = views_of(design.field) if design.field else {}
    if name not in views:
        return []
    _, draw, picture = views[name]
    region = design.job.region
    scale = float(max(region.extent * [1, 1.5])) / PAPER_WIDTH
    view = draw(region, picture, scale, words)

    by_pen: dict[DrawingLayer, list[Any]] = defaultdict(list)
    labels = []
    for item in view.drawing.items:
        if isinstance(item, Polyline):
            points = item.points.tolist()
            by_pen[item.pen or LAYERS[item.layer]].append(points + points[: item.closed])
        elif isinstance(item, TextItem):
            labels.append(shapes.text(item.text, item.points.tolist(), LARGER * item.height))

    (left, bottom), (right, top) = view.drawing.box + [[-2 * scale], [2 * scale]]
    drawn = [shapes.rectangle(left, bottom, right, top, WHITE)]
    for pen, lines in by_pen.items():
        red, green, blue = (channel / 255 for channel in pen.colour)
        drawn.append(shapes.lines(lines, (red, green, blue), max(1.0, PIXELS_PER_MM * pen.weight)))
    key = words(Message("OUT OF DATE") if is_stale else view.key)
    height = KEY_HEIGHT * scale
    for number, line in enumerate(textwrap.wrap(key, KEY_LETTERS)):
        at = (left, bottom - 1.6 * height * number)
        labels.append(shapes.text(line, at, height, away=(1, -1), paper=AMBER if is_stale else WHITE))
    return drawn + labels
