"""The solid of whole members, in the part's axes and without their chamfers."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np
import Part as Shapes
from FreeCAD import Vector

from stmworkbench.model.frame.members import ACROSS, ALONG, DEEP, Beam, Column, Y
from stmworkbench.model.parts.frame import Frame

UP = Vector(0, 1, 0)


def _prism(outline: Any, axes: Sequence[int], stretch: Sequence[float]) -> Any:
    """A polygon in two of the part's axes, swept along the third."""
    (third,) = {0, 1, 2} - set(axes)
    corners = np.full((len(outline.exterior.coords), 3), float(stretch[0]))
    corners[:, list(axes)] = outline.exterior.coords
    face = Shapes.Face(Shapes.makePolygon([Vector(*corner) for corner in corners]))
    return face.extrude(Vector(*np.eye(3)[third] * (stretch[1] - stretch[0])))


def web_of_column(column: Column) -> Any:
    if column.is_round:
        return Shapes.makeCylinder(column.depth / 2, column.length, Vector(*column.start), UP)
    return Shapes.makeBox(*np.ptp(column.box, axis=0), Vector(*column.box[0]))


def _of_column(column: Column) -> Iterator[Any]:
    yield web_of_column(column)
    for corbel in column.corbels:
        sides = column.middle_of(corbel) + np.array([-0.5, 0.5]) * corbel.width
        yield _prism(column.corbel_shape(corbel), (corbel.axis, Y), sides)


def _of_beam(beam: Beam) -> Any:
    in_elevation = (beam.axes[ALONG], Y)
    reach = beam.width / 2 + max((each.projection for each in beam.outstands), default=0.0)
    shape = _prism(beam.full_elevation, in_elevation, (beam.face(-1), beam.face(1)))
    for outstand in beam.outstands:
        shape = shape.fuse(_prism(beam.outstand_shape(outstand), beam.axes[DEEP:], outstand.stretch))
    shape = shape.common(_prism(beam.elevation, in_elevation, (beam.offset - reach - 1, beam.offset + reach + 1)))
    for hole in beam.holes:
        if hole.is_round:
            start = Vector(*beam.point(hole.station, hole.level, beam.offset - reach))
            shape = shape.cut(
                Shapes.makeCylinder(hole.sides[0] / 2, 2 * reach, start, Vector(*np.eye(3)[beam.axes[ACROSS]]))
            )
        else:
            shape = shape.cut(_prism(hole.shape, in_elevation, (beam.offset - reach, beam.offset + reach)))
    return shape


def shape_of_frame(frame: Frame) -> Any:
    first, *others = [*map(_of_beam, frame.beams), *(piece for column in frame.columns for piece in _of_column(column))]
    return (first.fuse(others) if others else first).removeSplitter()
