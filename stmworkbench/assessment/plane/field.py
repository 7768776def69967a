"""The stress field of an existing plane part, pushed to failure."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import replace
from itertools import groupby

from stmworkbench.assessment.existing.structure import ExistingPlanePart
from stmworkbench.checks.field.opinion import FieldOpinion
from stmworkbench.checks.field.setting import FieldSetting
from stmworkbench.checks.field.ultimate import field_check
from stmworkbench.checks.members.b_regions import BRegion, b_regions_of
from stmworkbench.checks.members.context import MemberContext
from stmworkbench.checks.members.families import member_contexts
from stmworkbench.checks.members.sectional import sections_in
from stmworkbench.checks.members.shear import SHEAR, ShearCase
from stmworkbench.checks.members.short_spans import near_loads
from stmworkbench.codes.mean import SOURCE
from stmworkbench.codes.rules.sections import ShearSection
from stmworkbench.model.checks import Category, Check, CheckType, Cited
from stmworkbench.text.message import Formula, Message
from stmworkbench.text.units import FORCE, NUMBER

FIELD_CAPACITY = CheckType("field.capacity", Message("Capacity of the stress field"), Category.RESISTANCE, NUMBER)

SLENDER_SPAN = 2.25  # times d, between the plates: the floor of the valley, where a/d is about 2.5


def field_of(structure: ExistingPlanePart, fineness: float = 1.0) -> FieldOpinion:
    """Under a code, sections check the shear of every B region. A best estimate needs them only without stirrups."""
    job = structure.job
    legs = structure.legs_for_sections
    regions = b_regions_of(replace(job, truss=None, tendons=()), structure.code, structure.actions_at(1.0))
    webs = tuple(_bare_webs(structure, regions)) if structure.code.is_estimate else regions
    with_section_strengths = () if structure.code.is_estimate or job.tendons else regions
    setting = FieldSetting(job, structure.code, legs, with_section_strengths, webs, fineness)
    return FieldOpinion(setting, job.combination_names, math.inf)


def capacity_check(field: FieldOpinion, load_factor: float) -> Check:
    return field_check(FIELD_CAPACITY, load_factor, field.carried)


def _bare_webs(structure: ExistingPlanePart, regions: tuple[BRegion, ...]) -> Iterator[BRegion]:
    """The lengths of the B regions that have less than the minimum stirrups."""
    actions = structure.actions_at(1.0)
    for context in member_contexts(structure.job, structure.code, actions, structure.legs_for_sections):
        for region in regions:
            numbers = sections_in(context, [region])
            for is_bare, run in groupby(numbers, lambda number: _is_bare(context, number)):  # noqa: B023
                own = list(run)
                start = region.start if own[0] == numbers[0] else context.sections[own[0]].station
                end = region.end if own[-1] == numbers[-1] else context.sections[own[-1]].station
                if is_bare and end > start:
                    yield replace(region, start=start, end=end)


def _is_bare(context: MemberContext, number: int) -> bool:
    web = context.shear_section(number, context.combination_of_max_shear(number))
    rules = context.code.sections
    return web.stirrups * rules.stirrup_fyk(web) < rules.min_stirrups(web).value * context.code.fyk


def shear_without_stirrups(context: MemberContext, webs: tuple[BRegion, ...]) -> Iterator[Check]:
    """In a slender span the crack cuts the strut, which the field cannot see.

    Towards a short span the strut survives more and more, so the limit rises as in Kani's valley.
    """
    slender = set(sections_in(context, webs))
    for number, loads in enumerate(near_loads(context)):
        if number not in slender and not (loads and _is_bare(context, number)):
            continue
        section = context.sections[number]
        combination = context.combination_of_max_shear(number)
        web = context.shear_section(number, combination)
        if not web.shear or ShearCase(section, combination, web, 1.0, loads).needs_only_crushing:
            continue
        resistance = _resistance_of_bare_web(context, web)
        if number not in slender:
            clear_span = max(min(load.clear_span for load in loads), 1.0)
            gain = max(1.0, SLENDER_SPAN * web.depth / clear_span) ** 3
            formula = Formula("({span:g} d / av)³ = {gain:.2f}", span=SLENDER_SPAN, gain=gain)
            resistance = resistance.times(Cited(gain, SOURCE, formula))
        yield context.at_most(SHEAR, web.shear, resistance, section.centre, combination)


def _resistance_of_bare_web(context: MemberContext, web: ShearSection) -> Cited:
    """Vc at d from the load, and what few stirrups cross a crack at 45°."""
    rules = context.code.sections
    of_concrete = rules.concrete_shear(replace(web, moment=max(web.moment - web.shear * web.depth, 0.0)))
    of_stirrups = web.stirrups * rules.stirrup_fyk(web) * web.lever_arm
    if not of_stirrups:
        return of_concrete
    formula = Formula(
        "{concrete}; + (Asw/s) z fy = {force:.1f}", concrete=of_concrete.formula, force=FORCE(of_stirrups)
    )
    return Cited(of_concrete.value + of_stirrups, of_concrete.clause, formula)
