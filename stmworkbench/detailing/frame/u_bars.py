"""The level U-bars at the ends of a beam: in a nib, and beside a chord that lacks its anchorage."""

from __future__ import annotations

import math
from dataclasses import dataclass
from itertools import product

import numpy as np

from stmworkbench.analysis.frame.stations import bent_stretch, supported_stretches
from stmworkbench.detailing.frame.shapes import u_bar
from stmworkbench.detailing.frame.site import NO_AREA, Site, cost_of_bars, steps
from stmworkbench.detailing.rounding import rounded_down, rounded_up
from stmworkbench.model.bars import Bar, bar_area
from stmworkbench.model.detailing_options import GroupEdit
from stmworkbench.model.frame.concrete import reach_of
from stmworkbench.model.frame.members import ALONG, SIDES, Beam, DappedEnd
from stmworkbench.model.frame.needs import ANCHOR_BARS, LEVEL_LINKS, LOOPS, Use
from stmworkbench.model.frame.stretches import hanger_zone

NIB_TIE_BAND = 0.4  # of the nib's depth
CHORD_BAND = 0.3  # of the beam's
TIE_SIZES = (9.5, 25.4)  # mm
WEB_SIZES = (8.0, 16.0)
ANCHORAGE = 50  # diameters
TO_LAST_NODE = 1.3  # heights of the notch: from the hangers to where the nib's tie ends
MAX_ABREAST = 3
ROW_COST = 0.1  # of their steel, for the lever arm that each row loses
CORNER_ROOM = 8.0  # mm by which the bends of the stirrups lift the first
LIFT = 2.0  # mm, in one step of the search
SET_BACK = 40.0  # mm by which one may give way


@dataclass(frozen=True, eq=False)
class UBars:
    """One over the other at one end of a beam, from the first of two levels towards the second."""

    site: Site
    use: Use
    end: int
    face: float  # the station of that which their backs lie at
    developed_at: float  # the station at which they need their strength
    to_anchorage: float  # from that face, to where the anchorage of their legs starts
    levels: tuple[float, float]
    inset: float  # from a side to the inside of the links

    @property
    def inward(self) -> int:
        return 1 - 2 * self.end

    @property
    def room(self) -> float:
        return abs(self.levels[1] - self.levels[0])

    @property
    def is_a_tie(self) -> bool:
        return self.use.what != LEVEL_LINKS

    def _pitch(self, diameter: float) -> float:
        return diameter + self.site.clear_spacing(diameter)

    def _row(
        self, diameter: float, count: int, height: float, set_back: float = 0.0, narrower: float = 0.0
    ) -> list[Bar]:
        """Those of one level, which share the width. There are none if they are too narrow to bend."""
        site = self.site
        beam = self.use.member
        width = beam.width - 2 * (self.inset + narrower)
        gap = site.clear_spacing(diameter)
        own = rounded_down((width + gap) / count - gap, site.standards.bending_step) - diameter
        station = self.face + self.inward * (site.cover + diameter / 2 + set_back)
        level = self.levels[0] + math.copysign(height, self.levels[1] - self.levels[0])
        length = min(self.to_anchorage + ANCHORAGE * diameter, beam.length / 2 - 2 * site.cover - SET_BACK)
        leg = rounded_up(length, site.standards.length_step) - diameter / 2
        legs = self.inward * leg * np.eye(3)[beam.axes[ALONG]]
        shares = np.linspace(-0.5, 0.5, count) if count > 1 else np.zeros(1)
        bars = []
        for middle in beam.offset + (width - own - diameter) * shares:
            back = np.array([beam.point(station, level, middle + side * own / 2) for side in SIDES])
            bars.append(u_bar(site, diameter, back, legs))
        return [bar for bar in bars if bar]

    def _developed_area(self, diameter: float, in_a_row: int) -> float:
        """Of one."""
        bars = [bar for row in (0, 1) for bar in self._row(diameter, in_a_row, diameter + row * self._pitch(diameter))]
        axis = self.use.member.axes[ALONG]
        return max(self.site.developed_area(bars, axis, self.developed_at, -self.inward), NO_AREA)

    def _choice(self, edit: GroupEdit) -> tuple[float, int, int] | None:
        """Their size, how many lie in a row, and how many in all."""
        area = self.site.demands.of_bars(self.use).area
        sizes = self.site.sizes(edit, *(TIE_SIZES if self.is_a_tie else WEB_SIZES))
        options = []
        for size, in_a_row in product(sizes, range(1, 1 + (MAX_ABREAST if self.is_a_tie else 1))):
            if self._row(size, in_a_row, 0.0):
                of_a_row = in_a_row * self._area_of_one(size, in_a_row)
                most = max(int((self.room - size - CORNER_ROOM) // self._pitch(size)) + 1, 1)
                rows = int(np.clip(math.ceil(area / of_a_row), 1, most))
                cost = cost_of_bars(size, rows * in_a_row) * (1 + ROW_COST * rows)
                options.append((max(area - rows * of_a_row, 0), cost, size, in_a_row, rows * in_a_row))
        return min(options)[2:] if options else None

    def _area_of_one(self, diameter: float, in_a_row: int) -> float:
        return self._developed_area(diameter, in_a_row) if self.is_a_tie else 2 * bar_area(diameter)

    def _ways_to_give(self) -> list[tuple[float, float]]:
        """How far one is set back, and made narrower. In a joint it passes inside the column's bars."""
        beam = self.use.member
        is_in_a_joint = any(
            abs(joint.station - self.face) < beam.depth for joint in self.site.job.frame.joints_of(beam)
        )
        return sorted(product(steps(SET_BACK, 10.0), steps(SET_BACK * is_in_a_joint, 10.0)), key=sum)

    def place(self) -> None:
        site = self.site
        name = site.new_name(self.use.member.name, self.use.what)
        edit = site.edit(name)
        choice = self._choice(edit)
        if choice is None:
            return
        diameter, in_a_row, count = choice
        count = math.ceil(edit.count / 2) if edit.count else count
        pitch = self._pitch(diameter) if self.is_a_tie else max(self.room // count, self._pitch(diameter))
        height = diameter / 2 if self.is_a_tie else pitch / 4
        placed = 0
        while placed < count and height <= self.room:
            trials = (self._row(diameter, in_a_row, height, *giving_way) for giving_way in self._ways_to_give())
            found = next((bars for bars in trials if bars and site.fits(*bars)), [])
            site.place(name, found)
            placed += len(found)
            height += pitch if found else LIFT
        site.provide(name, self.use, placed * self._area_of_one(diameter, in_a_row))


def place_nib_bars(site: Site, beam: Beam, end: DappedEnd, inset: float) -> None:
    """Its tie, and the lighter U-bars above that. `inset` is from a face to the inside of the links."""
    notch = beam.notch_face(end)
    face = beam.stretch[end.end]
    soffit, top = beam.nib_soffit(end), min(beam.levels_at(station)[1] for station in (notch, face))
    band_top = soffit + NIB_TIE_BAND * (top - soffit)
    plates = [each for each in supported_stretches(site.job, beam) if beam.dapped_end_at(sum(each) / 2) is end]
    inner_edge = plates[0][1 - end.end] if plates else notch
    to_node = end.length + float(np.ptp(hanger_zone(beam, end))) / 2 + TO_LAST_NODE * end.height
    UBars(site, Use(beam, LOOPS, end), end.end, face, inner_edge, to_node, (soffit + inset, band_top), inset).place()
    levels = (band_top + WEB_SIZES[1], top - inset - 2 * TIE_SIZES[1])
    UBars(site, Use(beam, LEVEL_LINKS, end), end.end, face, notch, end.length, levels, inset).place()


def place_anchor_bars(site: Site, beam: Beam, inset: float) -> None:
    """Those that are asked for. They lie inside the chord's first layer."""
    for end, side in product((0, 1), SIDES):
        use = Use(beam, ANCHOR_BARS, (end, side))
        if site.demands.of_bars(use).area <= 0:
            continue
        face = reach_of(beam, site.job.frame.joints)[end]
        developed_at = bent_stretch(site.job, beam)[end]
        for dapped_end in (each for each in beam.dapped_ends if each.end == end and side < 0):
            face, developed_at = beam.notch_face(dapped_end), hanger_zone(beam, dapped_end)[1 - end]
        edges = beam.full_levels_at(face)
        depths = np.array([inset + 2 * TIE_SIZES[1], CHORD_BAND * np.ptp(edges)])
        first, last = (edges[side > 0] - side * depths).tolist()
        UBars(
            site, use, end, face, developed_at, abs(developed_at - face) + beam.depth / 2, (first, last), inset
        ).place()
