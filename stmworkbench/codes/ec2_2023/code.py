"""EN 1992-1-1:2023: struts, nodes, anchorage and bends, with the recommended values of its national parameters.

The rules for ties, cover and spacing that the 2004 edition has too are in `european/`.
"""

import math

from stmworkbench.codes.base import Embedment
from stmworkbench.codes.ec2_2004.actions import Ec2ActionRules
from stmworkbench.codes.ec2_2004.corbels import Ec2CorbelRules
from stmworkbench.codes.ec2_2004.torsion import Ec2TorsionRules
from stmworkbench.codes.ec2_2023.bends import crushing_mandrel
from stmworkbench.codes.ec2_2023.caps import Ec2023CapRules
from stmworkbench.codes.ec2_2023.columns import Ec2023ColumnRules
from stmworkbench.codes.ec2_2023.heads import Ec2023HeadRules
from stmworkbench.codes.ec2_2023.materials import EN, eta_cc, f_ctm
from stmworkbench.codes.ec2_2023.sections import Ec2023SectionRules
from stmworkbench.codes.ec2_2023.service import Ec2023ServiceRules
from stmworkbench.codes.european.code import in_diameters, mesh_spacing_by_thickness
from stmworkbench.codes.european.eurocode import Eurocode
from stmworkbench.codes.rules.workings import UNIT_RUN, largest, with_min_length
from stmworkbench.model.checks import Cited
from stmworkbench.model.strut_and_tie.nodal_zones import Face, NodeKind
from stmworkbench.model.strut_and_tie.struts import Strut, StrutState
from stmworkbench.text.message import Formula
from stmworkbench.text.units import ANGLE, LENGTH, STRESS

MIN_ANGLE = math.radians(20)  # θcs, between a strut and a tie
SQUARE = math.radians(80)  # a chord stays uncracked where only stirrups meet it
NEARLY_FLAT = 0.01  # keeps cot θcs finite
NODE_ARTICLES = {NodeKind.CCC: "8.5.4.2", NodeKind.CCT: "8.5.4.3", NodeKind.CTT: "8.5.4.4"}


def nu(angle: float) -> float:
    """The strength, over fcd, of a strut that a tie crosses at that angle: (8.119)."""
    return 1 / (1.11 + 0.22 / math.tan(angle) ** 2)


class Eurocode2023(Eurocode):
    name = "EC2-2023"
    title = EN
    list_position = 110
    fck_range = (12, 100)
    fyk_range = (400, 700)
    annexes = {"recommended": {"gamma_c": 1.5, "gamma_s": 1.15, "k_tc": 0.85}}  # k_tc: the value that always holds
    sets_min_strut_angle = True

    section_rules = Ec2023SectionRules
    column_rules = Ec2023ColumnRules
    cap_rules = Ec2023CapRules
    service_rules = Ec2023ServiceRules
    # Adopted from 2004, and cited so: the factors of EN 1990 for consequence class 2, limits on tendons, and corbels.
    action_rules = Ec2ActionRules
    head_rules = Ec2023HeadRules
    corbel_rules = Ec2CorbelRules
    torsion_rules = Ec2TorsionRules

    model_clause = f"{EN}, 8.5.1"
    cover_clause = f"{EN}, 6.5"
    stirrup_clause = f"{EN}, 12.3.3"
    bundle_clause = f"{EN}, 11.2, 11.4.3"
    tie_clause = f"{EN}, 8.5.3, (8.122)"
    tendon_clause = tie_clause
    bearing_clause = f"{EN}, 8.6"
    bond_cover_clause = f"{EN}, 6.5.2.3"
    clear_spacing_clause = f"{EN}, 11.2(2)"

    def spreading_clause(self, is_anchorage: bool) -> str:
        return f"{EN}, 8.5.5, (8.123)"

    @property
    def fcd(self) -> float:
        """(5.3)"""
        return eta_cc(self.fck) * self.parameters["k_tc"] * self.fck / self.gamma_c

    @property
    def concrete_factor(self) -> float:
        return self.parameters["k_tc"] / self.gamma_c

    # Struts and nodes

    def min_strut_angle(self) -> Cited:
        return Cited(MIN_ANGLE, f"{EN}, 8.5.2(4)", "θcs ≥ 20°")

    def _uncracked_strength(self, article: str) -> Cited:
        formula = Formula(
            "fcd = ηcc ktc fck / γc = {eta:.3f} × {k_tc:g} × {fck:g} / {gamma:g}",
            eta=eta_cc(self.fck),
            k_tc=self.parameters["k_tc"],
            fck=STRESS.number(self.fck),
            gamma=self.gamma_c,
        )
        return Cited(self.fcd, f"{EN}, {article}", formula)

    def _strength_at_angle(self, angle: float, article: str) -> Cited:
        formula = Formula(
            "fcd / (1.11 + 0.22 cot² θcs) = {fcd:.2f} × {nu:.3f}, θcs = {angle:.1f}",
            fcd=STRESS.number(self.fcd),
            nu=nu(angle),
            angle=ANGLE(angle),
        )
        return Cited(nu(angle) * self.fcd, f"{EN}, {article}, (8.119)", formula)

    def strut_stress(self, strut: Strut) -> Cited:
        if strut.state is StrutState.UNCRACKED and (strut.angle is None or strut.angle > SQUARE):
            return self._uncracked_strength("8.5.2(4), (8.120)")
        # Without a tie to measure from: square to its own bursting steel, or at 45° to cracks that it crosses.
        assumed_angle = math.pi / 2 if strut.state is StrutState.SPLIT else math.pi / 4
        angle = strut.angle or assumed_angle
        if strut.state is StrutState.WIDE:
            angle = min(angle, MIN_ANGLE)
        return self._strength_at_angle(angle, "8.5.2(4)")

    def bursting(self, width: float, room: float, length: float) -> tuple[Cited, float] | None:
        is_narrow = room <= width + length / 2
        tangent = max(0.0, 1 - width / room) / 2 if is_narrow else 0.5
        formula = Formula(
            "T = F tan θcf / 2, tan θcf = {tangent:.3f}, b = {b:.0f}, a = {a:.0f}",
            tangent=tangent,
            b=LENGTH.number(room),
            a=LENGTH.number(width),
        )
        return Cited(tangent / 2, f"{EN}, 8.5.5, (8.123)", formula), min(room, length / 2)

    def node_stress(self, kind: NodeKind, face: Face = Face.STRUT, angle: float | None = None) -> Cited:
        """Ties are taken as anchored inside the node."""
        if kind is NodeKind.CCC:
            return self._uncracked_strength(NODE_ARTICLES[kind])
        return self._strength_at_angle(max(angle or math.pi / 4, NEARLY_FLAT), NODE_ARTICLES[kind])

    def bearing_scale(self, sides: tuple[float, float], rooms: tuple[float, float], depth: float) -> float:
        """(8.126): Ac1 grows by as much each way as the nearest edge allows."""
        margin = max(0.0, min(rooms[0] - sides[0], rooms[1] - sides[1], depth))
        return math.sqrt((1 + margin / sides[0]) * (1 + margin / sides[1]))

    # Anchorage and laps

    def anchorage(self, bar: Embedment) -> Cited:
        """The code's gains for transverse pressure and for welded bars are not taken."""
        diameter = bar.diameter
        k_cp = 1.0 if bar.good_bond else 1.2
        c_d = max(1.0, min(bar.confinement, 3.75 * diameter))
        for_stress = (bar.stress / 435) ** 1.5
        for_concrete = math.sqrt(max(25 / self.fck, 0.3))
        for_size = max(diameter / 20, 0.6) ** (1 / 3)
        for_cover = math.sqrt(1.5 * diameter / c_d)
        length = 50 * k_cp * diameter * (for_stress * for_concrete * for_size * for_cover)
        minimum = 10 * diameter
        formula = Formula(
            "lbd = 50 kcp Ø (σsd/{stress_0:g})^1.5 ({fck_0:g}/fck)^0.5 (Ø/{diameter_0:g})^0.33 (1.5Ø/cd)^0.5 = "
            "50 × {k_cp:g} × {diameter:g} × {stress:.3f} × {concrete:.3f} × {size:.3f} × {cover:.3f}",
            stress_0=STRESS.number(435),
            fck_0=STRESS.number(25),
            diameter_0=LENGTH.number(20),
            k_cp=k_cp,
            diameter=LENGTH.number(diameter),
            stress=for_stress,
            concrete=for_concrete,
            size=for_size,
            cover=for_cover,
        )
        return Cited(max(length, minimum), f"{EN}, 11.4.2, (11.3)", with_min_length(formula, minimum))

    def hook(self, bar: Embedment) -> Cited | None:
        straight = self.anchorage(bar).value
        gain = 15 * bar.diameter
        minimum = 10 * bar.diameter
        formula = Formula(
            "lbd - 15 Ø = {straight:.0f} - {gain:.0f}", straight=LENGTH.number(straight), gain=LENGTH.number(gain)
        )
        return Cited(max(straight - gain, minimum), f"{EN}, 11.4.4", with_min_length(formula, minimum))

    def lap(self, bar: Embedment, share: float) -> Cited:
        anchorage = self.anchorage(bar).value
        minimum = 15 * bar.diameter
        formula = Formula("lsd = kls lbd = 1.2 × {anchorage:.0f}", anchorage=LENGTH.number(anchorage))
        return Cited(max(1.2 * anchorage, minimum), f"{EN}, 11.5.2", with_min_length(formula, minimum))

    # Bends and mesh

    def stirrup_mandrel(self, diameter: float) -> Cited:
        return in_diameters(4 if diameter <= 16 else 7, diameter, f"{EN}, 11.3(2)")

    def bend_mandrel(self, diameter: float, force: float, half_spacing: float, angle: float) -> Cited:
        crushing = crushing_mandrel(diameter, force, half_spacing, angle, self.fck, self.fcd, self.gamma_c)
        return largest(self.stirrup_mandrel(diameter), crushing)

    def min_mesh(self, thickness: float) -> Cited:
        fctm = f_ctm(self.fck)
        formula = Formula(
            "0.25 t fctm / fyk = 0.25 × {thickness:g} × {run} × {fctm:.2f} / {fyk:g}",
            thickness=LENGTH.number(thickness),
            run=UNIT_RUN,
            fctm=STRESS.number(fctm),
            fyk=STRESS.number(self.fyk),
        )
        return Cited(0.25 * thickness * fctm / self.fyk, f"{EN}, 12.7", formula)

    def mesh_spacing(self, thickness: float, depth: float) -> Cited:
        return mesh_spacing_by_thickness(3, thickness, f"{EN}, 12.7")
