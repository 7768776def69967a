"""One way to reinforce a column: its bars, the layout of its hoops, and their spacing along it.

Places in the section are (x, z), from the column's axis.
"""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from stmworkbench.codes.base import Code
from stmworkbench.codes.rules.columns import ColumnRules, LapHoops, Spiral
from stmworkbench.detailing.column.hoops import SEISMIC_HOOK, direction_at, hook_tail
from stmworkbench.detailing.column.main_bars import crank_length, laps_along
from stmworkbench.detailing.rounding import NOISE, rounded_up
from stmworkbench.geometry.vectors import Array, norm
from stmworkbench.model.bars import TIE, bar_area
from stmworkbench.model.checks import Cited
from stmworkbench.model.detailing_options import GroupEdit, Zone
from stmworkbench.model.parts.column import ROUND_LAYOUTS, Column, ColumnJob
from stmworkbench.reinforcement.full_bond import fully_stressed
from stmworkbench.text.units import INCH, METRIC, US

# The names of its groups
MAIN = "main"
TIES = "ties"

CHORD_ALLOWANCE = 0.005  # of a round hoop's diameter: room for the chords that stand for the circle
END_GAP = 50.0  # from each end of the column to the nearest hoop
LAP_STEPS = 2  # of the length step: a lap is a whole number of these
THIN_BAR = 14.0  # up to which a lap needs no closer hoops: EN 1992-1-1:2004, 9.5.3(4)
WIDEST_SPACING = {METRIC: 300.0, US: 18 * INCH}
CLOSEST_SPACING = 50.0
FINE_STEPS = 12  # a spacing of more steps than this has an even number of them

# Where the core is cut to count the legs across it, as shares of its side. The cuts keep off the outer hoop.
CUTS = np.linspace(-0.37, 0.37, 38)


def spacings_for(job: ColumnJob) -> list[float]:
    """The spacings that hoops may be set at, from the widest."""
    step = job.standards.spacing_step
    fewest = math.ceil(CLOSEST_SPACING / step - NOISE)
    most = max(fewest, math.floor(WIDEST_SPACING[job.bar_sizes] / step + NOISE))
    counts = range(most, fewest - 1, -1)
    return [round(count * step, 6) for count in counts if count <= FINE_STEPS or count % 2 == 0]


def edit_of(job: ColumnJob, group: str) -> GroupEdit:
    return next((edit for edit in job.detailing.groups if edit.group == group), GroupEdit(group))


def spacings_between(bars: Array) -> Array:
    """From each bar to its neighbour, centre to centre, right round the section."""
    return norm(bars - np.roll(bars, 1, axis=0))


def levels_between(start: float, end: float, spacing: float, min_spacing: float) -> Array:
    """Levels at that spacing. The last gap makes up the length, or the last few where one would be too small."""
    gaps = max(1, math.ceil((end - start) / spacing - 1e-9))
    for whole_gaps in range(gaps - 1, 0, -1):
        rest = np.linspace(start + whole_gaps * spacing, end, gaps - whole_gaps + 1)
        if rest[1] - rest[0] >= max(min_spacing, spacing / 2):
            return np.r_[start + spacing * np.arange(whole_gaps), rest]
    return np.linspace(start, end, gaps + 1)


def _round_a_square(counts: tuple[int, int]) -> Array:
    """Evenly spaced points on the sides of the square from -1 to 1, anticlockwise from a corner."""
    corners = np.array([[-1.0, -1], [1, -1], [1, 1], [-1, 1], [-1, -1]])
    return np.vstack([np.linspace(corners[side], corners[side + 1], counts[side % 2])[:-1] for side in range(4)])


class HoopPiece(NamedTuple):
    """One bar of a set of hoops: a closed hoop, or a cross tie."""

    bars: Array  # the places of the bars that it goes round
    layer: int  # the pieces of a set lie on top of each other

    @property
    def is_cross_tie(self) -> bool:
        return len(self.bars) == 2


@dataclass(frozen=True, eq=False)
class Arrangement:
    """All that the checks need to know of a cage, without drawing its bars."""

    job: ColumnJob
    code: Code
    layout: str  # one of LAYOUTS
    counts: tuple[int, int]  # of bars along an x side and a z side; round a circle, the first
    braced: tuple[int, int]  # of those, the bars between the corners that a hoop or a cross tie holds
    bar_diameter: float
    hoop_diameter: float
    spacing: float  # of the hoops, away from the ends and the laps. None is wider
    drawn_levels: tuple[float, ...] = ()  # of the sets of hoops, where the engineer has drawn them

    @property
    def column(self) -> Column:
        return self.job.column

    @property
    def rules(self) -> ColumnRules:
        return self.code.columns

    @property
    def is_round(self) -> bool:
        return self.layout in ROUND_LAYOUTS

    # The bars

    @property
    def core(self) -> tuple[float, float]:
        """The sides of the core, to the axis of the outer hoop."""
        along_x, along_z = (side - 2 * self.job.cover - self.hoop_diameter for side in self.column.sides)
        return along_x, along_z

    @property
    def core_area(self) -> float:
        return math.prod(self.core) * (math.pi / 4 if self.is_round else 1)

    @property
    def bend_radius(self) -> float:
        """From the axis of a bar to that of a hoop round it."""
        if self.is_round:
            return (self.hoop_diameter + self.bar_diameter) / 2 + CHORD_ALLOWANCE * self.core[0]
        mandrel = max(self.bar_diameter + 1, self.code.stirrup_mandrel(self.hoop_diameter).value)
        return (self.hoop_diameter + mandrel) / 2

    @cached_property
    def bars(self) -> Array:
        """Their places, anticlockwise from a corner: shape (bars, 2)."""
        half_sides = np.array(self.core) / 2 - self.bend_radius
        if self.is_round:
            angles = [2 * math.pi * (number + 0.5) / self.bar_count for number in range(self.bar_count)]
            return np.array([half_sides * direction_at(angle) for angle in angles])
        return _round_a_square(self.counts) * half_sides

    @property
    def corner_bar(self) -> Array:
        """The place of the bar in the positive corner of a rectangle."""
        return np.abs(self.bars[0])

    @cached_property
    def held_bars(self) -> Array:
        """The places of the bars that sit in a bend of a hoop, or beside a weld."""
        if self.is_round:
            return self.bars
        return _round_a_square((self.braced[0] + 2, self.braced[1] + 2)) * self.corner_bar

    @property
    def bar_count(self) -> int:
        return self.counts[0] if self.is_round else 2 * sum(self.counts) - 4

    @property
    def bar_section(self) -> float:
        """The area of one bar, less what corrosion has taken of an existing one."""
        return bar_area(self.bar_diameter) * (1 - self.job.existing.loss)

    @property
    def hoop_section(self) -> float:
        return bar_area(self.hoop_diameter) * (1 - self.job.existing.loss)

    @property
    def steel_area(self) -> float:
        return self.bar_count * self.bar_section

    def outer_bar(self, axis: int) -> float:
        """How far the outermost bars lie from the column's axis, along x or z."""
        return self.core[axis] / 2 - self.bend_radius

    # One set of hoops

    @property
    def has_spiral(self) -> bool:
        """Whether it has a spiral that earns the code's better factors."""
        if self.layout != "spiral":
            return False
        spiral = Spiral(
            diameter=self.hoop_diameter,
            pitch=self.spacing,
            core_diameter=self.core[0] + self.hoop_diameter,
            column_diameter=self.column.sides[0],
            bar_diameter=self.bar_diameter,
            bar_count=self.bar_count,
        )
        return self.rules.counts_as_spiral(spiral)

    @property
    def hook(self) -> int:
        """Of its closed hoops, in degrees. A cross tie has nothing but its hooks to hold on by, so they are of 135°."""
        return self.job.standards.stirrup_hook

    @property
    def hook_reach(self) -> float:
        """How far a hook reaches sideways from a cross tie's leg, with room to pass."""
        tail = hook_tail(self.code, self.hoop_diameter, SEISMIC_HOOK)
        sideways = (self.bend_radius + tail) * math.sin(math.radians(SEISMIC_HOOK))
        return self.bend_radius + sideways + self.hoop_diameter

    @cached_property
    def hoop_pieces(self) -> list[HoopPiece]:
        """The pieces of one set in a rectangular column, the outer hoop first."""
        is_corner = (np.abs(self.held_bars) > self.corner_bar - 1e-6).all(axis=1)
        outer_hoop = HoopPiece(self.held_bars[is_corner], layer=0)
        if self.layout in ("diamond", "octagon"):
            return [outer_hoop, HoopPiece(self.held_bars[~is_corner], layer=1)]
        return [outer_hoop, *self._cross_ties()]

    def _cross_ties(self) -> list[HoopPiece]:
        ties = []
        first_layer = 1
        for axis in (0, 1):
            places = np.linspace(-1, 1, self.braced[axis] + 2)[1:-1]
            between_ties = 2 * self.corner_bar[axis] / (len(places) + 1)
            # Where a hook would reach the next cross tie, every other one lies a layer higher.
            is_crowded = self.layout != "mesh" and between_ties < self.hook_reach
            layers = min(len(places), 2 if is_crowded else 1)
            for number, place in enumerate(places):
                ends = np.array([[place, -1], [place, 1]] if axis == 0 else [[-1, place], [1, place]])
                ties.append(HoopPiece(ends * self.corner_bar, first_layer + number % layers))
            first_layer += layers
        return ties

    @cached_property
    def legs(self) -> Array:
        """The straight legs of a set, as if its bends were sharp and on the core's edge: shape (legs, 2 ends, 2)."""
        to_core_edge = np.array(self.core) / 2 / self.corner_bar
        legs = []
        for piece in self.hoop_pieces:
            corners = piece.bars * to_core_edge
            if piece.is_cross_tie:
                legs.append(corners)
            else:
                legs.extend(np.stack([corners, np.roll(corners, -1, axis=0)], axis=1))
        return np.array(legs)

    @cached_property
    def legs_across(self) -> tuple[float, float]:
        """How many legs act along x and along z, on the cut through the core that meets the fewest."""
        if self.is_round:
            return 2.0, 2.0
        return self._legs_along(0), self._legs_along(1)

    def _legs_along(self, axis: int) -> float:
        """A sloping leg counts by the cosine of its angle."""
        cuts = CUTS[:, None] * self.core[axis]
        ends = np.sort(self.legs[:, :, axis])
        cosines = np.ptp(ends, axis=1) / norm(self.legs[:, 1] - self.legs[:, 0])
        is_cut = (ends[:, 0] < cuts) & (cuts <= ends[:, 1])  # (cuts, legs)
        return float((is_cut @ cosines).min())

    @property
    def set_height(self) -> float:
        layers = 1 if self.is_round else 1 + max(piece.layer for piece in self.hoop_pieces)
        return self.hoop_diameter * layers

    # The lap with the starter bars

    @cached_property
    def required_lap(self) -> float:
        """For all the bars in one section, at their full stress."""
        bar = fully_stressed(self.job, self.code, self.bar_diameter, TIE, np.zeros(2), np.array([0.0, 1.0]))
        half_clear = spacings_between(self.bars).min() / 2 - self.bar_diameter  # with the starter bars beside them
        cover = self.job.cover + self.hoop_diameter
        return rounded_up(self.rules.lap(bar, min(cover, half_clear)), LAP_STEPS * self.job.standards.length_step)

    @cached_property
    def lap_hoops(self) -> LapHoops | None:
        """What the code asks of the hoops along the lap."""
        bars_per_leg = 1.0
        if not self.is_round:
            bars_per_leg = max(self.counts[axis] / (self.braced[axis] + 2) for axis in (0, 1))
        return self.rules.lap_hoops(self.bar_diameter, self.required_lap, bars_per_leg)

    def area_across_lap(self, rule: LapHoops, spacing: float, length: float = math.inf) -> float:
        """The area of one leg of each hoop that is sure to lie in each part of the lap that the rule looks at."""
        hoops = min(length, self.required_lap) / rule.parts // spacing
        return hoops * self.hoop_section

    @property
    def lap(self) -> float:
        """As detailed. Where the code asks for a hoop just beyond the lap, it is lengthened to end under one."""
        if self.lap_hoops and self.lap_hoops.has_hoop_beyond:
            return rounded_up(self.required_lap, self.foot_spacing)
        return self.required_lap

    @property
    def top(self) -> float:
        """The level of the bars' tips, a lap past the head."""
        return rounded_up(self.column.length + self.lap, self.job.standards.length_step)

    @cached_property
    def laps_above(self) -> list[tuple[float, float]]:
        """The levels between which bars that are longer than the stock are lapped."""
        if self.top <= self.job.detailing.stock_length:
            return []
        return laps_along(self.job, self.code, self.bar_diameter, self.top)

    # The hoops along the column

    @property
    def max_end_spacing(self) -> Cited | None:
        return self.rules.max_end_spacing(self.bar_diameter, self.hoop_diameter, min(self.column.sides))

    def _spacings_up_to(self, limit: float) -> list[float]:
        """Its own spacing and the usual closer ones that are within a limit; or else the closest."""
        spacings = [self.spacing, *(spacing for spacing in spacings_for(self.job) if spacing < self.spacing)]
        return [spacing for spacing in spacings if spacing <= limit] or spacings[-1:]

    @cached_property
    def head_spacing(self) -> float:
        limit = self.max_end_spacing
        return self._spacings_up_to(limit.value)[0] if limit else self.spacing

    @cached_property
    def foot_spacing(self) -> float:
        """The widest that gives the lap its steel; or else the closest."""
        rule = self.lap_hoops
        if not rule:
            return self.head_spacing
        spacings = self._spacings_up_to(min(self.head_spacing, rule.max_spacing))
        for spacing in spacings:
            if self.area_across_lap(rule, spacing) >= rule.area.value:
                return spacing
        return spacings[-1]

    @property
    def foot_zone(self) -> float:
        """The length with closer hoops at the foot, where the bars are lapped."""
        if self.bar_diameter > THIN_BAR or self.lap_hoops:
            return max(self.head_zone, self.lap)
        return self.head_zone

    @property
    def head_zone(self) -> float:
        """The length with closer hoops at the head."""
        return max(self.column.sides)

    @cached_property
    def levels(self) -> Array:
        """The heights above the foot of the sets of hoops, or of a spiral's turns.

        They are set out from the foot, each at the spacing of its zone. The odd gap is under the head's zone.
        """
        if self.drawn_levels:
            return np.array(self.drawn_levels)
        highest = self.column.length - END_GAP - self.set_height + self.hoop_diameter
        min_spacing = self.set_height + self.code.clear_spacing(self.hoop_diameter, self.job.aggregate).value
        if self.layout == "spiral":
            return levels_between(END_GAP, highest, self.foot_spacing, min_spacing)

        at_head = self._levels_at_head(highest)
        zones = self._closer_zones
        if len(at_head) == 1:
            zones = [*zones, Zone(self.column.length - self.head_zone, highest, self.head_spacing)]
        levels = [END_GAP]
        while True:
            level = levels[-1]
            spacing = self._spacing_above(level, zones)
            if at_head[0] - level < 2 * spacing:
                spacing = min(spacing, self._spacing_above((level + at_head[0]) / 2, zones))
                return np.r_[levels[:-1], levels_between(level, at_head[0], spacing, min_spacing), at_head[1:]]
            levels.append(level + spacing)

    @property
    def _closer_zones(self) -> list[Zone]:
        """At the foot and along each lap, with its crank and a hoop beyond it; and the engineer's own."""
        crank = crank_length(self.job, self.bar_diameter)
        laps = [(0.0, self.foot_zone), *((start - crank, end) for start, end in self.laps_above)]
        return [*(Zone(start, end + END_GAP, self.foot_spacing) for start, end in laps), *edit_of(self.job, TIES).zones]

    def _levels_at_head(self, highest: float) -> Array:
        """Set out from the top. Where another zone comes near, only the highest is; the rest are from below."""
        gaps = math.ceil((self.head_zone - END_GAP) / self.head_spacing)
        levels = highest - self.head_spacing * np.arange(gaps, -1, -1)
        is_apart = all(zone.end + 2 * self.spacing < levels[0] for zone in self._closer_zones)
        return levels if is_apart and self.head_spacing < self.spacing else levels[-1:]

    def _spacing_above(self, level: float, zones: list[Zone]) -> float:
        """That of the engineer's zone, if the level is in one; or else the closest of those that the gap enters."""
        for zone in edit_of(self.job, TIES).zones:
            if zone.start <= level < zone.end:
                return min(zone.spacing, self.spacing)
        entered = [zone for zone in zones if zone.start < level + self.spacing and level < zone.end - NOISE]
        return min([self.spacing, *(zone.spacing for zone in entered)])
