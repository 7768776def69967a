"""Finds what a part carries with the steel that it has, whatever its kind."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from typing import Any, cast

from stmworkbench.assessment.as_built import LoadedTruss
from stmworkbench.assessment.assessor import Assessor
from stmworkbench.assessment.capacity import Confirmed
from stmworkbench.assessment.column import assess_column
from stmworkbench.assessment.frame import assess_frame
from stmworkbench.assessment.kinds import assessor_type
from stmworkbench.model.existing import GivenBar
from stmworkbench.model.job import AnyJob, Job
from stmworkbench.model.parts.column import ColumnJob
from stmworkbench.model.parts.frame import FrameJob
from stmworkbench.model.progress import report
from stmworkbench.model.results import Assessment, Design
from stmworkbench.text.errors import InputError
from stmworkbench.text.message import Message
from stmworkbench.workflows.design import validated

ROUNDING_OF_A_FILE = 3e-4  # of the load factor: an earlier model must gain more than this to be kept


def assess(job: AnyJob, design: Design | None = None, earlier: Design | None = None) -> Assessment[AnyJob]:
    """The model that carries most, at that load. Raises `InputError` for a job that cannot be assessed.

    A design's bars count beside the job's, and its truss is tried. So is the model of an `earlier` assessment.
    """
    if earlier is not None and not isinstance(earlier, Assessment):
        raise InputError(Message("earlier: it must be the result of an assessment, and not of a design."))
    if isinstance(job, ColumnJob):
        return cast(Assessment[AnyJob], assess_column(job, design))
    design_bars = _bars_of(design) if design else ()
    job = replace(job, existing=replace(job.existing, bars=(*job.existing.bars, *design_bars)))
    if isinstance(job, FrameJob):
        _require_steel(job)
        return cast(Assessment[AnyJob], assess_frame(validated(job)))
    assessor = _assessor_of(job)
    assessed_job = assessor.structure.job

    report(Message("Trying a model"))
    if assessed_job.truss:
        return assessor.conclude(assessor.confirm_given(assessed_job.truss))

    found = assessor.strongest_model(design)
    kept = _earlier_model(assessor, earlier) if earlier else None
    if kept and (not found or kept.factor > (1 + ROUNDING_OF_A_FILE) * found.factor):
        result = assessor.conclude(kept)
        warning = Message(
            "This is the model of the earlier assessment. It carries more than any that a new search found."
        )
        return replace(result, warnings=(*result.warnings, warning))
    return assessor.conclude(found)


def assessed_again(result: Assessment[AnyJob]) -> Assessment[AnyJob]:
    """The model of a saved assessment under today's checks, without a search."""
    if isinstance(result.job, ColumnJob | FrameJob):
        return assess(result.job)
    assessor = _assessor_of(result.job)
    given_truss = assessor.structure.job.truss
    return assessor.conclude(assessor.confirm_given(given_truss) if given_truss else _earlier_model(assessor, result))


def _require_steel(job: Job) -> None:
    if not job.existing.has_steel:
        raise InputError(Message("bars: there is no steel to assess. Give its bars, or its mesh."))


def _assessor_of(job: Job) -> Assessor[Any, Any]:
    kind = assessor_type(job)
    _require_steel(job)
    kind.refuse_unsupported(job)
    job = validated(job)
    if not kind.has_loads(job):
        raise InputError(
            Message("loads: there are none to find a factor on. The self-weight is not scaled, so add a load.")
        )
    return kind(job)


def _bars_of(design: Design) -> tuple[GivenBar, ...]:
    """As a job would give them, each with its mark for a name."""
    if isinstance(design, Assessment):
        raise InputError(Message("bars: they must come from a design, and not from an assessment."))
    return tuple(
        GivenBar(
            path=tuple(tuple(point) for point in bar.path.tolist()),
            diameter=bar.diameter,
            ends=bar.ends,
            name=bar.mark,
            role=bar.role,
            is_plain=False,
        )
        for bar in design.cage.bars
    )


def _earlier_model(assessor: Assessor[Any, Any], earlier: Assessment[Job]) -> Confirmed[Any] | None:
    """Checked anew, with today's steel and strengths. It takes no part in the search, which stays the same."""
    if not len(earlier.truss.pairs) or not assessor.fits(assessor.structure.job, earlier.job):
        return None
    return assessor.confirm(LoadedTruss(earlier.truss, earlier.load_factor))


def about_the_earlier(job: Job, earlier: Design) -> Iterator[Message]:
    if isinstance(job, ColumnJob | FrameJob) or not assessor_type(job).fits(job, earlier.job):
        yield Message(
            "The earlier assessment is of another part, or of other supports or loads. Its model was not tried."
        )
