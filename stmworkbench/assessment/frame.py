"""Existing whole members: the multiple of their loads at which a section or a D region reaches its strength."""

from __future__ import annotations

from dataclasses import replace

from stmworkbench.analysis.frame.statics import statics_of
from stmworkbench.assessment.existing.bodies import FrameBody
from stmworkbench.assessment.existing.placing import placed_bars
from stmworkbench.assessment.existing.strengths import code_for_assessment
from stmworkbench.assessment.existing.structure import ExistingFrame
from stmworkbench.assessment.model_remarks import scope_of_any_assessment
from stmworkbench.assessment.outcome import load_factor_check
from stmworkbench.checks.frame.check_list import checks_of_members, frame_result
from stmworkbench.checks.frame.context import FrameContext, frame_context
from stmworkbench.model.bars import Cage
from stmworkbench.model.checks import Check
from stmworkbench.model.parts.frame import FrameJob
from stmworkbench.model.results import Assessment
from stmworkbench.parts.frame.report_tables import frame_tables
from stmworkbench.text.errors import InputError
from stmworkbench.text.message import Message

FACTOR_RANGE = (0.01, 100.0)
NO_FIELD = Message("The stress field, and so the deflection.")
PRECISION = 0.005  # of the load factor


def assess_frame(job: FrameJob) -> Assessment[FrameJob]:
    """The checks of strength are at the load that it carries, and the others under its loads as given."""
    if not job.existing.has_design_strengths:
        raise InputError(Message("strengths: whole members are assessed with design strengths only."))
    if not (job.loads or any(member.forces for member in job.frame.members)):
        raise InputError(
            Message("loads: there are none to find a factor on. The self-weight is not scaled, so add a load.")
        )
    code = code_for_assessment(job)
    structure = ExistingFrame(job, code, placed_bars(FrameBody(job), code))
    as_given = frame_context(code, statics_of(job), structure.cage, structure.placed_bars)
    factor = _load_factor(as_given)
    at_capacity = as_given.times(factor or 1.0)
    rules = [check for check in checks_of_members(as_given) if not _limits_the_load(job, check)]
    result = frame_result(at_capacity, [load_factor_check(code, factor), *_checks_of_strength(at_capacity), *rules])
    carrying = {
        tie: tuple(piece for number in numbers for piece in structure.bars[number].pieces)
        for tie, numbers in result.cage.carrying.items()
    }
    result = replace(
        result,
        cage=Cage(tuple(each.bar for each in structure.given), carrying),
        not_checked=(*scope_of_any_assessment(structure), NO_FIELD, *result.not_checked),
        report_items=frame_tables(at_capacity.statics),
    )
    return Assessment(**vars(result), load_factor=factor)


def _limits_the_load(job: FrameJob, check: Check) -> bool:
    return check.is_of_strength and not job.is_service_combination(check.combination)


def _checks_of_strength(context: FrameContext) -> list[Check]:
    return [check for check in checks_of_members(context) if _limits_the_load(context.job, check)]


def _load_factor(context: FrameContext) -> float:
    """By bisection from the loads as given. Zero if it carries none."""

    def holds(factor: float) -> bool:
        return all(check.passed for check in _checks_of_strength(context.times(factor)))

    low = high = 1.0
    if holds(1.0):
        while high < FACTOR_RANGE[1] and holds(high := 2 * high):
            low = high
    else:
        while not holds(low := low / 2):
            high = low
            if low < FACTOR_RANGE[0]:
                return 0.0
    while high > (1 + PRECISION) * low:
        middle = (low + high) / 2
        low, high = (middle, high) if holds(middle) else (low, middle)
    return low
