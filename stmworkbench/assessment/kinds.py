"""The kinds of part that are assessed with a truss. Columns and whole members have none."""

from __future__ import annotations

from typing import Any

from stmworkbench.assessment.assessor import Assessor
from stmworkbench.assessment.block.assessor import BlockAssessor
from stmworkbench.assessment.plane.assessor import PlaneAssessor
from stmworkbench.model.job import Job
from stmworkbench.model.parts.block import BlockJob
from stmworkbench.model.parts.plane import PlaneJob

ASSESSORS: dict[type[Job], type[Assessor[Any, Any]]] = {PlaneJob: PlaneAssessor, BlockJob: BlockAssessor}


def assessor_type(job: Job) -> type[Assessor[Any, Any]]:
    return job.entry_in(ASSESSORS)
