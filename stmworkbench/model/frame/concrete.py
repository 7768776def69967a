"""The concrete of whole members as one solid: how deep a point lies in it, and its sections and outlines.

It is a union of pieces, and each piece is what two prisms have in common. The pieces overlap: a ledge reaches through
its web, and a column through the beam on it. So a bar lies deep in at least one of them.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
from shapely.geometry import LineString, Point, Polygon, box
from shapely.ops import transform, unary_union

from stmworkbench.geometry.region import Region, polygons_of
from stmworkbench.geometry.vectors import Array, norm
from stmworkbench.model.frame.joints import Joint
from stmworkbench.model.frame.members import ACROSS, ALONG, DEEP, Column, Corbel, Member, Outstand, Y

BEYOND_A_CUT = 10_000.0  # mm that a member is taken to go on
FAR = 1e6
OUTSIDE_THE_BOX = 50.0  # mm: a point that is further from a piece is not measured against it
RAY_STEP = 10.0  # mm
FINE_STEPS = 64  # chords in a quarter of a round section, so that they take nothing off the cover
FEWEST_CHORDS = 24  # of a circle
WELD = 0.01  # mm by which outlines are grown and shrunk again, to close the seams between pieces


class _Ring:
    """A closed outline. One whose corners all lie on a circle is measured as that, which is much quicker."""

    def __init__(self, ring: Any) -> None:
        self.region = Region(list(ring.coords))
        corners = self.region.rings[0]
        self.centre = np.mean(np.reshape(ring.bounds, (2, 2)), axis=0)
        radii = norm(corners - self.centre)
        self.radius = float(radii.mean()) if len(corners) > FEWEST_CHORDS and np.ptp(radii) < WELD else None

    def depths(self, points: Array) -> Array:
        """Negative outside."""
        if self.radius:
            return np.asarray(self.radius - norm(points - self.centre))
        distances = self.region.edge_distance(points)
        return np.where(self.region.contains(points), distances, -distances)


@dataclass(frozen=True, eq=False)
class Prism:
    """A polygon in the plane of two of the part's axes, without end along the third."""

    axes: tuple[int, int]
    shape: Any

    @cached_property
    def _rings(self) -> list[_Ring]:
        return [_Ring(ring) for ring in (self.shape.exterior, *self.shape.interiors)]

    def depths(self, points: Array) -> Array:
        """Negative outside."""
        seen = points[:, self.axes]
        outline, *holes = self._rings
        return np.asarray(np.min([outline.depths(seen), *(-hole.depths(seen) for hole in holes)], axis=0))

    def seen_with(self, axes: Sequence[int]) -> Any:
        """Its polygon, with its two axes in that order."""
        return self.shape if tuple(axes) == self.axes else transform(lambda first, second: (second, first), self.shape)

    def cut(self, axis: int, station: float, axes: Sequence[int]) -> Any:
        """What a plane square to one axis meets of it, in the two others."""
        if axis not in self.axes:
            return self.seen_with(axes)
        (other,) = set(self.axes) - {axis}
        chords = self.seen_with((axis, other)).intersection(LineString([(station, -FAR), (station, FAR)]))
        pieces = [piece for piece in getattr(chords, "geoms", [chords]) if piece.length]
        return unary_union([_strip(axes.index(other), piece.bounds[1], piece.bounds[3]) for piece in pieces])

    def shadow(self, axes: Sequence[int]) -> Any:
        """As seen along the third axis."""
        if set(axes) == set(self.axes):
            return self.seen_with(axes)
        (shared,) = set(axes) & set(self.axes)
        place = self.axes.index(shared)
        return _strip(axes.index(shared), self.shape.bounds[place], self.shape.bounds[place + 2])


def _strip(place: int, low: float, high: float) -> Any:
    return box(low, -FAR, high, FAR) if place == 0 else box(-FAR, low, FAR, high)


@dataclass(frozen=True, eq=False)
class Piece:
    prisms: tuple[Prism, ...]

    @cached_property
    def box(self) -> Array:
        corners = np.array([[-FAR] * 3, [FAR] * 3])
        for prism in self.prisms:
            low, high = np.reshape(prism.shape.bounds, (2, 2))
            corners[0, prism.axes] = np.maximum(corners[0, prism.axes], low)
            corners[1, prism.axes] = np.minimum(corners[1, prism.axes], high)
        return corners

    def depths(self, points: Array) -> Array:
        is_near = ((points > self.box[0] - OUTSIDE_THE_BOX) & (points < self.box[1] + OUTSIDE_THE_BOX)).all(axis=1)
        depths = np.full(len(points), -OUTSIDE_THE_BOX)
        if is_near.any():
            depths[is_near] = np.min([prism.depths(points[is_near]) for prism in self.prisms], axis=0)
        return depths


def _common(shapes: Iterable[Any]) -> Any:
    first, *others = shapes
    for other in others:
        first = first.intersection(other)
    return unary_union(polygons_of(first))


class Concrete:
    def __init__(
        self, members: Sequence[Member], joints: Sequence[Joint], cut_ends: Iterable[tuple[Member, int]] = ()
    ) -> None:
        """At each of the `cut_ends` a member goes on, so bars need no cover there."""
        goes_on = set(cut_ends)
        self.pieces = [piece for member in members for piece in _pieces_of(member, joints, goes_on)]

    def depths(self, points: Array) -> Array:
        """The distance from each point to the nearest face, or a little less in a corner. Negative outside."""
        return np.asarray(np.max([piece.depths(points) for piece in self.pieces], axis=0))

    def rays(self, point: Array, directions: Sequence[Array], reach: float) -> list[float]:
        """How far it is to the face each way, rounded down to a step; at most `reach`."""
        distances = np.arange(RAY_STEP, reach + RAY_STEP / 2, RAY_STEP)
        points = point + np.array(directions)[:, None] * distances[:, None]
        is_inside = self.depths(points.reshape(-1, 3)).reshape(len(directions), -1) > -WELD
        return [RAY_STEP * float(np.cumprod(own).sum()) for own in is_inside]

    def section(self, axis: int, station: float, axes: Sequence[int]) -> Any:
        """What a plane square to one axis meets, in the two others."""
        met = [piece for piece in self.pieces if piece.box[0, axis] < station < piece.box[1, axis]]
        return _welded(_common(prism.cut(axis, station, axes) for prism in piece.prisms) for piece in met)

    def shadows(self, axes: Sequence[int]) -> list[Any]:
        """The outline of each piece, as seen along the third axis."""
        return [_common(prism.shadow(axes) for prism in piece.prisms) for piece in self.pieces]

    def outline(self, axes: Sequence[int]) -> Any:
        return _welded(self.shadows(axes))

    @property
    def box(self) -> Array:
        boxes = np.array([piece.box for piece in self.pieces])
        return np.array([boxes[:, 0].min(axis=0), boxes[:, 1].max(axis=0)])


def _welded(shapes: Iterable[Any]) -> Any:
    grown = unary_union([shape.buffer(WELD, join_style=2) for shape in shapes])
    return grown.buffer(-WELD, join_style=2).simplify(WELD)


def _pieces_of(member: Member, joints: Sequence[Joint], cut_ends: set[tuple[Member, int]]) -> Iterator[Piece]:
    first, last = reach_of(member, joints)
    stretch = (first - BEYOND_A_CUT * ((member, 0) in cut_ends), last + BEYOND_A_CUT * ((member, 1) in cut_ends))
    elevation = member.elevation
    for end, station in zip(member.stretch, stretch, strict=True):
        if end != station:
            low, high = member.levels_at(end)
            elevation = elevation.union(box(min(end, station), low, max(end, station), high))
    in_elevation = (member.axes[ALONG], member.axes[DEEP])
    in_section = (member.axes[DEEP], member.axes[ACROSS])
    yield Piece((Prism(in_elevation, elevation), Prism(in_section, _web_section(member))))

    for outstand in member.outstands:
        own = [stretch[end] if at == member.stretch[end] else at for end, at in enumerate(outstand.stretch)]
        low, high = outstand.root
        length = Prism(in_elevation, box(own[0], low - FAR / 2, own[1], high + FAR / 2))
        yield Piece((length, Prism(in_elevation, elevation), Prism(in_section, _with_web(member, outstand))))
    if isinstance(member, Column):
        yield from (_corbel_piece(member, corbel) for corbel in member.corbels)


def reach_of(member: Member, joints: Sequence[Joint]) -> tuple[float, float]:
    """The stations up to which its bars can go: to the far side of any member that it ends on."""
    reach = list(member.stretch)
    for joint in joints:
        end = joint.end_of(member) if member in (joint.beam, joint.column) else None
        if end is not None:
            reach[end] = joint.stretch_on(member)[end]
    return reach[0], reach[1]


def _web_section(member: Member) -> Any:
    if member.is_round:
        return Point(member.level, member.offset).buffer(member.depth / 2, FINE_STEPS)
    square = box(member.level - member.depth / 2, member.face(-1), member.level + member.depth / 2, member.face(1))
    if not member.chamfer:
        return square
    reach = (member.depth + member.width) / 2 - member.chamfer
    diamond = [(member.level, member.offset)] + reach * np.array([[1, 0], [0, 1], [-1, 0], [0, -1]])
    return square.intersection(Polygon(diamond))


def _with_web(member: Member, outstand: Outstand) -> Any:
    """Its section, with the web and with any outstand of the same length on the other side."""
    alike = [each for each in member.outstands if each.stretch == outstand.stretch]
    low, high = outstand.root
    beside = box(low, member.face(-1), high, member.face(1))
    return _welded([_web_section(member), beside, *map(member.outstand_shape, alike)])


def _corbel_piece(column: Column, corbel: Corbel) -> Piece:
    """With the column behind it, and the corbel opposite."""
    own = [each for each in (corbel, column.opposite_of(corbel)) if each]
    low, high = column.box[:, (corbel.axis, Y)]
    elevation = _welded([box(*low, *high), *map(column.corbel_shape, own)])
    middle = column.middle_of(corbel)
    plan = box(-FAR / 2, middle - corbel.width / 2, FAR / 2, middle + corbel.width / 2)
    return Piece((Prism((corbel.axis, Y), elevation), Prism((corbel.axis, corbel.across), plan)))
