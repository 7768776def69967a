"""One step of the search: the checks as linear rows about a model, whose nodes may move a little.

The programme has the variables and rows of `EquilibriumRows` (the growth g of the load factor) and of `TieRows` (the
strength S_m of each tie). A prime marks a value in the model as it is. For combination k, member m and node n it adds

    variables   N_km, the force, with the sign of N'_km
                d_n, the move, within the node's reach
                φ_m, the rotation; zero for a tie
                a_n, the two sides of the nodal zone
    maximise    g − 0.002 Σ |N_m| / |N'_m| − 0.003 Σ |d_n| + 0.001 Σ a_n − the cost of each row that falls short
    subject to  equilibrium, in which member m gives N_km u_m + N'_km φ_m v_m, with v_m square to u_m
                φ_m l_m = (d_end − d_start) · v_m
                a loaded node stays on its line of action, or on its cut
                N_km ≤ S_m + the anchorage gained                             for each tie
                θ' + φ ≥ θ_min                                                for each strut that meets a tie
                U' + Σ ∂U/∂x (x − x') ≤ 1, over x = g, N, φ and a             for the utilisation U of each bearing,
                                                                              strut's end and face of a zone
                each zone lies within the concrete and its ties' bands, and clear of its neighbours
                |N_km| / (2 t σ_m) ≤ the distance from a strut's axis to each face and corner beside it

Equilibrium and the last four rules may fall short, at the costs below. So a step can start from a model that fails.
"""

from __future__ import annotations

import math
from dataclasses import replace
from typing import Any, NamedTuple

import numpy as np

from stmworkbench.assessment.as_built import LoadedTruss
from stmworkbench.assessment.existing.structure import ExistingPlanePart
from stmworkbench.assessment.plane.context import as_built
from stmworkbench.assessment.search.ground_structure import MAX_ENTRY_DEPTH
from stmworkbench.assessment.search.statics import EquilibriumRows
from stmworkbench.assessment.search.tie_linearisation import NodeMoves, TieRows
from stmworkbench.checks.plane.bearings import pressures_on
from stmworkbench.checks.plane.strut_strength import steel_force
from stmworkbench.checks.plane.struts import NEAR_PARALLEL
from stmworkbench.geometry.region import ON_ONE_EDGE
from stmworkbench.geometry.vectors import Array, closest_points, cross, dot, left_of, norm, unit
from stmworkbench.model.strut_and_tie.hung_loads import hung_loads_at
from stmworkbench.model.strut_and_tie.nodal_zones import Face
from stmworkbench.model.strut_and_tie.struts import end_zone
from stmworkbench.model.strut_and_tie.truss import CUT, LINE, PLATE
from stmworkbench.model.subjects import Subject
from stmworkbench.reinforcement.spreading import node_thickness

# As shares of the load
OVERSTRESS_COST = 4.0  # of each unit of utilisation above 1
MISFIT_COST = 30.0  # of a length that does not fit, over the part's size
IMBALANCE_COST = 15.0  # of a force out of balance, over the largest load
MEMBER_COST = 0.002  # of one member

MAX_BAR_SHARE = 0.8  # of the force in a chord
ANGLE_MARGIN = math.radians(0.03)  # by which a step keeps clear of a limit on an angle


class StepResult(NamedTuple):
    model: LoadedTruss
    zones: Array
    moves: Array
    lack: float  # how much still does not fit

    @property
    def fits(self) -> bool:
        return self.lack < 1e-4


class Linearisation:
    """Lengths are over the part's size. `turns` are the members' rotations, and `sizes` those of the nodal zones."""

    def __init__(
        self,
        structure: ExistingPlanePart,
        model: LoadedTruss,
        zones: Array | None,
        reach: Array,
        growth: tuple[float, float],
        haste: float = 1.0,
    ) -> None:
        """`haste` is a share of the prices of what does not fit: early on, moving the nodes may yet mend it."""
        self.misfit, self.lacks = MISFIT_COST * haste, list[Array]()
        self.structure, self.truss, self.size = structure, model.truss, structure.job.region.size
        self.context = as_built(structure, model)
        self.statics, self.overstress = EquilibriumRows(structure, model, (0, growth[1])), 1.0
        self.programme, self.known = self.statics.programme, model.truss.forces / self.statics.force
        self.axes = np.array([joint.axes for joint in self.context.nodal_zones], float)
        self.reliefs = self._forces_in_chord_bars()
        self._add_members(reach)
        self._add_tracks()
        self._add_ties(reach, haste < 1)
        self._add_hangers()
        self._add_zones(zones)
        self._add_faces()
        self._add_bodies()
        bearing = self._add_bearings()
        least = growth[0] if growth[0] == growth[1] else growth[0] / max(self.overstress, bearing)
        self.programme.add(self.programme.rows([least]), self.statics.growth, 1)

    def _forces_in_chord_bars(self) -> Array:
        """What bars take of each strut's force: (combinations, members). The concrete is left a little."""
        reliefs = np.zeros(len(self.truss.pairs))
        for chord in self.context.chord_bars:
            reliefs[chord] = steel_force(self.context, chord, (0, 1)) / self.statics.force
        return np.asarray(np.clip(-MAX_BAR_SHARE * self.known, 0, reliefs))

    def _soft(self, lower: Any, upper: Any, price: float) -> Array:
        rows = self.programme.rows(lower, upper)
        self.lacks.append(self.programme.soften(rows, price, 1 if np.isinf(upper).all() else -1).ravel())
        return rows

    def _add_bearings(self) -> float:
        """Gives their worst ratio. Under some codes it falls as the flattest strut on the node gets steeper."""
        truss, code, ratios = self.truss, self.structure.code, dict[Subject, float]()
        for nodal_action in (
            nodal_action for nodal_action in truss.nodal_actions if nodal_action.kind in (PLATE, LINE)
        ):
            for *_, check in pressures_on(self.context, nodal_action):
                ratios[check.subject] = max(check.utilisation, ratios.get(check.subject, 0.0))
        for nodal_action in (nodal_action for nodal_action in truss.nodal_actions if nodal_action.subject in ratios):
            row, node, ratio = (
                self._soft(-np.inf, [1.0], OVERSTRESS_COST),
                nodal_action.node,
                ratios[nodal_action.subject],
            )
            self.programme.add(row, self.statics.growth, ratio)
            loading = self.context.nodal_zones[node].loadings[int(nodal_action.pressure_forces.argmax())]
            if loading.angle and (pairs := truss.opposed_pairs(node)):
                strut, tie = max(pairs, key=lambda pair: truss.leaving(pair[0], node) @ truss.leaving(pair[1], node))
                now, steeper = (code.node_limit(loading.kind, Face.BEARING, loading.angle + d).value for d in (0, 1e-3))
                way = np.sign(cross(truss.leaving(tie, node), truss.leaving(strut, node)))
                self.programme.add(row, self.turns[strut], -min(ratio, 1.2) * way * 1e3 * math.log(steeper / now))
        return max(ratios.values(), default=0.0)

    def _add_members(self, reach: Array) -> None:
        truss, programme, statics, known = self.truss, self.programme, self.statics, self.known
        sizes, room = np.abs(known).max(axis=0), 3 * float(reach.max()) * np.abs(known).max()
        is_tie, signs = truss.tension > 0, truss.in_tension.astype(float) - truss.in_compression
        costs = MEMBER_COST * signs * (np.abs(known) == sizes) / (sizes + 0.02 * sizes.max())
        lower = np.where(truss.in_compression, -np.inf, -room * ~truss.in_tension)
        self.forces = programme.variables(
            costs, lower, np.where(truss.in_tension, np.inf, room * is_tie * ~truss.in_compression)
        )
        statics.add_members(self.forces, np.arange(len(sizes)), 1)
        self.moves = programme.variables(0, -reach, reach)
        still = programme.rows(np.zeros(reach.shape), 0)
        programme.add(still, self.moves, 1)
        for sign in (1, -1):
            programme.soften(still, 0.003, sign)
            self.lacks.append(programme.soften(statics.balance, IMBALANCE_COST, sign).ravel())
        statics.add_moves(self.moves)
        self.normals, most = left_of(truss.directions), np.where(is_tie, 0, np.inf)
        self.turns, rows = programme.variables(0, -most, most), programme.rows(np.zeros(len(sizes)), 0)
        programme.add(rows, self.turns, truss.lengths / self.size)
        for end, sign in enumerate((1, -1)):
            nodes = truss.pairs[:, end]
            programme.add(rows[:, None], self.moves[nodes], sign * self.normals)
            programme.add(statics.balance[:, nodes], self.turns[:, None], sign * known[..., None] * self.normals)
        least = self.structure.code.min_strut_angle().value + ANGLE_MARGIN
        for node in range(len(truss.points)):
            for strut, tie in truss.opposed_pairs(node):
                ways = truss.leaving(tie, node), truss.leaving(strut, node)
                if (angle := math.atan2(cross(*ways), ways[0] @ ways[1])) ** 2 < (least + 0.3) ** 2:
                    programme.add(
                        self._soft([least - abs(angle)], np.inf, self.misfit), self.turns[strut], np.sign(angle)
                    )

    def _add_tracks(self) -> None:
        """A node slides along its cut, or along the line of its force."""
        truss, region, limits = self.truss, self.structure.job.region, list[tuple[float, ...]]()
        for nodal_action in (
            nodal_action
            for nodal_action in truss.nodal_actions
            if nodal_action.kind == CUT or nodal_action.forces.any()
        ):
            stretch, gap = nodal_action.segment, truss.points[nodal_action.node] - nodal_action.segment.centre
            ways = (
                [stretch.tangent]
                if nodal_action.kind == CUT
                else [unit(gap)]
                if nodal_action.is_support
                else nodal_action.forces
            )
            for x, y in {tuple((unit(way) * np.sign(way @ [1, 1e-3])).round(9)) for way in ways if way.any()}:
                limits.append((nodal_action.node, -y, x, 0, 0))
            if nodal_action.kind != CUT:
                limits.append((nodal_action.node, *unit(gap), -np.inf, max(MAX_ENTRY_DEPTH * self.size - norm(gap), 0)))
            if nodal_action.is_on_face and region.edge_distance(stretch.centre[None])[0] > ON_ONE_EDGE:
                limits.append((nodal_action.node, *stretch.inward, -np.inf, 0))  # not above a load inside the face
        for cut in region.cuts:
            gaps = truss.points - closest_points(truss.points, cut.ends[:1], cut.ends[1:])[:, 0]
            for node in np.flatnonzero((norm(gaps) > 1) & (norm(gaps) < self.size / 2)):
                limits.append((node, *unit(gaps[node]), -0.3 * norm(gaps[node]), np.inf))
        nodes, normals, bounds = np.hsplit(np.array(limits), [1, 3])
        self.programme.add(
            self.programme.rows(*bounds.T / self.size)[:, None], self.moves[nodes[:, 0].astype(int)], normals
        )

    def _add_ties(self, reach: Array, is_early: bool) -> None:
        programme, force = self.programme, self.statics.force
        own = TieRows(programme, self.context.allocation, NodeMoves(self.moves, reach), force)
        needs = np.maximum(self.truss.tension[own.ties] / force, 0.02)
        rows = self._soft(np.zeros((len(self.known), len(needs))), np.inf, OVERSTRESS_COST)
        programme.add(rows, own.strengths, 1 / needs)
        programme.add(rows, self.forces[:, own.ties], -1 / needs)
        if own.capacities.anchorage_rates.any():
            programme.add(rows[..., None], own.anchorage_gains(), 1 / needs[:, None])
        for cutoff in own.capacities.cutoffs:
            scale = max(cutoff.chord_strength, float(cutoff.chord_forces.sum()), 1.0)
            rows = self._soft(-np.inf, np.full((len(self.known), 1), cutoff.chord_strength / scale), OVERSTRESS_COST)
            programme.add(rows, own.sharing.shares[cutoff.candidates], cutoff.chord_forces / scale)
            if cutoff.next_piece is not None:
                programme.add(rows, self.forces[:, [cutoff.next_piece]], force / scale)
        own.follow_fans(smears=is_early)
        own.keep_on_their_bars()
        rows = own.keep_on_their_pull()
        for sign in (1, -1):
            self.lacks.append(programme.variables(np.full(len(needs), self.misfit)))
            programme.add(rows, self.lacks[-1], sign * needs)

    def _add_hangers(self) -> None:
        """Of a load inside the face, no more is hung up than the steel beside it takes. Struts may carry the rest."""
        truss, region = self.truss, self.structure.job.region
        for hung in (hung for node in range(len(truss.points)) for hung in hung_loads_at(truss, node)):
            if region.edge_distance(hung.action.segment.centre[None])[0] <= ON_ONE_EDGE:
                continue
            ties, cosines = list(hung.slants), np.array(list(hung.slants.values()))
            beside = max(cosines @ [self.context.strength_within(tie, hung.reach) for tie in ties], truss.negligible)
            rows = self._soft(-np.inf, np.ones((len(self.known), 1)), OVERSTRESS_COST)
            self.programme.add(rows, self.forces[:, ties], cosines * self.statics.force / beside)

    def _zone_limits(self) -> Array:
        """What the plates and the ties allow: (combinations, nodes, 2)."""
        truss, bands = self.truss, self.context.bands
        limits = np.ones((len(self.known), len(truss.points), 2))
        for joint in self.context.nodal_zones:
            for tie in (tie for tie in truss.members_at(joint.node) if tie in bands):
                (axis, slant), (spread, margin) = joint.size_across(truss.directions[tie]), bands[tie]
                own = self.context.truss.in_tension[:, tie], joint.node, axis
                limits[own] = np.minimum(limits[own], (spread + 2 * margin) / slant / self.size)
            if joint.plate is not None:
                limits[:, joint.node, 0] = joint.plate / self.size
        return limits

    def _narrow_zones(self, limits: Array, is_narrower: Array) -> None:
        """`own_zones` and `own_sizes` are those of each combination."""
        self.own_zones, self.own_sizes = np.minimum(self.zones, limits), np.tile(self.sizes, (len(limits), 1, 1))
        rows = self.programme.rows(np.zeros(is_narrower.sum()))
        self.programme.add(rows, self.own_sizes[is_narrower], 1)
        self.own_sizes[is_narrower] = self.programme.variables(np.zeros(len(rows)), 0, limits[is_narrower])
        self.programme.add(rows, self.own_sizes[is_narrower], -1)

    def _add_zones(self, zones: Array | None) -> None:
        truss, programme, context, region = self.truss, self.programme, self.context, self.structure.job.region
        own_limits, is_plate = (
            self._zone_limits(),
            np.array([[j.plate is not None, False] for j in context.nodal_zones]),
        )
        is_pressed = np.array([[bool(loading.struts) for loading in joint.loadings] for joint in context.nodal_zones]).T
        limits = np.maximum((own_limits * is_pressed[..., None]).max(axis=0), own_limits.min(axis=0))
        if zones is None:
            rays = [region.rays(truss.points, s * self.axes[:, a])[0] for a in (0, 1) for s in (1, -1)]
            apart = np.array([joint.apart for joint in context.nodal_zones])
            zones = np.minimum(2 * np.array(rays).reshape(2, 2, -1).min(axis=1).T, apart) / self.size
        self.zones = np.where(is_plate, limits, np.clip(zones, 2e-3, limits))
        most = np.minimum(limits, 1.6 * self.zones)
        self.sizes = programme.variables(-1e-3, np.where(is_plate, limits, 0.5 * self.zones), most)
        self._narrow_zones(own_limits, own_limits < limits)
        gaps = np.einsum("nad,nmd->nma", self.axes, truss.points - truss.points[:, None]) / self.size
        is_near = (np.abs(gaps) >= np.abs(gaps[..., ::-1])) & (gaps != 0) & (np.abs(gaps) < most[:, None] + 0.2)
        node, other, side = np.nonzero(is_near)
        rows, ways = self._soft(-np.abs(gaps[is_near]), np.inf, MISFIT_COST), self.axes[node, side]
        programme.add(rows, self.sizes[node, side], np.where(is_plate[node, side], -0.3, -1))
        for nodes, sign in ((other, 1), (node, -1)):
            programme.add(rows[:, None], self.moves[nodes], sign * np.sign(gaps[is_near])[:, None] * ways)
        self._keep_zones_inside()

    def _keep_zones_inside(self) -> None:
        """Each zone stays clear of each face, along the axis that now parts them best."""
        points, region = self.truss.points, self.structure.job.region
        own = np.broadcast_to(np.hstack([self.axes, -self.axes])[:, None], (len(points), len(region.starts), 4, 2))
        ways = np.concatenate([own, np.broadcast_to(region.normals[:, None], (*own.shape[:2], 1, 2))], axis=2)
        gaps = np.minimum(*(dot(ways, (points[:, None] - ends)[:, :, None]) for ends in (region.starts, region.ends)))
        halves = np.abs(np.einsum("nfwd,nad->nfwa", ways, self.axes)) / 2
        clear = gaps / self.size - dot(halves, self.zones[:, None, None])
        node, face = np.nonzero((clear.max(axis=2) < 0.4) & (gaps.max(axis=2) > 0))
        best = node, face, (clear + [0, 0, 0, 0, 1e-6]).argmax(axis=2)[node, face]
        rows = self._soft(-gaps[best] / self.size, np.inf, MISFIT_COST)[:, None]
        inside = self.programme.rows(np.minimum(-0.6 * gaps[best] / self.size, 0))
        self.programme.add(inside[:, None], self.moves[node], ways[best])
        self.programme.add(rows, self.moves[node], ways[best])
        self.programme.add(rows, self.sizes[node], -halves[best])

    def _strut_strengths(self) -> Array:
        """Of each member as a strut: the stress, and how its logarithm changes with its turn and its tie's pull."""
        code, truss, found = self.structure.code, self.truss, np.zeros((len(self.truss.pairs), 3))
        for member, strut in ((member, self.context.struts[member]) for member in truss.struts):
            found[member, 0] = stress = code.strut_limit(strut).value
            if strut.tie is not None and strut.angle:
                own = truss.directions[self.context.cracked_as[member]]
                way = truss.directions[strut.tie] * np.sign(truss.directions[strut.tie] @ own)
                steeper = code.strut_limit(replace(strut, angle=strut.angle + 1e-3)).value
                found[member, 1] = 1e3 * math.log(steeper / stress) * np.sign(cross(way, own))
            if strut.strain:
                found[member, 2] = 100 * math.log(
                    code.strut_limit(replace(strut, strain=1.01 * strut.strain)).value / stress
                )
        return found

    def _add_faces(self) -> None:
        """A strut's stress at a node is 1 / (cos²/σ1 + sin²/σ2), of those on the two sides that it presses."""
        truss, programme, code, job = self.truss, self.programme, self.structure.code, self.structure.job
        self.strengths = self._strut_strengths()
        self.pressing = programme.variables(np.zeros((len(self.known), len(truss.points), 2, 2)), -np.inf)
        self.areas = np.array([node_thickness(job, code, truss, joint) for joint in self.context.nodal_zones], float)
        self.areas *= self.size / self.statics.force
        ends = np.array(
            [
                (k, joint.node, strut, code.node_limit(loading.kind, face, loading.angle).value)
                for joint in self.context.nodal_zones
                for k, loading in enumerate(joint.loadings)
                for strut, face in zip(loading.struts, loading.faces, strict=True)
            ]
        ).reshape(-1, 4)
        (k, node, strut), stress = ends[:, :3].T.astype(int), ends[:, 3]
        leaving = np.where(truss.pairs[strut, 0] == node, 1, -1)[:, None]
        cosines, turning = (
            dot(self.axes[node], (leaving * way[strut])[:, None]) for way in (truss.directions, self.normals)
        )
        reliefs = self.reliefs[k, strut, None]
        turning, pushes = turning * np.sign(cosines.round(9)), -self.known[k, strut, None] - reliefs
        sides = k[:, None], node[:, None], np.array([0, 1]), (cosines > 0).astype(int)
        cosines, totals = np.abs(cosines), np.zeros(self.pressing.shape)
        np.add.at(totals, sides, pushes * cosines)
        in_bars = np.zeros(totals.shape)
        np.add.at(in_bars, sides, reliefs * cosines)
        rows = programme.rows(in_bars, in_bars)
        programme.add(rows, self.pressing, -1)
        programme.add(rows[sides], self.forces[k, strut, None], -cosines)
        programme.add(rows[sides], self.turns[strut, None], pushes * turning)
        # A strut that turns past an axis leaves one side, and presses on the one opposite.
        row, axis = np.nonzero((cosines < 0.3) & (turning != 0))
        past, crossed = programme.variables(np.full(len(row), 1e-4)), programme.rows(np.zeros(len(row)))
        programme.add(crossed, past, 1)
        programme.add(crossed, self.forces[k[row], strut[row]], -cosines[row, axis])
        programme.add(crossed, self.turns[strut[row]], (pushes * turning)[row, axis])
        programme.add(rows[k[row], node[row], axis], past[:, None], 1)
        pressed, across = np.maximum(totals[sides], 1e-7), self.own_zones[k, node, ::-1]
        terms = across * cosines**2 / pressed
        own, by_turn, by_pull = self.strengths[strut].T
        by_turn, by_pull = (values * (own <= 1.001 * stress) for values in (by_turn, by_pull))
        ratios = 1 / (terms.sum(axis=1) * self.areas[node] * np.minimum(own, stress))
        self.overstress = float(ratios.max(initial=1))
        weights, near = terms / terms.sum(axis=1, keepdims=True), np.minimum(ratios, 1.2)
        rows = self._soft(-np.inf, 1 - near * (1 + by_pull), OVERSTRESS_COST)
        programme.add(rows[:, None], self.pressing[sides], ratios[:, None] * weights / pressed)
        programme.add(rows[:, None], self.own_sizes[k, node, ::-1], -near[:, None] * weights / across)
        widening = 2 * (weights * turning / np.maximum(cosines, 1e-6)).sum(axis=1)
        programme.add(rows, self.turns[strut], -near * widening)
        programme.add(rows, self.turns[np.array(self.context.cracked_as)[strut]], -near * by_turn)
        ties = np.array([self.context.struts[member].tie or 0 for member in strut], int)
        worst = self.known.argmax(axis=0)[ties], ties
        programme.add(rows, self.forces[worst], -near * by_pull / np.maximum(self.known[worst], 1e-9))
        self._add_square_faces(totals)

    def _add_square_faces(self, totals: Array) -> None:
        """For what passes right through a zone, and for ties that a code takes as pressing on it."""
        truss, code, found = self.truss, self.structure.code, []
        passed_on = []  # the row of a tie's face, and the force of a tie in which it goes on
        for joint in self.context.nodal_zones:
            for k, loading in enumerate(joint.loadings):
                strength = code.node_limit(loading.kind, Face.BACK, loading.angle).value * self.areas[joint.node]
                for axis in np.flatnonzero((loading.sharing > 1) & (loading.through > truss.negligible)):
                    through, own = loading.through[axis] / self.statics.force, totals[k, joint.node, 1 - axis]
                    side = int(np.abs(own - through).argmin())
                    is_side = abs(own[side] - through) < 0.01 * through
                    variable = self.pressing[k, joint.node, 1 - axis, side] if is_side else self.statics.growth[0]
                    found.append((k, joint.node, axis, variable, (1 if is_side else through) / strength))
                for tie in code.faced_ties(truss, joint.node) if loading.struts else ():
                    axis, slant = joint.size_across(truss.directions[tie])
                    if joint.plate is None or axis == 1:
                        onward = [other for other in truss.onward_ties(tie, joint.node) if truss.in_tension[k, other]]
                        passed_on += [(len(found), self.forces[k, other]) for other in onward]
                        found.append((k, joint.node, axis, self.forces[k, tie], 1 / (slant * strength)))
        *places, factors = np.array(found).reshape(-1, 5).T
        *own, variables = np.array(places, int)
        rows, zones = self._soft(np.zeros(len(variables)), np.inf, OVERSTRESS_COST), self.own_zones[tuple(own)]
        self.programme.add(rows, self.own_sizes[tuple(own)], 1 / zones)
        self.programme.add(rows, variables, -factors / zones)
        faces, onward_forces = np.array(passed_on, int).reshape(-1, 2).T
        self.programme.add(rows[faces], onward_forces, (factors / zones)[faces])

    def _add_bodies(self) -> None:
        """Half of each strut's width fits between its axis and the faces and corners beside it."""
        truss, region, struts = self.truss, self.structure.job.region, np.array(self.truss.struts, int)
        halves = self.statics.force / (2 * self.structure.job.part.thickness * self.strengths[struts, 0])
        trims = end_zone(-2 * halves * self.known[:, struts].min(axis=0), truss.lengths[struts]) / truss.lengths[struts]
        own = np.repeat(np.arange(len(struts)), 4)
        shares, ways = np.abs(np.tile([0, 0, 1, 1], len(struts)) - trims[own]), self.normals[struts[own]]
        ways, spans = ways * np.tile([1, -1], 2 * len(struts))[:, None], (truss.ends - truss.starts)[struts]
        rooms, faces = region.rays(truss.starts[struts[own]] + shares[:, None] * spans[own], ways)
        ways = region.normals[faces] / np.minimum(dot(region.normals[faces], ways), -0.2)[:, None]
        corners = region.reentrant_corners - truss.starts[struts, None]
        along, across = (
            dot(corners, spans[:, None]) / dot(spans, spans)[:, None],
            dot(corners, self.normals[struts, None]),
        )
        beside = (along > 0) & (along < 1)
        more = np.nonzero(beside)[0]
        own, shares, rooms = np.r_[own, more], np.r_[shares, along[beside]], np.r_[rooms, np.abs(across[beside])]
        ways = np.vstack([ways, self.normals[struts[more]] * np.sign(across[beside])[:, None]])
        own, shares, rooms, ways = (each[rooms < 0.5 * self.size] for each in (own, shares, rooms, ways))
        rows = self._soft(
            -np.inf, (0.998 * rooms + self.reliefs[:, struts[own]] * halves[own]) / self.size, MISFIT_COST
        )
        self.programme.add(rows, self.forces[:, struts[own]], -halves[own] / self.size)
        # A strut that runs beside another, on its open side, has the other's width to fit in too.
        points = truss.starts[struts[own]] + shares[:, None] * spans[own]
        gaps = points[:, None] - closest_points(points, truss.starts[struts], truss.ends[struts])
        widths = -halves * self.known[:, struts].min(axis=0)
        is_beside = np.abs(self.normals[struts[own]] @ truss.directions[struts].T) < NEAR_PARALLEL
        is_beside &= np.abs(dot(gaps, truss.directions[struts])) < 1
        is_beside &= (norm(gaps) < widths + widths[own, None]) & (own[:, None] != np.arange(len(struts)))
        row, other = np.nonzero(is_beside)
        pushes = -self.known[:, struts].min(axis=0)
        share = pushes[other] / (pushes[other] + pushes[own[row]])
        self.programme.add(rows[:, row], self.forces[:, struts[other]], -halves[other] / self.size)
        self.programme.add(rows[:, row], self.statics.growth, -share * dot(gaps[row, other], ways[row]) / self.size)
        for end, weights in enumerate((1 - shares, shares)):
            self.programme.add(rows[..., None], self.moves[truss.pairs[struts[own], end]], weights[:, None] * ways)

    def solve(self) -> StepResult | None:
        if (solution := self.programme.solve()) is None:
            return None
        forces, moves = solution.values[self.forces], solution.values[self.moves]
        model = self.statics.solved(solution, forces, self.truss.points + moves * self.size)
        return StepResult(
            model, solution.values[self.sizes], moves, float(solution.values[np.concatenate(self.lacks)].sum())
        )
