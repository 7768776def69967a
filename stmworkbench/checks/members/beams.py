"""The minimum and maximum tension steel of a beam, and the share of it that runs on to the supports."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from itertools import product
from typing import NamedTuple

import numpy as np

from stmworkbench.analysis.members.strips import MAX_TAPER
from stmworkbench.analysis.sections.cross_sections import BAR_END, SIDES, CrossSection
from stmworkbench.analysis.sections.spans import Span
from stmworkbench.checks.members.context import MORE_STEEL, Finding, MemberContext
from stmworkbench.checks.members.section_bars import min_addition
from stmworkbench.codes.rules.sections import BentSection
from stmworkbench.geometry.vectors import left_of
from stmworkbench.model.checks import Category, CheckType, Cited
from stmworkbench.model.members import BEAM
from stmworkbench.text.message import Formula, Message
from stmworkbench.text.units import AREA, LENGTH

SLIGHT_MOMENT = 0.1  # of the maximum: a face with less is not in tension to speak of
MAIN_ZONE = 0.5  # of a face's maximum moment: further out, the bars may be curtailed
COMPRESSED_DEPTH = 3  # a flange counts in the compression zone down to the height over this


class TensionFace(NamedTuple):
    """The side of a section that is in tension, with the moment that stretches it most."""

    section: CrossSection
    side: int
    combination: int
    moment: float  # beyond that which the axial compression balances


def tension_faces(context: MemberContext) -> Iterator[TensionFace]:
    """The places where the minimum tension steel is asked for."""
    if not (context.is_spanning and context.sections):
        return
    forces = context.forces
    decompression = np.maximum(forces.axial, 0) * context.heights / 6  # N W / A
    negligible = context.truss.negligible * context.heights.max()
    for span, side in product(context.surveyed.spans, SIDES):
        numbers = context.numbers_in(span)
        if not numbers:
            continue
        is_deep = context.is_deep(span)
        if is_deep and not context.code.sections.has_min_steel_in_deep_beams:
            continue
        moments = (-side * forces.moment - decompression)[:, numbers]
        compared = forces.moment if is_deep else forces.moment[:, numbers]  # with the whole member, or its own span
        threshold = max(SLIGHT_MOMENT * np.abs(compared).max(), MAIN_ZONE * moments.max(), negligible)
        for number, own in zip(numbers, moments.T, strict=True):
            section = context.sections[number]
            if own.max() > threshold and not _is_where_bars_end(context, section, side):
                yield TensionFace(section, side, int(own.argmax()), float(own.max()))


def _is_where_bars_end(context: MemberContext, section: CrossSection, side: int) -> bool:
    """Whether a step or a notch in that face is close by."""
    reach = context.job.cover + BAR_END
    below_any_taper = section.point(section.face(side) - side * MAX_TAPER * (reach + 1))
    return min(context.job.region.ray(below_any_taper, way * section.axis) for way in (1, -1)) < reach


def bent_section(context: MemberContext, section: CrossSection, side: int, depth: float, moment: float) -> BentSection:
    """A section as the rules for bending see it, with tension on that side and an effective depth of `depth`."""
    outstands = 0.0
    if context.job.counts_flanges:
        thickness, width = section.flange(-side)
        outstands = (width - section.web_width) * min(thickness, section.height / COMPRESSED_DEPTH)
    return BentSection(
        section.web_width,
        section.mean_width(side),
        section.height,
        depth,
        section.area,
        section.modulus(side),
        moment,
        outstands,
    )


MIN_TENSION_STEEL = CheckType(
    "beam.min_tension_steel", Message("Least tension steel"), Category.DETAILING, AREA, MORE_STEEL
)
MAX_TENSION_STEEL = CheckType(
    "beam.max_tension_steel",
    Message("Greatest tension steel"),
    Category.DETAILING,
    AREA,
    Message("Make the beam deeper or wider."),
)


def flexural_steel(context: MemberContext) -> Iterator[Finding]:
    """The area and the spacing of the bars at each face in tension."""
    rules = context.code.sections
    for section, side, combination, moment in tension_faces(context):
        bent = bent_section(context, section, side, context.effective_depth(section, side), moment)
        provided = context.chord_area(section, side)
        at = section.face_point(side)

        minimum = rules.min_tension_steel(bent)
        with_tendons = provided + _tendons_as_bars(context, section, side, bent.depth)
        check = context.at_least(MIN_TENSION_STEEL, with_tendons, minimum, at, combination)
        yield Finding(check, (context.chord_demand(section, side, minimum.value),))

        yield from _bar_spacing(context, section, side)

        maximum = rules.max_tension_steel(bent, context.chord_area(section, -side))
        if maximum and not context.is_deep(section.span):
            yield _max_steel_finding(context, section, side, bent, maximum)


def _tendons_as_bars(context: MemberContext, section: CrossSection, side: int, depth: float) -> float:
    """The area of bars that would give the moment which bonded tendons add to that of their prestress."""
    code = context.code
    area = 0.0
    for tendon in context.job.tendons:
        ends = np.array(sorted((tendon.start, tendon.end), key=lambda end: end @ section.axis))
        stations = ends @ section.axis
        if tendon.bonded and stations[0] < section.station < stations[1]:
            level = float(np.interp(section.station, stations, ends @ left_of(section.axis)))
            own_depth = side * (level - section.face(-side))
            stress_share = np.clip(code.tendon_stress(tendon).value / code.fyd, 0, 1)
            if section.height / 2 < own_depth < section.height:
                area += tendon.area * stress_share * min(own_depth / depth, 1.0)
    return area


def _max_steel_finding(
    context: MemberContext, section: CrossSection, side: int, bent: BentSection, maximum: Cited
) -> Finding:
    """Where the limit is on ductility, bars in the compression zone raise it."""
    provided = context.chord_area(section, side)

    def is_enough(compression_steel: float) -> bool:
        raised = context.code.sections.max_tension_steel(bent, compression_steel)
        return raised is None or raised.value >= provided

    needed = None if provided <= maximum.value else min_addition(is_enough, provided)
    at = section.face_point(side)
    check = context.at_most(MAX_TENSION_STEEL, provided, maximum, at, needs_concrete=needed is None)
    return Finding(check, (context.chord_demand(section, -side, needed),) if needed else ())


TENSION_BAR_SPACING = CheckType(
    "beam.tension_bar_spacing", Message("Spacing of the tension bars"), Category.DETAILING, LENGTH, MORE_STEEL
)


def _bar_spacing(context: MemberContext, section: CrossSection, side: int) -> Iterator[Finding]:
    """The widest gap across the face in tension. It is not known of bars that are given by their area."""
    bars = context.chord_bars(section, side)
    limit = context.code.sections.max_tension_bar_spacing()
    if not limit or len(bars.legs) < 2 or context.legs.is_lumped[bars.legs].any():
        return
    gap = np.diff(np.sort(bars.z)).max()
    check = context.at_most(TENSION_BAR_SPACING, gap, limit, section.face_point(side))
    yield Finding(check, (replace(context.chord_demand(section, side, 0.0), max_gap=limit.value),))


SPAN_STEEL_AT_SUPPORT = CheckType(
    "beam.span_steel_at_support", Message("Span steel at the support"), Category.DETAILING, AREA, MORE_STEEL
)


def bars_at_supports(context: MemberContext) -> Iterator[Finding]:
    """A share of each slender span's steel must run on to its supports."""
    if context.member.kind != BEAM:
        return
    for span in context.surveyed.spans:
        if context.numbers_in(span) and span.is_held_at_both_ends and not context.is_deep(span):
            yield from _span_steel_at_ends(context, span)


def _span_steel_at_ends(context: MemberContext, span: Span) -> Iterator[Finding]:
    moments = context.forces.moment
    numbers = context.numbers_in(span)
    midspan = numbers[len(numbers) // 2]
    combination = int(np.abs(moments[:, midspan]).argmax())
    side = context.tension_side(midspan, combination)
    span_steel = max(context.chord_area(context.sections[number], side) for number in numbers)
    with_bars = [number for number in numbers if not _is_where_bars_end(context, context.sections[number], side)]
    for number in with_bars[:1] + with_bars[-1:]:
        section = context.sections[number]
        hogging = (side * moments[:, number]).max()
        is_continuous = hogging > SLIGHT_MOMENT * abs(moments[combination, midspan])
        share = context.code.sections.min_share_at_support(is_continuous)
        formula = Formula("{share} × {area:.0f}", share=share.formula, area=AREA.number(span_steel))
        minimum = Cited(share.value * span_steel, share.clause, formula)
        provided = context.chord_area(section, side)
        check = context.at_least(SPAN_STEEL_AT_SUPPORT, provided, minimum, section.face_point(side))
        yield Finding(check, (context.chord_demand(section, side, minimum.value),))
