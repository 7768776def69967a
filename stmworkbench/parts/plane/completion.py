"""Lays a whole cage and verifies it. Where a check finds too little steel, the cage is laid again with more."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from stmworkbench.checks.field.opinion import FieldOpinion
from stmworkbench.checks.members.bending import COMPRESSION_BAR, HOLDS_BAR
from stmworkbench.checks.plane.bursting import STRUT_BURSTING
from stmworkbench.checks.plane.check_list import PLANE_CHECKS, findings_of_members
from stmworkbench.checks.plane.context import PlaneContext
from stmworkbench.checks.plane.mesh import mesh_findings, meshes_along
from stmworkbench.checks.verifier import verify
from stmworkbench.detailing.plane.cage import complete
from stmworkbench.detailing.plane.columns import overlaps
from stmworkbench.detailing.plane.main_bars.limits import CLASH
from stmworkbench.detailing.plane.main_steel import MainSteel, main_steel
from stmworkbench.detailing.plane.needs import MOST_MESH
from stmworkbench.detailing.plane.site import Fit
from stmworkbench.geometry.tolerances import PARALLEL
from stmworkbench.geometry.vectors import Array
from stmworkbench.model.checks import Category, Check
from stmworkbench.model.demands import Demand, MemberDemand, MeshDemand, StirrupDemand
from stmworkbench.model.parts.plane import PlaneJob
from stmworkbench.model.progress import offer
from stmworkbench.model.results import Design
from stmworkbench.parts.plane.second_opinion import opinion_of, steel_for_the_field, with_opinion
from stmworkbench.text.units import LENGTH

MAX_ROUNDS = 4
MAX_FIELD_ROUNDS = 4  # more, for what the field asks
MARGIN = 1.03  # on an area that a check has asked for, since other bars will lie otherwise
CLOSER = 1.1  # by which a mesh is made closer at least, since spacings go in steps
MAX_CLOSER = 1.3
LIGHT_MESH = 0.001  # of the thickness, on each face
MAX_STRUT_STEEL = 0.04  # of the concrete's section


def completed(steel: MainSteel, tie_widths: Array, demands: list[Demand]) -> tuple[Design[PlaneJob], MainSteel]:
    """The first that passes, or else the nearest miss; and the last main bars. `demands` grows by what was lacking."""
    results = []
    while True:
        context = replace(steel.site.model, cage=complete(steel))
        result = verify(context, PLANE_CHECKS)
        opinion = opinion_of(context, result) if result.passed else None  # it is the slowest check
        results.append(with_opinion(result, opinion) if opinion else result)
        offer(results[-1])
        is_overcrowded = any(laid.excess >= CLASH for laid in steel.lines)  # more steel would not fit either
        is_hopeless = is_overcrowded or any(check.is_bearing for check in results[-1].failures)
        more = [] if results[-1].passed or is_hopeless else list(_more_steel(context, results[-1], demands, opinion))
        if not more or _has_had_enough_rounds(results):
            return min(results, key=lambda result: (not result.field, result.shortfall)), steel
        demands += more
        steel = main_steel(steel.site.model, tie_widths, demands, Fit.FIXED, steel)


def _has_had_enough_rounds(results: Sequence[Design[PlaneJob]]) -> bool:
    is_stuck = len(results) > 1 and results[-1].shortfall == results[-2].shortfall
    rounds_with_field = sum(bool(result.field) for result in results)
    return is_stuck or len(results) >= MAX_ROUNDS + min(rounds_with_field, MAX_FIELD_ROUNDS)


def _more_steel(
    context: PlaneContext, result: Design[PlaneJob], demands: Sequence[Demand], opinion: FieldOpinion | None
) -> Iterator[Demand]:
    if opinion:
        yield from steel_for_the_field(context, opinion)
    for finding in (*findings_of_members(context), *mesh_findings(context)):
        if not finding.check.passed:
            yield from (_raised(demand, finding.check, demands) for demand in finding.demands)
    yield from _against_bursting(context, result)
    yield from _for_struts(context, result, demands)


def _raised(demand: Demand, check: Check, earlier: Sequence[Demand]) -> Demand:
    """A mesh that was asked for already, and yet fell short somewhere, is asked for closer."""
    if not isinstance(demand, MeshDemand):
        return replace(demand, area=MARGIN * demand.area)
    alike = [
        each for each in earlier if isinstance(each, MeshDemand) and abs(each.direction @ demand.direction) > PARALLEL
    ]
    alike = [demand, *(each for each in alike if overlaps(each.zone, demand.zone))]
    closer = CLOSER * min(check.utilisation, MAX_CLOSER)
    if check.type.dimension == LENGTH:
        return replace(demand, area=0.0, max_spacing=min(each.max_spacing for each in alike) / closer)
    return replace(demand, area=max(each.area for each in alike) * closer)


def _against_bursting(context: PlaneContext, result: Design[PlaneJob]) -> Iterator[MeshDemand]:
    failures = {check.subject: check.utilisation for check in result.failures if check.type == STRUT_BURSTING}
    for strut in context.truss.struts:
        if utilisation := failures.get(context.truss.strut_subject(strut)):
            meshes = meshes_along(context, strut)
            weakest = min((mesh.area for mesh in meshes), default=0.0)
            needed = MARGIN * utilisation * weakest if weakest else LIGHT_MESH * context.job.part.thickness
            area = min(needed, MOST_MESH * context.job.part.thickness)
            yield from (MeshDemand(mesh.zone.shape, mesh.direction, area) for mesh in meshes)


def _for_struts(context: PlaneContext, result: Design[PlaneJob], earlier: Sequence[Demand]) -> Iterator[Demand]:
    """Bars along a chord or a column take the force that its concrete cannot, in its body or at its nodes."""
    truss = context.truss
    failures = [check for check in result.failures if check.type.category is Category.CONCRETE]
    for strut in truss.struts:
        own = {truss.strut_subject(strut), *(truss.node_subject(node) for node in truss.pairs[strut])}
        worst = max((check.utilisation for check in failures if check.subject in own), default=0.0)
        is_along_a_face = np.abs(context.job.region.tangents @ truss.directions[strut]).max() > PARALLEL
        if not worst or not is_along_a_face or context.job.tendons:
            continue
        lacking = truss.compression[strut] * (1 - 1 / worst) / context.code.compression_steel_stress().value
        asked = [each.area for each in earlier if isinstance(each, MemberDemand) and each.member == strut]
        area = MARGIN * (max(asked, default=0.0) + lacking)
        if truss.tension[strut]:  # it has bars already, which count once they are held
            yield StirrupDemand(truss.points[truss.pairs[strut]], max_spacing=HOLDS_BAR * COMPRESSION_BAR)
        if area < MAX_STRUT_STEEL * context.job.part.thickness * context.job.region.size:
            yield MemberDemand(strut, area)
