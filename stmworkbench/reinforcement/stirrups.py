"""The stirrups of a member: the legs that cross its web from chord to chord."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np
from shapely.geometry import Point

from stmworkbench.geometry.vectors import Array, left_of
from stmworkbench.reinforcement.legs import Legs, area_within

MIN_SINE = 0.7  # of a stirrup's angle to the member's axis: 45°
REACH = 0.2  # of the height: a stirrup passes this far to each side of the middle
BOND_LEVEL = 0.25  # likewise: a leg with a free end counts as far as bond has anchored it there
FLATTEST_COT = 2.5  # cot θ of a crack, at which an inclined leg gains least
STEEPEST_COT = 1.0  # and at which one that leans the wrong way loses most
SAME_STIRRUP = 35.0  # mm: an inner link lies against the outer one


@dataclass(frozen=True, eq=False)
class Stirrups:
    """Arrays with an entry for each leg. α is a leg's angle to the member's axis."""

    stations: Array  # where it crosses that axis
    z: Array
    areas: Array  # as far as they are anchored
    sines: Array  # sin α
    cosines: Array  # cos α: positive where a leg leans ahead as it goes to the left
    diameters: Array
    pitches: Array  # of web steel that is given as a ratio; otherwise zero
    fyk: float | None  # their mean

    def density(self, start: float, end: float, shear: float = 0.0) -> float:
        """Asw / s between two stations, as if all legs were square to the axis.

        Each counts times sin α + cos α / cot θ, so one that leans across the cracks of that shear counts for more.
        """
        leaning = -np.sign(shear) * self.cosines
        shares = np.maximum(self.sines + leaning / np.where(leaning > 0, FLATTEST_COT, STEEPEST_COT), 0)
        max_spread = max(end - start, self.pitches.max(initial=0))
        return area_within(self._grouped_stations(), self.areas * shares, start, end, max_spread) / (end - start)

    def _grouped_stations(self) -> Array:
        """The stations, with legs that lie against each other all at their mean."""
        order = np.argsort(self.stations)
        is_strip = self.pitches[order] > 0  # those of a shallow beam lie as close, and would all become one
        starts_a_group = (
            (np.diff(self.stations[order], prepend=-np.inf) > SAME_STIRRUP) | is_strip | np.roll(is_strip, 1)
        )
        groups = np.cumsum(starts_a_group) - 1
        means = np.bincount(groups, self.stations[order]) / np.maximum(np.bincount(groups), 1)
        return np.asarray(means[groups][np.argsort(order)])

    def spacing_at(self, station: float, start: float, end: float, min_diameter: float = 0.0) -> float:
        """The spacing about a station, within a span. Web steel that is given as a ratio has none."""
        if self.pitches.any():
            return 0.0
        stations = self.stations[self.diameters >= min_diameter - 1e-6]
        behind = stations[stations <= station].max(initial=start)
        ahead = stations[stations > station].min(initial=end)
        return float(ahead - behind)

    def widest_gap(self, start: float, end: float, limits: tuple[float, float], min_diameter: float = 0.0) -> float:
        """The maximum spacing that lies at least partly between two stations. `limits` are the ends of the span."""
        stations = [start, *self.stations[(self.stations > start) & (self.stations < end)]]
        return max(self.spacing_at(station, *limits, min_diameter) for station in stations)

    def levels(self, start: float, end: float) -> Array:
        """The z of each leg between two stations, in order."""
        return np.sort(self.z[(self.stations >= start) & (self.stations <= end)])

    def leg_spacing(self, start: float, end: float) -> float:
        """The maximum spacing of the legs across the web, between two stations."""
        return float(np.diff(self.levels(start, end)).max(initial=0))


def stirrups_of(legs: Legs, axis: Array, centres: Array, heights: Array, shape: Any) -> Stirrups:
    """Those of a member with this axis and polygon. `centres` and `heights` are of its sections, in order."""
    across = left_of(axis)
    sines = np.abs(legs.directions[:, :2] @ across)
    steep = np.flatnonzero(sines >= MIN_SINE)

    # A row for each steep leg: its two corners, the member's section there, and where it crosses the member's axis.
    along = legs.corners[steep, :, :2] @ axis
    levels = legs.corners[steep, :, :2] @ across
    middles = np.interp(along.mean(axis=1), centres @ axis, centres @ across)
    depths = np.interp(along.mean(axis=1), centres @ axis, heights)
    cotangents = np.diff(along)[:, 0] / np.diff(levels)[:, 0]
    stations = along[:, 0] + (middles - levels[:, 0]) * cotangents

    spans_the_web = (levels.min(axis=1) < middles - REACH * depths) & (levels.max(axis=1) > middles + REACH * depths)
    near_member = shape.buffer(depths.max(initial=0) / 2)
    rows = []
    anchored_shares = []
    for row in np.flatnonzero(spans_the_web):
        if not near_member.contains(Point(stations[row] * axis + middles[row] * across)):
            continue
        bond_levels = (middles[row] + BOND_LEVEL * depths[row], middles[row] - BOND_LEVEL * depths[row])
        rows.append(row)
        anchored_shares.append(min(legs.developed(steep[row], across, level) for level in bond_levels))

    own = steep[rows]
    areas = legs.areas[own] * anchored_shares
    return Stirrups(
        stations=stations[rows],
        z=legs.corners[own, :, 2].mean(axis=1),
        areas=areas,
        sines=sines[own],
        cosines=cotangents[rows] * sines[own],
        diameters=legs.diameters[own],
        pitches=legs.pitches[own],
        fyk=float(np.average(legs.strengths[own], weights=areas)) if areas.sum() else None,
    )
