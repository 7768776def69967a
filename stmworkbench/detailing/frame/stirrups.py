"""The stirrups of a beam, and the links over and under its holes."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property, lru_cache

import numpy as np
from shapely.geometry import box

from stmworkbench.detailing.frame.ranges import LinkSet, Range, stations_of, with_room
from stmworkbench.detailing.frame.shapes import closed_link, moved_along
from stmworkbench.detailing.frame.site import Site
from stmworkbench.detailing.rounding import rounded_down
from stmworkbench.model.bars import Bar
from stmworkbench.model.frame.concrete import reach_of
from stmworkbench.model.frame.members import ALONG, DEEP, SIDES, Beam, Hole
from stmworkbench.model.frame.needs import HOLE_LINKS, STIRRUPS, Use
from stmworkbench.model.frame.stretches import Stretch, without

WIDEST_SPACING = 300.0  # mm
OF_THE_DEPTH = 0.6  # likewise
CLOSEST_LEGS = 110.0  # mm, across the web
MAX_LEGS = 8
AT_THE_TOP = np.array([1.0, 0.1])  # where a stirrup closes


@dataclass(frozen=True, eq=False)
class Stirrups:
    site: Site
    beam: Beam
    name: str

    @cached_property
    def range(self) -> Range:
        site = self.site
        widest = min(WIDEST_SPACING, OF_THE_DEPTH * self.beam.depth)
        needs = site.demands.of_links(Use(self.beam, STIRRUPS))
        return Range(site, needs, reach_of(self.beam, site.job.frame.joints), widest, site.edit(self.name))

    @cached_property
    def cover(self) -> float:
        return self.site.cover_in(self.beam)

    @cached_property
    def links(self) -> LinkSet:
        """An outer one, and as many inner ones as are needed."""
        width = self.beam.width - 2 * self.cover
        depth = self.beam.depth - 2 * self.cover
        counts = [legs for legs in range(2, MAX_LEGS + 1, 2) if legs == 2 or width / (legs - 1) >= CLOSEST_LEGS]
        close_enough = [legs for legs in counts if width / (legs - 1) <= self.range.max_leg_spacing] or counts[-1:]
        candidates = [
            LinkSet(size, (legs, 2), legs * depth + 2 * width * (1 + (legs - 2) / 2 / (legs - 1)), legs // 2)
            for size in self.site.link_sizes(self.range.edit, self.range.min_diameter)
            for legs in ([self.range.edit.count] if self.range.edit.count else close_enough)
        ]
        return self.range.cheapest(candidates)

    @cached_property
    def inner_legs(self) -> list[float]:
        """Their offsets. Each two make a link."""
        half = self.beam.width / 2 - self.cover - self.links.diameter / 2
        step = self.site.standards.bending_step
        offsets = np.round(np.linspace(-half, half, int(self.links.legs[0]))[1:-1] / step) * step
        to_outside = np.resize([1, -1], len(offsets)) * (self.links.diameter / 2 % step)
        return list((self.beam.offset + offsets + to_outside).tolist())

    @property
    def thickness(self) -> float:
        """Of a set, along the beam."""
        return min(self.links.pieces, 2) * self.links.diameter

    def set_at(self, station: float, levels: tuple[float, float], diameter: float) -> list[Bar]:
        """Between two levels of the concrete. It is empty if they are too close."""
        step = self.site.standards.bending_step
        low, high = levels[0] + self.cover, levels[1] - self.cover
        if self.beam.taper:
            low = high - rounded_down(high - low, step)
        at_zero = _set(self, round(low, 3), round(high, 3), diameter)
        return [moved_along(bar, self.beam.axes[ALONG], station) for bar in at_zero]

    def _whole_set_at(self, station: float) -> list[Bar]:
        """Where the beam tapers, it is as deep as the beam at its shallower side."""
        reach = self.thickness + self.cover / 2 * bool(self.beam.taper)
        soffits, tops = zip(*(self.beam.levels_at(station + way * reach) for way in SIDES), strict=True)
        return self.set_at(station, (max(soffits), min(tops)), self.links.diameter)

    @cached_property
    def stretches(self) -> list[Stretch]:
        """From the first of a run of stirrups to its last: in each nib and joint, and between those and the holes."""
        beam = self.beam
        faces = [beam.notch_face(each) for each in beam.dapped_ends]
        faces += [face for joint in self.site.job.frame.joints_of(beam) for face in joint.stretch_on(beam)]
        inset = self.site.cover + self.links.diameter / 2
        runs = without(self.range.stretch, [*zip(faces, faces, strict=True), *(hole.stretch for hole in beam.holes)])
        return [(first + inset, last - inset - self.thickness + self.links.diameter) for first, last in runs]

    def place(self) -> list[float]:
        """Returns their stations."""
        site = self.site
        site.uses[self.name] = Use(self.beam, STIRRUPS)
        zones = self.range.zones(self.links)
        joints = [joint.stretch_on(self.beam) for joint in site.job.frame.joints_of(self.beam)]
        placed: list[float] = []
        for stretch in self.stretches:
            stations = stations_of(zones, stretch)
            placed += with_room(stations, self.thickness, lambda at: site.is_free(*self._whole_set_at(at)), joints)
        site.place(self.name, [bar for station in placed for bar in self._whole_set_at(station)])
        return placed

    def place_at_hole(self, hole: Hole) -> None:
        """They are as thick as the stirrups, since they go round the same bars."""
        site = self.site
        name = site.new_name(self.beam.name, HOLE_LINKS)
        soffit, top = self.beam.levels_at(hole.station)
        for side, band in zip(SIDES, ((soffit, hole.levels[0]), (hole.levels[1], top)), strict=True):
            needs = site.demands.of_links(Use(self.beam, HOLE_LINKS, (hole, side)))
            own = Range(site, needs, hole.stretch, min(WIDEST_SPACING / 2, float(np.ptp(band))), site.edit(name))
            count = math.ceil(hole.sides[0] / own.zones(self.links)[0].spacing)
            stations = hole.stretch[0] + hole.sides[0] * (np.arange(count) + 0.5) / count
            sets = [
                self.set_at(station, band, own.edit.diameter or self.links.diameter) for station in stations.round()
            ]
            site.place(name, [bar for bars in sets if bars and site.fits(*bars) for bar in bars])


@lru_cache(maxsize=64)
def _set(stirrups: Stirrups, low: float, high: float, diameter: float) -> list[Bar]:
    """At station zero. The inner links lie against the outer one."""
    beam = stirrups.beam
    if high <= low:
        return []
    half = beam.width / 2 - stirrups.cover - diameter / 2
    inner = stirrups.inner_legs
    pairs = [(beam.offset - half, beam.offset + half), *zip(inner[::2], inner[1::2], strict=False)]
    bars = []
    for number, (left, right) in enumerate(pairs):
        outside = box(low, left - diameter / 2, high, right + diameter / 2)
        if link := closed_link(stirrups.site, diameter, outside, beam.axes[DEEP:], AT_THE_TOP):
            bars.append(moved_along(link, beam.axes[ALONG], diameter * (number > 0)))
    return bars
