"""Whole members in space: one beam or column, or several that are cast together."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property
from typing import ClassVar

import numpy as np

from stmworkbench.geometry.region import Region, polygons_of
from stmworkbench.geometry.vectors import Array
from stmworkbench.model import subjects
from stmworkbench.model.frame.actions import Load, Support
from stmworkbench.model.frame.concrete import Concrete
from stmworkbench.model.frame.joints import Joint, joints_between
from stmworkbench.model.frame.members import Beam, Column, Corbel, Member, Outstand, X, Y
from stmworkbench.model.frame.seats import Seat, seat_of
from stmworkbench.model.job import TrussJob
from stmworkbench.model.parts.plane import PlaneJob
from stmworkbench.model.subjects import Subject

REGION_LETTERS = {"C": subjects.CORBEL, "D": subjects.DAPPED_END, "L": subjects.LEDGE, "J": subjects.JOINT}


@dataclass(frozen=True)
class Frame:
    """The concrete. Its members are numbered within their kind."""

    beams: tuple[Beam, ...] = ()
    columns: tuple[Column, ...] = ()

    @property
    def members(self) -> tuple[Member, ...]:
        return (*self.beams, *self.columns)

    @cached_property
    def joints(self) -> tuple[Joint, ...]:
        return joints_between(self.beams, self.columns)

    def joints_of(self, member: Member) -> list[Joint]:
        return [joint for joint in self.joints if member is joint.beam or member is joint.column]

    @cached_property
    def corbels(self) -> list[tuple[Column, Corbel]]:
        """In the order of their numbers."""
        return [(column, corbel) for column in self.columns for corbel in column.corbels]

    def subject_of(self, column: Column, corbel: Corbel) -> Subject:
        return subjects.CORBEL(self.corbels.index((column, corbel)) + 1)

    def holder_of(self, seat: Seat) -> Subject:
        """The ledge or the corbel that a support or a load is on, or else its member."""
        if isinstance(seat.member, Column) and isinstance(seat.feature, Corbel):
            return self.subject_of(seat.member, seat.feature)
        if isinstance(seat.member, Beam) and isinstance(seat.feature, Outstand):
            return seat.member.subject_of(seat.feature)
        return seat.member.subject

    @cached_property
    def concrete(self) -> Concrete:
        return Concrete(self.members, self.joints)


def region_of(name: str) -> Subject | None:
    """The D region that a node, a strut or a tie belongs to, by a name such as "C1:AB"."""
    tag, colon, _ = name.partition(":")
    return REGION_LETTERS[tag[0]](tag[1:]) if colon and tag[:1] in REGION_LETTERS else None


def numbered(beams: tuple[Beam, ...], columns: tuple[Column, ...]) -> Frame:
    return Frame(
        tuple(replace(beam, number=number) for number, beam in enumerate(beams, 1)),
        tuple(replace(column, number=number) for number, column in enumerate(columns, 1)),
    )


@dataclass(frozen=True, kw_only=True)
class FrameJob(TrussJob):
    """Its B regions are designed by sections, and each of its D regions by a model of its own."""

    frame: Frame
    supports: tuple[Support, ...] = ()
    loads: tuple[Load, ...] = ()
    creep: float = PlaneJob.creep
    span_ratio: float = PlaneJob.span_ratio
    max_deflection: float | None = None

    dimensions: ClassVar[int] = 3

    @property
    def actions(self) -> list[Support | Load]:
        return [*self.supports, *self.loads]

    @cached_property
    def seats(self) -> dict[str, Seat]:
        """By the name of each support and load. One that lies on no face has none."""
        found = (seat_of(action, self.frame.members, self.frame.concrete) for action in self.actions)
        return {seat.action.name: seat for seat in found if seat}

    def seats_on(self, member: Member) -> list[Seat]:
        return [seat for seat in self.seats.values() if seat.member is member]

    @cached_property
    def cut_ends(self) -> list[tuple[Member, int]]:
        """The ends at which members go on."""
        return list(dict.fromkeys((seat.member, seat.end) for seat in self.seats.values() if seat.action.is_cut))

    @cached_property
    def concrete_round_bars(self) -> Concrete:
        """It goes on beyond the cuts."""
        return Concrete(self.frame.members, self.frame.joints, self.cut_ends)

    @cached_property
    def region(self) -> Region:
        """Its outline as seen along z."""
        outline = max(polygons_of(self.frame.concrete.outline((X, Y))), key=lambda piece: piece.area)
        return Region(list(outline.exterior.coords), [list(ring.coords) for ring in outline.interiors])

    @property
    def combination_names(self) -> tuple[str, ...]:
        """Forces from a frame program bring their own, unless the job has any."""
        given = dict.fromkeys(row.combination for member in self.frame.members for row in member.forces)
        return tuple(given) if given and not self.combinations else super().combination_names

    def factors(self, case: str | None) -> Array:
        return super().factors(case) if self.combinations else np.ones(len(self.combination_names))

    def places(self) -> dict[Subject, tuple[float, ...]]:
        return {action.subject: action.at for action in self.actions}

    def load_cases(self) -> list[str | None]:
        return [load.case for load in self.loads]

    def resultants(self) -> dict[str, Array]:
        return {load.name: np.outer(self.factors(load.case), load.force) for load in self.loads}

    def support_names(self) -> set[str]:
        return {support.name for support in self.supports}

    def with_loads_times(self, factor: float) -> FrameJob:
        return replace(self, loads=tuple(load.times(factor) for load in self.loads))

    def without_truss(self) -> FrameJob:
        return self
