"""New bars that would raise the load factor of an existing plane part, one step at a time.

They go across the sections that fail in shear, across the cracks along which the stress field gives way, or along the
ties that are too weak. Each is a straight line that is fully anchored at both ends.
"""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from stmworkbench.analysis.stress_field.capacity import Carried
from stmworkbench.assessment.existing.structure import ExistingPlanePart
from stmworkbench.assessment.plane.member_limits import member_checks
from stmworkbench.checks.field.opinion import FieldOpinion
from stmworkbench.checks.members.shear import SHEAR
from stmworkbench.geometry.vectors import Array, left_of, unit
from stmworkbench.model import subjects
from stmworkbench.model.parts.plane import PlaneJob
from stmworkbench.model.results import AT_LIMIT, Assessment
from stmworkbench.reinforcement.legs import code_with_steel
from stmworkbench.text.units import FORCE, METRIC, US

NEW_STEEL = {METRIC: 500.0, US: 414.0}  # fyk, unless the job's is higher
AIM = 1.03  # the load factor that a step aims at
MAX_GROWTH = 4.0  # of the load, in one step
INSIDE_COVER = 20.0  # mm from the cover to the axis of a new bar
LINK_PITCH = 0.5  # of the depth
LEVER_ARM = 0.8  # of the depth
TRIAL_ANGLES = (0, 45, 90, 135)
TRIAL_LINES = 25  # in each direction
SAMPLES = 12  # along a line
PREFERENCE = 0.8  # for an inclined bar, which is harder to put in


@dataclass(frozen=True)
class NewSteel:
    ends: Array  # (2, 2)
    area: float


@dataclass(frozen=True, eq=False)
class AddedSteel:
    structure: ExistingPlanePart
    field: FieldOpinion
    result: Assessment[PlaneJob]

    @property
    def fyk(self) -> float:
        job = self.structure.job
        return max(job.fyk, NEW_STEEL[job.bar_sizes])

    @property
    def _fyd(self) -> float:
        return code_with_steel(self.structure.code, self.fyk, False).tie_stress().value

    def for_lack_of_strength(self) -> list[NewSteel]:
        """Where the sections or the field fail. One kind at a time, since the lack of one strains all the others."""
        links = list(self._across_sections())
        carried = self.field.carried
        return links or (list(self._across_cracks(carried)) if carried.load_factor < 1 else [])

    def for_the_truss(self) -> list[NewSteel]:
        return list(self._along_ties()) or list(self._across_cracks(self.field.carried))

    @property
    def growth(self) -> float:
        """Of the load, that the next step aims at."""
        return AIM / max(self.result.load_factor, AIM / MAX_GROWTH)

    def _chord(self, point: Array, direction: Array) -> Array | None:
        """The line through a point from face to face; or the nearest beside it that has cover."""
        job = self.structure.job
        depth = job.cover + INSIDE_COVER
        for offset in (0, depth / 2, -depth / 2, depth, -depth):
            moved = point + offset * left_of(direction)
            for low, high in job.region.chords(moved, direction, depth):
                if low - depth <= 0 <= high + depth:
                    return np.asarray(moved + np.outer([low, high], direction))
        return None

    def _along_ties(self) -> Iterator[NewSteel]:
        """Of ties that are in line, the weakest decides."""
        truss = self.result.truss
        lacking = np.zeros(len(truss.pairs))
        for check in self.result.checks:
            is_tie = check.subject.kind is subjects.TIE and check.type.dimension == FORCE and check.is_of_strength
            if is_tie and check.utilisation > AT_LIMIT:
                tie = truss.member_names.index(check.subject.name)
                lacking[tie] = max(lacking[tie], self.growth * check.demand - check.capacity)
        for run in truss.tie_runs() if lacking.any() else ():
            tie = max(run, key=lambda member: lacking[member])
            ends = self._chord((truss.starts[tie] + truss.ends[tie]) / 2, truss.directions[tie])
            if lacking[tie] > 0 and ends is not None:
                yield NewSteel(ends, lacking[tie] / self._fyd)

    def _across_sections(self) -> Iterator[NewSteel]:
        """Links for the shear that is lacking, at 45°, on a regular grid."""
        structure = self.structure
        links: dict[tuple[int, ...], NewSteel] = {}
        for check in member_checks(structure, structure.actions_at(AIM), AIM, self.field.setting.webs):
            if check.type.id != SHEAR.id or check.passed or not check.at:
                continue
            at = np.array(check.at)
            depths = [structure.job.region.ray(at, axis) + structure.job.region.ray(at, -axis) for axis in np.eye(2)]
            along, across = np.eye(2)[np.argsort(depths)[::-1]]
            pitch = LINK_PITCH * min(depths)
            area = (check.demand - check.capacity) * pitch / (LEVER_ARM * min(depths) * self._fyd)
            for number in range(math.floor(at @ along / pitch) - 1, math.ceil(at @ along / pitch) + 2):
                ends = self._chord(at + (number * pitch - at @ along) * along, across)
                if ends is not None:
                    place = tuple(ends.round().astype(int).ravel())
                    links[place] = NewSteel(ends, max(area, links[place].area if place in links else 0.0))
        yield from links.values()

    def _across_cracks(self, carried: Carried) -> Iterator[NewSteel]:
        """The line that stretches most as the field gives way, with the area that virtual work asks for."""
        if not carried.states:
            return
        lines = list(self._trial_lines())
        stretches = [_stretch(carried, ends) for ends in lines]
        best = int(np.argmax([stretch * _ease(ends) for stretch, ends in zip(stretches, lines, strict=True)]))
        work_of_loads = float(carried.field.loading.scaled @ carried.mechanism)
        if stretches[best] > 0 and work_of_loads > 0:
            lacking = AIM - (carried.load_factor if carried.load_factor < 1 else self.result.load_factor)
            yield NewSteel(lines[best], lacking * work_of_loads / (self._fyd * stretches[best]))

    def _trial_lines(self) -> Iterator[Array]:
        job = self.structure.job
        depth = job.cover + INSIDE_COVER
        corners = np.vstack(job.region.rings)
        for angle in np.radians(TRIAL_ANGLES):
            direction = np.array([math.cos(angle), math.sin(angle)]).round(12)
            levels = corners @ left_of(direction)
            beside_corners = np.add.outer(levels, [-depth, depth]).ravel()
            for level in np.unique(np.r_[np.linspace(levels.min(), levels.max(), TRIAL_LINES), beside_corners].round()):
                point = level * left_of(direction)
                for chord in job.region.chords(point, direction, depth - 1):
                    if np.ptp(chord) > 2 * depth:
                        yield point + np.outer(chord, direction)


def _stretch(carried: Carried, ends: Array) -> float:
    """How much a bar between two points would lengthen in the last step, where it is pulled."""
    span = ends[1] - ends[0]
    nodes, shapes = carried.field.model.continuum.mesh.shapes_at(np.linspace(ends[0], ends[1], SAMPLES))
    movements = (carried.mechanism.reshape(-1, 2)[nodes] * shapes[..., None]).sum(axis=1) @ unit(span)
    return float(np.maximum(np.diff(movements), 0).sum())


def _ease(ends: Array) -> float:
    return PREFERENCE if np.abs(ends[1] - ends[0]).min() > 1 else 1.0
