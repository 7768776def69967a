"""AASHTO LRFD 2017, 5.8.4.2 and 5.8.4.3: brackets, corbels and beam ledges."""

from collections.abc import Iterator

from stmworkbench.codes.aashto.materials import MAX_INTERFACE_YIELD, PHI_SHEAR, root_stress
from stmworkbench.codes.aashto.sections import FRICTION
from stmworkbench.codes.rules.brackets import BracketFinding, RequiredSteel
from stmworkbench.codes.rules.corbels import HORIZONTAL_STIRRUPS, MAIN_TIE, Corbel, CorbelRules
from stmworkbench.codes.rules.ledges import PUNCHING_CLAUSE, LedgeRules
from stmworkbench.codes.rules.sections import LEVER_ARM
from stmworkbench.codes.rules.service import share_of
from stmworkbench.model.checks import Cited
from stmworkbench.text.message import Formula
from stmworkbench.text.units import AREA, KSI, LENGTH, STRESS

CLAUSE = "AASHTO LRFD 2017, 5.8.4.2"
MIN_HORIZONTAL_SHARE = 0.2  # Nuc / Vu
MAX_SHEAR_STRESS = 0.8 * KSI


class AashtoBracketRules(CorbelRules):
    code_name = "AASHTO-2017"
    stirrups_in_upper_two_thirds = True

    def findings(self, corbel: Corbel) -> Iterator[BracketFinding]:
        d = corbel.effective_depth
        stress = min(0.2 * corbel.fck, MAX_SHEAR_STRESS)
        formula = Formula(
            "φ min(0.2 f'c, 0.8 ksi) b de = {phi:g} × {stress:.2f} × {b:.0f} × {d:.0f}",
            phi=PHI_SHEAR,
            stress=STRESS.number(stress),
            b=LENGTH.number(corbel.width),
            d=LENGTH.number(d),
        )
        yield corbel.force_limit(PHI_SHEAR * stress, f"{CLAUSE}.2", formula)
        yield corbel.outer_depth_limit(f"{CLAUSE}.1")

        design_yield = PHI_SHEAR * corbel.fyk
        horizontal_force = max(corbel.horizontal_force, MIN_HORIZONTAL_SHARE * corbel.force)  # Nuc
        moment = corbel.force * corbel.shear_span + horizontal_force * (corbel.depth - d)
        for_tension = horizontal_force / design_yield  # An
        for_flexure = moment / (LEVER_ARM * d * design_yield)  # Af
        for_friction = corbel.force / (FRICTION * PHI_SHEAR * min(corbel.fyk, MAX_INTERFACE_YIELD))  # Avf
        minimum = 0.04 * corbel.fck / corbel.fyk * corbel.width * d if corbel.is_new else 0.0
        area = max(for_flexure + for_tension, 2 * for_friction / 3 + for_tension, minimum)
        formula = Formula(
            "As = max(Af + An, 2 Avf/3 + An, 0.04 b d f'c/fy) = "
            "max({flexure:.0f} + {tension:.0f}, 2 × {friction:.0f}/3 + {tension:.0f}, {minimum:.0f})",
            flexure=AREA.number(for_flexure),
            tension=AREA.number(for_tension),
            friction=AREA.number(for_friction),
            minimum=AREA.number(minimum),
        )
        yield RequiredSteel(MAIN_TIE, Cited(area, f"{CLAUSE}.2", formula))
        formula = Formula(
            "Ah = 0.5 (As - An) = 0.5 × ({main:.0f} - {tension:.0f})",
            main=AREA.number(area),
            tension=AREA.number(for_tension),
        )
        yield RequiredSteel(HORIZONTAL_STIRRUPS, Cited(0.5 * (area - for_tension), f"{CLAUSE}.2", formula))


class AashtoLedgeRules(LedgeRules):
    bracket_rules = AashtoBracketRules

    def punching_stress(self) -> Cited:
        phi = self.resistance_factor(PHI_SHEAR)
        stress = 0.125 * root_stress(self.code.fck)
        formula = Formula("φ 0.125 √f'c = {phi:g} × {stress:.2f}", phi=phi, stress=STRESS.number(stress))
        return Cited(phi * stress, PUNCHING_CLAUSE, formula)

    def hanger_stress_in_service(self) -> Cited | None:
        return share_of(0.5, "fy", self.code.fyk, "AASHTO LRFD 2017, 5.8.4.3.5")
