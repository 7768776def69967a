"""Every check of a plane part, in the order of the report. Those of the stress field follow, in `checks/field/`."""

from collections.abc import Iterable
from functools import lru_cache

from stmworkbench.checks.cage import cage_checks, cut_end_checks
from stmworkbench.checks.edits import edit_checks
from stmworkbench.checks.laps import lap_checks
from stmworkbench.checks.members.context import Finding
from stmworkbench.checks.members.families import member_findings
from stmworkbench.checks.plane.bearings import bearing_checks
from stmworkbench.checks.plane.bursting import bursting_checks
from stmworkbench.checks.plane.context import PlaneContext
from stmworkbench.checks.plane.hangers import hanger_checks
from stmworkbench.checks.plane.load_entry import entry_checks, reaction_checks
from stmworkbench.checks.plane.lumping import lumping_checks
from stmworkbench.checks.plane.member_rules import rule_checks
from stmworkbench.checks.plane.mesh import mesh_checks
from stmworkbench.checks.plane.nodes import node_checks, zone_shapes
from stmworkbench.checks.plane.overturning import overturning_checks
from stmworkbench.checks.plane.remedies import plane_remedy
from stmworkbench.checks.plane.scope import not_checked
from stmworkbench.checks.plane.struts import diagonal_cracking, strut_checks
from stmworkbench.checks.plane.tendons import tendon_checks
from stmworkbench.checks.plane.ties import link_leg_checks, reserve_checks, tie_checks
from stmworkbench.checks.service import checks_beside_the_field
from stmworkbench.checks.spacing import bundle_checks
from stmworkbench.checks.statics import statics_checks
from stmworkbench.checks.verifier import CheckList
from stmworkbench.model.checks import Check
from stmworkbench.reinforcement.legs import Legs, legs_of_cage


def checks_of_members(context: PlaneContext) -> Iterable[Check]:
    return (finding.check for finding in findings_of_members(context))


@lru_cache(maxsize=1)
def findings_of_members(context: PlaneContext) -> list[Finding]:
    """The rules for the beams, columns and walls that the part is made of."""
    return list(member_findings(context.job, context.code, context.truss, legs_of_design(context), context.b_regions))


@lru_cache(maxsize=1)
def legs_of_design(context: PlaneContext) -> Legs:
    """The members and the stress field share them, since their resistance diagrams are slow to draw."""
    return legs_of_cage(context.job, context.code, context.cage, context.truss)


PLANE_CHECKS = CheckList[PlaneContext](
    families=(
        bearing_checks,
        node_checks,
        strut_checks,
        tie_checks,
        hanger_checks,
        reserve_checks,
        rule_checks,
        bursting_checks,
        mesh_checks,
        cage_checks,
        cut_end_checks,
        lap_checks,
        bundle_checks,
        link_leg_checks,
        edit_checks,
        statics_checks,
        entry_checks,
        reaction_checks,
        lumping_checks,
        checks_of_members,
        overturning_checks,
        tendon_checks,
        checks_beside_the_field,
    ),
    not_checked=not_checked,
    remedy=plane_remedy,
    shapes=zone_shapes,
    estimates=(diagonal_cracking,),
)
