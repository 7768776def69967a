"""What the checks of whole members share: the forces, and the bars as they really lie."""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np

from stmworkbench.analysis.frame.hanging import Hanging, hanging_of
from stmworkbench.analysis.frame.statics import Statics
from stmworkbench.checks.context import Context
from stmworkbench.checks.frame.links import Links
from stmworkbench.checks.frame.resistance import Sections
from stmworkbench.codes.base import Code
from stmworkbench.geometry.vectors import Array
from stmworkbench.model.bars import Cage
from stmworkbench.model.checks import ANY, Check, CheckType, Cited
from stmworkbench.model.frame.members import ALONG, Beam, Member, Y
from stmworkbench.model.frame.needs import Need
from stmworkbench.model.parts.frame import FrameJob
from stmworkbench.model.splices import splices_of, whole_bars
from stmworkbench.model.strut_and_tie.truss import no_truss
from stmworkbench.model.subjects import Subject
from stmworkbench.reinforcement.legs import PlacedBar
from stmworkbench.reinforcement.space_legs import Pressure, SpaceLegs
from stmworkbench.text.message import Message, Text, joined, position


class Finding(NamedTuple):
    """A check, and the steel with which it would just pass."""

    check: Check
    needs: tuple[Need, ...] = ()


@dataclass(frozen=True, eq=False)
class Steel:
    """All that depends on the bars alone, and so holds at any load factor."""

    legs: SpaceLegs
    _of_members: dict[tuple[type, Member], Any] = field(default_factory=dict)

    def links(self, member: Member) -> Links:
        return self._kept(Links, member)  # type: ignore[no-any-return]

    def sections(self, member: Member) -> Sections:
        return self._kept(Sections, member)  # type: ignore[no-any-return]

    def _kept(self, kind: type, member: Member) -> Any:
        if (kind, member) not in self._of_members:
            self._of_members[kind, member] = kind(self.legs, member)
        return self._of_members[kind, member]


@dataclass(frozen=True, eq=False, kw_only=True)
class FrameContext(Context):
    job: FrameJob
    statics: Statics
    steel: Steel

    @property
    def rows(self) -> slice:
        """Of the ultimate combinations."""
        return self.statics.ultimate

    @cached_property
    def hangings(self) -> dict[Member, Hanging]:
        return {beam: hanging_of(self.statics, beam) for beam in self.job.frame.beams}

    def hung_within(self, member: Member, stretch: tuple[float, float]) -> Array:
        """The area that hung loads take of one outer leg of its stirrups there, in each combination."""
        if not isinstance(member, Beam):
            return np.zeros(len(self.statics.names))
        return self.hangings[member].within(stretch) / self.code.stirrup_stress().value

    def at_most(
        self, kind: CheckType, subject: Subject, demand: float, limit: Cited, row: int | None, at: Array
    ) -> Check:
        """In the combination of that row; without one, in all."""
        return _placed(kind.at_most(subject, demand, limit, self._name(row)), at)

    def at_least(
        self, kind: CheckType, subject: Subject, provided: float, minimum: Cited, row: int | None, at: Array
    ) -> Check:
        return _placed(kind.at_least(subject, provided, minimum, self._name(row)), at)

    def _name(self, row: int | None) -> str:
        return ANY if row is None else self.statics.names[row]

    def times(self, load_factor: float) -> FrameContext:
        return replace(self, statics=self.statics.times(load_factor))


def _placed(check: Check, at: Array) -> Check:
    place = tuple((np.round(at, 1) + 0.0).tolist())
    near: Text = Message("near {place}", place=position(place))
    return replace(check, at=place, working=joined("; ", [text for text in (near, check.working) if text]))


def frame_context(code: Code, statics: Statics, cage: Cage, bars: list[PlacedBar] | None = None) -> FrameContext:
    """`bars` are those of an existing part, each with its own strength. In a design, spliced pieces count as one."""
    job = statics.job
    if bars is None:
        bars = [PlacedBar(bar, job.fyk) for bar in whole_bars(cage.bars, splices_of(cage.bars)).values()]
    steel = Steel(SpaceLegs(job, code, bars, _pressures(statics)))
    return FrameContext(
        code, no_truss(job.combination_names, job.dimensions), cage, job=job, statics=statics, steel=steel
    )


def _pressures(statics: Statics) -> list[Pressure]:
    """Of the plates that press from above or from below, spread over the width of the concrete there."""
    totals: dict[bytes, tuple[Array, Array]] = {}
    for seat in statics.job.seats.values():
        if seat.axis == Y and not (seat.is_a_line or seat.is_on_an_end):
            member = seat.member
            length = seat.sizes[member.axes[ALONG]] if isinstance(member, Beam) else seat.sizes.max()
            area = max(length * max(member.width, getattr(seat.feature, "width", 0.0)), seat.area)
            stresses = -seat.side * statics.on_seat(seat)[statics.ultimate, Y] / area
            _, before = totals.get(seat.box.tobytes(), (None, 0.0))
            totals[seat.box.tobytes()] = (seat.box, before + stresses)
    return [Pressure(box, float(stresses.min())) for box, stresses in totals.values() if stresses.min() > 0]
