"""The top level of a job file: one schema for each type of job. Numbers are in mm, kN, kN·m and MPa."""

from __future__ import annotations

from dataclasses import dataclass
from functools import partial
from typing import Any

from stmworkbench.formats.jobs import frame_fields
from stmworkbench.formats.jobs.block_fields import BLOCK
from stmworkbench.formats.jobs.case_fields import (
    CASES,
    COMBINATIONS,
    COMBINATIONS_OR_USUAL,
    KINDS_OF_SERVICE,
    OWN_WEIGHT,
)
from stmworkbench.formats.jobs.column_fields import COLUMN_RECORD
from stmworkbench.formats.jobs.detailing_fields import detailing_record
from stmworkbench.formats.jobs.existing_fields import EXISTING_IN_BLOCK, EXISTING_IN_COLUMN, EXISTING_IN_PLANE
from stmworkbench.formats.jobs.fields import DependsOn, Field, GivenFields, Inline, Record, Section
from stmworkbench.formats.jobs.grades import CONCRETE, STEEL
from stmworkbench.formats.jobs.part_fields import PRISM
from stmworkbench.formats.jobs.plane_fields import LOAD, LOCKED_TIE, MEMBERS, SUPPORT, strut_options
from stmworkbench.formats.jobs.sheet_fields import SHEET
from stmworkbench.formats.jobs.tendon_fields import TENDONS, with_anchorages
from stmworkbench.formats.jobs.truss_fields import truss_record
from stmworkbench.formats.jobs.values import (
    FLAG,
    MUST_BE_WITHIN,
    POINT,
    POINT_IN_SPACE,
    TEXT,
    ByName,
    ListOf,
    Number,
    OneOf,
    Positive,
    Special,
    Vector,
)
from stmworkbench.model.detailing_options import SheetSetup
from stmworkbench.model.job import BAR_SIZES, Job
from stmworkbench.model.limits import MAX_LOADS, MAX_SUPPORTS
from stmworkbench.model.parts.block import BlockJob
from stmworkbench.model.parts.column import ColumnJob
from stmworkbench.model.parts.frame import FrameJob
from stmworkbench.model.parts.plane import STYLES, PlaneJob
from stmworkbench.model.validation import validate_part
from stmworkbench.text.message import Message, Text
from stmworkbench.text.units import LENGTH

UNNAMED = "Unnamed part"


def _annex(value: Any, where: Text) -> str | dict[str, float]:
    """The name of a set of national parameters, or the parameters themselves."""
    return value if isinstance(value, str) else ByName(Number()).read(value, where)


ANNEX = Special(_annex)

EVERY_JOBS_FIELDS = (
    Field("name", TEXT, UNNAMED, always_written=True),
    Field("code", TEXT),
    Field("concrete", CONCRETE, attribute=("fck", "aggregate")),
    Field("steel", STEEL, attribute="fyk"),
    Field("cover", Positive(LENGTH)),
    Field("exposure", TEXT, None),
    Field("annex", ANNEX, None),
    Field("bar_sizes", OneOf(BAR_SIZES), Job.bar_sizes),
    Field("sheet", SHEET, SheetSetup()),
)
COMBINATION_FIELDS = (
    Field("cases", CASES, {}, attribute="stated_cases"),
    Field("combinations", COMBINATIONS_OR_USUAL, ({}, False), attribute=("combinations", "usual_combinations")),
    Field("service_combinations", COMBINATIONS, {}),
    Field("service_kinds", KINDS_OF_SERVICE, {}),
    Field("self_weight", OWN_WEIGHT, None),
)
DEFLECTION_FIELDS = (
    Field("creep", Number(within=(0, 6), refusal=MUST_BE_WITHIN), PlaneJob.creep),
    Field("span_ratio", Number(within=(20, 5000), refusal=MUST_BE_WITHIN), PlaneJob.span_ratio),
    Field("max_deflection", Positive(LENGTH), None),
)


def _truss_jobs_fields(point: Vector) -> tuple[Field, ...]:
    """Those of a part that has one truss."""
    return (
        *COMBINATION_FIELDS,
        Field("truss", truss_record(point), None),
        Section("detailing", DependsOn(("bar_sizes", "truss"), partial(detailing_record, point=point))),
    )


def _plane_job(given: GivenFields) -> PlaneJob:
    job: PlaneJob = given.make()
    if not job.tendons:
        return job
    validate_part(job.part, job.cover)  # the anchorages need to know where the cuts are
    return with_anchorages(job)


PLANE_JOB = Record(
    PlaneJob,
    *EVERY_JOBS_FIELDS,
    Field("part", PRISM),
    Field("supports", ListOf(SUPPORT, MAX_SUPPORTS)),
    Field("loads", ListOf(LOAD, MAX_LOADS), (), always_written=True),
    Field("tendons", TENDONS, ()),
    *_truss_jobs_fields(POINT),
    Field("cast_flat", FLAG, False),
    Field("style", OneOf(STYLES), PlaneJob.style),
    Field("locked_ties", ListOf(LOCKED_TIE), ()),
    Field("struts", DependsOn("truss", strut_options), ()),
    Field("members", MEMBERS, None),
    Field("count_flanges", FLAG, False, attribute="counts_flanges"),
    *DEFLECTION_FIELDS,
    Inline("existing", EXISTING_IN_PLANE),
    build=_plane_job,
    derive=lambda job: {"loads": [load for load in job.loads if not load.is_implied]},
)
BLOCK_JOB = Record(
    BlockJob,
    *EVERY_JOBS_FIELDS,
    Inline("block", BLOCK),
    *_truss_jobs_fields(POINT_IN_SPACE),
    Inline("existing", EXISTING_IN_BLOCK),
)
COLUMN_JOB = Record(
    ColumnJob,
    *EVERY_JOBS_FIELDS,
    Field("column", COLUMN_RECORD),
    Section("detailing", DependsOn("bar_sizes", detailing_record)),
    Inline("existing", EXISTING_IN_COLUMN),
)
FRAME_JOB = Record(
    FrameJob,
    *EVERY_JOBS_FIELDS,
    Field("frame", frame_fields.FRAME),
    Field("supports", ListOf(frame_fields.SUPPORT, MAX_SUPPORTS), ()),
    Field("loads", ListOf(frame_fields.LOAD, MAX_LOADS), ()),
    *COMBINATION_FIELDS,
    Section("detailing", DependsOn("bar_sizes", detailing_record)),
    *DEFLECTION_FIELDS,
    Inline("existing", EXISTING_IN_BLOCK),
)


@dataclass(frozen=True)
class JobSchema:
    record: Record
    key_field: str  # a file that has this field is a job of this type
    foreign_field: Message  # why the fields of the other types are refused


# A file is of the first type whose key field it has, or else of the last.
SCHEMAS: dict[type[Job], JobSchema] = {
    ColumnJob: JobSchema(COLUMN_JOB, "column", Message("a column's job has no such field.")),
    FrameJob: JobSchema(FRAME_JOB, "frame", Message("a job of whole members has no such field.")),
    BlockJob: JobSchema(BLOCK_JOB, "block", Message("a block's job has no such field.")),
    PlaneJob: JobSchema(PLANE_JOB, "part", Message("they need a block, in place of the part.")),
}
