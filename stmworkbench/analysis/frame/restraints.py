"""What each support holds, and whether together they hold the part still."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.linalg import null_space

from stmworkbench.geometry.vectors import Array
from stmworkbench.model.frame.actions import Support
from stmworkbench.model.frame.members import ACROSS, ALONG, DEEP, Y
from stmworkbench.model.frame.seats import Seat
from stmworkbench.model.parts.frame import FrameJob
from stmworkbench.text.errors import InputError
from stmworkbench.text.message import Message

TURNS = 3  # the number of the first rotation among a point's six freedoms
COUPLE_ARM = 0.25  # of the depth: two lateral supports that are further apart in level hold a beam's twist
RANK = 1e-9


@dataclass(frozen=True, eq=False)
class Restraint:
    seat: Seat
    number: int  # of its support
    freedom: int  # along x, y or z, or about them


def restraints_of(job: FrameJob) -> list[Restraint]:
    restraints = []
    for number, support in enumerate(job.supports):
        seat = job.seats[support.name]
        freedoms = list(range(6)) if support.is_cut else support.held_axes
        if holds_twist(job, support):
            freedoms.append(TURNS + seat.member.axes[ALONG])
        restraints += [Restraint(seat, number, freedom) for freedom in freedoms]
    return restraints


def is_a_bearing(support: Support, seat: Seat) -> bool:
    """Whether the part stands on it."""
    return not support.is_cut and seat.axis == Y and Y in support.held_axes


def holds_twist(job: FrameJob, support: Support) -> bool:
    """A bearing does so by its width, unless another bearing beside it or a tie further up makes a couple with it."""
    seat = job.seats[support.name]
    member = seat.member
    if not is_a_bearing(support, seat):
        return False
    for other in job.supports:
        other_seat = job.seats[other.name]
        apart = np.abs(member.local(other_seat.at - seat.at))
        if other is support or other_seat.member is not member or apart[ALONG] > member.depth:
            continue
        both_hold = set(support.held_axes) & set(other.held_axes)
        are_side_by_side = member.axes[DEEP] in both_hold and apart[ACROSS] > COUPLE_ARM * member.width
        are_over_each_other = member.axes[ACROSS] in both_hold and apart[DEEP] > COUPLE_ARM * member.depth
        if are_side_by_side or are_over_each_other:
            return False
    return True


def carried_to(arm: Array) -> Array:
    """From the six freedoms of a point to those of another, which is joined to it by a rigid arm."""
    matrix = np.eye(6)
    matrix[:TURNS, TURNS:] = np.cross(arm, np.eye(3))
    return matrix


def require_held(job: FrameJob) -> None:
    """Raises `InputError` if the part can move as a rigid body."""
    centre = job.frame.concrete.box.mean(axis=0)
    size = np.ptp(job.frame.concrete.box, axis=0).max()
    rows = [carried_to((each.seat.at - centre) / size)[each.freedom] for each in restraints_of(job)]
    for axis, name in enumerate("xyz"):
        if not any(axis in support.held_axes for support in job.supports):
            raise InputError(Message("supports: none holds the part along {axis}. Fix one that way too.", axis=name))
    motions = null_space(np.array(rows), rcond=RANK)
    if motions.size:
        name = "xyz"[int(np.abs(motions[TURNS:, 0]).argmax())]
        refusal = Message("supports: the part can turn about {axis}. Add a support, or fix one in more directions.")
        raise InputError(refusal.filled(axis=name))
