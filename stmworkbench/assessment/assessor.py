"""What the workflow asks of the assessment of one kind of part."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Iterable
from dataclasses import replace
from typing import Any, Generic

from stmworkbench.assessment.as_built import LoadedTruss
from stmworkbench.assessment.capacity import AnyAsBuilt, Confirmed
from stmworkbench.assessment.check_list import AssessmentCheckList
from stmworkbench.assessment.existing.input_warnings import about_the_input
from stmworkbench.assessment.existing.structure import ExistingStructure
from stmworkbench.assessment.model_remarks import about_the_model, scope_of_any_assessment
from stmworkbench.assessment.outcome import NoLoad, result_at_capacity, result_without_load
from stmworkbench.assessment.utilisation import steel_table, uses_in_ties
from stmworkbench.model.job import AnyTrussJob, GivenTruss, Job
from stmworkbench.model.report_tables import ReportItem
from stmworkbench.model.results import Assessment, Design
from stmworkbench.text.message import Text


class Assessor(ABC, Generic[AnyTrussJob, AnyAsBuilt]):
    """The assessment of one job. `kinds.py` lists a subclass for each type of job that can be assessed."""

    check_list: AssessmentCheckList[AnyAsBuilt]
    structure: ExistingStructure

    @abstractmethod
    def __init__(self, job: AnyTrussJob) -> None:
        """Places the steel of a validated job. Raises `InputError` for bars that cannot be counted."""

    # The job

    @staticmethod
    @abstractmethod
    def refuse_unsupported(job: AnyTrussJob) -> None:
        """Raises `InputError` for what an assessment of this kind of part cannot take."""

    @staticmethod
    @abstractmethod
    def has_loads(job: AnyTrussJob) -> bool:
        """Whether any load but the self-weight acts in a combination."""

    @staticmethod
    @abstractmethod
    def fits(job: AnyTrussJob, other: Job) -> bool:
        """Whether a truss that was made for another job has this one's part, supports and loads."""

    # Finding a model. Each gives it at the load that it just carries, or None.

    @abstractmethod
    def strongest_model(self, design: Design | None) -> Confirmed[AnyAsBuilt] | None:
        """By a search. It tries the truss of a design too, if that fits."""

    @abstractmethod
    def confirm_given(self, truss: GivenTruss) -> Confirmed[AnyAsBuilt] | None:
        """The engineer's own truss, with its nodes where they are."""

    @abstractmethod
    def confirm(self, model: LoadedTruss) -> Confirmed[AnyAsBuilt] | None:
        """A model that fits the job, but may have been found for other steel or other strengths."""

    # The result

    @abstractmethod
    def conclude(self, found: Confirmed[AnyAsBuilt] | None) -> Assessment[Any]:
        """The result for the model that was found, or for the lack of one."""

    def result_of(self, carried: Confirmed[AnyAsBuilt] | NoLoad) -> Assessment[Any]:
        """Of a model at the load that the rules beyond the truss allow too; or of why there is none."""
        if isinstance(carried, NoLoad):
            return self.described(result_without_load(self.structure, carried), None, ())
        if self.structure.job.existing.has_design_strengths:
            carried = carried.with_checks(self.check_list.detailing(carried.context))
        result = result_at_capacity(carried, self.check_list)
        return self.described(result, carried.context, self.remarks(carried, result))

    def described(
        self, result: Assessment[Any], context: AnyAsBuilt | None, remarks: Iterable[Text]
    ) -> Assessment[Any]:
        """With its warnings, its scope and the tables of its report."""
        return replace(
            result,
            not_checked=(*self.scope(), *result.not_checked),
            warnings=(*about_the_input(self.structure), *remarks),
            report_items=tuple(self.report_items(context, result.load_factor)),
        )

    def remarks(self, found: Confirmed[AnyAsBuilt], result: Assessment[Any]) -> Iterable[Text]:
        """Warnings about the model."""
        return about_the_model(found, result.governing)

    def scope(self) -> Iterable[Text]:
        """What is left unchecked, with a model or without. The check list adds what a design leaves too."""
        return scope_of_any_assessment(self.structure)

    def report_items(self, context: AnyAsBuilt | None, load_factor: float) -> Iterable[ReportItem]:
        return [steel_table(self.structure, uses_in_ties(context))]
