"""Refuses whole members that cannot be designed, naming the object and the cause."""

from __future__ import annotations

from itertools import combinations, pairwise, product

import numpy as np
from scipy.sparse.csgraph import connected_components

from stmworkbench.analysis.frame.restraints import is_a_bearing
from stmworkbench.analysis.frame.stations import supported_stretches
from stmworkbench.model.frame.actions import Load, Support
from stmworkbench.model.frame.joints import Joint, touch
from stmworkbench.model.frame.members import ACROSS, ALONG, DEEP, SAME_PLACE, Beam, Column, Member, Outstand, Y
from stmworkbench.model.frame.seats import ON_FACE, PROBE, Seat
from stmworkbench.model.frame.stretches import hanger_zone
from stmworkbench.model.parts.frame import Frame, FrameJob
from stmworkbench.model.parts.prism import Part
from stmworkbench.model.subjects import Subject
from stmworkbench.model.validation import (
    first_repeated,
    validate_case_kinds,
    validate_factors,
    validate_materials,
    validate_part,
    validate_pressure,
)
from stmworkbench.text.errors import InputError
from stmworkbench.text.message import Formula, Message, Text, position
from stmworkbench.text.units import LENGTH

SHORTEST_SPAN = 2.0  # depths, between the centres of two supports
SHORTEST_MEMBER = 1.0  # of its greater side
MIN_NIB = 0.3  # of the beam's depth
MAX_HOLE = (1.5, 0.6)  # of the beam's depth: its length, and its height
MIN_POST = 0.25  # likewise: the web between a hole and the next thing
STEEPEST_TAPER = 1 / 3
MAX_COLUMN_ASPECT = 4.0


def _refusal(subject: Text, cause: Message) -> InputError:
    return InputError(Formula("{subject}: {cause}", subject=subject, cause=cause))


def needs_statics(job: FrameJob) -> bool:
    """It does not where every member is given its forces, and there are no supports."""
    return bool(job.supports) or not all(member.forces for member in job.frame.members)


def validate_frame_job(job: FrameJob) -> None:
    validate_materials(job)
    validate_frame(job.frame)
    for member in job.frame.members:
        outline = tuple(member.elevation.envelope.exterior.coords)[:-1]
        validate_part(Part(outline, member.width), job.cover, member.name, needs_a_cage=not job.existing.has_steel)
        if member.forces:
            _validate_given_forces(job, member)
            _require_complete(job, member)
    if repeated := first_repeated(action.name for action in job.actions):
        raise InputError(Message("The name '{name}' is taken. Each support and load needs its own.", name=repeated))
    for action in job.actions:
        _validate_seat(job, action)
    validate_case_kinds(job)
    if not any(member.forces for member in job.frame.members):
        validate_factors(job, [(load.subject, load.case) for load in job.loads])


# The concrete


def validate_frame(frame: Frame) -> None:
    for member in frame.members:
        if member.length < SHORTEST_MEMBER * max(member.depth, member.width):
            raise _refusal(member.subject, Message("it is shorter than it is wide or deep, so it is no member."))
    for beam in frame.beams:
        _validate_taper(beam)
        _validate_outstands(beam)
        _validate_dapped_ends(beam)
        _validate_holes(beam, frame)
    for column in frame.columns:
        _validate_column(column, frame)
    for first, second in (*combinations(frame.beams, 2), *combinations(frame.columns, 2)):
        shared = np.array([np.maximum(first.box[0], second.box[0]), np.minimum(first.box[1], second.box[1])])
        in_a_column = any(
            (shared.mean(axis=0) > each.box[0]).all() and (shared.mean(axis=0) < each.box[1]).all()
            for each in frame.columns
        )
        if touch(first.box, second.box) and not (isinstance(first, Beam) and in_a_column):
            raise _refusal(
                first.subject, Message("it meets {other}. Only a beam and a column make a joint.", other=second.subject)
            )
    for joint in frame.joints:
        _validate_joint(joint)
    _require_one_piece(frame)


def _validate_taper(beam: Beam) -> None:
    rows = np.array([(at, *beam.full_levels_at(at)) for at in beam.taper_stations])
    slopes = np.diff(rows[:, 1:], axis=0) / np.diff(rows[:, :1], axis=0)
    if (
        not np.allclose([rows[:, 1].min(), rows[:, 2].max()], beam.box[:, Y], atol=SAME_PLACE)
        or np.ptp(rows[:, 0]) > beam.length + SAME_PLACE
    ):
        raise _refusal(beam.subject, Message("its taper must lie within its length, and reach its full depth."))
    if (rows[:, 2] <= rows[:, 1]).any() or np.abs(slopes).max() > STEEPEST_TAPER:
        raise _refusal(beam.subject, Message("it tapers by more than 1 in 3. Design it as a plane part."))
    if (np.diff(slopes, axis=0) * [1, -1] < -1e-3).any():
        raise _refusal(beam.subject, Message("its taper has a re-entrant corner. Design it as a plane part."))


def _validate_outstands(beam: Beam) -> None:
    for outstand in beam.outstands:
        subject = beam.subject_of(outstand)
        first, last = outstand.stretch
        if first < beam.stretch[0] - SAME_PLACE or last > beam.stretch[1] + SAME_PLACE or last - first < SAME_PLACE:
            raise _refusal(subject, Message("its stations must lie within those of its beam."))
        stations = [first, last, *(at for at in beam.taper_stations if first < at < last)]
        soffits, tops = zip(*map(beam.full_levels_at, stations), strict=True)
        if outstand.root[0] < max(soffits) - SAME_PLACE or outstand.root[1] > min(tops) + SAME_PLACE:
            raise _refusal(subject, Message("its levels must lie within those of the web."))
        if not outstand.root[0] - SAME_PLACE < outstand.tip[0] < outstand.tip[1] < outstand.root[1] + SAME_PLACE:
            raise _refusal(subject, Message("its tip must lie within the levels of its root."))
    for one, other in combinations(beam.outstands, 2):
        boxes = [
            np.array([[each.stretch[end], each.root[end], each.side + end] for end in (0, 1)]) for each in (one, other)
        ]
        if (np.minimum(boxes[0][1], boxes[1][1]) - np.maximum(boxes[0][0], boxes[1][0])).min() > SAME_PLACE:
            raise _refusal(beam.subject_of(one), Message("it overlaps {other}.", other=beam.subject_of(other)))


def _validate_dapped_ends(beam: Beam) -> None:
    if len({each.end for each in beam.dapped_ends}) < len(beam.dapped_ends):
        raise _refusal(beam.subject, Message("it has two notches at one end."))
    for each in beam.dapped_ends:
        soffit, top = beam.full_levels_at(beam.notch_face(each))
        if top - beam.nib_soffit(each) < MIN_NIB * (top - soffit):
            raise _refusal(beam.subject_of(each), Message("its nib has less than 0.3 of the beam's depth."))
        if each.length > min(2 * (top - beam.nib_soffit(each)), beam.length / 4):
            raise _refusal(
                beam.subject_of(each), Message("its nib is too long for one strut. Design it as a plane part.")
            )


def _validate_holes(beam: Beam, frame: Frame) -> None:
    taken: list[tuple[Text, tuple[float, float]]] = [
        (each.subject, each.stretch_on(beam)) for each in frame.joints_of(beam)
    ]
    for each in beam.dapped_ends:
        stations = (beam.stretch[each.end], *hanger_zone(beam, each))
        taken.append((beam.subject_of(each), (min(stations), max(stations))))
    taken += [(Message("the end of the beam"), (at, at)) for at in beam.stretch]
    for hole in beam.holes:
        subject = beam.subject_of(hole)
        if not beam.full_elevation.buffer(-SAME_PLACE).contains(hole.shape):
            raise _refusal(subject, Message("it does not lie inside the web."))
        if hole.sides[0] > MAX_HOLE[0] * beam.depth or hole.sides[1] > MAX_HOLE[1] * beam.depth:
            cause = Message("it is over 1.5 depths long, or over 0.6 of the depth high. Design it as a plane part.")
            raise _refusal(subject, cause)
        for outstand in beam.outstands:
            if (
                outstand.covers(hole.station)
                and hole.levels[0] < outstand.root[1]
                and hole.levels[1] > outstand.root[0]
            ):
                raise _refusal(subject, Message("it overlaps {other}.", other=beam.subject_of(outstand)))
        _require_post(beam, subject, hole.stretch, taken)
        taken.append((subject, hole.stretch))


def _require_post(
    beam: Beam, hole: Subject, stretch: tuple[float, float], taken: list[tuple[Text, tuple[float, float]]]
) -> None:
    for other, (first, last) in taken:
        if max(first - stretch[1], stretch[0] - last) < MIN_POST * beam.depth:
            cause = Message(
                "it needs {post:.0f} of web between it and {other}.", post=LENGTH(MIN_POST * beam.depth), other=other
            )
            raise _refusal(hole, cause)


def _validate_column(column: Column, frame: Frame) -> None:
    if max(column.depth, column.width) > MAX_COLUMN_ASPECT * min(column.depth, column.width):
        raise _refusal(column.subject, Message("over 4 to 1 is a wall. Design it as a plane part."))
    if column.outstands:
        raise _refusal(column.subject, Message("a column is rectangular or round, and has no ledges."))
    for corbel in column.corbels:
        subject = frame.subject_of(column, corbel)
        is_beside = abs(corbel.offset) + corbel.width / 2 < column.side_along(corbel.across) / 2 + SAME_PLACE
        is_level = column.stretch[0] <= corbel.top - corbel.depth and corbel.top < column.stretch[1] + SAME_PLACE
        if not (is_beside and is_level):
            raise _refusal(subject, Message("it does not lie within the face of its column."))
        if corbel.tip_depth > corbel.depth:
            raise _refusal(subject, Message("it is deeper at its tip than at the column."))
    for one, other in combinations(column.corbels, 2):
        shared = column.corbel_shape(one).intersection(column.corbel_shape(other)).area
        if one.axis == other.axis and shared and abs(one.offset - other.offset) < (one.width + other.width) / 2:
            raise _refusal(
                frame.subject_of(column, one), Message("it overlaps {other}.", other=frame.subject_of(column, other))
            )


def _validate_joint(joint: Joint) -> None:
    """The bars of a member that ends there must be able to go on into the other."""
    beam, column = joint.beam, joint.column
    across = beam.axes[ACROSS]
    ending = [member for member in (beam, column) if joint.end_of(member) is not None]
    for member in ending:
        other = joint.other(member)
        axes = [across, *({beam.axes[ALONG], Y} - {member.axes[ALONG]})]
        if (member.box[0, axes] < other.box[0, axes] - SAME_PLACE).any() or (
            member.box[1, axes] > other.box[1, axes] + SAME_PLACE
        ).any():
            cause = Message("it ends on {other}, but does not lie within its face.", other=other.subject)
            raise _refusal(member.subject, cause)


def _require_one_piece(frame: Frame) -> None:
    members = frame.members
    joined = np.eye(len(members))
    for joint in frame.joints:
        joined[members.index(joint.beam), members.index(joint.column)] = 1
    _, pieces = connected_components(joined, directed=False)
    if pieces.any():
        raise _refusal(
            members[int(pieces.argmax())].subject, Message("it is not joined to {other}.", other=members[0].subject)
        )


# What acts on it


def _validate_given_forces(job: FrameJob, member: Member) -> None:
    names = {*job.combination_names, *job.service_combinations}
    for given in member.forces:
        if given.combination not in names:
            raise _refusal(member.subject, Message("the job has no combination '{name}'.", name=given.combination))
        if not member.stretch[0] - SAME_PLACE < given.station < member.stretch[1] + SAME_PLACE:
            raise _refusal(
                member.subject, Message("its forces at {station:g} lie beyond its ends.", station=LENGTH(given.station))
            )


def _require_complete(job: FrameJob, member: Member) -> None:
    """Forces that are given replace all those of statics, so none may be left to a guess."""
    for name in (*job.combination_names, *job.service_combinations):
        stations = [given.station for given in member.forces if given.combination == name]
        if not stations:
            raise _refusal(member.subject, Message("it is given no forces for '{name}'.", name=name))
        gaps = (min(stations) - member.stretch[0], member.stretch[1] - max(stations))
        if max(gaps) > max(member.depth, member.width):
            raise _refusal(member.subject, Message("its forces for '{name}' must reach both its ends.", name=name))


def _validate_seat(job: FrameJob, action: Support | Load) -> None:
    seat = job.seats.get(action.name)
    if seat is None:
        raise _refusal(action.subject, Message("{place} lies on no face of the concrete.", place=position(action.at)))
    member = seat.member
    if action.is_cut:
        if not seat.is_on_an_end or np.abs(seat.at - member.point(member.stretch[seat.end])).max() > ON_FACE:
            raise _refusal(action.subject, Message("a cut lies on the end of a member, on its axis."))
        return
    if isinstance(action, Load) and action.span:
        run = np.abs(member.local(np.subtract(*action.span)))
        may_slope = isinstance(member, Beam) and member.taper
        if run[ACROSS] > SAME_PLACE or (run[DEEP] > SAME_PLACE and not may_slope):
            raise _refusal(action.subject, Message("a line load runs along its member."))
    _require_concrete_under(job, seat)
    if seat.feature is not None and (isinstance(action, Support) or (seat.axis, seat.side) != (Y, 1)):
        raise _refusal(action.subject, Message("a corbel or a ledge takes only loads, and only on its top."))
    if isinstance(member, Beam) and isinstance(seat.feature, Outstand):
        first, last = member.uncut_stretch(seat.feature)
        if seat.stretch[0] < first - ON_FACE or seat.stretch[1] > last + ON_FACE:
            raise _refusal(action.subject, Message("it lies where a notch cuts into its ledge."))
    if isinstance(action, Load):
        validate_pressure(action.subject, float(np.abs(action.force).max()) / seat.area, job.fck)
    if isinstance(member, Beam) and not seat.is_a_line:
        for hole in member.holes:
            is_over_it = seat.stretch[0] < hole.stretch[1] and seat.stretch[1] > hole.stretch[0]
            if is_over_it and isinstance(action, Support):
                raise _refusal(action.subject, Message("it lies under {hole}.", hole=member.subject_of(hole)))


def _require_concrete_under(job: FrameJob, seat: Seat) -> None:
    """Under all of its plate. A sloping or a round face may fall away from it a little."""
    member = seat.member
    outward = seat.side * np.eye(3)[seat.axis]
    corners = np.array(list(product(*(seat.at + np.outer([-0.5, 0.5], np.maximum(seat.sizes - 2 * ON_FACE, 0))).T)))
    slack = 0.0
    if member.is_round and not seat.is_on_an_end:
        slack = STEEPEST_TAPER * seat.sizes.max() / 2
    elif isinstance(member, Beam) and seat.axis == Y and seat.feature is None:
        face = int(seat.side > 0)
        levels = [member.full_levels_at(station)[face] for station in member.local(corners)[:, ALONG]]
        corners[:, Y] += np.subtract(levels, member.full_levels_at(seat.station)[face])
    concrete = job.frame.concrete
    is_buried = not slack and concrete.depths(corners + PROBE * outward).max() > 0
    if is_buried or concrete.depths(corners - (PROBE + slack) * outward).min() < 0:
        raise _refusal(seat.action.subject, Message("its plate does not lie wholly on one face of the concrete."))


def validate_spans(job: FrameJob) -> None:
    """What can be said only once all its supports are there."""
    for beam in job.frame.beams:
        centres = np.unique(np.round([np.mean(each) for each in supported_stretches(job, beam)]))
        for before, after in pairwise(centres.tolist()):
            if after - before < SHORTEST_SPAN * beam.depth:
                cause = Message(
                    "its span from {first:g} to {last:g} is under twice its depth. Design it as a plane part.",
                    first=LENGTH(before),
                    last=LENGTH(after),
                )
                raise _refusal(beam.subject, cause)
        bearings = [job.seats[each.name] for each in job.supports if is_a_bearing(each, job.seats[each.name])]
        for each in beam.dapped_ends:
            if not any(
                seat.member is beam and seat.side < 0 and beam.dapped_end_at(seat.station) is each for seat in bearings
            ):
                raise _refusal(beam.subject_of(each), Message("it needs a bearing under its nib."))
    if not (job.loads or job.self_weight or any(member.forces for member in job.frame.members)):
        raise InputError(Message("{where}: there are none.", where="loads"))
