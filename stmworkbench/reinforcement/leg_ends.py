"""How the ends of the legs of a plane part lie in the concrete: what their resistance diagrams are drawn from."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

import numpy as np

from stmworkbench.codes.base import Code, Embedment
from stmworkbench.codes.rules.heads import Head
from stmworkbench.geometry.region import FAR
from stmworkbench.geometry.tolerances import PARALLEL
from stmworkbench.geometry.vectors import Array, norm, segment_distances, unit
from stmworkbench.model.bars import TIE, Bar, bonds_well, is_top_bar
from stmworkbench.model.cage.fittings import HEAD, head_size
from stmworkbench.model.parts.plane import PlaneJob
from stmworkbench.model.strut_and_tie.nodal_zones import ALONG_PLATE
from stmworkbench.model.strut_and_tie.truss import PLATE, Truss
from stmworkbench.reinforcement.development import BentEnd, End
from stmworkbench.reinforcement.resistance import Clamp, Development, LegEnd
from stmworkbench.reinforcement.thickness import SideFaces, side_faces_of

HELD_TIPS = ("anchored", "cut", "plate")  # which anchor a bar fully
ROUND_THE_BARS = 2  # diameters: a link that turns further across the thickness goes round the bars there
CRANK = math.atan(1 / 6) + 1e-3  # a bar that turns no more counts as straight
BOND_ZONE = 50  # diameters from an end, along which its covers and its spacing are measured
TOLERANCE = 1.0  # mm
RIBS = 0.15  # of the diameter: the ribs of two bars touch across a smaller gap
# A welded cross bar, as in EN 1992-1-1:2004, Figure 8.1(e):
CROSS_BAR_SQUARE = 0.99  # the cosine to z, at least
CROSS_BAR_DIAMETER = 0.6  # of the anchored bar's, at least

HELD = LegEnd()


class _InElevation(NamedTuple):
    """What the bars that lie behind each other share. Distances are from their axes."""

    to_edge_face: float  # beside the zone
    to_edge_face_at_tip: float
    to_face_ahead: float  # of the tip or the corner
    good_bond: bool
    is_top_bar: bool


@dataclass(frozen=True, eq=False)
class EndZone:
    """The last length of a leg, before its tip or its corner."""

    bar: Bar
    index: int  # of the leg in the bar
    end: int  # 0 towards the bar's first corner, and 1 towards its last

    @cached_property
    def corner(self) -> Array:
        return np.asarray(self.bar.corners[self.index + self.end])

    @cached_property
    def outward(self) -> Array:
        return np.asarray(self.bar.leg_directions[self.index] * (1 if self.end else -1))

    @cached_property
    def leg_length(self) -> float:
        return math.dist(self.bar.corners[self.index], self.bar.corners[self.index + 1])

    @property
    def length(self) -> float:
        return min(self.leg_length, BOND_ZONE * self.bar.diameter)

    @cached_property
    def start(self) -> Array:
        return self.corner - self.length * self.outward

    @property
    def is_tip(self) -> bool:
        return self.index == (len(self.bar.mandrels) if self.end else 0)

    @property
    def bend_angle(self) -> float:
        return self.bar.shape.bends[self.index - 1 + self.end].angle

    @property
    def next(self) -> EndZone:
        """That of the leg beyond its bend."""
        return EndZone(self.bar, self.index + (1 if self.end else -1), self.end)


class LegEnds:
    """Measures the ends of legs among all the legs of a part, which are given as arrays with an entry for each."""

    def __init__(self, job: PlaneJob, bars: Sequence[Bar], corners: Array, is_real: Array, truss: Truss | None) -> None:
        """A leg that is not real stands for steel whose bars are not known, so it crowds no other."""
        self.job = job
        self.truss = truss
        self.corners = corners
        self.directions = unit(corners[:, 1] - corners[:, 0])
        self.diameters = np.array([bar.diameter for bar in bars])
        self.is_main = np.array([bar.role == TIE for bar in bars], bool)
        self.is_real = is_real
        self._in_elevation: dict[bytes, _InElevation] = {}
        self._developments: dict[tuple[object, ...], Development] = {}

    @cached_property
    def side_faces(self) -> SideFaces:
        return side_faces_of(self.job.part)

    def of(self, code: Code, bar: Bar, index: int, end: int) -> LegEnd:
        """One end of the leg with that index in a bar. `code` has the bar's own grade of steel."""
        zone = EndZone(bar, index, end)
        if self._is_held(zone):
            return HELD
        state = self._embedment(code, zone)
        shape = self._shape(code, zone, state)
        development = self._development(code, state, shape)
        support = self._support(zone)
        if support is None:
            return LegEnd(development)
        reach, pressure = support
        return LegEnd(development, Clamp(reach, self._development(code, replace(state, pressure=pressure), shape)))

    def _is_held(self, zone: EndZone) -> bool:
        bar = zone.bar
        if bar.ring is not None:
            return True
        if zone.is_tip:
            return bar.ends[zone.end] in HELD_TIPS
        return bar.role != TIE and self._is_loop(zone)

    def _is_loop(self, zone: EndZone) -> bool:
        """Whether the bar goes on across the thickness, as a link or a loop does, and not merely aside."""
        shift = abs(zone.next.corner[2] - zone.corner[2])
        return bool(shift > ROUND_THE_BARS * zone.bar.diameter and zone.bend_angle > math.pi / 4)

    def _development(self, code: Code, state: Embedment, shape: End) -> Development:
        """Ends that lie alike share one, with its tables."""
        form = (shape.bend.radius, round(shape.bend.angle, 6), *shape[1:]) if isinstance(shape, BentEnd) else shape
        key = (type(code), code.fyk, state, form)
        if key not in self._developments:
            self._developments[key] = Development(code, state, shape)
        return self._developments[key]

    # Covers and spacing

    def _embedment(self, code: Code, zone: EndZone) -> Embedment:
        radius = zone.bar.diameter / 2
        lie = self._lie_of(zone)
        to_side_face = float(self.side_faces.distances(zone.start[None], zone.corner[None])[0])
        cover = min(lie.to_edge_face, to_side_face) - radius
        clear, bundled = self._neighbours(zone)
        is_loop = not zone.is_tip and self._is_loop(zone)
        beside_hook = lie.to_edge_face_at_tip if is_loop else self.side_faces.straight_across(zone.corner[None])[0]
        return Embedment(
            math.hypot(zone.bar.diameter, *bundled),  # the notional bar of EN 1992-1-1:2004, (8.14)
            code.full_bar_stress(),
            good_bond=lie.good_bond,
            confinement=round(min(cover, clear / 2), 3),
            bent=not zone.is_tip and zone.bend_angle >= CRANK,
            top_bar=lie.is_top_bar,
            side_cover=round(float(beside_hook) - radius, 3),
            spacing=round(clear + 2 * radius, 3),
            welded=zone.is_tip and zone.bar.ends[zone.end] == "weld" and self._has_cross_bar(zone),
            tail_cover=round(lie.to_face_ahead - radius, 3),
        )

    def _lie_of(self, zone: EndZone) -> _InElevation:
        points = np.array([zone.start[:2], zone.corner[:2]])
        key = points.tobytes()
        if key not in self._in_elevation:
            self._in_elevation[key] = self._measured(points[0], points[1])
        return self._in_elevation[key]

    def _measured(self, start: Array, corner: Array) -> _InElevation:
        """Bond is good only if it is so at both ends of the zone."""
        job = self.job
        outward = unit(corner - start)
        if not outward.any():  # it runs across the thickness
            depth = float(job.region.depth(corner[None])[0])
            outward = np.array([job.up[1], -job.up[0]])
            return _InElevation(depth, depth, 0.0, bonds_well(job, corner, outward), is_top_bar(job, corner, outward))
        near_tip = corner - TOLERANCE * outward
        rooms = job.region.side_rooms(np.array([start, near_tip - outward]), np.array([near_tip, near_tip]))
        return _InElevation(
            to_edge_face=float(rooms[:, 0].min()),
            to_edge_face_at_tip=float(rooms[:, 1].min()),
            to_face_ahead=job.region.ray(near_tip, outward) - TOLERANCE,
            good_bond=bonds_well(job, start, outward) and bonds_well(job, near_tip, outward),
            is_top_bar=is_top_bar(job, start, outward) or is_top_bar(job, near_tip, outward),
        )

    def _neighbours(self, zone: EndZone) -> tuple[float, Array]:
        """The clear spacing to the nearest parallel bar beside the zone, and the diameters of those bundled with it.

        Main bars crowd each other, and so do the others. One that touches it and goes on is lapped with it, and takes
        its force instead of splitting the concrete. One that touches it and ends there too makes a bundle with it.
        """
        is_alike = self.is_real & (self.is_main == (zone.bar.role == TIE))
        legs = np.flatnonzero(is_alike & (np.abs(self.directions @ zone.outward) > PARALLEL))
        offsets = self.corners[legs] - zone.corner
        stations = offsets @ zone.outward
        across = offsets[:, 0] - stations[:, :1] * zone.outward
        clears = norm(across) - (self.diameters[legs] + zone.bar.diameter) / 2
        is_beside = (stations.min(axis=1) < -TOLERANCE) & (stations.max(axis=1) > TOLERANCE - zone.length)
        is_apart = clears >= RIBS * zone.bar.diameter
        is_touching = ~is_apart & (clears > -TOLERANCE)  # one that overlaps it is in line with it, as the leg itself is
        goes_on = stations.max(axis=1) > zone.bar.diameter
        bundled = self.diameters[legs[is_beside & is_touching & ~goes_on]]
        return float(clears[is_beside & is_apart].min(initial=FAR)), bundled

    def _has_cross_bar(self, zone: EndZone) -> bool:
        diameter = zone.bar.diameter
        is_across = np.abs(self.directions[:, 2]) > CROSS_BAR_SQUARE
        legs = np.flatnonzero(is_across & self.is_main & (self.diameters >= CROSS_BAR_DIAMETER * diameter))
        distances = segment_distances(zone.start[None], zone.corner[None], self.corners[legs, 0], self.corners[legs, 1])
        return bool((distances[0] < (self.diameters[legs] + diameter) / 2 + TOLERANCE).any())

    # Bends, heads and supports

    def _shape(self, code: Code, zone: EndZone, state: Embedment) -> End:
        bar = zone.bar
        if not zone.is_tip:
            return self._bent_end(code, zone, state)
        if bar.ends[zone.end] != HEAD:
            return None
        to_side_face = float(self.side_faces.distances(zone.corner[None], zone.corner[None])[0])
        to_face, to_corner = sorted([self._lie_of(zone).to_edge_face_at_tip, to_side_face])
        return Head(head_size(bar.diameter)[0], to_face, to_corner)

    def _bent_end(self, code: Code, zone: EndZone, state: Embedment) -> BentEnd:
        """What lies beyond the next leg counts as the length of straight bar that would anchor as much."""
        bar = zone.bar
        onward = zone.next
        bend = bar.shape.bends[min(zone.index, onward.index)]
        tail = float(norm(np.diff(bar.shape.straights[onward.index], axis=0)[0]))
        half_spacing = min(state.spacing / 2, state.side_cover + bar.diameter / 2)
        if self._is_loop(zone):
            return BentEnd(bend, tail / 2, half_spacing, is_loop=True)  # the two legs of a loop share its back

        bent_end = BentEnd(bend, tail, half_spacing)
        is_crank = bend.angle <= CRANK
        anchorage = code.anchorage(state).value
        is_plain_tail = onward.is_tip and bar.ends[zone.end] not in (*HELD_TIPS, HEAD)
        if is_plain_tail:
            return bent_end._replace(goes_on=is_crank or tail >= anchorage, is_crank=is_crank)
        beyond = self.of(code, bar, onward.index, zone.end).share(onward.leg_length - bent_end.setback)
        return bent_end._replace(tail=max(tail, beyond * anchorage), goes_on=is_crank or beyond == 1, is_crank=is_crank)

    def _support(self, zone: EndZone) -> tuple[float, float] | None:
        """The distance from the end to the inner edge of a support under the zone, and its least pressure."""
        if self.truss is None:
            return None
        for support in self.job.supports:
            plate = self.job.region.edge_segment(support.at, support.length)
            reaches = (zone.corner[:2] - plate.ends) @ zone.outward[:2]
            depth = (zone.corner[:2] - plate.centre) @ plate.inward
            is_under_zone = reaches.max() > 0 and reaches.min() < zone.length and 0 < depth < plate.length
            if support.is_bed or not is_under_zone or abs(plate.tangent @ zone.outward[:2]) < ALONG_PLATE:
                continue
            if abs(zone.corner[2]) > self.job.bearing_width(support.name) / 2:
                continue
            actions = [each for each in self.truss.nodal_actions if each.source == support.name and each.kind == PLATE]
            force = float(np.min(sum(each.pressure_forces for each in actions)))
            thickness = 2 * self.side_faces.straight_across(np.array([[*zone.corner[:2], 0.0]]))[0]
            if force > 0:
                return float(reaches.max()), force / (plate.length * float(thickness))
        return None
