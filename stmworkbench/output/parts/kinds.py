"""The one table from which the outputs choose their views."""

from typing import Any

from stmworkbench.model.job import Job
from stmworkbench.model.parts.block import BlockJob
from stmworkbench.model.parts.column import ColumnJob
from stmworkbench.model.parts.frame import FrameJob
from stmworkbench.model.parts.plane import PlaneJob
from stmworkbench.model.results import Design
from stmworkbench.output.notation import Notation
from stmworkbench.output.parts.base import PartOutput
from stmworkbench.output.parts.block import BlockOutput
from stmworkbench.output.parts.column import ColumnOutput
from stmworkbench.output.parts.frame import FrameOutput
from stmworkbench.output.parts.plane import PlaneOutput
from stmworkbench.text.catalogue import ENGLISH

PART_OUTPUTS: dict[type[Job], type[PartOutput[Any]]] = {
    PlaneJob: PlaneOutput,
    BlockJob: BlockOutput,
    ColumnJob: ColumnOutput,
    FrameJob: FrameOutput,
}


def part_output(design: Design, language: str = ENGLISH) -> PartOutput[Any]:
    return design.job.entry_in(PART_OUTPUTS)(design, Notation.of(design.job, language))
