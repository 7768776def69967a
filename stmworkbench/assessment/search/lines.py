"""Where the nodes of a plane model may lie: on the lines of its bars, under its faces, and between."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from stmworkbench.analysis.layout.ground_structure import main_faces
from stmworkbench.assessment.existing.structure import ExistingPlanePart
from stmworkbench.geometry.tolerances import PARALLEL
from stmworkbench.geometry.vectors import Array, cross, left_of, norm
from stmworkbench.model.bars import STIRRUP, TIE

BAR_GROUP_WIDTH = 0.09  # of the part's size: bars within this of a line belong to it
FIRST_CHORD_DEPTH = 0.1  # of the depth: where a chord starts out
MAX_LINES = 10  # of bars in one direction
MAX_DIRECTIONS = 6
MAX_CORNERS = 12  # an outline with more has curved openings
MIN_LINE_STRENGTH = 0.02  # of the strongest line


@dataclass(frozen=True, eq=False)
class NodeLine:
    """A straight line on which nodes may lie."""

    way: Array
    station: float  # to the left of the origin
    strength: float = 0.0  # of the main bars that it follows
    reach: tuple[float, float] = (math.inf, -math.inf)  # from where to where along it they lie
    drift: float = 0.0  # how far off it lie those that go on, where others are curtailed

    @property
    def point(self) -> Array:
        return self.station * left_of(self.way)

    def is_near(self, other: NodeLine, gap: float) -> bool:
        return bool(abs(self.way @ other.way) > PARALLEL and norm(self.point - other.point) < gap)

    def stands_for(self, other: NodeLine, gap: float) -> bool:
        """A short bar, however thick, does not stand for a main one beside it."""
        is_shorter = max(self.reach[0] - other.reach[0], other.reach[1] - self.reach[1]) > gap
        return self.is_near(other, gap / 4 if is_shorter and other.strength > 0.4 * self.strength else 2 * gap)

    def has_bars_beside(self, point: Array) -> bool:
        return bool(self.reach[0] <= point @ self.way <= self.reach[1])

    def distance_along(self, origin: Array, direction: Array) -> float:
        turn = cross(direction, self.way)
        return float(cross(self.point - origin, self.way) / turn) if abs(turn) > 0.2 else math.inf


def _groups(structure: ExistingPlanePart, numbers: Array, way: Array, forces: Array) -> list[NodeLine]:
    """Bars that stand out from any that are evenly spread."""
    legs, half = structure.legs, BAR_GROUP_WIDTH * structure.job.region.size
    stations = legs.corners[numbers].mean(axis=1) @ left_of(way)
    lengths = norm(np.diff(legs.corners[numbers], axis=1)[:, 0])
    weights = forces[numbers] * np.minimum(lengths / structure.job.region.size, 1)
    across = structure.job.region.rings[0] @ left_of(way)
    everywhere = np.linspace(across.min(), across.max(), 60)
    usual = np.median((np.abs(everywhere[:, None] - stations) < 2 * half) @ weights) / 2
    lines: list[NodeLine] = []
    while len(lines) < MAX_LINES and weights.any():
        near = np.abs(stations[:, None] - stations) < half
        group = near[(near @ weights + weights).argmax()] & (weights > 0)
        if (strength := weights[group].sum()) < 1.6 * usual:
            break
        for _ in range(3):  # an even band, wider than the window, is one line
            beside = (np.abs(stations[:, None] - stations[group]) < half).any(axis=1) & ~group
            if weights[beside].sum() > max(0.4 * strength, 0.8 * usual):
                group = group | (beside & (weights > 0))
        heavy = group & (weights > 0.3 * weights[group].max())
        station, along = np.average(stations[heavy], weights=weights[heavy]), legs.corners[numbers[group]] @ way
        ends = np.sort(legs.corners[numbers[heavy]] @ way)
        is_curtailed = np.ptp(ends, axis=0).max() > structure.job.region.size / 2
        drift = np.abs(stations[heavy][[ends[:, 0].argmin(), ends[:, 1].argmax()]] - station).max() * is_curtailed
        lines.append(
            NodeLine(way, float(station), float(weights[group].sum()), (along.min(), along.max()), float(drift))
        )
        weights = np.where(group, 0, weights)
    return lines


def bar_lines(structure: ExistingPlanePart, forces: Array) -> list[NodeLine]:
    """On the pull of each group of bars, the strongest first. `forces` are those of the legs in the stress field."""
    legs, lines, gap = structure.legs, list[NodeLine](), BAR_GROUP_WIDTH * structure.job.region.size
    work = forces * norm(np.diff(legs.corners, axis=1)[:, 0]) * (legs.pitches == 0)
    for _ in range(MAX_DIRECTIONS):
        if not work.any():
            break
        way = legs.directions[work.argmax()]
        way = next((axis for axis in structure.job.region.axes if abs(axis @ way) > 0.99999), way)
        numbers = np.flatnonzero((np.abs(legs.directions @ way) > PARALLEL) & (work > 0))
        roles, diameters = (
            np.array([structure.cage.bars[bar].role for bar in legs.bar_numbers[numbers]]),
            legs.diameters[numbers],
        )
        for own in (diameters > np.median(diameters), roles == TIE, roles == STIRRUP, diameters > 0):
            found = _groups(structure, numbers[own], way, forces) if own.any() else []
            lines += [line for line in found if not any(other.stands_for(line, gap) for other in lines)]
        work[numbers] = 0
    lines.sort(key=lambda line: -line.strength)
    return [line for line in lines if line.strength > MIN_LINE_STRENGTH * lines[0].strength]


def chord_lines(structure: ExistingPlanePart, taken: list[NodeLine]) -> list[NodeLine]:
    """Under each face, and on both sides of each re-entrant corner, unless a line is near."""
    region, lines = structure.job.region, list(taken)
    across = region.rays((region.starts + region.ends) / 2 + region.normals, region.normals)[0]
    wishes = [
        (
            region.starts[face],
            region.tangents[face],
            max(FIRST_CHORD_DEPTH * min(across[face], region.size), 0.06 * region.size),
        )
        for face in main_faces(region)
    ]
    corners = region.reentrant_corners
    if len(corners) > MAX_CORNERS:  # curved openings are boxed in
        corners = np.array([pick(ring, axis=0) for ring in region.rings[1:] for pick in (np.min, np.max)])
    wishes += [(corner, axis, 0.06 * region.size) for corner in corners for axis in (*region.axes, *-region.axes)]
    for point, way, depth in wishes:
        line = NodeLine(way, float(point @ left_of(way) + depth))
        if not any(line.is_near(other, 0.95 * depth if other.strength else 0.7 * depth) for other in lines):
            lines.append(line)
    return lines[len(taken) :]


def lines_through(points: Array, axes: Array, taken: list[NodeLine], gap: float) -> list[NodeLine]:
    lines = list(taken)
    for line in (NodeLine(axis, float(point @ left_of(axis))) for point in points for axis in axes):
        if not any(line.is_near(other, gap) for other in lines):
            lines.append(line)
    return lines[len(taken) :]


def panel_lines(way: Array, stops: list[float], pitch: float, least: float) -> list[NodeLine]:
    """Evenly between the stops: one in any gap of `least`, and more in those wider than two pitches."""
    return [
        NodeLine(way, float(station))
        for low, high in zip(sorted(stops), sorted(stops)[1:], strict=False)
        if high - low > least
        for station in np.linspace(low, high, max(2, math.ceil((high - low) / pitch)) + 1)[1:-1]
    ]
