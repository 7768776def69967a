"""The loads and the self-weight of whole members, in pieces that are short enough to act at a point."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from stmworkbench.geometry.vectors import Array
from stmworkbench.model.frame.actions import Load
from stmworkbench.model.frame.members import ALONG, Beam, Column, Member, Y
from stmworkbench.model.frame.seats import Seat
from stmworkbench.model.job import SelfWeight
from stmworkbench.model.parts.frame import Frame, FrameJob

PIECES_PER_DEPTH = 3
MAX_PIECES = 60  # of one stretch
DOWN = np.array([0.0, -1.0, 0.0])


@dataclass(frozen=True, eq=False)
class LoadPiece:
    """Unfactored. It enters its member evenly over a stretch."""

    member: Member
    stretch: tuple[float, float]
    at: Array
    force: Array
    moment: Array
    case: str | None
    seat: Seat | None = None  # None for the self-weight

    def about(self, point: Array) -> Array:
        """Its force, and then its moment about a point."""
        return np.asarray(np.r_[self.force, self.moment + np.cross(self.at - point, self.force)])


def load_pieces(job: FrameJob) -> list[LoadPiece]:
    pieces = [piece for load in job.loads for piece in _pieces_of(load, job.seats[load.name])]
    if job.self_weight:
        pieces += [piece for member in job.frame.members for piece in _weights(job.frame, member, job.self_weight)]
    return pieces


def divided(member: Member, start: float, end: float) -> list[tuple[float, float]]:
    count = min(max(math.ceil(PIECES_PER_DEPTH * (end - start) / member.depth), 1), MAX_PIECES)
    return list(pairwise(np.linspace(start, end, count + 1).tolist()))


def _pieces_of(load: Load, seat: Seat) -> Iterator[LoadPiece]:
    member = seat.member
    stretches = divided(member, *seat.stretch) if load.span else [seat.stretch]
    for stretch in stretches:
        at = seat.at
        if load.span:
            start, end = np.array(load.span)
            along = member.axes[ALONG]
            at = start + (end - start) * (np.mean(stretch) - start[along]) / (end[along] - start[along])
        force, moment = np.array([load.force, load.moment]) / len(stretches)
        yield LoadPiece(member, stretch, at, force, moment, load.case, seat)


def _weights(frame: Frame, member: Member, weight: SelfWeight) -> Iterator[LoadPiece]:
    """Where a column runs through a beam, the concrete that they share is the column's."""

    def piece(stretch: tuple[float, float], at: Array, volume: float) -> LoadPiece:
        return LoadPiece(member, stretch, at, weight.density * volume * DOWN, np.zeros(3), weight.case)

    for first, last in pairwise(member.corner_stations):
        for stretch in divided(member, first, last):
            middle = float(np.mean(stretch))
            section = member.section(middle)
            yield piece(stretch, member.point(middle, *section.centroid.coords[0]), section.area * np.ptp(stretch))
    if isinstance(member, Beam):
        for hole in member.holes:
            yield piece(hole.stretch, member.point(hole.station, hole.level), -hole.shape.area * member.width)
        for joint in frame.joints_of(member):
            shared = np.minimum(member.box[1], joint.column.box[1]) - np.maximum(member.box[0], joint.column.box[0])
            yield piece(joint.stretch_on(member), joint.centre, -float(np.maximum(shared, 0).prod()))
    if isinstance(member, Column):
        for corbel in member.corbels:
            shape = member.corbel_shape(corbel)
            at = member.corbel_point(corbel, 0.0, 0.0)
            at[[corbel.axis, Y]] = shape.centroid.coords[0]
            yield piece((corbel.top - corbel.depth, corbel.top), at, shape.area * corbel.width)
