"""How hoops confine a core, and what that does to its concrete."""

from __future__ import annotations

import math
from dataclasses import dataclass

from stmworkbench.codes.base import Code, Confinement
from stmworkbench.codes.rules.plane_sections import ParabolaRectangle
from stmworkbench.detailing.column.arrangement import Arrangement, spacings_between
from stmworkbench.detailing.column.hoops import SEISMIC_HOOK
from stmworkbench.geometry.vectors import Array, norm
from stmworkbench.model.checks import Cited
from stmworkbench.text.message import Formula, Message

MAX_CONFINING_SPACING = 200.0  # of hoops whose confinement is counted
EQUAL_PRESSURES = 1.02  # pressures whose ratio is less are taken as equal


def hoop_ratio(legs: Array, sides: tuple[float, float]) -> float:
    """k of ω = k Asw fyd / (b s fcd), for the straight legs of a set, shape (legs, 2, 2), about the core's centre."""
    return float(norm(legs[:, 1] - legs[:, 0]).sum() / math.sqrt(sides[0] * sides[1]))


def plan_efficiency(gaps: Array, core_area: float) -> float:
    """The share of the core that lies inside the arches between braced bars: αn = 1 - Σ w² / (6 Ac).

    `gaps` are the clear distances w between those bars, right round the core.
    """
    return max(0.0, float(1 - (gaps**2).sum() / 6 / core_area))


def height_efficiency(spacing: float, sides: tuple[float, float], is_spiral: bool = False) -> float:
    """The share that lies inside the arches between hoops: αs = (1 - s / 2b) (1 - s / 2h). A spiral has one factor."""
    along_x, along_z = (max(0.0, 1 - spacing / (2 * side)) for side in sides)
    return along_x if is_spiral else along_x * along_z


def mander(first: float, second: float) -> float:
    """fcc / fc under two effective pressures, each given as a share of fc: Chang and Mander (1994).

    fcc / fc = 1 + A x (0.1 + 0.9 / (1 + B x)), where x is their mean, and A and B are fitted to their ratio.
    """
    ratio = min(first, second) / max(first, second, 1e-12)
    mean = (first + second) / 2
    a = 6.8886 - (0.6069 + 17.275 * ratio) * math.exp(-4.989 * ratio)
    b = 4.5 / (5 / a * (0.9849 - 0.6306 * math.exp(-3.8939 * ratio)) - 0.1) - 5
    return 1 + a * mean * (0.1 + 0.9 / (1 + b * mean))


@dataclass(frozen=True)
class ConfinedConcrete:
    pressures: tuple[float, float]  # design values, along x and along z
    in_plan: float  # the efficiency αn
    in_height: float  # the efficiency αs
    gain: Cited  # the confined strength over the plain one
    law: ParabolaRectangle


def confined(
    code: Code, plain: ParabolaRectangle, pressures: tuple[float, float], in_plan: float, in_height: float
) -> ConfinedConcrete:
    """The strength and the strains of concrete under the pressures of its hoops.

    Unequal pressures go by Mander, but never gain more than the code gives for the greater of them. The strains are
    εc2,c = εc2 (fc,c / fc)² and εcu2,c = εcu2 + 0.2 σ2 / fc: EN 1992-1-1:2004, (3.26) and (3.27).
    """
    efficiency = in_plan * in_height
    gain = code.confined_gain(Confinement(efficiency, max(pressures)))
    share_x, share_z = (efficiency * pressure / plain.strength for pressure in pressures)
    are_unequal = max(pressures) > EQUAL_PRESSURES * min(pressures)
    if are_unequal and mander(share_x, share_z) < gain.value:
        gain = Cited(
            mander(share_x, share_z),
            Message("Mander (1988), by Chang and Mander (1994)"),
            Formula("q = {along_x:.3f}, {along_z:.3f}", along_x=share_x, along_z=share_z),
        )
    peak_strain = plain.peak * max(gain.value, 1) ** 2
    ultimate_strain = max(peak_strain, plain.ultimate + 0.2 * min(share_x, share_z))
    law = ParabolaRectangle(plain.strength * gain.value, peak_strain, ultimate_strain, plain.power)
    return ConfinedConcrete(pressures, in_plan, in_height, gain, law)


def confinement_of(arrangement: Arrangement) -> ConfinedConcrete | None:
    """The concrete of its core. None under a code whose columns gain nothing from confinement."""
    plain = arrangement.rules.materials().concrete
    if not (arrangement.rules.counts_confinement and isinstance(plain, ParabolaRectangle)):
        return None
    core = arrangement.core
    leg_force = arrangement.hoop_section * arrangement.code.tie_stress().value
    force_per_height = leg_force / arrangement.spacing
    legs_x, legs_z = arrangement.legs_across
    pressures = legs_x * force_per_height / core[1], legs_z * force_per_height / core[0]
    in_plan = 1.0
    if not arrangement.is_round:
        clear_gaps = spacings_between(arrangement.held_bars) - arrangement.bar_diameter
        in_plan = plan_efficiency(clear_gaps, arrangement.core_area)
    in_height = height_efficiency(arrangement.spacing, core, is_spiral=arrangement.layout == "spiral")
    return confined(arrangement.code, plain, pressures, in_plan, in_height)


def is_closely_hooped(arrangement: Arrangement) -> bool:
    """Whether its hoops are close enough for their confinement to count. Hooks of 90° open once the cover spalls."""
    stay_closed = arrangement.is_round or arrangement.hook == SEISMIC_HOOK
    return stay_closed and arrangement.spacing <= min(MAX_CONFINING_SPACING, min(arrangement.core) / 2)
