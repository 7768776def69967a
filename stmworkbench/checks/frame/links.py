"""The stirrups or the ties of one member, as they really lie.

A direction is 0 for the legs that run over the member's depth, and 1 for those across its width.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from stmworkbench.geometry.vectors import Array
from stmworkbench.model.bars import STIRRUP, Bar
from stmworkbench.model.frame.members import ACROSS, ALONG, DEEP, Member
from stmworkbench.model.frame.stretches import Stretch
from stmworkbench.reinforcement.legs import area_within
from stmworkbench.reinforcement.space_legs import STEEP, SpaceLegs

DIRECTIONS = (0, 1)
SHORT_OF_THE_FACES = 0.2  # of a side: what a leg may lack of it, beyond the cover
ROOM_FOR_HOOKS = 40.0  # mm that it may lack too
ONE_SET = 2.2  # diameters: links that are closer make one set
OUTER_LEG = 60.0  # mm inside the cover, within which a leg lies at the face


@dataclass(frozen=True, eq=False)
class LinkLegs:
    """Arrays with an entry for each leg, in order of station."""

    stations: Array
    places: Array  # the other way in the section
    areas: Array
    diameters: Array
    is_outer: Array  # it is a side of a closed link that goes round the whole web


class Links:
    def __init__(self, legs: SpaceLegs, member: Member, band: Stretch | None = None) -> None:
        """With a `band` of levels, they are the links of a chord beside a hole."""
        self.legs = legs
        self.member = member
        self.band = band
        self.cover = legs.frame_job.cover
        self.by_direction = [self._read(direction) for direction in DIRECTIONS]

    def _limits(self, stations: Array) -> Array:
        """Of the web at each station: (stations, [levels, offsets], 2)."""
        member = self.member
        levels = [self.band or member.levels_at(station) for station in stations]
        return np.array([[own, (member.face(-1), member.face(1))] for own in levels]).reshape(-1, 2, 2)

    def _read(self, direction: int) -> LinkLegs:
        member = self.member
        legs = self.legs
        own, other = (DEEP, ACROSS) if direction == 0 else (ACROSS, DEEP)
        numbers = np.flatnonzero(legs.is_link & (np.abs(legs.directions[:, member.axes[own]]) > STEEP))
        ends = member.local(legs.corners[numbers])
        areas = legs.graded_areas[numbers] * np.abs(legs.directions[numbers, member.axes[own]])
        bars = [legs.bar_of(number) for number in numbers]
        is_closed = np.array([bar.ring is not None for bar in bars], bool)
        for place in np.flatnonzero(~is_closed):
            diagram = legs.diagram(numbers[place])
            path = member.local(bars[place].path)  # the corners of its hooks lie beyond the steel
            ends[place] = np.clip(ends[place], path.min(axis=0), path.max(axis=0))
            areas[place] *= min(diagram.share(share * diagram.length) for share in (0.15, 0.85))

        hoop_ends, hoop_areas, hoops = self._hoop_legs(own)
        ends = np.concatenate([ends, hoop_ends])
        areas = np.r_[areas, hoop_areas]
        is_closed = np.r_[is_closed, np.ones(len(hoops), bool)]
        diameters = np.array([bar.diameter for bar in (*bars, *hoops)])

        stations, places = ends[..., ALONG].mean(axis=1), ends[..., other].mean(axis=1)
        limits = self._limits(stations)
        along, beside = limits[:, direction], limits[:, 1 - direction]
        shortest = (1 - SHORT_OF_THE_FACES) * np.ptp(along, axis=1) - 2 * self.cover - ROOM_FOR_HOOKS
        spans = np.ptp(ends[..., own], axis=1) >= np.maximum(shortest, 1.0)
        is_within = (ends[..., own].min(axis=1) > along[:, 0]) & (ends[..., own].max(axis=1) < along[:, 1])
        to_face = np.minimum(places - beside[:, 0], beside[:, 1] - places)
        is_outer = is_closed & (to_face < self.cover + OUTER_LEG + 0.05 * np.ptp(beside, axis=1))
        kept = np.flatnonzero(spans & is_within & (to_face > 0))
        kept = kept[stations[kept].argsort()]
        return LinkLegs(stations[kept], places[kept], areas[kept], diameters[kept], is_outer[kept])

    def _hoop_legs(self, own: int) -> tuple[Array, Array, list[Bar]]:
        """Each turn of a round hoop or of a spiral, as the two sides of the square that holds it."""
        member = self.member
        other = DEEP + ACROSS - own
        ends = []
        areas = []
        bars = []
        for placed in self.legs.placed:
            bar = placed.bar
            path = member.local(bar.path)
            if not (bar.is_coiled and bar.role == STIRRUP and np.ptp(path[:, 1:], axis=0).min() > bar.diameter):
                continue
            low, high = path.min(axis=0), path.max(axis=0)
            turns = max(round(sum(bend.angle for bend in bar.bends) / (2 * np.pi) - 0.2), 1)
            for station in np.interp(np.arange(turns) + 0.5, [0, turns], [low[ALONG], high[ALONG]]):
                for side in (low, high):
                    leg = np.array([low, high])
                    leg[:, ALONG], leg[:, other] = station, side[other]
                    ends.append(leg)
                    areas.append(bar.area * min(placed.fyk / self.legs.code.fyk, 1.0))
                    bars.append(bar)
        return np.reshape(ends, (-1, 2, 3)), np.array(areas), bars

    # Over a stretch

    def area(self, direction: int, stretch: Stretch) -> float:
        """Of all the legs that lie in it."""
        legs = self.by_direction[direction]
        return float(legs.areas[(stretch[0] <= legs.stations) & (legs.stations <= stretch[1])].sum())

    def density(self, direction: int, stretch: Stretch, outer_only: bool = False) -> float:
        """Asw / s, with each leg spread half way to its neighbours. Of the outer ones, that of a single leg."""
        legs = self.by_direction[direction]
        counted = legs.is_outer if outer_only else np.ones(len(legs.stations), bool)
        stations = self._in_sets(legs.stations[counted], legs.diameters[counted])
        area = area_within(stations, legs.areas[counted], *stretch, widest=max(self.member.depth, self.member.width))
        return area / (stretch[1] - stretch[0]) / (2 if outer_only else 1)

    def _in_sets(self, stations: Array, diameters: Array) -> Array:
        """Each leg at the station of the first of its set."""
        starts_a_set = np.diff(stations, prepend=-np.inf) > ONE_SET * diameters
        return np.asarray(stations[starts_a_set][np.cumsum(starts_a_set) - 1])

    def sets(self) -> Array:
        """The stations of those that go round the web."""
        legs = self.by_direction[0]
        return np.unique(self._in_sets(legs.stations, legs.diameters))

    def widest_gap(self, stretch: Stretch, whole: Stretch) -> float:
        """Between the sets that bound any of a stretch. At an end of the `whole`, a gap counts twice."""
        sets = self.sets()
        inner = sets[(sets >= whole[0]) & (sets <= whole[1])]
        if not len(inner):
            return whole[1] - whole[0]
        before = max([2 * whole[0] - inner[0], *sets[sets < whole[0]]])
        after = min([2 * whole[1] - inner[-1], *sets[sets > whole[1]]])
        stops = np.r_[before, inner, after]
        return float(np.diff(stops)[(stops[1:] > stretch[0]) & (stops[:-1] < stretch[1])].max(initial=0))

    def leg_spacing(self, station: float) -> float:
        """The widest across the web, in the set that is nearest."""
        legs = self.by_direction[0]
        if not len(legs.stations):
            return self.member.width
        nearest = legs.stations[np.abs(legs.stations - station).argmin()]
        places = np.sort(legs.places[np.abs(legs.stations - nearest) <= 2 * ONE_SET * legs.diameters])
        return float(np.diff(places).max()) if len(places) > 1 else self.member.width

    @property
    def diameter(self) -> float:
        """Of the thinnest; zero if there are none."""
        return float(min(self.by_direction[0].diameters, default=0.0))

    @property
    def inset(self) -> float:
        """From a face to the axis of the outer legs."""
        legs = self.by_direction[0]
        offsets = np.abs(legs.places[legs.is_outer] - self.member.offset)
        return float(self.member.width / 2 - np.median(offsets)) if len(offsets) else self.cover
