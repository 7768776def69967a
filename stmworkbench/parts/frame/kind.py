"""Whole members, as a kind."""

from stmworkbench.analysis.frame.restraints import require_held
from stmworkbench.codes import code_for, written_out
from stmworkbench.model.parts.frame import FrameJob
from stmworkbench.model.results import Design
from stmworkbench.model.stresses import StressPicture
from stmworkbench.parts.frame.design import design_frame, verify_frame
from stmworkbench.parts.frame.validation import needs_statics, validate_frame_job, validate_spans
from stmworkbench.parts.kind import PartKind
from stmworkbench.text.errors import InputError
from stmworkbench.text.message import Message


class FrameKind(PartKind[FrameJob]):
    def prepare(self, job: FrameJob) -> FrameJob:
        job = written_out(job)
        validate_frame_job(job)
        return job

    def require_solvable(self, job: FrameJob) -> None:
        if needs_statics(job):
            require_held(job)
            validate_spans(job)

    def design(self, job: FrameJob) -> Design[FrameJob]:
        return design_frame(job, code_for(job))

    def verify_again(self, result: Design[FrameJob]) -> Design[FrameJob]:
        return verify_frame(result.job, code_for(result.job), result.cage)

    def alternatives(self, job: FrameJob) -> list[Design[FrameJob]]:
        raise InputError(Message("frame: each D region of whole members has one model, so there are no alternatives."))

    def elastic_field(self, job: FrameJob, combination: str | None) -> StressPicture:
        raise InputError(Message("frame: the elastic field is solved for plane parts only."))
