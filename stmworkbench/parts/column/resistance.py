"""What a column's section resists in axial force and bending: as a whole, or as its confined core."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from stmworkbench.analysis.sections.interaction import InteractionSurface
from stmworkbench.codes.rules.plane_sections import Materials, Section
from stmworkbench.detailing.column.arrangement import Arrangement
from stmworkbench.model.checks import Cited
from stmworkbench.parts.column.actions import buckling_planes
from stmworkbench.parts.column.confinement import ConfinedConcrete, confinement_of, is_closely_hooped
from stmworkbench.text.message import Formula, Message
from stmworkbench.text.units import AREA, STRESS

WITH_COVER = Message("with its cover")
CONFINED_CORE = Message("confined core")


@dataclass(frozen=True, eq=False)
class SectionResistance:
    """The resistance of the whole section, or of its confined core."""

    name: Message
    section: Section
    max_axial: Cited

    @cached_property
    def surface(self) -> InteractionSurface:
        """The interaction surface of N, Mx and Mz."""
        return InteractionSurface(self.section)


def whole_section(arrangement: Arrangement) -> SectionResistance:
    column = arrangement.column
    rules = arrangement.rules
    section = _section(arrangement, column.sides, rules.materials(arrangement.has_spiral))
    max_axial = rules.max_axial(column.area, arrangement.steel_area, arrangement.has_spiral)
    return SectionResistance(WITH_COVER, section, max_axial)


def _section(arrangement: Arrangement, sides: tuple[float, float], materials: Materials) -> Section:
    areas = np.full(arrangement.bar_count, arrangement.bar_section)
    return Section(sides, arrangement.is_round, materials, arrangement.bars, areas)


@dataclass(frozen=True, eq=False)
class ColumnStrength:
    """An arrangement, with the resistances that it may count on."""

    arrangement: Arrangement
    whole: SectionResistance  # given, since arrangements that differ only in their hoops' spacing can share it

    @cached_property
    def confined(self) -> ConfinedConcrete | None:
        return confinement_of(self.arrangement)

    @cached_property
    def core(self) -> SectionResistance | None:
        """The resistance once the cover has spalled. None where confinement does not count."""
        arrangement = self.arrangement
        if not (is_closely_hooped(arrangement) and self.confined):
            return None
        materials = replace(self.whole.section.materials, concrete=self.confined.law)
        section = _section(arrangement, arrangement.core, materials)
        return SectionResistance(CONFINED_CORE, section, _max_axial_of_core(arrangement, self.confined.gain))

    @property
    def is_stable(self) -> bool:
        """Whether every design moment is finite. The section is not checked for one that is not."""
        for forces in self.arrangement.column.forces:
            for member in buckling_planes(self.arrangement, forces):
                if not math.isfinite(self.arrangement.rules.design_moment(member).value):
                    return False
        return True


def _max_axial_of_core(arrangement: Arrangement, gain: Cited) -> Cited:
    """The code's resistance of the core, with the concrete's part raised by its confinement."""
    f_cd = arrangement.code.fcd
    steel_area = arrangement.steel_area
    concrete_area = arrangement.core_area - steel_area
    unconfined = arrangement.rules.max_axial(arrangement.core_area, steel_area)
    force_in_bars = unconfined.value - f_cd * concrete_area
    formula = Formula(
        "Nu = K fcd Acn + As fyd = {gain:.3f} × {f_cd:.2f} × {concrete:.0f} + {steel:.0f} × {f_yd:.0f}; {of_gain}",
        gain=gain.value,
        f_cd=STRESS.number(f_cd),
        concrete=AREA.number(concrete_area),
        steel=AREA.number(steel_area),
        f_yd=STRESS.number(force_in_bars / steel_area),
        of_gain=gain.formula,
    )
    return Cited(gain.value * f_cd * concrete_area + force_in_bars, gain.clause, formula)
