"""The size of a member's links, and their stations along it."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import groupby, islice

import numpy as np

from stmworkbench.detailing.frame.site import Site, steps
from stmworkbench.detailing.placer import BEND_COST, PIECE_COST
from stmworkbench.detailing.rounding import rounded_down
from stmworkbench.geometry.vectors import Array
from stmworkbench.model.bars import CLOSED_LINK_BENDS, STEEL_DENSITY, bar_area
from stmworkbench.model.detailing_options import GroupEdit, Zone
from stmworkbench.model.frame.needs import LinkNeed
from stmworkbench.model.frame.stretches import Stretch

CELL = 10.0  # mm of a member, over which its needs are taken as even
SPACING_RATIO = 1.3  # zones whose spacings differ by less are made one
SHORTEST_ZONE = 4  # of its own spacings, unless it is closer than both its neighbours
CLOSE_COST = 1.5  # on links that are closer than the office's least spacing
SHORT_COST = 1000.0  # on those that would have to be closer than the concrete allows
ODD_GAP = 0.4  # of the spacing: a shorter last gap is shared with the one before


@dataclass(frozen=True)
class LinkSet:
    """The links at one station."""

    diameter: float
    legs: tuple[float, float] = (2, 2)  # over the member's depth, and across its width
    length: float = 0.0  # of them all
    pieces: int = 1


@dataclass(frozen=True, eq=False)
class Range:
    """One group of links along a member, and what is needed of it."""

    site: Site
    needs: Sequence[LinkNeed]
    stretch: Stretch
    widest: float  # the spacing where nothing asks for less
    edit: GroupEdit

    @cached_property
    def cells(self) -> Array:
        return np.arange(self.stretch[0] + CELL / 2, self.stretch[1] + CELL / 2, CELL)

    @property
    def min_diameter(self) -> float:
        return max((need.min_diameter for need in self.needs), default=0.0)

    @property
    def max_leg_spacing(self) -> float:
        return min((need.max_leg_spacing for need in self.needs), default=math.inf)

    def spacings(self, links: LinkSet) -> Array:
        """The widest that will do, in each cell."""
        area = bar_area(links.diameter)
        spacings = np.full(len(self.cells), self.widest)
        for need in self.needs:
            of_a_leg = max(need.area / links.legs[0], need.area_across / links.legs[1], need.outer_leg, 1e-9)
            own = slice(*np.searchsorted(self.cells, need.stretch))
            spacings[own] = np.minimum(spacings[own], min(area / of_a_leg, need.max_spacing))
        return spacings

    def closest(self, links: LinkSet) -> float:
        """The links of a set lie against each other."""
        return min(links.pieces, 2) * links.diameter + self.site.clear_spacing(links.diameter)

    def cheapest(self, candidates: Sequence[LinkSet]) -> LinkSet:
        def cost(links: LinkSet) -> float:
            spacings = self.spacings(links)
            mass = STEEL_DENSITY * bar_area(links.diameter) * links.length
            of_a_set = mass + links.pieces * (PIECE_COST + CLOSED_LINK_BENDS * BEND_COST)
            factors = np.where(spacings < self.site.standards.min_spacing, CLOSE_COST, 1.0)
            lack = np.maximum(self.closest(links) / spacings - 1, 0)
            falls_short = max((self.edit.spacing or 0) / spacings.min() - 1, 0)
            return float(of_a_set * (factors / spacings).sum() + SHORT_COST * (lack.max() + falls_short))

        return min(candidates, key=cost)

    def zones(self, links: LinkSet) -> list[Zone]:
        """Few, and each with a round spacing."""
        standards = self.site.standards
        spacings = self.spacings(links)
        step = np.where(spacings < standards.min_spacing, standards.bending_step, standards.spacing_step)
        spacings = np.maximum(np.floor(spacings / step + 1e-6) * step, math.ceil(self.closest(links)))
        if self.edit.spacing:
            spacings[:] = self.edit.spacing
        elif not self.edit.zones:
            for zone in _simplified(self._zones_of(spacings)):
                spacings[slice(*np.searchsorted(self.cells, (zone.start, zone.end)))] = zone.spacing
        for zone in self.edit.zones:
            spacings[slice(*np.searchsorted(self.cells, (zone.start, zone.end)))] = zone.spacing
        return self._zones_of(spacings)

    def _zones_of(self, spacings: Array) -> list[Zone]:
        zones = []
        start = self.stretch[0]
        for spacing, cells in groupby(spacings.tolist()):
            zones.append(Zone(start, start + CELL * len(list(cells)), spacing))
            start = zones[-1].end
        return zones


def _simplified(zones: list[Zone]) -> list[Zone]:
    """A zone that is short, or little wider than a neighbour, takes that one's spacing. The cheapest go first."""
    while True:
        merges = []
        for number, zone in enumerate(zones):
            length = zone.end - zone.start
            for other in (each for each in (number - 1, number + 1) if 0 <= each < len(zones)):
                spacing = zones[other].spacing
                added = length / spacing - length / zone.spacing
                is_minor = length < SHORTEST_ZONE * zone.spacing or zone.spacing < SPACING_RATIO * spacing
                if spacing <= zone.spacing and is_minor and added < SHORTEST_ZONE:
                    merges.append((added, number, other))
        if not merges:
            return zones
        _, number, other = min(merges)
        first, last = sorted((number, other))
        zones = [
            *zones[:first],
            replace(zones[other], start=zones[first].start, end=zones[last].end),
            *zones[last + 1 :],
        ]


def stations_of(zones: Sequence[Zone], stretch: Stretch) -> list[float]:
    """With a link at each end of a stretch. The closest zones are laid first, from the end that is fixed."""
    first, last = stretch
    if last - first < min(zone.spacing for zone in zones) * ODD_GAP:
        return [(first + last) / 2] if last >= first else []
    stations = [first, last]
    for zone in sorted(zones, key=lambda zone: zone.spacing):
        start, end = max(zone.start, first), min(zone.end, last)
        if start >= end:
            continue
        before = max(station for station in stations if station <= (start + end) / 2)
        after = min(station for station in stations if station > (start + end) / 2)
        is_fixed = (start - before <= zone.spacing, after - end <= zone.spacing)
        if is_fixed[1] and (not is_fixed[0] or start - first > last - end):
            stations += [-station for station in _marched(-after, -start, -before, zone.spacing)]
        else:
            origin = before if is_fixed[0] else start - zone.spacing
            stations += _marched(origin, end, after, zone.spacing)
    return sorted(stations)


def _marched(origin: float, end: float, next_link: float, spacing: float) -> list[float]:
    """From a link, until one lies past the end of its zone, or the next is near enough."""
    stations = [origin]
    while stations[-1] < end and next_link - stations[-1] > spacing + 1e-6:
        is_odd = next_link - stations[-1] < (1 + ODD_GAP) * spacing
        stations.append(stations[-1] + (rounded_down((next_link - stations[-1]) / 2, 1.0) if is_odd else spacing))
    return stations[1:]


def with_room(
    stations: Sequence[float], thickness: float, is_free: Callable[[float], bool], joints: Sequence[Stretch] = ()
) -> list[float]:
    """Each where it is, if it can be. One that cannot gives way to a link on each side of what is in its way.

    In the `joints`, whose spacing no rule limits, it gives way to the nearer of those alone.
    """
    found: list[float] = []
    for number, station in enumerate(stations):
        if is_free(station):
            found.append(station)
            continue
        before = found[-1] if found else station
        after = stations[min(number + 1, len(stations) - 1)]
        beside: list[float] = []
        for way, room in ((-1, station - before), (1, after - station)):
            trials = (station + way * shift for shift in steps(room - thickness)[1:])
            beside += islice(filter(is_free, trials), 1)
        if any(first < station < last for first, last in joints):
            beside = sorted(beside, key=lambda each: abs(each - station))[:1]
        found += beside
    return found
