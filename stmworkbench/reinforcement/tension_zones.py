"""The concrete round each tie, and its bars as they lie there, for the rules on cracking.

The codes' formulas are for the tension face of a beam's section. So the section through a tie's middle is taken as one:

    a chord along an edge face      its cracks are at that face, over the whole thickness
    a tie in the web, or links      at the side faces, as in direct tension
    behind a stronger chord         that chord's, so it has no zone
    a band in a block               at the top, or at the level of the piles' heads
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np

from stmworkbench.geometry.vectors import Array, crossings, left_of, norm, unit
from stmworkbench.model.bars import STIRRUP, Bar, bar_area, bonds_well, in_good_bond
from stmworkbench.model.detailing_options import BANDS
from stmworkbench.model.parts.block import BlockJob
from stmworkbench.model.parts.column import ColumnJob
from stmworkbench.model.parts.plane import PlaneJob
from stmworkbench.model.service import TensionZone
from stmworkbench.model.strut_and_tie.space_nodal_zones import is_level
from stmworkbench.model.strut_and_tie.truss import Truss

ALONG_TIE = 0.99  # the cosine of 8°
NEAR_EDGE = 0.25  # of the section's depth: a tie so near a face is its chord
MINOR = 0.2  # of the heaviest bar of a tie, or of its force: anything less is left out
EFFECTIVE_SPREAD = 2.5  # times the depth of a bar's axis, as hc,ef is in EN 1992-1-1:2004, 7.3.2(3)
MIN_COVER = 1.0  # mm, so that the formulas hold for a bar that has none
SAME_LAYER = 1.0  # mm between the covers of two bars
THICKEST_MAT = 25.0  # mm: the bars of its outer layer
ONE_BAR = 1.01  # times the area of its diameter: a bar with more stands for several


@dataclass(frozen=True, eq=False)
class CutBar:
    """A bar where it passes the middle of a tie."""

    point: Array  # in three dimensions
    diameter: float
    area: float
    is_link: bool = False


def cut_bars(truss: Truss, tie: int, bars: Iterable[Bar]) -> list[CutBar]:
    """The legs of those bars that run along the tie, past its middle."""
    direction = _in_space(truss.directions[tie])
    middle = _in_space(truss.middle(tie))
    found = []
    for bar in bars:
        stations = (bar.corners - middle) @ direction + 0.01  # so that no corner lies right on the section
        passes = (np.abs(bar.leg_directions @ direction) > ALONG_TIE) & (stations[:-1] * stations[1:] < 0)
        if bar.ring is not None:
            passes[[0, -1]] = False  # a link's closing tails
        found += [cut_leg(truss, tie, bar, int(leg)) for leg in np.flatnonzero(passes)]
    return found


def cut_leg(truss: Truss, tie: int, bar: Bar, leg: int) -> CutBar:
    """One leg of a bar, at its point nearest the tie's middle."""
    middle = _in_space(truss.middle(tie))
    direction = bar.leg_directions[leg]
    point = bar.corners[leg] + (middle - bar.corners[leg]) @ direction * direction
    return CutBar(point, bar.diameter, bar.area, bar.role == STIRRUP)


def _in_space(vector: Array) -> Array:
    return np.append(vector, 0.0) if len(vector) == 2 else vector


@dataclass(frozen=True, eq=False)
class TieSection:
    """The section through the middle of a tie of a plane truss."""

    job: PlaneJob | ColumnJob
    truss: Truss
    tie: int
    outward: Array  # to the nearer face
    near: float  # the distance to that face
    far: float  # and to the other

    @staticmethod
    def through(job: PlaneJob | ColumnJob, truss: Truss, tie: int) -> TieSection:
        middle = truss.middle(tie)
        normal = left_of(truss.directions[tie])
        diagonal = float(norm(job.region.extent))  # a ray that leaves through a cut meets no face
        left = min(job.region.ray(middle, normal), diagonal)
        right = min(job.region.ray(middle, -normal), diagonal)
        outward = normal if left < right else -normal
        return TieSection(job, truss, tie, outward, near=min(left, right), far=max(left, right))

    @property
    def middle(self) -> Array:
        return self.truss.middle(self.tie)

    @property
    def is_chord(self) -> bool:
        return self.near < NEAR_EDGE * min(self.near + self.far, self.job.region.size)

    def _other_members(self) -> tuple[Array, Array]:
        """The other members that cross the section, and how far inwards of the tie each does."""
        truss = self.truss
        direction = truss.directions[self.tie]
        origin = self.middle + direction  # a millimetre off, so that it passes no node
        ends = np.array([origin + self.near * self.outward, origin - self.far * self.outward])
        members = np.flatnonzero(crossings(ends[:1], ends[1:], truss.starts, truss.ends)[0])
        members = members[members != self.tie]
        along_members = (origin - truss.starts[members]) @ direction / (truss.directions[members] @ direction)
        points = truss.starts[members] + along_members[:, None] * truss.directions[members]
        return members, (origin - points) @ self.outward

    def lever_arm(self) -> float:
        """z, to the compression that balances the tie at its maximum force; zero if the section has next to none."""
        truss = self.truss
        members, depths = self._other_members()
        forces = truss.forces[truss.forces[:, self.tie].argmax(), members]
        compressions = np.maximum(-forces, 0) * np.abs(truss.directions[members] @ truss.directions[self.tie])
        if compressions.sum() < MINOR * truss.tension[self.tie]:
            return 0.0
        return float(abs(compressions @ depths) / compressions.sum())

    def is_behind_a_chord(self) -> bool:
        """Whether a stronger tie lies between it and the face, where the same cracks are wider."""
        truss = self.truss
        members, depths = self._other_members()
        is_parallel = np.abs(truss.directions[members] @ truss.directions[self.tie]) > ALONG_TIE
        is_stronger = truss.tension[members] > truss.tension[self.tie]
        is_at_face = (depths < 0) & (self.near + depths < NEAR_EDGE * self.job.region.size)
        return bool((is_parallel & is_stronger & is_at_face).any())

    def depths(self, bars: Sequence[CutBar]) -> Array:
        """Of the axes of some bars, under the nearer face."""
        return _depths_under(self.face, self.outward, bars)

    def zone(self, bars: Sequence[CutBar]) -> TensionZone | None:
        """The tension zone of the tie's bars; None where its cracks are another tie's."""
        bars = _main_bars(bars)
        are_links = all(bar.is_link for bar in bars)
        if not are_links and self.is_behind_a_chord():
            return None
        zone = self._chord_zone(bars) if self.is_chord and not are_links else self._web_zone(bars)
        return replace(zone, has_good_bond=bonds_well(self.job, self.middle, self.truss.directions[self.tie]))

    @property
    def face(self) -> Array:
        return self.middle + self.near * self.outward

    def _chord_zone(self, bars: Sequence[CutBar]) -> TensionZone:
        zone = chord_zone(bars, self.face, self.outward, self.job.part.thickness, self.near + self.far)
        return replace(zone, is_bent=self.lever_arm() > 0)

    def _web_zone(self, bars: Sequence[CutBar]) -> TensionZone:
        """Half of the bars, under one side face. The thickness is the depth of a section in direct tension."""
        thickness = self.job.part.thickness
        depths = np.array([thickness / 2 - abs(bar.point[2]) for bar in bars])
        places = self.depths(bars)
        margin = EFFECTIVE_SPREAD * depths.min()
        width = min(places.max() + margin, self.near + self.far) - max(places.min() - margin, 0)
        zone = _zone(bars, depths, places, float(width), thickness)
        is_one_row = np.ptp(places) < zone.diameter
        spacing = 0.0 if is_one_row else zone.spacing
        return replace(zone, area=zone.area / 2, spacing=spacing, is_edge=False, is_bent=False)

    def layers_at_face(self, zone: TensionZone, cage: Iterable[Bar]) -> Iterator[TensionZone]:
        return layers_at_face(zone, cut_bars(self.truss, self.tie, cage), self.face, self.outward)


def _depths_under(face: Array, outward: Array, bars: Sequence[CutBar]) -> Array:
    return np.array([(face - bar.point[:2]) @ outward for bar in bars])


def chord_zone(bars: Sequence[CutBar], face: Array, outward: Array, width: float, depth: float) -> TensionZone:
    """Of the bars under a point of an edge face, in a section of that width and depth."""
    bars = _main_bars(bars)
    levels = np.array([bar.point[2] for bar in bars])
    return _zone(bars, _depths_under(face, outward, bars), levels, width, depth)


def layers_at_face(zone: TensionZone, bars: Sequence[CutBar], face: Array, outward: Array) -> Iterator[TensionZone]:
    """A chord's zone with the cover and spacing of any bars at its face, from the outermost layer in to its own."""
    covers = _depths_under(face, outward, bars) - [bar.diameter / 2 for bar in bars]
    levels = np.array([bar.point[2] for bar in bars])
    is_inside = covers > 0
    for cover in sorted(covers[is_inside & (covers < zone.cover + SAME_LAYER)]):
        spacing = widest_gap(levels[is_inside & (covers <= cover + SAME_LAYER)], zone.width)
        yield replace(zone, cover=float(cover), spacing=spacing)


def zone_in_block(job: BlockJob, truss: Truss, tie: int, bars: Sequence[CutBar]) -> TensionZone | None:
    """The tension zone of a band under the top or over the soffit. Other ties lie inside the block, and have none.

    The concrete round the piles' heads is cover beyond what the bars need, so cracks are taken at its top.
    """
    block = job.block
    middle = truss.middle(tie)
    height = float(block.top_at(middle[None])[0])
    is_low = middle[2] < height / 2

    def under_face(point: Array) -> float:
        return float(point[2] - block.embedment if is_low else height - point[2])

    if not is_level(truss.directions[tie]) or under_face(middle) > NEAR_EDGE * height:
        return None
    bars = _main_bars(bars)
    across = left_of(unit(truss.directions[tie, :2]))
    depths = np.array([under_face(bar.point) for bar in bars])
    places = np.array([(bar.point[:2] - middle[:2]) @ across for bar in bars])
    margin = max(job.cover + THICKEST_MAT, widest_gap(places, 0.0) / 2)
    left = min(places.max() + margin, job.region.ray(middle[:2], across))
    right = min(margin - places.min(), job.region.ray(middle[:2], -across))
    zone = _zone(bars, depths, places, float(left + right), height - block.embedment)
    lies_on_a_mat = not job.existing.has_steel and job.standards.cap_bars == BANDS
    if lies_on_a_mat:  # whose bars are nearer the face
        zone = replace(zone, cover=min(zone.cover, job.cover + THICKEST_MAT))
    return replace(zone, has_good_bond=in_good_bond(middle[2], height - middle[2]))


def _main_bars(bars: Sequence[CutBar]) -> list[CutBar]:
    """Without light bars, such as a mesh. They share an existing tie's force, but do not space its cracks."""
    heaviest = max(bar.area for bar in bars)
    return [bar for bar in bars if bar.area > MINOR * heaviest]


def widest_gap(places: Array, width: float) -> float:
    """The maximum spacing of bars in a row. One bar alone serves the whole width."""
    return round(float(np.diff(np.sort(places)).max(initial=0.0)), 1) or width


def _zone(bars: Sequence[CutBar], depths: Array, places: Array, width: float, depth: float) -> TensionZone:
    """`depths` are those of the bars' axes under the face, and `places` theirs along it."""
    areas = np.array([bar.area for bar in bars])
    diameters = np.array([bar.diameter for bar in bars])
    outermost = depths.argmin()
    is_in_outer_layer = depths < depths[outermost] + diameters[outermost]
    spacing = widest_gap(places[is_in_outer_layer], width)
    if any(bar.area > ONE_BAR * bar_area(bar.diameter) for bar in bars):
        count = areas[is_in_outer_layer].sum() / bar_area(diameters[outermost])
        spacing = min(spacing, width / count)
    return TensionZone(
        area=float(areas.sum()),
        diameter=float(areas.sum() / (areas / diameters).sum()),  # Øeq of EN 1992-1-1:2004, (7.12)
        cover=max(float(depths[outermost] - diameters[outermost] / 2), MIN_COVER),
        spacing=float(spacing),
        centroid=float(areas @ depths / areas.sum()),
        innermost=float(depths.max()),
        width=width,
        depth=depth,
        is_bent=True,
        is_edge=True,
    )
