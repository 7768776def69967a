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
from stmworkbench.model.checks import Category, Check, CheckType
from stmworkbench.text.message import Message
from stmworkbench.text.units import NUMBER

FIELD_CAPACITY = CheckType("field.capacity", Message("Capacity of the stress field"), Category.RESISTANCE, NUMBER)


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
    """In a slender span the crack cuts the strut, which the field cannot see. The control section is d from a load."""
    rules = context.code.sections
    for number in sections_in(context, webs):
        section = context.sections[number]
        combination = context.combination_of_max_shear(number)
        web = context.shear_section(number, combination)
        if web.shear and not ShearCase(section, combination, web, 1.0, []).needs_only_crushing:
            web = replace(web, moment=max(web.moment - web.shear * web.depth, 0.0))
            yield context.at_most(SHEAR, web.shear, rules.shear_resistance(web), section.centre, combination)
