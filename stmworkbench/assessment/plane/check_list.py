"""Every check of an existing plane part, in the order of the report.

The rules of strength for its beams, columns and walls follow the `families`. They are too slow to run at every trial
load, so `member_limits.py` applies them to the model that was found.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator

from stmworkbench.assessment.allocation.tie_checks import steel_by_rule_check
from stmworkbench.assessment.check_list import AssessmentCheckList, existing_tie_checks, no_remedy
from stmworkbench.assessment.plane.bearings import shortened_bearing_checks
from stmworkbench.assessment.plane.context import PlaneAsBuilt
from stmworkbench.assessment.plane.detailing import detailing_checks
from stmworkbench.assessment.plane.line_loads import line_load_checks
from stmworkbench.assessment.plane.soffit import soffit_checks
from stmworkbench.assessment.service import bars_of_tie
from stmworkbench.checks.plane.bearings import bearing_checks
from stmworkbench.checks.plane.bursting import bursting_checks
from stmworkbench.checks.plane.hangers import hanger_checks
from stmworkbench.checks.plane.load_entry import entry_checks
from stmworkbench.checks.plane.lumping import lumping_checks
from stmworkbench.checks.plane.nodes import node_checks, zone_shapes
from stmworkbench.checks.plane.overturning import overturning_limits
from stmworkbench.checks.plane.scope import common_scope
from stmworkbench.checks.plane.struts import strut_checks
from stmworkbench.checks.service import checks_beside_the_field
from stmworkbench.checks.statics import statics_checks
from stmworkbench.model.checks import Check
from stmworkbench.parts.plane.member_rules import bracket_rules


def bracket_checks(context: PlaneAsBuilt) -> Iterator[Check]:
    """Of the code's rules for corbels and dapped ends, those that limit the load: on the concrete, and on the ties."""
    if not context.job.existing.has_design_strengths:
        return
    rules = bracket_rules(context.job, context.code, context.truss)
    yield from (check for check in rules.checks if check.is_of_strength)
    for rule in rules.ties:
        if rule.tie is not None and not rule.may_be_links:
            yield steel_by_rule_check(rule, context.code, context.allocation.strengths[rule.tie])


def mesh_bursting_checks(context: PlaneAsBuilt) -> Iterable[Check]:
    """Only where a strength is counted that relies on the mesh."""
    if not context.code.counts_spreading:
        return ()
    return bursting_checks(context, min(context.structure.mesh_densities))


def main_tie_checks(context: PlaneAsBuilt) -> Iterable[Check]:
    return soffit_checks(context.structure, context.job)


def service_checks_of_ties(context: PlaneAsBuilt) -> Iterable[Check]:
    """The stress field makes the others. A rule of spacing needs the number of a tie's bars."""
    ties = [tie for tie in context.truss.ties if _has_countable_bars(context, tie)]
    return checks_beside_the_field(context, {tie: bars_of_tie(context, tie) for tie in ties})


def _has_countable_bars(context: PlaneAsBuilt, tie: int) -> bool:
    bars = [context.structure.bars[number] for number in context.cage.carrying[tie]]
    return not any(each.is_lumped or each.is_web_strip for each in bars)


EXISTING_PLANE_CHECKS = AssessmentCheckList[PlaneAsBuilt](
    families=(
        existing_tie_checks,
        bearing_checks,
        node_checks,
        strut_checks,
        hanger_checks,
        statics_checks,
        entry_checks,
        lumping_checks,
        shortened_bearing_checks,
        overturning_limits,
        line_load_checks,
        bracket_checks,
        main_tie_checks,
        mesh_bursting_checks,
    ),
    detailing=detailing_checks,
    service=service_checks_of_ties,
    not_checked=common_scope,
    remedy=no_remedy,
    shapes=zone_shapes,
)
