"""Shear and torsion by sections, with the loads that hang on the same stirrups. The three are counted together."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import lru_cache

import numpy as np

from stmworkbench.analysis.frame.statics import SectionForces
from stmworkbench.analysis.frame.stations import sheared_stretches, stations_in, supported_stretches
from stmworkbench.checks.frame.context import Finding, FrameContext
from stmworkbench.checks.frame.links import DIRECTIONS
from stmworkbench.checks.frame.resistance import CrossSection
from stmworkbench.checks.members.context import MORE_STEEL
from stmworkbench.checks.members.shear import LARGER_WEB
from stmworkbench.codes.rules.sections import ShearSection
from stmworkbench.codes.rules.torsion import Twist, TwistedSection
from stmworkbench.geometry.vectors import Array
from stmworkbench.model.checks import Category, CheckType, Cited
from stmworkbench.model.frame.actions import Load
from stmworkbench.model.frame.members import DEEP, Beam, Member
from stmworkbench.model.frame.needs import STIRRUPS, LinkNeed, Use
from stmworkbench.model.frame.stretches import Stretch
from stmworkbench.text.message import Formula, Message, joined
from stmworkbench.text.units import AREA_PER_LENGTH, FORCE, NUMBER

SLIGHT_SHEAR = 0.1  # MPa: a web with less across its width, and no torsion, is not checked that way
SHORTEST_WINDOW = 0.5  # of the depth: the length of the stirrups that serve a section
SLOPE_PROBE = 0.5  # mm each way, to find how a beam tapers
USUAL_BAR = 20.0  # mm, in the corner of a section that has none

SHEAR = CheckType("frame.shear", Message("Shear along {axis}"), Category.RESISTANCE, FORCE, MORE_STEEL)
WEB_CRUSHING = CheckType(
    "frame.web_crushing", Message("Crushing of the web, along {axis}"), Category.RESISTANCE, FORCE, LARGER_WEB
)
TWISTED_CRUSHING = CheckType(
    "frame.twisted_crushing", Message("Crushing under shear and torsion"), Category.RESISTANCE, NUMBER, LARGER_WEB
)
SHARED_STIRRUPS = CheckType(
    "frame.shared_stirrups",
    Message("Stirrups along {axis}, for shear, torsion and hanging"),
    Category.RESISTANCE,
    AREA_PER_LENGTH,
    MORE_STEEL,
)
OUTER_LEGS = CheckType(
    "frame.outer_legs",
    Message("Outer legs of the closed stirrups, along {axis}"),
    Category.RESISTANCE,
    AREA_PER_LENGTH,
    MORE_STEEL,
)
BIAXIAL_SHEAR = CheckType(
    "frame.biaxial_shear", Message("Shear in both directions"), Category.RESISTANCE, NUMBER, MORE_STEEL
)


@dataclass(frozen=True, eq=False)
class Web:
    """One section in one combination, as the shear in one direction sees it."""

    station: float
    window: Stretch  # of the stirrups that serve it
    whole: Stretch  # the B region that it lies in
    row: int
    direction: int
    section: ShearSection  # with the shear that its stirrups must carry
    full_shear: float  # that may crush it
    twisted: TwistedSection
    twist: Twist | None
    hung: float  # the area that hung loads take of one outer leg, in mm² per mm
    efficiency: float  # the share of a round hoop that counts

    @property
    def outer_leg(self) -> float:
        """What torsion and hanging take of one."""
        return self.hung + (self.twist.leg.value if self.twist else 0.0)

    @property
    def in_shear(self) -> ShearSection:
        """With the stirrups that those leave."""
        return replace(self.section, stirrups=max(self.section.stirrups - 2 * self.outer_leg, 0.0))


def shear_section(
    context: FrameContext, section: CrossSection, direction: int, forces: tuple[float, float, float], stirrups: float
) -> ShearSection:
    """`forces` are N, V and M, with their signs."""
    axial, shear, moment = forces
    side = -1 if moment >= 0 else 1
    height, width = section.side(direction), section.side(1 - direction)
    in_web = axial * min(height * width / section.shape.area, 1.0)
    return ShearSection(
        width=width,
        height=height,
        depth=section.effective_depth(direction, side),
        tension_steel=section.chord_area(direction, side),
        shear=abs(shear),
        moment=abs(moment),
        axial=context.code.columns.axial_in_shear(height * width, section.areas.sum(), in_web) if axial > 0 else axial,
        stirrups=stirrups,
        aggregate=context.job.aggregate,
    )


def twisted_section(context: FrameContext, member: Member, section: CrossSection, torque: float) -> TwistedSection:
    """Its web alone."""
    links = context.steel.links(member)
    to_bars = links.inset + (links.diameter + max(section.diameters, default=USUAL_BAR)) / 2
    return TwistedSection((section.side(0), section.side(1)), member.is_round, links.inset, to_bars, abs(torque))


@lru_cache(maxsize=32)
def webs_of(context: FrameContext, member: Member) -> list[Web]:
    """Each section of its B regions, in the combinations that may govern it."""
    webs: list[Web] = []
    for whole in sheared_stretches(context.job, member):
        stations = stations_in(context.job, member, whole)
        forces = context.statics.forces(member, stations)
        relieved = context.statics.forces(member, _stations_for_shear(context, member, stations))
        for number, station in enumerate(stations.tolist()):
            webs += _webs_at(context, member, whole, station, _at(forces, number), _at(relieved, number))
    return webs


def _at(forces: SectionForces, number: int) -> SectionForces:
    return SectionForces(*(each[..., number] for each in (forces.axial, forces.shears, forces.torsion, forces.moments)))


def _stations_for_shear(context: FrameContext, member: Member, stations: Array) -> Array:
    """Within d of a support under a beam, a spread load goes straight to it. A plate there does not."""
    if not isinstance(member, Beam) or member.forces:
        return stations
    seats = context.job.seats_on(member)
    plates = np.array([seat.stretch for seat in seats if isinstance(seat.action, Load) and not seat.is_a_line])
    on_top = [
        joint.stretch_on(member) for joint in context.job.frame.joints_of(member) if joint.end_of(joint.column) == 0
    ]
    reach = 0.8 * member.depth
    moved = stations.copy()
    for first, last in supported_stretches(context.job, member):
        if (first, last) in on_top or member.dapped_end_at((first + last) / 2):
            continue
        for face, way in ((first, -1), (last, 1)):
            near, far = sorted((face, face + way * reach))
            is_clear = not any(start < far and end > near for start, end in [*plates, *on_top])
            if is_clear and member.stretch[0] < near and far < member.stretch[1]:
                moved[(near <= stations) & (stations <= far)] = face + way * reach
    return moved


def _webs_at(
    context: FrameContext,
    member: Member,
    whole: Stretch,
    station: float,
    forces: SectionForces,
    relieved: SectionForces,
) -> Iterator[Web]:
    rows = context.rows
    section = context.steel.sections(member).at(station)
    links = context.steel.links(member)
    half = float(np.clip(whole[1] - whole[0], SHORTEST_WINDOW * section.side(0), section.side(0))) / 2
    first, last = sorted((whole[0] + half, whole[1] - half))
    middle = float(np.clip(station, first, last))
    window = (middle - half, middle + half)
    hung = context.hung_within(member, window)[rows] / (2 * half)

    # The chords of a tapered beam carry some of its shear, or add to it. Torsion is about the middle of its web.
    before, after = (np.ptp(member.levels_at(station + step)) for step in (-SLOPE_PROBE, SLOPE_PROBE))
    by_chords = forces.moments[0, rows] / section.side(0) * (after - before) / (2 * SLOPE_PROBE)
    full_shears = np.abs(forces.shears[:, rows] - np.outer([1, 0], by_chords))
    shears = np.minimum(full_shears, np.abs(relieved.shears[:, rows] - np.outer([1, 0], by_chords)))
    torques = forces.torsion[rows] - (section.web[0].mean() - member.level) * forces.shears[1, rows]
    moments = forces.moments[:, rows]
    if member.is_round:
        shears = full_shears = np.array([np.hypot(*full_shears), np.zeros_like(torques)])
        moments = np.array([np.hypot(*moments), np.zeros_like(torques)])

    for direction in DIRECTIONS[: 1 if member.is_round else 2]:
        own_hung = hung * (direction == 0)
        if direction and not torques.any() and shears[1].max() < SLIGHT_SHEAR * section.side(0) * section.side(1):
            continue
        stirrups = links.density(direction, window)
        for row in _governing_rows(context, section, shears[direction], torques, own_hung, forces.axial[rows]):
            own = (forces.axial[row], shears[direction, row], moments[direction, row])
            web = shear_section(context, section, direction, own, stirrups)
            efficiency = 1.0
            if member.is_round:
                web, efficiency = _as_a_rectangle(context, section, web)
            twisted = twisted_section(context, member, section, torques[row])
            twist = context.code.torsion.twist(twisted, web)
            full_shear = float(full_shears[direction, row])
            yield Web(
                station, window, whole, row, direction, web, full_shear, twisted, twist, own_hung[row], efficiency
            )


def _governing_rows(
    context: FrameContext, section: CrossSection, shears: Array, torques: Array, hung: Array, axials: Array
) -> set[int]:
    """Those with most shear, torsion or hung load, and with most of all three; and with least compression."""
    height, width = section.side(0), section.side(1)
    flows = shears / height + np.abs(torques) / (height * width) + 2 * hung * context.code.fyd
    is_high = flows >= 0.7 * flows.max()
    measures = [
        shears,
        flows,
        np.where(is_high, -axials, -np.inf),
        *(each for each in (np.abs(torques), hung) if each.any()),
    ]
    return {int(each.argmax()) for each in measures}


def _as_a_rectangle(context: FrameContext, section: CrossSection, web: ShearSection) -> tuple[ShearSection, float]:
    diameter = section.side(0)
    bar_circle = 2 * np.hypot(*(section.places - section.centroid).T).max(initial=0.35 * diameter)
    width, depth, efficiency = context.code.columns.round_shear_section(diameter, bar_circle)
    height = section.shape.area / width
    steel = section.areas.sum() / 2
    stirrups = efficiency * web.stirrups
    return replace(web, width=width, height=height, depth=depth, tension_steel=steel, stirrups=stirrups), efficiency


def web_findings(context: FrameContext, member: Member) -> Iterator[Finding]:
    utilisations: dict[tuple[float, int], list[tuple[Web, float]]] = {}
    for web in webs_of(context, member):
        findings = list(_findings_of(context, member, web))
        utilisations.setdefault((web.station, web.row), []).append((web, findings[0].check.utilisation))
        yield from findings
    for both in utilisations.values():
        if len(both) == len(DIRECTIONS) and all(web.section.shear for web, _ in both):
            yield from _biaxial_shear(context, member, [web for web, _ in both])


def link_need(member: Member, web: Web, area: float, outer_leg: float = 0.0) -> LinkNeed:
    area /= web.efficiency
    over_depth, across = (area, 0.0) if web.direction == 0 else (0.0, area)
    return LinkNeed(Use(member, STIRRUPS), web.window, over_depth, across, outer_leg)


def _findings_of(context: FrameContext, member: Member, web: Web) -> Iterator[Finding]:
    """The first is that of its shear."""
    rules = context.code.sections
    subject = member.subject
    at = member.point(web.station, float(np.mean(member.levels_at(web.station))))
    axis = "xyz"[member.axes[DEEP + web.direction]]
    twist = web.twist
    for_shear = twist.for_shear if twist else rules.required_stirrups(web.section)
    required = for_shear + 2 * web.outer_leg
    needs = (link_need(member, web, required, web.outer_leg),)

    resistance = rules.shear_resistance(web.in_shear)
    yield Finding(context.at_most(SHEAR.titled(axis=axis), subject, web.section.shear, resistance, web.row, at), needs)
    crushing = context.at_most(
        WEB_CRUSHING.titled(axis=axis), subject, web.full_shear, rules.max_shear(web.section), web.row, at
    )
    yield Finding(replace(crushing, needs_concrete=not crushing.passed))
    if twist:
        limit = replace(twist.crushing, value=1.0)
        crushing = context.at_most(TWISTED_CRUSHING, subject, twist.crushing.value, limit, web.row, at)
        yield Finding(replace(crushing, needs_concrete=not crushing.passed))
    if not web.outer_leg:
        return

    clause = joined("; ", [*([twist.leg.clause] if twist else []), *([context.code.hung_load_clause] * bool(web.hung))])
    of_a_leg = Message(
        "{torsion:.0f} for torsion + {hung:.0f} for hanging",
        torsion=AREA_PER_LENGTH.number(web.outer_leg - web.hung),
        hung=AREA_PER_LENGTH.number(web.hung),
    )
    of_twist = [twist.leg.formula] if twist else []
    of_all = Message(
        "{shear:.0f} for V = {force:.1f}, + 2 × ({leg})",
        shear=AREA_PER_LENGTH.number(for_shear),
        force=FORCE(web.section.shear),
        leg=of_a_leg,
    )
    together = Cited(required, clause, joined("; ", [of_all, *of_twist]))
    kind = SHARED_STIRRUPS.titled(axis=axis)
    yield Finding(context.at_least(kind, subject, web.section.stirrups, together, web.row, at), needs)
    provided = context.steel.links(member).density(web.direction, web.window, outer_only=True)
    one_leg = Cited(web.outer_leg, clause, joined("; ", [of_a_leg, *of_twist]))
    yield Finding(context.at_least(OUTER_LEGS.titled(axis=axis), subject, provided, one_leg, web.row, at), needs)


def _biaxial_shear(context: FrameContext, member: Member, webs: list[Web]) -> Iterator[Finding]:
    """The two share the concrete. A web without stirrups, which is checked by its own shear, is left out."""
    rules = context.code.sections
    resistances = [rules.shear_resistance(web.section) for web in webs]
    if not all(each.value for each in resistances):
        return
    first, second = (web.section.shear / each.value for web, each in zip(webs, resistances, strict=True))
    total = math.hypot(first, second)
    working = Formula("√((V1/VR1)² + (V2/VR2)²) = √({first:.2f}² + {second:.2f}²)", first=first, second=second)
    limit = Cited(1.0, resistances[0].clause, working)
    check = context.at_most(BIAXIAL_SHEAR, member.subject, total, limit, webs[0].row, member.point(webs[0].station))
    needs = [link_need(member, web, total * web.section.stirrups) for web in webs] if total > 1 else []
    yield Finding(check, tuple(needs))
