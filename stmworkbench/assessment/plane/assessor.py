"""The assessment of a plane part, as the workflow sees it.

1. Push its stress field to failure.
2. With a code's strengths, search for a truss, starting from that field.
3. The load factor is the least that the truss, the field and the rules for members allow.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

from stmworkbench.analysis.layout.agreement import thrusts
from stmworkbench.assessment.as_built import LoadedTruss
from stmworkbench.assessment.assessor import Assessor
from stmworkbench.assessment.capacity import Confirmed
from stmworkbench.assessment.existing.strengths import existing_plane_part
from stmworkbench.assessment.existing.structure import ExistingPlanePart
from stmworkbench.assessment.outcome import NoLoad, result_without_truss
from stmworkbench.assessment.plane.check_list import EXISTING_PLANE_CHECKS
from stmworkbench.assessment.plane.context import PlaneAsBuilt
from stmworkbench.assessment.plane.corbel_table import corbel_tables
from stmworkbench.assessment.plane.detailing import checks_as_given
from stmworkbench.assessment.plane.field import field_of
from stmworkbench.assessment.plane.field_use import FieldUse
from stmworkbench.assessment.plane.member_limits import within_member_limits
from stmworkbench.assessment.plane.no_model import takes_a_truss, why_no_load, why_no_truss
from stmworkbench.assessment.plane.soffit import add_soffit_uses
from stmworkbench.assessment.plane.without_truss import ByField, carried_by_field
from stmworkbench.assessment.search.plane import as_given, confirmed_anew, strongest
from stmworkbench.assessment.utilisation import steel_table, uses_in_ties
from stmworkbench.checks.field.ultimate import CARRIES_THE_LOADS, field_check
from stmworkbench.checks.plane.context import PlaneContext
from stmworkbench.checks.plane.overturning import rigid_body_checks
from stmworkbench.checks.plane.scope import common_scope
from stmworkbench.checks.service import checks_beside_the_field
from stmworkbench.checks.verifier import with_checks
from stmworkbench.model import subjects
from stmworkbench.model.job import GivenTruss, Job
from stmworkbench.model.parts.plane import PlaneJob
from stmworkbench.model.progress import report
from stmworkbench.model.report_tables import ReportItem
from stmworkbench.model.results import Assessment, Design
from stmworkbench.parts.plane.overview import member_tables
from stmworkbench.text.errors import InputError
from stmworkbench.text.message import Message, Text


class PlaneAssessor(Assessor[PlaneJob, PlaneAsBuilt]):
    check_list = EXISTING_PLANE_CHECKS
    structure: ExistingPlanePart

    def __init__(self, job: PlaneJob) -> None:
        self.job = job
        self.structure = existing_plane_part(job)
        self.field = field_of(self.structure)
        self.field_use = FieldUse(self.structure, self.field)

    @staticmethod
    def refuse_unsupported(job: PlaneJob) -> None:
        if job.struts:
            raise InputError(Message("struts: an assessment finds its own struts, and takes no options for them."))

    @staticmethod
    def has_loads(job: PlaneJob) -> bool:
        return any(job.factors(load.case).any() for load in job.loads if load.is_scaled)

    @staticmethod
    def fits(job: PlaneJob, other: Job) -> bool:
        if not isinstance(other, PlaneJob):
            return False
        return (job.part, job.supports, job.loads) == (other.part, other.supports, other.loads) and job.is_loaded_as(
            other
        )

    def strongest_model(self, design: Design | None) -> Confirmed[PlaneAsBuilt] | None:
        report(Message("Pushing the stress field to failure"))
        if not takes_a_truss(self.structure):
            return None
        designed = [LoadedTruss(design.truss, 1.0)] if design and self.fits(self.job, design.job) else []
        return strongest(self.structure, self.field_use, designed)

    def confirm_given(self, truss: GivenTruss) -> Confirmed[PlaneAsBuilt] | None:
        return as_given(self.structure, truss) if takes_a_truss(self.structure) else None

    def confirm(self, model: LoadedTruss) -> Confirmed[PlaneAsBuilt] | None:
        return confirmed_anew(self.structure, model) if takes_a_truss(self.structure) else None

    def conclude(self, found: Confirmed[PlaneAsBuilt] | None) -> Assessment[PlaneJob]:
        carried = self._load_carried(found)
        result = self._result_by_field(carried) if isinstance(carried, ByField) else self.result_of(carried)
        if result.load_factor and not self.field.carried.load_factor:
            result = with_checks(result, [field_check(CARRIES_THE_LOADS, 1.0, self.field.carried)])
        if self.job.existing.has_design_strengths and result.load_factor:
            result = with_checks(result, self.field.service_checks())
        return replace(result, field=self.field.result)

    def _load_carried(self, found: Confirmed[PlaneAsBuilt] | None) -> Confirmed[PlaneAsBuilt] | ByField | NoLoad:
        """A part that overturns carries nothing."""
        carried: Confirmed[PlaneAsBuilt] | ByField | NoLoad
        if found:
            carried = within_member_limits(found, self.field)
        elif reason := why_no_load(self.structure):
            carried = NoLoad(reason)
        else:
            carried = carried_by_field(self.structure, self.field)
        loaded_job = self.job if isinstance(carried, NoLoad) else self.job.with_loads_times(min(1.0, carried.factor))
        overturning = [check for check in rigid_body_checks(loaded_job, self.structure.code) if not check.passed]
        return NoLoad(overturning[0].remedy, overturning) if overturning else carried

    def _result_by_field(self, carried: ByField) -> Assessment[PlaneJob]:
        structure = self.structure
        as_loaded = PlaneContext(self.job, structure.code, structure.actions_at(1.0), structure.cage)
        checks = list(carried.checks)
        if self.job.existing.has_design_strengths:
            checks += [*checks_as_given(structure, as_loaded.truss), *checks_beside_the_field(as_loaded, {})]
        result = result_without_truss(structure, carried.factor, checks)
        result = replace(result, not_checked=tuple(common_scope(as_loaded)))
        return self.described(result, None, filter(None, [why_no_truss(structure)]))

    def remarks(self, found: Confirmed[PlaneAsBuilt], result: Assessment[PlaneJob]) -> Iterator[Text]:
        yield from thrusts(result.truss)
        yield from super().remarks(found, result)
        is_of_the_truss = result.governing.subject.kind in (subjects.TIE, subjects.STRUT, subjects.NODE)
        if is_of_the_truss and not self.job.truss and result.load_factor < 1 <= self.field.carried.load_factor:
            yield Message(
                "The stress field carries the loads, so a better truss may exist than the search has found. "
                "You can give your own."
            )

    def scope(self) -> Iterator[Text]:
        yield from super().scope()
        if self.job.tendons:
            yield Message("The tendons' losses, their corrosion, and the concrete behind their anchorages.")

    def report_items(self, context: PlaneAsBuilt | None, load_factor: float) -> Iterator[ReportItem]:
        uses = uses_in_ties(context)
        if context:
            add_soffit_uses(uses, self.structure, context.job)
        self.field_use.add_to(uses, has_truss=context is not None)
        yield steel_table(self.structure, uses, has_truss=context is not None)
        yield from corbel_tables(self.structure, load_factor)
        yield from member_tables(self.job)
