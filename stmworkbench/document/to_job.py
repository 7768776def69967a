"""From an analysis in a document to a job. It goes through the job file's reader, so both refuse the same things."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from stmworkbench.document.bars.sketch_edits import detailing_with_sketches, edited_sketches
from stmworkbench.document.editing import naming
from stmworkbench.document.kinds.base import require_nothing_of_members
from stmworkbench.document.kinds.choice import kind_of_analysis
from stmworkbench.document.numbers import require_valid_numbers
from stmworkbench.document.objects import Load, Support, children, is_stray
from stmworkbench.document.results.saved import saved_result
from stmworkbench.document.solids.plane import Plane, portion_of
from stmworkbench.document.stored import as_in_a_file, parsed
from stmworkbench.formats.jobs.job_file import job_from_dict
from stmworkbench.formats.jobs.sheet_fields import SHEET
from stmworkbench.model.job import Job
from stmworkbench.model.results import Design
from stmworkbench.text.errors import InputError
from stmworkbench.text.message import Message, position


def plane_of(analysis: Any) -> Plane:
    """Its solid in the part's axes, whatever its kind."""
    return kind_of_analysis(analysis).read_solid(analysis)


def job_data(analysis: Any) -> dict[str, Any]:
    """As in a job file, but for its name and its sheet, which do not outdate its results."""
    _require_loaded_cuts(analysis, plane_of(analysis))
    _require_no_strays(analysis)
    with naming(analysis):
        require_valid_numbers(analysis)
    if not analysis.IsFrame:
        require_nothing_of_members(analysis)
    data = kind_of_analysis(analysis).job_data(analysis)
    sketches = edited_sketches(analysis)
    if sketches:
        data["detailing"] = detailing_with_sketches(analysis, sketches)
    return as_in_a_file(data)


def named_job(analysis: Any, data: dict[str, Any]) -> Job:
    """The job of some data, with the analysis's name and sheet."""
    return job_from_dict(data | {"name": analysis.Label, "sheet": parsed(analysis, "Sheet")})


def job_of(analysis: Any) -> Job:
    return named_job(analysis, job_data(analysis))


def stored_design(analysis: Any, holder: Any) -> Design:
    """The result in a Model or an Assessment object, current or not, with the analysis's present name and sheet."""
    design = saved_result(holder).design
    sheet = SHEET.read(parsed(analysis, "Sheet") or {}, "sheet")
    return replace(design, job=replace(design.job, name=analysis.Label, sheet=sheet))


def _require_loaded_cuts(analysis: Any, plane: Plane) -> None:
    """An end with nothing on it would pass for a free face, and the rest of the member would be forgotten."""
    portion = portion_of(analysis)
    if portion is None:
        return
    loaded = {action.PortionCut for action in children(analysis, Support, Load)}
    with naming(analysis):
        for name, ends in portion.cuts(plane).items():
            if name not in loaded:
                refusal = Message("nothing acts on its cut at {place}. Put a support or a load there.")
                raise InputError(refusal.filled(place=position(ends[0])))


def _require_no_strays(analysis: Any) -> None:
    """A load on the solid that is in no analysis would be seen, but not designed for."""
    for obj in analysis.Solid.InList:
        if is_stray(obj):
            with naming(obj):
                raise InputError(Message("it is in no analysis. Drag it into one in the tree, or delete it."))
