"""The straight legs of all the bars of a plane part, and the steel that they bring across a line."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from stmworkbench.codes.base import Code
from stmworkbench.codes.plain_bars import for_plain_bars
from stmworkbench.geometry.tolerances import PARALLEL
from stmworkbench.geometry.vectors import Array, left_of, unit
from stmworkbench.model.bars import MESH, Bar, Cage
from stmworkbench.model.parts.plane import PlaneJob
from stmworkbench.model.splices import Splice, splices_of, whole_bars
from stmworkbench.model.strut_and_tie.truss import Truss
from stmworkbench.reinforcement.full_bond import fully_stressed
from stmworkbench.reinforcement.leg_ends import LegEnds
from stmworkbench.reinforcement.resistance import Diagram, WeakLap


@dataclass(frozen=True)
class PlacedBar:
    """A bar with its own strength, as in an existing part each may have."""

    bar: Bar
    fyk: float
    share: float = 1.0  # of its section that counts
    pitch: float = 0.0  # where it stands for a strip of web steel on both faces; otherwise zero
    is_lumped: bool = False  # only its area is known, and not how many bars make it
    weak_laps: tuple[tuple[Splice, float], ...] = ()  # each with the share of the bar's strength that it passes on
    is_plain: bool = False  # it has no ribs


@dataclass(frozen=True, eq=False)
class Crossings:
    """Arrays with an entry for each leg that crosses a line."""

    legs: Array  # their numbers
    places: Array  # along the line
    z: Array
    areas: Array

    def where(self, is_kept: Array) -> Crossings:
        return Crossings(self.legs[is_kept], self.places[is_kept], self.z[is_kept], self.areas[is_kept])


class Legs:
    """Arrays with an entry for each leg."""

    def __init__(self, job: PlaneJob, code: Code, bars: Iterable[PlacedBar], truss: Truss | None = None) -> None:
        """With the `truss`, the pressure of its supports helps the bond of the bars over them."""
        self.job = job
        self.code = code
        self.truss = truss
        self.owners = [(placed, index) for placed in bars for index in _leg_indices(placed.bar)]
        corners = [placed.bar.corners[index : index + 2] for placed, index in self.owners]
        self.corners = np.array(corners).reshape(-1, 2, 3)
        self.areas = np.array([placed.bar.area * placed.share for placed, _ in self.owners])
        self.diameters = np.array([placed.bar.diameter for placed, _ in self.owners])
        self.strengths = np.array([min(placed.fyk, code.fyk_range[1]) for placed, _ in self.owners])
        self.pitches = np.array([placed.pitch for placed, _ in self.owners])
        self.is_lumped = np.array([placed.is_lumped or placed.pitch > 0 for placed, _ in self.owners], bool)
        self.is_mesh = np.array([placed.bar.role == MESH for placed, _ in self.owners], bool)
        self._diagrams: dict[int, Diagram] = {}
        self._codes: dict[tuple[float, bool], Code] = {}  # by the grade of steel, and whether it is plain

    @cached_property
    def directions(self) -> Array:
        return unit(self.corners[:, 1] - self.corners[:, 0])

    def across(self, origin: Array, way: Array, limits: tuple[float, float], min_sine: float) -> Crossings:
        """Those that cross the line through `origin` along `way`, between two places on it, and steeply enough."""
        offsets = (self.corners[..., :2] - origin) @ left_of(way)  # (legs, 2): of each corner from the line
        is_steep = np.abs(self.directions[:, :2] @ left_of(way)) >= min_sine
        legs = np.flatnonzero(is_steep & ((offsets[:, 0] < 0) != (offsets[:, 1] < 0)))
        shares = offsets[legs, 0] / (offsets[legs, 0] - offsets[legs, 1])
        points = self.corners[legs, 0] + shares[:, None] * (self.corners[legs, 1] - self.corners[legs, 0])
        found = Crossings(legs, (points[:, :2] - origin) @ way, points[:, 2], self.areas[legs])
        return found.where((limits[0] <= found.places) & (found.places <= limits[1]))

    def developed(self, leg: int, axis: Array, station: float) -> float:
        """The share of its strength that a leg has where it passes a station along an axis, from 0 to 1."""
        first, last = (self.corners[leg, :, :2] @ axis).tolist()
        diagram = self.diagram(leg)
        return diagram.share(float(station - first) / (last - first) * diagram.length)

    def diagram(self, leg: int) -> Diagram:
        """A leg's resistance diagram. Its strength is that of its entry in `areas`, which is net of corrosion."""
        if leg not in self._diagrams:
            self._diagrams[leg] = self.diagram_in_bar(*self.owners[leg])
        return self._diagrams[leg]

    def diagram_in_bar(self, placed: PlacedBar, index: int) -> Diagram:
        """That of the leg with that index in one of the bars."""
        bar = placed.bar
        code = self._code_for(placed)
        first, last = (self._ends.of(code, bar, index, end) for end in (0, 1))
        length = math.dist(bar.corners[index], bar.corners[index + 1])
        return Diagram(length, first, last, tuple(self._weak_laps(placed, index, code, length)))

    @cached_property
    def _ends(self) -> LegEnds:
        bars = [placed.bar for placed, _ in self.owners]
        return LegEnds(self.job, bars, self.corners, ~self.is_lumped, self.truss)

    def code_of(self, leg: int) -> Code:
        """The code with that leg's steel."""
        return self._code_for(self.owners[leg][0])

    def _code_for(self, placed: PlacedBar) -> Code:
        steel = (placed.fyk, placed.is_plain)
        if steel not in self._codes:
            self._codes[steel] = code_with_steel(self.code, *steel)
        return self._codes[steel]

    def _weak_laps(self, placed: PlacedBar, index: int, code: Code, length: float) -> Iterator[WeakLap]:
        bar = placed.bar
        direction = bar.leg_directions[index]
        for splice, share in placed.weak_laps:
            centre = float((splice.centre - bar.corners[index]) @ direction)
            if abs(splice.direction @ direction) > PARALLEL and 0 < centre < length:
                embedment = fully_stressed(self.job, code, bar.diameter, bar.role, splice.centre, splice.direction)
                anchorage = code.anchorage(embedment).value
                yield WeakLap(centre - splice.length / 2, centre + splice.length / 2, share, anchorage)


def code_with_steel(code: Code, fyk: float, is_plain: bool) -> Code:
    """For bars of another grade, or without ribs. A strength above the code's range counts as the top of it."""
    graded = replace(code, fyk=min(fyk, code.fyk_range[1]))
    return for_plain_bars(graded) if is_plain else graded


def legs_of_cage(job: PlaneJob, code: Code, cage: Cage, truss: Truss | None = None) -> Legs:
    """Those of a design. Spliced pieces count as one bar, since their splices have checks of their own."""
    whole = whole_bars(cage.bars, splices_of(cage.bars))
    return Legs(job, code, (PlacedBar(bar, job.fyk) for bar in whole.values()), truss)


def _leg_indices(bar: Bar) -> range:
    """Without the tails that close a link. A spiral has no legs."""
    count = 0 if bar.is_coiled else len(bar.corners) - 1
    return range(count) if bar.ring is None else range(1, count - 1)


def area_within(places: Array, areas: Array, low: float, high: float, widest: float) -> float:
    """The area of a row of bars between two places.

    Each bar is smeared half way to its neighbours, and over no more than `widest`. So the result does not jump as a
    limit passes a bar.
    """
    if not len(places):
        return 0.0
    distinct, place_of_bar = np.unique(places.round(), return_inverse=True)
    if len(distinct) == 1:
        half_gaps = np.full(2, widest / 2)
    else:
        between = np.minimum(np.diff(distinct), widest) / 2
        half_gaps = np.r_[between[0], between, between[-1]]  # an outer bar reaches as far outwards as inwards
    starts = distinct - half_gaps[:-1]
    ends = distinct + half_gaps[1:]
    shares = (np.minimum(ends, high) - np.maximum(starts, low)) / (ends - starts)
    return float(np.clip(shares, 0, 1) @ np.bincount(place_of_bar, areas))
