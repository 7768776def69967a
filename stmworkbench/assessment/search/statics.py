"""The equilibrium of a plane model as rows of a linear programme, which other modules add to.

    variables   g, the new load factor over the model's
                R_kn, the force of a support or a cut on node n in combination k
    maximise    g
    subject to  Σ N_km u_m + g P_kn + W_kn + R_kn = 0     at each node, with u_m along each member that leaves it
                R = 0 in a direction that its support leaves free
                a plate's R presses, unless it is anchored; a cut's shear keeps the sign of its resultant
                the R of a load on a cut add up to g times its force and its moment

P are the loads and W the self-weight. The member forces N are the caller's variables (`add_members`).
"""

from __future__ import annotations

from collections.abc import Container
from dataclasses import replace

import numpy as np

from stmworkbench.analysis.fem.elastic_field import FIXED
from stmworkbench.analysis.truss.linear_program import LinearProgram, Solution
from stmworkbench.assessment.as_built import LoadedTruss
from stmworkbench.assessment.existing.structure import ExistingPlanePart
from stmworkbench.geometry.vectors import Array, cross, left_of, norm, unit
from stmworkbench.model.strut_and_tie.truss import CUT, WEIGHT, NodalAction, Truss

MERGING_DISTANCE = 0.08  # of the part's size: a node of struts alone that is so near another becomes one with it


def is_free(nodal_action: NodalAction) -> bool:
    """Its force is found with the members'."""
    return nodal_action.is_support or nodal_action.kind == CUT


class EquilibriumRows:
    """Forces are in units of `force`, and `growth` is the new load factor over the model's."""

    def __init__(self, structure: ExistingPlanePart, model: LoadedTruss, growth: tuple[float, float]) -> None:
        self.structure, self.model, self.programme = structure, model, LinearProgram()
        truss, programme = model.truss, self.programme
        self.force = max(float(norm(c.forces).max()) for c in truss.nodal_actions if not c.is_support)
        self.growth = programme.variables([-1.0], *growth)
        given = np.zeros((2, len(truss.combinations), *truss.points.shape))
        for nodal_action in (nodal_action for nodal_action in truss.nodal_actions if not is_free(nodal_action)):
            given[int(self._is_fixed(nodal_action)), :, nodal_action.node] += nodal_action.forces / self.force
        self.balance = programme.rows(-given[1], -given[1])
        programme.add(self.balance, self.growth, given[0])
        self.actions = {number: self._action(c) for number, c in enumerate(truss.nodal_actions) if is_free(c)}
        self.moments = {load.name: self._resultant(load.name) for load in structure.job.loads if load.is_cut}

    def _is_fixed(self, nodal_action: NodalAction) -> bool:
        held = (load.name for load in self.structure.job.loads if not load.is_scaled)
        return nodal_action.kind == WEIGHT or nodal_action.source in held

    def add_members(self, variables: Array, members: Array, sign: float) -> None:
        truss = self.model.truss
        for end, way in enumerate((sign, -sign)):
            rows = self.balance[:, truss.pairs[members, end]]
            self.programme.add(rows, variables[..., None], way * truss.directions[members])

    def _whole(self, nodal_action: NodalAction) -> Array:
        """The force of its load or support under the loads as given."""
        job = self.structure.job
        if nodal_action.is_support:
            return self.structure.reactions[:, [support.name for support in job.supports].index(nodal_action.source)]
        load = next(load for load in job.loads if load.name == nodal_action.source)
        return np.outer(job.factors(load.case), load.force)

    def _action(self, nodal_action: NodalAction) -> Array:
        """No tie is left to what lies outside: a cut's shear goes one way, and a bearing that presses goes on so."""
        fix = next(
            (support.fix for support in self.structure.job.supports if support.name == nodal_action.source), "cut"
        )
        limits, whole = np.where([0 in FIXED[fix], 1 in FIXED[fix]], np.inf, 0), self._whole(nodal_action)
        variables = self.programme.variables(np.zeros(whole.shape), -limits, limits)
        self.programme.add(self.balance[:, nodal_action.node], variables, 1)
        way = nodal_action.segment.tangent if nodal_action.kind == CUT else nodal_action.segment.inward
        signs = np.sign((whole @ way / max(float(np.abs(self.structure.reactions).max()), 1.0)).round(6))
        lower, upper = np.where(signs < 0, -np.inf, 0), np.where((signs > 0) | (nodal_action.kind != CUT), np.inf, 0)
        if any(s.name == nodal_action.source and not (s.is_cut or s.is_anchored) for s in self.structure.job.supports):
            lower = np.zeros(len(signs))
        self.programme.add(self.programme.rows(lower, upper)[:, None], variables, way)
        return variables

    def _resultant(self, name: str) -> Array:
        """Of a load on a cut. Gives the rows of its moment."""
        job, truss, size = self.structure.job, self.model.truss, self.structure.job.region.size
        load = next(load for load in job.loads if load.name == name)
        wanted = np.outer(job.factors(load.case), [*load.force, load.moment / size]) * self.model.factor / self.force
        rows = self.programme.rows(np.zeros(wanted.shape), 0)
        self.programme.add(rows, self.growth, -wanted)
        for number, nodal_action in enumerate(truss.nodal_actions):
            if nodal_action.source == name:
                effects = np.vstack([np.eye(2), left_of(truss.points[nodal_action.node] - load.at) / size])
                self.programme.add(rows[..., None], self.actions[number][:, None], effects)
        return rows[:, 2]

    def add_moves(self, moves: Array) -> None:
        """What the moves of the nodes, over the part's size, do to the moments on the cuts."""
        for nodal_action in self.model.truss.nodal_actions:
            if nodal_action.source in self.moments:
                effects = cross(np.eye(2), nodal_action.forces[:, None]) / self.force
                self.programme.add(self.moments[nodal_action.source][:, None], moves[nodal_action.node], effects)

    def solved(self, solution: Solution, forces: Array, points: Array) -> LoadedTruss:
        truss, growth = self.model.truss, float(solution.values[self.growth[0]])
        nodal_actions = tuple(
            replace(c, forces=solution.values[self.actions[n]] * self.force)
            if is_free(c)
            else replace(c, forces=c.forces * (1 if self._is_fixed(c) else growth))
            for n, c in enumerate(truss.nodal_actions)
        )
        new = Truss(points, truss.pairs, forces * self.force, nodal_actions, truss.combinations)
        return LoadedTruss(new, self.model.factor * growth)


def with_members(truss: Truss, pairs: Array, forces: Array) -> tuple[Truss, Array]:
    """Without the nodes that they leave bare; and the nodes that are kept."""
    acting = [
        nodal_action.node for nodal_action in truss.nodal_actions if norm(nodal_action.forces).max() > truss.negligible
    ]
    kept = np.union1d(pairs, acting).astype(int)
    nodal_actions = tuple(
        replace(c, node=int(np.searchsorted(kept, c.node))) for c in truss.nodal_actions if c.node in kept
    )
    return Truss(truss.points[kept], np.searchsorted(kept, pairs), forces, nodal_actions, truss.combinations), kept


def _absorbed(points: Array, pairs: Array, forces: Array, node: int, near: float) -> tuple[Array, Array]:
    """A node of struts alone becomes one with a neighbour that it has come close to."""
    own = (pairs == node).any(axis=1)
    others = pairs[own].sum(axis=1) - node
    gaps = norm(points[others] - points[node])
    if gaps.min(initial=np.inf) > near or forces[:, own].max() > 0:
        return pairs, forces
    merged, rows = np.unique(
        np.sort(np.where(pairs == node, others[gaps.argmin()], pairs)), axis=0, return_inverse=True
    )
    kept = merged[:, 0] != merged[:, 1]
    return merged[kept], (forces @ np.eye(len(merged))[rows.ravel()])[:, kept]


def tidied(
    structure: ExistingPlanePart, truss: Truss, may_merge: bool = True, splices: Container[int] = ()
) -> tuple[Truss, Array]:
    """Without idle members, and with two that only follow each other as one; and the nodes that are kept."""
    used = np.abs(truss.forces).max(axis=0) > truss.negligible
    pairs, forces = truss.pairs[used], truss.forces[:, used]
    acting = {
        nodal_action.node for nodal_action in truss.nodal_actions if norm(nodal_action.forces).max() > truss.negligible
    }
    tips, ways = (
        structure.legs.corners[structure.legs.needs_node],
        structure.legs.directions[np.nonzero(structure.legs.needs_node)[0]],
    )
    for node in (node for node in range(len(truss.points)) if node not in acting):
        pairs, forces = _absorbed(
            truss.points, pairs, forces, node, MERGING_DISTANCE * structure.job.region.size * may_merge
        )
        members = np.flatnonzero((pairs == node).any(axis=1))
        if len(members) != 2 or np.abs(np.diff(forces[:, members])).max() > 0.05 * np.abs(forces[:, members]).max():
            continue
        ends = pairs[members].sum(axis=1) - node
        along = tips[np.abs(ways @ unit(truss.points[ends[0]] - truss.points[node])) > 0.99]
        changes_bars = node in splices or (norm(along - truss.points[node]) < 0.05 * structure.job.region.size).any()
        if not (forces[:, members].max() > 0 and changes_bars) and not (np.sort(pairs) == np.sort(ends)).all(1).any():
            pairs[members[0]] = ends
            pairs, forces = np.delete(pairs, members[1], axis=0), np.delete(forces, members[1], axis=1)
    return with_members(truss, pairs, forces)
