"""A code's rules for the ledges of beams, which apply on top of their truss. Units: N, mm, MPa."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import ClassVar

from stmworkbench.codes.rules.corbels import CorbelRules
from stmworkbench.codes.rules.group import RuleGroup
from stmworkbench.model.checks import Cited
from stmworkbench.text.message import Formula
from stmworkbench.text.units import LENGTH, STRESS

PUNCHING_CLAUSE = "AASHTO LRFD 2017, 5.8.4.3.4"
ADOPTED_PHI = 0.75  # that of ACI 318 for shear, which is the lower one
PUNCHING_FACTOR = 0.33  # times √f'c
MAX_ROOT = 8.3


@dataclass(frozen=True)
class LedgePad:
    """A bearing on a ledge."""

    width: float  # W, along the ledge
    length: float  # L, across it
    shear_span: float  # av, from the web to its centre
    depth: float  # df, from the top of the ledge to its bottom bars
    rooms: tuple[float, float]  # each way from its centre: c to the ledge's end, or S/2 to the next bearing

    def shared_width(self, spread: float) -> float:
        """W and so much more, unless an end or a neighbour is nearer."""
        return min(self.width + spread, 2 * min(self.rooms))


class LedgeRules(RuleGroup):
    """As they stand, they adopt the punching surface of AASHTO LRFD, and leave all else to the truss."""

    bracket_rules: ClassVar[type[CorbelRules] | None] = None  # that hold for the length of ledge under a bearing

    def punching_stress(self) -> Cited:
        phi = self.resistance_factor(ADOPTED_PHI)
        stress = PUNCHING_FACTOR * min(math.sqrt(self.code.fck), MAX_ROOT)
        formula = Formula("φ vc = {phi:g} × {stress:.2f}", phi=phi, stress=STRESS.number(stress))
        return Cited(phi * stress, f"{PUNCHING_CLAUSE}; ACI 318-19, 22.6.5.2", formula)

    def punching(self, pad: LedgePad) -> Cited:
        """On a truncated pyramid, with bo = W + 2L + 2df; or on one that runs on to an end or to a neighbour."""
        perimeter = sum(min(pad.width / 2 + pad.length + pad.depth, room) for room in pad.rooms)
        stress = self.punching_stress()
        formula = Formula(
            "{stress}; × bo df = {perimeter:.0f} × {depth:.0f}",
            stress=stress.formula,
            perimeter=LENGTH.number(perimeter),
            depth=LENGTH.number(pad.depth),
        )
        return Cited(stress.value * perimeter * pad.depth, stress.clause, formula)

    def hanger_stress_in_service(self) -> Cited | None:
        """Of the hangers within W + 3 av. Default: None, so that of any bar."""
        return None
