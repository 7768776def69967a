"""How a solid has been read, in words: its axes, its size and what else was found in it."""

import numpy as np
from FreeCAD import Vector

from stmworkbench.document.solids.frame.reading import Members
from stmworkbench.document.solids.plane import Plane
from stmworkbench.gui.units import Measure
from stmworkbench.output.parts.frame import member_rows
from stmworkbench.text.message import Formula, Message, Text, joined
from stmworkbench.text.units import LENGTH

ALONG_AN_AXIS = 0.99999  # the cosine from which a direction is named after an axis of the world
DIGITS = 5


def plane_axes(plane: Plane) -> Message:
    x, y, _ = _axis_names(plane)
    return Message("The part's x points along {x}, and its y (up) along {y}.", x=x, y=y)


def block_axes(body: Plane) -> Message:
    x, y, z = _axis_names(body)
    return Message("The block's x points along {x}, its y along {y}, and its z (up) along {z}.", x=x, y=y, z=z)


def frame_axes(members: Plane) -> Message:
    x, y, z = _axis_names(members)
    return Message("The part's x points along {x}, its y (up) along {y}, and its z along {z}.", x=x, y=y, z=z)


def frame_findings(members: Members) -> Text:
    """A line for each member, and for each thing that it has."""
    frame = members.frame
    lines = [
        Formula("{name}: {size}", name=name, size=size)
        for each in frame.members
        for name, _, size in member_rows(frame, each)
    ]
    return joined("\n", [*lines, Message("Sizes are in {unit}.", unit=LENGTH), frame_axes(members)])


def frame_size(members: Plane, length: Measure) -> str:
    return f"{plane_size(members, length)}, y = {_axis_names(members)[1]}"


def plane_size(plane: Plane, length: Measure) -> str:
    width, height = np.ptp(plane.whole.outline, axis=0)
    thickness = plane.whole.thickness
    return f"{length.number(width, DIGITS)} × {length.number(height, DIGITS)} × {length.text(thickness, DIGITS)}"


def block_size(body: Plane, length: Measure) -> str:
    return f"{plane_size(body, length)}, z = {_axis_names(body)[2]}"


def plane_findings(plane: Plane, length: Measure) -> Text:
    part = plane.whole
    lines = [Message("Thickness: {thickness}.", thickness=length.text(part.thickness, DIGITS)), plane_axes(plane)]
    if part.holes:
        lines.append(Message("Openings: {count}.", count=len(part.holes)))
    if part.regions:
        thickest = max(region.thickness for region in part.regions)
        lines.append(
            Message(
                "Up to {thickness} thick in places, which counts as stiffness and weight, and as strength only if you "
                "say so.",
                thickness=length.text(thickest, DIGITS),
            )
        )
    if plane.weight_factor:
        lines.append(Message("It is taken as the prism within it, with its whole weight. The bars stay inside that."))
    if part.chamfer:
        lines.append(Message("Chamfers or fillets of {size} narrow the bearings.", size=length.text(part.chamfer, 3)))
    return joined("\n", lines)


def _axis_names(plane: Plane) -> list[str]:
    """Which way its x, y and z point in the world."""
    axes = (Vector(1, 0, 0), Vector(0, 1, 0), Vector(0, 0, 1))
    return [_direction_name(plane.placement.Rotation.multVec(axis)) for axis in axes]


def _direction_name(direction: Vector) -> str:
    """As "-Y", or else as its three components."""
    for name, component in zip("XYZ", direction, strict=True):
        if abs(component) > ALONG_AN_AXIS:
            return f"+{name}" if component > 0 else f"-{name}"
    x, y, z = (round(component, 2) + 0.0 for component in direction)  # adding zero turns -0.0 into 0.0
    return f"({x:.2f}, {y:.2f}, {z:.2f})"
