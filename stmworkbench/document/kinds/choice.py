"""Chooses the kind of part: for an analysis by its properties, and for a job by its type."""

from typing import Any

from stmworkbench.document.kinds.base import AnalysisKind
from stmworkbench.document.kinds.block import BlockAnalysis
from stmworkbench.document.kinds.column import ColumnAnalysis
from stmworkbench.document.kinds.frame import FrameAnalysis
from stmworkbench.document.kinds.plane import PlaneAnalysis
from stmworkbench.document.objects import is_column, require_analysis
from stmworkbench.model.job import Job
from stmworkbench.model.parts.block import BlockJob
from stmworkbench.model.parts.column import ColumnJob
from stmworkbench.model.parts.frame import FrameJob
from stmworkbench.model.parts.plane import PlaneJob

KINDS: dict[type[Job], AnalysisKind[Any]] = {
    PlaneJob: PlaneAnalysis(),
    BlockJob: BlockAnalysis(),
    ColumnJob: ColumnAnalysis(),
    FrameJob: FrameAnalysis(),
}


def job_type_of(analysis: Any) -> type[Job]:
    """The type of job that an analysis makes, whether or not it makes a valid one yet."""
    require_analysis(analysis)
    if is_column(analysis):
        return ColumnJob
    if analysis.IsFrame:
        return FrameJob
    return BlockJob if analysis.IsBlock else PlaneJob


def kind_of_analysis(analysis: Any) -> AnalysisKind[Any]:
    return KINDS[job_type_of(analysis)]


def kind_for_job(job: Job) -> AnalysisKind[Any]:
    return KINDS[type(job)]
