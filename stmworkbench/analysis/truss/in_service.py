"""A truss in service: its forces, and the stress that would crack the concrete along each tie."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import replace
from typing import Any

import numpy as np

from stmworkbench.analysis.fem.elastic_field import ElasticField, elastic_field, normal_stress
from stmworkbench.analysis.truss.service_forces import (
    TENSION_BAND,
    BlockServiceForces,
    PlaneServiceForces,
    Solved,
    in_service,
)
from stmworkbench.geometry.vectors import Array, left_of, unit
from stmworkbench.model.job import SERVICE_KINDS, Job, Tendon, TrussJob
from stmworkbench.model.parts.block import Block, BlockJob
from stmworkbench.model.parts.plane import PlaneJob
from stmworkbench.model.service import Service, ServiceState
from stmworkbench.model.strut_and_tie.space_nodal_zones import is_level
from stmworkbench.model.strut_and_tie.truss import Truss

STATIONS = np.linspace(0.02, 0.98, 25)  # along a tie
NEAR_FACE = 0.25  # of the part's size: a tie controls the cracks in a face so near it
INSIDE = 1.0  # mm under a face
ROUND_DUCT = 25.0  # mm of concrete that must stay compressed: EN 1992-1-1:2004, 7.3.1(5)
DEEP_BENDING = 1.5  # the peak stress in a block, over that of plane sections
FIELDS_KEPT = 2  # of a job in its standard position, and as it is drawn

_fields: dict[str, ElasticField] = {}


def service_of(job: TrussJob, truss: Truss, load_factor: float = 1.0) -> Service:
    """Under the job's loads as they are given. The truss carries them times `load_factor`."""
    if not job.service_combinations or not len(truss.pairs):
        return Service.without_loads(truss)
    return job.entry_in(_SERVICE_BY_KIND)(job, truss, load_factor)


def _plane_in_service(job: PlaneJob, truss: Truss, load_factor: float) -> Service:
    """The elastic field gives the stresses in the uncracked concrete."""
    solved = PlaneServiceForces(job, truss, load_factor).solve()
    return _service(job, solved, _stresses_along_ties(job, truss, _field(job)))


def tension_round_ducts(job: PlaneJob) -> dict[str, Array]:
    """The greatest round each bonded tendon, in each service combination, were the concrete uncracked."""
    return {tendon.name: _stresses_round(job, tendon, _field(job)) for tendon in job.tendons if tendon.bonded}


def _block_in_service(job: BlockJob, truss: Truss, load_factor: float) -> Service:
    """The stresses in the uncracked concrete are estimated from the ties' forces."""
    cracking = replace(job, service_combinations=cracking_combinations(job))
    solved = BlockServiceForces(cracking, truss).solve()
    stresses = np.array([forces for forces, _ in solved]) / _areas_in_block(job.block, truss)
    return _service(job, solved, stresses)


_SERVICE_BY_KIND: dict[type[TrussJob], Callable[[Any, Truss, float], Service]] = {
    PlaneJob: _plane_in_service,
    BlockJob: _block_in_service,
}


def _service(job: TrussJob, solved: list[Solved], stresses: Array) -> Service:
    """`stresses` has a row for each combination that may crack the concrete, the service ones first."""
    states = []
    for number, name in enumerate(job.service_combinations):
        forces, bare_tension = solved[number]
        states.append(ServiceState(name, forces, stresses[number], bare_tension))
    return Service(tuple(states), stresses.max(axis=0))


def cracking_combinations(job: TrussJob) -> dict[str, dict[str, float]]:
    """The service ones. If none is known to be characteristic, also the ultimate ones without their factors."""
    rows = list(job.service_combinations.values())
    if all(job.service_kind(name) != SERVICE_KINDS[0] for name in job.service_combinations):
        for row in job.combinations.values():
            unfactored = {case: float(np.clip(factor, -1, 1)) for case, factor in row.items()}
            if unfactored not in rows:
                rows.append(unfactored)
    return {str(number): row for number, row in enumerate(rows)}


def _field(job: PlaneJob) -> ElasticField:
    """Under the combinations that may crack the concrete."""
    job = in_service(replace(job, service_combinations=cracking_combinations(job)))
    key = repr(replace(job.without_truss(), name="", detailing=Job.detailing, sheet=Job.sheet))
    if key not in _fields:
        if len(_fields) >= FIELDS_KEPT:
            _fields.clear()
        _fields[key] = elastic_field(job)
    return _fields[key]


def _stresses_along_ties(job: PlaneJob, truss: Truss, field: ElasticField) -> Array:
    """The greatest tension in each tie's direction, on its axis or at a face beside it: (combinations, members)."""
    stresses = np.zeros((len(field.reactions), len(truss.pairs)))
    for tie in truss.ties:
        way = truss.directions[tie]
        axis = truss.starts[tie] + np.outer(STATIONS, truss.ends[tie] - truss.starts[tie])
        points = [axis]
        for side in (left_of(way), -left_of(way)):
            distances = job.region.rays(axis, np.tile(side, (len(axis), 1)))[0]
            is_near = distances < NEAR_FACE * job.region.size
            points.append(axis[is_near] + np.outer(distances[is_near] - INSIDE, side))
        stresses[:, tie] = normal_stress(field.stress(np.vstack(points)), way).max(axis=1)
    return stresses


def _stresses_round(job: PlaneJob, tendon: Tendon, field: ElasticField) -> Array:
    """The greatest along a tendon, in each combination. Behind its anchorages the prestress has not yet spread."""
    start, end = np.array([tendon.start, tendon.end])
    way = unit(end - start)
    lead = min(job.region.size / 2, math.dist(start, end) / 3)
    axis = np.linspace(start + lead * way, end - lead * way, 4 * len(STATIONS))
    beside = (tendon.duct / 2 + ROUND_DUCT) * left_of(way)
    points = np.vstack([axis + beside, axis - beside])
    return np.asarray(normal_stress(field.stress(points[job.region.contains(points)]), way).max(axis=1))


def _areas_in_block(block: Block, truss: Truss) -> Array:
    """Each tie's force over the peak stress that it stands for. A block has no elastic field to give that."""
    middles = (truss.starts + truss.ends) / 2
    areas = np.full(len(truss.pairs), np.inf)
    level_ties = [tie for tie in truss.ties if is_level(truss.directions[tie])]
    for tie in level_ties:
        across = left_of(unit(truss.directions[tie, :2]))
        depth = float(block.top_at(middles[[tie]])[0]) - block.embedment
        others = [
            float((middles[other, :2] - middles[tie, :2]) @ across)
            for other in truss.ties
            if abs(middles[other, 2] - middles[tie, 2]) < depth / 4
        ]
        width = 0.0  # to each side: as far as the edge, the depth, or halfway to the next tie
        for side in (1, -1):
            to_others = [side * offset / 2 for offset in others if side * offset > INSIDE]
            width += min(block.regions[0].ray(middles[tie, :2], side * across), depth, *to_others)
        areas[tie] = TENSION_BAND * depth * width / DEEP_BENDING
    return areas
