"""The bars as rods in the concrete, each strained as the elements that it passes through."""

from __future__ import annotations

from collections import defaultdict
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from stmworkbench.analysis.fem.elements import Mesh
from stmworkbench.analysis.stress_field.banded import Gauges
from stmworkbench.geometry.region import FAR
from stmworkbench.geometry.tolerances import PARALLEL
from stmworkbench.geometry.vectors import Array, cross, left_of, norm, unit
from stmworkbench.model.bars import Bar
from stmworkbench.reinforcement.legs import Legs

GAUSS_SHARES = 0.5 + np.array([-0.5, 0.5]) / np.sqrt(3)  # of the length within one element
SHORTEST_PIECE = 0.01  # mm
IN_THE_PLANE = 0.7  # the cosine between a leg and the plane, for it to count
SHORTEST_LEG = 30.0  # mm
EFFECTIVE_REACH = 5.0  # diameters to each side of a bar, whose concrete it stiffens: EN 1992-1-1:2023, Figure 9.3


@dataclass(frozen=True, eq=False)
class Rods:
    """Straight lines, each with two points of integration in every element. Those of one line follow each other."""

    ends: Array  # (lines, 2, 2)
    lines: Array  # of each point
    elements: Array  # that hold them
    distances: Array  # of each point, from the start of its line
    lengths: Array  # that each point stands for
    gauges: Gauges  # of the strain at each point

    @cached_property
    def directions(self) -> Array:
        """Of each line."""
        return unit(self.ends[:, 1] - self.ends[:, 0])

    @cached_property
    def points(self) -> Array:
        return np.asarray(self.ends[self.lines, 0] + self.distances[:, None] * self.directions[self.lines])

    @cached_property
    def firsts(self) -> Array:
        """The number of the first point of each line, and then the number of points."""
        return np.searchsorted(self.lines, np.arange(len(self.ends) + 1))

    def points_of(self, line: int) -> slice:
        return slice(self.firsts[line], self.firsts[line + 1])

    def averaged(self, values: Array, reaches: Array) -> Array:
        """The mean along its line about each point, as far as its reach each way."""
        limits = np.r_[0, np.cumsum(self.lengths)]
        integrals = np.r_[0, np.cumsum(values * self.lengths)]
        middles = limits[1:] - self.lengths / 2
        lows = np.maximum(middles - reaches, limits[self.firsts[self.lines]])
        highs = np.minimum(middles + reaches, limits[self.firsts[self.lines + 1]])
        return np.asarray((np.interp(highs, limits, integrals) - np.interp(lows, limits, integrals)) / (highs - lows))


def embedded(mesh: Mesh, ends: Array) -> Rods:
    """Lines cut at the sides of the elements. What lies outside the concrete is left out."""
    corners = mesh.points[mesh.sides]
    pieces = [np.zeros((0, 3))]  # the line, and the distances of the two ends
    for number, (start, end) in enumerate(ends):
        stops = _stops(start, end, corners)
        pieces.append(np.column_stack([np.full(len(stops) - 1, number), stops[:-1], stops[1:]]))
    numbers, lows, highs = np.vstack(pieces).T
    lines = numbers.astype(int)
    directions = unit(ends[:, 1] - ends[:, 0])
    elements = mesh.elements_at(ends[lines, 0] + (lows + highs)[:, None] / 2 * directions[lines])
    is_kept = (elements >= 0) & (highs - lows > SHORTEST_PIECE)

    lengths = (highs - lows)[is_kept]
    distances = (lows[is_kept, None] + np.outer(lengths, GAUSS_SHARES)).ravel()
    lines = np.repeat(lines[is_kept], 2)
    elements = np.repeat(elements[is_kept], 2)
    points = ends[lines, 0] + distances[:, None] * directions[lines]
    matrices = mesh.strain_matrices(mesh.area_coordinates(elements, points), elements)
    x, y = directions[lines].T
    weights = np.einsum("sp,psf->pf", np.array([x * x, y * y, x * y]), matrices)
    return Rods(ends, lines, elements, distances, np.repeat(lengths / 2, 2), Gauges(mesh.freedoms[elements], weights))


def _stops(start: Array, end: Array, sides: Array) -> Array:
    """The distances along a line of its two ends, and of the sides that it crosses."""
    length = float(norm(end - start))
    direction = (end - start) / length
    offsets = sides - start
    before, after = cross(direction, offsets).T
    is_crossed = (before * after <= 0) & (before != after)
    shares = before[is_crossed] / (before - after)[is_crossed]
    first, last = (offsets[is_crossed] @ direction).T
    return np.unique(np.clip(np.r_[0, length, first + shares * (last - first)], 0, length))


class BarLines:
    """The legs that lie in the plane. Those of one size and grade that lie behind each other make one line."""

    def __init__(self, legs: Legs) -> None:
        self.legs = legs
        spans = legs.corners[:, 1, :2] - legs.corners[:, 0, :2]
        cosines = norm(legs.directions[:, :2])
        lines: dict[tuple[object, ...], list[int]] = defaultdict(list)
        for leg in np.flatnonzero((cosines > IN_THE_PLANE) & (norm(spans) > SHORTEST_LEG) & (legs.areas > 0)):
            ends = sorted(map(tuple, legs.corners[leg, :, :2].round(1).tolist()))
            steel = (legs.diameters[leg], legs.strengths[leg], legs.owners[leg][0].is_plain)
            lines[tuple(ends), steel].append(int(leg))
        self.members = list(lines.values())  # the legs of each line
        self.line_of_leg = {leg: line for line, own in enumerate(self.members) for leg in own}
        self.first_legs = np.array([own[0] for own in self.members], int)
        self.ends = legs.corners[self.first_legs, :, :2]
        self._leg_areas = legs.areas * cosines
        self.areas = np.array([self._leg_areas[own].sum() for own in self.members])
        self.diameters = legs.diameters[self.first_legs]
        self.strengths = legs.strengths[self.first_legs]
        self.is_plain = np.array([legs.owners[leg][0].is_plain for leg in self.first_legs], bool)

    def bar_of(self, line: int) -> Bar:
        """One of those that it is made of."""
        return self.legs.owners[self.first_legs[line]][0].bar

    def anchored_shares(self, line: int, distances: Array) -> Array:
        """What its legs develop at those distances from its start, by their resistance diagrams."""
        start, end = self.ends[line]
        alike: dict[tuple[float, bool], list[int]] = defaultdict(list)  # as two mirrored across the thickness are
        for leg in self.members[line]:
            is_reversed = bool(self.legs.directions[leg, :2] @ (end - start) < 0)
            alike[round(abs(self.legs.corners[leg, 0, 2])), is_reversed].append(leg)
        shares = np.zeros(len(distances))
        for (_, is_reversed), legs in alike.items():
            diagram = self.legs.diagram(legs[0])
            along = distances / norm(end - start)
            along = 1 - along if is_reversed else along
            shares += self._leg_areas[legs].sum() * diagram.shares(along * diagram.length)
        return shares / self.areas[line]

    @cached_property
    def effective_ratios(self) -> Array:
        """ρeff of each line: the steel within its reach, over the concrete there."""
        job = self.legs.job
        starts, ends = self.ends.swapaxes(0, 1)
        middles = (starts + ends) / 2
        directions = unit(ends - starts)
        normals = left_of(directions)
        reaches = np.maximum(EFFECTIVE_REACH * self.diameters, self.legs.pitches[self.first_legs] / 2)

        offsets = self.ends[None] - starts[:, None, None]  # (lines, others, 2, 2)
        stations = np.einsum("loed,ld->loe", offsets, directions)
        lengths = norm(ends - starts)[:, None]
        overlaps = np.ptp(np.clip(stations, 0, lengths[..., None]), axis=2) / lengths
        gaps = np.abs(np.einsum("lod,ld->lo", offsets.mean(axis=2), normals))
        shares = overlaps * (gaps < reaches[:, None]) * (np.abs(directions @ directions.T) > PARALLEL)

        heights = sum(np.minimum(job.region.rays(middles, side * normals)[0], reaches) for side in (1, -1))
        counts = np.array([len(own) for own in self.members])
        reach_across = np.where(self.legs.is_lumped[self.first_legs], FAR, 2 * reaches * counts)
        widths = np.minimum(shares @ reach_across, job.part.thickness_at(middles))
        return np.asarray(shares @ self.areas / (heights * widths))
