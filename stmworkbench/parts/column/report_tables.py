"""The tables that show a column's cage, its design moments and its confinement."""

from __future__ import annotations

import math

from stmworkbench.detailing.column.arrangement import Arrangement
from stmworkbench.detailing.column.hoops import SQUARE_HOOK
from stmworkbench.model.bars import size_name
from stmworkbench.model.report_tables import ReportItem, Table
from stmworkbench.parts.column.actions import AXIS_NAMES, buckling_planes
from stmworkbench.parts.column.confinement import (
    MAX_CONFINING_SPACING,
    ConfinedConcrete,
    hoop_ratio,
    is_closely_hooped,
)
from stmworkbench.parts.column.plots import core_plot, interaction_plot, section_plot, stress_strain_plot
from stmworkbench.parts.column.resistance import ColumnStrength
from stmworkbench.text.message import Formula, Message, Text, joined
from stmworkbench.text.units import FORCE, LENGTH, MOMENT, STRESS, Quantity

QUANTITY_AND_VALUE = (Message("Quantity"), Message("Value"))
LAYOUT_NAMES = {
    "square": Message("square"),
    "cross-ties": Message("cross-ties"),
    "diamond": Message("diamond"),
    "octagon": Message("octagon"),
    "mesh": Message("mesh"),
    "circle": Message("circle"),
    "spiral": Message("spiral"),
}
ROUND_HOOP_RATIO = 4.0  # k of a circle: π D over its area, times D


def report_items(strength: ColumnStrength, with_laps: bool = True) -> tuple[ReportItem, ...]:
    """The tables and the plots of a column's report. The first plot is its cross-section."""
    arrangement = strength.arrangement
    items: list[ReportItem] = [_cage_table(arrangement, with_laps), _moment_table(arrangement)]
    if strength.confined:
        items.append(_confinement_table(strength, strength.confined))
        items.append(core_plot(arrangement))
        items.append(stress_strain_plot(arrangement, strength.confined))
    else:
        items.append(section_plot(arrangement))
    items.append(interaction_plot(strength, axis=0))
    if not arrangement.is_round:
        items.append(interaction_plot(strength, axis=1))
    return tuple(items)


def _whole(value: Quantity) -> Formula:
    return Formula("{value:.0f}", value=value)


def _to_a_tenth(value: Quantity | float) -> Formula:
    return Formula("{value:.1f}", value=value)


def _cage_table(arrangement: Arrangement, with_laps: bool) -> Table:
    bars = Formula("{count} {size}", count=arrangement.bar_count, size=size_name(arrangement.bar_diameter))
    hoops = Formula(
        "{layout}, {size} @{spacing:g}",
        layout=LAYOUT_NAMES[arrangement.layout],
        size=size_name(arrangement.hoop_diameter),
        spacing=LENGTH.number(arrangement.spacing),
    )
    rows = ((Message("Bars"), bars), (Message("Hoops"), hoops))
    of_laps = (
        (Message("Lap with the starter bars ({unit})", unit=LENGTH), _whole(LENGTH.number(arrangement.lap))),
        (Message("Spacing of the hoops at the foot ({unit})", unit=LENGTH), LENGTH.number(arrangement.foot_spacing)),
    )
    return Table(Message("Cage of the column"), QUANTITY_AND_VALUE, rows + of_laps if with_laps else rows)


def _moment_table(arrangement: Arrangement) -> Table:
    rules = arrangement.rules
    planes = ("x, z",) if arrangement.is_round else AXIS_NAMES
    rows = []
    for forces in arrangement.column.forces:
        for plane, member in zip(planes, buckling_planes(arrangement, forces), strict=True):
            design_moment = rules.design_moment(member).value
            row = (
                forces.name,
                plane,
                _to_a_tenth(rules.slenderness(member)),
                _to_a_tenth(rules.slenderness_limit(member).value) if member.axial > 0 else "",
                _to_a_tenth(MOMENT.number(member.lesser_moment)),
                _to_a_tenth(MOMENT.number(member.greater_moment)),
                _to_a_tenth(MOMENT.number(design_moment)) if math.isfinite(design_moment) else "∞",
            )
            rows.append(row)
    headings = (
        Message("Combination"),
        Message("Along"),
        Formula("λ"),
        Formula("λlim"),
        Formula("M01 ({unit})", unit=MOMENT),
        Formula("M02 ({unit})", unit=MOMENT),
        Formula("MEd ({unit})", unit=MOMENT),
    )
    if arrangement.column.is_braced:
        note = Message("The column is braced. MEd includes second-order effects where λ exceeds λlim.")
    else:
        note = Message("The column is taken to sway. MEd includes second-order effects where λ exceeds λlim.")
    return Table(Message("Design moments"), headings, tuple(rows), note)


def _confinement_table(strength: ColumnStrength, concrete: ConfinedConcrete) -> Table:
    arrangement = strength.arrangement
    core_sides = arrangement.core[:1] if arrangement.is_round else arrangement.core
    pressure_x, pressure_z = concrete.pressures
    rows: list[tuple[Text, Text]] = [
        (
            Message("Core, to the axis of the hoops ({unit})", unit=LENGTH),
            joined(" × ", [_whole(LENGTH.number(side)) for side in core_sides]),
        ),
        (Message("Mechanical ratio of the hoops"), _mechanical_ratio(arrangement)),
        (
            Message("Pressures along x and z ({unit})", unit=STRESS),
            Formula("{x:.2f}, {z:.2f}", x=STRESS.number(pressure_x), z=STRESS.number(pressure_z)),
        ),
        (
            Message("Efficiency in plan and in height"),
            Formula("{in_plan:.3f}, {in_height:.3f}", in_plan=concrete.in_plan, in_height=concrete.in_height),
        ),
        (
            Message("Confined strength over plain"),
            Formula("{gain:.3f} ({clause})", gain=concrete.gain.value, clause=concrete.gain.clause),
        ),
        (
            Message("Capacity with its cover ({unit})", unit=FORCE),
            _whole(FORCE.number(strength.whole.max_axial.value)),
        ),
    ]
    if strength.core:
        capacity = _whole(FORCE.number(strength.core.max_axial.value))
        rows.append((Message("Capacity of the core alone ({unit})", unit=FORCE), capacity))
    if is_closely_hooped(arrangement):
        note = Message("The core counts only in combinations in which the column is not slender.")
    elif not arrangement.is_round and arrangement.hook == SQUARE_HOOK:
        note = Message("Hooks of 90° open once the cover has spalled, so the hoops' confinement is not counted.")
    else:
        note = Message(
            "The hoops are more than {spacing} or half the core apart, so their confinement is not counted.",
            spacing=LENGTH(MAX_CONFINING_SPACING),
        )
    return Table(Message("Confinement"), QUANTITY_AND_VALUE, tuple(rows), note)


def _mechanical_ratio(arrangement: Arrangement) -> Formula:
    """ω = k Asw fyd / (b s fcd), where b is the side of a square as large as the core, or its diameter."""
    code = arrangement.code
    factor = ROUND_HOOP_RATIO if arrangement.is_round else hoop_ratio(arrangement.legs, arrangement.core)
    leg_force = arrangement.hoop_section * code.tie_stress().value
    side = math.sqrt(math.prod(arrangement.core))
    omega = factor * leg_force / (side * arrangement.spacing * code.fcd)
    return Formula("ω = {omega:.3f}, k = {factor:.2f}", omega=omega, factor=factor)
