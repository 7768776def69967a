"""ACI 318-14 and ACI 318-19, chapters 23 and 25, for normal-weight concrete and uncoated bars."""

import math
from dataclasses import replace
from typing import ClassVar

from stmworkbench.codes.aci_318.actions import AciActionRules
from stmworkbench.codes.aci_318.caps import Aci2014CapRules, AciCapRules
from stmworkbench.codes.aci_318.columns import Aci2014ColumnRules, AciColumnRules
from stmworkbench.codes.aci_318.corbels import AciCorbelRules
from stmworkbench.codes.aci_318.materials import MAX_SHEAR_YIELD
from stmworkbench.codes.aci_318.sections import Aci2014SectionRules, AciSectionRules
from stmworkbench.codes.aci_318.service import Aci2014ServiceRules, AciServiceRules
from stmworkbench.codes.aci_318.torsion import AciTorsionRules
from stmworkbench.codes.american.bars import NO_6_LIMIT
from stmworkbench.codes.american.code import (
    MIN_DEVELOPMENT,
    NO_GAIN,
    American,
    mesh_of_both_faces,
    min_hook_development,
)
from stmworkbench.codes.american.heads import Aci2014HeadRules
from stmworkbench.codes.base import Embedment
from stmworkbench.codes.rules.actions import ActionRules
from stmworkbench.codes.rules.bearings import capped_gain
from stmworkbench.codes.rules.caps import CapRules
from stmworkbench.codes.rules.columns import ColumnRules
from stmworkbench.codes.rules.corbels import CorbelRules
from stmworkbench.codes.rules.sections import SectionRules
from stmworkbench.codes.rules.service import ServiceRules
from stmworkbench.codes.rules.workings import in_psi, with_min_length
from stmworkbench.model.checks import Cited
from stmworkbench.model.job import Tendon
from stmworkbench.model.strut_and_tie.nodal_zones import Face, NodeKind
from stmworkbench.model.strut_and_tie.struts import Strut, StrutState
from stmworkbench.text.message import ByUnits, Formula, Message
from stmworkbench.text.units import INCH, KSI, LENGTH, PSI, ROOT_STRESS, STRESS, STRESS_IN_PSI, Quantity

FAVOURABLE_PRESTRESS = 0.9  # its load factor where it lessens the force in a strut or a tie
NODE_FACTORS = {NodeKind.CCC: 1.0, NodeKind.CCT: 0.8, NodeKind.CTT: 0.6}  # βn, Table 23.9.2
MAX_ROOT_IN_PSI = 100  # √f'c, by 25.4.1.4
# Δfp, 23.7.2
BONDED_RISE = 420.0
UNBONDED_RISE = 70.0


class Aci(American):
    """What the editions share."""

    fck_range = (17, 100)
    fyk_range = (275, 552)
    concrete_phi = 0.75
    tie_phi = 0.75
    checks_smeared_nodes = True
    sets_min_strut_angle = True
    strut_factors: ClassVar[dict[StrutState, float]]  # βs, with the minimum distributed steel

    section_rules: ClassVar[type[SectionRules]] = AciSectionRules
    column_rules: ClassVar[type[ColumnRules]] = AciColumnRules
    cap_rules: ClassVar[type[CapRules]] = AciCapRules
    action_rules: ClassVar[type[ActionRules]] = AciActionRules
    service_rules: ClassVar[type[ServiceRules]] = AciServiceRules
    corbel_rules: ClassVar[type[CorbelRules]] = AciCorbelRules
    torsion_rules = AciTorsionRules
    loops_anchor_corbels = True  # 16.5.6.3(b), with 16.5.2.3

    articles = {
        "model": "23.2",
        "cover": "20.5.1",
        "stirrup": "25.7.1",
        "bundle": "25.2.1, 25.6.1.1",
        "bend": "25.3",
        "lap": "25.5.2.1",
        "tie": "23.7.2",
        "compression": "23.4.1",
    }

    def spreading_clause(self, is_anchorage: bool) -> str:
        return self.clause("R25.9.4.3.1, 25.9.4.4.5" if is_anchorage else "23.2.1")

    # Ties, struts and nodes

    def stirrup_stress(self) -> Cited:
        if self.fyk <= MAX_SHEAR_YIELD:
            return self.tie_stress()
        formula = Formula("φ fyt = {phi:.2f} × {fyt:g}", phi=self.tie_factor, fyt=STRESS.number(MAX_SHEAR_YIELD))
        return Cited(self.tie_factor * MAX_SHEAR_YIELD, self.clause("23.7.2, Table 20.2.2.4(a)"), formula)

    def allowed_rise(self, tendon: Tendon) -> float:
        return BONDED_RISE if tendon.bonded else UNBONDED_RISE

    def min_strut_angle(self) -> Cited:
        return Cited(math.radians(25), self.clause("23.2.7"), "25°")

    def effective_strength(self, beta: float, symbol: str, article: str) -> Cited:
        """φ fce, of a strut or a node."""
        formula = Formula(
            "φ 0.85 {symbol} f'c = {phi:g} × 0.85 × {beta:.2f} × {fc:g}",
            symbol=symbol,
            phi=self.phi,
            beta=beta,
            fc=STRESS.number(self.fck),
        )
        return Cited(self.phi * 0.85 * beta * self.fck, self.clause(article), formula)

    def strut_stress(self, strut: Strut) -> Cited:
        return self.effective_strength(self.strut_factors[strut.state], "βs", "23.4.3")

    def strut_in_block(self, strut: Strut) -> Cited:
        if strut.state is StrutState.UNCRACKED:
            return self.strut_stress(strut)
        return self.effective_strength(0.6, "βs", "13.4")

    def node_stress(self, kind: NodeKind, face: Face = Face.STRUT, angle: float | None = None) -> Cited:
        return self.effective_strength(NODE_FACTORS[kind], "βn", "23.9.2")

    def checks_tie_face(self, ends_there: bool) -> bool:
        return True

    # Development

    @property
    def root_in_psi(self) -> float:
        """√f'c"""
        return min(math.sqrt(1e3 * self.fck / KSI), MAX_ROOT_IN_PSI)

    @property
    def shown_root(self) -> Quantity:
        """The same, for a working in either system."""
        return ROOT_STRESS.number(self.root_in_psi * math.sqrt(PSI))

    def grade_factor(self) -> float:
        """ψg"""
        return 1.0

    def excess(self, bar: Embedment) -> float:
        """25.4.10.2 allows no reduction at an end support. Here that holds at every bearing."""
        return 1.0 if bar.pressure else super().excess(bar)

    def anchorage(self, bar: Embedment) -> Cited:
        """By the general equation, with Ktr = 0."""
        diameter = bar.diameter
        psi_t = 1.3 if bar.top_bar else 1.0
        psi_s = 0.8 if diameter < NO_6_LIMIT else 1.0
        psi = psi_t * psi_s * self.grade_factor()
        cb_over_db = min(2.5, max(bar.confinement, 0) / diameter + 0.5)
        excess = self.excess(bar)
        length = 3 / 40 * 1e3 * self.fyk / KSI / self.root_in_psi * psi / cb_over_db * diameter
        formula = Formula(
            "ld = {constant} fy ψ db / (√f'c cb/db) × As,req/As = "
            "{constant} × {fy:g} × {psi:.2f} × {db:g} / ({root:.2f} × {cover:.2f}) × {excess:.2f}",
            constant=ByUnits(metric="0.903", us="3/40"),
            fy=STRESS_IN_PSI.number(self.fyk),
            psi=psi,
            db=LENGTH.number(diameter),
            root=self.shown_root,
            cover=cb_over_db,
            excess=excess,
        )
        working = in_psi(with_min_length(formula, MIN_DEVELOPMENT))
        return Cited(max(length * excess, MIN_DEVELOPMENT), self.clause("25.4.2, 25.4.10"), working)

    # Spacing

    def clear_spacing(self, diameter: float, aggregate: float) -> Cited:
        formula = Formula(
            "max({minimum:g}, db, 4/3 dagg), dagg = {aggregate:g}",
            minimum=LENGTH.number(25),
            aggregate=LENGTH.number(aggregate),
        )
        return Cited(max(25, diameter, 4 / 3 * aggregate), self.clause("25.2.1"), formula)

    def leg_spacing(self, depth: float) -> Cited:
        formula = Formula("min(d, {cap:g}), d = {d:.0f}", cap=LENGTH.number(600), d=LENGTH.number(depth))
        return Cited(min(depth, 600), self.clause("9.7.6.2.2"), formula)

    def mesh_spacing(self, thickness: float, depth: float) -> Cited:
        return Cited(300, self.clause("23.5.2"), Formula("{cap:g}", cap=LENGTH.number(300)))


class Aci2014(Aci):
    """Its corbels take the rules of 318-19, and cite them."""

    name = "ACI318-14"
    title = "ACI 318-14"
    list_position = 400
    section_rules = Aci2014SectionRules
    column_rules = Aci2014ColumnRules
    service_rules = Aci2014ServiceRules
    head_rules = Aci2014HeadRules
    cap_rules = Aci2014CapRules
    articles = Aci.articles | {"cover": "20.6.1"}
    strut_factors = {StrutState.UNCRACKED: 1.0, StrutState.SPLIT: 0.75, StrutState.CRACKED: 0.6, StrutState.WIDE: 0.4}

    def tendon_stress(self, tendon: Tendon) -> Cited:
        return self.factored_tendon(tendon, self.allowed_rise(tendon))

    def strut_without_mesh(self, strut: Strut) -> Cited:
        beta = self.strut_factors[strut.state]
        if strut.state is not StrutState.UNCRACKED:
            beta = min(beta, 0.6)
        return self.effective_strength(beta, "βs", "23.4.3")

    def bursting(self, width: float, room: float, length: float) -> tuple[Cited, float] | None:
        """Up to 6 ksi, 23.5.3 deems the minimum distributed steel to take it."""
        if self.fck <= 6.001 * KSI:
            return None
        return Cited(0.25, self.clause("23.5.1"), Message("T = F / 4, for a spread of 2 to 1")), length / 2

    def bearing_gain(self, scale: float) -> Cited:
        return Cited(1.0, self.clause("23.9.2"), NO_GAIN)

    def hook(self, bar: Embedment) -> Cited | None:
        psi_c = 0.7 if self.is_well_covered(bar) else 1.0
        excess = self.excess(bar)
        length = 0.02e3 * self.fyk / KSI / self.root_in_psi * bar.diameter
        minimum = min_hook_development(bar.diameter)
        formula = Formula(
            "ldh = {constant} fy db / √f'c × ψc × As,req/As = "
            "{constant} × {fy:g} × {db:g} / {root:.2f} × {psi_c:g} × {excess:.2f}",
            constant=ByUnits(metric="0.241", us="1/50"),
            fy=STRESS_IN_PSI.number(self.fyk),
            db=LENGTH.number(bar.diameter),
            root=self.shown_root,
            psi_c=psi_c,
            excess=excess,
        )
        working = in_psi(with_min_length(formula, minimum))
        return Cited(max(length * psi_c * excess, minimum), self.clause("25.4.3"), working)

    def leg_spacing(self, depth: float) -> Cited:
        """This edition has no limit, and adopts that of the next."""
        return replace(super().leg_spacing(depth), clause="ACI 318-19, 9.7.6.2.2")

    def min_mesh(self, thickness: float) -> Cited:
        return mesh_of_both_faces(0.003, thickness, self.clause("23.5.3"))


class Aci2019(Aci):
    name = "ACI318-19"
    tendon_clause = "23.7.2, 5.3.13"
    title = "ACI 318-19"
    list_position = 410
    strut_factors = {StrutState.UNCRACKED: 1.0, StrutState.SPLIT: 0.75, StrutState.CRACKED: 0.75, StrutState.WIDE: 0.4}

    def tendon_stress(self, tendon: Tendon) -> Cited:
        """The loads hold the whole prestress, but only 0.9 of it may relieve a tie."""
        prestress = tendon.force / tendon.area
        rise = self.tendon_rise(tendon, self.allowed_rise(tendon))
        uncounted_share = 1 - FAVOURABLE_PRESTRESS if self.is_factored else 0.0
        formula = Formula(
            "φ Δfp - {share:.1f} fse = {phi:g} × {rise:.0f} - {share:.1f} × {fse:.0f}",
            phi=self.phi,
            rise=STRESS.number(rise),
            share=uncounted_share,
            fse=STRESS.number(prestress),
        )
        return Cited(self.phi * rise - uncounted_share * prestress, self.clause(self.tendon_clause), formula)

    def strut_without_mesh(self, strut: Strut) -> Cited:
        beta = 1.0 if strut.state is StrutState.UNCRACKED else 0.4
        return self.effective_strength(beta, "βs", "Table 23.4.3(a)")

    def bearing_gain(self, scale: float) -> Cited:
        return capped_gain("βc = √(A2/A1)", scale, 2.0, self.clause("Table 23.4.3(b)"))

    def grade_factor(self) -> float:
        return 1.0 if self.fyk <= 420 else 1.15

    def hook(self, bar: Embedment) -> Cited | None:
        """With the factors of Table 25.4.3.2 for confinement (ψr), location (ψo) and concrete (ψc)."""
        diameter = bar.diameter
        psi_r = 1.0 if bar.spacing >= 6 * diameter else 1.6
        psi_o = 1.0 if bar.side_cover >= 6 * diameter else 1.25
        psi_c = min(1.0, self.fck / KSI / 15 + 0.6)
        psi = psi_r * psi_o * psi_c
        length = 1e3 * self.fyk / KSI * psi / (55 * self.root_in_psi) * (diameter / INCH) ** 1.5 * INCH
        minimum = min_hook_development(diameter)
        formula = Formula(
            "ldh = fy ψr ψo ψc db^1.5 / ({constant} √f'c) = "
            "{fy:g} × {psi_r:g} × {psi_o:g} × {psi_c:.3f} × {db:g}^1.5 / ({constant} × {root:.2f})",
            constant=ByUnits(metric="23", us="55"),
            fy=STRESS_IN_PSI.number(self.fyk),
            psi_r=psi_r,
            psi_o=psi_o,
            psi_c=psi_c,
            db=LENGTH.number(diameter),
            root=self.shown_root,
        )
        return Cited(max(length, minimum), self.clause("25.4.3"), in_psi(with_min_length(formula, minimum)))

    def min_mesh(self, thickness: float) -> Cited:
        return mesh_of_both_faces(0.0025, thickness, self.clause("Table 23.5.1"))
