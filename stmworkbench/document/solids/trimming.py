"""Reads a wall that is not quite a prism as the largest prism within it.

It may have mitred or skew ends, a sloping top, a tongue and a groove, or chamfers and shallow recesses on one side.
A shape called `local` is in the part's axes, with z across the thickness.
"""

from dataclasses import replace
from itertools import pairwise
from typing import Any

import numpy as np
from shapely.ops import unary_union

from stmworkbench.document.solids.profile import (
    ALIGNED,
    MESH_TOLERANCE,
    MITRED,
    NO_SIDES,
    SAME_OUTLINE,
    SKIN,
    Sides,
    WrongShape,
    is_flat,
    lies_within,
    normal_of,
    parts_of,
    section,
)
from stmworkbench.geometry.region import Region
from stmworkbench.model.parts.prism import LARGEST_CHAMFER, Part
from stmworkbench.text.message import Message
from stmworkbench.text.units import LENGTH

SHALLOW = 30.0  # mm, of a recess
LONGEST_SKEW = 2.0  # thicknesses, that may be trimmed off an edge
MOST_TRIMMED = 0.1  # of its elevation
SAME_LINE = 0.05  # mm

ONE_SIDED = Message("it has a ledge, a corbel or a step of over {limit:g} on one side only", limit=LENGTH(SHALLOW))
DEEP_POCKET = Message("it has a pocket over {limit:g} deep, a duct or a void", limit=LENGTH(SHALLOW))


def trimmed_sides(shape: Any, normal: Any) -> Sides:
    """The floor of the deepest shallow recess in each side."""
    levels = [vertex.Point.dot(normal) for vertex in shape.Vertexes]
    found = []
    for way, outermost in ((-1, min(levels)), (1, max(levels))):
        faces = [face for face in shape.Faces if way * normal_of(face).dot(normal) > ALIGNED and is_flat(face)]
        if not faces:
            raise WrongShape(NO_SIDES)
        depths = [way * (outermost - face.CenterOfMass.dot(normal)) for face in faces]
        if depths[int(np.argmax([face.Area for face in faces]))] > SHALLOW:
            raise WrongShape(ONE_SIDED)
        found.append(outermost - way * max(depth for depth in depths if depth <= SHALLOW))
    half_thickness = round((found[1] - found[0]) / 2, 4)
    return Sides(sum(found) / 2, half_thickness, half_thickness)


def trimmed_part(local: Any, sides: Sides) -> Part:
    half = sides.min_half_thickness
    levels = np.unique(np.clip([round(vertex.Z, 2) for vertex in local.Vertexes], -half, half))
    insets = half - np.abs(levels)
    chamfer = float(insets[insets <= min(LARGEST_CHAMFER, half / 2)].max(initial=0))
    stops = np.unique(np.clip(np.r_[-half, levels, half], chamfer - half, half - chamfer))
    cuts = [
        section(local, level)
        for low, high in pairwise(stops)
        if high - low > 2 * SKIN
        for level in (low + SKIN, high - SKIN)
    ]
    whole = unary_union(cuts)
    outline = whole
    for cut in cuts:
        outline = outline.intersection(cut)
    parts = parts_of(outline.simplify(SAME_LINE), 2 * half)
    if len(parts) != 1 or len(parts[0].holes) > len(getattr(whole, "interiors", ())):
        raise WrongShape(DEEP_POCKET)
    if whole.area - outline.area > MOST_TRIMMED * whole.area:
        raise WrongShape(Message("over a tenth of its elevation does not go through its whole thickness"))
    if not lies_within(whole, outline.buffer(2 * LONGEST_SKEW * half, join_style=MITRED)):
        raise WrongShape(Message("an edge slopes across it by more than twice its thickness"))
    if 2 * half > np.ptp(parts[0].outline, axis=0).min():
        raise WrongShape(Message("it is longer across the plane than in it"))
    part = replace(parts[0], chamfer=chamfer)
    _require_within(local, part)
    return part


def _require_within(local: Any, part: Part) -> None:
    """No face of the solid may lie inside the prism, but for its chamfers. Slices alone can miss a round duct."""
    points, triangles = local.tessellate(MESH_TOLERANCE)
    middles = np.array([tuple(point) for point in points])[np.array(triangles)].mean(axis=1)
    region = Region(part.outline, part.holes)
    to_edge = np.where(region.contains(middles[:, :2]), region.edge_distance(middles[:, :2]), 0.0)
    to_side = part.thickness / 2 - np.abs(middles[:, 2])
    slack = SAME_OUTLINE + MESH_TOLERANCE
    if ((np.minimum(to_edge, to_side) > slack) & (to_edge + to_side > part.chamfer + slack)).any():
        raise WrongShape(DEEP_POCKET)
