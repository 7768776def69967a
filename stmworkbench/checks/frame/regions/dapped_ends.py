"""A dapped end: the model with upright hangers of EN 1992-1-1:2004, Figure 10.4.

  B───────E
 ╱│╲     ╱│
A─┼───D   │      A lies over the bearing, on the nib's tie
  │  ╱    │      BC is the hangers at the notch, and EF the stirrups beyond them
  C───────F
"""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from stmworkbench.analysis.frame.restraints import is_a_bearing
from stmworkbench.checks.frame.bearings import eccentricities
from stmworkbench.checks.frame.context import Finding, FrameContext
from stmworkbench.checks.frame.regions.models import (
    LocalModel,
    NodeForce,
    Region,
    angle_check,
    lacking_area,
    mesh_across,
    mesh_check,
    solved,
    strut_check,
    strut_limit,
    tie_check,
)
from stmworkbench.checks.frame.webs import OUTER_LEGS, TWISTED_CRUSHING, shear_section, twisted_section
from stmworkbench.codes.base import Code
from stmworkbench.codes.rules.torsion import Twist
from stmworkbench.geometry.vectors import Array
from stmworkbench.model.frame.members import ACROSS, ALONG, Beam, DappedEnd, Y
from stmworkbench.model.frame.needs import ANCHOR_BARS, CHORDS, LEVEL_LINKS, LOOPS, STIRRUPS, BarNeed, LinkNeed, Use
from stmworkbench.model.frame.seats import Seat
from stmworkbench.model.frame.stretches import Stretch, hanger_zone
from stmworkbench.model.strut_and_tie.nodal_zones import NodeKind
from stmworkbench.model.strut_and_tie.struts import StrutState
from stmworkbench.model.strut_and_tie.truss import PLATE
from stmworkbench.reinforcement.space_legs import Crossed
from stmworkbench.text.message import Message

TIE_BAND = 0.4  # of the nib's depth, and of the notch's height: the bars so near each soffit are its tie
TO_BAR = 25.0  # mm inside the cover, where a tie without bars is taken to lie
UPPER_COT = 0.5  # of the strut DE
LOWER_COTS = (0.6, 1.3)  # of the strut CD
MEMBERS = ("AB", "AD", "BC", "BD", "BE", "CD", "CF", "DE", "EF")
FOR_TORSION = Message("for torsion")
FOR_TORSION_AND_HANGING = Message("for torsion and hanging")


@dataclass(frozen=True, eq=False)
class LoadedEnd:
    """Distances run from the notch into the beam. Arrays have a row for each combination."""

    context: FrameContext
    beam: Beam
    end: DappedEnd

    @property
    def notch(self) -> float:
        return self.beam.notch_face(self.end)

    def station(self, distance: float) -> float:
        return self.notch + self.end.inward * distance

    def stretch(self, *distances: float) -> Stretch:
        first, last = sorted(map(self.station, distances))
        return first, last

    @cached_property
    def levels(self) -> tuple[float, float, float]:
        """Of the beam's soffit, the nib's soffit and the top."""
        soffit, top = self.beam.full_levels_at(self.notch)
        return soffit, self.beam.nib_soffit(self.end), top

    @cached_property
    def seats(self) -> list[Seat]:
        job = self.context.job
        seats = [job.seats[support.name] for support in job.supports if is_a_bearing(support, job.seats[support.name])]
        return [
            seat for seat in seats if seat.member is self.beam and self.beam.dapped_end_at(seat.station) is self.end
        ]

    @cached_property
    def plate(self) -> tuple[float, float, float]:
        """The distances of its outer and its inner edge, which are negative; and the width that bears."""
        corners = self.beam.local(np.concatenate([seat.box for seat in self.seats]))
        distances = self.end.inward * (corners[:, ALONG] - self.notch)
        skew = max(float(eccentricities(self.context, seat)[self.context.rows].max()) for seat in self.seats)
        return float(distances.min()), float(distances.max()), max(float(np.ptp(corners[:, ACROSS])) - 2 * skew, 1.0)

    def bars_at(self, distance: float, low: float, high: float) -> tuple[Crossed, Array]:
        """The longitudinal ones between two levels, and their developed areas."""
        legs = self.context.steel.legs
        section = self.beam.section(self.station(max(distance, 1.0)))
        _, left, _, right = section.bounds
        crossed = legs.crossing(self.beam.axes[ALONG], self.station(distance)).within(Y, low, high)
        crossed = crossed.within(self.beam.axes[ACROSS], left, right)
        return crossed, crossed.areas * legs.shares(crossed)

    def nib_tie_at(self, distance: float) -> tuple[Crossed, Array]:
        _, nib_soffit, top = self.levels
        return self.bars_at(distance, nib_soffit, nib_soffit + TIE_BAND * (top - nib_soffit))

    def chord_at(self, distance: float) -> tuple[Crossed, Array]:
        soffit, nib_soffit, _ = self.levels
        return self.bars_at(distance, soffit, min(soffit + 0.3 * self.beam.depth, nib_soffit - TO_BAR))

    def _level_of(self, bars: tuple[Crossed, Array], soffit: float) -> float:
        crossed, areas = bars
        return (
            float(np.average(crossed.points[:, Y], weights=areas))
            if areas.any()
            else soffit + self.context.job.cover + TO_BAR
        )

    @cached_property
    def hanger_reach(self) -> float:
        return float(np.ptp(hanger_zone(self.beam, self.end)))

    @cached_property
    def hanger_distance(self) -> float:
        """Of their centroid."""
        legs = self.context.steel.links(self.beam).by_direction[0]
        distances = self.end.inward * (legs.stations - self.notch)
        is_hanger = (distances > 0) & (distances <= self.hanger_reach)
        return (
            float(np.average(distances[is_hanger], weights=legs.areas[is_hanger]))
            if is_hanger.any()
            else self.hanger_reach / 2
        )

    def top_zone(self, code: Code, tie_level: float, reactions: Array) -> float:
        """The height of the nodal zone at B: that of the stirrups' corner bars, or what its level force needs."""
        arm = self.hanger_distance - sum(self.plate[:2]) / 2
        strength = strut_limit(code, NodeKind.CCT, math.pi / 4, self.beam.depth).value * self.beam.width
        depth = self.levels[2] - tie_level
        needed = depth - math.sqrt(max(depth**2 - 2 * reactions[self.context.rows].max() * arm / strength, 0.0))
        return max(2 * (self.context.job.cover + TO_BAR), min(needed, depth / 2))

    def model(self, code: Code) -> LocalModel:
        """D lies where CD is as flat as it may be, without leaving BD in tension."""
        beam = self.beam
        rows = self.context.rows
        axis = beam.axes[ALONG]
        soffit, nib_soffit, top = self.levels
        in_plane = np.eye(3)[axis] + np.eye(3)[Y]
        loads = [
            NodeForce("A", self.context.statics.on_seat(seat)[:, :3] * in_plane, seat.action.name, PLATE)
            for seat in self.seats
        ]
        total = np.sum([load.forces for load in loads], axis=0)
        reactions = np.maximum(total[:, Y], 1.0)
        pulls = -self.end.inward * total[:, axis]

        tie_level = self._level_of(self.nib_tie_at(-1.0), nib_soffit)
        chord_level = self._level_of(self.chord_at(self.hanger_reach), soffit)
        top_level = top - self.top_zone(code, tie_level, reactions) / 2
        row = int(reactions[rows].argmax())
        to_a = sum(self.plate[:2]) / 2 - max(pulls[row] / reactions[row], 0.0) * (tie_level - nib_soffit)
        to_b = self.hanger_distance
        ratios = (to_b - to_a) / (top_level - tie_level) + (pulls / reactions)[rows]
        to_d = to_b + (tie_level - chord_level) * float(np.clip(ratios.min() + UPPER_COT, *LOWER_COTS))
        to_e = to_d + (top_level - tie_level) * UPPER_COT
        places = {
            "A": (to_a, tie_level),
            "B": (to_b, top_level),
            "C": (to_b, chord_level),
            "D": (to_d, tie_level),
            "E": (to_e, top_level),
            "F": (to_e, chord_level),
        }
        points = {node: beam.point(self.station(distance), level) for node, (distance, level) in places.items()}
        return solved(f"D{beam.subject_of(self.end).name}:", points, MEMBERS, loads, {"E": (axis,), "F": (axis, Y)})

    def distance_of(self, model: LocalModel, node: str) -> float:
        return float(self.end.inward * (self.beam.local(model.points[node])[ALONG] - self.notch))

    def twists_at(self, distance: float, stirrups: float) -> list[Twist | None]:
        """In each ultimate combination."""
        context = self.context
        station = self.station(distance)
        section = context.steel.sections(self.beam).at(station)
        forces = context.statics.forces(self.beam, np.array([station]))
        torques = forces.torsion[:, 0] - (section.web[0].mean() - self.beam.level) * forces.shears[1, :, 0]
        twists = []
        for row in range(context.rows.stop):
            own = (forces.axial[row, 0], forces.shears[0, row, 0], abs(forces.shears[0, row, 0] * distance))
            web = shear_section(context, section, 0, own, stirrups)
            twists.append(context.code.torsion.twist(twisted_section(context, self.beam, section, torques[row]), web))
        return twists


def dapped_end_region(context: FrameContext, beam: Beam, end: DappedEnd) -> Region:
    loaded = LoadedEnd(context, beam, end)
    if not loaded.seats:
        return Region([])
    subject = beam.subject_of(end)
    first = loaded.model(context.code)
    tie, _ = loaded.nib_tie_at(-1.0)
    mesh = mesh_across(context, first, "AB", beam.axes[ALONG], (beam.face(-1), beam.face(1)), tie.legs)
    provided = min(mesh.level, mesh.upright) if context.code.relies_on_min_mesh else mesh.across
    code = replace(context.code, has_mesh=provided >= mesh.minimum.value - 1e-9)
    model = loaded.model(code)
    model = replace(model, legs={"AD": tie.legs, "CF": loaded.chord_at(loaded.hanger_reach)[0].legs})
    in_nib = loaded.stretch(-end.length, 0.0)
    needs = (
        BarNeed(Use(beam, LEVEL_LINKS, end), 2 * mesh.height * (mesh.minimum.value - mesh.level)),
        LinkNeed(Use(beam, STIRRUPS), in_nib, area=2 * mesh.minimum.value),
    )
    findings = [
        *_level_ties(loaded, model),
        *_hangers(loaded, model),
        *_struts(loaded, code, model),
        Finding(mesh_check(context, subject, model, "AB", provided, mesh), needs),
        *_torsion_of_nib(loaded),
    ]
    return Region(findings, model)


def _chord_pulls(loaded: LoadedEnd, distance: float) -> Array:
    """Half of what torsion puts in the longitudinal bars there."""
    context = loaded.context
    density = context.steel.links(loaded.beam).density(0, loaded.stretch(distance - 50, distance + 50))
    areas = [
        twist.stressed_share * twist.along.value / 2 if twist else 0.0 for twist in loaded.twists_at(distance, density)
    ]
    return np.array(areas) * context.code.tie_stress().value


def _level_ties(loaded: LoadedEnd, model: LocalModel) -> Iterator[Finding]:
    """The nib's is developed from the plate's inner edge and from D; the bottom chord from the last hanger."""
    context = loaded.context
    beam = loaded.beam
    subject = beam.subject_of(loaded.end)
    strength = context.code.tie_stress()

    at_plate, at_d = (loaded.nib_tie_at(distance) for distance in (loaded.plate[1], loaded.distance_of(model, "D")))
    area = float(min(at_plate[1].sum(), at_d[1].sum()))
    lateral = context.statics.forces(beam, np.array([loaded.notch])).moments[1, context.rows, 0]
    besides = _chord_pulls(loaded, -1.0) + 2 * np.abs(lateral) / (beam.width - 2 * context.job.cover)
    check = tie_check(context, subject, model, "AD", area, strength, besides, FOR_TORSION)
    yield Finding(check, (BarNeed(Use(beam, LOOPS, loaded.end), lacking_area(check, strength)),))

    _, areas = loaded.chord_at(loaded.hanger_reach)
    besides = _chord_pulls(loaded, loaded.hanger_reach)
    check = tie_check(context, subject, model, "CF", float(areas.sum()), strength, besides, FOR_TORSION)
    yield Finding(check, (BarNeed(Use(beam, ANCHOR_BARS, (loaded.end.end, -1)), lacking_area(check, strength)),))

    for name in ("BD", "BE"):  # which are struts, unless the bearing pushes on the nib
        if model.forces[name][context.rows].max() > 1.0:
            level = float(model.points["B"][Y])
            _, areas = loaded.bars_at(loaded.hanger_reach, level - TO_BAR * 2, loaded.levels[2])
            check = tie_check(context, subject, model, name, float(areas.sum()), strength)
            yield Finding(check, (BarNeed(Use(beam, CHORDS[1]), lacking_area(check, strength)),))


def _hangers(loaded: LoadedEnd, model: LocalModel) -> Iterator[Finding]:
    """Those at the notch, and the stirrups that lie evenly about EF. Both also take torsion and hung loads."""
    context = loaded.context
    beam = loaded.beam
    links = context.steel.links(beam)
    strength = context.code.stirrup_stress()
    reach = loaded.hanger_reach
    for name, distances in (
        ("BC", (0.0, reach)),
        ("EF", (reach, max(2 * loaded.distance_of(model, "E") - reach, 2 * reach))),
    ):
        stretch = loaded.stretch(*distances)
        length = stretch[1] - stretch[0]
        area = links.area(0, stretch)
        twists = loaded.twists_at(distances[0] + 1, area / length)
        outer_leg = context.hung_within(beam, stretch)[context.rows] + [
            length * twist.leg.value if twist else 0.0 for twist in twists
        ]
        besides = 2 * outer_leg * strength.value
        check = tie_check(
            context, beam.subject_of(loaded.end), model, name, area, strength, besides, FOR_TORSION_AND_HANGING
        )
        yield Finding(
            check,
            (LinkNeed(Use(beam, STIRRUPS), stretch, check.demand / strength.value / (length - context.job.cover)),),
        )


def _struts(loaded: LoadedEnd, code: Code, model: LocalModel) -> Iterator[Finding]:
    context = loaded.context
    beam = loaded.beam
    subject = beam.subject_of(loaded.end)
    soffit, nib_soffit, top = loaded.levels
    outer_edge, inner_edge, plate_width = loaded.plate
    over_plate = 2 * (model.points["A"][Y] - nib_soffit)
    hangers = 2 * loaded.hanger_distance
    zones = (
        ("AB", "A", NodeKind.CCT, (inner_edge - outer_edge, over_plate, min(beam.width, plate_width + over_plate))),
        ("AB", "B", NodeKind.CCT, (hangers, 2 * (top - model.points["B"][Y]), beam.width)),
        ("CD", "C", NodeKind.CTT, (hangers, 2 * (model.points["C"][Y] - soffit), beam.width)),
    )
    for name, node, kind, zone in zones:
        slope = model.slope(name)
        angle = slope if node == "A" else min(slope, math.pi / 2 - slope) if node == "C" else math.pi / 2 - slope
        limit = strut_limit(code, kind, max(angle, code.min_strut_angle().value), top - nib_soffit, StrutState.CRACKED)
        yield Finding(strut_check(context, subject, model, name, node, zone, limit))
    yield Finding(angle_check(context, subject, model, "AB"))


def _torsion_of_nib(loaded: LoadedEnd) -> Iterator[Finding]:
    """Its own closed stirrups take that, between the bearing and the notch."""
    context = loaded.context
    beam = loaded.beam
    links = context.steel.links(beam)
    stretch = loaded.stretch(loaded.plate[0], 0.0)
    subject = beam.subject_of(loaded.end)
    at = beam.point(loaded.station(-1.0), float(np.mean(loaded.levels[1:])))
    for row, twist in enumerate(loaded.twists_at(-1.0, links.density(0, stretch))):
        if twist:
            limit = replace(twist.crushing, value=1.0)
            check = context.at_most(TWISTED_CRUSHING, subject, twist.crushing.value, limit, row, at)
            yield Finding(replace(check, needs_concrete=not check.passed))
            provided = links.density(0, stretch, outer_only=True)
            check = context.at_least(OUTER_LEGS.titled(axis="y"), subject, provided, twist.leg, row, at)
            yield Finding(check, (LinkNeed(Use(beam, STIRRUPS), stretch, outer_leg=twist.leg.value),))
