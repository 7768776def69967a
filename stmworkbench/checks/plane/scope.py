"""What the verdict on a plane part does not cover."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from stmworkbench.analysis.fem.elastic_field import elastic_field_of
from stmworkbench.analysis.fem.restraints import bed_width, strips_of
from stmworkbench.checks.plane.context import PlaneContext
from stmworkbench.checks.scope import service_scope
from stmworkbench.model.parts.plane import PlaneJob
from stmworkbench.model.strut_and_tie.truss import LINE, PLATE, NodalAction, Truss
from stmworkbench.text.message import Formula, Message, Text, joined
from stmworkbench.text.units import FORCE, LENGTH, PER_CENT, SOIL_PRESSURE

NEEDS_FIXING = 100  # times the truss's negligible force: less tension or shear on a plate is not mentioned
IN_CONTACT = 1e-4  # of the greatest pressure on a bed


def not_checked(context: PlaneContext) -> list[Text]:
    """For a design."""
    job = context.job
    items = common_scope(context)
    if job.members == ():
        items.append(Message("The rules for corbels, dapped ends and deep walls, which the job has turned off."))
    for tie in sorted(context.beyond_cuts):
        items.append(
            Message(
                "The stirrups for {tie}, which lies along a cut. The member beyond must have them, for {force:.0f}.",
                tie=context.truss.tie_subject(tie),
                force=FORCE(context.truss.tension[tie]),
            )
        )
    if job.tendons:
        items.append(Message("The tendons' losses, and the maker's steel in each anchorage's local zone."))
    if any("weld" in bar.ends for bar in context.cage.bars):
        items.append(Message("The welds of the cross bars."))
    if context.cage.plates:
        items.append(Message("The steel and the welds of the end plates."))
    return items


def common_scope(context: PlaneContext) -> list[Text]:
    """For a design and an assessment alike."""
    job = context.job
    items = service_scope(job, has_field=True)
    items.append(Message("Fatigue, fire, earthquake, and loads out of the plane."))
    items.append(
        Message("That something holds it sideways at its supports, and any wall or column at its loaded end too.")
    )
    if any(not action.width and not action.is_cut for action in job.actions):
        items.append(
            Message("Plates narrower than the part: one that has no width is taken to bear on the whole thickness.")
        )
    if job.part.chamfer:
        chamfers = Message(
            "Cover and nodes at the chamfers or fillets of {chamfer:g} along the side faces. "
            "They count only in the bearings.",
            chamfer=LENGTH(job.part.chamfer),
        )
        items.append(chamfers)
    if job.counts_flanges:
        items.append(Message("The flanges as slabs, under their own loads. They count in the chords' strength."))
    elif job.part.regions:
        thicker_regions = Message(
            "Flanges and ledges beyond the least thickness of {thickness:g}, under their own loads. "
            "They are in the elastic field and the self-weight, but struts and nodes do not count them.",
            thickness=LENGTH(job.part.thickness),
        )
        items.append(thicker_regions)
    if not job.self_weight:
        items.append(Message("Self-weight: it is not among the loads."))
    if job.region.cuts:
        items.append(Message("The member beyond each cut, and the laps with its bars."))
    items += _of_supports_and_loads(job)
    fixings = _fixings(job, context.truss)
    if fixings:
        items.append(
            Message(
                "The fixings or friction that pass tension or shear into the concrete at: {places}.",
                places=joined(", ", fixings),
            )
        )
    if context.code.basis:
        items.append(context.code.basis)
    return items


def _of_supports_and_loads(job: PlaneJob) -> Iterator[Message]:
    for bed in job.beds:
        strips = strips_of(job, bed)
        forces = elastic_field_of(job).on_beds[bed.name] @ strips[0].inward
        pressures = forces / [strip.length * bed_width(job, bed, strip) for strip in strips]
        at_ends = 1.5 * pressures[:, [0, -1]] - 0.5 * pressures[:, [1, -2]]  # each strip has only its mean
        yield Message(
            "The soil under '{name}', and sliding on it. Its greatest design pressure is {pressure}. "
            "At least {share:.0f} of the bed stays in contact.",
            name=bed.name,
            pressure=SOIL_PRESSURE(max(pressures.max(), at_ends.max())),
            share=PER_CENT((pressures > IN_CONTACT * pressures.max()).mean(axis=1).min()),
        )
    if any(support.yields for support in job.supports):
        yield Message("Other stiffnesses or settlements than those given.")
    inside = [load.name for load in job.loads if load.is_inside]
    if inside:
        yield Message(
            "The joints and the bars of what frames in, and any twist from it, at: {names}.", names=joined(", ", inside)
        )


def _fixings(job: PlaneJob, truss: Truss) -> list[Text]:
    """Each plate that passes tension or shear, with those forces; then each such line load, by its name alone."""
    plates: list[Text] = []
    line_loads: list[Text] = []
    inside = {load.name for load in job.loads if load.is_inside}
    for action in truss.nodal_actions:
        forces = _forces_on_fixings(truss, action) if action.is_on_face and action.source not in inside else ""
        if forces and action.kind == PLATE:
            plates.append(Formula("{name} ({forces})", name=action.source, forces=forces))
        elif forces and action.kind == LINE and action.source not in line_loads:
            line_loads.append(action.source)
    return plates + line_loads


def _forces_on_fixings(truss: Truss, action: NodalAction) -> Text:
    face = action.segment
    tension = -action.pressure_forces.min()
    shear = np.abs(action.forces @ face.tangent).max()
    forces = []
    if tension > NEEDS_FIXING * truss.negligible:
        depth = (truss.points[action.node] - face.centre) @ face.inward
        forces.append(
            Message("{force:.0f} of tension, to a node {depth:.0f} deep", force=FORCE(tension), depth=LENGTH(depth))
        )
    if shear > NEEDS_FIXING * truss.negligible:
        forces.append(Message("{force:.0f} of shear", force=FORCE(shear)))
    return joined(", ", forces)
