"""EN 1992-1-1:2004: struts, nodes, anchorage and bends, with its national parameters as data.

The rules for ties, cover and spacing that the 2023 edition has too are in `european/`.
"""

import math
from typing import ClassVar

from stmworkbench.codes.base import Confinement, Embedment
from stmworkbench.codes.ec2_2004.actions import Ec2ActionRules
from stmworkbench.codes.ec2_2004.caps import Ec2CapRules
from stmworkbench.codes.ec2_2004.columns import Ec2ColumnRules
from stmworkbench.codes.ec2_2004.corbels import Ec2CorbelRules
from stmworkbench.codes.ec2_2004.materials import EN, confined_strength, f_ctm, nu_prime
from stmworkbench.codes.ec2_2004.sections import Ec2SectionRules
from stmworkbench.codes.ec2_2004.service import Ec2ServiceRules
from stmworkbench.codes.ec2_2004.torsion import Ec2TorsionRules
from stmworkbench.codes.european.code import in_diameters, mesh_spacing_by_thickness, spread_tension
from stmworkbench.codes.european.eurocode import Eurocode
from stmworkbench.codes.rules.corbels import CorbelRules
from stmworkbench.codes.rules.torsion import TorsionRules
from stmworkbench.codes.rules.workings import UNIT_RUN, largest, with_min_length
from stmworkbench.model.checks import Cited
from stmworkbench.model.strut_and_tie.nodal_zones import Face, NodeKind
from stmworkbench.model.strut_and_tie.struts import Strut, StrutState
from stmworkbench.text.message import Formula, Text
from stmworkbench.text.units import AREA_PER_LENGTH, FORCE_IN_N, LENGTH, METRE, PER_CENT, STRESS

RECOMMENDED = {
    "gamma_c": 1.5,
    "gamma_s": 1.15,
    "alpha_cc": 1.0,
    "max_cot": 2.5,  # of the struts in a web, (6.7N)
    "k1": 1.0,  # of nodes, 6.5.4(4)
    "k2": 0.85,
    "k3": 0.75,
    "mesh_ratio": 0.001,  # 9.7(1)
    "mesh_least": 150.0,  # mm²/m
    "small_bar": 16.0,  # the thickest that may be bent on 4 diameters, Table 8.1N
}
ANNEXES = {
    "recommended": RECOMMENDED,
    "Codigo-Estructural": {
        "small_bar": 19.9,  # 49.3.4
        "max_cot": 2.0,  # Anejo 19, 6.2.3(2)
        "column_bar": 12.0,  # 9.5.2(1)
        "hoop_spacing_in_bars": 15.0,  # 9.5.3(3)
        "hoop_spacing": 300.0,
    },
}
NODE_PARAMETERS = {NodeKind.CCC: "k1", NodeKind.CCT: "k2", NodeKind.CTT: "k3"}
NODE_ITEMS = {NodeKind.CCC: "a), (6.60)", NodeKind.CCT: "b), (6.61)", NodeKind.CTT: "c), (6.62)"}
# For a code that is built on this one, and has its own strengths of nodes.
WITHOUT_NODE_FACTORS = {key: value for key, value in RECOMMENDED.items() if key not in NODE_PARAMETERS.values()}


def f_bd(fck: float, diameter: float, good_bond: bool, gamma_c: float) -> float:
    """The bond strength 2.25 η1 η2 fctd, (8.2). 8.4.2(2) caps the tensile strength at that of C60/75."""
    eta_1 = 1.0 if good_bond else 0.7
    eta_2 = min(1.0, (132 - diameter) / 100)
    return 2.25 * eta_1 * eta_2 * 0.7 * f_ctm(min(fck, 60)) / gamma_c


def crushing_mandrel(diameter: float, force: float, half_spacing: float, fcd: float) -> Cited:
    """The mandrel on which a bend does not crush the concrete inside it."""
    formula = Formula(
        "Fbt (1/ab + 1/(2Ø)) / fcd = {force:.0f} × (1/{ab:.0f} + 1/{two_diameters:g}) / {fcd:.2f}",
        force=FORCE_IN_N.number(force),
        ab=LENGTH.number(half_spacing),
        two_diameters=LENGTH.number(2 * diameter),
        fcd=STRESS.number(fcd),
    )
    return Cited(force * (1 / half_spacing + 1 / (2 * diameter)) / fcd, f"{EN}, 8.3(3), (8.1)", formula)


def min_anchorage(basic_length: float, diameter: float) -> float:
    """lb,min in tension, (8.6)."""
    return max(0.3 * basic_length, 10 * diameter, 100)


class Eurocode2004(Eurocode):
    name = "EC2-2004"
    title = EN
    list_position = 100
    fck_range = (12, 90)
    fyk_range = (400, 600)
    annexes = ANNEXES

    section_rules = Ec2SectionRules
    column_rules = Ec2ColumnRules
    cap_rules = Ec2CapRules
    action_rules = Ec2ActionRules
    service_rules = Ec2ServiceRules
    torsion_rules: ClassVar[type[TorsionRules]] = Ec2TorsionRules
    corbel_rules: ClassVar[type[CorbelRules]] = Ec2CorbelRules

    model_clause: Text = f"{EN}, 5.6.4"
    hung_load_clause: Text = f"{EN}, 6.2.1(9)"
    cover_clause = f"{EN}, 4.4.1"
    stirrup_clause = f"{EN}, 8.5"
    bundle_clause = f"{EN}, 8.2, 8.9.1"
    tie_clause = f"{EN}, 6.5.3(1)"
    tendon_clause = f"{EN}, 6.5.3(1), 5.10.8"
    bearing_clause = f"{EN}, 6.7(2), (6.63)"
    bond_cover_clause = f"{EN}, 4.4.1.2(2), (3)"
    clear_spacing_clause = f"{EN}, 8.2(2)"

    def spreading_clause(self, is_anchorage: bool) -> str:
        return f"{EN}, 8.10.3, (6.58)" if is_anchorage else f"{EN}, 6.7(4), (6.58)"

    @property
    def fcd(self) -> float:
        """(3.15)"""
        return self.parameters["alpha_cc"] * self.fck / self.gamma_c

    @property
    def nu(self) -> float:
        return nu_prime(self.fck)

    # Struts and nodes

    def strut_stress(self, strut: Strut) -> Cited:
        if strut.state is StrutState.UNCRACKED:
            formula = Formula(
                "fcd = {alpha:g} × {fck:g} / {gamma:g}",
                alpha=self.parameters["alpha_cc"],
                fck=STRESS.number(self.fck),
                gamma=self.gamma_c,
            )
            return Cited(self.fcd, f"{EN}, 6.5.2(1), (6.55)", formula)
        formula = Formula("0.6 ν' fcd = 0.6 × {nu:.3f} × {fcd:.2f}", nu=self.nu, fcd=STRESS.number(self.fcd))
        return Cited(0.6 * self.nu * self.fcd, f"{EN}, 6.5.2(2), (6.56)", formula)

    def bursting(self, width: float, room: float, length: float) -> tuple[Cited, float] | None:
        """Figure 6.25, where a is `width`, b is `room` and H is `length`. In (6.59), 0.7 a/h is 1.4 a/H."""
        is_partial_discontinuity = room <= length / 2
        if is_partial_discontinuity:
            return spread_tension(width, room, f"{EN}, 6.5.3(3), (6.58)"), room
        formula = Formula(
            "T = F (1 - 0.7 a/h) / 4, a = {a:.0f}, h = {h:.0f}", a=LENGTH.number(width), h=LENGTH.number(length / 2)
        )
        return Cited(max(0.0, 1 - 1.4 * width / length) / 4, f"{EN}, 6.5.3(3), (6.59)", formula), length / 2

    def confined_gain(self, confinement: Confinement) -> Cited:
        pressure = self.gamma_c * confinement.efficiency * confinement.pressure
        strength = confined_strength(self.fck, pressure)
        formula = Formula(
            "fck,c / fck = {confined:.1f} / {fck:g}, σ2 = {pressure:.2f}",
            confined=STRESS.number(strength),
            fck=STRESS.number(self.fck),
            pressure=STRESS.number(pressure),
        )
        return Cited(strength / self.fck, f"{EN}, 3.1.9", formula)

    def node_stress(self, kind: NodeKind, face: Face = Face.STRUT, angle: float | None = None) -> Cited:
        k = self.parameters[NODE_PARAMETERS[kind]]
        formula = Formula("k ν' fcd = {k:g} × {nu:.3f} × {fcd:.2f}", k=k, nu=self.nu, fcd=STRESS.number(self.fcd))
        return Cited(k * self.nu * self.fcd, f"{EN}, 6.5.4(4){NODE_ITEMS[kind]}", formula)

    def triaxial_gain(self, lateral: float, scale: float) -> Cited:
        gain = min(3.0, confined_strength(self.fck, lateral) / self.fck)
        formula = Formula("fck,c / fck = {gain:.2f}, σ2 = {lateral:.1f}", gain=gain, lateral=STRESS.number(lateral))
        return Cited(gain, f"{EN}, 6.5.4(6)", formula)

    # Anchorage and laps

    def basic_anchorage(self, bar: Embedment) -> Cited:
        """lb,rqd = (Ø/4) σsd / fbd. Its formula holds the numbers alone."""
        bond = f_bd(self.fck, bar.diameter, bar.good_bond, self.gamma_c)
        numbers = Formula(
            "{diameter:g}/4 × {stress:.0f} / {bond:.2f}",
            diameter=LENGTH.number(bar.diameter),
            stress=STRESS.number(bar.stress),
            bond=STRESS.number(bond),
        )
        return Cited(bar.diameter / 4 * bar.stress / bond, f"{EN}, 8.4.3, (8.3)", numbers)

    def anchorage(self, bar: Embedment) -> Cited:
        """With the factors of Table 8.2 for cover (α2), a welded cross bar (α4) and transverse pressure (α5)."""
        basic = self.basic_anchorage(bar)
        minimum = min_anchorage(basic.value, bar.diameter)
        cover_without_gain = 3 if bar.bent else 1  # in diameters
        alpha_2 = min(1.0, max(0.7, 1 - 0.15 * (bar.confinement / bar.diameter - cover_without_gain)))
        alpha_5 = 1 - 0.04 * bar.pressure
        alpha_2_5 = max(0.7, alpha_2 * alpha_5)  # (8.5)
        alpha_4 = 0.7 if bar.welded else 1.0
        product = Formula(
            "lbd = α2α5 α4 (Ø/4) σsd / fbd = {alpha_2_5:.2f} × {alpha_4:g} × {basic}",
            alpha_2_5=alpha_2_5,
            alpha_4=alpha_4,
            basic=basic.formula,
        )
        formula = Formula(
            "{length}; cd = {cd:.0f}, p = {pressure:.1f}",
            length=with_min_length(product, minimum),
            cd=LENGTH.number(bar.confinement),
            pressure=STRESS.number(bar.pressure),
        )
        return Cited(max(alpha_2_5 * alpha_4 * basic.value, minimum), f"{EN}, 8.4.4, (8.4)", formula)

    def hook(self, bar: Embedment) -> Cited | None:
        """α1 is 0.7 only where cd > 3 Ø."""
        if bar.confinement <= 3 * bar.diameter:
            return None
        basic = self.basic_anchorage(bar)
        minimum = min_anchorage(basic.value, bar.diameter)
        formula = Formula("lb,eq = α1 (Ø/4) σsd / fbd = 0.7 × {basic}", basic=basic.formula)
        return Cited(max(0.7 * basic.value, minimum), f"{EN}, 8.4.4(2)", with_min_length(formula, minimum))

    def lap(self, bar: Embedment, share: float) -> Cited:
        alpha_6 = min(1.5, max(1.0, math.sqrt(share / 0.25)))
        anchorage = self.anchorage(bar).value
        minimum = max(15 * bar.diameter, 200)
        formula = Formula(
            "l0 = α6 lbd = {alpha:.2f} × {anchorage:.0f}, ρ1 = {share:.0f}",
            alpha=alpha_6,
            anchorage=LENGTH.number(anchorage),
            share=PER_CENT(share),
        )
        return Cited(max(alpha_6 * anchorage, minimum), f"{EN}, 8.7.3, (8.10)", with_min_length(formula, minimum))

    # Bends and mesh

    def stirrup_mandrel(self, diameter: float) -> Cited:
        factor = 4 if diameter <= self.parameters["small_bar"] else 7
        return in_diameters(factor, diameter, f"{EN}, 8.3(2), Table 8.1N")

    def bend_mandrel(self, diameter: float, force: float, half_spacing: float, angle: float) -> Cited:
        fcd = self.fcd * min(1.0, 55 / self.fck)  # at most that of C55/67
        return largest(self.stirrup_mandrel(diameter), crushing_mandrel(diameter, force, half_spacing, fcd))

    def min_mesh(self, thickness: float) -> Cited:
        ratio = self.parameters["mesh_ratio"]
        minimum = self.parameters["mesh_least"] / METRE
        formula = Formula(
            "max({ratio:g} × {thickness:g} × {run}, {minimum:g})",
            ratio=ratio,
            thickness=LENGTH.number(thickness),
            run=UNIT_RUN,
            minimum=AREA_PER_LENGTH.number(minimum),
        )
        return Cited(max(ratio * thickness, minimum), f"{EN}, 9.7(1)", formula)

    def mesh_spacing(self, thickness: float, depth: float) -> Cited:
        return mesh_spacing_by_thickness(2, thickness, f"{EN}, 9.7(2)")
