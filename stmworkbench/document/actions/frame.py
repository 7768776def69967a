"""The supports and loads of whole members. Each acts on the face that is at its place in the part's axes."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

import numpy as np
import Part as Shapes
from FreeCAD import Vector

from stmworkbench.document.editing import naming
from stmworkbench.document.numbers import require_valid_numbers
from stmworkbench.document.objects import CUT, LINE_LOAD, LOAD_KINDS, POINT_LOAD, MemberLoad, MemberSupport, is_a
from stmworkbench.document.solids.frame.reading import Members
from stmworkbench.document.versions import element_of, set_label
from stmworkbench.formats.jobs.frame_fields import LOAD, SUPPORT
from stmworkbench.formats.jobs.values import present
from stmworkbench.geometry.vectors import Array, norm, unit
from stmworkbench.model.frame import actions
from stmworkbench.model.frame.members import DEEP
from stmworkbench.model.frame.seats import Seat, seat_of
from stmworkbench.text.errors import InputError
from stmworkbench.text.message import Message, position

Action = actions.Support | actions.Load

SYMBOL_SIZE = 0.6  # of the least side of its member
PLATE_THICKNESS = 0.08  # in sizes of the symbol
ARROW_LENGTH = 2.2
HEAD = (0.18, 0.55)  # its radius and its length
MAX_ARROWS = 12


def _numbers(vector: Any) -> list[float]:
    return list((np.round(tuple(vector), 6) + 0.0).tolist())


def action_data(obj: Any) -> dict[str, Any]:
    """As in a job file."""
    with naming(obj):
        require_valid_numbers(obj)
    size = [obj.Length.Value, obj.Width.Value]
    if is_a(obj, MemberSupport):
        return {"name": obj.Label, "at": _numbers(obj.At), "fix": obj.Fix} | present(
            size=obj.Fix != actions.CUT and size
        )
    data = {"name": obj.Label, "case": obj.Case.strip() or None}
    if obj.Kind == LINE_LOAD:
        return (
            data
            | {"from": _numbers(obj.At), "to": _numbers(obj.To), "per_metre": _numbers(obj.Force)}
            | present(width=size[1])
        )
    data |= {"at": _numbers(obj.At), "force": _numbers(obj.Force)}
    if obj.Kind == CUT:
        return data | {"cut": True, "moment": _numbers(obj.Moment)}
    return data | {"size": size} | present(moment=obj.Moment.Length and _numbers(obj.Moment))


def read_action(data: Mapping[str, Any]) -> Action:
    """From its fields in a job file."""
    record = SUPPORT if "fix" in data else LOAD
    return record.read(dict(data), str(data.get("name", "")))


def set_action(analysis: Any, obj: Any, action: Action) -> Any:
    """Returns its object, which is a new one if `obj` is None."""
    kind = MemberSupport if isinstance(action, actions.Support) else MemberLoad
    obj = obj or kind.create(analysis.Document, "Support" if kind is MemberSupport else "Load", analysis)
    set_label(obj, action.name or obj.Label)
    obj.Solid = analysis.Solid
    obj.At = Vector(*action.at)
    obj.Length, obj.Width = action.size or (0.0, 0.0)
    if isinstance(action, actions.Support):
        obj.Fix = list(actions.FIXITIES)
        obj.Fix = action.fix
        return obj
    data = LOAD.write(action)
    obj.Kind = list(LOAD_KINDS)
    obj.Kind = LINE_LOAD if action.span else CUT if action.is_cut else POINT_LOAD
    obj.Case = action.case or ""
    obj.Force = Vector(*data["per_metre" if action.span else "force"])
    obj.Moment = Vector(*data.get("moment", actions.NOTHING))
    if action.span:
        obj.At, obj.To = (Vector(*end) for end in action.span)
        obj.Width = action.width or 0.0
    return obj


def seated(members: Members, action: Action) -> Seat:
    seat = seat_of(action, members.frame.members, members.frame.concrete)
    if seat is None:
        raise InputError(Message("{place} lies on no face of the concrete.", place=position(action.at)))
    return seat


def picked_point(members: Members, name: str, clicked: Any, step: float) -> Array:
    """On a face, at a click in round steps from its middle; or without one, at that middle.

    An edge or a vertex stands for the most level face that it borders. The point keeps to that face's middle line.
    """
    element = element_of(members.shape, name)
    if element is None:
        raise InputError(Message("the solid has no {element}.", element=name))
    is_a_face = element.ShapeType == "Face"
    faces = [element] if is_a_face else members.shape.ancestorsOfType(element, Shapes.Face)
    face = max(faces, key=lambda each: abs(members.normal_of(each).y))
    middle = members.local([face.CenterOfMass])[0]
    if clicked is None or not clicked.Length:
        return np.asarray(middle)
    click = members.local([clicked])[0]
    is_free = is_a_face | (np.ptp(members.local([vertex.Point for vertex in element.Vertexes]), axis=0) > step)
    point = np.where(is_free, middle + step * np.round((click - middle) / step), middle)
    square_to_face = int(np.abs(members.normal_of(face)).argmax())
    point[square_to_face] = click[square_to_face]
    return point


def on_the_axis(seat: Seat) -> Array:
    """The middle of the end of its member that is nearer."""
    member = seat.member
    return member.point(min(member.stretch, key=lambda station: abs(station - seat.station)))


def whole_line(seat: Seat) -> Array:
    """The two ends of a line through it, along all of its ledge or its member."""
    stretch = getattr(seat.feature, "stretch", seat.member.stretch)
    if seat.feature in seat.member.outstands and hasattr(seat.member, "uncut_stretch"):
        stretch = seat.member.uncut_stretch(seat.feature)
    return np.array([seat.member.point(station, *seat.member.local(seat.at)[DEEP:]) for station in stretch])


# Symbols


def _symbol_size(seat: Seat) -> float:
    return SYMBOL_SIZE * min(seat.member.depth, seat.member.width)


def _outward(seat: Seat) -> Array:
    return np.asarray(seat.side * np.eye(3)[seat.axis])


def caption_point(seat: Seat, tier: int = 0) -> Array:
    """Clear of its symbol, and of so many other captions."""
    return np.asarray(seat.at + _outward(seat) * _symbol_size(seat) * (ARROW_LENGTH + 0.6 + 0.9 * tier))


def symbol_of(seat: Seat) -> Any:
    """Its plate to scale, with a wedge for each way that it holds or an arrow for its force."""
    size = _symbol_size(seat)
    action = seat.action
    corners = np.sort(seat.box + [[0], [PLATE_THICKNESS * size]] * _outward(seat), axis=0)
    shapes = [Shapes.makeBox(*np.ptp(corners, axis=0), Vector(*corners[0]))]
    if isinstance(action, actions.Support):
        for axis in () if action.is_cut else action.held_axes:
            way = -_outward(seat) if axis == seat.axis else np.eye(3)[axis]
            shapes.append(_arrow(seat, seat.at, way, size, size / 3))
    elif any(action.force):
        count = min(int(action.length / size / 3) + 2, MAX_ARROWS)
        for foot in np.linspace(*action.span, count) if action.span else [seat.at]:
            shapes.append(
                _arrow(
                    seat,
                    foot,
                    unit(np.array(action.force)),
                    ARROW_LENGTH * size / (1 + bool(action.span)),
                    HEAD[0] * size,
                )
            )
    return Shapes.Compound(shapes)


def _arrow(seat: Seat, foot: Array, way: Array, length: float, radius: float) -> Any:
    """It lies outside the face: it ends there, or starts there if it pulls."""
    outward = _outward(seat)
    tail = foot - way * length * (way @ outward <= 0) + outward * radius * norm(np.cross(way, outward))
    head = min(radius * HEAD[1] / HEAD[0], length)
    shapes = [Shapes.makeCone(radius, 0, head, Vector(*(tail + way * (length - head))), Vector(*way))]
    if length > head + 1:
        shapes.append(Shapes.makeCylinder(radius / 3, length - head, Vector(*tail), Vector(*way)))
    return Shapes.Compound(shapes)
