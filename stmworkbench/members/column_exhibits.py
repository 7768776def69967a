"""The table and the plots that show how a column is confined."""

from __future__ import annotations

import math

import numpy as np

from ..model.bars import bar_area, size_name
from ..model.exhibits import Exhibit, Plot, Table
from ..model.vectors import Array, Point, as_point, left_of, norm, unit
from .column_checks import ColumnCheck
from .confinement import hoop_ratio


def _curve(points: Array) -> tuple[Point, ...]:
    return tuple(as_point(point) for point in points.round(3))


def _effective_core(option: ColumnCheck) -> Array:
    """Midway between two sets of hoops: arches spring at 45° from the braced bars, and from the hoops."""
    cage = option.cage
    shrink = np.maximum(0, 1 - cage.spacing / (2 * np.array(cage.core))) ** (0.5 if cage.layout == "spiral" else 1)
    if cage.is_round:
        return _outline(cage.core, True) * shrink
    held, shares = cage.held * np.array(cage.core) / 2 / np.abs(cage.bars[0]), np.linspace(0, 1, 13)[:, None]
    arches = [
        start
        + shares * (end - start)
        + shares * (1 - shares) * (norm(end - start) - cage.bar) * left_of(unit(end - start))
        for start, end in zip(held, np.roll(held, -1, axis=0), strict=True)
    ]
    return np.vstack(arches) * shrink


def _outline(sides: tuple[float, float], is_round: bool) -> Array:
    turns = np.linspace(0, 2 * math.pi, 73)
    corners = (
        np.column_stack([np.cos(turns), np.sin(turns)])
        if is_round
        else np.array([[-1, -1], [1, -1], [1, 1], [-1, 1], [-1, -1]])
    )
    return np.asarray(corners * sides / 2)


def exhibits(option: ColumnCheck) -> tuple[Exhibit, ...]:
    cage, core, column = option.cage, option.confined, option.cage.column
    k = 4.0 if cage.is_round else hoop_ratio(cage.legs, cage.core)
    omega = (
        k
        * bar_area(cage.hoop)
        * cage.code.tie_stress().value
        / (math.sqrt(math.prod(cage.core)) * cage.spacing * option.plain.strength)
    )
    rows = {
        "Bars": f"{len(cage.bars)} {size_name(cage.bar)}",
        "Hoops": f"{cage.layout}, {size_name(cage.hoop)} @{cage.spacing:g}",
        "Core, to the axis of the hoops (mm)": " × ".join(f"{side:.0f}" for side in cage.core[: 2 - cage.is_round]),
        "Mechanical ratio of the hoops": f"ω = {omega:.3f}, k = {k:.2f}",
        "Pressures along x and z (MPa)": f"{core.pressures[0]:.2f}, {core.pressures[1]:.2f}",
        "Efficiency in plan and in height": f"{core.in_plan:.3f}, {core.in_height:.3f}",
        "Confined strength over plain": f"{core.gain.value:.3f} ({core.gain.clause})",
        "Capacity with its cover (kN)": f"{option.axial[0].value / 1e3:.0f}",
        "Capacity of the core alone (kN)": f"{option.axial[1].value / 1e3:.0f}",
    }
    note = (
        ""
        if option.is_confined
        else "The hoops are more than 200 mm or half the core apart, so their confinement is not counted."
    )
    laws = (("plain", option.plain), ("confined core", core.law))
    strains = {name: np.r_[np.linspace(0, law.peak, 21), law.ultimate] for name, law in laws}
    stresses = tuple(
        (name, _curve(np.column_stack([1e3 * strains[name], law.stress(strains[name])]))) for name, law in laws
    )
    shapes = (
        ("concrete", _curve(_outline(column.sides, column.is_round))),
        ("effective core", _curve(_effective_core(option))),
        *(("hoops", _curve(leg)) for leg in ([_outline(cage.core, True)] if cage.is_round else cage.legs)),
        *(("bars", _curve(bar[None])) for bar in cage.bars),
    )
    return (
        Table("Confinement", ("Quantity", "Value"), tuple(rows.items()), note),
        Plot("Effective core, midway between hoops", ("", ""), shapes),
        Plot("Design stress and strain", ("Strain (‰)", "Stress (MPa)"), stresses),
        *(_interaction(option, axis) for axis in range(1 if column.is_round else 2)),
    )


def _interaction(option: ColumnCheck, axis: int) -> Plot:
    curves = [
        (name, _curve(section.at_failure(np.eye(2)[axis])[:, [1 + axis, 0]] / [1e6, 1e3]))
        for name, section in option.sections.items()
    ]
    for forces in option.cage.column.forces:
        moments = list(option.loadings(forces))[axis]
        moment = math.hypot(*moments) if option.cage.is_round else moments[axis]
        curves.append(("design forces", _curve(np.array([[moment / 1e6, forces.axial / 1e3]]))))
    return Plot(f"Interaction along {'xz'[axis]}", ("M (kN·m)", "N (kN)"), tuple(curves))
