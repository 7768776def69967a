"""The elastic stresses of the uncracked part, which the generated model has to follow."""

from __future__ import annotations

import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace

import numpy as np
from scipy import sparse
from scipy.optimize import nnls
from scipy.sparse.linalg import splu

from stmworkbench.analysis.fem.elements import Mesh
from stmworkbench.analysis.fem.meshing import mesh_vertices
from stmworkbench.analysis.fem.restraints import Restraint, restraints_of
from stmworkbench.analysis.truss.lifting import stays_on_supports
from stmworkbench.codes.ec2_2004.materials import e_cm
from stmworkbench.geometry.vectors import Array, cross
from stmworkbench.model.job import Job
from stmworkbench.model.parts.plane import Load, PlaneJob

FIXED = {"x": [0], "y": [1], "xy": [0, 1], "cut": [0, 1, 2]}  # what a support holds: x, y and rotation
CELLS = 400  # about so many squares of the mesh's spacing fill the part
MIN_CELLS_DEEP = 6
PIECES_PER_SIDE = 12  # of an element, in which a load is taken that varies or lies inside the face
SLIGHT = 1e-5  # of the largest reaction: a pull that is only rounding
GROUNDING = 1e-11  # a spring at every node, so that a part that is free to slide still solves


@dataclass(frozen=True, eq=False)
class ElasticField:
    """The stresses and the reactions in every combination."""

    mesh: Mesh
    corner_stresses: Array  # (combinations, elements, corners, [xx, yy, xy])
    reactions: Array  # (combinations, supports, [x, y, moment])
    on_beds: Mapping[str, Array]  # by the name of each bed: (combinations, strips, 2)

    def in_combinations(self, numbers: Array) -> ElasticField:
        on_beds = {name: forces[numbers] for name, forces in self.on_beds.items()}
        return ElasticField(self.mesh, self.corner_stresses[numbers], self.reactions[numbers], on_beds)

    def stress(self, points: Array) -> Array:
        """In MPa: shape (combinations, points, [xx, yy, xy])."""
        return self.mesh.interpolate(self.corner_stresses, points)


def normal_stress(stress: Array, directions: Array) -> Array:
    """Along unit directions; tension is positive."""
    x = directions[..., 0]
    y = directions[..., 1]
    return stress[..., 0] * x * x + stress[..., 1] * y * y + 2 * stress[..., 2] * x * y


def shear_stress(stress: Array, directions: Array) -> Array:
    """On the planes that are square to unit directions."""
    x = directions[..., 0]
    y = directions[..., 1]
    return (stress[..., 1] - stress[..., 0]) * x * y + stress[..., 2] * (x * x - y * y)


def principal_directions(stress: Array) -> Array:
    """Of the greater principal stress."""
    angles = np.arctan2(2 * stress[..., 2], stress[..., 0] - stress[..., 1]) / 2
    return np.stack([np.cos(angles), np.sin(angles)], axis=-1)


def principal_stresses(stress: Array) -> tuple[Array, Array]:
    """The greater and the lesser, from Mohr's circle."""
    mean = (stress[..., 0] + stress[..., 1]) / 2
    radius = np.hypot((stress[..., 0] - stress[..., 1]) / 2, stress[..., 2])
    return mean + radius, mean - radius


_last_field: dict[str, ElasticField] = {}


def elastic_field_of(job: PlaneJob) -> ElasticField:
    """The field of a job. The last one is kept, since editing a truss or a bar does not change it."""
    key = repr(replace(job.without_truss(), name="", detailing=Job.detailing, sheet=Job.sheet))
    field = _last_field.get(key) or elastic_field(job)
    _last_field.clear()
    _last_field[key] = field
    return field


def elastic_field(job: PlaneJob, spacing: float | None = None) -> ElasticField:
    """Solves for the displacements u and the reactions r:

        K u - Hᵀ r = f
        H u + r / k = -s

    Each row of H is the mean movement of a support's plate, or of a strip of a bed, so its pressure is even and it has
    no hard edges. k is its stiffness, and s its settlement. Against those, the concrete is uncracked, with Ecm.
    """
    region = job.region
    spacing = spacing or min(math.sqrt(region.polygon.area / CELLS), region.size / MIN_CELLS_DEEP)
    restraints = restraints_of(job)
    on_edges = [job.segment_of(load) for load in job.loads if not load.is_inside]
    segments = on_edges + [restraint.segment for restraint in restraints]
    mesh = Mesh(region, mesh_vertices(region, spacing, segments, job.part.regions), spacing)
    thicknesses = job.part.thickness_at(mesh.centres)
    freedoms = mesh.points.size

    forces = np.zeros((freedoms, len(job.combination_names)))
    for load in job.loads:
        forces += np.outer(_nodal_forces(job, mesh, load, spacing), job.factors(load.case))
    if job.self_weight:
        weight = job.self_weight.density * mesh.unit_weight(thicknesses)
        forces += np.outer(weight, job.factors(job.self_weight.case))

    rigidity = e_cm(job.fck) * job.part.thickness  # the mesh has 1 for both, so its u is so many times the true one
    holding = sparse.csc_matrix(np.array([each.way @ mesh.unit_tractions(each.segment) for each in restraints]))
    flexibility = sparse.diags([rigidity / each.stiffness for each in restraints])
    settlements = [rigidity * each.settlement * job.factors(job.supports[each.support].case) for each in restraints]

    stiffness = mesh.stiffness(thicknesses / job.part.thickness) + GROUNDING * sparse.identity(freedoms)
    system = sparse.bmat([[stiffness, -holding.T], [-holding, -flexibility]], format="csc")
    factors = splu(system, permc_spec="MMD_AT_PLUS_A", diag_pivot_thresh=0.001, options={"SymmetricMode": True})
    solution = factors.solve(np.vstack([forces, settlements]))
    solution = _with_plates_lifted(job, restraints, factors.solve, solution)

    stresses = mesh.corner_stresses(solution[:freedoms]) / job.part.thickness
    return ElasticField(mesh, stresses, *_reactions(job, restraints, solution[freedoms:]))


def _nodal_forces(job: PlaneJob, mesh: Mesh, load: Load, spacing: float) -> Array:
    segment = job.segment_of(load)
    if not load.is_inside and not load.varies:
        return np.asarray(np.array([*load.force, load.moment]) @ mesh.unit_tractions(segment))
    pieces = segment.divided(PIECES_PER_SIDE * math.ceil(load.length / spacing))
    return mesh.nodal_forces(np.array([piece.centre for piece in pieces]), load.lumped_on(pieces))


def _reactions(job: PlaneJob, restraints: list[Restraint], values: Array) -> tuple[Array, dict[str, Array]]:
    """Those of each support, and those on the strips of each bed. `values` has a row for each restraint."""
    reactions = np.zeros((values.shape[1], len(job.supports), 3))
    on_strips: dict[str, list[Array]] = {bed.name: [] for bed in job.beds}
    for restraint, row in zip(restraints, values, strict=True):
        support = job.supports[restraint.support]
        own = np.outer(row, restraint.way)
        own[:, 2] += cross(restraint.segment.centre - support.at, own[:, :2])
        reactions[:, restraint.support] += own
        if support.is_bed and restraint.can_lift:
            on_strips[support.name].append(own[:, :2])

    on_beds = {}
    for number, support in enumerate(job.supports):
        if support.is_bed:
            pressing = np.stack(on_strips[support.name], axis=1)
            friction = reactions[:, number, :2] - pressing.sum(axis=1)
            on_beds[support.name] = pressing + friction[:, None] / pressing.shape[1]
    return reactions, on_beds


def _with_plates_lifted(
    job: PlaneJob, restraints: list[Restraint], solve: Callable[[Array], Array], solution: Array
) -> Array:
    """Opens a gap under each plate that would pull, wherever the other supports can hold the part without it.

    With p the forces on the plates and S their stiffness against gaps g:

        minimise ½ gᵀ S g + pᵀ g   with g ≥ 0

    Then no plate pulls, and a plate over a gap carries nothing.
    """
    first_reaction = len(solution) - len(restraints)
    plates = [row for row, restraint in enumerate(restraints, first_reaction) if restraint.can_lift]
    pressing = np.zeros((len(plates), len(solution)))  # from a solution to the force that presses on each plate
    pressing[np.arange(len(plates)), plates] = 1
    pressures = pressing @ solution
    has_tension = (pressures < -SLIGHT * np.abs(solution[first_reaction:]).max()).any(axis=0)
    if not has_tension.any():
        return solution

    of_gaps = solve(-pressing.T)
    stiffness = pressing @ of_gaps
    root = np.linalg.cholesky((stiffness + stiffness.T) / 2 + SLIGHT**2 * np.eye(len(plates)))
    lifted = solution.copy()
    for combination in np.flatnonzero(has_tension & stays_on_supports(job)):
        gaps = nnls(root.T, -np.linalg.solve(root, pressures[:, combination]), maxiter=30 * len(plates))[0]
        lifted[:, combination] += of_gaps @ gaps
    return lifted
