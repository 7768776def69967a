"""Why a plane part has no truss."""

from __future__ import annotations

from stmworkbench.assessment.existing.structure import ExistingPlanePart
from stmworkbench.assessment.plane.soffit import MainTie, spans_on_plates
from stmworkbench.checks.plane.ties import allowed_offset
from stmworkbench.model.parts.plane import PlaneJob
from stmworkbench.text.message import Message
from stmworkbench.text.units import ANGLE, LENGTH


def why_no_load(structure: ExistingPlanePart) -> Message | None:
    """What leaves it without any load, whatever its stress field carries."""
    job = structure.job
    for span in spans_on_plates(job, structure.code):
        if not MainTie(structure, span).strength:
            return Message(
                "It is a deep wall without a main tie: no anchored bars run from '{first}' to '{second}' within "
                "{band:.0f} of the soffit. An end that is shorter than the code's least anchorage counts for nothing.",
                first=span.supports[0].name,
                second=span.supports[1].name,
                band=LENGTH(span.band),
            )
    if job.truss and takes_a_truss(structure):
        return Message(
            "The given truss is not admissible, or one of its ties has no anchored bars along it. Their pull must lie "
            "within {offset:.0f} of its axis.",
            offset=LENGTH(allowed_offset(job.region.size)),
        )
    if _has_hung_load(job) and takes_a_truss(structure):  # the field would rely on how deep its fixings reach
        return Message(
            "No model was found in which anchored bars take all the tension. Check that the bars reach past the "
            "supports and the loads, and that none is missing, as over a support, in an overhang or beside a load "
            "that hangs."
        )
    return None


def _has_hung_load(job: PlaneJob) -> bool:
    on_faces = [load for load in job.loads if not load.is_cut and not load.is_inside]
    return any(job.segment_of(load).inward @ load.force < 0 for load in on_faces)


def takes_a_truss(structure: ExistingPlanePart) -> bool:
    job = structure.job
    return not (structure.code.is_estimate or job.tendons or job.beds)


def why_no_truss(structure: ExistingPlanePart) -> Message | None:
    """For a part that is assessed by its stress field alone. Mean strengths always are, so that needs no word."""
    if takes_a_truss(structure):
        return Message(
            "No truss was found, so the stress field stands in its place. A truss needs anchored bars for all its "
            "tension, and no strut may lie flatter than {angle:.1f} to its tie.",
            angle=ANGLE(structure.code.min_strut_angle().value),
        )
    if structure.code.is_estimate:
        return (
            Message("Mean strengths are those of the stress field. The given truss is not used.")
            if structure.job.truss
            else None
        )
    return Message(
        "A part with tendons, or on a bed of soil, is assessed by its stress field and its sections, with no truss."
    )
