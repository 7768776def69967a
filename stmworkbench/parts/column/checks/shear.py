"""A column's resistance to shear, with its hoops as stirrups."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import replace

from stmworkbench.codes.rules.sections import ShearSection
from stmworkbench.detailing.column.arrangement import Arrangement
from stmworkbench.model.checks import Category, Check, CheckType, Cited
from stmworkbench.model.parts.column import ColumnForces
from stmworkbench.model.subjects import WHOLE_COLUMN
from stmworkbench.parts.column.actions import AXIS_NAMES, design_shear, max_first_order_moment
from stmworkbench.parts.column.checks.strength import LARGER_SECTION
from stmworkbench.text.message import Formula, Message
from stmworkbench.text.units import AREA_PER_LENGTH, FORCE, LENGTH, NUMBER

RESULTANT_SHEAR = CheckType("column.resultant_shear", Message("Shear"), Category.RESISTANCE, FORCE, LARGER_SECTION)
SHEAR_ALONG_AXIS = CheckType(
    "column.shear_along_axis", Message("Shear along {axis}"), Category.RESISTANCE, FORCE, LARGER_SECTION
)


def shear_checks(arrangement: Arrangement) -> Iterator[Check]:
    for forces in arrangement.column.forces:
        if not any(design_shear(arrangement.column, forces, axis) for axis in (0, 1)):
            continue
        if arrangement.is_round:
            yield from _round_checks(arrangement, forces)
        else:
            yield from _rectangular_checks(arrangement, forces)


def _round_checks(arrangement: Arrangement, forces: ColumnForces) -> Iterator[Check]:
    section = _round_section(arrangement, forces)
    yield RESULTANT_SHEAR.at_most(WHOLE_COLUMN, section.shear, _resistance(arrangement, section), forces.name)
    if _needs_stirrups(arrangement, section):
        yield from _stirrup_checks(arrangement, section, forces.name)


def _rectangular_checks(arrangement: Arrangement, forces: ColumnForces) -> Iterator[Check]:
    along_axes = []
    for axis, axis_name in enumerate(AXIS_NAMES):
        section = _rectangular_section(arrangement, forces, axis)
        if not section.shear:
            continue
        check_type = SHEAR_ALONG_AXIS.titled(axis=axis_name)
        check = check_type.at_most(WHOLE_COLUMN, section.shear, _resistance(arrangement, section), forces.name)
        along_axes.append(check)
        yield check
        if _needs_stirrups(arrangement, section):
            yield from _stirrup_checks(arrangement, section, forces.name)
            yield _leg_spacing_check(arrangement, section, axis, forces.name)
    if len(along_axes) == 2 and all(math.isfinite(check.utilisation) for check in along_axes):
        yield _biaxial_check(*along_axes)


def _resistance(arrangement: Arrangement, section: ShearSection) -> Cited:
    """That of the concrete and the hoops, or the one at which the web crushes."""
    rules = arrangement.code.sections
    return min(rules.shear_resistance(section), rules.max_shear(section), key=lambda limit: limit.value)


def _round_section(arrangement: Arrangement, forces: ColumnForces) -> ShearSection:
    """The rectangle that stands for a circle, under the resultant shear."""
    column = arrangement.column
    bar_circle = 2 * arrangement.outer_bar(0)
    width, depth, efficiency = arrangement.rules.round_shear_section(column.sides[0], bar_circle)
    return ShearSection(
        width=width,
        height=column.area / width,  # which keeps the axial stress
        depth=depth,
        tension_steel=arrangement.steel_area / 2,
        shear=math.hypot(design_shear(column, forces, 0), design_shear(column, forces, 1)),
        moment=math.hypot(max_first_order_moment(column, forces, 0), max_first_order_moment(column, forces, 1)),
        axial=arrangement.rules.axial_in_shear(column.area, arrangement.steel_area, forces.axial),
        stirrups=2 * efficiency * _leg_area_per_length(arrangement),
        aggregate=arrangement.job.aggregate,
    )


def _rectangular_section(arrangement: Arrangement, forces: ColumnForces, axis: int) -> ShearSection:
    """Under the shear along one axis. Its tension steel is the bars of one face."""
    column = arrangement.column
    return ShearSection(
        width=column.sides[1 - axis],
        height=column.sides[axis],
        depth=column.sides[axis] / 2 + arrangement.outer_bar(axis),
        tension_steel=arrangement.counts[1 - axis] * arrangement.bar_section,
        shear=design_shear(column, forces, axis),
        moment=max_first_order_moment(column, forces, axis),
        axial=arrangement.rules.axial_in_shear(column.area, arrangement.steel_area, forces.axial),
        stirrups=arrangement.legs_across[axis] * _leg_area_per_length(arrangement),
        aggregate=arrangement.job.aggregate,
    )


def _leg_area_per_length(arrangement: Arrangement) -> float:
    return arrangement.hoop_section / arrangement.spacing


BIAXIAL_SHEAR = CheckType("column.biaxial_shear", Message("Shear in both directions"), Category.DETAILING, NUMBER)


def _biaxial_check(along_x: Check, along_z: Check) -> Check:
    working = Formula(
        "√((Vx/VRx)² + (Vz/VRz)²) = √({along_x:.2f}² + {along_z:.2f}²)",
        along_x=along_x.utilisation,
        along_z=along_z.utilisation,
    )
    total = math.hypot(along_x.utilisation, along_z.utilisation)
    return BIAXIAL_SHEAR.at_most(WHOLE_COLUMN, total, Cited(1.0, along_z.clause, working), along_z.combination)


def _needs_stirrups(arrangement: Arrangement, section: ShearSection) -> bool:
    """Where the concrete alone will not do, the hoops must meet the rules for stirrups."""
    concrete = arrangement.code.sections.concrete_shear(section)
    return not section.shear <= arrangement.rules.unreinforced_shear_share * concrete.value


MIN_HOOPS_FOR_SHEAR = CheckType(
    "column.min_hoops_for_shear", Message("Least hoops for shear"), Category.DETAILING, AREA_PER_LENGTH
)
HOOP_SPACING_FOR_SHEAR = CheckType(
    "column.hoop_spacing_for_shear", Message("Spacing of the hoops for shear"), Category.DETAILING, LENGTH
)


def _stirrup_checks(arrangement: Arrangement, section: ShearSection, combination: str) -> Iterator[Check]:
    rules = arrangement.code.sections
    minimum = rules.min_stirrups(replace(section, shear=math.inf))  # without the waivers that beams have
    yield MIN_HOOPS_FOR_SHEAR.at_least(WHOLE_COLUMN, section.stirrups, minimum, combination)
    max_spacing = rules.max_stirrup_spacing(section)
    yield HOOP_SPACING_FOR_SHEAR.at_most(WHOLE_COLUMN, arrangement.spacing, max_spacing, combination)


LEG_SPACING_FOR_SHEAR = CheckType(
    "column.leg_spacing_for_shear", Message("Spacing of the hoops' legs for shear"), Category.DETAILING, LENGTH
)


def _leg_spacing_check(arrangement: Arrangement, section: ShearSection, axis: int, combination: str) -> Check:
    between_legs = arrangement.core[1 - axis] / (arrangement.braced[1 - axis] + 1)
    limit = arrangement.code.sections.max_leg_spacing(section)
    return LEG_SPACING_FOR_SHEAR.at_most(WHOLE_COLUMN, between_legs, limit, combination)
