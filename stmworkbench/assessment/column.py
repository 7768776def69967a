"""An existing column: the multiple of its forces that its section carries, with the bars and hoops that it has."""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np

from stmworkbench.assessment.capacity import TOLERANCE
from stmworkbench.assessment.existing.strengths import code_for_assessment
from stmworkbench.assessment.model_remarks import scope_of_strengths
from stmworkbench.assessment.outcome import load_factor_check
from stmworkbench.checks.verifier import concluded
from stmworkbench.detailing.column.arrangement import Arrangement
from stmworkbench.detailing.column.options import options_for
from stmworkbench.model.checks import Check
from stmworkbench.model.parts.column import ColumnJob
from stmworkbench.model.progress import checkpoint
from stmworkbench.model.results import Assessment, Design
from stmworkbench.parts.column.checks.check_list import COLUMN_CHECKS, checks_before_drawing
from stmworkbench.parts.column.checks.context import column_context
from stmworkbench.parts.column.checks.detailing import (
    HOOP_SPACING_AT_ENDS,
    HOOPS_ACROSS_LAP,
    LAPPED_BAR_DIAMETER,
    MAX_STEEL_AT_LAP,
)
from stmworkbench.parts.column.checks.shear import shear_checks
from stmworkbench.parts.column.checks.strength import strength_checks
from stmworkbench.parts.column.report_tables import report_items
from stmworkbench.parts.column.resistance import ColumnStrength, whole_section
from stmworkbench.parts.column.validation import validate_aspect, validate_column
from stmworkbench.text.errors import InputError
from stmworkbench.text.message import Message

# A job does not tell where an existing column's bars are lapped, nor whether its hoops are closer there.
OF_ENDS_AND_LAPS = (HOOPS_ACROSS_LAP, HOOP_SPACING_AT_ENDS, LAPPED_BAR_DIAMETER, MAX_STEEL_AT_LAP)
FACTOR_RANGE = (1e-3, 1e3)


def assess_column(job: ColumnJob, design: Design | None) -> Assessment[ColumnJob]:
    """The checks of strength are at the load that it carries, and the others under its forces as given."""
    if design:
        raise InputError(Message("bars: a column takes none from a design. Give its own bars and hoops."))
    as_given = _strength_as_built(job)
    factor = _load_factor(as_given)
    at_capacity = _times(as_given, factor or 1.0)
    checks = [load_factor_check(as_given.arrangement.code, factor), *_checks_of_strength(at_capacity)]
    if job.existing.has_design_strengths:
        rules = [check for check in checks_before_drawing(as_given) if not check.is_of_strength]
        checks += [check for check in rules if check.type not in OF_ENDS_AND_LAPS]
    result = concluded(column_context(as_given, as_given.arrangement.levels), COLUMN_CHECKS, checks)
    scope = (
        *scope_of_strengths(job.existing),
        Message("The laps of the bars; and the hooks of the hoops, and their spacing at laps and ends."),
    )
    result = replace(
        result, not_checked=(*scope, *result.not_checked), report_items=report_items(at_capacity, with_laps=False)
    )
    return Assessment(**vars(result), load_factor=factor)


def _strength_as_built(job: ColumnJob) -> ColumnStrength:
    """Its hoops are evenly spaced about its middle, and hold only the corner bars unless a layout is given."""
    column = job.column
    if not (column.bar and column.counts and column.hoop and column.spacing):
        raise InputError(
            Message(
                "column: to be assessed, it needs the size and number of its bars, and its hoops with their spacing."
            )
        )
    code = code_for_assessment(job)
    validate_column(job)
    validate_aspect(column, code)
    with_layout = replace(column, layout=column.layout or ("circle" if column.is_round else "square"))
    option: Arrangement = options_for(replace(job, column=with_layout), code)[0]
    count = math.ceil(column.length / column.spacing)
    levels = column.length / 2 + (np.arange(count) - (count - 1) / 2) * column.spacing
    arrangement = replace(option, job=job, drawn_levels=tuple(levels.tolist()))
    return ColumnStrength(arrangement, whole_section(arrangement))


def _times(strength: ColumnStrength, factor: float) -> ColumnStrength:
    job = strength.arrangement.job
    column = replace(job.column, forces=tuple(forces.times(factor) for forces in job.column.forces))
    return replace(strength, arrangement=replace(strength.arrangement, job=replace(job, column=column)))


def _checks_of_strength(strength: ColumnStrength) -> list[Check]:
    return [
        check for check in (*shear_checks(strength.arrangement), *strength_checks(strength)) if check.is_of_strength
    ]


def _load_factor(strength: ColumnStrength) -> float:
    """By bisection, since the slenderness makes the checks jump. Zero if it carries none."""

    def holds(factor: float) -> bool:
        checkpoint()
        return all(check.passed for check in _checks_of_strength(_times(strength, factor)))

    low, high = FACTOR_RANGE
    if not holds(low):
        return 0.0
    while high > (1 + TOLERANCE) * low:
        middle = (low * high) ** 0.5
        if holds(middle):
            low = middle
        else:
            high = middle
    return float(low)
