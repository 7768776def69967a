"""What the models of the D regions share: their statics, and the checks of their struts and ties.

A node has a letter, and a strut or a tie the letters of its two nodes.
"""

from __future__ import annotations

import math
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import NamedTuple

import numpy as np

from stmworkbench.checks.frame.context import Finding, FrameContext
from stmworkbench.checks.members.context import MORE_STEEL
from stmworkbench.codes.base import Code
from stmworkbench.geometry.region import EdgeSegment
from stmworkbench.geometry.vectors import Array, unit
from stmworkbench.model.checks import Category, Check, CheckType, Cited
from stmworkbench.model.frame.members import Y
from stmworkbench.model.strut_and_tie.nodal_zones import Face, NodeKind
from stmworkbench.model.strut_and_tie.struts import Strut, StrutState
from stmworkbench.model.strut_and_tie.truss import CUT, NodalAction, Truss
from stmworkbench.model.subjects import Subject
from stmworkbench.text.message import Formula, Message, Text, joined
from stmworkbench.text.units import ANGLE, AREA, AREA_PER_LENGTH, FORCE, LENGTH, STRESS

MIN_MESH_LENGTH = 200.0  # mm, over which the bars across a strut are counted

LARGER_REGION = Message("Make it deeper or wider, or its plate larger, or the concrete stronger.")
TIE = CheckType("frame.tie", Message("Tie {tie}"), Category.RESISTANCE, FORCE, MORE_STEEL)
STRUT_AT_NODE = CheckType(
    "frame.strut_at_node", Message("Strut {strut} at node {node}"), Category.CONCRETE, STRESS, LARGER_REGION
)
STRUT_ANGLE = CheckType(
    "frame.strut_angle",
    Message("Angle of strut {strut} to its tie"),
    Category.MODEL,
    ANGLE,
    Message("Make it deeper, or move the plate towards its root."),
)
STEEL_ACROSS = CheckType(
    "frame.steel_across_strut", Message("Steel across strut {strut}"), Category.DETAILING, AREA_PER_LENGTH, MORE_STEEL
)


class NodeForce(NamedTuple):
    """A load, a reaction, or what the member beyond a cut hands over."""

    node: str
    forces: Array  # (combinations, 3)
    source: str = ""  # the name of a load or a support
    kind: str = CUT


@dataclass(frozen=True, eq=False)
class LocalModel:
    """The model of one D region, in equilibrium by itself."""

    tag: str  # before the names of its nodes, among those of all the models
    points: dict[str, Array]
    forces: dict[str, Array]  # of each strut and tie in each combination, tension positive
    actions: list[NodeForce]
    legs: dict[str, Array] = field(default_factory=dict)  # the numbers of those that carry each tie

    def slope(self, name: str) -> float:
        """Of a strut, from the horizontal."""
        return math.asin(abs(unit(self.points[name[1]] - self.points[name[0]])[Y]))

    def middle(self, name: str) -> Array:
        return np.asarray((self.points[name[0]] + self.points[name[1]]) / 2)


class Region(NamedTuple):
    """A D region, as it was checked."""

    findings: list[Finding]
    model: LocalModel | None = None


def solved(
    tag: str,
    points: dict[str, Array],
    members: Sequence[str],
    loads: list[NodeForce],
    cuts: Mapping[str, Sequence[int]],
) -> LocalModel:
    """It is statically determinate. `cuts` has the axes along which the concrete beyond holds some nodes."""
    nodes = list(points)
    held = [(node, axis) for node, axes in cuts.items() for axis in axes]
    matrix = np.zeros((len(nodes), 3, len(members) + len(held)))
    for column, (start, end) in enumerate(map(tuple, members)):
        direction = unit(points[end] - points[start])
        matrix[nodes.index(start), :, column] = direction
        matrix[nodes.index(end), :, column] = -direction
    for column, (node, axis) in enumerate(held, len(members)):
        matrix[nodes.index(node), axis, column] = 1
    applied = np.zeros((len(nodes), 3, len(loads[0].forces)))
    for load in loads:
        applied[nodes.index(load.node)] += load.forces.T
    unknowns = np.linalg.lstsq(matrix.reshape(3 * len(nodes), -1), -applied.reshape(3 * len(nodes), -1), rcond=None)[0]

    at_cuts = {node: np.zeros_like(loads[0].forces) for node in cuts}
    for (node, axis), forces in zip(held, unknowns[len(members) :], strict=True):
        at_cuts[node][:, axis] = forces
    actions = [*loads, *(NodeForce(node, forces) for node, forces in at_cuts.items())]
    return LocalModel(tag, points, dict(zip(members, unknowns, strict=False)), actions)


def along(axis: int, forces: Array) -> Array:
    """As vectors."""
    return np.outer(forces, np.eye(3)[axis])


def as_one_truss(context: FrameContext, models: Iterable[LocalModel]) -> tuple[Truss, dict[int, Array]]:
    """All the models, in the ultimate combinations; and the legs that carry each of its ties."""
    points: dict[str, Array] = {}
    names: list[str] = []
    pairs = []
    forces = []
    actions = []
    legs = {}
    for model in models:
        numbers = {node: len(points) + number for number, node in enumerate(model.points)}
        points |= {f"{model.tag}{node}": point for node, point in model.points.items()}
        for name, own in model.forces.items():
            if name in model.legs:
                legs[len(names)] = model.legs[name]
            names.append(f"{model.tag}{name}")
            pairs.append([numbers[node] for node in name])
            forces.append(own[context.rows])
        for action in model.actions:
            at = EdgeSegment(model.points[action.node], np.eye(3)[0], 0.0)
            source = action.source or model.tag.rstrip(":")
            is_support = source in context.job.support_names()
            actions.append(
                NodalAction(source, action.kind, numbers[action.node], action.forces[context.rows], at, is_support)
            )
    combinations = context.job.combination_names
    truss = Truss(
        np.reshape(list(points.values()), (-1, 3)),
        np.array(pairs, int).reshape(-1, 2),
        np.reshape(forces, (len(names), len(combinations))).T,
        tuple(actions),
        combinations,
        tuple(points),
        tuple(names),
    )
    return truss, legs


# Checks


def tie_check(
    context: FrameContext,
    subject: Subject,
    model: LocalModel,
    name: str,
    area: float,
    strength: Cited,
    besides: Array | float = 0.0,
    reason: Text = "",
) -> Check:
    """`area` is developed. The same bars take `besides` too, for that reason."""
    own = model.forces[name][context.rows]
    forces = np.maximum(own, 0) + besides
    row = int(forces.argmax())
    working: Text = Formula(
        "As fyd = {area:.0f} × {strength:.0f}", area=AREA.number(area), strength=STRESS.number(strength.value)
    )
    if forces[row] > max(own[row], 0) + 1:
        shared = Message(
            "{own:.1f} in the model, and {more:.1f} {reason}",
            own=FORCE(max(own[row], 0)),
            more=FORCE(forces[row] - max(own[row], 0)),
            reason=reason,
        )
        working = joined("; ", (shared, working))
    limit = Cited(area * strength.value, strength.clause, working)
    return context.at_most(TIE.titled(tie=name), subject, forces[row], limit, row, model.middle(name))


def lacking_area(check: Check, strength: Cited) -> float:
    """Of a tie; negative where it has too much."""
    return (check.demand - check.capacity) / strength.value


def strut_limit(code: Code, kind: NodeKind, angle: float, size: float, state: StrutState = StrutState.SPLIT) -> Cited:
    """Where a strut meets a node: the lower of their two strengths. `angle` is that to its nearest tie."""
    strut = Strut(state, angle, tie=0, size=size, met=((0, angle),))
    return min(code.strut_limit(strut), code.node_limit(kind, Face.STRUT, angle), key=lambda limit: limit.value)


def strut_check(
    context: FrameContext,
    subject: Subject,
    model: LocalModel,
    name: str,
    node: str,
    zone: tuple[float, float, float],
    limit: Cited,
) -> Check:
    """`zone` is the length, the height and the breadth of the nodal zone. The strut's width is l sin θ + u cos θ."""
    length, height, breadth = zone
    slope = model.slope(name)
    width = length * math.sin(slope) + height * math.cos(slope)
    forces = np.maximum(-model.forces[name][context.rows], 0)
    row = int(forces.argmax())
    working = Formula(
        "C / (w b) = {force:.1f} / ({width:.0f} × {breadth:.0f}), θ = {slope:.1f}; {limit}",
        force=FORCE(forces[row]),
        width=LENGTH.number(width),
        breadth=LENGTH.number(breadth),
        slope=ANGLE(slope),
        limit=limit.formula,
    )
    kind = STRUT_AT_NODE.titled(strut=name, node=node)
    stress = forces[row] / max(width * breadth, 1.0)
    return context.at_most(kind, subject, stress, replace(limit, formula=working), row, model.points[node])


def angle_check(context: FrameContext, subject: Subject, model: LocalModel, name: str) -> Check:
    """To the level tie that it meets."""
    minimum = context.code.min_strut_angle()
    return context.at_least(
        STRUT_ANGLE.titled(strut=name), subject, model.slope(name), minimum, None, model.middle(name)
    )


@dataclass(frozen=True)
class Mesh:
    """The bars across a strut, on one face, in mm² per mm."""

    level: float
    upright: float
    slope: float  # of the strut
    height: float  # over which the level ones lie
    minimum: Cited

    @property
    def across(self) -> float:
        """Σ ρ sin² α, which for a square mesh is that of either direction."""
        return self.level * math.sin(self.slope) ** 2 + self.upright * math.cos(self.slope) ** 2

    @property
    def lacking_level_area(self) -> float:
        """Of both faces, with which it would just have the minimum."""
        return 2 * self.height * (self.minimum.value - self.across) / math.sin(self.slope) ** 2


def mesh_across(
    context: FrameContext, model: LocalModel, name: str, axis: int, offsets: tuple[float, float], tie: Array
) -> Mesh:
    """Of a strut that runs along a level axis, in concrete between two offsets. The legs of its `tie` do not count."""
    legs = context.steel.legs
    ends = np.array([model.points[node] for node in name])
    middle = ends.mean(axis=0)
    densities = []
    lengths = []
    for own, other in ((axis, Y), (Y, axis)):
        length = max(float(np.ptp(ends[:, other])), MIN_MESH_LENGTH)
        crossed = legs.crossing(own, float(middle[own])).within(2 - axis, *offsets)
        crossed = crossed.within(other, middle[other] - length / 2, middle[other] + length / 2)
        densities.append(float(crossed.areas[~np.isin(crossed.legs, tie)].sum()) / length / 2)
        lengths.append(length)
    return Mesh(
        densities[0], densities[1], model.slope(name), lengths[0], context.code.min_mesh(offsets[1] - offsets[0])
    )


def mesh_check(
    context: FrameContext, subject: Subject, model: LocalModel, name: str, provided: float, mesh: Mesh
) -> Check:
    return context.at_least(STEEL_ACROSS.titled(strut=name), subject, provided, mesh.minimum, None, model.middle(name))
