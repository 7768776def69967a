"""A plate under which a tie's bars end. The concrete beyond them may break off, and then the rest bears alone."""

from __future__ import annotations

from collections.abc import Iterator

from stmworkbench.assessment.plane.context import PlaneAsBuilt
from stmworkbench.model.checks import Category, Check, CheckType
from stmworkbench.model.strut_and_tie.nodal_zones import Face, NodeKind
from stmworkbench.model.strut_and_tie.truss import PLATE, NodalAction
from stmworkbench.reinforcement.spreading import node_thickness
from stmworkbench.text.message import Message
from stmworkbench.text.units import STRESS

SHORTENED_BEARING = CheckType(
    "bearing.as_far_as_bars_reach", Message("Bearing as far as the bars reach"), Category.BEARING, STRESS
)

FULL_REACH = 0.4  # of a plate's length, past its centre: bars that get so far leave it whole
ALONG_THE_PLATE = 0.9  # the cosine between a tie and the face


def shortened_bearing_checks(context: PlaneAsBuilt) -> Iterator[Check]:
    truss = context.truss
    for action in truss.nodal_actions:
        if action.kind == PLATE and action.pressure_forces.max() > truss.negligible:
            yield from _checks_of_plate(context, action)


def _checks_of_plate(context: PlaneAsBuilt, plate: NodalAction) -> Iterator[Check]:
    """On the length from its inner edge to the end of the bars, against the limit of a CCT node."""
    truss = context.truss
    for tie in truss.ties_at(plate.node):
        is_along_plate = abs(truss.directions[tie] @ plate.segment.tangent) > ALONG_THE_PLATE
        if not (is_along_plate and truss.ends_at(tie, plate.node) and context.legs[tie]):
            continue
        end = truss.end_at(tie, plate.node)
        reach = max(leg.reach(end, truss.lengths[tie]) for leg in context.legs[tie])
        if reach >= FULL_REACH * plate.segment.length:
            continue
        combination = int(plate.pressure_forces.argmax())
        force = plate.pressure_forces[combination]
        length = plate.segment.length / 2 + reach
        limit = context.code.node_limit(NodeKind.CCT, Face.BEARING)
        thickness = node_thickness(context.job, context.code, truss, context.nodal_zones[plate.node])
        yield context.stress_check(plate.subject, SHORTENED_BEARING, combination, force, length, limit, thickness)
