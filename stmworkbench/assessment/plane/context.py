"""The context of an existing plane part: which bars its ties have, and how wide that makes them."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from stmworkbench.assessment.allocation.bands import ON_THE_AXIS, half_bands
from stmworkbench.assessment.allocation.bar_allocation import PlaneAllocation
from stmworkbench.assessment.allocation.chord_bars import bars_in_chords
from stmworkbench.assessment.allocation.cutoffs import cutoffs_of
from stmworkbench.assessment.allocation.sharing import allocate_bars
from stmworkbench.assessment.allocation.tie_capacity import tie_capacities
from stmworkbench.assessment.as_built import AsBuilt, LoadedTruss
from stmworkbench.assessment.existing.structure import ExistingPlanePart
from stmworkbench.checks.context import Leg
from stmworkbench.checks.plane.context import ASSESSMENT_STRUT_RULES, MIN_SIZE, PlaneContext, StrutRules
from stmworkbench.checks.plane.ties import allowed_offset
from stmworkbench.codes.base import Code
from stmworkbench.geometry.vectors import Array, left_of
from stmworkbench.model.parts.plane import PlaneJob
from stmworkbench.model.strut_and_tie.nodal_zones import band_margin
from stmworkbench.model.strut_and_tie.struts import CHORD_DEPTH

MAIN_BAR_SHARE = 0.2  # of the force in a tie's strongest bar: one with less does not set the tie's margin
NEGLIGIBLE_OFFSET = 0.1  # mm
REACH_TOLERANCE = 1e-3  # mm


@dataclass(frozen=True, eq=False, kw_only=True)
class PlaneAsBuilt(AsBuilt, PlaneContext):
    job: PlaneJob
    structure: ExistingPlanePart
    allocation: PlaneAllocation
    strut_rules: StrutRules = ASSESSMENT_STRUT_RULES
    chord_bars: dict[int, list[Leg]]

    @cached_property
    def legs(self) -> dict[int, list[Leg]]:
        return self.legs_of_ties | self.chord_bars

    @cached_property
    def link_lines(self) -> Array:
        """A line in elevation that is anchored at both its ends is taken for a link too."""
        legs = self.structure.legs
        return np.asarray(legs.corners[legs.is_anchored.all(axis=1) & legs.is_real_bar])

    def code_of(self, leg: Leg) -> Code:
        return self.structure.codes[leg.number]

    def band(self, tie: int) -> tuple[float, float]:
        return self.bands[tie]

    def room_about(self, tie: int, node: int) -> float:
        """Twice the distance from the face to the resultant of the tie's bars. A deeper node does not increase it."""
        offset = self.allocation.min_offset(tie)
        if abs(offset) < NEGLIGIBLE_OFFSET:
            return math.inf
        towards_bars = np.sign(offset) * left_of(self.truss.directions[tie])
        node_depth = self.job.region.ray(self.truss.points[node], towards_bars)
        return 2 * max(node_depth - abs(offset), MIN_SIZE)

    def strength_within(self, tie: int, reach: float) -> float:
        """Each bar counts as far as it is anchored, and a strip of web steel as far as it lies within reach."""
        capacities = self.allocation.capacities
        inside_by = reach + REACH_TOLERANCE - np.abs(capacities.offsets)
        shares = np.clip(inside_by / self.structure.legs.widths[capacities.legs] + 0.5, 0, capacities.max_shares)
        return float((shares * capacities.strengths) @ (capacities.ties == tie))

    @cached_property
    def bands(self) -> dict[int, tuple[float, float]]:
        """For each tie that has bars: their spread across it, and the margin of concrete on each side."""
        allocation = self.allocation
        owners = allocation.capacities.ties[allocation.used]
        ties = np.unique(owners)
        if not len(ties):
            return {}
        is_in_tie = owners == ties[:, None]  # (ties, used candidates)
        force_shares = is_in_tie * allocation.forces[allocation.used] / allocation.gross_strengths[ties, None]
        spreads = self._spreads(is_in_tie, force_shares)
        margins = self._margins(ties, force_shares)
        return {int(tie): (float(spreads[row]), float(margins[row])) for row, tie in enumerate(ties)}

    def _spreads(self, is_in_tie: Array, force_shares: Array) -> Array:
        """From outermost bar to outermost bar, but at most the width √12 s of an even band with their variance s².

        So a few light bars far out do not widen a tie.
        """
        offsets = self.allocation.capacities.offsets[self.allocation.used]
        extents = np.where(is_in_tie, offsets, -np.inf).max(axis=1) - np.where(is_in_tie, offsets, np.inf).min(axis=1)
        resultants = force_shares @ offsets
        variances = (force_shares * (offsets - resultants[:, None]) ** 2).sum(axis=1)
        return np.asarray(np.minimum(extents, np.sqrt(12 * variances)))

    def _margins(self, ties: Array, force_shares: Array) -> Array:
        """As in a design, by the thickest main bar. Bars known only by their area have the concrete down to a face."""
        capacities = self.allocation.capacities
        legs = capacities.legs[self.allocation.used]
        is_main = force_shares > MAIN_BAR_SHARE * force_shares.max(axis=1, keepdims=True)
        diameters = (self.structure.legs.diameters[legs] * is_main).max(axis=1)
        margins = np.array([band_margin(self.job.cover, diameter) for diameter in diameters])

        strongest = force_shares.argmax(axis=1)
        depths = self._depths_under_face(ties, capacities.offsets[self.allocation.used][strongest])
        size = self.job.region.size
        is_lumped = np.array([self.structure.bar_of_leg(leg).is_lumped for leg in legs[strongest]])
        down_to_face = np.minimum(depths, CHORD_DEPTH * size)
        margins = np.where(is_lumped & (depths < size / 2), np.maximum(margins, down_to_face), margins)

        # The zone of a tie that lies deeper than its bars is no higher than it would be on them.
        is_shifted = [abs(capacities.shifts.get(tie, 0.0)) > ON_THE_AXIS for tie in ties.tolist()]
        return np.where(is_shifted, np.minimum(margins, depths), margins)

    def _depths_under_face(self, ties: Array, offsets: Array) -> Array:
        """From a point beside the middle of each tie, square to it, to the nearer face."""
        truss = self.truss
        normals = left_of(truss.directions[ties])
        points = (truss.starts[ties] + truss.ends[ties]) / 2 + offsets[:, None] * normals
        distances = self.job.region.rays(np.tile(points, (2, 1)), np.vstack([normals, -normals]))[0]
        return np.asarray(distances.reshape(2, -1).min(axis=0))


def as_built(structure: ExistingPlanePart, model: LoadedTruss) -> PlaneAsBuilt:
    """Shares the structure's bars among the ties of a model."""
    truss = model.truss
    region = structure.job.region
    capacities = tie_capacities(structure, truss, half_bands(region, truss), may_shift=True)
    capacities = replace(capacities, cutoffs=cutoffs_of(structure, truss, capacities))
    shares = allocate_bars(capacities, truss, region.size, allowed_offset(region.size))
    allocation = PlaneAllocation(structure, truss, capacities, shares)
    chord_bars = bars_in_chords(structure, allocation)
    in_chords = {chord: tuple(leg.number for leg in legs) for chord, legs in chord_bars.items()}
    return PlaneAsBuilt(
        job=structure.job.with_loads_times(model.factor),
        code=structure.code,
        truss=truss,
        cage=replace(allocation.cage, carrying=allocation.cage.carrying | in_chords),
        chord_bars=chord_bars,
        structure=structure,
        allocation=allocation,
        load_factor=model.factor,
    )
