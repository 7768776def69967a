"""The kinds of part, by their type of job."""

from typing import Any

from stmworkbench.model.job import AnyJob, Job
from stmworkbench.model.parts.block import BlockJob
from stmworkbench.model.parts.column import ColumnJob
from stmworkbench.model.parts.frame import FrameJob
from stmworkbench.model.parts.plane import PlaneJob
from stmworkbench.parts.block.kind import BlockKind
from stmworkbench.parts.column.kind import ColumnKind
from stmworkbench.parts.frame.kind import FrameKind
from stmworkbench.parts.kind import PartKind
from stmworkbench.parts.plane.kind import PlaneKind

KINDS: dict[type[Job], PartKind[Any]] = {
    PlaneJob: PlaneKind(),
    BlockJob: BlockKind(),
    ColumnJob: ColumnKind(),
    FrameJob: FrameKind(),
}


def kind_of(job: AnyJob) -> PartKind[AnyJob]:
    return job.entry_in(KINDS)
