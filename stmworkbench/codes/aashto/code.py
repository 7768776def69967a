"""AASHTO LRFD Bridge Design Specifications, 7th (2014) and 8th (2017) editions: normal weight, uncoated bars."""

import math
from typing import ClassVar

from stmworkbench.codes.aashto.actions import Aashto2014ActionRules, Aashto2017ActionRules
from stmworkbench.codes.aashto.caps import AashtoCapRules
from stmworkbench.codes.aashto.columns import Aashto2014ColumnRules, AashtoColumnRules
from stmworkbench.codes.aashto.ledges import AashtoLedgeRules
from stmworkbench.codes.aashto.materials import basic_development_2014, root_in_ksi
from stmworkbench.codes.aashto.sections import Aashto2014SectionRules, AashtoSectionRules
from stmworkbench.codes.aashto.service import AashtoServiceRules
from stmworkbench.codes.aashto.torsion import AashtoTorsionRules
from stmworkbench.codes.american.code import (
    MIN_DEVELOPMENT,
    NO_GAIN,
    American,
    in_ksi,
    mesh_of_both_faces,
    min_hook_development,
)
from stmworkbench.codes.base import STEEL_MODULUS, Embedment
from stmworkbench.codes.rules.bearings import capped_gain
from stmworkbench.codes.rules.columns import ColumnRules
from stmworkbench.codes.rules.sections import SectionRules
from stmworkbench.codes.rules.workings import with_min_length
from stmworkbench.model.checks import Cited
from stmworkbench.model.job import Tendon
from stmworkbench.model.strut_and_tie.nodal_zones import Face, NodeKind
from stmworkbench.model.strut_and_tie.struts import Strut, StrutState
from stmworkbench.text.message import Formula, Message, Text
from stmworkbench.text.units import ANGLE, INCH, KSI, LENGTH, STRESS

NODE_FACTORS_2014 = {NodeKind.CCC: 0.85, NodeKind.CCT: 0.75, NodeKind.CTT: 0.65}
MIN_ANGLE = math.radians(25)  # between a strut and a tie
UNREINFORCED_EFFICIENCY = 0.45  # ν of 2017, without crack control reinforcement


def _in_ksi_note(formula: Text) -> Message:
    return Message("{formula}; in ksi", formula=formula)


class Aashto(American):
    """What the editions share. Both let a truss take the place of their rules for corbels, which are not applied."""

    fyk_range = (275, 520)
    concrete_phi = 0.70
    tie_phi = 0.90
    hook_cover_factor: ClassVar[float]

    section_rules: ClassVar[type[SectionRules]] = AashtoSectionRules
    column_rules: ClassVar[type[ColumnRules]] = AashtoColumnRules
    cap_rules = AashtoCapRules
    service_rules = AashtoServiceRules
    torsion_rules = AashtoTorsionRules
    ledge_rules = AashtoLedgeRules

    def spreading_clause(self, is_anchorage: bool) -> str:
        return self.clause_on("anchorage_zone" if is_anchorage else "model")

    def tendon_stress(self, tendon: Tendon) -> Cited:
        """A bonded tendon gains fy, and an unbonded one nothing."""
        return self.factored_tendon(tendon, self.fyk if tendon.bonded else 0.0)

    def hook(self, bar: Embedment) -> Cited | None:
        for_grade = max(1.0, self.fyk / KSI / 60)
        for_cover = self.hook_cover_factor if self.is_well_covered(bar) else 1.0
        excess = self.excess(bar)
        length = 38 * bar.diameter / root_in_ksi(self.fck) * for_grade
        minimum = min_hook_development(bar.diameter)
        formula = Formula(
            "ldh = 38 db / √f'c × fy/60 × λ × As,req/As = "
            "38 × {db:g} / {root:.3f} × {grade:.3f} × {cover:g} × {excess:.2f}",
            db=LENGTH.number(bar.diameter),
            root=root_in_ksi(self.fck),
            grade=for_grade,
            cover=for_cover,
            excess=excess,
        )
        working = _in_ksi_note(with_min_length(formula, minimum))
        return Cited(max(length * for_cover * excess, minimum), self.clause_on("hook"), working)

    def clear_spacing(self, diameter: float, aggregate: float) -> Cited:
        formula = Formula(
            "1.5 max(db, dagg, {inch:g}), dagg = {aggregate:g}",
            inch=LENGTH.number(INCH),
            aggregate=LENGTH.number(aggregate),
        )
        return Cited(1.5 * max(diameter, aggregate, INCH), self.clause("5.10.3.1.1"), formula)

    def min_mesh(self, thickness: float) -> Cited:
        return mesh_of_both_faces(0.003, thickness, self.clause_on("mesh"))

    def mesh_spacing(self, thickness: float, depth: float) -> Cited:
        formula = Formula("min(d/4, {cap:.0f}), d = {d:.0f}", cap=LENGTH.number(12 * INCH), d=LENGTH.number(depth))
        return Cited(min(depth / 4, 12 * INCH), self.clause_on("mesh"), formula)


class Aashto2014(Aashto):
    name = "AASHTO-2014"
    title = "AASHTO LRFD 2014"
    list_position = 300
    fck_range = (16.5, 70)
    hook_cover_factor = 0.7
    lap_factors = (1.3, 1.7)  # classes B and C

    action_rules = Aashto2014ActionRules
    section_rules = Aashto2014SectionRules
    column_rules = Aashto2014ColumnRules
    articles = {
        "model": "5.6.3.2",
        "cover": "5.12.3",
        "stirrup": "5.11.2.6",
        "bundle": "5.10.3.1",
        "bend": "5.10.2.3",
        "lap": "5.11.5.3.1",
        "tie": "5.6.3.4.1",
        "compression": "5.6.3.2",
        "mesh": "5.6.3.6",
        "hook": "5.11.2.4",
        "anchorage_zone": "5.10.9.6.3, 5.10.9.3.2",
    }

    def _angle_to_tie(self, strut: Strut) -> float | None:
        """αs. A cracked strut that meets no tie is taken at 45°, and one across wide cracks at no more than 25°."""
        if strut.state is StrutState.CRACKED:
            return strut.angle or math.pi / 4
        if strut.state is StrutState.WIDE:
            return min(strut.angle or MIN_ANGLE, MIN_ANGLE)
        return strut.angle

    def strut_stress(self, strut: Strut) -> Cited:
        """Until a tie's bars are known, they are taken at their design stress."""
        clause = self.clause("5.6.3.3.3")
        angle = self._angle_to_tie(strut)
        if angle is None:
            formula = Formula("φ 0.85 f'c = {phi:g} × 0.85 × {fc:g}", phi=self.phi, fc=STRESS.number(self.fck))
            return Cited(self.phi * 0.85 * self.fck, clause, formula)

        tie_strain = self.tie_stress().value / STEEL_MODULUS if strut.strain is None else strut.strain
        principal_strain = tie_strain + (tie_strain + 0.002) / math.tan(angle) ** 2
        formula = Formula(
            "φ min(0.85, 1/(0.8 + 170 ε1)) f'c, φ = {phi:g}, f'c = {fc:g}, "
            "ε1 = εs + (εs + 0.002) cot² αs = {principal:.5f}, εs = {strain:.5f}, αs = {angle:.1f}",
            phi=self.phi,
            fc=STRESS.number(self.fck),
            principal=principal_strain,
            strain=tie_strain,
            angle=ANGLE(angle),
        )
        return Cited(self.phi * self.fck * min(0.85, 1 / (0.8 + 170 * principal_strain)), clause, formula)

    def node_stress(self, kind: NodeKind, face: Face = Face.STRUT, angle: float | None = None) -> Cited:
        factor = NODE_FACTORS_2014[kind]
        formula = Formula(
            "φ {factor:g} f'c = {phi:g} × {factor:g} × {fc:g}", factor=factor, phi=self.phi, fc=STRESS.number(self.fck)
        )
        return Cited(self.phi * factor * self.fck, self.clause("5.6.3.5"), formula)

    def checks_tie_face(self, ends_there: bool) -> bool:
        return ends_there

    def bearing_gain(self, scale: float) -> Cited:
        return Cited(1.0, self.clause("5.6.3.5"), NO_GAIN)

    def anchorage(self, bar: Embedment) -> Cited:
        length = basic_development_2014(bar.diameter, self.fck, self.fyk)
        for_top_bar = 1.4 if bar.top_bar else 1.0
        excess = self.excess(bar)
        formula = Formula(
            "ld = max(1.25 Ab fy / √f'c, 0.4 db fy) × λ × As,req/As = {length:.0f} × {top:g} × {excess:.2f}",
            length=LENGTH.number(length),
            top=for_top_bar,
            excess=excess,
        )
        working = Message(
            "{formula}; in inches and ksi, db = {db:.3f}, fy = {fy:.1f}, √f'c = {root:.3f}",
            formula=with_min_length(formula, MIN_DEVELOPMENT),
            db=bar.diameter / INCH,
            fy=self.fyk / KSI,
            root=root_in_ksi(self.fck),
        )
        return Cited(max(length * for_top_bar * excess, MIN_DEVELOPMENT), self.clause("5.11.2.1"), working)


class Aashto2017(Aashto):
    name = "AASHTO-2017"
    title = "AASHTO LRFD 2017"
    list_position = 310
    fck_range = (16.5, 103)
    hook_cover_factor = 0.8
    sets_min_strut_angle = True

    action_rules = Aashto2017ActionRules
    articles = {
        "model": "5.8.2.2",
        "cover": "5.10.1",
        "stirrup": "5.10.8.2.6",
        "bundle": "5.10.3.1",
        "bend": "5.10.2.3",
        "lap": "5.10.8.4.3a",
        "tie": "5.8.2.4.1",
        "compression": "5.8.2.2",
        "mesh": "5.8.2.6",
        "hook": "5.10.8.2.4",
        "anchorage_zone": "5.8.4.5.3, 5.9.5.6.5b",
    }

    def min_strut_angle(self) -> Cited:
        return Cited(MIN_ANGLE, self.model_clause, "25°")

    def _effective_strength(self, nu: float) -> Cited:
        formula = Formula("φ ν f'c = {phi:g} × {nu:.3f} × {fc:g}", phi=self.phi, nu=nu, fc=STRESS.number(self.fck))
        return Cited(self.phi * nu * self.fck, self.clause("5.8.2.5.3a"), formula)

    @property
    def interface_efficiency(self) -> float:
        """ν where a strut meets its node: 0.85 - f'c / 20 ksi, from 0.45 to 0.65."""
        return min(0.65, max(0.45, 0.85 - self.fck / KSI / 20))

    def strut_stress(self, strut: Strut) -> Cited:
        """The code checks struts only where they meet their nodes. Between, they are held to the same stress."""
        if strut.state is StrutState.UNCRACKED:
            return self._effective_strength(0.85)
        if strut.state is StrutState.WIDE:
            return self._effective_strength(UNREINFORCED_EFFICIENCY)
        return self._effective_strength(self.interface_efficiency)

    def strut_in_block(self, strut: Strut) -> Cited:
        return self._effective_strength(UNREINFORCED_EFFICIENCY)

    def node_stress(self, kind: NodeKind, face: Face = Face.STRUT, angle: float | None = None) -> Cited:
        if face is Face.STRUT or kind is NodeKind.CTT:
            return self._effective_strength(self.interface_efficiency)
        return self._effective_strength(0.85 if kind is NodeKind.CCC else 0.70)

    def unreinforced_node(self, kind: NodeKind, face: Face, angle: float | None) -> Cited:
        return self._effective_strength(UNREINFORCED_EFFICIENCY)

    def bearing_gain(self, scale: float) -> Cited:
        return capped_gain("m = √(A2/A1)", scale, 2.0, self.clause("5.8.2.5.3a, 5.6.5"))

    def anchorage(self, bar: Embedment) -> Cited:
        """With the factors for location (λrl) and confinement (λrc), and ktr = 0."""
        length = 2.4 * bar.diameter * self.fyk / KSI / root_in_ksi(self.fck)
        location = 1.3 if bar.top_bar or in_ksi(self.fck) >= 10 else 1.0
        cb_over_db = max(bar.confinement, 0) / bar.diameter + 0.5
        confinement = min(1.0, max(0.4, 1 / cb_over_db))
        excess = self.excess(bar)
        formula = Formula(
            "ld = 2.4 db fy / √f'c × λrl × λrc × As,req/As = "
            "2.4 × {db:g} × {fy:.1f} / {root:.3f} × {location:g} × {confinement:.2f} × {excess:.2f}",
            db=LENGTH.number(bar.diameter),
            fy=self.fyk / KSI,
            root=root_in_ksi(self.fck),
            location=location,
            confinement=confinement,
            excess=excess,
        )
        working = _in_ksi_note(with_min_length(formula, MIN_DEVELOPMENT))
        return Cited(max(length * location * confinement * excess, MIN_DEVELOPMENT), self.clause("5.10.8.2.1"), working)
