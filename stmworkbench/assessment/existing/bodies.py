"""The concrete that existing bars lie in. Placing them differs by the kind of part only in what is asked here."""

from __future__ import annotations

from abc import ABC, abstractmethod
from dataclasses import dataclass

import numpy as np

from stmworkbench.geometry.vectors import Array, closest_points, norm
from stmworkbench.model.bars import Bar
from stmworkbench.model.job import TrussJob
from stmworkbench.model.parts.block import BlockJob
from stmworkbench.model.parts.frame import FrameJob
from stmworkbench.model.parts.plane import PlaneJob
from stmworkbench.reinforcement.surroundings import surroundings_of
from stmworkbench.text.message import Message

ON_THE_EDGE = 1.0  # mm: a point so near the outline counts as inside it

BarEnds = tuple[str, str]


@dataclass(frozen=True, eq=False)
class ConcreteBody(ABC):
    """All points have three coordinates."""

    job: TrussJob

    @property
    @abstractmethod
    def thickness(self) -> float:
        """Its size along z."""

    @abstractmethod
    def contains(self, points: Array) -> Array: ...

    @abstractmethod
    def depth_inside(self, points: Array) -> Array:
        """The distance from each point to the nearest face."""

    @abstractmethod
    def continues_at(self, point: Array, within: float) -> bool:
        """Whether a bar that leaves the part there goes on into more concrete."""

    @abstractmethod
    def lies_as_a_stirrup(self, corners: Array, diameter: float) -> bool:
        """Whether a closed or hooked bar with these corners could be a stirrup."""

    def oriented(self, path: Array, ends: BarEnds) -> tuple[Array, BarEnds]:
        """A bar's path and its ends, in the order that the checks take them."""
        return path, ends

    def has_cover_outside(self, bar: Bar) -> bool:
        """Whether its cover lies mostly in another member, and so cannot be judged here."""
        return False

    def notes_on_cover(self) -> list[Message]:
        """What may explain a cover that is found too small."""
        return []


@dataclass(frozen=True, eq=False)
class PlaneBody(ConcreteBody):
    job: PlaneJob

    @property
    def thickness(self) -> float:
        return self.job.part.thickness

    def contains(self, points: Array) -> Array:
        region = self.job.region
        in_elevation = points[:, :2]
        is_inside = region.contains(in_elevation)
        is_inside[~is_inside] = region.edge_distance(in_elevation[~is_inside]) < ON_THE_EDGE
        return np.asarray(is_inside & (np.abs(points[:, 2]) <= self.thickness / 2))

    def depth_inside(self, points: Array) -> Array:
        to_side_face = self.thickness / 2 - np.abs(points[:, 2])
        return np.asarray(np.minimum(self.job.region.edge_distance(points[:, :2]), to_side_face))

    def continues_at(self, point: Array, within: float) -> bool:
        """Through a cut."""
        cuts = np.array([cut.ends for cut in self.job.region.cuts]).reshape(-1, 2, 2)
        distances = norm(closest_points(point[None, :2], cuts[:, 0], cuts[:, 1]) - point[:2])
        return bool((distances <= within).any())

    def lies_as_a_stirrup(self, corners: Array, diameter: float) -> bool:
        """It must go round the thickness."""
        return bool(np.ptp(corners[:, 2]) > diameter)


@dataclass(frozen=True, eq=False)
class BlockBody(ConcreteBody):
    job: BlockJob

    @property
    def thickness(self) -> float:
        return self.job.block.depth

    def contains(self, points: Array) -> Array:
        return np.asarray((points[:, 2] >= 0) & (points[:, 2] <= self.job.block.top_at(points)))

    def depth_inside(self, points: Array) -> Array:
        return self.job.block.room(points)

    def continues_at(self, point: Array, within: float) -> bool:
        """Into a column, a pile or the base."""
        block = self.job.block
        is_at_top_or_soffit = not within < point[2] < block.top_at(point[None])[0] - within
        return bool(is_at_top_or_soffit and block.room_for_continuing_bar(point[None])[0] > 0)

    def lies_as_a_stirrup(self, corners: Array, diameter: float) -> bool:
        """It may lie in any plane."""
        return True

    def oriented(self, path: Array, ends: BarEnds) -> tuple[Array, BarEnds]:
        """A starter is listed from its foot."""
        if ends[0] == "cut" and ends[1] != "cut":
            return path[::-1], ends[::-1]
        return path, ends

    def has_cover_outside(self, bar: Bar) -> bool:
        return "cut" in bar.ends

    def notes_on_cover(self) -> list[Message]:
        if self.job.block.embedment:
            return [Message("The bottom cover counts from the piles' heads.")]
        return []


@dataclass(frozen=True, eq=False)
class FrameBody(ConcreteBody):
    job: FrameJob

    @property
    def thickness(self) -> float:
        return float(np.ptp(self.job.frame.concrete.box[:, 2]))

    def contains(self, points: Array) -> Array:
        return np.asarray(self.job.frame.concrete.depths(points) > -ON_THE_EDGE)

    def depth_inside(self, points: Array) -> Array:
        return self.job.concrete_round_bars.depths(points)

    def continues_at(self, point: Array, within: float) -> bool:
        """Through a cut."""
        return surroundings_of(self.job).distance_to_cut(point) <= within

    def lies_as_a_stirrup(self, corners: Array, diameter: float) -> bool:
        """It may lie in any plane."""
        return True
