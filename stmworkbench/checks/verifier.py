"""The one verifier. A design, a given truss, a column and an assessment all get their verdict here.

Each kind of part has a `CheckList`, in the `check_list.py` of its folder.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, replace
from typing import Any, Generic, TypeVar

import numpy as np

from stmworkbench.checks.cage import fitting_scope
from stmworkbench.checks.context import Context
from stmworkbench.geometry.vectors import Array
from stmworkbench.model.checks import Check
from stmworkbench.model.progress import checkpoint
from stmworkbench.model.results import Design
from stmworkbench.text.message import Text

ContextType = TypeVar("ContextType", bound=Context, contravariant=True)
AnyResult = TypeVar("AnyResult", bound=Design[Any])
Family = Callable[[ContextType], Iterable[Check]]  # the checks on one thing, such as every bearing


def no_shapes(context: Context) -> tuple[Array, Array]:
    """For a result without a truss."""
    return np.zeros((0, 4, 2)), np.zeros((len(context.truss.combinations), 0, 2))


@dataclass(frozen=True)
class CheckList(Generic[ContextType]):
    """All that is verified for one kind of part, and what is said with the verdict."""

    families: tuple[Family[ContextType], ...]
    not_checked: Callable[[ContextType], Iterable[Text]]
    remedy: Callable[[ContextType, Check], Text]  # for a failed check that brings none of its own
    shapes: Callable[[ContextType], tuple[Array, Array]] = no_shapes  # the nodal zones, and the widths of the struts
    estimates: tuple[Family[ContextType], ...] = ()  # of what no code requires

    def run(self, context: ContextType) -> list[Check]:
        """Every check, in every combination."""
        checks: list[Check] = []
        for family in self.families:
            checkpoint()
            checks += family(context)
        return checks


def verify(context: ContextType, check_list: CheckList[ContextType]) -> Design[Any]:
    """Judges the truss and the bars as placed."""
    return concluded(context, check_list, check_list.run(context))


def concluded(context: ContextType, check_list: CheckList[ContextType], found: Iterable[Check]) -> Design[Any]:
    """The result, from checks that have been run already."""
    advised = [
        check if check.passed or check.remedy else replace(check, remedy=check_list.remedy(context, check))
        for check in found
    ]
    checks, lesser_checks = governing(placed(advised, context))
    estimates = [estimate for family in check_list.estimates for estimate in family(context)]
    zones, strut_widths = check_list.shapes(context)
    return Design(
        job=context.job,
        truss=context.truss,
        cage=context.cage,
        checks=checks,
        lesser_checks=lesser_checks,
        not_checked=(*check_list.not_checked(context), *fitting_scope(context)),
        zones=zones,
        strut_widths=strut_widths,
        by_sections=context.by_sections,
        estimates=tuple(placed(estimates, context)),
    )


def with_checks(result: AnyResult, more: Iterable[Check]) -> AnyResult:
    """With further checks, which know their places. They take the place of any that it has of their kind."""
    checks, lesser_checks = governing(more)
    keys = {check.key for check in checks}
    return replace(
        result,
        checks=(*(check for check in result.checks if check.key not in keys), *checks),
        lesser_checks=(*(check for check in result.lesser_checks if check.key not in keys), *lesser_checks),
    )


def placed(checks: Iterable[Check], context: Context) -> Iterator[Check]:
    """Each with the place of its subject, where that has one."""
    places = context.truss.places() | context.job.places()
    places = {subject: tuple(round(float(value), 1) + 0.0 for value in at) for subject, at in places.items()}
    for check in checks:
        yield replace(check, at=places.get(check.subject, check.at))


def governing(found: Iterable[Check]) -> tuple[tuple[Check, ...], tuple[Check, ...]]:
    """Each check once, for the combination that governs it; and apart from those, its other combinations."""
    in_each_combination = _worst_of_each(found, lambda check: (check.key, check.combination))
    worst = _worst_of_each(in_each_combination, lambda check: check.key)
    governs = {id(check) for check in worst}
    lesser = [check for check in in_each_combination if id(check) not in governs]
    return tuple(worst), tuple(lesser)


def _worst_of_each(checks: Iterable[Check], group_of: Callable[[Check], object]) -> list[Check]:
    worst: dict[object, Check] = {}
    for check in checks:
        group = group_of(check)
        held = worst.setdefault(group, check)
        if (not check.passed, check.utilisation) > (not held.passed, held.utilisation):
            worst[group] = check
    return list(worst.values())
