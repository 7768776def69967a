"""The bars of a corbel: level closed loops as its tie, links under them, and two bars that frame its soffit.

The loops and the level links go round the column's bars. Two corbels that are opposite each other share them.
"""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from itertools import product
from typing import NamedTuple

import numpy as np
from shapely.geometry import box

from stmworkbench.detailing.frame.columns import ColumnCage
from stmworkbench.detailing.frame.shapes import bent_bar, closed_link, in_space, moved_along
from stmworkbench.detailing.frame.site import (
    NO_AREA,
    Site,
    cost_of_bars,
    shifts,
    size_and_count,
    steps,
)
from stmworkbench.detailing.rounding import rounded_down
from stmworkbench.geometry.vectors import Array, unit
from stmworkbench.model.bars import EDGE, Bar, bar_area
from stmworkbench.model.frame.members import SIDES, Column, Corbel, Y
from stmworkbench.model.frame.needs import LEVEL_LINKS, LOOPS, UPRIGHT_LINKS, Use
from stmworkbench.model.frame.seats import distance_from_web

# In depths of the corbel, from its top:
TIE_BAND = 0.3
LOWEST_LINK = 0.68

LOOP_SIZES = (9.5, 20.0)  # mm
FEWEST_LOOPS = 2
MAX_LOOPS = 12
FRAMING_SIZES = (10.0, 12.7)
LINK_PITCH = 50.0  # mm, at least
WIDEST_LINK_PITCH = 150.0
GIVE_WAY = 60.0  # mm by which a link may be made smaller, to pass the column's bars
INTO_THE_COLUMN = 15  # diameters, of a framing bar


class Loops(NamedTuple):
    diameter: float
    depths: Array  # under the corbel's top
    developed_area: float  # of one


@dataclass(frozen=True, eq=False)
class CorbelCage:
    site: Site
    column: Column
    corbels: tuple[Corbel, ...]  # one, or two that are opposite
    names: dict[str, str]  # of its groups, by what they are for

    @property
    def first(self) -> Corbel:
        return self.corbels[0]

    @property
    def depth(self) -> float:
        return min(corbel.depth for corbel in self.corbels)

    def area(self, what: str) -> float:
        return max(self.site.demands.of_bars(Use(self.column, what, corbel)).area for corbel in self.corbels)

    def _loop_depths(self, diameter: float, in_pairs: bool) -> Array:
        """Under its top, of as many as its tie has room for."""
        pitch = math.ceil(diameter + self.site.clear_spacing(diameter))
        gaps = np.resize([diameter, pitch] if in_pairs else [pitch], MAX_LOOPS - 1)
        depths = self.site.cover + diameter / 2 + np.r_[0, np.cumsum(gaps)]
        return np.asarray(depths[: max(int((depths < TIE_BAND * self.depth).sum()), 1)])

    def _developed_area(self, diameter: float, depths: Array) -> float:
        """Of one of some loops, at the inner edge of the plate that is furthest out."""
        corbel = self.first
        loops = [next(self._level_rings(diameter, depth, self.site.cover)) for depth in depths]
        seats = [seat for seat in self.site.job.seats_on(self.column) if seat.feature in self.corbels]
        distance = max([1.0, *(distance_from_web(seat) - seat.sizes[corbel.axis] / 2 for seat in seats)])
        station = self.column.root_of(corbel) + corbel.side * distance
        outer_edge = max([1.0, *(distance_from_web(seat) + seat.sizes[corbel.axis] / 2 for seat in seats)])
        enough = self.column.root_of(corbel) + corbel.side * outer_edge if self.site.code.loops_anchor_corbels else None
        bent = [loop for loop in loops if loop]
        return self.site.developed_area(bent, corbel.axis, station, corbel.side, enough) if bent else 0.0

    @cached_property
    def loops(self) -> Loops:
        """They lie in pairs only if they must."""
        edit = self.site.edit(self.names[LOOPS])
        area = self.area(LOOPS)
        options = []
        for size, in_pairs in product(self.site.sizes(edit, *LOOP_SIZES), (False, True)):
            depths = self._loop_depths(size, in_pairs)
            of_one = max(self._developed_area(size, depths), NO_AREA)
            depths = depths[: max(math.ceil(area / of_one), FEWEST_LOOPS)]
            lack = max(area - len(depths) * of_one, 0)
            options.append(((lack, in_pairs, cost_of_bars(size, len(depths))), Loops(size, depths, of_one)))
        return min(options, key=lambda option: option[0])[1]

    @cached_property
    def level_links(self) -> tuple[float, int]:
        room = (LOWEST_LINK - TIE_BAND) * self.depth
        sizes = self.site.link_sizes(self.site.edit(self.names[LEVEL_LINKS]))
        least = int(room // WIDEST_LINK_PITCH) + 1
        return size_and_count(self.area(LEVEL_LINKS), sizes, least, int(room // LINK_PITCH) + 1, legs=2)

    @property
    def thickest(self) -> float:
        return max(self.loops.diameter, self.level_links[0])

    def _level_rings(self, diameter: float, depth: float, inset: float) -> Iterator[Bar | None]:
        """That far under its top: the largest first. `inset` is from a face of the column."""
        corbel = self.first
        column = self.column
        ends = [column.start[corbel.axis] + side * (column.side_along(corbel.axis) / 2 - inset) for side in SIDES]
        for each in self.corbels:
            ends[each.side > 0] = column.root_of(each) + each.side * self._reach(each, depth + diameter / 2)
        ends[corbel.side > 0] -= corbel.side * (
            np.ptp(ends) - rounded_down(np.ptp(ends), self.site.standards.bending_step)
        )
        axes = (corbel.axis, corbel.across)
        for narrower, shorter in product(steps(GIVE_WAY, 10.0), steps(GIVE_WAY * (len(self.corbels) == 1), 20.0)):
            half_width = corbel.width / 2 - inset - narrower
            own = np.add(ends, [shorter * (corbel.side > 0), -shorter * (corbel.side < 0)])
            middle = column.middle_of(corbel)
            shape = box(own[0], middle - half_width, own[1], middle + half_width)
            ring = closed_link(self.site, diameter, shape, axes, np.array([-corbel.side, 1.0]))
            yield ring and moved_along(ring, Y, corbel.top - depth)

    def _reach(self, corbel: Corbel, depth: float) -> float:
        """From the column's face to the outside of a link whose underside is at that depth."""
        cover = self.site.cover
        drop = corbel.depth - corbel.tip_depth
        if not drop:
            return corbel.projection - cover
        under_slope = cover * np.hypot(drop, corbel.projection) / corbel.projection
        on_slope = (corbel.depth - under_slope - depth) / drop * corbel.projection
        step = self.site.standards.bending_step
        return float(min(corbel.projection - cover, on_slope // step * step))

    def place_level_bars(self, cage: ColumnCage) -> None:
        diameter, depths, _ = self.loops
        self._place_rings(LOOPS, diameter, depths, cage.inset_of(diameter))
        diameter, count = self.level_links
        band = np.array([TIE_BAND * max(each.depth for each in self.corbels) + diameter, LOWEST_LINK * self.depth])
        depths = np.linspace(band[0], band[1], count) if count > 1 else band.mean(keepdims=True)
        self._place_rings(LEVEL_LINKS, diameter, np.round(depths), cage.inset_of(diameter))

    def _place_rings(self, what: str, diameter: float, depths: Array, inset: float) -> None:
        """Each moves up or down to pass those of a corbel on another face."""
        site = self.site
        placed = 0
        for depth in depths.tolist():
            levels = [depth + shift for shift in shifts(2 * diameter, diameter / 2)]
            trials = zip(*(self._level_rings(diameter, level, inset) for level in levels), strict=True)
            ring = site.first_that_fits(ring for alike in trials for ring in alike)
            placed += len(site.place(self.names[what], [ring] if ring else []))
        of_one = self.loops.developed_area if what == LOOPS else 2 * bar_area(diameter)
        for corbel in self.corbels:
            site.provide(self.names[what], Use(self.column, what, corbel), placed * of_one)

    def place_upright_links(self, corbel: Corbel, name: str) -> None:
        """Between the column and the plate, inside the loops."""
        site = self.site
        use = Use(self.column, UPRIGHT_LINKS, corbel)
        area = site.demands.of_bars(use).area
        if area <= 0:
            return
        cover = site.cover
        room = 0.6 * corbel.projection
        diameter, count = size_and_count(area, site.link_sizes(site.edit(name)), 2, int(room // LINK_PITCH), legs=2)
        middle = self.column.middle_of(corbel)
        slope = (corbel.depth - corbel.tip_depth) / corbel.projection

        def link(distance: float, narrower: float) -> Bar | None:
            half_width = corbel.width / 2 - cover - narrower
            soffit = corbel.top - corbel.depth_at(distance + diameter / 2) + cover * np.hypot(1, slope)
            shape = box(middle - half_width, np.ceil(soffit), middle + half_width, corbel.top - cover)
            ring = closed_link(site, diameter, shape, (corbel.across, Y), np.ones(2))
            return ring and moved_along(ring, corbel.axis, self.column.root_of(corbel) + corbel.side * distance)

        for distance in np.linspace(LINK_PITCH / 2, room, count).round().tolist():
            trials = (link(distance + shift, self.thickest + more) for more in steps(GIVE_WAY) for shift in shifts(15))
            site.place(name, filter(None, [site.first_that_fits(trials)]))
        site.provide(name, use, 2 * len(site.groups[name]) * bar_area(diameter))

    def place_framing(self, corbel: Corbel, name: str) -> None:
        """Down its tip and along its soffit, into the column."""
        site = self.site
        diameter = site.sizes(site.edit(name), *FRAMING_SIZES)[0]
        root = self.column.root_of(corbel)

        def bar(inset: float, offset: float) -> Bar:
            along_soffit = unit(np.array([-corbel.projection, corbel.tip_depth - corbel.depth]))
            out = corbel.projection - inset
            knee = np.array([out, corbel.top - corbel.depth_at(out) - inset / along_soffit[0]])
            length = -out / along_soffit[0] + INTO_THE_COLUMN * diameter
            corners = np.array([[out, corbel.top - site.cover - diameter], knee, knee + length * along_soffit])
            corners[:, 0] = root + corbel.side * corners[:, 0]
            return bent_bar(site, diameter, EDGE, in_space(corners.round(), (corbel.axis, Y), offset))

        first = site.cover + self.thickest + diameter / 2
        middle = self.column.middle_of(corbel)
        for more, narrower in product(steps(GIVE_WAY, 10.0), steps(corbel.width / 2 - first - LINK_PITCH, 10.0)):
            pair = [bar(first + more, middle + side * (corbel.width / 2 - first - narrower)) for side in SIDES]
            if site.fits(*pair):
                site.place(name, pair)
                return


def corbel_cages(site: Site, column: Column) -> list[CorbelCage]:
    cages = []
    for corbel in column.corbels:
        opposite = column.opposite_of(corbel)
        if opposite is None or column.corbels.index(opposite) > column.corbels.index(corbel):
            owner = corbel_name(site, column, corbel)
            names = {what: site.new_name(owner, what) for what in (LOOPS, LEVEL_LINKS)}
            cages.append(CorbelCage(site, column, (corbel, opposite) if opposite else (corbel,), names))
    return cages


def corbel_name(site: Site, column: Column, corbel: Corbel) -> str:
    return f"corbel {site.job.frame.subject_of(column, corbel).name}"
