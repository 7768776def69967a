"""The load that an existing plane part carries by its stress field, within the rules that need no truss."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from stmworkbench.assessment.existing.structure import ExistingPlanePart
from stmworkbench.assessment.outcome import NoLoad
from stmworkbench.assessment.plane.field import capacity_check, shear_without_stirrups
from stmworkbench.assessment.plane.member_limits import factors_to_try, member_checks, no_load_for
from stmworkbench.assessment.plane.soffit import soffit_checks
from stmworkbench.checks.field.opinion import FieldOpinion
from stmworkbench.checks.field.ultimate import ending_in_words
from stmworkbench.checks.members.context import MemberContext
from stmworkbench.checks.members.families import STABILITY, member_contexts
from stmworkbench.checks.plane.bearings import BEARING
from stmworkbench.checks.plane.context import PlaneContext
from stmworkbench.checks.plane.overturning import uplift_limits
from stmworkbench.codes.mean import FITTED
from stmworkbench.model.checks import Check, Cited
from stmworkbench.model.members import WALL
from stmworkbench.model.strut_and_tie.nodal_zones import Face, NodeKind
from stmworkbench.model.strut_and_tie.truss import PLATE
from stmworkbench.parts.plane.member_rules import bracket_rules
from stmworkbench.text.message import Formula, Message

# Length over thickness. No tested wall so stocky has buckled, so a best estimate ignores it.
MAX_STOCKY_SLENDERNESS = 25


@dataclass(frozen=True, eq=False)
class ByField:
    factor: float
    checks: list[Check]


def carried_by_field(structure: ExistingPlanePart, field: FieldOpinion) -> ByField | NoLoad:
    def checks_at(factor: float) -> list[Check]:
        rules = _rules_of_an_estimate if structure.code.is_estimate else _rules_of_a_code
        context = PlaneContext(
            structure.job.with_loads_times(factor), structure.code, structure.actions_at(factor), structure.cage
        )
        return [capacity_check(field, factor), *_bearing_checks(context), *rules(structure, field, context, factor)]

    factor = field.carried.load_factor
    if not factor:
        reason = Message(
            "The stress field carries no load: {ending}. "
            "Check that no bar is missing there, and that each is anchored.",
            ending=ending_in_words(field.carried),
        )
        return NoLoad(reason)
    checks = checks_at(factor)
    if all(check.passed for check in checks):
        return ByField(factor, checks)
    for lower in factors_to_try(checks_at, factor, checks):
        at_lower = checks_at(lower)
        if all(check.passed for check in at_lower):
            return ByField(lower, at_lower)
    return no_load_for([check for check in checks if not check.passed])


def _rules_of_an_estimate(
    structure: ExistingPlanePart, field: FieldOpinion, context: PlaneContext, factor: float
) -> Iterator[Check]:
    job = structure.job
    may_buckle = job.region.extent.max() > MAX_STOCKY_SLENDERNESS * job.part.thickness
    for member in member_contexts(job, structure.code, context.truss, structure.legs_for_sections, factor):
        yield from shear_without_stirrups(member, field.setting.webs)
        for family in STABILITY if may_buckle and not _is_a_shear_wall(member) else ():
            yield from (finding.check for finding in family(member) if finding.check.is_of_strength)


def _is_a_shear_wall(member: MemberContext) -> bool:
    """Its resultant leaves its foot. Only the toe is then compressed, and a code's rule for buckling is far too low."""
    if member.member.kind != WALL or not member.is_upright or not member.sections:
        return False
    forces = member.forces
    return bool((np.abs(forces.moment) > forces.axial * member.heights / 2).any(axis=1).all())


def _rules_of_a_code(
    structure: ExistingPlanePart, field: FieldOpinion, context: PlaneContext, factor: float
) -> Iterator[Check]:
    yield from member_checks(structure, context.truss, factor, field.setting.b_regions)
    yield from uplift_limits(context.job, context.code)
    yield from soffit_checks(structure, context.job)
    if structure.job.existing.has_design_strengths:
        rules = bracket_rules(context.job, context.code, context.truss)
        yield from (check for check in rules.checks if check.is_of_strength)


def _bearing_checks(context: PlaneContext) -> Iterator[Check]:
    """The field confines the concrete under a plate, and takes each as wide as the part. A code allows less."""
    job = context.job
    code = context.code
    anchorages = {load.name for load in job.loads if load.tendon}
    plates = [
        action for action in context.truss.nodal_actions if action.kind == PLATE and action.source not in anchorages
    ]
    for plate in plates:
        width = job.bearing_width(plate.source)
        if code.is_estimate and width == job.part.thickness:
            continue
        stack = [
            other for other in plates if other.is_support == plate.is_support and other.segment.overlap(plate.segment)
        ]
        pressures = sum(other.pressure_forces / other.segment.length for other in stack)
        combination = int(np.argmax(pressures))
        kind = NodeKind.CCT if plate.is_support else NodeKind.CCC
        limit = code.node_limit(kind, Face.BEARING)
        if code.is_estimate:
            formula = Formula("k3 fc = {factor:g} × {fc:g}", factor=FITTED["confined"], fc=code.fck)
            limit = Cited(FITTED["confined"] * code.fck, limit.clause, formula)
        if width < job.part.thickness:
            limit = limit.times(code.bearing_gain(math.sqrt(job.part.thickness / width)))
        length = plate.segment.length
        force = float(np.max(pressures)) * length
        if force > 0:
            yield context.stress_check(
                plate.subject, BEARING.titled(node_kind=kind.name), combination, force, length, limit, width
            )
