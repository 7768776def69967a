"""EN 1992-1-1:2004, 6.3: torsion, with struts at the same angle as those for the shear. The 2023 edition adopts it."""

from typing import cast

from stmworkbench.codes.ec2_2004.sections import EurocodeSectionRules, flattest_cot
from stmworkbench.codes.rules.sections import ShearSection
from stmworkbench.codes.rules.torsion import SLIGHT_SHARE, TorsionRules, Twist, TwistedSection, crushing_sum


class Ec2TorsionRules(TorsionRules):
    def twist(self, section: TwistedSection, web: ShearSection) -> Twist | None:
        """The stirrups count at the flattest angle that does not crush the web.

        The longitudinal steel is for the steepest at which the stirrups that it has carry both.
        """
        rules = cast(EurocodeSectionRules, self.code.sections)
        cracking_share = section.torque / self.cracking_torque(section)
        if not section.torque or web.shear <= (1 - cracking_share) * rules.concrete_shear(web).value:  # (6.31)
            return None
        strength = rules.nu * self.code.fcd
        fywd = rules.stirrup_fyd(web)
        twist_flow = section.torque / (2 * section.core.area)
        shear_flow = web.shear / web.lever_arm
        flattest = flattest_cot(twist_flow / section.wall + shear_flow / web.width, strength, rules.max_cot(web))
        steepest = min(max((shear_flow + 2 * twist_flow) / max(web.stirrups * fywd, 1e-9), 1.0), flattest)
        return Twist(
            leg=self.leg(section, flattest),
            for_shear=shear_flow / (fywd * flattest),
            along=self.along(section, steepest),
            crushing=crushing_sum(
                section,
                section.core.area * section.wall * strength,
                web.shear,
                web.width * web.lever_arm * strength / 2,
            ),
            sets_rules=cracking_share > SLIGHT_SHARE,
        )
