"""The concrete under each plate, and whether the part stays on its bearings."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from stmworkbench.analysis.frame.restraints import TURNS, is_a_bearing
from stmworkbench.checks.frame.context import Finding, FrameContext
from stmworkbench.checks.members.context import MORE_STEEL
from stmworkbench.checks.plane.bearings import BEARING
from stmworkbench.checks.plane.overturning import LIFTING
from stmworkbench.codes.european.code import spread_tension
from stmworkbench.geometry.vectors import Array
from stmworkbench.model.cases import PERMANENT, Case
from stmworkbench.model.checks import Category, CheckType, Cited
from stmworkbench.model.frame.actions import Support
from stmworkbench.model.frame.members import ACROSS, ALONG, DEEP, Beam, Y
from stmworkbench.model.frame.needs import STIRRUPS, LinkNeed, Use
from stmworkbench.model.frame.seats import Seat
from stmworkbench.model.strut_and_tie.nodal_zones import Face, NodeKind
from stmworkbench.text.message import Formula, Message
from stmworkbench.text.units import AREA, FORCE, LENGTH, MOMENT

MAX_ECCENTRICITY = 1 / 3  # of a bearing's width. It is the workbench's own margin against rolling over
LARGER_PLATE = Message("Make the plate larger, or the concrete stronger.")
HOLD_IT_DOWN = Message("Add weight over it, or move the supports apart. A cut can pull, and a bearing cannot.")

ROLLING = CheckType(
    "frame.rolling",
    Message("Eccentricity on the bearing"),
    Category.RESISTANCE,
    LENGTH,
    Message("Tie the beam back near its top with a support, or move the bearing towards the load, or widen it."),
)
BURSTING = CheckType(
    "frame.bursting", Message("Bursting under the plate, along {axis}"), Category.RESISTANCE, FORCE, MORE_STEEL
)


def pressing_forces(context: FrameContext, seat: Seat) -> Array:
    """In each combination; negative where it pulls."""
    return np.asarray(-seat.side * context.statics.on_seat(seat)[:, seat.axis])


def eccentricities(context: FrameContext, seat: Seat) -> Array:
    """Of the force on a bearing that holds a beam's twist, across the beam."""
    if not isinstance(seat.member, Beam) or not isinstance(seat.action, Support):
        return np.zeros(len(context.statics.names))
    torques = context.statics.on_seat(seat)[:, TURNS + seat.member.axes[ALONG]]
    return np.asarray(np.abs(torques) / np.maximum(pressing_forces(context, seat), 1.0))


def bearing_findings(context: FrameContext) -> Iterator[Finding]:
    seats = [seat for seat in context.job.seats.values() if not seat.action.is_cut]
    pressures = {seat: _pressures(context, seat) for seat in seats}
    for seat in seats:
        if pressures[seat].max() > 0:
            stack = [other for other in seats if _overlap(seat, other)]
            yield from _bearing(context, seat, np.sum([pressures[other] for other in stack], axis=0))
        if isinstance(seat.action, Support) and is_a_bearing(seat.action, seat):
            yield from _rolling(context, seat)
            yield from _lifting(context, seat.action, seat)


def _pressures(context: FrameContext, seat: Seat) -> Array:
    """An eccentric force bears on the width that is centred on it."""
    width = seat.member.local(seat.sizes)[ACROSS]
    shares = 1 - 2 * np.minimum(eccentricities(context, seat) / max(width, 1.0), MAX_ECCENTRICITY)
    return np.asarray((pressing_forces(context, seat) / (seat.area * shares))[context.rows])


def _overlap(seat: Seat, other: Seat) -> bool:
    shared = np.minimum(seat.box[1], other.box[1]) - np.maximum(seat.box[0], other.box[0])
    is_one_face = (seat.axis, seat.side) == (other.axis, other.side) and shared[seat.axis] > -1
    return bool(is_one_face and np.delete(shared, seat.axis).min() > 1)


def _bearing(context: FrameContext, seat: Seat, pressures: Array) -> Iterator[Finding]:
    """A web gains from the concrete round a plate, and then its links must take the bursting. So must a column's."""
    code = context.code
    row = int(pressures.argmax())
    is_over_a_tie = seat.feature is not None or not seat.is_on_an_end
    kind = NodeKind.CCT if is_over_a_tie else NodeKind.CCC
    limit = code.node_limit(kind, Face.BEARING)
    needs_the_gain = pressures[row] > limit.value and seat.feature is None and not seat.is_a_line
    axes = [axis for axis in range(3) if axis != seat.axis]
    rooms = 2 * np.minimum(seat.at - seat.member.box[0], seat.member.box[1] - seat.at)
    if needs_the_gain:
        first, second = axes
        depth = float(np.ptp(seat.member.box[:, seat.axis]))
        scale = code.bearing_scale((seat.sizes[first], seat.sizes[second]), (rooms[first], rooms[second]), depth)
        limit = limit.times(code.bearing_gain(max(scale, 1.0)))
    working = Formula("A = {area:.0f}; {limit}", area=AREA(seat.area), limit=limit.formula)
    check = context.at_most(
        BEARING.titled(node_kind=kind.name),
        seat.action.subject,
        pressures[row],
        replace(limit, formula=working),
        row,
        seat.at,
    )
    yield Finding(check if check.passed else replace(check, remedy=LARGER_PLATE, needs_concrete=True))
    if needs_the_gain or seat.is_on_an_end:
        for axis in (each for each in axes if each != seat.member.axes[ALONG] and rooms[each] > seat.sizes[each]):
            yield _bursting(context, seat, axis, float(rooms[axis]), pressures[row] * seat.area, row)


def _bursting(context: FrameContext, seat: Seat, axis: int, room: float, force: float, row: int) -> Finding:
    """The links within that room of the plate take T = F (b - a) / 4b."""
    member = seat.member
    legs = context.steel.legs
    reach = np.ptp(member.box, axis=0) if seat.is_on_an_end else np.maximum(seat.sizes / 2, room / 2)
    reach[seat.axis] = room
    crossed = legs.crossing(axis, float(seat.at[axis]))
    crossed = crossed.where((np.abs(crossed.points - seat.at) <= reach).all(axis=1))
    along = member.axes[ALONG]
    first, last = np.clip([seat.station - reach[along], seat.station + reach[along]], *member.stretch).tolist()
    area = float(crossed.areas @ legs.shares(crossed))
    if member.is_round:
        area = context.steel.links(member).area(0, (first, last))

    strength = context.code.stirrup_stress().value
    share = spread_tension(float(seat.sizes[axis]), room, context.code.spreading_clause(is_anchorage=False))
    working = Formula(
        "{share}, F = {force:.1f}; As = {area:.0f}", share=share.formula, force=FORCE(force), area=AREA(area)
    )
    limit = Cited(area * strength, share.clause, working)
    check = context.at_most(
        BURSTING.titled(axis="xyz"[axis]), seat.action.subject, share.value * force, limit, row, seat.at
    )
    density = share.value * force / strength / (last - first) * (1 if seat.is_on_an_end else 2)
    areas = (density, 0.0) if axis == member.axes[DEEP] else (0.0, density)
    return Finding(check, (LinkNeed(Use(member, STIRRUPS), (first, last), *areas),))


def _rolling(context: FrameContext, seat: Seat) -> Iterator[Finding]:
    own = eccentricities(context, seat)[context.rows]
    row = int(own.argmax())
    if own[row] > 0:
        width = seat.member.local(seat.sizes)[ACROSS]
        force = pressing_forces(context, seat)[row]
        working = Message(
            "e = T / R = {torque:.1f} / {force:.1f}, against a third of the bearing's width",
            torque=MOMENT(own[row] * max(force, 1.0)),
            force=FORCE(force),
        )
        limit = Cited(MAX_ECCENTRICITY * width, context.code.actions.equilibrium_clause(), working)
        yield Finding(context.at_most(ROLLING, seat.action.subject, own[row], limit, row, seat.at))


def _lifting(context: FrameContext, support: Support, seat: Seat) -> Iterator[Finding]:
    """As the combinations have it; and with each piece of a permanent load at the worse of its factors for EQU."""
    job = context.job
    statics = context.statics
    pressing = -seat.side * statics.solution.forces[0][:, job.supports.index(support), Y]
    as_written = statics.factors[context.rows]
    trials = [as_written]
    if job.combinations and context.code.is_factored:
        cases = job.cases_taken()
        in_equilibrium = as_written.copy()
        for number, piece in enumerate(statics.solution.pieces):
            case = cases.get(piece.case or "", Case(PERMANENT))
            if case.kind == PERMANENT:
                gamma = context.code.actions.equilibrium_factors(case)
                factor = gamma.favourable if pressing[number] > 0 else gamma.unfavourable
                in_equilibrium[:, number] = (
                    factor * (statics.load_factor if piece.seat else 1.0) * (as_written[:, number] > 0)
                )
        trials.append(in_equilibrium)
    working = Message("forces that lift the part off this bearing, against those that hold it")
    noise = 1e-6 * np.abs(pressing).sum()
    for factors in trials:
        lifting = np.maximum(-factors * pressing, 0).sum(axis=1)
        holding = np.maximum(factors * pressing, 0).sum(axis=1)
        row = int((lifting / (holding + noise + 1e-9)).argmax())
        if lifting[row] > noise:
            limit = Cited(holding[row] + noise, context.code.actions.equilibrium_clause(), working)
            check = context.at_most(LIFTING, support.subject, lifting[row], limit, row, seat.at)
            yield Finding(check if check.passed else replace(check, remedy=HOLD_IT_DOWN, needs_concrete=True))
