"""Each kind of tested specimen as a job. Its loads are those at failure, so its load factor is predicted / test.

The constants here stand for what a table of tests does not give.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace
from typing import Any

import numpy as np

from stmworkbench.geometry.vectors import Point
from stmworkbench.model.existing import Existing, GivenBar, WebSteel
from stmworkbench.model.parts.plane import Load, PlaneJob, Support
from stmworkbench.model.parts.prism import Part
from stmworkbench.model.parts.specimen import BeamSpecimen, CorbelSpecimen, Specimen, WallSpecimen, Web

COVER = 20.0  # mm
BAR_END_COVER = 5.0  # mm
MIN_LOAD_SPACING = 1.5  # lengths of a load's plate

# Corbels
PLATE_SHARE = 0.25  # of the depth: the plate's length, and the concrete beyond it
MIN_PLATE = 50.0  # mm
MAX_PLATE = 1.6  # shear spans
STIRRUP_LEVELS = np.array([1, 3, 5]) / 9  # of d, below the main bars: three layers in its upper two thirds
COLUMN_STEEL = 0.04  # of the stub's section, so that it does not fail first

# Walls
TOP_BEAM_DEPTH = 1 / 6  # of the wall's smaller side
TOP_BEAM_WIDTH = 3  # webs, at least
TOP_BEAM_STRESS = 200.0  # MPa, were its bars to take the whole load
TOP_BEAM_FY = 500.0


def job_of(specimen: Specimen, strengths: str, code: str) -> PlaneJob:
    job = _BUILDERS[type(specimen)](specimen, code)
    return replace(job, existing=replace(job.existing, strengths=strengths))


def _box(left: float, bottom: float, right: float, top: float) -> tuple[Point, ...]:
    return (left, bottom), (right, bottom), (right, top), (left, top)


def _anchored(name: str, start: Point, end: Point, area: float, fy: float | None = None) -> GivenBar:
    return GivenBar((start, end), area=area, fyk=fy or None, ends=("anchored", "anchored"), name=name)


def _web(axis: int, web: Web) -> WebSteel:
    return WebSteel(axis, web.ratio, web.fy or None, web.loss)


def _beam_job(beam: BeamSpecimen, code: str) -> PlaneJob:
    overhang = max(beam.support_plate, beam.depth / 2)
    load_spacing = max(beam.depth, MIN_LOAD_SPACING * beam.load_plate)
    length = 2 * (overhang + beam.span) + load_spacing
    level = beam.depth - beam.effective_depth
    main_bars = _anchored("main", (BAR_END_COVER, level), (length - BAR_END_COVER, level), beam.main_area)
    return PlaneJob(
        name=beam.name,
        code=code,
        fck=beam.fc,
        fyk=beam.fy,
        cover=COVER,
        part=Part(_box(0, 0, length, beam.depth), beam.width),
        supports=(
            Support("A", (overhang, 0), beam.support_plate, "xy"),
            Support("B", (length - overhang, 0), beam.support_plate, "y"),
        ),
        loads=(
            Load("P1", ((length - load_spacing) / 2, beam.depth), beam.load_plate, (0, -beam.shear)),
            Load("P2", ((length + load_spacing) / 2, beam.depth), beam.load_plate, (0, -beam.shear)),
        ),
        existing=Existing(
            (replace(main_bars, loss=beam.main_loss),), (_web(0, beam.horizontal), _web(1, beam.vertical))
        ),
    )


def _corbel_job(corbel: CorbelSpecimen, code: str) -> PlaneJob:
    """A double corbel of even depth, on a stub that is as high as it is wide. x is measured from the column's axis."""
    beyond_plate = max(PLATE_SHARE * corbel.depth, MIN_PLATE)
    plate = min(beyond_plate, MAX_PLATE * corbel.span)
    face = corbel.column / 2
    load = face + corbel.span
    tip = load + plate / 2 + beyond_plate
    foot = -corbel.column
    top = corbel.depth
    right_half = ((face, foot), (face, 0), (tip, 0), (tip, top))
    outline = (*right_half, *((-x, y) for x, y in reversed(right_half)))

    def across(name: str, level: float, area: float, fy: float | None = None) -> GivenBar:
        return _anchored(name, (BAR_END_COVER - tip, level), (tip - BAR_END_COVER, level), area, fy)

    d = corbel.effective_depth
    bars = [across("main", d, corbel.main_area)]
    if corbel.horizontal.ratio:
        area = corbel.horizontal.ratio * corbel.width * d / len(STIRRUP_LEVELS)
        bars += [across("stirrups", d * (1 - share), area, corbel.horizontal.fy) for share in STIRRUP_LEVELS]
    column_area = COLUMN_STEEL * corbel.column * corbel.width / 2
    for x in (2 * COVER - face, face - 2 * COVER):
        bars.append(_anchored("column", (x, foot), (x, top - BAR_END_COVER), column_area))
    return PlaneJob(
        name=corbel.name,
        code=code,
        fck=corbel.fc,
        fyk=corbel.fy,
        cover=COVER,
        part=Part(outline, corbel.width),
        supports=(Support("column", (0, foot), corbel.column, "cut"),),
        loads=(
            Load("P1", (-load, top), plate, (-corbel.pull, -corbel.shear)),
            Load("P2", (load, top), plate, (corbel.pull, -corbel.shear)),
        ),
        existing=Existing(tuple(bars), (_web(1, corbel.vertical),)),
    )


def _wall_job(wall: WallSpecimen, code: str) -> PlaneJob:
    """The horizontal load is spread along the axis of a top beam. The axial load is not scaled with it."""
    beam_depth = TOP_BEAM_DEPTH * min(wall.height, wall.length)
    top = wall.height + beam_depth / 2
    soffit = top - beam_depth
    length = wall.length
    regions = [Part(_box(0, soffit, length, top), max(TOP_BEAM_WIDTH * wall.width, wall.end_width))]
    if wall.end_length and wall.end_width > wall.width:
        for left in (0, length - wall.end_length):
            regions.append(Part(_box(left, 0, left + wall.end_length, soffit), wall.end_width))

    bars = [_anchored("vertical", (x, 0), (x, top - BAR_END_COVER), area, fy) for x, area, fy in wall.layers]
    for level in (wall.height - beam_depth / 4, wall.height + beam_depth / 4):
        area = wall.shear / TOP_BEAM_STRESS / 2
        bars.append(_anchored("top beam", (BAR_END_COVER, level), (length - BAR_END_COVER, level), area, TOP_BEAM_FY))

    axis = ((BAR_END_COVER, wall.height), (length - BAR_END_COVER, wall.height))
    spread = length - 2 * BAR_END_COVER
    loads = [Load("V", (length / 2, wall.height), spread, (wall.shear, 0), span=axis, is_inside=True)]
    if wall.axial_load:
        top_face = ((0, top), (length, top))
        loads.append(Load("N", (length / 2, top), length, (0, -wall.axial_load), span=top_face, is_held=True))
    return PlaneJob(
        name=wall.name,
        code=code,
        fck=wall.fc,
        fyk=wall.layers[0].fy,
        cover=COVER,
        part=Part(_box(0, 0, length, top), wall.width, regions=tuple(regions)),
        supports=(Support("base", (length / 2, 0), length, "cut"),),
        loads=tuple(loads),
        existing=Existing(tuple(bars), (_web(0, wall.horizontal),)),
    )


_BUILDERS: dict[type[Specimen], Callable[[Any, str], PlaneJob]] = {
    BeamSpecimen: _beam_job,
    CorbelSpecimen: _corbel_job,
    WallSpecimen: _wall_job,
}
