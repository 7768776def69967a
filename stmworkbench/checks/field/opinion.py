"""All that the field says of a part: its checks, and the figures and pictures of its result."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

from stmworkbench.analysis.stress_field.capacity import Carried, carried_in_each, weakest
from stmworkbench.checks.field.service import BarFinding, InService, no_balance_check, states_in_service
from stmworkbench.checks.field.setting import FieldSetting
from stmworkbench.checks.field.ultimate import result_of
from stmworkbench.model.checks import Check
from stmworkbench.model.field_results import FieldResult


@dataclass(frozen=True, eq=False)
class FieldOpinion:
    setting: FieldSetting
    combinations: Sequence[str]  # the ultimate ones to solve
    enough: float  # the load factor at which they may stop

    @cached_property
    def in_each_combination(self) -> list[Carried]:
        return carried_in_each({name: self.setting.ultimate(name) for name in self.combinations}, self.enough)

    @property
    def carried(self) -> Carried:
        return weakest(self.in_each_combination)

    @cached_property
    def _states(self) -> dict[str, InService | None]:
        return states_in_service(self.setting)

    @cached_property
    def bar_findings(self) -> list[BarFinding]:
        return [finding for state in self._states.values() if state for finding in state.findings()]

    def service_checks(self) -> list[Check]:
        checks = [finding.check for finding in self.bar_findings]
        for name, state in self._states.items():
            checks += state.deflection_checks() if state else [no_balance_check(name)]
        return [check if check.passed else replace(check, remedy=check.type.remedy) for check in checks]

    @property
    def result(self) -> FieldResult:
        solved = [state for state in self._states.values() if state]
        worst = max(solved, key=lambda state: (state.figures.crack_width, state.figures.steel_stress), default=None)
        return replace(
            result_of(self.carried, self.combinations),
            service={state.combination: state.figures for state in solved},
            in_service=worst.picture if worst else None,
        )
