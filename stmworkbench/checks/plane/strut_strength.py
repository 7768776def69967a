"""The check of a strut on a given width w:

    (F - Fs - Ff) / (w (t - Δt))  ≤  the code's strength for the strut's class

Fs is the force in its own bars, and Ff that in the outstands of a flange. Δt is what ducts, or bars across it, take off
the thickness t. Where hoops confine its core, the better of the core and the whole section counts.
"""

import math
from dataclasses import replace
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from stmworkbench.checks.members.bending import HOLDS_BAR, MAX_OUTSTANDS
from stmworkbench.checks.plane.context import MIN_SIZE, PlaneContext
from stmworkbench.codes.base import Confinement, Embedment
from stmworkbench.codes.jacking import code_in
from stmworkbench.geometry.region import Region
from stmworkbench.geometry.vectors import Array, crossings, left_of, norm
from stmworkbench.model.bars import STIRRUP, TIE, Bar, bonds_well, is_top_bar
from stmworkbench.model.checks import Check, CheckType
from stmworkbench.model.strut_and_tie.nodal_zones import Face, NodeKind
from stmworkbench.model.strut_and_tie.struts import PRISM, StrutState
from stmworkbench.reinforcement.tendons import duct_loss
from stmworkbench.text.message import Message, Text, joined
from stmworkbench.text.units import AREA, FORCE, LENGTH

# The maximum spacing of hoops, beside HOLDS_BAR,
HOLDS_ANYTHING = 48  # in their own diameters;
CONFINES = 200.0  # and in mm, if they are to confine the core. Nor may it then exceed half the core's shorter side.

# Bars that cross a strut weaken it like grouted ducts, where the code says so and there are many of them:
WIDE_BARS = 6  # their diameters add up to more than the thickness over this,
MANY_BARS = 0.04  # and their area to more than this share of the strut's section.
BAR_LOSS = 0.5  # of the sum of their diameters

FLANGE_POINTS = 5  # along a chord, at which the flange's depth is measured


class Hoops(NamedTuple):
    """The hoops round a strut."""

    bars: list[Bar]
    spacing: float  # the widest; infinite where they hold nothing


def strut_check(
    context: PlaneContext,
    member: int,
    check_type: CheckType,
    combination: int,
    force: float,
    width: float,
    ends: tuple[int, ...],
    thickness: float = 0.0,
) -> Check:
    """`ends` are those of the strut at which its bars must be anchored. `thickness` is by default the part's."""
    job = context.job
    truss = context.truss
    strut = context.struts[member]
    subject = truss.strut_subject(member)
    relieved = min(relief(context, member, ends, combination), force)
    on_concrete = force - relieved

    limit = code_in(job, context.code, combination).strut_limit(strut)
    notes = [limit.formula, strut.reason]
    to_ducts = duct_loss(job, context.code, truss.starts[member], truss.ends[member])
    loss = max(to_ducts, _loss_to_bars(context, member, width))
    if loss:
        notes.append(Message("ducts or bars take {loss:.0f} off the thickness", loss=LENGTH(loss)))
    limit = replace(limit, formula=joined("; ", notes))
    net_thickness = max(MIN_SIZE, (thickness or job.part.thickness) - loss)
    whole = context.stress_check(subject, check_type, combination, on_concrete, width, limit, net_thickness)

    hoops = _hoops(context, member)
    if not hoops.bars:
        return with_relief_noted(whole, context, member, combination, relieved)
    core = _core_sides(hoops.bars[0])
    if hoops.spacing <= min(CONFINES, core.min() / 2):
        gain = context.code.confined_gain(confinement(hoops.bars[0], hoops.spacing, context.code.tie_stress().value))
        core_width = min(width, core[0])
        core_thickness = max(MIN_SIZE, min(net_thickness, core[1] - loss))
        confined = context.stress_check(
            subject, check_type, combination, on_concrete, core_width, limit.times(gain), core_thickness
        )
        if confined.utilisation < whole.utilisation:
            return with_relief_noted(confined, context, member, combination, relieved)
    whole = _noted(whole, Message("the core inside its hoops is no stronger"))
    return with_relief_noted(whole, context, member, combination, relieved)


def _loss_to_bars(context: PlaneContext, member: int, width: float) -> float:
    """Δt = 0.5 ΣØ across the thickness, for the bars of a heavy tie that crosses the strut."""
    if not context.code.deducts_bars:
        return 0.0
    truss = context.truss
    thickness = context.job.part.thickness
    is_crossed = crossings(truss.starts[[member]], truss.ends[[member]], truss.starts, truss.ends)[0]
    losses = [0.0]
    for tie in truss.ties:
        if not is_crossed[tie]:
            continue
        legs = context.legs[tie]
        diameter_at_level = {round(leg.level): leg.bar.diameter for leg in legs}
        diameters = sum(diameter_at_level.values())
        area = sum(leg.bar.area for leg in legs)
        if diameters > thickness / WIDE_BARS and area > MANY_BARS * width * thickness:
            losses.append(BAR_LOSS * diameters)
    return max(losses)


# What bars and flanges take of a strut's force


def relief(context: PlaneContext, member: int, ends: tuple[int, ...], combination: int) -> float:
    """Fs + Ff: the force of a strut that the concrete of the web need not take."""
    return steel_force(context, member, ends) + flange_force(context, member, combination)


@lru_cache(maxsize=512)  # it is the same in every combination
def steel_force(context: PlaneContext, member: int, ends: tuple[int, ...]) -> float:
    """Fs = Σ As σsc × min(1, l / lbd), at the weaker of some of the strut's ends.

    l is a bar's length past the node, over which bond builds up its force. A bar counts only if hoops, or for a chord
    the part's closed links, keep it from buckling. The main bars of a chord that is a tie in another combination
    count too.
    """
    job = context.job
    truss = context.truss
    legs = [leg for leg in context.legs[member] if leg.bar.role == TIE or not truss.tension[member]]
    if not legs:
        return 0.0
    spacing = min(_hoops(context, member).spacing, _link_spacing(context, member))
    held_legs = [leg for leg in legs if spacing <= HOLDS_BAR * leg.bar.diameter]
    direction = truss.directions[member]

    forces = []
    for end in ends:
        point = truss.points[truss.pairs[member, end]]
        force = 0.0
        for leg in held_legs:
            code = context.code_of(leg)
            if leg.bar_end(end) == "cut":  # it goes on into the next member
                anchored_share = 1.0
            else:
                embedment = Embedment(
                    leg.bar.diameter,
                    code.tie_stress().value,
                    good_bond=bonds_well(job, point, direction),
                    confinement=leg.bar.diameter,
                    top_bar=is_top_bar(job, point, direction),
                )
                anchored_share = 1 - code.unanchored_share(embedment, leg.reach(end, truss.lengths[member]))
            force += leg.bar.area * code.compression_steel_stress().value * anchored_share
        forces.append(force)
    return min(forces)


def flange_force(context: PlaneContext, member: int, combination: int) -> float:
    """Ff = hf bo σ: what the outstands take of a chord that lies in a flange.

    hf is twice the distance from the chord's axis to the nearer face of the flange. The outstands together are bo wide:
    they spread at 1 in 2 on each side from the flange's nearer end, to no more than 6 hf each. σ is the lower of the
    chord's strength and that of a CTT node.
    """
    job = context.job
    truss = context.truss
    if not job.counts_flanges or context.struts[member].state is not StrutState.UNCRACKED:
        return 0.0
    direction = truss.directions[member]
    points = np.linspace(truss.starts[member], truss.ends[member], FLANGE_POINTS)
    normals = np.tile(left_of(direction), (FLANGE_POINTS, 1))
    middle = points[FLANGE_POINTS // 2]

    areas = [0.0]
    for flange in job.part.regions:
        region = Region(flange.outline, flange.holes)
        if not region.contains(points).all():
            continue
        to_faces = [each.rays(points, side * normals)[0].min() for side in (1, -1) for each in (region, job.region)]
        depth = 2 * min(to_faces)
        to_nearer_end = min(region.ray(middle, direction), region.ray(middle, -direction))
        outstands = min(flange.thickness - job.part.thickness, to_nearer_end, MAX_OUTSTANDS * depth)
        areas.append(depth * outstands)

    code = code_in(job, context.code, combination)
    node_strength = code.node_limit(NodeKind.CTT, Face.BACK).value
    chord_strength = code.strut_limit(context.struts[member]).value
    return max(areas) * min(node_strength, chord_strength)


def with_relief_noted(check: Check, context: PlaneContext, member: int, combination: int, relieved: float) -> Check:
    """With what the flange and the bars take of a strut's force, in its working."""
    in_flange = min(flange_force(context, member, combination), relieved)
    if in_flange:
        check = _noted(check, Message("the flange takes {force:.1f} more", force=FORCE(in_flange)))
    has_own_bars = member in context.cage.carrying and not context.truss.tension[member]
    if not has_own_bars:
        return check
    in_bars = relieved - in_flange
    if not in_bars:
        return _noted(check, Message("its bars do not count: they stop short of the node, or hoops do not hold them"))
    note = Message(
        "{area:.0f} of bars take {force:.1f} more, as far as bond builds up {stress}",
        area=AREA(sum(leg.bar.area for leg in context.legs[member])),
        force=FORCE(in_bars),
        stress=context.code.compression_steel_stress().formula,
    )
    return _noted(check, note)


def _noted(check: Check, note: Text) -> Check:
    return replace(check, working=joined("; ", (check.working, note)))


# Hoops and links


def _hoops(context: PlaneContext, member: int) -> Hoops:
    """A strut's own hoops. Within a hoop's breadth of a node, the node holds the concrete, so no gap counts there."""
    truss = context.truss
    bars = [context.cage.bars[number] for number in context.cage.carrying.get(member, ())]
    hoops = [bar for bar in bars if bar.role == STIRRUP]
    if not hoops or truss.tension[member]:  # the stirrups of a tie run along it
        return Hoops([], math.inf)
    stations = sorted((hoop.corners[2, :2] - truss.starts[member]) @ truss.directions[member] for hoop in hoops)
    breadth = _core_sides(hoops[0])[0]
    widest = max(stations[0] - breadth, *np.diff(stations), truss.lengths[member] - breadth - stations[-1])
    if len(hoops) < 2 or widest > HOLDS_ANYTHING * hoops[0].diameter:
        return Hoops(hoops, math.inf)
    return Hoops(hoops, float(widest))


def _link_spacing(context: PlaneContext, member: int) -> float:
    """The widest spacing of the closed links that cross a chord, and so hold its bars. Infinite for any other strut."""
    truss = context.truss
    strut = context.struts[member]
    is_a_chord = strut.shape == PRISM and (strut.state is StrutState.UNCRACKED or truss.tension[member])
    if not is_a_chord:
        return math.inf
    links = context.link_lines
    is_across = crossings(truss.starts[[member]], truss.ends[[member]], links[:, 0], links[:, 1])[0]
    if not is_across.any():
        return math.inf
    stations = np.sort((links[is_across, 0] - truss.starts[member]) @ truss.directions[member])
    return float(np.diff(np.r_[0, stations, truss.lengths[member]]).max())


def _core_sides(hoop: Bar) -> Array:
    """Between the axes of a hoop's legs: in the plane, and across the thickness."""
    corners = hoop.corners if hoop.ring is None else hoop.ring
    return np.array([norm(corners[:, :2] - corners[0, :2]).max(), np.ptp(corners[:, 2])])


def confinement(hoop: Bar, spacing: float, stress: float) -> Confinement:
    """What plain rectangular hoops a × b at a spacing s do for their core.

    αn = 1 - (a² + b²) / (3 a b)      since they brace only its corners
    αs = (1 - s / 2a) (1 - s / 2b)    for the arches between hoops
    σ2 = 2 Asw fyd / (max(a, b) s)    since they press least on the longer side
    """
    a, b = _core_sides(hoop)
    in_plan = max(0.0, 1 - (a * a + b * b) / (3 * a * b))
    efficiency = in_plan * (1 - spacing / (2 * a)) * (1 - spacing / (2 * b))
    pressure = 2 * hoop.area * stress / (max(a, b) * spacing)
    return Confinement(efficiency, pressure)
