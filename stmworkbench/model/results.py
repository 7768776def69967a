"""A finished design or assessment. Reports, drawings and views read it and never recompute."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import TYPE_CHECKING, Generic

from stmworkbench.geometry.vectors import Array
from stmworkbench.model import subjects
from stmworkbench.model.bars import Cage
from stmworkbench.model.checks import Check
from stmworkbench.model.existing import GivenBar
from stmworkbench.model.field_results import FieldResult
from stmworkbench.model.job import Job
from stmworkbench.model.report_tables import ReportItem
from stmworkbench.model.strut_and_tie.truss import PLATE, Truss
from stmworkbench.model.subjects import Subject
from stmworkbench.text.message import Text
from stmworkbench.text.units import FORCE

if TYPE_CHECKING:
    from typing_extensions import TypeVar

    JobType = TypeVar("JobType", bound=Job, default=Job, covariant=True)  # `Design` alone is that of any part
else:
    from typing import TypeVar

    JobType = TypeVar("JobType")

AT_LIMIT = 0.98  # a check with this utilisation counts as fully used
WORST_COUNTED = 10.0  # a higher utilisation makes a failed design no worse
FAILURE_PENALTY = 0.1  # so that two slight failures are worse than one
# Checks of how a spread load is lumped on nodes. They are near 1 however strong the part is, so they govern no pass.
OF_LUMPING = ("load.moment_between_nodes", "load.moment_in_truss")
OF_THE_FIELD = "field.load_factor"  # it sums up the whole part, so any other failure names the cause better


def rounded_factor(load_factor: float) -> float:
    """Down to two decimals, so that it never reads 1.00 for a part that fails."""
    return math.floor(100 * load_factor) / 100


@dataclass(frozen=True, eq=False, kw_only=True)
class Design(Generic[JobType]):
    """A part with its truss, its bars and its checks. A column's truss is empty."""

    job: JobType
    truss: Truss
    cage: Cage
    checks: tuple[Check, ...]  # each in the combination that governs it
    lesser_checks: tuple[Check, ...]  # the same checks, in the other combinations
    not_checked: tuple[Text, ...]
    zones: Array  # (nodes, 4, 2): the corners of each nodal zone, as checked
    strut_widths: Array  # (combinations, members, 2): at each end, as checked; zero for a tie
    by_sections: frozenset[int] = frozenset()  # the struts and ties in B regions, which only show equilibrium
    estimates: tuple[Check, ...] = ()  # of what no code requires; no part of the verdict
    agreement: float = 0.0  # of the truss with the elastic field, from 0 to 1
    warnings: tuple[Text, ...] = ()
    advice: tuple[Text, ...] = ()  # what would mend a failure
    report_items: tuple[ReportItem, ...] = ()
    field: FieldResult | None = None  # only a plane part has one

    @property
    def passed(self) -> bool:
        return bool(self.checks) and all(check.passed for check in self.checks)

    @property
    def verdict(self) -> str:
        return "pass" if self.passed else "fail"

    @property
    def failures(self) -> list[Check]:
        """The failed checks: bearings and edits of groups first, since no other model mends them, then the worst.

        The stress field comes last, and so does service in a part that is too weak.
        """

        failed = [check for check in self.checks if not check.passed]
        lacks_strength = any(check.is_of_strength and not self.is_in_service(check) for check in failed)

        def rank(check: Check) -> tuple[bool, bool, bool, float]:
            is_a_symptom = check.type.id == OF_THE_FIELD or (lacks_strength and self.is_in_service(check))
            is_of_a_group = check.subject.kind is subjects.GROUP
            return not check.is_bearing, not is_of_a_group, is_a_symptom, -check.utilisation

        return sorted(failed, key=rank)

    @property
    def shortfall(self) -> float:
        """For choosing among designs that fail."""
        return sum(min(check.utilisation, WORST_COUNTED) - (1 - FAILURE_PENALTY) for check in self.failures)

    @property
    def governing(self) -> Check:
        """The first failure, or else the check of strength that is nearest its limit."""
        if self.failures:
            return self.failures[0]
        return max(self._strength_checks, key=lambda check: (check.type.id not in OF_LUMPING, check.utilisation))

    @property
    def unmet_rules(self) -> list[Check]:
        """What fails beside a load factor. A design has none: its failures are its verdict."""
        return []

    @property
    def _strength_checks(self) -> list[Check]:
        return [check for check in self.checks if check.is_of_strength and not self.is_in_service(check)]

    def is_in_service(self, check: Check) -> bool:
        return self.job.is_service_combination(check.combination)

    def checks_in(self, combination: str | None) -> list[Check]:
        """Those of one combination, with the rules that hold for all. For None, the envelope."""
        if combination is None:
            return list(self.checks)
        others = set(self.job.combination_names) - {combination}
        lesser = [check for check in self.lesser_checks if not self.is_in_service(check)]
        return [check for check in (*self.checks, *lesser) if check.combination not in others]

    def utilisations(self, combination: str | None) -> dict[Subject, float]:
        """The highest of each subject's checks of strength; or that of a rule of detailing, where one fails."""
        highest: dict[Subject, float] = {}
        for check in self.checks_in(combination):
            is_ultimate = check.is_of_strength and not self.is_in_service(check)
            if is_ultimate or not check.passed:
                highest[check.subject] = max(check.utilisation, highest.get(check.subject, 0.0))
        return highest


@dataclass(frozen=True, eq=False, kw_only=True)
class Assessment(Design[JobType]):
    """An existing part at the load that it carries. Its first check compares that with the loads as given."""

    load_factor: float  # all forces are at this level; zero where no model was found
    added_bars: tuple[GivenBar, ...] = ()  # that would bring it to 1.0, or nearest to that, if they were asked for

    @property
    def governing(self) -> Check:
        """What limits the load."""
        if not self.load_factor:
            return super().governing
        return max(self._strength_checks, key=self._rank_as_cause)

    @property
    def unmet_rules(self) -> list[Check]:
        return [check for check in self.failures if check is not self.checks[0]]

    def _rank_as_cause(self, check: Check) -> tuple[float, ...]:
        """Free zones are made just large enough. So a bearing, a tie or a support's zone at its limit says more."""
        supported_nodes = [
            self.truss.node_subject(action.node)
            for action in self.truss.nodal_actions
            if action.is_support and action.kind == PLATE
        ]
        is_at_support = check.reference(subjects.NODE) in supported_nodes
        force = round(check.demand) if check.type.dimension == FORCE else 0.0
        return min(check.utilisation, AT_LIMIT), check.is_bearing, force, is_at_support, check.utilisation
