"""The legs of the bars of whole members, and the steel that they bring through a plane."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any, NamedTuple, cast

import numpy as np

from stmworkbench.codes.base import Code, Embedment
from stmworkbench.codes.rules.heads import Head
from stmworkbench.geometry.tolerances import PARALLEL
from stmworkbench.geometry.vectors import Array, norm, unit
from stmworkbench.model.bars import STIRRUP, Bar
from stmworkbench.model.cage.fittings import HEAD, head_size
from stmworkbench.model.frame.members import Y
from stmworkbench.model.parts.frame import FrameJob
from stmworkbench.reinforcement.development import BentEnd, End
from stmworkbench.reinforcement.leg_ends import CRANK, HELD_TIPS, EndZone, LegEnds
from stmworkbench.reinforcement.legs import Legs, PlacedBar
from stmworkbench.reinforcement.resistance import Development
from stmworkbench.reinforcement.surroundings import surroundings_of

FURTHEST_COVER = 200.0  # mm: more gains nothing under any code
STEEP = 0.7  # the cosine between a leg and an axis, for it to count along that axis
ROUND_A_BAR = math.radians(89)  # a link that turns so far holds the bar in its corner
CLAMPED_DEPTH = 1.0  # lengths of a bearing: it presses on no bar that is further from it


class Pressure(NamedTuple):
    """The least that a bearing puts on the concrete in any combination."""

    box: Array
    stress: float


@dataclass(frozen=True, eq=False)
class Crossed:
    """Arrays with an entry for each leg that crosses a plane."""

    legs: Array  # their numbers
    points: Array
    areas: Array  # times the cosine to the plane's normal, and in the job's grade of steel

    def where(self, is_kept: Array) -> Crossed:
        return Crossed(self.legs[is_kept], self.points[is_kept], self.areas[is_kept])

    def within(self, axis: int, low: float, high: float) -> Crossed:
        return self.where((low <= self.points[:, axis]) & (self.points[:, axis] <= high))


class SpaceLegs(Legs):
    def __init__(self, job: FrameJob, code: Code, bars: Iterable[PlacedBar], pressures: Sequence[Pressure]) -> None:
        self.placed = list(bars)
        super().__init__(cast(Any, job), code, self.placed)
        self.frame_job = job
        self.pressures = pressures
        self.is_link = np.array([placed.bar.role == STIRRUP for placed, _ in self.owners], bool)
        self.graded_areas = self.areas * self.strengths / code.fyk
        for leg, (placed, index) in enumerate(self.owners):
            if (ring := placed.bar.ring) is not None:  # the corners of its hooks lie beyond the steel
                self.corners[leg] = ring[[index - 1, index % len(ring)]]

    @cached_property
    def _ends(self) -> SpaceLegEnds:
        bars = [placed.bar for placed, _ in self.owners]
        return SpaceLegEnds(self.frame_job, bars, self.corners, self.pressures)

    def bar_of(self, leg: int) -> Bar:
        return self.owners[leg][0].bar

    def crossing(self, axis: int, station: float) -> Crossed:
        """Those that run along an axis, through the plane square to it."""
        offsets = self.corners[..., axis] - station
        cosines = np.abs(self.directions[:, axis])
        legs = np.flatnonzero((cosines > STEEP) & ((offsets[:, 0] < 0) != (offsets[:, 1] < 0)))
        shares = offsets[legs, 0] / (offsets[legs, 0] - offsets[legs, 1])
        points = self.corners[legs, 0] + shares[:, None] * (self.corners[legs, 1] - self.corners[legs, 0])
        return Crossed(legs, points, self.graded_areas[legs] * cosines[legs])

    def shares(self, crossed: Crossed, may_be_short: bool = False) -> Array:
        """Of its strength, that each develops there. If it `may_be_short`, bond builds up from its very tip."""
        shares = np.ones(len(crossed.legs))
        for number, (leg, point) in enumerate(zip(crossed.legs, crossed.points, strict=True)):
            if self.bar_of(leg).ring is None:
                diagram = self.diagram(leg)
                distance = math.dist(point, self.corners[leg, 0])
                shares[number] = diagram.shares(np.array([distance]))[0] if may_be_short else diagram.share(distance)
        return shares

    def shares_in_loops(self, crossed: Crossed, axis: int, way: int, enough: float | None = None) -> Array:
        """The same, where the end of a closed link that lies one way must be anchored as the loop of a main bar is.

        A code may take a loop as anchored if its legs are straight up to the station `enough`.
        """
        shares = self.shares(crossed)
        for number, (leg, point) in enumerate(zip(crossed.legs, crossed.points, strict=True)):
            placed, index = self.owners[leg]
            ring = placed.bar.ring
            if ring is not None and not (
                enough is not None and (way * (placed.bar.straights[index][:, axis] - enough)).max() >= 0
            ):
                end = int(way * self.directions[leg, axis] > 0)
                loop = self._ends.loop(self.code_of(leg), EndZone(placed.bar, index, end))
                shares[number] = loop.share(float((way * (ring[:, axis] - point[axis])).max()))
        return shares


class SpaceLegEnds(LegEnds):
    """Covers are measured in the solid, and a loop may lie in any plane."""

    def __init__(self, job: FrameJob, bars: Sequence[Bar], corners: Array, pressures: Sequence[Pressure]) -> None:
        super().__init__(cast(Any, job), bars, corners, np.ones(len(bars), bool), None)
        self.surroundings = surroundings_of(job)
        self.concrete = job.concrete_round_bars
        self.pressures = pressures

    def _is_held(self, zone: EndZone) -> bool:
        bar = zone.bar
        if zone.is_tip:
            return bar.ring is not None or bar.ends[zone.end] in HELD_TIPS
        return bar.ring is not None or (bar.role == STIRRUP and zone.bend_angle > ROUND_A_BAR)

    def _is_loop(self, zone: EndZone) -> bool:
        onward = zone.next
        return not onward.is_tip and bool(onward.next.outward @ zone.outward < -PARALLEL)

    def _embedment(self, code: Code, zone: EndZone) -> Embedment:
        bar = zone.bar
        radius = bar.diameter / 2
        middle = (zone.start + zone.corner) / 2
        cover = float(self.concrete.depths(np.array([zone.start, middle])).min()) - radius
        clear, bundled = self._neighbours(zone)
        to_side_face = to_face_ahead = cover + radius
        if not zone.is_tip:
            normal = unit(np.cross(zone.outward, zone.next.outward))
            *beside, to_face_ahead = self.concrete.rays(zone.corner, [normal, -normal, zone.outward], FURTHEST_COVER)
            to_side_face = max(min(beside), to_side_face)
        return replace(
            self.surroundings.fully_stressed(code, bar.diameter, bar.role, middle, zone.outward),
            diameter=math.hypot(bar.diameter, *bundled),
            confinement=round(max(min(cover, clear / 2), 0.0), 1),
            bent=not zone.is_tip and zone.bend_angle >= CRANK,
            side_cover=round(max(to_side_face - radius, 0.0), 1),
            spacing=round(clear + bar.diameter, 1),
            tail_cover=round(max(to_face_ahead - radius, 0.0), 1),
        )

    def _shape(self, code: Code, zone: EndZone, state: Embedment) -> End:
        if not zone.is_tip:
            return self._bent_end(code, zone, state)
        if zone.bar.ends[zone.end] != HEAD:
            return None
        to_face = float(self.concrete.depths(zone.start[None])[0])
        return Head(head_size(zone.bar.diameter)[0], to_face, to_face)

    def _support(self, zone: EndZone) -> tuple[float, float] | None:
        axis = int(np.abs(zone.outward).argmax())
        if axis == Y:
            return None
        for box, stress in self.pressures:
            reaches = (zone.corner[axis] - box[:, axis]) * np.sign(zone.outward[axis])
            length = np.ptp(box[:, axis])
            is_beside = np.abs(np.clip(zone.corner, *box) - zone.corner)[[Y, 2 - axis]].max() < CLAMPED_DEPTH * length
            if is_beside and reaches.max() > 0 and reaches.min() < zone.length:
                return float(reaches.max()), stress
        return None

    def loop(self, code: Code, zone: EndZone) -> Development:
        """Of one end of a leg of a closed link. Its two legs share its back."""
        bar = zone.bar
        state = self._embedment(code, zone)
        _, pressure = self._support(zone) or (0.0, 0.0)
        bend = bar.shape.bends[len(bar.mandrels) // 2]
        sides = np.diff(cast(Array, bar.ring)[:3], axis=0)
        back = float(norm(sides[np.abs(sides @ zone.outward).argmin()])) - 2 * bend.radius
        half_spacing = min(state.spacing / 2, state.side_cover + bar.diameter / 2)
        end = BentEnd(bend, back / 2, half_spacing, is_loop=True)
        return self._development(code, replace(state, pressure=pressure), end)
