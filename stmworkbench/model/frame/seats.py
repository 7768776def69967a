"""The face on which a support or a load acts, and the member that it belongs to."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from stmworkbench.geometry.vectors import Array
from stmworkbench.model.frame.actions import Load, Support
from stmworkbench.model.frame.concrete import Concrete
from stmworkbench.model.frame.members import ACROSS, ALONG, Column, Corbel, Member, Outstand, Y

ON_FACE = 3.0  # mm
PROBE = 5.0  # mm to each side of a point, to find which way its face looks
USUAL_LINE_WIDTH = 50.0  # mm, of a line load that gives none


@dataclass(frozen=True, eq=False)
class Seat:
    action: Support | Load
    member: Member
    feature: Corbel | Outstand | None  # that it lies on, if not on the web
    axis: int  # square to its face
    side: int  # the way along that axis out of the concrete

    @property
    def at(self) -> Array:
        return np.array(self.action.at, float)

    @property
    def station(self) -> float:
        return float(self.member.local(self.at)[ALONG])

    @property
    def is_on_an_end(self) -> bool:
        return self.feature is None and self.axis == self.member.axes[ALONG]

    @property
    def end(self) -> int:
        """Of its member, for a seat that is on one."""
        return int(self.side > 0)

    @property
    def is_a_line(self) -> bool:
        return isinstance(self.action, Load) and self.action.span is not None

    @property
    def sizes(self) -> Array:
        """Along x, y and z. It has none square to its face. Without a size of its own, it takes the whole web."""
        action = self.action
        sizes = np.ptp(self.member.box, axis=0)
        if isinstance(action, Load) and action.span:
            sizes[:] = action.width or USUAL_LINE_WIDTH
            along = self.member.axes[ALONG]
            sizes[along] = abs(action.span[1][along] - action.span[0][along])
        elif action.size:
            sizes[[axis for axis in range(3) if axis != self.axis]] = action.size
        sizes[self.axis] = 0.0
        return np.asarray(sizes)

    @property
    def box(self) -> Array:
        return self.at + np.outer([-0.5, 0.5], self.sizes)

    @property
    def area(self) -> float:
        if self.member.is_round and not self.action.size and not self.is_a_line:
            return float(np.pi / 4 * self.member.depth**2)
        return float(np.delete(self.sizes, self.axis).prod())

    @property
    def stretch(self) -> tuple[float, float]:
        """The stations between which its force enters the member."""
        if isinstance(self.feature, Corbel):
            return self.feature.top - self.feature.depth, self.feature.top
        first, last = self.member.local(self.box)[:, ALONG].tolist()
        return first, last


def seat_of(action: Support | Load, members: Sequence[Member], concrete: Concrete) -> Seat | None:
    """None if it lies on no face."""
    at = np.array(action.at, float)
    face = face_at(at, concrete)
    if face is None:
        return None
    axis, side = face
    inside = at - PROBE * side * np.eye(3)[axis]
    holder = next(_holders(inside, members), None)
    return holder and Seat(action, *holder, axis, side)


def face_at(point: Array, concrete: Concrete) -> tuple[int, int] | None:
    """The axis that is most nearly square to the face there, and the way out along it. At an edge, y comes first."""
    steps = PROBE * np.eye(3)[[Y, 0, 2]]
    own, *beside = concrete.depths(np.vstack([point, point + steps, point - steps]))
    ahead, behind = np.reshape(beside, (2, 3))
    is_a_face = (np.maximum(ahead, behind) > 0) & (np.minimum(ahead, behind) < 0)
    if abs(own) > PROBE or not is_a_face.any():
        return None
    place = int((np.abs(ahead - behind).round(3) * is_a_face).argmax())
    return [Y, 0, 2][place], 1 if ahead[place] < 0 else -1


def _holders(point: Array, members: Sequence[Member]) -> Iterator[tuple[Member, Corbel | Outstand | None]]:
    """Webs come first, and among those the beams'."""
    for member in members:
        if ((member.box[0] - ON_FACE <= point) & (point <= member.box[1] + ON_FACE)).all():
            yield member, None
    for member in members:
        station, level, offset = member.local(point)
        for outstand in member.outstands:
            distance = outstand.side * (offset - member.face(outstand.side))
            low, high = outstand.levels_at(distance)
            if outstand.covers(station) and 0 < distance < outstand.projection + ON_FACE and low <= level <= high:
                yield member, outstand
        for corbel in member.corbels if isinstance(member, Column) else ():
            assert isinstance(member, Column)
            distance = corbel.side * (point[corbel.axis] - member.root_of(corbel))
            is_beside = abs(point[corbel.across] - member.middle_of(corbel)) < corbel.width / 2 + ON_FACE
            is_level = corbel.top - corbel.depth - ON_FACE <= point[Y] <= corbel.top + ON_FACE
            if 0 < distance < corbel.projection + ON_FACE and is_beside and is_level:
                yield member, corbel


def distance_from_web(seat: Seat) -> float:
    """Of the centre of one that is on a ledge or on a corbel."""
    member = seat.member
    if isinstance(seat.feature, Corbel) and isinstance(member, Column):
        return float(seat.feature.side * (seat.at[seat.feature.axis] - member.root_of(seat.feature)))
    return float(abs(member.local(seat.at)[ACROSS] - member.offset) - member.width / 2)
