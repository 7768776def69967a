"""Plane cuts through a solid in the part's axes, as polygons without their chamfers."""

from __future__ import annotations

import math
from collections.abc import Sequence
from itertools import pairwise
from typing import Any

import numpy as np
import Part as Shapes
from FreeCAD import Vector
from shapely.geometry import Point, Polygon
from shapely.ops import unary_union

from stmworkbench.document.solids.profile import MITRED, NEGLIGIBLE_AREA, WrongShape
from stmworkbench.geometry.region import polygons_of
from stmworkbench.geometry.vectors import Array
from stmworkbench.model.parts.prism import LARGEST_CHAMFER
from stmworkbench.text.message import Message, Text, position

CHORD_ERROR = 0.2  # mm, of a curve
SAME = 1.0  # mm: sizes that differ by less are one
SAME_AREA = 0.02  # of a rectangle's or a circle's
DIGITS = 3  # of a millimetre


class WrongPlace(WrongShape):
    """Why a solid is not whole members, and where. `place` is in the part's axes."""

    def __init__(self, cause: Text, place: Sequence[float] | Array) -> None:
        self.place = np.array(place, float)
        super().__init__(Message("{cause}, near {place}", cause=cause, place=position(self.place.round().tolist())))


def box_of(shape: Any) -> Array:
    """Its lowest and its highest corner."""
    box = shape.optimalBoundingBox(False)
    return np.array([[box.XMin, box.YMin, box.ZMin], [box.XMax, box.YMax, box.ZMax]]).round(DIGITS) + 0.0


def intervals(shape: Any, axis: int) -> list[tuple[float, float]]:
    """Between the stations of its corners along an axis."""
    stations = np.sort(np.r_[box_of(shape)[:, axis], [tuple(vertex.Point)[axis] for vertex in shape.Vertexes]])
    stations = stations[np.diff(stations, prepend=-np.inf) > SAME].round(DIGITS)
    return list(pairwise(stations.tolist()))


def cut(shape: Any, axis: int, station: float, axes: Sequence[int]) -> Any:
    """Square to one axis, as a shapely shape in two others."""
    wires = shape.slice(Vector(*np.eye(3)[axis]), station)
    pieces = []
    for face in Shapes.makeFace(wires, "Part::FaceMakerBullseye").Faces if wires else ():
        rings = [np.array([tuple(point) for point in wire.discretize(Deflection=CHORD_ERROR)]) for wire in face.Wires]
        outline, *holes = sorted(
            (ring[:, list(axes)].round(DIGITS) for ring in rings), key=lambda ring: -Polygon(ring).area
        )
        pieces.append(Polygon(outline, holes).buffer(0))
    return unary_union(pieces)


def is_a_circle(shape: Any) -> bool:
    width, height = np.ptp(np.reshape(shape.bounds, (2, 2)), axis=0)
    is_round = abs(shape.area / (math.pi / 4 * width * height) - 1) < SAME_AREA and len(shape.exterior.coords) > 12
    return bool(is_round and abs(width - height) < SAME)


def circle_of(shape: Any) -> tuple[float, float, float]:
    """The two coordinates of its centre, and its diameter. Its corners lie on it."""
    centre = np.array(shape.centroid.coords[0])
    diameter = 2 * np.hypot(*(np.array(shape.exterior.coords) - centre).T).max()
    return round(centre[0], 1) + 0.0, round(centre[1], 1) + 0.0, round(diameter, 1)


def is_a_rectangle(shape: Any) -> bool:
    """With its sides along the axes."""
    return bool(shape.envelope.area - shape.area < SAME * shape.length / 4)


def squared(shape: Any) -> tuple[Any, float]:
    """A polygon with its small chamfers and fillets filled out; and the size of the greatest."""
    outline = Polygon(shape.exterior)
    for reach in (2 * LARGEST_CHAMFER, LARGEST_CHAMFER, LARGEST_CHAMFER / 2):
        grown = outline.buffer(-reach, join_style=MITRED).buffer(reach, join_style=MITRED).simplify(CHORD_ERROR)
        if grown.geom_type != "Polygon" or grown.is_empty:
            continue
        chamfer = math.sqrt(2) * max(outline.distance(Point(corner)) for corner in grown.exterior.coords)
        if outline.difference(grown.buffer(SAME)).area < NEGLIGIBLE_AREA and chamfer < LARGEST_CHAMFER + SAME:
            corners = np.array(grown.exterior.coords).round(DIGITS) + 0.0
            return Polygon(corners, shape.interiors), round(chamfer, 1) * (chamfer > SAME)
    return shape, 0.0


def pieces(shape: Any) -> list[Any]:
    """Those that are more than slivers."""
    return [piece for piece in polygons_of(shape) if not piece.buffer(-SAME).is_empty]
