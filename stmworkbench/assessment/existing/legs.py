"""The straight legs of the existing bars. A tie is carried by the legs that run along it."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from stmworkbench.assessment.existing.placing import ExistingBar
from stmworkbench.assessment.existing.shaping import CLOSED_STIRRUP_CORNERS
from stmworkbench.geometry.tolerances import PARALLEL
from stmworkbench.geometry.vectors import Array, dot, norm, unit
from stmworkbench.model.bars import STIRRUP, Bar

ANCHORED_ENDS = ("anchored", "cut", "plate", "weld")  # taken on trust to develop the full force
MIN_LEG_LENGTH = 30.0  # mm
MIN_STIRRUP_BEND = 1.45  # radians: a right angle, less a tolerance
SLIGHT_BEND = 0.97  # the cosine of a bend so slight that the lines of its legs have no clear crossing


@dataclass(frozen=True, eq=False)
class StraightLegs:
    """Arrays with an entry for each leg that could carry a tie."""

    bar_numbers: Array  # in the structure's `bars`
    indices: Array  # of each leg in its bar
    corners: Array  # (legs, 2, dimensions)
    areas: Array
    stresses: Array  # that it takes if it is fully anchored
    diameters: Array
    pitches: Array  # the width of a strip of web steel; zero for a real bar
    is_anchored: Array  # (legs, 2): that end develops the full force, whatever its length
    is_bent: Array  # (legs, 2): that end is a bend, and not the tip of the bar

    @cached_property
    def directions(self) -> Array:
        return unit(self.corners[:, 1] - self.corners[:, 0])

    @cached_property
    def is_inclined(self) -> Array:
        return np.asarray(np.abs(self.directions).max(axis=1) < PARALLEL)

    @cached_property
    def strengths(self) -> Array:
        """The force that each takes if it is fully anchored."""
        return np.asarray(self.areas * self.stresses)

    @cached_property
    def is_real_bar(self) -> Array:
        """As against a strip of web steel."""
        return np.asarray(self.pitches == 0)

    @cached_property
    def widths(self) -> Array:
        """The width that each one's steel is spread over. A real bar has a hair's width, which can be divided by."""
        return np.asarray(np.maximum(self.pitches, 1e-3))

    @cached_property
    def needs_node(self) -> Array:
        """The ends at which a tie needs a node of its own: anchored tips, and slight bends. (legs, 2)"""
        needs_node = self.is_anchored & ~self.is_bent & self.is_real_bar[:, None]
        is_followed = (np.diff(self.bar_numbers) == 0) & (np.diff(self.indices) == 1)
        is_slight_bend = is_followed & (dot(self.directions[:-1], self.directions[1:]) > SLIGHT_BEND)
        needs_node[:-1, 1] |= is_slight_bend
        needs_node[1:, 0] |= is_slight_bend
        return np.asarray(needs_node)


def straight_legs(bars: list[ExistingBar], dimensions: int, stress_of: Callable[[int, int], float]) -> StraightLegs:
    """`stress_of` takes the number of a bar and the index of its leg."""
    legs = [(number, each.bar, index) for number, each in enumerate(bars) for index in _working_legs(each.bar)]
    corners = np.array([bar.corners[index : index + 2] for _, bar, index in legs]).reshape(-1, 2, 3)
    spans = corners[:, 1] - corners[:, 0]
    # In a plane part, only a leg that lies in the plane can serve.
    is_kept = norm(spans[:, :dimensions]) > np.maximum(PARALLEL * norm(spans), MIN_LEG_LENGTH)
    legs = [legs[row] for row in np.flatnonzero(is_kept)]
    is_anchored = [(_is_anchored(bar, index, 0), _is_anchored(bar, index, 1)) for _, bar, index in legs]
    is_bent = [(index > 0, index < len(bar.mandrels)) for _, bar, index in legs]
    return StraightLegs(
        bar_numbers=np.array([number for number, _, _ in legs], int),
        indices=np.array([index for _, _, index in legs], int),
        corners=corners[is_kept, :, :dimensions],
        areas=np.array([bar.area for _, bar, _ in legs]),
        stresses=np.array([stress_of(number, index) for number, _, index in legs]),
        diameters=np.array([bar.diameter for _, bar, _ in legs]),
        pitches=np.array([bars[number].pitch for number, _, _ in legs]),
        is_anchored=np.array(is_anchored, bool).reshape(-1, 2),
        is_bent=np.array(is_bent, bool).reshape(-1, 2),
    )


def _working_legs(bar: Bar) -> Iterator[int]:
    """The indices of its legs, without the tails that close a stirrup. A coil has none."""
    if bar.is_coiled:
        return
    count = len(bar.corners) - 1
    is_closed_stirrup = bar.role == STIRRUP and len(bar.corners) >= CLOSED_STIRRUP_CORNERS
    yield from range(1, count - 1) if is_closed_stirrup else range(count)


def _is_anchored(bar: Bar, leg: int, end: int) -> bool:
    """Whether that end of a leg is a tip that is taken on trust, or the corner of a stirrup."""
    bend = leg - 1 + end
    if not 0 <= bend < len(bar.mandrels):
        return bar.ends[end] in ANCHORED_ENDS
    turns_across = bar.bends[bend].angle > MIN_STIRRUP_BEND and np.ptp(bar.corners[:, 2]) > bar.diameter
    return bool(bar.role == STIRRUP and (turns_across or bar.ring is not None))
