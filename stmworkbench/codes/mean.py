"""The best estimate of the load at failure. It is no code, and has no margin of safety."""

from __future__ import annotations

import math
from typing import Any

import numpy as np

from stmworkbench.codes.base import Code, Embedment
from stmworkbench.codes.ec2_2004.code import RECOMMENDED, Eurocode2004
from stmworkbench.codes.ec2_2004.materials import f_ctm
from stmworkbench.codes.ec2_2023.materials import eta_cc
from stmworkbench.codes.ec2_2023.sections import Ec2023SectionRules
from stmworkbench.codes.rules.workings import in_si_units, scaled_by
from stmworkbench.model.checks import Cited
from stmworkbench.model.strut_and_tie.nodal_zones import Face, NodeKind
from stmworkbench.model.strut_and_tie.struts import Strut, StrutState
from stmworkbench.text.message import Formula, Message
from stmworkbench.text.units import LENGTH, STRESS

# The three constants of the stress field that are fitted to tests, by scripts/fit_field.py
FITTED = {
    "cracked": 0.52,  # k1: the share of its strength that cracked concrete keeps, in a member 500 mm deep
    "size": 0.08,  # k2: the exponent by which that falls with the depth
    "confined": 1.5,  # k3: the factor on the strength under a plate
}
USUAL_DEPTH = 500.0  # mm
TESTED_DEPTHS = (200.0, 2000.0)  # mm: the size effect goes no further
HALF_SOFTENED = 0.0003  # the strain across the compression at which half of the softening has set in

SOURCE = Message("Mean strengths")
NODE_FACTORS = {NodeKind.CCC: 1.2, NodeKind.CCT: 1.0, NodeKind.CTT: 0.8}  # pressed both ways, Kupfer found 1.16 to 1.27
PEAK_STRAIN = 0.002
HOOK_FACTOR = 0.7  # α1 of EN 1992-1-1:2004, Table 8.2


def cracked_share(depth: Any) -> Any:
    """ν = k1 (500 / h)^k2"""
    return FITTED["cracked"] * (USUAL_DEPTH / np.clip(depth, *TESTED_DEPTHS)) ** FITTED["size"]


def softening_by_cracks(strain_across: Any, nu: Any) -> Any:
    """kc = ν + (1 - ν) / (1 + ε1 / 0.0003)"""
    return nu + (1 - nu) / (1 + np.maximum(strain_across, 0) / HALF_SOFTENED)


class MeanStrengths(Eurocode2004):
    """It sets no `name`, so a job cannot choose it as its code. Its struts and nodes serve blocks."""

    title = "Mean strengths"
    model_clause = SOURCE
    is_estimate = True
    fck_range = (5, 200)
    fyk_range = (150, 2000)

    @property
    def sections(self) -> Ec2023SectionRules:
        """Of all the codes' rules for shear without stirrups, these scatter least."""
        return Ec2023SectionRules(self)

    def min_strut_angle(self) -> Cited:
        return Cited(math.radians(4), SOURCE, Message("a flat strut is allowed, and is weak"))

    def tie_stress(self) -> Cited:
        return Cited(self.fyk, SOURCE, Formula("fy = {fy:g}", fy=STRESS.number(self.fyk)))

    def strut_stress(self, strut: Strut) -> Cited:
        """By the law of the stress field."""
        if strut.state is StrutState.UNCRACKED:
            return self.node_stress(NodeKind.CCC)
        tie_strain = PEAK_STRAIN if strut.strain is None else strut.strain
        principal_strain = 0.0
        if strut.angle:
            principal_strain = tie_strain + (tie_strain + PEAK_STRAIN) / math.tan(strut.angle) ** 2

        softening = float(softening_by_cracks(principal_strain, cracked_share(strut.size)))
        strength = eta_cc(self.fck) * softening * self.fck
        formula = Formula(
            "ηcc kc fc = {eta:.2f} × {softening:.2f} × {fc:g}, ε1 = {strain:.4f}, h = {h:.0f}",
            eta=eta_cc(self.fck),
            softening=softening,
            fc=self.fck,
            strain=principal_strain,
            h=strut.size,
        )
        return Cited(strength, SOURCE, in_si_units(formula, STRESS(strength)))

    def node_stress(self, kind: NodeKind, face: Face = Face.STRUT, angle: float | None = None) -> Cited:
        factor = NODE_FACTORS[kind]
        formula = Formula("{factor:g} fc = {factor:g} × {fc:g}", factor=factor, fc=STRESS.number(self.fck))
        return Cited(factor * self.fck, SOURCE, formula)

    def anchorage(self, bar: Embedment) -> Cited:
        """EN 1992-1-1:2004, (8.2) to (8.4), with the mean tensile strength and no minimum length."""
        eta_1 = 1.0 if bar.good_bond else 0.7
        alpha_5 = max(0.7, 1 - 0.04 * bar.pressure)
        bond = 2.25 * f_ctm(min(self.fck, 60)) * eta_1 / alpha_5
        formula = Formula(
            "(Ø/4) σs / fb = {diameter:g}/4 × {stress:.0f} / {bond:.2f}",
            diameter=LENGTH.number(bar.diameter),
            stress=STRESS.number(bar.stress),
            bond=STRESS.number(bond),
        )
        return Cited(bar.diameter / 4 * bar.stress / bond, SOURCE, formula)

    def hook(self, bar: Embedment) -> Cited | None:
        return scaled_by(HOOK_FACTOR, self.anchorage(bar))


def mean_strengths(fc: float, fy: float) -> Code:
    parameters = RECOMMENDED | {"gamma_c": 1.0, "gamma_s": 1.0}
    return MeanStrengths(fc, fy, parameters, is_factored=False, counts_spreading=False)
