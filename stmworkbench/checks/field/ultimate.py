"""The field under the ultimate combinations: whether it carries them, and what ends its push to failure."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import replace

from stmworkbench.analysis.stress_field.capacity import Carried, Cause
from stmworkbench.analysis.stress_field.pictures import picture_of
from stmworkbench.analysis.stress_field.rods import BarLines
from stmworkbench.model import subjects
from stmworkbench.model.bars import series_of
from stmworkbench.model.checks import Category, Check, CheckType, Cited
from stmworkbench.model.field_results import FieldResult
from stmworkbench.model.job import Job
from stmworkbench.model.results import OF_THE_FIELD
from stmworkbench.model.subjects import Subject
from stmworkbench.text.message import Message, Text, position
from stmworkbench.text.units import NUMBER

# It sums up the strength of the whole part, and may stop at 1. So it is not among the checks of strength.
CARRIES_THE_LOADS = CheckType(OF_THE_FIELD, Message("Load factor of the stress field"), Category.MODEL, NUMBER)
SOURCE = Message("Nonlinear stress field")

GOVERNING_SHARE = 0.8  # of the highest utilisation: a combination that governs a check at less is not solved
MAX_COMBINATIONS = 6

ENDINGS = {
    Cause.YIELD: Message("the bars yield: {bars}, near {place}"),
    Cause.ANCHORAGE: Message("the bars slip, for lack of anchorage: {bars}, near {place}"),
    Cause.CONCRETE: Message("the concrete crushes near {place}"),
    Cause.NO_STEEL: Message("no bars take the tension near {place}"),
    Cause.FIXED_LOADS: Message("it does not converge, even under the self-weight and the prestress alone"),
}


def governing_combinations(job: Job, checks: Iterable[Check]) -> list[str]:
    """Those in which the checks of strength are nearest their limits, the nearest first."""
    utilisations = dict.fromkeys(job.combination_names, 0.0)
    for check in checks:
        if check.is_of_strength and check.combination in utilisations:
            utilisations[check.combination] = max(min(check.utilisation, 1.0), utilisations[check.combination])
    names = sorted(utilisations, key=lambda name: -utilisations[name])[:MAX_COMBINATIONS]
    return [name for name in names if utilisations[name] >= GOVERNING_SHARE * utilisations[names[0]]]


def subject_of(bars: BarLines, line: int) -> Subject:
    """The mark of a line's bars. Web steel that is given as a ratio has none."""
    bar = bars.bar_of(line)
    if bar.mark:
        return subjects.MARK(series_of(bar.mark))
    return subjects.HORIZONTAL_MESH if bar.leg_directions[0, 0] else subjects.VERTICAL_MESH


def ending_in_words(carried: Carried) -> Text:
    ending = carried.ending
    words = ENDINGS[ending.cause]
    if ending.line is not None:
        words = words.filled(bars=subject_of(carried.field.model.bars, ending.line))
    return words if ending.at is None else words.filled(place=position(tuple(ending.at.round())))


def limit_of(carried: Carried) -> Cited:
    working: Text = Message("it has converged under these loads, and was pushed no further")
    if carried.has_failed:
        working = Message("the highest at which it converges: {ending}", ending=ending_in_words(carried))
    return Cited(carried.load_factor, SOURCE, working)


def field_check(check_type: CheckType, demand: float, carried: Carried) -> Check:
    check = check_type.at_most(subjects.PART, demand, limit_of(carried), carried.combination)
    place = carried.ending.at if carried.has_failed else None
    return check if place is None else replace(check, at=tuple(place.round(1).tolist()))


def result_of(carried: Carried, combinations: Sequence[str]) -> FieldResult:
    """As yet without its state in service."""
    field = carried.field
    states = carried.states
    curve = [(0.0, 0.0)]
    for state in states if carried.has_failed else ():
        if state.load_factor:
            moved = replace(
                state, displacements=state.displacements - states[0].displacements * (not states[0].load_factor)
            )
            curve.append((field.movement(moved), state.load_factor))
    return FieldResult(
        load_factor=carried.load_factor,
        ending=ending_in_words(carried) if carried.has_failed else "",
        curve=tuple(curve) if len(curve) > 1 else (),
        combinations=tuple(combinations),
        ultimate=picture_of(field, states[-1], carried.combination) if carried.load_factor else None,
    )
