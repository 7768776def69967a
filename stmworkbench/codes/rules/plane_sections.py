"""The forces that fail a column's section, from plane sections. Compression is positive."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from stmworkbench.geometry.vectors import Array, cross, left_of

STRIPS = (np.arange(40) + 0.5) / 40  # their middles, as shares of the compressed concrete's depth
CRUSHING_STRAIN = 0.003  # of the American codes
# The depths of the neutral axis that are tried, as shares of the section's height.
DEPTHS = np.r_[1e-3, np.linspace(0.0125, 0.6, 48), np.linspace(0.625, 1.2, 24), 1.27, 1.35, 1.45, 1.6, 2, 3, 6, 30]


@dataclass(frozen=True)
class ParabolaRectangle:
    """The design law of concrete in the European codes."""

    strength: float  # fcd
    peak: float  # εc2
    ultimate: float  # εcu2
    power: float  # n

    @property
    def stressed_share(self) -> float:
        """Of the depth to the neutral axis."""
        return 1.0

    def stress(self, strains: Array) -> Array:
        return np.asarray(self.strength * (1 - (1 - np.clip(strains / self.peak, 0, 1)) ** self.power))


@dataclass(frozen=True)
class StressBlock:
    """The even stress of the American codes, over β1 of the depth to the neutral axis."""

    strength: float
    stressed_share: float  # β1
    ultimate: float = CRUSHING_STRAIN

    @property
    def peak(self) -> float:
        return self.ultimate

    def stress(self, strains: Array) -> Array:
        return np.where(strains >= (1 - self.stressed_share) * self.ultimate, self.strength, 0.0)


@dataclass(frozen=True)
class Materials:
    """The laws of concrete and steel. φ goes from its first value to its second between the outer bar's two strains."""

    concrete: ParabolaRectangle | StressBlock
    steel_modulus: float
    tension_yield: float
    compression_yield: float
    max_steel_strain: float = np.inf
    phi: tuple[float, float] = (1.0, 1.0)
    phi_strains: tuple[float, float] = (0.0, 1.0)

    def bar_stress(self, strains: Array) -> Array:
        """The stress in bars at those strains, less that of the concrete which they displace."""
        steel = np.clip(self.steel_modulus * strains, -self.tension_yield, self.compression_yield)
        return np.asarray(steel - self.concrete.stress(strains))


@dataclass(frozen=True, eq=False)
class Section:
    """A rectangle or a circle. Places are (x, z) from its centre, and moments bend it along x and along z."""

    sides: tuple[float, float]
    is_round: bool
    materials: Materials
    bars: Array  # (bars, 2)
    bar_areas: Array  # (bars,)

    def at_failure(self, way: Array) -> Array:
        """Design values of N and both moments, from pure tension to pure compression: (points, 3).

        The side that lies that `way`, a unit vector, is the most compressed.
        """
        materials = self.materials
        law = materials.concrete
        top, height = self._extent(way)
        bar_depths = top - self.bars @ way
        depths = DEPTHS[:, None] * height
        curvatures = self._curvatures(depths, height, bar_depths.max())

        # The concrete: (depths of the neutral axis, strips).
        stressed_depths = np.minimum(law.stressed_share * depths, height)
        offsets = top - stressed_depths * STRIPS
        widths, middles = self._chords(way, offsets)
        strip_strains = curvatures * (depths - stressed_depths * STRIPS)
        strip_forces = law.stress(strip_strains) * widths * stressed_depths / len(STRIPS)
        across = np.array([-way[1], way[0]])
        moments_along = np.outer((strip_forces * offsets).sum(axis=1), way)
        moments_across = np.outer((strip_forces * middles).sum(axis=1), across)

        # The steel: (depths of the neutral axis, bars).
        bar_strains = curvatures * (depths - bar_depths)
        bar_forces = materials.bar_stress(bar_strains) * self.bar_areas

        axial = strip_forces.sum(axis=1) + bar_forces.sum(axis=1)
        moments = moments_along + moments_across + bar_forces @ self.bars
        phi = np.interp(-bar_strains.min(axis=1), materials.phi_strains, materials.phi)
        with_bending = phi[:, None] * np.column_stack([axial, moments])
        return np.vstack([self._in_pure_tension(), with_bending, self._in_pure_compression()])

    def moment_resistance(self, axial: float, axis: int = 0) -> float:
        """MRd at that axial force, with the positive side compressed. Zero where the force alone fails it."""
        curve = self.at_failure(np.eye(2)[axis])
        forces = curve[:, 0]
        moments = curve[:, 1 + axis]
        is_crossed = (forces[:-1] <= axial) & (axial < forces[1:])
        shares = (axial - forces[:-1][is_crossed]) / np.diff(forces)[is_crossed]
        found = moments[:-1][is_crossed] + shares * np.diff(moments)[is_crossed]
        return max(0.0, float(found.min())) if len(found) else 0.0

    @property
    def area(self) -> float:
        return float(self.sides[0] * self.sides[1] * (np.pi / 4 if self.is_round else 1))

    def _extent(self, way: Array) -> tuple[float, float]:
        """How far its most compressed fibre lies that way, and its height."""
        height = self.sides[0] if self.is_round else float(np.abs(way) @ self.sides)
        return height / 2, height

    def _curvatures(self, depths: Array, height: float, outer_bar: float) -> Array:
        """The first limit reached: the concrete's at the face, that of a section all compressed, or the steel's."""
        law = self.materials.concrete
        pivot = (1 - law.peak / law.ultimate) * height
        crushed = law.ultimate / depths
        squashed = law.peak / np.maximum(depths - pivot, 1e-9)
        stretched = self.materials.max_steel_strain / np.maximum(outer_bar - depths, 1e-9)
        return np.asarray(np.minimum(np.minimum(crushed, squashed), stretched))

    def _chords(self, way: Array, offsets: Array) -> tuple[Array, Array]:
        """The length and the middle of the cuts square to that way, at those distances from the centre."""
        if self.is_round:
            return 2 * np.sqrt((self.sides[0] / 2) ** 2 - offsets**2), np.zeros_like(offsets)
        starts = np.full_like(offsets, -np.inf)
        ends = np.full_like(offsets, np.inf)
        for side, along, across in zip(self.sides, way, (-way[1], way[0]), strict=True):
            if abs(across) > 1e-9:
                middles = -offsets * along / across
                starts = np.maximum(starts, middles - side / 2 / abs(across))
                ends = np.minimum(ends, middles + side / 2 / abs(across))
        return ends - starts, (starts + ends) / 2

    def _in_pure_tension(self) -> Array:
        bar_forces = -self.materials.tension_yield * self.bar_areas
        return np.asarray(self.materials.phi[1] * np.r_[bar_forces.sum(), bar_forces @ self.bars])

    def _in_pure_compression(self) -> Array:
        law = self.materials.concrete
        bar_forces = self.materials.bar_stress(np.array(law.peak)) * self.bar_areas
        axial = law.strength * self.area + bar_forces.sum()
        return np.asarray(self.materials.phi[0] * np.r_[axial, bar_forces @ self.bars])


@dataclass(frozen=True, eq=False)
class ShapedSection(Section):
    """Any polygon. Places are from its centroid, and `sides` are those of the box that holds it."""

    outline: Array  # (corners, 2), anticlockwise

    @property
    def area(self) -> float:
        return float(cross(self.outline, np.roll(self.outline, -1, axis=0)).sum() / 2)

    def _extent(self, way: Array) -> tuple[float, float]:
        heights = self.outline @ way
        return float(heights.max()), float(np.ptp(heights))

    def _chords(self, way: Array, offsets: Array) -> tuple[Array, Array]:
        """A cut leaves the polygon where an edge falls through it, and enters where one rises."""
        heights = self.outline @ way
        places = self.outline @ left_of(way)
        lengths = np.zeros_like(offsets)
        first_moments = np.zeros_like(offsets)
        for height, place, next_height, next_place in zip(
            heights, places, np.roll(heights, -1), np.roll(places, -1), strict=True
        ):
            if height != next_height:
                leaves = (height >= offsets).astype(float) - (next_height >= offsets)
                crossings = place + (offsets - height) / (next_height - height) * (next_place - place)
                lengths += leaves * crossings
                first_moments += leaves * crossings**2 / 2
        return lengths, first_moments / np.maximum(lengths, 1e-9)
