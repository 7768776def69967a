"""First models, chosen from the candidate members by the steel alone. The concrete comes in as they are improved.

The programme has the variables and rows of `EquilibriumRows` (the load factor g) and of `BarSharing` (the strength S_m
and the moment M_m of each member's bars). For combination k, member m and loaded node n it adds

    variables   C_km ≥ 0, the compression, up to a rough limit near corners
                T_km ≥ 0, the tension, in members that have bars
                r_kn, a force left out of balance square to the loaded face (only in a loose model)
    maximise    g − Σ (c_m C_km + t_m T_km) − 3 Σ |r_kn| / Σ |P|
    subject to  equilibrium with N = T − C
                T_km ≤ S_m  and  |M_m| ≤ S_m e_max / h
                g ≤ 1.5 times what the plates can bear

It is solved repeatedly. The costs c and t grow with a member's length, and c where the stress field has no such
compression. They fall with its last force, which drives out slight members.
 Of a strut and a tie that meet too sharply, one is banned.
"""

from __future__ import annotations

import math
from collections.abc import Iterator

import numpy as np

from stmworkbench.assessment.allocation.sharing import BarSharing
from stmworkbench.assessment.allocation.tie_capacity import tie_capacities
from stmworkbench.assessment.as_built import LoadedTruss
from stmworkbench.assessment.existing.structure import ExistingPlanePart
from stmworkbench.assessment.plane.field_use import FieldUse
from stmworkbench.assessment.search.ground_structure import CandidateMembers, PanelPitches, ground
from stmworkbench.assessment.search.lines import bar_lines
from stmworkbench.assessment.search.statics import EquilibriumRows, is_free, tidied
from stmworkbench.geometry.vectors import Array, closest_points, cross, crossings, norm
from stmworkbench.model.strut_and_tie.nodal_zones import Face, NodeKind
from stmworkbench.model.strut_and_tie.struts import Strut, StrutState
from stmworkbench.model.strut_and_tie.truss import LINE, PLATE, Truss

MAX_SOLVES = 14
MAX_START_MEMBERS = 80  # a start with more is tried only for lack of others

# As shares of the load
WORK_COST = 0.2  # of all force times length
MEMBER_COST = 0.001  # of one more member
RESIDUAL_COST = 3.0  # of a force that is left out of balance

AGAINST_THE_FIELD = 3.0  # what a strut costs more where the field has no compression along it

# The lengths of panels, in the part's size
LONG_PANEL = 1.3
SHORT_PANEL = 0.6
CROSSING = 0.1  # the sine between two bars

ANGLE_LEEWAY = math.radians(4)  # what moving the nodes may gain
STIRRUP_PANEL_ANGLE = math.radians(38)  # a minimum angle so steep that a model must use its stirrups


def sharp_pairs(truss: Truss, least: float) -> list[tuple[int, int]]:
    return [
        (strut, tie)
        for node in range(len(truss.points))
        for strut, tie in truss.opposed_pairs(node)
        if truss.leaving(strut, node) @ truss.leaving(tie, node) > math.cos(least)
    ]


class InitialModelProgram:
    """Chooses models from one ground structure."""

    def __init__(self, structure: ExistingPlanePart, ground: CandidateMembers, field: FieldUse) -> None:
        self.structure, self.truss, self.leeway = structure, ground.truss, ground.leeway
        self.capacities = tie_capacities(structure, ground.truss, ground.bands)
        self.ties = np.unique(self.capacities.ties)
        self.strut_costs = 1 + AGAINST_THE_FIELD * (1 - field.agreement(ground.truss.points[ground.truss.pairs]))

    def _strut_limits(self) -> Array:
        """Roughly: a strut that squeezes past a corner cannot be moved far from it."""
        truss, job, corners = self.truss, self.structure.job, self.structure.job.region.reentrant_corners
        gaps = norm(closest_points(corners, truss.starts, truss.ends) - corners[:, None]).min(axis=0, initial=np.inf)
        widths = np.minimum(2 * gaps + 0.15 * job.region.size, 0.6 * job.region.size if len(corners) else np.inf)
        return np.asarray(
            widths * job.part.thickness * self.structure.code.strut_limit(Strut(StrutState.UNCRACKED)).value
        )

    def _bearing_factor(self) -> float:
        """No model takes more than its plates do."""
        job, strength = self.structure.job, self.structure.code.node_limit(NodeKind.CCC, Face.BEARING).value
        pressures = [
            c.pressure_forces.max() / c.segment.length for c in self.truss.nodal_actions if c.kind in (PLATE, LINE)
        ]
        return float(1.5 * strength * job.part.thickness / max([*pressures, 1e-3]))

    def _solve(self, costs: Array, limits: Array, most: float, is_loose: bool) -> LoadedTruss | None:
        """`costs` and `limits` are of compression and of tension."""
        truss, size, ties = self.truss, self.structure.job.region.size, self.ties
        statics = EquilibriumRows(self.structure, LoadedTruss(truss, 1.0), (0, most))
        programme, count, force = statics.programme, len(truss.combinations), statics.force
        pushes = programme.variables(np.tile(costs[0] * force / count, (count, 1)), 0, limits[0] / force)
        pulls = programme.variables(np.tile(costs[1, ties] * force / count, (count, 1)), 0, limits[1, ties])
        statics.add_members(pushes, np.arange(len(truss.pairs)), -1)
        statics.add_members(pulls, ties, 1)
        sharing = BarSharing(programme, self.capacities, len(truss.pairs), force, size)
        sharing.keep_within(self.leeway)
        rows = programme.rows(np.zeros(pulls.shape))
        programme.add(rows, sharing.strengths[ties], 1)
        programme.add(rows, pulls, -1)
        if is_loose:  # a mechanism that needs its loaded nodes at other depths
            loaded = [nodal_action for nodal_action in truss.nodal_actions if not is_free(nodal_action)]
            total = sum(norm(nodal_action.forces).max() for nodal_action in loaded) / force
            for nodal_action in loaded:
                rests = programme.variables(np.full((count, 2), RESIDUAL_COST / total))
                ways = np.outer([1, -1], nodal_action.segment.inward)
                programme.add(statics.balance[:, nodal_action.node, None], rests[..., None], ways)
        if (solution := programme.solve()) is None or solution.values[statics.growth[0]] < 1e-6 * min(most, 1):
            return None
        forces = -solution.values[pushes]
        forces[:, ties] += solution.values[pulls]
        return statics.solved(solution, forces, truss.points) if forces.any() else None  # the rests took it all

    def model(self, least: float, is_loose: bool = False, may_cross: bool = True) -> LoadedTruss | None:
        """Long struts are dear, so that stirrups are used. A loose model is not yet in balance."""
        lengths = self.truss.lengths / self.structure.job.region.size
        plain = np.array([self.strut_costs * lengths * np.maximum(lengths, 0.7), 0.1 * lengths])
        limits, most = np.array([self._strut_limits(), np.inf * lengths]), self._bearing_factor()
        if not may_cross:
            starts, ends = self.truss.starts, self.truss.ends
            limits[0, crossings(starts, ends, starts[self.ties], ends[self.ties]).any(axis=1)] = 0
        found, calm = None, 0
        costs = 1e-5 * plain / max(norm(nodal_action.forces).max() for nodal_action in self.truss.nodal_actions)
        for _ in range(MAX_SOLVES):
            if (model := self._solve(costs, limits, most, is_loose)) is None:
                break
            truss = model.truss
            sizes = np.array([truss.compression, truss.tension])
            for strut, tie in (sharp := sharp_pairs(truss, least)):
                limits[(1, tie) if truss.tension[tie] < 0.2 * truss.compression[strut] else (0, strut)] = 0
            if not sharp:
                is_same = found is not None and ((np.abs(found.truss.forces) > 1) == (np.abs(truss.forces) > 1)).all()
                found, calm = model, calm + 1
                if is_same or calm == 3:
                    break
            costs = model.factor * (
                WORK_COST * plain / (plain * sizes).sum() + calm * MEMBER_COST / 2 / (sizes + sizes.max() / 20)
            )
        return found and LoadedTruss(tidied(self.structure, found.truss)[0], found.factor)


def first_models(structure: ExistingPlanePart, field: FieldUse) -> Iterator[LoadedTruss]:
    """On the bars that work in the field: with direct struts, and then with panels of its stirrups and its mesh."""
    seen = set()
    for model in filter(None, _chosen(structure, field)):
        shape = np.sort((model.truss.starts + model.truss.ends) @ [1, math.pi]).round().tobytes()
        if shape not in seen:
            yield model
        seen.add(shape)


def _chosen(structure: ExistingPlanePart, field: FieldUse) -> Iterator[LoadedTruss | None]:
    job = structure.job
    legs = structure.legs
    least_angle = structure.code.min_strut_angle().value
    lines = bar_lines(structure, (field.tensions > 0) * legs.strengths)

    def programme(pitches: PanelPitches) -> InitialModelProgram:
        return InitialModelProgram(structure, ground(structure, pitches, lines), field)

    direct = programme(PanelPitches())
    yield direct.model(least_angle - ANGLE_LEEWAY, is_loose=True)
    yield direct.model(least_angle)
    if any(load.span for load in job.loads):  # a lump in the middle of a span bends it more than the load does
        yield programme(PanelPitches(more_cells=1)).model(least_angle - ANGLE_LEEWAY, is_loose=True)

    working = legs.directions[field.tensions > 0]
    has_web_steel = np.abs(cross(working, job.region.axes[job.region.extent.argmax()])).max(initial=0) > CROSSING
    if has_web_steel:
        long_panels = programme(PanelPitches(LONG_PANEL))
        yield long_panels.model(least_angle)
        yield long_panels.model(STIRRUP_PANEL_ANGLE)
        is_slender = job.region.extent.max() > 2 * job.region.size and not len(job.region.reentrant_corners)
        short_panels = programme(PanelPitches(SHORT_PANEL, None if is_slender else SHORT_PANEL))
        yield short_panels.model(least_angle)
        if is_slender:
            yield short_panels.model(least_angle, may_cross=False)
