"""What the checks share: the design, and the bars of each tie as they really lie."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from stmworkbench.analysis.truss.in_service import service_of
from stmworkbench.codes.base import Code
from stmworkbench.geometry.tolerances import PARALLEL
from stmworkbench.geometry.vectors import Array, frame_along
from stmworkbench.model.bars import Bar, Cage
from stmworkbench.model.job import Job, TrussJob
from stmworkbench.model.member_rules import Rules
from stmworkbench.model.service import Service
from stmworkbench.model.splices import Splice, splices_of, whole_bars
from stmworkbench.model.strut_and_tie.truss import Truss
from stmworkbench.reinforcement.tendons import tendon_help

SAME_LINE = 1.0  # mm: two legs of one bar that are nearer than this lie on each other


@dataclass(frozen=True, eq=False)
class Leg:
    """A straight piece of a bar that runs along a member of the truss.

    Its methods take an `end` of that member: 0 at its first node, and 1 at its second.

             end 0                        end 1
               o────────────────────────────o          the member's axis
                    ↕ offset                |← reach →|
          ━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━┓  the leg, and its next bend
    """

    number: int  # of the bar in the cage
    bar: Bar
    index: int  # of the leg in the bar
    offset: float  # from the member's axis, in the plane; positive to its left
    level: float  # z, across the thickness
    corner_stations: Array  # (2,): along the member from its first node, in the order of the bar's corners

    def reach(self, end: int, length: float) -> float:
        """How far its corner or tip lies past the node at one end of a member of that length."""
        stations = self.corner_stations.tolist()
        return float(max(stations) - length if end else -min(stations))

    def runs_forward(self, end: int) -> bool:
        """Whether the bar's corners are listed towards that end of the member."""
        return bool(self.corner_stations[1] > self.corner_stations[0]) == bool(end)

    def bar_end(self, end: int) -> str:
        """How the bar ends on that side: "straight", "hook", "plate", "cut" and so on."""
        return self.bar.ends[self.runs_forward(end)]

    def next_bend(self, end: int) -> int | None:
        """The number of the bend in which the leg ends on that side; None where it ends in the bar's tip."""
        bend = self.index if self.runs_forward(end) else self.index - 1
        return bend if 0 <= bend < len(self.bar.bends) else None

    def next_direction(self, end: int) -> Array | None:
        """Where the bar goes after that bend, in three dimensions."""
        if self.next_bend(end) is None:
            return None
        if self.runs_forward(end):
            return self.bar.leg_directions[self.index + 1]
        return -self.bar.leg_directions[self.index - 1]

    def lies_on(self, other: Leg) -> bool:
        """Whether both are of one bar and on one line, as the closing tail of a link and its first leg are."""
        distance = abs(other.level - self.level) + abs(other.offset - self.offset)
        return other.number == self.number and distance < SAME_LINE


@dataclass(frozen=True, eq=False)
class Context:
    """A design that is to be judged. Each family of checks takes one.

    `legs` and `bar_stresses` follow from the cage, in which each bar is made for its ties. The bars of an existing
    part were not: an assessment shares them out among its ties, and so overrides both.
    """

    job: Job
    code: Code
    truss: Truss
    cage: Cage
    rules: Rules = Rules()  # of particular members, such as a corbel

    @cached_property
    def by_sections(self) -> frozenset[int]:
        """The struts and ties in B regions, for whose checks sections stand in."""
        return frozenset()

    def code_of(self, leg: Leg) -> Code:
        """The code with the steel of a leg's bar. In an existing part each may have its own."""
        return self.code

    @cached_property
    def splices(self) -> list[Splice]:
        return splices_of(self.cage.bars)

    @cached_property
    def whole(self) -> dict[int, Bar]:
        """The bars by their numbers, with lapped pieces as the one bar that they stand for.

        The laps have checks of their own.
        """
        return whole_bars(self.cage.bars, self.splices)

    @cached_property
    def legs(self) -> dict[int, list[Leg]]:
        """For each member of a plane truss, the legs of its bars that run along at least its middle half."""
        return {member: self._legs_along(member) for member in range(len(self.truss.pairs))}

    @cached_property
    def bar_stresses(self) -> dict[int, float]:
        """The stress that the bars of each tie must be anchored for. A tie without bars is left out.

            σs = max((T - Tp) / As, min(T / As, fyd))

        T is the tie's maximum force, or what a member's rule asks of it. Tendons beside the bars take Tp, but relieve
        them only once they yield.
        """
        strength = self.code.tie_stress().value
        min_forces = self.rules.min_forces(strength)
        stresses = {}
        for tie in self.truss.ties:
            if not self.legs[tie]:
                continue
            force = max(self.truss.tension[tie], min_forces.get(tie, 0))
            area = sum(leg.bar.area for leg in self.legs[tie])
            tendon_force, _ = tendon_help(self.job, self.code, self.truss, tie)
            stresses[tie] = max((force - tendon_force) / area, min(force / area, strength))
        return stresses

    def _legs_along(self, member: int) -> list[Leg]:
        frame = frame_along(self.truss.directions[member])
        length = self.truss.lengths[member]
        legs: list[Leg] = []
        for number in self.cage.carrying.get(member, ()):
            if number not in self.whole:
                continue  # a later piece of a lapped bar
            bar = self.whole[number]
            corners = bar.corners[:, :2].copy()
            if bar.ring is not None:
                corners[[1, -2]] = bar.ring[0, :2]  # the corner of a 135° hook lies outside the link
            along, across = ((corners - self.truss.starts[member]) @ frame.T).T
            is_parallel = np.abs(bar.leg_directions[:, :2] @ frame[0]) > PARALLEL
            for index in np.flatnonzero(is_parallel).tolist():
                stations = along[index : index + 2]
                first, last = sorted(stations.tolist())
                covers_the_middle_half = first < 0.25 * length and last > 0.75 * length
                if not covers_the_middle_half:
                    continue
                offset = float(across[index] + across[index + 1]) / 2
                leg = Leg(number, bar, index, offset, float(bar.corners[index, 2]), stations)
                if not any(leg.lies_on(other) for other in legs):
                    legs.append(leg)
        return legs


@dataclass(frozen=True, eq=False)
class TrussContext(Context):
    """The context of a part that is designed with struts and ties."""

    job: TrussJob

    @cached_property
    def service(self) -> Service:
        """The forces of the truss in each service combination."""
        return service_of(self.job, self.truss)
