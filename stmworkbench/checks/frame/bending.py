"""Axial force with bending about both axes, on the real section with its bars as far as they are developed.

Shear shifts the moments along the member, and torsion pulls on all the bars. So one check counts all three.
"""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import product

import numpy as np

from stmworkbench.analysis.frame.stations import bent_stretch, stations_in, supported_stretches
from stmworkbench.checks.frame.context import Finding, FrameContext
from stmworkbench.checks.frame.resistance import CrossSection
from stmworkbench.checks.frame.second_order import added_at, magnified, sway_moments
from stmworkbench.checks.frame.webs import webs_of
from stmworkbench.checks.members.bending import HOLDS_BAR
from stmworkbench.geometry.vectors import Array
from stmworkbench.model.bars import TIE
from stmworkbench.model.checks import Category, Check, CheckType, Cited
from stmworkbench.model.frame.concrete import reach_of
from stmworkbench.model.frame.members import DEEP, SIDES, Beam, Column, Member
from stmworkbench.model.frame.needs import ANCHOR_BARS, CHORDS, MAIN, SIDE, STIRRUPS, BarNeed, LinkNeed, Need, Use
from stmworkbench.model.frame.stretches import BESIDE, without
from stmworkbench.model.subjects import Subject
from stmworkbench.text.message import Message, Text, joined
from stmworkbench.text.units import AREA, FORCE, MOMENT

ANCHORAGE_ZONE = 1.5  # depths from the end of its bars, in which U-bars make up for what a chord lacks of its anchorage
FULLY_DEVELOPED = 0.95
DUCTILE_STEEL = 0.28  # As fyd / (b d fcd): more needs bars in the compression zone
MAINLY_LATERAL = 0.5  # of the moment over the depth, each over its side: a greater one across asks for side bars
GROWTH_RANGE = (0.1, 12.0)  # of a chord, in one step

MORE_BARS = Message("It needs more bars, or better anchored ones. If none fit, it needs a larger section.")
_TITLE = Message("Bending with axial force")
BENDING_BY_MOMENT = CheckType("frame.bending", _TITLE, Category.RESISTANCE, MOMENT, MORE_BARS)
BENDING_BY_FORCE = CheckType("frame.bending_by_force", _TITLE, Category.RESISTANCE, FORCE, MORE_BARS)
CHORD_BENDING = {
    -1: CheckType("frame.sagging", Message("Sagging"), Category.RESISTANCE, MOMENT, MORE_BARS),
    1: CheckType("frame.hogging", Message("Hogging"), Category.RESISTANCE, MOMENT, MORE_BARS),
}
AXIAL_FORCE = CheckType("frame.axial_force", Message("Axial force"), Category.RESISTANCE, FORCE, MORE_BARS)


@dataclass(frozen=True, eq=False)
class Loading:
    """One section under one set of forces."""

    section: CrossSection
    station: float
    row: int
    forces: Array  # N, and the two moments about the centroid of its concrete
    pull: float = 0.0  # of torsion, which is within N
    clause: Text = ""
    working: Text = ""

    @property
    def utilisation(self) -> float:
        return self.section.surface.utilisation(self.forces[0], (self.forces[1], self.forces[2]))

    def extra_steel(self, is_changed: Array) -> float:
        """The developed area by which some of its bars must grow, for it to just hold. It may be negative."""
        section = self.section
        area = float(section.areas[is_changed].sum())
        if not area:
            return float(np.abs(self.forces[1:]).max() / (0.8 * section.side(0)) / section.materials.tension_yield)
        trials = [(1.0, 1 / max(self.utilisation, 1e-3))]
        factor = 1 / trials[0][1]
        for _ in range(2):
            factor = float(np.clip(factor, *GROWTH_RANGE))
            grown = replace(self, section=section.with_areas(section.areas * np.where(is_changed, factor, 1.0)))
            trials.append((factor, 1 / max(grown.utilisation, 1e-3)))
            (before, strength_before), (last, strength) = trials[-2:]
            if abs(strength - strength_before) < 1e-4:
                break
            factor = last + (1 - strength) * (last - before) / (strength - strength_before)
        return area * (float(np.clip(factor, *GROWTH_RANGE)) - 1)


def about_centroid(section: CrossSection, origin: Array, axial: float, moments: Array, pull: float = 0.0) -> Array:
    """From an axial force at some point of it, and a pull in the middle of its web."""
    moved = moments + axial * (origin - section.centroid) - pull * (section.web.mean(axis=1) - section.centroid)
    return np.asarray(np.r_[axial - pull, moved])


def worst_of(loadings: list[Loading]) -> Loading:
    by_section: dict[CrossSection, list[Loading]] = {}
    for loading in loadings:
        by_section.setdefault(loading.section, []).append(loading)
    worst = [
        own[section.surface.most_utilised(np.array([each.forces for each in own]))]
        for section, own in by_section.items()
    ]
    return max(worst, key=lambda loading: loading.utilisation)


def bending_check(
    context: FrameContext, member: Member, subject: Subject, loading: Loading, kind: CheckType | None = None
) -> Check:
    """It is shown by its moment or by its force. Both give the same utilisation."""
    axial, *moments = loading.forces
    moment = math.hypot(*moments)
    is_mainly_bent = moment > abs(axial) * loading.section.side(0) / 2
    demand = moment if is_mainly_bent else abs(axial)
    if not is_mainly_bent:
        kind = replace(BENDING_BY_FORCE, title=kind.title) if kind else BENDING_BY_FORCE
    forces = Message(
        "N = {axial:.1f}, M = {first:.1f} along {axis} and {second:.1f} along {other}, As = {area:.0f}; "
        "the resistance is at the same eccentricity",
        axial=FORCE(axial),
        first=MOMENT(moments[0]),
        second=MOMENT(moments[1]),
        axis="xyz"[member.axes[DEEP]],
        other="xyz"[member.axes[DEEP + 1]],
        area=AREA(loading.section.areas.sum()),
    )
    of_torsion = Message("N holds a pull of {pull:.1f} from torsion", pull=FORCE(loading.pull)) if loading.pull else ""
    working = joined("; ", [text for text in (forces, of_torsion, loading.working) if text])
    clause = joined("; ", [text for text in (context.code.columns.bending_clause, loading.clause) if text])
    limit = Cited(demand / max(loading.utilisation, 1e-9), clause, working)
    at = member.point(loading.station, *loading.section.web.mean(axis=1))
    return context.at_most(kind or BENDING_BY_MOMENT, subject, demand, limit, loading.row, at)


def _pulls_of_torsion(context: FrameContext, member: Member, stations: Array, torques: Array) -> Array:
    """As the nearest section that was checked for its torsion has it, in proportion: (combinations, stations)."""
    materials = context.code.columns.materials()
    by_station: dict[float, tuple[float, float]] = {}
    for web in webs_of(context, member):
        own = (web.twist.along.value, web.twisted.torque) if web.twist else (0.0, 1.0)
        by_station[web.station] = max(own, by_station.get(web.station, own))
    if not by_station:
        return np.zeros_like(torques)
    checked = np.array(list(by_station))
    areas, at_torques = np.array(list(by_station.values()))[np.abs(stations[:, None] - checked).argmin(axis=1)].T
    return np.asarray(materials.phi[1] * materials.tension_yield * areas * np.minimum(np.abs(torques) / at_torques, 1))


# Beams


def beam_loadings(context: FrameContext, beam: Beam) -> dict[int, list[Loading]]:
    """By the side that is in tension."""
    job = context.job
    rows = context.rows
    whole = bent_stretch(job, beam)
    stations = np.concatenate(
        [stations_in(job, beam, each) for each in without(whole, [hole.stretch for hole in beam.holes])]
    )
    forces = context.statics.forces(beam, stations)
    pulls = _pulls_of_torsion(context, beam, stations, forces.torsion[rows])
    sways = sway_moments(context, beam, stations)
    faces = np.ravel(supported_stretches(job, beam))
    loadings: dict[int, list[Loading]] = {side: [] for side in SIDES}
    for number, station in enumerate(stations.tolist()):
        is_at_a_face = bool(np.isclose(faces, station, atol=1.5 * BESIDE).any())
        section = context.steel.sections(beam).at(station, None, is_at_a_face, _holds_its_bars(context, beam, station))
        shift = _shift_at(context, beam, station)
        nearby = context.statics.forces(beam, _within_shift(context, beam, station, shift.value)).moments[0, rows]
        for side, row in product(SIDES, range(rows.stop)):
            moment = float((-side * nearby[row]).max() + sways[row, number])
            if moment > 0 or (side < 0 and not nearby[row].any()):
                moments = np.array([-side * moment, forces.moments[1, row, number]])
                pull = float(pulls[row, number])
                origin = np.array([beam.level, beam.offset])
                own = about_centroid(section, origin, forces.axial[row, number], moments, pull)
                loadings[side].append(Loading(section, station, row, own, pull, shift.clause, shift.formula))
    return loadings


def _holds_its_bars(context: FrameContext, beam: Beam, station: float) -> bool:
    diameters = context.steel.sections(beam).at(station).diameters
    gap = context.steel.links(beam).widest_gap((station - BESIDE, station + BESIDE), beam.stretch)
    return bool(len(diameters) and gap <= HOLDS_BAR * diameters.min())


def _shift_at(context: FrameContext, beam: Beam, station: float) -> Cited:
    """al, by the section that is nearest, under its greatest shear."""
    webs = [web for web in webs_of(context, beam) if web.direction == 0]
    if not webs:
        return Cited(beam.depth, "", "al = h")
    web = min(webs, key=lambda web: (abs(web.station - station), -web.section.shear))
    return context.code.sections.moment_shift(web.in_shear)


def _within_shift(context: FrameContext, beam: Beam, station: float, shift: float) -> Array:
    """The stations whose moment its chords may have. Struts fan from a support, so none lies beyond one."""
    centres = np.mean(np.reshape(supported_stretches(context.job, beam), (-1, 2)), axis=1)
    first = max([station - shift, beam.stretch[0], *centres[centres < station]])
    last = min([station + shift, beam.stretch[1], *centres[centres > station]])
    peaks = [np.mean(seat.stretch) for seat in context.job.seats_on(beam)]
    return np.r_[station, np.linspace(first, last, 9), [peak for peak in peaks if first < peak < last]]


def beam_bending(context: FrameContext, beam: Beam) -> Iterator[Finding]:
    """The worst of each chord along the beam, and at each end where its bars are not yet developed."""
    for side, loadings in beam_loadings(context, beam).items():
        places: dict[int | None, list[Loading]] = {}
        for loading in loadings:
            places.setdefault(_unanchored_end(context, beam, side, loading), []).append(loading)
        for end, own in places.items():
            worst = worst_of(own)
            check = bending_check(context, beam, beam.subject, worst, CHORD_BENDING[side])
            extra = worst.extra_steel(worst.section.in_chord(0, side) & _is_in_web(worst.section))
            if end is None:
                extra = max(
                    extra,
                    _chord_alone(context, worst, side).extra_steel(
                        worst.section.in_chord(0, side) & _is_in_web(worst.section)
                    ),
                )
                yield Finding(check, tuple(_chord_needs(context, beam, side, worst, extra)))
            else:
                more_bars = () if check.passed else (BarNeed(Use(beam, CHORDS[side]), extra / 2),)
                yield Finding(check, (BarNeed(Use(beam, ANCHOR_BARS, (end, side)), extra), *more_bars))


def _chord_alone(context: FrameContext, loading: Loading, side: int) -> Loading:
    """Design gives a chord the whole moment, as is usual. The bars along the sides then take the torsion's pull."""
    section = loading.section
    is_chord = np.array([context.steel.legs.bar_of(leg).role == TIE for leg in section.legs], bool)
    is_chord &= section.in_chord(0, side) | section.in_chord(0, -side)
    spared = min(float(section.areas[~is_chord].sum()) * section.materials.tension_yield, loading.pull)
    return replace(
        loading, section=section.with_areas(section.areas * is_chord), forces=loading.forces + [spared, 0, 0]
    )


def _is_in_web(section: CrossSection) -> Array:
    return np.asarray((section.web[1, 0] < section.places[:, 1]) & (section.places[:, 1] < section.web[1, 1]))


def _unanchored_end(context: FrameContext, beam: Beam, side: int, loading: Loading) -> int | None:
    """The end that a section lies near, if the bars of that chord lack their anchorage there."""
    section = loading.section
    distances = np.abs(np.subtract(reach_of(beam, context.job.frame.joints), loading.station))
    is_developed = section.chord_area(0, side) >= FULLY_DEVELOPED * section.full_areas[section.in_chord(0, side)].sum()
    is_far = distances.min() > min(ANCHORAGE_ZONE * beam.depth, beam.length / 4)
    return None if is_developed or is_far else int(distances.argmin())


def _chord_needs(context: FrameContext, beam: Beam, side: int, loading: Loading, extra: float) -> Iterator[Need]:
    section = loading.section
    yield BarNeed(Use(beam, CHORDS[side]), extra)
    depth = section.effective_depth(0, side)
    ductile = DUCTILE_STEEL * section.shape.area * depth / section.side(0) * context.code.fcd / context.code.fyd
    in_compression = section.chord_area(0, side) + extra - ductile
    if in_compression > 0:
        yield BarNeed(Use(beam, CHORDS[-side]), in_compression - section.chord_area(0, -side))
        spacing = HOLDS_BAR * float(section.diameters.min(initial=math.inf))
        yield LinkNeed(Use(beam, STIRRUPS), beam.stretch, max_spacing=spacing)
    _, over_depth, across = np.abs(loading.forces)
    if across / section.side(1) > MAINLY_LATERAL * over_depth / section.side(0):
        yield BarNeed(Use(beam, SIDE), extra)


# Columns


def column_loadings(context: FrameContext, column: Column) -> list[Loading]:
    """Imperfections and second order add to each moment. Where there is none, they act either way."""
    stations = stations_in(context.job, column, bent_stretch(context.job, column))
    forces = context.statics.forces(column, stations)
    pulls = _pulls_of_torsion(context, column, stations, forces.torsion[context.rows])
    origin = np.array([column.level, column.offset])
    loadings = []
    for case in magnified(context, column):
        rule = case.design_moment
        working = Message("with imperfection and second order: {rule}", rule=rule.formula) if case.added.any() else ""
        for number, station in enumerate(stations.tolist()):
            section = context.steel.sections(column).at(station)
            moments = forces.moments[:, case.row, number]
            added = added_at(context, column, case, station)
            ways = [[np.sign(moment)] if moment else SIDES if column.outstands else [1] for moment in moments]
            for way in product(*ways):
                pull = float(pulls[case.row, number])
                own = about_centroid(section, origin, forces.axial[case.row, number], moments + way * added, pull)
                loadings.append(Loading(section, station, case.row, own, pull, rule.clause, working))
    return loadings


def column_bending(context: FrameContext, column: Column) -> Iterator[Finding]:
    main = Use(column, MAIN)
    if loadings := column_loadings(context, column):
        worst = worst_of(loadings)
        section = worst.section
        extra = worst.extra_steel(np.ones(len(section.areas), bool))
        developed = max(section.areas.sum() / max(section.full_areas.sum(), 1.0), 0.2)
        yield Finding(bending_check(context, column, column.subject, worst), (BarNeed(main, extra / developed),))

    stations = stations_in(context.job, column, bent_stretch(context.job, column))
    axials = context.statics.forces(column, stations).axial[context.rows]
    row, number = np.unravel_index(axials.argmax(), axials.shape)
    section = context.steel.sections(column).at(float(np.mean(column.stretch)))
    limit = context.code.columns.max_axial(section.shape.area, float(section.full_areas.sum()))
    check = context.at_most(
        AXIAL_FORCE, column.subject, max(axials.max(), 0), limit, int(row), column.point(stations[number])
    )
    per_area = (
        context.code.columns.max_axial(section.shape.area, float(section.full_areas.sum()) + 1).value - limit.value
    )
    yield Finding(check, (BarNeed(main, (check.demand - limit.value) / per_area),))
