"""Straight beams and columns, with their ledges, corbels, dapped ends and holes.

A member has three local coordinates: its station along its axis, its level over its depth, and its offset across its
width. They are the part's x, y and z in another order, with the same origin.

                        station   level   offset
    a beam along x         x        y       z
    a beam along z         z        y       x
    a column               y        x       z
"""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property
from typing import Any, ClassVar

import numpy as np
from shapely.geometry import Point, Polygon, box
from shapely.ops import unary_union

from stmworkbench.geometry.region import polygons_of
from stmworkbench.geometry.vectors import Array
from stmworkbench.model import subjects
from stmworkbench.model.members import BEAM, COLUMN, SUBJECT_KINDS
from stmworkbench.model.subjects import Subject

Place = tuple[float, float, float]

X, Y, Z = range(3)  # the part's axes
ALONG, DEEP, ACROSS = range(3)  # a member's
SIDES = (-1, 1)
CIRCLE_STEPS = 24  # chords in a quarter
SAME_PLACE = 0.5  # mm


@dataclass(frozen=True)
class Outstand:
    """A ledge or a flange, on one side of a web. Its levels are its lower and its upper one."""

    side: int  # of the offsets
    projection: float
    root: tuple[float, float]  # its levels at the web
    tip: tuple[float, float]  # and at its free edge
    stretch: tuple[float, float]  # its first and its last station

    def covers(self, station: float) -> bool:
        return self.stretch[0] <= station <= self.stretch[1]

    def levels_at(self, distance: float) -> tuple[float, float]:
        """That far from the web."""
        share = min(max(distance / self.projection, 0.0), 1.0)
        low, high = (root + share * (tip - root) for root, tip in zip(self.root, self.tip, strict=True))
        return low, high


@dataclass(frozen=True)
class DappedEnd:
    """A notch in the soffit at one end of a beam, which leaves a nib."""

    end: int  # 0 at the beam's start, and 1 at its end
    length: float
    height: float  # of the notch

    @property
    def inward(self) -> int:
        """The way along the beam from this end."""
        return 1 - 2 * self.end


@dataclass(frozen=True)
class Hole:
    """Right through a web."""

    station: float
    level: float
    sides: tuple[float, float]  # its length and its height; of a round one, its diameter twice
    is_round: bool = False

    @property
    def stretch(self) -> tuple[float, float]:
        return self.station - self.sides[0] / 2, self.station + self.sides[0] / 2

    @property
    def levels(self) -> tuple[float, float]:
        return self.level - self.sides[1] / 2, self.level + self.sides[1] / 2

    @property
    def shape(self) -> Any:
        """In elevation. The chords of a round one lie outside it, so that no cover is overrated."""
        if self.is_round:
            radius = self.sides[0] / 2 / math.cos(math.pi / 4 / CIRCLE_STEPS)
            return Point(self.station, self.level).buffer(radius, CIRCLE_STEPS)
        return box(self.stretch[0], self.levels[0], self.stretch[1], self.levels[1])


@dataclass(frozen=True)
class Corbel:
    """On one face of a column. Its top is level, and its soffit may slope."""

    axis: int  # X or Z
    side: int  # the way along that axis in which it stands out
    top: float  # its y
    projection: float
    depth: float  # at the column
    tip_depth: float
    width: float
    offset: float = 0.0  # of its middle from the column's axis

    @property
    def across(self) -> int:
        return X + Z - self.axis

    def depth_at(self, distance: float) -> float:
        """That far from the column."""
        return float(np.interp(distance, [0, self.projection], [self.depth, self.tip_depth]))


@dataclass(frozen=True)
class GivenForces:
    """The factored forces on one section, from a frame program. They replace those that statics would give."""

    combination: str
    station: float
    axial: float = 0.0  # compression is positive
    shears: tuple[float, float] = (0.0, 0.0)  # over its depth, and across its width
    torsion: float = 0.0
    moments: tuple[float, float] = (0.0, 0.0)  # positive where they compress the higher level, and the higher offset


@dataclass(frozen=True, kw_only=True)
class Member:
    """A web between the two ends of an axis, and what stands out from it."""

    start: Place  # the end with the lower station
    end: Place
    depth: float
    width: float
    outstands: tuple[Outstand, ...] = ()
    chamfer: float = 0.0  # of its long edges
    forces: tuple[GivenForces, ...] = ()
    number: int = 1  # among those of its kind

    kind: ClassVar[str]

    @property
    def name(self) -> str:
        return f"{self.kind} {self.number}"

    @property
    def subject(self) -> Subject:
        return SUBJECT_KINDS[self.kind](self.number)

    @property
    def is_round(self) -> bool:
        return False

    # Coordinates

    @cached_property
    def axes(self) -> list[int]:
        """The part's axes that are its station, its level and its offset."""
        along = int(np.abs(np.subtract(self.end, self.start)).argmax())
        return {X: [X, Y, Z], Y: [Y, X, Z], Z: [Z, Y, X]}[along]

    def local(self, points: Any) -> Array:
        """From the part's coordinates to its own; and back again, since the order only swaps two of them."""
        return np.asarray(np.asarray(points, float)[..., self.axes])

    def point(self, station: float, level: float | None = None, offset: float | None = None) -> Array:
        """In the part's coordinates. What is left out is that of its axis."""
        return self.local([station, self.level if level is None else level, self.offset if offset is None else offset])

    @property
    def stretch(self) -> tuple[float, float]:
        """The stations of its two ends."""
        return self.start[self.axes[ALONG]], self.end[self.axes[ALONG]]

    @property
    def length(self) -> float:
        return self.stretch[1] - self.stretch[0]

    @property
    def level(self) -> float:
        return self.start[self.axes[DEEP]]

    @property
    def offset(self) -> float:
        return self.start[self.axes[ACROSS]]

    def face(self, side: int) -> float:
        """The offset of one side of its web."""
        return self.offset + side * self.width / 2

    @cached_property
    def box(self) -> Array:
        """The lowest and the highest corner of its web, in the part's coordinates."""
        half_section = self.local([0, self.depth / 2, self.width / 2])
        return np.array([self.start - half_section, self.end + half_section])

    # Shapes

    def levels_at(self, station: float) -> tuple[float, float]:
        """Of the two edges of its web, whatever holes it has."""
        return self.level - self.depth / 2, self.level + self.depth / 2

    @cached_property
    def elevation(self) -> Any:
        """Its web as a polygon of stations and levels."""
        low, high = self.levels_at(self.stretch[0])
        return box(self.stretch[0], low, self.stretch[1], high)

    @property
    def corner_stations(self) -> list[float]:
        """Where its section changes, and its two ends; in order."""
        return sorted({*self.stretch, *(station for each in self.outstands for station in each.stretch)})

    def outstand_shape(self, outstand: Outstand) -> Any:
        """In section, as a polygon of levels and offsets."""
        root = self.face(outstand.side)
        tip = root + outstand.side * outstand.projection
        (root_low, root_high), (tip_low, tip_high) = outstand.root, outstand.tip
        return Polygon([(root_low, root), (tip_low, tip), (tip_high, tip), (root_high, root)])

    def section(self, station: float, levels: tuple[float, float] | None = None) -> Any:
        """As a polygon of levels and offsets, whatever holes it has; or the piece of that between two levels."""
        low, high = self.levels_at(station)
        web = box(low, self.face(-1), high, self.face(1))
        if self.is_round:
            web = Point(self.level, self.offset).buffer(self.depth / 2, CIRCLE_STEPS)
        whole = unary_union([web, *(self.outstand_shape(each) for each in self.outstands if each.covers(station))])
        low, high = levels or (low, high)  # a notch cuts through a ledge too
        kept = whole.intersection(box(low, whole.bounds[1], high, whole.bounds[3]))
        return max(polygons_of(kept), key=lambda piece: piece.area)


@dataclass(frozen=True, kw_only=True)
class Beam(Member):
    """It is level. Its axis lies half way up its deepest section."""

    taper: tuple[tuple[float, float, float], ...] = ()  # stations, each with the levels of the soffit and of the top
    dapped_ends: tuple[DappedEnd, ...] = ()
    holes: tuple[Hole, ...] = ()
    unbraced_length: float | None = None  # between the places where it is held sideways

    kind = BEAM

    def full_levels_at(self, station: float) -> tuple[float, float]:
        """As if it had no dapped ends."""
        if not self.taper:
            return super().levels_at(station)
        stations, soffits, tops = zip(*self.taper, strict=True)
        return float(np.interp(station, stations, soffits)), float(np.interp(station, stations, tops))

    def notch_face(self, dapped_end: DappedEnd) -> float:
        """The station at which the beam's full depth ends."""
        return self.stretch[dapped_end.end] + dapped_end.inward * dapped_end.length

    def nib_soffit(self, dapped_end: DappedEnd) -> float:
        return self.full_levels_at(self.notch_face(dapped_end))[0] + dapped_end.height

    def dapped_end_at(self, station: float) -> DappedEnd | None:
        """The one in whose nib a station lies."""
        return next((each for each in self.dapped_ends if each.inward * (self.notch_face(each) - station) > 0), None)

    def uncut_stretch(self, outstand: Outstand) -> tuple[float, float]:
        """That of an outstand, without any length in which a notch cuts into it."""
        stretch = list(outstand.stretch)
        for each in self.dapped_ends:
            if outstand.root[0] < self.nib_soffit(each):
                stretch[each.end] = (min if each.end else max)(stretch[each.end], self.notch_face(each))
        return stretch[0], stretch[1]

    def levels_at(self, station: float) -> tuple[float, float]:
        soffit, top = self.full_levels_at(station)
        dapped_end = self.dapped_end_at(station)
        return (self.nib_soffit(dapped_end) if dapped_end else soffit), top

    @property
    def taper_stations(self) -> list[float]:
        """Its two ends, and where its soffit or its top changes slope."""
        return sorted({*self.stretch, *(station for station, _, _ in self.taper)})

    @cached_property
    def full_elevation(self) -> Any:
        """Without its dapped ends and its holes."""
        rows = [(station, *self.full_levels_at(station)) for station in self.taper_stations]
        return Polygon([(at, soffit) for at, soffit, _ in rows] + [(at, top) for at, _, top in reversed(rows)])

    @cached_property
    def elevation(self) -> Any:
        lowest = self.full_elevation.bounds[1]
        notches = []
        for each in self.dapped_ends:
            first, last = sorted((self.stretch[each.end], self.notch_face(each)))
            notches.append(box(first, lowest, last, self.nib_soffit(each)))
        return self.full_elevation.difference(unary_union([*notches, *(hole.shape for hole in self.holes)]))

    @property
    def corner_stations(self) -> list[float]:
        notches = [self.notch_face(each) for each in self.dapped_ends]
        return sorted({*super().corner_stations, *self.taper_stations, *notches})

    def subject_of(self, feature: Outstand | DappedEnd | Hole) -> Subject:
        """As "hole 1.2", for the second hole of beam 1."""
        if isinstance(feature, Hole):
            return subjects.HOLE(f"{self.number}.{self.holes.index(feature) + 1}")
        if isinstance(feature, Outstand):
            return subjects.LEDGE(f"{self.number}.{self.outstands.index(feature) + 1}")
        return subjects.DAPPED_END(f"{self.number}.{feature.end + 1}")


@dataclass(frozen=True, kw_only=True)
class Column(Member):
    """It is upright. Its depth is its side along x, and its width that along z."""

    has_round_section: bool = False
    corbels: tuple[Corbel, ...] = ()
    effective_lengths: tuple[float, float] | None = None  # along x and along z. None: by the frame's buckling

    kind = COLUMN

    @property
    def is_round(self) -> bool:
        return self.has_round_section

    def side_along(self, axis: int) -> float:
        return self.depth if axis == X else self.width

    def root_of(self, corbel: Corbel) -> float:
        """The coordinate of the face that it stands on."""
        return self.start[corbel.axis] + corbel.side * self.side_along(corbel.axis) / 2

    def middle_of(self, corbel: Corbel) -> float:
        """Its coordinate across."""
        return self.start[corbel.across] + corbel.offset

    def corbel_point(self, corbel: Corbel, distance: float, level: float, offset: float = 0.0) -> Array:
        """So far out from the column's face, at that y, and so far from the corbel's middle."""
        point = np.full(3, float(level))
        point[corbel.axis] = self.root_of(corbel) + corbel.side * distance
        point[corbel.across] = self.middle_of(corbel) + offset
        return point

    def corbel_shape(self, corbel: Corbel) -> Any:
        """In elevation, as a polygon of its own axis and y."""
        corners = [
            (0.0, corbel.top),
            (0.0, corbel.top - corbel.depth),
            (corbel.projection, corbel.top - corbel.tip_depth),
            (corbel.projection, corbel.top),
        ]
        return Polygon([(self.root_of(corbel) + corbel.side * distance, level) for distance, level in corners])

    def opposite_of(self, corbel: Corbel) -> Corbel | None:
        """The corbel on the other face that shares its top and its sides, and so its main bars."""
        for other in self.corbels:
            sizes = np.subtract((other.top, other.width, other.offset), (corbel.top, corbel.width, corbel.offset))
            if other.axis == corbel.axis and other.side != corbel.side and np.abs(sizes).max() < SAME_PLACE:
                return other
        return None
