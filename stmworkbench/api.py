"""The functions for scripts that need no FreeCAD."""

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

from stmworkbench.analysis.members import recognition
from stmworkbench.detailing.new_groups import added_group
from stmworkbench.formats.jobs.group_fields import GROUP_EDIT, NEW_GROUP, PLACE, read_arguments
from stmworkbench.formats.jobs.job_file import job_from_dict, read_job
from stmworkbench.formats.result_file import result_to_dict
from stmworkbench.model.cage.bar_groups import bar_groups
from stmworkbench.model.cage.group_edits import copied, locked, require_new_name, with_edit
from stmworkbench.model.detailing_options import GroupEdit
from stmworkbench.model.job import Job
from stmworkbench.model.members import StructuralMember
from stmworkbench.model.parts.plane import PlaneJob
from stmworkbench.model.results import Design
from stmworkbench.output.files import output_files, write_files
from stmworkbench.templates import TEMPLATES, template_job
from stmworkbench.text.errors import InputError, StmError
from stmworkbench.text.formatter import Formatter
from stmworkbench.text.message import Message
from stmworkbench.workflows import design as designing
from stmworkbench.workflows.assessment import assess
from stmworkbench.workflows.design import (
    alternatives,
    design,
    picture_for,
    pushed_to_failure,
    ready_for_design,
    with_remedies,
)
from stmworkbench.workflows.strengthening import strengthened

__all__ = [
    "InputError",
    "StmError",
    "alternatives",
    "assess",
    "bar_groups",
    "compare_codes",
    "design",
    "job_from_dict",
    "members_of",
    "pushed_to_failure",
    "read_job",
    "result_to_dict",
    "strengthened",
    "template",
    "template_names",
    "with_group",
    "with_group_added",
    "with_group_copied",
    "with_group_locked",
    "with_remedies",
    "write_outputs",
]


def members_of(job: Job) -> tuple[StructuralMember, ...]:
    """Those that are recognised in a plane part."""
    if not isinstance(job, PlaneJob):
        raise InputError(Message("Members are recognised only in a plane part."))
    return recognition.members_of(job)


def write_outputs(design: Design, folder: str | Path, language: str = "en") -> None:
    """Writes the files of `stm design`."""
    write_files(Path(folder), output_files(design, picture_for(design.job), language))


def compare_codes(job: Job) -> dict[str, Design | str]:
    """The design under each code, or the text of why that code cannot be used."""
    outcomes = designing.compare_codes(job)
    words = Formatter(units=job.units)
    return {code: outcome if isinstance(outcome, Design) else words(outcome) for code, outcome in outcomes.items()}


def with_group(job: Job, group: str, **fields: Any) -> Job:
    """The job with one group edited. `fields` are as in a job file; with none, the group is left to Design again."""
    return _with_edit(job, read_arguments(GROUP_EDIT, group=group, **fields))


def with_group_locked(design: Design, group: str) -> Job:
    """The design's job, with the bars of one group kept as they are."""
    return _with_edit(design.job, locked(design.cage, group))


def with_group_added(design: Design, group: str, shape: str, **fields: Any) -> Job:
    """The design's job, with more straight bars, U-bars or closed links."""
    require_new_name(group, design.cage, design.job.detailing.groups)
    new = read_arguments(NEW_GROUP, group=group, shape=shape, **fields)
    return _with_edit(design.job, added_group(design.job, new))


def with_group_copied(design: Design, group: str, original: str, offset: Sequence[float]) -> Job:
    """The design's job, with a new group that is a shifted copy of another."""
    require_new_name(group, design.cage, design.job.detailing.groups)
    shift = PLACE.read(list(offset), "offset")
    return _with_edit(design.job, copied(group.strip(), locked(design.cage, original), shift))


def _with_edit(job: Job, edit: GroupEdit) -> Job:
    return replace(job, detailing=replace(job.detailing, groups=with_edit(job.detailing.groups, edit)))


def template_names() -> list[str]:
    return list(TEMPLATES)


def template(name: str, /, **values: Any) -> dict[str, Any]:
    """The content of a job file for a standard member. Raises `InputError` for values that make no part."""
    data = template_job(name, **values)
    ready_for_design(job_from_dict(data))
    return data
