"""Answers "what steel would bring this to 1.0?" for an existing plane part, by assessing it again with more."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import groupby

from stmworkbench.assessment.plane.added_steel import AddedSteel, NewSteel
from stmworkbench.assessment.plane.assessor import PlaneAssessor
from stmworkbench.model.bars import bar_sizes
from stmworkbench.model.existing import GivenBar
from stmworkbench.model.parts.plane import PlaneJob
from stmworkbench.model.progress import as_one_stage
from stmworkbench.model.report_tables import Table
from stmworkbench.model.results import Assessment, Design
from stmworkbench.text.errors import InputError
from stmworkbench.text.message import Argument, Formula, Message, Text, position
from stmworkbench.text.units import AREA, LENGTH, STRESS

MAX_STEPS = 8
MAX_IDLE_STEPS = 3  # in a row
GROWTH_IF_IDLE = 1.3  # of all the new steel: the weakest place may only have moved to its like
MIN_GAIN = 1.015  # of the load factor: a step that gives less is idle
SAME_LINE = 25.0  # mm
SIZES = (8, 32)  # mm
BAR_PITCH = 75.0  # mm across the thickness

TITLE = Message("Steel to add")
HEADINGS = (
    Message("From"),
    Message("To"),
    Message("Area ({unit})", unit=AREA),
    Message("For example"),
)


def strengthened(result: Design) -> Assessment[PlaneJob]:
    """The same assessment, with the new bars in its advice and in a table; and in `added_bars`."""
    if not isinstance(result, Assessment) or not isinstance(result.job, PlaneJob):
        raise InputError(Message("Steel to add can be found only for the assessment of a plane part."))
    if result.load_factor >= 1 or result.added_bars:
        return result
    job = result.job
    assessor = PlaneAssessor(job)
    latest = best = result
    steel: list[NewSteel] = []
    best_bars: tuple[GivenBar, ...] = ()
    idle_steps = 0
    for step in range(MAX_STEPS):
        adding = AddedSteel(assessor.structure, assessor.field, latest)
        more = adding.next_step()
        if not more:
            break
        if idle_steps:
            steel = [replace(each, area=GROWTH_IF_IDLE * each.area) for each in steel]
        steel = _merged([*steel, *more])
        bars = tuple(_as_given(job, each, adding.fyk, number) for number, each in enumerate(steel))
        with as_one_stage(Message("Trying more steel, step {step}", step=step + 1)):
            assessor = PlaneAssessor(
                replace(job, truss=None, existing=replace(job.existing, bars=job.existing.bars + bars))
            )
            latest = assessor.conclude(assessor.strongest_model(None))
        idle_steps += 1
        if latest.load_factor > MIN_GAIN * best.load_factor or latest.load_factor >= 1:
            best, best_bars, idle_steps = latest, bars, 0
        if best.load_factor >= 1 or idle_steps == MAX_IDLE_STEPS:
            break
    tables = [_table(job, best_bars)] if best_bars else []
    return replace(
        result,
        added_bars=best_bars,
        advice=(*result.advice, *_advice(best, best_bars)),
        report_items=(*tables, *result.report_items),
    )


def _merged(steel: Sequence[NewSteel]) -> list[NewSteel]:
    """What lies on one line is one entry."""
    merged: list[NewSteel] = []
    for each in steel:
        each = NewSteel(each.ends[:: 1 if tuple(each.ends[0].round()) < tuple(each.ends[1].round()) else -1], each.area)
        same = [number for number, other in enumerate(merged) if abs(other.ends - each.ends).max() < SAME_LINE]
        if same:
            merged[same[0]] = replace(merged[same[0]], area=merged[same[0]].area + each.area)
        else:
            merged.append(each)
    return sorted(merged, key=lambda each: (each.ends[0, 0] == each.ends[1, 0], each.ends[0, 0]))


def _bars_for(job: PlaneJob, area: float) -> tuple[int, float]:
    """The count and the diameter: as few as will do, and at least one at each face."""
    most = max(2, math.floor(job.part.thickness / BAR_PITCH))
    sizes = bar_sizes(job, *SIZES)
    choices = [(max(2, math.ceil(area / _area_of(size) - 1e-6)), size) for size in sizes]
    fitting = [choice for choice in choices if choice[0] <= most] or choices[-1:]
    return min(fitting, key=lambda choice: choice[0] * _area_of(choice[1]))


def _area_of(diameter: float) -> float:
    return math.pi * diameter**2 / 4


def _as_given(job: PlaneJob, steel: NewSteel, fyk: float, number: int) -> GivenBar:
    """By its area, so that it may lie on the line of a bar that is there."""
    count, diameter = _bars_for(job, steel.area)
    return GivenBar(
        path=tuple(tuple(point) for point in steel.ends.round().tolist()),
        area=math.floor(count * _area_of(diameter)),
        fyk=fyk,
        ends=("anchored", "anchored"),
        loss=0.0,
        name=f"new {number + 1}",
        is_plain=False,
    )


def _table(job: PlaneJob, bars: Sequence[GivenBar]) -> Table:
    def cells(bar: GivenBar) -> tuple[Argument, ...]:
        count, diameter = _bars_for(job, bar.area or 0)
        example = Formula("{count} Ø{diameter:.3g}", count=count, diameter=LENGTH.number(diameter))
        return *map(position, bar.path), Formula("{area:.0f}", area=AREA.number(bar.area or 0)), example

    note = Message(
        "Straight bars with a yield strength of {fyk:.0f}, each fully anchored at both ends. How they are put in and "
        "anchored, and the strain that the part already has, are not checked.",
        fyk=STRESS(bars[0].fyk or 0),
    )
    return Table(TITLE, HEADINGS, tuple(map(cells, bars)), note)


def _advice(best: Assessment[PlaneJob], bars: Sequence[GivenBar]) -> Iterator[Text]:
    factor = math.floor(100 * best.load_factor) / 100
    if best.load_factor < 1:
        yield Message(
            "No steel was found that brings it to 1.0. At {factor:.2f} it is limited by {subject}: {title}.",
            factor=factor,
            subject=best.governing.subject,
            title=best.governing.title,
        )
    if bars:
        yield Message("It would carry {factor:.2f} times its loads with this steel, fully anchored:", factor=factor)
    for _, group in groupby(bars, lambda bar: (bar.area, round(math.dist(*bar.path)))):
        first, *others = group
        line = Message(
            "{area:.0f} from {start} to {end}",
            area=AREA(first.area or 0),
            start=position(first.path[0]),
            end=position(first.path[1]),
        )
        if others:
            line = Message(
                "{line}, and {count} more like it, up to {last}",
                line=line,
                count=len(others),
                last=position(others[-1].path[0]),
            )
        yield Formula("  {line}", line=line)
