"""The bars and the ties of a column. Places in its section are x and z, from its axis."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import product

import numpy as np
from shapely.geometry import box

from stmworkbench.detailing.column.hoops import WELDED_LAP, circle
from stmworkbench.detailing.frame.ranges import LinkSet, Range, stations_of, with_room
from stmworkbench.detailing.frame.shapes import closed_link, corner_inset, cross_tie, moved_along, with_end, with_hook
from stmworkbench.detailing.frame.site import Site, cost_of_bars, steps
from stmworkbench.detailing.rounding import rounded_down, rounded_up
from stmworkbench.geometry.vectors import Array
from stmworkbench.model.bars import TIE, Bar, bar_area
from stmworkbench.model.frame.concrete import reach_of
from stmworkbench.model.frame.joints import Joint
from stmworkbench.model.frame.members import ALONG, Column, X, Y, Z
from stmworkbench.model.frame.needs import MAIN, STIRRUPS, Use
from stmworkbench.model.frame.stretches import without

IN_PLAN = (X, Z)
THINNEST_BAR = 12.0  # mm
WIDEST_BAR_SPACING = 300.0
CLOSEST_BARS = 75.0  # mm between axes, so that the bars of a beam or a corbel pass
MAX_BARS_ON_A_SIDE = 14
MIN_BARS_IN_A_CIRCLE = 6
MAX_BARS_IN_A_CIRCLE = 48
CIRCLE_OF_BARS = 2.5  # its rough length, in diameters of the column
ROUGHLY_TOO_CLOSE = 0.7  # of the closest spacing
MAX_UNEVENNESS = 1.7  # between the spacings on two sides
CROSS_TIE_COST = 120.0  # mm² of main bars
UNDER_A_BEAMS_BARS = 60.0  # mm inside the cover, at which the bars stop in a joint
STRAIGHT_IN_A_JOINT = 30  # diameters: in a shallower beam they are hooked
ROUND_PLAY = 0.99  # of the radius at which bars would touch a round hoop
AT_A_FACE = 0.9  # of the furthest from its axis
FIRST_TIE = 50.0  # mm from a joint or a cut


@dataclass(frozen=True, eq=False)
class ColumnCage:
    site: Site
    column: Column
    diameter: float
    counts: tuple[int, int]  # along x and along z, each with its corner bars. In a circle, all of them and zero
    round_bars: float  # the thickest link that goes round them

    @property
    def sides(self) -> Array:
        return np.array([self.column.depth, self.column.width])

    @cached_property
    def inset(self) -> float:
        """From a face to the inside of the links."""
        return self.site.cover_in(self.column) + self.round_bars

    def inset_of(self, diameter: float) -> float:
        """From a face to the outside of a link of that size. It fits round the bars, and has round dimensions."""
        spare = rounded_down(self.round_bars - diameter, self.site.standards.bending_step / 2)
        return self.site.cover_in(self.column) + spare

    @cached_property
    def places(self) -> Array:
        """In order round the section."""
        for_laps = (
            self.diameter / 2 * self.site.is_too_long(self.column.length + 2 * STRAIGHT_IN_A_JOINT * self.diameter)
        )
        on_sides = self.sides / 2 - self.inset - self.diameter / 2 - for_laps
        if self.column.is_round:
            angles = 2 * np.pi * (np.arange(self.counts[0]) + 0.5) / self.counts[0]
            return np.asarray(ROUND_PLAY * on_sides[0] * np.column_stack([np.cos(angles), np.sin(angles)]))
        in_bend = corner_inset(self.site.code, self.round_bars, self.diameter) - self.round_bars - self.diameter / 2
        x, z = (np.linspace(-half, half, count) for half, count in zip(on_sides - in_bend, self.counts, strict=True))
        half = [
            [x[0], z[0]],
            *([at, -on_sides[1]] for at in x[1:-1]),
            [x[-1], z[0]],
            *([on_sides[0], at] for at in z[1:-1]),
        ]
        return np.vstack([half, np.negative(half)])

    @cached_property
    def gaps(self) -> Array:
        return np.asarray(np.hypot(*(self.places - np.roll(self.places, 1, axis=0)).T))

    @property
    def area(self) -> float:
        return len(self.places) * bar_area(self.diameter)

    def tied(self, direction: int) -> Array:
        """The coordinates, along that side, of the bars that need a cross tie."""
        if self.column.is_round:
            return np.zeros(0)
        half = np.abs(self.places[:, direction]).max()
        inner = np.unique(self.places[np.abs(self.places[:, direction]) < AT_A_FACE * half, direction].round(3))
        inner = inner[np.abs(inner) < np.abs(self.places[0, direction]) - 1]
        gap = 2 * half / (self.counts[direction] - 1)
        if gap > self.site.code.columns.max_unheld_distance(self.diameter).value:
            return np.asarray(inner)
        return np.asarray(inner[1::2] if len(inner) > 2 else inner[:0])


def column_cage(site: Site, column: Column, name: str, round_bars: float) -> ColumnCage:
    """The cheapest that has the area and the spacing. If none has, the heaviest that fits."""
    demand = site.demands.of_bars(Use(column, MAIN))
    edit = site.edit(name)
    rules = site.code.columns
    on_a_side = range(2, MAX_BARS_ON_A_SIDE + 1)
    counts = list(product(on_a_side, on_a_side))
    if column.is_round:
        fewest = max(int(rules.min_bar_count(True).value), MIN_BARS_IN_A_CIRCLE)
        counts = [(count, 0) for count in range(fewest + fewest % 2, MAX_BARS_IN_A_CIRCLE + 1, 2)]
        counts = [(edit.count, 0)] if edit.count else counts
    fewest_bars, *others = counts
    candidates = []
    for diameter in site.sizes(edit, max(THINNEST_BAR, rules.min_bar().value)):
        closest = max(CLOSEST_BARS, diameter + rules.min_clear_spacing(diameter, site.job.aggregate).value)
        cages = [
            ColumnCage(site, column, diameter, own, round_bars) for own in others if _may_fit(column, own, closest)
        ]
        candidates.append(ColumnCage(site, column, diameter, fewest_bars, round_bars))
        candidates += [cage for cage in cages if cage.gaps.min() >= closest]

    def rank(cage: ColumnCage) -> tuple[bool, float, bool, float]:
        ties = len(cage.tied(0)) + len(cage.tied(1))
        cost = cost_of_bars(cage.diameter, len(cage.places)) + CROSS_TIE_COST * ties
        is_too_wide = cage.gaps.max() > min(demand.max_spacing, WIDEST_BAR_SPACING)
        return edit.count not in (None, len(cage.places)), max(demand.area - cage.area, 0), bool(is_too_wide), cost

    return min(candidates, key=rank)


def _may_fit(column: Column, counts: tuple[int, int], closest: float) -> bool:
    """A quick look, which spares laying out bars that are crowded or uneven."""
    if column.is_round:
        spacings = [CIRCLE_OF_BARS * column.depth / counts[0]]
    else:
        spacings = [column.depth / counts[0], column.width / counts[1]]
    return min(spacings) > ROUGHLY_TOO_CLOSE * closest and max(spacings) < MAX_UNEVENNESS * min(spacings)


def place_main_bars(cage: ColumnCage, name: str) -> None:
    site = cage.site
    column = cage.column
    first, last = reach_of(column, site.job.frame.joints)
    joints = {joint.end_of(column): joint for joint in site.job.frame.joints_of(column)}
    space = site.space.including()
    places = cage.places + column.point(0.0)[list(IN_PLAN)]
    bars = [Bar(cage.diameter, TIE, np.array([[x, first, z], [x, last, z]])) for x, z in places]
    is_straight = [all(_hook_way(cage, bar, joint) is None for joint in joints.values()) for bar in bars]
    # Those with hooks come first, so that the others stop under them.
    for number in np.argsort(is_straight, kind="stable"):
        for end in (0, 1):
            trials = list(_ends(cage, bars[number], end, joints.get(end)))
            bars[number] = next((each for each in trials if space.is_free(_near_end(column, each, end))), trials[-1])
        space.add(bars[number])
    site.place_spliced(name, bars, np.eye(3)[X])
    site.provide(name, Use(column, MAIN), cage.area)


def _near_end(column: Column, bar: Bar, end: int) -> Bar:
    """Without its other half."""
    corners = bar.corners[1:] if end and bar.ends[0] == "hook" else bar.corners
    corners = corners.copy()
    corners[end - 1, Y] = np.mean(column.stretch)
    return replace(bar, corners=corners, mandrels=bar.mandrels[: len(corners) - 2])


def _hook_way(cage: ColumnCage, bar: Bar, joint: Joint) -> Array | None:
    """In a shallow beam the bars of two faces are hooked inwards; at the end of a deep one, those of the outer face."""
    beam = joint.beam
    axis = beam.axes[ALONG]
    offset = bar.corners[len(bar.corners) // 2, axis] - joint.station
    side = 1 if offset > 0 else -1
    is_at_a_face = abs(offset) > AT_A_FACE * np.abs(cage.places[:, IN_PLAN.index(axis)]).max()
    is_shallow = np.ptp(joint.stretch_on(cage.column)) < STRAIGHT_IN_A_JOINT * bar.diameter
    is_outside_a_knee = abs(beam.stretch[side > 0] - joint.station) < beam.depth
    return np.asarray(-side * np.eye(3)[axis]) if is_at_a_face and (is_shallow or is_outside_a_knee) else None


def _ends(cage: ColumnCage, bar: Bar, end: int, joint: Joint | None) -> Iterator[Bar]:
    site = cage.site
    if (cage.column, end) in site.job.cut_ends:
        yield with_end(bar, end, "cut")
        return
    set_backs = np.add(
        steps(4 * bar.diameter, bar.diameter), site.cover + (UNDER_A_BEAMS_BARS if joint else bar.diameter / 2)
    )
    if joint and (way := _hook_way(cage, bar, joint)) is not None:
        yield from (with_hook(site, bar, end, way, set_back) for set_back in set_backs)
    yield from (
        with_end(bar, end, "straight", rounded_up(set_back, site.standards.bending_step)) for set_back in set_backs
    )


def tie_range(site: Site, column: Column, name: str) -> Range:
    needs = site.demands.of_links(Use(column, STIRRUPS))
    widest = min(column.depth, column.width, WIDEST_BAR_SPACING)
    return Range(site, needs, reach_of(column, site.job.frame.joints), widest, site.edit(name))


def tie_size(ties: Range, column: Column) -> float:
    """For its outer hoop alone, since that is chosen before its bars."""
    length = 2 * (column.depth + column.width)
    sizes = ties.site.link_sizes(ties.edit, ties.min_diameter)
    return ties.cheapest([LinkSet(size, length=length) for size in sizes]).diameter


def place_ties(cage: ColumnCage, ties: Range, diameter: float, name: str) -> None:
    """They stop at a beam, whose stirrups go through the joint."""
    site = cage.site
    column = cage.column
    pieces = _one_set(cage, diameter)
    if not pieces:
        return
    site.uses[name] = Use(column, STIRRUPS)
    joints = site.job.frame.joints_of(column)
    legs = (2 + len(cage.tied(1)), 2 + len(cage.tied(0)))
    zones = ties.zones(LinkSet(diameter, legs, pieces=len(pieces)))
    thickness = len(pieces) * diameter

    def set_at(level: float) -> list[Bar]:
        return [moved_along(piece, Y, level) for piece in pieces]

    def is_free(level: float) -> bool:
        is_at_a_corbel = any(abs(level - each.top + each.depth / 2) < each.depth for each in column.corbels)
        return site.has_room_for(set_at(level)) if is_at_a_corbel else site.is_free(*set_at(level))

    inset = max(FIRST_TIE, site.cover + diameter / 2)
    for first, last in without(column.stretch, [joint.stretch_on(column) for joint in joints]):
        levels = stations_of(zones, (first + inset, last - inset - thickness + diameter))
        for level in with_room(levels, thickness, is_free):
            if is_free(level):  # beside the one before it, too
                site.place(name, set_at(level))


def _one_set(cage: ColumnCage, diameter: float) -> list[Bar]:
    """At level zero. Its cross ties lie on its hoop."""
    site = cage.site
    half = cage.sides / 2 - cage.inset_of(diameter)
    if cage.column.is_round:
        radius = half[0] - diameter / 2
        hoop = circle(diameter, radius, 2 * math.pi + WELDED_LAP * diameter / radius, 0, 0)
        return [hoop.moved(cage.column.point(0.0))]
    pieces = [closed_link(site, diameter, box(*-half, *half), IN_PLAN, np.ones(2))]
    layer = 0
    for direction in (0, 1):
        layer += bool(len(cage.tied(direction)))
        for at in cage.tied(direction):
            ends = np.array([[at, -half[1]], [at, half[1]]] if direction == 0 else [[-half[0], at], [half[0], at]])
            pieces.append(moved_along(cross_tie(site, diameter, ends, IN_PLAN), Y, layer * diameter))
    return [replace(piece, corners=piece.corners + cage.column.point(0.0)) for piece in pieces if piece]
