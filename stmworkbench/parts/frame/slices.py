"""Whole members as plane parts, for the stress field: one for each upright plane in which they carry their loads."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass, fields, replace
from functools import cached_property
from typing import Any

import numpy as np
from shapely.geometry import box
from shapely.ops import unary_union

from stmworkbench.geometry.region import polygons_of
from stmworkbench.geometry.vectors import Array, as_point
from stmworkbench.model.bars import Bar
from stmworkbench.model.frame import actions
from stmworkbench.model.frame.members import ALONG, SAME_PLACE, Column, Corbel, Member, X, Y, Z
from stmworkbench.model.frame.seats import Seat
from stmworkbench.model.job import TrussJob
from stmworkbench.model.parts.frame import FrameJob
from stmworkbench.model.parts.plane import Load, PlaneJob, Support
from stmworkbench.model.parts.prism import Part
from stmworkbench.reinforcement.legs import Legs
from stmworkbench.reinforcement.resistance import Diagram
from stmworkbench.reinforcement.space_legs import SpaceLegs

MITRED = 2  # shapely's style of corner
CURVE_ERROR = 2.0  # mm, of the outline of a round hole


@dataclass(frozen=True, eq=False)
class Slice:
    """What acts across its plane is left out, and so is torsion."""

    whole: FrameJob
    along: int  # the level axis that lies in its plane

    @property
    def order(self) -> list[int]:
        """Of the part's coordinates, as its own."""
        return [self.along, Y, X + Z - self.along]

    @property
    def across(self) -> int:
        return self.order[2]

    @cached_property
    def middle(self) -> float:
        return self.whole.frame.members[0].start[self.across]

    @property
    def holds_all_members(self) -> bool:
        return all(
            member.axes[ALONG] != self.across and abs(member.start[self.across] - self.middle) < SAME_PLACE
            for member in self.whole.frame.members
        )

    def in_space(self, place: tuple[float, ...]) -> tuple[float, ...]:
        return tuple(np.array([*place[:2], self.middle])[self.order].tolist())

    # The plane job

    @cached_property
    def job(self) -> PlaneJob:
        whole = self.whole
        shared = {field.name: getattr(whole, field.name) for field in fields(TrussJob)}
        supports = (self._support(each, whole.seats[each.name]) for each in whole.supports)
        loads = (self._load(each, whole.seats[each.name]) for each in whole.loads)
        return PlaneJob(
            **shared,
            part=self._part,
            supports=tuple(filter(None, supports)),
            loads=tuple(filter(None, loads)),
            counts_flanges=True,
            creep=whole.creep,
            span_ratio=whole.span_ratio,
            max_deflection=whole.max_deflection,
        )

    def _width_of(self, member: Member) -> float:
        """A round one has that of the rectangle with its area."""
        return float(np.ptp(member.box[:, self.across])) * (math.pi / 4 if member.is_round else 1.0)

    def _pieces(self) -> Iterator[tuple[Any, float]]:
        """Each as a polygon in its plane, with its whole width."""
        for member in self.whole.frame.members:
            is_turned = isinstance(member, Column)
            yield (
                (box(*member.box[:, self.order[:2]].ravel()) if is_turned else member.elevation),
                self._width_of(member),
            )
            for outstand in member.outstands:
                low, high = np.mean([outstand.root, outstand.tip], axis=0)
                beside = [
                    each
                    for each in member.outstands
                    if each.stretch == outstand.stretch and each.root[0] < (low + high) / 2 < each.root[1]
                ]
                shape = box(outstand.stretch[0], low, outstand.stretch[1], high).intersection(member.elevation)
                yield shape, member.width + sum(each.projection for each in beside)
        for column, corbel in self.whole.frame.corbels:
            if corbel.axis == self.along:
                yield column.corbel_shape(corbel), corbel.width

    @property
    def _part(self) -> Part:
        pieces = list(self._pieces())
        thickness = min(width for _, width in pieces)
        grown = unary_union([shape.buffer(SAME_PLACE, join_style=MITRED) for shape, _ in pieces])  # to close any seam
        outline = max(polygons_of(grown.buffer(-SAME_PLACE, join_style=MITRED)), key=lambda piece: piece.area)
        regions = dict.fromkeys(
            _prism(each, width) for shape, width in pieces if width > thickness for each in polygons_of(shape)
        )
        return replace(_prism(outline, thickness), regions=tuple(regions))

    def _plate(self, seat: Seat) -> dict[str, Any]:
        length = float(seat.sizes[self.along if seat.axis == Y else Y])
        return {"at": as_point(seat.at[self.order[:2]]), "length": length}

    def _support(self, support: actions.Support, seat: Seat) -> Support | None:
        fix = "".join(name for name, axis in zip("xy", self.order, strict=False) if axis in support.held_axes)
        if not fix:
            return None
        plate = self._plate(seat)
        if seat.axis == self.across:  # it holds the member at that level, from the nearest face in the plane
            face = min(seat.member.box[:, self.along], key=lambda each: abs(each - seat.at[self.along]))
            plate["at"] = (float(face), plate["at"][1])
        return Support(support.name, fix=actions.CUT if support.is_cut else fix, is_anchored=seat.axis != Y, **plate)

    def _load(self, load: actions.Load, seat: Seat) -> Load | None:
        force = as_point(np.array(load.force)[self.order[:2]])
        moment = load.moment[self.across] * (1 if self.along == X else -1)
        if not (any(force) or moment):
            return None
        is_on_the_outline = seat.axis != self.across and (seat.feature is None or _lies_in(seat.feature, self.along))
        plate = self._plate(seat)
        is_inside = (
            not is_on_the_outline and self._part.region_with(()).edge_distance(np.array([plate["at"]]))[0] > SAME_PLACE
        )
        own = Load(
            load.name, force=force, case=load.case, moment=moment, is_cut=load.is_cut, is_inside=is_inside, **plate
        )
        if load.span:
            start, end = (as_point(np.array(each)[self.order[:2]]) for each in load.span)
            return replace(own, length=load.length, span=(start, end))
        if is_inside:
            way = np.eye(2)[int(seat.axis != Y and seat.member.axes[ALONG] == Y)]
            length = float(seat.sizes[self.order[int(way[1])]])
            start, end = (as_point(own.at + side * length / 2 * way) for side in (-1, 1))
            return replace(own, length=length, span=(start, end))
        return own

    # Its bars

    def has(self, bar: Bar) -> bool:
        """Those of a corbel that stands out of its plane do nothing in it."""
        owners = [
            f"corbel {number}/"
            for number, (_, each) in enumerate(self.whole.frame.corbels, 1)
            if each.axis != self.along
        ]
        return not bar.group.startswith(tuple(owners))

    def turned(self, bar: Bar) -> Bar:
        return replace(bar, corners=bar.corners[:, self.order] - [0, 0, self.middle])


def _lies_in(feature: object, along: int) -> bool:
    return isinstance(feature, Corbel) and feature.axis == along


def _prism(shape: Any, thickness: float) -> Part:
    outline, *holes = (tuple(ring.simplify(CURVE_ERROR).coords)[:-1] for ring in (shape.exterior, *shape.interiors))
    return Part(outline, thickness, tuple(holes))


class SliceLegs(Legs):
    """The legs of the bars in one slice. Each is anchored as it is in the solid."""

    def __init__(self, own: Slice, in_space: SpaceLegs) -> None:
        kept = [placed for placed in in_space.placed if own.has(placed.bar)]
        super().__init__(own.job, in_space.code, [replace(placed, bar=own.turned(placed.bar)) for placed in kept])
        self.in_space = in_space
        self.numbers: Array = np.flatnonzero([own.has(placed.bar) for placed, _ in in_space.owners])

    def diagram(self, leg: int) -> Diagram:
        return self.in_space.diagram(self.numbers[leg])


def slices_of(job: FrameJob) -> list[Slice]:
    """The planes of its beams and of its corbels."""
    axes = {beam.axes[ALONG] for beam in job.frame.beams} | {corbel.axis for _, corbel in job.frame.corbels}
    return [Slice(job, axis) for axis in sorted(axes)]
