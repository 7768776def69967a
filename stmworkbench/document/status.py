"""Whether the results in a document still belong to its input. No result outlives the input that it was made for."""

from __future__ import annotations

import math
import re
from contextlib import suppress
from typing import Any, cast

from stmworkbench.document.actions.refreshing import refresh_actions
from stmworkbench.document.editing import digest, set_quietly
from stmworkbench.document.existing import assessed_input
from stmworkbench.document.language import tr
from stmworkbench.document.objects import (
    Assessment,
    Checks,
    Field,
    Model,
    Rebars,
    Reinforcement,
    child,
    children,
    is_bar_sketch,
    is_drawn,
    require_analysis,
)
from stmworkbench.document.results.pages import renew_papers
from stmworkbench.document.results.saved import saved_result
from stmworkbench.document.results.saved_verdicts import still_stands
from stmworkbench.document.stored import json_object, parsed
from stmworkbench.document.templates import follow_template
from stmworkbench.document.to_job import job_data, plane_of, stored_design
from stmworkbench.document.versions import set_label
from stmworkbench.formats.jobs.case_fields import USUAL
from stmworkbench.model import results
from stmworkbench.model.results import Design
from stmworkbench.output.summary import VERDICT_WORDS
from stmworkbench.text.errors import InputError, StmError
from stmworkbench.text.message import Message

# Scripts read `Status` and `Verdict`, so those stay in English. They hold a verdict, or one of these.
NO_MODEL = "no model"
OUT_OF_DATE = "out of date"
STATUS_WORDS = {**VERDICT_WORDS, NO_MODEL: Message("no model"), OUT_OF_DATE: Message("out of date")}

NO_MODEL_YET = Message("'{label}' has no model yet. Run Design first.")
STALE_ENDING = re.compile(r" \([^()]*\)\d*$")  # of a label, in any language, with any number that FreeCAD has added
SAME_NUMBER = 2e-4  # coordinates are rounded to four decimals

# The fields of a job that do not change its elastic field
NO_MATTER_TO_THE_FIELD = (
    *("truss", "style", "locked_ties", "struts", "members"),
    *("cover", "concrete", "steel", "annex", "bar_sizes", "detailing"),
)


def current_data(analysis: Any) -> dict[str, Any]:
    """Its job's data. An edit to the solid, or to what an expression reads, counts even if nobody has recomputed."""
    require_analysis(analysis)
    analysis.Document.recompute()
    return job_data(analysis)


def current_design(analysis: Any) -> Design:
    """Its design. Raises `InputError` if it has none, or one that is out of date."""
    data = current_data(analysis)
    model = child(analysis, Model)
    label = analysis.Label
    if model is None:
        raise InputError(NO_MODEL_YET.filled(label=label))
    if not _is_same_job(parsed(model, "Input"), data):
        raise InputError(Message("'{label}' has changed since its model was made. Run Design again.", label=label))
    if not _verdict_stands(model, data):
        refusal = Message("'{label}' passed in an earlier release, with fewer checks. Run Design again.")
        raise InputError(refusal.filled(label=label))
    return stored_design(analysis, model)


def current_assessment(analysis: Any) -> results.Assessment:
    """Its assessment. Raises `InputError` if it has none, or one that is out of date."""
    current_data(analysis)
    update_assessment(analysis)
    assessment = child(analysis, Assessment)
    if assessment is None or assessment.Stale:
        raise InputError(Message("'{label}' has no current assessment. Run Assess.", label=analysis.Label))
    return cast(results.Assessment, stored_design(analysis, assessment))


def update_status(analysis: Any) -> None:
    """Marks each result as current or out of date, on each recompute. Results follow a solid that only moves."""
    with suppress(StmError):  # the support or the load that cannot be placed says why
        follow_template(analysis)
    refresh_actions(analysis)
    try:
        _follow_solid(analysis)
        data = job_data(analysis)
    except StmError:
        data = {}

    model = child(analysis, Model)
    status = _status(model, data)
    is_current = status in VERDICT_WORDS
    set_quietly(analysis, "Status", status)
    for obj in children(analysis, Model, Checks, Reinforcement):
        _mark(obj, is_current)
    for checks in children(analysis, Checks):
        set_quietly(checks, "Verdict", status if is_current else OUT_OF_DATE)
    for rebars in children(analysis, Rebars):
        _mark(rebars, is_current and rebars.MadeFrom == digest(model.Result, model.Placement))
    for paper in renew_papers(analysis, is_stale=not is_current):
        _mark(paper, is_current)
    for field in children(analysis, Field):
        _mark(field, _is_field_current(field, data))
    update_assessment(analysis)


def update_assessment(analysis: Any) -> None:
    for assessment in children(analysis, Assessment):
        verdict = OUT_OF_DATE
        load_factor = 0.0
        with suppress(StmError):
            data, design_digest = assessed_input(analysis)
            if _was_assessed_with(assessment, data, design_digest) and _verdict_stands(assessment, data):
                verdict = saved_result(assessment).verdict
                load_factor = saved_result(assessment).load_factor
        _mark(assessment, is_current=verdict != OUT_OF_DATE)
        set_quietly(assessment, "Verdict", verdict)
        set_quietly(assessment, "LoadFactor", load_factor)


def _status(model: Any, data: dict[str, Any]) -> str:
    if model is None:
        return NO_MODEL
    with suppress(StmError):  # a damaged result has no verdict
        if _is_same_job(parsed(model, "Input"), data) and _verdict_stands(model, data):
            return saved_result(model).verdict
    return OUT_OF_DATE


def _verdict_stands(holder: Any, data: dict[str, Any]) -> bool:
    return still_stands(saved_result(holder), data.get("combinations") == USUAL)


def _is_field_current(field: Any, data: dict[str, Any]) -> bool:
    ignored = dict.fromkeys(NO_MATTER_TO_THE_FIELD)
    try:
        return _is_same_job(json_object(field, "Input") | ignored, data | ignored)
    except InputError:
        return False


def _was_assessed_with(assessment: Any, data: dict[str, Any], design_digest: str | None) -> bool:
    match parsed(assessment, "Input"):
        case [saved_data, saved_digest]:
            return saved_digest == design_digest and _is_same_job(saved_data, data)
    return False


def _is_same_job(saved: Any, data: dict[str, Any]) -> bool:
    """A null stands for a field that is left out, so a field that is newer than a result does not outdate it."""
    return bool(data) and isinstance(saved, dict) and _are_alike(saved, data)


def _without_nulls(data: dict[str, Any]) -> dict[str, Any]:
    return {key: value for key, value in data.items() if value is not None}


def _are_alike(first: Any, second: Any) -> bool:
    """Whether two JSON values are equal, but for the rounding that moving a solid, or another FreeCAD, brings."""
    if isinstance(first, dict) and isinstance(second, dict):
        first, second = _without_nulls(first), _without_nulls(second)
        return list(first) == list(second) and all(_are_alike(first[key], second[key]) for key in first)
    if isinstance(first, list) and isinstance(second, list):
        return len(first) == len(second) and all(map(_are_alike, first, second))
    if isinstance(first, float) and isinstance(second, float):
        return math.isclose(first, second, abs_tol=SAME_NUMBER)
    return bool(first == second)


def _mark(obj: Any, is_current: bool) -> None:
    """Shows in a result's label, and in `Stale` of it and its contents, whether it is out of date."""
    if obj.Stale and is_current:
        set_label(obj, STALE_ENDING.sub("", obj.Label))
        obj.purgeTouched()
    elif not obj.Stale and not is_current:
        set_label(obj, f"{obj.Label} ({tr(STATUS_WORDS[OUT_OF_DATE])})")
        obj.purgeTouched()
    for marked in (obj, *getattr(obj, "Group", ())):
        if hasattr(marked, "Stale"):
            set_quietly(marked, "Stale", not is_current)


def _follow_solid(analysis: Any) -> None:
    """Moves all that is drawn to where the solid now is."""
    placement = plane_of(analysis).placement
    groups = children(analysis, Reinforcement, Field)
    for group in groups:
        drawn = [obj for obj in group.Group if is_drawn(obj)]
        _move_together([obj for obj in drawn if not hasattr(obj, "PartPlacement")], placement)
        for sketch in drawn:
            if hasattr(sketch, "PartPlacement"):
                _move([sketch], sketch.PartPlacement, placement)
    for obj in children(analysis, Model, Assessment):
        _move_together([obj], placement)
    if analysis.ModelSketch:
        _move_together([analysis.ModelSketch], placement)
    for group in groups:
        group.purgeTouched()


def _move_together(objects: list[Any], placement: Any) -> None:
    """A bar's sketch from an earlier release does not know the part's axes, so it moves as those beside it do."""
    in_parts_axes = [obj for obj in objects if not is_bar_sketch(obj)]
    if in_parts_axes:
        _move(objects, in_parts_axes[0].Placement, placement)


def _move(objects: list[Any], old: Any, new: Any) -> None:
    """With the part's axes, from one placement to another."""
    move = new.multiply(old.inverse())
    is_shifted = move.Base.Length > 1e-6
    is_turned = abs(math.sin(move.Rotation.Angle / 2)) > 1e-9
    if is_shifted or is_turned:
        for obj in objects:
            set_quietly(obj, "Placement", move.multiply(obj.Placement))
            if hasattr(obj, "PartPlacement"):
                set_quietly(obj, "PartPlacement", new)
