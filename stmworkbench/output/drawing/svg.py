"""Renders a drawing to SVG, at its size on paper."""

from __future__ import annotations

import math
from html import escape

import numpy as np

from stmworkbench.geometry.vectors import Array
from stmworkbench.output.drawing.items import (
    CENTRE,
    LAYERS,
    LEFT,
    RIGHT,
    Circle,
    Drawing,
    Item,
    Polyline,
    TextItem,
)
from stmworkbench.text.units import INCH

UNITS = 10.0  # to a mm of paper: Qt rounds the size of a font to whole units
CAP_HEIGHT = 0.73  # of the font size
PIXEL = INCH / 96  # mm
POINT = INCH / 72
BORDER = 2  # mm of paper, round the items
ANCHORS = {LEFT: "start", CENTRE: "middle", RIGHT: "end"}


def svg_text(drawing: Drawing, in_pixels: bool = False) -> str:
    """The drawing as an SVG element, whose size is given in points or in pixels.

    Qt takes an inch for 90 pixels and TechDraw for 96, so a page of TechDraw is true to scale only in pixels.
    """
    window = drawing.window
    if window is None:
        window = drawing.box + np.array([[-BORDER], [BORDER]]) * drawing.scale
    low, high = window
    upper_left = np.array([low[0], high[1]])
    page = Drawing(UNITS)
    page.place(drawing, -upper_left * UNITS / drawing.scale, UNITS / drawing.scale)

    width, height = (high - low) / drawing.scale
    if in_pixels:
        size = f'width="{width / PIXEL:.1f}" height="{height / PIXEL:.1f}"'
    else:
        size = f'width="{width / POINT:.1f}pt" height="{height / POINT:.1f}pt"'
    body = "".join(_element(item) for item in page.items)
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {UNITS * width:.1f} {UNITS * height:.1f}" '
        f'{size} fill="none" font-family="Arial, sans-serif">{body}</svg>'
    )


def _pair(point: Array) -> str:
    """In SVG, y runs down."""
    return f"{point[0]:.1f} {-point[1]:.1f}"


def _element(item: Item) -> str:
    layer = item.pen if isinstance(item, Polyline) and item.pen else LAYERS[item.layer]
    colour = "#{:02x}{:02x}{:02x}".format(*layer.colour)
    stroke = f'stroke="{colour}" stroke-width="{layer.weight * UNITS:g}"'
    if isinstance(item, Polyline):
        dashes = f' stroke-dasharray="{3 * UNITS:g} {1.5 * UNITS:g}"' if layer.dashed else ""
        return f'<path d="{_path(item)}" {stroke}{dashes}/>'
    if isinstance(item, Circle):
        paint = f'fill="{colour}"' if item.filled else stroke
        return f'<circle transform="translate({_pair(item.points)})" r="{item.radius:.1f}" {paint}/>'
    if isinstance(item, TextItem):
        return (
            f'<text transform="translate({_pair(item.points)}) rotate({-math.degrees(item.angle):.1f})" '
            f'y="{item.height / 2:.1f}" '
            f'font-size="{item.height / CAP_HEIGHT:.1f}" text-anchor="{ANCHORS[item.align]}" '
            f'fill="{colour}">{escape(item.text)}</text>'
        )
    return _element(Polyline(item.layer, item.stroke)) + _element(item.label)


def _path(line: Polyline) -> str:
    steps = [f"M{_pair(line.points[0])}"]
    bulges = line.bulges or (0.0,) * len(line.points)
    for start, end, bulge in zip(line.points, line.points[1:], bulges, strict=False):
        if bulge:
            radius = math.dist(start, end) * (1 + bulge**2) / (4 * abs(bulge))
            steps.append(f"A{radius:.1f} {radius:.1f} 0 0 {int(bulge < 0)} {_pair(end)}")
        else:
            steps.append(f"L{_pair(end)}")
    if line.closed:
        steps.append("Z")
    return "".join(steps)
