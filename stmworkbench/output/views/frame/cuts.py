"""Where whole members are cut for their sections: once through each cage that differs."""

from __future__ import annotations

import string
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import pairwise
from typing import Any

import numpy as np
from shapely.geometry import MultiPoint, box

from stmworkbench.geometry.vectors import Array
from stmworkbench.model.bars import Bar, series_of
from stmworkbench.model.frame.members import ACROSS, ALONG, Beam, Column, Member, X, Y, Z
from stmworkbench.model.frame.stretches import hanger_zone, without
from stmworkbench.model.parts.frame import FrameJob
from stmworkbench.model.results import Design
from stmworkbench.output.views.cuts import OFF_AXIS

MAX_SECTIONS = 12
BEHIND = 320.0  # mm: links that are nearer to a cut show in it
UNDER_A_CORBELS_TOP = 0.15  # of its depth
LETTERS = [letter for letter in string.ascii_uppercase if letter not in "IO"]


@dataclass(frozen=True, eq=False)
class MemberCut:
    design: Design[FrameJob]
    member: Member
    station: float
    name: str = ""

    @property
    def axis(self) -> int:
        return self.member.axes[ALONG]

    @property
    def seen(self) -> list[int]:
        """The part's axes that run to the right and up in it."""
        return [X, Z] if self.axis == Y else [self.member.axes[ACROSS], Y]

    @property
    def senses(self) -> Array:
        """Of those two axes. It looks back along its member, so z runs to the left, or down the paper."""
        return np.array([-1.0 if axis == Z else 1.0 for axis in self.seen])

    @cached_property
    def concrete(self) -> Any:
        """Of its own member, with what stands out from that."""
        member = self.member
        low, high = member.box[:, self.seen]
        reach = max([each.projection for each in (*member.outstands, *getattr(member, "corbels", ()))], default=0.0)
        beyond = np.array([reach, reach * isinstance(member, Column)]) + 1
        whole = self.design.job.frame.concrete.section(self.axis, self.station, self.seen)
        return whole.intersection(box(*(low - beyond + 1), *(high + beyond - 1)))

    def _is_inside(self, points: Array) -> bool:
        low, high = np.reshape(self.concrete.bounds, (2, 2))
        return bool(((low < points[..., self.seen]) & (points[..., self.seen] < high)).all())

    @cached_property
    def flat_bars(self) -> list[Bar]:
        """Of each group that lies in its plane, the set that is nearest."""
        near: dict[str, list[tuple[float, Bar]]] = {}
        for bar in self.design.cage.bars:
            if np.ptp(bar.corners[:, self.axis]) < 1 and self._is_inside(bar.path):
                near.setdefault(bar.group, []).append((abs(bar.corners[0, self.axis] - self.station), bar))
        bars = []
        for own in near.values():
            least = min(distance for distance, _ in own)
            reach = BEHIND if own[0][1].group.endswith(("stirrups", "ties", "ledge links")) else BEHIND / 4
            bars += [bar for distance, bar in own if distance < min(least + 2.5 * bar.diameter, reach)]
        return [bar for bar in bars if self.concrete.buffer(1).contains(_hull(bar, self.seen))]

    @cached_property
    def piercings(self) -> list[tuple[Bar, Array]]:
        """Each bar that passes through it, and where it is seen."""
        found = []
        for bar in self.design.cage.bars:
            offsets = bar.path[:, self.axis] - self.station
            for step in np.flatnonzero(offsets[:-1] * offsets[1:] < 0):
                share = offsets[step] / (offsets[step] - offsets[step + 1])
                point = bar.path[step] + share * (bar.path[step + 1] - bar.path[step])
                found += [(bar, point[self.seen])] * self._is_inside(point)
        return found

    @property
    def content(self) -> frozenset[tuple[str, int]]:
        """What tells it from another."""
        cut = Counter(series_of(bar.mark) for bar, _ in self.piercings)
        flat = {(series_of(bar.mark), 0) for bar in self.flat_bars}
        return frozenset({*cut.items(), *flat, ("", round(self.concrete.area / 1000))})


def _hull(bar: Bar, axes: list[int]) -> Any:
    return MultiPoint(bar.path[:, axes]).convex_hull


def chosen_cuts(design: Design[FrameJob]) -> list[MemberCut]:
    """Named in order along each member."""
    distinct: dict[frozenset[tuple[str, int]], MemberCut] = {}
    for member in design.job.frame.members:
        for station in _stations(design.job, member):
            cut = MemberCut(design, member, round(station) + OFF_AXIS)
            distinct.setdefault(cut.content, cut)
    members = design.job.frame.members
    cuts = sorted(list(distinct.values())[:MAX_SECTIONS], key=lambda cut: (members.index(cut.member), cut.station))
    return [replace(cut, name=name) for cut, name in zip(cuts, LETTERS, strict=False)]


def _stations(job: FrameJob, member: Member) -> Iterator[float]:
    """Half way along each plain length, and through each thing that it has."""
    taken = [joint.stretch_on(member) for joint in job.frame.joints_of(member)]
    if isinstance(member, Column):
        taken += [(corbel.top - corbel.depth, corbel.top) for corbel in member.corbels]
        yield from (corbel.top - UNDER_A_CORBELS_TOP * corbel.depth for corbel in member.corbels)
    if isinstance(member, Beam):
        taken += [hole.stretch for hole in member.holes]
        yield from (hole.station for hole in member.holes)
        for each in member.dapped_ends:
            yield member.notch_face(each) - each.inward * each.length / 3
            yield float(np.mean(hanger_zone(member, each)))
    for first, last in sorted(without(member.stretch, taken), key=lambda each: each[0] - each[1]):
        stops = [first, *(at for at in member.corner_stations if first + member.depth < at < last - member.depth), last]
        yield from (sum(pair) / 2 for pair in pairwise(stops) if pair[1] - pair[0] > member.depth / 2)
