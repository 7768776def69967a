"""Answers "what steel would bring this to 1.0?" for an existing plane part, by assessing it again with more."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import groupby, islice

from stmworkbench.assessment.plane.added_steel import AddedSteel, NewSteel
from stmworkbench.assessment.plane.assessor import PlaneAssessor
from stmworkbench.model.bars import bar_area, bar_sizes
from stmworkbench.model.existing import GivenBar
from stmworkbench.model.parts.plane import PlaneJob
from stmworkbench.model.progress import as_one_stage
from stmworkbench.model.report_tables import Table
from stmworkbench.model.results import Assessment, Design, rounded_factor
from stmworkbench.text.errors import InputError
from stmworkbench.text.message import Argument, Formula, Message, Text, position
from stmworkbench.text.units import AREA, LENGTH, STRESS

MAX_STEPS = 8
MAX_IDLE_STEPS = 3  # in a row
MIN_GROWTH = 0.2  # of the new steel, where more of the same is tried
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
    steps = _steps(result)
    best, bars = next(steps)
    idle_steps = 0
    for latest, latest_bars in islice(steps, MAX_STEPS):
        idle_steps += 1
        if _has_gained(best, latest):
            best, bars, idle_steps = latest, latest_bars, 0
        if best.load_factor >= 1 or idle_steps == MAX_IDLE_STEPS:
            break
    tables = [_table(result.job, bars)] if bars else []
    return replace(
        result,
        added_bars=bars,
        advice=(*result.advice, *_advice(best, bars)),
        report_items=(*tables, *result.report_items),
    )


def _has_gained(before: Assessment[PlaneJob], after: Assessment[PlaneJob]) -> bool:
    return after.load_factor > MIN_GAIN * before.load_factor or after.load_factor >= 1


def _steps(result: Assessment[PlaneJob]) -> Iterator[tuple[Assessment[PlaneJob], tuple[GivenBar, ...]]]:
    """The part as it is, and then with more and more steel. More of the same is tried before any in a new place."""
    job = replace(result.job, truss=None)
    assessor = PlaneAssessor(job)
    steel: list[NewSteel] = []
    bars: tuple[GivenBar, ...] = ()
    has_gained = False
    while True:
        yield result, bars
        adding = AddedSteel(assessor.structure, assessor.field, result)
        more = adding.for_lack_of_strength()
        if not more and has_gained:
            share = max(adding.growth - 1, MIN_GROWTH)
            more = [replace(each, area=share * each.area) for each in steel]
        more = more or adding.for_the_truss()
        if not more:
            return
        steel = [_in_whole_bars(job, each) for each in _merged([*steel, *more])]
        bars = tuple(_as_given(each, adding.fyk, number) for number, each in enumerate(steel))
        with as_one_stage(Message("Trying more steel")):
            assessor = PlaneAssessor(replace(job, existing=replace(job.existing, bars=job.existing.bars + bars)))
            before, result = result, assessor.conclude(assessor.strongest_model(None))
        has_gained = _has_gained(before, result)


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
    choices = [(max(2, math.ceil(area / bar_area(size) - 1e-6)), size) for size in sizes]
    fitting = [choice for choice in choices if choice[0] <= most] or choices[-1:]
    return min(fitting, key=lambda choice: choice[0] * bar_area(choice[1]))


def _in_whole_bars(job: PlaneJob, steel: NewSteel) -> NewSteel:
    count, diameter = _bars_for(job, steel.area)
    return replace(steel, area=math.floor(count * bar_area(diameter)))


def _as_given(steel: NewSteel, fyk: float, number: int) -> GivenBar:
    """By its area, so that it may lie on the line of a bar that is there."""
    return GivenBar(
        path=tuple(tuple(point) for point in steel.ends.round().tolist()),
        area=steel.area,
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
    factor = rounded_factor(best.load_factor)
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
    if bars and best.unmet_rules:
        yield Message("It would still not meet: {title}.", title=best.unmet_rules[0].title)
