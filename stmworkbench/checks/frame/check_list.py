"""Every check of whole members, in the order of the report. Those of the stress field follow, in `parts/frame/`."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from functools import lru_cache

import numpy as np

from stmworkbench.checks.cage import cage_checks, cut_end_checks
from stmworkbench.checks.edits import group_edit_checks
from stmworkbench.checks.frame import beams, bending, columns, second_order
from stmworkbench.checks.frame.bearings import bearing_findings
from stmworkbench.checks.frame.context import Finding, FrameContext
from stmworkbench.checks.frame.regions.corbels import corbel_region
from stmworkbench.checks.frame.regions.dapped_ends import dapped_end_region
from stmworkbench.checks.frame.regions.holes import hole_region
from stmworkbench.checks.frame.regions.joints import joint_region
from stmworkbench.checks.frame.regions.ledges import ledge_region
from stmworkbench.checks.frame.regions.models import Region, as_one_truss
from stmworkbench.checks.frame.scope import frame_scope
from stmworkbench.checks.frame.service import service_findings
from stmworkbench.checks.frame.webs import web_findings
from stmworkbench.checks.laps import lap_checks
from stmworkbench.checks.spacing import bundle_checks
from stmworkbench.checks.verifier import CheckList, concluded
from stmworkbench.geometry.vectors import Array
from stmworkbench.model.checks import Check
from stmworkbench.model.parts.frame import FrameJob
from stmworkbench.model.progress import checkpoint
from stmworkbench.model.results import Design

OF_BEAMS = (
    bending.beam_bending,
    web_findings,
    beams.tension_steel,
    beams.stirrup_rules,
    beams.torsion_rules,
    beams.deep_span_rules,
    beams.lateral_buckling,
    service_findings,
)
OF_COLUMNS = (
    second_order.stability_findings,
    bending.column_bending,
    web_findings,
    columns.column_rules,
    beams.torsion_rules,
    service_findings,
)


@lru_cache(maxsize=2)
def regions_of(context: FrameContext) -> list[Region]:
    frame = context.job.frame
    regions = [corbel_region(context, column, corbel) for column, corbel in frame.corbels]
    for beam in frame.beams:
        regions += [dapped_end_region(context, beam, end) for end in beam.dapped_ends]
        regions += [ledge_region(context, beam, outstand) for outstand in beam.outstands]
        regions += [hole_region(context, beam, hole) for hole in beam.holes]
    return regions + [joint_region(context, joint) for joint in frame.joints]


@lru_cache(maxsize=16)
def findings_of(context: FrameContext) -> list[Finding]:
    """Of the bearings, the D regions and the sections."""
    findings = [*bearing_findings(context), *(finding for region in regions_of(context) for finding in region.findings)]
    for beam in context.job.frame.beams:
        checkpoint()
        findings += [finding for family in OF_BEAMS for finding in family(context, beam)]
    for column in context.job.frame.columns:
        checkpoint()
        findings += [finding for family in OF_COLUMNS for finding in family(context, column)]
    return findings


def checks_of_members(context: FrameContext) -> Iterator[Check]:
    return (finding.check for finding in findings_of(context))


def _no_shapes(context: FrameContext) -> tuple[Array, Array]:
    """The checks of each strut give its width."""
    truss = context.truss
    return np.zeros((len(truss.points), 4, 2)), np.zeros((len(truss.combinations), len(truss.pairs), 2))


FRAME_CHECKS = CheckList[FrameContext](
    families=(checks_of_members, cage_checks, cut_end_checks, lap_checks, bundle_checks, group_edit_checks),
    not_checked=frame_scope,
    remedy=lambda context, check: check.type.remedy if check.type.id.split(".")[0] != "cage" else "",
    shapes=_no_shapes,
)


def frame_result(context: FrameContext, checks: list[Check]) -> Design[FrameJob]:
    """With the models of its D regions as one truss."""
    truss, legs = as_one_truss(context, [region.model for region in regions_of(context) if region.model])
    numbers = {bar.id: number for number, bar in enumerate(context.cage.bars)}
    carrying = {
        tie: tuple(sorted({numbers[context.steel.legs.bar_of(leg).id] for leg in own})) for tie, own in legs.items()
    }
    return concluded(replace(context, truss=truss, cage=replace(context.cage, carrying=carrying)), FRAME_CHECKS, checks)
