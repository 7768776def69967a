"""ACI 318-19, 22.7 and 9.7: torsion of a solid section, with struts at 45°."""

import math

from stmworkbench.codes.aci_318.materials import MAX_ROOT, MAX_SHEAR_YIELD, PHI_SHEAR
from stmworkbench.codes.rules.sections import ShearSection
from stmworkbench.codes.rules.torsion import TorsionRules, Twist, TwistedSection
from stmworkbench.model.checks import Cited
from stmworkbench.text.message import Formula
from stmworkbench.text.units import AREA, INCH, LENGTH, MOMENT, STRESS

ACI = "ACI 318-19"
FLOW_AREA = 0.85  # Ao / Aoh
THRESHOLD = 0.083  # times √f'c Acp² / pcp


class AciTorsionRules(TorsionRules):
    @property
    def _yield_strength(self) -> float:
        return min(self.code.fyk, MAX_SHEAR_YIELD)

    def twist(self, section: TwistedSection, web: ShearSection) -> Twist | None:
        """Axial tension lowers the threshold, and compression is not counted on to raise it."""
        phi = self.resistance_factor(PHI_SHEAR)
        root = min(math.sqrt(self.code.fck), MAX_ROOT)
        outside = section.ring(0.0)
        for_tension = math.sqrt(max(1 + min(web.axial_stress, 0.0) / (0.33 * root), 0.0))
        if section.torque <= phi * THRESHOLD * root * outside.area**2 / outside.perimeter * for_tension:
            return None
        hoop = section.ring(section.to_stirrups)
        leg = section.torque / (phi * 2 * FLOW_AREA * hoop.area * self._yield_strength)
        formula = Formula(
            "At/s = Tu / (φ 1.7 Aoh fyt), Tu = {torque:.1f}, Aoh = {area:.0f}, fyt = {strength:.0f}",
            torque=MOMENT(section.torque),
            area=AREA(hoop.area),
            strength=STRESS.number(self._yield_strength),
        )
        along = self._along(section, leg)
        return Twist(
            leg=Cited(leg, f"{ACI}, 22.7.6.1", formula),
            for_shear=self.code.sections.required_stirrups(web),
            along=along,
            stressed_share=leg * hoop.perimeter * self._yield_strength / self.code.fyk / along.value,
            crushing=self._crushing(section, web),
        )

    def _along(self, section: TwistedSection, leg: float) -> Cited:
        perimeter = section.ring(section.to_stirrups).perimeter
        least_leg = 0.175 * min(section.sides) / self._yield_strength
        minimum = 0.42 * math.sqrt(self.code.fck) * section.ring(0.0).area / self._yield_strength
        area = max(leg * perimeter, minimum - max(leg, least_leg) * perimeter)
        formula = Formula(
            "Al = max((At/s) ph, Al,min) = {area:.0f}, ph = {ph:.0f}", area=AREA(area), ph=LENGTH.number(perimeter)
        )
        return Cited(area * self._yield_strength / self.code.fyk, f"{ACI}, 22.7.6.1, 9.6.4.3", formula)

    def _crushing(self, section: TwistedSection, web: ShearSection) -> Cited:
        hoop = section.ring(section.to_stirrups)
        of_shear = web.shear / (web.width * web.depth)
        of_torsion = section.torque * hoop.perimeter / (2 * FLOW_AREA * hoop.area**2)
        limit = self.code.sections.max_shear(web).value / (web.width * web.depth)
        formula = Formula(
            "√((Vu / bw d)² + (Tu ph / 1.7 Aoh²)²) / vmax = √({shear:.2f}² + {torsion:.2f}²) / {limit:.2f}",
            shear=STRESS.number(of_shear),
            torsion=STRESS.number(of_torsion),
            limit=STRESS.number(limit),
        )
        return Cited(math.hypot(of_shear, of_torsion) / limit, f"{ACI}, 22.7.7.1", formula)

    def max_stirrup_spacing(self, section: TwistedSection) -> Cited | None:
        perimeter = section.ring(section.to_stirrups).perimeter
        formula = Formula("min(ph/8, {cap:.0f})", cap=LENGTH.number(12 * INCH))
        return Cited(min(perimeter / 8, 12 * INCH), f"{ACI}, 9.7.6.3.3", formula)

    def max_bar_spacing(self) -> Cited | None:
        return Cited(12 * INCH, f"{ACI}, 9.7.5.1")
