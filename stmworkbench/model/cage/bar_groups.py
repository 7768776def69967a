"""A group of bars as it lies in a cage: its size, its number, its spacing and its ends.

These are measured on the bars, whoever placed them. The table of groups shows them, and edits are checked against them.
"""

from __future__ import annotations

from collections import Counter
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from stmworkbench.geometry.tolerances import PARALLEL
from stmworkbench.geometry.vectors import Array, norm, unit
from stmworkbench.model.bars import STIRRUP, TIE, Bar
from stmworkbench.model.job import Job
from stmworkbench.model.parts.block import BlockJob
from stmworkbench.model.parts.column import ColumnJob
from stmworkbench.model.parts.frame import FrameJob
from stmworkbench.model.parts.plane import PlaneJob
from stmworkbench.model.results import Design
from stmworkbench.model.splices import splices_of, whole_bars

Z = np.array([0.0, 0.0, 1.0])
ONE_SET = 2.2  # diameters: links that are closer than this lie against each other, and make one set
ONE_LAYER = 1.5  # diameters: other bars that are closer lie against each other, as in a lap
STOPS_SHORT = 12.0  # diameters from the end of its group, beyond which a bar is curtailed. Hooks nest within less
MIN_SPAN = 0.5  # of a set's extent, for a leg of a stirrup. A hook's tail is shorter


@dataclass(frozen=True, eq=False)
class BarGroup:
    name: str
    bars: tuple[Bar, ...]

    @property
    def marks(self) -> list[str]:
        return sorted({bar.mark for bar in self.bars}, key=lambda mark: (len(mark), mark))

    @cached_property
    def diameter(self) -> float:
        """Of most of its steel. A group may also hold a few bars of another size, such as spacers."""
        masses: dict[float, float] = {}
        for bar in self.bars:
            masses[bar.diameter] = masses.get(bar.diameter, 0.0) + bar.mass
        return max(masses, key=lambda diameter: masses[diameter])

    @cached_property
    def whole(self) -> list[Bar]:
        """Those of that size, with spliced pieces as one bar."""
        bars = [bar for bar in self.bars if bar.diameter == self.diameter]
        return list(whole_bars(bars, splices_of(bars)).values())

    @cached_property
    def _longest(self) -> Bar:
        return max(self.whole, key=lambda bar: bar.length)

    @property
    def is_main(self) -> bool:
        return self._longest.role == TIE

    @property
    def is_of_links(self) -> bool:
        return self._longest.role == STIRRUP or self._longest.ring is not None

    @cached_property
    def axis(self) -> Array:
        """Along the longest leg of its longest bar: to the right, or else up."""
        start, end = self._longest.longest_leg
        return _forwards(end - start)

    @cached_property
    def _across(self) -> list[Array]:
        """The directions in which one bar may follow another."""
        bar = self._longest
        if self.is_of_links and bar.mandrels:
            return [_forwards(np.cross(bar.leg_directions[0], bar.leg_directions[1]))]
        if abs(self.axis @ Z) > PARALLEL:
            return list(np.eye(3)[:2])
        beside = unit(np.cross(Z, self.axis))
        return [_forwards(beside), _forwards(np.cross(self.axis, beside))]

    @cached_property
    def rows(self) -> list[Array]:
        """For each of those directions, the coordinates of its layers or of its sets of links."""
        apart = self.diameter * (ONE_SET if self.is_of_links else ONE_LAYER)
        middles = np.array([bar.longest_leg.mean(axis=0) for bar in self.whole])
        return [_distinct(middles @ direction, apart) for direction in self._across]

    def layers(self, job: Job) -> Array:
        """The coordinates of its layers. They lie side by side in a plane part, and over each other in a block."""
        runs_along_z = isinstance(job, FrameJob) and abs(self.axis @ Z) > PARALLEL
        return self.rows[-1] if isinstance(job, BlockJob) or runs_along_z else self.rows[0]

    def stands_in_hoops(self, job: Job) -> bool:
        """Whether these are the bars of a lone column, or its starters. They have neither layers nor one spacing."""
        is_upright_in_a_block = isinstance(job, BlockJob) and abs(self.axis @ Z) > PARALLEL
        is_upright_in_a_frame = isinstance(job, FrameJob) and abs(self.axis[1]) > PARALLEL
        return self.is_main and bool(isinstance(job, ColumnJob) or is_upright_in_a_block or is_upright_in_a_frame)

    @property
    def stations(self) -> Array:
        """The coordinates of its bars along the direction in which it has most. A spiral has one for each turn."""
        bar = self._longest
        if len(self.whole) == 1 and bar.is_coiled:
            turns = sum(bend.angle for bend in bar.bends) / (2 * np.pi)
            levels = bar.corners[:, np.ptp(bar.corners, axis=0).argmax()]
            return np.linspace(float(levels[0]), float(levels[-1]), round(turns) + 1)
        return max(self.rows, key=len)

    @property
    def spacings(self) -> list[float]:
        """Those that it keeps over some length, from the closest."""
        return usual_gaps(self.stations)

    @property
    def count(self) -> int:
        """Of its bars. A loop of main bars counts as two."""
        return sum(2 if self.is_main and "loop" in self._ends_of(bar) else 1 for bar in self.whole)

    def leg_counts(self, job: Job) -> list[int]:
        """Of the fullest set in a range of links: its legs in the plane of a plane part, or else those each way."""
        along_range = self._across[0]
        sides = [self.axis, np.cross(along_range, self.axis)]
        if isinstance(job, PlaneJob):
            sides = [min(sides, key=lambda side: abs(side @ Z))]
        sets: dict[int, list[Bar]] = {}
        for bar in self.whole:
            station = bar.longest_leg.mean(axis=0) @ along_range
            sets.setdefault(int(np.abs(self.rows[0] - station).argmin()), []).append(bar)
        return [max(_legs_along(side, bars) for bars in sets.values()) for side in sides]

    @property
    def ends(self) -> tuple[str, str]:
        """At the left or lower end and at the other, of the bar that reaches furthest there."""
        first = min(self.whole, key=lambda bar: (bar.corners @ self.axis).min())
        last = max(self.whole, key=lambda bar: (bar.corners @ self.axis).max())
        return self._ends_of(first)[0], self._ends_of(last)[1]

    def _ends_of(self, bar: Bar) -> tuple[str, str]:
        along = bar.corners @ self.axis
        first_tip, last_tip = along[[0, -1]] > (along.min() + along.max()) / 2
        if first_tip == last_tip and len(bar.mandrels) > 1 and bar.ring is None:
            return ("loop", bar.ends[0]) if first_tip else (bar.ends[0], "loop")
        return bar.ends if along[0] <= along[-1] else (bar.ends[1], bar.ends[0])

    @property
    def is_curtailed(self) -> bool:
        along = [bar.corners @ self.axis for bar in self.whole]
        starts = [each.min() for each in along]
        ends = [each.max() for each in along]
        return bool(max(np.ptp(starts), np.ptp(ends)) > STOPS_SHORT * self.diameter)


def groups_of(bars: tuple[Bar, ...]) -> dict[str, BarGroup]:
    """In the order of the cage. The bars of a result from an earlier release are in none."""
    by_name: dict[str, list[Bar]] = {}
    for bar in bars:
        if bar.group:
            by_name.setdefault(bar.group, []).append(bar)
    return {name: BarGroup(name, tuple(own)) for name, own in by_name.items()}


def bar_groups(design: Design) -> dict[str, BarGroup]:
    """The groups of a design's cage, by name."""
    return groups_of(design.cage.bars)


def usual_gaps(stations: Array) -> list[float]:
    """The gaps that recur between neighbours, from the least; or the least alone, if none does."""
    gaps = np.diff(stations).round(1).tolist()
    recurring = sorted(gap for gap, count in Counter(gaps).items() if count > 1)
    return recurring or sorted(gaps)[:1]


def _forwards(vector: Array) -> Array:
    """As a unit vector whose greatest component is positive."""
    direction = unit(vector)
    return direction if direction[np.abs(direction).round(6).argmax()] > 0 else -direction


def _distinct(values: Array, apart: float) -> Array:
    """In order, with only the first of those that follow each other more closely."""
    ordered = np.sort(values)
    return ordered[np.r_[True, np.diff(ordered) > apart]]


def _legs_along(direction: Array, bars: list[Bar]) -> int:
    extent = np.ptp(np.concatenate([bar.corners for bar in bars]) @ direction)
    legs = np.concatenate([np.diff(bar.corners, axis=0) for bar in bars])
    spans = np.abs(legs @ direction)
    return int(np.count_nonzero((spans > MIN_SPAN * extent) & (spans > PARALLEL * norm(legs))))
