"""The resistance diagram of a bar: the share of its strength that it can take at each station along a leg.

    1 ┤        ╭────────────╮     ╭──────────────╮
      │       ╱              ╲___╱                ╲
      │      │              a short lap            ╲
    0 ┼──────┘                                      └───
      a hook                                 a straight end: nothing within the code's minimum length

It is the least of what the two ends develop and what the laps pass on. `Development` is the curve of one end. It reads
`needs_of_end` backwards: that gives the length for a stress, and this the stress for a length.
"""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

import numpy as np

from stmworkbench.codes.base import Code, Embedment
from stmworkbench.codes.rules.heads import Head
from stmworkbench.geometry.vectors import Array
from stmworkbench.model.bars import bar_area
from stmworkbench.model.checks import Cited
from stmworkbench.reinforcement.development import NO_STRESS, BentEnd, End, max_stress

SHARES = np.linspace(0.0, 1.0, 11)  # of the stress, at which a code's length is tabulated
ROUNDING = 1e-6  # mm


class _Rule:
    """One of a code's lengths, such as that of a hook, as the share of the stress that a length anchors."""

    def __init__(self, length_for: Callable[[Embedment], Cited | None], state: Embedment) -> None:
        self.length_for = length_for
        self.state = state
        self.full = self._length(state)

    def _length(self, state: Embedment) -> float:
        length = self.length_for(state)
        return length.value if length else math.inf

    @cached_property
    def minimum(self) -> float:
        """Below which it anchors nothing."""
        return self._length(replace(self.state, stress=NO_STRESS, pressure=0.0))

    @cached_property
    def _table(self) -> Array:
        stresses = np.maximum(SHARES * self.state.stress, NO_STRESS)
        return np.array([self._length(replace(self.state, stress=stress)) for stress in stresses.tolist()])

    def share(self, length: float, may_be_short: bool = False) -> float:
        """In proportion to the length; or more, where the code's length falls faster than the stress."""
        if length >= self.full - ROUNDING:
            return 1.0
        if length < 0 or self.full == math.inf:
            return 0.0
        if length < self.minimum - ROUNDING:
            return length / self.full if may_be_short else 0.0
        return max(length / self.full, float(np.interp(length, self._table, SHARES, left=0.0)))


class Development:
    """What one end of a bar develops, as a share of the stress of `state`."""

    def __init__(self, code: Code, state: Embedment, end: End) -> None:
        self.code = code
        self.state = state
        self.end = end
        self.straight = _Rule(code.anchorage, state)

    def share(self, reach: float, may_be_short: bool = False) -> float:
        """At that distance from the bar's tip, or from the corner of its bend: the best of the ways to anchor it.

        If it `may_be_short`, a length under the code's minimum counts in proportion.
        """
        end = self.end
        if end is None:
            return self.straight.share(reach, may_be_short)
        by_bond = self.straight.share(reach - end.setback if isinstance(end, BentEnd) else reach, may_be_short)
        if by_bond == 1:
            return 1.0
        # A hook or a head that is short of its length counts in proportion, once a straight bar would count at all.
        counts_in_proportion = may_be_short or by_bond > 0
        if isinstance(end, Head):
            return max(by_bond, self._head.share(reach, counts_in_proportion))
        shares = [by_bond]
        if end.counts_along_axis(self.code):
            shares.append(self._round_the_bend(end, reach - end.setback, may_be_short))
        if end.is_standard_hook(self.code, self.state.diameter):
            shares.append(self._hook.share(reach + self.state.diameter / 2, counts_in_proportion))
        return max(shares)

    def _round_the_bend(self, end: BentEnd, straight: float, may_be_short: bool) -> float:
        """By bond along the axis. The bend takes no more than its mandrel allows, and the rest is anchored before."""
        if self._share_in_bend == 0:
            return 0.0
        along_axis = self.straight.share(straight + end.length, may_be_short)
        return min(along_axis, self._share_in_bend + max(straight, 0.0) / self.straight.full)

    @cached_property
    def _share_in_bend(self) -> float:
        end = self.end
        assert isinstance(end, BentEnd)
        if end.is_crank:
            return 1.0
        diameter = self.state.diameter

        def holds(stress: float) -> bool:
            return end.mandrel_need(self.code, diameter, stress * bar_area(diameter)).utilisation <= 1

        return max_stress(holds, self.state.stress) / self.state.stress

    @cached_property
    def _hook(self) -> _Rule:
        return _Rule(self.code.hook, self.state)

    @cached_property
    def _head(self) -> _Rule:
        head = self.end
        assert isinstance(head, Head)
        return _Rule(lambda state: self.code.heads.length(state, head), self.state)


class Clamp(NamedTuple):
    """A support that presses on a bar near its end."""

    reach: float  # from the end to the support's inner edge
    development: Development  # under its pressure


@dataclass(frozen=True, eq=False)
class LegEnd:
    """One end of a leg. Without a development it is held, as by a plate or by the bars that a link goes round."""

    development: Development | None = None
    clamp: Clamp | None = None

    def share(self, reach: float, may_be_short: bool = False) -> float:
        """The pressure of a support helps only the length over it."""
        if self.development is None:
            return 1.0
        share = self.development.share(reach, may_be_short)
        if self.clamp is None or share == 1:
            return share
        over_support = self.clamp.development.share(min(reach, self.clamp.reach), may_be_short)
        if over_support == 0:
            return share
        in_span = max(reach - self.clamp.reach, 0.0) / self.development.straight.full
        return min(1.0, max(share, over_support + in_span))


class WeakLap(NamedTuple):
    """A lap that does not pass on a bar's whole strength. Its ends are distances along the leg."""

    start: float
    end: float
    share: float
    anchorage: float  # the length in which bond would add the whole strength

    def share_at(self, distance: float) -> float:
        return self.share + max(self.start - distance, distance - self.end, 0.0) / self.anchorage


@dataclass(frozen=True, eq=False)
class Diagram:
    """Of one straight leg of a bar, from corner to corner."""

    length: float
    first: LegEnd
    last: LegEnd
    laps: tuple[WeakLap, ...] = ()

    def share(self, distance: float) -> float:
        """At a distance from its first corner. Beyond a corner, it is what the rest of the bar anchors."""
        share = min(self.first.share(distance), self.last.share(self.length - distance))
        for lap in self.laps:
            share = min(share, lap.share_at(distance))
        return share

    def shares(self, distances: Array) -> Array:
        """At many distances, as the stress field needs them: bond builds up from the very tip.

        An end that develops the full strength at one distance does so at all that are further from it.
        """
        shares = np.ones(len(distances))
        for end, reaches in ((self.first, distances), (self.last, self.length - distances)):
            for number in np.argsort(reaches):
                share = end.share(float(reaches[number]), may_be_short=True)
                if share == 1:
                    break
                shares[number] = min(shares[number], share)
        for lap in self.laps:
            shares = np.minimum(shares, [lap.share_at(distance) for distance in distances])
        return shares
