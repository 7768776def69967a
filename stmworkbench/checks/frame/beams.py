"""The codes' rules for a beam: its least steel, its spacings, and its stability."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import replace
from itertools import combinations, product
from typing import Any

import numpy as np
from shapely.geometry import box

from stmworkbench.analysis.frame.stations import bent_stretch, spans_of, stations_in, supported_stretches
from stmworkbench.analysis.frame.stiffness import second_moments
from stmworkbench.checks.frame.context import Finding, FrameContext
from stmworkbench.checks.frame.resistance import CrossSection
from stmworkbench.checks.frame.webs import Web, link_need, webs_of
from stmworkbench.checks.members.beams import (
    MAIN_ZONE,
    MAX_TENSION_STEEL,
    MIN_TENSION_STEEL,
    SLIGHT_MOMENT,
    TENSION_BAR_SPACING,
)
from stmworkbench.checks.members.context import MORE_STEEL
from stmworkbench.checks.members.shear import DEEP_BEAM_SHEAR
from stmworkbench.checks.members.webs import (
    MIN_SKIN_STEEL,
    MIN_STIRRUPS,
    SKIN_BAR_SPACING,
    STIRRUP_LEG_SPACING,
    STIRRUP_SPACING,
)
from stmworkbench.checks.stability.beams import LATERAL_BUCKLING, UNBRACED_LENGTH, stable_moment
from stmworkbench.codes.rules.sections import BentSection
from stmworkbench.geometry.vectors import Array
from stmworkbench.model.checks import Category, CheckType, Cited
from stmworkbench.model.frame.actions import Load
from stmworkbench.model.frame.members import SIDES, Beam, Member
from stmworkbench.model.frame.needs import CHORDS, MAIN, SIDE, STIRRUPS, BarNeed, LinkNeed, Use
from stmworkbench.model.frame.stretches import Stretch, zones_beside
from stmworkbench.text.message import Message
from stmworkbench.text.units import AREA_PER_LENGTH, LENGTH

SHORT_SPAN = 2.0  # depths from the face of a support
NEAR_A_FACE = 60.0  # mm inside the cover, within which a bar lies under a face
OUTER_LAYER = 20.0  # mm deeper than the outermost bar, within which another lies in its layer
IN_CONTACT = 0.15  # of the diameter: bars with a smaller gap are lapped or bundled

TORSION_SPACING = CheckType(
    "frame.torsion_spacing", Message("Spacing of the stirrups for torsion"), Category.DETAILING, LENGTH, MORE_STEEL
)
TORSION_BAR_SPACING = CheckType(
    "frame.torsion_bar_spacing", Message("Spacing of the bars for torsion"), Category.DETAILING, LENGTH, MORE_STEEL
)
DEEP_SPAN_MESH = CheckType(
    "frame.deep_span_mesh", Message("Least {bars} of a deep span"), Category.DETAILING, AREA_PER_LENGTH, MORE_STEEL
)
DEEP_SPAN_SPACING = CheckType(
    "frame.deep_span_spacing", Message("Spacing of the {bars} of a deep span"), Category.DETAILING, LENGTH, MORE_STEEL
)
CLEAR_SPACING = CheckType(
    "frame.clear_spacing",
    Message("Clear spacing of the main bars"),
    Category.DETAILING,
    LENGTH,
    Message("Make the member wider."),
)


def outer_layer(section: CrossSection, direction: int, side: int) -> Array:
    """Whether each bar lies in the layer that is nearest that face."""
    depths = section.depths(direction, side)
    return np.asarray(section.in_chord(direction, side) & (depths < depths.min(initial=math.inf) + OUTER_LAYER))


def widest_gap(section: CrossSection, direction: int, side: int) -> float:
    """Between the bars of that layer. With fewer than two, it is the whole face."""
    places = np.sort(section.places[outer_layer(section, direction, side), 1 - direction])
    return float(np.diff(places).max()) if len(places) > 1 else section.side(1 - direction)


def _along_the_sides(context: FrameContext, section: CrossSection) -> tuple[float, float]:
    """Of the side with less: the widest gap between its bars, and the area of those between its chords."""
    gaps = []
    areas = []
    is_between = ~(section.in_chord(0, -1) | section.in_chord(0, 1))
    for side in SIDES:
        is_beside = section.depths(1, side) < context.job.cover + NEAR_A_FACE + 0.05 * section.side(1)
        levels = np.sort(section.places[is_beside, 0])
        gaps.append(float(np.diff(levels).max()) if len(levels) > 1 else section.side(0))
        is_inner = (section.places[:, 0] > levels.min(initial=math.inf)) & (
            section.places[:, 0] < levels.max(initial=-math.inf)
        )
        areas.append(float(section.full_areas[is_beside & (is_between | is_inner)].sum()))
    return max(gaps), min(areas)


def tension_steel(context: FrameContext, beam: Beam) -> Iterator[Finding]:
    """At the section of each span that has most moment on each side."""
    rules = context.code.sections
    stations = stations_in(context.job, beam, bent_stretch(context.job, beam))
    stations = stations[[not any(hole.stretch[0] <= at <= hole.stretch[1] for hole in beam.holes) for at in stations]]
    moments = context.statics.forces(beam, stations).moments[0, context.rows]
    for start, end in spans_of(context.job, beam):
        for side in SIDES:
            stretching = -side * moments * ((start <= stations) & (stations <= end))
            if stretching.max() <= SLIGHT_MOMENT * np.abs(moments).max():
                continue
            is_main = stretching.max(axis=0) > MAIN_ZONE * stretching.max()
            for number in {stretching.max(axis=0).argmax(), *np.flatnonzero(is_main)[[0, -1]]}:
                row = int(stretching[:, number].argmax())
                section = context.steel.sections(beam).at(float(stations[number]))
                at = beam.point(stations[number], section.web[0, int(side > 0)])
                chord = Use(beam, CHORDS[side])
                bent = _bent_section(section, side, float(stretching[row, number]))
                provided = float(section.full_areas[section.in_chord(0, side)].sum())
                minimum = rules.min_tension_steel(bent)
                check = context.at_least(MIN_TENSION_STEEL, beam.subject, provided, minimum, row, at)
                yield Finding(check, (BarNeed(chord, minimum.value - provided),))
                if maximum := rules.max_tension_steel(bent, section.chord_area(0, -side)):
                    check = context.at_most(MAX_TENSION_STEEL, beam.subject, provided, maximum, None, at)
                    yield Finding(
                        check, () if check.passed else (BarNeed(Use(beam, CHORDS[-side]), provided - maximum.value),)
                    )
                yield from _tension_bar_spacing(context, beam, section, side, at)
                yield from _skin(context, beam, section, side, at)
                yield from clear_spacing(context, beam, section, at)


def _bent_section(section: CrossSection, side: int, moment: float) -> BentSection:
    low, _, high, _ = section.shape.bounds
    to_face = high - section.centroid[0] if side > 0 else section.centroid[0] - low
    in_tension = section.shape.intersection(_half(section, side))
    return BentSection(
        width=section.side(1),
        tension_width=in_tension.area / to_face,
        height=section.side(0),
        depth=section.effective_depth(0, side),
        area=section.shape.area,
        modulus=second_moments(section.shape)[0] / to_face,
        moment=moment,
    )


def _half(section: CrossSection, side: int) -> Any:
    low, left, high, right = section.shape.bounds
    return box(section.centroid[0], left, high, right) if side > 0 else box(low, left, section.centroid[0], right)


def _tension_bar_spacing(
    context: FrameContext, beam: Beam, section: CrossSection, side: int, at: Array
) -> Iterator[Finding]:
    """With service combinations, the checks in service have the rule that depends on the stress."""
    limits = [context.code.sections.max_tension_bar_spacing()]
    if not context.job.service_combinations:
        is_outer = outer_layer(section, 0, side)
        cover = (section.depths(0, side) - section.diameters / 2)[is_outer].min(initial=section.side(0))
        limits.append(context.code.service.max_bar_spacing(float(cover)))
    for limit in filter(None, limits):
        check = context.at_most(TENSION_BAR_SPACING, beam.subject, widest_gap(section, 0, side), limit, None, at)
        yield Finding(check, (BarNeed(Use(beam, CHORDS[side]), max_spacing=limit.value),))


def _skin(context: FrameContext, beam: Beam, section: CrossSection, side: int, at: Array) -> Iterator[Finding]:
    rules = context.code.service
    height = section.side(0)
    side_cover = context.job.cover + context.steel.links(beam).diameter
    limit = rules.max_skin_spacing(height, section.effective_depth(0, side), side_cover)
    if not limit:
        return
    gap, area = _along_the_sides(context, section)
    use = Use(beam, SIDE)
    yield Finding(
        context.at_most(SKIN_BAR_SPACING, beam.subject, gap, limit, None, at), (BarNeed(use, max_spacing=limit.value),)
    )
    if minimum := rules.min_skin_steel(context.job, height, section.side(1), side_cover + 6):
        yield _side_steel(context, beam, MIN_SKIN_STEEL, section, minimum, at)


def _side_steel(
    context: FrameContext, beam: Beam, kind: CheckType, section: CrossSection, minimum: Cited, at: Array
) -> Finding:
    """Per length of one side. Each bar stands for a whole gap, so the chords' corner bars stand for one of them."""
    gap, area = _along_the_sides(context, section)
    between = max(section.effective_depth(0, -1) + section.effective_depth(0, 1) - section.side(0) - gap, gap)
    check = context.at_least(kind, beam.subject, area / between, minimum, None, at)
    return Finding(check, (BarNeed(Use(beam, SIDE), 2 * (minimum.value * between - area)),))


def clear_spacing(context: FrameContext, member: Member, section: CrossSection, at: Array) -> Iterator[Finding]:
    """Between the bars of one group, or between any that have none."""
    groups = [context.steel.legs.bar_of(leg).group for leg in section.legs]
    gaps = []
    for first, second in combinations(range(len(groups)), 2):
        diameter = float(section.diameters[[first, second]].max())
        gap = math.dist(*section.places[[first, second]]) - section.diameters[[first, second]].mean()
        if groups[first] == groups[second] and IN_CONTACT * diameter < gap < 3 * diameter + context.job.aggregate:
            minimum = context.code.clear_spacing(diameter, context.job.aggregate)
            gaps.append(context.at_least(CLEAR_SPACING, member.subject, gap + 0.05, minimum, None, at))
    if gaps:
        yield Finding(max(gaps, key=lambda check: check.utilisation))


def stirrup_rules(context: FrameContext, beam: Beam) -> Iterator[Finding]:
    rules = context.code.sections
    links = context.steel.links(beam)
    use = Use(beam, STIRRUPS)
    for web in webs_of(context, beam):
        if web.direction:
            continue
        at = beam.point(web.station)
        minimum = rules.min_stirrups(replace(web.section, shear=math.inf) if web.twist else web.section)
        check = context.at_least(MIN_STIRRUPS, beam.subject, web.section.stirrups, minimum, web.row, at)
        yield Finding(check, (link_need(beam, web, minimum.value),))
        if not (minimum.value or web.outer_leg or web.section.shear > rules.concrete_shear(web.section).value):
            continue
        near = (web.station - 1, web.station + 1)
        limit = rules.max_stirrup_spacing(web.section)
        check = context.at_most(STIRRUP_SPACING, beam.subject, links.widest_gap(near, web.whole), limit, web.row, at)
        yield Finding(check, (LinkNeed(use, web.window, max_spacing=limit.value),))
        limit = rules.max_leg_spacing(web.section)
        check = context.at_most(STIRRUP_LEG_SPACING, beam.subject, links.leg_spacing(web.station), limit, web.row, at)
        yield Finding(check, (LinkNeed(use, web.window, max_leg_spacing=limit.value),))


def torsion_rules(context: FrameContext, member: Member) -> Iterator[Finding]:
    rules = context.code.torsion
    for web in webs_of(context, member):
        if web.direction or not (web.twist and web.twist.sets_rules):
            continue
        at = member.point(web.station)
        if limit := rules.max_stirrup_spacing(web.twisted):
            gap = context.steel.links(member).widest_gap((web.station - 1, web.station + 1), web.whole)
            check = context.at_most(TORSION_SPACING, member.subject, gap, limit, web.row, at)
            yield Finding(check, (LinkNeed(Use(member, STIRRUPS), web.window, max_spacing=limit.value),))
        if (limit := rules.max_bar_spacing()) and not member.is_round and not _is_beside_a_hole(member, web.station):
            section = context.steel.sections(member).at(web.station)
            gap = max(_along_the_sides(context, section)[0], *(widest_gap(section, 0, side) for side in SIDES))
            check = context.at_most(TORSION_BAR_SPACING, member.subject, gap, limit, web.row, at)
            uses = (SIDE, *CHORDS.values()) if isinstance(member, Beam) else (MAIN,)
            yield Finding(check, tuple(BarNeed(Use(member, what), max_spacing=limit.value) for what in uses))


def _is_beside_a_hole(member: Member, station: float) -> bool:
    """Side bars stop there, and the trimming bars take their place."""
    holes = [(member, hole) for hole in member.holes] if isinstance(member, Beam) else []
    return any(first <= station <= last for each in holes for first, last in zones_beside(*each))


def deep_spans(context: FrameContext, beam: Beam) -> list[Stretch]:
    """Those that the code calls deep; and where it does so, the lengths from a support to a plate near it."""
    rules = context.code.sections
    supported = supported_stretches(context.job, beam)
    found = []
    for before, after in zip(supported, supported[1:], strict=False):
        span = after[0] - before[1] if rules.deep_span_is_clear else np.mean(after) - np.mean(before)
        if span < rules.deep_span * beam.depth:
            found.append((before[1], after[0]))
    plates = [
        seat.stretch for seat in context.job.seats_on(beam) if isinstance(seat.action, Load) and not seat.is_a_line
    ]
    for (first, last), plate in product(supported, plates if rules.short_span_is_deep else ()):
        middle = float(np.mean(plate))
        if first - SHORT_SPAN * beam.depth < middle < last + SHORT_SPAN * beam.depth:
            found.append((min(middle, last), max(middle, first)))
    return found


def deep_span_rules(context: FrameContext, beam: Beam) -> Iterator[Finding]:
    """The mesh of a D region, in stirrups and side bars."""
    deep = deep_spans(context, beam)
    for web in webs_of(context, beam):
        if web.direction == 0 and any(start <= web.station <= end for start, end in deep):
            yield from _deep_web(context, beam, web)


def _deep_web(context: FrameContext, beam: Beam, web: Web) -> Iterator[Finding]:
    code = context.code
    at = beam.point(web.station)
    links = context.steel.links(beam)
    section = context.steel.sections(beam).at(web.station)
    if limit := code.sections.max_deep_shear(web.section):
        yield Finding(context.at_most(DEEP_BEAM_SHEAR, beam.subject, web.full_shear, limit, web.row, at))
    minimum = code.min_mesh(beam.width)
    spacing = code.sections.max_deep_spacing(web.section.depth) or code.mesh_spacing(beam.width, web.section.depth)
    stirrups, side_bars = Message("stirrups"), Message("side bars")

    check = context.at_least(
        DEEP_SPAN_MESH.titled(bars=stirrups), beam.subject, web.section.stirrups / 2, minimum, None, at
    )
    yield Finding(check, (link_need(beam, web, 2 * minimum.value),))
    gap = links.widest_gap((web.station - 1, web.station + 1), web.whole)
    check = context.at_most(DEEP_SPAN_SPACING.titled(bars=stirrups), beam.subject, gap, spacing, None, at)
    yield Finding(check, (LinkNeed(Use(beam, STIRRUPS), web.window, max_spacing=spacing.value),))

    yield _side_steel(context, beam, DEEP_SPAN_MESH.titled(bars=side_bars), section, minimum, at)
    gap, _ = _along_the_sides(context, section)
    check = context.at_most(DEEP_SPAN_SPACING.titled(bars=side_bars), beam.subject, gap, spacing, None, at)
    yield Finding(check, (BarNeed(Use(beam, SIDE), max_spacing=spacing.value),))


def lateral_buckling(context: FrameContext, beam: Beam) -> Iterator[Finding]:
    """Each span is held at its supports alone, unless the engineer says otherwise."""
    rules = context.code.sections
    for span in spans_of(context.job, beam):
        stations = stations_in(context.job, beam, span)
        if not len(stations):
            continue
        moments = context.statics.forces(beam, stations).moments[0, context.rows]
        row, number = np.unravel_index(np.abs(moments).argmax(), moments.shape)
        moment = float(moments[row, number])
        station = float(stations[number])
        low, high = beam.levels_at(station)
        band = (high - 1, high) if moment > 0 else (low, low + 1)
        compressed_width = beam.section(station, band).area
        length = beam.unbraced_length or span[1] - span[0]
        limit = rules.max_unbraced_length(compressed_width, high - low)
        at = beam.point(station)
        if length <= limit.value or not rules.may_exceed_unbraced_length:
            check = context.at_most(UNBRACED_LENGTH, beam.subject, length, limit, None, at)
        else:
            limit = stable_moment(context.code.fck, beam.width, high - low, length)
            check = context.at_most(LATERAL_BUCKLING, beam.subject, abs(moment), limit, int(row), at)
        yield Finding(replace(check, needs_concrete=not check.passed))
