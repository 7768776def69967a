"""The loads on a plane part and their reactions, for the rules that need no struts and ties."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from stmworkbench.analysis.fem.elastic_field import FIXED, elastic_field
from stmworkbench.analysis.fem.restraints import is_redundant
from stmworkbench.geometry.vectors import Array, cross, left_of
from stmworkbench.model.parts.plane import Load, PlaneJob, Support
from stmworkbench.model.strut_and_tie.truss import CUT, LINE, PLATE, NodalAction, Truss, no_truss


@dataclass(frozen=True, eq=False)
class ActionsAlone:
    job: PlaneJob

    def __call__(self, load_factor: float) -> Truss:
        """A truss without members, with a node at each plate. A cut's moment is a couple at its two ends."""
        job = self.job.with_loads_times(load_factor)
        loads = [np.outer(job.factors(load.case), [*load.force, 0.0]) for load in job.loads]
        points: list[Array] = []
        actions: list[NodalAction] = []
        for action, resultants in zip(job.actions, [*self.reactions(load_factor).swapaxes(0, 1), *loads], strict=True):
            is_support = isinstance(action, Support)
            is_spread = action.span if isinstance(action, Load) else action.is_bed
            kind = CUT if action.is_cut else LINE if is_spread else PLATE
            segment = job.segment_of(action)
            forces = resultants[:, :2]
            placed = [(segment.centre, forces)]
            if is_support and action.is_cut:
                couple = np.outer(resultants[:, 2], left_of(segment.tangent)) / segment.length
                placed = list(zip(segment.ends, (forces / 2 - couple, forces / 2 + couple), strict=True))
            for point, own in placed:
                actions.append(NodalAction(action.name, kind, len(points), own, segment, is_support))
                points.append(point)
        return replace(no_truss(job.combination_names), points=np.array(points), nodal_actions=tuple(actions))

    def reactions(self, load_factor: float) -> Array:
        """Elastic where statics leaves them open: (combinations, supports, [x, y, moment])."""
        if load_factor == 1:
            return self._as_given
        return self._as_given + (load_factor - 1) * (self._as_given - self._of_fixed_loads)

    @cached_property
    def _as_given(self) -> Array:
        return _reactions(self.job)

    @cached_property
    def _of_fixed_loads(self) -> Array:
        return _reactions(self.job.with_loads_times(0.0))


def _reactions(job: PlaneJob) -> Array:
    if is_redundant(job):
        return elastic_field(job).reactions
    restraints = [(number, axis) for number, support in enumerate(job.supports) for axis in FIXED[support.fix]]
    unit_reactions = [_resultant(job, job.supports[number].at, np.eye(3)[axis]) for number, axis in restraints]
    values = np.linalg.lstsq(np.array(unit_reactions).T, -_total_load(job), rcond=1e-9)[0]
    reactions = np.zeros((values.shape[1], len(job.supports), 3))
    for (number, axis), in_each_combination in zip(restraints, values, strict=True):
        reactions[:, number, axis] = in_each_combination
    return reactions


def _total_load(job: PlaneJob) -> Array:
    """The resultant of the loads and the self-weight: (3, combinations)."""
    actions = [(load.case, _resultant(job, load.at, np.array([*load.force, load.moment]))) for load in job.loads]
    if job.self_weight:
        weight = np.array([0, -job.self_weight.density * job.part.volume, 0])
        actions.append((job.self_weight.case, _resultant(job, job.region.polygon.centroid.coords[0], weight)))
    return np.asarray(np.sum([np.outer(action, job.factors(case)) for case, action in actions], axis=0))


def _resultant(job: PlaneJob, at: tuple[float, ...], action: Array) -> Array:
    """Moves Fx, Fy and M to the origin. The moment is divided by the part's size, so that all three are forces."""
    moment = cross(np.array(at), action[:2]) + action[2]
    return np.array([*action[:2], moment / job.region.size])
