"""Where a beam and a column meet. Each either ends on the other, or goes on through it."""

from __future__ import annotations

import math
from dataclasses import dataclass
from itertools import product

import numpy as np

from stmworkbench.geometry.vectors import Array
from stmworkbench.model import subjects
from stmworkbench.model.frame.members import ALONG, SAME_PLACE, Beam, Column, Member, Y
from stmworkbench.model.subjects import Subject

SQUARE_OF_A_CIRCLE = math.sqrt(math.pi) / 2


@dataclass(frozen=True)
class Joint:
    """Its panel is as high as the beam, and as long as the column."""

    beam: Beam
    column: Column
    number: int

    @property
    def subject(self) -> Subject:
        return subjects.JOINT(self.number)

    @property
    def station(self) -> float:
        """Of the column's axis, along the beam."""
        return self.column.start[self.beam.axes[ALONG]]

    @property
    def centre(self) -> Array:
        x, _, z = self.column.start
        return np.array([x, np.mean(self.stretch_on(self.column)), z])

    def column_side(self, axis: int) -> float:
        """A round column has that of the square with its area."""
        return self.column.side_along(axis) * (SQUARE_OF_A_CIRCLE if self.column.is_round else 1.0)

    def other(self, member: Member) -> Member:
        return self.column if member is self.beam else self.beam

    def stretch_on(self, member: Member) -> tuple[float, float]:
        """The stations of the panel's two edges, along one of its members."""
        if member is self.column:
            return self.beam.levels_at(self.station)
        half_side = self.column_side(self.beam.axes[ALONG]) / 2
        return self.station - half_side, self.station + half_side

    def end_of(self, member: Member) -> int | None:
        """The end at which a member stops on the other: 0 for its start, or 1. None if it runs through the panel."""
        first, last = self.stretch_on(member)
        if member.stretch[0] > last - SAME_PLACE:
            return 0
        return 1 if member.stretch[1] < first + SAME_PLACE else None


def joints_between(beams: tuple[Beam, ...], columns: tuple[Column, ...]) -> tuple[Joint, ...]:
    pairs = [(beam, column) for beam, column in product(beams, columns) if _meet(beam, column)]
    return tuple(Joint(beam, column, number) for number, (beam, column) in enumerate(pairs, 1))


def _meet(beam: Beam, column: Column) -> bool:
    """They share a face, or some concrete."""
    web = beam.box.copy()
    web[:, Y] = beam.levels_at(column.start[beam.axes[ALONG]])
    return touch(web, column.box)


def touch(first: Array, second: Array) -> bool:
    """Whether two boxes share more than an edge."""
    overlaps = np.sort(np.minimum(first[1], second[1]) - np.maximum(first[0], second[0]))
    return bool(overlaps[0] > -SAME_PLACE and overlaps[1] > SAME_PLACE)
