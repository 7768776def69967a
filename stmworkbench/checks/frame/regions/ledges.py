"""A ledge or a flange: a model in the beam's section, for each length of it; and punching under each bearing.

          D
          │     F
          │     ↓
    C─────┼─────A     AC is the top of the ledge's links, and BD the near leg of the web's stirrups
      ╲   │   ╱
        ╲ │ ╱
          B

The hangers are checked with the web's shear and torsion, which use the same stirrups.
"""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import pairwise

import numpy as np

from stmworkbench.analysis.frame.hanging import TO_BAR, TO_LEG, LedgeLoad, ledge_depth, ledge_loads
from stmworkbench.checks.frame.context import Finding, FrameContext
from stmworkbench.checks.frame.regions.models import (
    LARGER_REGION,
    LocalModel,
    NodeForce,
    Region,
    along,
    solved,
    strut_check,
    strut_limit,
    tie_check,
)
from stmworkbench.checks.frame.webs import webs_of
from stmworkbench.checks.members.context import MORE_STEEL
from stmworkbench.checks.members.flanges import FLANGE_SHEAR, FLANGE_STEEL
from stmworkbench.codes.rules import corbels as rules
from stmworkbench.codes.rules.brackets import ConcreteLimit
from stmworkbench.codes.rules.ledges import LedgePad
from stmworkbench.codes.rules.sections import FlangeJoint, ShearSection
from stmworkbench.geometry.vectors import Array
from stmworkbench.model.checks import Category, CheckType, Cited
from stmworkbench.model.frame.members import ACROSS, ALONG, Beam, Outstand, Y
from stmworkbench.model.frame.needs import LEDGE_LINKS, LEVEL_LINKS, STIRRUPS, LinkNeed, Use
from stmworkbench.model.frame.stretches import Stretch
from stmworkbench.model.strut_and_tie.nodal_zones import NodeKind
from stmworkbench.model.strut_and_tie.struts import StrutState
from stmworkbench.model.strut_and_tie.truss import LINE
from stmworkbench.reinforcement.legs import area_within
from stmworkbench.text.message import Formula, Message
from stmworkbench.text.units import FORCE, LENGTH, METRE, STRESS

TIE_BAND = 0.4  # of its depth, from its top: the bars there are its tie
LONGEST_STRIP = METRE  # of a ledge under an even load, that a model stands for
UNCRACKED = 0.1  # MPa of bending at its root, far below the tensile strength of any concrete
SAME_PAD = 1.0  # mm

PUNCHING = CheckType(
    "frame.ledge_punching", Message("Punching of the ledge"), Category.RESISTANCE, FORCE, LARGER_REGION
)
SLAB_SHEAR = CheckType("frame.ledge_shear", Message("Shear of the flange"), Category.RESISTANCE, FORCE, LARGER_REGION)
HANGERS_IN_SERVICE = CheckType(
    "frame.hangers_in_service", Message("Stress of the hangers in service"), Category.SERVICE, STRESS, MORE_STEEL
)
UPLIFT = CheckType(
    "frame.ledge_uplift",
    Message("Uplift on the ledge"),
    Category.RESISTANCE,
    FORCE,
    Message("A ledge takes loads that press on its top. Add the weight that holds this one down."),
)


@dataclass(frozen=True, eq=False)
class LegsAcross:
    """The legs that cross a ledge, each with its station, its developed area and its level."""

    numbers: Array
    stations: Array
    areas: Array
    levels: Array


@dataclass(frozen=True, eq=False)
class LoadedLedge:
    """Distances run from the web's face."""

    context: FrameContext
    beam: Beam
    outstand: Outstand

    @cached_property
    def loads(self) -> list[LedgeLoad]:
        return ledge_loads(self.context.statics, self.beam, self.outstand)

    @property
    def depth(self) -> float:
        return self.outstand.root[1] - self.outstand.root[0]

    def offset(self, distance: float) -> float:
        return self.beam.face(self.outstand.side) + self.outstand.side * distance

    def across(self, distance: float, depths: tuple[float, float]) -> LegsAcross:
        """Between two depths under its top."""
        legs = self.context.steel.legs
        top = self.outstand.root[1]
        crossed = legs.crossing(self.beam.axes[ACROSS], self.offset(distance)).within(
            Y, top - depths[1], top - depths[0]
        )
        crossed = crossed.within(self.beam.axes[ALONG], *self.outstand.stretch)
        stations = crossed.points[:, self.beam.axes[ALONG]]
        return LegsAcross(crossed.legs, stations, crossed.areas * legs.shares(crossed), crossed.points[:, Y])

    def area_across(self, distance: float, depths: tuple[float, float], stretch: Stretch) -> float:
        legs = self.across(distance, depths)
        return area_within(legs.stations, legs.areas, *stretch, widest=2 * max(self.depth, 200.0))

    @property
    def tie_band(self) -> tuple[float, float]:
        """The depths under its top between which legs count as its tie."""
        return 0.0, TIE_BAND * self.depth + TO_BAR

    @cached_property
    def tie_at_web(self) -> LegsAcross:
        return self.across(1.0, self.tie_band)

    def tie_area(self, stretch: Stretch, reach: float) -> float:
        """As developed from the web's face, and from the inner edge of the load."""
        return min(self.area_across(distance, self.tie_band, stretch) for distance in (1.0, max(reach, 1.0)))

    @cached_property
    def tie_depth(self) -> float:
        tie = self.tie_at_web
        if not tie.areas.any():
            return self.context.job.cover + TO_LEG
        return float(self.outstand.root[1] - np.average(tie.levels, weights=tie.areas))

    def strips(self) -> Iterator[tuple[Stretch, Array, Array, Array]]:
        """Each length over which the same loads act, with their force, moment and pull on a millimetre."""
        weight = self.context.job.self_weight
        own = np.zeros(len(self.context.statics.names))
        if weight:
            own = self.context.statics.factors_on(weight.case, is_scaled=False) * weight.density
            own = own * self.beam.outstand_shape(self.outstand).area
        whole = self.beam.uncut_stretch(self.outstand)
        stops = np.unique(np.clip([*whole, *(station for load in self.loads for station in load.stretch)], *whole))
        for first, last in pairwise(stops.tolist()):
            acting = [load for load in self.loads if load.stretch[0] <= first and last <= load.stretch[1]]
            forces = own + sum(load.forces / load.length for load in acting)
            moments = own * self.outstand.projection / 2 + sum(
                load.forces * load.distance / load.length for load in acting
            )
            pulls = 0 * own + sum(load.pulls / load.length for load in acting)
            count = math.ceil((last - first) / LONGEST_STRIP)
            for strip in pairwise(np.linspace(first, last, count + 1).tolist()):
                yield strip, forces, moments, pulls

    def needs_a_tie(self, strip: Stretch, moments: Array) -> bool:
        """A short outstand carries its own weight without one."""
        is_loaded = any(load.stretch[0] < sum(strip) / 2 < load.stretch[1] for load in self.loads)
        stress = 6 * moments[self.context.rows].max() / self.depth**2
        return bool(stress > 0 and (is_loaded or stress > UNCRACKED))

    def model(self, strip: Stretch, forces: Array, moments: Array, pulls: Array) -> LocalModel:
        beam = self.beam
        cover = self.context.job.cover
        across = beam.axes[ACROSS]
        station = sum(strip) / 2
        length = strip[1] - strip[0]
        with_pull = moments + np.maximum(pulls, 0) * self.tie_depth
        row = int(with_pull[self.context.rows].argmax())
        low, top = self.outstand.root
        leg = cover + TO_LEG
        places = {
            "A": (with_pull[row] / max(forces[row], 1e-9), top - self.tie_depth),
            "B": (-leg, low + min(cover + TO_BAR, self.depth / 4)),
            "C": (leg - beam.width, top - self.tie_depth),
            "D": (-leg, max(beam.levels_at(station)[1] - leg, top - self.tie_depth + leg)),
        }
        points = {node: beam.point(station, level, self.offset(distance)) for node, (distance, level) in places.items()}
        load = NodeForce("A", length * (along(Y, -forces) + along(across, self.outstand.side * pulls)), kind=LINE)
        tag = f"L{beam.subject_of(self.outstand).name}:"
        return solved(tag, points, ("AB", "AC", "BC", "BD"), [load], {"C": (across, Y), "D": (Y,)})


def ledge_region(context: FrameContext, beam: Beam, outstand: Outstand) -> Region:
    """Its model is that of the length whose tie has most on a millimetre."""
    ledge = LoadedLedge(context, beam, outstand)
    findings = [*_pads(ledge), *_flange_shear(ledge)]
    models = []
    for strip, forces, moments, pulls in ledge.strips():
        lowest = int(forces[context.rows].argmin())
        if forces[lowest] < 0:
            lifting = -forces[lowest] * (strip[1] - strip[0])
            limit = Cited(0.0, context.code.model_clause)
            findings.append(
                Finding(
                    context.at_most(UPLIFT, beam.subject_of(outstand), lifting, limit, lowest, beam.point(strip[0]))
                )
            )
        elif ledge.needs_a_tie(strip, moments):
            model = ledge.model(strip, forces, moments, pulls)
            findings += _strip_findings(ledge, strip, model)
            models.append((strip, model))
    if not (models and ledge.loads):
        return Region(findings)
    strip, model = max(models, key=lambda each: _severity(*each))
    tie = ledge.tie_at_web
    is_in_strip = (strip[0] <= tie.stations) & (tie.stations <= strip[1])
    return Region(findings, replace(model, legs={"AC": tie.numbers[is_in_strip]}))


def _severity(strip: Stretch, model: LocalModel) -> tuple[float, int]:
    """The force of its tie per length. Of equal strips, the longer one is shown."""
    length = strip[1] - strip[0]
    return round(model.forces["AC"].max() / length, 3), round(length)


def _window(ledge: LoadedLedge, strip: Stretch) -> Stretch:
    """A short strip is served by the bars of a length as long as the ledge is deep."""
    first, last = ledge.beam.uncut_stretch(ledge.outstand)
    half = min(max(strip[1] - strip[0], ledge.depth), last - first) / 2
    middle = float(np.clip(sum(strip) / 2, first + half, last - half))
    return middle - half, middle + half


def _strip_findings(ledge: LoadedLedge, strip: Stretch, model: LocalModel) -> Iterator[Finding]:
    context = ledge.context
    code = context.code
    subject = ledge.beam.subject_of(ledge.outstand)
    length = strip[1] - strip[0]
    window = _window(ledge, strip)
    acting = [load.reaches[0] for load in ledge.loads if load.stretch[0] < sum(strip) / 2 < load.stretch[1]]
    density = ledge.tie_area(window, min(acting, default=0.0)) / (window[1] - window[0])
    strength = code.tie_stress()
    check = tie_check(context, subject, model, "AC", density * length, strength)
    developed = density * (window[1] - window[0]) / max(ledge.tie_area(window, 0.0), 1e-9) or 1.0
    need = LinkNeed(
        Use(ledge.beam, LEDGE_LINKS, ledge.outstand), window, check.demand / strength.value / length / developed
    )
    yield Finding(check, (need,))

    slope = model.slope("AB")
    if slope >= code.min_strut_angle().value:
        zone = (2 * (context.job.cover + TO_LEG), 2 * (model.points["B"][Y] - ledge.outstand.root[0]), length)
        angle = max(min(slope, math.pi / 2 - slope), code.min_strut_angle().value)
        limit = strut_limit(replace(code, has_mesh=False), NodeKind.CTT, angle, ledge.depth, StrutState.CRACKED)
        yield Finding(strut_check(context, subject, model, "AB", "B", zone, limit))
        return
    # A flatter strut is a slab's, whose concrete takes the shear.
    forces = -model.actions[0].forces[context.rows, Y]
    row = int(forces.argmax())
    depth = ledge.depth - ledge.tie_depth
    moment = float(model.forces["AC"][row]) * 0.9 * depth
    slab = ShearSection(
        length, ledge.depth, depth, density * length, forces[row], moment, aggregate=context.job.aggregate
    )
    yield Finding(
        context.at_most(SLAB_SHEAR, subject, forces[row], code.sections.concrete_shear(slab), row, model.points["A"])
    )


def _pads(ledge: LoadedLedge) -> Iterator[Finding]:
    """Plates at one place act together."""
    context = ledge.context
    first, last = ledge.beam.uncut_stretch(ledge.outstand)
    by_station: dict[int, list[LedgeLoad]] = {}
    for load in ledge.loads:
        if not load.seat.is_a_line:
            by_station.setdefault(round(load.seat.station / SAME_PAD), []).append(load)
    stations = [SAME_PAD * key for key in sorted(by_station)]
    limits = [first, *((before + after) / 2 for before, after in pairwise(stations)), last]
    for number, station in enumerate(stations):
        loads = by_station[round(station / SAME_PAD)]
        main = max(loads, key=lambda load: load.forces.max())
        low, top = ledge.outstand.levels_at(main.distance)
        pad = LedgePad(
            width=min(float(np.ptp(load.seat.stretch)) for load in loads),
            length=min(load.reaches[1] - load.reaches[0] for load in loads),
            shear_span=max(load.distance for load in loads),
            depth=ledge_depth(context.job.cover, ledge.outstand) - (ledge.depth - (top - low)),
            rooms=(station - limits[number], limits[number + 1] - station),
        )
        lines = [load for load in ledge.loads if load.seat.is_a_line and load.stretch[0] < station < load.stretch[1]]
        width = pad.shared_width(2 * pad.depth)
        forces = np.sum(
            [*(load.forces for load in loads), *(load.forces * width / load.length for load in lines)], axis=0
        )
        row = int(forces[context.rows].argmax())
        subject = ledge.beam.subject_of(ledge.outstand)
        check = context.at_most(PUNCHING, subject, forces[row], context.code.ledges.punching(pad), row, main.seat.at)
        yield Finding(replace(check, needs_concrete=not check.passed))
        yield from _as_a_bracket(ledge, pad, main, forces, np.sum([load.pulls for load in loads], axis=0))
        yield from _hangers_in_service(ledge, pad, main, forces)


def _about(load: LedgeLoad, width: float) -> Stretch:
    return load.seat.station - width / 2, load.seat.station + width / 2


def _as_a_bracket(ledge: LoadedLedge, pad: LedgePad, load: LedgeLoad, forces: Array, pulls: Array) -> Iterator[Finding]:
    """Where the code has rules for that: a length W + 4 av of the ledge."""
    context = ledge.context
    code = context.code
    row = int(forces[context.rows].argmax())
    depth = ledge.depth - ledge.tie_depth
    if code.ledges.bracket_rules is None or pad.shear_span > depth or forces[row] <= 0:
        return
    width = pad.shared_width(4 * pad.shear_span)
    stretch = _about(load, width)
    bracket = rules.Corbel(
        force=float(forces[row]),
        horizontal_force=max(float(pulls[row]), 0.0),
        shear_span=pad.shear_span + context.job.cover,
        width=width,
        depth=ledge.depth,
        effective_depth=depth,
        outer_depth=float(np.ptp(ledge.outstand.levels_at(load.reaches[1]))),
        depth_at_load=float(np.ptp(ledge.outstand.levels_at(load.distance))),
        fck=code.fck,
        fyk=code.fyk,
        fyd=code.fyd,
        is_new=not code.is_existing,
    )
    subject = ledge.beam.subject_of(ledge.outstand)
    for finding in code.ledges.bracket_rules().findings(bracket):
        if isinstance(finding, ConcreteLimit):
            check = context.at_most(finding.check_type, subject, finding.demand, finding.capacity, row, load.seat.at)
            yield Finding(check if check.passed else replace(check, remedy=LARGER_REGION, needs_concrete=True))
            continue
        if finding.check_type == rules.MAIN_TIE:
            what, provided = LEDGE_LINKS, ledge.tie_area(stretch, load.reaches[0])
        else:
            depths = (TIE_BAND * ledge.depth + TO_BAR, ledge.tie_depth + 2 / 3 * depth)
            what, provided = LEVEL_LINKS, ledge.area_across(1.0, depths, stretch)
        need = LinkNeed(Use(ledge.beam, what, ledge.outstand), stretch, finding.area.value / width)
        yield Finding(context.at_least(finding.check_type, subject, provided, finding.area, row, load.seat.at), (need,))


def _hangers_in_service(ledge: LoadedLedge, pad: LedgePad, load: LedgeLoad, forces: Array) -> Iterator[Finding]:
    context = ledge.context
    beam = ledge.beam
    limit = context.code.ledges.hanger_stress_in_service()
    width = pad.shared_width(3 * pad.shear_span)
    stretch = _about(load, width)
    is_hung = context.hung_within(beam, stretch).max() * context.code.stirrup_stress().value >= 0.5 * forces.max()
    if limit is None or not is_hung or len(forces) == context.rows.stop:
        return
    row = context.rows.stop + int(forces[context.rows.stop :].argmax())
    area = context.steel.links(beam).density(0, stretch, outer_only=True) * width
    working = Formula("W + 3 av = {width:.0f}; {limit}", width=LENGTH.number(width), limit=limit.formula)
    subject = beam.subject_of(ledge.outstand)
    check = context.at_most(
        HANGERS_IN_SERVICE, subject, forces[row] / max(area, 1e-3), replace(limit, formula=working), row, load.seat.at
    )
    yield Finding(check, (LinkNeed(Use(beam, STIRRUPS), stretch, outer_leg=forces[row] / limit.value / width),))


def _flange_shear(ledge: LoadedLedge) -> Iterator[Finding]:
    """The outstand's share of a chord's force passes to the web as V / z along their joint.

    Its top bars count as far as its own bending leaves half of them free, by EN 1992-1-1:2004, 6.2.4(5).
    """
    context = ledge.context
    beam = ledge.beam
    outstand = ledge.outstand
    subject = beam.subject_of(outstand)
    bending = [
        (strip, ledge.model(strip, *loads).forces["AC"][context.rows].max() / np.ptp(strip))
        for strip, *loads in ledge.strips()
        if ledge.needs_a_tie(strip, loads[1])
    ]
    for web in webs_of(context, beam):
        if web.direction or not outstand.covers(web.station) or not web.section.shear:
            continue
        section = context.steel.sections(beam).at(web.station)
        side = 1 if sum(outstand.root) > section.web[0].sum() else -1
        is_in_chord = section.in_chord(0, side)
        in_outstand = is_in_chord & (section.depths(1, outstand.side) < 0)
        moment = context.statics.forces(beam, np.array([web.station])).moments[0, web.row, 0]
        if side * moment > 0:
            share = beam.outstand_shape(outstand).area / beam.section(web.station, outstand.root).area
        else:
            share = section.full_areas[in_outstand].sum() / max(section.full_areas[is_in_chord].sum(), 1.0)
        joint = FlangeJoint(ledge.depth, share * web.section.shear / web.section.lever_arm / ledge.depth)
        at = beam.point(web.station, sum(outstand.root) / 2, ledge.offset(0.0))
        yield Finding(
            context.at_most(
                FLANGE_SHEAR, subject, joint.stress, context.code.sections.max_flange_shear(joint), web.row, at
            )
        )

        window = _window(ledge, web.window)
        minimum = context.code.sections.flange_steel(joint)
        for_bending = max((tension for (first, last), tension in bending if first <= web.station <= last), default=0.0)
        required = max(minimum.value, minimum.value / 2 + for_bending / context.code.tie_stress().value)
        provided = ledge.area_across(1.0, (0.0, ledge.depth), window) / (window[1] - window[0])
        top_share = ledge.tie_area(window, 0.0) / (window[1] - window[0]) / provided if provided else 1.0
        check = context.at_least(FLANGE_STEEL, subject, provided, replace(minimum, value=required), web.row, at)
        yield Finding(check, (LinkNeed(Use(beam, LEDGE_LINKS, outstand), window, required * (top_share or 1.0)),))
