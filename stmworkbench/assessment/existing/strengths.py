"""Sets up an existing part with the strengths that it is assessed with. Some depend on the mesh that it has."""

from __future__ import annotations

from dataclasses import replace

from stmworkbench.assessment.existing.bodies import BlockBody, PlaneBody
from stmworkbench.assessment.existing.placing import ExistingBar, placed_bars
from stmworkbench.assessment.existing.structure import ExistingBlock, ExistingPlanePart
from stmworkbench.checks.plane.context import PlaneContext
from stmworkbench.checks.plane.mesh import MeshZone, measured_mesh
from stmworkbench.codes import code_as_found
from stmworkbench.codes.base import EFFECTIVE_DEPTH, Code
from stmworkbench.codes.mean import mean_strengths
from stmworkbench.geometry.tolerances import PARALLEL
from stmworkbench.model.bars import Cage
from stmworkbench.model.existing import MEAN_STRENGTHS
from stmworkbench.model.job import Job
from stmworkbench.model.parts.block import BlockJob
from stmworkbench.model.parts.plane import PlaneJob
from stmworkbench.model.strut_and_tie.struts import Strut, StrutState
from stmworkbench.model.strut_and_tie.truss import no_truss
from stmworkbench.reinforcement.spreading import NARROW

SPACING_TOLERANCE = 1.0  # mm


def existing_block(job: BlockJob) -> ExistingBlock:
    code = code_for_assessment(job)
    return ExistingBlock(job, code, placed_bars(BlockBody(job), code)).without_spreading()


def existing_plane_part(job: PlaneJob) -> ExistingPlanePart:
    """Without the code's minimum mesh, its struts count as unreinforced."""
    code = code_for_assessment(job)
    given = placed_bars(PlaneBody(job), code)
    if code.is_estimate:
        return ExistingPlanePart(job, code, given).without_spreading()

    densities = _mesh_densities(job, code, given)
    has_mesh = min(densities) >= code.min_mesh(job.part.thickness).value - 1e-9
    # Spreading is worth counting where a bottle-shaped strut is the stronger, or a plate is narrower than the part.
    bottle_stress = code.strut_stress(Strut(StrutState.SPLIT)).value
    cracked_stress = code.strut_stress(Strut(StrutState.CRACKED)).value
    has_narrow_plate = any(action.width and action.width < NARROW * job.part.thickness for action in job.actions)
    counts_spreading = (has_mesh and bottle_stress > cracked_stress) or has_narrow_plate
    code = replace(code, has_mesh=has_mesh, counts_spreading=counts_spreading)
    return ExistingPlanePart(job, code, given, mesh_densities=densities)


def code_for_assessment(job: Job) -> Code:
    code = code_as_found(job)  # which refuses strengths that are no concrete's or steel's
    return mean_strengths(job.fck, job.fyk) if job.existing.strengths == MEAN_STRENGTHS else code


def max_mesh_spacing(job: PlaneJob, code: Code) -> float:
    """Bars further apart than this do not count as a mesh."""
    return code.mesh_spacing(job.part.thickness, EFFECTIVE_DEPTH * job.region.size).value


def _mesh_densities(job: PlaneJob, code: Code, given: list[ExistingBar]) -> tuple[float, ...]:
    """The steel under one face, in mm² per mm, along each of the part's axes: its bars, and its web ratios."""
    cage = Cage(tuple(each.bar for each in given), {})
    context = PlaneContext(job, code, no_truss(job.combination_names), cage)
    whole_part = MeshZone(job.region.polygon, job.region.axes, job.part.thickness)
    max_spacing = max_mesh_spacing(job, code) + SPACING_TOLERANCE
    densities = []
    for direction in job.region.axes:
        _, _, density, spacing = measured_mesh(context, whole_part, direction)
        webs = [web for web in job.existing.web if abs(direction[web.axis]) > PARALLEL]
        ratio = sum(job.existing.remaining_share(web) * web.ratio for web in webs)
        bar_density = density if spacing <= max_spacing else 0.0
        densities.append(float(bar_density + ratio * job.part.thickness / 2))
    return tuple(densities)
