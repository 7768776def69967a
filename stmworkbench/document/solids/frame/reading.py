"""The ways in which an object's solid can be read as whole members."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any

import FreeCAD
import Part as Shapes
from FreeCAD import Vector

from stmworkbench.document.objects import solid_of
from stmworkbench.document.solids.frame.members import frame_of
from stmworkbench.document.solids.frame.slices import WrongPlace
from stmworkbench.document.solids.plane import Plane, concrete_of, flat_normals, in_axes, kept_reading, placed_concrete
from stmworkbench.model.frame.members import X, Y, Z
from stmworkbench.model.parts.frame import Frame
from stmworkbench.model.parts.prism import Part
from stmworkbench.parts.frame.validation import validate_frame
from stmworkbench.text.errors import InputError
from stmworkbench.text.message import Formula, Message, Text

WORLD_UP = Vector(0, 0, 1)
UPRIGHT = 0.999  # the cosine to it, of a solid that stands
SQUARE = 1e-6  # the cosine between two directions that are at right angles


@dataclass(eq=False)
class Members(Plane):
    """A solid as whole members. `whole` is its outline as seen along z."""

    frame: Frame = field(default_factory=Frame)


class NotMembers(InputError):
    """`face` is the name of the one that is nearest to the cause, if that has a place."""

    def __init__(self, solid: Any, reason: Text, face: str = "") -> None:
        super().__init__(
            Message("'{label}' cannot be read as whole members: {reason}", label=solid.Label, reason=reason)
        )
        self.face = face


def _read(shape: Any, rotation: Any) -> Members:
    placement = FreeCAD.Placement(shape.Placement.Base, rotation)
    local = in_axes(concrete_of(shape), placement)
    frame = frame_of(local)
    validate_frame(frame)
    outline = frame.concrete.outline((X, Y)).envelope
    thickness = float(frame.concrete.box[1, Z] - frame.concrete.box[0, Z])
    return Members(shape, placement, Part(tuple(outline.exterior.coords)[:-1], thickness), frame=frame)


def _members(solid: Any, shape: Any, axes: Any) -> Members:
    try:
        return kept_reading(shape, axes, _read)
    except WrongPlace as error:
        placement = FreeCAD.Placement(shape.Placement.Base, shape.Placement.Rotation.multiply(axes))
        place = Shapes.Vertex(placement.multVec(Vector(*error.place)))
        distances = [(round(face.distToShape(place)[0]), face.Area) for face in shape.Faces]
        face = f"Face{distances.index(min(distances)) + 1}"
        raise NotMembers(solid, Formula("{cause} ({face}).", cause=error.message, face=face), face) from error
    except InputError as error:
        raise NotMembers(solid, error.message) from error


def members_in(analysis: Any) -> Members:
    solid = solid_of(analysis)
    return _members(solid, placed_concrete(solid), analysis.Axes.Rotation)


def readings_of(solid: Any) -> list[tuple[Any, Members]]:
    """With their axes: as it stands; and a column that lies in its mould, stood up."""
    shape = placed_concrete(solid)
    normals = [normal * (1 if max(normal, key=abs) > 0 else -1) for normal in flat_normals(shape)]
    ups = [normal for normal in normals if normal.dot(WORLD_UP) > UPRIGHT][:1] or [WORLD_UP]
    ups += [
        normal for normal in normals if abs(normal.dot(WORLD_UP)) < UPRIGHT and _is_longest(shape, normal, normals)
    ][:1]
    found = []
    refusals = []
    for up in ups:
        axes = _axes(shape, up, normals)
        try:
            members = _members(solid, shape, axes)
            if up is ups[0] or members.frame.corbels:
                found.append((axes, members))
        except NotMembers as error:
            refusals.append(error)
    if not found:
        raise refusals[0]
    return found


def _length_along(shape: Any, direction: Any) -> float:
    stations = [vertex.Point.dot(direction) for vertex in shape.Vertexes]
    return float(max(stations) - min(stations))


def _is_longest(shape: Any, normal: Any, normals: list[Any]) -> bool:
    return all(
        _length_along(shape, normal) >= _length_along(shape, other)
        for other in normals
        if abs(other.dot(normal)) < SQUARE
    )


def _axes(shape: Any, up: Any, normals: list[Any]) -> Any:
    """x is the longer way in plan; of two that are alike, that nearer to the world's X."""
    level = (
        next((normal for normal in normals if abs(normal.dot(up)) < SQUARE), None)
        or up.cross(Vector(0, -1, 0.01)).normalize()
    )
    ways = [way * (1 if max(way, key=abs) > 0 else -1) for way in (level, level.cross(up))]
    x = max(ways, key=lambda way: (round(_length_along(shape, way)), way.x))
    return shape.Placement.Rotation.inverted().multiply(FreeCAD.Rotation(x, up, x.cross(up), "YXZ"))
