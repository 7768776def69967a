"""The sections of one member with their longitudinal bars, and what each resists in bending about both axes.

A direction is 0 for bending over the member's depth, and 1 for bending across its width.
"""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property, lru_cache
from typing import Any

import numpy as np
from shapely.geometry.polygon import orient

from stmworkbench.analysis.sections.interaction import InteractionSurface
from stmworkbench.codes.rules.plane_sections import Materials, ShapedSection
from stmworkbench.geometry.region import contains_xy
from stmworkbench.geometry.vectors import Array
from stmworkbench.model.frame.members import ALONG, DEEP, Member
from stmworkbench.model.frame.stretches import Stretch
from stmworkbench.reinforcement.space_legs import SpaceLegs

CHORD_SHARE = 0.3  # of the depth: bars so near a face are its chord
SHARE_STEP = 0.02  # to which the developed share of each bar is rounded down, so that few sections differ
NO_STEEL = 1e-3  # mm²
ASSUMED_INSET = 0.1  # of the depth, for a chord that has no bars
DIGITS = 2  # of a mm, and of a mm²
CIRCLE_CHORD = 1.0  # mm, by which the outline of a round section is made simpler


@dataclass(frozen=True, eq=False)
class CrossSection:
    """Places are levels and offsets."""

    shape: Any  # a shapely polygon
    web: Array  # (direction, 2): the faces of its web
    legs: Array  # the numbers of those that pass through it
    places: Array
    diameters: Array
    full_areas: Array
    areas: Array  # as far as each is developed
    materials: Materials

    @cached_property
    def centroid(self) -> Array:
        return np.array(self.shape.centroid.coords[0])

    def side(self, direction: int) -> float:
        """Of its web."""
        return float(np.ptp(self.web[direction]))

    def depths(self, direction: int, side: int) -> Array:
        """Of each bar, from the web's face on that side."""
        return np.asarray(side * (self.web[direction, int(side > 0)] - self.places[:, direction]))

    def in_chord(self, direction: int, side: int) -> Array:
        return np.asarray(self.depths(direction, side) < CHORD_SHARE * self.side(direction))

    def chord_area(self, direction: int, side: int) -> float:
        return float(self.areas[self.in_chord(direction, side)].sum())

    def effective_depth(self, direction: int, side: int) -> float:
        """d, with tension on that side."""
        is_in_chord = self.in_chord(direction, side)
        if not is_in_chord.any():
            return (1 - ASSUMED_INSET) * self.side(direction)
        inset = np.average(self.depths(direction, side)[is_in_chord], weights=self.areas[is_in_chord] + NO_STEEL)
        return self.side(direction) - max(float(inset), 0.0)

    def with_areas(self, areas: Array) -> CrossSection:
        return replace(self, areas=areas)

    @cached_property
    def surface(self) -> InteractionSurface:
        """Its moments are about the centroid of the concrete."""
        outline = np.array(orient(self.shape.simplify(CIRCLE_CHORD)).exterior.coords)[:-1] - self.centroid
        arrays = (outline, self.places - self.centroid, self.areas)
        return _surface(self.materials, *(tuple(each.round(DIGITS).ravel().tolist()) for each in arrays))


@lru_cache(maxsize=256)
def _surface(
    materials: Materials, corners: tuple[float, ...], places: tuple[float, ...], areas: tuple[float, ...]
) -> InteractionSurface:
    """It is kept, since like members share it, and so do the cages that Design tries."""
    outline = np.reshape(corners, (-1, 2))
    with_traces = np.vstack([np.reshape(places, (-1, 2)), 0.9 * outline])  # so that one without bars has a surface too
    all_areas = np.r_[areas, np.full(len(outline), NO_STEEL)]
    first, second = np.ptp(outline, axis=0)
    return InteractionSurface(ShapedSection((first, second), False, materials, with_traces, all_areas, outline))


class Sections:
    """Those that are alike are one object, which keeps its interaction surface."""

    def __init__(self, legs: SpaceLegs, member: Member) -> None:
        self.legs = legs
        self.member = member
        self._at_stations: dict[tuple[object, ...], CrossSection] = {}
        self._alike: dict[tuple[object, ...], CrossSection] = {}

    def at(
        self, station: float, band: Stretch | None = None, is_at_a_face: bool = False, holds_bars: bool = True
    ) -> CrossSection:
        """The whole section, or a `band` of its levels.

        At the face of a support, a bar that lacks the code's least anchorage counts for nothing. Bars count in
        compression only where the member `holds_bars` with its links.
        """
        key = (station, band, is_at_a_face, holds_bars)
        if key not in self._at_stations:
            self._at_stations[key] = self._made(station, band, is_at_a_face, holds_bars)
        return self._at_stations[key]

    def _made(self, station: float, band: Stretch | None, is_at_a_face: bool, holds_bars: bool) -> CrossSection:
        member = self.member
        legs = self.legs
        shape = member.section(station, band)
        crossed = legs.crossing(member.axes[ALONG], station)
        crossed = crossed.where(
            ~legs.is_link[crossed.legs] & contains_xy(shape, *member.local(crossed.points)[:, DEEP:].T)
        )
        shares = np.floor(legs.shares(crossed, may_be_short=not is_at_a_face) / SHARE_STEP + 1e-9) * SHARE_STEP
        places = member.local(crossed.points)[:, DEEP:]
        key = (
            np.round(shape.bounds).tobytes(),
            round(shape.area),
            places.round().tobytes(),
            shares.tobytes(),
            holds_bars,
        )
        if key not in self._alike:
            materials = legs.code.columns.materials()
            self._alike[key] = CrossSection(
                shape,
                np.array([band or member.levels_at(station), (member.face(-1), member.face(1))]),
                crossed.legs,
                places,
                legs.diameters[crossed.legs],
                crossed.areas,
                crossed.areas * shares,
                materials if holds_bars else replace(materials, compression_yield=materials.concrete.strength),
            )
        return self._alike[key]
