"""Parts a solid into columns, corbels and beams. It is in the part's axes, with y up.

The columns are found first, as the sections that its level cuts keep. What is left when they are taken away is beams,
and corbels. Then the whole reading is held against the solid.
"""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import numpy as np
import Part as Shapes
from FreeCAD import Vector
from shapely.geometry import Point, box

from stmworkbench.document.solids.frame.beams import read_beam
from stmworkbench.document.solids.frame.shapes import shape_of_frame, web_of_column
from stmworkbench.document.solids.frame.slices import (
    DIGITS,
    SAME,
    WrongPlace,
    box_of,
    circle_of,
    cut,
    intervals,
    is_a_circle,
    is_a_rectangle,
    pieces,
    squared,
)
from stmworkbench.geometry.vectors import Array
from stmworkbench.model.frame.joints import touch
from stmworkbench.model.frame.members import Beam, Column, Corbel, X, Y, Z
from stmworkbench.model.limits import MAX_FRAME_MEMBERS
from stmworkbench.model.parts.frame import Frame, numbered
from stmworkbench.model.parts.prism import LARGEST_CHAMFER
from stmworkbench.parts.frame.validation import MAX_COLUMN_ASPECT
from stmworkbench.text.message import Message

IN_PLAN = (X, Z)
MAX_FACES = 1500
LONGEST_CORBEL = 1.5  # of its depth
SURFACE_ERROR = 0.5  # mm, of the triangles that the reading is held against
UNREAD_VOLUME = 0.02  # of the solid: so much concrete may be left out of the reading


def frame_of(shape: Any) -> Frame:
    if len(shape.Faces) > MAX_FACES:
        raise WrongPlace(Message("it has over {limit} faces", limit=MAX_FACES), box_of(shape).mean(axis=0))
    columns = _columns(shape)
    left = shape.cut([web_of_column(column) for column in columns]).Solids if columns else [shape]
    lumps = [lump for lump in left if np.ptp(box_of(lump), axis=0).min() > LARGEST_CHAMFER + SAME]
    beams = []
    for extent, along in _beam_extents([box_of(lump) for lump in lumps], columns):
        lumps = [lump for lump in lumps if not _holds(extent, box_of(lump))]
        within = shape.common(Shapes.makeBox(*np.ptp(extent, axis=0), Vector(*extent[0]))) if columns else shape
        beams.append(read_beam(within.removeSplitter(), along))
    columns = [_with_corbels(_under_beams(column, beams), lumps) for column in columns]
    if not (beams or columns) or max(len(beams), len(columns)) > MAX_FRAME_MEMBERS:
        cause = Message("it must have from 1 to {limit} beams, or columns", limit=MAX_FRAME_MEMBERS)
        raise WrongPlace(cause, box_of(shape).mean(axis=0))
    frame = numbered(tuple(sorted(beams, key=lambda beam: beam.start[1::-1])), tuple(columns))
    _require_same(shape, frame)
    return frame


def _columns(shape: Any) -> list[Column]:
    """Each is a compact section that stands free for at least its own size. It is as long as the concrete holds it."""
    layers = [(stretch, cut(shape, Y, sum(stretch) / 2, IN_PLAN)) for stretch in intervals(shape, Y)]
    heights: dict[tuple[float, ...], tuple[float, Any, bool, float]] = {}
    for (low, high), layer in layers:
        for piece in pieces(layer):
            square, chamfer = squared(piece)
            is_round = is_a_circle(piece)
            sides = np.ptp(np.reshape(piece.bounds, (2, 2)), axis=0)
            if (
                (is_round or is_a_rectangle(square))
                and not piece.interiors
                and sides.max() <= MAX_COLUMN_ASPECT * sides.min()
            ):
                key = tuple(np.round(piece.bounds).tolist())
                heights[key] = (heights.get(key, (0.0,))[0] + high - low, piece, is_round, chamfer * (not is_round))
    columns: list[Column] = []
    for height, piece, is_round, chamfer in sorted(heights.values(), key=lambda each: -each[0]):
        corners = np.reshape(piece.bounds, (2, 2))
        sides = np.ptp(corners, axis=0)
        core = piece.buffer(-LARGEST_CHAMFER - SAME)
        held = [stretch for stretch, layer in layers if layer.contains(core)]
        x, z, depth, width = np.r_[corners.mean(axis=0), sides].round(DIGITS).tolist()
        if is_round:
            x, z, depth = circle_of(piece)
            width = depth
        is_another = any(box(*each.box[:, IN_PLAN].ravel()).contains(Point(x, z)) for each in columns)
        if height >= sides.max() and held and not is_another and not core.is_empty:
            start, end = (x, held[0][0], z), (x, held[-1][1], z)
            columns.append(
                Column(start=start, end=end, depth=depth, width=width, has_round_section=is_round, chamfer=chamfer)
            )
    return sorted(columns, key=lambda column: column.start)


def _holds(outer: Array, inner: Array) -> bool:
    return bool((outer[0] < inner[0] + SAME).all() and (inner[1] < outer[1] + SAME).all())


def _beam_extents(lumps: list[Array], columns: list[Column]) -> list[tuple[Array, int]]:
    """The box and the axis of each. A short lump belongs to a beam if it is in line with one, and is else a corbel."""
    extents: list[tuple[Array, int]] = []
    for lump in sorted(lumps, key=lambda each: -np.ptp(each, axis=0)[list(IN_PLAN)].max()):
        sizes = np.ptp(lump, axis=0)
        along = X if sizes[X] >= sizes[Z] else Z
        touched = [column for column in columns if touch(lump, column.box)]
        in_line = next((extent for extent, axis in extents if _is_in_line(extent, axis, lump, touched)), None)
        if in_line is not None:
            in_line[:] = np.minimum(in_line[0], lump[0]), np.maximum(in_line[1], lump[1])
        elif (
            len(touched) != 1
            or sizes[along] > LONGEST_CORBEL * sizes[Y]
            or _holds(lump[:, IN_PLAN], touched[0].box[:, IN_PLAN])
        ):
            extents.append((lump.copy(), along))
    return extents


def _is_in_line(extent: Array, along: int, lump: Array, touched: list[Column]) -> bool:
    """Whether it has a beam's sides and top, on the other side of one of its columns."""
    across = X + Z - along
    is_alike = np.abs(extent[:, across] - lump[:, across]).max() < SAME and abs(extent[1, Y] - lump[1, Y]) < SAME
    return bool(is_alike and any(touch(extent, column.box) for column in touched))


def _under_beams(column: Column, beams: list[Beam]) -> Column:
    """It ends at a beam that goes right over it, or under it."""
    low, high = column.stretch
    for beam in beams:
        if _holds(beam.box[:, IN_PLAN], column.box[:, IN_PLAN]):
            soffit, top = beam.levels_at(column.start[beam.axes[0]])
            high = soffit if soffit < high < top + SAME else high
            low = top if soffit - SAME < low < top else low
    x, _, z = column.start
    return replace(column, start=(x, low, z), end=(x, high, z))


def _with_corbels(column: Column, lumps: list[Any]) -> Column:
    own = [lump for lump in lumps if touch(box_of(lump), column.box)]
    corbels = [corbel for lump in own for corbel in _corbels_in(column, lump)]
    return replace(column, corbels=tuple(sorted(corbels, key=lambda each: (each.top, each.axis, -each.side))))


def _corbels_in(column: Column, lump: Any) -> list[Corbel]:
    """Two on faces that meet may be one lump."""
    corbels = []
    for axis in IN_PLAN:
        for side in (-1, 1):
            beside = column.box + np.outer([-1, 1], np.eye(3)[Y]) * SAME
            beside[:, axis] = sorted(column.box[int(side > 0), axis] + np.array([0, side * column.length]))
            for own in lump.common(Shapes.makeBox(*np.ptp(beside, axis=0), Vector(*beside[0]))).Solids:
                corbels.append(_corbel(column, own, axis, side))
    return corbels


def _corbel(column: Column, lump: Any, axis: int, side: int) -> Corbel:
    corners = box_of(lump)
    across = X + Z - axis
    if column.is_round:
        raise WrongPlace(Message("a round column has a corbel"), corners.mean(axis=0))
    middle = float(corners[:, across].mean())
    outline, _ = squared(max(pieces(cut(lump, across, middle, (axis, Y))), key=lambda piece: piece.area))
    distances, levels = np.array(outline.exterior.coords).T
    at_tip = levels[np.abs(distances - corners[int(side > 0), axis]) < SAME]
    projection, depth, width = np.ptp(corners, axis=0)[[axis, Y, across]].round(DIGITS).tolist()
    top = float(corners[1, Y])
    return Corbel(
        axis,
        side,
        top,
        projection,
        depth,
        round(top - float(at_tip.min()), DIGITS),
        width,
        round(middle - column.start[across], DIGITS),
    )


def _require_same(shape: Any, frame: Frame) -> None:
    """No face but a chamfer may lie within the concrete that was read. Little may be left out."""
    points, triangles = shape.tessellate(SURFACE_ERROR)
    corners = np.array([tuple(point) for point in points])
    middles = corners[np.array(triangles)].mean(axis=1)
    on_faces = np.vstack([corners, middles])
    depths = frame.concrete.depths(on_faces)
    slack = SAME + LARGEST_CHAMFER / 2 * _is_at_an_edge(frame, on_faces)
    if (depths > slack).any():
        cause = Message("it has a recess, a slope or a hole that is no part of a beam, a column, a ledge or a corbel")
        raise WrongPlace(cause, on_faces[(depths - slack).argmax()])
    if shape.Volume - shape_of_frame(frame).Volume > UNREAD_VOLUME * shape.Volume:
        cause = Message("it has a piece that is no level beam, upright column, ledge or corbel")
        raise WrongPlace(cause, middles[frame.concrete.depths(middles).argmin()])


def _is_at_an_edge(frame: Frame, points: Array) -> Array:
    """Whether each lies within a chamfer of two faces."""
    steps = (LARGEST_CHAMFER + SAME) * np.eye(3)
    leaves = [(frame.concrete.depths(points + step) < 0) | (frame.concrete.depths(points - step) < 0) for step in steps]
    return np.asarray(np.sum(leaves, axis=0) >= 2)
