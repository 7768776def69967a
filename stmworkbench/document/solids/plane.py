"""Finds the plane of a solid, and what the solid is in that plane.

A rotation called `axes` turns the part's x, y and z to the solid's own, so it holds wherever the solid is moved.
"""

import math
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, TypeVar, cast

import FreeCAD
import numpy as np
import Part as Shapes
from FreeCAD import Vector

from stmworkbench.document.objects import END, PORTIONS, START, TemplateSolid, has_an_error, is_a, solid_of
from stmworkbench.document.solids.profile import (
    ALIGNED,
    NO_SIDES,
    Sides,
    WrongShape,
    clipped,
    is_flat,
    normal_of,
    part_of,
    sides_of,
)
from stmworkbench.document.solids.trimming import trimmed_part, trimmed_sides
from stmworkbench.geometry.region import Region
from stmworkbench.geometry.vectors import Array, Point
from stmworkbench.model.parts.prism import Part
from stmworkbench.text.errors import InputError
from stmworkbench.text.message import Formula, Message, Text
from stmworkbench.text.units import LENGTH

WORLD_UP = (Vector(0, 0, 1), Vector(0, 1, 0))  # the second for a part that lies in the XY plane
MAX_COSINE_OF_UP = 0.9  # to the plane's normal: an axis that is nearer to it cannot serve as up
VIEWER = Vector(0.3, -1, 0.6)  # the part's z points towards this side, from which FreeCAD's standard views look
THICKEST_BAR = 60.0  # mm
KEPT_READINGS = 16

PORTION_CUTS = (START, END)
OVERRUN = 0.5  # mm by which a length may pass the end of the part or of a face
BEYOND_A_CUT = 0.6  # mm: where concrete is looked for, to tell whether the member goes on
MIN_PORTION = 1.0  # mm
MIN_CHORD = 0.001  # mm


@dataclass(eq=False)
class Plane:
    """A solid seen in its own plane. z is zero at mid-thickness."""

    shape: Any
    placement: Any  # of the part's axes in the world
    whole: Part
    edges: dict[str, Array] = field(default_factory=dict)  # of the faces that can be picked, once they are known
    weight_factor: float | None = None  # where `whole` is the prism within the solid: the solid's volume over its own
    beside_web: set[str] = field(default_factory=set)  # those of them that lie wholly on a flange or a corbel

    @cached_property
    def region(self) -> Region:
        return Region(self.whole.outline, self.whole.holes)

    def local(self, world: list[Any]) -> Array:
        """Points of the world in the part's axes: (points, 3)."""
        to_plane = self.placement.inverse()
        return np.array([tuple(to_plane.multVec(point)) for point in world]).round(4) + 0.0

    def point(self, world: Any) -> Point:
        x, y, _ = self.local([world])[0].tolist()
        return x, y

    def normal_of(self, face: Any) -> Any:
        """Of a face in the world, in the part's axes."""
        return self.placement.Rotation.inverted().multVec(normal_of(face))


@dataclass(frozen=True)
class Portion:
    """A length of a long member, measured from its left or lower end."""

    axis: int
    start: float
    end: float

    def limits(self, plane: Plane) -> tuple[float, float]:
        """Its two stations, in the part's axes."""
        stations = plane.region.rings[0][:, self.axis]
        part_length = np.ptp(stations)
        if not -OVERRUN <= self.start < self.end - MIN_PORTION or self.end > part_length + OVERRUN:
            raise InputError(
                Message(
                    "the length from {start:g} to {end:g} must lie on the part, which is {length:.0f} long.",
                    start=LENGTH.number(self.start),
                    end=LENGTH(self.end),
                    length=LENGTH(part_length),
                )
            )
        return float(stations.min() + self.start), float(stations.min() + self.end)

    def part(self, plane: Plane) -> Part:
        return clipped(plane.whole, self.axis, *self.limits(plane))

    def cuts(self, plane: Plane) -> dict[str, Array]:
        """The ends at which the member goes on, each as two points from left to right or upwards."""
        along = np.eye(2)[self.axis]
        across = np.eye(2)[1 - self.axis]
        cuts = {}
        for name, station, beyond in zip(PORTION_CUTS, self.limits(plane), (-BEYOND_A_CUT, BEYOND_A_CUT), strict=True):
            if not plane.region.chords((station + beyond) * along, across, MIN_CHORD):
                continue
            just_inside = station - beyond / 100
            chords = plane.region.chords(just_inside * along, across, MIN_CHORD)
            if len(chords) > 1:
                raise InputError(Message("an end of the length that is taken passes through an opening. Move it."))
            cuts[name] = station * along + np.outer(np.round(chords[0], 2), across)
        return cuts


def portion_of(analysis: Any) -> Portion | None:
    """None if the whole solid is taken."""
    axis = PORTIONS.index(analysis.Portion) - 1
    if axis < 0:
        return None
    return Portion(axis, analysis.PortionStart.Value, analysis.PortionEnd.Value)


def part_taken(analysis: Any, plane: Plane) -> Part:
    """The analysis's portion of the solid, or else all of it."""
    portion = portion_of(analysis)
    return portion.part(plane) if portion else plane.whole


def placed_shape(solid: Any, may_be_several: bool = False) -> Any:
    """A copy of an object's shape, where it stands in the world."""
    if solid is None:
        raise InputError(Message("No solid is chosen. Select the concrete solid first."))
    label = solid.Label
    shape = Shapes.getShape(solid)
    if not shape.Solids and getattr(solid, "ShapeMode", "Shape") != "Shape":
        refusal = Message("'{label}' is an IFC element whose shape is not loaded. Set its Shape Mode to Shape.")
        raise InputError(refusal.filled(label=label))
    if shape.isNull() or not shape.Solids:
        raise InputError(Message("'{label}' is not a solid. Select the concrete solid.", label=label))
    if has_an_error(solid):
        raise InputError(Message("'{label}' has an error, so its shape is not current. Mend it first.", label=label))
    if is_a(solid, TemplateSolid) and solid.Problem:
        raise InputError(Formula("'{label}': {problem}", label=label, problem=solid.Problem))
    if not may_be_several:
        _require_one_solid(solid, shape)
    shape = shape.copy()
    container = solid.getParentGeoFeatureGroup()
    if container:
        shape.Placement = container.getGlobalPlacement().multiply(shape.Placement)
    return shape


def _require_one_solid(solid: Any, shape: Any) -> None:
    if len(shape.Solids) > 1:
        refusal = Message("'{label}' is made of {count} separate solids. Fuse them, or select one.")
        raise InputError(refusal.filled(label=solid.Label, count=len(shape.Solids)))


def placed_concrete(solid: Any) -> Any:
    """The same, for an object that may also be a compound of pieces that touch, or may come with its bars."""
    shape = placed_shape(solid, may_be_several=True)
    _require_one_solid(solid, concrete_of(shape))
    return shape


def concrete_of(shape: Any) -> Any:
    """Its solids as one, without those that are as thin as bars."""
    if len(shape.Solids) == 1:
        return shape
    first, *others = [each for each in shape.Solids if 4 * each.Volume / each.Area > THICKEST_BAR] or shape.Solids
    return first.fuse(others).removeSplitter() if others else first


def in_axes(shape: Any, placement: Any) -> Any:
    """A copy of a shape, in the coordinates of a placement."""
    local = shape.copy()
    local.transformShape(placement.inverse().toMatrix())
    return local


Reading = TypeVar("Reading", bound=Plane)
_kept: dict[tuple[object, ...], Plane] = {}


def kept_reading(shape: Any, axes: Any, read: Callable[[Any, Any], Reading]) -> Reading:
    """What `read` makes of a shape and its rotation in the world. Slicing is slow, so the last few are kept."""
    rotation = shape.Placement.Rotation.multiply(axes)
    corners = [tuple(vertex.Point) for vertex in shape.Vertexes]
    key = (read, shape.Area, len(shape.Faces), rotation.Q, *shape.Placement.Base, *corners)
    if key not in _kept:
        _kept[key] = read(shape, rotation)
        for old in list(_kept)[:-KEPT_READINGS]:
            del _kept[old]
    return cast(Reading, _kept[key])


def _read_plane(shape: Any, rotation: Any) -> Plane:
    """As it is, if it is a prism or is even about its mid-plane; and else as the prism within it."""
    concrete = concrete_of(shape)
    normal = rotation.multVec(Vector(0, 0, 1))
    origin = shape.Placement.Base

    def read(sides: Sides, part_in: Callable[[Any, Sides], Part]) -> Plane:
        placement = FreeCAD.Placement(origin + normal * (sides.middle - origin.dot(normal)), rotation)
        return Plane(shape, placement, part_in(in_axes(concrete, placement), sides))

    with suppress(WrongShape):
        return read(sides_of(concrete, normal), part_of)
    plane = read(trimmed_sides(concrete, normal), trimmed_part)
    plane.weight_factor = concrete.Volume / plane.whole.volume
    return plane


def _not_plane(solid: Any, reason: Text) -> InputError:
    return InputError(Message("'{label}' is not a plane part: {reason}.", label=solid.Label, reason=reason))


def plane_in(analysis: Any) -> Plane:
    """The solid of a plane part's analysis."""
    solid = solid_of(analysis)
    try:
        return kept_reading(placed_concrete(solid), analysis.Axes.Rotation, _read_plane)
    except WrongShape as error:
        raise _not_plane(solid, error.message) from error


@dataclass(frozen=True)
class _Candidate:
    thickness: float
    tilt: float  # zero for a plane that stands upright
    axes: Any
    plane: Plane


def planes_of(solid: Any) -> list[tuple[Any, Plane]]:
    """Each plane that the solid can be read in, with its axes; thinnest first."""
    shape = placed_concrete(solid)
    found = []
    refused = []  # the thickness across each plane that it cannot be read in, and the reason
    for normal in flat_normals(shape):
        levels = [vertex.Point.dot(normal) for vertex in shape.Vertexes]
        thickness = max(levels) - min(levels)
        try:
            if not any(normal_of(face).dot(normal) < -ALIGNED for face in shape.Faces):
                raise WrongShape(NO_SIDES)
            axes = axes_about(shape, normal if normal.dot(VIEWER) >= 0 else normal * -1)
            found.append(_Candidate(round(thickness, 3), abs(normal.z), axes, kept_reading(shape, axes, _read_plane)))
        except WrongShape as error:
            refused.append((thickness, error.message))
    found.sort(key=lambda candidate: (candidate.thickness, candidate.tilt))
    refused_thickness, reason = min(refused, key=lambda refusal: refusal[0], default=(math.inf, NO_SIDES))
    # A plate with a pocket is not to be taken for a very thick slice of itself.
    if not found or refused_thickness < found[0].thickness / 2:
        raise _not_plane(solid, reason)
    return [(candidate.axes, candidate.plane) for candidate in found]


def _flat_faces(shape: Any) -> list[Any]:
    """The largest first."""
    return sorted(filter(is_flat, shape.Faces), key=lambda face: -face.Area)


def flat_normals(shape: Any) -> list[Any]:
    """One for each direction that its flat faces have, the largest faces first."""
    normals: list[Any] = []
    for face in _flat_faces(shape):
        normal = normal_of(face)
        if all(abs(normal.dot(other)) < ALIGNED for other in normals):
            normals.append(normal)
    return normals


def axes_about(shape: Any, normal: Any) -> Any:
    """The axes with this z. x and y follow the outline's main edges, and y is the one that points most nearly up."""
    up = next(direction for direction in WORLD_UP if abs(direction.dot(normal)) < MAX_COSINE_OF_UP)
    narrow_faces = [face for face in _flat_faces(shape) if abs(normal_of(face).dot(normal)) < 1e-6]
    facings = [normal_of(face) for face in narrow_faces]
    areas = [face.Area for face in narrow_faces]

    def area_square_to(direction: Any) -> int:
        """Of the narrow faces that are parallel or at right angles to it."""
        total = 0.0
        for facing, area in zip(facings, areas, strict=True):
            cosine = abs(facing.dot(direction))
            if cosine < 1e-6 or cosine > 1 - 1e-6:
                total += area
        return round(total)

    if facings:
        main = max(facings, key=lambda facing: (area_square_to(facing), abs(facing.dot(up))))
    else:
        main = normal.cross(up).normalize()
    y = max((main, main * -1, normal.cross(main), main.cross(normal)), key=up.dot)
    return shape.Placement.Rotation.inverted().multiply(FreeCAD.Rotation(y.cross(normal), y, normal, "ZYX"))
