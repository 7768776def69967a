"""The concrete round a bar: all that the shared checks ask of it, answered for each kind of part.

A prism is an outline swept through a thickness, as a plane part or a column is. Its z runs across the thickness. A
block's z runs up from its soffit.
"""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from typing import Any, ClassVar

import numpy as np

from stmworkbench.codes.base import Code, Embedment
from stmworkbench.geometry.vectors import Array, closest_points, norm, segment_distances
from stmworkbench.model.bars import (
    DEEP_POUR,
    MESH,
    STEEP_COSINE,
    TOP_BAR_DEPTH,
    Bar,
    bonds_well,
    in_good_bond,
    is_top_bar,
)
from stmworkbench.model.cage.fittings import fittings_of
from stmworkbench.model.frame.members import ALONG, Y
from stmworkbench.model.job import Job
from stmworkbench.model.parts.block import BlockJob
from stmworkbench.model.parts.column import ColumnJob
from stmworkbench.model.parts.frame import FrameJob
from stmworkbench.model.parts.plane import PlaneJob
from stmworkbench.model.service import TensionZone
from stmworkbench.model.splices import Splice
from stmworkbench.model.strut_and_tie.truss import Truss
from stmworkbench.reinforcement.tension_zones import CutBar, TieSection, zone_in_block
from stmworkbench.reinforcement.thickness import side_faces_of

MESH_ROOM = 20.0  # mm: half the clear spacing of the closest mesh
IN_PLANE = 0.2  # the cosine to z, below which a leg lies in a prism's plane
GOOD_BOND = 300.0  # mm above a block's soffit
REACH_IN_SPACE = 150.0  # mm from a lap to the bars that count as across it
COVER_STEP = 20.0  # mm between the points of a bar at which its cover is measured, in whole members
POINTS_PER_CHORD = 60  # at which a bar's cover is measured, where a block's faces are not all convex


class Surroundings(ABC):
    """Get a job's own from `surroundings_of`."""

    has_beam_rules: ClassVar[bool]  # a rule on the spacing of a beam's bars holds even without service combinations

    @property
    @abstractmethod
    def min_size(self) -> float:
        """The smaller dimension of its section."""

    def covers(self, bars: Sequence[Bar]) -> list[float]:
        """The minimum cover of each bar with its heads and couplers; zero for one that breaks out of the concrete."""
        covers = self.bare_covers(bars)
        for number, bar in enumerate(bars):
            fittings = fittings_of(bar)
            if fittings:
                covers[number] = min(covers[number], *self.bare_covers(fittings))
        return covers

    @abstractmethod
    def bare_covers(self, bars: Sequence[Bar]) -> list[float]:
        """The same, of the bars alone."""

    @abstractmethod
    def distance_to_cut(self, tip: Array) -> float:
        """How far inside the concrete a bar stops that should go on into the next member; not positive if it does."""

    @abstractmethod
    def fully_stressed(self, code: Code, diameter: float, role: str, point: Array, direction: Array) -> Embedment:
        """The bond conditions of a bar at its design strength, whose neighbours are as close as they may be."""

    @abstractmethod
    def across_layers(self, direction: Array) -> Array:
        """From one layer to the next, of bars that run in a direction."""

    @abstractmethod
    def share_across_lap(self, splice: Splice, start: Array, direction: Array, slack: float) -> float:
        """The share of a leg's area that holds a lap which it passes, from 0 to 1.

        The leg runs from `start` in `direction`. It may lie `slack` from where it would hold the lap best.
        """

    @abstractmethod
    def section_at_tie(self, truss: Truss, tie: int, bars: Sequence[CutBar]) -> tuple[TensionZone | None, float]:
        """The tension zone of a tie's bars, if its cracks reach a face; and its lever arm in the model."""

    def layers_at_face(self, truss: Truss, tie: int, zone: TensionZone, cage: Iterable[Bar]) -> Iterable[TensionZone]:
        """A tie's zone with other bars of the cage as its outer layer, where those may meet its rule of spacing."""
        return ()


@dataclass(frozen=True, eq=False)
class PrismSurroundings(Surroundings):
    job: PlaneJob | ColumnJob

    has_beam_rules = True

    @property
    def min_size(self) -> float:
        return min(self.job.part.thickness, self.job.region.size)

    def bare_covers(self, bars: Sequence[Bar]) -> list[float]:
        region = self.job.region
        # The chords of all the bars' centre lines are measured at once, and then each bar's are gathered.
        starts = np.concatenate([bar.path[:-1] for bar in bars])
        ends = np.concatenate([bar.path[1:] for bar in bars])
        first_chords = np.cumsum([0, *(len(bar.path) - 1 for bar in bars[:-1])])

        to_edge_faces = segment_distances(starts[:, :2], ends[:, :2], region.starts, region.ends).min(axis=1)
        to_side_faces = side_faces_of(self.job.part).distances(starts, ends)
        to_axes = np.minimum.reduceat(np.minimum(to_edge_faces, to_side_faces), first_chords)
        covers = np.maximum(to_axes - [bar.diameter / 2 for bar in bars], 0)

        points = [starts + share * (ends - starts) for share in (0.02, 0.5, 0.98)]
        is_chord_inside = np.any([region.contains(each[:, :2]) for each in points], axis=0)
        is_bar_inside = np.logical_or.reduceat(is_chord_inside, first_chords)
        return list(np.where(is_bar_inside, covers, 0.0).tolist())

    def distance_to_cut(self, tip: Array) -> float:
        region = self.job.region
        point = tip[:2]
        if not region.contains(point[None])[0]:
            return 0.0
        distances = [norm(closest_points(point[None], cut.ends[:1], cut.ends[1:])[0, 0] - point) for cut in region.cuts]
        return float(min(distances, default=region.size))

    def fully_stressed(self, code: Code, diameter: float, role: str, point: Array, direction: Array) -> Embedment:
        job = self.job
        half_spacing = MESH_ROOM if role == MESH else code.clear_spacing(diameter, job.aggregate).value / 2
        return Embedment(
            diameter,
            code.full_bar_stress(),
            good_bond=bonds_well(job, point[:2], direction[:2]),
            confinement=min(job.cover, half_spacing),
            top_bar=is_top_bar(job, point[:2], direction[:2]),
        )

    def across_layers(self, direction: Array) -> Array:
        return np.array([-direction[1], direction[0], 0.0])

    def share_across_lap(self, splice: Splice, start: Array, direction: Array, slack: float) -> float:
        """A leg counts if it lies between the lap and the nearer side face. On the mid-plane it serves both faces."""
        if abs(direction[2]) > IN_PLANE:
            return 0.0
        if abs(start[2]) < 1:
            return 0.5
        side = 1.0 if splice.centre[2] >= 0 else -1.0
        return 1.0 if side * start[2] >= side * splice.centre[2] - slack else 0.0

    def section_at_tie(self, truss: Truss, tie: int, bars: Sequence[CutBar]) -> tuple[TensionZone | None, float]:
        section = TieSection.through(self.job, truss, tie)
        return section.zone(bars), section.lever_arm()

    def layers_at_face(self, truss: Truss, tie: int, zone: TensionZone, cage: Iterable[Bar]) -> Iterable[TensionZone]:
        return TieSection.through(self.job, truss, tie).layers_at_face(zone, cage)


@dataclass(frozen=True, eq=False)
class BlockSurroundings(Surroundings):
    job: BlockJob

    has_beam_rules = False

    @property
    def min_size(self) -> float:
        return self.job.block.steps[0].depth

    def bare_covers(self, bars: Sequence[Bar]) -> list[float]:
        """In a convex block, a straight chord has its least cover at one of its ends."""
        block = self.job.block
        is_convex = len(block.steps) == 1 and not len(self.job.region.reentrant_corners)
        covers = []
        for bar in bars:
            goes_on = "cut" in bar.ends  # into a column, a pile or the base
            count = 2 if is_convex and not goes_on else POINTS_PER_CHORD
            points = np.linspace(bar.path[:-1], bar.path[1:], count).reshape(-1, 3)
            to_faces = block.room_for_continuing_bar(points) if goes_on else block.room(points)
            covers.append(max(0.0, float(to_faces.min()) - bar.diameter / 2))
        return covers

    def distance_to_cut(self, tip: Array) -> float:
        return float(self.job.block.room(tip[None])[0])

    def fully_stressed(self, code: Code, diameter: float, role: str, point: Array, direction: Array) -> Embedment:
        height = point[2]
        return Embedment(
            diameter,
            code.full_bar_stress(),
            good_bond=height < GOOD_BOND and in_good_bond(height, self.job.block.depth - height),
            confinement=self.job.cover,
            top_bar=height > GOOD_BOND,
        )

    def across_layers(self, direction: Array) -> Array:
        """Upright bars have no layers."""
        return np.asarray(np.array([0.0, 0.0, 1.0]) - direction[2] * direction)

    def share_across_lap(self, splice: Splice, start: Array, direction: Array, slack: float) -> float:
        return _share_near_lap(splice, start, direction)

    def section_at_tie(self, truss: Truss, tie: int, bars: Sequence[CutBar]) -> tuple[TensionZone | None, float]:
        """The lever arm is the depth of the whole truss."""
        return zone_in_block(self.job, truss, tie, bars), float(np.ptp(truss.points[:, 2]))


@dataclass(frozen=True, eq=False)
class FrameSurroundings(Surroundings):
    job: FrameJob

    has_beam_rules = True

    @property
    def min_size(self) -> float:
        return min(min(member.depth, member.width) for member in self.job.frame.members)

    def bare_covers(self, bars: Sequence[Bar]) -> list[float]:
        points = [_points_along(bar.path) for bar in bars]
        depths = self.job.concrete_round_bars.depths(np.concatenate(points))
        firsts = np.cumsum([0, *(len(own) for own in points[:-1])])
        covers = np.minimum.reduceat(depths, firsts) - [bar.diameter / 2 for bar in bars]
        return list(np.maximum(covers, 0).tolist())

    def distance_to_cut(self, tip: Array) -> float:
        inside = [(1 - 2 * end) * (member.local(tip)[ALONG] - member.stretch[end]) for member, end in self.job.cut_ends]
        return float(min(inside, default=self.min_size))

    def fully_stressed(self, code: Code, diameter: float, role: str, point: Array, direction: Array) -> Embedment:
        """It is cast as it stands."""
        good_bond, top_bar = True, False
        if abs(direction[Y]) < STEEP_COSINE:
            up = np.eye(3)[Y]
            below, above = self.job.concrete_round_bars.rays(point, [-up, up], DEEP_POUR + diameter)
            good_bond, top_bar = in_good_bond(below, above), below > TOP_BAR_DEPTH
        confinement = min(self.job.cover, code.clear_spacing(diameter, self.job.aggregate).value / 2)
        return Embedment(diameter, code.full_bar_stress(), good_bond, confinement, top_bar=top_bar)

    def across_layers(self, direction: Array) -> Array:
        return np.asarray(np.eye(3)[Y] - direction[Y] * direction)

    def share_across_lap(self, splice: Splice, start: Array, direction: Array, slack: float) -> float:
        return _share_near_lap(splice, start, direction)

    def section_at_tie(self, truss: Truss, tie: int, bars: Sequence[CutBar]) -> tuple[TensionZone | None, float]:
        """Its sections and its stress field check its cracks, and not its ties."""
        return None, self.min_size


def _points_along(path: Array) -> Array:
    """Its own, and others between them."""
    stations = np.r_[0, np.cumsum(norm(np.diff(path, axis=0)))]
    between = np.arange(COVER_STEP, stations[-1], COVER_STEP)
    return np.vstack([path, np.column_stack([np.interp(between, stations, own) for own in path.T])])


def _share_near_lap(splice: Splice, start: Array, direction: Array) -> float:
    """A leg counts if it passes near the lap's line, on any side."""
    to_centre = splice.centre - start
    from_leg = to_centre - to_centre @ direction * direction
    distance = norm(from_leg - from_leg @ splice.direction * splice.direction)
    return 1.0 if distance <= REACH_IN_SPACE else 0.0


_BY_TYPE_OF_JOB: dict[type[Job], Callable[[Any], Surroundings]] = {
    PlaneJob: PrismSurroundings,
    ColumnJob: PrismSurroundings,
    BlockJob: BlockSurroundings,
    FrameJob: FrameSurroundings,
}


def surroundings_of(job: Job) -> Surroundings:
    return job.entry_in(_BY_TYPE_OF_JOB)(job)
