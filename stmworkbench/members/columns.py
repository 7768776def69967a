"""Checks a column's cage, or finds the lightest that passes."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import replace
from itertools import product

import numpy as np

from ..checks import governing
from ..checks.cage import cage_checks
from ..checks.context import Context
from ..checks.laps import lap_checks
from ..checks.spacing import spacing_checks
from ..codes.base import Code
from ..model.bars import STIRRUP, bar_area, bar_sizes
from ..model.column import CODES, LAYOUTS, Column
from ..model.design import Design
from ..model.errors import InputError
from ..model.job import Job
from ..model.truss import CUT, Contact, Truss
from .column_checks import SLENDERNESS, ColumnCheck
from .column_exhibits import exhibits
from .confinement import hoop_ratio
from .hoops import Arrangement

SPACINGS = (300, 250, 225, 200, 175, 150, 125, 100, 75, 60, 50)
MOST_TRIED, MOST_BUILT = 400, 6
SLENDER = "It needs a second-order analysis, which is not made here. Make it stouter, or analyse it elsewhere."


def design_column(job: Job, code: Code) -> Design:
    if job.code not in CODES:
        raise InputError(f"code: columns are designed to '{', '.join(CODES)}' only.")
    assert job.column
    if not any(_patterns(job.column)):
        raise InputError(
            "column.bars.per_side: that layout cannot brace so many bars at even gaps. Change one of them."
        )
    options = sorted(map(ColumnCheck, _arrangements(job, code)), key=lambda option: _weight(option.cage))
    if not options:
        raise InputError("column: its bars and hoops do not fit in it.")
    built: list[Design] = []
    # More steel can make a column stout enough; if none does, the lightest is shown failing.
    for excused in ("", SLENDERNESS):
        chosen = (option for option in options if all(c.passed or c.title == excused for c in option.quick_checks()))
        for option in _strong_enough(chosen):
            built.append(_designed(option))
            if all(check.title == SLENDERNESS for check in built[-1].failures) or len(built) == MOST_BUILT:
                return built[-1]
    return _designed(
        min(
            options,
            key=lambda option: (
                sum(max(0.0, min(c.ratio, 5) - 1) for c in option.quick_checks()) - 1e-9 * option.cage.steel_area
            ),
        )
    )


def _strong_enough(options: Iterator[ColumnCheck]) -> Iterator[ColumnCheck]:
    """Bars that fall well short under one set of hoops are not tried under others."""
    hopeless: set[tuple[float, tuple[int, int]]] = set()
    for _, option in zip(
        range(MOST_TRIED), (o for o in options if (o.cage.bar, o.cage.counts) not in hopeless), strict=False
    ):
        ratio = max(check.ratio for check in option.bending_checks())
        if ratio <= 1:
            yield option
        elif ratio > 1.15 and not option.is_confined:
            hopeless.add((option.cage.bar, option.cage.counts))


def _weight(cage: Arrangement) -> float:
    """Of steel per mm, in mm², with hoops at their price in labour."""
    length = (
        math.pi * cage.core[0] if cage.is_round else hoop_ratio(cage.legs, cage.core) * math.sqrt(math.prod(cage.core))
    )
    return cage.steel_area + 4 * len(cage.bars) + 1.5 * length * bar_area(cage.hoop) / cage.spacing


def _patterns(column: Column) -> Iterator[tuple[str, tuple[int, int], tuple[int, int]]]:
    """A layout, the bars along each side, and those of them that are braced."""
    if column.is_round:
        for count in [column.counts[0]] if column.counts else (6, 8, 10, 12, 16, 20):
            yield column.layout or "circle", (count, 0), (0, 0)
        return
    for layout in (
        [column.layout] if column.layout else ["cross-ties"] if column.braced else ["square", "cross-ties", "diamond"]
    ):
        usual = [(LAYOUTS[layout],) * 2]
        if layout in ("cross-ties", "mesh"):
            usual = [
                (max(0, round(column.sides[0] / pitch) - 1), max(0, round(column.sides[1] / pitch) - 1))
                for pitch in (280, 200, 140)
            ]
            usual += [(column.counts[0] - 2, column.counts[1] - 2)] if column.counts else []
        for first, second in [column.braced] if column.braced else dict.fromkeys(usual):
            for counts in (
                [column.counts] if column.counts else [(first + 2, second + 2), (2 * first + 3, 2 * second + 3)]
            ):
                if not (counts[0] - 1) % (first + 1) and not (counts[1] - 1) % (second + 1):
                    yield layout, counts, (first, second)


def _arrangements(job: Job, code: Code) -> Iterator[Arrangement]:
    column = job.column
    assert column
    bars = [column.bar] if column.bar else bar_sizes(job, 12)
    hoops = [column.hoop] if column.hoop else bar_sizes(job, most=13)
    for pattern, *sizes in product(_patterns(column), bars, hoops, [column.spacing] if column.spacing else SPACINGS):
        cage = Arrangement(job, code, *pattern, *sizes)
        if min(cage.core) > 2 * cage.radius + 4 * cage.hoop + cage.bar:
            yield cage


def _strut(job: Job, column: Column) -> Truss:
    """The column as a truss, for what shows a design."""
    ends, forces = np.array([[0, 0], [0, column.length]]), np.array([forces.axial for forces in column.forces])
    contacts = tuple(
        Contact(
            action.name,
            CUT,
            node,
            np.outer(forces, [0, 1 - 2 * node]),
            job.region.stretch(action.at, action.length),
            not node,
        )
        for node, action in enumerate(job.actions[:2])
    )
    return Truss(ends, np.array([[0, 1]]), -forces[:, None], contacts, job.combination_names).named()


def _designed(option: ColumnCheck) -> Design:
    job, code, column = option.cage.job, option.cage.code, option.cage.column
    cage, truss = option.cage.cage(option.end_spacing), _strut(job, column)
    context, levels = Context(job, code, truss, cage), option.cage.levels(option.end_spacing).tolist()
    found = [*option.quick_checks(), *option.bending_checks(), *option.end_checks(levels)]
    found += [*cage_checks(context), *lap_checks(context), *spacing_checks(context)]
    checks, lesser = governing(
        replace(c, remedy=SLENDER) if c.title == SLENDERNESS and not c.passed else c for c in found
    )
    left_out = (
        "Shear, torsion, fatigue, fire, earthquake and durability (the cover is as given).",
        "Second-order effects: a column that needs them fails its check of slenderness.",
        "The joints at its ends, and the laps there. Its bars go a lap length past its head, and are not cranked.",
        *(["The welds of the hoops."] * any("weld" in bar.ends for bar in cage.bars if bar.role == STIRRUP)),
        *(["Stresses in service."] * (not column.service)),
    )
    zones = truss.points[:, None] + np.array([[-1, 0], [1, 0], [1, 0], [-1, 0]]) * column.sides[0] / 2
    widths = np.full((len(column.forces), 1, 2), column.sides[0])
    return Design(
        job,
        truss,
        cage,
        checks,
        left_out,
        lesser,
        zones,
        widths,
        tuple(option.service_estimates()),
        exhibits=exhibits(option),
    )
