"""What the stress field asks of the existing bars and of the concrete. The search for a truss starts from it."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from stmworkbench.analysis.fem.elastic_field import normal_stress
from stmworkbench.assessment.existing.structure import ExistingPlanePart
from stmworkbench.assessment.utilisation import BarUses
from stmworkbench.checks.field.opinion import FieldOpinion
from stmworkbench.geometry.vectors import Array, unit
from stmworkbench.text.message import Message, Text

WORKING = 0.15  # of its strength: a bar with less does little
ANCHORED = 0.3  # of its strength: a bar that develops less anywhere is too short
STRUT_SAMPLES = (np.arange(7) + 0.5) / 7  # along a candidate
CLEAR_COMPRESSION = 0.3  # of the usual stress in the concrete that works


@dataclass(frozen=True, eq=False)
class FieldUse:
    structure: ExistingPlanePart
    field: FieldOpinion

    @cached_property
    def _of_lines(self) -> Array:
        """Of each line of bars, over its strength: the greatest tension, compression and anchorage. (3, lines)"""
        model = self.field.setting.model
        found = np.zeros((3, len(model.rods.ends)))
        np.maximum.at(found[2], model.rods.lines, model.anchored_shares)
        for carried in self.field.in_each_combination:
            if carried.load_factor:
                field = carried.field
                stresses = model.along_rods(field.stresses(carried.states[-1]).rods)
                shares = stresses * model.anchored_shares / np.maximum(field.steel.in_tension, 1e-9)
                np.maximum.at(found[0], model.rods.lines, shares)
                np.maximum.at(found[1], model.rods.lines, -shares)
        return found

    @cached_property
    def _of_legs(self) -> dict[tuple[int, int], Array]:
        """The same, by the number of a bar in the structure and the index of its leg."""
        bars = self.field.setting.model.bars
        numbers = {id(placed): number for number, placed in enumerate(self.structure.placed_bars)}
        owners = ((bars.legs.owners[leg], line) for leg, line in bars.line_of_leg.items())
        return {(numbers[id(placed)], index): self._of_lines[:, line] for (placed, index), line in owners}

    @cached_property
    def tensions(self) -> Array:
        """The greatest in each of the structure's `legs`, as a share of its strength; zero if it does little."""
        legs = self.structure.legs
        if not self.field.carried.load_factor:  # it gives no hint, so all are tried
            return np.ones(len(legs.strengths))
        keys = zip(legs.bar_numbers.tolist(), legs.indices.tolist(), strict=True)
        shares = np.array([self._of_legs[key][0] if key in self._of_legs else 0.0 for key in keys])
        return np.asarray(np.minimum(shares, 1) * (shares > WORKING))

    def agreement(self, ends: Array) -> Array:
        """For each line between two ends: the share of its length along which the field has a clear compression."""
        continuum = self.field.setting.model.continuum
        spans = ends[:, 1] - ends[:, 0]
        elements = continuum.mesh.elements_at((ends[:, :1] + STRUT_SAMPLES[:, None] * spans[:, None]).reshape(-1, 2))
        directions = np.repeat(unit(spans), len(STRUT_SAMPLES), axis=0)
        shares = np.zeros(len(elements))
        for stresses, usual in self._concrete_stresses:
            along = -normal_stress(stresses[elements], directions)
            across = -normal_stress(stresses[elements], directions[:, ::-1] * [-1, 1])
            shares = np.maximum(shares, np.clip((along - across) / (CLEAR_COMPRESSION * usual), 0, 1))
        return np.asarray(shares.reshape(len(ends), -1).mean(axis=1))

    @cached_property
    def _concrete_stresses(self) -> list[tuple[Array, float]]:
        """In each combination: the stresses of each element, and the usual compression."""
        found = []
        for carried in self.field.in_each_combination:
            if carried.load_factor:
                field, state = carried.field, carried.states[-1]
                stresses = field.stresses(state)
                compression = field.compression(state, stresses)
                usual = np.average(compression, weights=compression * field.model.continuum.volumes + 1e-9)
                found.append((stresses.concrete.reshape(-1, 3, 3).mean(axis=1), float(usual)))
        return found

    def add_to(self, uses: BarUses, has_truss: bool) -> None:
        """Each bar's tension in the field, and why it is not used if it is not."""
        of_bars = np.zeros((len(self.structure.bars), 3))
        for (number, _), figures in self._of_legs.items():
            of_bars[number] = np.maximum(of_bars[number], figures)
        in_the_plane = {number for number, _ in self._of_legs}
        for number, (tension, compression, anchorage) in enumerate(of_bars):
            use = uses[number]
            use.in_field = min(tension, 1.0)
            is_used = bool(use.ties) if has_truss else tension > WORKING
            if not self.structure.cover_shares[number]:
                use.why_unused = Message("it has no cover")
            elif number not in in_the_plane:
                use.why_unused = Message("it runs across the thickness")
            elif not is_used:
                use.why_unused = _why_unused(tension, compression, anchorage, has_truss)


def _why_unused(tension: float, compression: float, anchorage: float, has_truss: bool) -> Text:
    if anchorage < ANCHORED:
        return Message("it is too short to be anchored")
    if tension > WORKING:
        return Message("it works in the field, but no tie of the truss lies along it within its anchored length")
    if compression > WORKING and has_truss:
        return Message("it is in compression, and counts only in a chord whose stirrups hold it")
    if compression > WORKING:
        return Message("it is in compression, where it counts")
    return Message("there is little tension along it")
