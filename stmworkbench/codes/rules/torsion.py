"""A code's rules for torsion with shear, in a solid section that acts as a thin tube. Units: N, mm, MPa."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import NamedTuple

from stmworkbench.codes.rules.group import RuleGroup
from stmworkbench.codes.rules.sections import ShearSection
from stmworkbench.model.checks import Cited
from stmworkbench.text.message import Formula
from stmworkbench.text.units import AREA, FORCE, LENGTH, MOMENT, STRESS

EN = "EN 1992-1-1:2004"
DESIGN_TENSION = 0.7 / 1.5  # fctd over the mean strength in tension
SLIGHT_SHARE = 0.25  # of the cracking torque: under less, torsion sets no rules of detailing
MAX_BAR_SPACING = 350.0  # mm, 9.2.3(4)


class Ring(NamedTuple):
    """A closed line round a section."""

    area: float
    perimeter: float


@dataclass(frozen=True)
class TwistedSection:
    """A rectangle or a circle, and the design torque on it."""

    sides: tuple[float, float]
    is_round: bool
    to_stirrups: float  # from a face to their axis
    to_bars: float  # likewise, of the bars in their corners
    torque: float  # by its size

    def ring(self, inset: float) -> Ring:
        """That far inside its faces."""
        first, second = (max(side - 2 * inset, 1.0) for side in self.sides)
        if self.is_round:
            return Ring(math.pi / 4 * first**2, math.pi * first)
        return Ring(first * second, 2 * (first + second))

    @property
    def wall(self) -> float:
        """tef = A / u, and at least twice the distance to the bars."""
        outside = self.ring(0.0)
        return min(max(outside.area / outside.perimeter, 2 * self.to_bars), min(self.sides) / 2)

    @property
    def core(self) -> Ring:
        """Ak and uk, of the middle of that wall."""
        return self.ring(self.wall / 2)


@dataclass(frozen=True)
class Twist:
    """What a section needs for its torsion and its shear together."""

    leg: Cited  # At / s, in each outer leg of its closed stirrups
    for_shear: float  # Asw / s of all legs, beside that
    along: Cited  # the area of longitudinal steel, beside that for bending
    crushing: Cited  # the share of the concrete's strength that is used
    sets_rules: bool = True  # of detailing
    stressed_share: float = 1.0  # of `along`, that the torque needs. The rest only makes up a least area


class TorsionRules(RuleGroup):
    """As they stand, they adopt EN 1992-1-1:2004, with struts at 45° and the code's own strengths."""

    def twist(self, section: TwistedSection, web: ShearSection) -> Twist | None:
        """None where the torsion may be ignored."""
        if not section.torque:
            return None
        max_shear = self.code.sections.max_shear(web).value
        wall_stress = max_shear / (web.width * web.lever_arm)
        max_torque = 2 * section.core.area * section.wall * wall_stress
        return Twist(
            leg=self.leg(section, cot=1.0),
            for_shear=self.code.sections.required_stirrups(web),
            along=self.along(section, cot=1.0),
            crushing=crushing_sum(section, max_torque, web.shear, max_shear),
            sets_rules=section.torque > SLIGHT_SHARE * self.cracking_torque(section),
        )

    def cracking_torque(self, section: TwistedSection) -> float:
        """TRd,c = 2 Ak tef fctd"""
        return 2 * section.core.area * section.wall * DESIGN_TENSION * self.code.service.cracking_stress().value

    def leg(self, section: TwistedSection, cot: float) -> Cited:
        strength = self.code.stirrup_stress().value
        formula = Formula(
            "At/s = T / (2 Ak fywd cot θ), T = {torque:.1f}, Ak = {core:.0f}, fywd = {strength:.0f}, cot θ = {cot:.2f}",
            torque=MOMENT(section.torque),
            core=AREA(section.core.area),
            strength=STRESS.number(strength),
            cot=cot,
        )
        return Cited(section.torque / (2 * section.core.area * strength * cot), f"{EN}, 6.3.2(2), (6.26)", formula)

    def along(self, section: TwistedSection, cot: float) -> Cited:
        core = section.core
        area = section.torque * core.perimeter * cot / (2 * core.area * self.code.tie_stress().value)
        formula = Formula(
            "ΣAsl = T uk cot θ / (2 Ak fyd) = {area:.0f}, uk = {perimeter:.0f}, cot θ = {cot:.2f}",
            area=AREA(area),
            perimeter=LENGTH.number(core.perimeter),
            cot=cot,
        )
        return Cited(area, f"{EN}, 6.3.2(3), (6.28)", formula)

    def max_stirrup_spacing(self, section: TwistedSection) -> Cited | None:
        return Cited(min(section.ring(0.0).perimeter / 8, *section.sides), f"{EN}, 9.2.3(3)", "min(u/8, b, h)")

    def max_bar_spacing(self) -> Cited | None:
        """Of the longitudinal bars, round the stirrups."""
        return Cited(MAX_BAR_SPACING, f"{EN}, 9.2.3(4)")


def crushing_sum(section: TwistedSection, max_torque: float, shear: float, max_shear: float) -> Cited:
    formula = Formula(
        "TEd/TRd,max + VEd/VRd,max = {torque:.1f}/{max_torque:.1f} + {shear:.1f}/{max_shear:.1f}, tef = {wall:.0f}",
        torque=MOMENT.number(section.torque),
        max_torque=MOMENT.number(max_torque),
        shear=FORCE.number(shear),
        max_shear=FORCE.number(max_shear),
        wall=LENGTH.number(section.wall),
    )
    return Cited(section.torque / max_torque + shear / max_shear, f"{EN}, 6.3.2(4), (6.29)", formula)
