"""A column's stresses and cracks in service, on its cracked elastic section.

Forces are the array (N, Mx, Mz). A stress plane is the concrete's stress at the centre and its slopes along x and z.
Compression is positive.
"""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from stmworkbench.codes.rules.service import MODULAR_RATIO
from stmworkbench.detailing.column.arrangement import Arrangement, spacings_between
from stmworkbench.geometry.vectors import Array
from stmworkbench.model.checks import Category, Check, CheckType, Cited
from stmworkbench.model.parts.column import SERVICE_COMBINATION, Column
from stmworkbench.model.service import TensionZone
from stmworkbench.model.subjects import WHOLE_COLUMN
from stmworkbench.parts.column.actions import max_first_order_moment
from stmworkbench.parts.column.checks.strength import LARGER_SECTION
from stmworkbench.text.message import Formula, Message, joined
from stmworkbench.text.units import CRACK_WIDTH, FORCE, LENGTH, MOMENT, STRESS

FIBRES = (np.arange(48) + 0.5) / 48  # their middles, as shares of a side, a radius or a turn
MAX_ROUNDS = 50  # of finding the neutral axis


def service_checks(arrangement: Arrangement) -> Iterator[Check]:
    """The one set of forces stands for the characteristic and the quasi-permanent combination alike."""
    column = arrangement.column
    if column.service is None:
        return
    forces = np.array([column.service, *_service_moments(column, column.service)])
    plane = stress_plane(arrangement, forces)
    yield from _stress_checks(arrangement, forces, plane)
    yield from _crack_checks(arrangement, forces, plane)


def _service_moments(column: Column, axial: float) -> tuple[float, float]:
    """As given; or at the eccentricities of the design combination with the maximum axial force."""
    if column.service_moments is not None:
        return column.service_moments
    heaviest = max(column.forces, key=lambda forces: forces.axial)
    share = axial / max(heaviest.axial, axial)
    return share * max_first_order_moment(column, heaviest, 0), share * max_first_order_moment(column, heaviest, 1)


def _fibres(column: Column) -> tuple[Array, Array]:
    """The places and the areas of the fibres of concrete."""
    first, second = (grid.ravel() for grid in np.meshgrid(FIBRES, FIBRES))
    if column.is_round:
        angles = 2 * np.pi * second
        radii = first[:, None] * column.sides[0] / 2
        places = radii * np.column_stack([np.cos(angles), np.sin(angles)])
        return places, column.area * first / first.sum()
    places = (np.column_stack([first, second]) - 0.5) * column.sides
    return places, np.full(len(first), column.area / len(first))


def stress_plane(arrangement: Arrangement, forces: Array) -> Array:
    """Solves the transformed section again and again, each time without the concrete that was in tension."""
    places, areas = _fibres(arrangement.column)
    fibres = np.column_stack([np.ones(len(places)), places])  # rows of (1, x, z)
    bars = np.column_stack([np.ones(arrangement.bar_count), arrangement.bars])
    plane = np.array([1.0, 0.0, 0.0])
    for _ in range(MAX_ROUNDS):
        fibre_areas = np.where(fibres @ plane > 0, areas, 0.0)
        # A bar in compression takes the place of concrete that has been counted.
        ratios = np.where(bars @ plane > 0, MODULAR_RATIO - 1, MODULAR_RATIO)
        bar_areas = arrangement.bar_section * ratios
        stiffness = (fibres.T * fibre_areas) @ fibres + (bars.T * bar_areas) @ bars
        previous = plane
        plane = np.linalg.solve(stiffness, forces)
        if np.array_equal(plane, previous):
            break
    return plane


def _rise_to_edge(column: Column, slopes: Array) -> float:
    """The maximum change of stress from the centre of the section."""
    changes = np.abs(slopes) * column.sides / 2
    return float(np.hypot(*changes) if column.is_round else changes.sum())


def _max_concrete_stress(column: Column, plane: Array) -> float:
    return float(plane[0] + _rise_to_edge(column, plane[1:]))


def _bar_stresses(arrangement: Arrangement, plane: Array) -> Array:
    return np.asarray(MODULAR_RATIO * (plane[0] + arrangement.bars @ plane[1:]))


# These two may decide a column's size, so they rank with its checks of strength, and may be named as governing.
COLUMN_CONCRETE_STRESS = CheckType(
    "column.concrete_stress_in_service",
    Message("Concrete stress in service"),
    Category.CONCRETE,
    STRESS,
    LARGER_SECTION,
)
COLUMN_STEEL_STRESS = CheckType(
    "column.steel_stress_in_service", Message("Steel stress in service"), Category.RESISTANCE, STRESS, LARGER_SECTION
)


def _stress_checks(arrangement: Arrangement, forces: Array, plane: Array) -> Iterator[Check]:
    limits = arrangement.rules.service_limits()
    if not limits:
        return
    concrete_limit, steel_limit = limits
    axial, moment_x, moment_z = forces

    def check(check_type: CheckType, stress: float, limit: Cited) -> Check:
        working = Formula(
            "N = {axial:.1f}, M = {along_x:.1f}, {along_z:.1f}, m = {modular_ratio:g}; {limit}",
            axial=FORCE(axial),
            along_x=MOMENT.number(moment_x),
            along_z=MOMENT(moment_z),
            modular_ratio=MODULAR_RATIO,
            limit=limit.formula,
        )
        return check_type.at_most(WHOLE_COLUMN, stress, limit, SERVICE_COMBINATION, working)

    yield check(COLUMN_CONCRETE_STRESS, max(0.0, _max_concrete_stress(arrangement.column, plane)), concrete_limit)
    yield check(COLUMN_STEEL_STRESS, np.abs(_bar_stresses(arrangement, plane)).max(), steel_limit)


COLUMN_CRACK_WIDTH = CheckType("column.crack_width", Message("Crack width"), Category.SERVICE, CRACK_WIDTH)
SPACING_FOR_CRACK_CONTROL = CheckType(
    "column.spacing_for_crack_control", Message("Bar spacing for crack control"), Category.SERVICE, LENGTH
)


def _crack_checks(arrangement: Arrangement, forces: Array, plane: Array) -> Iterator[Check]:
    """Where the gross section would crack, at the stress of the most stretched bar."""
    rules = arrangement.code.service
    uncracked_tension = _uncracked_tension(arrangement.column, forces)
    cracking_stress = rules.cracking_stress().value
    steel_stress = float(-_bar_stresses(arrangement, plane).min())
    if uncracked_tension <= cracking_stress or steel_stress <= 0:
        return
    zone = _tension_zone(arrangement, plane)
    max_width = rules.max_crack_width(arrangement.job)
    width = rules.crack_width(zone, steel_stress, cracking_stress / uncracked_tension)
    if max_width and width:
        working = Formula(
            "{width}; σs = {stress:.0f}; {limit}",
            width=width.formula,
            stress=STRESS.number(steel_stress),
            limit=max_width.formula,
        )
        limit = Cited(max_width.value, joined("; ", (width.clause, max_width.clause)), working)
        yield COLUMN_CRACK_WIDTH.at_most(WHOLE_COLUMN, width.value, limit, SERVICE_COMBINATION)
    max_spacing = rules.max_spacing_in(arrangement.job, zone, steel_stress, is_cracked=True)
    if max_spacing:
        yield SPACING_FOR_CRACK_CONTROL.at_most(WHOLE_COLUMN, zone.spacing, max_spacing, SERVICE_COMBINATION)


def _uncracked_tension(column: Column, forces: Array) -> float:
    """M y / I - N / A of the gross section, with I = A h² / 12, or A D² / 16 for a circle."""
    second_moments = column.area * np.square(column.sides) / (16 if column.is_round else 12)
    return float(_rise_to_edge(column, forces[1:] / second_moments) - forces[0] / column.area)


def _tension_zone(arrangement: Arrangement, plane: Array) -> TensionZone:
    """The face that bending stretches most; or one bar of a circle, with its share of the perimeter."""
    column = arrangement.column
    axis = int(np.argmax(np.abs(plane[1:]) * column.sides))
    if arrangement.is_round:
        count = 1
        width = np.pi * column.sides[0] / arrangement.bar_count
        spacing = float(spacings_between(arrangement.bars).max())
    else:
        count = arrangement.counts[1 - axis]
        width = column.sides[1 - axis]
        spacing = 2 * arrangement.outer_bar(1 - axis) / (count - 1)
    face_to_bars = column.sides[axis] / 2 - arrangement.outer_bar(axis)
    return TensionZone(
        area=count * arrangement.bar_section,
        diameter=arrangement.bar_diameter,
        cover=face_to_bars - arrangement.bar_diameter / 2,
        spacing=spacing,
        centroid=face_to_bars,
        innermost=face_to_bars,
        width=width,
        depth=column.sides[axis],
        is_bent=_max_concrete_stress(column, plane) > 0,
        is_edge=True,
    )
