"""A small picture of a part, for choosing among templates or among models. Sizes are in pixels."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from stmworkbench.geometry.vectors import Array
from stmworkbench.gui.qt import QtCore, QtGui
from stmworkbench.gui.scene.shapes import BLACK, BLUE, GREEN, RED, Colour
from stmworkbench.model.parts.block import BlockJob
from stmworkbench.model.parts.column import ColumnJob
from stmworkbench.model.parts.frame import FrameJob
from stmworkbench.model.parts.plane import PlaneJob
from stmworkbench.model.report_tables import Plot
from stmworkbench.model.results import Design
from stmworkbench.model.strut_and_tie.truss import PLATE, Truss
from stmworkbench.output.views.block_diagram import askew, wireframe
from stmworkbench.output.views.frame.in_space import edges_of, seen_askew
from stmworkbench.parts.column.plots import BAR_CURVE, CONCRETE_CURVE, CORE_CURVE, HOOP_CURVE
from stmworkbench.text.message import Text

MARGIN = 8


@dataclass(frozen=True)
class Pen:
    colour: Colour
    width: float
    is_dashed: bool = False


OUTLINE_PEN = Pen(BLACK, 1)
PLATE_PEN = Pen(BLACK, 3)
STRUT_PEN = Pen(BLUE, 1.5, is_dashed=True)
TIE_PEN = Pen(RED, 2)
SECTION_PENS: dict[Text, Pen] = {
    CONCRETE_CURVE: OUTLINE_PEN,
    CORE_CURVE: Pen(BLUE, 1),
    HOOP_CURVE: Pen(GREEN, 1.5),
    BAR_CURVE: Pen(RED, 5),
}

Stroke = tuple[Array, Pen]  # straight lines, of shape (lines, 2, 2), and what draws them


def plane_preview(job: PlaneJob, truss: Truss | None, width: int, height: int | None = None) -> Any:
    """The outline, with a truss if there is one."""
    region = job.region
    strokes = [(np.stack([region.edge_starts, region.edge_ends], axis=1), OUTLINE_PEN)]
    if truss:
        members = truss.points[truss.pairs]
        plates = [action.segment.ends for action in truss.nodal_actions if action.kind == PLATE]
        strokes.append((np.reshape(plates, (-1, 2, 2)), PLATE_PEN))
        strokes.append((members[truss.tension == 0], STRUT_PEN))
        strokes.append((members[truss.tension > 0], TIE_PEN))
    return _painted(strokes, width, height)


def block_preview(job: BlockJob, truss: Truss | None, width: int, height: int) -> Any:
    """Its edges alone: a space truss cannot be read at this size."""
    edges = np.concatenate([_segments(askew(line)) for line in wireframe(job.block)])
    return _painted([(edges, OUTLINE_PEN)], width, height)


def frame_preview(job: FrameJob, truss: Truss | None, width: int, height: int) -> Any:
    edges = np.concatenate([_segments(seen_askew(line)) for line in edges_of(job.frame)])
    return _painted([(edges, OUTLINE_PEN)], width, height)


def column_preview(job: ColumnJob, design: Design[ColumnJob], width: int, height: int) -> Any:
    """Its section, which is the first plot of its report."""
    section = next(item for item in design.report_items if isinstance(item, Plot))
    strokes = []
    for name, curve in section.curves:
        points = np.array(curve)
        if len(points) == 1:
            points = points + [[0], [0.1]]  # a very short line, which a round pen draws as a dot
        strokes.append((_segments(points), SECTION_PENS[name]))
    return _painted(strokes, width, height)


def _segments(polyline: Array) -> Array:
    return np.stack([polyline[:-1], polyline[1:]], axis=1)


def _painted(strokes: Sequence[Stroke], width: int, height: int | None) -> Any:
    """The first stroke is the outline, which fills the picture. With no height, that follows from the width."""
    outline, _ = strokes[0]
    low = outline.min(axis=(0, 1))
    high = outline.max(axis=(0, 1))
    scale = ((np.array([width, height or width]) - 2 * MARGIN) / (high - low)).min()
    height = height or round((high - low)[1] * scale) + 2 * MARGIN

    pixmap = QtGui.QPixmap(width, height)
    pixmap.fill(QtGui.QColor("white"))
    painter = QtGui.QPainter(pixmap)
    painter.setRenderHint(QtGui.QPainter.Antialiasing)
    for lines, pen in strokes:
        brush = QtGui.QBrush(QtGui.QColor.fromRgbF(*pen.colour))
        style = QtCore.Qt.DashLine if pen.is_dashed else QtCore.Qt.SolidLine
        painter.setPen(QtGui.QPen(brush, pen.width, style, QtCore.Qt.RoundCap))
        in_pixels = (lines - (low + high) / 2) * [scale, -scale] + [width / 2, height / 2]
        for ends in in_pixels:
            painter.drawLine(QtCore.QLineF(*ends.ravel().tolist()))
    painter.end()
    return pixmap
