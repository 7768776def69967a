"""The assessment of a pile cap or a block, as the workflow sees it."""

from __future__ import annotations

from stmworkbench.analysis.sections.pile_row import actions_on_piles
from stmworkbench.analysis.truss.given_truss import solve_given
from stmworkbench.assessment.as_built import LoadedTruss
from stmworkbench.assessment.assessor import Assessor
from stmworkbench.assessment.block.check_list import EXISTING_BLOCK_CHECKS
from stmworkbench.assessment.block.context import BlockAsBuilt
from stmworkbench.assessment.block.no_model import why_no_model
from stmworkbench.assessment.capacity import Confirmed
from stmworkbench.assessment.existing.strengths import existing_block
from stmworkbench.assessment.existing.structure import ExistingBlock
from stmworkbench.assessment.outcome import NoLoad
from stmworkbench.assessment.search.block import confirmed_in_block, strongest_in_block
from stmworkbench.model.job import GivenTruss, Job
from stmworkbench.model.parts.block import BY_SECTIONS, BlockJob
from stmworkbench.model.results import Assessment, Design
from stmworkbench.text.errors import InputError
from stmworkbench.text.message import Message


class BlockAssessor(Assessor[BlockJob, BlockAsBuilt]):
    check_list = EXISTING_BLOCK_CHECKS
    structure: ExistingBlock

    def __init__(self, job: BlockJob) -> None:
        if actions_on_piles(job):
            raise InputError(
                Message(
                    "piles: they stand in one row, and the loads give a moment about that row or a shear across it. "
                    "An assessment cannot check how these pass into the piles. Name the tie beam that takes them."
                )
            )
        self.job = job
        self.structure = existing_block(job)

    @staticmethod
    def refuse_unsupported(job: BlockJob) -> None:
        if job.existing.has_web_steel:
            raise InputError(Message("mesh: ratios are for the webs of plane parts. Give a block's steel as bars."))
        if job.block.soil or job.block.method == BY_SECTIONS:
            raise InputError(Message("block: an assessment needs a truss. Footings and sections are for design only."))

    @staticmethod
    def has_loads(job: BlockJob) -> bool:
        return any(job.stub_forces(stub).any() for stub in job.block.stubs)

    @staticmethod
    def fits(job: BlockJob, other: Job) -> bool:
        return isinstance(other, BlockJob) and job.block == other.block and job.is_loaded_as(other)

    def strongest_model(self, design: Design | None) -> Confirmed[BlockAsBuilt] | None:
        first_models = [design.truss] if design and self.fits(self.job, design.job) else []
        return strongest_in_block(self.structure, first_models)

    def confirm_given(self, truss: GivenTruss) -> Confirmed[BlockAsBuilt] | None:
        return confirmed_in_block(self.structure, solve_given(self.job, truss))

    def confirm(self, model: LoadedTruss) -> Confirmed[BlockAsBuilt] | None:
        return confirmed_in_block(self.structure, model.truss)

    def conclude(self, found: Confirmed[BlockAsBuilt] | None) -> Assessment[BlockJob]:
        """Every rule that limits the load of a block is in its check list."""
        return self.result_of(found or NoLoad(why_no_model(self.structure)))
