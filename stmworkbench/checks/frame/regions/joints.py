"""The joint of a beam and a column: a panel between the beam's chords and the column's, with one diagonal strut.

    A───B
    │ ╲ │     A round column has the chords of the square that has its area.
    C───D

A moment about the beam's axis needs a second diagonal, square to the first. The stresses of the two add up.
"""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from stmworkbench.checks.frame.context import Finding, FrameContext
from stmworkbench.checks.frame.regions.corbels import panel_stress
from stmworkbench.checks.frame.regions.models import (
    LocalModel,
    NodeForce,
    Region,
    along,
    lacking_area,
    solved,
    tie_check,
)
from stmworkbench.geometry.vectors import Array
from stmworkbench.model.checks import Category, CheckType
from stmworkbench.model.frame.joints import Joint
from stmworkbench.model.frame.members import ACROSS, ALONG, SAME_PLACE, Member, Y
from stmworkbench.model.frame.needs import MAIN, BarNeed, Use
from stmworkbench.text.message import Message
from stmworkbench.text.units import STRESS

TO_BARS = 30.0  # mm inside the cover, of the chords
SIDES_OF_PANEL = ("AB", "CD", "AC", "BD")
DIAGONALS = ("AD", "BC")

JOINT_STRUT = CheckType(
    "frame.joint_strut",
    Message("Strut across the joint"),
    Category.CONCRETE,
    STRESS,
    Message("Make the beam deeper, or the column larger."),
)


def joint_region(context: FrameContext, joint: Joint) -> Region:
    model = _model(context, joint)
    return Region([_struts(context, joint, model), *_upright_ties(context, joint, model)], model)


def _model(context: FrameContext, joint: Joint) -> LocalModel:
    """The members' forces are known at all its sides but one, where the column takes what is left."""
    beam = joint.beam
    axis = beam.axes[ALONG]
    inset = context.job.cover + TO_BARS
    half_length = joint.column_side(axis) / 2 - inset
    low, high = joint.stretch_on(joint.column)
    points = {}
    for node, way, level in (
        ("A", -1, high - inset),
        ("B", 1, high - inset),
        ("C", -1, low + inset),
        ("D", 1, low + inset),
    ):
        points[node] = joint.centre
        points[node][[axis, Y]] = joint.station + way * half_length, level

    stands_on_top = joint.end_of(joint.column) == 0
    loads = [NodeForce("A", np.zeros((len(context.statics.names), 3)))]
    for member, end, nodes in ((beam, 0, "CA"), (beam, 1, "DB"), (joint.column, 1, "AB")):
        if member is beam or not stands_on_top:
            loads += _handed_over(context, joint, member, end, {node: points[node] for node in nodes})
    first, second = "AB" if stands_on_top else "CD"
    cuts = {first: (axis, Y), second: (Y,)}
    one, other = (
        solved(f"J{joint.number}:", points, (*SIDES_OF_PANEL, each), loads[1:] or loads, cuts) for each in DIAGONALS
    )

    is_one = one.forces[DIAGONALS[0]] <= 0  # in each combination, the diagonal that is a strut
    forces = {
        name: np.where(is_one, one.forces.get(name, 0.0), other.forces.get(name, 0.0))
        for name in (*SIDES_OF_PANEL, *DIAGONALS)
    }
    return replace(one, forces={name: own for name, own in forces.items() if name in SIDES_OF_PANEL or own.min() < -1})


def _handed_over(
    context: FrameContext, joint: Joint, member: Member, end: int, nodes: dict[str, Array]
) -> list[NodeForce]:
    """What a member puts on two nodes from beyond one side of the panel: the lower node first, in its own levels."""
    face = joint.stretch_on(member)[end]
    inward = 1 - 2 * end
    if inward * (face - member.stretch[end]) < SAME_PLACE:
        return []
    forces = context.statics.forces(member, np.array([face]))
    axis = joint.beam.axes[ALONG] if member is joint.column else Y  # across the member, in the panel's plane
    direction = member.axes.index(axis) - 1
    axial, shear, moment = forces.axial[:, 0], forces.shears[direction, :, 0], forces.moments[direction, :, 0]
    (low_node, low), (high_node, high) = nodes.items()
    moment = moment + shear * (member.local(low)[ALONG] - face)
    upper = (moment - axial * (low[axis] - member.start[axis])) / (high[axis] - low[axis])
    across = inward * shear  # which a strut brings to the node that it points at
    runs = member.axes[ALONG]
    return [
        NodeForce(low_node, along(runs, inward * (axial - upper)) + along(axis, np.minimum(across, 0))),
        NodeForce(high_node, along(runs, inward * upper) + along(axis, np.maximum(across, 0))),
    ]


def _struts(context: FrameContext, joint: Joint, model: LocalModel) -> Finding:
    beam = joint.beam
    rows = context.rows
    axis, across = beam.axes[ALONG], beam.axes[ACROSS]
    length, height = np.abs(model.points["D"] - model.points["A"])[[axis, Y]]
    diagonals = np.sum([model.forces.get(name, 0 * model.forces["AB"]) for name in DIAGONALS], axis=0)[rows]
    shears = -diagonals * length / math.hypot(length, height)
    breadth = min(beam.width, joint.column_side(across))
    length_across = breadth - 2 * (context.job.cover + TO_BARS)
    shears_across = np.abs(context.statics.in_joint(joint)[rows, 3 + axis]) / height

    def stresses(row: int) -> tuple[float, float]:
        in_plane, _ = panel_stress(context.code, shears[row], length, height, breadth)
        return in_plane, panel_stress(context.code, shears_across[row], length_across, height, joint.column_side(axis))[
            0
        ]

    row = max(range(rows.stop), key=lambda row: sum(stresses(row)))
    _, limit = panel_stress(context.code, shears[row], length, height, breadth)
    if stresses(row)[1]:
        working = Message(
            "{in_plane}; and {stress:.2f} from the strut across the beam",
            in_plane=limit.formula,
            stress=STRESS(stresses(row)[1]),
        )
        limit = replace(limit, formula=working)
    check = context.at_most(JOINT_STRUT, joint.subject, sum(stresses(row)), limit, row, joint.centre)
    return Finding(replace(check, needs_concrete=not check.passed))


def _upright_ties(context: FrameContext, joint: Joint, model: LocalModel) -> Iterator[Finding]:
    """The column's bars in each half of the panel, as developed from its face, and the stirrups there."""
    legs = context.steel.legs
    beam = joint.beam
    axis = beam.axes[ALONG]
    low, high = joint.stretch_on(joint.column)
    inset = context.job.cover + TO_BARS
    level = high - inset if joint.end_of(joint.column) == 0 else low + inset
    crossed = legs.crossing(Y, level).within(
        beam.axes[ACROSS], *joint.column.box[:, beam.axes[ACROSS]] + [-inset, inset]
    )
    strength = context.code.tie_stress()
    for name, edge in zip(("AC", "BD"), joint.stretch_on(beam), strict=True):
        if model.forces[name][context.rows].max() > 1.0:
            own = crossed.within(axis, *sorted((edge, joint.station)))
            area = float(own.areas @ legs.shares(own))
            check = tie_check(context, joint.subject, model, name, area, strength)
            yield Finding(check, (BarNeed(Use(joint.column, MAIN), 2.5 * lacking_area(check, strength)),))
