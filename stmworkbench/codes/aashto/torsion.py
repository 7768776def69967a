"""AASHTO LRFD 2017, 5.7.2.1 and 5.7.3.6: torsion of a solid section, by the general procedure."""

import math
from dataclasses import replace

from stmworkbench.codes.aashto.materials import PHI_SHEAR, root_stress
from stmworkbench.codes.aashto.sections import crack_angle, shear_depth
from stmworkbench.codes.rules.sections import ShearSection
from stmworkbench.codes.rules.torsion import TorsionRules, Twist, TwistedSection
from stmworkbench.model.checks import Cited
from stmworkbench.text.message import Formula
from stmworkbench.text.units import ANGLE, AREA, FORCE, LENGTH, MOMENT

LRFD = "AASHTO LRFD 2017"
FLOW_AREA = 0.85  # Ao / Aoh
THRESHOLD = 0.25  # of φ Tcr


class AashtoTorsionRules(TorsionRules):
    def twist(self, section: TwistedSection, web: ShearSection) -> Twist | None:
        phi = self.resistance_factor(PHI_SHEAR)
        outside = section.ring(0.0)
        cracking_torque = 0.126 * root_stress(self.code.fck) * outside.area**2 / outside.perimeter
        if section.torque <= THRESHOLD * phi * cracking_torque:
            return None
        hoop = section.ring(section.to_stirrups)
        flow = section.torque / (2 * FLOW_AREA * hoop.area)
        effective_shear = math.hypot(web.shear, 0.9 * hoop.perimeter * flow)

        # The strain εs takes Veff in place of Vu. The same strain comes from a moment that is so much greater.
        dv = shear_depth(web)
        strained = replace(web, moment=max(web.moment, web.shear * dv) + (effective_shear - web.shear) * dv)
        theta = crack_angle(strained)
        leg = flow * math.tan(theta) / (phi * self.code.fyk)
        of_leg = Formula(
            "At/s = Tu / (φ 2 Ao fy cot θ), Tu = {torque:.1f}, Ao = {area:.0f}, θ = {theta:.1f}",
            torque=MOMENT(section.torque),
            area=AREA(FLOW_AREA * hoop.area),
            theta=ANGLE(theta),
        )
        along = 0.9 * hoop.perimeter * flow / math.tan(theta) / (phi * self.code.fyk)
        of_along = Formula(
            "Al = 0.9 ph Tu cot θ / (φ 2 Ao fy) = {area:.0f}, ph = {ph:.0f}",
            area=AREA(along),
            ph=LENGTH.number(hoop.perimeter),
        )
        max_shear = self.code.sections.max_shear(web).value
        of_crushing = Formula(
            "Veff / (φ 0.25 f'c bv dv) = {shear:.1f} / {limit:.1f}",
            shear=FORCE.number(effective_shear),
            limit=FORCE.number(max_shear),
        )
        return Twist(
            leg=Cited(leg, f"{LRFD}, 5.7.3.6.2", of_leg),
            for_shear=self.code.sections.required_stirrups(strained),
            along=Cited(along, f"{LRFD}, 5.7.3.6.3", of_along),
            crushing=Cited(effective_shear / max_shear, f"{LRFD}, 5.7.3.3, 5.7.3.4.2", of_crushing),
        )

    def max_stirrup_spacing(self, section: TwistedSection) -> Cited | None:
        """Those for shear hold."""
        return None

    def max_bar_spacing(self) -> Cited | None:
        return None
